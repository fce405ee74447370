//! The one loop over steps: it publishes each step, and has the validator fetch and validate it.

use std::sync::Mutex;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use spec::scenario::Stress;

use super::batch::{Batch, Conditions};
use super::canary::Canary;
use super::expiry::Expiry;
use super::observation::{Attempt, Failure, Observation};
use super::recorder::Recorder;
use crate::cases::{Corpus, Entry, Event};
use crate::driver::{self, Disturbance, Driver, Ending, Report, Step, Termination};
use crate::publish::{Publication, Transport, Transports};
use crate::system::mutex::lock;
use crate::system::semaphore::Semaphore;
use crate::system::ulimits::{self, MORE_PROCESSES};
use crate::system::{caps, interrupt};
use crate::validator::Validator;

/// An attempt that was disturbed is made again. What disturbs this many retries too is no chance.
const MOST_RETRIES: u32 = 2;

/// A small run spends most of its time waiting for rsync, so this many can overlap, whatever the number of cores.
const RUNS_AT_ONCE: usize = 8;
/// A daemon's step also waits for what the routers hear.
const DAEMONS_AT_ONCE: usize = 24;
/// A daemon that cannot be signalled spends nearly all its time waiting for its next cycle.
const WAITING_DAEMONS_AT_ONCE: usize = 128;

/// Of all validators together, only one at a time may fill the caps on memory and disk.
static HEAVY_STRESS: Semaphore = Semaphore::new(1);

/// Makes the attempts of one validator on one corpus.
pub struct Runner<'a> {
    pub validator: &'a Validator,
    pub corpus: &'a Corpus<'a>,
    pub conditions: Conditions<'a>,
    pub runs_at_once: usize,
    /// Cases have permits of their own where runs may overlap, so that they do not queue behind the many scenarios.
    running_cases: Option<Semaphore>,
    running: Semaphore,
    time_spent: Mutex<Duration>,
    sure_bugs: Mutex<Vec<Incident<'a>>>,
}

/// A failure, and what was published when it came.
#[derive(Clone)]
pub struct Incident<'a> {
    pub failure: Failure,
    /// The entries of the attempt or, if it had only the canary, those of its batch.
    pub entries: Vec<Entry<'a>>,
    /// The attempt had only the canary.
    pub without_case: bool,
}

impl<'a> Incident<'a> {
    pub fn of(attempt: &Attempt<'a>, batch: &Batch<'a>) -> Option<Self> {
        let failure = attempt.failure.clone()?;
        let without_case = attempt.observations.is_empty();
        Some(Self {
            failure,
            entries: if without_case { batch.entries.clone() } else { attempt.entries() },
            without_case,
        })
    }
}

impl<'a> Runner<'a> {
    pub fn new(validator: &'a Validator, corpus: &'a Corpus<'a>, conditions: Conditions<'a>) -> Self {
        let may_overlap = validator.may_run_beside_itself();
        let runs_at_once = match validator.daemon() {
            _ if !may_overlap => 1,
            None => RUNS_AT_ONCE.max(rayon::current_num_threads()),
            Some(daemon) if daemon.signal.is_some() => DAEMONS_AT_ONCE,
            Some(_) => WAITING_DAEMONS_AT_ONCE,
        };
        Self {
            validator,
            corpus,
            conditions,
            runs_at_once,
            running_cases: may_overlap.then(|| Semaphore::new(runs_at_once)),
            running: Semaphore::new(runs_at_once),
            time_spent: Mutex::default(),
            sure_bugs: Mutex::default(),
        }
    }

    /// The sum of the times of all runs.
    pub fn time_spent(&self) -> Duration {
        *lock(&self.time_spent)
    }

    /// Every failure so far that only the validator can cause, whatever its attempt was made for.
    pub fn take_sure_bugs(&self) -> Vec<Incident<'a>> {
        std::mem::take(&mut lock(&self.sure_bugs))
    }

    /// The time limit for one run on so many entries of a batch. It does not depend on which entries they are.
    pub fn time_limit(&self, batch: &Batch<'_>, count: usize) -> Duration {
        if batch.stress().is_some() {
            return caps::STRESS_TIME.max(self.conditions.timeout.unwrap_or_default());
        }
        self.conditions.timeout.unwrap_or(self.validator.time_limit() + caps::TIME_PER_CASE * count as u32)
    }

    pub fn transports(&self, batch: &Batch<'_>) -> Transports {
        // A validator that is handed files uses no transport, and the reference reads the folder of cases as it is.
        let fetches = match self.validator.adapter() {
            Some(adapter) => adapter.fetches(),
            None => batch.setting.is_some(),
        };
        batch.transports(if fetches { self.conditions.transport } else { Transport::Rsync })
    }

    /// Runs some entries of a batch under the full time limit. With no entries, it runs the batch's steps with only the
    /// canary.
    pub fn attempt(&self, batch: &Batch<'a>, entries: &[Entry<'a>]) -> Result<Attempt<'a>> {
        self.attempt_within(batch, entries, self.time_limit(batch, entries.len()))
    }

    /// The same, with this time limit for each run.
    pub fn attempt_within(&self, batch: &Batch<'a>, entries: &[Entry<'a>], limit: Duration) -> Result<Attempt<'a>> {
        let label = &self.validator.identity.label;
        let mut retry = 0;
        loop {
            let attempt = self.run_steps(batch, entries, limit, retry)?;
            if attempt.symptom().is_some_and(|symptom| symptom.is_sure_bug()) {
                lock(&self.sure_bugs).extend(Incident::of(&attempt, batch));
            }
            match &attempt.disturbance {
                None => return Ok(attempt),
                Some(_) if retry < MOST_RETRIES => retry += 1,
                // What it does every time is its behaviour.
                Some(Disturbance::Chance) => return Ok(attempt),
                Some(Disturbance::TooLate) => bail!(
                    "a scenario's short-lived files expired before {label} had finished, on every retry\n\
                     run it again on a machine that is less busy"
                ),
                Some(Disturbance::SuiteWasSuspended) => {
                    bail!(
                        "rpki-conformance was suspended while {label} ran, on every retry, so the results are \
                         unreliable\n\
                         run it again"
                    )
                }
                Some(Disturbance::NoProcess(line)) => {
                    bail!("{label} could not start a process or thread: {line}\n{MORE_PROCESSES}")
                }
            }
        }
    }

    fn run_steps(&self, batch: &Batch<'a>, part: &[Entry<'a>], limit: Duration, retry: u32) -> Result<Attempt<'a>> {
        let Self { validator, corpus, .. } = *self;
        let profile = self.conditions.profile;
        let entries = with_affected(batch, part);
        let longest = if part.is_empty() { &batch.entries } else { &entries };
        let steps = longest.iter().map(|entry| entry.steps()).max().unwrap_or(1);

        self.require_room(batch, &entries, limit)?;
        let _heavy = batch.stress().is_some_and(is_heavy).then(|| HEAVY_STRESS.take(1));
        let _between_steps = self.runs_between_steps().then(|| self.permits_for(batch).take(1));
        let _open_files = ulimits::reserve_open_files(self.open_files_for(batch, &entries))?;

        let expiry = Expiry::new(validator, &entries, retry);
        let (publication, canary) = self.publication(batch, &entries, steps, expiry.as_ref())?;
        let is_anchor_tested = batch.setting.is_some_and(|setting| setting.has_own_anchor) && !part.is_empty();
        let has_slurm = !publication.slurm.is_empty();
        let recorder = Recorder { validator, profile, batch, canary, is_anchor_tested, has_slurm };
        let mut driver = driver::start(validator, corpus, &publication, &entries, profile)?;
        let observations = entries.iter().map(|&entry| (entry, Observation::default())).collect();
        let mut attempt = Attempt { observations, ..Attempt::default() };
        for index in 0..steps {
            if index > 0 {
                interrupt::sleep(validator.pause())?;
            }
            if let Some(expiry) = &expiry {
                expiry.wait_before(index)?;
            }
            publication.publish(index).context("cannot publish a step of a scenario")?;
            let own_steps = Vec::from_iter(entries.iter().filter_map(|entry| entry.scenario()?.steps.get(index)));
            let own_time = own_steps.iter().find_map(|step| step.at.as_ref());
            let step = Step {
                index,
                is_last: index + 1 == steps,
                time_limit: limit,
                at: own_time.unwrap_or(&corpus.index.valid_at),
                canary: recorder.canary.due_at(index),
                may_lose_canary: is_anchor_tested || has_slurm,
                may_refuse: own_steps.iter().any(|step| step.may_refuse),
                damages_cache: own_steps.iter().any(|step| step.damages_cache),
            };
            let mut report = self.validate(driver.as_mut(), &step, batch, &entries)?;
            if index == 0 && report.ending == Ending::Finished && self.runs_twice_at_first(batch) {
                recorder.record_first_of_two(&mut attempt, report);
                interrupt::sleep(validator.pause())?;
                report = self.validate(driver.as_mut(), &step, batch, &entries)?;
            }
            self.require_no_fallback(&report, batch, &publication)?;
            let has_hung = report.ending == Ending::Broke(Termination::TimeLimit);
            let is_too_late = !has_hung && expiry.as_ref().is_some_and(|expiry| expiry.is_missed_by(index));
            if is_too_late {
                report.disturbance = report.disturbance.max(Some(Disturbance::TooLate));
            }
            recorder.record(&mut attempt, index, report);
            if is_too_late || attempt.symptom().is_some_and(|symptom| symptom.ends_attempt()) {
                break;
            }
        }
        attempt.observations.truncate(part.len());
        Ok(attempt)
    }

    fn validate(
        &self,
        driver: &mut dyn Driver,
        step: &Step<'_>,
        batch: &Batch<'_>,
        entries: &[Entry<'_>],
    ) -> Result<Report> {
        let permit = if self.runs_between_steps() { None } else { Some(self.permits_for(batch).take(1)) };
        interrupt::check()?;
        let mut report = driver.validate(step)?;
        drop(permit);
        *lock(&self.time_spent) += report.usage.time;
        if let Some(transcript) = &report.transcript.take() {
            let label = &self.validator.identity.label;
            let cases: Vec<&str> = entries.iter().map(|entry| entry.id()).collect();
            (self.conditions.listen)(Event::Ran { label, cases: &cases, step: step.index + 1, transcript });
        }
        Ok(report)
    }

    fn runs_twice_at_first(&self, batch: &Batch<'_>) -> bool {
        let has_own_servers = batch.setting.is_some_and(|setting| setting.fetch.needs_https());
        let is_slow_to_find_them = self.validator.adapter().is_some_and(|adapter| adapter.runs_twice_at_first);
        has_own_servers && is_slow_to_find_them && self.validator.daemon().is_none()
    }

    /// A daemon that cannot run beside itself must keep others out between its steps too.
    fn runs_between_steps(&self) -> bool {
        self.validator.daemon().is_some() && !self.validator.may_run_beside_itself()
    }

    fn permits_for(&self, batch: &Batch<'_>) -> &Semaphore {
        match (batch.setting, &self.running_cases) {
            (None, Some(of_cases)) => of_cases,
            (Some(_), _) | (None, None) => &self.running,
        }
    }

    fn require_room(&self, batch: &Batch<'_>, entries: &[Entry<'_>], limit: Duration) -> Result<()> {
        if self.validator.is_reference() {
            return Ok(());
        }
        let file_size = if batch.stress().is_some() { caps::DISK } else { caps::payload_output(entries.len()) as u64 };
        ulimits::require_room(limit.min(caps::RUN_TIME), file_size)
    }

    /// The most files and sockets that the suite has open for one attempt.
    fn open_files_for(&self, batch: &Batch<'_>, entries: &[Entry<'_>]) -> usize {
        const OF_PROCESS_AND_SERVERS: usize = 16;
        const OF_ONE_SCENARIOS_ROUTERS: usize = 4;
        const MOST_HTTPS_CONNECTIONS: usize = 64;
        let has_routers = |entry: &&Entry<'_>| {
            entry.scenario().is_some_and(|scenario| scenario.steps.iter().any(|step| !step.exchanges.is_empty()))
        };
        let of_routers = OF_ONE_SCENARIOS_ROUTERS * entries.iter().filter(has_routers).count();
        let has_own_servers = batch.setting.is_some_and(|setting| setting.fetch.needs_https());
        // Each connection has a socket, and the file that is being sent.
        let of_https = if has_own_servers { 2 * entries.len().min(MOST_HTTPS_CONNECTIONS) } else { 0 };
        OF_PROCESS_AND_SERVERS + of_routers + of_https
    }

    fn require_no_fallback(&self, report: &Report, batch: &Batch<'_>, publication: &Publication) -> Result<()> {
        // A scenario may be about just that.
        let is_rrdp_only = batch.setting.is_none() && !publication.transports.has(Transport::Rsync);
        if is_rrdp_only && report.fetching.has_used_rsync {
            bail!(
                "{} fell back to rsync, so this run would not test RRDP\n\
                 turn rsync off in the [rrdp] table of its adapter",
                self.validator.identity.label
            );
        }
        Ok(())
    }

    fn publication(
        &self,
        batch: &Batch<'_>,
        entries: &[Entry<'_>],
        steps: usize,
        expiry: Option<&Expiry>,
    ) -> Result<(Publication, Canary)> {
        let Self { validator, corpus, .. } = *self;
        let transports = self.transports(batch);
        let canary = Canary::new(corpus, steps);
        if let Some(setting) = batch.setting {
            let scenarios = Vec::from_iter(entries.iter().filter_map(|entry| entry.scenario()));
            let files = corpus.files_of(setting, &scenarios, steps, expiry.map(|expiry| expiry.time))?;
            return Ok((
                Publication::of_scenarios(corpus, setting, &scenarios, batch.stress(), files, steps, transports)?,
                canary,
            ));
        }
        let transport = if transports.has(Transport::Rrdp) { Transport::Rrdp } else { Transport::Rsync };
        if validator.takes_single_objects() {
            return Ok((Publication::in_place(corpus, transport)?, Canary::Absent));
        }
        if corpus.is_all_of_many(entries.len()) {
            return Ok((Publication::in_place(corpus, transport)?, Canary::AnyPayload));
        }
        // The trial's empty repository must be empty, and its other one shows whether the canary comes out. A daemon
        // shows by nothing else that it has ended a validation.
        let is_tried_now = validator.is_in_trial() && !entries.is_empty();
        let is_wanted = validator.shows_canary() || is_tried_now || validator.daemon().is_some();
        let has_canary = is_wanted && entries.iter().all(|&entry| canary.can_be_told_from(entry));
        let cases = Vec::from_iter(entries.iter().filter_map(|entry| entry.case()));
        let publication = Publication::of_cases(corpus, &cases, has_canary, transport)?;
        Ok((publication, if has_canary { canary } else { Canary::Absent }))
    }
}

/// The part, and after it the batch's affected entry, unless that is in the part.
fn with_affected<'a>(batch: &Batch<'a>, part: &[Entry<'a>]) -> Vec<Entry<'a>> {
    let affected = batch.affected.filter(|affected| part.iter().all(|entry| entry.id() != affected.id()));
    part.iter().copied().chain(affected).collect()
}

/// Whether the stress can fill memory or disk. The others only make a validator wait.
fn is_heavy(stress: Stress) -> bool {
    match stress {
        Stress::Wait | Stress::RsyncSilent | Stress::RsyncDrips => false,
        Stress::Flood | Stress::EndlessObject | Stress::RsyncFloods | Stress::Size | Stress::Unknown => true,
    }
}
