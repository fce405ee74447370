//! A program that keeps running from step to step, and gives its payloads over RTR. It is the validator itself, or a
//! second program that serves the output of one that is started for each step.

use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;
use std::process::Command;
use std::time::{Duration, SystemTime};

use anyhow::{Result, bail};
use spec::scenario::Scenario;
use spec::{Fact, Payloads};

use super::cycles::Cycles;
use super::interface::{Disturbance, Driver, Ending, Report, Step};
use super::one_shot::OneShot;
use super::sandbox::{Sandbox, transcript};
use crate::cases::Entry;
use crate::rtr::{Exchanged, Routers, Sight, Watch};
use crate::system::process::{self, LOG_LIMIT, Running};
use crate::system::threads::side_by_side;
use crate::system::timer::Timer;
use crate::system::{interrupt, log};
use crate::validator::adapter::{self, Values};

/// RFC 8210 section 5.1 lets a Session ID be the time in seconds.
const PAUSE_OF_RESTART: Duration = Duration::from_millis(1100);
/// For a second program to read a file that is complete, beyond its interval.
const LONGEST_READING: Duration = Duration::from_secs(10);

pub struct Daemon<'a> {
    validator: OneShot<'a>,
    table: &'a adapter::Daemon,
    address: SocketAddr,
    process: Option<Running>,
    watch: Watch,
    /// It has begun a cycle by itself since the last step's payloads came out. That may see files of two steps.
    was_fetching: bool,
    scenarios: Vec<(&'a Scenario, Routers)>,
}

/// How the wait for a step's payloads has ended.
enum Waited {
    Answered { sight: Sight, is_fetching: bool },
    Ended(process::Ending),
}

impl<'a> Daemon<'a> {
    pub fn new(validator: OneShot<'a>, table: &'a adapter::Daemon, entries: &[Entry<'a>]) -> Self {
        let Sandbox { port, external, .. } = &validator.sandbox;
        let address = port.as_ref().expect("the sandbox of a daemon has a port").address;
        let scenarios = entries.iter().filter_map(|entry| Some((entry.scenario()?, Routers::new(address)))).collect();
        let watch = Watch::new(address, external.rtr_version);
        Self { watch, was_fetching: false, validator, table, address, process: None, scenarios }
    }

    fn command(&self) -> Result<Command> {
        let sandbox = &self.validator.sandbox;
        sandbox.command_of_server().unwrap_or_else(|| sandbox.command(&Values::new()))
    }

    /// Starts the program, or else tells it of the step.
    fn bring_about(&mut self, step: usize) -> Result<Running> {
        let restarts =
            self.scenarios.iter().any(|(scenario, _)| scenario.steps.get(step).is_some_and(|own| own.restarts));
        if self.process.take_if(|_| restarts).is_some() {
            interrupt::sleep(PAUSE_OF_RESTART)?;
        }
        let Some(mut process) = self.process.take() else {
            self.watch = Watch::new(self.address, self.watch.version);
            return self.validator.sandbox.start(self.command()?, LOG_LIMIT);
        };
        self.signal(&mut process).map(|()| process)
    }

    fn signal(&self, process: &mut Running) -> Result<()> {
        self.table.signal.map_or(Ok(()), |signal| process.signal(signal.0))
    }

    /// `of_file` are the payloads that a second program is to serve.
    fn wait(
        &mut self,
        process: &mut Running,
        step: &Step<'_>,
        of_file: Option<&[Fact]>,
        timer: &mut Timer,
    ) -> Result<Waited> {
        let (interval, needs_signal) = (self.table.interval(), self.table.signal.is_some());
        let pace = self.validator.sandbox.external.pace.unwrap_or_default();
        let gap = match (needs_signal, step.may_lose_canary) {
            (false, _) => interval / 2,
            (true, true) => Duration::from_millis(200) + 2 * pace,
            (true, false) => step.limit / 6,
        };
        let limit =
            if of_file.is_some() { step.limit.min(LONGEST_READING) + interval } else { step.limit + 2 * interval };
        let (mut cycles, mut first_table) = (Cycles::new(gap, needs_signal), None);
        // The third cycle begins when the first that has seen only this step has ended.
        let is_mixed = !needs_signal && of_file.is_none() && step.index > 0 && self.has_fetched_again();
        let (least_ended, limit) = if is_mixed { (2, limit + 2 * interval) } else { (0, limit) };
        // On a busy machine, a module that is fetched twice in one cycle looks like two cycles.
        let most_ended = least_ended + u32::from(needs_signal && !step.may_lose_canary);
        loop {
            let now = timer.look()?;
            cycles.add(self.validator.sandbox.new_requests(), now);
            let sight = self.watch.look(step.limit, timer)?;
            if let Some(ending) = process.ending()? {
                return Ok(Waited::Ended(ending));
            }
            let has_step =
                sight != Sight::NoAnswer && self.has_step(step, of_file, sight) && cycles.ended >= least_ended;
            // A TAL may give it nothing to ask for.
            let is_idle = step.may_lose_canary
                && step.index == 0
                && sight == Sight::Table
                && !cycles.has_begun()
                && now > *first_table.get_or_insert(now) + Duration::from_secs(1) + 10 * pace;
            if has_step || is_idle || sight != Sight::NoAnswer && cycles.ended > most_ended {
                // Otherwise the cycle that has just begun would be taken for that of the next step.
                while !has_step
                    && !step.is_last
                    && !cycles.is_silent_for(gap.min(LONGEST_READING), timer.look()?)
                    && timer.time < limit
                {
                    interrupt::sleep(Duration::from_millis(20))?;
                    cycles.add(self.validator.sandbox.new_requests(), timer.time);
                }
                self.validator.sandbox.new_requests();
                self.was_fetching = false;
                return Ok(Waited::Answered { sight, is_fetching: has_step && cycles.was_urged && !step.is_last });
            } else if now >= limit && (sight == Sight::NoAnswer || cycles.has_begun()) {
                return Ok(Waited::Ended(process::Ending::TimedOut));
            } else if now >= limit {
                return Ok(Waited::Answered { sight, is_fetching: false });
            }
            // A signal ends a program that is not yet ready for it.
            if sight != Sight::NoAnswer && cycles.urges(now) {
                self.signal(process)?;
            }
            interrupt::sleep((now / 10).clamp(Duration::from_millis(3), Duration::from_millis(250)))?;
        }
    }

    fn has_fetched_again(&mut self) -> bool {
        self.was_fetching |= !self.validator.sandbox.new_requests().is_empty();
        self.was_fetching
    }

    fn has_step(&self, step: &Step<'_>, of_file: Option<&[Fact]>, sight: Sight) -> bool {
        let served: BTreeSet<Fact> = self.watch.table().origins().collect();
        let is_origin = |fact: &&Fact| matches!(fact, Fact::Origin(_));
        match of_file.map(|facts| BTreeSet::from_iter(facts.iter().filter(is_origin).cloned())) {
            Some(written) if written == served => true,
            _ if step.canary.is_empty() => sight == Sight::Table && !served.is_empty(),
            _ => served.is_superset(&step.canary),
        }
    }

    /// The scenarios go side by side, as routers do.
    fn exchange(&mut self, step: usize) -> Result<BTreeMap<String, Exchanged>> {
        let (table, version) = (self.watch.table(), self.watch.version.unwrap_or_default());
        let due = self.scenarios.iter_mut().filter_map(|(scenario, routers)| {
            let exchanges = &scenario.steps.get(step)?.exchanges;
            (!exchanges.is_empty()).then_some((&scenario.id, exchanges, routers))
        });
        let carry_out = |(id, exchanges, routers): (&String, &Vec<_>, &mut Routers)| {
            Ok((id.clone(), routers.carry_out(exchanges, table, version)?))
        };
        side_by_side(due, usize::MAX, carry_out).into_iter().collect()
    }

    /// Puts the payloads and the exchanges into the report. Returns the ending of a daemon that has not lived through them.
    fn ask(
        &mut self,
        process: &mut Running,
        step: &Step<'_>,
        timer: &mut Timer,
        report: &mut Report,
    ) -> Result<Option<process::Ending>> {
        report.breaches = self.watch.follow(step.limit, timer)?;
        report.reading.facts = self.watch.table().facts();
        // Under the keys of `validate`, for the variants that look at the output.
        if self.validator.sandbox.external.pace.is_none() {
            report.reading.excerpt +=
                &serde_json::to_string(&Payloads::from_iter(report.reading.facts.iter().cloned()))?;
        }
        report.exchanged = self.exchange(step.index)?;
        let mut afterwards = Timer::start();
        // One that is dying drops its connections before it has ended.
        while !report.exchanged.is_empty()
            && process.ending()?.is_none()
            && self.watch.look(step.limit, &mut afterwards)? == Sight::NoAnswer
        {
            if afterwards.look()? > step.limit {
                return Ok(Some(process::Ending::TimedOut));
            }
            interrupt::sleep(Duration::from_millis(20))?;
        }
        process.ending()
    }
}

impl Driver for Daemon<'_> {
    fn validate(&mut self, step: &Step<'_>) -> Result<Report> {
        let (start, has_server) = (SystemTime::now(), self.validator.sandbox.external.rtr_server.is_some());
        let mut report = if has_server { self.validator.validate(step)? } else { Report::default() };
        if report.ending != Ending::Finished {
            return Ok(report);
        }
        let of_file = has_server.then(|| std::mem::take(&mut report.reading.facts));
        // What no payload can be does not reach a router.
        report.reading.unreadable.clear();
        let (was_running, mut process) = (self.process.is_some(), self.bring_about(step.index)?);
        let mut timer = Timer::start();
        let (ending, is_fetching) = match self.wait(&mut process, step, of_file.as_deref(), &mut timer)? {
            Waited::Answered { sight: Sight::Table, is_fetching } => {
                (self.ask(&mut process, step, &mut timer, &mut report)?, is_fetching)
            }
            Waited::Answered { is_fetching, .. } => (None, is_fetching),
            Waited::Ended(ending) => (Some(ending), false),
        };
        let finished = match ending {
            Some(ending) => process.end(ending, &timer),
            None => self.process.insert(process).so_far(&timer),
        };
        self.has_fetched_again();
        let sandbox = &self.validator.sandbox;
        let mut own = sandbox.report(&finished, true)?;
        if ending.is_some() && own.log.iter().any(|line| line.text.to_lowercase().contains("address already in use")) {
            bail!("the port {} was taken\n{}\nrun it again", self.address.port(), log::quoted(&own.last_words()));
        }
        report.ending = match (own.ending, finished.ending) {
            (_, process::Ending::Exited(status)) if !was_running && sandbox.fetch_failure.contains(&status) => {
                Ending::RefusedAll
            }
            // Whatever its reason, routers have lost their cache.
            (Ending::GaveUp(how), _) if was_running => Ending::Crashed(how),
            (ending, _) => ending,
        };
        let was_stopped =
            report.exchanged.values().any(|done| done.were_we_stopped).then_some(Disturbance::WeWereStopped);
        let disturbances =
            [report.disturbance.take(), own.disturbance, was_stopped, is_fetching.then_some(Disturbance::Chance)];
        report.disturbance = disturbances.into_iter().max().flatten();
        report.log.append(&mut own.log);
        report.sanitizer.append(&mut own.sanitizer);
        (report.rtr_version, report.usage.time) = (self.watch.version, report.usage.time + timer.time);
        let own = transcript(&self.command()?, finished, Vec::new());
        report.transcript = Some(report.transcript.take().map_or(own.clone(), |first| first.followed_by(own)));
        Ok(if has_server { report } else { sandbox.with_requests(report, start) })
    }
}
