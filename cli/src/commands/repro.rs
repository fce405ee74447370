use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use harness::{RunOptions, Selection, Source};

use super::Status;
use super::cases::OneCase;
use crate::arguments::{ObjectOptions, ValidatorOptions};
use crate::output::note;
use crate::progress::Progress;

/// Write the smallest repository that shows one case, with a script to run a validator on it and a bug report
#[derive(Args)]
#[command(after_help = "\
A validator that is named is run at once, and what it did goes into the report.

Example:
  rpki-conformance repro roa/ee-inherit --out bug --validator fort && bug/run.sh fort")]
pub struct Repro {
    #[command(flatten)]
    case: OneCase,
    /// A new or empty folder
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Repro {
    pub fn execute(self) -> Result<Status> {
        let settings = self.objects.settings()?;
        let (explanation, all) = self.case.explain(&settings)?;
        let cases = Selection::new(vec![explanation.case.clone()], Some(explanation.profile)).recipes(&all, &[])?;
        harness::repro::require_empty(&self.out)?;
        let progress = Progress::start("generating", Some(cases.len() as u64))?;
        let mut options = RunOptions::default();
        options.profile = explanation.profile;
        let run = || {
            harness::run(&Source::Recipes(&cases, &settings), &self.validators.validators()?, &options, &|event| {
                progress.listen(event)
            })
        };
        let results = (!self.validators.names_none()).then(run).transpose()?;
        harness::repro::write(
            &self.out,
            &explanation,
            &cases,
            &settings,
            &self.validators.adapters()?,
            results.as_ref(),
        )?;
        drop(progress);
        note(&format!("wrote {0}: run {0}/run.sh with a validator's name, and see report.md", self.out.display()));
        Ok(Status::Clean)
    }
}
