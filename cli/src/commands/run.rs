use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use harness::gate::{Comparison, FailOn, Gate, Waivers, matching_run};
use harness::report::{self, Format};
use harness::results::Results;
use harness::{Event, Mode, RunOptions, Validator, repro};
use spec::Shard;

use super::Status;
use crate::arguments::{self, FetchOptions, ModeOption, ObjectOptions, SourceOptions, ValidatorOptions};
use crate::keep::Keeper;
use crate::output::{self, Destination, Syntax, note};
use crate::progress::Progress;

/// Run validators on the cases, and show where they do not follow the specifications
#[derive(Args)]
#[command(after_help = "\
By default, all installed validators run, along with the built-in reference validator.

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
    /// Split the cases into N shards, and run only shard I
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// Rerun the cases that failed in these saved results, and their controls, with the same profile, transport and
    /// mode
    #[arg(long, value_name = "FILE", conflicts_with = "case")]
    failed: Option<PathBuf>,
    /// Save the command line, log and output of each validator run in this new or empty folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Also run the stress tests, and the scenarios that have to wait for time to pass
    #[arg(long)]
    slow: bool,
    /// Include the run time and memory use of stress tests in JSON output, which then differs from run to run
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
  rpki-conformance report shard-*.json --baseline baseline.json
  rpki-conformance report answers.json --waivers waivers.toml")]
pub struct Report {
    /// Files that `run --format json` wrote, or a library's answers to test vectors
    #[arg(required = true)]
    results: Vec<PathBuf>,
    /// The file or folder of vectors that the library was tested on, if not those of this release; may be repeated
    #[arg(long, value_name = "PATH")]
    vectors: Vec<PathBuf>,
    #[command(flatten)]
    report: ReportOptions,
}

#[derive(Args)]
struct ReportOptions {
    /// Compare with these saved results, and exit with 1 only for regressions
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// A TOML file of known failures that should not cause exit status 1
    #[arg(long, value_name = "FILE")]
    waivers: Option<PathBuf>,
    /// Select only the cases of this finding
    #[arg(long, value_name = "ID")]
    finding: Option<String>,
    /// Exit with 1 only for findings of this severity or a more serious one. The values are listed from the most
    /// serious. The last, `change`, also fails if the validator's behaviour is allowed but differs from the baseline
    #[arg(long, value_name = "SEVERITY", default_value = "encoding", value_parser = arguments::fail_on())]
    fail_on: FailOn,
    /// The output format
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
        options.shard = self.shard;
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
        let (baseline, waivers) = self.report.files(&[])?;
        self.report.destination.check()?;
        if let Some(baseline) = &baseline {
            self.require_comparable(baseline, &validators, &options)?;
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
        // One shard may hold only types that the validator lacks, and only the report on all shards can tell.
        let errors = if self.shard.is_whole() { nothing_judged(&results) } else { Vec::new() };
        let status = self.report.write(results, baseline, waivers, errors)?;
        keeper.map(Keeper::finish).transpose()?;
        if self.validators.names_none() && validators.iter().all(Validator::is_reference) {
            note(
                "\n\
                 Only the built-in reference validator ran:\n\
                 rpki-client, routinator and fort are neither on PATH nor in /usr/sbin.\n\
                 On Debian 12, run scripts/install-validators from the source tree. On other systems, install\n\
                 a validator and rsync from your system's packages, or pass a path with --validator NAME=PATH.",
            );
        }
        Ok(status)
    }

    /// Fails now if the comparison would fail after a long job, or would leave out a validator that the user expects.
    fn require_comparable(&self, baseline: &Results, validators: &[Validator], options: &RunOptions) -> Result<()> {
        let mode = self.mode.mode();
        if self.validators.names_none() {
            let alike = baseline.runs.iter().filter(|run| run.transport == options.transport && run.mode == mode);
            for label in alike.map(|run| &run.validator.label) {
                if validators.iter().all(|validator| validator.identity.label != *label) {
                    bail!(
                        "the baseline has results for {label}, which is not installed\n\
                         install it, or name the validators to run with --validator or --adapter"
                    );
                }
            }
        }
        for validator in validators {
            matching_run(baseline, &validator.identity.label, options.profile, options.transport, mode)?;
        }
        Ok(())
    }
}

/// The error message for results that say nothing about any validator, if they are such.
fn nothing_judged(results: &Results) -> Vec<String> {
    if results.has_judged_nothing() {
        vec![format!("none of the selected cases could be tested\n{}", report::gaps(results).join("\n"))]
    } else {
        Vec::new()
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
        let parts = self.results.iter().map(|path| Results::load_with(path, &self.vectors));
        let results = Results::merge(parts.collect::<Result<_>>()?)?;
        let (baseline, waivers) = self.report.files(&self.vectors)?;
        let errors = [results.absent_shards(), nothing_judged(&results)].concat();
        self.report.write(results, baseline, waivers, errors)
    }
}

impl ReportOptions {
    /// The baseline may be a file of answers to these vectors.
    fn files(&self, vectors: &[PathBuf]) -> Result<(Option<Results>, Option<Waivers>)> {
        let baseline = self.baseline.as_deref().map(|path| Results::load_with(path, vectors)).transpose()?;
        Ok((baseline, self.waivers.as_deref().map(Waivers::load).transpose()?))
    }

    /// `errors` are the reasons why the results cannot be trusted to be complete. The report is written all the same.
    fn write(
        &self,
        mut results: Results,
        mut baseline: Option<Results>,
        waivers: Option<Waivers>,
        mut errors: Vec<String>,
    ) -> Result<Status> {
        errors.splice(..0, results.errors.iter().map(|error| error.message.clone()));
        if let Some(waivers) = waivers {
            results = waivers.apply(results);
        }
        if let Some(baseline) = &baseline {
            errors.extend(Comparison::disjoint_runs(&results, baseline)?);
        }
        if let Some(id) = &self.finding {
            let all = Vec::from_iter(baseline.iter().chain([&results]));
            repro::require_finding(id, &all)?;
            let cases = all.iter().flat_map(|results| results.failed_cases(Some(id))).collect();
            results = results.narrowed(&cases);
            baseline = baseline.map(|baseline| baseline.narrowed(&cases));
        }
        let has_nothing_to_report = results.runs.is_empty() && !results.errors.is_empty();
        let status =
            if has_nothing_to_report { Status::Failed } else { self.write_report(&results, baseline.as_ref())? };
        for error in &errors {
            output::error(error);
        }
        Ok(if errors.is_empty() { status } else { Status::Failed })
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
        let gate = Gate { comparison: comparison.as_ref(), fail_on: self.fail_on };
        self.destination.write(&report::render(gate, results, format)?, self.format.syntax())?;
        let fails = gate.fails(results);
        // A CI log should say why the job failed, even where the results went to a file.
        let is_gated = comparison.is_some() || self.waivers.is_some() || self.fail_on != FailOn::default();
        if fails && is_gated && (format != text || self.destination.is_file()) {
            note(&report::render(gate, results, text)?);
        }
        Ok(Status::findings_if(fails))
    }
}
