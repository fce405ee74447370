//! Says what is wrong with payloads that are none of the permitted ones.

use std::collections::BTreeSet;

use spec::index::{Case, Expectation, SiblingFate, Subject, Verdict};
use spec::scenario::{Possibility, Scenario, Step};
use spec::{Fact, Payloads};

use super::came_out::CameOut;
use super::extent;
use crate::verdict::results::{CaseResult, Extent, Observed, Outcome};

const UNREADABLE_SHOWN: usize = 3;

pub fn in_case(case: &Case, due: &Expectation, came_out: &CameOut<'_>, blank: CaseResult) -> CaseResult {
    if came_out.looks_rejected(&due.if_rejected) {
        return failed(Outcome::WronglyRejected, None, blank);
    }
    // Not even the valid objects gave anything that are published with the one under test.
    if came_out.looks_rejected(&Payloads::default()) {
        // What is due without a CA's certificate belongs to other CAs.
        let others_lost = case.subject == Subject::Ca;
        let who =
            if others_lost { "another CA gave nothing beside it" } else { "the valid objects beside it gave nothing" };
        let detail = format!("{who}, in place of {}", due.if_rejected);
        return failed(Outcome::WronglyRejected, Some(detail), CaseResult { others_lost, ..blank });
    }
    let mut texts: Vec<String> = Vec::new();
    if !came_out.facts.is_empty() || came_out.unreadable.is_empty() {
        texts.push(show(&came_out.facts));
    }
    texts.extend(came_out.unreadable.iter().take(UNREADABLE_SHOWN).cloned());
    let gave = format!("it gave {}", texts.join(", "));
    let right = due.payloads.facts();
    match due.verdict {
        Verdict::Reject => failed(Outcome::WronglyAccepted, Some(gave), blank),
        // A report may have room only for the start of the detail, so what is wrong comes first.
        Verdict::Accept | Verdict::Either if came_out.unreadable.is_empty() && came_out.facts.is_superset(&right) => {
            let detail = format!("it gave {}, beside the payloads that are due", show(&(&came_out.facts - &right)));
            failed(Outcome::WrongPayload, Some(detail), blank)
        }
        Verdict::Accept | Verdict::Either => {
            failed(Outcome::WrongPayload, Some(format!("{gave}, in place of {}", due.payloads)), blank)
        }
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
            format!("the valid ROA beside it gave nothing, in place of {}", sibling.payloads),
        ),
        (SiblingFate::Kept, true) => return CaseResult { outcome: Outcome::Collateral, ..own },
        (SiblingFate::Lost | SiblingFate::Either, true) => return own,
        (SiblingFate::Lost, false) => {
            (Outcome::WronglyAccepted, format!("the sibling must be lost too, and gave {}", show(facts)))
        }
        (SiblingFate::Kept | SiblingFate::Either, false) if *facts == sibling.payloads.facts() => return own,
        (SiblingFate::Kept | SiblingFate::Either, false) => {
            (Outcome::WrongPayload, format!("the sibling gave {}, in place of {}", show(facts), sibling.payloads))
        }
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
    let when = if scenario.steps.len() > 1 { format!(" in step {}", index + 1) } else { String::new() };
    let detail = format!("it gave {what}{when}, in place of {}", due_in_words(step));
    failed(outcome, Some(detail), CaseResult { against, extent, ..blank })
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
    if step.permitted.iter().any(|due| facts.is_subset(&due.payloads.facts())) {
        return Wrong::Withheld(format!("only {}", show(facts)));
    }
    let has_more_than_due = step.permitted.iter().any(|due| facts.is_superset(&due.payloads.facts()));
    let was_due_in = |earlier: &Step| earlier.permitted.iter().any(|due| came_out.is_exactly(&due.payloads));
    if !has_more_than_due && let Some(earlier) = so_far[..so_far.len() - 1].iter().rposition(was_due_in) {
        return Wrong::Withheld(format!("the payloads of step {}", earlier + 1));
    }
    let excess = facts - &facts_of(&step.permitted);
    match step.forbidden.iter().find(|wrong| !excess.is_disjoint(&wrong.payloads.facts())) {
        Some(wrong) => Wrong::Forbidden(format!("a mixture with some of {}", wrong.meaning), &wrong.against),
        None => Wrong::Forbidden("payloads that have ended".into(), &step.duty),
    }
}

fn due_in_words(step: &Step) -> String {
    let Some(preferred) = step.permitted.first().filter(|due| !due.payloads.is_empty()) else {
        return "nothing".into();
    };
    let may_be_none = step.permitted.iter().any(|due| due.payloads.is_empty());
    format!("{}{}", preferred.meaning, if may_be_none { " or none" } else { "" })
}

pub fn facts_of<'a>(possibilities: impl IntoIterator<Item = &'a Possibility>) -> BTreeSet<Fact> {
    possibilities.into_iter().flat_map(|possibility| possibility.payloads.facts()).collect()
}

pub fn failed(outcome: Outcome, detail: Option<String>, blank: CaseResult) -> CaseResult {
    let observed = if outcome == Outcome::WronglyRejected { Observed::Rejected } else { Observed::Accepted };
    CaseResult { outcome, observed, detail, ..blank }
}

pub fn show(facts: &BTreeSet<Fact>) -> String {
    facts.iter().cloned().collect::<Payloads>().to_string()
}
