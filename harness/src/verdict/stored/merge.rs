//! Merges several files of results, such as those of shards.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use anyhow::{Context, Result, bail};
use spec::Shard;

use crate::verdict::results::{CaseResult, Results, Run, Suite, Untested};

impl Results {
    /// Joins the runs with the same validator, transport and mode, and puts the others side by side.
    pub fn merge(parts: Vec<Self>) -> Result<Self> {
        let mut parts = parts.into_iter();
        let mut merged = parts.next().context("there are no results to merge")?;
        let mut runs = std::mem::take(&mut merged.runs);
        for part in parts {
            if part.profile != merged.profile {
                bail!(
                    "cannot merge results for the {} profile with results for {}\nreport each profile separately",
                    merged.profile,
                    part.profile
                );
            }
            // The whole must not pass for this release's work if a part is not.
            if part.suite.is_none() || merged.suite.as_ref() == Some(Suite::current()) {
                merged.suite = part.suite;
            }
            // What one part says of waivers need not hold for all parts together.
            merged.unused_waivers.clear();
            merged.incomplete_waivers.clear();
            merged.errors.extend(part.errors);
            runs.extend(part.runs);
        }
        for run in runs {
            match merged.runs.iter_mut().find(|known| known.is_same_job(&run)) {
                Some(known) => known.join(run)?,
                None => merged.runs.push(run),
            }
        }
        merged.group();
        Ok(merged)
    }

    /// An error message for each run that has some shards of a set, and not all.
    pub fn absent_shards(&self) -> Vec<String> {
        let mut messages = Vec::new();
        for run in &self.runs {
            let Some(first_absent) = Shard::first_absent(&run.shards) else { continue };
            let present = spec::text::abridge(run.shards.iter().map(Shard::to_string), 8);
            messages.push(format!(
                "shard {first_absent} is missing from the results of {}, which have only {present}\n\
                 pass the results file of every shard",
                run.validator.label
            ));
        }
        messages
    }
}

impl Run {
    fn is_same_job(&self, other: &Self) -> bool {
        self.validator.is_same_validator(&other.validator)
            && self.transport == other.transport
            && self.mode == other.mode
    }

    fn join(&mut self, other: Self) -> Result<()> {
        let mut by_case: BTreeMap<String, CaseResult> =
            self.results.drain(..).map(|result| (result.case.clone(), result)).collect();
        for result in other.results {
            match by_case.entry(result.case.clone()) {
                Entry::Vacant(place) => _ = place.insert(result),
                // Each shard brings the controls that it needs, so several may have the same one.
                Entry::Occupied(known) => join_results(known.into_mut(), result, &self.validator.label)?,
            }
        }
        self.results = by_case.into_values().collect();
        self.notes.extend(other.notes);
        self.not_tested.extend(other.not_tested);
        self.not_tested.sort_by_key(|gap| gap.object_type);
        self.not_tested.dedup_by_key(|gap| gap.object_type);
        self.shards.extend(other.shards);
        self.shards.sort();
        self.shards.dedup();
        if Shard::first_absent(&self.shards).is_none() {
            self.shards.clear();
        }
        Ok(())
    }
}

fn join_results(known: &mut CaseResult, other: CaseResult, label: &str) -> Result<()> {
    // A library may answer each file of vectors in a file of its own.
    if other.untested == Some(Untested::NotAnswered) {
        return Ok(());
    }
    if known.untested == Some(Untested::NotAnswered) {
        *known = other;
        return Ok(());
    }
    let is_same =
        known.outcome == other.outcome && known.observed == other.observed && known.severity == other.severity;
    let is_by_chance = known.varies.is_some() && !known.outcome.fails() && !other.outcome.fails();
    if !is_same && !is_by_chance {
        bail!(
            "{label} has two results for {}: {} and {}\nto compare two runs, pass one of them as --baseline",
            known.case,
            in_brief(known),
            in_brief(&other)
        );
    }
    for report in other.sanitizer {
        if known.sanitizer.iter().all(|own| own.id != report.id) {
            known.sanitizer.push(report);
        }
    }
    for sighting in other.seen_once {
        if !known.seen_once.contains(&sighting) {
            known.seen_once.push(sighting);
        }
    }
    known.description = known.description.take().or(other.description);
    Ok(())
}

fn in_brief(result: &CaseResult) -> String {
    match result.severity {
        Some(severity) => format!("{} ({severity})", result.outcome),
        None => format!("{} ({})", result.outcome, result.observed),
    }
}
