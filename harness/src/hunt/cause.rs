//! Groups disagreements by cause, and tells which causes the catalogue already shows.

use std::collections::HashMap;

use anyhow::Result;
use generator::CustomCase;
use spec::ObjectType;
use spec::index::Verdict;

use super::HuntOptions;
use super::trial::{Disagreement, Kind};
use crate::results::{Observed, Outcome};
use crate::{Selection, Source, Validator};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cause {
    pub kind: Kind,
    pub validator: String,
    /// The clauses that the reference names or, where it names none that fits, the edited nodes.
    pub subjects: Vec<String>,
}

impl Cause {
    pub fn of(case: &CustomCase, disagreement: &Disagreement) -> Self {
        let clauses = clauses(disagreement);
        let mut subjects: Vec<String> = if clauses.is_empty() {
            case.edits.iter().map(|edit| without_indexes(edit.path())).collect()
        } else {
            clauses.iter().map(|&clause| clause.into()).collect()
        };
        subjects.sort();
        subjects.dedup();
        Self { kind: disagreement.kind, validator: disagreement.validator.clone(), subjects }
    }

    /// An established cause that accounts for a mutant of several edits. An acceptance needs every violation accounted
    /// for, and anything else just one edit.
    pub fn explained_by(
        case: &CustomCase,
        disagreement: &Disagreement,
        exists: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        let whole = Self::of(case, disagreement);
        let mut singles =
            whole.subjects.iter().map(|subject| Self { subjects: vec![subject.clone()], ..whole.clone() });
        if whole.kind == Kind::Accepts && !singles.clone().all(|single| exists(&single)) {
            None
        } else {
            singles.find(exists)
        }
    }
}

fn clauses(disagreement: &Disagreement) -> &[&'static str] {
    match disagreement.kind {
        Kind::Accepts => &disagreement.violations,
        Kind::Rejects => &disagreement.warnings,
        _ => &[],
    }
}

fn without_indexes(path: &str) -> String {
    path.split('.').map(|part| if part.parse::<usize>().is_ok() { "n" } else { part }).collect::<Vec<&str>>().join(".")
}

/// For a validator, a kind of disagreement and a clause or node, a case of the catalogue that shows it.
pub struct Known(HashMap<(String, Kind, String), String>);

impl Known {
    pub fn from_catalogue(validators: &[Validator], types: &[ObjectType], options: &HuntOptions) -> Result<Self> {
        let patterns = types.iter().map(|object_type| format!("{object_type}/*")).collect();
        let cases = Selection::new(patterns, Some(options.run.profile)).recipes(&generator::catalogue(), &[])?;
        let results = crate::run(&Source::Recipes(&cases, &options.settings), validators, &options.run, &|_| ())?;
        let mut known = HashMap::new();
        for (run, (result, recipe)) in
            results.runs.iter().flat_map(|run| run.results.iter().zip(&cases).map(move |pair| (run, pair)))
        {
            let paths = || recipe.edited_paths().iter().map(|path| without_indexes(path)).collect::<Vec<String>>();
            let (kind, subjects) = match (result.outcome, result.observed) {
                (Outcome::WronglyAccepted, _) => (Kind::Accepts, result.clauses.clone()),
                (Outcome::Crash, _) => (Kind::Crashes, paths()),
                (Outcome::Timeout, _) => (Kind::Stalls, paths()),
                (Outcome::WrongPayload, _) => (Kind::AltersPayload, paths()),
                // Rejecting what breaks a tolerated rule is allowed, whatever the validator chose in the catalogue.
                _ if result.expected == Verdict::Either && !recipe.violated(options.run.profile).is_empty() => {
                    (Kind::Rejects, result.clauses.clone())
                }
                (Outcome::WronglyRejected | Outcome::Allowed, Observed::Rejected) => (Kind::Rejects, paths()),
                _ => continue,
            };
            for subject in subjects {
                known.entry((run.validator.label.clone(), kind, subject)).or_insert_with(|| result.case.clone());
            }
        }
        Ok(Self(known))
    }

    /// A case that shows the cause, if each of its subjects has one.
    pub fn case_for(&self, cause: &Cause) -> Option<&String> {
        let cases: Option<Vec<&String>> = cause
            .subjects
            .iter()
            .map(|subject| self.0.get(&(cause.validator.clone(), cause.kind, subject.clone())))
            .collect();
        cases?.first().copied()
    }
}
