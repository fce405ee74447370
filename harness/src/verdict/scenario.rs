//! Compares the steps of a scenario with what each permits.

use std::collections::BTreeSet;

use spec::index::Verdict;
use spec::scenario::{Possibility, Scenario, Step};
use spec::{Fact, Payloads};

use super::extent::{self, Extent};
use super::judge::{blame_for_others, without_fillers};
use super::results::{CaseResult, Observed, Outcome};
use crate::observe::{Answer, Observation, Performance};

/// With no performance, the validator lacks the type.
pub fn judge(scenario: &Scenario, performance: Option<&Performance>) -> CaseResult {
    let clauses = if scenario.violates.is_empty() { &scenario.exercises } else { &scenario.violates };
    let blank = CaseResult::unsupported(&scenario.id, scenario.verdict, clauses);
    let Some(performance) = performance else { return blank };
    let mut chosen: Option<(u8, CaseResult)> = None;
    for (index, (step, seen)) in scenario.steps.iter().zip(&performance.steps).enumerate() {
        let (payloads, diagnostics) = (Some(seen.facts.iter().cloned().collect()), seen.diagnostics.clone());
        let at_step = CaseResult { step: Some(index + 1), payloads, diagnostics, ..blank.clone() };
        let mut result = match (&seen.answer, matching(&step.permitted, seen)) {
            (Answer::Crash(how), _) => ended(at_step, Outcome::Crash, how),
            (Answer::Timeout, _) => ended(at_step, Outcome::Timeout, "did not finish in time"),
            (_, Some(permitted)) => allowed(at_step, scenario, step, permitted),
            (_, None) => failed(at_step, scenario, index, seen),
        };
        if seen.costs_others {
            result.others_lost = true;
            blame_for_others(&mut result);
        }
        if result.outcome.fails() {
            return result;
        }
        // The step that the scenario is about is the last one with a choice, or with a result to avoid.
        let has_fault = step.forbidden.iter().any(|result| result.accepts);
        let weight = if result.advice.is_some() { 2 } else { u8::from(step.permitted.len() > 1 || has_fault) };
        if chosen.as_ref().is_none_or(|&(heaviest, _)| weight >= heaviest) {
            chosen = Some((weight, result));
        }
    }
    match chosen {
        Some((_, result)) if performance.gap.is_none() => result,
        _ => CaseResult { detail: performance.gap.clone(), ..blank },
    }
}

fn matching<'a>(results: &'a [Possibility], seen: &Observation) -> Option<&'a Possibility> {
    let facts = without_fillers(seen.facts.clone());
    results.iter().find(|result| seen.unreadable.is_empty() && without_fillers(result.payloads.facts()) == facts)
}

fn ended(result: CaseResult, outcome: Outcome, how: &str) -> CaseResult {
    CaseResult { outcome, payloads: None, detail: Some(format!("the validator {how}")), ..result }
}

fn allowed(result: CaseResult, scenario: &Scenario, step: &Step, permitted: &Possibility) -> CaseResult {
    let has_choice = step.permitted.len() > 1;
    CaseResult {
        observed: if permitted.accepts { Observed::Accepted } else { Observed::Rejected },
        outcome: if scenario.verdict == Verdict::Either { Outcome::Allowed } else { Outcome::Pass },
        advice: permitted.against.clone(),
        detail: has_choice.then(|| format!("it gave {}", permitted.meaning)),
        payloads: result.payloads.filter(|_| has_choice),
        ..result
    }
}

fn failed(result: CaseResult, scenario: &Scenario, index: usize, seen: &Observation) -> CaseResult {
    let step = &scenario.steps[index];
    let all = |step: &'_ Step| -> Vec<Fact> {
        step.permitted.iter().chain(&step.forbidden).flat_map(|result| result.payloads.facts()).collect()
    };
    let stated: BTreeSet<Fact> = scenario.steps[..=index].iter().flat_map(all).collect();
    let facts = without_fillers(seen.facts.clone());
    let is_within = |results: &[Possibility]| results.iter().any(|result| facts.is_subset(&result.payloads.facts()));
    let has_more_than_due = step.permitted.iter().any(|result| facts.is_superset(&result.payloads.facts()));
    let earlier = scenario.steps[..index].iter().rposition(|step| matching(&step.permitted, seen).is_some());
    let shown = || spec::text::printable(&Payloads::from_iter(facts.clone()).to_string()).into_owned();
    let permitted: BTreeSet<Fact> = step.permitted.iter().flat_map(|result| result.payloads.facts()).collect();
    let excess = &facts - &permitted;
    let partly_forbidden = step.forbidden.iter().find(|result| !excess.is_disjoint(&result.payloads.facts()));
    let (outcome, against, what, extent) = match matching(&step.forbidden, seen) {
        Some(Possibility { against: None, accepts: false, meaning, .. }) => {
            (Outcome::WronglyRejected, &step.duty, meaning.clone(), None)
        }
        Some(Possibility { against, meaning, .. }) => (Outcome::WronglyAccepted, against, meaning.clone(), None),
        None if !seen.unreadable.is_empty() => (
            Outcome::WrongPayload,
            &None,
            spec::text::printable(&seen.unreadable[0]).into(),
            Some(Extent::UnstatedValue),
        ),
        None if !facts.is_subset(&stated) => {
            (Outcome::WrongPayload, &None, shown(), Some(extent::against_permitted(&facts, &stated)))
        }
        None if facts.is_empty() => (Outcome::WronglyRejected, &step.duty, "nothing".into(), None),
        None if is_within(&step.permitted) => (Outcome::WronglyRejected, &step.duty, format!("only {}", shown()), None),
        None => match earlier {
            Some(earlier) if !has_more_than_due => {
                (Outcome::WronglyRejected, &step.duty, format!("the payloads of step {}", earlier + 1), None)
            }
            _ => match partly_forbidden {
                Some(Possibility { against, meaning, .. }) => {
                    (Outcome::WronglyAccepted, against, format!("a mixture with some of {meaning}"), None)
                }
                None => (Outcome::WronglyAccepted, &step.duty, "payloads that have ended".into(), None),
            },
        },
    };
    let due = step.permitted.first().map_or("nothing", |result| &result.meaning);
    let or_none = if step.permitted.iter().skip(1).any(|result| result.payloads.is_empty()) { " or none" } else { "" };
    let when = if scenario.steps.len() > 1 { format!(" in step {}", index + 1) } else { String::new() };
    CaseResult {
        observed: if outcome == Outcome::WronglyRejected { Observed::Rejected } else { Observed::Accepted },
        outcome,
        against: against.clone(),
        extent,
        detail: Some(spec::text::printable(&format!("it gave {what}{when}, in place of {due}{or_none}")).into()),
        ..result
    }
}
