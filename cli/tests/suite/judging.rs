//! The harness, pinned with stand-in validators that each have one flaw.

use std::collections::BTreeMap;
use std::process::Stdio;

use nix::sys::signal::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

use crate::driver::*;

/// One of each kind of expectation, and enough others to bisect.
const CASES: &str = "--case roa/{valid,version-*,families-empty,families-unsorted,repository-hash-differs,ipv4-ee-prefix-above} --case aspa/{valid,providers-unsorted,invalid-beside-valid}";

fn outcomes(flaw: &str, status: i32) -> BTreeMap<String, String> {
    let desk = Desk::new();
    desk.stand_in("flawed", flaw);
    desk.run(&format!("run --adapter flawed.toml --format json {CASES}")).exits(status).outcomes()
}

/// The outcomes that differ from those of a validator with no flaw.
fn changes(outcomes: BTreeMap<String, String>) -> Vec<String> {
    let right = self::outcomes("none", 0);
    assert_eq!(outcomes.len(), right.len());
    outcomes
        .into_iter()
        .filter(|(case, outcome)| right[case] != *outcome)
        .map(|(case, outcome)| format!("{case} {outcome}"))
        .collect()
}

#[test]
fn a_validator_without_a_flaw_passes() {
    let outcomes = outcomes("none", 0);
    assert_eq!(
        (with_outcome(&outcomes, "allowed"), with_outcome(&outcomes, "unobservable")),
        (vec!["roa/families-unsorted"], vec!["roa/families-empty"])
    );
    assert_eq!(with_outcome(&outcomes, "pass").len(), outcomes.len() - 2);
}

#[test]
fn accepting_everything_fails_each_case_whose_payload_can_be_read() {
    let outcomes = outcomes("accept-everything", 1);
    for case in [
        "aspa/invalid-beside-valid",
        "aspa/providers-unsorted",
        "roa/ipv4-ee-prefix-above",
        "roa/repository-hash-differs",
        "roa/version-1",
    ] {
        assert_eq!(outcomes[case], "wrongly-accepted", "{case}");
    }
    assert_eq!(outcomes["roa/valid"], "pass");
}

#[test]
fn rejecting_every_object_passes_nothing() {
    let desk = Desk::new();
    desk.stand_in("flawed", "reject=/object");
    desk.write("flawed.toml", desk.read("flawed.toml").replace("[{}]", "[{ optional = true }]"));
    let outcomes = desk.run(&format!("run --adapter flawed.toml --format json {CASES}")).exits(1).outcomes();
    assert_eq!(with_outcome(&outcomes, "wrongly-rejected"), ["aspa/valid", "roa/ipv4-ee-prefix", "roa/valid"]);
    assert_eq!(with_outcome(&outcomes, "unsupported").len(), outcomes.len() - 3);
}

#[test]
fn a_rejection_does_not_count_where_the_control_is_rejected() {
    assert_eq!(
        changes(outcomes("reject=roa-ipv4-ee-prefix/object", 1)),
        ["roa/ipv4-ee-prefix wrongly-rejected", "roa/ipv4-ee-prefix-above unsupported"]
    );
}

#[test]
fn an_altered_payload_is_wrong_in_a_case_or_in_its_sibling() {
    assert_eq!(changes(outcomes("alter=roa-families-unsorted/object", 1)), ["roa/families-unsorted wrong-payload"]);
    assert_eq!(changes(outcomes("alter=roa-version-1/sibling", 1)), ["roa/version-1 wrong-payload"]);
}

#[test]
fn a_lost_sibling_of_a_broken_object_is_shown_and_fails_nothing() {
    assert_eq!(changes(outcomes("reject=roa-version-1/sibling", 0)), ["roa/version-1 collateral"]);
}

#[test]
fn a_lost_sibling_of_a_valid_object_is_a_lost_payload() {
    assert_eq!(changes(outcomes("reject=roa-valid/sibling", 1)), ["roa/valid wrongly-rejected"]);
}

#[test]
fn losing_a_valid_object_beside_an_invalid_one_is_wrong() {
    assert_eq!(changes(outcomes("reject=--second/second", 1)), ["aspa/invalid-beside-valid wrongly-rejected"]);
}

#[test]
fn a_payload_with_no_marker_is_traced_to_its_case() {
    assert_eq!(changes(outcomes("stray=roa-version-wraps", 1)), ["roa/version-wraps wrongly-accepted"]);
}

#[test]
fn a_crash_is_traced_to_its_case_and_the_rest_is_judged() {
    assert_eq!(changes(outcomes("crash=roa-version-1", 1)), ["roa/version-1 crash"]);
    assert_eq!(outcomes("crash=roa-valid", 1)["roa/valid"], "crash");
}

#[test]
fn a_crash_that_takes_two_cases_is_blamed_on_both() {
    assert_eq!(
        changes(outcomes("crash=roa-families-empty+roa-version-wraps", 1)),
        ["roa/families-empty crash", "roa/version-wraps crash"]
    );
}

#[test]
fn a_hang_is_traced_to_its_case_and_leaves_no_process() {
    let desk = Desk::new();
    desk.stand_in("flawed", "hang=roa-version-1");
    let finished = desk.run(&format!("run --adapter flawed.toml --format json --timeout 8 {CASES}")).exits(1);
    assert!(desk.read("pids").lines().count() > 1);
    assert_eq!(changes(finished.outcomes()), ["roa/version-1 timeout"]);
}

#[test]
fn each_signal_to_stop_leaves_no_process_and_no_folder() {
    for signal in [SIGINT, SIGQUIT, SIGTERM, SIGHUP] {
        let desk = Desk::new();
        desk.stand_in("flawed", "hang=roa-valid");
        let mut command =
            desk.command_under(&["env", "--default-signal=HUP"], "run --adapter flawed.toml --case roa/valid");
        let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        wait_until(|| std::fs::read(desk.path("pids")).is_ok_and(|pids| pids.ends_with(b"\n")));
        assert_eq!(send(signal, child).exits(130).stdout, "", "{signal}");
        desk.assert_nothing_is_left();
    }
}

#[test]
fn each_wrong_rule_of_expansion_fails_the_suite() {
    let flaws = [
        ("none", None),
        ("ignore-opt-outs", Some("optout/expand-one-group")),
        ("top-level-opt-outs", Some("optout/expand-from-nested-group")),
        ("follow-any-pointer", Some("asgroup/expand-not-referenceable")),
        ("first-object", Some("asgroup/expand-union")),
    ];
    for (flaw, witness) in flaws {
        let desk = Desk::new();
        desk.stand_in("flawed", &format!("expand={flaw}"));
        let outcomes = desk
            .run("run --adapter flawed.toml --format json --case */expand-*")
            .exits(witness.is_some().into())
            .outcomes();
        witness.inspect(|case| assert_eq!(outcomes[*case], "wrong-payload", "{flaw}"));
    }
}

#[test]
fn an_unknown_type_is_unsupported_and_a_sibling_lost_to_it_is_still_shown() {
    let desk = Desk::new();
    desk.stand_in("flawed", "reject=asgroup-valid/sibling");
    desk.write("flawed.toml", desk.read("flawed.toml").replace(", 'asgroup', 'optout'", ""));
    let report = desk.run("run --adapter flawed.toml --case {roa,asgroup}/valid").exits(0).stdout;
    assert!(
        report.contains("not tested: ASGroup, because")
            && report
                .contains("in asgroup/valid, it dropped the valid ROA next to an object of a type that it does not"),
        "{report}"
    );
}

#[test]
fn a_payload_with_no_marker_from_an_unknown_type_is_a_finding() {
    let desk = Desk::new();
    desk.stand_in("flawed", "stray=asgroup-valid");
    desk.write("flawed.toml", desk.read("flawed.toml").replace(", 'asgroup', 'optout'", ""));
    let outcomes = desk.run("run --adapter flawed.toml --case {roa,asgroup}/valid --format json").exits(1).outcomes();
    assert_eq!(outcomes["asgroup/valid"], "wrong-payload");
}

#[test]
fn a_validator_that_fetched_nothing_or_cannot_start_is_an_error() {
    if !has(&["rsync"]) {
        return;
    }
    let desk = Desk::new();
    desk.write("idle.toml", "name = 'idle'\nprogram = './idle'\ntypes = ['roa']\narguments = ['{cache}']\noutput = { roas = [{}] }\n[rrdp]\n");
    let run = |script: &str, more: &str| {
        desk.script("idle", script);
        desk.run(&format!("run --adapter idle.toml --case roa/version-1 --format json{more}"))
    };
    run("echo 'no route' >&2; echo '{}'", "")
        .refuses("fetched nothing from the test repository\n  its log ends: no route");
    run("echo '{}'", " --transport rrdp").refuses("fetched nothing");
    run("echo 'unknown option' >&2; exit 64", "").refuses("exited with status 64\n  its log ends: unknown option");
    run("echo 'roas: none'", "").refuses("not JSON");
    let fetch = "rsync -r rsync://rpki.test/repo/ \"$1\"; echo '{}'";
    run(fetch, " --transport rrdp").refuses("fell back to rsync");
    run(fetch, "").refuses("no list `roas`");
    run("rsync -r rsync://rpki.test/repo/ \"$1\"; echo 'bad TA' >&2; echo '{\"roas\": []}'", "")
        .refuses("outputs no payloads even for a simple valid repository\n  its log ends: bad TA");
}

#[test]
fn a_library_answers_by_exit_status() {
    let desk = Desk::new();
    desk.write("library.toml", "name = 'library'\nprogram = './library'\nmode = 'object'\ntypes = ['roa']\narguments = ['{object}', '{time}']\n");
    desk.script("library", "case $1 in *version-1/*) kill -SEGV $$;; *version-wraps/* | *-valid/*) exit 0;; *) echo \"bad $1 at $2\"; exit 1;; esac");
    let finished =
        desk.run(&format!("run --adapter library.toml --format json --case roa/path-revoked {CASES}")).exits(1);
    let outcomes = finished.outcomes();
    let expected = [
        ("version-1", "crash"),
        ("version-wraps", "wrongly-accepted"),
        ("families-empty", "pass"),
        ("path-revoked", "unsupported"),
        ("repository-hash-differs", "unsupported"),
    ];
    assert_eq!(expected.map(|(case, _)| (case, outcomes[&format!("roa/{case}")].as_str())), expected);
    assert!(
        finished
            .stdout
            .contains("\"bad repository/rpki.test/repo/roa-families-empty/object.roa at 2026-01-01T00:00:00Z\"")
    );
}
