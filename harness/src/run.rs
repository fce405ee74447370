//! The main job. For each validator: try it out, observe it on the cases, judge each case, and group the failures.

use std::time::Duration;

use anyhow::{Result, bail};
use spec::{ObjectType, Profile, Shard};

use crate::attempt::Conditions;
use crate::cases::{Corpus, Event, Listener, Source};
use crate::observe::{Tried, observe, require_intact, try_out};
use crate::publish::Transport;
use crate::system::threads::side_by_side;
use crate::system::{caps, interrupt, ulimits};
use crate::validator::{NotTested, Validator};
use crate::verdict::judge::{judge_corpus, notes};
use crate::verdict::results::{Outcome, Results, Run, RunError};

#[derive(Clone, Copy, Debug, Default)]
pub struct RunOptions {
    pub profile: Profile,
    pub transport: Transport,
    /// The time limit for one run of one validator, in place of its adapter's.
    pub timeout: Option<Duration>,
    /// The shard that the cases were chosen for, which the results record.
    pub shard: Shard,
    /// Whether the results of stress scenarios have their `cost`, which differs from run to run.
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
    // Under such a limit the corpus may not be written either, and that error would not name the limit.
    if !validators.iter().all(Validator::is_reference) {
        ulimits::require_room(Duration::ZERO, caps::payload_output(0) as u64)?;
    }
    let runs = source.with_corpus(listen, |corpus| {
        listen(Event::Validating { cases: corpus.entries().count() });
        let runs = side_by_side(validators, validators.len(), |validator| run_one(validator, corpus, options, listen));
        if matches!(source, Source::Corpus(..)) {
            let is_rejected =
                |run: &Run, id: &str| run.get(id).is_some_and(|result| result.outcome == Outcome::WronglyRejected);
            require_intact(
                corpus,
                &|id| runs.iter().flatten().any(|run| is_rejected(run, id)),
                options.conditions(listen),
            )?;
        }
        Ok(runs)
    });
    interrupt::check()?;
    let mut results = Results::new(options.profile, Vec::new());
    for (validator, run) in validators.iter().zip(runs?) {
        match run {
            Ok(run) => results.runs.push(run),
            Err(error) => {
                results.errors.push(RunError { label: validator.identity.label.clone(), message: format!("{error:#}") })
            }
        }
    }
    results.make_printable();
    results.group();
    Ok(results)
}

fn run_one(validator: &Validator, corpus: &Corpus<'_>, options: &RunOptions, listen: Listener<'_>) -> Result<Run> {
    let conditions = options.conditions(listen);
    let Tried { validator, unrepeated } = try_out(validator, &corpus.settings, conditions)?;

    let mut observed = observe(&validator, corpus, conditions)?;
    observed.unrepeated.splice(..0, unrepeated);
    listen(Event::Finished { label: &validator.identity.label, duration: observed.time });

    let mut results = judge_corpus(&validator, corpus, &observed, options.profile)?;
    if !options.measures {
        for result in &mut results {
            result.cost = None;
        }
    }
    let shard = corpus.index.shard.part(options.shard);
    Ok(Run {
        validator: validator.identity_over(options.transport),
        transport: options.transport,
        mode: validator.mode(),
        is_object_mode: validator.takes_single_objects(),
        shards: if shard.is_whole() { Vec::new() } else { vec![shard] },
        not_tested: types_not_tested(&validator, corpus),
        notes: notes(&observed.unrepeated, options.profile),
        findings: Vec::new(),
        results,
    })
}

fn types_not_tested(validator: &Validator, corpus: &Corpus<'_>) -> Vec<NotTested> {
    let is_chosen = |object_type: &ObjectType| corpus.entries().any(|entry| entry.object_type() == *object_type);
    let chosen = ObjectType::ALL.iter().copied().filter(is_chosen);
    chosen.filter_map(|object_type| validator.not_tested(object_type)).collect()
}
