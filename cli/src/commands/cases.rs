//! The commands that describe the catalogue.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use generator::{Recipe, Settings};
use harness::explain::{ClauseExplanation, Explained, Explanation, Observed, finding_of_topic, profile_for};
use harness::results::{Finding, Results};
use schemars::JsonSchema;
use serde::Serialize;
use spec::index::{Subject, Verdict};
use spec::{ObjectType, Profile};
use walkdir::WalkDir;

use super::Status;
use crate::arguments::{self, CaseFiles, CaseOptions, ProfileOption};
use crate::output::{DataOutput, Destination, Syntax};
use crate::terminal;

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
    /// Which specifications apply [default: current, or the only profile that has the case]
    #[arg(long, value_parser = arguments::profile())]
    pub profile: Option<Profile>,
    #[command(flatten)]
    pub files: CaseFiles,
}

impl Lookup {
    /// A case's id has a slash, unless it is a user's own.
    pub fn is_finding(&self, id: &str) -> Result<bool> {
        Ok(!id.contains('/') && self.files.load()?.1.iter().all(|recipe| recipe.id() != id))
    }

    fn all_cases(&self) -> Result<Vec<Recipe>> {
        let (catalogue, own) = self.files.load()?;
        Ok([catalogue, own].concat())
    }

    /// The explanation, and all cases that there are.
    pub fn explain(&self, case: &str, settings: &Settings) -> Result<(Explanation, Vec<Recipe>)> {
        let all = self.all_cases()?;
        let recipe = harness::find_case(case, &all)?;
        Ok((Explanation::new(recipe, profile_for(recipe, self.profile)?, &all, settings)?, all))
    }
}

pub fn finding_in(results: &Results, id: &str) -> Option<Finding> {
    results.runs.iter().flat_map(|run| &run.findings).find(|finding| finding.answers_to(id)).cloned()
}

/// Show a case, a clause or a finding in full
#[derive(Args)]
#[command(after_help = "\
Examples:
  rpki-conformance explain aspa/providers-unsorted                   a case and its expected result
  rpki-conformance explain roa.asid-range                            a clause and the cases that test it
  rpki-conformance explain not-der                                   a finding and all cases it can cover
  rpki-conformance explain partly-accepted --results results.json    a finding and the validator's output")]
pub struct Explain {
    /// The id of a case (from `list`), a clause (from `matrix`) or a finding (from `run`)
    #[arg(value_name = "CASE|CLAUSE|FINDING")]
    id: String,
    /// Also show what the validators did, from a file that `run --format json` wrote
    #[arg(long, value_name = "FILE")]
    results: Option<PathBuf>,
    #[command(flatten)]
    lookup: Lookup,
    #[command(flatten)]
    output: DataOutput,
}

impl Explain {
    pub fn execute(mut self) -> Result<Status> {
        let results = self.results.as_deref().map(Results::load).transpose()?;
        self.lookup.profile = results.as_ref().map(|results| results.profile).or(self.lookup.profile);
        let explained = match spec::clauses::find(&self.id) {
            Some(clause) => {
                let all = self.lookup.all_cases()?;
                Explained::Clause(ClauseExplanation::new(clause, self.lookup.profile, &all, results.as_ref())?.into())
            }
            None => Explained::Case(self.case(results.as_ref())?.into()),
        };
        self.output.write(&explained, || explained.text()).map(|()| Status::Clean)
    }

    /// The case with the id, or else the example of the finding with it.
    fn case(&mut self, results: Option<&Results>) -> Result<Explanation> {
        let finding = self.lookup.is_finding(&self.id)?.then(|| self.finding(results)).transpose()?;
        let case = finding.as_ref().map_or(&self.id, |finding| &finding.example);
        let (explanation, _) = self.lookup.explain(case, &Settings::default())?;
        let observed = results.map(|results| Observed::all_of(case, results)).unwrap_or_default();
        if results.is_some() && observed.is_empty() {
            terminal::note(&format!("note: the results file does not include the case {case}"));
        }
        Ok(Explanation { finding, results: observed, ..explanation })
    }

    fn finding(&mut self, results: Option<&Results>) -> Result<Finding> {
        let (id, profile) = (&self.id, &mut self.lookup.profile);
        let found = match results {
            Some(results) => finding_in(&harness::repro::of_finding(id, results.clone())?.1, id),
            None => finding_of_topic(id, *profile.get_or_insert_default()),
        };
        found.with_context(|| {
            let cases = generator::catalogue();
            let clauses = spec::clauses::all();
            let topics = clauses.iter().filter_map(|clause| Some(clause.topic?.id));
            let others = BTreeSet::from_iter(topics.chain(clauses.iter().map(|clause| clause.id)));
            format!(
                "there is no case, clause or predefined finding `{}`\n\
                 the nearest are {}\n\
                 if the id is that of a finding in a report, pass the saved results with --results FILE",
                spec::text::printable(id),
                spec::text::nearest(id, cases.iter().map(Recipe::id).chain(others)).join(", ")
            )
        })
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
    pub const DEFAULT_FOLDER: &str = "baselines";

    pub fn takes_default_folder(&self) -> bool {
        self.results.is_empty() && Path::new(Self::DEFAULT_FOLDER).is_dir()
    }

    pub fn execute(mut self) -> Result<Status> {
        if self.takes_default_folder() {
            self.results.push(Self::DEFAULT_FOLDER.into());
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
        self.destination.write(&harness::report::matrix(&results), Syntax::Text).map(|()| Status::Clean)
    }
}

/// List the ASN.1 fields that a case file can edit, with their paths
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
