//! Compares what came out with what is expected. Verdicts come from payloads; log lines decide nothing.

use std::collections::{BTreeSet, HashMap};

use spec::index::{Case, Expectation, SiblingFate, Verdict};
use spec::{Fact, Payloads, Profile};

use crate::observe::{Answer, Observation};
use crate::validator::Validator;
use crate::verdict::results::{CaseResult, Observed, Outcome};

/// Every case must have an expectation under the profile.
pub fn judge(
    validator: &Validator,
    profile: Profile,
    cases: &[&Case],
    observations: Vec<Observation>,
) -> Vec<CaseResult> {
    let judge_one = |(case, observation): (&&Case, Observation)| {
        judge_case(case, &case.expect[&profile], observation, validator.knows(case.object_type))
    };
    let mut results: Vec<CaseResult> = cases.iter().zip(observations).map(judge_one).collect();
    let outcomes: HashMap<&str, Outcome> =
        cases.iter().zip(&results).map(|(case, result)| (case.id.as_str(), result.outcome)).collect();
    for (case, result) in cases.iter().zip(&mut results) {
        let Some(control) = &case.expect[&profile].control else { continue };
        let control_holds = matches!(outcomes.get(control.as_str()), Some(Outcome::Pass | Outcome::Collateral));
        // A payload from a broken object is a fact whatever became of the control. Only a rejection needs it.
        let needs_control = matches!(
            result.outcome,
            Outcome::Pass | Outcome::Allowed | Outcome::Collateral | Outcome::Unobservable | Outcome::WronglyRejected
        );
        if !control_holds && needs_control && result.observed != Observed::Accepted {
            (result.outcome, result.detail) =
                (Outcome::Unsupported, Some(format!("the control, {control}, did not pass")));
        }
    }
    results.sort_by(|left, right| left.case.cmp(&right.case));
    results
}

fn judge_case(case: &Case, expectation: &Expectation, observation: Observation, knows_type: bool) -> CaseResult {
    let has_sibling = case.sibling.is_some() && observation.answer == Answer::Payloads;
    let is_sibling_lost = has_sibling && observation.sibling_facts.is_empty();
    let (observed, outcome, detail) = match &observation.answer {
        Answer::Crash(how) => (Observed::None, Outcome::Crash, Some(format!("the validator {how}"))),
        Answer::Timeout => (Observed::None, Outcome::Timeout, None),
        _ if !knows_type => (Observed::None, Outcome::Unsupported, None),
        Answer::NotAsked => (
            Observed::None,
            Outcome::Unsupported,
            Some("it takes more than this adapter is given to see the fault".into()),
        ),
        &Answer::Status { is_accepted } => {
            let observed = if is_accepted { Observed::Accepted } else { Observed::Rejected };
            (observed, by_verdict(expectation.verdict, is_accepted), None)
        }
        Answer::Payloads => {
            let (observed, outcome, detail) = by_payloads(expectation, &observation);
            match by_sibling(case, expectation, &observation).filter(|_| has_sibling && !outcome.fails()) {
                Some((outcome, detail)) => (observed, outcome, detail),
                None => (observed, outcome, detail),
            }
        }
    };
    let clauses = if expectation.violates.is_empty() { &expectation.exercises } else { &expectation.violates };
    let sibling_lost = is_sibling_lost && expectation.sibling != SiblingFate::Lost;
    // That a validator skips a type that it lacks is no news.
    let is_log_of_interest = knows_type || sibling_lost || outcome.fails();
    CaseResult {
        case: case.id.clone(),
        expected: expectation.verdict,
        observed,
        outcome,
        clauses: clauses.clone(),
        sibling_lost,
        detail,
        description: None,
        diagnostics: if is_log_of_interest { observation.diagnostics } else { Vec::new() },
    }
}

fn by_verdict(expected: Verdict, is_accepted: bool) -> Outcome {
    match (expected, is_accepted) {
        (Verdict::Either, _) => Outcome::Allowed,
        (Verdict::Accept, true) | (Verdict::Reject, false) => Outcome::Pass,
        (Verdict::Accept, false) => Outcome::WronglyRejected,
        (Verdict::Reject, true) => Outcome::WronglyAccepted,
    }
}

fn by_payloads(expectation: &Expectation, observation: &Observation) -> (Observed, Outcome, Option<String>) {
    let is = |payloads: &Payloads| observation.unreadable.is_empty() && observation.facts == payloads.facts();
    let is_rejected = is(&expectation.if_rejected);
    let is_permitted = expectation.verdict != Verdict::Reject
        && (expectation.any_payload && !is_rejected
            || is(&expectation.payloads) && !expectation.any_payload
            || expectation.alternatives.iter().any(is));
    let came_out = || {
        let readable = (!observation.facts.is_empty()).then(|| show(&observation.facts));
        let all: Vec<String> = readable.into_iter().chain(observation.unreadable.iter().take(3).cloned()).collect();
        spec::text::printable(&all.join(", ")).into_owned()
    };
    match expectation.verdict {
        _ if is_rejected && expectation.unobservable => (Observed::None, Outcome::Unobservable, None),
        verdict if is_permitted => (Observed::Accepted, by_verdict(verdict, true), None),
        verdict if is_rejected => (Observed::Rejected, by_verdict(verdict, false), None),
        _ if is(&Payloads::default()) => (
            Observed::Rejected,
            Outcome::WronglyRejected,
            Some(format!("the valid objects beside it gave nothing, in place of {}", expectation.if_rejected)),
        ),
        Verdict::Reject => (Observed::Accepted, Outcome::WronglyAccepted, Some(format!("it gave {}", came_out()))),
        _ => (
            Observed::Accepted,
            Outcome::WrongPayload,
            Some(format!("it gave {}, in place of {}", came_out(), expectation.payloads)),
        ),
    }
}

fn by_sibling(case: &Case, expectation: &Expectation, observation: &Observation) -> Option<(Outcome, Option<String>)> {
    let (expected, facts) = (&case.sibling.as_ref()?.payloads, &observation.sibling_facts);
    match (expectation.sibling, facts.is_empty()) {
        (SiblingFate::Kept, true) => Some((Outcome::Collateral, None)),
        (_, true) => None,
        (SiblingFate::Lost, false) => {
            Some((Outcome::WronglyAccepted, Some(format!("the sibling must be lost too, and gave {}", show(facts)))))
        }
        (_, false) => (*facts != expected.facts()).then(|| {
            (Outcome::WrongPayload, Some(format!("the sibling gave {}, in place of {expected}", show(facts))))
        }),
    }
}

fn show(facts: &BTreeSet<Fact>) -> String {
    facts.iter().cloned().collect::<Payloads>().to_string()
}
