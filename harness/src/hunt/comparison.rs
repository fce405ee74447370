//! Runs mutants through the validators and the reference, and finds where they part.

use std::sync::LazyLock;

use anyhow::Result;
use generator::{Contents, CustomCase, Mutator};
use regex::Regex;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::ObjectType;
use spec::index::{Case, Expectation, SiblingFate, Verdict};

use super::options::HuntOptions;
use crate::attempt::StepObservation;
use crate::cases::{Corpus, Entry, generate_into};
use crate::observe::{Observations, observe};
use crate::system::interrupt;
use crate::system::threads::side_by_side;
use crate::system::workspace::Workspace;
use crate::validator::Validator;
use crate::verdict::judge::{Build, Evidence, Expected, judge, objects_for};
use crate::verdict::results::{CaseResult, Extent, Observed, Outcome, Severity};

/// What a validator does that the reference does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "Kind")]
pub enum Deviation {
    Crashes,
    #[serde(rename = "stalls")]
    Hangs,
    CostsOthers,
    AltersPayload,
    Accepts,
    Rejects,
}

#[derive(Clone, Debug)]
pub struct Disagreement {
    /// Its label.
    pub validator: String,
    pub deviation: Deviation,
    /// If the reference is right.
    pub severity: Severity,
    /// What the reference names: clauses that oblige rejection, and others.
    pub violations: Vec<&'static str>,
    pub warnings: Vec<&'static str>,
    /// The log lines of the reference, and then those of the validator.
    pub evidence: Vec<String>,
}

impl Deviation {
    pub fn of(result: &CaseResult) -> Option<Self> {
        Some(match result.outcome {
            Outcome::Crash => Self::Crashes,
            Outcome::Timeout => Self::Hangs,
            _ if result.others_lost => Self::CostsOthers,
            _ if result.extent.is_some_and(Extent::is_unstated) => Self::AltersPayload,
            Outcome::WrongPayload => Self::AltersPayload,
            Outcome::WronglyAccepted => Self::Accepts,
            Outcome::WronglyRejected => Self::Rejects,
            Outcome::Pass | Outcome::Allowed | Outcome::Stopped | Outcome::Collateral => return None,
            Outcome::Unsupported | Outcome::Unobservable => return None,
        })
    }

    /// The text stands between the name of a validator and its input.
    pub fn verb(self) -> &'static str {
        match self {
            Self::Crashes => "crashes on",
            Self::Hangs => "hangs on",
            Self::CostsOthers => "drops the payloads of other CAs because of",
            Self::AltersPayload => "outputs wrong payloads for",
            Self::Accepts => "accepts",
            Self::Rejects => "rejects",
        }
    }

    /// A shorter form, for the name of a case file.
    pub fn in_file_name(self) -> &'static str {
        match self {
            Self::Crashes => "crashes on",
            Self::Hangs => "stalls on",
            Self::CostsOthers => "loses other CAs to",
            Self::AltersPayload => "alters the payload of",
            Self::Accepts => "accepts",
            Self::Rejects => "rejects",
        }
    }
}

pub struct Comparison<'a> {
    /// The reference comes last.
    validators: Vec<Validator>,
    mutator: &'a Mutator,
    options: &'a HuntOptions,
    obliging: Vec<&'static str>,
}

impl<'a> Comparison<'a> {
    pub fn new(external: &[Validator], mutator: &'a Mutator, options: &'a HuntOptions) -> Self {
        let clauses = spec::clauses::all().into_iter().filter(|clause| clause.obliges_rejection(options.run.profile));
        Self {
            validators: [external, &[Validator::reference()]].concat(),
            mutator,
            options,
            obliging: clauses.map(|clause| clause.id).collect(),
        }
    }

    /// The disagreements on each mutant.
    pub fn run(&self, mutants: &[CustomCase]) -> Result<Vec<Vec<Disagreement>>> {
        if mutants.is_empty() {
            return Ok(Vec::new());
        }
        let workspace = Workspace::small()?;
        let contents =
            Contents { cases: self.mutator.controls(), bulk: Some(&self.mutator.bulk(mutants)), ..Contents::default() };
        let (corpus, index) = generate_into(&workspace, &self.options.settings, contents, &|_| ())?;
        let entries: Vec<Entry<'_>> = index.cases.iter().map(Entry::Case).collect();
        let corpus = Corpus::open(&workspace, &corpus, &index, &entries)?;
        let observe_one = |validator| observe(validator, &corpus, self.options.run.conditions(&|_| ()));
        let all = side_by_side(&self.validators, self.validators.len(), observe_one);
        interrupt::check()?;
        let mut all: Vec<Observations> = all.into_iter().collect::<Result<_>>()?;
        let by_reference = all.pop().expect("the reference is among the validators");
        let is_control = |case: &&Case| self.mutator.controls().iter().any(|control| control.id() == case.id);
        let (controls, cases): (Vec<&Case>, Vec<&Case>) = index.cases.iter().partition(is_control);

        let profile = self.options.run.profile;
        let nothing = StepObservation::default();
        let mut found = vec![Vec::new(); mutants.len()];
        for (validator, seen) in self.validators.iter().zip(&all) {
            let result_of = |case: &Case, due: &Expectation| -> Result<CaseResult> {
                let expected = Expected::Case(case, due);
                let observation = &seen.observations[&case.id];
                let objects = &objects_for(expected, observation, &corpus)?;
                let sanitizer = seen.sanitizer.get(&case.id).map_or(&[][..], Vec::as_slice);
                let build = Build::of(validator, expected.entry());
                Ok(judge(expected, Evidence { observation, build, objects, sanitizer, unrepeated: &[] }, None, profile))
            };
            let mut supported: Vec<ObjectType> = Vec::new();
            for control in &controls {
                if result_of(control, &control.expect[&profile])?.observed == Observed::Accepted {
                    supported.push(control.object_type);
                }
            }
            let label = &validator.identity.label;
            for (found, case) in found.iter_mut().zip(&cases) {
                let reference = by_reference.observations[&case.id].steps.first().unwrap_or(&nothing);
                let (violations, warnings): (Vec<&str>, _) =
                    reference.clauses.iter().partition(|id| self.obliging.contains(id));
                let due = expectation(&case.expect[&profile], reference, &violations, validator);
                let result = result_of(case, &due)?;
                let (Some(deviation), Some(severity)) = (Deviation::of(&result), result.severity) else { continue };
                // What a broken object costs the valid ones beside it is the catalogue's matter.
                let is_about_it = supported.contains(&case.object_type)
                    && (deviation != Deviation::Rejects || due.verdict == Verdict::Accept);
                if severity == Severity::Outage || is_about_it {
                    let evidence =
                        [tagged("reference", &reference.diagnostics), tagged(label, &result.diagnostics)].concat();
                    let validator = label.clone();
                    found.push(Disagreement { validator, deviation, severity, violations, warnings, evidence });
                }
            }
        }
        Ok(found)
    }
}

/// What the reference did with a mutant, as what is expected of a validator.
fn expectation(
    of_index: &Expectation,
    reference: &StepObservation,
    violations: &[&str],
    validator: &Validator,
) -> Expectation {
    let verdict = if !reference.facts.is_empty() && reference.facts != of_index.if_rejected.facts() {
        Verdict::Accept
    } else if violations.is_empty() && validator.takes_single_objects() {
        // A valid listing may have no effect, which payloads cannot tell from its rejection.
        Verdict::Either
    } else {
        Verdict::Reject
    };
    Expectation {
        verdict,
        violates: violations.iter().map(|&id| id.into()).collect(),
        payloads: reference.facts.iter().cloned().collect(),
        alternatives: Vec::new(),
        sibling: SiblingFate::Either,
        unobservable: false,
        any_payload: false,
        ..of_index.clone()
    }
}

/// Log lines without the mutant's place in its round, which means nothing afterwards.
fn tagged(label: &str, lines: &[String]) -> Vec<String> {
    lines.iter().map(|line| format!("{label}: {}", without_place(line))).collect()
}

fn without_place(line: &str) -> String {
    // The CA of mutant `n` has the folder `cn`.
    static OWN_CA: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"/c[0-9]+\b").expect("it is a valid pattern"));
    let is_heading = |word: &str| word.ends_with("/:") || word.ends_with(':') && OWN_CA.is_match(word);
    let words: Vec<&str> = line.split(' ').filter(|word| !word.contains("-object.") && !is_heading(word)).collect();
    OWN_CA.replace_all(&words.join(" "), "/CA").into()
}

#[test]
fn evidence_keeps_the_uris_that_it_is_about() {
    let line = "repo/c12/ca.mft: it is rsync://rpki.test/repo/c12/ca.crm, and not rsync://rpki.test/repo/c12/ca.crl";
    assert_eq!(without_place(line), "it is rsync://rpki.test/repo/CA/ca.crm, and not rsync://rpki.test/repo/CA/ca.crl");
}
