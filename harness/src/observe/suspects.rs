//! Saves the bisection of a large batch, where the adapter knows which entries have crashed or hung some build.
//!
//! Each of these suspects is run alone first. Those that fail are confirmed while the others run together. Nothing else
//! differs, so a suspicion changes no result, whether it is right or wrong.

use anyhow::Result;

use super::batch::{observe_batch, probe_whole};
use super::observations::Gathered;
use crate::attempt::{Attempt, Batch, Runner};
use crate::bisect::{Probe, short_limit};
use crate::cases::Entry;
use crate::system::threads::{both, side_by_side};

pub fn observe_suspects_first<'a>(runner: &Runner<'a>, batch: &Batch<'a>) -> Result<Gathered<'a>> {
    let failed = failing_suspects(runner, batch)?;
    let suspects: Vec<Entry<'a>> = failed.iter().map(|(suspect, _)| *suspect).collect();
    // To see a hang again takes the whole time limit, so the other entries do not wait for it.
    let confirm = |(suspect, probe): (Entry<'a>, _)| observe_batch(runner, Batch::new(vec![suspect]), Some(probe));
    let (of_others, of_suspects) = both(
        || observe_batch(runner, without(batch, &suspects), None),
        || side_by_side(failed, runner.runs_at_once, confirm),
    );

    let mut all = Gathered::default();
    let mut blamed: Vec<Entry<'a>> = Vec::new();
    for (&suspect, gathered) in suspects.iter().zip(of_suspects) {
        let gathered = gathered?;
        if gathered.observations[suspect.id()].blame.is_some() {
            blamed.push(suspect);
            all.append(gathered);
        } else {
            all.unrepeated.extend(gathered.unrepeated);
        }
    }
    let of_others = of_others?;
    if blamed.len() == suspects.len() {
        all.append(of_others);
    } else {
        // A suspect that is cleared may still do harm together with others, so it must be run with them.
        all.unrepeated.extend(of_others.unrepeated);
        all.append(observe_batch(runner, without(batch, &blamed), None)?);
    }
    Ok(all)
}

/// The suspects that fail alone under a short time limit, each with that attempt.
fn failing_suspects<'a>(runner: &Runner<'a>, batch: &Batch<'a>) -> Result<Vec<(Entry<'a>, Probe<Attempt<'a>>)>> {
    let suspects = batch.entries.iter().copied().filter(|entry| runner.validator.suspects(entry.id()));
    let limit = short_limit(runner.validator.usual_time(), 1).min(runner.time_limit(batch, 1));
    let try_alone = |suspect: Entry<'a>| Ok((suspect, probe_whole(runner, &Batch::new(vec![suspect]), limit)?));
    let mut tried: Vec<(Entry<'a>, Probe<Attempt<'a>>)> =
        side_by_side(suspects, runner.runs_at_once, try_alone).into_iter().collect::<Result<_>>()?;
    tried.retain(|(_, probe)| probe.symptom.is_some());
    Ok(tried)
}

fn without<'a>(batch: &Batch<'a>, left_out: &[Entry<'a>]) -> Batch<'a> {
    let mut rest = batch.clone();
    rest.entries.retain(|entry| left_out.iter().all(|other| other.id() != entry.id()));
    rest
}
