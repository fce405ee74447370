//! Files that releases wrote or read. They must never be written again.

use crate::driver::*;

const STORED: &str = "@cli/tests/suite/stored/format-1";
const WITH_SCENARIOS: &str = "@cli/tests/suite/stored/format-1-with-scenarios";
const WITH_WAIVERS: &str = "@cli/tests/suite/stored/with-waivers";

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

#[test]
fn an_archive_and_a_case_file_with_scenarios_are_played() {
    for (source, count) in
        [(format!("--corpus {WITH_SCENARIOS}/corpus.tar"), 4), (format!("--cases {WITH_SCENARIOS}/cases.toml"), 2)]
    {
        let outcomes =
            Desk::new().run(&format!("run {source} --validator reference --format json")).exits(0).outcomes();
        assert_eq!(with_outcome(&outcomes, "pass").len(), count);
    }
}

#[test]
fn a_cache_still_refuses_a_replay() {
    let (desk, stored) = (Desk::new(), root().join(&WITH_SCENARIOS[1..]));
    tar::Archive::new(std::fs::File::open(stored.join("corpus.tar")).unwrap()).unpack(desk.path("")).unwrap();
    tree(&stored.join("cache"))
        .into_iter()
        .for_each(|(path, bytes)| _ = desk.write(&format!("cache/{}", path.display()), bytes));
    let second_step = "validate --tal scenarios/update/rsync.tal --repository scenarios/update/2 --format json --cache";
    let is_refused = |cache: &str| desk.run(&format!("{second_step} {cache}")).stdout.contains("update.number-higher");
    assert!(is_refused("cache") && !is_refused("empty"));
}

/// FORT needs a pause between steps, for which its adapter had no key.
#[test]
fn an_adapter_without_the_keys_for_quirks_gives_the_results_that_it_gave() {
    let desk = Desk::new();
    let stored = desk.run(&format!("report {WITH_SCENARIOS}/results.json --format json")).exits(1);
    let why = |case: &str| result_of(&stored.json()["runs"][0], case)["untested"].clone();
    assert_eq!([why("aspa/valid"), why("rrdp/delta-not-base64-half-applied")], ["lacks-type", "control-failed"]);
    if has(&["rsync", "fort"]) {
        let cases = "--case {roa/version-1,aspa/valid,update/number-lower,rrdp/delta-not-base64-half-applied}";
        let now = desk.run(&format!("run --adapter {WITH_SCENARIOS}/adapter.toml {cases} --format json"));
        assert_eq!(now.outcomes(), stored.outcomes());
    }
}

/// They have lines about the cache, and only the ROA of a case about a CRL.
#[test]
fn snapshots_of_rpki_client_still_match_and_still_show_a_change() {
    if !has(&["rpki-client"]) {
        return;
    }
    let desk = Desk::new();
    let stored = tree(&root().join(&WITH_SCENARIOS[1..]).join("snapshots"));
    stored.into_iter().for_each(|(path, bytes)| _ = desk.write(&format!("shots/{}", path.display()), bytes));
    let compare = "snapshot shots --validator rpki-client --case {roa/valid,roa/ipv6-addresses-empty,crl/aki-absent}";
    assert!(
        desk.run(compare).exits(0).stdout.contains("no snapshot of repository/rpki.test/repo/crl-aki-absent/ca.crl")
    );
    // Another description must not make the change pass for an edited case.
    let changed = desk.read("shots/roa/valid.txt").replace("\"maxlen\": 30", "\"maxlen\": 31");
    desk.write("shots/roa/valid.txt", changed.replacen("\n# ", "\n# In other words: ", 1));
    desk.run(compare).exits(1);
    desk.run(&format!("{compare} --update")).exits(0);
    assert!(tree(&desk.path("shots")).values().all(|text| !String::from_utf8_lossy(text).contains("No such file")));
}

#[test]
fn results_without_a_suite_get_their_endings_and_a_reached_cap_is_read_as_stopped() {
    let again = Desk::new().run(&format!("report {WITH_WAIVERS}/results.json --format json")).exits(1).json();
    let of = |case: &str| result_of(&again["runs"][0], case);
    assert_eq!(
        [&of("limit/many-paths")["outcome"], &of("limit/many-paths")["ending"]["kind"]],
        ["stopped", "time-limit"]
    );
    assert_eq!(of("roa/ee-validity-ends-1969")["ending"], serde_json::json!({ "kind": "exit", "status": 1 }));
    assert_eq!(of("manifest/ghostbusters-missing")["severity"], "malformed");
    assert!(again["suite"].is_null());
}

#[test]
fn baselines_without_a_suite_hold_for_unchanged_validators() {
    if !has(&["rsync", "rpki-client", "routinator", "fort"]) {
        return;
    }
    let desk = Desk::new();
    for (validator, cases) in [
        ("--validator rpki-client".into(), "{roa/ee-validity-*-1969,manifest/ghostbusters-missing}"),
        (format!("--adapter {WITH_WAIVERS}/adapter.toml"), "{roa/{afi-3,asid-negative},aspa/valid,update/replay}"),
    ] {
        let baseline = format!("--baseline {WITH_WAIVERS}/results.json --format json");
        desk.run(&format!("run {validator} --case {cases} {baseline}")).equals_baseline_but_for(&["reworded"]);
    }
    // That release kept a broken rule of RTR only on the scenarios about it, and stored a pass for this one.
    let daemon = format!("run --daemon --validator routinator --baseline {WITH_WAIVERS}/results-daemon.json");
    let report = desk.run(&format!("{daemon} --case rtr/version-raised --fail-on change")).exits(0).stdout;
    assert!(report.contains("a changed expectation\n    rtr/version-raised: pass -> wrong-payload"), "{report}");
}

#[test]
fn waivers_still_match_and_those_of_outages_are_told_what_to_add() {
    let desk = Desk::new();
    let report = |waivers: &str, format: &str| {
        desk.run(&format!("report {WITH_WAIVERS}/results.json --waivers {waivers} --format {format}"))
    };
    let stored = format!("{WITH_WAIVERS}/waivers.toml");
    let results = report(&stored, "json").exits(1).json();
    for finding in results["runs"].as_array().unwrap().iter().flat_map(|run| run["findings"].as_array().unwrap()) {
        assert_eq!(finding["waived"].is_null(), finding["severity"] == "outage", "{finding}");
    }
    for format in ["text", "markdown", "html", "junit"] {
        assert!(report(&stored, format).stdout.contains("Add: case = "), "{format}");
    }
    let mut waivers = std::fs::read_to_string(root().join(&stored[1..])).unwrap();
    for (id, advice) in ["crash-timegm-failed", "stall"].iter().zip(results["incomplete_waivers"].as_array().unwrap()) {
        let line = format!("finding = \"{id}\"\n");
        waivers =
            waivers.replace(&line, &format!("{line}{}\n", advice.as_str().unwrap().split_once("Add: ").unwrap().1));
    }
    desk.write("waivers.toml", waivers);
    report("waivers.toml", "text").exits(0);
}

#[test]
fn a_corpus_with_further_scenarios_runs_and_keeps_its_severities() {
    let desk = Desk::new();
    let corpus = format!("--corpus {WITH_WAIVERS}/corpus.tar --slow --format json");
    let outcomes = desk.run(&format!("run {corpus} --validator reference")).exits(0).outcomes();
    assert_eq!((outcomes.len(), &*outcomes["time/ee-expires"]), (6, "pass"));
    desk.stand_in("mine", "accept-everything");
    let results = desk.run(&format!("run {corpus} --adapter mine.toml")).exits(1).json();
    assert_eq!(result_of(&results["runs"][0], "manifest/ghostbusters-missing")["severity"], "malformed");
}

#[test]
fn snapshots_of_format_2_still_match() {
    let finished = Desk::new().run(&format!("snapshot {WITH_WAIVERS}/snapshots --case {{roa/valid,crl/aki-absent}}"));
    assert!(finished.exits(0).stderr.contains("all 2 snapshots match"));
}

#[test]
fn vendored_vectors_and_their_answers_give_the_results_that_they_gave() {
    let folder = "@cli/tests/suite/stored/with-vectors";
    let report = format!("report {folder}/answers.json --vectors {folder}/crl.json --baseline {folder}/results.json");
    let finished = Desk::new().run(&format!("{report} --format json")).equals_baseline_but_for(&["reworded"]);
    assert_eq!(with_outcome(&finished.outcomes(), "wrongly-accepted"), ["crl/stale"]);
}
