//! Publishes each step, and has the validator take it.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use spec::scenario::Strain;

use super::batch::{Batch, Conditions};
use super::canary::Canary;
use super::moment::Moment;
use super::record::{Played, Record, Trouble};
use super::recorder::Recorder;
use crate::cases::{Corpus, Entry, Event};
use crate::driver::{self, Disturbance, Ending, Step};
use crate::publish::{Publication, Transport, Transports};
use crate::system::interrupt;
use crate::system::process::MORE_PROCESSES;
use crate::system::threads::{Semaphore, lock};
use crate::validator::Validator;
use crate::validator::adapter::{Adapter, Limits};

/// What disturbs this many plays in a row is no chance.
const MOST_PLAYS: u32 = 3;
/// Most of a small run is spent waiting for rsync, so this many go on at once where they may, whatever the cores.
const RUNS_AT_ONCE: usize = 8;
/// A daemon's step also waits for what routers hear.
const DAEMONS_AT_ONCE: usize = 24;
/// A daemon that cannot be hurried spends nearly all its time waiting.
const WAITING_AT_ONCE: usize = 128;

/// Our cap on the time of a strained run. It is three times the limit that an adapter can give.
const LONGEST_STRAIN: Duration = Duration::from_secs(3 * Limits::SECONDS);

/// Of all validators together, one play at a time may fill our caps on memory and disk.
static LARGE_PLAY: Mutex<()> = Mutex::new(());

/// The plays of one validator on one corpus.
pub struct Plays<'a> {
    pub validator: &'a Validator,
    pub corpus: &'a Corpus<'a>,
    pub conditions: Conditions<'a>,
    pub runs_at_once: usize,
    /// A permit is held for a run, and not between the steps.
    running: Semaphore,
    time_spent: Mutex<Duration>,
}

impl<'a> Plays<'a> {
    pub fn new(validator: &'a Validator, corpus: &'a Corpus<'a>, conditions: Conditions<'a>) -> Self {
        let most = match validator.daemon() {
            None => RUNS_AT_ONCE.max(rayon::current_num_threads()),
            Some(daemon) if daemon.interval().is_zero() => DAEMONS_AT_ONCE,
            Some(_) => WAITING_AT_ONCE,
        };
        let runs_at_once = if validator.may_run_beside_itself() { most } else { 1 };
        let (running, time_spent) = (Semaphore::new(runs_at_once), Mutex::default());
        Self { validator, corpus, conditions, runs_at_once, running, time_spent }
    }

    /// Whether further plays at the same time cost next to nothing.
    pub fn mostly_waits(&self) -> bool {
        self.runs_at_once == WAITING_AT_ONCE && self.validator.daemon().is_some()
    }

    /// The sum of all runs.
    pub fn time_spent(&self) -> Duration {
        *lock(&self.time_spent)
    }

    /// For one run on so many entries of a batch.
    pub fn limit(&self, batch: &Batch<'_>, count: usize) -> Duration {
        if batch.strain().is_some() {
            return self.conditions.timeout.unwrap_or_default().max(LONGEST_STRAIN);
        }
        // In a scenario a validator may wait before it tries a server again, unless it is known to stall there.
        let is_brief = batch.setting.is_none() || batch.entries.iter().all(|entry| self.validator.suspects(entry.id()));
        let pace = self.validator.pace().filter(|_| count == 1 && is_brief);
        let of_one_case = pace.map_or(Duration::MAX, |pace| Duration::from_secs(10) + 10 * pace);
        self.conditions.timeout.unwrap_or(Duration::from_secs(60 + count as u64 / 100).min(of_one_case))
    }

    /// One that is handed files uses no transport, and the reference reads the folder of cases as it is.
    pub fn transports(&self, batch: &Batch<'_>) -> Transports {
        let fetches = self.validator.adapter().map_or(batch.setting.is_some(), Adapter::fetches);
        batch.transports(if fetches { self.conditions.transport } else { Transport::Rsync })
    }

    /// Plays some entries of a batch, with a limit for each run. With none, it plays the batch's steps without them.
    pub fn play<'e>(&self, batch: &Batch<'e>, entries: &[Entry<'e>], limit: Duration) -> Result<Played<'e>> {
        let attempt = |number: u32| {
            let is_large = |strain: Strain| !matches!(strain, Strain::Wait | Strain::RsyncSilent | Strain::RsyncDrips);
            let _turn = batch.strain().is_some_and(is_large).then(|| lock(&LARGE_PLAY));
            let play = || self.play_once(batch, entries, limit, number);
            if self.keeps_permit() { self.running.with_permit(play) } else { play() }
        };
        let (label, mut played) = (&self.validator.identity.label, attempt(0)?);
        for number in 1..MOST_PLAYS {
            if played.disturbance.is_some() {
                played = attempt(number)?;
            }
        }
        match &played.disturbance {
            None | Some(Disturbance::Chance) => Ok(played),
            Some(Disturbance::TooLate) => {
                bail!(
                    "{label} ran too late in each play of files that expire\nrun it again on a machine that is less busy"
                )
            }
            Some(Disturbance::WeWereStopped) => bail!("this program was stopped in each play of {label}\nrun it again"),
            Some(Disturbance::NoProcess(line)) => bail!("{label} got no process or thread: {line}\n{MORE_PROCESSES}"),
        }
    }

    /// A daemon runs between the steps too.
    fn keeps_permit(&self) -> bool {
        self.validator.daemon().is_some() && !self.validator.may_run_beside_itself()
    }

    fn play_once<'e>(
        &self,
        batch: &Batch<'e>,
        part: &[Entry<'e>],
        limit: Duration,
        attempt: u32,
    ) -> Result<Played<'e>> {
        let Self { validator, corpus, conditions: Conditions { profile, .. }, .. } = *self;
        let victim = batch.victim.filter(|victim| part.iter().all(|entry| entry.id() != victim.id()));
        let entries = Vec::from_iter(part.iter().copied().chain(victim));
        let longest = if part.is_empty() { &batch.entries } else { &entries }.iter().map(|entry| entry.steps()).max();
        let steps = longest.unwrap_or(1);
        let moment = Moment::new(validator, &entries, attempt);
        let (publication, canary) = self.publication(batch, &entries, steps, moment.as_ref())?;
        let is_anchor_tested = batch.setting.is_some_and(|setting| setting.has_own_anchor) && !part.is_empty();
        let recorder = Recorder { validator, profile, canary, victim: batch.victim, is_anchor_tested };
        let mut driver = driver::start(validator, corpus, &publication, &entries, profile)?;
        let records = entries.iter().map(|&entry| (entry, Record::default())).collect();
        let mut played = Played { records, ..Played::default() };
        for step in 0..steps {
            interrupt::sleep(validator.adapter().filter(|_| step > 0).map_or(Duration::ZERO, Adapter::pause))?;
            moment.iter().try_for_each(|moment| moment.wait_before(step))?;
            publication.publish(step).context("cannot publish a step of a scenario")?;
            let at = entries.iter().find_map(|entry| entry.scenario()?.steps.get(step)?.at.as_ref());
            let told = Step {
                index: step,
                is_last: step + 1 == steps,
                limit,
                at: at.unwrap_or(&corpus.index.valid_at),
                canary: recorder.canary.due_at(step),
                may_lose_canary: is_anchor_tested,
            };
            let mut validate = || interrupt::check().and_then(|()| driver.validate(&told));
            let mut report = if self.keeps_permit() { validate() } else { self.running.with_permit(validate) }?;
            if report.ending != Ending::Stalled && moment.as_ref().is_some_and(|moment| moment.is_missed_by(step)) {
                return Ok(Played { disturbance: Some(Disturbance::TooLate), ..played });
            }
            *lock(&self.time_spent) += report.usage.time;
            if let Some(transcript) = &report.transcript.take() {
                let (label, cases) =
                    (&validator.identity.label, &Vec::from_iter(entries.iter().map(|entry| entry.id())));
                (self.conditions.listen)(Event::Ran { label, cases, step: step + 1, transcript });
            }
            ensure!(
                !report.has_used_rsync || batch.setting.is_some() || publication.transports.has(Transport::Rsync),
                "{} fell back to rsync, so its results would not be those of RRDP\nturn rsync off in the [rrdp] table of its adapter",
                validator.identity.label
            );
            recorder.add(&mut played, step, report);
            if played.incident.as_ref().is_some_and(|incident| incident.trouble != Trouble::Refusal) {
                break;
            }
        }
        played.records.truncate(part.len());
        let reports: Arc<[_]> = played.sanitizer.clone().into();
        played.records.iter_mut().for_each(|(_, record)| record.sanitizer = Arc::clone(&reports));
        Ok(played)
    }

    fn publication(
        &self,
        batch: &Batch<'_>,
        entries: &[Entry<'_>],
        steps: usize,
        moment: Option<&Moment>,
    ) -> Result<(Publication, Canary)> {
        let (corpus, transports, canary) = (self.corpus, self.transports(batch), Canary::new(self.corpus, steps));
        if let Some(setting) = batch.setting {
            let scenarios = Vec::from_iter(entries.iter().filter_map(|entry| entry.scenario()));
            let files = corpus.files_of(setting, &scenarios, steps, moment.map(|moment| moment.time))?;
            return Ok((Publication::of_scenarios(corpus, setting, batch.strain(), files, steps, transports)?, canary));
        }
        let transport = if transports.has(Transport::Rrdp) { Transport::Rrdp } else { Transport::Rsync };
        if self.validator.takes_single_objects() {
            return Ok((Publication::in_place(corpus, transport)?, Canary::Absent));
        } else if corpus.is_all_of_many(entries.len()) {
            return Ok((Publication::in_place(corpus, transport)?, Canary::AnyPayload));
        }
        // In the trial, an empty repository must be empty, and the other one shows whether the canary comes out.
        // A daemon shows by nothing else that it has ended a validation.
        let is_in_trial = !entries.is_empty() && self.validator.pace().is_none();
        let is_wanted = self.validator.shows_canary() || is_in_trial || self.validator.daemon().is_some();
        let has_canary = is_wanted && entries.iter().all(|&entry| canary.can_be_told_from(entry));
        let cases = Vec::from_iter(entries.iter().filter_map(|entry| entry.case()));
        let publication = Publication::of_cases(corpus, &cases, has_canary, transport)?;
        Ok((publication, if has_canary { canary } else { Canary::Absent }))
    }
}
