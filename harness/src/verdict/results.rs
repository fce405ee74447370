//! The results of a run, as saved. They hold no time, duration or temporary path, so they can be committed and diffed.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::Profile;
use spec::index::Verdict;

use crate::transport::Transport;
pub use crate::validator::Identity;

const FORMAT: u32 = 1;

/// How validators fared on the cases of one profile.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Results {
    pub format: u32,
    pub profile: Profile,
    pub runs: Vec<Run>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Run {
    pub validator: Identity,
    pub transport: Transport,
    /// What went wrong that could not be pinned on one case.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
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
    /// The clauses that the case violates or, if none, those that it exercises.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clauses: Vec<String>,
    /// The sibling ROA was lost, though it did not have to be.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub sibling_lost: bool,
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
    /// A valid object gave no payload.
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
fn pad_name(value: &impl Serialize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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

impl Run {
    pub(crate) fn count(&self, outcome: Outcome) -> usize {
        self.results.iter().filter(|result| result.outcome == outcome).count()
    }

    pub fn get(&self, case: &str) -> Option<&CaseResult> {
        self.results.binary_search_by(|result| result.case.as_str().cmp(case)).ok().map(|index| &self.results[index])
    }
}

impl Results {
    pub(crate) fn new(profile: Profile, runs: Vec<Run>) -> Self {
        Self { format: FORMAT, profile, runs }
    }

    pub fn has_failures(&self) -> bool {
        self.runs.iter().flat_map(|run| &run.results).any(|result| result.outcome.fails())
    }

    pub fn load(path: &Path) -> Result<Self> {
        let read = || Self::parse(&spec::text::decode(&std::fs::read(path)?).map_err(|error| anyhow!(error))?);
        read().with_context(|| format!("cannot read the results in {}", path.display()))
    }

    fn parse(text: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            format: u32,
        }
        let remedy = |error: serde_json::Error| anyhow!("{error}\ngive a file that `run --format json` wrote");
        let Versioned { format } = serde_json::from_str(text).map_err(remedy)?;
        if format != FORMAT {
            bail!("they have format {format}, and this version reads format {FORMAT}\nuse a newer rpki-conformance");
        }
        let mut results: Self = serde_json::from_str(text).map_err(remedy)?;
        for run in &mut results.runs {
            run.results.sort_by(|left, right| left.case.cmp(&right.case));
            run.make_printable();
        }
        Ok(results)
    }

    /// Joins runs of the same label and transport, such as those of shards, and puts the others side by side.
    pub fn merge(parts: Vec<Self>) -> Result<Self> {
        let profile = parts.first().context("there are no results to merge")?.profile;
        if let Some(other) = parts.iter().find(|part| part.profile != profile) {
            bail!(
                "some results are of the {profile} profile and some of {}\nreport each profile by itself",
                other.profile
            );
        }
        let mut runs: Vec<Run> = Vec::new();
        for run in parts.into_iter().flat_map(|part| part.runs) {
            match runs.iter_mut().find(|known| known.validator == run.validator && known.transport == run.transport) {
                Some(known) => known.join(run)?,
                None => runs.push(run),
            }
        }
        Ok(Self::new(profile, runs))
    }

    /// JSON with one result a line.
    pub fn to_json(&self) -> Result<String> {
        let mut runs: Vec<String> = Vec::new();
        for run in &self.runs {
            let head = serde_json::to_string(&Run {
                validator: run.validator.clone(),
                transport: run.transport,
                notes: run.notes.clone(),
                results: Vec::new(),
            })?;
            let lines: Vec<String> = run.results.iter().map(serde_json::to_string).collect::<Result<_, _>>()?;
            runs.push(format!("{}\n{}\n]}}", head.trim_end_matches("]}"), lines.join(",\n")));
        }
        Ok(format!(
            "{{\"format\":{},\"profile\":\"{}\",\"runs\":[\n{}\n]}}\n",
            self.format,
            self.profile,
            runs.join(",\n")
        ))
    }
}

impl Run {
    fn join(&mut self, other: Run) -> Result<()> {
        let mut by_case: BTreeMap<String, CaseResult> =
            self.results.drain(..).map(|result| (result.case.clone(), result)).collect();
        for result in other.results {
            let known = by_case.entry(result.case.clone()).or_insert_with(|| result.clone());
            if (known.outcome, known.observed) != (result.outcome, result.observed) {
                bail!(
                    "{} has two results for {}: {} and {}\nto compare two runs, give one of them as --baseline",
                    self.validator.label,
                    result.case,
                    known.outcome,
                    result.outcome
                );
            }
        }
        self.results = by_case.into_values().collect();
        self.notes.extend(other.notes);
        Ok(())
    }

    /// A saved file may come from anywhere, and its text goes to terminals.
    fn make_printable(&mut self) {
        let Identity { name, version, label, arguments } = &mut self.validator;
        let of_results = self.results.iter_mut().flat_map(|result| {
            [&mut result.case]
                .into_iter()
                .chain(&mut result.clauses)
                .chain(&mut result.detail)
                .chain(&mut result.description)
                .chain(&mut result.diagnostics)
        });
        for text in [name, version, label].into_iter().chain(arguments).chain(&mut self.notes).chain(of_results) {
            if let std::borrow::Cow::Owned(escaped) = spec::text::printable(text) {
                *text = escaped;
            }
        }
    }
}
