//! Decides when a daemon has validated a step. It is a state machine that knows no process, socket or clock.
//!
//! Usually the canary's new payloads come out, and the wait is over. Where they never come, the daemon's requests tell:
//! it validates one cycle after the other, so when it asks for the same thing again after a silence, a cycle has ended.

use std::collections::BTreeSet;
use std::time::Duration;

use crate::rtr::Sight;

/// The time for a second program to read a finished file, and the longest wait for a daemon to stop fetching.
const SETTLING_TIME: Duration = Duration::from_secs(10);

/// What is known before the wait begins.
#[derive(Clone, Copy)]
pub struct Situation {
    pub trigger: Trigger,
    pub time_limit: Duration,
    /// How long the validator takes for a small repository.
    pub usual_time: Duration,
    pub is_first_step: bool,
    pub is_last_step: bool,
    /// The trust anchor or a SLURM file is under test, so the step's payloads may never come.
    pub may_lose_canary: bool,
    /// The daemon only serves a file that the validator has finished writing.
    pub serves_file: bool,
    /// The daemon began a cycle by itself before this step was published, and may have seen files of both steps.
    pub was_fetching: bool,
}

/// What makes a daemon begin a cycle.
#[derive(Clone, Copy, PartialEq)]
pub enum Trigger {
    Signal,
    Interval(Duration),
}

/// One look at the daemon.
pub struct Look {
    /// The time since the step was published.
    pub time: Duration,
    /// What the daemon has asked the suite's servers for since the last look.
    pub requests: Vec<String>,
    pub sight: Sight,
    /// The daemon serves the payloads that mark this step.
    pub has_step: bool,
}

#[derive(Debug, PartialEq)]
pub enum Action {
    Wait,
    /// Signal the daemon to begin another cycle, and go on waiting.
    Signal,
    /// What the daemon serves now is its result for this step.
    Done {
        /// It was signalled once too often, and so may be fetching when the next step is published.
        is_fetching: bool,
    },
    Hung,
}

#[derive(Clone, Copy)]
enum State {
    /// The step's payloads have not come out, and no whole cycle has been seen.
    Validating,
    /// A whole cycle has ended without them. The cycle that showed this must stop fetching before the next step is
    /// published, or it would be taken for the cycle of that step.
    Settling,
}

pub struct Waiting {
    situation: Situation,
    state: State,
    asked_for: BTreeSet<String>,
    last_request: Duration,
    last_signal: Option<Duration>,
    first_table: Option<Duration>,
    cycles_ended: u32,
}

impl Situation {
    fn interval(&self) -> Duration {
        match self.trigger {
            Trigger::Signal => Duration::ZERO,
            Trigger::Interval(interval) => interval,
        }
    }

    /// A silence this long lies between two cycles, and not within one.
    fn gap(&self) -> Duration {
        match self.trigger {
            Trigger::Interval(interval) => interval / 2,
            Trigger::Signal if self.may_lose_canary => Duration::from_millis(200) + 2 * self.usual_time,
            Trigger::Signal => self.time_limit / 6,
        }
    }

    /// The cycles that must end before any payloads count. The first cycle may have seen two steps, and the second
    /// is known to have ended only when the third begins.
    fn cycles_to_discard(&self) -> u32 {
        if self.was_fetching && self.trigger != Trigger::Signal && !self.serves_file { 2 } else { 0 }
    }

    /// The cycles that must end before the step's payloads are known not to come.
    fn cycles_to_give_up(&self) -> u32 {
        // On a busy machine, a module that is fetched twice in one cycle looks like two cycles.
        let to_be_sure = u32::from(self.trigger == Trigger::Signal && !self.may_lose_canary);
        self.cycles_to_discard() + 1 + to_be_sure
    }

    fn deadline(&self) -> Duration {
        if self.serves_file {
            self.time_limit.min(SETTLING_TIME) + self.interval()
        } else {
            self.time_limit + (2 + self.cycles_to_discard()) * self.interval()
        }
    }
}

impl Waiting {
    pub fn new(situation: Situation) -> Self {
        Self {
            situation,
            state: State::Validating,
            asked_for: BTreeSet::new(),
            last_request: Duration::ZERO,
            last_signal: None,
            first_table: None,
            cycles_ended: 0,
        }
    }

    pub fn next(&mut self, look: &Look) -> Action {
        self.count_cycles(look);
        match self.state {
            State::Validating => self.while_validating(look),
            State::Settling => self.while_settling(look),
        }
    }

    fn count_cycles(&mut self, look: &Look) {
        if look.requests.is_empty() {
            return;
        }
        let may_begin_cycle = self.situation.trigger != Trigger::Signal || self.last_signal.is_some();
        let is_after_gap = look.time - self.last_request >= self.situation.gap();
        let is_repeated = look.requests.iter().any(|request| self.asked_for.contains(request));
        if may_begin_cycle && is_after_gap && is_repeated {
            self.cycles_ended += 1;
        }
        self.last_request = look.time;
        self.asked_for.extend(look.requests.iter().cloned());
    }

    fn while_validating(&mut self, look: &Look) -> Action {
        let situation = self.situation;
        let is_late = look.time >= situation.deadline();
        if look.sight == Sight::NoAnswer {
            // No signal yet: one would end a program that is not ready for it.
            return if is_late { Action::Hung } else { Action::Wait };
        }
        if look.has_step && self.cycles_ended >= situation.cycles_to_discard() {
            return Action::Done { is_fetching: self.last_signal.is_some() && !situation.is_last_step };
        }
        if self.cycles_ended >= situation.cycles_to_give_up() || self.has_nothing_to_fetch(look) {
            self.state = State::Settling;
            return self.while_settling(look);
        }
        let has_begun = !self.asked_for.is_empty();
        if is_late {
            return if has_begun { Action::Hung } else { Action::Done { is_fetching: false } };
        }
        if situation.trigger == Trigger::Signal && has_begun && self.silence(look) >= situation.gap() {
            self.last_signal = Some(look.time);
            return Action::Signal;
        }
        Action::Wait
    }

    fn while_settling(&self, look: &Look) -> Action {
        let situation = self.situation;
        let is_silent = self.silence(look) >= situation.gap().min(SETTLING_TIME);
        if situation.is_last_step || is_silent || look.time >= situation.deadline() {
            Action::Done { is_fetching: false }
        } else {
            Action::Wait
        }
    }

    /// A broken TAL may give the daemon nothing to ask for. It then serves an empty table, and stays silent.
    fn has_nothing_to_fetch(&mut self, look: &Look) -> bool {
        let situation = self.situation;
        let is_idle = look.sight == Sight::Table && self.asked_for.is_empty();
        if !(situation.may_lose_canary && situation.is_first_step && is_idle) {
            return false;
        }
        let since = *self.first_table.get_or_insert(look.time);
        look.time > since + Duration::from_secs(1) + 10 * situation.usual_time
    }

    fn silence(&self, look: &Look) -> Duration {
        look.time - self.last_request.max(self.last_signal.unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::Action::{Hung, Signal};
    use super::*;

    const DONE: Action = Action::Done { is_fetching: false };
    const NEVER: u64 = u64::MAX;

    const BY_SIGNAL: Situation = Situation {
        trigger: Trigger::Signal,
        time_limit: Duration::from_secs(60),
        usual_time: Duration::from_millis(400),
        is_first_step: false,
        is_last_step: true,
        may_lose_canary: false,
        serves_file: false,
        was_fetching: false,
    };
    const EACH_MINUTE: Situation = Situation { trigger: Trigger::Interval(Duration::from_secs(60)), ..BY_SIGNAL };

    /// Looks once a second, and returns each action other than waiting with its second.
    fn actions(situation: Situation, sight: Sight, fetches_at: &[u64], has_step_from: u64) -> Vec<(u64, Action)> {
        let mut waiting = Waiting::new(situation);
        let mut actions = Vec::new();
        for second in 0..1000 {
            let requests = if fetches_at.contains(&second) { vec!["ta.cer".into()] } else { Vec::new() };
            let look = Look { time: Duration::from_secs(second), requests, sight, has_step: second >= has_step_from };
            match waiting.next(&look) {
                Action::Wait => {}
                Signal => actions.push((second, Signal)),
                last => return actions.into_iter().chain([(second, last)]).collect(),
            }
        }
        panic!("the wait never ended");
    }

    #[test]
    fn the_steps_payloads_end_the_wait() {
        assert_eq!(actions(BY_SIGNAL, Sight::Table, &[0], 2), [(2, DONE)]);
        assert_eq!(actions(EACH_MINUTE, Sight::Table, &[59], 60), [(60, DONE)]);
    }

    #[test]
    fn a_daemon_that_never_answers_has_hung_and_gets_no_signal() {
        assert_eq!(actions(BY_SIGNAL, Sight::NoAnswer, &[0], NEVER), [(60, Hung)]);
    }

    #[test]
    fn a_cycle_that_never_ends_is_a_hang() {
        assert_eq!(actions(EACH_MINUTE, Sight::Table, &[59], NEVER), [(180, Hung)]);
        assert_eq!(actions(BY_SIGNAL, Sight::Table, &[0], NEVER).last(), Some(&(60, Hung)));
    }

    #[test]
    fn a_daemon_that_fetches_nothing_has_not_hung() {
        assert_eq!(actions(BY_SIGNAL, Sight::Table, &[], NEVER), [(60, DONE)]);
    }

    #[test]
    fn the_next_cycle_shows_that_the_payloads_will_not_come_and_a_retry_does_not() {
        assert_eq!(actions(EACH_MINUTE, Sight::Table, &[59, 63, 123], NEVER), [(123, DONE)]);
    }

    #[test]
    fn a_signalled_daemon_gets_two_more_cycles_unless_its_trust_anchor_is_under_test() {
        assert_eq!(actions(BY_SIGNAL, Sight::Table, &[0, 11, 22], NEVER), [(10, Signal), (21, Signal), (22, DONE)]);
        let anchor_tested = Situation { may_lose_canary: true, ..BY_SIGNAL };
        assert_eq!(actions(anchor_tested, Sight::NoData, &[0, 2], NEVER), [(1, Signal), (2, DONE)]);
    }

    #[test]
    fn the_next_step_waits_until_the_daemon_has_stopped_fetching() {
        let not_last = Situation { is_last_step: false, ..EACH_MINUTE };
        assert_eq!(actions(not_last, Sight::Table, &[59, 119, 123], NEVER), [(133, DONE)]);
    }

    #[test]
    fn payloads_that_come_after_a_further_signal_leave_the_daemon_fetching() {
        let not_last = Situation { is_last_step: false, ..BY_SIGNAL };
        assert_eq!(actions(not_last, Sight::Table, &[0], 12), [(10, Signal), (12, Action::Done { is_fetching: true })]);
    }

    #[test]
    fn payloads_of_a_cycle_that_may_have_seen_two_steps_do_not_count() {
        let mixed = Situation { was_fetching: true, ..EACH_MINUTE };
        assert_eq!(actions(mixed, Sight::Table, &[0, 60, 120], 1), [(120, DONE)]);
    }

    #[test]
    fn a_tal_with_nothing_to_fetch_is_not_waited_for() {
        let broken_tal = Situation { may_lose_canary: true, is_first_step: true, ..EACH_MINUTE };
        assert_eq!(actions(broken_tal, Sight::Table, &[], NEVER), [(6, DONE)]);
    }

    #[test]
    fn a_second_program_gets_only_the_time_to_read_its_file() {
        assert_eq!(actions(Situation { serves_file: true, ..BY_SIGNAL }, Sight::Table, &[], NEVER), [(10, DONE)]);
    }
}
