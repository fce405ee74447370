//! The payloads that came out for one case in one step, ready to be compared.

use std::collections::BTreeSet;

use spec::{Fact, Family, Payloads};

use crate::attempt::{Observation, StepObservation, Symptom};

pub struct CameOut<'a> {
    pub seen: &'a StepObservation,
    /// The payloads with the case's markers, and those with no marker that were traced to the case.
    pub facts: BTreeSet<Fact>,
    /// The payloads with impossible values that were traced to the case.
    pub unreadable: &'a [String],
    pub ignores_as0_filler: bool,
}

impl<'a> CameOut<'a> {
    pub fn new(observation: &'a Observation, step: usize, ignores_as0_filler: bool) -> Self {
        let seen = &observation.steps[step];
        let mut came_out = Self { seen, facts: seen.facts.clone(), unreadable: &seen.unreadable, ignores_as0_filler };
        // An attempt ends at its failure, so the payloads without a marker are from its last step. A stale step is not
        // among the observed ones.
        if let Some(blame) = &observation.blame
            && step + 1 == observation.steps.len()
            && blame.failure.symptom != Symptom::Stale
        {
            came_out.facts.extend(blame.failure.unmarked.iter().cloned());
            came_out.unreadable = &blame.failure.unreadable;
        }
        came_out
    }

    /// Whether it is just what a rejection gives. A library that says that it accepts a file has not rejected it.
    pub fn looks_rejected(&self, if_rejected: &Payloads) -> bool {
        self.seen.is_accepted != Some(true) && self.is_exactly(if_rejected)
    }

    pub fn is_exactly(&self, payloads: &Payloads) -> bool {
        if !self.unreadable.is_empty() {
            false
        } else if self.ignores_as0_filler {
            without_filler(&self.facts) == without_filler(&payloads.facts())
        } else {
            self.facts == payloads.facts()
        }
    }
}

/// In ASPA version 0, AS 0 as the only provider of one family says no more than that the family has none.
fn without_filler(facts: &BTreeSet<Fact>) -> BTreeSet<Fact> {
    let mut rest = facts.clone();
    if let Some(filler) = facts.iter().find(|fact| is_filler(fact, facts)) {
        rest.remove(filler);
    }
    rest
}

fn is_filler(fact: &Fact, facts: &BTreeSet<Fact>) -> bool {
    let &Fact::Provider { customer, provider: 0, family } = fact else { return false };
    let other_family = if family == Family::Ipv4 { Family::Ipv6 } else { Family::Ipv4 };
    providers(facts, customer, family) == [0] && providers(facts, customer, other_family).iter().any(|&asn| asn != 0)
}

fn providers(facts: &BTreeSet<Fact>, of_customer: u32, in_family: Family) -> Vec<u32> {
    let mut all = Vec::new();
    for fact in facts {
        if let &Fact::Provider { customer, provider, family } = fact
            && customer == of_customer
            && family == in_family
        {
            all.push(provider);
        }
    }
    all
}

#[test]
fn as_0_for_a_family_without_providers_is_no_other_payload() {
    let facts = |json: &str| without_filler(&serde_json::from_str::<Payloads>(json).unwrap().facts());
    let limited = facts(r#"{"aspas": [{"customer": 1, "providers": [2], "ipv4_only": [2]}]}"#);
    assert_eq!(
        facts(r#"{"aspas": [{"customer": 1, "providers": [0, 2], "ipv4_only": [2], "ipv6_only": [0]}]}"#),
        limited
    );
    for (providers, count) in [("[0]", 2), ("[0, 2]", 4)] {
        assert_eq!(facts(&format!(r#"{{"aspas": [{{"customer": 1, "providers": {providers}}}]}}"#)).len(), count);
    }
}
