//! A breach that is about no payload may show in every play. It is one finding, and needs few cases.

use std::collections::BTreeMap;

use spec::Profile;

use super::trace::Observations;
use crate::cases::{Corpus, Entry};

/// Leaves each with the scenarios that are about its clause or, if none of those has it, with the plainest entry.
pub fn keep_where_they_tell(corpus: &Corpus<'_>, profile: Profile, seen: &mut Observations) {
    let is_about = |entry: Entry<'_>, clause: &str| {
        entry.scenario().is_some_and(|own| own.exercises.iter().any(|id| id == clause))
    };
    let mut bearers: BTreeMap<&str, Vec<Entry<'_>>> = BTreeMap::new();
    for entry in corpus.entries() {
        let all =
            seen.records.get(entry.id()).into_iter().flat_map(|record| &record.steps).flat_map(|step| &step.breaches);
        all.filter(|breach| breach.fact.is_none())
            .for_each(|breach| bearers.entry(breach.clause.id).or_default().push(entry));
    }
    for (clause, entries) in bearers {
        let plainest = entries
            .iter()
            .min_by_key(|entry| (!is_about(**entry, clause), entry.plainness(profile)))
            .map(|entry| entry.id());
        for entry in entries.iter().filter(|entry| !is_about(**entry, clause) && Some(entry.id()) != plainest) {
            let steps = seen.records.get_mut(entry.id()).into_iter().flat_map(|record| &mut record.steps);
            steps.for_each(|step| step.breaches.retain(|breach| breach.fact.is_some() || breach.clause.id != clause));
        }
    }
}
