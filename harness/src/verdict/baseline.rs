//! Compares results with earlier ones, for a CI job that is to fail only on what is newly wrong.

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::Serialize;
use spec::Profile;

use super::case_result::{CaseResult, Observed, Outcome};
use super::extent::Extent;
use super::runs::{Results, Run};
use crate::publish::Transport;

/// One entry for each run of the results, in their order.
#[derive(Debug, Serialize, JsonSchema)]
#[serde(transparent)]
pub struct Comparison(pub Vec<Changes>);

#[derive(Debug, Default, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Changes {
    pub label: String,
    pub baseline_version: String,
    pub regressions: Vec<Change>,
    pub fixed: Vec<Change>,
    /// The choices of `either` cases that differ.
    pub changed: Vec<Change>,
    /// Cases that the baseline does not have, or has with another expectation. They fail no job, so that a newer suite does not.
    pub new: Vec<Change>,
}

#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Change {
    pub case: String,
    /// An outcome or, for a changed choice, what was observed.
    pub before: Option<String>,
    pub now: String,
}

/// The one run of the baseline that a run is compared with.
pub fn matching<'a>(baseline: &'a Results, label: &str, profile: Profile, transport: Transport) -> Result<&'a Run> {
    let matches: Vec<&Run> = baseline
        .runs
        .iter()
        .filter(|run| baseline.profile == profile && run.validator.label == label && run.transport == transport)
        .collect();
    let known: Vec<String> =
        baseline.runs.iter().map(|run| format!("{} over {}", run.validator.label, run.transport)).collect();
    match matches[..] {
        [run] => Ok(run),
        [] => bail!(
            "the baseline has no run of {label} over {transport} under the {profile} profile\nit has {} under {}\nuse the same label, profile and transport, or save a new baseline",
            known.join(", "),
            baseline.profile
        ),
        _ => bail!(
            "the baseline has {} runs of {label} over {transport}\ngive each a label of its own, with --validator LABEL:NAME=PATH",
            matches.len()
        ),
    }
}

impl Comparison {
    pub fn new(results: &Results, baseline: &Results) -> Result<Self> {
        if results.runs.is_empty() && results.errors.is_empty() {
            bail!("the results hold no run, so nothing can be compared with the baseline\ngive the results of a run");
        }
        let compare = |run: &Run| {
            Ok(Changes::new(run, matching(baseline, &run.validator.label, results.profile, run.transport)?))
        };
        results.runs.iter().map(compare).collect::<Result<_>>().map(Self)
    }

    pub fn has_regressions(&self) -> bool {
        self.0.iter().any(|changes| !changes.regressions.is_empty())
    }
}

impl Changes {
    fn new(run: &Run, baseline: &Run) -> Self {
        let mut changes = Self {
            label: run.validator.label.clone(),
            baseline_version: baseline.validator.version.clone(),
            ..Self::default()
        };
        for now in &run.results {
            let before = baseline.get(&now.case);
            let change = |show: fn(&CaseResult) -> String| Change {
                case: now.case.clone(),
                before: before.map(show),
                now: show(now),
            };
            let by_outcome = || change(|result| result.outcome.to_string());
            match before {
                None => changes.new.push(by_outcome()),
                Some(before) if is_judged_anew(before, now) => changes.new.push(by_outcome()),
                Some(before) if is_regression(before, now) => changes.regressions.push(by_outcome()),
                Some(before)
                    if before.outcome.fails() && !now.outcome.fails() && now.outcome != Outcome::Unsupported =>
                {
                    changes.fixed.push(by_outcome())
                }
                Some(before) if is_choice(before) && is_choice(now) && before.observed != now.observed => {
                    changes.changed.push(change(|result| result.observed.to_string()))
                }
                Some(_) => {}
            }
        }
        changes
    }

    /// Each list under its heading.
    pub(crate) fn sections(&self) -> [(&'static str, &[Change]); 4] {
        [
            ("newly wrong", &self.regressions),
            ("fixed", &self.fixed),
            ("changed choices", &self.changed),
            ("new cases", &self.new),
        ]
    }
}

/// The validator does what it did, and the suite has come to expect something else.
fn is_judged_anew(before: &CaseResult, now: &CaseResult) -> bool {
    let does_the_same = (before.observed, before.others_lost) == (now.observed, now.others_lost);
    let has_new_rule = before.expected != now.expected || now.others_lost;
    let is_by_payloads = !matches!(now.outcome, Outcome::Crash | Outcome::Timeout | Outcome::WrongPayload);
    does_the_same && has_new_rule && is_by_payloads && now.outcome.fails() && !before.outcome.fails()
}

fn is_regression(before: &CaseResult, now: &CaseResult) -> bool {
    let is_unstated = |result: &CaseResult| result.extent.map(Extent::is_unstated);
    let is_graver =
        now.others_lost && !before.others_lost || (is_unstated(before), is_unstated(now)) == (Some(false), Some(true));
    now.outcome.fails() && (now.outcome != before.outcome || is_graver)
        || now.outcome == Outcome::Unsupported && matches!(before.outcome, Outcome::Pass | Outcome::Collateral)
}

fn is_choice(result: &CaseResult) -> bool {
    result.expected == spec::index::Verdict::Either
        && result.observed != Observed::None
        && result.outcome != Outcome::Unsupported
}

impl Change {
    pub(crate) fn describe(&self) -> String {
        match &self.before {
            Some(before) if *before == self.now => format!("still {before}, and in a graver way"),
            Some(before) => format!("{before} -> {}", self.now),
            None => self.now.clone(),
        }
    }
}
