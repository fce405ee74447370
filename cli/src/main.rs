//! The command line: arguments and printing only.

mod arguments;
mod commands;
mod output;
mod progress;

use std::process::ExitCode;

use clap::Parser;
use harness::interrupt::Interrupted;

use crate::commands::{Cli, Status};

fn main() -> ExitCode {
    let status = Cli::parse().execute().unwrap_or_else(|error| {
        if error.is::<Interrupted>() {
            return Status::Interrupted;
        }
        output::error(&format!("{error:#}"));
        Status::Failed
    });
    ExitCode::from(status as u8)
}
