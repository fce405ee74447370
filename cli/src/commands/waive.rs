use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use harness::gate::Waivers;
use harness::results::Results;

use super::Status;
use crate::output::{Destination, Syntax};

/// Write a waiver file for you to edit, with one waiver for each finding in saved results
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance waive results.json --output waivers.toml")]
pub struct Waive {
    /// Files that `run --format json` wrote
    #[arg(required = true)]
    results: Vec<PathBuf>,
    #[command(flatten)]
    destination: Destination,
}

impl Waive {
    pub fn execute(self) -> Result<Status> {
        let results = Results::merge(self.results.iter().map(|path| Results::load(path)).collect::<Result<_>>()?)?;
        self.destination.require_new()?;
        self.destination.write(&Waivers::first_file(&results), Syntax::Json).map(|()| Status::Clean)
    }
}
