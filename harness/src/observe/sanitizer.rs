//! Gives each place that a sanitizer has reported to the plainest entry that shows it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::trace::Observations;
use crate::cases::Entry;
use crate::driver::SanitizerReport;
use crate::isolate::first_with;
use crate::play::{Batch, Plays};

/// Before, each record has the reports of the whole play that it is from.
pub fn trace_reports(plays: &Plays<'_>, seen: &mut Observations) -> Result<()> {
    let mut entries = Vec::from_iter(plays.corpus.entries());
    entries.retain(|entry| seen.records.get(entry.id()).is_some_and(|record| !record.sanitizer.is_empty()));
    entries.sort_by_cached_key(|entry| {
        (entry.scenario().is_some(), entry.object_type(), entry.plainness(plays.conditions.profile))
    });
    let mut own: BTreeMap<&str, Vec<SanitizerReport>> = BTreeMap::new();
    let mut places: BTreeSet<String> = BTreeSet::new();
    for (position, entry) in entries.iter().enumerate() {
        let reports = &seen.records[entry.id()].sanitizer;
        // Each crash that a sanitizer has caused needs its report, to be told from an outage.
        let new = reports.iter().filter(|report| places.insert(report.place.clone()) || report.has_ended_run);
        let new: BTreeMap<String, &SanitizerReport> = new.map(|report| (report.place.clone(), report)).collect();
        if new.is_empty() {
            continue;
        }
        let is_of_same_play = |other: &&Entry<'_>| std::sync::Arc::ptr_eq(reports, &seen.records[other.id()].sanitizer);
        let mut batch = Batch::new(entries[position..].iter().filter(is_of_same_play).copied().collect());
        // Those that are blamed are as few as can be already.
        batch.entries.truncate(if seen.records[entry.id()].incident.is_some() { 1 } else { usize::MAX });
        let probe = |part: &[Entry<'_>]| {
            let played = plays.play(&batch, part, plays.limit(&batch, batch.entries.len()))?;
            Ok(played.sanitizer.into_iter().map(|report| report.place).collect())
        };
        for (place, part) in first_with(&batch.entries, new.keys().cloned().collect(), &probe)? {
            let report = SanitizerReport { is_untraced: part.len() > 1, ..new[&place].clone() };
            own.entry(part[0].id()).or_default().push(report);
        }
    }
    let ids = ids(own.values().flatten());
    for (id, record) in seen.records.iter_mut().filter(|(_, record)| !record.sanitizer.is_empty()) {
        let named = |report: SanitizerReport| SanitizerReport { id: ids[&report.place].clone(), ..report };
        record.sanitizer = own.remove(id.as_str()).into_iter().flatten().map(named).collect();
    }
    Ok(())
}

/// By place. Further places in one function are numbered in the order of their lines.
fn ids<'a>(reports: impl Iterator<Item = &'a SanitizerReport>) -> BTreeMap<String, String> {
    let mut alike: BTreeMap<&str, BTreeSet<(usize, &String)>> = BTreeMap::new();
    reports.for_each(|report| _ = alike.entry(&report.id).or_default().insert((report.place.len(), &report.place)));
    let numbered = |id: &str, number: usize| if number == 1 { id.into() } else { format!("{id}-{number}") };
    let places = alike.into_iter().flat_map(|(id, places)| places.into_iter().zip(1..).map(move |place| (id, place)));
    places.map(|(id, ((_, place), number))| (place.clone(), numbered(id, number))).collect()
}
