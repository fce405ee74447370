use anyhow::Result;
use clap::Args;

use super::Status;
use crate::arguments::{ModeOption, ObjectOptions, ProfileOption, SourceOptions, ValidatorOptions};
use crate::output::print;
use crate::progress::Progress;

/// Serve cases on localhost over rsync and RRDP, and print the command that runs each validator on them
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance serve --case roa/ee-inherit")]
pub struct Serve {
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    mode: ModeOption,
    #[command(flatten)]
    validators: ValidatorOptions,
    #[command(flatten)]
    objects: ObjectOptions,
}

impl Serve {
    pub fn execute(self) -> Result<Status> {
        let (profile, settings) = (self.profile.profile, self.objects.settings()?);
        let selection = self.source.cases.selection(Some(profile));
        let recipes = self.source.recipes(&selection)?;
        let source = self.source.source(&selection, &recipes, &settings);
        let progress = Progress::start("generating", Some(recipes.len() as u64))?;
        let show = |text: &str| {
            progress.clear();
            print(text)
        };
        harness::serve::serve(
            &source,
            &self.mode.validators(&self.validators)?,
            profile,
            &|event| progress.listen(event),
            &show,
        )
        .map(|()| Status::Clean)
    }
}
