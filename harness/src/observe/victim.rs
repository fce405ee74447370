//! A validator can lose some CAs to another's object, and keep the canary. A victim gives its payloads alone.

use std::collections::HashSet;

use anyhow::Result;

use crate::cases::Entry;
use crate::play::{Batch, Played, Plays, Record, has_lost};
use crate::system::threads::side_by_side;

/// One of the entries that has lost its payloads to the others. A validator may lose hundreds for reasons of their own,
/// so a sample is played alone, the likeliest first, and the rest together.
pub fn victim<'a>(plays: &Plays<'a>, batch: &Batch<'a>, played: &Played<'a>) -> Result<Option<Entry<'a>>> {
    let has_lost = |record: &(Entry<'_>, Record)| has_lost(plays.validator, plays.conditions.profile, record);
    let mut lost: Vec<&(Entry<'a>, Record)> = played.records.iter().filter(|record| has_lost(record)).collect();
    lost.sort_by_key(|(_, record)| record.steps.last().map(|seen| (!seen.is_silent(), !seen.diagnostics.is_empty())));
    let lost: Vec<Entry<'a>> = lost.into_iter().map(|&(entry, _)| entry).collect();
    let with_their_cas = |chosen: &[Entry<'a>]| -> Vec<Entry<'a>> {
        let issuers: HashSet<&str> = chosen.iter().map(|entry| entry.issuer()).collect();
        batch.entries.iter().copied().filter(|entry| issuers.contains(entry.issuer())).collect()
    };
    // The first of the chosen that a play of fewer entries does not lose.
    let recovered = |chosen: &[Entry<'a>], fewer: Vec<Entry<'a>>| -> Result<Option<Entry<'a>>> {
        if fewer.len() == batch.entries.len() {
            return Ok(None);
        }
        let played = plays.play(batch, &fewer, plays.limit(batch, fewer.len()))?;
        let kept = played.records.iter().filter(|record| played.incident.is_none() && !has_lost(record));
        let kept: HashSet<&str> = kept.map(|(entry, _)| entry.id()).collect();
        Ok(chosen.iter().copied().find(|entry| kept.contains(entry.id())))
    };
    let size = if plays.corpus.is_large() { 1 } else { 6 };
    let mut sample: Vec<Entry<'a>> = lost.iter().copied().take(size).collect();
    sample.extend(lost.iter().skip(size).step_by(lost.len().div_ceil(size).max(1)));
    if sample.len() < lost.len() {
        sample.extend(recovered(&lost, if plays.corpus.is_large() { lost.clone() } else { with_their_cas(&lost) })?);
    }
    let alone = side_by_side(&sample, plays.runs_at_once, |&entry| recovered(&[entry], with_their_cas(&[entry])));
    alone.into_iter().find_map(Result::transpose).transpose()
}
