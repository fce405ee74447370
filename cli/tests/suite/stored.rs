//! Files that the first release wrote or read, in format 1. They must never be written again.

use crate::driver::*;

const STORED: &str = "@cli/tests/suite/stored/format-1";

#[test]
fn a_corpus_runs_whole_and_in_part() {
    for (cases, count) in [("*", 3), ("roa/version-1", 2)] {
        let run = format!("run --corpus {STORED}/corpus --validator reference --case {cases} --format json");
        let outcomes = Desk::new().run(&run).exits(0).outcomes();
        assert_eq!((outcomes.len(), &*outcomes["roa/version-1"]), (count, "pass"));
    }
}

#[test]
fn an_adapter_keeps_its_variant_and_its_lists_that_are_left_out_when_empty() {
    let desk = Desk::new();
    for (cases, passes) in [("roa/version-1", 2), ("aspa/providers-unsorted", 2)] {
        let mut command = desk.command(&format!("run --adapter {STORED}/adapter.toml --case {cases} --format json"));
        let finished = finish(command.arg(format!("--validator=stored={}", example("stand_in").display()))).exits(0);
        assert_eq!(with_outcome(&finished.outcomes(), "pass").len(), passes);
    }
}

#[test]
fn a_case_file_keeps_its_verdicts() {
    let desk = Desk::new();
    let verdicts = |profile: &str| -> Vec<String> {
        let listed =
            desk.run(&format!("list --cases {STORED}/cases.toml --profile {profile} --format json")).exits(0).json();
        listed.as_array().unwrap().iter().map(|case| case["verdict"].as_str().unwrap().into()).collect()
    };
    assert_eq!(verdicts("current"), ["accept", "reject", "either", "accept"]);
    assert_eq!(verdicts("legacy"), ["either"]);
    desk.run(&format!("run --cases {STORED}/cases.toml --validator reference")).exits(0);
}

#[test]
fn snapshots_still_match() {
    let finished = Desk::new().run(&format!("snapshot {STORED}/snapshots --case {{roa,aspa}}/valid")).exits(0);
    assert!(finished.stderr.contains("all 2 snapshots match"));
}

#[test]
fn results_open_whole_and_serve_as_a_baseline() {
    let desk = Desk::new();
    let stored: serde_json::Value = serde_json::from_slice(include_bytes!("stored/format-1/results.json")).unwrap();
    let again = desk.run(&format!("report {STORED}/results.json --format json")).exits(1).json();
    for (stored, again) in stored["runs"].as_array().unwrap().iter().zip(again["runs"].as_array().unwrap()) {
        for result in stored["results"].as_array().unwrap() {
            let kept = result_of(again, result["case"].as_str().unwrap());
            assert!(result.as_object().unwrap().iter().all(|(key, value)| kept[key] == *value), "{result}");
        }
    }
    if has(&["rsync", "fort"]) {
        desk.run(&format!("run --validator fort --case roa/{{afi-3,ee-inherit}} --baseline {STORED}/results.json"))
            .exits(0);
        let over_rrdp = "run --validator fort --transport rrdp --case roa/der-empty-file";
        desk.run(&format!("{over_rrdp} --baseline {STORED}/results-rrdp.json")).exits(0);
    }
}
