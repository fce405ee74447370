//! The judge's rules as tables. No process runs, and no file is read.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use spec::index::Case;
use spec::rtr::{Answer, Reply};
use spec::scenario::Scenario;
use spec::{Clause, Fact, Payloads, Profile, Roa, clauses};

use super::control::Control;
use super::{Build, Evidence, Expected, judge};
use crate::attempt::{Blame, Failure, Gap, Observation, StepObservation, Symptom};
use crate::cases::Entry;
use crate::driver::Termination;
use crate::observe::Unrepeated;
use crate::rtr::Breach;
use crate::verdict::results::CaseResult;

const BUILD: Build<'_> = Build {
    has_type: true,
    has_roas: true,
    prints_as0_filler: false,
    has_rtr_server: false,
    has_slurm_in_rtr_server: false,
    varies: None,
};

/// Each letter stands for one VRP: `a` and `b` are the object's, `s` is the sibling's, and `x` is nobody's.
fn facts(letters: &str) -> BTreeSet<Fact> {
    let roa = |letter: u8| Roa { asn: 1, prefix: format!("240.0.{letter}.0/24").parse().unwrap(), max_length: 24 };
    letters.bytes().map(roa).map(Fact::Origin).collect()
}

fn payloads(letters: &str) -> Payloads {
    facts(letters).into_iter().collect()
}

fn with(mut value: Value, changes: Value) -> Value {
    value.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    value
}

/// A case that gives `ab` if it is accepted. `changes` are fields of its expectation.
fn case(verdict: &str, changes: Value) -> Case {
    let violates = if verdict == "reject" { json!(["path.not-revoked"]) } else { json!([]) };
    let own = payloads(if verdict == "reject" { "" } else { "ab" });
    let due = json!({ "verdict": verdict, "violates": violates, "payloads": own, "sibling": "kept" });
    let case = json!({
        "id": "mine/case", "type": "roa", "description": "", "files": [], "scope": "object", "issuer": "", "crl": "",
        "marker": { "asns": [1, 1], "prefixes": [] }, "sibling": { "file": "", "payloads": payloads("s") },
        "expect": { "current": with(due, changes) },
    });
    serde_json::from_value(case).unwrap()
}

/// A scenario that must give `a` in its first step. `second` are fields of its second step, which by default wants `b`.
fn scenario(changes: Value, second: Value) -> Scenario {
    let step = |letters: &str| {
        let permitted = json!([{ "payloads": payloads(letters), "meaning": letters, "accepts": true }]);
        json!({ "description": "", "control": {}, "permitted": permitted, "duty": "update.current-manifest" })
    };
    let scenario = json!({
        "id": "mine/scenario", "type": "roa", "description": "", "profiles": ["current"], "verdict": "accept",
        "violates": [], "exercises": [], "marker": { "asns": [1, 1], "prefixes": [] }, "cas": [],
        "setting": { "folder": "", "fetch": "either", "has_own_anchor": false },
        "steps": [step("a"), with(step("b"), second)],
    });
    serde_json::from_value(with(scenario, changes)).unwrap()
}

/// One text of letters for each step.
fn gave(steps: &[&str]) -> Observation {
    let step = |letters: &&str| StepObservation {
        facts: facts(&letters.replace(['s', 'z'], "")),
        // `z` is an altered sibling.
        sibling_facts: facts(&letters.replace(|letter| letter != 's' && letter != 'z', "")),
        ..StepObservation::default()
    };
    Observation { steps: steps.iter().map(step).collect(), ..Observation::default() }
}

fn failure(symptom: Symptom) -> Failure {
    let termination = match symptom {
        Symptom::Crash => Some(Termination::Signal { signal: "SIGSEGV".into() }),
        Symptom::BadExit | Symptom::Refusal => Some(Termination::Exit { status: 1 }),
        Symptom::Hang => Some(Termination::TimeLimit),
        Symptom::Cap => Some(Termination::MemoryCap),
        Symptom::Loss | Symptom::Stale | Symptom::Unmarked | Symptom::Protocol(_) => None,
    };
    Failure {
        crash_site: None,
        is_of_rtr_server: false,
        symptom,
        step: 0,
        termination,
        had_lower_limit: false,
        unmarked: facts(if symptom == Symptom::Unmarked { "x" } else { "" }),
        unreadable: Vec::new(),
        description: "failed".into(),
        last_words: Vec::new(),
    }
}

fn blamed(failure: Failure, observation: Observation) -> Observation {
    Observation { blame: Some(Blame { failure, together_with: Vec::new(), without_case: false }.into()), ..observation }
}

fn judged(entry: Entry<'_>, observation: &Observation, build: Build<'_>, control: Option<&CaseResult>) -> CaseResult {
    let evidence = Evidence { observation, build, objects: &[], sanitizer: &[], unrepeated: &[] };
    let control = control.map(|result| Control { id: &result.case, result: Some(result) });
    judge(Expected::of(entry, Profile::Current).unwrap(), evidence, control, Profile::Current)
}

fn of_case(case: &Case, observation: Observation) -> String {
    in_brief(&judged(Entry::Case(case), &observation, BUILD, None))
}

fn of_scenario(scenario: &Scenario, observation: Observation) -> String {
    in_brief(&judged(Entry::Scenario(scenario), &observation, BUILD, None))
}

/// The outcome, and each of some other fields that the result has.
fn in_brief(result: &CaseResult) -> String {
    let json = serde_json::to_value(result).unwrap();
    let mut words = vec![result.outcome.to_string()];
    for key in ["severity", "step", "against", "advice", "untested"] {
        words.extend(json.get(key).map(|value| value.to_string().replace('"', "")));
    }
    for key in ["is_of_protocol", "sibling_lost", "others_lost", "as0_ignored"] {
        words.extend(json.get(key).map(|_| key.to_owned()));
    }
    words.join(" ")
}

#[test]
fn a_case_is_judged_by_its_payloads_and_its_siblings() {
    let plain = json!({});
    for (verdict, changes, came_out, expected) in [
        ("accept", &plain, "abs", "pass"),
        ("accept", &plain, "s", "wrongly-rejected lost-payload"),
        ("accept", &plain, "as", "wrong-payload lost-payload"),
        ("accept", &plain, "abxs", "wrong-payload false-payload"),
        ("accept", &plain, "ab", "wrongly-rejected lost-payload sibling_lost"),
        ("accept", &plain, "abz", "wrong-payload false-payload"),
        ("reject", &plain, "s", "pass"),
        ("reject", &plain, "abs", "wrongly-accepted unauthorized"),
        ("reject", &plain, "", "collateral sibling_lost"),
        ("reject", &json!({ "sibling": "either" }), "", "pass sibling_lost"),
        ("reject", &json!({ "sibling": "lost" }), "", "pass"),
        ("reject", &json!({ "sibling": "lost" }), "s", "wrongly-accepted unauthorized"),
        ("reject", &json!({ "violates": ["roa.version"] }), "abs", "wrongly-accepted malformed"),
        ("reject", &json!({ "violates": ["der.minimal-length"] }), "abs", "wrongly-accepted encoding"),
        ("reject", &json!({ "unobservable": true }), "s", "unobservable"),
        ("reject", &json!({ "if_rejected": payloads("b") }), "bs", "pass"),
        ("reject", &json!({ "if_rejected": payloads("b") }), "s", "wrongly-rejected lost-payload"),
        ("either", &plain, "abs", "allowed"),
        ("either", &plain, "s", "allowed"),
        ("either", &plain, "", "collateral sibling_lost"),
        ("either", &plain, "xs", "wrong-payload false-payload"),
        ("either", &json!({ "alternatives": [payloads("a")] }), "as", "allowed"),
        ("either", &json!({ "any_payload": true }), "xs", "allowed"),
    ] {
        let result = of_case(&case(verdict, changes.clone()), gave(&[came_out]));
        assert_eq!(result, expected, "{verdict} with {changes}, and {came_out:?} came out");
    }
}

#[test]
fn a_library_is_judged_by_its_answer() {
    for (verdict, is_accepted, expected) in [
        ("accept", true, "pass"),
        ("accept", false, "wrongly-rejected lost-payload"),
        ("reject", true, "wrongly-accepted unauthorized"),
        ("reject", false, "pass"),
        ("either", false, "allowed"),
    ] {
        let steps = vec![StepObservation { is_accepted: Some(is_accepted), ..StepObservation::default() }];
        assert_eq!(of_case(&case(verdict, json!({})), Observation { steps, ..Observation::default() }), expected);
    }
}

#[test]
fn the_severity_of_a_missing_file_comes_from_the_index() {
    let mut case = case("reject", json!({ "violates": ["repository.files-present"] }));
    assert_eq!(of_case(&case, gave(&["abs"])), "wrongly-accepted unauthorized");
    case.withholds_no_payload = true;
    assert_eq!(of_case(&case, gave(&["abs"])), "wrongly-accepted malformed");
}

#[test]
fn a_failure_of_the_run_outweighs_the_payloads() {
    let may_cost_others = json!({ "others_may_be_lost": true });
    for (changes, symptom, steps, expected) in [
        (json!({}), Symptom::Crash, &[][..], "crash outage"),
        (json!({}), Symptom::BadExit, &[], "crash outage"),
        (json!({}), Symptom::Hang, &[], "timeout outage"),
        (json!({}), Symptom::Loss, &["s"], "wrongly-rejected outage others_lost"),
        (json!({}), Symptom::Loss, &["abs"], "wrongly-accepted outage others_lost"),
        (may_cost_others, Symptom::Loss, &["s"], "pass others_lost"),
        (json!({}), Symptom::Unmarked, &["s"], "wrongly-accepted unauthorized"),
        (json!({}), Symptom::Refusal, &["s"], "pass"),
    ] {
        assert_eq!(of_case(&case("reject", changes), blamed(failure(symptom), gave(steps))), expected, "{symptom:?}");
    }
}

#[test]
fn a_stress_scenario_is_only_stopped_unless_the_validator_had_a_lower_limit() {
    let stress = scenario(json!({ "verdict": "either", "needs": "limits", "strain": "size" }), json!({}));
    for (symptom, had_lower_limit, expected) in [
        (Symptom::Hang, false, "stopped 1"),
        (Symptom::Cap, false, "stopped 1"),
        (Symptom::Hang, true, "timeout outage 1"),
        (Symptom::Cap, true, "crash outage 1"),
        (Symptom::Crash, false, "crash outage 1"),
    ] {
        let observation = blamed(Failure { had_lower_limit, ..failure(symptom) }, gave(&[]));
        assert_eq!(of_scenario(&stress, observation), expected, "{symptom:?}");
    }
    for (first_step, expected) in [("a", "stopped 2"), ("", "wrongly-rejected lost-payload 1")] {
        let observation = blamed(Failure { step: 1, ..failure(Symptom::Hang) }, gave(&[first_step]));
        let result = judged(Entry::Scenario(&stress), &observation, BUILD, None);
        assert!(in_brief(&result).starts_with(expected), "{}", in_brief(&result));
        assert_eq!(result.ending, Some(Termination::TimeLimit));
    }
}

#[test]
fn a_scenario_is_judged_by_its_first_wrong_step_or_else_by_its_point() {
    let plain = json!({});
    let replay = json!({
        "permitted": [
            { "payloads": payloads("a"), "meaning": "", "accepts": false },
            { "payloads": {}, "meaning": "", "accepts": false, "against": "update.cache-after-failure" },
        ],
        "forbidden": [{ "payloads": payloads("b"), "meaning": "", "accepts": true, "against": "update.number-higher" }],
    });
    for (second, steps, expected) in [
        (&plain, ["a", "b"], "pass 2"),
        (&plain, ["", "x"], "wrongly-rejected lost-payload 1 update.current-manifest"),
        (&plain, ["a", "a"], "wrongly-rejected lost-payload 2 update.current-manifest"),
        (&plain, ["a", "bx"], "wrong-payload false-payload 2"),
        (&plain, ["a", "ab"], "wrongly-accepted unauthorized 2 update.current-manifest"),
        (&replay, ["a", "a"], "pass 2"),
        (&replay, ["a", ""], "pass 2 update.cache-after-failure"),
        (&replay, ["a", "b"], "wrongly-accepted unauthorized 2 update.number-higher"),
        (&replay, ["a", "ab"], "wrongly-accepted unauthorized 2 update.number-higher"),
    ] {
        assert_eq!(of_scenario(&scenario(json!({}), second.clone()), gave(&steps)), expected, "{steps:?}");
    }
}

#[test]
fn a_step_that_was_not_fetched_proves_nothing_unless_it_is_the_first_of_the_valid_scenario() {
    let not_fetched = |step: usize| Some(Gap::NotFetched { step, without_case: false, last_words: Vec::new() });
    let with_control = json!({ "control": "mine/valid" });
    for (changes, steps, gap, expected) in [
        (json!({}), &["a"][..], not_fetched(1), "unsupported not-fetched"),
        (json!({}), &[], not_fetched(0), "wrongly-rejected lost-payload 1 rrdp.fetched"),
        (with_control, &[], not_fetched(0), "unsupported not-fetched"),
        (json!({}), &["x"], not_fetched(1), "wrong-payload false-payload 1"),
        (json!({}), &[], Some(Gap::NotOffered("")), "unsupported not-offered"),
    ] {
        assert_eq!(of_scenario(&scenario(changes, json!({})), Observation { gap, ..gave(steps) }), expected);
    }
}

#[test]
fn a_wrong_answer_or_a_broken_must_fails_a_step_with_the_right_payloads() {
    let exchange = json!({
        "router": 1, "sends": [{ "pdu": "reset-query" }], "manner": "whole", "duty": "rtr.answer",
        "permitted": [{ "answer": "data" }, { "answer": "closed", "against": "rtr.error-codes" }],
    });
    let scenario = scenario(json!({}), json!({ "exchanges": [exchange] }));
    let table: [(&str, Answer, Option<&'static Clause>, &str); 6] = [
        ("b", Answer::Data, None, "pass 2"),
        ("b", Answer::Closed, None, "pass 2 rtr.error-codes"),
        ("b", Answer::Silence, None, "wrong-payload protocol 2 rtr.answer is_of_protocol"),
        ("b", Answer::Data, Some(clauses::rtr::FATAL), "wrong-payload protocol 2 rtr.fatal is_of_protocol"),
        ("b", Answer::Data, Some(clauses::rtr::HIGHEST_VERSION), "pass 2 rtr.highest-version"),
        ("", Answer::Silence, Some(clauses::rtr::FATAL), "wrongly-rejected lost-payload 2 update.current-manifest"),
    ];
    for (came_out, answer, broken, expected) in table {
        let mut observation = gave(&["a", came_out]);
        observation.steps[1].answers = vec![vec![Reply::new(answer, None)]];
        observation.steps[1].breaches.extend(broken.map(|clause| Breach { clause, what: String::new(), record: None }));
        assert_eq!(of_scenario(&scenario, observation), expected, "{answer:?}");
    }
}

#[test]
fn a_step_that_could_not_have_failed_is_no_pass_and_hides_no_failure() {
    let exchange = json!({
        "router": 1, "sends": [{ "pdu": "reset-query" }], "manner": "whole", "duty": "rtr.answer",
        "permitted": [{ "answer": "data" }, { "answer": "cache-reset", "proves_nothing": true }],
    });
    let scenario = scenario(json!({}), json!({ "exchanges": [exchange], "needs_router_key": true }));
    for (came_out, answer, has_router_key, missed, expected) in [
        ("b", Answer::Data, true, None, "pass 2"),
        ("b", Answer::CacheReset, true, None, "unsupported not-reached"),
        ("b", Answer::Data, false, None, "unsupported not-reached"),
        ("b", Answer::Data, true, Some("it speaks HTTP/1.0"), "unsupported not-reached"),
        ("", Answer::CacheReset, false, None, "wrongly-rejected lost-payload 2 update.current-manifest"),
    ] {
        let mut observation = gave(&["a", came_out]);
        observation.steps[1].answers = vec![vec![Reply::new(answer, None)]];
        observation.steps[1].has_router_key = has_router_key;
        observation.steps[1].missed = missed;
        assert_eq!(of_scenario(&scenario, observation), expected);
    }
}

#[test]
fn a_second_program_is_blamed_only_for_what_it_has_changed() {
    let behind_server = Build { has_rtr_server: true, ..BUILD };
    for (verdict, came_out, is_changed, is_its_fault) in
        [("accept", "s", true, true), ("accept", "s", false, false), ("reject", "as", true, false)]
    {
        let mut observation = gave(&[came_out]);
        observation.steps[0].is_changed_by_rtr_server = is_changed;
        let result = judged(Entry::Case(&case(verdict, json!({}))), &observation, behind_server, None);
        assert_eq!((result.outcome.fails(), result.is_of_rtr_server), (true, is_its_fault), "{verdict}");
    }
}

#[test]
fn only_a_rejection_needs_its_control() {
    let valid = case("accept", json!({}));
    let broken = case("reject", json!({}));
    for (of_control, observation, expected) in [
        ("abs", gave(&["s"]), "pass"),
        ("ab", gave(&["s"]), "pass"),
        ("s", gave(&["s"]), "unsupported control-failed"),
        ("as", gave(&["s"]), "unsupported control-failed"),
        ("s", gave(&["abs"]), "wrongly-accepted unauthorized"),
        ("s", blamed(failure(Symptom::Crash), gave(&[])), "crash outage"),
        ("s", blamed(failure(Symptom::Loss), gave(&["s"])), "wrongly-rejected outage others_lost"),
    ] {
        let control = judged(Entry::Case(&valid), &gave(&[of_control]), BUILD, None);
        let result = judged(Entry::Case(&broken), &observation, BUILD, Some(&control));
        assert_eq!(in_brief(&result), expected, "the control gave {of_control:?}");
    }
}

#[test]
fn a_lacking_type_excuses_its_own_payloads_and_no_harm() {
    let valid = case("accept", json!({}));
    let lacking = Build { has_type: false, ..BUILD };
    for (build, observation, expected) in [
        (lacking, gave(&["s"]), "unsupported lacks-type"),
        (lacking, gave(&[""]), "unsupported lacks-type sibling_lost"),
        (lacking, blamed(failure(Symptom::Crash), gave(&[])), "crash outage"),
        (lacking, blamed(failure(Symptom::Unmarked), gave(&["s"])), "wrong-payload false-payload"),
        (Build { has_roas: false, ..BUILD }, gave(&["ab"]), "pass"),
    ] {
        assert_eq!(in_brief(&judged(Entry::Case(&valid), &observation, build, None)), expected);
    }
}

#[test]
fn a_result_says_so_where_the_as0_filler_has_changed_it() {
    let stated = json!({ "aspas": [{ "customer": 1, "providers": [2], "ipv4_only": [2] }] });
    let filled = json!({ "aspas": [{ "customer": 1, "providers": [0, 2], "ipv4_only": [2], "ipv6_only": [0] }] });
    let valid = case("accept", json!({ "payloads": stated }));
    for (prints_as0_filler, came_out, expected) in
        [(true, &stated, "pass"), (true, &filled, "pass as0_ignored"), (false, &filled, "wrong-payload false-payload")]
    {
        let mut observation = gave(&["s"]);
        observation.steps[0].facts = serde_json::from_value::<Payloads>(came_out.clone()).unwrap().facts();
        let result = judged(Entry::Case(&valid), &observation, Build { prints_as0_filler, ..BUILD }, None);
        assert_eq!(in_brief(&result), expected);
    }
}

#[test]
fn what_came_once_is_a_finding_only_if_the_machine_cannot_have_caused_it() {
    let valid = case("accept", json!({}));
    for (symptom, severity) in [
        (Symptom::Crash, Some("outage")),
        (Symptom::Unmarked, Some("false-payload")),
        (Symptom::Protocol(clauses::rtr::FATAL), Some("protocol")),
        (Symptom::Protocol(clauses::rtr::HIGHEST_VERSION), None),
        (Symptom::BadExit, None),
        (Symptom::Hang, None),
        (Symptom::Loss, None),
    ] {
        let once = Unrepeated { failure: failure(symptom), cases: Vec::new() };
        let observation = &gave(&["abs"]);
        let evidence = Evidence { observation, build: BUILD, objects: &[], sanitizer: &[], unrepeated: &[&once] };
        let expected = Expected::of(Entry::Case(&valid), Profile::Current).unwrap();
        let result = judge(expected, evidence, None, Profile::Current);
        assert_eq!(in_brief(&result), "pass");
        assert_eq!(result.seen_once.first().map(|sighting| sighting.severity.to_string()).as_deref(), severity);
        assert_eq!(super::notes(&[once], Profile::Current).is_empty(), severity.is_some());
    }
}

/// Without SLURM the step gives `ab`. Its file filters `a`, and asserts `c`.
#[test]
fn a_slurm_file_is_applied_whole_or_not_at_all() {
    let one =
        |letters: &str, accepts: bool| json!({ "payloads": payloads(letters), "meaning": "", "accepts": accepts });
    let valid = json!({
        "slurm": ["1.slurm"], "permitted": [one("bc", true)], "forbidden": [one("ab", false)],
        "duty": "slurm.prefix-filter-matches",
    });
    let bad = json!({
        "slurm": ["1.slurm"], "may_refuse": true, "permitted": [one("ab", false)], "duty": "slurm.atomic",
        "forbidden": [with(one("bc", true), json!({ "against": "slurm.prefix" }))],
    });
    let valid = scenario(json!({}), valid);
    let bad = scenario(json!({ "verdict": "reject", "violates": ["slurm.prefix"] }), bad);
    let not_applied = "wrongly-rejected lost-payload 2 slurm.prefix-filter-matches";
    let too_much = "wrongly-rejected lost-payload 2 slurm.only-matches";
    let applied = "wrongly-accepted malformed 2 slurm.prefix";
    let invented = "wrong-payload false-payload 2";
    for (came_out, has_refused, has_filtered_canary, of_valid, of_bad) in [
        ("bc", false, false, "pass 2", applied),
        ("ab", false, false, not_applied, "pass 2"),
        ("", true, false, not_applied, "pass 2"),
        ("b", false, false, not_applied, applied),
        ("abc", false, false, "wrongly-accepted unauthorized 2 slurm.prefix-filter-matches", applied),
        ("c", false, false, too_much, too_much),
        ("", false, true, too_much, too_much),
        ("ab", false, true, too_much, too_much),
        ("bcx", false, false, invented, invented),
    ] {
        let mut observation = gave(&["a", came_out]);
        observation.steps[1].has_refused_slurm = has_refused;
        observation.steps[1].has_filtered_canary = has_filtered_canary;
        assert_eq!(of_scenario(&valid, observation.clone()), of_valid, "{came_out}");
        assert_eq!(of_scenario(&bad, observation), of_bad, "{came_out}");
    }
}
