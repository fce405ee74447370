//! What the loop over steps needs of a validator, and all that it learns from one.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;
use spec::Fact;

use super::sanitizer::SanitizerReport;
use crate::cases::Transcript;
use crate::rtr::{Breach, Exchanged};
use crate::system::log;
use crate::system::process::Usage;
use crate::validator::adapter::Reading;

/// It keeps its cache, and may keep a process, until it is dropped.
pub trait Driver {
    /// Has the validator take what is published now.
    fn validate(&mut self, step: &Step<'_>) -> Result<Report>;
}

/// What a driver is told of the step that is published.
pub struct Step<'a> {
    /// The first is 0.
    pub index: usize,
    pub is_last: bool,
    pub limit: Duration,
    /// For a validator that is told the time.
    pub at: &'a str,
    /// The canary's payloads, which show that a daemon has taken the step. With none, any payload does.
    pub canary: BTreeSet<Fact>,
    /// The trust anchor is under test, so they may never come.
    pub may_lose_canary: bool,
}

/// What one validation showed.
#[derive(Default)]
pub struct Report {
    pub ending: Ending,
    pub reading: Reading,
    /// The URLs that it asked for, each with whether it always sent If-Modified-Since. `None` where it has no server.
    pub requests: Option<BTreeMap<String, bool>>,
    /// It asked for more than the trust anchor's certificate, or is handed the files.
    pub has_fetched: bool,
    pub has_used_rsync: bool,
    /// How a request broke the rules of HTTP. It continues the word "it".
    pub request_fault: Option<String>,
    /// It has refused our TLS certificate, and so asked for nothing over HTTPS.
    pub distrusts_tls: bool,
    /// Of a daemon: the highest that it has, what it did wrong in giving its payloads, and each scenario's exchanges.
    pub rtr_version: Option<u8>,
    pub breaches: Vec<Breach>,
    pub exchanged: BTreeMap<String, Exchanged>,
    pub log: Vec<LogLine>,
    pub sanitizer: Vec<SanitizerReport>,
    /// Of a program, for a user who wants it kept.
    pub transcript: Option<Transcript>,
    pub usage: Usage,
    pub disturbance: Option<Disturbance>,
}

/// Each text continues the words "the validator".
#[derive(Clone, Default, PartialEq)]
pub enum Ending {
    /// Its payloads tell.
    #[default]
    Finished,
    /// Its exit status tells, of a single object.
    Answered {
        is_accepted: bool,
    },
    /// With a status that its adapter lists as `fetch_failure`.
    RefusedAll,
    /// By itself, with any other status of failure.
    GaveUp(String),
    Crashed(String),
    Stalled,
    /// It was stopped at our cap on memory or disk.
    Capped(String),
}

/// Why a validation may say nothing about what was published. The gravest is last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Disturbance {
    /// The validator says that it did something at random, or it may have been fetching while a step was published.
    Chance,
    /// A file expired before a step had ended in which it was to be valid.
    TooLate,
    WeWereStopped,
    /// With the line that says so.
    NoProcess(String),
}

pub struct LogLine {
    pub text: String,
    /// Only the reference names one.
    pub clause: Option<&'static str>,
}

impl Ending {
    pub fn failure(&self) -> Option<&str> {
        match self {
            Self::GaveUp(how) | Self::Crashed(how) | Self::Capped(how) => Some(how),
            Self::Stalled => Some("did not finish in time"),
            _ => None,
        }
    }
}

impl Report {
    /// The lines of its log that tell why it ended as it did.
    pub fn last_words(&self) -> Vec<String> {
        log::explaining(self.log.iter().map(|line| line.text.as_str()))
    }
}
