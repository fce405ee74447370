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

/// Run validators on your own repository, and show which files each accepts
#[derive(Args)]
#[command(after_help = "\
By default, all installed validators run. They fetch the files through a local pipe and contact no server.
The built-in reference validator is used to explain each difference. It is included in the comparison only if you
name it, or if no other validator is installed.

Examples:
  rpki-conformance compare --tal my.tal --repository mirror
  rpki-conformance compare --tal my.tal --repository mirror.tar --validator routinator --validator reference
  rpki-conformance compare --tal my.tal --repository mirror --format html --output comparison.html

Exit status: 0 if the validators agree, 1 if they differ on an object type that they all support, 2 if a validator
failed or none of them output any payload.")]
pub struct Compare {
    #[command(flatten)]
    repository: RepositoryOptions,
    #[command(flatten)]
    profile: ProfileOption,
    /// The time limit for each validator [default: the adapter's timeout or 60, plus 1 per 100 files]
    #[arg(long, value_name = "SECONDS", value_parser = arguments::duration)]
    timeout: Option<Duration>,
    /// Save the command line, log and output of each validator run in this new or empty folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// The output format
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    destination: Destination,
    /// List every group of files, and every file in each group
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
