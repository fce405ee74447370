//! One module a group of commands.

mod cases;
mod check;
mod compare;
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

use std::path::Path;

use anyhow::{Context, Result};
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::overwrite;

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
  rpki-conformance explain aspa/providers-unsorted    show one case and the rule that it tests
  rpki-conformance check object.roa                   list the rules that an object violates
  rpki-conformance compare --tal my.tal --repository mirror
                                                      show which validators accept your own files

Exit status: 0 if nothing is wrong, 1 if there are findings, 2 if the command could not do its job.";

/// A conformance suite for RPKI validators. It runs them on valid and deliberately broken ROA, ASPA and ASGroup
/// objects, and shows where they do not follow the specifications.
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
    Compare(compare::Compare),
    Schema(support::Schema),
    Completions(support::Completions),
}

impl Cli {
    pub fn parse_and_execute() -> Result<Status> {
        let mut program = Self::command();
        let matches = program.get_matches_mut();
        let cli = Self::from_arg_matches(&matches)?;
        let (name, arguments) = matches.subcommand().context("there is no command")?;
        let command = program.find_subcommand(name).context("there is no such command")?;
        let mut implied = Vec::new();
        if let Command::Matrix(matrix) = &cli.command
            && matrix.takes_default_folder()
        {
            implied.push(("results", Path::new(cases::Matrix::DEFAULT_FOLDER)));
        }
        overwrite::check(command, arguments, &implied)?;
        cli.execute()
    }

    fn execute(self) -> Result<Status> {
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
            Command::Compare(command) => command.execute(),
            Command::Schema(command) => command.execute(),
            Command::Completions(command) => command.execute(),
        }
    }
}

/// A new argument that names an output belongs in `Outputs::add` of `overwrite.rs` too.
#[test]
fn every_path_argument_is_known_as_an_input_or_an_output() {
    let outputs = ["output", "archive", "out", "keep", "cache", "snapshots", "vectors_folder"];
    let inputs = [
        "adapters",
        "baseline",
        "cases",
        "corpus",
        "crl",
        "failed",
        "files",
        "issuer",
        "repository",
        "results",
        "slurm",
        "tal",
        "vectors",
        "waivers",
    ];
    for command in Cli::command().get_subcommands() {
        for argument in command.get_arguments() {
            let id = argument.get_id().as_str();
            if argument.get_value_parser().type_id() == std::any::TypeId::of::<std::path::PathBuf>() {
                assert!(outputs.contains(&id) || inputs.contains(&id), "{} has `{id}`", command.get_name());
            }
        }
    }
}
