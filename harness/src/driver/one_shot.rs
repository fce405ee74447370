//! A program that is started for each step, and leaves its payloads in files or on standard output.

use std::borrow::Cow;
use std::path::PathBuf;
use std::time::SystemTime;
use std::{fs, io};

use anyhow::Result;

use super::interface::{Driver, Ending, Report, Step};
use super::sandbox::{Sandbox, transcript};
use crate::system::file::read_regular;
use crate::system::process::{self, FLOOD_LIMIT, LOG_LIMIT};
use crate::validator::External;
use crate::validator::adapter::{Missing, Output, Placeholder, Reading, Template, Values};

pub struct OneShot<'a> {
    pub(super) sandbox: Sandbox<'a>,
    /// In bytes.
    output_limit: usize,
}

impl<'a> OneShot<'a> {
    pub fn new(sandbox: Sandbox<'a>, entries: usize) -> Self {
        Self { sandbox, output_limit: FLOOD_LIMIT.min((64 << 20) + (entries << 14)) }
    }

    /// The error continues the words "the validator".
    fn payloads(&self, output: &Output, stdout: &[u8]) -> Result<Reading, String> {
        let (External { adapter, omitted_lists, .. }, limit) = (self.sandbox.external, self.output_limit);
        let open = |file: Option<&Template>| match file {
            Some(file) => read_regular(&self.sandbox.path_of(file)?, limit).map(Cow::Owned),
            // What was printed beyond the limit is lost from the middle, and the rest might still parse.
            None if stdout.len() > limit - (1 << 20) => {
                Err(io::Error::other(format!("standard output is larger than {} MiB", (limit >> 20) - 1)))
            }
            None => Ok(Cow::Borrowed(stdout)),
        };
        let reading = output.read(&adapter.types, &open)?;
        let is_unexpected = |missing: &&Missing| omitted_lists.as_ref().is_some_and(|all| !all.contains(&missing.list));
        reading.missing.iter().find(is_unexpected).map(Missing::describe).map_or(Ok(reading), Err)
    }
}

impl Driver for OneShot<'_> {
    fn validate(&mut self, &Step { limit, at, .. }: &Step<'_>) -> Result<Report> {
        let time = &Values::from([(Placeholder::Time, at.into())]);
        let (sandbox, adapter, start) = (&self.sandbox, &self.sandbox.external.adapter, SystemTime::now());
        let files: Vec<Option<&Template>> = adapter.output.iter().flat_map(Output::files).collect();
        let paths: Vec<PathBuf> = files.iter().flatten().flat_map(|file| sandbox.path_of(file)).collect();
        // So that the payloads of one step cannot pass for those of the next.
        paths.iter().for_each(|path| _ = fs::remove_file(path));
        let prints_payloads = files.contains(&None);
        let finished = sandbox.run(time, limit, if prints_payloads { self.output_limit } else { LOG_LIMIT })?;
        let mut report = sandbox.report(&finished, !prints_payloads)?;
        match (finished.ending, &adapter.output) {
            (process::Ending::Exited(status), _) if sandbox.fetch_failure.contains(&status) => {
                report.ending = Ending::RefusedAll;
            }
            (process::Ending::Exited(status), Some(output)) if adapter.success.contains(&status) => {
                match self.payloads(output, &finished.stdout) {
                    Ok(reading) => (report.ending, report.reading) = (Ending::Finished, reading),
                    Err(how) => report.ending = Ending::Crashed(spec::text::printable(&how).into()),
                }
            }
            // A sanitizer that ignores its options sets the status of a run that has gone well.
            (process::Ending::Exited(_), Some(output)) if !report.sanitizer.is_empty() => {
                if let Ok(reading) = self.payloads(output, &finished.stdout) {
                    (report.ending, report.reading) = (Ending::Finished, reading);
                    report.sanitizer.iter_mut().for_each(|report| report.has_ended_run = false);
                }
            }
            _ => {}
        }
        report.transcript = Some(transcript(&sandbox.command(time)?, finished, paths));
        Ok(sandbox.with_requests(report, start))
    }
}
