//! The folder of a hunt: a case file for each cause, a summary, and the results of running those cases.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use generator::{CaseFile, CustomCase};
use schemars::JsonSchema;
use serde::Serialize;
use spec::Profile;
use spec::index::Verdict;

use super::cause::{Cause, Known};
use super::trial::Kind;
use super::{Example, HuntOptions};
use crate::cases::Selection;
use crate::cases::Source;
use crate::report::counted;
use crate::validator::Validator;
use crate::verdict::results::{Results, Severity};

/// What a hunt has found.
#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Summary {
    pub format: u32,
    pub seed: u64,
    pub profile: Profile,
    pub mutants: u64,
    pub groups: Vec<Group>,
    #[serde(skip)]
    pub is_interrupted: bool,
}

/// The mutants on which one validator parts from the reference for one cause.
#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Group {
    pub validator: String,
    kind: Kind,
    /// If the reference is right. Groups are sorted by it.
    pub severity: Severity,
    /// Clauses that the reference names, or else the edited nodes.
    pub cause: Vec<String>,
    /// The parts of the object in which a rule of DER or of syntax is broken.
    pub places: Vec<String>,
    pub mutants: u64,
    /// A case of the catalogue that already shows it.
    pub known_as: Option<String>,
    /// The case file of the smallest mutant, relative to the hunt's folder.
    pub file: String,
    pub edits: Vec<String>,
    /// Log lines about that mutant.
    pub evidence: Vec<String>,
}

impl Kind {
    fn verb(self) -> &'static str {
        match self {
            Self::Crashes => "crashes on",
            Self::Stalls => "stalls on",
            Self::CostsOthers => "loses other CAs to",
            Self::AltersPayload => "alters the payload of",
            Self::Accepts => "accepts",
            Self::Rejects => "rejects",
        }
    }
}

impl Summary {
    pub(super) fn new(seed: u64, profile: Profile) -> Self {
        Self { format: 1, seed, profile, mutants: 0, groups: Vec::new(), is_interrupted: false }
    }

    pub fn has_new_groups(&self) -> bool {
        self.groups.iter().any(|group| group.known_as.is_none())
    }

    pub fn text(&self, out: &Path) -> String {
        let new: Vec<&Group> = self.groups.iter().filter(|group| group.known_as.is_none()).collect();
        let mut text = format!(
            "{} from seed {}: {} that the catalogue does not show, and {} that it does.\n",
            counted(self.mutants as usize, "mutant"),
            self.seed,
            counted(new.len(), "cause"),
            self.groups.len() - new.len(),
        );
        for group in new {
            let _ = write!(
                text,
                "\n{}: {} {} {}{} ({})\n  {}\n",
                group.severity,
                group.validator,
                group.kind.verb(),
                group.cause.join(" with "),
                if group.places.is_empty() { String::new() } else { format!(" in {}", group.places.join(" and ")) },
                counted(group.mutants as usize, "mutant"),
                group.edits.join("; ")
            );
            group.evidence.iter().take(4).for_each(|line| _ = writeln!(text, "  | {line}"));
            let _ = writeln!(text, "  {}", out.join(&group.file).display());
        }
        text
    }
}

pub struct Folder {
    path: PathBuf,
    /// The cases that results.json is about.
    judged: Option<Vec<String>>,
}

impl Folder {
    pub fn create(path: &Path) -> Result<Self> {
        crate::report::repro::require_empty(path)?;
        fs::create_dir_all(path).with_context(|| format!("cannot write to {}", path.display()))?;
        tempfile::tempfile_in(path).with_context(|| format!("cannot write to {}", path.display()))?;
        Ok(Self { path: path.into(), judged: None })
    }

    pub(super) fn write(
        &mut self,
        summary: &mut Summary,
        examples: &BTreeMap<Cause, Example>,
        known: &Known,
        validators: &[Validator],
        options: &HuntOptions,
    ) -> Result<()> {
        let mut new_cases: BTreeMap<String, CustomCase> = BTreeMap::new();
        summary.groups.clear();
        for (cause, example) in examples {
            let (case, known_as) = (judged_by_reference(example), known.case_for(cause).cloned());
            let subjects: Vec<String> = cause.subjects.iter().map(ToString::to_string).collect();
            let name = format!("{} {} {}", cause.validator, cause.kind.verb(), subjects.join("+")).replace(' ', "-");
            let file = format!(
                "{}/{}.toml",
                if known_as.is_some() { "known" } else { "new" },
                name.chars().take(200).collect::<String>()
            );
            let comment = format!(
                "# {} {} this. The verdict is the reference validator's: check it against the texts.\n",
                cause.validator,
                cause.kind.verb()
            );
            let evidence: String = example.disagreement.evidence.iter().map(|line| format!("# {line}\n")).collect();
            self.replace(&file, &format!("{comment}{evidence}{}", CaseFile::new(vec![case.clone()]).to_toml()?))?;
            let edits = case.edits.iter().map(ToString::to_string).collect();
            if known_as.is_none() {
                new_cases.insert(case.id.clone(), case);
            }
            let (validator, kind, evidence) =
                (cause.validator.clone(), cause.kind, example.disagreement.evidence.clone());
            summary.groups.push(Group {
                validator,
                kind,
                severity: example.disagreement.severity(options.run.profile),
                cause: distinct(cause.subjects.iter().map(|subject| &subject.name)),
                places: distinct(cause.subjects.iter().flat_map(|subject| &subject.place)),
                mutants: example.mutants,
                known_as,
                file,
                edits,
                evidence,
            });
        }
        summary.groups.sort_by_key(|group| group.severity);
        self.replace("summary.json", &(serde_json::to_string_pretty(summary)? + "\n"))?;
        let ids: Vec<String> = new_cases.keys().cloned().collect();
        if self.judged.as_ref() != Some(&ids) {
            self.replace(
                "results.json",
                &run_alone(new_cases.into_values().collect(), validators, options)?.to_json()?,
            )?;
            self.judged = Some(ids);
        }
        Ok(())
    }

    /// A file is either whole or as it was.
    fn replace(&self, name: &str, text: &str) -> Result<()> {
        let (path, partial) = (self.path.join(name), self.path.join(".partial"));
        fs::create_dir_all(path.parent().unwrap_or(&self.path))
            .and_then(|()| fs::write(&partial, text))
            .and_then(|()| fs::rename(&partial, &path))
            .with_context(|| format!("cannot write {}", path.display()))
    }
}

fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    names.collect::<BTreeSet<&String>>().into_iter().cloned().collect()
}

fn judged_by_reference(Example { case, disagreement, .. }: &Example) -> CustomCase {
    let mut case = case.clone();
    case.description = format!(
        "The plain valid case, with: {}.",
        case.edits.iter().map(ToString::to_string).collect::<Vec<String>>().join("; ")
    );
    case.violates = disagreement.violations.iter().chain(&disagreement.warnings).map(|&clause| clause.into()).collect();
    case.verdict = match (disagreement.violations.is_empty(), disagreement.warnings.is_empty()) {
        (false, _) => Verdict::Reject,
        (true, true) if disagreement.kind == Kind::Rejects => Verdict::Accept,
        (true, _) => Verdict::Either,
    };
    case
}

/// With CAs of their own, as `run --cases` will run them.
fn run_alone(cases: Vec<CustomCase>, validators: &[Validator], options: &HuntOptions) -> Result<Results> {
    if cases.is_empty() {
        return Ok(Results::new(options.run.profile, Vec::new()));
    }
    let catalogue = generator::catalogue();
    let recipes = Selection::new(Vec::new(), Some(options.run.profile))
        .recipes(&CaseFile::new(cases).recipes(&catalogue)?, &catalogue)?;
    crate::run::run(&Source::Recipes(&recipes, &options.settings), validators, &options.run, &|_| ())
}
