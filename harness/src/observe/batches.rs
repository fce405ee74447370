//! Divides a corpus's entries into batches, and has each traced.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::time::Instant;

use anyhow::Result;
use spec::scenario::Setting;

use super::breaches::keep_where_they_tell;
use super::lacking_types;
use super::obstacle::obstacle;
use super::sanitizer::trace_reports;
use super::trace::{Observations, trace};
use crate::cases::{Corpus, Entry, Event};
use crate::play::{Batch, Conditions, Plays, Record, Untested};
use crate::system::threads::{both, side_by_side};
use crate::validator::Validator;
use crate::validator::adapter::Daemon;

/// So that one batch can run while another waits between its steps.
const UNDER_WAY: usize = 128;

/// Of the types that a validator lacks, it gets only a few cases, and no scenario.
pub fn observe<'a>(validator: &Validator, corpus: &Corpus<'a>, conditions: Conditions<'_>) -> Result<Observations> {
    let (start, plays) = (Instant::now(), Plays::new(validator, corpus, conditions));
    // The cases do not wait their turn among the many runs of scenarios, where runs need not wait at all.
    let own = validator.may_run_beside_itself().then(|| Plays::new(validator, corpus, conditions));
    let scenarios = corpus.scenarios.iter().filter(|scenario| validator.knows(scenario.object_type));
    let interval = validator.daemon().map(Daemon::interval).unwrap_or_default();
    let wait =
        interval * scenarios.clone().map(|scenario| scenario.steps.len() as u32).max().unwrap_or(1).saturating_sub(1);
    if wait.as_secs() >= 30 {
        let (label, interval, wait) = (&validator.identity.label, interval.as_secs(), wait.as_secs());
        let notice = format!(
            "{label} validates every {interval} s, so its scenarios take {wait} s, and about twice that where one is played again"
        );
        (conditions.listen)(Event::Notice(notice));
    }
    let (cases, scenarios) = both(
        || lacking_types::spare(&plays, &|cases| in_batches(&plays, cases)),
        || in_batches(own.as_ref().unwrap_or(&plays), scenarios.clone().copied().map(Entry::Scenario).collect()),
    );
    let mut seen = cases?.and(scenarios?);
    trace_reports(&plays, &mut seen)?;
    keep_where_they_tell(corpus, conditions.profile, &mut seen);
    let time = own.iter().chain([&plays]).map(Plays::time_spent).sum();
    Ok(Observations { time: start.elapsed().min(time), ..seen })
}

pub fn observe_every_case(
    validator: &Validator,
    corpus: &Corpus<'_>,
    conditions: Conditions<'_>,
) -> Result<Observations> {
    let plays = Plays::new(validator, corpus, conditions);
    let mut seen = in_batches(&plays, corpus.cases.iter().copied().map(Entry::Case).collect())?;
    trace_reports(&plays, &mut seen).map(|()| seen)
}

fn in_batches<'a>(plays: &Plays<'a>, entries: Vec<Entry<'a>>) -> Result<Observations> {
    let (validator, mut all) = (plays.validator, Observations::default());
    let mut by_setting: BTreeMap<Option<&Setting>, Vec<Entry<'a>>> = BTreeMap::new();
    for entry in entries {
        match obstacle(validator, entry, plays.conditions.transport) {
            Some(reason) => all.add(entry, Record::untested(Untested::NotOffered, reason.into(), Vec::new())),
            None => by_setting.entry(entry.scenario().map(|scenario| &scenario.setting)).or_default().push(entry),
        }
    }
    let max_servers = validator.adapter().and_then(|adapter| adapter.max_servers).map_or(usize::MAX, NonZeroUsize::get);
    let mut batches: Vec<Batch<'a>> = Vec::new();
    for (setting, mut entries) in by_setting {
        let has_servers = setting.is_some_and(|setting| setting.fetch.needs_https());
        let most = if validator.takes_single_objects() {
            1
        } else if has_servers {
            max_servers
        } else {
            usize::MAX
        };
        let suspects = entries.extract_if(.., |entry| has_servers && validator.suspects(entry.id()));
        batches.extend(suspects.map(|suspect| Batch::new(vec![suspect])));
        // Those of the same length stay together, so that few batches need many steps.
        entries.sort_by_key(|entry| entry.steps());
        batches.extend(entries.chunks(most).map(|entries| Batch::new(entries.into())));
    }
    batches.sort_by_key(|batch| std::cmp::Reverse(batch.entries.last().map(|entry| entry.steps())));
    for traced in side_by_side(&batches, UNDER_WAY, |batch| trace(plays, batch.clone())) {
        all = all.and(traced?);
    }
    blame_only_the_plainest(&mut all, &batches, plays);
    Ok(all)
}

/// Trouble that needs no entry is one finding. The plainest entry that it stops bears it, as the others' control.
fn blame_only_the_plainest(all: &mut Observations, batches: &[Batch<'_>], plays: &Plays<'_>) {
    let incident = |record: &Record| record.incident.clone().filter(|incident| incident.needs_no_entry);
    let entries = batches.iter().flat_map(|batch| &batch.entries);
    let mut stopped =
        Vec::from_iter(entries.filter_map(|&entry| Some((entry, incident(all.records.get(entry.id())?)?))));
    stopped.sort_by_key(|(entry, _)| entry.plainness(plays.conditions.profile));
    let mut plainest: BTreeMap<String, &str> = BTreeMap::new();
    for (entry, incident) in stopped {
        let control = *plainest.entry(incident.what).or_insert(entry.id());
        if control != entry.id() {
            all.add(
                entry,
                Record::untested(Untested::ControlFailed, Untested::of_control(control), incident.last_words),
            );
        }
    }
}
