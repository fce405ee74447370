//! Holds the payloads of a failed case against what its objects state. That decides the severity, and not the outcome.

use std::collections::BTreeSet;

use spec::index::{Case, Expectation};
use spec::{Fact, ObjectType, Payloads};

use super::came_out::CameOut;
use crate::verdict::results::{CaseResult, Extent, Outcome};

/// The values of one entry of an object, as `reference::stated_entries` writes them.
type Values = Vec<String>;

pub(super) fn with_extent(
    case: &Case,
    due: &Expectation,
    came_out: &CameOut<'_>,
    objects: &[Vec<u8>],
    mut result: CaseResult,
) -> CaseResult {
    let has_unreadable = !came_out.unreadable.is_empty();
    if result.outcome == Outcome::WronglyAccepted {
        let extent = against_objects(case.object_type, objects, &came_out.facts, &due.if_rejected.facts());
        // An impossible value may be just what the object states. It is not among the facts, which then seem a part.
        result.extent = extent.filter(|extent| extent.is_unstated() || !has_unreadable);
        if result.is_partly_accepted() {
            result.signer_holds = Some(signer_holds(objects, &came_out.facts));
        }
    } else if result.outcome == Outcome::WrongPayload && has_unreadable {
        result.extent = Some(Extent::UnstatedValue);
    } else if result.outcome == Outcome::WrongPayload {
        let mut permitted = permitted_facts(due);
        permitted.extend(case.sibling.iter().flat_map(|sibling| sibling.payloads.facts()));
        let mut facts = came_out.seen.sibling_facts.clone();
        if !due.any_payload {
            facts.extend(came_out.facts.iter().cloned());
        }
        result.extent = Some(against_permitted(&facts, &permitted));
    }
    result
}

/// Every fact of any permitted result.
pub fn permitted_facts(due: &Expectation) -> BTreeSet<Fact> {
    [&due.payloads, &due.if_rejected].into_iter().chain(&due.alternatives).flat_map(Payloads::facts).collect()
}

/// The extent of payloads that are none of the permitted sets.
pub fn against_permitted(facts: &BTreeSet<Fact>, permitted: &BTreeSet<Fact>) -> Extent {
    let entries: BTreeSet<Values> = permitted.iter().map(values_of).collect();
    for fact in facts.difference(permitted) {
        if let Some(unstated) = first_unstated(fact, &entries) {
            return unstated;
        }
        // The provider is stated, but for the other address family.
        if matches!(fact, Fact::Provider { .. }) {
            return Extent::UnstatedProvider;
        }
    }
    Extent::Part
}

/// The extent of payloads from objects that must be rejected. `of_companions` is what the valid objects beside them
/// give. `None` if the objects are too broken to say what they state.
pub fn against_objects(
    object_type: ObjectType,
    objects: &[Vec<u8>],
    facts: &BTreeSet<Fact>,
    of_companions: &BTreeSet<Fact>,
) -> Option<Extent> {
    let by_object: Vec<Vec<Values>> =
        objects.iter().map(|object| reference::stated_entries(object_type, object)).collect::<Option<_>>()?;
    let entries: BTreeSet<Values> = by_object.iter().flatten().cloned().collect();
    if entries.is_empty() || facts.is_subset(of_companions) {
        return None;
    }
    if let Some(unstated) = facts.difference(of_companions).find_map(|fact| first_unstated(fact, &entries)) {
        return Some(unstated);
    }
    // The maxLength is left out, since a validator may keep only the widest of one prefix.
    let came_out: BTreeSet<Values> = facts.iter().map(|fact| values_of(fact).into_iter().take(2).collect()).collect();
    let is_cut = |entries: &Vec<Values>| {
        let count = entries.iter().filter(|entry| came_out.contains(&entry[..2])).count();
        count > 0 && count < entries.len()
    };
    Some(if by_object.iter().any(is_cut) { Extent::Part } else { Extent::Whole })
}

/// Whether each origin that came out lies within the addresses of an object's EE certificate.
pub fn signer_holds(objects: &[Vec<u8>], facts: &BTreeSet<Fact>) -> bool {
    let is_held = |prefix| objects.iter().any(|object| reference::signer_holds(object, prefix));
    facts.iter().all(|fact| matches!(fact, Fact::Origin(roa) if is_held(roa.prefix)))
}

/// The values of a fact, each with the extent that it has if the object does not state it.
fn labelled_values(fact: &Fact) -> Vec<(String, Extent)> {
    match fact {
        Fact::Origin(roa) => vec![
            (roa.asn.to_string(), Extent::UnstatedAsn),
            (roa.prefix.trunc().to_string(), Extent::UnstatedPrefix),
            (roa.max_length.to_string(), Extent::UnstatedMaxLength),
        ],
        Fact::Provider { customer, provider, .. } => {
            vec![(customer.to_string(), Extent::UnstatedAsn), (provider.to_string(), Extent::UnstatedProvider)]
        }
        Fact::NoProviders { customer } => vec![(customer.to_string(), Extent::UnstatedAsn)],
        Fact::Member { group, asn } => {
            vec![(group.to_string(), Extent::UnstatedAsn), (asn.to_string(), Extent::UnstatedMember)]
        }
        Fact::NoMembers { group } => vec![(group.to_string(), Extent::UnstatedAsn)],
        Fact::RouterKey(key) => vec![
            (key.asn.to_string(), Extent::UnstatedAsn),
            (key.ski_in_hex(), Extent::UnstatedValue),
            (key.spki_in_base64(), Extent::UnstatedValue),
        ],
    }
}

fn values_of(fact: &Fact) -> Values {
    labelled_values(fact).into_iter().map(|(value, _)| value).collect()
}

/// The first value of the fact that no entry has after the same earlier values.
fn first_unstated(fact: &Fact, entries: &BTreeSet<Values>) -> Option<Extent> {
    let mut start = Values::new();
    for (value, unstated) in labelled_values(fact) {
        start.push(value);
        let next_entry = entries.range(start.clone()..).next();
        if !next_entry.is_some_and(|entry| entry.starts_with(&start)) {
            return Some(unstated);
        }
    }
    None
}
