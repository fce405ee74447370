//! The canary is a valid CA beside whatever is played, with new payloads at each step. If they do not come out, the
//! others have done harm, or the validator or the machine is not sound.

use std::collections::BTreeSet;

use spec::{Fact, Payloads, Roa};

use super::record::Trouble;
use crate::cases::{Corpus, Entry};
use crate::validator::adapter::Reading;

pub enum Canary {
    /// With what it gives at each step.
    Published(Vec<Payloads>),
    /// A large corpus is served where it lies, and some payload of its own must come out.
    AnyPayload,
    Absent,
}

impl Canary {
    pub fn new(corpus: &Corpus<'_>, steps: usize) -> Self {
        Self::Published((0..steps).map(|step| generator::canary_payloads(&corpus.settings, step)).collect())
    }

    pub fn due_at(&self, step: usize) -> BTreeSet<Fact> {
        if let Self::Published(steps) = self { steps[step].facts() } else { BTreeSet::new() }
    }

    fn roas(&self) -> impl Iterator<Item = &Roa> {
        if let Self::Published(steps) = self { &steps[..] } else { &[] }.iter().flat_map(|payloads| &payloads.roas)
    }

    /// A random case may have its marker.
    pub fn can_be_told_from(&self, entry: Entry<'_>) -> bool {
        self.roas().all(|own| entry.marker().prefixes.iter().all(|marker| !marker.contains(&own.prefix)))
    }

    /// Takes its own payloads out, and tells what is wrong with them.
    pub fn take_from(&self, reading: &mut Reading, step: usize) -> Option<Trouble> {
        let Self::Published(steps) = self else {
            return (matches!(self, Self::AnyPayload) && reading.is_silent()).then_some(Trouble::Loss);
        };
        let is_like = |roa: &Roa| self.roas().any(|own| own.asn == roa.asn || own.prefix == roa.prefix);
        let is_own = |fact: &mut Fact| matches!(fact, Fact::Origin(roa) if is_like(roa));
        let own: BTreeSet<Fact> = reading.facts.extract_if(.., is_own).collect();
        let is_stale = steps[..step].iter().any(|earlier| earlier.facts() == own);
        (!own.is_superset(&steps[step].facts())).then_some(if is_stale { Trouble::Stale } else { Trouble::Loss })
    }
}
