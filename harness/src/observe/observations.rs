//! The observations of a job, while they are gathered and when they are complete.

use std::collections::HashMap;
use std::time::Duration;

use crate::attempt::{Attempt, Blame, Failure, Incident, Observation};
use crate::cases::Entry;
use crate::driver::SanitizerReport;

/// A larger set would fill the results with the square of its size.
const MOST_NAMED: usize = 20;

/// All that a validator has shown on a corpus.
pub struct Observations {
    /// The observation of each entry, by its id.
    pub observations: HashMap<String, Observation>,
    /// The reports of sanitizers, each under the id of the simplest entry that shows it.
    pub sanitizer: HashMap<String, Vec<SanitizerReport>>,
    pub unrepeated: Vec<Unrepeated>,
    /// How long the validator itself ran.
    pub time: Duration,
}

/// A failure that came once, and not when the same entries were run again.
#[derive(Clone)]
pub struct Unrepeated {
    pub failure: Failure,
    /// The ids of the entries that were published. There are none if the canary was alone.
    pub cases: Vec<String>,
}

/// The observations of some batches. Entries are added, and never changed.
#[derive(Default)]
pub struct Gathered<'a> {
    pub observations: HashMap<String, Observation>,
    pub with_reports: Vec<Reported<'a>>,
    /// The failures that the machine may have caused, and that did not come again.
    pub unrepeated: Vec<Unrepeated>,
}

/// The reports of sanitizers in one attempt whose observations count.
pub struct Reported<'a> {
    pub entries: Vec<Entry<'a>>,
    pub reports: Vec<SanitizerReport>,
    /// The entries are blamed for a failure, and so are as few as they can be.
    pub are_blamed: bool,
}

impl From<Incident<'_>> for Unrepeated {
    fn from(Incident { failure, entries, without_case }: Incident<'_>) -> Self {
        let cases = if without_case { Vec::new() } else { entries.iter().map(|entry| entry.id().into()).collect() };
        Self { failure, cases }
    }
}

impl<'a> Gathered<'a> {
    pub fn add(&mut self, entry: Entry<'_>, observation: Observation) {
        self.observations.insert(entry.id().into(), observation);
    }

    /// Adds each entry of an attempt. If the attempt has a failure, its entries are blamed for it.
    pub fn add_attempt(&mut self, attempt: Attempt<'a>) {
        let entries = attempt.entries();
        for (entry, seen) in attempt.observations {
            let blame = attempt.failure.clone().map(|failure| {
                let others = entries.iter().map(|other| other.id()).filter(|&other| other != entry.id());
                let together_with = others.take(MOST_NAMED).map(String::from).collect();
                Box::new(Blame { failure, together_with, without_case: false })
            });
            self.add(entry, Observation { blame, ..seen });
        }
        self.add_reports(Reported { entries, reports: attempt.sanitizer, are_blamed: attempt.failure.is_some() });
    }

    pub fn add_reports(&mut self, reported: Reported<'a>) {
        if !reported.reports.is_empty() && !reported.entries.is_empty() {
            self.with_reports.push(reported);
        }
    }

    pub fn append(&mut self, other: Self) {
        self.observations.extend(other.observations);
        self.with_reports.extend(other.with_reports);
        self.unrepeated.extend(other.unrepeated);
    }

    /// Whether the observation of one of the incident's entries shows the same failure.
    pub fn accounts_for(&self, incident: &Incident<'_>) -> bool {
        let mut observations = incident.entries.iter().filter_map(|entry| self.observations.get(entry.id()));
        observations.any(|observation| observation.shows(incident.failure.symptom))
    }
}
