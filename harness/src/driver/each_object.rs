//! A library with no fetcher, which is asked about one object and answers by its exit status.

use anyhow::Result;
use spec::index::Case;

use super::interface::{Driver, Ending, Report, Step};
use super::sandbox::{Sandbox, transcript};
use crate::cases::{Corpus, Entry};
use crate::system::process;
use crate::validator::adapter::{Placeholder, Values};

pub struct EachObject<'a> {
    sandbox: Sandbox<'a>,
    /// None if there is no case to ask about.
    values: Option<Values>,
}

impl<'a> EachObject<'a> {
    pub fn new(sandbox: Sandbox<'a>, corpus: &Corpus<'_>, entries: &[Entry<'_>]) -> Self {
        let values = |Case { files, issuer, crl, object_type, .. }: &Case| {
            let files = [(Placeholder::Object, files.first()?), (Placeholder::Issuer, issuer), (Placeholder::Crl, crl)];
            let files = files.map(|(placeholder, path)| (placeholder, corpus.file(path).into()));
            Some(files.into_iter().chain([(Placeholder::Type, object_type.name().into())]).collect())
        };
        Self { sandbox, values: entries.first().and_then(|entry| values(entry.case()?)) }
    }
}

impl Driver for EachObject<'_> {
    fn validate(&mut self, &Step { limit, .. }: &Step<'_>) -> Result<Report> {
        let Some(values) = &self.values else { return Ok(Report::default()) };
        let (finished, adapter) = (self.sandbox.run(values, limit, 1 << 16)?, &self.sandbox.external.adapter);
        let mut report = self.sandbox.report(&finished, true)?;
        if let process::Ending::Exited(status) = finished.ending
            && (adapter.success.contains(&status) || adapter.rejection.contains(&status))
        {
            report.ending = Ending::Answered { is_accepted: adapter.success.contains(&status) };
            report.sanitizer.iter_mut().for_each(|report| report.has_ended_run = false);
        }
        Ok(Report { transcript: Some(transcript(&self.sandbox.command(values)?, finished, Vec::new())), ..report })
    }
}
