//! Tries first the cases that have ended some build of a validator, so that they do not spoil the run of all cases.
//!
//! Only one that ends this build on its own is then left out, so a wrong suspicion costs time and changes no result.

use std::collections::HashMap;
use std::time::Instant;

use anyhow::Result;
use spec::index::Case;

use super::attempt::attempt;
use super::{Conditions, Observation, Observations, bisection, small_runs};
use crate::cases::Stage;
use crate::validator::Validator;

pub fn observe(
    validator: &Validator,
    stage: &Stage<'_>,
    cases: &[&Case],
    conditions: Conditions<'_>,
) -> Result<Observations> {
    let suspects: Vec<&Case> = cases.iter().copied().filter(|case| validator.suspects(&case.id)).collect();
    // It takes the run of other cases to show that the validator and the machine are sound.
    if suspects.len() == cases.len() {
        return bisection::observe(validator, stage, cases, conditions);
    }
    let start = Instant::now();
    let attempts = small_runs(validator, &suspects, |&case| attempt(validator, stage, &[case], conditions.of_one()))?;
    let duration = start.elapsed();
    let mut fatal: HashMap<&str, Observation> = HashMap::new();
    for (case, attempt) in suspects.iter().zip(attempts) {
        let diagnostics = attempt.last_words();
        if let Err(answer) = attempt.result {
            fatal.insert(&case.id, Observation { answer, diagnostics, ..Observation::default() });
        }
    }

    let rest: Vec<&Case> = cases.iter().copied().filter(|case| !fatal.contains_key(case.id.as_str())).collect();
    let seen = bisection::observe(validator, stage, &rest, conditions)?;
    let mut of_rest = seen.cases.into_iter();
    let cases = cases.iter().filter_map(|case| fatal.remove(case.id.as_str()).or_else(|| of_rest.next())).collect();
    Ok(Observations { cases, notes: seen.notes, duration: duration + seen.duration })
}
