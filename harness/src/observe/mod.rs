//! Finds out what a validator can do, and what it makes of each case. Expectations only choose what is run again here;
//! they decide nothing. It may use `validator`, `cases` and what those use.

mod attempt;
mod attribution;
mod bisection;
mod each_object;
mod lacking_types;
mod scenarios;
mod site;
mod suspects;
mod trial;
mod witness;

use std::collections::BTreeSet;
use std::thread::ScopedJoinHandle;
use std::time::Duration;

use anyhow::Result;
use spec::{Fact, Profile};

pub use self::scenarios::{Performance, play};
pub use self::site::Site;
pub use self::trial::try_out;
use crate::cases::Stage;
use crate::system::interrupt;
use crate::transport::Transport;
use crate::validator::Validator;
use crate::validator::adapter::Mode;

/// Most of a small run is spent waiting for rsync, so this many go on at once where they may, whatever the cores.
const SMALL_RUNS_AT_ONCE: usize = 16;

/// The conditions of a run.
#[derive(Clone, Copy)]
pub struct Conditions<'a> {
    pub profile: Profile,
    pub transport: Transport,
    pub timeout: Duration,
    /// For a run of a single case.
    pub timeout_of_one: Duration,
    /// Told what a validator is doing, when that is more than one plain run.
    pub tell: &'a (dyn Fn(String) + Sync),
}

/// What came of one case.
#[derive(Clone, Debug, Default)]
pub struct Observation {
    pub answer: Answer,
    /// The payloads that carry the case's markers, less its sibling's.
    pub facts: BTreeSet<Fact>,
    /// Payloads of the case with values that no payload can have.
    pub unreadable: Vec<String>,
    pub sibling_facts: BTreeSet<Fact>,
    /// Beside this case, another CA gives nothing that gives payloads without it.
    pub costs_others: bool,
    pub diagnostics: Vec<String>,
    /// The clauses that the reference validator names.
    pub clauses: BTreeSet<&'static str>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Answer {
    /// The validator finished, and its payloads tell.
    #[default]
    Payloads,
    /// An exit status told.
    Status {
        is_accepted: bool,
    },
    /// The validator cannot be asked about this case.
    NotAsked,
    Crash(String),
    Timeout,
}

/// One observation for each of the stage's cases, in their order.
#[derive(Default)]
pub struct Observations {
    pub cases: Vec<Observation>,
    /// What could not be pinned on a case.
    pub notes: Vec<String>,
    /// How long the validator itself ran.
    pub duration: Duration,
}

impl Conditions<'_> {
    fn of_one(self) -> Self {
        Self { timeout: self.timeout_of_one.min(self.timeout), ..self }
    }
}

impl Answer {
    /// How a run ended that gave no payloads. It continues the words "the validator".
    fn failure(&self) -> &str {
        if let Self::Crash(how) = self { how } else { "did not finish in time" }
    }
}

pub fn observe(validator: &Validator, stage: &Stage<'_>, conditions: Conditions<'_>) -> Result<Observations> {
    match validator.external() {
        Some(external) if external.adapter.mode == Mode::Object => {
            each_object::observe(validator, external, stage, conditions)
        }
        _ => bisection::observe(validator, stage, &stage.cases, conditions),
    }
}

/// Like [`observe`], but a validator gets little of the types that it lacks.
pub fn observe_own_types(validator: &Validator, stage: &Stage<'_>, conditions: Conditions<'_>) -> Result<Observations> {
    match validator.external() {
        _ if stage.cases.is_empty() => Ok(Observations::default()),
        Some(external) if external.adapter.mode == Mode::Repository => {
            lacking_types::observe(validator, stage, conditions)
        }
        _ => observe(validator, stage, conditions),
    }
}

/// Does some work for each item at once. Only an interrupt costs them all their results.
pub fn side_by_side<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> Result<T> + Sync) -> Result<Vec<Result<T>>> {
    let results: Vec<Result<T>> = std::thread::scope(|scope| {
        let threads: Vec<_> = items.iter().map(|item| scope.spawn(|| work(item))).collect();
        threads.into_iter().map(joined).collect()
    });
    interrupt::check().map(|()| results)
}

pub fn joined<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Makes one small run for each item, and all at once if the validator allows it.
fn small_runs<I: Sync, T: Send>(
    validator: &Validator,
    items: &[I],
    run: impl Fn(&I) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    if !validator.may_run_beside_itself() {
        return items.iter().map(run).collect();
    }
    let mut done = Vec::new();
    for items in items.chunks(SMALL_RUNS_AT_ONCE) {
        done.extend(side_by_side(items, &run)?.into_iter().collect::<Result<Vec<T>>>()?);
    }
    Ok(done)
}
