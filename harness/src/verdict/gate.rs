//! Which failures fail a job.

use std::collections::HashSet;

use super::baseline::Comparison;
use super::case_result::CaseResult;
use super::runs::Results;
use super::severity::Severity;

/// A job fails on what is at least as grave as `fail_on` and, given a baseline, newly wrong.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Gate<'a> {
    pub comparison: Option<&'a Comparison>,
    pub fail_on: Severity,
}

impl<'a> Gate<'a> {
    /// It fails on any severity.
    pub fn new(comparison: Option<&'a Comparison>) -> Self {
        Self { comparison, fail_on: Severity::Encoding }
    }

    pub fn fails(&self, results: &Results) -> bool {
        (0..results.runs.len()).any(|run| !self.failing(results, run).is_empty())
    }

    /// The cases of one run that fail the job.
    pub(crate) fn failing<'r>(&self, results: &'r Results, run: usize) -> HashSet<&'r str> {
        // A case that no longer passes and cannot be judged has lost its control, or its type.
        let is_grave = |result: &&CaseResult| result.severity.unwrap_or(Severity::LostPayload) <= self.fail_on;
        self.counting(results, run).into_iter().filter(is_grave).map(|result| result.case.as_str()).collect()
    }

    /// Those that would, whatever their severity.
    pub(crate) fn counting<'r>(&self, results: &'r Results, run: usize) -> Vec<&'r CaseResult> {
        let changes = self.comparison.and_then(|comparison| comparison.0.get(run));
        let run = &results.runs[run];
        match changes {
            Some(changes) => changes.regressions.iter().filter_map(|change| run.get(&change.case)).collect(),
            None => run.results.iter().filter(|result| result.outcome.fails()).collect(),
        }
    }
}
