//! Finds the items that cause a failure. Items are blamed only if the failure comes again with them under the full time
//! limit, and does not come without them. All other items end up in one attempt that has no failure.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::time::Duration;

use crate::attempt::Symptom;
use crate::system::mutex::lock;
use crate::system::threads::side_by_side;

/// Many small parts cost less than halves: all rounds together run each item little more than once.
pub(super) const PARTS: usize = 8;
/// The attempts that may go into making a set smaller. They are enough for four items among thousands.
const MOST_SHRINKING_ATTEMPTS: usize = 128;

/// One attempt at some items.
pub struct Probe<A> {
    /// The positions of the items, in ascending order.
    pub items: Vec<usize>,
    pub symptom: Option<Symptom>,
    pub time: Duration,
    /// The time limit was shorter than the full one, so a hang may have been mere slowness.
    pub was_limit_short: bool,
    pub attempt: A,
}

/// Tries some items under a time limit. It is also called with no item.
type TryItems<'a, A> = &'a (dyn Fn(&[usize], Duration) -> anyhow::Result<Probe<A>> + Sync);

pub struct Search<'a, A> {
    try_items: TryItems<'a, A>,
    /// The full time limit for so many items.
    full_limit: &'a (dyn Fn(usize) -> Duration + Sync),
    at_once: usize,
    blamed: Mutex<Vec<Probe<A>>>,
    unrepeated: Mutex<Vec<Probe<A>>>,
}

pub struct Found<A> {
    /// The sets that cause a failure. They have no item in common, and each is as small as it could be made.
    pub blamed: Vec<Probe<A>>,
    /// The failures that did not come again.
    pub unrepeated: Vec<Probe<A>>,
    /// The attempt at all other items, if there are any. It has no failure.
    pub rest: Option<Probe<A>>,
}

pub enum Stop<A> {
    Error(anyhow::Error),
    /// The failure came twice with no item at all.
    FailsWithoutItems(Box<Probe<A>>),
}

/// How long small attempts took, from which the limits of further ones are estimated.
#[derive(Default)]
struct Times {
    without_items: Duration,
    of_parts: Duration,
}

/// A time limit for attempts that only guide the search. Nothing is blamed for them alone, so a limit that is too short
/// only costs a further attempt. `usual_time` is that of a small attempt.
pub fn short_limit(usual_time: Duration, items: usize) -> Duration {
    4 * usual_time + Duration::from_millis(1000 + 10 * items as u64)
}

impl<A> Probe<A> {
    /// Whether the other attempt had the same symptom, and all of these items.
    fn accounts_for(&self, other: &Self) -> bool {
        self.symptom == other.symptom && self.is_within(&other.items)
    }

    fn is_within(&self, items: &[usize]) -> bool {
        self.items.iter().all(|item| items.binary_search(item).is_ok())
    }
}

impl<'a, A: Send + Sync> Search<'a, A> {
    pub fn new(try_items: TryItems<'a, A>, full_limit: &'a (dyn Fn(usize) -> Duration + Sync), at_once: usize) -> Self {
        Self { try_items, full_limit, at_once, blamed: Mutex::default(), unrepeated: Mutex::default() }
    }

    /// `first` is the attempt at all items that failed.
    pub fn find_causes(self, first: Probe<A>) -> Result<Found<A>, Stop<A>> {
        let mut items = first.items.clone();
        let mut rest = self.explain(first)?;
        // One cause can hide another that needs items from several parts, so what is left is tried together again.
        while rest.is_none() {
            let blamed: BTreeSet<usize> = lock(&self.blamed).iter().flat_map(|set| set.items.clone()).collect();
            items.retain(|item| !blamed.contains(item));
            if items.is_empty() {
                break;
            }
            rest = self.explain(self.probe(&items, (self.full_limit)(items.len()))?)?;
        }
        let mut blamed = std::mem::take(&mut *lock(&self.blamed));
        let mut unrepeated = std::mem::take(&mut *lock(&self.unrepeated));
        unrepeated.retain(|once| !blamed.iter().any(|set| set.accounts_for(once)));
        blamed.sort_by_key(|set| set.items.first().copied());
        unrepeated.sort_by(|left, right| left.items.cmp(&right.items));
        Ok(Found { blamed, unrepeated, rest })
    }

    fn probe(&self, items: &[usize], limit: Duration) -> Result<Probe<A>, Stop<A>> {
        (self.try_items)(items, limit).map_err(Stop::Error)
    }

    /// Returns an attempt at the same items that has no failure. If there is none, it has blamed some of the items.
    fn explain(&self, first: Probe<A>) -> Result<Option<Probe<A>>, Stop<A>> {
        if first.symptom.is_none() {
            return Ok(Some(first));
        }
        let count = first.items.len();
        let mut times = Times::default();
        if count > 1 {
            times.without_items = self.require_success_without_items()?;
            let Some(time) = self.explain_parts(&first.items, times.without_items)? else {
                // What the parts were blamed for may be something else.
                self.keep_as_unrepeated(first);
                return Ok(None);
            };
            times.of_parts = time;
        }

        // This is one item, or a set whose parts have no failure. To be slow on many items is no hang.
        let limit = (self.full_limit)(count).max(4 * times.of_parts);
        let mut again = self.repeat(first, limit)?;
        if again.symptom.is_none() {
            match self.take_recurring_within(&again.items) {
                Some(recurring) => again = recurring,
                None => return Ok(Some(again)),
            }
        }
        let quick_limit = |items: usize| {
            let share = items as f64 / count as f64;
            limit.min(short_limit(times.without_items, items) + (4 * times.of_parts).mul_f64(share))
        };
        let smallest = self.shrink(again, limit, quick_limit)?;
        self.require_success_without_items()?;
        lock(&self.blamed).push(smallest);
        Ok(None)
    }

    /// Returns the time that all parts took, or `None` if some of their items were blamed.
    fn explain_parts(&self, items: &[usize], usual_time: Duration) -> Result<Option<Duration>, Stop<A>> {
        let explain_part = |part: &[usize]| {
            let limit = short_limit(usual_time, part.len()).min((self.full_limit)(part.len()));
            Ok(self.explain(self.probe(part, limit)?)?.map(|success| success.time))
        };
        let times = side_by_side(items.chunks(items.len().div_ceil(PARTS)), self.at_once, explain_part);
        let times: Vec<Option<Duration>> = times.into_iter().collect::<Result<_, _>>()?;
        Ok(times.into_iter().sum())
    }

    /// Tries the same items until the same symptom comes twice in a row, or none, or some symptom for the third time.
    fn repeat(&self, mut last: Probe<A>, limit: Duration) -> Result<Probe<A>, Stop<A>> {
        for _ in 0..2 {
            let next = self.probe(&last.items, limit)?;
            if next.symptom == last.symptom {
                return Ok(next);
            }
            self.keep_as_unrepeated(last);
            last = next;
            if last.symptom.is_none() {
                break;
            }
        }
        Ok(last)
    }

    fn keep_as_unrepeated(&self, once: Probe<A>) {
        let was_only_slow = once.was_limit_short && once.symptom == Some(Symptom::Hang);
        let is_known = lock(&self.blamed).iter().any(|set| set.accounts_for(&once));
        if !was_only_slow && !is_known {
            lock(&self.unrepeated).push(once);
        }
    }

    /// A failure that comes and goes has still come twice. Returns the smaller of two attempts that had it.
    fn take_recurring_within(&self, items: &[usize]) -> Option<Probe<A>> {
        let mut all = lock(&self.unrepeated);
        all.sort_by_key(|once| once.items.len());
        for (position, once) in all.iter().enumerate() {
            // Two hangs may be mere slowness.
            let is_candidate = once.symptom != Some(Symptom::Hang) && !once.items.is_empty() && once.is_within(items);
            if is_candidate && all[position + 1..].iter().any(|larger| once.accounts_for(larger)) {
                return Some(all.remove(position));
            }
        }
        None
    }

    /// Makes sure that the failure is the items' doing, and returns how long an attempt takes without them.
    fn require_success_without_items(&self) -> Result<Duration, Stop<A>> {
        let limit = (self.full_limit)(0);
        let mut empty = self.probe(&[], limit)?;
        if empty.symptom.is_some() {
            empty = self.repeat(empty, limit)?;
        }
        match empty.symptom {
            None => Ok(empty.time),
            Some(_) => Err(Stop::FailsWithoutItems(empty.into())),
        }
    }

    /// Leaves out ever shorter ranges of a set, for as long as its failure stays.
    fn shrink(
        &self,
        set: Probe<A>,
        limit: Duration,
        quick_limit: impl Fn(usize) -> Duration,
    ) -> Result<Probe<A>, Stop<A>> {
        let mut items = set.items.clone();
        let mut smaller_sets: Vec<Vec<usize>> = Vec::new();
        let mut attempts = 0;
        for length in lengths_to_leave_out(items.len()) {
            let mut start = 0;
            while start < items.len() && attempts < MOST_SHRINKING_ATTEMPTS {
                let end = items.len().min(start + length);
                let rest = [&items[..start], &items[end..]].concat();
                if rest.is_empty() {
                    break;
                }
                attempts += 1;
                if self.probe(&rest, quick_limit(rest.len()))?.symptom == set.symptom {
                    smaller_sets.push(rest.clone());
                    items = rest;
                } else {
                    start = end;
                }
            }
        }
        // Only an attempt under the full limit counts. Each set gets two, for a failure that comes and goes.
        for items in smaller_sets.iter().rev() {
            for _ in 0..2 {
                let again = self.probe(items, limit)?;
                if again.symptom == set.symptom {
                    return Ok(again);
                }
            }
        }
        Ok(set)
    }
}

/// Half of the count, a quarter, and so on down to 1. Single items get a second turn, for a failure that comes and goes.
fn lengths_to_leave_out(count: usize) -> Vec<usize> {
    let mut lengths = Vec::new();
    let mut length = count;
    while length > 1 {
        length = length.div_ceil(2);
        lengths.push(length);
    }
    lengths.push(1);
    lengths
}
