//! The moment at which the files of `time/` scenarios expire or become valid. They are signed for the present, so that no
//! clock has to be faked.

use std::time::Duration;

use anyhow::Result;
use jiff::Timestamp;
use spec::scenario::Need;

use crate::cases::Entry;
use crate::system::interrupt;
use crate::validator::Validator;

/// A date has no fractions of a second, and the texts differ on whether its own second counts.
const MARGIN: Duration = Duration::from_millis(1500);

pub struct Expiry {
    pub time: Timestamp,
    /// The index of the first step after that time.
    step: usize,
}

impl Expiry {
    /// `None` if nothing expires in these entries, or the validator is told each step's time. Each retry gets four times
    /// as long.
    pub fn new(validator: &Validator, entries: &[Entry<'_>], retry: u32) -> Option<Self> {
        let scenario = entries.first()?.scenario()?;
        if !scenario.needs.is_some_and(Need::is_signed_for_today) || validator.takes_time() {
            return None;
        }
        let Some(step) = scenario.steps.iter().position(|step| step.at != scenario.steps[0].at) else {
            // All steps are before the time, by as much as their index says.
            let time = Timestamp::from_second(Timestamp::now().as_second() + 3600).ok()?;
            return Some(Self { time, step: scenario.steps.len() });
        };
        let time_of_step = (Duration::from_secs(2) + 6 * validator.usual_time()) * 4u32.pow(retry);
        let earliest = Timestamp::now() + time_of_step * step as u32 + MARGIN;
        let time = Timestamp::from_second(earliest.as_second() + 1).ok()?;
        Some(Self { time, step })
    }

    /// Waits until the time has passed, if the step is to come after it.
    pub fn wait_before(&self, step: usize) -> Result<()> {
        if step < self.step {
            return Ok(());
        }
        let left = Timestamp::now().duration_until(self.time + MARGIN);
        interrupt::sleep(left.try_into().unwrap_or_default())
    }

    /// Whether a step that has just ended was to end before the time, and did not.
    pub fn is_missed_by(&self, step: usize) -> bool {
        step < self.step && Timestamp::now() + MARGIN > self.time
    }
}
