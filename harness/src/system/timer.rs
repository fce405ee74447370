//! Time that has passed for us. While we are stopped, as by Ctrl-Z, none does.

use std::time::{Duration, Instant};

use anyhow::Result;

use super::interrupt;

/// Between two looks. A busy machine takes less, and a validator waits longer for a server.
const LONGEST_GAP: Duration = Duration::from_secs(3);

pub struct Timer {
    last_look: Instant,
    pub time: Duration,
    /// Other programs went on meanwhile, and our servers did not answer them.
    pub were_we_stopped: bool,
}

impl Timer {
    pub fn start() -> Self {
        Self { last_look: Instant::now(), time: Duration::ZERO, were_we_stopped: false }
    }

    /// The time so far. Whoever waits has to look often.
    pub fn look(&mut self) -> Result<Duration> {
        let gap = std::mem::replace(&mut self.last_look, Instant::now()).elapsed();
        self.were_we_stopped |= gap > LONGEST_GAP;
        self.time += gap.min(LONGEST_GAP);
        interrupt::check().map(|()| self.time)
    }
}
