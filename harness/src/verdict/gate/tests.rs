//! The comparison and the gate, on results that are written out or stored. No process runs.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::{Comparison, FailOn, Gate, Waivers};
use crate::verdict::results::{CaseResult, Results, Severity, Suite};

fn results(of_cases: &[Value]) -> Results {
    let validator = json!({ "name": "mine", "version": "1", "label": "mine" });
    let run = json!({ "validator": validator, "transport": "rsync", "results": of_cases });
    let file = json!({ "format": 1, "suite": Suite::current(), "profile": "current", "runs": [run] });
    Results::parse(&file.to_string()).unwrap()
}

/// A result of the case `mine/case`, with these fields.
fn result(outcome: &str, fields: Value) -> Value {
    let mut result = json!({ "case": "mine/case", "expected": "either", "observed": "rejected", "outcome": outcome });
    result.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    result
}

fn plain(outcome: &str) -> Value {
    result(outcome, json!({}))
}

fn vrps(numbers: &[u32]) -> Value {
    let vrp = |asn: &u32| json!({ "asn": asn, "prefix": "240.0.0.0/24", "max_length": 24 });
    json!({ "roas": Vec::from_iter(numbers.iter().map(vrp)) })
}

fn crash(signal: &str) -> Value {
    result("crash", json!({ "ending": { "kind": "signal", "signal": signal } }))
}

fn hang(case: &str, clause: &str) -> Value {
    result("timeout", json!({ "case": case, "clauses": [clause], "ending": { "kind": "time-limit" } }))
}

/// The names of the lists that are not empty.
fn lists(now: &Results, baseline: &Results) -> String {
    let json = serde_json::to_value(Comparison::new(now, baseline).unwrap()).unwrap();
    let filled =
        json[0].as_object().unwrap().iter().filter(|(_, list)| list.as_array().is_some_and(|list| !list.is_empty()));
    Vec::from_iter(filled.map(|(name, _)| name.as_str())).join(" ")
}

#[test]
fn each_difference_goes_into_its_list() {
    let stopped = |kind: &str| result("stopped", json!({ "ending": { "kind": kind } }));
    let untested = result("unsupported", json!({ "untested": "control-failed" }));
    let chose = |numbers: &[u32]| result("allowed", json!({ "payloads": vrps(numbers) }));
    let failed = |outcome: &str, step: usize, numbers: &[u32]| {
        result(outcome, json!({ "step": step, "payloads": vrps(numbers), "due": vrps(&[1, 2]), "extent": "part" }))
    };
    let refused = |step: usize, numbers: &[u32]| failed("wrongly-rejected", step, numbers);
    let wrong = |numbers: &[u32]| failed("wrong-payload", 1, numbers);
    let varying = |outcome: &str| result(outcome, json!({ "varies": "It races." }));
    let sighting = json!({ "severity": "outage", "ending": { "kind": "exit", "status": 101 }, "detail": "" });
    let seen_once = result("pass", json!({ "seen_once": [sighting] }));
    for (before, now, expected) in [
        (plain("pass"), plain("pass"), ""),
        (plain("pass"), result("pass", json!({ "diagnostics": ["other"] })), ""),
        (plain("pass"), plain("wrongly-accepted"), "regressions"),
        (plain("pass"), plain("collateral"), "regressions"),
        (plain("pass"), untested.clone(), "regressions"),
        (plain("allowed"), stopped("time-limit"), "regressions"),
        (plain("allowed"), result("allowed", json!({ "others_lost": true })), "regressions"),
        (crash("SIGABRT"), crash("SIGSEGV"), "regressions"),
        (plain("wrongly-accepted"), crash("SIGSEGV"), "regressions"),
        (plain("pass"), seen_once.clone(), "regressions reworded"),
        (seen_once.clone(), seen_once, ""),
        (refused(3, &[]), refused(2, &[]), "regressions"),
        (refused(3, &[7]), refused(3, &[]), "regressions"),
        (wrong(&[1, 7]), wrong(&[1, 7, 8]), "regressions"),
        (wrong(&[1, 7]), wrong(&[7]), "regressions"),
        (refused(3, &[]), refused(3, &[7]), "improved"),
        (refused(2, &[]), refused(3, &[]), "improved"),
        (wrong(&[1, 7]), wrong(&[1]), "improved"),
        (stopped("time-limit"), plain("allowed"), "improved"),
        (crash("SIGSEGV"), plain("pass"), "fixed"),
        (plain("allowed"), result("allowed", json!({ "observed": "accepted" })), "changed"),
        (plain("allowed"), result("allowed", json!({ "advice": "update.cache-after-failure" })), "changed"),
        (plain("allowed"), result("allowed", json!({ "detail": "it gave an Error Report with code 4" })), "changed"),
        (chose(&[1]), chose(&[]), "changed"),
        (plain("allowed"), untested, "changed"),
        (stopped("time-limit"), stopped("disk-cap"), "changed"),
        (plain("allowed"), varying("stopped"), "by_chance"),
        (plain("allowed"), varying("crash"), "regressions"),
        (plain("allowed"), result("wrongly-rejected", json!({ "expected": "accept" })), "new"),
        (plain("allowed"), result("crash", json!({ "expected": "accept", "observed": "none" })), "regressions"),
        (plain("pass"), result("wrongly-accepted", json!({ "waived": "Known." })), "waived"),
        (plain("wrongly-accepted"), result("wrongly-accepted", json!({ "description": "Other." })), "reworded"),
        (plain("pass"), result("pass", json!({ "case": "mine/other" })), "missing new"),
    ] {
        let lists = lists(&results(std::slice::from_ref(&now)), &results(std::slice::from_ref(&before)));
        assert_eq!(lists, expected, "from {before} to {now}");
    }
}

#[test]
fn another_release_may_word_a_detail_differently() {
    let mut baseline = results(&[result("allowed", json!({ "detail": "old words" }))]);
    baseline.suite.as_mut().unwrap().version = "0.0.1".into();
    assert_eq!(lists(&results(&[result("allowed", json!({ "detail": "new words" }))]), &baseline), "reworded");
}

#[test]
fn the_gate_fails_from_its_severity_on_and_on_a_change_only_if_asked() {
    let advice = result("allowed", json!({ "advice": "update.cache-after-failure" }));
    let strictest_that_passes = |now: Value| {
        let (now, baseline) = (results(&[now]), results(&[plain("allowed")]));
        let comparison = Comparison::new(&now, &baseline).unwrap();
        FailOn::all().take_while(|&fail_on| !Gate { comparison: Some(&comparison), fail_on }.fails(&now)).last()
    };
    assert_eq!(strictest_that_passes(plain("allowed")), Some(FailOn::Change));
    assert_eq!(strictest_that_passes(advice), Some(FailOn::Severity(Severity::Encoding)));
    assert_eq!(strictest_that_passes(plain("collateral")), Some(FailOn::Severity(Severity::Unauthorized)));
    assert_eq!(strictest_that_passes(plain("stopped")), None);
    assert!(!Gate { comparison: None, fail_on: FailOn::Change }.fails(&results(&[plain("stopped")])));
}

#[test]
fn a_waiver_covers_an_outage_only_on_the_cases_that_it_names() {
    let known = results(&[hang("ca/one", "path.no-loop"), hang("rrdp/two", "rrdp.available")]);
    assert_eq!(Vec::from_iter(known.runs[0].findings.iter().map(|finding| &finding.id)), ["stall-path", "stall-rrdp"]);
    let fails = |waivers: &str, now: &Results| {
        Gate { comparison: None, fail_on: FailOn::default() }
            .fails(&Waivers::parse(waivers).unwrap().apply(now.clone()))
    };
    let first_file = Waivers::first_file(&known);
    assert!(!fails(&first_file, &known));
    assert!(fails(&first_file, &results(&[hang("ca/other", "path.no-loop")])));
    let segfault = result("crash", json!({ "case": "ca/one", "ending": { "kind": "signal", "signal": "SIGSEGV" } }));
    assert!(fails(&first_file, &results(&[segfault])));

    let without_case = "[[waive]]\nfinding = 'stall'\nreason = 'Known.'\n";
    assert!(fails(without_case, &known));
    let advice = Waivers::parse(without_case).unwrap().apply(known.clone()).incomplete_waivers;
    assert!(!fails(&format!("{without_case}{}", advice[0].split_once("Add: ").unwrap().1), &known));
}

/// The results that the baselines of three real validators have, with each distinct set of fields once.
static STORED: LazyLock<Vec<Value>> = LazyLock::new(|| {
    let mut all: Vec<Value> = Vec::new();
    for name in ["current/routinator-0.15.3", "current/fort-1.6.6", "daemon/rpki-client-9.7"] {
        let path = format!("{}/../baselines/{name}.json", env!("CARGO_MANIFEST_DIR"));
        let stored = Results::load(path.as_ref()).unwrap();
        all.extend(stored.runs[0].results.iter().map(|result| serde_json::to_value(result).unwrap()));
    }
    let shape = |result: &Value| {
        let keys = Vec::from_iter(result.as_object().unwrap().keys().cloned());
        (keys, result["outcome"].to_string(), result["expected"].to_string())
    };
    all.sort_by_cached_key(shape);
    all.dedup_by_key(|result| shape(result));
    all
});

/// Values for one field of a result: those that any stored result has, and some for the fields that none has.
fn values_of(field: &str) -> Vec<Value> {
    let report = json!({ "id": "sanitizer-a", "sanitizer": "A", "fault": "leak", "place": "a.c:1", "frames": [] });
    let mut values = match field {
        "waived" | "varies" => vec![json!("A reason.")],
        "together_with" => vec![json!(["roa/valid"])],
        "without_case" | "as0_ignored" | "others_lost" | "is_of_rtr_server" => vec![json!(true)],
        "sanitizer" => vec![json!([report])],
        "crash_site" => vec![json!({ "language": "go", "function": "main.main", "place": "a.go:1", "frames": [] })],
        "seen_once" => vec![json!([{ "severity": "false-payload", "detail": "it gave AS1 once" }])],
        "cost" => vec![json!({ "seconds": 1, "processor_seconds": 1, "megabytes": 1 })],
        _ => Vec::new(),
    };
    values.extend(STORED.iter().filter_map(|result| result.get(field).cloned()));
    assert!(!values.is_empty(), "give this test a value for `{field}`");
    values.push(Value::Null);
    values
}

/// Taken from the schema, so that a new field is tested without being named here.
fn fields() -> Vec<String> {
    schemars::schema_for!(CaseResult).get("properties").unwrap().as_object().unwrap().keys().cloned().collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_global_rejects: 20_000, ..ProptestConfig::default() })]

    #[test]
    fn a_change_of_any_one_field_is_shown_unless_it_is_a_log_line_or_a_cost(
        stored: Index,
        field in prop::sample::select(fields()),
        value: Index,
        is_in_baseline: bool,
    ) {
        let stored = stored.get(&STORED);
        let mut changed = stored.clone();
        match value.get(&values_of(&field)) {
            Value::Null => _ = changed.as_object_mut().unwrap().remove(&field),
            value => changed[&field] = value.clone(),
        }
        // A required field cannot be removed, and a severity that is removed is worked out again.
        prop_assume!(serde_json::from_value::<CaseResult>(changed.clone()).is_ok());
        let [stored, changed] = [stored, &changed].map(|result| results(std::slice::from_ref(result)));
        prop_assume!(stored != changed);
        let lists = if is_in_baseline { lists(&stored, &changed) } else { lists(&changed, &stored) };
        prop_assert_eq!(lists.is_empty(), field == "diagnostics" || field == "cost", "{}", lists);
    }
}
