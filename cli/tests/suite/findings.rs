//! Severities, findings, and what is built on them.

use std::collections::BTreeSet;
use std::fs;

use serde_json::{Value, json};

use crate::driver::*;

const CASES: &str =
    "--corpus @corpus --case {roa,aspa}/{path-*,der-{padded,empty-int}*,version-*,afi-*,asid-*,union*,prov*s-un*}";

fn findings(run: &Value) -> Vec<String> {
    let line = |finding: &Value| format!("{} {}", finding["severity"], finding["id"]).replace('"', "");
    run["findings"].as_array().unwrap().iter().map(line).collect()
}

fn save(desk: &Desk, flaw: &str, file: &str) -> Value {
    desk.stand_in("mine", flaw);
    assert!(desk.run(&format!("run --adapter mine.toml {CASES} --format json --output {file}")).status < 2);
    serde_json::from_str::<Value>(&desk.read(file)).unwrap()["runs"][0].take()
}

#[test]
fn one_flaw_is_one_finding_of_its_severity() {
    for (flaw, finding) in [
        ("crash=roa-version-1", "outage crash-sigabrt"),
        ("lose-others=roa-version-1", "outage other-cas-lost"),
        ("wrap-asid", "false-payload unstated-asn"),
        ("alter=roa-asid-0/object", "false-payload unstated-max-length"),
        ("skip-check=path.not-revoked", "unauthorized revocation"),
        ("reject=roa-asid-0/object", "lost-payload rejects-asid"),
        ("skip-check=aspa.providers-ascending", "malformed provider-order"),
        ("skip-check=roa.afi", "malformed partly-accepted"),
        ("skip-check=der.minimal-length", "encoding not-der"),
    ] {
        assert_eq!(findings(&save(&Desk::new(), flaw, "saved.json")), [finding], "{flaw}");
    }
}

#[test]
fn fail_on_gates_with_and_without_a_baseline() {
    let desk = Desk::new();
    save(&desk, "none", "right.json");
    save(&desk, "skip-check=path.not-revoked", "now.json");
    for baseline in ["", " --baseline right.json"] {
        for (severity, status) in [("outage", 0), ("false-payload", 0), ("unauthorized", 1), ("encoding", 1)] {
            let report = format!("report now.json --fail-on {severity}{baseline}");
            assert!(desk.run(&report).exits(status).stdout.contains("Accepts a revoked certificate."));
            let junit = desk.run(&format!("{report} --format junit")).exits(status).stdout;
            assert_eq!(junit.contains("<failure"), status == 1);
        }
    }
    desk.run("report now.json --baseline now.json --fail-on unauthorized").exits(0);
    desk.run("report now.json --fail-on grave").refuses("false-payload");
}

#[test]
fn a_known_acceptance_that_becomes_a_false_payload_is_newly_wrong() {
    let desk = Desk::new();
    save(&desk, "wrap-asid", "now.json");
    let milder = desk.read("now.json").replace(r#""extent":"unstated-asn""#, r#""extent":"whole""#);
    desk.write("before.json", milder.replace("false-payload", "malformed"));
    assert!(desk.run("report now.json --baseline before.json").exits(1).stdout.contains("more serious: false-payload"));
}

#[test]
fn shards_are_grouped_as_one_run_is() {
    let desk = Desk::new();
    let whole = save(&desk, "accept-everything", "whole.json");
    for shard in [1, 2] {
        desk.run(&format!("run --adapter mine.toml {CASES} --shard {shard}/2 --format json --output {shard}.json"));
    }
    assert_eq!(desk.run("report 1.json 2.json --format json").json()["runs"][0]["findings"], whole["findings"]);
}

#[test]
fn a_users_own_case_has_a_finding() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    desk.write(
        "own.toml",
        "[[case]]\nid = 'mine/not-mine'\ntype = 'roa'\ndescription = 'I want none.'\nverdict = 'reject'\n",
    );
    let report = desk.run("run --adapter mine.toml --cases own.toml").exits(1).stdout;
    assert!(report.contains("malformed     Accepts an invalid object when I want none."), "{report}");
}

#[test]
fn a_description_stays_text_in_the_title_of_a_bug_report() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    desk.write(
        "own.toml",
        "[[case]]\nid = 'mine/x'\ntype = 'roa'\ndescription = 'A <b> is there.'\nverdict = 'reject'\n",
    );
    desk.run("repro mine/x --adapter mine.toml --cases own.toml --out bug").exits(0);
    let report = desk.read("bug/report.md");
    assert!(report.starts_with("# Accepts an invalid object when a &lt;b&gt; is there\n"), "{report}");
}

#[test]
fn one_fault_has_the_same_severity_in_the_catalogue_and_in_a_case_file() {
    let desk = Desk::new();
    desk.stand_in("mine", "accept-everything");
    let edit = |path: &str, op: &str| format!("edit = [{{ path = 'manifest.content.files.1.{path}', {op} }}]");
    let missing = |file: &str| format!("file = [{{ {file}, publish = 'missing' }}]");
    for (twin, clause, fault, severity) in [
        (
            "manifest/ghostbusters-missing",
            "files-present",
            missing("name = 'a.gbr', type = 'ghostbusters'"),
            "malformed",
        ),
        ("roa/repository-other-file-missing", "files-present", missing("name = 'a.roa', type = 'roa'"), "unauthorized"),
        ("manifest/name-in-other-case", "files-present", edit("file", "op = 'corrupt'"), "malformed"),
        ("roa/repository-hash-differs", "hashes-match", edit("hash", "op = 'corrupt'"), "unauthorized"),
    ] {
        let head = "[[case]]\nid = 'mine/x'\ntype = 'roa'\nverdict = 'reject'";
        desk.write("own.toml", format!("{head}\nviolates = ['repository.{clause}']\n{fault}"));
        for (source, id) in [(format!("--case {twin}"), twin), ("--cases own.toml".into(), "mine/x")] {
            let results = desk.run(&format!("run --adapter mine.toml {source} --format json")).exits(1).json();
            assert_eq!(result_of(&results["runs"][0], id)["severity"], severity, "{id}, like {twin}");
        }
    }
}

/// A committed baseline, cut down to its ROA and ASPA cases.
fn of_objects(desk: &Desk, name: &str) -> Value {
    let mut saved: Value =
        serde_json::from_slice(&fs::read(root().join(format!("baselines/current/{name}.json"))).unwrap()).unwrap();
    let is_object =
        |result: &Value| ["roa/", "aspa/"].iter().any(|kind| result["case"].as_str().unwrap().starts_with(kind));
    saved["runs"][0]["results"].as_array_mut().unwrap().retain(is_object);
    desk.write("objects.json", saved.to_string());
    desk.run("report objects.json --format json").exits(1).json()["runs"][0].take()
}

#[test]
fn real_validators_have_few_findings_and_the_most_serious_first() {
    for (name, first) in [
        ("rpki-client-9.7", "outage crash-timegm-failed"),
        ("routinator-0.15.2", "lost-payload rejects-further-uris"),
        ("fort-1.6.6", "false-payload unstated-asn"),
    ] {
        let run = of_objects(&Desk::new(), name);
        assert!(findings(&run).len() <= 25 && findings(&run)[0] == first, "{:?}", findings(&run));
        let grouped =
            run["findings"].as_array().unwrap().iter().flat_map(|finding| finding["cases"].as_array().unwrap());
        let mut grouped: Vec<&str> = grouped.map(|case| case.as_str().unwrap()).collect();
        grouped.sort_unstable();
        let outcomes = outcomes_of(&run);
        let failed = ["wrongly-accepted", "wrongly-rejected", "wrong-payload", "crash", "timeout"];
        let failed: BTreeSet<&str> = failed.iter().flat_map(|outcome| with_outcome(&outcomes, outcome)).collect();
        assert_eq!(grouped, Vec::from_iter(failed));
    }
    let fort = of_objects(&Desk::new(), "fort-1.6.6");
    let partly =
        fort["findings"].as_array().unwrap().iter().find(|finding| finding["id"] == "partly-accepted").unwrap();
    for case in ["roa/afi-3", "roa/ipv4-ee-prefix-above", "roa/ipv4-max-length-0", "roa/ipv4-prefix-one-bit-too-long"] {
        assert!(partly["cases"].as_array().unwrap().contains(&json!(case)), "{case}");
    }
    assert_eq!(result_of(&fort, "roa/afi-3")["severity"], "malformed");
}

/// FORT gives what comes before the fault, so an empty family with nothing after it would seem to be accepted.
#[test]
fn a_case_is_judged_alike_alone_and_in_a_whole_run() {
    if !has(&["rsync", "fort"]) {
        return;
    }
    let (desk, case) = (Desk::new(), "roa/ipv6-addresses-empty");
    let alone = desk.run(&format!("run --validator fort --case {case} --format json")).json()["runs"][0].take();
    let whole = of_objects(&desk, "fort-1.6.6");
    assert!(["outcome", "extent"].iter().all(|key| result_of(&alone, case)[key] == result_of(&whole, case)[key]));
    assert!(!findings(&whole).contains(&"malformed empty-list".into()));
}

#[test]
fn a_validator_is_not_accused_of_more_than_it_did() {
    let ids = |name: &str| {
        findings(&Desk::new().run(&format!("report @baselines/{name}.json --format json")).json()["runs"][0])
    };
    let has = |name: &str, finding: &str| ids(name).iter().any(|own| own == finding);
    assert!(has("current/fort-1.6.6", "unauthorized replay") && has("current/fort-1.6.6", "malformed rrdp-origin"));
    for name in ["current/rpki-client-9.7", "current/routinator-0.15.2"] {
        assert!(!has(name, "unauthorized replay") && !has(name, "malformed rrdp-origin"), "{name}");
    }
    let both =
        "report @baselines/current/rpki-client-9.7.json @baselines/current/routinator-0.15.2.json --format markdown";
    let table = Desk::new().run(both).stdout;
    assert!(
        table.contains("do not match the manifest. `incomplete-point` |  | 2 cases |")
            && table.contains("adds no payloads. `incomplete-point` | 3 cases |  |")
    );
    // This one takes an empty family in either place.
    assert!(has("legacy/rpki-client-8.2", "malformed empty-list"));
    assert!(
        !Desk::new()
            .run("report @baselines/legacy/rpki-client-8.2.json")
            .stdout
            .contains("next to an object of a type")
    );
}

/// The findings of a baseline of which one result is changed.
fn findings_with(name: &str, case: &str, change: impl Fn(&mut Value)) -> Vec<String> {
    let desk = Desk::new();
    let mut saved = desk.run(&format!("report @baselines/current/{name}.json --format json")).json();
    let results = saved["runs"][0]["results"].as_array_mut().unwrap();
    change(results.iter_mut().find(|result| result["case"] == case).unwrap());
    // The severities of an earlier release are worked out again.
    saved["suite"].take();
    desk.write("saved.json", saved.to_string());
    findings(&desk.run("report saved.json --format json").json()["runs"][0])
}

#[test]
fn severity_follows_from_what_came_out() {
    let fort = |case: &str, change: fn(&mut Value)| findings_with("fort-1.6.6", case, change);
    let (case, has) = ("roa/ipv4-ee-prefix-above", |all: Vec<String>, one: &str| all.iter().any(|own| own == one));
    let unauthorized = Vec::from_iter(fort(case, |_| {}).into_iter().filter(|one| one.starts_with("unauthorized")));
    assert_eq!(unauthorized, ["unauthorized replay"]);
    assert!(has(fort(case, |result| drop(result["signer_holds"].take())), "malformed partly-accepted"));
    let outside = |result: &mut Value| {
        result["signer_holds"].take();
        result["payloads"]["roas"][0]["prefix"] = json!("192.0.2.0/24");
    };
    assert!(has(fort(case, outside), "unauthorized partly-accepted"));
    let accepted = |result: &mut Value| result["outcome"] = json!("wrongly-accepted");
    assert!(has(fort("roa/repository-other-file-missing", accepted), "unauthorized incomplete-point"));
    let empty = |result: &mut Value| {
        result["outcome"] = json!("wrong-payload");
        result["extent"] = json!("part");
        result["payloads"]["aspas"][0]["providers"] = json!([]);
    };
    assert!(has(findings_with("rpki-client-9.7", "aspa/union-of-6000-providers", empty), "false-payload no-providers"));
}

#[test]
fn one_bug_is_one_finding_and_the_id_of_its_part_still_works() {
    let (desk, fort) = (Desk::new(), "@baselines/current/fort-1.6.6.json");
    assert!(!desk.run(&format!("report {fort}")).stdout.contains("replay-renamed"));
    assert!(desk.run("report @baselines/current/rpki-client-9.7.json").stdout.contains("replay-renamed"));
    desk.run(&format!("repro replay-renamed --results {fort} --out mild")).exits(0);
    desk.run(&format!("repro replay --results {fort} --out grave")).exits(0);
    assert!(desk.read("mild/report.md").contains("update/renamed-this-update-earlier"));
    assert_eq!(
        ["mild", "grave"].map(|bug| desk.read(&format!("{bug}/report.md")).contains("security contact")),
        [false, true]
    );
    for id in ["replay", "replay-renamed"] {
        desk.write("waivers.toml", format!("[[waive]]\nfinding = '{id}'\nreason = 'Known.'"));
        desk.run(&format!("report {fort} --finding replay-renamed --waivers waivers.toml")).exits(0);
    }
}

#[test]
fn a_finding_names_the_set_up_and_an_error_that_was_logged() {
    for (name, finding, words) in [
        ("rpki-client-9.7", "rejects-rrdp-xml-forms", "): with rsync turned off, it output"),
        ("rpki-client-9.7", "incomplete-point", "): over rsync, it output"),
        ("fort-1.6.6", "partly-accepted", "): although it logged an error, it output"),
        ("fort-1.6.6", "unique-ids", "): it output"),
    ] {
        let report = Desk::new().run(&format!("report @baselines/current/{name}.json --finding {finding}")).stdout;
        assert!(report.contains(words), "{report}");
    }
}

#[test]
fn each_form_of_a_report_says_that_rsync_was_off() {
    let saved = "@baselines/current/rpki-client-9.7.json";
    let reports = ["text --verbose", "junit", "markdown", "html"]
        .map(|format| format!("report {saved} --finding rejects-http-interim --format {format}"));
    for command in reports.into_iter().chain([format!("explain rejects-http-interim --results {saved}")]) {
        assert!(Desk::new().run(&command).stdout.contains("with rsync turned off"), "{command}");
    }
}

#[test]
fn a_prefix_that_never_reaches_routers_is_one_finding() {
    let (desk, saved) = (Desk::new(), "@baselines/daemon/rpki-client-9.7.json");
    let report = desk.run(&format!("report {saved} --finding rejects-rtr-all-records --format json")).json();
    assert_eq!(findings(&report["runs"][0]), ["lost-payload rejects-rtr-all-records"]);
    let finding = &report["runs"][0]["findings"][0];
    assert_eq!((finding["cases"].as_array().unwrap().len(), &finding["example"]), (5, &json!("roa/ipv4-prefix-0")));
}

#[test]
fn a_title_says_only_what_its_cases_show() {
    for (saved, id, title) in [
        ("current/rpki-client-9.7", "stall-path", "Hangs when a CA creates a loop"),
        ("current/rpki-client-9.7", "stall", "Hangs when the snapshot "),
        ("current/rpki-client-9.7", "crash-timegm-failed", "Exits with an error when notAfter "),
        ("daemon/rpki-client-9.7", "rtr-stale-after-no-data", "from before a period without any data"),
    ] {
        let report = Desk::new().run(&format!("report @baselines/{saved}.json --finding {id}")).stdout;
        assert!(report.contains(title), "{report}");
    }
}

#[test]
fn a_report_is_short_has_every_title_whole_and_has_colour_only_on_a_terminal() {
    let desk = Desk::new();
    for path in tree(&root().join("baselines")).into_keys() {
        let report = desk.run(&format!("report @baselines/{}", path.display())).exits(1).stdout;
        assert!(report.lines().count() <= 100 && report.lines().all(|line| line.chars().count() <= 120), "{report}");
        let saved = harness::results::Results::load(&root().join("baselines").join(&path)).unwrap();
        let titles: BTreeSet<&str> = saved.runs[0].findings.iter().map(|finding| finding.title.as_str()).collect();
        assert_eq!(titles.len(), saved.runs[0].findings.len(), "{report}");
        let words = Vec::from_iter(report.split_whitespace()).join(" ");
        // The mildest of very many findings are only counted.
        let listed = saved.runs[0].findings.iter().filter(|finding| report.contains(&format!("  {}\n", finding.id)));
        assert!(listed.clone().count() >= titles.len().min(40), "{report}");
        assert!(listed.into_iter().all(|finding| words.contains(&finding.title)), "{report}");
        assert!(
            !report.contains('\x1b') && report.lines().take(3).any(|line| line.starts_with("not tested: ")),
            "{report}"
        );
    }
    if has(&["script"]) {
        let mut terminal = std::process::Command::new("script");
        terminal
            .args(["-qc", "\"$PROGRAM\" report baselines/current/fort-1.6.6.json", "/dev/null"])
            .current_dir(root());
        terminal.env("PROGRAM", PROGRAM).env("TERM", "xterm").env_remove("NO_COLOR");
        assert!(finish(&mut terminal).stdout.contains("\x1b[31mfalse-payload"));
    }
}

#[test]
fn results_stored_without_severities_are_ranked() {
    let again = Desk::new().run("report @cli/tests/suite/stored/format-1/results.json --format json").exits(1).json();
    let fort = again["runs"].as_array().unwrap().iter().find(|run| run["validator"]["name"] == "fort").unwrap();
    assert_eq!(
        findings(fort),
        ["false-payload unstated-asn", "malformed partly-accepted", "malformed signer-inherits", "encoding not-der"]
    );
}

#[test]
fn choices_are_shown_with_their_payloads_and_a_should_as_advice() {
    let desk = Desk::new();
    let routinator = "report @baselines/current/routinator-0.15.2.json";
    assert!(desk.run(routinator).stdout.contains("routinator output nothing, which goes against a SHOULD"));
    let alone = desk.run(&format!("{routinator} --verbose")).stdout;
    assert!(
        alone.contains(
            "routinator output AS4221214308 providers [0, 4221214306, 4221214310], which goes against a SHOULD"
        ),
        "{alone}"
    );
    for format in ["text --verbose", "markdown", "html"] {
        let both = desk.run(&format!("{routinator} @baselines/current/rpki-client-9.7.json --format {format}")).stdout;
        let choices = both.split("Cases where the RFCs allow several results").nth(1).unwrap();
        assert!(choices.contains("rejected the object") && choices.contains("AS 0 is dropped"), "{format}");
    }
    assert!(result_of(&save(&desk, "none", "right.json"), "aspa/union-with-as0").get("advice").is_none());
}

#[test]
fn repro_takes_a_finding() {
    let desk = Desk::new();
    desk.run("repro partly-accepted --results @baselines/current/fort-1.6.6.json --out bug").exits(0);
    let report = desk.read("bug/report.md");
    for part in [
        "# Outputs some payloads of an invalid object instead of rejecting it all\n",
        "same cause: ",
        "built with OpenSSL",
        "--mode=standalone",
        "May 2024",
    ] {
        assert!(report.contains(part), "{part}: {report}");
    }
    desk.stand_in("mine", "skip-check=path.not-revoked");
    desk.run("repro revocation --adapter mine.toml --out found").exits(0);
    assert!(desk.read("found/report.md").contains("Test case: `roa/path-revoked`"));
    desk.run("repro revocation --out none").refuses("--validator");
    desk.run("repro partly --results @baselines/current/fort-1.6.6.json --out none")
        .refuses("nearest are partly-accepted");
}
