//! What is played together, and under which conditions.

use std::time::Duration;

use spec::Profile;
use spec::scenario::{Fetch, Setting, Strain};

use crate::cases::{Entry, Listener};
use crate::publish::{Transport, Transports};

/// Those of a job.
#[derive(Clone, Copy)]
pub struct Conditions<'a> {
    pub profile: Profile,
    pub transport: Transport,
    /// The user's limit for one run.
    pub timeout: Option<Duration>,
    pub listen: Listener<'a>,
}

/// Cases, or scenarios of one setting. They share their runs, until one does harm to the others.
#[derive(Clone)]
pub struct Batch<'a> {
    pub setting: Option<&'a Setting>,
    pub entries: Vec<Entry<'a>>,
    /// An entry that gives its payloads alone and gave none among the others. It joins the canary in each play.
    pub victim: Option<Entry<'a>>,
}

impl<'a> Batch<'a> {
    pub fn new(entries: Vec<Entry<'a>>) -> Self {
        Self { setting: entries.first().and_then(|entry| Some(&entry.scenario()?.setting)), entries, victim: None }
    }

    /// A scenario that has one is alone in its batch.
    pub fn strain(&self) -> Option<Strain> {
        self.entries.first()?.strain()
    }

    /// `chosen` is the job's.
    pub fn transports(&self, chosen: Transport) -> Transports {
        match self.setting.map(|setting| setting.fetch) {
            None | Some(Fetch::Either) => Transports::Only(chosen),
            Some(Fetch::Rsync) => Transports::Only(Transport::Rsync),
            Some(Fetch::Rrdp) => Transports::Only(Transport::Rrdp),
            Some(_) => Transports::Both,
        }
    }
}
