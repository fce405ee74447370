//! The results of a job: one run for each validator.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::{Profile, Shard};

use super::case_result::{CaseResult, Outcome, make_printable};
use super::problem::Problem;
use super::severity::Severity;
use super::suite::Suite;
use crate::publish::Transport;
use crate::validator::{Identity, Mode, NotTested};

pub const FORMAT: u32 = 1;

/// How validators fared on the cases of one profile.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Results {
    pub format: u32,
    /// The release that judged the cases. Results from before version 0.2 lack it. A merge of several
    /// releases' results names one that is not the release that merged them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub suite: Option<Suite>,
    pub profile: Profile,
    /// The validators that could not run, and so have no entry in `runs`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<RunError>,
    /// The waivers that match nothing in a run of the whole catalogue.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unused_waivers: Vec<String>,
    /// For each waiver that names an outage and no case, and so covers nothing, what to add to it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub incomplete_waivers: Vec<String>,
    pub runs: Vec<Run>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct RunError {
    pub label: String,
    /// The first line says what happened, and the others what to do.
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Run {
    pub validator: Identity,
    pub transport: Transport,
    #[serde(default, skip_serializing_if = "Mode::is_one_shot")]
    pub mode: Mode,
    /// The adapter is in object mode: the validator was given one file at a time. The transport then means nothing.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_object_mode: bool,
    /// The shards that these results come from, unless they are all of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub shards: Vec<Shard>,
    /// The types among the cases that say nothing about this build.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_tested: Vec<NotTested>,
    /// What went wrong once, and may have been the machine's fault. The lines after the first are from the validator's log.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The failed cases by likely cause, the most serious first.
    #[serde(default)]
    pub findings: Vec<Finding>,
    /// The results, sorted by case.
    pub results: Vec<CaseResult>,
}

/// The failed cases that one change to the validator would plausibly fix.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    /// The id is the same from run to run.
    pub id: String,
    /// The severity of its most serious case.
    pub severity: Severity,
    pub title: String,
    /// The name and version of the program or library that is at fault, unless that is the validator itself.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<String>,
    /// The simplest of its most serious cases.
    pub example: String,
    pub cases: Vec<String>,
    /// How many of the cases a waiver covers.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub waived: usize,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Run {
    /// How the validator fetched and how its payloads were read, such as "--transport rsync, as a daemon". It
    /// names the option, since some scenarios use their own transport whatever the option says.
    pub(crate) fn way(&self) -> String {
        self.way_over(&format!("--transport {}", self.transport))
    }

    pub(crate) fn way_over(&self, transport: &str) -> String {
        if self.is_object_mode {
            return "one file at a time".into();
        }
        match (&self.validator.rtr_server, self.mode) {
            (Some(server), _) => format!("{transport}, with {server} as its RTR server"),
            (None, Mode::OneShot) => transport.into(),
            (None, Mode::Answers) => "from its answers to test vectors".into(),
            (None, Mode::Daemon) => format!("{transport}, as a daemon"),
        }
    }

    pub(crate) fn problems(&self) -> impl Iterator<Item = Problem<'_>> {
        self.results.iter().flat_map(CaseResult::problems)
    }

    /// The results that say something about the validator.
    pub(crate) fn judged(&self) -> impl Iterator<Item = &CaseResult> {
        self.results.iter().filter(|result| !matches!(result.outcome, Outcome::Unsupported | Outcome::Unobservable))
    }

    pub fn get(&self, case: &str) -> Option<&CaseResult> {
        let position = self.results.binary_search_by(|result| result.case.as_str().cmp(case)).ok()?;
        Some(&self.results[position])
    }

    fn make_printable(&mut self) {
        let Identity {
            name,
            version,
            label,
            arguments,
            options,
            crypto_library,
            http_library,
            rtr_server,
            rtr_server_options,
        } = &mut self.validator;
        let mut texts: Vec<&mut String> = vec![name, version, label];
        texts.extend(arguments.iter_mut().chain(options).chain(crypto_library).chain(http_library));
        texts.extend(rtr_server.iter_mut().chain(rtr_server_options));
        texts.extend(self.not_tested.iter_mut().map(|gap| &mut gap.reason));
        for text in texts {
            make_printable(text);
        }
        for note in &mut self.notes {
            make_lines_printable(note);
        }
        for result in &mut self.results {
            result.make_printable();
        }
    }
}

impl Results {
    pub(crate) fn new(profile: Profile, runs: Vec<Run>) -> Self {
        Self {
            format: FORMAT,
            suite: Some(Suite::current().clone()),
            profile,
            errors: Vec::new(),
            unused_waivers: Vec::new(),
            incomplete_waivers: Vec::new(),
            runs,
        }
    }

    /// Whether there were cases, and none of them could tell anything about any validator.
    pub fn has_judged_nothing(&self) -> bool {
        !self.runs.is_empty() && self.runs.iter().all(|run| run.judged().next().is_none())
    }

    /// Spells out control characters in all texts. They come from programs and from files, and go to terminals.
    pub(crate) fn make_printable(&mut self) {
        for waiver in self.unused_waivers.iter_mut().chain(&mut self.incomplete_waivers) {
            make_printable(waiver);
        }
        for error in &mut self.errors {
            make_printable(&mut error.label);
            make_lines_printable(&mut error.message);
        }
        for run in &mut self.runs {
            run.make_printable();
        }
    }
}

fn make_lines_printable(text: &mut String) {
    *text = text.lines().map(spec::text::printable).collect::<Vec<_>>().join("\n");
}
