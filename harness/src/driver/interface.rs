//! What the loop over steps needs of a validator, and all that it learns from one.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;
use spec::Fact;

use super::ending::Ending;
use super::sanitizer::SanitizerReport;
use crate::cases::Transcript;
use crate::publish::Asked;
use crate::rtr::{Breach, Exchanged};
use crate::system::log;
use crate::system::process::Usage;
use crate::system::trace::Trace;
use crate::validator::adapter::Reading;

/// A validator that is ready to run. It keeps its cache, and may keep a process, until it is dropped.
pub trait Driver {
    /// Has the validator fetch and validate what is published now.
    fn validate(&mut self, step: &Step<'_>) -> Result<Report>;
}

/// What a driver is told about the step that is published.
pub struct Step<'a> {
    /// The first step has the index 0.
    pub index: usize,
    pub is_last: bool,
    pub time_limit: Duration,
    /// The time at which to validate, for a validator that is told the time.
    pub at: &'a str,
    /// The canary's payloads, which show that a daemon has validated this step. If there are none, any payload does.
    pub canary: BTreeSet<Fact>,
    /// The trust anchor or a SLURM file is under test, so the canary's payloads may never come.
    pub may_lose_canary: bool,
    /// A SLURM file has an error, for which even a running daemon may exit.
    pub may_refuse: bool,
    /// The files of the cache are to be cut short first.
    pub damages_cache: bool,
}

/// What one validation showed.
#[derive(Default)]
pub struct Report {
    pub ending: Ending,
    /// Where it crashed, if its log says so. It has then crashed whatever its exit status is.
    pub trace: Option<Trace>,
    /// What is wrong with the validator's output, if it cannot be read. It continues the words "the validator".
    pub output_error: Option<String>,
    pub reading: Reading,
    pub fetching: Fetching,
    pub rtr: Rtr,
    pub log: Vec<LogLine>,
    pub sanitizer: Vec<SanitizerReport>,
    /// The command and the raw output, for a user who wants them kept. The reference has none.
    pub transcript: Option<Transcript>,
    pub usage: Usage,
    pub disturbance: Option<Disturbance>,
    /// Some file of its cache was cut short before the run.
    pub was_cache_damaged: bool,
}

/// What the suite's servers saw of the validator.
#[derive(Default)]
pub struct Fetching {
    /// The URLs that it asked for. `None` if it used no server.
    pub urls: Option<BTreeMap<String, Asked>>,
    /// It asked for more than the trust anchor's certificate, or it is handed the files.
    pub has_fetched: bool,
    pub has_used_rsync: bool,
    /// It connected to the rsync server that a stress scenario is about.
    pub has_met_stressing_rsync: bool,
    /// How a request broke the rules of HTTP. The text continues the word "it".
    pub request_fault: Option<String>,
    /// It refused the suite's TLS certificate, and so asked for nothing over HTTPS.
    pub distrusts_tls: bool,
}

/// What the suite's routers saw of a daemon.
#[derive(Default)]
pub struct Rtr {
    /// The highest version of RTR that the daemon has.
    pub version: Option<u8>,
    /// The rules that the daemon broke while it gave its payloads.
    pub breaches: Vec<Breach>,
    /// What came of each scenario's own exchanges, by the scenario's id.
    pub exchanged: BTreeMap<String, Exchanged>,
    /// The VRPs and router keys in which a second program differs from the output that it is to serve.
    pub changed_by_server: Vec<Fact>,
    /// The run's bad ending is that of the second program.
    pub has_server_failed: bool,
}

/// Why a validation may say nothing about what was published. The most serious reason is last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Disturbance {
    /// The validator says that it did something at random, or it may have been fetching while a step was published.
    Chance,
    /// A file expired before the end of a step in which it was to be valid.
    TooLate,
    /// The suite was suspended, as by Ctrl-Z, so its servers did not answer.
    SuiteWasSuspended,
    /// The validator could start no process or thread, as this line of its log says.
    NoProcess(String),
}

pub struct LogLine {
    pub text: String,
    /// The clause that the line is about. Only the reference names one.
    pub clause: Option<&'static str>,
}

impl Report {
    /// The few lines of the log that tell why the run ended as it did.
    pub fn last_words(&self) -> Vec<String> {
        match self.trace.as_ref().and_then(|trace| trace.message.clone()) {
            Some(message) => vec![message],
            None => log::explaining(self.log.iter().map(|line| line.text.as_str())),
        }
    }

    /// How the run ended, if it did not end well. The text continues the words "the validator".
    pub fn bad_ending(&self) -> Option<String> {
        let termination = self.ending.termination()?;
        Some(self.output_error.clone().unwrap_or_else(|| termination.to_string()))
    }

    /// Keeps the more serious of the disturbance so far and this one.
    pub(super) fn add_disturbance(&mut self, disturbance: Disturbance) {
        self.disturbance = self.disturbance.take().max(Some(disturbance));
    }

    /// For a run that has ended well after all, though a sanitizer's report stands last in its log.
    pub(super) fn survived_sanitizer(&mut self) {
        for report in &mut self.sanitizer {
            report.has_ended_run = false;
        }
    }
}
