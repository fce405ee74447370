//! The result of a case that bisection has blamed for a failure of the whole run. The failure has come at least twice.

use super::expected::Expected;
use crate::attempt::{Blame, Symptom};
use crate::verdict::results::{CaseResult, Extent, Observed, Outcome};

/// `own` is the result that the case's own payloads give.
pub fn apply_blame(expected: Expected<'_>, blame: &Blame, own: CaseResult) -> CaseResult {
    let failure = &blame.failure;
    // No text sets limits. So a validator fails a stress scenario at the suite's cap only if it had a lower limit.
    // Which of its adapter's limits count for which stress is in `Limits::arguments_for`. For great size, none does.
    let is_only_stopped = expected.entry().stress().is_some() && !failure.had_lower_limit;
    let result = match failure.symptom {
        // To be stopped fails nothing, so it must not hide an earlier step that failed.
        Symptom::Hang | Symptom::Cap if is_only_stopped && own.outcome.fails() => {
            CaseResult { ending: failure.termination.clone(), ..own }
        }
        Symptom::Hang | Symptom::Cap if is_only_stopped => of_bad_ending(Outcome::Stopped, expected, blame),
        Symptom::Hang => of_bad_ending(Outcome::Timeout, expected, blame),
        // For routers it is all the same whether the validator dies, exits with a failure or exhausts the machine.
        Symptom::Crash | Symptom::BadExit | Symptom::Cap => of_bad_ending(Outcome::Crash, expected, blame),
        Symptom::Loss => with_others_lost("dropped", expected, blame, own),
        Symptom::Stale => with_others_lost("did not update", expected, blame, own),
        // To refuse the whole repository is one way to reject a trust anchor, and the steps have judged that.
        Symptom::Refusal => own,
        // The steps have judged these too, unless the case has no steps that count.
        Symptom::Unmarked | Symptom::Protocol(_) if own.outcome != Outcome::Unsupported => own,
        Symptom::Unmarked => CaseResult { extent: Some(Extent::UnstatedValue), ..wrong_payload(expected, blame) },
        Symptom::Protocol(clause) => {
            CaseResult { is_of_protocol: true, against: Some(clause.id.into()), ..wrong_payload(expected, blame) }
        }
    };
    CaseResult { together_with: blame.together_with.clone(), without_case: blame.without_case, ..result }
}

fn of_bad_ending(outcome: Outcome, expected: Expected<'_>, blame: &Blame) -> CaseResult {
    let failure = &blame.failure;
    let no_limit =
        if outcome == Outcome::Stopped { "; no RFC sets a limit for this, so it is not a failure" } else { "" };
    CaseResult {
        outcome,
        ending: failure.termination.clone(),
        crash_site: failure.crash_site.clone(),
        step: expected.step_number(failure.step),
        detail: Some(format!("the validator {}{no_limit}{}", failure.description, even_without_case(blame))),
        diagnostics: failure.last_words.clone(),
        ..expected.blank_result()
    }
}

/// `harm` says what the validator did with the payloads of other CAs.
fn with_others_lost(harm: &str, expected: Expected<'_>, blame: &Blame, mut result: CaseResult) -> CaseResult {
    result.others_lost = true;
    if result.diagnostics.is_empty() {
        result.diagnostics = blame.failure.last_words.clone();
    }
    if matches!(expected, Expected::Case(_, due) if due.others_may_be_lost) {
        return result;
    }
    let loss = format!("it {harm} the valid payloads of other, unrelated CAs{}", even_without_case(blame));
    if result.outcome.fails() {
        result.detail = Some(match result.detail {
            Some(own) => format!("{loss}, and {own}"),
            None => loss,
        });
        return result;
    }
    // Valid objects gave no payload, and that is what this outcome means.
    CaseResult {
        outcome: Outcome::WronglyRejected,
        step: expected.step_number(blame.failure.step),
        detail: Some(loss),
        untested: None,
        advice: None,
        ..result
    }
}

fn wrong_payload(expected: Expected<'_>, blame: &Blame) -> CaseResult {
    CaseResult {
        outcome: Outcome::WrongPayload,
        observed: Observed::Accepted,
        step: expected.step_number(blame.failure.step),
        detail: Some(format!("it {}{}", blame.failure.description, even_without_case(blame))),
        diagnostics: blame.failure.last_words.clone(),
        ..expected.blank_result()
    }
}

fn even_without_case(blame: &Blame) -> &'static str {
    if blame.without_case { ", even with only a valid CA published" } else { "" }
}
