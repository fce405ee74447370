//! The search, on made-up validators whose time is only a number.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;

use super::search::{Found, Probed, Search, Stop};
use crate::play::Trouble;

const LIMIT: Duration = Duration::from_secs(60);
const QUICK: Duration = Duration::from_millis(100);

/// What the search found, and how many items it played in all.
fn search(
    count: usize,
    suspects: &[usize],
    validator: impl Fn(&[usize]) -> (Option<Trouble>, Duration) + Sync,
) -> (Result<Found<()>, Stop<()>>, usize) {
    let played = AtomicUsize::new(0);
    let probe = |items: &[usize], limit: Duration| {
        played.fetch_add(items.len(), SeqCst);
        let (trouble, time) = validator(items);
        let is_stalled = time > limit || trouble == Some(Trouble::Stall);
        let (trouble, time) = if is_stalled { (Some(Trouble::Stall), limit) } else { (trouble, time) };
        Ok(Probed { items: items.into(), trouble, time, played: () })
    };
    let found = Search { probe: &probe, limit: &|_| LIMIT, pace: Some(QUICK), at_once: 1 }.isolate(count, suspects);
    (found, played.into_inner())
}

/// Also holds that each item is either blamed once or in the last, sound play.
fn blamed(count: usize, found: &Found<()>) -> Vec<Vec<usize>> {
    let mut all = Vec::from_iter(found.blamed.iter().chain(&found.rest).flat_map(|probed| probed.items.clone()));
    all.sort_unstable();
    assert_eq!(all, Vec::from_iter(0..count));
    assert!(found.rest.iter().all(|rest| rest.trouble.is_none()));
    found.blamed.iter().map(|set| set.items.clone()).collect()
}

fn with_any_of(sets: &[Vec<usize>], trouble: Trouble, items: &[usize]) -> Option<Trouble> {
    sets.iter().any(|set| set.iter().all(|item| items.contains(item))).then_some(trouble)
}

/// A number of items, sets of them of these sizes with none in common, and some suspects.
fn sets(sizes: Vec<usize>) -> impl Strategy<Value = (usize, Vec<Vec<usize>>, Vec<usize>)> {
    let total: usize = sizes.iter().sum();
    (total.max(1)..600).prop_flat_map(move |count| {
        let sizes = sizes.clone();
        let chosen = subsequence(Vec::from_iter(0..count), total).prop_shuffle();
        (chosen, subsequence(Vec::from_iter(0..count), 0..=count.min(2)), any::<bool>()).prop_map(
            move |(mut chosen, mut suspects, is_right)| {
                suspects.extend(chosen.first().filter(|first| is_right && !suspects.contains(first)));
                let sets = sizes.iter().map(|&size| Vec::from_iter(BTreeSet::from_iter(chosen.drain(..size))));
                (count, Vec::from_iter(BTreeSet::from_iter(sets)), suspects)
            },
        )
    })
}

fn trouble() -> impl Strategy<Value = Trouble> {
    prop::sample::select(&[Trouble::Crash, Trouble::Stall, Trouble::Loss, Trouble::Stale, Trouble::Stray][..])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn one_culprit_costs_little_more_than_three_plays_of_all((count, sets, _) in sets(vec![1]), trouble in trouble()) {
        let (found, played) = search(count, &[], |items| (with_any_of(&sets, trouble, items), QUICK));
        prop_assert_eq!(blamed(count, &found.ok().unwrap()), sets);
        prop_assert!(played <= count * 13 / 4 + 10, "{} for {}", played, count);
    }

    #[test]
    fn culprits_pairs_and_triples_are_found_exactly(
        (count, sets, suspects) in prop_oneof![
            Just(vec![1, 1, 1, 1, 1]), Just(vec![2]), Just(vec![3]), Just(vec![1, 2]), Just(vec![2, 2]), Just(vec![1, 2, 3]),
        ].prop_flat_map(sets),
        trouble in trouble(),
    ) {
        let found = search(count, &suspects, |items| (with_any_of(&sets, trouble, items), QUICK)).0.ok().unwrap();
        prop_assert_eq!(blamed(count, &found), sets);
        prop_assert!(found.unrepeated.is_empty() && found.blamed.iter().all(|set| set.trouble == Some(trouble)));
    }

    /// As when something else kills the validator, in whichever play of the search for a true culprit.
    #[test]
    fn trouble_that_comes_once_is_blamed_on_nobody(
        (count, sets, _) in prop_oneof![Just(vec![]), Just(vec![1]), Just(vec![2])].prop_flat_map(sets),
        when in prop_oneof![Just(0), 0..30_usize],
    ) {
        let plays = AtomicUsize::new(0);
        let validator = |items: &[usize]| match plays.fetch_add(1, SeqCst) == when {
            true => (Some(Trouble::Crash), QUICK),
            false => (with_any_of(&sets, Trouble::Loss, items), QUICK),
        };
        let found = search(count, &[], validator).0.ok().unwrap();
        let blamed = blamed(count, &found);
        prop_assert!(found.blamed.iter().all(|set| set.trouble == Some(Trouble::Loss)));
        prop_assert!(blamed.len() == sets.len() && blamed.iter().all(|set| with_any_of(&sets, Trouble::Loss, set).is_some()));
        prop_assert!(when > 0 || found.unrepeated.iter().any(|once| once.trouble == Some(Trouble::Crash)));
    }

    #[test]
    fn a_culprit_that_comes_and_goes_never_vanishes(
        (count, sets, suspects) in sets(vec![1]),
        comes in prop::collection::vec(any::<bool>(), 1..12),
    ) {
        let (plays, seen) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let validator = |items: &[usize]| {
            let trouble = with_any_of(&sets, Trouble::Crash, items).filter(|_| comes[plays.fetch_add(1, SeqCst) % comes.len()]);
            seen.fetch_add(trouble.iter().len(), SeqCst);
            (trouble, QUICK)
        };
        let found = search(count, &suspects, validator).0.ok().unwrap();
        let (blamed, seen) = (blamed(count, &found), seen.into_inner());
        prop_assert!(blamed.iter().all(|set| set.contains(&sets[0][0])), "{:?}", blamed);
        prop_assert_eq!(seen > 0, !blamed.is_empty() || !found.unrepeated.is_empty());
        prop_assert_eq!(seen > 1, !blamed.is_empty(), "it came {} times", seen);
    }

    /// All items together take far longer than the limit, and each alone longer than a short one.
    #[test]
    fn a_slow_machine_is_no_stall_and_hides_none(
        (count, sets, suspects) in prop_oneof![Just(vec![]), Just(vec![1]), Just(vec![2])].prop_flat_map(sets),
        start in 0..5_000_u32,
        each in 0..20_000_u32,
    ) {
        let time = |items: &[usize]| Duration::from_millis(1) * (start + each * items.len() as u32);
        let found = search(count, &suspects, |items| (with_any_of(&sets, Trouble::Stall, items), time(items))).0;
        prop_assert_eq!(blamed(count, &found.ok().unwrap()), sets);
    }

    #[test]
    fn a_machine_that_breaks_is_blamed_on_nobody((count, sets, suspects) in sets(vec![1]), when in 0..3_usize) {
        let plays = AtomicUsize::new(0);
        let validator = |items: &[usize]| {
            let is_broken = plays.fetch_add(1, SeqCst) >= when;
            (is_broken.then_some(Trouble::Crash).or(with_any_of(&sets, Trouble::Crash, items)), QUICK)
        };
        let found = search(count, &suspects, validator).0;
        prop_assert!(count == 1 || matches!(found, Err(Stop::Always(_))));
    }
}
