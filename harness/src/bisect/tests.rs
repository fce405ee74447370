//! The search, on made-up validators whose time is only a number.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;

use super::search::{Found, Probe, Search, Stop};
use crate::attempt::Symptom;

const LIMIT: Duration = Duration::from_secs(60);
const QUICK: Duration = Duration::from_millis(100);

/// What the search found after an attempt at all items, and how many items were run in all.
fn search(
    count: usize,
    validator: impl Fn(&[usize]) -> (Option<Symptom>, Duration) + Sync,
) -> (Result<Found<()>, Stop<()>>, usize) {
    let tried = AtomicUsize::new(0);
    let try_items = |items: &[usize], limit: Duration| {
        tried.fetch_add(items.len(), SeqCst);
        let (symptom, time) = validator(items);
        let has_hung = time > limit || symptom == Some(Symptom::Hang);
        let (symptom, time) = if has_hung { (Some(Symptom::Hang), limit) } else { (symptom, time) };
        Ok(Probe { items: items.into(), symptom, time, was_limit_short: limit < LIMIT, attempt: () })
    };
    let first = try_items(&Vec::from_iter(0..count), LIMIT).unwrap();
    let found = Search::new(&try_items, &|_| LIMIT, 1).find_causes(first);
    (found, tried.into_inner())
}

/// Also holds that each item is either blamed once or in the last attempt, which has no failure.
fn blamed(count: usize, found: &Found<()>) -> Vec<Vec<usize>> {
    let mut all = Vec::from_iter(found.blamed.iter().chain(&found.rest).flat_map(|probe| probe.items.clone()));
    all.sort_unstable();
    assert_eq!(all, Vec::from_iter(0..count));
    assert!(found.rest.iter().all(|rest| rest.symptom.is_none()));
    found.blamed.iter().map(|set| set.items.clone()).collect()
}

fn with_any_of(sets: &[Vec<usize>], symptom: Symptom, items: &[usize]) -> Option<Symptom> {
    sets.iter().any(|set| set.iter().all(|item| items.contains(item))).then_some(symptom)
}

/// A number of items, and sets of them of these sizes with no item in common.
fn sets(sizes: Vec<usize>) -> impl Strategy<Value = (usize, Vec<Vec<usize>>)> {
    let total: usize = sizes.iter().sum();
    (total.max(1)..600).prop_flat_map(move |count| {
        let sizes = sizes.clone();
        subsequence(Vec::from_iter(0..count), total).prop_shuffle().prop_map(move |mut chosen| {
            let sets = sizes.iter().map(|&size| Vec::from_iter(BTreeSet::from_iter(chosen.drain(..size))));
            (count, Vec::from_iter(BTreeSet::from_iter(sets)))
        })
    })
}

fn symptom() -> impl Strategy<Value = Symptom> {
    prop::sample::select(&[Symptom::Crash, Symptom::Hang, Symptom::Loss, Symptom::Stale, Symptom::Unmarked][..])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn one_culprit_costs_little_more_than_three_attempts_of_all((count, sets) in sets(vec![1]), symptom in symptom()) {
        let (found, tried) = search(count, |items| (with_any_of(&sets, symptom, items), QUICK));
        prop_assert_eq!(blamed(count, &found.ok().unwrap()), sets);
        prop_assert!(tried <= count * 13 / 4 + 10, "{} for {}", tried, count);
    }

    #[test]
    fn culprits_pairs_and_triples_are_found_exactly(
        (count, sets) in prop_oneof![
            Just(vec![1, 1, 1, 1, 1]), Just(vec![2]), Just(vec![3]), Just(vec![1, 2]), Just(vec![2, 2]), Just(vec![1, 2, 3]),
        ].prop_flat_map(sets),
        symptom in symptom(),
    ) {
        let found = search(count, |items| (with_any_of(&sets, symptom, items), QUICK)).0.ok().unwrap();
        prop_assert_eq!(blamed(count, &found), sets);
        prop_assert!(found.unrepeated.is_empty() && found.blamed.iter().all(|set| set.symptom == Some(symptom)));
    }

    /// As when something else kills the validator, in whichever attempt of the search for a true culprit.
    #[test]
    fn a_failure_that_comes_once_is_blamed_on_nobody(
        (count, sets) in prop_oneof![Just(vec![]), Just(vec![1]), Just(vec![2])].prop_flat_map(sets),
        when in prop_oneof![Just(0), 0..30_usize],
    ) {
        let attempts = AtomicUsize::new(0);
        let validator = |items: &[usize]| match attempts.fetch_add(1, SeqCst) == when {
            true => (Some(Symptom::Crash), QUICK),
            false => (with_any_of(&sets, Symptom::Loss, items), QUICK),
        };
        let found = search(count, validator).0.ok().unwrap();
        let blamed = blamed(count, &found);
        prop_assert!(found.blamed.iter().all(|set| set.symptom == Some(Symptom::Loss)));
        prop_assert!(blamed.len() == sets.len() && blamed.iter().all(|set| with_any_of(&sets, Symptom::Loss, set).is_some()));
        prop_assert!(when > 0 || found.unrepeated.iter().any(|once| once.symptom == Some(Symptom::Crash)));
    }

    #[test]
    fn a_culprit_that_comes_and_goes_never_vanishes(
        (count, sets) in sets(vec![1]),
        comes in prop::collection::vec(any::<bool>(), 1..12),
    ) {
        let (attempts, seen) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let validator = |items: &[usize]| {
            let symptom = with_any_of(&sets, Symptom::Crash, items).filter(|_| comes[attempts.fetch_add(1, SeqCst) % comes.len()]);
            seen.fetch_add(symptom.iter().len(), SeqCst);
            (symptom, QUICK)
        };
        let found = search(count, validator).0.ok().unwrap();
        let (blamed, seen) = (blamed(count, &found), seen.into_inner());
        prop_assert!(blamed.iter().all(|set| set.contains(&sets[0][0])), "{:?}", blamed);
        prop_assert_eq!(seen > 0, !blamed.is_empty() || !found.unrepeated.is_empty());
        prop_assert_eq!(seen > 1, !blamed.is_empty(), "it came {} times", seen);
    }

    /// All items together take far longer than the limit, and each alone longer than a short one.
    #[test]
    fn a_slow_machine_is_no_hang_and_hides_none(
        (count, sets) in prop_oneof![Just(vec![]), Just(vec![1]), Just(vec![2])].prop_flat_map(sets),
        start in 0..5_000_u32,
        each in 0..20_000_u32,
    ) {
        let time = |items: &[usize]| Duration::from_millis(1) * (start + each * items.len() as u32);
        let found = search(count, |items| (with_any_of(&sets, Symptom::Hang, items), time(items))).0;
        prop_assert_eq!(blamed(count, &found.ok().unwrap()), sets);
    }

    #[test]
    fn a_machine_that_breaks_is_blamed_on_nobody((count, sets) in sets(vec![1]), when in 0..3_usize) {
        let attempts = AtomicUsize::new(0);
        let validator = |items: &[usize]| {
            let is_broken = attempts.fetch_add(1, SeqCst) >= when;
            (is_broken.then_some(Symptom::Crash).or(with_any_of(&sets, Symptom::Crash, items)), QUICK)
        };
        let found = search(count, validator).0;
        prop_assert!(count == 1 || matches!(found, Err(Stop::FailsWithoutItems(_))));
    }
}
