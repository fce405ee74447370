//! Spares a validator the cases of the types that it lacks, apart from a few that show whether those do it harm.

use std::collections::HashSet;

use anyhow::Result;
use spec::ObjectType;
use spec::index::{SiblingFate, Verdict};

use super::trace::Observations;
use crate::cases::{Entry, catalogue};
use crate::play::Plays;

/// Up to this many cases of a type are all published: they cost nothing, and somebody has chosen them.
const FEW: usize = 16;

/// A type that does harm is published whole after all.
pub fn spare<'a>(plays: &Plays<'a>, observe: &dyn Fn(Vec<Entry<'a>>) -> Result<Observations>) -> Result<Observations> {
    let cases = || plays.corpus.cases.iter().copied().map(Entry::Case);
    let of_type = |object_type: ObjectType| Vec::from_iter(cases().filter(|case| case.object_type() == object_type));
    let mut spared: Vec<ObjectType> = ObjectType::ALL.into();
    spared.retain(|&one| !plays.corpus.is_large() && plays.validator.lacks(one) && of_type(one).len() > FEW);
    let sample: HashSet<&str> = spared.iter().flat_map(|&one| sample(plays, &of_type(one))).collect();
    let fault = |case: &Entry<'_>| catalogue::recipe(case.id()).map(|recipe| recipe.fault());
    loop {
        let is_given = |case: &Entry<'a>| !spared.contains(&case.object_type()) || sample.contains(case.id());
        let seen = observe(cases().filter(is_given).collect())?;
        let mut harmful: Vec<Entry<'a>> = cases().filter(|&case| does_harm(plays, case, &seen)).collect();
        // It may read the wrapper of any file before it looks at the type.
        let faults: HashSet<&str> = harmful.iter().filter_map(fault).collect();
        let twins = cases().filter(|case| !is_given(case) && fault(case).is_some_and(|fault| faults.contains(fault)));
        let mut of_twins = observe(twins.collect())?;
        harmful.extend(cases().filter(|&case| does_harm(plays, case, &of_twins)));
        let is_harmless = |spared: &ObjectType| harmful.iter().all(|case| case.object_type() != *spared);
        if spared.iter().all(is_harmless) {
            of_twins.records.clear();
            return Ok(seen.and(of_twins));
        }
        spared.retain(is_harmless);
    }
}

/// What can matter about a file that is never decoded: that it is there, and its size. And one of each verdict, in case
/// it is decoded.
fn sample<'a>(plays: &Plays<'_>, cases: &[Entry<'a>]) -> Vec<&'a str> {
    let size = |case: Entry<'_>| Some(plays.corpus.file(case.case()?.files.first()?).metadata().ok()?.len());
    let sizes: Vec<(u64, &str)> = cases.iter().filter_map(|&case| Some((size(case)?, case.id()))).collect();
    let plainest = [Verdict::Accept, Verdict::Either, Verdict::Reject].into_iter().filter_map(|verdict| {
        let alike = cases.iter().filter(|case| case.verdict(plays.conditions.profile) == Some(verdict));
        Some(alike.min_by_key(|case| case.plainness(plays.conditions.profile))?.id())
    });
    [sizes.iter().min(), sizes.iter().max()].into_iter().flatten().map(|&(_, id)| id).chain(plainest).collect()
}

fn does_harm(Plays { validator, conditions, .. }: &Plays<'_>, entry: Entry<'_>, seen: &Observations) -> bool {
    let Some((case, record)) = entry.case().zip(seen.records.get(entry.id())) else { return false };
    let may_be_kept =
        case.expect.get(&conditions.profile).is_some_and(|expected| expected.sibling != SiblingFate::Lost);
    let is_shown = case.sibling.is_some() && validator.knows(ObjectType::Roa);
    let is_gone = record.steps.iter().any(|seen| seen.sibling_facts.is_empty());
    record.incident.is_some() || validator.lacks(case.object_type) && may_be_kept && is_shown && is_gone
}
