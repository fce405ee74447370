//! The commands that describe the program to other programs.

use anyhow::Result;
use clap::{Args, CommandFactory, ValueEnum};
use schemars::schema_for;

use super::{Cli, Status, cases, validate};
use crate::output::{Destination, Syntax, print_verbatim};

/// Print the JSON Schema of a file format or of a command's JSON output
#[derive(Args)]
pub struct Schema {
    /// The file format or command
    format: Format,
    #[command(flatten)]
    destination: Destination,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Index,
    Results,
    Waivers,
    Adapter,
    Cases,
    Check,
    Validate,
    Compare,
    Decode,
    List,
    Explain,
    Hunt,
    Vectors,
    Answers,
}

impl Schema {
    pub fn execute(self) -> Result<Status> {
        let schema = match self.format {
            Format::Index => schema_for!(spec::index::Index),
            Format::Results => schema_for!(harness::report::ResultsFile<'_>),
            Format::Waivers => schema_for!(harness::gate::Waivers),
            Format::Adapter => schema_for!(harness::Adapter),
            Format::Cases => schema_for!(generator::CaseFile),
            Format::Check => for_output::<Vec<reference::FileReport>>(),
            Format::Validate => for_output::<validate::Validated<'_>>(),
            Format::Compare => for_output::<harness::compare::Compared>(),
            Format::Decode => for_output::<Vec<reference::Decoded>>(),
            Format::List => for_output::<Vec<cases::Listed<'_>>>(),
            Format::Explain => for_output::<harness::explain::Explained>(),
            Format::Hunt => for_output::<harness::hunt::Summary>(),
            Format::Vectors => schema_for!(spec::vectors::VectorFile),
            Format::Answers => schema_for!(spec::vectors::Answers),
        };
        self.destination.write(&(serde_json::to_string_pretty(&schema)? + "\n"), Syntax::Json).map(|()| Status::Clean)
    }
}

/// In what is only ever written, a field that may be left out is not a required one.
fn for_output<T: schemars::JsonSchema>() -> schemars::Schema {
    schemars::generate::SchemaSettings::default().for_serialize().into_generator().into_root_schema_for::<T>()
}

/// Print a shell completion script
#[derive(Args)]
#[command(after_help = "Example:\n  source <(rpki-conformance completions bash)")]
pub struct Completions {
    /// The shell that will load the script
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn execute(self) -> Result<Status> {
        let mut script: Vec<u8> = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "rpki-conformance", &mut script);
        print_verbatim(&String::from_utf8_lossy(&script)).map(|()| Status::Clean)
    }
}
