//! The judge's rules, in their order.

use spec::index::{Subject, Verdict};
use spec::scenario::Step;
use spec::{Profile, clauses};

use super::blame::apply_blame;
use super::control::{Control, apply_control};
use super::evidence::Evidence;
use super::expected::Expected;
use super::reach;
use super::severity::severity_of;
use super::step::judge_step;
use super::unrepeated::sightings;
use crate::attempt::{Gap, Observation, Symptom};
use crate::verdict::results::{CaseResult, Cost, Observed, Outcome, Untested};

/// `control` is `None` for a case that names no control.
pub fn judge(
    expected: Expected<'_>,
    evidence: Evidence<'_>,
    control: Option<Control<'_>>,
    profile: Profile,
) -> CaseResult {
    let observation = evidence.observation;

    // 1. Compare what came out at each step with what is permitted.
    let mut result = judge_steps(expected, evidence, profile);

    // 2. A validator need not have the case's type. But no type excuses a payload that no object states.
    let has_invented = observation.blame.as_ref().is_some_and(|blame| blame.failure.symptom == Symptom::Unmarked);
    if !evidence.build.has_type && !has_invented {
        result = of_lacking_type(expected, result, observation.blame.is_some());
    }

    // 3. A crash, a hang or harm to other CAs outweighs the case's own payloads.
    if let Some(blame) = &observation.blame {
        result = apply_blame(expected, blame, result);
    }

    // 4. A rejection proves nothing if the validator does not pass the control.
    if let Some(control) = control {
        result = apply_control(control, result);
    }

    // The outcome is now settled. The rest only describes it.
    result.sanitizer = evidence.sanitizer.to_vec();
    result.seen_once = sightings(evidence.unrepeated, profile);
    if result.outcome.fails() && evidence.build.has_rtr_server {
        result.is_of_rtr_server = is_of_rtr_server(&result, evidence);
    }
    result.varies = evidence.build.varies.map(String::from);
    match expected {
        Expected::Case(case, _) if result.outcome.fails() => {
            result.subject = Some(case.subject).filter(|&subject| subject != Subject::Object);
            result.withholds_no_payload = case.withholds_no_payload;
        }
        Expected::Case(..) => {}
        Expected::Scenario(scenario) => result.cost = observation.usage.map(|usage| Cost::new(scenario, usage)),
    }
    result.severity = severity_of(&result, profile);
    if !result.problems().is_empty() {
        result.description = Some(expected.entry().description().into());
    }
    result
}

/// The first step that fails decides. If none fails and all were run, the step that the scenario is about decides.
fn judge_steps(expected: Expected<'_>, evidence: Evidence<'_>, profile: Profile) -> CaseResult {
    let mut steps: Vec<CaseResult> = Vec::new();
    for index in 0..evidence.observation.steps.len() {
        let result = judge_step(expected, index, evidence, profile);
        if result.outcome.fails() {
            return result;
        }
        steps.push(result);
    }
    if let Some(gap) = &evidence.observation.gap {
        return of_gap(expected, gap);
    }
    if let Some(reason) = first_missed(expected, evidence.observation) {
        return CaseResult { untested: Some(Untested::NotReached), detail: Some(reason), ..expected.blank_result() };
    }
    if evidence.observation.was_asked_late && is_plain_valid_scenario(expected) {
        let detail = "it requested the notification file of a valid CA only in its second run, instead of the first. \
                      That CA shares its rsync module with the trust anchor";
        // The payloads came in the end, so the scenarios that have this as their control still count.
        return CaseResult { observed: Observed::Accepted, ..not_fetched_at_first(expected, detail) };
    }
    let as0_ignored = steps.iter().any(|step| step.as0_ignored);
    match main_step(expected, &steps) {
        Some(index) => CaseResult { as0_ignored, ..steps.swap_remove(index) },
        // The validator failed in the first step, so the blame decides.
        None => expected.blank_result(),
    }
}

fn first_missed(expected: Expected<'_>, observation: &Observation) -> Option<String> {
    let Expected::Scenario(scenario) = expected else { return None };
    scenario.steps.iter().zip(&observation.steps).find_map(|(step, seen)| reach::missed(step, seen))
}

/// The last step with advice, or else the last with a choice or a result to avoid, or else the last of all.
fn main_step(expected: Expected<'_>, steps: &[CaseResult]) -> Option<usize> {
    if let Some(index) = steps.iter().rposition(|step| step.advice.is_some()) {
        return Some(index);
    }
    if let Expected::Scenario(scenario) = expected
        && let Some(index) = scenario.steps[..steps.len()].iter().rposition(has_choice_or_trap)
    {
        return Some(index);
    }
    steps.len().checked_sub(1)
}

fn has_choice_or_trap(step: &Step) -> bool {
    step.permitted.len() > 1
        || step.exchanges.iter().any(|exchange| exchange.permitted.len() > 1)
        || step.forbidden.iter().any(|wrong| wrong.accepts)
}

/// The result of a case of which some step was not run, or not fetched.
fn of_gap(expected: Expected<'_>, gap: &Gap) -> CaseResult {
    let blank = expected.blank_result();
    let (untested, detail, diagnostics) = match gap {
        Gap::NotOffered(reason) => (Untested::NotOffered, reason.to_string(), Vec::new()),
        Gap::NotAnswered => {
            let detail = "the answers file has no answer, which is fine for what the library does not check";
            (Untested::NotAnswered, detail.into(), Vec::new())
        }
        Gap::DistrustsTls { last_words } => {
            let detail = "it does not trust the TLS certificate of the test repository";
            (Untested::NotOffered, detail.into(), last_words.clone())
        }
        // A validator may wait before it fetches again. But with an empty cache it has to fetch a valid repository.
        Gap::NotFetched { step: 0, last_words, .. } if is_plain_valid_scenario(expected) => {
            let detail = "it did not request the notification file of a valid CA; if it does so only in its second \
                          run, set `runs_twice_at_first` in its adapter, so that the other RRDP cases can be tested";
            return CaseResult { diagnostics: last_words.clone(), ..not_fetched_at_first(expected, detail) };
        }
        Gap::NotFetched { step, without_case, last_words } => {
            let even = if *without_case { ", even with only a valid CA published" } else { "" };
            (Untested::NotFetched, format!("it fetched nothing in step {}{even}", step + 1), last_words.clone())
        }
    };
    CaseResult { outcome: Outcome::Unsupported, untested: Some(untested), detail: Some(detail), diagnostics, ..blank }
}

fn not_fetched_at_first(expected: Expected<'_>, detail: &str) -> CaseResult {
    CaseResult {
        outcome: Outcome::WronglyRejected,
        observed: Observed::Rejected,
        step: Some(1),
        against: Some(clauses::rrdp::FETCHED.id.into()),
        detail: Some(detail.into()),
        ..expected.blank_result()
    }
}

/// Whether the fault is in the second program that serves the validator's output over RTR.
fn is_of_rtr_server(result: &CaseResult, evidence: Evidence<'_>) -> bool {
    let observation = evidence.observation;
    let broken = result.against.as_deref().and_then(clauses::find);
    if result.is_of_protocol {
        return broken.is_some_and(|clause| clause.module() == "rtr");
    }
    if let Some(blame) = &observation.blame {
        return blame.failure.is_of_rtr_server;
    }
    if evidence.build.has_slurm_in_rtr_server {
        return true;
    }
    let seen = observation.steps.get(result.step.unwrap_or(1) - 1);
    // What the validator has wrongly accepted is its own fault, whatever the server then made of it.
    result.outcome != Outcome::WronglyAccepted && seen.is_some_and(|seen| seen.is_changed_by_rtr_server)
}

/// Such a scenario is the control of the others, and so bears the finding for all.
fn is_plain_valid_scenario(expected: Expected<'_>) -> bool {
    matches!(expected, Expected::Scenario(scenario) if scenario.verdict == Verdict::Accept && scenario.control.is_none())
}

/// Only the harm that the case has done to other objects is kept.
fn of_lacking_type(expected: Expected<'_>, own: CaseResult, is_blamed: bool) -> CaseResult {
    // That a validator skips a type that it lacks is no news, so its log is of use only where there was harm.
    let diagnostics = if own.sibling_lost || is_blamed { own.diagnostics } else { Vec::new() };
    CaseResult {
        outcome: Outcome::Unsupported,
        untested: Some(Untested::LacksType),
        sibling_lost: own.sibling_lost,
        diagnostics,
        ..expected.blank_result()
    }
}
