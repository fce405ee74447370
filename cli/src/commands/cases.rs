//! The commands that describe the catalogue.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use generator::{Recipe, Settings};
use harness::explain::{Explanation, profile_for};
use harness::results::Results;
use schemars::JsonSchema;
use serde::Serialize;
use spec::index::{Subject, Verdict};
use spec::{ObjectType, Profile};
use walkdir::WalkDir;

use super::Status;
use crate::arguments::{self, CaseFiles, CaseOptions, ProfileOption};
use crate::output::{DataOutput, Destination};

/// List the cases
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance list --case 'aspa/provider*'")]
pub struct List {
    #[command(flatten)]
    cases: CaseOptions,
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    output: DataOutput,
}

/// A case under one profile.
#[derive(Serialize, JsonSchema)]
pub struct Listed<'a> {
    id: &'a str,
    #[serde(rename = "type")]
    object_type: ObjectType,
    subject: Subject,
    description: &'a str,
    verdict: Verdict,
    violates: Vec<&'static str>,
    control: Option<String>,
}

impl List {
    pub fn execute(self) -> Result<Status> {
        let profile = self.profile.profile;
        let mut selection = self.cases.selection(Some(profile));
        selection.with_controls = false;
        let recipes = self.cases.recipes(&selection)?;
        let listed: Vec<Listed<'_>> = recipes.iter().map(|recipe| Listed::new(recipe, profile)).collect();
        let width = listed.iter().map(|case| case.id.len()).max().unwrap_or(0);
        let line = |case: &Listed<'_>| {
            format!("{:width$}  {}  {}\n", case.id, case.verdict, spec::text::printable(case.description))
        };
        self.output.write(&listed, || listed.iter().map(line).collect()).map(|()| Status::Clean)
    }
}

impl<'a> Listed<'a> {
    fn new(recipe: &'a Recipe, profile: Profile) -> Self {
        Self {
            id: recipe.id(),
            object_type: recipe.object_type(),
            subject: recipe.subject(),
            description: recipe.description(),
            verdict: recipe.verdict(profile),
            violates: recipe.violated(profile).iter().map(|clause| clause.id).collect(),
            control: recipe.control(profile),
        }
    }
}

/// Where one case is looked up: in the catalogue, and in a user's files.
#[derive(Args)]
pub struct Lookup {
    /// [default: current, or the only profile that has the case]
    #[arg(long, value_parser = arguments::profile())]
    pub profile: Option<Profile>,
    #[command(flatten)]
    pub files: CaseFiles,
}

impl Lookup {
    /// The explanation, and all cases that there are.
    pub fn explain(&self, case: &str, settings: &Settings) -> Result<(Explanation, Vec<Recipe>)> {
        let (catalogue, own) = self.files.load()?;
        let all = [catalogue, own].concat();
        let recipe = harness::find_case(case, &all)?;
        Ok((Explanation::new(recipe, profile_for(recipe, self.profile)?, &all, settings)?, all))
    }
}

/// Show one case: its clause, why its verdict is expected, and how it differs from its control
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance explain aspa/providers-unsorted")]
pub struct Explain {
    /// The id of a case, as `list` shows it
    case: String,
    #[command(flatten)]
    lookup: Lookup,
    #[command(flatten)]
    output: DataOutput,
}

impl Explain {
    pub fn execute(self) -> Result<Status> {
        let (explanation, _) = self.lookup.explain(&self.case, &Settings::default())?;
        self.output.write(&explanation, || explanation.text()).map(|()| Status::Clean)
    }
}

/// Print every clause with its cases and each validator's result, as Markdown
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance matrix baselines --output spec-matrix.md")]
pub struct Matrix {
    /// Saved results, or folders of them [default: ./baselines, if it exists]
    results: Vec<PathBuf>,
    #[command(flatten)]
    destination: Destination,
}

impl Matrix {
    pub fn execute(mut self) -> Result<Status> {
        if self.results.is_empty() && Path::new("baselines").is_dir() {
            self.results.push("baselines".into());
        }
        let mut results: Vec<Results> = Vec::new();
        for entry in self.results.iter().flat_map(|path| WalkDir::new(path).sort_by_file_name()) {
            let entry = entry?;
            if !entry.path().is_dir()
                && (entry.depth() == 0 || entry.path().extension().is_some_and(|extension| extension == "json"))
            {
                results.push(Results::load(entry.path())?);
            }
        }
        self.destination.write(&harness::report::matrix(&results)).map(|()| Status::Clean)
    }
}

/// List the node paths that a case file can edit
#[derive(Args)]
#[command(after_help = "Example:\n  rpki-conformance nodes aspa | grep ^content")]
pub struct Nodes {
    /// The object type
    #[arg(value_name = "TYPE", value_parser = arguments::object_type())]
    object_type: ObjectType,
    #[command(flatten)]
    profile: ProfileOption,
    #[command(flatten)]
    output: DataOutput,
}

impl Nodes {
    pub fn execute(self) -> Result<Status> {
        let nodes = generator::node_paths(self.object_type, self.profile.profile)?;
        let width = nodes.iter().map(|(path, _)| path.len()).max().unwrap_or(0);
        let text = || nodes.iter().map(|(path, summary)| format!("{path:width$}  {summary}\n")).collect();
        self.output.write(&nodes.iter().cloned().collect::<BTreeMap<String, String>>(), text).map(|()| Status::Clean)
    }
}
