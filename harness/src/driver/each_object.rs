//! A library with no fetcher, which is asked about one file and answers by its exit status.

use anyhow::Result;
use spec::index::Case;

use super::ending::Ending;
use super::interface::{Driver, Report, Step};
use super::sandbox::{Sandbox, transcript};
use crate::cases::{Corpus, Entry};
use crate::system::process;
use crate::validator::adapter::{Placeholder, Values};

/// The bytes of standard output that are kept. It is only a log here.
const KEPT_STDOUT: usize = 1 << 16;

pub struct EachObject<'a> {
    sandbox: Sandbox<'a>,
    /// The placeholders that name the object. `None` if there is no case to ask about.
    values: Option<Values>,
}

impl<'a> EachObject<'a> {
    pub fn new(sandbox: Sandbox<'a>, corpus: &Corpus<'_>, entries: &[Entry<'_>]) -> Self {
        let case = entries.first().and_then(|entry| entry.case());
        Self { sandbox, values: case.and_then(|case| values_of(case, corpus)) }
    }
}

fn values_of(case: &Case, corpus: &Corpus<'_>) -> Option<Values> {
    let single = case.single_file()?;
    Some(Values::from([
        (Placeholder::Object, corpus.file(&single.file).into()),
        (Placeholder::Issuer, corpus.file(&single.issuer).into()),
        (Placeholder::Crl, corpus.file(&single.crl).into()),
        (Placeholder::Type, case.file_type()?.name().into()),
    ]))
}

impl Driver for EachObject<'_> {
    fn validate(&mut self, step: &Step<'_>) -> Result<Report> {
        let Some(values) = &self.values else { return Ok(Report::default()) };
        let adapter = &self.sandbox.external.adapter;
        let finished = self.sandbox.run(values, step.time_limit, KEPT_STDOUT)?;
        let mut report = self.sandbox.report(&finished, true)?;
        if let process::Ending::Exited(status) = finished.ending {
            let is_accepted = adapter.success.contains(&status);
            // Java and Python exit with 1 after an uncaught exception, and that is also the usual status of a rejection.
            if is_accepted || (adapter.rejection.contains(&status) && report.trace.is_none()) {
                report.ending = Ending::Answered { is_accepted };
                report.survived_sanitizer();
            }
        }
        report.transcript = Some(transcript(&self.sandbox.command(values)?, finished, Vec::new()));
        Ok(report)
    }
}
