//! A control differs from its case only by the fault. If the validator does not pass it, the case may prove nothing.

use spec::index::Verdict;

use crate::verdict::results::{CaseResult, Observed, Outcome, Untested};

#[derive(Clone, Copy)]
pub struct Control<'a> {
    pub id: &'a str,
    /// `None` if the corpus lacks the control.
    pub result: Option<&'a CaseResult>,
}

pub fn apply_control(control: Control<'_>, mut result: CaseResult) -> CaseResult {
    if control.result.is_some_and(has_passed) || !rests_on(control.result, &result) {
        return result;
    }
    result.outcome = Outcome::Unsupported;
    result.untested = Some(Untested::ControlFailed);
    result.detail = Some(format!("it did not pass the control {}", control.id));
    result.is_of_protocol = false;
    // These fields of a scenario are about the step that decided, and now none has.
    if result.step.take().is_some() {
        result.advice = None;
        result.against = None;
        result.payloads = None;
    }
    result
}

/// Whether the validator did with the control's object what the cases that build on it need.
fn has_passed(control: &CaseResult) -> bool {
    let is_accepted = control.observed == Observed::Accepted;
    match control.outcome {
        Outcome::Pass | Outcome::Collateral => true,
        // A validator need not use deltas, and the scenarios of broken deltas rest on its choosing to.
        Outcome::Allowed => is_accepted && control.step.is_some(),
        // In these two, the control's own payloads were right.
        Outcome::WrongPayload => is_accepted && control.is_of_protocol,
        Outcome::WronglyRejected => is_accepted && !control.others_lost,
        Outcome::WronglyAccepted | Outcome::Crash | Outcome::Timeout | Outcome::Stopped => false,
        Outcome::Unsupported | Outcome::Unobservable => false,
    }
}

/// Whether the result means anything only if the control has passed.
fn rests_on(control: Option<&CaseResult>, result: &CaseResult) -> bool {
    if result.others_lost && result.outcome.fails() {
        return false;
    }
    match result.outcome {
        Outcome::Crash | Outcome::Timeout | Outcome::Stopped => false,
        // A cache need not have the version of RTR that a scenario uses. Its control then leaves the choice.
        Outcome::WrongPayload => {
            result.is_of_protocol && control.is_some_and(|control| control.expected == Verdict::Either)
        }
        // A payload from a broken object is a fact, whatever became of the control. But a validator that uses no
        // deltas, or does not reject its control's delta, never gets to where a scenario's fault is.
        Outcome::WronglyAccepted => {
            control.is_some_and(|control| control.step.is_some() && control.expected != Verdict::Accept)
        }
        // Only a rejection needs the control.
        Outcome::Pass | Outcome::Allowed | Outcome::Collateral | Outcome::Unobservable | Outcome::WronglyRejected => {
            result.observed != Observed::Accepted
        }
        // The control's finding says more than that nothing was fetched.
        Outcome::Unsupported => {
            result.untested == Some(Untested::NotFetched) && control.is_some_and(|control| control.outcome.fails())
        }
    }
}
