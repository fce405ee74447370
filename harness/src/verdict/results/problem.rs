//! The things that can be wrong in one result. Findings, waivers and the gate all deal in these.

use super::case_result::{CaseResult, Outcome, Sighting};
use super::severity::Severity;
use crate::driver::SanitizerReport;
use crate::system::trace::CrashSite;

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub result: &'a CaseResult,
    pub source: Source<'a>,
}

/// The part of a result in which a problem stands.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Outcome,
    Sanitizer(&'a SanitizerReport),
    SeenOnce(&'a Sighting),
}

impl CaseResult {
    pub(crate) fn problems(&self) -> Vec<Problem<'_>> {
        let mut sources: Vec<Source<'_>> = Vec::new();
        // A crash that a sanitizer has caused is one problem with its report.
        if self.outcome.fails() && self.ending_report().is_none() {
            sources.push(Source::Outcome);
        }
        sources.extend(self.sanitizer.iter().map(Source::Sanitizer));
        sources.extend(self.seen_once.iter().map(Source::SeenOnce));
        sources.into_iter().map(|source| Problem { result: self, source }).collect()
    }

    /// The problem that the outcome stands for. Against a baseline, an outcome that does not fail can be one too.
    pub(crate) fn problem_of_outcome(&self) -> Problem<'_> {
        Problem { result: self, source: self.ending_report().map_or(Source::Outcome, Source::Sanitizer) }
    }
}

impl<'a> Problem<'a> {
    pub fn is_of_outcome(&self) -> bool {
        matches!(self.source, Source::Outcome)
    }

    pub fn severity(&self) -> Severity {
        match (self.source, self.result.severity) {
            (Source::Sanitizer(_), _) => Severity::Sanitizer,
            (Source::SeenOnce(sighting), _) => sighting.severity,
            (Source::Outcome, Some(severity)) => severity,
            // The rest fail only against a baseline: the validator no longer finishes, or valid payloads are gone.
            (Source::Outcome, None) if self.result.outcome == Outcome::Stopped => Severity::Outage,
            (Source::Outcome, None) => Severity::LostPayload,
        }
    }

    pub fn crash_site(&self) -> Option<&'a CrashSite> {
        match self.source {
            Source::Outcome => self.result.crash_site.as_ref(),
            Source::Sanitizer(_) => None,
            Source::SeenOnce(sighting) => sighting.crash_site.as_ref(),
        }
    }

    /// The reason of the waiver that covers it.
    pub fn waived(&self) -> Option<&'a String> {
        match self.source {
            Source::Outcome => self.result.waived.as_ref(),
            Source::Sanitizer(report) => report.waived.as_ref(),
            Source::SeenOnce(sighting) => sighting.waived.as_ref(),
        }
    }
}
