//! The results of a job: one run for each validator.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::Profile;

use super::case_result::{CaseResult, Outcome, make_printable};
use super::failure::Failure;
use super::finding::{self, Finding};
use crate::cases::catalogue;
use crate::publish::Transport;
use crate::validator::{Identity, Mode, NotTested};

pub(super) const FORMAT: u32 = 1;

/// How validators fared on the cases of one profile.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Results {
    pub format: u32,
    pub profile: Profile,
    pub runs: Vec<Run>,
    /// The validators that could not run, and so have no entry in `runs`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<RunError>,
    /// The waivers that match nothing in a run of the whole catalogue.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unused_waivers: Vec<String>,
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
    /// The types among the cases that say nothing about this build.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_tested: Vec<NotTested>,
    /// What went wrong once and did not come again. The lines after the first are of the validator's log.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The failed cases by likely cause, the gravest first. Each is in exactly one, apart from those of sanitizers.
    #[serde(default)]
    pub findings: Vec<Finding>,
    /// Sorted by case.
    pub results: Vec<CaseResult>,
}

impl RunError {
    pub(crate) fn new(validator: &Identity, error: &anyhow::Error) -> Self {
        Self { label: validator.label.clone(), message: printable_lines(&format!("{error:#}")) }
    }
}

pub(super) fn printable_lines(text: &str) -> String {
    text.lines().map(spec::text::printable).collect::<Vec<_>>().join("\n")
}

impl Run {
    /// Makes its texts harmless to print, sorts its results, and gives the failed ones their severities and findings.
    pub(crate) fn ranked(mut self, profile: Profile) -> Self {
        let Identity { name, version, label, arguments, options, crypto_library, rtr_server } = &mut self.validator;
        let of_validator =
            [name, version, label].into_iter().chain(arguments).chain(options).chain(crypto_library).chain(rtr_server);
        of_validator.chain(self.not_tested.iter_mut().map(|gap| &mut gap.reason)).for_each(make_printable);
        self.notes.iter_mut().for_each(|note| *note = printable_lines(note));
        for result in &mut self.results {
            result.make_printable();
            result.severity = result.grade(profile);
        }
        self.results.sort_by(|left, right| left.case.cmp(&right.case));
        Self { findings: finding::group(self.failures(), profile), ..self }
    }

    /// How it fetched, and how its payloads were read, such as "over rsync, as a daemon".
    pub(crate) fn way(&self) -> String {
        match (&self.validator.rtr_server, self.mode) {
            (Some(server), _) => format!("over {}, behind {server}", self.transport),
            (None, Mode::OneShot) => format!("over {}", self.transport),
            (None, _) => format!("over {}, as a daemon", self.transport),
        }
    }

    pub(crate) fn failures(&self) -> impl Iterator<Item = Failure<'_>> {
        self.results.iter().flat_map(Failure::all_of)
    }

    /// A case of such a type can still end the validator.
    pub(crate) fn lacks_type_of(&self, result: &CaseResult) -> bool {
        let object_type = catalogue::recipe(&result.case).map(|recipe| recipe.object_type());
        self.not_tested.iter().any(|gap| object_type.is_none_or(|own| own == gap.object_type))
    }

    pub(crate) fn judged(&self) -> impl Iterator<Item = &CaseResult> {
        self.results.iter().filter(|result| !matches!(result.outcome, Outcome::Unsupported | Outcome::Unobservable))
    }

    pub fn get(&self, case: &str) -> Option<&CaseResult> {
        self.results.binary_search_by(|result| result.case.as_str().cmp(case)).ok().map(|index| &self.results[index])
    }
}

impl Results {
    pub(crate) fn new(profile: Profile, runs: Vec<Run>) -> Self {
        Self { format: FORMAT, profile, runs, errors: Vec::new(), unused_waivers: Vec::new() }
    }

    pub fn has_failures(&self) -> bool {
        self.runs.iter().flat_map(Run::failures).any(|failure| failure.waived().is_none())
    }

    /// The cases of one finding or of all, each with those that it takes together with it.
    pub fn failed_cases(&self, finding: Option<&str>) -> BTreeSet<String> {
        let of_run = |run: &Run| -> Vec<String> {
            let is_meant = |&failure: &Failure<'_>| {
                finding.is_none_or(|id| finding::is_part_of(failure, id, &run.findings, self.profile))
            };
            let results = run.failures().filter(is_meant).map(|failure| failure.result);
            results.flat_map(|result| result.together_with.iter().chain([&result.case]).cloned()).collect()
        };
        self.runs.iter().flat_map(of_run).collect()
    }

    /// With only these cases.
    pub fn narrowed(mut self, cases: &BTreeSet<String>) -> Self {
        self.runs.iter_mut().for_each(|run| run.results.retain(|result| cases.contains(&result.case)));
        let runs = self.runs.into_iter().map(|run| run.ranked(self.profile)).collect();
        Self { runs, unused_waivers: Vec::new(), ..self }
    }

    /// Whether there were cases, and none of them could tell anything about any validator.
    pub fn has_judged_nothing(&self) -> bool {
        !self.runs.is_empty() && self.runs.iter().all(|run| run.judged().next().is_none())
    }
}
