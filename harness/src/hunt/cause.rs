//! Groups disagreements by cause, and tells which causes the catalogue already shows.

use std::collections::HashMap;
use std::fmt;

use anyhow::Result;
use generator::{CustomCase, CustomEdit};
use spec::ObjectType;
use spec::clauses::path;
use spec::index::{self, Verdict};

use super::HuntOptions;
use super::place::{place, without_indexes};
use super::trial::{Disagreement, Kind};
use crate::cases::Selection;
use crate::cases::Source;
use crate::validator::Validator;
use crate::verdict::results::{Extent, Observed, Outcome};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cause {
    pub kind: Kind,
    pub validator: String,
    pub subjects: Vec<Subject>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Subject {
    /// A clause that the reference names or, where it names none that fits, an edited node.
    pub name: String,
    /// Where a clause that holds for many parts of an object is broken.
    pub place: Option<String>,
}

impl Subject {
    fn node(path: &str) -> Self {
        Self { name: without_indexes(path), place: None }
    }

    fn clause(id: &str) -> Self {
        Self { name: id.into(), place: None }
    }

    /// The same in a ROA, for a manifest's wrapper or certificate, of which the catalogue has only a sample.
    fn in_object(&self) -> Option<Self> {
        let within =
            |path: &str| path.strip_prefix("manifest.").filter(|rest| !rest.starts_with("content")).map(String::from);
        Some(match self.place.as_deref() {
            Some("manifest") => Self::clause(&self.name),
            Some(place) => Self { place: Some(within(place)?), ..self.clone() },
            None => Self { name: within(&self.name)?, place: None },
        })
    }

    /// The clause as each of the edits would break it.
    fn broken_by(id: &str, paths: &[impl AsRef<str>]) -> Vec<Self> {
        let placed = paths.iter().map(|path| Self { place: place(id, path.as_ref()), ..Self::clause(id) });
        if paths.is_empty() { vec![Self::clause(id)] } else { placed.collect() }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        self.place.iter().try_for_each(|place| write!(f, " in {place}"))
    }
}

impl Cause {
    pub fn of(case: &CustomCase, disagreement: &Disagreement) -> Self {
        let paths: Vec<&str> = case.edits.iter().map(CustomEdit::path).collect();
        let Disagreement { kind, violations, warnings, .. } = disagreement;
        let mut subjects: Vec<Subject> = match kind {
            Kind::Accepts if !violations.is_empty() => {
                violations.iter().flat_map(|id| Subject::broken_by(id, &paths)).collect()
            }
            Kind::Rejects if !warnings.is_empty() => warnings.iter().copied().map(Subject::clause).collect(),
            _ => paths.into_iter().map(Subject::node).collect(),
        };
        subjects.sort();
        subjects.dedup();
        Self { kind: *kind, validator: disagreement.validator.clone(), subjects }
    }

    /// An established cause that accounts for this one of several edits. An acceptance needs every violation accounted
    /// for, at the place of some edit, and anything else just one edit.
    pub fn explained_by(&self, exists: impl Fn(&Self) -> bool) -> Option<Self> {
        let established = |subjects: &[Subject]| {
            subjects.iter().map(|subject| Self { subjects: vec![subject.clone()], ..self.clone() }).find(&exists)
        };
        let mut violations = self.subjects.chunk_by(|left, right| left.name == right.name);
        if self.kind == Kind::Accepts && violations.any(|places| established(places).is_none()) {
            return None;
        }
        established(&self.subjects)
    }
}

/// For a validator, a kind of disagreement and a subject, a case of the catalogue that shows it.
pub struct Known(HashMap<(String, Kind, Subject), String>);

impl Known {
    pub fn from_catalogue(validators: &[Validator], types: &[ObjectType], options: &HuntOptions) -> Result<Self> {
        let above = options.subjects().iter().filter(|&&subject| subject != index::Subject::Object);
        let groups = types.iter().map(ToString::to_string).chain(above.map(ToString::to_string));
        let patterns = groups.map(|group| format!("{group}/*")).collect();
        let mut cases = Selection::new(patterns, Some(options.run.profile)).recipes(&generator::catalogue(), &[])?;
        // No edit makes a loop, and a validator that stalls on one would use up its time limit.
        cases.retain(|case| !case.violated(options.run.profile).contains(&path::NO_LOOP));
        let results = crate::run::run(&Source::Recipes(&cases, &options.settings), validators, &options.run, &|_| ())?;
        let mut known = HashMap::new();
        let mut all: Vec<_> =
            results.runs.iter().flat_map(|run| run.results.iter().zip(&cases).map(move |pair| (run, pair))).collect();
        // The first case for a cause is named: one that the validator can read, with the fewest other clauses.
        all.sort_by_key(|(_, (result, _))| (result.outcome == Outcome::Unsupported, result.clauses.len()));
        for (run, (result, recipe)) in all {
            let mut paths = recipe.all_edited_paths();
            // A fault that takes no edit, such as a short key, is still one of its own file.
            paths.extend(
                (paths.is_empty() && recipe.subject() != index::Subject::Object).then(|| recipe.subject().to_string()),
            );
            let nodes = || paths.iter().map(|path| Subject::node(path)).collect::<Vec<Subject>>();
            let (kind, subjects) = match (result.outcome, result.observed) {
                _ if result.others_lost => (Kind::CostsOthers, nodes()),
                _ if result.extent.is_some_and(Extent::is_unstated) => (Kind::AltersPayload, nodes()),
                (Outcome::WronglyAccepted, _) => {
                    (Kind::Accepts, result.clauses.iter().flat_map(|id| Subject::broken_by(id, &paths)).collect())
                }
                (Outcome::Crash, _) => (Kind::Crashes, nodes()),
                (Outcome::Timeout, _) => (Kind::Stalls, nodes()),
                (Outcome::WrongPayload, _) => (Kind::AltersPayload, nodes()),
                // Rejecting what breaks a tolerated rule is allowed, whatever the validator chose in the catalogue.
                _ if result.expected == Verdict::Either && !recipe.violated(options.run.profile).is_empty() => {
                    (Kind::Rejects, result.clauses.iter().map(|id| Subject::clause(id)).collect())
                }
                (Outcome::WronglyRejected | Outcome::Allowed, Observed::Rejected) => (Kind::Rejects, nodes()),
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
        let find = |subject: Subject| self.0.get(&(cause.validator.clone(), cause.kind, subject));
        let case = |subject: &Subject| find(subject.clone()).or_else(|| find(subject.in_object()?));
        let cases: Option<Vec<&String>> = cause.subjects.iter().map(case).collect();
        cases?.first().copied()
    }
}

#[test]
fn only_the_wrapper_and_the_certificate_of_a_manifest_stand_for_an_objects() {
    let broken = |clause: &str, path: &str| Subject::broken_by(clause, &[path]).remove(0);
    for (clause, path) in [("der.minimal-length", "ee.extensions.sia.value"), ("ee.key-size", "ee.key.rsa.modulus")] {
        assert_eq!(broken(clause, &format!("manifest.{path}")).in_object(), Some(broken(clause, path)));
    }
    assert_eq!(Subject::node("manifest.ee.serial").in_object(), Some(Subject::node("ee.serial")));
    assert_eq!(broken("der.minimal-length", "manifest.content.number").in_object(), None);
    assert_eq!(broken("ca.der", "ca.serial").in_object(), None);
}
