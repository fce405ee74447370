//! A sanitizer's report spoils no run, and hundreds of entries may cause the same one. So each place in the validator's
//! source is traced only to the simplest entry that shows it.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use anyhow::Result;

use super::observations::Reported;
use crate::attempt::{Batch, Runner};
use crate::bisect::first_with;
use crate::cases::Entry;
use crate::driver::SanitizerReport;

/// Returns the reports by the id of their entry.
pub fn trace_reports<'a>(
    runner: &Runner<'a>,
    mut attempts: Vec<Reported<'a>>,
) -> Result<HashMap<String, Vec<SanitizerReport>>> {
    let profile = runner.conditions.profile;
    let order = |entry: &Entry<'a>| entry.complexity(profile);
    for attempt in &mut attempts {
        attempt.entries.sort_by_cached_key(order);
    }
    attempts.sort_by_cached_key(|attempt| attempt.entries.first().map(order));

    let mut known_places: BTreeSet<String> = BTreeSet::new();
    let mut traced: Vec<(Entry<'a>, SanitizerReport)> = Vec::new();
    for Reported { entries, reports, are_blamed } in attempts {
        let mut new: BTreeMap<String, SanitizerReport> = BTreeMap::new();
        for report in reports {
            let is_new = known_places.insert(report.place.clone());
            if report.has_ended_run {
                // Each crash that a sanitizer has caused needs its report, to be told from an outage.
                traced.extend(entries.iter().map(|&entry| (entry, report.clone())));
            } else if is_new {
                new.insert(report.place.clone(), report);
            }
        }
        if are_blamed {
            traced.extend(new.into_values().map(|report| (entries[0], report)));
        } else {
            traced.extend(to_first_entries(runner, &Batch::new(entries), new)?);
        }
    }

    let ids = ids_by_place(traced.iter().map(|(_, report)| report));
    let mut by_entry: HashMap<String, Vec<SanitizerReport>> = HashMap::new();
    for (entry, report) in traced {
        let id = ids[&report.place].clone();
        by_entry.entry(entry.id().into()).or_default().push(SanitizerReport { id, ..report });
    }
    Ok(by_entry)
}

/// Bisects for the first entry of the batch that shows each report. The reports are given by their place.
fn to_first_entries<'a>(
    runner: &Runner<'a>,
    batch: &Batch<'a>,
    reports: BTreeMap<String, SanitizerReport>,
) -> Result<Vec<(Entry<'a>, SanitizerReport)>> {
    let places_shown = |part: &[Entry<'a>]| {
        let attempt = runner.attempt_within(batch, part, runner.time_limit(batch, batch.entries.len()))?;
        Ok(attempt.sanitizer.into_iter().map(|report| report.place).collect())
    };
    let parts = first_with(&batch.entries, reports.keys().cloned().collect(), &places_shown)?;
    let with_entry = |(place, report): (String, SanitizerReport)| {
        let part = parts[&place];
        (part[0], SanitizerReport { is_untraced: part.len() > 1, ..report })
    };
    Ok(reports.into_iter().map(with_entry).collect())
}

/// An id names a function, so further places in the same function are numbered, in the order of their lines.
fn ids_by_place<'a>(reports: impl Iterator<Item = &'a SanitizerReport>) -> BTreeMap<String, String> {
    let mut places_by_id: BTreeMap<&str, BTreeSet<(usize, &String)>> = BTreeMap::new();
    for report in reports {
        // The length comes first, so that line 9 sorts before line 10.
        places_by_id.entry(&report.id).or_default().insert((report.place.len(), &report.place));
    }
    let mut ids = BTreeMap::new();
    for (id, places) in places_by_id {
        for (number, (_, place)) in (1..).zip(places) {
            ids.insert(place.clone(), if number == 1 { id.into() } else { format!("{id}-{number}") });
        }
    }
    ids
}
