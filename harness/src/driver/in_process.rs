//! The reference, which reads the published folder itself.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use spec::Profile;

use super::interface::{Driver, Ending, LogLine, Report};
use crate::cases::{Corpus, Entry};
use crate::publish::Publication;
use crate::system::process::Usage;
use crate::system::workspace::Workspace;
use crate::validator::adapter::Reading;

pub struct InProcess<'a> {
    publication: &'a Publication,
    options: reference::Options,
    /// None for cases, which have no second step to use it.
    cache: Option<Workspace>,
}

impl<'a> InProcess<'a> {
    pub fn new(
        corpus: &Corpus<'_>,
        publication: &'a Publication,
        entries: &[Entry<'_>],
        under: Profile,
    ) -> Result<Self> {
        let time = corpus.index.valid_at.parse().context("the index's valid_at is no time")?;
        let cache = entries.iter().all(|entry| entry.case().is_none()).then(|| corpus.workspace.inner()).transpose()?;
        Ok(Self { publication, options: reference::Options::new(under, time, corpus.settings.content_types), cache })
    }
}

impl Driver for InProcess<'_> {
    fn validate(&mut self, _: Duration) -> Result<Report> {
        let (start, Publication { tal, repository, .. }) = (Instant::now(), self.publication);
        let (tal, mirror) = match reference::Tal::parse(tal) {
            Ok(tal) => (tal, reference::Mirror::open(repository)?),
            Err(error) => {
                let text = format!("suite.tal: {}", error.to_string().lines().next().unwrap_or_default());
                let (ending, log) =
                    (Ending::GaveUp("cannot read the TAL".into()), vec![LogLine { text, clause: None }]);
                return Ok(Report { ending, log, ..Report::default() });
            }
        };
        let cache = self.cache.as_ref().map(Workspace::path);
        let validation = reference::validate_remote(&tal, &mirror, cache, &self.options)?;
        let mut log: Vec<LogLine> = Vec::new();
        for report in &validation.reports {
            let line = |text: &str, clause| LogLine { text: format!("{}: {text}", report.file), clause };
            log.extend(report.error.iter().map(|error| line(error, None)));
            for (word, findings) in [("violates", &report.violations), ("warning:", &report.warnings)] {
                let text = |found: &reference::Finding| format!("{word} {}: {}", found.clause, found.message);
                log.extend(findings.iter().map(|found| line(&text(found), Some(found.clause))));
            }
        }
        let reading = Reading { facts: validation.all_payloads()?.facts().into_iter().collect(), ..Reading::default() };
        Ok(Report { reading, log, has_fetched: true, usage: Usage { time: start.elapsed() }, ..Report::default() })
    }
}
