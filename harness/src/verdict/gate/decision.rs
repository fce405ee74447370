//! Which problems fail a job.

use std::fmt;
use std::str::FromStr;

use spec::Profile;
use strum::VariantArray;

use super::comparison::{Change, Comparison};
use crate::verdict::group::Cause;
use crate::verdict::results::{Problem, Results, Run, Severity};

/// A job fails on what is not waived, is at least as serious as `fail_on` and, given a baseline, is newly wrong.
#[derive(Clone, Copy, Debug)]
pub struct Gate<'a> {
    pub comparison: Option<&'a Comparison>,
    pub fail_on: FailOn,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FailOn {
    /// This severity and those above it.
    Severity(Severity),
    /// Any severity and, against a baseline, also a changed choice or new advice.
    Change,
}

impl Gate<'_> {
    pub fn fails(&self, results: &Results) -> bool {
        (0..results.runs.len()).any(|run| !self.failing(results, run).is_empty())
    }

    /// What fails the job in one run.
    pub(crate) fn failing<'r>(&self, results: &'r Results, run: usize) -> Vec<Problem<'r>> {
        let mut failing = self.counting(results, run);
        failing.retain(|problem| self.fail_on.includes(problem.severity()));
        if let Some(comparison) = self.comparison
            && self.fail_on == FailOn::Change
        {
            failing.extend(problems_of(&comparison.0[run].changed, &results.runs[run], results.profile));
        }
        failing
    }

    /// What is wrong in one run or, given a baseline, newly wrong, whatever its severity.
    pub(crate) fn counting<'r>(&self, results: &'r Results, run: usize) -> Vec<Problem<'r>> {
        let Some(comparison) = self.comparison else {
            return results.runs[run].problems().filter(|problem| problem.waived().is_none()).collect();
        };
        let changes = &comparison.0[run];
        problems_of(changes.regressions.iter().chain(&changes.in_new_types), &results.runs[run], results.profile)
    }
}

fn problems_of<'c, 'r>(
    changes: impl IntoIterator<Item = &'c Change>,
    run: &'r Run,
    profile: Profile,
) -> Vec<Problem<'r>> {
    let mut problems = Vec::new();
    for change in changes {
        let result = run.get(&change.case).expect("a change comes from a result of its run");
        let has_finding = |&problem: &Problem<'_>| change.finding == Some(Cause::of(problem, profile).id);
        problems.push(result.problems().into_iter().find(has_finding).unwrap_or(result.problem_of_outcome()));
    }
    problems
}

impl FailOn {
    /// Every value, from the most lenient to the strictest.
    pub fn all() -> impl Iterator<Item = Self> {
        Severity::VARIANTS.iter().copied().map(Self::Severity).chain([Self::Change])
    }

    pub fn includes(self, severity: Severity) -> bool {
        match self {
            Self::Severity(least) => severity <= least,
            Self::Change => true,
        }
    }
}

impl Default for FailOn {
    fn default() -> Self {
        Self::Severity(Severity::Encoding)
    }
}

impl fmt::Display for FailOn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Severity(severity) => severity.fmt(f),
            Self::Change => f.pad("change"),
        }
    }
}

impl FromStr for FailOn {
    type Err = strum::ParseError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text == Self::Change.to_string() { Ok(Self::Change) } else { text.parse().map(Self::Severity) }
    }
}
