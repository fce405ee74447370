//! Plays one batch, and turns what the search finds into a record for each entry, a note, or an error.

use std::collections::HashMap;
use std::sync::{Mutex, Once};
use std::time::Duration;

use anyhow::{Result, bail};
use spec::scenario::Strain;

use super::victim::victim;
use crate::cases::{Entry, Event};
use crate::driver::Ending;
use crate::isolate::{Probed, Search, Stop};
use crate::play::{Batch, Incident, Played, Plays, Record, Trouble, Untested};
use crate::publish::{Transport, rsync};
use crate::system::log::quoted;
use crate::system::threads::{lock, side_by_side};

pub const DISTRUST: &str = "does not trust the TLS certificate of the test repository";
/// A larger set would fill the results with its square.
const MOST_NAMED: usize = 20;
/// How often a loss may be searched for in vain.
const MOST_VICTIMS: usize = 3;

#[derive(Default)]
pub struct Observations {
    /// By id. An entry that the validator was not given has none.
    pub records: HashMap<String, Record>,
    /// Trouble that did not come again, each with its last log lines.
    pub notes: Vec<String>,
    /// How long the validator itself ran.
    pub time: Duration,
}

impl Observations {
    pub fn add(&mut self, entry: Entry<'_>, record: Record) {
        self.records.insert(entry.id().into(), record);
    }

    pub fn and(mut self, other: Self) -> Self {
        self.records.extend(other.records);
        self.notes.extend(other.notes);
        self
    }
}

pub fn trace<'a>(plays: &Plays<'a>, mut batch: Batch<'a>) -> Result<Observations> {
    let (mut all, mut victims, told) = (Observations::default(), 0, Once::new());
    let (mut last_words, ahead) = (Vec::<String>::new(), Mutex::new(play_ahead(plays, &batch)?));
    while !batch.entries.is_empty() {
        let probe = |items: &[usize], limit: Duration| {
            let ready = lock(&ahead).extract_if(.., |played| played.records.len() == items.len()).next();
            let entries = Vec::from_iter(items.iter().map(|&item| batch.entries[item]));
            let played = ready.map_or_else(|| plays.play(&batch, &entries, limit), Ok)?;
            if let Some(Incident { what, .. }) = played.incident.as_ref().filter(|_| items.len() > 1) {
                let label = &plays.validator.identity.label;
                let notice = format!("{label} {what} on {} cases; looking for the cause", items.len());
                told.call_once(|| (plays.conditions.listen)(Event::Notice(notice)));
            }
            let trouble = played.incident.as_ref().map(|incident| incident.trouble);
            Ok(Probed { items: items.into(), trouble, time: played.time, played })
        };
        let (count, pace, at_once) = (batch.entries.len(), plays.validator.pace(), plays.runs_at_once);
        let suspects = Vec::from_iter((0..count).filter(|&item| plays.validator.suspects(batch.entries[item].id())));
        let search = Search { probe: &probe, limit: &|count| plays.limit(&batch, count), pace, at_once };
        let found = match search.isolate(count, &suspects) {
            Ok(found) => found,
            Err(Stop::Error(error)) => return Err(error),
            Err(Stop::Always(probed)) => {
                stop_at_incident(plays, &mut batch, probed.played, &mut all)?;
                continue;
            }
        };
        all.notes.extend(found.unrepeated.iter().filter_map(|once| note(&once.played)));
        let has_blamed = !found.blamed.is_empty();
        found.blamed.into_iter().for_each(|set| blame(set.played, &mut all));
        let Some(Probed { played: rest, .. }) = found.rest else { break };
        if let Some(lost) = batch.victim.filter(|_| !has_blamed) {
            victims += 1;
            last_words
                .insert(0, format!("it lost the payloads of {} among others, and not in the next play", lost.id()));
            all.notes.push(last_words.join("\n"));
        }
        batch = Batch { entries: rest.records.iter().map(|&(entry, _)| entry).collect(), victim: None, ..batch };
        batch.victim = if victims < MOST_VICTIMS { victim(plays, &batch, &rest)? } else { None };
        if batch.victim.is_none() {
            rest.records.into_iter().for_each(|(entry, record)| all.add(entry, record));
            break;
        }
        last_words = rest.last.last_words();
    }
    Ok(all)
}

/// A refused trust anchor takes two plays, and one without it. A daemon that cannot be hurried has them at once.
fn play_ahead<'a>(plays: &Plays<'a>, batch: &Batch<'a>) -> Result<Vec<Played<'a>>> {
    let is_worthwhile = |entry: &Entry<'_>| entry.steps() > 1 && batch.setting.is_some_and(|own| own.has_own_anchor);
    if !plays.mostly_waits() || !matches!(&batch.entries[..], [only] if is_worthwhile(only)) {
        return Ok(Vec::new());
    }
    let play = |entries: &[Entry<'a>]| plays.play(batch, entries, plays.limit(batch, entries.len()));
    side_by_side([&batch.entries[..], &batch.entries, &[]], 3, play).into_iter().collect()
}

fn blame(Played { records, incident, last, .. }: Played<'_>, all: &mut Observations) {
    let ids: Vec<&str> = records.iter().map(|(entry, _)| entry.id()).collect();
    for (entry, mut record) in records {
        if let Some(seen) = record.steps.last_mut() {
            seen.facts.extend(last.reading.facts.iter().cloned());
            seen.unreadable.clone_from(&last.reading.unreadable);
        }
        let together_with = ids.iter().filter(|&&id| id != entry.id()).take(MOST_NAMED).map(|&id| id.into()).collect();
        let incident = incident.clone().map(|incident| Incident { together_with, ..incident }.into());
        all.add(entry, Record { incident, ..record });
    }
}

pub fn note(Played { records, incident, .. }: &Played<'_>) -> Option<String> {
    let Incident { what, last_words, .. } = incident.as_ref()?;
    let ids = spec::text::abridge(records.iter().map(|(entry, _)| entry.id()), 2);
    let given = if records.is_empty() { "a plain repository" } else { &ids };
    Some([&[format!("it {what} once, on {given}, and not in the next play")], &last_words[..]].concat().join("\n"))
}

/// For trouble that comes with no entry. Those that end before its step stay in the batch.
fn stop_at_incident(
    plays: &Plays<'_>,
    batch: &mut Batch<'_>,
    played: Played<'_>,
    all: &mut Observations,
) -> Result<()> {
    let Some(incident) = played.incident else { bail!("trouble was reported with no incident") };
    let Incident { trouble, step, ref what, ref last_words, .. } = incident;
    let transports = plays.transports(batch);
    if step == 0
        && transports.has(Transport::Rsync)
        && plays.validator.adapter().is_some_and(|adapter| adapter.fetches())
    {
        rsync::require_working()?;
    }
    let has_limits =
        |strain: Strain| plays.validator.adapter().is_some_and(|own| own.limits.against(strain).next().is_some());
    if step == 0 && batch.strain().is_some_and(has_limits) && played.last.ending.failure().is_some() {
        let (label, log) = (&plays.validator.identity.label, quoted(last_words));
        bail!(
            "{label} fails even on a valid repository once its limits are lowered: it {what}\n{log}\ncheck [limits] in its adapter"
        );
    }
    // It did well on just that in the trial, so something else has changed.
    if step == 0 && (batch.setting.is_none() || transports == plays.transports(&Batch::new(Vec::new()))) {
        let (label, log) = (&plays.validator.identity.label, quoted(last_words));
        bail!("{label} fails even on a valid repository: it {what}\n{log}\ncheck the machine");
    }
    // A validator need not fetch again so soon, nor over a transport that it was not tried on.
    let is_unwilling =
        trouble == Trouble::Stale || step == 0 && !matches!(played.last.ending, Ending::Crashed(_) | Ending::Stalled);
    let record = if is_unwilling && played.last.distrusts_tls {
        Record::untested(Untested::NotOffered, format!("it {DISTRUST}"), incident.last_words)
    } else if is_unwilling && !played.last.has_fetched {
        let reason = format!("it fetched nothing in step {}, even of a plain repository", step + 1);
        Record::untested(Untested::NotFetched, reason, incident.last_words)
    } else {
        let incident = Some(Incident { needs_no_entry: true, ..incident }.into());
        Record { incident, sanitizer: played.sanitizer.into(), ..Record::default() }
    };
    batch.entries.extract_if(.., |entry| entry.steps() > step).for_each(|entry| all.add(entry, record.clone()));
    batch.victim = None;
    Ok(())
}
