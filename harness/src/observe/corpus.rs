//! Divides the entries of a corpus into batches, and has each batch observed.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use anyhow::Result;
use spec::scenario::Setting;

use super::needs::unmet_need;
use super::observations::{Gathered, Observations, Unrepeated};
use super::sanitizer::trace_reports;
use super::suspects::observe_suspects_first;
use crate::attempt::{Batch, Conditions, Gap, Observation, Runner};
use crate::cases::{Corpus, Entry, Event};
use crate::system::threads::side_by_side;
use crate::validator::Validator;

/// So many batches are under way at once, so that one can run while another waits between its steps.
const BATCHES_AT_ONCE: usize = 128;
/// The user is told beforehand of a wait that is longer than this.
const LONG_WAIT: Duration = Duration::from_secs(30);

/// Gives an observation for every entry of the corpus.
pub fn observe<'a>(
    validator: &'a Validator,
    corpus: &'a Corpus<'a>,
    conditions: Conditions<'a>,
) -> Result<Observations> {
    let start = Instant::now();
    let runner = Runner::new(validator, corpus, conditions);
    let mut all = Gathered::default();
    let mut runnable: Vec<Entry<'a>> = Vec::new();
    for entry in corpus.entries() {
        match unmet_need(validator, entry, corpus, conditions) {
            Some(reason) => all.add(entry, Observation::of_gap(Gap::NotOffered(reason))),
            None => runnable.push(entry),
        }
    }
    announce_long_wait(validator, &runnable, conditions);
    let batches = into_batches(validator, runnable);
    for gathered in side_by_side(&batches, BATCHES_AT_ONCE, |batch| observe_suspects_first(&runner, batch)) {
        all.append(gathered?);
    }
    let sanitizer = trace_reports(&runner, std::mem::take(&mut all.with_reports))?;

    // A sure bug counts even if it came once, in whichever attempt.
    let mut sure_bugs = runner.take_sure_bugs();
    sure_bugs.retain(|incident| !all.accounts_for(incident));
    let mut unrepeated = all.unrepeated;
    unrepeated.extend(sure_bugs.into_iter().map(Unrepeated::from));
    let time = start.elapsed().min(runner.time_spent());
    Ok(Observations { observations: all.observations, sanitizer, unrepeated, time })
}

fn into_batches<'a>(validator: &Validator, entries: Vec<Entry<'a>>) -> Vec<Batch<'a>> {
    let mut by_setting: BTreeMap<Option<&Setting>, Vec<Entry<'a>>> = BTreeMap::new();
    for entry in entries {
        by_setting.entry(entry.scenario().map(|scenario| &scenario.setting)).or_default().push(entry);
    }
    let mut batches: Vec<Batch<'a>> = Vec::new();
    for (setting, mut entries) in by_setting {
        // Those of the same length stay together, so that few batches need many steps.
        entries.sort_by_key(|entry| entry.steps());
        let chunks = entries.chunks(most_entries(validator, setting));
        batches.extend(chunks.map(|entries| Batch::new(entries.into())));
    }
    // What takes longest starts first: the cases, and then the scenarios with the most steps.
    batches.sort_by_key(|batch| (batch.setting.is_some(), Reverse(batch.entries.last().map(|entry| entry.steps()))));
    batches
}

/// The most entries of this setting that one batch may have.
fn most_entries(validator: &Validator, setting: Option<&Setting>) -> usize {
    if validator.takes_single_objects() {
        return 1;
    }
    let has_own_servers = setting.is_some_and(|setting| setting.fetch.needs_https());
    match validator.adapter().and_then(|adapter| adapter.max_servers) {
        Some(most) if has_own_servers => NonZeroUsize::get(most),
        _ => usize::MAX,
    }
}

fn announce_long_wait(validator: &Validator, entries: &[Entry<'_>], conditions: Conditions<'_>) {
    let Some(daemon) = validator.daemon() else { return };
    let steps = entries.iter().map(|entry| entry.steps()).max().unwrap_or(1);
    let wait = daemon.interval() * steps.saturating_sub(1) as u32;
    if wait >= LONG_WAIT {
        (conditions.listen)(Event::Notice(format!(
            "{} validates only every {} s, so the scenarios will take {} s, or longer if any must be repeated",
            validator.identity.label,
            daemon.interval().as_secs(),
            wait.as_secs()
        )));
    }
}
