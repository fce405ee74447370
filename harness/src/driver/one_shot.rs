//! A program that is started for each step, and leaves its payloads in files or on standard output.

use std::borrow::Cow;
use std::path::PathBuf;
use std::time::SystemTime;
use std::{fs, io};

use anyhow::Result;

use super::ending::{Ending, Termination};
use super::interface::{Driver, Report, Step};
use super::sandbox::{Sandbox, transcript};
use crate::system::file::read_regular;
use crate::system::{caps, process};
use crate::validator::Stage;
use crate::validator::adapter::{Output, Placeholder, Reading, Template, Values};

pub struct OneShot<'a> {
    pub(super) sandbox: Sandbox<'a>,
    /// The most bytes of payloads that are read.
    output_cap: usize,
}

/// Why a validator's output gives no payloads.
struct OutputError {
    termination: Termination,
    /// It continues the words "the validator".
    message: String,
}

impl Driver for OneShot<'_> {
    fn validate(&mut self, step: &Step<'_>) -> Result<Report> {
        let sandbox = &self.sandbox;
        let adapter = &sandbox.external.adapter;
        let files: Vec<Option<&Template>> = adapter.output.iter().flat_map(Output::files).collect();
        let prints_payloads = files.contains(&None);
        let paths: Vec<PathBuf> = files.iter().flatten().flat_map(|file| sandbox.path_of(file)).collect();
        for path in &paths {
            // The payloads of one step must not pass for those of the next.
            let _ = fs::remove_file(path);
        }

        let was_cache_damaged = step.damages_cache && sandbox.damage_cache()?;
        let start = SystemTime::now();
        let values = Values::from([(Placeholder::Time, step.at.into())]);
        let stdout_cap = if prints_payloads { self.output_cap } else { caps::KEPT_LOG };
        let finished = sandbox.run(&values, step.time_limit, stdout_cap)?;
        let mut report = sandbox.report(&finished, !prints_payloads)?;
        if let process::Ending::Exited(status) = finished.ending {
            self.read_after_exit(status, &finished.stdout, &mut report);
        }
        report.was_cache_damaged = was_cache_damaged;
        report.fetching = sandbox.fetching_since(start);
        report.transcript = Some(transcript(&sandbox.command(&values)?, finished, paths));
        Ok(report)
    }
}

impl<'a> OneShot<'a> {
    pub fn new(sandbox: Sandbox<'a>, cases: usize) -> Self {
        Self { sandbox, output_cap: caps::payload_output(cases) }
    }

    fn read_after_exit(&self, status: i32, stdout: &[u8], report: &mut Report) {
        let adapter = &self.sandbox.external.adapter;
        if self.sandbox.fetch_failure.contains(&status) && report.trace.is_none() {
            report.ending = Ending::RefusedRepository;
            return;
        }
        let Some(output) = &adapter.output else { return };
        if adapter.success.contains(&status) {
            match self.read(output, stdout) {
                Ok(reading) => {
                    report.ending = Ending::Finished;
                    report.reading = reading;
                }
                Err(OutputError { termination, message }) => {
                    report.ending = Ending::Broke(termination);
                    report.output_error = Some(spec::text::printable(&message).into());
                }
            }
        } else if !report.sanitizer.is_empty()
            && let Ok(reading) = self.read(output, stdout)
        {
            // A sanitizer that ignores its options sets the exit status of a run that went well.
            report.ending = Ending::Finished;
            report.reading = reading;
            report.survived_sanitizer();
        }
    }

    fn read(&self, output: &Output, stdout: &[u8]) -> Result<Reading, OutputError> {
        let external = self.sandbox.external;
        let open = |file: Option<&Template>| match file {
            Some(file) => read_regular(&self.sandbox.path_of(file)?, self.output_cap).map(Cow::Owned),
            // What was printed beyond the cap is lost from the middle, and the rest might still parse.
            None if stdout.len() > self.output_cap - (1 << 20) => {
                Err(io::Error::other(format!("standard output is larger than {} MiB", (self.output_cap >> 20) - 1)))
            }
            None => Ok(Cow::Borrowed(stdout)),
        };
        let reading = output
            .read(&external.adapter.object_types(), &open)
            .map_err(|message| OutputError { termination: Termination::BadOutput, message })?;
        if let Stage::Tried(trial) = &external.stage
            && let Some(missing) = reading.missing.iter().find(|missing| !trial.omitted_lists.contains(&missing.list))
        {
            return Err(OutputError { termination: Termination::MissingList, message: missing.describe() });
        }
        Ok(reading)
    }
}
