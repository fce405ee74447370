//! What a play has shown.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::Fact;
use spec::rtr::Reply;

use crate::cases::Entry;
use crate::driver::{Disturbance, Report, SanitizerReport};
use crate::rtr::Breach;
use crate::system::process::Usage;

/// What came of one entry at one step.
#[derive(Clone, Default)]
pub struct Observation {
    /// The payloads that carry its markers, less its sibling's.
    pub facts: BTreeSet<Fact>,
    /// Payloads with values that no payload can have.
    pub unreadable: Vec<String>,
    pub sibling_facts: BTreeSet<Fact>,
    /// Where an exit status tells in place of payloads.
    pub is_accepted: Option<bool>,
    pub diagnostics: Vec<String>,
    /// The clauses that the reference validator names.
    pub clauses: BTreeSet<&'static str>,
    /// The answers to each exchange of the step.
    pub answers: Vec<Vec<Reply>>,
    pub breaches: Vec<Breach>,
    /// Of a strained run.
    pub usage: Option<Usage>,
    /// How it was stopped at a cap of ours, below which it had been given no limit.
    pub cap: Option<String>,
}

/// What came of one entry.
#[derive(Clone, Default)]
pub struct Record {
    /// They end at a step that ends the validator, or before one that proves nothing.
    pub steps: Vec<Observation>,
    pub gap: Option<Box<Gap>>,
    /// What it is blamed for.
    pub incident: Option<Box<Incident>>,
    /// Those of its whole play, until they are traced.
    pub sanitizer: Arc<[SanitizerReport]>,
}

/// Why the next step was not played, or proves nothing.
#[derive(Clone)]
pub struct Gap {
    pub untested: Untested,
    pub reason: String,
    pub last_words: Vec<String>,
}

/// Why a case is `unsupported`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Untested {
    /// The validator lacks the object type.
    LacksType,
    /// The case that it rests on did not pass.
    ControlFailed,
    /// The validator or its adapter lacks something else that the case needs.
    NotOffered,
    /// The validator did not ask for the files of a step.
    NotFetched,
}

/// What goes wrong with a play as a whole, so that it takes a search to tell whose fault it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    Crash,
    Stall,
    /// A sound CA gave no payloads.
    Loss,
    /// The canary gave those of an earlier step.
    Stale,
    /// A payload has no marker.
    Stray,
    /// It gave up or lost the canary, where the trust anchor or the TAL is under test. That may be their rejection.
    Refusal,
}

/// Trouble as it was seen.
#[derive(Clone)]
pub struct Incident {
    pub trouble: Trouble,
    /// The first is 0.
    pub step: usize,
    /// It continues the words "the validator".
    pub what: String,
    pub last_words: Vec<String>,
    /// The other entries that it takes.
    pub together_with: Vec<String>,
    /// It also comes with nothing but the canary.
    pub needs_no_entry: bool,
}

/// One play of some entries, from an empty cache to the last step or to trouble.
#[derive(Default)]
pub struct Played<'a> {
    pub records: Vec<(Entry<'a>, Record)>,
    pub incident: Option<Incident>,
    /// The time of the slowest step.
    pub time: Duration,
    pub sanitizer: Vec<SanitizerReport>,
    pub has_canary_come_out: bool,
    pub disturbance: Option<Disturbance>,
    /// That of the last step that was played. Of its payloads, only those that are nobody's are left.
    pub last: Report,
}

impl Observation {
    pub fn is_silent(&self) -> bool {
        self.facts.is_empty() && self.unreadable.is_empty() && self.sibling_facts.is_empty()
    }
}

impl Record {
    pub fn untested(untested: Untested, reason: String, last_words: Vec<String>) -> Self {
        Self { gap: Some(Gap { untested, reason, last_words }.into()), ..Self::default() }
    }
}

impl Untested {
    pub(crate) fn of_control(id: &str) -> String {
        format!("the control, {id}, did not pass")
    }
}
