//! The main job: publish cases, try each validator out, run them side by side, and judge.

use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use generator::{Recipe, Settings};
use spec::{ObjectType, Profile};

use crate::cases::{Event, Listener, Source, Stage};
use crate::observe::{Conditions, joined, observe_own_types, play, side_by_side, try_out};
use crate::transport::Transport;
use crate::validator::Validator;
use crate::verdict::judge::judge;
use crate::verdict::results::{Results, Run, RunError};

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    pub profile: Profile,
    pub transport: Transport,
    /// For one run of one validator. By default a minute, and a second more for every 100 cases; for a single
    /// case, at most 15 seconds more than ten times the validator's trial.
    pub timeout: Option<Duration>,
}

impl RunOptions {
    pub(crate) fn conditions<'a>(&self, cases: usize, tell: &'a (dyn Fn(String) + Sync)) -> Conditions<'a> {
        let limit = |cases: usize| self.timeout.unwrap_or(Duration::from_secs(60 + cases as u64 / 100));
        Conditions {
            profile: self.profile,
            transport: self.transport,
            timeout: limit(cases),
            timeout_of_one: limit(1),
            tell,
        }
    }
}

/// Fails if any of the validators cannot run.
pub fn run(
    source: &Source<'_>,
    validators: &[Validator],
    options: &RunOptions,
    listen: Listener<'_>,
) -> Result<Results> {
    let results = run_each(source, validators, options, listen)?;
    if let Some(error) = results.errors.first() {
        bail!("{}", error.message);
    }
    Ok(results)
}

/// A validator that cannot run is among the `errors` of the results, and costs the others nothing.
pub fn run_each(
    source: &Source<'_>,
    validators: &[Validator],
    options: &RunOptions,
    listen: Listener<'_>,
) -> Result<Results> {
    let try_all = |settings: &Settings| {
        side_by_side(validators, |validator| try_out(validator, settings, options.conditions(0, &|_| ())))
    };
    let runs = std::thread::scope(|scope| {
        // A trial is mostly waiting, so it goes on while the cases are generated.
        let early =
            if let Source::Recipes(_, settings) = source { Some(scope.spawn(|| try_all(settings))) } else { None };
        source.staged(listen, |stage| {
            let catalogue = generator::whole_catalogue();
            listen(Event::Validating { cases: stage.cases.len() + stage.scenarios.len() });
            let tried = early.map_or_else(|| try_all(&Settings::of(stage.index)?), joined)?;
            side_by_side(&tried, |tried| {
                run_one(tried.as_ref().map_err(|error| anyhow!("{error:#}"))?, stage, &catalogue, options, listen)
            })
        })
    })?;
    let mut results = Results::new(options.profile, Vec::new());
    for (validator, run) in validators.iter().zip(runs) {
        match run {
            Ok(run) => results.runs.push(run),
            Err(error) => results.errors.push(RunError::new(&validator.identity, &error)),
        }
    }
    Ok(results)
}

fn run_one(
    validator: &Validator,
    stage: &Stage<'_>,
    catalogue: &[Recipe],
    options: &RunOptions,
    listen: Listener<'_>,
) -> Result<Run> {
    let tell = |notice: String| listen(Event::Notice(notice));
    let mut conditions = options.conditions(stage.cases.len(), &tell);
    if let (None, Some(pace)) = (options.timeout, validator.pace()) {
        conditions.timeout_of_one = conditions.timeout_of_one.min(Duration::from_secs(15) + 10 * pace);
    }
    let (observations, played) = std::thread::scope(|scope| {
        let scenarios = || play(validator, stage, conditions);
        let beside = validator.may_run_beside_itself().then(|| scope.spawn(scenarios));
        let observations = observe_own_types(validator, stage, conditions)?;
        let played = match beside {
            Some(thread) => joined(thread),
            None => scenarios(),
        };
        anyhow::Ok((observations, played?))
    })?;
    listen(Event::Finished { label: &validator.identity.label, duration: observations.duration + played.duration });
    let types = stage.cases.iter().map(|case| case.object_type);
    let types = types.chain(stage.scenarios.iter().map(|scenario| scenario.object_type));
    let is_staged = |object_type: &&ObjectType| types.clone().any(|staged| staged == **object_type);
    let staged_types = ObjectType::ALL.iter().filter(is_staged);
    let run = Run {
        validator: validator.identity_over(options.transport),
        transport: options.transport,
        not_tested: staged_types.filter_map(|&object_type| validator.not_tested(object_type)).collect(),
        notes: [observations.notes, played.notes].concat(),
        findings: Vec::new(),
        results: judge(validator, options.profile, stage, catalogue, observations.cases, &played.by_id),
    };
    Ok(run.ranked(options.profile))
}
