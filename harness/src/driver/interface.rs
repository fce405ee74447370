//! What the loop over steps needs of a validator, and all that it learns from one.

use std::collections::BTreeSet;
use std::time::Duration;

use anyhow::Result;

use super::sanitizer::SanitizerReport;
use crate::cases::Transcript;
use crate::system::log;
use crate::system::process::Usage;
use crate::validator::adapter::Reading;

/// It keeps its cache, and may keep a process, until it is dropped.
pub trait Driver {
    /// Has the validator take what is published now.
    fn validate(&mut self, limit: Duration) -> Result<Report>;
}

/// What one validation showed.
#[derive(Default)]
pub struct Report {
    pub ending: Ending,
    pub reading: Reading,
    /// The URLs that it asked for. `None` where it has no server to ask.
    pub requests: Option<BTreeSet<String>>,
    /// It asked for more than the trust anchor's certificate, or is handed the files.
    pub has_fetched: bool,
    pub has_used_rsync: bool,
    /// It has refused our TLS certificate, and so asked for nothing over HTTPS.
    pub distrusts_tls: bool,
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
}

/// Why a validation may say nothing about what was published. The gravest is last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Disturbance {
    /// The validator says that it did something at random.
    Chance,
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
            Self::GaveUp(how) | Self::Crashed(how) => Some(how),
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
