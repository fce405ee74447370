//! Runs a batch of mutants through the validators and the reference, and finds where they part.

use std::sync::LazyLock;

use anyhow::Result;
use generator::{Contents, CustomCase, Mutator};
use regex::Regex;
use schemars::JsonSchema;
use serde::Serialize;
use spec::Profile;
use spec::index::Case;

use super::HuntOptions;
use crate::cases::Stage;
use crate::cases::generate_into;
use crate::observe::{Answer, Observation, observe, side_by_side};
use crate::system::workspace::Workspace;
use crate::validator::Validator;
use crate::verdict::extent::{self, Extent};
use crate::verdict::severity::{Severity, chief_clause};

/// What a validator does that the reference does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Crashes,
    Stalls,
    CostsOthers,
    AltersPayload,
    Accepts,
    Rejects,
}

#[derive(Clone, Debug)]
pub struct Disagreement {
    /// Its label.
    pub validator: String,
    pub kind: Kind,
    /// What the reference names: clauses that oblige rejection, and others.
    pub violations: Vec<&'static str>,
    pub warnings: Vec<&'static str>,
    /// The log lines of the reference, and then those of the validator.
    pub evidence: Vec<String>,
}

impl Disagreement {
    pub fn severity(&self, profile: Profile) -> Severity {
        match self.kind {
            Kind::Crashes | Kind::Stalls | Kind::CostsOthers => Severity::Outage,
            Kind::AltersPayload => Severity::FalsePayload,
            Kind::Rejects => Severity::LostPayload,
            Kind::Accepts => chief_clause(self.violations.iter().copied(), profile)
                .map_or(Severity::Malformed, Severity::of_accepting),
        }
    }
}

pub struct Trials<'a> {
    /// The reference comes last.
    validators: Vec<Validator>,
    mutator: &'a Mutator,
    options: &'a HuntOptions,
    obliging: Vec<&'static str>,
}

impl<'a> Trials<'a> {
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
        let contents = Contents { cases: self.mutator.controls(), bulk: Some(&self.mutator.bulk(mutants)) };
        let (corpus, index) = generate_into(&workspace, &self.options.settings, contents, &|_| ())?;
        let stage = Stage::new(&workspace, &corpus, &index, index.cases.iter().collect())?;
        let conditions = self.options.run.conditions(index.cases.len(), &|_| ());
        let all = side_by_side(&self.validators, |validator| observe(validator, &stage, conditions))?;
        let mut all = all.into_iter().collect::<Result<Vec<_>>>()?;
        let reference = all.pop().map(|observations| observations.cases).unwrap_or_default();
        let is_mutant = |case: &Case| case.id.starts_with("mutant/");
        let mut found = vec![Vec::new(); mutants.len()];
        for (validator, observations) in self.validators.iter().zip(&all) {
            let cases = || index.cases.iter().zip(&observations.cases).zip(&reference);
            let accepted_controls = cases()
                .filter(|((case, observation), _)| !is_mutant(case) && is_accepted(case, observation, self.options));
            let supported: Vec<_> = accepted_controls.map(|((case, _), _)| case.object_type).collect();
            for (found, ((case, observation), reference)) in
                found.iter_mut().zip(cases().filter(|((case, _), _)| is_mutant(case)))
            {
                let kind = match (
                    &observation.answer,
                    is_accepted(case, observation, self.options),
                    is_accepted(case, reference, self.options),
                ) {
                    (Answer::Crash(_), ..) => Kind::Crashes,
                    (Answer::Timeout, ..) => Kind::Stalls,
                    _ if observation.costs_others => Kind::CostsOthers,
                    _ if !supported.contains(&case.object_type) => continue,
                    (Answer::NotAsked, ..) => continue,
                    // A valid listing may have no effect, which payloads cannot tell from its rejection.
                    (Answer::Status { .. }, true, false)
                        if !reference.clauses.iter().any(|clause| self.obliging.contains(clause)) =>
                    {
                        continue;
                    }
                    (Answer::Payloads, true, false) if gives_unstated(&stage, case, observation, self.options) => {
                        Kind::AltersPayload
                    }
                    (_, true, false) => Kind::Accepts,
                    (_, false, true) => Kind::Rejects,
                    (Answer::Payloads, true, true)
                        if observation.facts != reference.facts || !observation.unreadable.is_empty() =>
                    {
                        Kind::AltersPayload
                    }
                    _ => continue,
                };
                let (violations, warnings) =
                    reference.clauses.iter().partition(|clause| self.obliging.contains(clause));
                let evidence =
                    [tagged("reference", reference), tagged(&validator.identity.label, observation)].concat();
                found.push(Disagreement {
                    validator: validator.identity.label.clone(),
                    kind,
                    violations,
                    warnings,
                    evidence,
                });
            }
        }
        Ok(found)
    }
}

fn is_accepted(case: &Case, observation: &Observation, options: &HuntOptions) -> bool {
    match observation.answer {
        Answer::Status { is_accepted } => is_accepted,
        Answer::Payloads => {
            !observation.unreadable.is_empty()
                || !observation.facts.is_empty()
                    && observation.facts != case.expect[&options.run.profile].if_rejected.facts()
        }
        _ => false,
    }
}

/// Of an object that the reference rejects, so that there are no payloads to compare with.
fn gives_unstated(stage: &Stage<'_>, case: &Case, observation: &Observation, options: &HuntOptions) -> bool {
    let beside = case.expect[&options.run.profile].if_rejected.facts();
    extent::of_staged(stage, case, &observation.facts, &beside).is_some_and(Extent::is_unstated)
}

/// Log lines without the mutant's place in its batch, which means nothing afterwards.
fn tagged(label: &str, observation: &Observation) -> Vec<String> {
    observation.diagnostics.iter().map(|line| format!("{label}: {}", without_place(line))).collect()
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
