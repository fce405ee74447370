//! The folder of a hunt: a case file for each cause, a summary, and the results of running those cases.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use generator::{CaseFile, CustomCase};
use spec::index::Verdict;

use super::baseline::{Found, RESULTS_FILE, SUMMARY_FILE};
use super::cause::{Cause, Example, Known};
use super::comparison::Deviation;
use super::gate::HuntGate;
use super::options::HuntOptions;
use super::summary::{Group, Summary};
use crate::cases::{Selection, Source};
use crate::validator::Validator;
use crate::verdict::results::Results;
use crate::verdict::stored::to_json;

pub struct Folder<'a> {
    path: PathBuf,
    gate: &'a HuntGate,
    /// What results.json holds, and the ids of the cases that it is about.
    judged: Option<(Results, Vec<String>)>,
}

impl<'a> Folder<'a> {
    pub fn create(path: &Path, gate: &'a HuntGate) -> Result<Self> {
        crate::report::repro::require_empty(path)?;
        fs::create_dir_all(path).with_context(|| format!("cannot write to {}", path.display()))?;
        tempfile::tempfile_in(path).with_context(|| format!("cannot write to {}", path.display()))?;
        Ok(Self { path: path.into(), gate, judged: None })
    }

    pub(super) fn write(
        &mut self,
        summary: &mut Summary,
        examples: &BTreeMap<Cause, Example>,
        known: &Known,
        validators: &[Validator],
        options: &HuntOptions,
    ) -> Result<()> {
        let mut groups: Vec<(Group, CustomCase)> = Vec::new();
        for (cause, example) in examples {
            groups.push(self.write_case(cause, example, known.case_for(cause).cloned())?);
        }
        // The summary is written twice, so that an interruption of the run between loses nothing.
        self.write_summary(summary, &groups)?;

        let unknown = groups.iter().filter(|(group, _)| group.known_as.is_none());
        let cases: BTreeMap<String, CustomCase> = unknown.map(|(_, case)| (case.id.clone(), case.clone())).collect();
        let ids: Vec<String> = cases.keys().cloned().collect();
        if self.judged.as_ref().is_none_or(|(_, judged)| *judged != ids) {
            let mut results = run_alone(cases.into_values().collect(), validators, options)?;
            if let Some(waivers) = &self.gate.waivers {
                results = waivers.apply(results);
            }
            self.replace(RESULTS_FILE, &to_json(&results)?)?;
            self.judged = Some((results, ids));
            self.write_summary(summary, &groups)?;
        }
        Ok(())
    }

    /// Returns the cause's group before the gate has seen it, and its case.
    fn write_case(&self, cause: &Cause, example: &Example, known_as: Option<String>) -> Result<(Group, CustomCase)> {
        let case = judged_by_reference(example);
        let evidence = example.disagreement.evidence.clone();
        let faults: Vec<String> = cause.faults.iter().map(ToString::to_string).collect();
        let name =
            format!("{} {} {}", cause.validator, cause.deviation.in_file_name(), faults.join("+")).replace(' ', "-");
        let file = format!(
            "{}/{}.toml",
            if known_as.is_some() { "known" } else { "new" },
            name.chars().take(200).collect::<String>()
        );
        let mut text = format!(
            "# {} {} this case.\n\
             # The verdict below comes from the reference validator. Check it against the specifications.\n",
            cause.validator,
            cause.deviation.verb()
        );
        text.extend(evidence.iter().map(|line| format!("# {line}\n")));
        self.replace(&file, &(text + &CaseFile::new(vec![case.clone()]).to_toml()?))?;

        let is_choice = matches!(cause.deviation, Deviation::Accepts | Deviation::Rejects);
        let is_permitted = is_choice && case.verdict == Verdict::Either;
        let found = Found {
            validator: cause.validator.clone(),
            deviation: cause.deviation,
            severity: if is_permitted { None } else { Some(example.disagreement.severity) },
            cause: distinct(cause.faults.iter().map(|fault| &fault.name)),
            places: distinct(cause.faults.iter().flat_map(|fault| &fault.place)),
        };
        let edits = case.edits.iter().map(ToString::to_string).collect();
        let group = Group { mutants: example.mutants, known_as, edits, evidence, ..Group::new(found, file) };
        Ok((group, case))
    }

    fn write_summary(&self, summary: &mut Summary, groups: &[(Group, CustomCase)]) -> Result<()> {
        let results = self.judged.as_ref().map(|(results, _)| results);
        summary.groups = groups.iter().map(|(group, case)| self.gate.apply(group.clone(), &case.id, results)).collect();
        summary.groups.sort_by_key(|group| (group.found.severity.is_none(), group.found.severity));
        let met: BTreeSet<&Found> = groups.iter().map(|(group, _)| &group.found).collect();
        summary.earlier = self.gate.baseline.0.iter().filter(|found| !met.contains(found)).cloned().collect();
        summary.incomplete_waivers = results.iter().flat_map(|results| results.incomplete_waivers.clone()).collect();
        self.replace(SUMMARY_FILE, &(serde_json::to_string_pretty(summary)? + "\n"))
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
        "The valid case, with these edits: {}.",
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
