//! One run of a validator on one repository.

use std::borrow::Cow;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail};
use spec::index::Case;
use spec::{ContentTypes, Profile};

use super::{Answer, Conditions, Site};
use crate::cases::Stage;
use crate::system::log;
use crate::system::process::{Ending, FLOOD_LIMIT, Finished, LOG_LIMIT};
use crate::system::workspace::Workspace;
use crate::validator::adapter::{Missing, Reading, Template};
use crate::validator::{External, Validator};

pub struct Attempt {
    /// The payloads, or the crash or timeout that came instead.
    pub result: Result<Reading, Answer>,
    pub log: Vec<LogLine>,
    pub has_fetched: bool,
    /// It ended by itself, with a status that tells of a failure.
    pub has_given_up: bool,
    pub duration: Duration,
}

pub struct LogLine {
    pub text: String,
    pub clause: Option<&'static str>,
}

impl Attempt {
    /// The lines of its log that tell why it ended as it did.
    pub fn last_words(&self) -> Vec<String> {
        log::explaining(self.log.iter().map(|line| line.text.as_str()))
    }
}

/// Runs the validator on some of the stage's cases.
pub fn attempt(
    validator: &Validator,
    stage: &Stage<'_>,
    cases: &[&Case],
    conditions: Conditions<'_>,
) -> Result<Attempt> {
    let part = (cases.len() < stage.cases.len()).then(|| Workspace::within(stage.workspace.path())).transpose()?;
    let repository =
        part.as_ref().map_or_else(|| Ok(stage.repository()), |part| stage.publish(cases, &part.path().join("part")))?;
    let Some(external) = validator.external() else {
        let (tal, options) =
            (reference::Tal::parse(stage.tal.as_bytes())?, reference_options(stage, conditions.profile)?);
        return by_reference(|| reference::validate(&tal, &repository, &options));
    };
    let site = Site::prepare(validator, stage, &repository, conditions.profile, conditions.transport)?;
    let attempt = at_site(external, &site, stage, cases.len(), conditions.timeout)?;
    if site.fell_back_to_rsync() {
        bail!(
            "{} fell back to rsync, so its results would not be those of RRDP\nturn rsync off in the [rrdp] table of its adapter",
            validator.identity.label
        );
    }
    Ok(Attempt { has_fetched: site.has_fetched(), ..attempt })
}

pub fn at_site(
    external: &External,
    site: &Site<'_>,
    stage: &Stage<'_>,
    cases: usize,
    timeout: Duration,
) -> Result<Attempt> {
    let prints_payloads = external.adapter.output.as_ref().is_some_and(|output| output.files().contains(&None));
    let output_limit = FLOOD_LIMIT.min((64 << 20) + (cases << 14));
    let stdout_limit = if prints_payloads { output_limit } else { LOG_LIMIT };
    let finished = site.run(timeout, stdout_limit)?;
    let mut lines = if prints_payloads { Vec::new() } else { site.stable_lines(&finished.stdout) };
    lines.extend(site.stable_lines(&finished.stderr));
    // Before the site is removed, which makes room again.
    stage.workspace.require_sound(lines.iter().chain([&finished.ending.describe()]).map(String::as_str))?;
    Ok(Attempt {
        result: payloads(external, site, &finished, output_limit),
        log: lines.into_iter().map(|text| LogLine { text, clause: None }).collect(),
        has_fetched: true,
        has_given_up: has_given_up(finished.ending),
        duration: finished.duration,
    })
}

/// 101 is a panic in Rust, and a shell reports a signal as 128 more.
fn has_given_up(ending: Ending) -> bool {
    matches!(ending, Ending::Exited(status) if !matches!(status, 0 | 101 | 129..160))
}

fn payloads(external: &External, site: &Site<'_>, finished: &Finished, limit: usize) -> Result<Reading, Answer> {
    let External { adapter, omitted_lists, .. } = external;
    let output = match (finished.ending, &adapter.output) {
        (Ending::TimedOut, _) => return Err(Answer::Timeout),
        (Ending::Exited(status), _) if site.is_fetch_failure(status) => return Ok(Reading::default()),
        (Ending::Exited(status), Some(output)) if adapter.success.contains(&status) => output,
        (ending, _) => return Err(Answer::Crash(ending.describe())),
    };
    let open = |file: Option<&Template>| match file {
        Some(file) => site.read(file, limit).map(Cow::Owned),
        // What was printed beyond the limit is lost from the middle, and the rest might still parse.
        None if finished.stdout.len() > limit - (1 << 20) => {
            Err(std::io::Error::other(format!("standard output is larger than {} MiB", (limit >> 20) - 1)))
        }
        None => Ok(Cow::Borrowed(&finished.stdout[..])),
    };
    let crash = |how: String| Answer::Crash(spec::text::printable(&how).into_owned());
    let reading = output.read(&adapter.types, &open).map_err(crash)?;
    let is_unexpected = |missing: &&Missing| omitted_lists.as_ref().is_some_and(|lists| !lists.contains(&missing.list));
    match reading.missing.iter().find(is_unexpected) {
        Some(missing) => Err(crash(missing.describe())),
        None => Ok(reading),
    }
}

pub fn reference_options(stage: &Stage<'_>, profile: Profile) -> Result<reference::Options> {
    let index = stage.index;
    let content_types = ContentTypes::parse(&index.asgroup_oid, &index.optout_oid).map_err(|error| anyhow!(error))?;
    Ok(reference::Options::new(
        profile,
        index.valid_at.parse().context("the index's valid_at is no time")?,
        content_types,
    ))
}

pub fn by_reference(validate: impl FnOnce() -> Result<reference::Validation>) -> Result<Attempt> {
    let start = Instant::now();
    let validation = validate()?;
    let mut log: Vec<LogLine> = Vec::new();
    for report in &validation.reports {
        log.extend(
            report.error.iter().map(|error| LogLine { text: format!("{}: {error}", report.file), clause: None }),
        );
        for (word, findings) in [("violates", &report.violations), ("warning:", &report.warnings)] {
            let line = |finding: &reference::Finding| {
                format!("{}: {word} {}: {}", report.file, finding.clause, finding.message)
            };
            log.extend(findings.iter().map(|finding| LogLine { text: line(finding), clause: Some(finding.clause) }));
        }
    }
    let facts = validation.all_payloads()?.facts().into_iter().collect();
    Ok(Attempt {
        result: Ok(Reading { facts, ..Reading::default() }),
        log,
        has_fetched: true,
        has_given_up: false,
        duration: start.elapsed(),
    })
}
