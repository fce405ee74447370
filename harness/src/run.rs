//! The main job: publish cases, try each validator out, run them side by side, and judge.

use std::sync::OnceLock;
use std::time::Duration;

use anyhow::{Result, anyhow, bail};
use generator::Settings;
use spec::{ObjectType, Profile};

use crate::cases::{Corpus, Event, Listener, Source};
use crate::observe::{observe, try_out};
use crate::play::Conditions;
use crate::publish::Transport;
use crate::system::interrupt;
use crate::system::threads::{both, side_by_side};
use crate::validator::Validator;
use crate::verdict::judge::Judge;
use crate::verdict::results::{Results, Run, RunError};

#[derive(Clone, Copy, Debug, Default)]
pub struct RunOptions {
    pub profile: Profile,
    pub transport: Transport,
    /// For one run of one validator. By default a minute, and a second more for every 100 cases; for a single
    /// case, at most 10 seconds more than ten times the validator's trial.
    pub timeout: Option<Duration>,
    /// Whether the results of strained runs have their `cost`, which differs from run to run.
    pub measures: bool,
}

impl RunOptions {
    pub(crate) fn conditions<'a>(&self, listen: Listener<'a>) -> Conditions<'a> {
        Conditions { profile: self.profile, transport: self.transport, timeout: self.timeout, listen }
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
    // A trial is mostly waiting, so it goes on while the cases are generated. Whoever comes first makes it.
    let tried: OnceLock<Vec<Result<Validator>>> = OnceLock::new();
    let try_all = |settings: &Settings| {
        let try_one = |validator: &Validator| try_out(validator, settings, options.conditions(listen));
        tried.get_or_init(|| side_by_side(validators, validators.len(), try_one))
    };
    let run_all = |corpus: &Corpus<'_>| {
        listen(Event::Validating { cases: corpus.entries().count() });
        Ok(side_by_side(try_all(&corpus.settings), validators.len(), |tried| {
            run_one(tried.as_ref().map_err(|error| anyhow!("{error:#}"))?, corpus, options, listen)
        }))
    };
    let try_early = || {
        if let Source::Recipes(_, settings) = source {
            try_all(settings);
        }
    };
    let (runs, ()) = both(|| source.with_corpus(listen, run_all), try_early);
    let runs = interrupt::check().and(runs)?;
    let mut results = Results::new(options.profile, Vec::new());
    for (validator, run) in validators.iter().zip(runs) {
        match run {
            Ok(run) => results.runs.push(run),
            Err(error) => results.errors.push(RunError::new(&validator.identity, &error)),
        }
    }
    Ok(results)
}

fn run_one(validator: &Validator, corpus: &Corpus<'_>, options: &RunOptions, listen: Listener<'_>) -> Result<Run> {
    let seen = observe(validator, corpus, options.conditions(listen))?;
    listen(Event::Finished { label: &validator.identity.label, duration: seen.time });
    let is_chosen = |object_type: &&ObjectType| corpus.entries().any(|entry| entry.object_type() == **object_type);
    let types = ObjectType::ALL.iter().filter(is_chosen);
    let mut run = Run {
        validator: validator.identity_over(options.transport),
        transport: options.transport,
        mode: validator.mode(),
        not_tested: types.filter_map(|&object_type| validator.not_tested(object_type)).collect(),
        notes: validator.external().iter().flat_map(|external| external.notes.clone()).chain(seen.notes).collect(),
        findings: Vec::new(),
        results: Judge { validator, corpus, profile: options.profile }.all(seen.records),
    };
    run.results.iter_mut().filter(|_| !options.measures).for_each(|result| result.cost = None);
    Ok(run.ranked(options.profile))
}
