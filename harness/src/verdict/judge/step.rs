//! Compares what came out in one step with what is permitted. Only payloads decide, and never log lines.

use std::collections::BTreeSet;

use spec::index::Verdict;
use spec::{Fact, Payloads, Profile};

use super::came_out::CameOut;
use super::evidence::Evidence;
use super::expected::{Expected, Permitted};
use super::{extent, mismatch, protocol, slurm};
use crate::verdict::results::{CaseResult, Observed, Outcome};

pub fn judge_step(expected: Expected<'_>, step: usize, evidence: Evidence<'_>, profile: Profile) -> CaseResult {
    let came_out = CameOut::new(evidence.observation, step, evidence.build.prints_as0_filler);
    let permitted = expected.permitted(step);
    let blank = CaseResult {
        step: expected.step_number(step),
        diagnostics: came_out.seen.diagnostics.clone(),
        ..expected.blank_result()
    };
    if let Some(is_accepted) = came_out.seen.is_accepted
        && !came_out.seen.has_stated_payloads
    {
        return of_answer(is_accepted, &permitted, blank);
    }

    let mut result = of_payloads(expected, step, &came_out, &permitted, blank.clone());
    if came_out.ignores_as0_filler {
        let literally =
            of_payloads(expected, step, &CameOut::new(evidence.observation, step, false), &permitted, blank);
        result.as0_ignored = literally != result;
    }
    if let Expected::Case(case, due) = expected {
        if evidence.build.has_roas {
            result = mismatch::with_sibling(case, due, &came_out, result);
        }
        result = extent::with_extent(case, due, &came_out, evidence.objects, result);
        result = mismatch::naming_unstated(case, due, &came_out, evidence.objects, result);
    }

    let payloads: Payloads = came_out.facts.iter().cloned().collect();
    if result.outcome.fails() {
        return CaseResult { payloads: Some(payloads), due: due_in_any_case(&permitted), ..result };
    }
    // Where there is a choice, the payloads record it.
    if permitted.len() > 1 && result.observed != Observed::None {
        result.payloads = Some(payloads);
    }
    // The payloads are right. What the validator sent to routers and servers may still be wrong.
    let exchanges = match expected {
        Expected::Case(..) => &[][..],
        Expected::Scenario(scenario) => &scenario.steps[step].exchanges,
    };
    protocol::with_protocols(exchanges, came_out.seen, profile, result)
}

/// A library may say no more than whether it accepts the file.
fn of_answer(is_accepted: bool, permitted: &[Permitted<'_>], blank: CaseResult) -> CaseResult {
    match permitted.iter().find(|one| one.accepts == is_accepted) {
        Some(met) => of_permitted(met, permitted.len(), blank),
        None if is_accepted => {
            mismatch::failed(Outcome::WronglyAccepted, "it accepted the file; expected: rejection".into(), blank)
        }
        None => mismatch::failed(Outcome::WronglyRejected, "it rejected the file; expected: acceptance".into(), blank),
    }
}

fn of_payloads(
    expected: Expected<'_>,
    step: usize,
    came_out: &CameOut<'_>,
    permitted: &[Permitted<'_>],
    blank: CaseResult,
) -> CaseResult {
    if let Expected::Case(_, due) = expected
        && due.unobservable
        && came_out.is_exactly(&due.if_rejected)
    {
        return CaseResult { outcome: Outcome::Unobservable, ..blank };
    }
    if let Expected::Scenario(scenario) = expected
        && let Some(result) = slurm::of_whole_run(&scenario.steps[step], came_out.seen, &blank)
    {
        return result;
    }
    let is_met = |one: &&Permitted<'_>| {
        let is_equal =
            if one.accepts { came_out.is_exactly(one.payloads) } else { came_out.looks_rejected(one.payloads) };
        if one.is_any_other { !is_equal } else { is_equal }
    };
    match (permitted.iter().find(is_met), expected) {
        (Some(met), _) => of_permitted(met, permitted.len(), blank),
        (None, Expected::Case(case, due)) => mismatch::in_case(case, due, came_out, blank),
        (None, Expected::Scenario(scenario)) if !scenario.steps[step].slurm.is_empty() => {
            slurm::of_wrong_payloads(&scenario.steps[step], came_out, blank)
        }
        (None, Expected::Scenario(scenario)) => mismatch::in_scenario(scenario, step, came_out, blank),
    }
}

fn of_permitted(met: &Permitted<'_>, choices: usize, blank: CaseResult) -> CaseResult {
    CaseResult {
        outcome: if blank.expected == Verdict::Either { Outcome::Allowed } else { Outcome::Pass },
        observed: if met.accepts { Observed::Accepted } else { Observed::Rejected },
        advice: met.advice.cloned(),
        detail: if choices > 1 { met.meaning.map(|meaning| format!("it output {meaning}")) } else { None },
        ..blank
    }
}

/// The payloads that every permitted result has, if there are any.
fn due_in_any_case(permitted: &[Permitted<'_>]) -> Option<Payloads> {
    let facts_of = |one: &Permitted<'_>| if one.is_any_other { BTreeSet::new() } else { one.payloads.facts() };
    let due: BTreeSet<Fact> = permitted.iter().map(facts_of).reduce(|all, one| &all & &one)?;
    if due.is_empty() { None } else { Some(due.into_iter().collect()) }
}
