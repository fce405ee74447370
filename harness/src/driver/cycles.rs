//! Tells from a daemon's requests that it has ended a validation, for a step at which the canary does not come out.
//! A daemon validates one cycle after the other. So when it asks for the same thing again after a silence, the cycle
//! before has ended.

use std::collections::BTreeSet;
use std::time::Duration;

/// All times are since the step was published.
pub struct Cycles {
    /// The silence that lies between two cycles.
    gap: Duration,
    /// It begins a cycle only on a signal.
    needs_signal: bool,
    asked: BTreeSet<String>,
    last_request: Duration,
    last_signal: Duration,
    pub ended: u32,
    /// It was signalled again, and so a further cycle is under way or to come.
    pub was_urged: bool,
}

impl Cycles {
    pub fn new(gap: Duration, needs_signal: bool) -> Self {
        let (asked, last_request, last_signal) = Default::default();
        Self { gap, needs_signal, asked, last_request, last_signal, ended: 0, was_urged: false }
    }

    pub fn add(&mut self, requests: Vec<String>, now: Duration) {
        let is_after_gap = now - self.last_request >= self.gap && (self.was_urged || !self.needs_signal);
        self.ended += u32::from(is_after_gap && requests.iter().any(|request| self.asked.contains(request)));
        if !requests.is_empty() {
            self.last_request = now;
        }
        self.asked.extend(requests);
    }

    pub fn has_begun(&self) -> bool {
        !self.asked.is_empty()
    }

    pub fn is_silent_for(&self, time: Duration, now: Duration) -> bool {
        now - self.last_request.max(self.last_signal) >= time
    }

    /// Whether it is to be signalled again now.
    pub fn urges(&mut self, now: Duration) -> bool {
        let is_due = self.needs_signal && self.has_begun() && self.is_silent_for(self.gap, now);
        if is_due {
            (self.last_signal, self.was_urged) = (now, true);
        }
        is_due
    }
}

#[test]
fn a_retry_is_no_new_cycle() {
    let has_ended = |needs_signal: bool, times: &[u64]| {
        let mut cycles = Cycles::new(Duration::from_secs(30), needs_signal);
        times.iter().for_each(|&time| cycles.add(vec!["ta.cer".into()], Duration::from_secs(time)));
        cycles.ended > 0
    };
    assert_eq!([&[59][..], &[59, 63], &[59, 63, 123]].map(|times| has_ended(false, times)), [false, false, true]);
    assert!(!has_ended(true, &[0, 100]));
}
