//! `http/` and `limit/`, with stand-ins that each have one flaw, with the reference, and with real validators.

use crate::driver::*;
use crate::scenarios::{findings, run_with};

#[test]
fn a_sound_validator_passes_all_of_http() {
    let run = run_with("none", "http/*");
    assert_eq!(findings(&run), [""; 0]);
    assert!(outcomes_of(&run).len() >= 25);
    assert_eq!(with_outcome(&outcomes_of(&run), "unsupported"), ["http/retry-cut", "http/retry-status-503"]);
}

#[test]
fn one_that_sends_no_condition_gets_advice_and_passes_no_test_of_304() {
    let run = run_with("unconditional", "http/not-modified-{date,etag}");
    assert_eq!(result_of(&run, "http/not-modified-date")["advice"], "rrdp.fetch-remembered");
    assert_eq!(result_of(&run, "http/not-modified-etag")["untested"], "not-reached");
}

#[test]
fn each_flaw_of_a_client_is_one_finding() {
    for (flaw, cases, finding) in [
        ("drop-on-304", "http/*", "protocol rejects-http-not-modified [http/not-modified-date,http/not-modified-etag]"),
        ("no-host", "http/{valid,gzip}", "protocol http-request [http/gzip,http/valid]"),
        ("follow-for-ever", "http/redirect-* --timeout 4", "outage stall-http [http/redirect-loop]"),
    ] {
        assert_eq!(findings(&run_with(flaw, cases)), [finding], "{flaw}");
    }
}

#[test]
fn a_sound_validator_passes_all_of_limit_that_is_over_https() {
    let run = run_with("none", "limit/{https-*,endless-*,inflating-*,entities,deltas*}");
    assert_eq!(findings(&run), [""; 0]);
    assert!(with_outcome(&outcomes_of(&run), "unsupported").is_empty(), "{run}");
    assert!(!run.to_string().contains("stopped") && !run.to_string().contains("\"cost\""), "{run}");
}

#[test]
fn one_that_inflates_without_bound_is_stopped_and_accused_only_of_a_limit_that_it_was_given() {
    let run = run_with("inflate-without-bound", "limit/inflating-*");
    assert_eq!(findings(&run), ["outage crash-excess-memory [limit/inflating-object]"]);
    assert_eq!(result_of(&run, "limit/inflating-space")["outcome"], "stopped");
}

#[test]
fn one_that_is_quadratic_gets_advice_and_no_finding() {
    let report = |flaw: &str| {
        let (desk, run) = (Desk::new(), run_with(flaw, "limit/objects-tenfold --measure"));
        desk.write("saved.json", serde_json::json!({ "format": 1, "profile": "current", "runs": [run] }).to_string());
        ["text", "markdown", "html"]
            .map(|format| desk.run(&format!("report saved.json --format {format}")).exits(0).stdout)
    };
    let has_advice = |text: &String| text.contains("its memory use is ");
    assert!(report("quadratic").iter().all(|text| has_advice(text) && text.contains("the control")));
    assert!(!report("none").iter().any(has_advice));
}

#[test]
fn one_that_fills_the_disk_is_stopped_which_is_newly_wrong_against_a_baseline() {
    let desk = Desk::new();
    let run = "run --adapter mine.toml --case limit/objects --format json --output";
    let fill = "head -c 700M /dev/zero >filled; sleep 300";
    desk.scripted("mine", &format!("if has limit-objects && mkdir \"$PID_FILE-once\"; then {fill}; fi; validate"));
    desk.run(&format!("{run} once.json")).exits(0);
    assert!(!desk.read("once.json").contains("\"stopped\"") && desk.read("once.json").contains("\"notes\""));

    desk.scripted("mine", &format!("if has limit-objects; then {fill}; fi; validate"));
    desk.run(&format!("{run} always.json")).exits(0);
    for format in ["text", "markdown", "html", "junit"] {
        let report = desk.run(&format!("report always.json --format {format}")).exits(0).stdout;
        assert!(report.contains("objects (disk limit)"), "{report}");
    }
    let report = desk.run("report always.json --baseline once.json --fail-on outage").exits(1).stdout;
    assert!(report.contains("limit/objects: allowed -> stopped"), "{report}");
    desk.run("report always.json --baseline always.json --fail-on change").exits(0);
}

#[test]
fn the_reference_survives_all_that_files_can_express() {
    let results = Desk::new().run("run --validator reference --case limit/* --format json").exits(0).json();
    for result in results["runs"][0]["results"].as_array().unwrap() {
        assert!(
            result["outcome"] != "unsupported" || result["detail"].as_str().unwrap().contains("connects to no server"),
            "{result}"
        );
    }
    assert_eq!(result_of(&results["runs"][0], "limit/many-paths")["observed"], "accepted");
}

#[test]
fn real_validators_keep_to_their_limits() {
    if has(&["rsync", "rpki-client", "routinator", "fort"]) {
        let cases = "limit/{https-silent,https-drips-body,rsync-silent,endless-object}";
        let run = |name: &str, version: &str| {
            let baseline = format!("@baselines/current/{name}-{version}.json");
            Desk::new()
                .run(&format!(
                    "run --corpus @corpus --validator {name} --case {cases} --baseline {baseline} --format json"
                ))
                .equals_baseline();
        };
        std::thread::scope(|scope| {
            for (name, version) in [("rpki-client", "9.7"), ("routinator", "0.15.3"), ("fort", "1.6.6")] {
                scope.spawn(move || run(name, version));
            }
        });
    }
}

#[test]
fn a_case_file_gives_a_url_a_behaviour() {
    if !has(&["rsync", "routinator"]) {
        return;
    }
    let desk = Desk::new();
    let run = |behaviour: &str| {
        let step = format!("[[case.step]]\nrrdp = [{{ file = 'snapshot', behaviour = {{ {behaviour} }} }}]");
        desk.write("mine.toml", format!("[[case]]\nid = 'mine/x'\ntype = 'roa'\nverdict = 'accept'\n{step}"));
        desk.run("run --validator routinator --cases mine.toml --format json")
    };
    assert_eq!(run("coding = 'GZIP', framing = 'chunks'").outcomes()["mine/x"], "pass");
    assert_eq!(run("framing = 'body-cut'").outcomes()["mine/x"], "wrongly-rejected");
    assert_eq!(run("endless = { repeat = '<' }").outcomes()["mine/x"], "wrongly-rejected");
    assert_eq!(run("framing = 'body-cut', then = {}").outcomes()["mine/x"], "wrongly-rejected");
    run("then = { then = {} }").refuses("cannot contain another `then`");
    run("framing = 'chunked'").refuses("chunks-with-extras");
    run("endless = { repeat = '' }").refuses("`repeat`");
}
