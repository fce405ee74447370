//! Spares a validator the cases of the types that it lacks, apart from a few that show whether those do it harm.

use std::collections::HashSet;

use anyhow::Result;
use spec::index::{Case, SiblingFate, Verdict};
use spec::{ObjectType, Profile};

use super::witness::plainness;
use super::{Answer, Conditions, Observation, Observations, bisection, suspects};
use crate::cases::{Stage, split_id};
use crate::validator::Validator;

/// Up to this many cases of a type are all published: they cost nothing, and somebody has chosen them.
const FEW: usize = 16;
/// Beyond this many cases, to publish a part of them takes longer than a validator needs to skip the rest.
const MANY: usize = 20_000;

/// A type that does harm is published whole after all. Cases that never are published are not asked about.
pub fn observe(validator: &Validator, stage: &Stage<'_>, conditions: Conditions<'_>) -> Result<Observations> {
    let of_type = |object_type| stage.cases.iter().copied().filter(move |case| case.object_type == object_type);
    let mut spared: Vec<ObjectType> = ObjectType::ALL.into();
    spared.retain(|&object_type| {
        stage.cases.len() <= MANY && validator.lacks(object_type) && of_type(object_type).count() > FEW
    });
    let probes: HashSet<&str> = (spared.iter())
        .flat_map(|&object_type| probes(stage, &of_type(object_type).collect::<Vec<&Case>>(), conditions.profile))
        .collect();
    let mut duration = std::time::Duration::ZERO;
    loop {
        let is_given = |case: &&Case| !spared.contains(&case.object_type) || probes.contains(case.id.as_str());
        let (given, withheld): (Vec<&Case>, Vec<&Case>) = stage.cases.iter().copied().partition(is_given);
        let seen = suspects::observe(validator, stage, &given, conditions)?;
        duration += seen.duration;
        let mut harmful = harmful(validator, &given, &seen, conditions.profile);

        // It may read the wrapper of any file before it looks at the type.
        let faults: HashSet<&str> = harmful.iter().map(|case| fault(case)).collect();
        let twins: Vec<&Case> = withheld.into_iter().filter(|case| faults.contains(fault(case))).collect();
        if !twins.is_empty() {
            let seen = bisection::observe(validator, stage, &twins, Conditions { tell: &|_| (), ..conditions })?;
            duration += seen.duration;
            harmful.extend(self::harmful(validator, &twins, &seen, conditions.profile));
        }

        let is_harmless = |object_type: &ObjectType| harmful.iter().all(|case| case.object_type != *object_type);
        if spared.iter().all(is_harmless) {
            let mut of_given = seen.cases.into_iter();
            let not_asked = || Observation { answer: Answer::NotAsked, ..Observation::default() };
            let cases = stage.cases.iter().map(|case| is_given(case).then(|| of_given.next()).flatten());
            let cases = cases.map(|observation| observation.unwrap_or_else(not_asked)).collect();
            return Ok(Observations { cases, notes: seen.notes, duration });
        }
        spared.retain(is_harmless);
    }
}

/// What can matter about a file that is never decoded: that it is there, and its size. And one of each verdict, in case
/// it is decoded.
fn probes<'a>(stage: &Stage<'_>, cases: &[&'a Case], profile: Profile) -> Vec<&'a str> {
    let sizes = cases.iter().filter_map(|&case| Some((stage.file(case.files.first()?).metadata().ok()?.len(), case)));
    let sizes: Vec<(u64, &Case)> = sizes.collect();
    let extremes = [sizes.iter().min_by_key(|(size, _)| size), sizes.iter().max_by_key(|(size, _)| size)];
    let plainest = [Verdict::Accept, Verdict::Either, Verdict::Reject].map(|verdict| {
        let has_verdict = |case: &&Case| case.expect.get(&profile).is_some_and(|expected| expected.verdict == verdict);
        cases.iter().copied().filter(has_verdict).min_by_key(|case| plainness(case))
    });
    let chosen = extremes.into_iter().flatten().map(|&(_, case)| case).chain(plainest.into_iter().flatten());
    chosen.map(|case| case.id.as_str()).collect()
}

fn harmful<'a>(validator: &Validator, cases: &[&'a Case], seen: &Observations, profile: Profile) -> Vec<&'a Case> {
    let costs_sibling = |case: &Case, seen: &Observation| {
        let may_be_kept = case.expect.get(&profile).is_some_and(|expected| expected.sibling != SiblingFate::Lost);
        let is_shown = case.sibling.is_some() && validator.knows(ObjectType::Roa);
        validator.lacks(case.object_type) && may_be_kept && is_shown && seen.sibling_facts.is_empty()
    };
    let does_harm = |(case, seen): &(&&Case, &Observation)| {
        seen.answer != Answer::Payloads || seen.costs_others || costs_sibling(case, seen)
    };
    cases.iter().zip(&seen.cases).filter(does_harm).map(|(&case, _)| case).collect()
}

/// The part of an id that is the same for one fault in each type.
fn fault(case: &Case) -> &str {
    let (_, name) = split_id(&case.id);
    name.trim_start_matches("legacy-")
}
