//! The things that can be wrong with one case: its outcome, and each report of a sanitizer.

use super::case_result::CaseResult;
use super::severity::Severity;
use crate::driver::SanitizerReport;

#[derive(Clone, Copy)]
pub struct Failure<'a> {
    pub result: &'a CaseResult,
    /// With none, it is the outcome.
    pub report: Option<&'a SanitizerReport>,
}

impl<'a> Failure<'a> {
    /// A crash that a sanitizer has caused is one failure with its report.
    pub fn all_of(result: &'a CaseResult) -> impl Iterator<Item = Self> {
        let of_outcome = (result.outcome.fails() && result.ending_report().is_none()).then_some(None);
        of_outcome.into_iter().chain(result.sanitizer.iter().map(Some)).map(move |report| Self { result, report })
    }

    pub fn severity(&self) -> Severity {
        // A case that no longer passes and cannot be judged has lost its control, or its type.
        self.report.map_or(self.result.severity.unwrap_or(Severity::LostPayload), |_| Severity::Sanitizer)
    }

    pub fn waived(&self) -> Option<&'a String> {
        self.report.map_or(&self.result.waived, |report| &report.waived).as_ref()
    }
}
