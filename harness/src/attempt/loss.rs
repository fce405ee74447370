//! Tells whether an entry may have lost payloads to its neighbours. That only decides what is run again.

use spec::index::{Case, SiblingFate, Verdict};
use spec::scenario::Scenario;
use spec::{ObjectType, Profile};

use super::observation::{Observation, StepObservation};
use crate::cases::Entry;
use crate::validator::Validator;

/// Whether something is missing that a correct validator would give, with nothing else in its place.
pub fn has_lost_payloads(validator: &Validator, profile: Profile, entry: Entry<'_>, seen: &Observation) -> bool {
    if seen.gap.is_some() {
        return true;
    }
    match entry {
        Entry::Case(case) => seen.steps.iter().any(|step| is_lost_in_case(validator, profile, case, step)),
        Entry::Scenario(scenario) => (0..seen.steps.len()).any(|step| is_lost_in_step(scenario, &seen.steps, step)),
    }
}

fn is_lost_in_case(validator: &Validator, profile: Profile, case: &Case, seen: &StepObservation) -> bool {
    let Some(due) = case.expect.get(&profile) else { return false };
    let needs_sibling = case.sibling.is_some() && due.sibling == SiblingFate::Kept && validator.knows(ObjectType::Roa);
    let needs_own = due.verdict == Verdict::Accept && !due.payloads.is_empty() && validator.knows(case.object_type);
    (needs_sibling && seen.sibling_facts.is_empty()) || (needs_own && seen.facts.is_empty())
}

fn is_lost_in_step(scenario: &Scenario, seen: &[StepObservation], step: usize) -> bool {
    let facts = &seen[step].facts;
    let permitted = || scenario.steps[step].permitted.iter().map(|result| result.payloads.facts());
    if permitted().any(|due| facts.is_superset(&due)) {
        return false;
    }
    let is_as_before = step > 0 && seen[step - 1].facts == *facts;
    is_as_before || permitted().any(|due| facts.is_subset(&due))
}
