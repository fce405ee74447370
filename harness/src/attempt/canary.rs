//! The canary is a valid CA beside the entries, with new payloads at each step. If they do not come out, an entry has
//! harmed other CAs, or something is wrong with the validator or the machine.

use std::collections::BTreeSet;

use spec::{Fact, Payloads, Roa};

use crate::cases::{Corpus, Entry};
use crate::validator::adapter::Reading;

pub enum Canary {
    /// It is published, and gives these payloads at each step.
    Published(Vec<Payloads>),
    /// A large corpus is served unchanged, so any payload of its own stands in for the canary.
    AnyPayload,
    Absent,
}

/// What became of the canary in one step.
#[derive(Clone, Copy, PartialEq)]
pub enum Health {
    Well,
    /// Its payloads did not come out.
    Lost,
    /// The payloads of an earlier step came out.
    Stale,
}

impl Canary {
    pub fn new(corpus: &Corpus<'_>, steps: usize) -> Self {
        Self::Published((0..steps).map(|step| generator::canary_payloads(&corpus.settings, step)).collect())
    }

    pub fn due_at(&self, step: usize) -> BTreeSet<Fact> {
        self.steps().get(step).map(Payloads::facts).unwrap_or_default()
    }

    fn steps(&self) -> &[Payloads] {
        match self {
            Self::Published(steps) => steps,
            Self::AnyPayload | Self::Absent => &[],
        }
    }

    fn roas(&self) -> impl Iterator<Item = &Roa> {
        self.steps().iter().flat_map(|payloads| &payloads.roas)
    }

    /// A random case may happen to have the canary's marker.
    pub fn can_be_told_from(&self, entry: Entry<'_>) -> bool {
        let markers = &entry.marker().prefixes;
        !self.roas().any(|roa| markers.iter().any(|marker| marker.contains(&roa.prefix)))
    }

    /// Takes the canary's payloads out of the validator's output, and tells what they show.
    pub fn take_from(&self, reading: &mut Reading, step: usize) -> Health {
        let steps = match self {
            Self::Published(steps) => steps,
            Self::AnyPayload if reading.is_silent() => return Health::Lost,
            Self::AnyPayload | Self::Absent => return Health::Well,
        };
        let own: BTreeSet<Fact> = reading.facts.extract_if(.., |fact| self.resembles(fact)).collect();
        if own.is_superset(&steps[step].facts()) {
            Health::Well
        } else if steps[..step].iter().any(|earlier| earlier.facts() == own) {
            Health::Stale
        } else {
            Health::Lost
        }
    }

    fn resembles(&self, fact: &Fact) -> bool {
        let Fact::Origin(roa) = fact else { return false };
        self.roas().any(|own| own.asn == roa.asn || own.prefix == roa.prefix)
    }
}
