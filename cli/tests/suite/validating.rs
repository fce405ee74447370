//! What `validate` makes of files that concern one another.

use crate::driver::*;

const VALIDATE: &str = "validate --tal out/suite.tal --repository out/repository";

#[test]
fn a_second_certificate_for_a_cas_key_costs_that_ca_nothing() {
    let desk = Desk::new();
    let case = |name: &str, edits: &[(&str, &str, &str)]| {
        let edit = |(path, form, value): &(&str, &str, &str)| {
            format!("{{ path = 'ca.{path}', op = 'contents', {form} = '{value}' }}")
        };
        let edits: Vec<String> = edits.iter().map(edit).collect();
        format!("[[case]]\nid = 'mine/{name}'\ntype = 'roa'\nverdict = 'accept'\nedit = [{}]\n", edits.join(", "))
    };
    let validated = |cases: String| {
        desk.write("cases.toml", cases);
        desk.run("generate --out out --cases cases.toml").exits(0);
        let finished = desk.run(VALIDATE).exits(0);
        (finished.stdout, finished.stderr)
    };
    let alone = validated(case("m", &[]));
    let decoded = desk.run("decode out/repository/rpki.test/repo/ta/mine-m.cer").stdout;
    let last = |field: &str| decoded.lines().rev().find_map(|line| line.trim().strip_prefix(field)).unwrap();
    let edits = [
        ("key.rsa.modulus", "hex", last("modulus: ")),
        ("subject.common_name.value", "text", last("commonName: ").trim_matches('"')),
        ("extensions.sia.value.repository.location", "text", "rsync://rpki.test/repo/mine-m/"),
        ("extensions.sia.value.manifest.location", "text", "rsync://rpki.test/repo/mine-m/ca.mft"),
    ];
    // They have other resources, and are listed before the true one and after it.
    assert_eq!(validated([case("a", &edits), case("m", &[]), case("z", &edits)].concat()), alone);
    desk.write("cases.toml", case("a", &edits) + &case("m", &[("issuer.common_name.value", "text", "other")]));
    desk.run("generate --out out --cases cases.toml").exits(0);
    assert!(desk.run(VALIDATE).exits(1).stderr.contains("path.ip-encompassed"));
}

#[test]
fn as_0_is_dropped_from_a_union_with_other_providers() {
    let desk = Desk::new();
    desk.run("generate --out out --case aspa/union-with-as0").exits(0);
    // The legacy control comes along, and is invalid under this profile.
    let payloads = desk.run(VALIDATE).exits(1).stdout;
    assert!(payloads.contains("aspa AS4221214308 providers 4221214306 4221214310\n"), "{payloads}");
}
