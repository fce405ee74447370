//! Holds the payloads that came out against what the objects state.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::Expectation;
use spec::{Fact, ObjectType, Payloads};

/// How the payloads that came out relate to the object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Extent {
    /// All that it states.
    Whole,
    /// Some of its entries, and not the others.
    Part,
    /// An origin AS, a customer or a group that it does not state.
    UnstatedAsn,
    UnstatedPrefix,
    UnstatedMaxLength,
    UnstatedProvider,
    UnstatedMember,
    /// A value that no payload can have.
    UnstatedValue,
}

impl Extent {
    pub(crate) fn is_unstated(self) -> bool {
        !matches!(self, Self::Whole | Self::Part)
    }
}

/// The values of a fact as `reference::stated_entries` writes them, each with what it is called if it is not stated.
fn values(fact: &Fact) -> Vec<(String, Extent)> {
    use Extent::*;
    match fact {
        Fact::Origin(roa) => vec![
            (roa.asn.to_string(), UnstatedAsn),
            (roa.prefix.trunc().to_string(), UnstatedPrefix),
            (roa.max_length.to_string(), UnstatedMaxLength),
        ],
        Fact::Provider { customer, provider, .. } => {
            vec![(customer.to_string(), UnstatedAsn), (provider.to_string(), UnstatedProvider)]
        }
        Fact::NoProviders { customer } => vec![(customer.to_string(), UnstatedAsn)],
        Fact::Member { group, asn } => vec![(group.to_string(), UnstatedAsn), (asn.to_string(), UnstatedMember)],
        Fact::NoMembers { group } => vec![(group.to_string(), UnstatedAsn)],
    }
}

fn texts(fact: &Fact) -> Vec<String> {
    values(fact).into_iter().map(|(text, _)| text).collect()
}

/// The first value of the fact that no entry has after the same earlier ones.
fn first_unstated(fact: &Fact, entries: &BTreeSet<Vec<String>>) -> Option<Extent> {
    let mut start: Vec<String> = Vec::new();
    values(fact).into_iter().find_map(|(text, unstated)| {
        start.push(text);
        let is_stated = entries.range(start.clone()..).next().is_some_and(|entry| entry.starts_with(&start));
        (!is_stated).then_some(unstated)
    })
}

/// For payloads that are none of the permitted sets.
pub fn against_permitted(facts: &BTreeSet<Fact>, permitted: &BTreeSet<Fact>) -> Extent {
    let entries: BTreeSet<Vec<String>> = permitted.iter().map(texts).collect();
    // What is left is a provider for a family that it is not stated for.
    let of_family = |fact: &Fact| matches!(fact, Fact::Provider { .. }).then_some(Extent::UnstatedProvider);
    let unstated = facts.difference(permitted).find_map(|fact| first_unstated(fact, &entries).or(of_family(fact)));
    unstated.unwrap_or(Extent::Part)
}

/// For the payloads of objects that must be rejected. `beside` is what their valid companions give.
/// `None` where the objects are too broken to say what they state.
pub fn against_objects(
    object_type: ObjectType,
    objects: &[Vec<u8>],
    facts: &BTreeSet<Fact>,
    beside: &BTreeSet<Fact>,
) -> Option<Extent> {
    let stated: Vec<Vec<Vec<String>>> =
        objects.iter().map(|object| reference::stated_entries(object_type, object)).collect::<Option<_>>()?;
    let entries: BTreeSet<Vec<String>> = stated.iter().flatten().cloned().collect();
    facts.difference(beside).next().filter(|_| !entries.is_empty())?;
    if let Some(unstated) = facts.difference(beside).find_map(|fact| first_unstated(fact, &entries)) {
        return Some(unstated);
    }
    // Without the maxLength, since a validator may keep only the widest of one prefix.
    let came_out: BTreeSet<Vec<String>> = facts.iter().map(|fact| texts(fact).into_iter().take(2).collect()).collect();
    let is_cut = |entries: &Vec<Vec<String>>| {
        (1..entries.len()).contains(&entries.iter().filter(|entry| came_out.contains(&entry[..2])).count())
    };
    Some(if stated.iter().any(is_cut) { Extent::Part } else { Extent::Whole })
}

/// Whether each origin that came out lies within the addresses of an object's EE certificate.
pub fn signer_holds(objects: &[Vec<u8>], facts: &BTreeSet<Fact>) -> bool {
    let is_held = |prefix| objects.iter().any(|object| reference::signer_holds(object, prefix));
    facts.iter().all(|fact| matches!(fact, Fact::Origin(roa) if is_held(roa.prefix)))
}

/// Every fact of any permitted result.
pub fn permitted(due: &Expectation) -> BTreeSet<Fact> {
    [&due.payloads, &due.if_rejected].into_iter().chain(&due.alternatives).flat_map(Payloads::facts).collect()
}
