use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use harness::Source;

use super::Status;
use crate::arguments::{CaseOptions, ObjectOptions, ProfileOption, ValidatorOptions};
use crate::output::print;
use crate::progress::Progress;

/// Publish cases on loopback over rsync and RRDP, and print the command for each validator
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance serve --case roa/ee-inherit")]
pub struct Serve {
    #[command(flatten)]
    cases: CaseOptions,
    /// Take the cases from a folder that `generate` wrote
    #[arg(long, value_name = "DIR", conflicts_with = "cases", conflicts_with_all = ObjectOptions::IDS)]
    corpus: Option<PathBuf>,
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Serve {
    pub fn execute(self) -> Result<Status> {
        let (profile, settings) = (self.profile.profile, self.objects.settings()?);
        let selection = self.cases.selection(Some(profile));
        let recipes = if self.corpus.is_none() { self.cases.recipes(&selection)? } else { Vec::new() };
        let source = self
            .corpus
            .as_deref()
            .map_or(Source::Recipes(&recipes, &settings), |corpus| Source::Corpus(corpus, &selection));
        let progress = Progress::start("generating", Some(recipes.len() as u64))?;
        let show = |text: &str| {
            progress.clear();
            print(text)
        };
        harness::serve::serve(&source, &self.validators.validators()?, profile, &|event| progress.listen(event), &show)
            .map(|()| Status::Clean)
    }
}
