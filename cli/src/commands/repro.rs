use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use generator::{Recipe, Settings};
use harness::results::Results;
use harness::{RunOptions, Selection, Source, Transport, repro};
use spec::Profile;
use spec::scenario::Need;

use super::Status;
use super::cases::{Lookup, finding_in};
use crate::arguments::{self, ModeOption, ObjectOptions, ValidatorOptions};
use crate::output::note;
use crate::progress::Progress;

/// Write the smallest repository that shows a finding or a case, with a script to run a validator on it and a bug report
#[derive(Args)]
#[command(after_help = "\
A validator that is named is run at once, and what it did goes into the report. For a finding it is run on all cases,
unless --results are given.

Examples:
  rpki-conformance repro partly-accepted --out bug --validator fort && bug/run.sh fort
  rpki-conformance repro roa/ee-inherit --out bug")]
pub struct Repro {
    /// The id of a finding, as `run` shows it, or of a case
    #[arg(value_name = "FINDING|CASE")]
    id: String,
    #[command(flatten)]
    lookup: Lookup,
    /// A new or empty folder
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Take what validators did from a file that `run --format json` wrote, and run none
    #[arg(long, value_name = "FILE", conflicts_with = "requests")]
    results: Option<PathBuf>,
    /// How the validator fetches the repository, in the run and in the script [default: rsync, or that of --results]
    #[arg(long, value_parser = arguments::transport(), conflicts_with = "results")]
    transport: Option<Transport>,
    /// Look for a finding in the scenarios of `run --slow` too
    #[arg(long, conflicts_with = "results")]
    slow: bool,
    #[command(flatten)]
    mode: ModeOption,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Repro {
    pub fn execute(mut self) -> Result<Status> {
        let settings = self.objects.settings()?;
        repro::require_empty(&self.out)?;
        let flags = [("--transport", self.transport.is_some()), ("--daemon", self.mode.daemon)];
        if let Some((flag, _)) = flags.into_iter().find(|&(_, is_given)| is_given && self.validators.names_none()) {
            bail!("{flag} is that of a validator's run\nname one with --validator or --adapter");
        }
        let mut results = self.results.as_deref().map(Results::load).transpose()?;
        self.lookup.profile = results.as_ref().map(|results| results.profile).or(self.lookup.profile);
        let mut case = self.id.clone();
        if self.lookup.is_finding(&case)? {
            let all = results.map_or_else(|| self.run_all(&settings), Ok)?;
            self.lookup.profile = Some(all.profile);
            (case, results) = repro::of_finding(&self.id, all).map(|(case, results)| (case, Some(results)))?;
        }
        let (mut explanation, all) = self.lookup.explain(&case, &settings)?;
        explanation.finding = results.as_ref().and_then(|results| finding_in(results, &self.id));
        let of_case = results.iter().flat_map(|results| &results.runs).filter_map(|run| run.get(&case));
        let ids = of_case.flat_map(|result| result.together_with.clone()).chain([case.clone()]).collect();
        let cases = Selection { patterns: ids, profile: Some(explanation.profile), ..Selection::default() }
            .recipes(&all, &[])?;
        if results.is_none() && !self.validators.names_none() {
            self.mode.daemon |= cases.iter().any(|recipe| recipe.need() == Some(Need::Daemon));
            results = Some(self.run(&cases, explanation.profile, &settings)?);
        }
        let progress = Progress::start("generating", Some(cases.len() as u64))?;
        repro::write(&self.out, &explanation, &cases, &settings, &self.validators.adapters()?, results.as_ref())?;
        drop(progress);
        note(&format!("wrote {0}: run {0}/run.sh with a validator's name, and see report.md", self.out.display()));
        Ok(Status::Clean)
    }

    fn run_all(&self, settings: &Settings) -> Result<Results> {
        if self.validators.names_none() {
            bail!(
                "there is no case `{}`, and a finding is one validator's\n\
                 name it with --validator or --adapter, or give its --results; a case's id has a slash, as in roa/valid",
                self.id
            );
        }
        let profile = self.lookup.profile.unwrap_or_default();
        let mut selection = Selection { profile: Some(profile), ..Selection::default() };
        self.mode.narrow(&mut selection, self.slow);
        self.run(&self.lookup.files.recipes(&selection)?, profile, settings)
    }

    fn run(&self, cases: &[Recipe], profile: Profile, settings: &Settings) -> Result<Results> {
        let progress = Progress::start("generating", Some(cases.len() as u64))?;
        let options = RunOptions { profile, transport: self.transport.unwrap_or_default(), ..RunOptions::default() };
        let validators = self.mode.validators(&self.validators)?;
        harness::run(&Source::Recipes(cases, settings), &validators, &options, &|event| progress.listen(event))
    }
}
