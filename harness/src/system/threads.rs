//! Does things at once, as far as the machine's limit on processes allows. They wait for other programs, so they stay
//! out of rayon's pool.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{LazyLock, Mutex};
use std::thread::{Builder, Scope, ScopedJoinHandle};

use super::mutex::lock;
use super::ulimits;

/// Each thread may start a validator, which has threads and programs of its own.
const PROCESSES_A_THREAD: u64 = 50;
const MOST_THREADS: u64 = 1000;

static SPARE: LazyLock<AtomicUsize> = LazyLock::new(|| {
    let threads = (ulimits::processes() / PROCESSES_A_THREAD).saturating_sub(1);
    AtomicUsize::new(threads.min(MOST_THREADS) as usize)
});

/// One of the spare threads, which is given back when dropped.
struct Spare;

impl Drop for Spare {
    fn drop(&mut self) {
        SPARE.fetch_add(1, SeqCst);
    }
}

fn try_spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> Option<ScopedJoinHandle<'scope, T>> {
    let spare = SPARE.fetch_update(SeqCst, SeqCst, |spare| spare.checked_sub(1)).ok().map(|_| Spare)?;
    Builder::new().spawn_scoped(scope, move || (work(), spare).0).ok()
}

fn joined<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Does some work for each item, on at most so many threads. The results are in the order of the items.
pub fn side_by_side<I: Send, T: Send>(
    items: impl IntoIterator<Item = I>,
    most: usize,
    work: impl Fn(I) -> T + Sync,
) -> Vec<T> {
    let items = Vec::from_iter(items);
    let (threads, waiting) = (most.min(items.len()), Mutex::new(items.into_iter().enumerate()));
    let take_items = || -> Vec<(usize, T)> {
        std::iter::from_fn(|| lock(&waiting).next()).map(|(position, item)| (position, work(item))).collect()
    };
    let mut done: Vec<(usize, T)> = std::thread::scope(|scope| {
        let others: Vec<_> = (1..threads).map_while(|_| try_spawn(scope, take_items)).collect();
        take_items().into_iter().chain(others.into_iter().flat_map(joined)).collect()
    });
    done.sort_by_key(|&(position, _)| position);
    done.into_iter().map(|(_, result)| result).collect()
}

/// Without a spare thread, the second is done after the first.
pub fn both<A, B: Send>(first: impl FnOnce() -> A, second: impl FnOnce() -> B + Send) -> (A, B) {
    let waiting = Mutex::new(Some(second));
    let second = || lock(&waiting).take().expect("a thread that did not start has taken nothing")();
    std::thread::scope(|scope| {
        let thread = try_spawn(scope, second);
        (first(), thread.map_or_else(second, joined))
    })
}
