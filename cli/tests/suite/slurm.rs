//! SLURM files: in the reference's commands, in case files, and with validators that get them wrong.

use std::collections::BTreeSet;
use std::fs;

use spec::scenario::SLURM;

use crate::catalogue::INDEX;
use crate::driver::*;

fn file(filters: &str, assertions: &str) -> String {
    format!(
        "{{\n\"slurmVersion\": 1,\n\"validationOutputFilters\": {{\"prefixFilters\": [{filters}], \"bgpsecFilters\": []}},\n\
         \"locallyAddedAssertions\": {{\"prefixAssertions\": [{assertions}], \"bgpsecAssertions\": []}}\n}}\n"
    )
}

#[test]
fn the_reference_names_exactly_the_clauses_of_each_scenarios_files() {
    let mut checked = 0;
    for scenario in INDEX.all_scenarios().filter(|scenario| scenario.id.starts_with("slurm/")) {
        let mut found: BTreeSet<&str> = BTreeSet::new();
        for (index, step) in scenario.steps.iter().enumerate() {
            let folder = root().join("corpus").join(scenario.setting.step(index)).join(SLURM);
            let files =
                Vec::from_iter(step.slurm.iter().map(|name| (name.clone(), fs::read(folder.join(name)).unwrap())));
            for report in reference::Slurm::read(&files).1 {
                found.extend(report.violations.iter().chain(&report.warnings).map(|finding| finding.clause));
            }
            checked += files.len();
        }
        assert_eq!(Vec::from_iter(found), scenario.violates, "{}", scenario.id);
    }
    assert!(checked > 100);
}

#[test]
fn validate_applies_all_files_or_none() {
    let desk = Desk::new();
    desk.run("generate --out out --case roa/valid").exits(0);
    let validate = |files: &str| desk.run(&format!("validate --tal out/suite.tal --repository out/repository{files}"));
    desk.write("ipv6.json", file(r#"{"prefix": "::/0"}"#, ""));
    desk.write("added.json", file("", r#"{"prefix": "192.0.2.0/24", "asn": 64496}"#));
    let of_ipv4 = |text: &str| Vec::from_iter(text.lines().filter(|line| !line.contains("::")).map(String::from));
    let due = [vec!["roa AS64496 192.0.2.0/24 max 24".to_owned()], of_ipv4(&validate("").stdout)].concat();
    assert_eq!(Vec::from_iter(validate(" --slurm ipv6.json --slurm added.json").exits(0).stdout.lines()), due);

    desk.write("bad.json", file(r#"{"prefix": "192.0.2.0/33"}"#, ""));
    let refused = validate(" --slurm added.json --slurm bad.json");
    assert_eq!(refused.stdout, "");
    refused.refuses("bad.json: line 3: validationOutputFilters.prefixFilters[0].prefix is \"192.0.2.0/33\"");
    desk.write("wide.json", file(r#"{"prefix": "192.0.0.0/8"}"#, ""));
    validate(" --slurm added.json --slurm wide.json")
        .refuses("wide.json: 192.0.0.0/8 overlaps 192.0.2.0/24 in added.json");
    validate(" --slurm added.json --output added.json").refuses("added.json");

    assert!(desk.run("check bad.json").exits(1).stdout.contains("violates slurm.prefix"));
    assert!(desk.run("decode added.json").exits(0).stdout.contains("\n        asn: 64496\n"));
}

#[test]
fn a_case_file_gives_a_slurm_file() {
    let desk = Desk::new();
    let write = |verdict: &str, filter: &str, keys: &str| {
        let text = file(filter, r#"{"prefix": "marker:ipv4:0-7", "asn": marker:3}"#);
        let case = format!("[[case]]\nid = 'mine/x'\ntype = 'roa'\nverdict = '{verdict}'\n");
        desk.write("mine.toml", format!("{case}[[case.step]]\nslurm = ['''{text}''']\n{keys}"));
    };
    let outcome =
        || desk.run("run --validator reference --cases mine.toml --format json").outcomes().remove("mine/x").unwrap();
    let asserted = "permits = [{ roas = [{ asn = 'marker:3', prefix = 'marker:ipv4:0-7', max_length = 29 }] }]";
    for (verdict, filter, keys, expected) in [
        ("accept", r#"{"asn": marker:1}"#, asserted, "pass"),
        ("accept", r#"{"asn": marker:2}"#, asserted, "wrongly-accepted"),
        ("reject", "{}", "permits = [1]\nmay_refuse = true", "pass"),
        ("reject", r#"{"asn": marker:1}"#, "permits = [1]\nmay_refuse = true", "wrongly-accepted"),
    ] {
        write(verdict, filter, keys);
        assert_eq!(outcome(), expected, "{filter}");
    }
    write("accept", "", "");
    desk.run("list --cases mine.toml").refuses("list them in `permits`");
    write("accept", r#"{"asn": marker:15}"#, asserted);
    desk.run("list --cases mine.toml").refuses("`marker:15` is not a valid marker name");
}

/// The script gets the SLURM file as its fourth argument, and does this with a faulty one.
fn findings_with(on_error: &str) -> Vec<String> {
    let desk = Desk::new();
    let validate = format!("'{PROGRAM}' validate --tal \"$tal\" --repository \"$repository\" --format json");
    let body = format!("[ -n \"$4\" ] || exec {validate}\n{validate} --slurm \"$4\" 2>/dev/null || {on_error}");
    desk.scripted("mine", &body);
    desk.write("mine.toml", desk.read("mine.toml") + "[slurm]\narguments = ['-x', '{slurm}']\n");
    let results = desk.run("run --adapter mine.toml --case slurm/{version-3,files-two} --format json").json();
    assert_eq!(
        result_of(&results["runs"][0], "slurm/files-two")["detail"],
        "the validator accepts only one SLURM file"
    );
    crate::scenarios::findings(&results["runs"][0])
}

#[test]
fn to_refuse_a_bad_file_passes_and_to_drop_everything_is_a_finding_of_that_case() {
    assert_eq!(findings_with("exit 1"), [""; 0]);
    assert_eq!(
        findings_with("echo '{\"roas\": [], \"aspas\": []}'"),
        ["lost-payload rejects-slurm-only-matches [slurm/version-3]"]
    );
    assert_eq!(findings_with("kill -SEGV $$"), ["outage crash-sigsegv [slurm/version-3]"]);
}
