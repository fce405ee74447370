//! Finds out what a validator makes of each case. Nothing here knows what is expected.

mod attempt;
mod attribution;
mod bisection;
mod each_object;

use std::collections::BTreeSet;
use std::time::Duration;

use anyhow::Result;
use spec::index::Case;
use spec::{Fact, Profile};

pub use self::attempt::Site;
use crate::cases::Stage;
use crate::transport::Transport;
use crate::validator::Validator;
use crate::validator::adapter::Mode;

/// The conditions of a run.
#[derive(Clone, Copy)]
pub struct Conditions<'a> {
    pub profile: Profile,
    pub transport: Transport,
    pub timeout: Duration,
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
pub struct Observations {
    pub cases: Vec<Observation>,
    /// What could not be pinned on a case.
    pub notes: Vec<String>,
    /// How long the validator itself ran.
    pub duration: Duration,
}

pub fn observe(validator: &Validator, stage: &Stage<'_>, conditions: Conditions<'_>) -> Result<Observations> {
    match &validator.external {
        Some(external) if external.adapter.mode == Mode::Object => {
            each_object::observe(validator, external, stage, conditions)
        }
        _ => bisection::observe(validator, stage, conditions),
    }
}

/// Runs validators side by side.
pub fn observe_all(
    validators: &[Validator],
    stage: &Stage<'_>,
    conditions: Conditions<'_>,
) -> Result<Vec<Observations>> {
    let results: Vec<Result<Observations>> = std::thread::scope(|scope| {
        let threads: Vec<_> =
            validators.iter().map(|validator| scope.spawn(move || observe(validator, stage, conditions))).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    crate::system::interrupt::check()?;
    results.into_iter().collect()
}

fn is_plain_valid(case: &Case) -> bool {
    case.id.ends_with("/valid") || case.id.ends_with("/legacy-valid")
}
