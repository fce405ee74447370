//! The entries that are run together, and the conditions of the job.

use std::time::Duration;

use spec::scenario::{Fetch, Setting, Stress};
use spec::{Clause, Profile};

use crate::cases::{Entry, Listener};
use crate::publish::{Transport, Transports};

/// What the user has chosen for the whole job.
#[derive(Clone, Copy)]
pub struct Conditions<'a> {
    pub profile: Profile,
    pub transport: Transport,
    /// The user's time limit for one run.
    pub timeout: Option<Duration>,
    pub listen: Listener<'a>,
}

/// Cases, or scenarios of one setting. They share their runs, until one of them does harm to the others.
#[derive(Clone)]
pub struct Batch<'a> {
    /// The setting of the scenarios. Cases have none.
    pub setting: Option<&'a Setting>,
    pub entries: Vec<Entry<'a>>,
    /// An entry that gives its payloads alone, and gave none among the others. It is published in each attempt, and
    /// watched like the canary.
    pub affected: Option<Entry<'a>>,
    /// The clauses of RTR or HTTP that the validator breaks even with only the canary. No entry causes that, so such a
    /// breach is noted for every entry and starts no bisection.
    pub always_broken: Vec<&'static Clause>,
}

impl<'a> Batch<'a> {
    pub fn new(entries: Vec<Entry<'a>>) -> Self {
        let setting = entries.first().and_then(|entry| entry.scenario()).map(|scenario| &scenario.setting);
        Self { setting, entries, affected: None, always_broken: Vec::new() }
    }

    /// A stress scenario is alone in its batch.
    pub fn stress(&self) -> Option<Stress> {
        self.entries.first()?.stress()
    }

    /// The transports that the validator is to have turned on. `chosen` is the job's.
    pub fn transports(&self, chosen: Transport) -> Transports {
        match self.setting.map(|setting| setting.fetch) {
            None | Some(Fetch::Either) => Transports::Only(chosen),
            Some(Fetch::Rsync) => Transports::Only(Transport::Rsync),
            Some(Fetch::Rrdp) => Transports::Only(Transport::Rrdp),
            Some(Fetch::Both) => Transports::Both,
        }
    }
}
