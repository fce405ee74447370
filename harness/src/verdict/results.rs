//! The results of a run, as saved. They hold no time, duration or temporary path, so they can be committed and diffed.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::Verdict;
use spec::{Clause, Payloads, Profile, clauses};

pub use super::extent::Extent;
pub use super::finding::Finding;
pub use super::gate::Gate;
pub use super::severity::Severity;
use super::severity::chief_clause;
use crate::transport::Transport;
pub use crate::validator::{Identity, NotTested};

pub(super) const FORMAT: u32 = 1;

/// How validators fared on the cases of one profile.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Results {
    pub format: u32,
    pub profile: Profile,
    pub runs: Vec<Run>,
    /// The validators that could not run, and so have no entry in `runs`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<RunError>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct RunError {
    pub label: String,
    /// The first line says what happened, and the others what to do.
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Run {
    pub validator: Identity,
    pub transport: Transport,
    /// The types among the cases that say nothing about this build.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_tested: Vec<NotTested>,
    /// What went wrong that could not be pinned on one case.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The failed cases by likely cause, the gravest first. Each is in exactly one.
    #[serde(default)]
    pub findings: Vec<Finding>,
    /// Sorted by case.
    pub results: Vec<CaseResult>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CaseResult {
    pub case: String,
    pub expected: Verdict,
    pub observed: Observed,
    pub outcome: Outcome,
    /// Of a scenario, the step that the rest is about. The first is 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// Of a failed scenario, the clause that the validator went against in that step.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub against: Option<String>,
    /// Of every failed case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    /// What came out, where the case failed or several results are permitted. The sibling's payloads are left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub payloads: Option<Payloads>,
    /// Of a failed case, where payloads came out and the object is sound enough to hold them against.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub extent: Option<Extent>,
    /// The SHOULD that a permitted result goes against.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub advice: Option<String>,
    /// The clauses that the case violates or, if none, those that it exercises.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clauses: Vec<String>,
    /// The sibling ROA was lost, though it did not have to be.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub sibling_lost: bool,
    /// The case costs other CAs their payloads. That fails it, unless it says that they may be lost.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub others_lost: bool,
    /// Why the outcome is what it is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    /// Of a failed case that is not in the catalogue.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// The validator's own log lines about the case.
    #[serde(default)]
    pub diagnostics: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Observed {
    Accepted,
    Rejected,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// As expected.
    Pass,
    /// A payload came out of an object that must be rejected, or of a sibling that must be lost.
    WronglyAccepted,
    /// A valid object gave no payload: the case's own or, with `others_lost`, another CA's.
    WronglyRejected,
    /// The payloads are not permitted ones.
    WrongPayload,
    /// This case ends the validator.
    Crash,
    /// This case stalls the validator.
    Timeout,
    /// The texts permit both verdicts.
    Allowed,
    /// The verdict is right, but a valid sibling was lost.
    Collateral,
    /// The validator lacks the object type, or the control did not pass.
    Unsupported,
    /// Payloads cannot tell.
    Unobservable,
}

impl Outcome {
    pub(crate) const ALL: [Self; 10] = [
        Self::Pass,
        Self::WronglyAccepted,
        Self::WronglyRejected,
        Self::WrongPayload,
        Self::Crash,
        Self::Timeout,
        Self::Allowed,
        Self::Collateral,
        Self::Unsupported,
        Self::Unobservable,
    ];

    pub fn fails(self) -> bool {
        matches!(self, Self::WronglyAccepted | Self::WronglyRejected | Self::WrongPayload | Self::Crash | Self::Timeout)
    }
}

/// The name that a value has in JSON.
pub(super) fn pad_name(value: &impl Serialize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.pad(serde_json::to_value(value).map_err(|_| fmt::Error)?.as_str().unwrap_or_default())
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad_name(self, f)
    }
}

impl fmt::Display for Observed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad_name(self, f)
    }
}

impl CaseResult {
    /// With no more said, the validator lacks the type.
    pub(super) fn unsupported(case: &str, expected: Verdict, clauses: &[String]) -> Self {
        let (step, against, severity, payloads, extent, advice) = Default::default();
        let (sibling_lost, others_lost, detail, description, diagnostics) = Default::default();
        let (case, observed, outcome, clauses) = (case.into(), Observed::None, Outcome::Unsupported, clauses.into());
        Self {
            case,
            expected,
            observed,
            outcome,
            step,
            against,
            severity,
            payloads,
            extent,
            advice,
            clauses,
            sibling_lost,
            others_lost,
            detail,
            description,
            diagnostics,
        }
    }

    /// The clause that a wrong acceptance goes against.
    pub(crate) fn chief_clause(&self, profile: Profile) -> Option<&'static Clause> {
        let against = self.against.as_deref().and_then(clauses::find);
        against.or_else(|| chief_clause(self.clauses.iter().map(String::as_str), profile))
    }

    pub(crate) fn is_of_lacking_type(&self) -> bool {
        self.outcome == Outcome::Unsupported && self.detail.is_none()
    }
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
    /// Gives the failed cases their severities and their findings.
    pub(crate) fn ranked(mut self, profile: Profile) -> Self {
        super::extent::correct_for_empty_family(&mut self.results);
        self.results.iter_mut().for_each(|result| result.severity = Severity::of(result, profile));
        Self { findings: super::finding::group(&self.results, profile), ..self }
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
        Self { format: FORMAT, profile, runs, errors: Vec::new() }
    }

    pub fn has_failures(&self) -> bool {
        self.runs.iter().flat_map(|run| &run.results).any(|result| result.outcome.fails())
    }

    /// Whether there were cases, and none of them could tell anything about any validator.
    pub fn has_judged_nothing(&self) -> bool {
        !self.runs.is_empty() && self.runs.iter().all(|run| run.judged().next().is_none())
    }
}
