//! One module a group of commands.

mod cases;
mod check;
mod decode;
mod generate;
mod hunt;
mod repro;
mod run;
mod serve;
mod snapshot;
mod support;
mod validate;
mod waive;

use anyhow::Result;
use clap::{Parser, Subcommand};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Clean = 0,
    Findings = 1,
    Failed = 2,
    Interrupted = 130,
}

impl Status {
    fn findings_if(has_findings: bool) -> Self {
        if has_findings { Self::Findings } else { Self::Clean }
    }
}

const EXAMPLES: &str = "\
Examples:
  rpki-conformance run                                test every installed validator
  rpki-conformance run --validator routinator --case 'aspa/*'
  rpki-conformance explain aspa/providers-unsorted    one case, and why
  rpki-conformance check object.roa                   the clauses that an object violates

Exit status: 0 nothing wrong, 1 findings, 2 the job could not be done.";

/// A conformance suite for RPKI validators: valid and deliberately broken ROA, ASPA and ASGroup objects, and a harness
/// that shows where validators depart from the specifications.
#[derive(Parser)]
#[command(name = "rpki-conformance", version, after_help = EXAMPLES, max_term_width = 120)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Run),
    Report(run::Report),
    Waive(waive::Waive),
    List(cases::List),
    Explain(cases::Explain),
    Matrix(cases::Matrix),
    Repro(repro::Repro),
    Generate(generate::Generate),
    Nodes(cases::Nodes),
    Hunt(hunt::Hunt),
    Serve(serve::Serve),
    Decode(decode::Decode),
    Snapshot(snapshot::Snapshot),
    Check(check::Check),
    Validate(validate::Validate),
    Schema(support::Schema),
    Completions(support::Completions),
}

impl Cli {
    pub fn execute(self) -> Result<Status> {
        match self.command {
            Command::Run(command) => command.execute(),
            Command::Report(command) => command.execute(),
            Command::Waive(command) => command.execute(),
            Command::List(command) => command.execute(),
            Command::Explain(command) => command.execute(),
            Command::Matrix(command) => command.execute(),
            Command::Repro(command) => command.execute(),
            Command::Generate(command) => command.execute(),
            Command::Nodes(command) => command.execute(),
            Command::Hunt(command) => command.execute(),
            Command::Serve(command) => command.execute(),
            Command::Decode(command) => command.execute(),
            Command::Snapshot(command) => command.execute(),
            Command::Check(command) => command.execute(),
            Command::Validate(command) => command.execute(),
            Command::Schema(command) => command.execute(),
            Command::Completions(command) => command.execute(),
        }
    }
}
