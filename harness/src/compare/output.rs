//! One validator's run on the copy of a user's repository, and what came out of it.

use std::collections::{BTreeSet, HashSet};

use anyhow::{Result, bail};
use generator::Settings;
use spec::text::printable;
use spec::{Fact, ObjectType};

use crate::attempt::Conditions;
use crate::cases::Event;
use crate::driver::{self, Disturbance, Ending, Report, Step, Termination};
use crate::observe::try_out;
use crate::publish::{Publication, RepositoryCopy, Transport, Trap};
use crate::system::caps;
use crate::system::log::quoted;
use crate::system::semaphore::Semaphore;
use crate::system::ulimits::{self, MORE_PROCESSES};
use crate::validator::{Identity, NotTested, Validator};

pub struct Output {
    pub identity: Identity,
    /// The types that this build does not have.
    pub not_tested: Vec<NotTested>,
    pub facts: HashSet<Fact>,
    /// Entries whose values no payload can have.
    pub unreadable: Vec<String>,
    pub log: Vec<String>,
}

impl Output {
    pub fn has(&self, object_type: ObjectType) -> bool {
        self.not_tested.iter().all(|lacking| lacking.object_type != object_type)
    }

    pub fn is_empty(&self) -> bool {
        self.facts.is_empty() && self.unreadable.is_empty()
    }
}

/// Refuses a validator that might ask the hosts that the repository names.
pub fn require_local(validator: &Validator) -> Result<()> {
    let Some(adapter) = validator.adapter() else { return Ok(()) };
    let label = &validator.identity.label;
    if validator.takes_single_objects() {
        bail!(
            "{label} checks one object at a time, but `compare` needs a validator of whole repositories\nleave it out"
        );
    }
    if adapter.fetches() && !adapter.rsync_only {
        bail!(
            "the adapter of {label} does not declare that it uses only rsync, so {label} might contact the real \
             servers that your repository names\n\
             turn RRDP off in its [rsync] table, and then put `rsync_only = true` at the top of the adapter"
        );
    }
    Ok(())
}

/// What the runs of all validators share.
pub struct Input<'a> {
    pub copy: &'a RepositoryCopy,
    pub options: &'a reference::Options,
    /// Whether a log line names the trust anchor's certificate, its manifest or its CRL.
    pub names_anchor: &'a (dyn Fn(&str) -> bool + Sync),
    pub running: Semaphore,
}

/// A run that does not end well is an error, since it says nothing about any file.
pub fn run(validator: &Validator, input: &Input<'_>, conditions: Conditions<'_>) -> Result<Output> {
    let validator = try_out(validator, &Settings::default(), Conditions { listen: &|_| (), ..conditions })?.validator;
    let label = &validator.identity.label;
    let files = input.copy.paths.len();
    let time_limit = conditions.timeout.unwrap_or(validator.time_limit() + caps::TIME_PER_CASE * files as u32);
    if !validator.is_reference() {
        ulimits::require_room(time_limit.min(caps::RUN_TIME), caps::payload_output(files) as u64)?;
    }

    let trap = Trap::start()?;
    let publication = Publication::of_copy(input.copy)?;
    let mut driver = driver::start_on_copy(&validator, input.copy, &publication, &trap, input.options)?;
    let step = Step {
        index: 0,
        is_last: true,
        time_limit,
        at: &format!("{:.0}", input.options.at),
        canary: BTreeSet::new(),
        may_lose_canary: true,
        may_refuse: false,
        damages_cache: false,
    };
    // The next validator need not wait until this one's cache is removed.
    let permit = input.running.take(1);
    let mut report = driver.validate(&step)?;
    drop(permit);
    if let Some(transcript) = &report.transcript.take() {
        (conditions.listen)(Event::Ran { label, cases: &[], step: 1, transcript });
    }
    (conditions.listen)(Event::Finished { label, duration: report.usage.time });
    if let Some(target) = trap.first_target() {
        bail!(
            "{label} requested {} over HTTP, but `compare` needs RRDP to be off; the request was blocked and did \
             not leave this machine\n\
             turn RRDP off in the [rsync] table of its adapter, and do not turn it on with --arg",
            printable(target)
        );
    }
    require_good_ending(label, &report, input.names_anchor)?;

    let mut facts: HashSet<Fact> = report.reading.facts.into_iter().collect();
    facts.retain(|fact| validator.knows(fact.object_type()));
    if validator.adapter().is_some_and(|adapter| adapter.has_as0_filler()) {
        remove_as0_fillers(&mut facts);
    }
    Ok(Output {
        identity: validator.identity_over(Transport::Rsync),
        not_tested: ObjectType::ALL.iter().filter_map(|&object_type| validator.not_tested(object_type)).collect(),
        facts,
        unreadable: report.reading.unreadable,
        log: report.log.into_iter().map(|line| line.text).collect(),
    })
}

fn require_good_ending(label: &str, report: &Report, names_anchor: &dyn Fn(&str) -> bool) -> Result<()> {
    match &report.disturbance {
        Some(Disturbance::NoProcess(line)) => {
            bail!("{label} could not start a process or thread: {line}\n{MORE_PROCESSES}")
        }
        Some(Disturbance::SuiteWasSuspended) if report.ending != Ending::Finished => {
            bail!("rpki-conformance was suspended while {label} ran, so the result is unreliable\nrun it again")
        }
        Some(Disturbance::SuiteWasSuspended | Disturbance::Chance | Disturbance::TooLate) | None => {}
    }
    let remedy = match &report.ending {
        Ending::Finished | Ending::Answered { .. } | Ending::RefusedRepository => return Ok(()),
        // That is how some validators reject a trust anchor.
        Ending::GaveUp(_) if report.log.iter().any(|line| names_anchor(&line.text)) => return Ok(()),
        Ending::Broke(Termination::TimeLimit) => {
            "raise --timeout; if the validator hangs, pass --keep DIR to save its command line and full log"
        }
        Ending::GaveUp(_) | Ending::Broke(_) => {
            "it works on a small valid repository, so one of your files may be the cause\n\
             pass --keep DIR to save its command line and full log, or run `validate` to list the invalid files"
        }
    };
    let how = report.bad_ending().unwrap_or_default();
    let has_crashed = report.trace.is_some() || report.ending.termination().is_some_and(Termination::is_sure_bug);
    let what = if has_crashed { "crashed" } else { "failed" };
    bail!(
        "{label} {what} on this repository, and is left out of the comparison: it {how}\n{}\n{remedy}",
        quoted(&report.last_words())
    )
}

/// Such a validator puts AS 0 into an address family in which a customer has no provider.
fn remove_as0_fillers(facts: &mut HashSet<Fact>) {
    let is_filler = Fact::as0_beside_others(&*facts);
    facts.retain(|fact| !is_filler(fact));
}
