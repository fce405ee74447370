//! The moment at which the files of `time/` scenarios expire or become valid. They are signed for the present, so that no
//! clock has to be faked.

use std::time::Duration;

use anyhow::Result;
use jiff::Timestamp;
use spec::scenario::Need;

use crate::cases::Entry;
use crate::system::interrupt;
use crate::validator::Validator;

/// A date has no fractions, and texts differ on whether its own second counts.
const MARGIN: Duration = Duration::from_millis(1500);

pub struct Moment {
    pub time: Timestamp,
    /// The index of the first step after it.
    step: usize,
}

impl Moment {
    /// `None` where the entries have none, or the validator is told each step's time. Each further attempt gets four times
    /// as long.
    pub fn new(validator: &Validator, entries: &[Entry<'_>], attempt: u32) -> Option<Self> {
        let first = entries.first().filter(|entry| entry.need() == Some(Need::Clock) && !validator.takes_time())?;
        let steps = &first.scenario()?.steps;
        let step = steps.iter().position(|step| step.at != steps[0].at)?;
        let lifetime = (Duration::from_secs(2) + 6 * validator.pace().unwrap_or_default()) * 4u32.pow(attempt);
        let time = Timestamp::from_second((Timestamp::now() + lifetime * step as u32 + MARGIN).as_second() + 1).ok()?;
        Some(Self { time, step })
    }

    pub fn wait_before(&self, step: usize) -> Result<()> {
        let left = Timestamp::now().duration_until(self.time + MARGIN).try_into().unwrap_or_default();
        interrupt::sleep(if step >= self.step { left } else { Duration::ZERO })
    }

    /// For a step that has just ended.
    pub fn is_missed_by(&self, step: usize) -> bool {
        step < self.step && Timestamp::now() + MARGIN > self.time
    }
}
