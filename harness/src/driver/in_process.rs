//! The reference, which reads the published folder itself.

use std::time::Instant;

use anyhow::{Context, Result};
use reference::{Mirror, Options, Tal, Validation, validate};
use spec::{ContentTypes, Profile};

use super::interface::{Driver, Ending, LogLine, Report, Step};
use crate::cases::{Corpus, Entry};
use crate::publish::Publication;
use crate::system::process::Usage;
use crate::system::workspace::Workspace;

pub struct InProcess<'a> {
    publication: &'a Publication,
    profile: Profile,
    content_types: ContentTypes,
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
        let cache = entries.iter().all(|entry| entry.case().is_none()).then(|| corpus.workspace.inner()).transpose()?;
        Ok(Self { publication, profile: under, content_types: corpus.settings.content_types, cache })
    }
}

impl Driver for InProcess<'_> {
    fn validate(&mut self, step: &Step<'_>) -> Result<Report> {
        let (start, Publication { tal, second_tal, repository, .. }) = (Instant::now(), self.publication);
        let time = step.at.parse().with_context(|| format!("the index has {:?} for a time", step.at))?;
        let (options, mut report) = (Options::new(self.profile, time, self.content_types), Report::default());
        for (number, tal) in [tal].into_iter().chain(second_tal).enumerate() {
            let cache = self.cache.as_ref().map(|cache| cache.path().join(number.to_string()));
            match Tal::parse(tal) {
                Ok(tal) => {
                    add(&mut report, &validate(&tal, &Mirror::open(repository)?, cache.as_deref(), &options, &|_| {})?)?
                }
                Err(error) => {
                    let text = format!("suite.tal: {}", error.to_string().lines().next().unwrap_or_default());
                    report.log.push(LogLine { text, clause: None });
                    report.ending = Ending::GaveUp("cannot read the TAL".into());
                }
            }
        }
        Ok(Report { has_fetched: true, usage: Usage { time: start.elapsed(), ..Usage::default() }, ..report })
    }
}

fn add(Report { log, reading, .. }: &mut Report, validation: &Validation) -> Result<()> {
    for report in &validation.reports {
        let line = |text: &str, clause| LogLine { text: format!("{}: {text}", report.file), clause };
        log.extend(report.error.iter().map(|error| line(error, None)));
        for (word, findings) in [("violates", &report.violations), ("warning:", &report.warnings)] {
            let text = |found: &reference::Finding| format!("{word} {}: {}", found.clause, found.message);
            log.extend(findings.iter().map(|found| line(&text(found), Some(found.clause))));
        }
    }
    reading.facts.extend(validation.all_payloads()?.facts());
    Ok(())
}
