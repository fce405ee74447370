//! Groups disagreements by cause, and tells which causes the catalogue already shows.

use std::collections::HashMap;
use std::fmt;

use anyhow::Result;
use generator::{CustomCase, CustomEdit};
use spec::ObjectType;
use spec::clauses::path;
use spec::index::{self, Verdict};

use super::comparison::{Deviation, Disagreement};
use super::options::HuntOptions;
use super::place::{place, without_indexes};
use crate::cases::{Selection, Source};
use crate::validator::Validator;
use crate::verdict::results::{Observed, Outcome};

/// The smallest mutant so far with one cause.
#[derive(Clone)]
pub struct Example {
    pub case: CustomCase,
    pub disagreement: Disagreement,
    pub mutants: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cause {
    pub deviation: Deviation,
    pub validator: String,
    pub faults: Vec<Fault>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fault {
    /// A clause that the reference names or, where it names none that fits, an edited node.
    pub name: String,
    /// Where a clause that holds for many parts of an object is broken.
    pub place: Option<String>,
}

impl Fault {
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

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        self.place.iter().try_for_each(|place| write!(f, " in {place}"))
    }
}

impl Cause {
    pub fn of(case: &CustomCase, disagreement: &Disagreement) -> Self {
        let paths: Vec<&str> = case.edits.iter().map(CustomEdit::path).collect();
        let Disagreement { deviation, violations, warnings, .. } = disagreement;
        let mut faults: Vec<Fault> = match deviation {
            Deviation::Accepts if !violations.is_empty() => {
                violations.iter().flat_map(|id| Fault::broken_by(id, &paths)).collect()
            }
            Deviation::Rejects if !warnings.is_empty() => warnings.iter().copied().map(Fault::clause).collect(),
            Deviation::Crashes
            | Deviation::Hangs
            | Deviation::CostsOthers
            | Deviation::AltersPayload
            | Deviation::Accepts
            | Deviation::Rejects => paths.into_iter().map(Fault::node).collect(),
        };
        faults.sort();
        faults.dedup();
        Self { deviation: *deviation, validator: disagreement.validator.clone(), faults }
    }

    /// An established cause that accounts for this one of several edits. An acceptance needs every violation accounted
    /// for, at the place of some edit, and anything else just one edit.
    pub fn explained_by(&self, exists: impl Fn(&Self) -> bool) -> Option<Self> {
        let established = |faults: &[Fault]| {
            faults.iter().map(|fault| Self { faults: vec![fault.clone()], ..self.clone() }).find(&exists)
        };
        let mut violations = self.faults.chunk_by(|left, right| left.name == right.name);
        if self.deviation == Deviation::Accepts && violations.any(|places| established(places).is_none()) {
            return None;
        }
        established(&self.faults)
    }
}

/// For a validator, a deviation and a fault, a case of the catalogue that shows it.
pub struct Known(HashMap<(String, Deviation, Fault), String>);

impl Known {
    pub fn from_catalogue(validators: &[Validator], types: &[ObjectType], options: &HuntOptions) -> Result<Self> {
        let above = options.subjects().iter().filter(|&&subject| subject != index::Subject::Object);
        let groups = types.iter().map(ToString::to_string).chain(above.map(ToString::to_string));
        let patterns = groups.map(|group| format!("{group}/*")).collect();
        let mut cases = Selection { patterns, profile: Some(options.run.profile), ..Selection::default() }
            .recipes(&generator::catalogue(), &[])?;
        // No edit makes a loop, and a validator that hangs on one would use up its time limit.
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
            let nodes = || paths.iter().map(|path| Fault::node(path)).collect::<Vec<Fault>>();
            let (deviation, faults) = match Deviation::of(result) {
                Some(Deviation::Accepts) => {
                    (Deviation::Accepts, result.clauses.iter().flat_map(|id| Fault::broken_by(id, &paths)).collect())
                }
                Some(deviation) if deviation != Deviation::Rejects => (deviation, nodes()),
                // Rejecting what breaks a tolerated rule is allowed, whatever the validator chose in the catalogue.
                _ if result.expected == Verdict::Either && !recipe.violated(options.run.profile).is_empty() => {
                    (Deviation::Rejects, result.clauses.iter().map(|id| Fault::clause(id)).collect())
                }
                _ if matches!(
                    (result.outcome, result.observed),
                    (Outcome::WronglyRejected | Outcome::Allowed, Observed::Rejected)
                ) =>
                {
                    (Deviation::Rejects, nodes())
                }
                _ => continue,
            };
            for fault in faults {
                known.entry((run.validator.label.clone(), deviation, fault)).or_insert_with(|| result.case.clone());
            }
        }
        Ok(Self(known))
    }

    /// A case that shows the cause, if each of its faults has one.
    pub fn case_for(&self, cause: &Cause) -> Option<&String> {
        let find = |fault: Fault| self.0.get(&(cause.validator.clone(), cause.deviation, fault));
        let case = |fault: &Fault| find(fault.clone()).or_else(|| find(fault.in_object()?));
        let cases: Option<Vec<&String>> = cause.faults.iter().map(case).collect();
        cases?.first().copied()
    }
}

#[test]
fn only_the_wrapper_and_the_certificate_of_a_manifest_stand_for_an_objects() {
    let broken = |clause: &str, path: &str| Fault::broken_by(clause, &[path]).remove(0);
    for (clause, path) in [("der.minimal-length", "ee.extensions.sia.value"), ("ee.key-size", "ee.key.rsa.modulus")] {
        assert_eq!(broken(clause, &format!("manifest.{path}")).in_object(), Some(broken(clause, path)));
    }
    assert_eq!(Fault::node("manifest.ee.serial").in_object(), Some(Fault::node("ee.serial")));
    assert_eq!(broken("der.minimal-length", "manifest.content.number").in_object(), None);
    assert_eq!(broken("ca.der", "ca.serial").in_object(), None);
}
