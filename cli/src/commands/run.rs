use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use generator::Shard;
use harness::baseline::{self, Comparison};
use harness::report::{self, Format};
use harness::results::{Gate, Results, Severity, Waivers};
use harness::{Event, Mode, Validator, repro};

use super::Status;
use crate::arguments::{self, FetchOptions, ModeOption, ObjectOptions, SourceOptions, ValidatorOptions};
use crate::keep::Keeper;
use crate::output::{self, Destination, Syntax, note};
use crate::progress::Progress;

/// Run validators on the cases, and show where each departs from the specifications
#[derive(Args)]
#[command(after_help = "\
With no validator named, it runs all that are installed and the built-in reference.

Examples:
  rpki-conformance run
  rpki-conformance run --validator routinator --arg routinator=--strict --case 'roa/*' --verbose
  rpki-conformance run --validator old:fort=/opt/fort-1.6.5 --validator new:fort=./src/fort
  rpki-conformance run --validator routinator --daemon --slow
  rpki-conformance run --validator fort --fail-on unauthorized
  rpki-conformance run --validator fort --format json --output baseline.json
  rpki-conformance run --validator fort --baseline baseline.json --waivers waivers.toml
  rpki-conformance run --validator fort --failed baseline.json --finding replay --keep runs")]
pub struct Run {
    #[command(flatten)]
    source: SourceOptions,
    /// Only the Ith of N parts of the cases
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// Only the cases that failed in these saved results, with their controls, under their profile, transport and mode
    #[arg(long, value_name = "FILE", conflicts_with = "case")]
    failed: Option<PathBuf>,
    /// Keep the command, the raw log and the output of each run in this new or empty folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Also play the scenarios in which time passes, and those that strain a validator
    #[arg(long)]
    slow: bool,
    /// Put the time and memory of strained runs into JSON too, which then differs from run to run
    #[arg(long)]
    measure: bool,
    #[command(flatten)]
    mode: ModeOption,
    #[command(flatten)]
    fetch: FetchOptions,
    #[command(flatten)]
    report: ReportOptions,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

/// Merge saved results, compare them with a baseline, or print them in another format
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance report results.json --format html --output report.html
  rpki-conformance report shard-*.json --baseline baseline.json")]
pub struct Report {
    /// Files that `run --format json` wrote
    #[arg(required = true)]
    results: Vec<PathBuf>,
    #[command(flatten)]
    report: ReportOptions,
}

#[derive(Args)]
struct ReportOptions {
    /// Compare with these saved results, and exit with 1 only for what is newly wrong
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// A TOML file of failures that are put up with, and so fail nothing
    #[arg(long, value_name = "FILE")]
    waivers: Option<PathBuf>,
    /// Only the cases of this finding
    #[arg(long, value_name = "ID")]
    finding: Option<String>,
    /// Exit with 1 only for what is at least this grave; the gravest is first
    #[arg(long, value_name = "SEVERITY", default_value = "encoding", value_parser = arguments::severity())]
    fail_on: Severity,
    /// How to print the results
    #[arg(long, value_enum, default_value = "text")]
    format: ReportFormat,
    #[command(flatten)]
    destination: Destination,
    /// List every failed case with the validator's log lines, and count them by clause
    #[arg(long, short)]
    verbose: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum ReportFormat {
    Text,
    Json,
    Junit,
    Markdown,
    Html,
}

impl ReportFormat {
    fn syntax(self) -> Syntax {
        match self {
            Self::Text | Self::Markdown => Syntax::Text,
            Self::Json => Syntax::Json,
            Self::Junit | Self::Html => Syntax::Markup,
        }
    }
}

impl Run {
    pub fn execute(mut self) -> Result<Status> {
        let earlier =
            self.failed.as_deref().map(|path| results_of(&self.validators.each_validator()?, path)).transpose()?;
        self.mode.daemon |= earlier.iter().flat_map(|results| results.runs.first()).any(|run| run.mode == Mode::Daemon);
        let validators = self.mode.validators(&self.validators)?;
        let (mut options, settings) = (self.fetch.options(earlier.as_ref()), self.objects.settings()?);
        options.measures = self.measure || !matches!(self.report.format, ReportFormat::Json);
        let mut selection = self.source.cases.selection(Some(options.profile));
        selection.shard = self.shard;
        self.mode.narrow(&mut selection, self.slow || !self.source.cases.files.files.is_empty());
        if let Some(earlier) = earlier {
            // Whatever those cases do now is shown, also if it is another finding.
            let finding = self.report.finding.take();
            finding.iter().try_for_each(|id| repro::of_finding(id, earlier.clone()).map(drop))?;
            selection.patterns = earlier.failed_cases(finding.as_deref()).into_iter().collect();
            if selection.patterns.is_empty() {
                bail!("no case failed in those results, so there is nothing to run\nleave out --failed");
            }
        }
        let recipes = self.source.recipes(&selection)?;
        let (baseline, waivers) = self.report.files()?;
        self.report.destination.check()?;
        for (baseline, validator) in
            baseline.iter().flat_map(|baseline| validators.iter().map(move |validator| (baseline, validator)))
        {
            baseline::matching_in(
                self.mode.mode(),
                baseline,
                &validator.identity.label,
                options.profile,
                options.transport,
            )?;
        }
        let source = self.source.source(&selection, &recipes, &settings);
        let keeper = self.keep.as_deref().map(Keeper::new).transpose()?;
        let progress = Progress::start("generating", Some(recipes.len() as u64))?;
        let listen = |event: Event<'_>| {
            keeper.iter().for_each(|keeper| keeper.listen(&event));
            progress.listen(event);
        };
        let results = harness::run_each(&source, &validators, &options, &listen)?;
        drop(progress);
        // One shard may hold only types that the validator lacks; the report on all shards tells.
        let status = self.report.write(results, baseline, waivers, self.shard == Shard::WHOLE)?;
        keeper.map(Keeper::finish).transpose()?;
        if self.validators.names_none() && validators.iter().all(Validator::is_reference) {
            note(
                "\nOnly the built-in reference ran: rpki-client, routinator and fort are neither on PATH nor in /usr/sbin.\n\
                On Debian 12, scripts/install-validators in the source installs them. Elsewhere, install one and rsync\n\
                from your system's packages, or name one with --validator NAME=PATH.",
            );
        }
        Ok(status)
    }
}

/// Of saved results, those of these validators or, if they have none, all.
fn results_of(validators: &[Validator], path: &Path) -> Result<Results> {
    let mut results = Results::load(path)?;
    let is_meant = |run: &harness::results::Run| validators.iter().any(|one| one.identity.label == run.validator.label);
    if results.runs.iter().any(is_meant) {
        results.runs.retain(is_meant);
    }
    Ok(results)
}

impl Report {
    pub fn execute(self) -> Result<Status> {
        let results = Results::merge(self.results.iter().map(|path| Results::load(path)).collect::<Result<_>>()?)?;
        let (baseline, waivers) = self.report.files()?;
        self.report.write(results, baseline, waivers, true)
    }
}

impl ReportOptions {
    fn files(&self) -> Result<(Option<Results>, Option<Waivers>)> {
        let baseline = self.baseline.as_deref().map(Results::load).transpose()?;
        Ok((baseline, self.waivers.as_deref().map(Waivers::load).transpose()?))
    }

    fn write(
        &self,
        mut results: Results,
        baseline: Option<Results>,
        waivers: Option<Waivers>,
        is_whole: bool,
    ) -> Result<Status> {
        if let Some(waivers) = waivers {
            results = waivers.apply(results);
        }
        let void = (is_whole && results.has_judged_nothing()).then(|| report::gaps(&results).join("\n"));
        if let Some(id) = &self.finding {
            let all = Vec::from_iter(baseline.iter().chain([&results]));
            repro::require_finding(id, &all)?;
            let cases = all.iter().flat_map(|results| results.failed_cases(Some(id))).collect();
            results = results.narrowed(&cases);
        }
        let status = if results.runs.is_empty() && !results.errors.is_empty() {
            Status::Failed
        } else {
            self.write_report(&results, baseline.as_ref())?
        };
        results.errors.iter().for_each(|error| output::error(&error.message));
        void.iter().for_each(|gaps| output::error(&format!("no case could be judged\n{gaps}")));
        Ok(if void.is_some() || !results.errors.is_empty() { Status::Failed } else { status })
    }

    fn write_report(&self, results: &Results, baseline: Option<&Results>) -> Result<Status> {
        let comparison = baseline.map(|baseline| Comparison::new(results, baseline)).transpose()?;
        let text = Format::Text { lists_every_finding: self.verbose };
        let format = match self.format {
            ReportFormat::Text => text,
            ReportFormat::Json => Format::Json,
            ReportFormat::Junit => Format::Junit,
            ReportFormat::Markdown => Format::Markdown,
            ReportFormat::Html => Format::Html,
        };
        let mut gate = Gate::new(comparison.as_ref());
        gate.fail_on = self.fail_on;
        self.destination.write(&report::render_for(gate, results, format)?, self.format.syntax())?;
        let fails = gate.fails(results);
        // A CI log should say why the job failed, even where the results went to a file.
        let is_gated = comparison.is_some() || self.waivers.is_some() || self.fail_on != Severity::Encoding;
        if fails && is_gated && (format != text || self.destination.is_file()) {
            note(&report::render_for(gate, results, text)?);
        }
        Ok(Status::findings_if(fails))
    }
}
