//! The ordinary path: run a batch, and bisect if the validator crashed, hung or lost payloads.

use std::time::Duration;

use anyhow::{Result, bail};

use super::affected::find_affected;
use super::observations::{Gathered, Reported, Unrepeated};
use crate::attempt::{Attempt, Batch, Blame, Failure, Gap, Incident, Observation, Runner, Symptom};
use crate::bisect::{Found, Probe, Search, Stop};
use crate::cases::{Entry, Event};
use crate::driver::Ending;
use crate::publish::{Transport, rsync};
use crate::system::log::quoted;

/// How often the cause of an affected entry's loss may be searched for in vain.
const MOST_VAIN_SEARCHES: usize = 3;

/// Gives each entry of the batch its observation. `made` is an attempt at the whole batch, if one was made already.
pub fn observe_batch<'a>(
    runner: &Runner<'a>,
    mut batch: Batch<'a>,
    mut made: Option<Probe<Attempt<'a>>>,
) -> Result<Gathered<'a>> {
    let mut all = Gathered::default();
    let mut vain_searches = 0;
    let mut loss: Option<Unrepeated> = None;
    while !batch.entries.is_empty() {
        // Run the batch.
        let mut whole = match made.take() {
            Some(probe) => probe,
            None => probe_whole(runner, &batch, runner.time_limit(&batch, batch.entries.len()))?,
        };

        // If the run failed, bisect. The entries that cause the failure are done, and the others go on.
        if whole.symptom.is_some() {
            let found = match bisect(runner, &batch, whole) {
                Ok(found) => found,
                Err(Stop::Error(error)) => return Err(error),
                // The affected entry has now lost its payloads with no other beside it, so none was the cause.
                Err(Stop::FailsWithoutItems(_)) if batch.affected.is_some() => {
                    batch.affected = None;
                    continue;
                }
                Err(Stop::FailsWithoutItems(probe)) => {
                    take_failure_without_case(runner, &mut batch, probe.attempt, &mut all)?;
                    continue;
                }
            };
            // The runner keeps count of sure bugs itself.
            let unrepeated = found.unrepeated.iter().filter_map(|once| Incident::of(&once.attempt, &batch));
            all.unrepeated.extend(unrepeated.filter(|once| !once.failure.symptom.is_sure_bug()).map(Unrepeated::from));
            for set in found.blamed {
                loss = None;
                all.add_attempt(set.attempt);
            }
            let Some(rest) = found.rest else { break };
            whole = rest;
        }
        if let Some(loss) = loss.take() {
            vain_searches += 1;
            all.unrepeated.push(loss);
        }

        // The canary came out. But an entry may still have lost its payloads to another one.
        batch.entries = whole.attempt.entries();
        batch.affected = None;
        if vain_searches < MOST_VAIN_SEARCHES {
            batch.affected = find_affected(runner, &batch, &whole.attempt)?;
        }
        match batch.affected {
            // The next round watches it like the canary, and so bisects for its loss.
            Some(affected) => loss = Some(loss_of(affected, &whole.attempt)),
            None => {
                all.add_attempt(whole.attempt);
                break;
            }
        }
    }
    Ok(all)
}

pub fn probe_whole<'a>(runner: &Runner<'a>, batch: &Batch<'a>, limit: Duration) -> Result<Probe<Attempt<'a>>> {
    probe(runner, batch, &Vec::from_iter(0..batch.entries.len()), limit)
}

fn probe<'a>(runner: &Runner<'a>, batch: &Batch<'a>, items: &[usize], limit: Duration) -> Result<Probe<Attempt<'a>>> {
    let entries: Vec<Entry<'a>> = items.iter().map(|&item| batch.entries[item]).collect();
    let attempt = runner.attempt_within(batch, &entries, limit)?;
    let was_limit_short = limit < runner.time_limit(batch, items.len());
    Ok(Probe { items: items.into(), symptom: attempt.symptom(), time: attempt.time, was_limit_short, attempt })
}

fn bisect<'a>(
    runner: &Runner<'a>,
    batch: &Batch<'a>,
    whole: Probe<Attempt<'a>>,
) -> Result<Found<Attempt<'a>>, Stop<Attempt<'a>>> {
    if let Some(failure) = &whole.attempt.failure
        && whole.items.len() > 1
    {
        let label = &runner.validator.identity.label;
        let notice = format!(
            "in a run with {} of the cases, {label} {}; bisecting to find the cause",
            whole.items.len(),
            failure.description
        );
        (runner.conditions.listen)(Event::Notice(notice));
    }
    let try_items = |items: &[usize], limit: Duration| probe(runner, batch, items, limit);
    let full_limit = |count: usize| runner.time_limit(batch, count);
    Search::new(&try_items, &full_limit, runner.runs_at_once).find_causes(whole)
}

/// The loss of an affected entry's payloads, as it is reported if it does not come again.
fn loss_of(affected: Entry<'_>, attempt: &Attempt<'_>) -> Unrepeated {
    let failure = Failure {
        symptom: Symptom::Loss,
        step: 0,
        termination: None,
        crash_site: None,
        is_of_rtr_server: false,
        had_lower_limit: false,
        unmarked: Default::default(),
        unreadable: Vec::new(),
        description: format!("lost the payloads of {}", affected.id()),
        last_words: attempt.last.last_words(),
    };
    Unrepeated { failure, cases: attempt.observations.iter().map(|(entry, _)| entry.id().into()).collect() }
}

/// The validator fails twice with only the canary published. Every entry that reaches the step of that failure gets it
/// as its observation, and leaves the batch.
fn take_failure_without_case<'a>(
    runner: &Runner<'a>,
    batch: &mut Batch<'a>,
    attempt: Attempt<'a>,
    all: &mut Gathered<'a>,
) -> Result<()> {
    let Some(failure) = attempt.failure.clone() else { bail!("bisection stopped at an attempt with no failure") };
    if let Symptom::Protocol(clause) = failure.symptom {
        // The payloads can still be judged, so the entries stay.
        batch.always_broken.push(clause);
        return Ok(());
    }
    let step = failure.step;
    if step == 0 {
        require_sound_set_up(runner, batch, &failure)?;
    }
    // A validator need not fetch again so soon, nor over a transport that the trial did not use.
    let has_broken = matches!(attempt.last.ending, Ending::Broke(_));
    let may_have_declined = failure.symptom == Symptom::Stale || (step == 0 && !has_broken);
    let fetching = &attempt.last.fetching;
    let observation = if may_have_declined && fetching.distrusts_tls {
        Observation::of_gap(Gap::DistrustsTls { last_words: failure.last_words })
    } else if may_have_declined && !fetching.has_fetched {
        Observation::of_gap(Gap::NotFetched { step, without_case: true, last_words: failure.last_words })
    } else {
        let blame = Blame { failure, together_with: Vec::new(), without_case: true };
        Observation { blame: Some(blame.into()), ..Observation::default() }
    };
    let entries: Vec<Entry<'a>> = batch.entries.extract_if(.., |entry| entry.steps() > step).collect();
    for &entry in &entries {
        all.add(entry, observation.clone());
    }
    all.add_reports(Reported { entries, reports: attempt.sanitizer, are_blamed: true });
    Ok(())
}

/// A failure on a valid repository and an empty cache may be the fault of rsync, the adapter or the machine.
fn require_sound_set_up(runner: &Runner<'_>, batch: &Batch<'_>, failure: &Failure) -> Result<()> {
    let label = &runner.validator.identity.label;
    let what = &failure.description;
    let log = quoted(&failure.last_words);
    let transports = runner.transports(batch);
    if let Some(adapter) = runner.validator.adapter() {
        if adapter.fetches() && transports.has(Transport::Rsync) {
            rsync::require_working()?;
        }
        let has_lowered_limits =
            batch.stress().is_some_and(|stress| adapter.limits.arguments_for(stress).next().is_some());
        if has_lowered_limits && failure.termination.is_some() {
            bail!(
                "{label} fails even on a valid repository when it is run with the lower limits for stress tests: it \
                 {what}\n\
                 {log}\n\
                 check [limits] in its adapter"
            );
        }
    }
    // It passed just this in the trial, so something else has changed.
    let transports_of_trial = runner.transports(&Batch::new(Vec::new()));
    if transports == transports_of_trial {
        bail!(
            "{label} fails even on a valid repository: it {what}\n\
             {log}\n\
             the same test passed at the start of this run, so check whether the machine is overloaded or out of \
             memory or disk space"
        );
    }
    Ok(())
}
