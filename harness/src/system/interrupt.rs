//! Ctrl-C as an error, so that unwinding ends every process and removes every temporary folder.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

static FLAG: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

#[derive(Debug)]
pub struct Interrupted;

impl fmt::Display for Interrupted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("interrupted")
    }
}

impl std::error::Error for Interrupted {}

/// The flag for a signal handler to set.
pub fn flag() -> Arc<AtomicBool> {
    Arc::clone(&FLAG)
}

pub fn check() -> anyhow::Result<()> {
    if FLAG.load(Ordering::Relaxed) { Err(Interrupted.into()) } else { Ok(()) }
}

pub(crate) fn sleep(time: Duration) -> anyhow::Result<()> {
    let start = Instant::now();
    while let Some(left) = time.checked_sub(start.elapsed()) {
        check()?;
        std::thread::sleep(left.min(Duration::from_millis(50)));
    }
    Ok(())
}
