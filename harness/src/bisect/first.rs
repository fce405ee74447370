//! Bisection for signs that do not spoil a run, and that many items may show. It finds the first item for each sign,
//! and not all of them.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::search::PARTS;

/// For each sign that all items showed together, finds the first item that shows it alone. A sign that no part shows
/// stays with the smallest range of items that did.
pub fn first_with<'a, T, S: Ord + Clone>(
    items: &'a [T],
    mut signs: BTreeSet<S>,
    probe: &impl Fn(&[T]) -> Result<BTreeSet<S>>,
) -> Result<BTreeMap<S, &'a [T]>> {
    let mut found = BTreeMap::new();
    if items.len() > 1 {
        // The first item is a part by itself: what it shows alone, all are likely to show.
        let (first, rest) = items.split_at(1);
        for part in [first].into_iter().chain(rest.chunks(rest.len().div_ceil(PARTS))) {
            if signs.is_empty() {
                break;
            }
            let shown: BTreeSet<S> = probe(part)?.intersection(&signs).cloned().collect();
            signs.retain(|sign| !shown.contains(sign));
            found.extend(first_with(part, shown, probe)?);
        }
    }
    found.extend(signs.into_iter().map(|sign| (sign, items)));
    Ok(found)
}

#[test]
fn each_sign_gets_its_first_item_or_the_range_that_it_needs() {
    let items = Vec::from_iter(0..1000);
    let causes = [("always", vec![]), ("one", vec![700]), ("other", vec![30]), ("pair", vec![300, 340])];
    let probe = |part: &[u32]| {
        let shown = causes.iter().filter(|(_, needed)| needed.iter().all(|item| part.contains(item)));
        Ok(shown.map(|&(sign, _)| sign).chain(part.iter().any(|item| item % 250 == 249).then_some("many")).collect())
    };
    let found = first_with(&items, probe(&items).unwrap(), &probe).unwrap();
    assert_eq!(["always", "one", "other", "many"].map(|sign| found[sign]), [[0], [700], [30], [249]]);
    assert!(found["pair"].len() == 125 && found["pair"].contains(&300) && found["pair"].contains(&340));
}
