//! The folder of a hunt: a case file for each cause, a summary, and the results of running those cases.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use generator::{CaseFile, CustomCase};
use spec::index::Verdict;

use super::cause::{Cause, Example, Known};
use super::comparison::Deviation;
use super::options::HuntOptions;
use super::summary::{Group, Summary};
use crate::cases::{Selection, Source};
use crate::validator::Validator;
use crate::verdict::results::Results;
use crate::verdict::stored::to_json;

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
            let faults: Vec<String> = cause.faults.iter().map(ToString::to_string).collect();
            let name = format!("{} {} {}", cause.validator, cause.deviation.verb(), faults.join("+")).replace(' ', "-");
            let file = format!(
                "{}/{}.toml",
                if known_as.is_some() { "known" } else { "new" },
                name.chars().take(200).collect::<String>()
            );
            let comment = format!(
                "# {} {} this. The verdict is the reference validator's: check it against the texts.\n",
                cause.validator,
                cause.deviation.verb()
            );
            let evidence: String = example.disagreement.evidence.iter().map(|line| format!("# {line}\n")).collect();
            self.replace(&file, &format!("{comment}{evidence}{}", CaseFile::new(vec![case.clone()]).to_toml()?))?;
            let edits = case.edits.iter().map(ToString::to_string).collect();
            if known_as.is_none() {
                new_cases.insert(case.id.clone(), case);
            }
            let (validator, deviation, evidence) =
                (cause.validator.clone(), cause.deviation, example.disagreement.evidence.clone());
            summary.groups.push(Group {
                validator,
                deviation,
                severity: example.disagreement.severity,
                cause: distinct(cause.faults.iter().map(|fault| &fault.name)),
                places: distinct(cause.faults.iter().flat_map(|fault| &fault.place)),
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
                &to_json(&run_alone(new_cases.into_values().collect(), validators, options)?)?,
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
        (true, true) if disagreement.deviation == Deviation::Rejects => Verdict::Accept,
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
    let recipes = Selection { profile: Some(options.run.profile), ..Selection::default() }
        .recipes(&CaseFile::new(cases).recipes(&catalogue)?, &catalogue)?;
    crate::run::run(&Source::Recipes(&recipes, &options.settings), validators, &options.run, &|_| ())
}
