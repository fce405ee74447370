//! A program that keeps running from step to step, and gives its payloads over RTR. It is the validator itself, or a
//! second program that serves the output of a validator that is started for each step.

use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;
use std::process::Command;
use std::time::{Duration, SystemTime};

use anyhow::{Result, bail};
use spec::scenario::Scenario;
use spec::{Fact, Payloads};

use super::ending::{Ending, Termination};
use super::interface::{Disturbance, Driver, Report, Step};
use super::one_shot::OneShot;
use super::sandbox::{Sandbox, transcript};
use super::waiting::{Action, Look, Situation, Trigger, Waiting};
use crate::cases::Entry;
use crate::rtr::{Exchanged, Routers, Sight, Watch};
use crate::system::process::{self, Finished, Running};
use crate::system::threads::side_by_side;
use crate::system::timer::Timer;
use crate::system::{caps, interrupt, log, port};
use crate::validator::Stage;
use crate::validator::adapter::{self, SignalName, Values};

/// RFC 8210 section 5.1 lets a Session ID be the time in seconds, so a restart must not fall in the same second.
const PAUSE_OF_RESTART: Duration = Duration::from_millis(1100);

/// The least time that a daemon gets to end after SIGTERM.
const TIME_TO_END: Duration = Duration::from_secs(2);

pub struct Daemon<'a> {
    validator: OneShot<'a>,
    table: &'a adapter::Daemon,
    address: SocketAddr,
    process: Option<Running>,
    watch: Watch,
    /// The daemon has begun a cycle by itself since the last step's payloads came out.
    was_fetching: bool,
    /// Each scenario has routers of its own, which last from step to step.
    scenarios: Vec<(&'a Scenario, Routers)>,
}

/// How the wait for a step's payloads has ended.
enum Waited {
    Answered { sight: Sight, is_fetching: bool },
    Ended(process::Ending),
}

impl Driver for Daemon<'_> {
    fn validate(&mut self, step: &Step<'_>) -> Result<Report> {
        let start = SystemTime::now();
        let mut report = Report::default();
        let mut written: Option<BTreeSet<Fact>> = None;
        self.end_for_restart(step.index)?;
        if self.is_second_program() {
            report = self.validator.validate(step)?;
            if report.ending != Ending::Finished {
                return Ok(report);
            }
            // From here on, only what reaches a router counts.
            written = Some(report.reading.facts.drain(..).collect());
            report.reading.unreadable.clear();
        } else if step.damages_cache {
            report.was_cache_damaged = self.sandbox().damage_cache()?;
        }

        let was_running = self.process.is_some();
        let mut process = self.start_or_signal()?;
        let mut timer = Timer::start();
        let mut ending: Option<process::Ending> = None;
        match self.wait(&mut process, step, written.as_ref(), &mut timer)? {
            Waited::Ended(how) => {
                self.require_signal_handled(how)?;
                ending = Some(how);
            }
            Waited::Answered { sight, is_fetching } => {
                if is_fetching {
                    report.add_disturbance(Disturbance::Chance);
                }
                if sight == Sight::Table {
                    self.read_table(step, &mut timer, &mut report)?;
                }
                if sight != Sight::NoAnswer {
                    self.ask_as_routers(step, &mut report)?;
                    ending = self.ending_after_exchanges(&mut process, step, &report)?;
                }
                if let Some(written) = &written {
                    report.rtr.changed_by_server = self.changed_by_server(written);
                }
            }
        }

        let finished = match ending {
            Some(ending) => process.end(ending, &timer),
            // LeakSanitizer reports only at an orderly exit.
            None if step.is_last => process.stop(TIME_TO_END + 10 * self.sandbox().external.usual_time(), &timer)?,
            None => self.process.insert(process).so_far(&timer),
        };
        self.note_new_requests();
        self.add_process(&mut report, finished, was_running, step)?;
        if !self.is_second_program() {
            report.fetching = self.sandbox().fetching_since(start);
        }
        Ok(report)
    }
}

impl<'a> Daemon<'a> {
    pub fn new(validator: OneShot<'a>, table: &'a adapter::Daemon, entries: &[Entry<'a>]) -> Self {
        let address = validator.sandbox.port.as_ref().expect("the sandbox of a daemon has a port").address;
        let watch = Watch::new(address, validator.sandbox.external.rtr_version());
        let scenarios = entries.iter().filter_map(|entry| entry.scenario());
        let scenarios = scenarios.map(|scenario| (scenario, Routers::new(address))).collect();
        Self { validator, table, address, process: None, watch, was_fetching: false, scenarios }
    }

    fn sandbox(&self) -> &Sandbox<'a> {
        &self.validator.sandbox
    }

    fn is_second_program(&self) -> bool {
        self.sandbox().external.rtr_server.is_some()
    }

    fn command(&self) -> Result<Command> {
        self.sandbox().command_of_server().unwrap_or_else(|| self.sandbox().command(&Values::new()))
    }

    fn end_for_restart(&mut self, step: usize) -> Result<()> {
        let mut steps = self.scenarios.iter().filter_map(|(scenario, _)| scenario.steps.get(step));
        if self.process.is_some() && steps.any(|step| step.restarts) {
            self.process = None;
            interrupt::sleep(PAUSE_OF_RESTART)?;
        }
        Ok(())
    }

    fn start_or_signal(&mut self) -> Result<Running> {
        match self.process.take() {
            Some(mut process) => {
                self.signal(&mut process)?;
                Ok(process)
            }
            None => {
                self.watch = Watch::new(self.address, self.watch.version);
                self.sandbox().start(self.command()?, caps::KEPT_LOG)
            }
        }
    }

    fn signal(&self, process: &mut Running) -> Result<()> {
        match self.table.signal {
            Some(signal) => process.signal(signal.0),
            None => Ok(()),
        }
    }

    /// A program that our own signal ends has not crashed: its adapter is wrong, or it is a wrapper around the daemon.
    fn require_signal_handled(&self, ending: process::Ending) -> Result<()> {
        let Some(SignalName(signal)) = self.table.signal else { return Ok(()) };
        if Ending::of_process(ending).termination().and_then(Termination::signal) == Some(signal) {
            let external = self.sandbox().external;
            bail!(
                "{} was killed by {signal}, the signal that its adapter uses to start a validation run\n\
                 if it is a wrapper script, start the daemon with `exec`; otherwise correct `signal` under [daemon]",
                external.rtr_server.as_ref().unwrap_or(&external.program).display()
            );
        }
        Ok(())
    }

    /// `written` are the payloads that a second program is to serve.
    fn wait(
        &mut self,
        process: &mut Running,
        step: &Step<'_>,
        written: Option<&BTreeSet<Fact>>,
        timer: &mut Timer,
    ) -> Result<Waited> {
        let mut waiting = Waiting::new(self.situation(step));
        loop {
            let time = timer.look()?;
            let requests = self.sandbox().new_requests();
            let sight = self.watch.look(step.time_limit, timer)?;
            if let Some(ending) = process.ending()? {
                return Ok(Waited::Ended(ending));
            }
            let has_step = self.serves_step(step, written, sight);
            match waiting.next(&Look { time, requests, sight, has_step }) {
                Action::Wait => {}
                Action::Signal => self.signal(process)?,
                Action::Hung => return Ok(Waited::Ended(process::Ending::TimedOut)),
                Action::Done { is_fetching } => {
                    // What it has asked for until now belongs to this step.
                    self.sandbox().new_requests();
                    self.was_fetching = false;
                    return Ok(Waited::Answered { sight, is_fetching });
                }
            }
            interrupt::sleep((time / 10).clamp(Duration::from_millis(3), Duration::from_millis(250)))?;
        }
    }

    fn situation(&mut self, step: &Step<'_>) -> Situation {
        let trigger = match self.table.signal {
            Some(_) => Trigger::Signal,
            None => Trigger::Interval(self.table.interval()),
        };
        if trigger != Trigger::Signal && step.index > 0 {
            self.note_new_requests();
        }
        Situation {
            trigger,
            time_limit: step.time_limit,
            usual_time: self.sandbox().external.usual_time(),
            is_first_step: step.index == 0,
            is_last_step: step.is_last,
            may_lose_canary: step.may_lose_canary,
            serves_file: self.is_second_program(),
            was_fetching: self.was_fetching,
        }
    }

    fn note_new_requests(&mut self) {
        if !self.sandbox().new_requests().is_empty() {
            self.was_fetching = true;
        }
    }

    fn serves_step(&self, step: &Step<'_>, written: Option<&BTreeSet<Fact>>, sight: Sight) -> bool {
        if written.is_some_and(|written| self.changed_by_server(written).is_empty()) {
            return true;
        }
        let served: BTreeSet<Fact> = self.watch.table().origins().collect();
        if step.canary.is_empty() {
            sight == Sight::Table && !served.is_empty()
        } else {
            served.is_superset(&step.canary)
        }
    }

    /// The VRPs, and the router keys if both sides have them, that a second program adds or leaves out.
    fn changed_by_server(&self, written: &BTreeSet<Fact>) -> Vec<Fact> {
        let output = &self.sandbox().external.adapter.output;
        let has_keys = self.watch.version > Some(0) && output.as_ref().is_some_and(|output| output.has_router_keys());
        let is_compared = |fact: &&Fact| match fact {
            Fact::Origin(_) => true,
            Fact::RouterKey(_) => has_keys,
            Fact::Provider { .. } | Fact::NoProviders { .. } | Fact::Member { .. } | Fact::NoMembers { .. } => false,
        };
        let served = BTreeSet::from_iter(self.watch.table().facts());
        written.symmetric_difference(&served).filter(is_compared).cloned().collect()
    }

    /// Puts the daemon's payloads into the report.
    fn read_table(&mut self, step: &Step<'_>, timer: &mut Timer, report: &mut Report) -> Result<()> {
        report.rtr.breaches = self.watch.follow(step.time_limit, timer)?;
        report.reading.facts = self.watch.table().facts();
        if let Stage::InTrial = self.sandbox().external.stage {
            // The adapter's `if_output` patterns are matched against this.
            let payloads: Payloads = report.reading.facts.iter().cloned().collect();
            report.reading.excerpt += &serde_json::to_string(&payloads)?;
        }
        Ok(())
    }

    /// Puts the daemon's answers to each scenario's routers into the report.
    fn ask_as_routers(&mut self, step: &Step<'_>, report: &mut Report) -> Result<()> {
        report.rtr.exchanged = self.exchange(step.index)?;
        if report.rtr.exchanged.values().any(|exchanged| exchanged.were_we_stopped) {
            report.add_disturbance(Disturbance::SuiteWasSuspended);
        }
        Ok(())
    }

    /// The scenarios talk to the daemon side by side, as routers do.
    fn exchange(&mut self, step: usize) -> Result<BTreeMap<String, Exchanged>> {
        let table = self.watch.table();
        let version = self.watch.version.unwrap_or_default();
        let with_exchanges = self
            .scenarios
            .iter_mut()
            .filter(|(scenario, _)| scenario.steps.get(step).is_some_and(|step| !step.exchanges.is_empty()));
        let carry_out = |(scenario, routers): &mut (&Scenario, Routers)| {
            let exchanged = routers.carry_out(&scenario.steps[step].exchanges, table, version)?;
            Ok((scenario.id.clone(), exchanged))
        };
        side_by_side(with_exchanges, usize::MAX, carry_out).into_iter().collect()
    }

    /// How the daemon has ended, if it has not survived the exchanges. One that is dying drops its connections first,
    /// so this waits until it answers again or has ended.
    fn ending_after_exchanges(
        &mut self,
        process: &mut Running,
        step: &Step<'_>,
        report: &Report,
    ) -> Result<Option<process::Ending>> {
        if report.rtr.exchanged.is_empty() {
            return process.ending();
        }
        let mut timer = Timer::start();
        while process.ending()?.is_none() && self.watch.look(step.time_limit, &mut timer)? == Sight::NoAnswer {
            if timer.look()? > step.time_limit {
                return Ok(Some(process::Ending::TimedOut));
            }
            interrupt::sleep(Duration::from_millis(20))?;
        }
        process.ending()
    }

    /// Adds the daemon's ending, log and time to the report.
    fn add_process(&self, report: &mut Report, finished: Finished, was_running: bool, step: &Step<'_>) -> Result<()> {
        let mut own = self.sandbox().report(&finished, true)?;
        let has_exited = matches!(finished.ending, process::Ending::Exited(_));
        if has_exited && !was_running && !port::is_free(self.address) {
            bail!(
                "another process was already using port {}\n{}\nrun it again",
                self.address.port(),
                log::quoted(&own.last_words())
            );
        }
        let is_fetch_failure = matches!(finished.ending, process::Ending::Exited(status) if self.sandbox().fetch_failure.contains(&status));
        report.ending = match own.ending {
            _ if is_fetch_failure && !was_running && own.trace.is_none() => Ending::RefusedRepository,
            // Whatever the daemon's reason was, its routers have lost their cache.
            Ending::GaveUp(termination) if was_running && !step.may_refuse => Ending::Broke(termination),
            ending => ending,
        };
        if let Some(disturbance) = own.disturbance {
            report.add_disturbance(disturbance);
        }
        report.trace = own.trace;
        report.rtr.has_server_failed = self.is_second_program() && report.ending != Ending::Finished;
        report.log.append(&mut own.log);
        report.sanitizer.append(&mut own.sanitizer);
        report.rtr.version = self.watch.version;
        report.usage.time += finished.usage.time;
        let of_daemon = transcript(&self.command()?, finished, Vec::new());
        report.transcript = Some(match report.transcript.take() {
            Some(of_validator) => of_validator.followed_by(of_daemon),
            None => of_daemon,
        });
        Ok(())
    }
}
