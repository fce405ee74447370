//! Which failures fail a job.

use super::baseline::{Change, Comparison};
use super::failure::Failure;
use super::runs::Results;
use super::severity::Severity;

/// A job fails on what is not waived, at least as grave as `fail_on` and, given a baseline, newly wrong.
#[derive(Clone, Copy, Debug)]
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
        let mut counting = (0..results.runs.len()).flat_map(|run| self.counting(results, run));
        counting.any(|failure| failure.severity() <= self.fail_on)
    }

    /// What would fail the job in one run, whatever its severity.
    pub(crate) fn counting<'r>(&self, results: &'r Results, run: usize) -> Vec<Failure<'r>> {
        let changes = self.comparison.and_then(|comparison| comparison.0.get(run));
        let run = &results.runs[run];
        let of_change = |change: &Change| {
            let result = run.get(&change.case)?;
            let report = result.sanitizer.iter().find(|report| change.finding.as_ref() == Some(&report.id));
            Some(Failure { result, report: report.or(result.ending_report()) })
        };
        match changes {
            Some(changes) => changes.regressions.iter().chain(&changes.in_new_types).filter_map(of_change).collect(),
            None => run.failures().filter(|failure| failure.waived().is_none()).collect(),
        }
    }
}
