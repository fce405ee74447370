//! A validator can lose some CAs because of another CA's object, and still keep the canary. An entry is affected in this
//! way if it gives its payloads alone, and not among the others.

use std::collections::HashSet;

use anyhow::Result;

use crate::attempt::{Attempt, Batch, Observation, Runner, has_lost_payloads};
use crate::cases::Entry;
use crate::system::threads::side_by_side;

/// The number of the likeliest entries that are run alone, and the number that are sampled from the others.
const SAMPLE_SIZE: usize = 6;

/// Finds one affected entry. A validator may lose hundreds of entries for reasons of their own, so only a sample is run
/// alone, and the rest are run together.
pub fn find_affected<'a>(runner: &Runner<'a>, batch: &Batch<'a>, attempt: &Attempt<'a>) -> Result<Option<Entry<'a>>> {
    let lost = lost_entries(runner, attempt);
    // To publish a part of a large corpus takes long.
    let is_large = runner.corpus.is_large();
    let size = if is_large { 1 } else { SAMPLE_SIZE };
    let (likeliest, others) = lost.split_at(size.min(lost.len()));
    let mut sample = likeliest.to_vec();
    sample.extend(others.iter().step_by(lost.len().div_ceil(size).max(1)));
    if sample.len() < lost.len() {
        let fewer = if is_large { lost.clone() } else { with_same_cas(batch, &lost) };
        sample.extend(first_recovered(runner, batch, &lost, &fewer)?);
    }
    let try_alone = |entry: Entry<'a>| first_recovered(runner, batch, &[entry], &with_same_cas(batch, &[entry]));
    for recovered in side_by_side(sample, runner.runs_at_once, try_alone) {
        if let Some(entry) = recovered? {
            return Ok(Some(entry));
        }
    }
    Ok(None)
}

/// The likeliest to be affected come first: those that gave nothing at all, and of which the log says nothing.
fn lost_entries<'a>(runner: &Runner<'a>, attempt: &Attempt<'a>) -> Vec<Entry<'a>> {
    let mut lost = Vec::from_iter(attempt.observations.iter().filter(|(entry, seen)| has_lost(runner, *entry, seen)));
    // Another entry would be blamed for what happens to such a one by chance.
    lost.retain(|(entry, _)| runner.validator.why_varies(entry.id()).is_none());
    lost.sort_by_key(|(_, seen)| seen.steps.last().map(|step| (!step.is_silent(), !step.diagnostics.is_empty())));
    lost.into_iter().map(|&(entry, _)| entry).collect()
}

fn has_lost(runner: &Runner<'_>, entry: Entry<'_>, seen: &Observation) -> bool {
    has_lost_payloads(runner.validator, runner.conditions.profile, entry, seen)
}

/// Random cases share their CA, and what one of them costs another there is no harm to other CAs.
fn with_same_cas<'a>(batch: &Batch<'a>, chosen: &[Entry<'a>]) -> Vec<Entry<'a>> {
    let issuers: HashSet<&str> = chosen.iter().map(|entry| entry.issuer()).collect();
    batch.entries.iter().copied().filter(|entry| issuers.contains(entry.issuer())).collect()
}

/// The first of the lost entries that gives its payloads in an attempt at fewer entries.
fn first_recovered<'a>(
    runner: &Runner<'a>,
    batch: &Batch<'a>,
    lost: &[Entry<'a>],
    fewer: &[Entry<'a>],
) -> Result<Option<Entry<'a>>> {
    if fewer.len() == batch.entries.len() {
        return Ok(None);
    }
    let attempt = runner.attempt(batch, fewer)?;
    if attempt.failure.is_some() {
        return Ok(None);
    }
    let kept = attempt.observations.iter().filter(|(entry, seen)| !has_lost(runner, *entry, seen));
    let kept: HashSet<&str> = kept.map(|(entry, _)| entry.id()).collect();
    Ok(lost.iter().copied().find(|entry| kept.contains(entry.id())))
}
