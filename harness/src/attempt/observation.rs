//! What an attempt has shown. These are facts, and nothing edits them once they are recorded.

use std::collections::BTreeSet;
use std::time::Duration;

use spec::Fact;
use spec::rtr::Reply;

use crate::cases::Entry;
use crate::driver::{Disturbance, Report, SanitizerReport, Termination};
use crate::rtr::Breach;
use crate::system::process::Usage;
use crate::system::trace::CrashSite;

/// All that was seen of one entry.
#[derive(Clone, Default)]
pub struct Observation {
    /// The steps end at one in which the validator failed, or before one that it did not fetch.
    pub steps: Vec<StepObservation>,
    /// Why the further steps were not run, or prove nothing.
    pub gap: Option<Gap>,
    /// The failure of a whole run that was traced to this entry.
    pub blame: Option<Box<Blame>>,
    /// What the last step cost. Only a stress scenario is measured.
    pub usage: Option<Usage>,
    /// The validator was run twice on the first step, and did not ask the entry's RRDP server in its first run.
    pub was_asked_late: bool,
}

/// What came out for one entry in one step.
#[derive(Clone, Default)]
pub struct StepObservation {
    /// The payloads that carry the entry's markers, without its sibling's.
    pub facts: BTreeSet<Fact>,
    pub sibling_facts: BTreeSet<Fact>,
    /// The answer of a library that is asked about one file.
    pub is_accepted: Option<bool>,
    /// That library has also said which payloads it decoded, so `facts` count.
    pub has_stated_payloads: bool,
    /// Those of them with values that no payload can have.
    pub unreadable: Vec<String>,
    /// The validator's log lines about the entry.
    pub diagnostics: Vec<String>,
    /// The clauses that the reference names.
    pub clauses: BTreeSet<&'static str>,
    /// The daemon's answers in each RTR exchange of the step.
    pub answers: Vec<Vec<Reply>>,
    /// The rules of RTR or HTTP that the validator broke.
    pub breaches: Vec<Breach>,
    /// Why the validator did not come to what the step is about, as far as the suite's servers and clocks can tell.
    pub missed: Option<&'static str>,
    /// The validator was given SLURM files, and exited with an error.
    pub has_refused_slurm: bool,
    /// The validator was given SLURM files, and finished without the canary's payloads, which no filter matches.
    pub has_filtered_canary: bool,
    /// A router key with the entry's marker came out, and the entry does not judge keys.
    pub has_router_key: bool,
    /// A second program serves other payloads for the entry than the validator wrote.
    pub is_changed_by_rtr_server: bool,
}

#[derive(Clone)]
pub enum Gap {
    /// The entry needs something that the validator or its adapter lacks. The text says what.
    NotOffered(&'static str),
    /// The library's answers have none for the test vector.
    NotAnswered,
    /// The validator refused the suite's TLS certificate.
    DistrustsTls { last_words: Vec<String> },
    /// The validator did not ask for the files of a step.
    NotFetched {
        /// The first step has the index 0.
        step: usize,
        /// It did not ask either when only the canary was published.
        without_case: bool,
        last_words: Vec<String>,
    },
}

/// What went wrong with a run as a whole, so that it takes bisection to tell which entry caused it.
#[derive(Clone)]
pub struct Failure {
    pub symptom: Symptom,
    /// The first step has the index 0.
    pub step: usize,
    /// How the run ended, if that is what went wrong.
    pub termination: Option<Termination>,
    pub crash_site: Option<CrashSite>,
    /// The second program that serves the validator's output has failed, or has changed the payloads.
    pub is_of_rtr_server: bool,
    /// In a stress scenario, whether the validator had been given a limit of its own below the cap that it reached.
    pub had_lower_limit: bool,
    /// The payloads that carry no entry's marker.
    pub unmarked: BTreeSet<Fact>,
    /// The payloads with values that no payload can have, such as a negative AS number.
    pub unreadable: Vec<String>,
    /// The failure in words, which continue "the validator". No decision rests on them.
    pub description: String,
    pub last_words: Vec<String>,
}

/// Bisection takes two failures for the same if they have the same symptom.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symptom {
    /// A segmentation fault, an abort, a panic or the like ended the validator.
    Crash,
    /// The validator ended badly in a way that the machine can also cause, such as by SIGKILL or an exit status.
    BadExit,
    /// The validator did not finish in time.
    Hang,
    /// The suite stopped the validator at the cap on memory, disk or output.
    Cap,
    /// A valid CA gave no payloads.
    Loss,
    /// The canary gave the payloads of an earlier step.
    Stale,
    /// A payload came out that carries no entry's marker.
    Unmarked,
    /// The validator broke this clause of RTR or HTTP, in a way that points to no entry.
    Protocol(&'static spec::Clause),
    /// The validator gave up or lost the canary while the trust anchor, the TAL or a SLURM file was under test. That may
    /// be how it rejects them.
    Refusal,
}

/// A failure that came again with this entry.
#[derive(Clone)]
pub struct Blame {
    pub failure: Failure,
    /// The other entries that the failure needs, if this one does not cause it alone.
    pub together_with: Vec<String>,
    /// The failure also comes when only the canary is published.
    pub without_case: bool,
}

/// One attempt at some entries, from an empty cache to the last step or to a failure.
#[derive(Default)]
pub struct Attempt<'a> {
    pub observations: Vec<(Entry<'a>, Observation)>,
    pub failure: Option<Failure>,
    /// The time of the slowest step.
    pub time: Duration,
    pub sanitizer: Vec<SanitizerReport>,
    pub has_canary_come_out: bool,
    pub disturbance: Option<Disturbance>,
    /// The report of the last step that was run, without its payloads.
    pub last: Report,
}

impl StepObservation {
    pub fn is_silent(&self) -> bool {
        self.facts.is_empty() && self.sibling_facts.is_empty()
    }
}

impl Observation {
    pub fn of_gap(gap: Gap) -> Self {
        Self { gap: Some(gap), ..Self::default() }
    }

    /// Whether a failure with this symptom shows here, so that it needs no report of its own.
    pub fn shows(&self, symptom: Symptom) -> bool {
        if let Symptom::Protocol(clause) = symptom {
            return self.steps.iter().flat_map(|step| &step.breaches).any(|breach| breach.clause == clause);
        }
        self.blame.as_ref().is_some_and(|blame| {
            blame.failure.symptom == symptom || (symptom == Symptom::Unmarked && blame.failure.has_unmarked())
        })
    }
}

impl Failure {
    pub fn has_unmarked(&self) -> bool {
        !self.unmarked.is_empty() || !self.unreadable.is_empty()
    }
}

impl Symptom {
    /// Whether only the validator can cause it, and not a busy or broken machine. Then one sighting is proof.
    pub fn is_sure_bug(self) -> bool {
        match self {
            Self::Crash | Self::Unmarked | Self::Protocol(_) => true,
            Self::BadExit | Self::Hang | Self::Cap | Self::Loss | Self::Stale | Self::Refusal => false,
        }
    }

    /// Whether the later steps of the attempt would show nothing more.
    pub(super) fn ends_attempt(self) -> bool {
        match self {
            Self::Crash | Self::BadExit | Self::Hang | Self::Cap | Self::Loss | Self::Stale | Self::Unmarked => true,
            Self::Protocol(_) | Self::Refusal => false,
        }
    }
}

impl<'a> Attempt<'a> {
    pub fn entries(&self) -> Vec<Entry<'a>> {
        self.observations.iter().map(|&(entry, _)| entry).collect()
    }

    pub fn symptom(&self) -> Option<Symptom> {
        self.failure.as_ref().map(|failure| failure.symptom)
    }
}
