//! Locks a mutex, also one that a panic has poisoned.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// A panic elsewhere ends the job anyway.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
