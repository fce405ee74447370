//! Users' own cases.

use crate::driver::*;

fn case(id: &str, verdict: &str, edits: &str) -> String {
    format!("[[case]]\nid = 'mine/{id}'\ntype = 'aspa'\nverdict = '{verdict}'\nedit = [{edits}]\n")
}

#[test]
fn the_example_cases_hold_and_bring_their_controls() {
    let outcomes =
        Desk::new().run("run --cases @examples/cases.toml --validator reference --format json").exits(0).outcomes();
    assert_eq!(
        with_outcome(&outcomes, "pass"),
        ["aspa/valid", "mine/manifest-number-0", "mine/providers-swapped", "mine/serial-number-2"]
    );
}

#[test]
fn each_of_the_four_files_can_be_edited_and_the_rest_stays_valid() {
    let desk = Desk::new();
    let cases = [
        case("provider", "accept", "{ path = 'content.providers', op = 'insert', marker_asn = 9 }"),
        case("ca-serial", "accept", "{ path = 'ca.serial', op = 'xor', mask = 1 }"),
        case("crl-number", "accept", "{ path = 'crl.extensions.number.value', op = 'replace', der = '02 01 07' }"),
        case("manifest-serial", "accept", "{ path = 'manifest.ee.serial', op = 'extend', hex = '01', count = 3 }"),
        case("crl-key", "reject", "{ path = 'crl.signature', op = 'wrong-key' }"),
        case("mistaken", "accept", "{ path = 'signer.signature', op = 'corrupt' }"),
    ];
    desk.write("cases.toml", cases.concat());
    desk.run("generate --out out --cases cases.toml").exits(0);
    let outcomes = desk.run("run --corpus out --validator reference --format json").exits(1).outcomes();
    assert_eq!(
        (with_outcome(&outcomes, "pass").len(), with_outcome(&outcomes, "wrongly-rejected")),
        (7, vec!["mine/mistaken"])
    );
    assert!(desk.run("explain mine/crl-number --cases cases.toml").exits(0).stdout.contains("value: 7"));
}

#[test]
fn every_listed_node_can_be_edited() {
    let desk = Desk::new();
    let nodes = desk.run("nodes aspa --format json").exits(0).json();
    let paths: Vec<&String> = nodes.as_object().unwrap().keys().collect();
    assert!(
        [
            "content.providers",
            "ee.extensions.key_usage.critical",
            "signer.attributes.signing_time",
            "manifest.content.files.0.hash"
        ]
        .iter()
        .all(|path| paths.iter().any(|known| known == path))
    );
    let cases: String = paths
        .iter()
        .enumerate()
        .map(|(number, path)| {
            case(&number.to_string(), "either", &format!("{{ path = '{path}', op = 'replace', der = '0500' }}"))
        })
        .collect();
    desk.write("cases.toml", cases);
    assert_eq!(
        desk.run("run --cases cases.toml --validator reference --format json").outcomes().len(),
        paths.len() + 1
    );
}

#[test]
fn mistakes_are_named_before_any_work() {
    let doubling = ["content.providers.0", "content.providers", "content", "cms.encap", "cms.signed_data", "cms"]
        .map(|path| format!("{{ path = '{path}', op = 'repeat' }}"));
    let mistakes = [
        (case("a", "reject", "{ path = 'content.provider', op = 'remove' }"), "the nearest are content.providers"),
        (case("a", "reject", "{ path = 'content', op = 'delete' }"), "`remove`"),
        (case("a", "reject", "{ path = 'content', op = 'remove', hex = '00' }"), "does not take hex"),
        (case("a", "reject", "{ path = 'content', op = 'replace' }"), "needs one of"),
        (case("a", "reject", "{ path = 'content', op = 'append', hex = '0' }"), "hexadecimal"),
        (case("a", "reject", "{ path = 'content', op = 'append', hex = '00', count = 99999999999 }"), "the limit is"),
        (
            case(
                "a",
                "reject",
                &format!(
                    "{{ path = 'content.providers.0', op = 'extend', hex = '00', count = 4000000 }}, {}",
                    doubling.join(", ")
                ),
            ),
            "the limit is",
        ),
        (case("../a", "reject", ""), "the id must be"),
        (case("a", "reject", "").repeat(2), "is taken"),
        (case("a", "accept", "") + "violates = ['aspa.version']", "obliges rejection"),
        (case("a", "reject", "") + "violates = ['aspa.verison']", "the nearest are aspa.version"),
        ("[[case]]\nid = 1".into(), "line 2"),
    ];
    for (file, cause) in mistakes {
        let desk = Desk::new();
        desk.write("cases.toml", file);
        desk.run("generate --out out --cases cases.toml").refuses(cause);
        assert!(!desk.path("out").exists());
    }
}
