//! Items are blamed only for trouble that comes again, under the full time limit, and that does not come without them.
//! All others have been played together with no trouble.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::time::Duration;

use crate::play::Trouble;
use crate::system::threads::{both, lock, side_by_side};

/// Many small parts cost less than halves: all rounds together play little more than each item once.
pub(super) const PARTS: usize = 8;
/// The plays that may go into making a set smaller. It is enough for four items among thousands.
const MOST_SHRINKING_PLAYS: usize = 128;

/// One play of some items, which are known by their positions, in ascending order.
pub struct Probed<P> {
    pub items: Vec<usize>,
    pub trouble: Option<Trouble>,
    pub time: Duration,
    pub played: P,
}

impl<P> Probed<P> {
    /// Whether the other play had the same trouble, and all of these items.
    fn accounts_for(&self, other: &Self) -> bool {
        self.trouble == other.trouble && self.items.iter().all(|item| other.items.binary_search(item).is_ok())
    }
}

/// Plays items under a time limit. It is also called with no item.
type Probe<'a, P> = &'a (dyn Fn(&[usize], Duration) -> anyhow::Result<Probed<P>> + Sync);

pub struct Search<'a, P> {
    pub probe: Probe<'a, P>,
    /// The full limit for so many items.
    pub limit: &'a (dyn Fn(usize) -> Duration + Sync),
    /// How long a small play takes, if that is known.
    pub pace: Option<Duration>,
    pub at_once: usize,
}

pub struct Found<P> {
    /// Sets that have no item in common, each as small as it could be made.
    pub blamed: Vec<Probed<P>>,
    /// Trouble that did not come again.
    pub unrepeated: Vec<Probed<P>>,
    /// The play of all other items, if there are any.
    pub rest: Option<Probed<P>>,
}

pub enum Stop<P> {
    Error(anyhow::Error),
    /// Trouble came twice with no item at all.
    Always(Box<Probed<P>>),
}

struct Progress<'a, P> {
    search: &'a Search<'a, P>,
    blamed: Mutex<Vec<Probed<P>>>,
    unrepeated: Mutex<Vec<Probed<P>>>,
}

impl<P: Send + Sync> Search<'_, P> {
    /// The suspects are tried alone first, so that they do not spoil the play of all. A wrong suspicion only costs time.
    pub fn isolate(&self, count: usize, suspects: &[usize]) -> Result<Found<P>, Stop<P>> {
        let progress = Progress { search: self, blamed: Mutex::default(), unrepeated: Mutex::default() };
        let short = self.pace.map_or(Duration::MAX, |pace| short_limit(pace, 1)).min((self.limit)(1));
        let alone = side_by_side(suspects, self.at_once, |&item| progress.probe(&[item], short));
        let mut troubled: Vec<Probed<P>> = alone.into_iter().collect::<Result<_, _>>()?;
        troubled.retain(|probed| probed.trouble.is_some());
        let others = (0..count).filter(|&item| troubled.iter().all(|probed| probed.items != [item])).collect();
        // To see a stall again takes the whole limit, so the other items go ahead.
        let explain_suspects = || side_by_side(troubled, self.at_once, |probed| progress.explain(probed, true));
        let (rest, cleared) = both(|| progress.until_sound(others), explain_suspects);
        let cleared: Vec<Option<Probed<P>>> = cleared.into_iter().collect::<Result<_, _>>()?;
        let rest = if cleared.iter().all(Option::is_none) {
            rest?
        } else {
            rest.and_then(|_| progress.until_sound((0..count).collect()))?
        };
        let [mut blamed, mut unrepeated] =
            [progress.blamed, progress.unrepeated].map(|list| std::mem::take(&mut *lock(&list)));
        unrepeated.retain(|once| !blamed.iter().any(|set| set.accounts_for(once)));
        blamed.sort_by_key(|set| set.items.first().copied());
        unrepeated.sort_by(|left, right| left.items.cmp(&right.items));
        Ok(Found { blamed, unrepeated, rest })
    }
}

/// It can only cause a needless play, since no blame rests on it alone.
fn short_limit(pace: Duration, items: usize) -> Duration {
    4 * pace + Duration::from_millis(1000 + 10 * items as u64)
}

impl<P: Send + Sync> Progress<'_, P> {
    fn probe(&self, items: &[usize], limit: Duration) -> Result<Probed<P>, Stop<P>> {
        (self.search.probe)(items, limit).map_err(Stop::Error)
    }

    /// One culprit can hide trouble that takes items from several parts, so what is left is played together again.
    fn until_sound(&self, mut items: Vec<usize>) -> Result<Option<Probed<P>>, Stop<P>> {
        loop {
            let blamed: BTreeSet<usize> = lock(&self.blamed).iter().flat_map(|set| set.items.clone()).collect();
            items.retain(|item| !blamed.contains(item));
            if items.is_empty() {
                return Ok(None);
            }
            if let Some(sound) = self.explain(self.probe(&items, (self.search.limit)(items.len()))?, false)? {
                return Ok(Some(sound));
            }
        }
    }

    /// Returns a play of the same items with no trouble, or else blames some of them.
    fn explain(&self, first: Probed<P>, was_limit_short: bool) -> Result<Option<Probed<P>>, Stop<P>> {
        if first.trouble.is_none() {
            return Ok(Some(first));
        }
        let (count, full) = (first.items.len(), self.search.limit);
        let (mut pace, mut time_of_parts) = (Duration::ZERO, Duration::ZERO);
        if count > 1 {
            pace = self.without_items()?;
            let explain = |part: &[usize]| {
                let sound =
                    self.explain(self.probe(part, short_limit(pace, part.len()).min(full(part.len())))?, true)?;
                Ok(sound.map(|sound| sound.time))
            };
            let times =
                side_by_side(first.items.chunks(count.div_ceil(PARTS)), self.search.at_once, explain).into_iter();
            let Some(time) = times.collect::<Result<Vec<Option<Duration>>, Stop<P>>>()?.into_iter().sum() else {
                // What the parts are blamed for may be something else.
                self.keep_as_unrepeated(first, was_limit_short);
                return Ok(None);
            };
            time_of_parts = time;
        }
        // To be slow on many items is no stall.
        let limit = full(count).max(4 * time_of_parts);
        let mut again = self.repeat(first, was_limit_short, limit)?;
        if again.trouble.is_none() {
            let Some(recurring) = self.recurring_within(&again.items) else { return Ok(Some(again)) };
            again = recurring;
        }
        let smallest = self.shrink(again, limit, |items| {
            short_limit(pace, items) + (4 * time_of_parts).mul_f64(items as f64 / count as f64)
        })?;
        self.without_items()?;
        lock(&self.blamed).push(smallest);
        Ok(None)
    }

    /// Plays the items until the same trouble comes twice in a row, or none, or some for the third time.
    fn repeat(&self, mut last: Probed<P>, mut was_limit_short: bool, limit: Duration) -> Result<Probed<P>, Stop<P>> {
        for _ in 0..2 {
            let next = self.probe(&last.items, limit)?;
            if next.trouble == last.trouble {
                return Ok(next);
            }
            self.keep_as_unrepeated(std::mem::replace(&mut last, next), std::mem::take(&mut was_limit_short));
            if last.trouble.is_none() {
                break;
            }
        }
        Ok(last)
    }

    fn keep_as_unrepeated(&self, once: Probed<P>, was_limit_short: bool) {
        let was_only_slow = was_limit_short && once.trouble == Some(Trouble::Stall);
        let is_news = !was_only_slow && !lock(&self.blamed).iter().any(|set| set.accounts_for(&once));
        lock(&self.unrepeated).extend(is_news.then_some(once));
    }

    /// Trouble that comes and goes: the smaller of two plays that had it. Two stalls may be mere slowness.
    fn recurring_within(&self, items: &[usize]) -> Option<Probed<P>> {
        let mut all = lock(&self.unrepeated);
        all.sort_by_key(|once| once.items.len());
        let is_within = |once: &Probed<P>| {
            !once.items.is_empty() && once.items.iter().all(|item| items.binary_search(item).is_ok())
        };
        let has_recurred = |(position, once): (usize, &Probed<P>)| {
            once.trouble != Some(Trouble::Stall)
                && is_within(once)
                && all[position + 1..].iter().any(|other| once.accounts_for(other))
        };
        all.iter().enumerate().position(has_recurred).map(|position| all.remove(position))
    }

    /// Makes sure that the trouble is the items' doing, and returns how long a play takes now without them.
    fn without_items(&self) -> Result<Duration, Stop<P>> {
        let limit = (self.search.limit)(0);
        let first = self.probe(&[], limit)?;
        let last = if first.trouble.is_some() { self.repeat(first, false, limit)? } else { first };
        if last.trouble.is_some() { Err(Stop::Always(last.into())) } else { Ok(last.time) }
    }

    /// Leaves out ever smaller stretches of a set for as long as its trouble stays.
    fn shrink(&self, set: Probed<P>, limit: Duration, short: impl Fn(usize) -> Duration) -> Result<Probed<P>, Stop<P>> {
        let (mut items, mut smaller, mut plays) = (set.items.clone(), Vec::new(), 0);
        let halved = std::iter::successors(Some(items.len()), |&length| (length > 1).then(|| length.div_ceil(2)));
        // Single items get a second turn, for trouble that comes and goes.
        for length in halved.skip(1).chain([1]) {
            let mut start = 0;
            while start < items.len() && plays < MOST_SHRINKING_PLAYS && (start > 0 || length < items.len()) {
                let rest = [&items[..start], &items[items.len().min(start + length)..]].concat();
                plays += 1;
                if self.probe(&rest, short(rest.len()).min(limit))?.trouble == set.trouble {
                    items.clone_from(smaller.push_mut(rest));
                } else {
                    start += length;
                }
            }
        }
        for items in smaller.iter().rev().flat_map(|items| [items; 2]) {
            let again = self.probe(items, limit)?;
            if again.trouble == set.trouble {
                return Ok(again);
            }
        }
        Ok(set)
    }
}
