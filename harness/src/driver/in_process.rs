//! The reference, which runs in this process and reads the published folder itself.

use std::fs;
use std::time::Instant;

use anyhow::{Context, Result};
use reference::{FileReport, Mirror, Options, Slurm, Tal, validate};
use spec::{ContentTypes, Profile};

use super::ending::Ending;
use super::interface::{Driver, LogLine, Report, Step};
use crate::cases::{Corpus, Entry};
use crate::publish::Publication;
use crate::system::workspace::Workspace;

pub struct InProcess<'a> {
    publication: &'a Publication,
    profile: Profile,
    content_types: ContentTypes,
    /// Only scenarios have one, since a case has no second step to use it.
    cache: Option<Workspace>,
}

impl<'a> InProcess<'a> {
    pub fn new(
        corpus: &Corpus<'_>,
        publication: &'a Publication,
        entries: &[Entry<'_>],
        profile: Profile,
    ) -> Result<Self> {
        let has_cases = entries.iter().any(|entry| entry.case().is_some());
        let cache = if has_cases { None } else { Some(corpus.workspace.inner()?) };
        Ok(Self { publication, profile, content_types: corpus.settings.content_types, cache })
    }

    pub fn without_cache(publication: &'a Publication, options: &Options) -> Self {
        Self { publication, profile: options.profile, content_types: options.content_types, cache: None }
    }
}

impl Driver for InProcess<'_> {
    fn validate(&mut self, step: &Step<'_>) -> Result<Report> {
        let start = Instant::now();
        let Publication { tal, second_tal, repository, .. } = self.publication;
        let time = step.at.parse().with_context(|| format!("the index has the invalid time {:?}", step.at))?;
        let options = Options::new(self.profile, time, self.content_types);
        let mut report = Report::default();
        for (number, tal) in [tal].into_iter().chain(second_tal).enumerate() {
            let cache = self.cache.as_ref().map(|cache| cache.path().join(number.to_string()));
            match Tal::parse(tal) {
                Ok(tal) => {
                    let validation = validate(&tal, &Mirror::open(repository)?, cache.as_deref(), &options, &|_| {})?;
                    add_log(&mut report, &validation.reports);
                    report.reading.facts.extend(validation.all_payloads()?.facts());
                }
                Err(error) => {
                    let text = format!("suite.tal: {}", error.to_string().lines().next().unwrap_or_default());
                    report.log.push(LogLine { text, clause: None });
                    report.ending = Ending::RefusedRepository;
                }
            }
        }
        self.apply_slurm(&mut report)?;
        report.fetching.has_fetched = true;
        report.usage.time = start.elapsed();
        Ok(report)
    }
}

impl InProcess<'_> {
    /// Files with an error are ignored as a whole.
    fn apply_slurm(&self, report: &mut Report) -> Result<()> {
        if self.publication.slurm.is_empty() {
            return Ok(());
        }
        let mut files: Vec<(String, Vec<u8>)> = Vec::new();
        for name in &self.publication.slurm {
            files.push((name.clone(), fs::read(self.publication.slurm_folder().join(name))?));
        }
        let (slurm, reports) = Slurm::read(&files);
        add_log(report, &reports);
        if let Some(slurm) = slurm {
            report.reading.facts = Vec::from_iter(slurm.apply(report.reading.facts.drain(..).collect()).facts());
        }
        Ok(())
    }
}

fn add_log(report: &mut Report, reports: &[FileReport]) {
    for of_file in reports {
        let file = &of_file.file;
        if let Some(error) = &of_file.error {
            report.log.push(LogLine { text: format!("{file}: {error}"), clause: None });
        }
        for (word, findings) in [("violates", &of_file.violations), ("warning:", &of_file.warnings)] {
            for finding in findings {
                let text = format!("{file}: {word} {}: {}", finding.clause, finding.message);
                report.log.push(LogLine { text, clause: Some(finding.clause) });
            }
        }
    }
}
