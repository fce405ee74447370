//! Says what is wrong with payloads that are none of the permitted ones.

use std::collections::BTreeSet;

use spec::index::{Case, Expectation, SiblingFate, Subject, Verdict};
use spec::scenario::{Possibility, Scenario, Step};
use spec::{Fact, Payloads};

use super::came_out::CameOut;
use super::extent;
use crate::verdict::results::{CaseResult, Extent, Observed, Outcome};

/// A detail names so many payloads and counts the others. The result's `payloads` and `due` have them all.
const PAYLOADS_NAMED: usize = 2;

pub fn in_case(case: &Case, due: &Expectation, came_out: &CameOut<'_>, blank: CaseResult) -> CaseResult {
    let expected = expected_in_case(due);
    if came_out.looks_rejected(&due.if_rejected) {
        let detail = format!("it output {}; expected: {expected}", show(&came_out.facts));
        return failed(Outcome::WronglyRejected, detail, blank);
    }
    // Not even the valid objects gave anything that are published with the one under test.
    if came_out.looks_rejected(&Payloads::default()) {
        // What is due without a CA's certificate belongs to other CAs.
        let others_lost = case.subject == Subject::Ca;
        let whose = if others_lost { "another, valid CA" } else { "the valid objects next to the broken one" };
        let detail = format!("it output nothing for {whose}; expected: {}", show(&due.if_rejected.facts()));
        return failed(Outcome::WronglyRejected, detail, CaseResult { others_lost, ..blank });
    }
    let right = due.payloads.facts();
    let extra = &came_out.facts - &right;
    let missing = &right - &came_out.facts;
    let detail = if !came_out.unreadable.is_empty() {
        // An impossible value says more than any payload beside it.
        format!("it output {}; expected: {expected}", spec::text::abridge(came_out.unreadable.iter(), 1))
    } else if due.verdict == Verdict::Reject {
        format!("it output {}; expected: {expected}", show(&came_out.facts))
    } else if missing.is_empty() {
        format!("it output {} in addition to the expected payloads", show(&extra))
    } else if extra.is_empty() {
        format!("it output the expected payloads except {}", show(&missing))
    } else {
        format!("it output {}; expected instead: {}", show(&extra), show(&missing))
    };
    let outcome = if due.verdict == Verdict::Reject { Outcome::WronglyAccepted } else { Outcome::WrongPayload };
    failed(outcome, detail, blank)
}

/// A detail names few payloads. If a broken object gave one that it does not state, the detail must name that one.
pub fn naming_unstated(
    case: &Case,
    due: &Expectation,
    came_out: &CameOut<'_>,
    objects: &[Vec<u8>],
    mut result: CaseResult,
) -> CaseResult {
    if result.outcome != Outcome::WronglyAccepted || !result.extent.is_some_and(Extent::is_unstated) {
        return result;
    }
    let of_companions = due.if_rejected.facts();
    let is_unstated = |alone: &BTreeSet<Fact>| {
        extent::against_objects(case.object_type, objects, alone, &of_companions).is_some_and(Extent::is_unstated)
    };
    if let Some(unstated) = came_out.facts.iter().map(|fact| BTreeSet::from([fact.clone()])).find(is_unstated) {
        let expected = expected_in_case(due);
        result.detail =
            Some(format!("it output {}, which is not in the object; expected: {expected}", show(&unstated)));
    }
    result
}

fn expected_in_case(due: &Expectation) -> String {
    let if_accepted = if due.any_payload { "any payload".into() } else { show(&due.payloads.facts()) };
    let if_rejected = show(&due.if_rejected.facts());
    match due.verdict {
        Verdict::Accept => if_accepted,
        Verdict::Reject => if_rejected,
        Verdict::Either => format!("{if_accepted}, or {if_rejected}"),
    }
}

/// Adds what became of the valid ROA beside the object. That changes the outcome only if the object's own is right.
pub fn with_sibling(case: &Case, due: &Expectation, came_out: &CameOut<'_>, mut own: CaseResult) -> CaseResult {
    let Some(sibling) = &case.sibling else { return own };
    let facts = &came_out.seen.sibling_facts;
    own.sibling_lost = facts.is_empty() && due.sibling != SiblingFate::Lost;
    if own.outcome.fails() {
        return own;
    }
    let (outcome, detail) = match (due.sibling, facts.is_empty()) {
        // Nothing in the publication point is broken, so there is no excuse.
        (SiblingFate::Kept, true) if due.verdict == Verdict::Accept => (
            Outcome::WronglyRejected,
            format!("it output nothing for the valid ROA next to the object; expected: {}", sibling.payloads),
        ),
        (SiblingFate::Kept, true) => return CaseResult { outcome: Outcome::Collateral, ..own },
        (SiblingFate::Lost | SiblingFate::Either, true) => return own,
        (SiblingFate::Lost, false) => (
            Outcome::WronglyAccepted,
            format!("it output {} from another ROA of the same CA; expected: nothing from that CA", show(facts)),
        ),
        (SiblingFate::Kept | SiblingFate::Either, false) if *facts == sibling.payloads.facts() => return own,
        (SiblingFate::Kept | SiblingFate::Either, false) => (
            Outcome::WrongPayload,
            format!(
                "it output {} for the valid ROA next to the object; expected: {}",
                Payloads::from_iter(facts.clone()),
                sibling.payloads
            ),
        ),
    };
    CaseResult { outcome, detail: Some(detail), advice: None, ..own }
}

/// What is wrong with the payloads of one step of a scenario.
enum Wrong<'a> {
    /// What was due did not come out. The text says what came instead.
    Withheld(String),
    /// Something came out that must not, against this clause.
    Forbidden(String, &'a Option<String>),
    /// Something came out that no step has stated.
    Unstated(String, Extent),
}

pub fn in_scenario(scenario: &Scenario, index: usize, came_out: &CameOut<'_>, blank: CaseResult) -> CaseResult {
    let step = &scenario.steps[index];
    let (outcome, what, against, extent) = match what_is_wrong(&scenario.steps[..=index], step, came_out) {
        Wrong::Withheld(what) => (Outcome::WronglyRejected, what, step.duty.clone(), None),
        Wrong::Forbidden(what, against) => (Outcome::WronglyAccepted, what, against.clone(), None),
        Wrong::Unstated(what, extent) => (Outcome::WrongPayload, what, None, Some(extent)),
    };
    let when = match (scenario.steps.len(), spec::text::first_sentence(&step.description)) {
        (1, _) => String::new(),
        (_, "") => format!(" in step {}", index + 1),
        (_, description) => format!(" in step {} ({})", index + 1, spec::text::within_sentence(description)),
    };
    let detail = format!("it output {what}{when}; expected: {}", due_in_words(step));
    failed(outcome, detail, CaseResult { against, extent, ..blank })
}

/// `so_far` ends with `step`. The first rule that applies counts.
fn what_is_wrong<'a>(so_far: &[Step], step: &'a Step, came_out: &CameOut<'_>) -> Wrong<'a> {
    let facts = &came_out.facts;
    if let Some(foreseen) = step.forbidden.iter().find(|wrong| came_out.is_exactly(&wrong.payloads)) {
        let what = foreseen.meaning.clone();
        let is_refusal = !foreseen.accepts && foreseen.against.is_none();
        return if is_refusal { Wrong::Withheld(what) } else { Wrong::Forbidden(what, &foreseen.against) };
    }
    if let Some(payload) = came_out.unreadable.first() {
        return Wrong::Unstated(payload.clone(), Extent::UnstatedValue);
    }
    let stated = facts_of(so_far.iter().flat_map(|step| step.permitted.iter().chain(&step.forbidden)));
    if !facts.is_subset(&stated) {
        return Wrong::Unstated(show(facts), extent::against_permitted(facts, &stated));
    }
    if facts.is_empty() {
        return Wrong::Withheld("nothing".into());
    }
    if let Some(due) = step.permitted.iter().map(|due| due.payloads.facts()).find(|due| facts.is_subset(due)) {
        return Wrong::Withheld(format!("everything except {}", show(&(&due - facts))));
    }
    let has_more_than_due = step.permitted.iter().any(|due| facts.is_superset(&due.payloads.facts()));
    let was_due_in = |earlier: &Step| earlier.permitted.iter().any(|due| came_out.is_exactly(&due.payloads));
    if !has_more_than_due && let Some(earlier) = so_far[..so_far.len() - 1].iter().rposition(was_due_in) {
        return Wrong::Withheld(format!("the payloads of step {}", earlier + 1));
    }
    let excess = facts - &facts_of(&step.permitted);
    match step.forbidden.iter().find(|wrong| !excess.is_disjoint(&wrong.payloads.facts())) {
        Some(wrong) => Wrong::Forbidden(format!("a mix that includes some of {}", wrong.meaning), &wrong.against),
        None => Wrong::Forbidden("payloads that are no longer valid".into(), &step.duty),
    }
}

fn due_in_words(step: &Step) -> String {
    let Some(preferred) = step.permitted.first().filter(|due| !due.payloads.is_empty()) else {
        return "nothing".into();
    };
    let may_be_none = step.permitted.iter().any(|due| due.payloads.is_empty());
    format!("{}{}", preferred.meaning, if may_be_none { ", or nothing" } else { "" })
}

pub fn facts_of<'a>(possibilities: impl IntoIterator<Item = &'a Possibility>) -> BTreeSet<Fact> {
    possibilities.into_iter().flat_map(|possibility| possibility.payloads.facts()).collect()
}

pub fn failed(outcome: Outcome, detail: String, blank: CaseResult) -> CaseResult {
    let observed = if outcome == Outcome::WronglyRejected { Observed::Rejected } else { Observed::Accepted };
    CaseResult { outcome, observed, detail: Some(detail), ..blank }
}

pub fn show(facts: &BTreeSet<Fact>) -> String {
    format!("{:.PAYLOADS_NAMED$}", facts.iter().cloned().collect::<Payloads>())
}
