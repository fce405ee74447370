use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rpki_conformance_reference::{Groups, Member};
use spec::GroupName;

type GroupObject = (GroupName, bool, Vec<Member>);
type Listing = (u32, Option<String>, Vec<Member>);

/// The rules as docs/asgroup.md states them: try every chain of pointers that repeats no group.
fn naive(chain: &[GroupName], groups: &[GroupObject], listings: &[Listing]) -> BTreeSet<u32> {
    let objects = |name: &GroupName| groups.iter().filter(|object| object.0 == *name).collect::<Vec<_>>();
    let names = |asn: u32, label: Option<&String>, group: &GroupName| {
        let entries = listings
            .iter()
            .filter(|listing| listing.0 == asn && listing.1.as_ref() == label)
            .flat_map(|listing| &listing.2);
        entries.into_iter().any(|entry| *entry == Member::Id(group.asn) || *entry == Member::Pointer(group.clone()))
    };
    let last = chain.last().unwrap();
    let mut members = BTreeSet::new();
    for member in objects(last).into_iter().flat_map(|object| &object.2) {
        match member {
            Member::Id(asn) if !chain.iter().any(|group| names(*asn, None, group)) => _ = members.insert(*asn),
            Member::Pointer(target)
                if objects(target).iter().any(|object| object.1)
                    && !chain.contains(target)
                    && !names(target.asn, Some(&target.label), last) =>
            {
                members.extend(naive(&[chain, std::slice::from_ref(target)].concat(), groups, listings));
            }
            Member::Id(_) | Member::Pointer(_) => {}
        }
    }
    members
}

fn label() -> impl Strategy<Value = String> {
    prop::sample::select(vec!["AS-A".to_owned(), "AS-B".to_owned()])
}

fn name() -> impl Strategy<Value = GroupName> {
    (1..4u32, label()).prop_map(|(asn, label)| GroupName { asn, label })
}

fn members() -> impl Strategy<Value = Vec<Member>> {
    prop::collection::vec(prop_oneof![(1..6u32).prop_map(Member::Id), name().prop_map(Member::Pointer)], 0..5)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn expansion_agrees_with_a_naive_statement_of_the_rules(
        objects in prop::collection::vec((name(), prop::bool::weighted(0.8), members()), 1..9),
        listings in prop::collection::vec((1..6u32, prop::option::of(label()), members()), 0..4),
    ) {
        let mut groups = Groups::default();
        objects.iter().cloned().for_each(|(name, is_referenceable, members)| groups.add_group(name, is_referenceable, members));
        listings.iter().cloned().for_each(|(asn, label, entries)| groups.add_listing(asn, label, entries));
        let all = groups.expand_all().unwrap();
        prop_assert_eq!(all.iter().map(|group| &group.name).collect::<BTreeSet<_>>(), objects.iter().map(|object| &object.0).collect());
        for group in all {
            prop_assert_eq!(&group.members, &Vec::from_iter(naive(std::slice::from_ref(&group.name), &objects, &listings)));
            prop_assert_eq!(groups.expand(&group.name), Some(group));
        }
    }
}

fn numbered(number: u32) -> GroupName {
    GroupName { asn: number, label: "AS-G".into() }
}

/// Group n lists AS n and points to group n + 1.
fn chain(length: u32) -> Groups {
    let mut groups = Groups::default();
    (1..=length).for_each(|number| {
        groups.add_group(numbered(number), true, vec![Member::Id(number), Member::Pointer(numbered(number + 1))])
    });
    groups
}

#[test]
fn a_chain_of_100_000_groups_expands() {
    let mut groups = chain(100_000);
    // More than one word of ASes that opt out, half of them above their own place in the chain.
    let has_left = |asn: u32| (99_800..100_000).contains(&asn) && asn.is_multiple_of(2);
    (99_800..100_000)
        .for_each(|asn| groups.add_listing(asn, None, vec![Member::Id(if has_left(asn) { 500 } else { 100_000 })]));
    assert_eq!(
        groups.expand(&numbered(1)).unwrap().members,
        (1..=100_000).filter(|&asn| !has_left(asn)).collect::<Vec<_>>()
    );
}

#[test]
fn a_dense_graph_full_of_cycles_expands() {
    let mut groups = Groups::default();
    for number in 1..=500 {
        groups.add_group(
            numbered(number),
            true,
            (1..=500).map(|other| Member::Pointer(numbered(other))).chain([Member::Id(number)]).collect(),
        );
    }
    groups.add_listing(7, None, vec![Member::Id(1)]);
    for group in groups.expand_all().unwrap() {
        assert_eq!(group.members, (1..=500).filter(|&asn| (asn, group.name.asn) != (7, 1)).collect::<Vec<_>>());
    }
}

#[test]
fn expansions_beyond_the_limit_are_refused() {
    assert!(chain(100_000).expand_all().unwrap_err().to_string().contains("--group"));
}
