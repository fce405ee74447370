use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueEnum};
use harness::Event;
use harness::compare::{self, Agreement, CompareOptions};

use super::Status;
use crate::arguments::{self, OidOptions, ProfileOption, RepositoryOptions, ValidatorOptions};
use crate::keep::Keeper;
use crate::output::{self, Destination, Syntax};
use crate::progress::Progress;

/// Run validators on a repository of your own, and show who accepts what
#[derive(Args)]
#[command(after_help = "\
With no validator named, it runs all that are installed. They fetch the files through a pipe, and reach no server.
The built-in reference explains each difference, and is compared only if it is named or no other is installed.

Examples:
  rpki-conformance compare --tal my.tal --repository mirror
  rpki-conformance compare --tal my.tal --repository mirror.tar --validator routinator --validator reference
  rpki-conformance compare --tal my.tal --repository mirror --format html --output comparison.html

Exit status: 0 they agree, 1 they differ in a type that all have, 2 one of them failed or none gave a payload.")]
pub struct Compare {
    #[command(flatten)]
    repository: RepositoryOptions,
    #[command(flatten)]
    profile: ProfileOption,
    /// The time limit for each validator [default: its adapter's or 60, and 1 more for every 100 files]
    #[arg(long, value_name = "SECONDS", value_parser = arguments::duration)]
    timeout: Option<Duration>,
    /// Keep the command, the raw log and the output of each run in this new or empty folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// How to print the comparison
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    destination: Destination,
    /// List every cause, with all its files
    #[arg(long, short)]
    verbose: bool,
    #[command(flatten)]
    oids: OidOptions,
    #[command(flatten)]
    validators: ValidatorOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    Markdown,
    Html,
}

impl Compare {
    pub fn execute(self) -> Result<Status> {
        let options = CompareOptions {
            profile: self.profile.profile,
            content_types: self.oids.content_types()?,
            timeout: self.timeout,
        };
        let (tal, mirror) = self.repository.open()?;
        let mut validators = self.validators.each_validator()?;
        if self.validators.names_none() && validators.len() > 1 {
            validators.retain(|validator| !validator.is_reference());
        }
        self.destination.check()?;
        let keeper = self.keep.as_deref().map(Keeper::new).transpose()?;
        let progress = Progress::start("reading files", None)?;
        let listen = |event: Event<'_>| {
            keeper.iter().for_each(|keeper| keeper.listen(&event));
            progress.listen(event);
        };
        let compared = compare::compare(&tal, (&mirror, &self.repository.path), &validators, &options, &listen)?;
        drop(progress);

        let mut errors = Vec::from_iter(compared.errors.iter().map(|error| error.message.clone()));
        if !compared.validators.is_empty() {
            let (text, syntax) = match self.format {
                Format::Text => (compare::text(&compared, self.verbose), Syntax::Text),
                Format::Json => (serde_json::to_string_pretty(&compared)? + "\n", Syntax::Json),
                Format::Markdown => (compare::markdown(&compared), Syntax::Text),
                Format::Html => (compare::html(&compared)?, Syntax::Markup),
            };
            self.destination.write(&text, syntax)?;
            if compared.agreement == Agreement::NoPayloads {
                errors.push(compare::why_no_payloads(&compared));
            }
        }
        keeper.map(Keeper::finish).transpose()?;
        for error in &errors {
            output::error(error);
        }
        Ok(if errors.is_empty() {
            Status::findings_if(compared.agreement == Agreement::Differ)
        } else {
            Status::Failed
        })
    }
}
