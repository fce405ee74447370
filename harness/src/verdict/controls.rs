//! Takes back the verdicts that prove nothing, since the validator did not pass their controls.

use std::collections::HashMap;

use spec::index::Verdict;

use super::case_result::{CaseResult, Observed, Outcome};
use crate::play::Untested;

/// `controls` has one entry for each result.
pub fn require_controls<'a>(results: &mut [CaseResult], controls: impl Iterator<Item = Option<&'a String>>) {
    let positions: HashMap<&str, usize> = results.iter().map(|result| result.case.as_str()).zip(0..).collect();
    let with_position = |control: &'a String| (control, positions.get(control.as_str()).copied());
    let controls: Vec<Option<(&String, Option<usize>)>> = controls.map(|control| control.map(with_position)).collect();
    // A control may have one of its own.
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (index, control) in controls.iter().enumerate() {
            let Some((id, position)) = *control else { continue };
            let control = position.map(|position| &results[position]);
            if !control.is_some_and(holds) && rests_on(&results[index], control) {
                take_back(&mut results[index], id);
                has_changed = true;
            }
        }
    }
}

fn holds(control: &CaseResult) -> bool {
    // A validator need not use deltas, and the scenarios of broken ones rest on its doing so.
    let is_chosen =
        (control.outcome, control.observed) == (Outcome::Allowed, Observed::Accepted) && control.step.is_some();
    let has_right_payloads = control.is_of_protocol && control.observed == Observed::Accepted;
    matches!(control.outcome, Outcome::Pass | Outcome::Collateral) || is_chosen || has_right_payloads
}

fn rests_on(result: &CaseResult, control: Option<&CaseResult>) -> bool {
    match result.outcome {
        _ if result.others_lost && result.outcome.fails() || result.has_reached_cap => false,
        // A cache need not have the version of RTR that a scenario is in.
        _ if control.is_some_and(|control| control.expected == Verdict::Either) && result.is_of_protocol => true,
        // A validator that uses no deltas, or does not reject the control's, never gets to where the fault is.
        Outcome::WronglyAccepted => {
            control.is_some_and(|control| control.step.is_some() && control.expected != Verdict::Accept)
        }
        // A payload from a broken object is a fact whatever became of the control. Only a rejection needs it.
        _ if result.observed == Observed::Accepted => false,
        Outcome::Pass | Outcome::Allowed | Outcome::Collateral | Outcome::Unobservable | Outcome::WronglyRejected => {
            true
        }
        _ => false,
    }
}

fn take_back(result: &mut CaseResult, control: &str) {
    *result = result.clone().untested(Untested::ControlFailed, Some(Untested::of_control(control)));
    if result.step.take().is_some() {
        (result.advice, result.against, result.payloads) = (None, None, None);
    }
}
