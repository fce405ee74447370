//! Witnesses: cases that give payloads on their own. If one gives nothing among other cases, one of those is the cause.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use anyhow::{Result, bail};
use spec::ObjectType;
use spec::index::{Case, SiblingFate, Verdict};

use super::attempt::{Attempt, attempt};
use super::attribution::attribute;
use super::{Conditions, Observation, small_runs};
use crate::cases::Stage;
use crate::system::log::quoted;
use crate::validator::Validator;

#[derive(Clone)]
pub struct Witnesses<'a> {
    validator: &'a Validator,
    stage: &'a Stage<'a>,
    conditions: Conditions<'a>,
    /// Whether a case gives its payloads with no other CA beside it.
    holds_alone: HashMap<&'a str, bool>,
    /// How long the first such run took.
    pub pace: Option<Duration>,
    /// How long all runs took, those of its copies included.
    time_spent: Arc<Mutex<Duration>>,
}

impl<'a> Witnesses<'a> {
    pub fn new(validator: &'a Validator, stage: &'a Stage<'a>, conditions: Conditions<'a>) -> Self {
        Self { validator, stage, conditions, holds_alone: HashMap::new(), pace: None, time_spent: Arc::default() }
    }

    pub fn time_spent(&self) -> Duration {
        *self.time_spent.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether something is missing that would have come out of a sound validator.
    pub fn is_lost(&self, case: &Case, observation: &Observation) -> bool {
        let Some(expectation) = case.expect.get(&self.conditions.profile) else { return false };
        let needs_sibling =
            case.sibling.is_some() && expectation.sibling == SiblingFate::Kept && self.validator.knows(ObjectType::Roa);
        needs_sibling && observation.sibling_facts.is_empty()
            || self.must_give_payloads(case) && observation.facts.is_empty() && observation.unreadable.is_empty()
    }

    /// The plainest of the cases, if it is a witness.
    pub fn plain(&mut self, cases: &[&'a Case]) -> Result<Option<&'a Case>> {
        let valid = cases.iter().copied().filter(|case| self.must_give_payloads(case));
        let plain = valid.min_by_key(|case| plainness(case));
        plain.map_or(Ok(None), |case| Ok(self.holds(case, &[case])?.then_some(case)))
    }

    /// One of the cases that has lost its payloads to another CA's object. A validator may lose hundreds for reasons
    /// of their own, so a sample is tried alone, the likeliest first, and the rest together.
    pub fn victim(&mut self, cases: &[&'a Case], observations: &[Observation]) -> Result<Option<&'a Case>> {
        let mut lost: Vec<(&'a Case, &Observation)> = cases
            .iter()
            .copied()
            .zip(observations)
            .filter(|(case, observation)| self.is_lost(case, observation))
            .collect();
        if let Some(&(known, _)) = lost.iter().find(|(case, _)| self.holds_alone.get(case.id.as_str()) == Some(&true)) {
            return Ok(Some(known).filter(|known| cases.iter().any(|case| case.issuer != known.issuer)));
        }
        lost.sort_by_key(|(case, seen)| {
            (!seen.is_silent(), !seen.diagnostics.is_empty(), !self.must_give_payloads(case))
        });
        let lost: Vec<&Case> = lost.into_iter().map(|(case, _)| case).collect();
        let with_their_cas = |chosen: &[&Case]| -> Vec<&'a Case> {
            let issuers: std::collections::HashSet<&String> = chosen.iter().map(|case| &case.issuer).collect();
            cases.iter().copied().filter(|case| issuers.contains(&case.issuer)).collect()
        };
        // Publishing a part of a large corpus takes as long as validating a small one.
        let is_large = self.stage.index.cases.len() > 20_000;
        let sample = if is_large { 1 } else { 6 };
        let mut suspects: Vec<&'a Case> = lost.iter().copied().take(sample).collect();
        suspects.extend(lost.iter().skip(sample).step_by(lost.len().div_ceil(sample).max(1)));
        if suspects.len() < lost.len() {
            let together = if is_large { lost.clone() } else { with_their_cas(&lost) };
            let seen = if together.len() < cases.len() { self.observe(&together)? } else { Vec::new() };
            let recovered = together.iter().zip(&seen).filter(|(case, seen)| !self.is_lost(case, seen));
            suspects.extend(recovered.map(|(&case, _)| case).find(|case| lost.iter().any(|lost| lost.id == case.id)));
        }
        let families = suspects.into_iter().map(|case| (case, with_their_cas(&[case])));
        let families: Vec<(&'a Case, Vec<&Case>)> = families.filter(|(_, family)| family.len() < cases.len()).collect();
        let at_once = if self.validator.may_run_beside_itself() { families.len().max(1) } else { 1 };
        for families in families.chunks(at_once) {
            let tried = small_runs(self.validator, families, |(case, family)| {
                let mut copy = self.clone();
                Ok((copy.holds(case, family)?, copy.pace))
            })?;
            for ((case, _), &(holds, pace)) in families.iter().zip(&tried) {
                self.holds_alone.insert(&case.id, holds);
                self.pace = self.pace.or(pace);
            }
            if let Some(position) = tried.iter().position(|&(holds, _)| holds) {
                return Ok(Some(families[position].0));
            }
        }
        Ok(None)
    }

    /// Makes sure that the validator and the machine still work, before a case is blamed.
    pub fn require_sound(&self, witnesses: &[&Case]) -> Result<()> {
        let cases = &witnesses[..witnesses.len().min(1)];
        let attempt = self.attempt(cases, self.conditions)?;
        let (label, log) = (&self.validator.identity.label, quoted(&attempt.last_words()));
        let what = if cases.is_empty() { "an empty repository" } else { "a valid repository that it took before" };
        match attempt.result {
            Err(answer) => bail!("{label} fails even on {what}: it {}\n{log}\ncheck the machine", answer.failure()),
            Ok(reading) if reading.is_silent() && !cases.is_empty() => {
                bail!("{label} gives no payload for {what}\n{log}\ncheck the machine")
            }
            Ok(_) => Ok(()),
        }
    }

    fn must_give_payloads(&self, case: &Case) -> bool {
        let expectation = case.expect.get(&self.conditions.profile);
        self.validator.knows(case.object_type)
            && expectation.is_some_and(|expected| expected.verdict == Verdict::Accept && !expected.payloads.is_empty())
    }

    fn holds(&mut self, case: &'a Case, family: &[&Case]) -> Result<bool> {
        if let Some(&holds) = self.holds_alone.get(case.id.as_str()) {
            return Ok(holds);
        }
        let seen = self.observe(family)?;
        let holds = family.iter().zip(&seen).any(|(member, seen)| member.id == case.id && !self.is_lost(case, seen));
        self.holds_alone.insert(&case.id, holds);
        Ok(holds)
    }

    /// Nothing, if the run has any trouble of its own.
    fn observe(&mut self, cases: &[&Case]) -> Result<Vec<Observation>> {
        let attempt = self.attempt(cases, self.conditions)?;
        self.pace = self.pace.or(attempt.result.is_ok().then_some(attempt.duration));
        let attributed = attempt.result.ok().map(|reading| attribute(cases, reading, Vec::new()));
        Ok(attributed.filter(|(_, strays)| strays.is_silent()).map(|(seen, _)| seen).unwrap_or_default())
    }

    pub fn attempt(&self, cases: &[&Case], conditions: Conditions<'_>) -> Result<Attempt> {
        let attempt = attempt(self.validator, self.stage, cases, conditions)?;
        *self.time_spent.lock().unwrap_or_else(PoisonError::into_inner) += attempt.duration;
        Ok(attempt)
    }
}

/// The plainest is the least.
pub fn plainness(case: &Case) -> impl Ord + use<> {
    (case.object_type, !case.id.ends_with("valid"), case.id.len())
}
