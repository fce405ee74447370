//! Tries first the cases that have ended some build of a validator, so that they do not spoil the run of all cases.
//!
//! Only one that ends this build on its own is then left out, so a wrong suspicion costs time and changes no result.

use std::collections::{HashMap, HashSet};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use anyhow::Result;
use spec::index::Case;

use super::attempt::attempt;
use super::{Conditions, Observation, Observations, bisection, joined, small_runs};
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
    let without = |fatal: &dyn Fn(&str) -> bool| Vec::from_iter(cases.iter().copied().filter(|case| !fatal(&case.id)));
    let (start, (tell_ended, ended)) = (Instant::now(), mpsc::channel::<Option<&str>>());
    std::thread::scope(|scope| {
        let suspects = &suspects;
        let trying = scope.spawn(move || {
            small_runs(validator, suspects, |&case| {
                let attempt = attempt(validator, stage, &[case], conditions.of_one())?;
                _ = tell_ended.send(attempt.result.is_ok().then_some(case.id.as_str()));
                Ok(attempt)
            })
        });
        // A stall takes the whole time limit, so the other cases go ahead without a suspect that is slow.
        let pace = validator.pace().filter(|_| validator.may_run_beside_itself());
        let patience = pace.map_or(Duration::MAX, |pace| 2 * pace + Duration::from_secs(1));
        // On a busy machine all are slow, so none counts as slow before half of them have ended.
        let later = std::iter::from_fn(|| ended.recv_timeout(patience).ok());
        let harmless: HashSet<&str> = ended.iter().take(suspects.len() / 2).chain(later).flatten().collect();
        let (waited, early) = (start.elapsed(), without(&|id| validator.suspects(id) && !harmless.contains(id)));
        let mut seen = bisection::observe(validator, stage, &early, conditions)?;

        let mut fatal: HashMap<&str, Observation> = HashMap::new();
        for (case, attempt) in suspects.iter().zip(joined(trying)?) {
            let diagnostics = attempt.last_words();
            if let Err(answer) = attempt.result {
                fatal.insert(&case.id, Observation { answer, diagnostics, ..Observation::default() });
            }
        }
        if early.len() + fatal.len() < cases.len() {
            seen = bisection::observe(validator, stage, &without(&|id| fatal.contains_key(id)), conditions)?;
        }
        let mut of_rest = seen.cases.into_iter();
        let cases = cases.iter().filter_map(|case| fatal.remove(case.id.as_str()).or_else(|| of_rest.next())).collect();
        Ok(Observations { cases, notes: seen.notes, duration: waited + seen.duration })
    })
}
