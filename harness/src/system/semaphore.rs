//! Lets threads share something of which there is only so much.

use std::sync::{Condvar, Mutex, PoisonError};

use super::mutex::lock;

pub struct Semaphore {
    free: Mutex<usize>,
    freed: Condvar,
}

/// What a thread has taken. It is given back when this is dropped.
pub struct Permit<'a> {
    semaphore: &'a Semaphore,
    amount: usize,
}

impl Semaphore {
    pub const fn new(amount: usize) -> Self {
        Self { free: Mutex::new(amount), freed: Condvar::new() }
    }

    /// Waits until the amount is free.
    pub fn take(&self, amount: usize) -> Permit<'_> {
        let free = lock(&self.free);
        let mut free = self.freed.wait_while(free, |free| *free < amount).unwrap_or_else(PoisonError::into_inner);
        *free -= amount;
        Permit { semaphore: self, amount }
    }
}

impl Drop for Permit<'_> {
    fn drop(&mut self) {
        *lock(&self.semaphore.free) += self.amount;
        self.semaphore.freed.notify_all();
    }
}
