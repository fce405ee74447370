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

/// Write a bug report for a finding or a case, with a minimal repository and a script that runs the validator on it
#[derive(Args)]
#[command(after_help = "\
If you name a validator, it is run first, and the bug report says what it did. To look for a finding, the validator is
run on all cases; pass --results to skip that run.

Examples:
  rpki-conformance repro partly-accepted --out bug --validator fort && bug/run.sh fort
  rpki-conformance repro roa/ee-inherit --out bug")]
pub struct Repro {
    /// The id of a finding, as `run` shows it, or of a case
    #[arg(value_name = "FINDING|CASE")]
    id: String,
    #[command(flatten)]
    lookup: Lookup,
    /// The folder to write to, which must be new or empty
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Read the results from a file that `run --format json` wrote, instead of running a validator
    #[arg(long, value_name = "FILE", conflicts_with = "requests")]
    results: Option<PathBuf>,
    /// How the validator fetches the repository, both now and in the script [default: rsync, or as in --results]
    #[arg(long, value_parser = arguments::transport(), conflicts_with = "results")]
    transport: Option<Transport>,
    /// Also run the slow scenarios when looking for a finding, as `run --slow` does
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
            bail!("{flag} only applies when a validator is run\nname a validator with --validator or --adapter");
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
        note(&format!(
            "wrote {0}: the bug report is {0}/report.md, and it says how to use {0}/run.sh",
            self.out.display()
        ));
        Ok(Status::Clean)
    }

    fn run_all(&self, settings: &Settings) -> Result<Results> {
        if self.validators.names_none() {
            bail!(
                "there is no case `{}`; case ids have a slash, as in roa/valid\n\
                 if it is a finding, name the validator with --validator or --adapter, or pass its --results",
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
