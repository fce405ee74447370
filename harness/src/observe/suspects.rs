//! Tries first the cases that have ended some build of a validator, so that they do not spoil the run of all cases.
//!
//! Only one that ends this build on its own is then left out, so a wrong suspicion costs time and changes no result.

use std::collections::HashMap;

use anyhow::Result;
use spec::index::Case;

use super::witness::plainness;
use super::{Answer, Conditions, Observation, Observations, bisection};
use crate::cases::Stage;
use crate::validator::Validator;

/// To run this many cases again costs no more than to start a validator.
const FEW: usize = 50;

pub fn observe(
    validator: &Validator,
    stage: &Stage<'_>,
    cases: &[&Case],
    conditions: Conditions<'_>,
) -> Result<Observations> {
    let is_suspect = |case: &&Case| validator.suspects(&case.id);
    let (mut suspects, others): (Vec<&Case>, Vec<&Case>) = cases.iter().copied().partition(is_suspect);
    if suspects.is_empty() || others.len() <= FEW {
        return bisection::observe(validator, stage, cases, conditions);
    }
    // As a witness.
    suspects.extend(others.into_iter().min_by_key(|case| plainness(case)));
    let tried = bisection::observe(validator, stage, &suspects, Conditions { tell: &|_| (), ..conditions })?;
    let ids = suspects.iter().map(|case| case.id.as_str());
    let mut fatal: HashMap<&str, Observation> =
        ids.zip(tried.cases).filter(|(_, seen)| seen.answer != Answer::Payloads).collect();

    let rest: Vec<&Case> = cases.iter().copied().filter(|case| !fatal.contains_key(case.id.as_str())).collect();
    let seen = bisection::observe(validator, stage, &rest, conditions)?;
    let mut of_rest = seen.cases.into_iter();
    let cases = cases.iter().filter_map(|case| fatal.remove(case.id.as_str()).or_else(|| of_rest.next())).collect();
    Ok(Observations { cases, notes: seen.notes, duration: tried.duration + seen.duration })
}
