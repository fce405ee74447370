//! Does two things at once where a core is free. They wait for other programs, so they stay out of rayon's pool.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

pub struct Cores {
    spare: AtomicUsize,
    were_shared: AtomicBool,
}

impl Cores {
    pub fn new(count: usize) -> Self {
        Self { spare: AtomicUsize::new(count - 1), were_shared: AtomicBool::new(false) }
    }

    /// From now on, one thing after the other. Returns whether two have ever been done at once.
    pub fn keep_to_one(&self) -> bool {
        self.spare.store(0, SeqCst);
        self.were_shared.load(SeqCst)
    }

    /// Where they are done one after the other, the second is told what came of the first.
    pub fn both<A, B: Send>(&self, first: impl FnOnce() -> A, second: impl FnOnce(Option<&A>) -> B + Send) -> (A, B) {
        if self.spare.fetch_update(SeqCst, SeqCst, |spare| spare.checked_sub(1)).is_err() {
            let first = first();
            let second = second(Some(&first));
            return (first, second);
        }
        self.were_shared.store(true, SeqCst);
        let is_one_done = AtomicBool::new(false);
        let leave = || {
            if !is_one_done.swap(true, SeqCst) {
                self.spare.fetch_add(1, SeqCst);
            }
        };
        std::thread::scope(|scope| {
            let second = scope.spawn(|| (second(None), leave()).0);
            let first = (first(), leave()).0;
            (first, second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })
    }
}
