//! Says what is wrong with payloads that are none of the permitted ones.

use std::collections::BTreeSet;

use spec::index::{Case, Expectation, SiblingFate, Subject, Verdict};
use spec::scenario::{Possibility, Scenario};
use spec::{Fact, Payloads};

use super::case_result::{CaseResult, Observed, Outcome};
use super::extent::{self, Extent};
use crate::cases::{Corpus, catalogue};
use crate::play::Observation;

/// Whether just these came out.
type Is<'a> = &'a dyn Fn(&Payloads) -> bool;

fn failed(outcome: Outcome, detail: Option<String>, blank: CaseResult) -> CaseResult {
    let observed = if outcome == Outcome::WronglyRejected { Observed::Rejected } else { Observed::Accepted };
    CaseResult { observed, outcome, detail, ..blank }
}

fn show(facts: &BTreeSet<Fact>) -> String {
    facts.iter().cloned().collect::<Payloads>().to_string()
}

pub fn in_case(case: &Case, due: &Expectation, seen: &Observation, is: Is<'_>, blank: CaseResult) -> CaseResult {
    let readable = (!seen.facts.is_empty()).then(|| show(&seen.facts));
    let came_out = Vec::from_iter(readable.into_iter().chain(seen.unreadable.iter().take(3).cloned())).join(", ");
    let (outcome, detail) = match due.verdict {
        _ if seen.is_accepted == Some(true) => (Outcome::WronglyAccepted, None),
        _ if seen.is_accepted == Some(false) || is(&due.if_rejected) => (Outcome::WronglyRejected, None),
        // What is due without a CA's certificate belongs to other CAs.
        _ if is(&Payloads::default())
            && catalogue::recipe(&case.id).is_some_and(|own| own.subject() == Subject::Ca) =>
        {
            let detail = format!("another CA gave nothing beside it, in place of {}", due.if_rejected);
            return failed(Outcome::WronglyRejected, Some(detail), CaseResult { others_lost: true, ..blank });
        }
        _ if is(&Payloads::default()) => (
            Outcome::WronglyRejected,
            Some(format!("the valid objects beside it gave nothing, in place of {}", due.if_rejected)),
        ),
        Verdict::Reject => (Outcome::WronglyAccepted, Some(format!("it gave {came_out}"))),
        _ => (Outcome::WrongPayload, Some(format!("it gave {came_out}, in place of {}", due.payloads))),
    };
    failed(outcome, detail, blank)
}

/// It counts only where the object's own result is right.
pub fn in_sibling(case: &Case, due: &Expectation, seen: &Observation, own: CaseResult) -> CaseResult {
    let (Some(sibling), facts, false) = (&case.sibling, &seen.sibling_facts, own.outcome.fails()) else { return own };
    let (outcome, detail) = match (due.sibling, facts.is_empty()) {
        (SiblingFate::Kept, true) => return CaseResult { outcome: Outcome::Collateral, ..own },
        (SiblingFate::Lost, false) => {
            (Outcome::WronglyAccepted, format!("the sibling must be lost too, and gave {}", show(facts)))
        }
        (_, false) if *facts != sibling.payloads.facts() => {
            (Outcome::WrongPayload, format!("the sibling gave {}, in place of {}", show(facts), sibling.payloads))
        }
        _ => return own,
    };
    CaseResult { outcome, detail: Some(detail), advice: None, ..own }
}

/// Adds how the payloads of a failed case relate to its objects.
pub fn with_extent(
    corpus: &Corpus<'_>,
    case: &Case,
    due: &Expectation,
    seen: &Observation,
    mut result: CaseResult,
) -> CaseResult {
    match result.outcome {
        Outcome::WronglyAccepted => {
            let objects: Option<Vec<Vec<u8>>> =
                case.files.iter().map(|file| std::fs::read(corpus.file(file)).ok()).collect();
            let Some(objects) = objects else { return result };
            // A value that is no payload's may be just what the object states, and is then not among the facts.
            result.extent = extent::against_objects(case.object_type, &objects, &seen.facts, &due.if_rejected.facts())
                .filter(|extent| extent.is_unstated() || seen.unreadable.is_empty());
            result.signer_holds = result.is_partly_accepted().then(|| extent::signer_holds(&objects, &seen.facts));
        }
        Outcome::WrongPayload if !seen.unreadable.is_empty() => result.extent = Some(Extent::UnstatedValue),
        Outcome::WrongPayload => {
            let mut permitted = extent::permitted(due);
            permitted.extend(case.sibling.iter().flat_map(|sibling| sibling.payloads.facts()));
            let own = seen.facts.iter().filter(|_| !due.any_payload);
            result.extent =
                Some(extent::against_permitted(&own.chain(&seen.sibling_facts).cloned().collect(), &permitted));
        }
        _ => {}
    }
    result
}

pub fn in_scenario(scenario: &Scenario, index: usize, seen: &Observation, is: Is<'_>, blank: CaseResult) -> CaseResult {
    use Outcome::{WrongPayload, WronglyAccepted, WronglyRejected};
    let (step, facts) = (&scenario.steps[index], &seen.facts);
    let facts_of = |results: &[Possibility]| BTreeSet::from_iter(results.iter().flat_map(|one| one.payloads.facts()));
    let so_far = scenario.steps[..=index].iter().flat_map(|step| [&step.permitted, &step.forbidden]);
    let stated: BTreeSet<Fact> = so_far.flat_map(|results| facts_of(results)).collect();
    let is_within_due = step.permitted.iter().any(|result| facts.is_subset(&result.payloads.facts()));
    let has_more_than_due = step.permitted.iter().any(|result| facts.is_superset(&result.payloads.facts()));
    let earlier = scenario.steps[..index].iter().rposition(|step| step.permitted.iter().any(|one| is(&one.payloads)));
    let excess = facts - &facts_of(&step.permitted);
    let partly_forbidden = step.forbidden.iter().find(|result| !excess.is_disjoint(&result.payloads.facts()));
    let forbidden = step.forbidden.iter().find(|result| is(&result.payloads));
    let (outcome, against, what, extent) = match (forbidden, earlier.filter(|_| !has_more_than_due), partly_forbidden) {
        (Some(Possibility { against: None, accepts: false, meaning, .. }), ..) => {
            (WronglyRejected, &step.duty, meaning.clone(), None)
        }
        (Some(Possibility { against, meaning, .. }), ..) => (WronglyAccepted, against, meaning.clone(), None),
        _ if !seen.unreadable.is_empty() => {
            (WrongPayload, &None, seen.unreadable[0].clone(), Some(Extent::UnstatedValue))
        }
        _ if !facts.is_subset(&stated) => {
            (WrongPayload, &None, show(facts), Some(extent::against_permitted(facts, &stated)))
        }
        _ if facts.is_empty() => (WronglyRejected, &step.duty, "nothing".into(), None),
        _ if is_within_due => (WronglyRejected, &step.duty, format!("only {}", show(facts)), None),
        (_, Some(earlier), _) => (WronglyRejected, &step.duty, format!("the payloads of step {}", earlier + 1), None),
        (.., Some(some)) => (WronglyAccepted, &some.against, format!("a mixture with some of {}", some.meaning), None),
        _ => (WronglyAccepted, &step.duty, "payloads that have ended".into(), None),
    };
    let due = step.permitted.first().filter(|preferred| !preferred.payloads.is_empty());
    let may_be_none = due.is_some() && step.permitted.iter().any(|result| result.payloads.is_empty());
    let (due, or_none) = (due.map_or("nothing", |result| &result.meaning), if may_be_none { " or none" } else { "" });
    let when = if scenario.steps.len() > 1 { format!(" in step {}", index + 1) } else { String::new() };
    let detail = format!("it gave {what}{when}, in place of {due}{or_none}");
    failed(outcome, Some(detail), CaseResult { against: against.clone(), extent, ..blank })
}
