//! Turns the report of each step into the entries' observations, and into a failure where the run had one.

use std::collections::BTreeSet;

use spec::clauses::http;
use spec::scenario::Need;
use spec::{Fact, Payloads, Profile};

use super::attribution::{attribute, stable_for};
use super::batch::Batch;
use super::canary::{Canary, Health};
use super::loss::has_lost_payloads;
use super::observation::{Attempt, Failure, Gap, Observation, Symptom};
use super::requests;
use crate::cases::Entry;
use crate::driver::{Ending, Fetching, Report, Termination};
use crate::rtr::Breach;
use crate::validator::Validator;

pub struct Recorder<'a, 'e> {
    pub validator: &'a Validator,
    pub profile: Profile,
    pub batch: &'a Batch<'e>,
    pub canary: Canary,
    /// The trust anchor or the TAL is under test, so the validator may rightly refuse the whole repository.
    pub is_anchor_tested: bool,
    /// The validator is given SLURM files, so it is the scenario's own matter if it refuses to run or loses the canary.
    pub has_slurm: bool,
}

impl Recorder<'_, '_> {
    pub fn record(&self, attempt: &mut Attempt<'_>, step: usize, mut report: Report) {
        let entries = attempt.entries();
        let of_canary = self.canary.take_from(&mut report.reading, step);
        let mut health = if self.validator.shows_canary() { of_canary } else { Health::Well };
        let attributed = attribute(&entries, &mut report, self.is_anchor_tested);
        let mut general_breaches = attributed.general_breaches;
        general_breaches.extend(self.faulty_request(&report.fetching));

        let has_ended_well = report.ending.termination().is_none() && health != Health::Stale;
        if has_ended_well || self.may_have_refused(&report) {
            for ((entry, observation), mut seen) in attempt.observations.iter_mut().zip(attributed.of_entries) {
                if observation.gap.is_some() || step >= entry.steps() {
                    continue;
                }
                // With the canary lost, nothing may have been asked for. That is a failure, and no gap.
                if health == Health::Well && !requests::has_asked_for_step(*entry, step, &report.fetching) {
                    let last_words = self.last_words(&report);
                    observation.gap = Some(Gap::NotFetched { step, without_case: false, last_words });
                    continue;
                }
                seen.breaches.extend(general_breaches.iter().filter(|breach| concerns(breach, *entry)).cloned());
                if let Some(scenario) = entry.scenario() {
                    let own = &scenario.steps[step];
                    seen.breaches.extend(requests::breaches(own, &report.fetching, self.validator.keeps_running()));
                    seen.missed = seen.missed.or_else(|| requests::missed(own, scenario.stress, &report));
                }
                if self.has_slurm {
                    seen.has_refused_slurm = report.ending != Ending::Finished;
                    seen.has_filtered_canary = !seen.has_refused_slurm && health == Health::Lost;
                }
                observation.steps.push(seen);
            }
        }
        if self.batch.stress().is_some() {
            for (_, observation) in &mut attempt.observations {
                observation.usage = Some(report.usage);
            }
        }
        if health == Health::Well && self.has_affected_entry_lost(&attempt.observations) {
            health = Health::Lost;
        }

        if let Some((symptom, description)) = self.symptom(&report, health, &attributed.unmarked) {
            attempt.failure = Some(self.failure(symptom, description, step, &report, attributed.unmarked));
        } else if attempt.failure.is_none()
            && let Some(breach) = general_breaches.iter().find(|breach| self.needs_bisection(breach))
        {
            let symptom = Symptom::Protocol(breach.clause);
            attempt.failure = Some(self.failure(symptom, breach.what.clone(), step, &report, BTreeSet::new()));
        }
        attempt.time = attempt.time.max(report.usage.time);
        attempt.has_canary_come_out = of_canary == Health::Well;
        attempt.disturbance = attempt.disturbance.take().max(report.disturbance.take());
        attempt.sanitizer.append(&mut report.sanitizer);
        attempt.last = report;
    }

    /// Notes what counts of a run on the first step that is followed by another on the same.
    pub fn record_first_of_two(&self, attempt: &mut Attempt<'_>, mut report: Report) {
        for (entry, observation) in &mut attempt.observations {
            observation.was_asked_late = !requests::has_asked_for_step(*entry, 0, &report.fetching);
        }
        attempt.disturbance = report.disturbance;
        attempt.sanitizer.append(&mut report.sanitizer);
    }

    fn may_have_refused(&self, report: &Report) -> bool {
        (self.is_anchor_tested || self.has_slurm) && !matches!(report.ending, Ending::Broke(_))
    }

    /// What is wrong with the run as a whole, with words that continue "the validator". The first that applies counts.
    fn symptom(&self, report: &Report, health: Health, unmarked: &BTreeSet<Fact>) -> Option<(Symptom, String)> {
        let may_have_refused = self.may_have_refused(report);
        if let Some(termination) = report.ending.termination() {
            let symptom = if report.trace.is_some() {
                Symptom::Crash
            } else if may_have_refused {
                Symptom::Refusal
            } else {
                symptom_of(termination)
            };
            return Some((symptom, report.bad_ending()?));
        }
        if !may_have_refused {
            match health {
                Health::Stale => {
                    return Some((
                        Symptom::Stale,
                        "kept the old payloads of a valid CA that had published an update".into(),
                    ));
                }
                Health::Lost => return Some((Symptom::Loss, "lost the payloads of a valid CA".into())),
                Health::Well => {}
            }
        }
        let readable = unmarked.first().map(|fact| Payloads::from_iter([fact.clone()]).to_string());
        if let Some(payload) = report.reading.unreadable.first().cloned().or(readable) {
            let description =
                format!("output {}, which is not a valid payload of any case", spec::text::printable(&payload));
            return Some((Symptom::Unmarked, description));
        }
        if may_have_refused && (health != Health::Well || report.ending == Ending::RefusedRepository) {
            let what = if self.has_slurm {
                "did not output the current payloads of a valid CA"
            } else {
                "did not use the trust anchor"
            };
            return Some((Symptom::Refusal, what.into()));
        }
        None
    }

    fn failure(
        &self,
        symptom: Symptom,
        description: String,
        step: usize,
        report: &Report,
        unmarked: BTreeSet<Fact>,
    ) -> Failure {
        let termination = report.ending.termination().cloned();
        Failure {
            symptom,
            step,
            had_lower_limit: termination.as_ref().is_some_and(|termination| self.had_lower_limit(termination)),
            termination,
            crash_site: report.trace.as_ref().map(|trace| trace.site.clone()),
            is_of_rtr_server: report.rtr.has_server_failed || !report.rtr.changed_by_server.is_empty(),
            unmarked,
            unreadable: report.reading.unreadable.clone(),
            description,
            last_words: self.last_words(report),
        }
    }

    fn had_lower_limit(&self, termination: &Termination) -> bool {
        let (Some(stress), Some(adapter)) = (self.batch.stress(), self.validator.adapter()) else { return false };
        match symptom_of(termination) {
            Symptom::Hang => adapter.limits.bounds_time(stress),
            symptom => symptom == Symptom::Cap && adapter.limits.bounds_size(stress),
        }
    }

    fn last_words(&self, report: &Report) -> Vec<String> {
        let lines = report.last_words();
        match self.batch.entries.first() {
            Some(&entry) => lines.iter().map(|line| stable_for(entry, line)).collect(),
            None => lines,
        }
    }

    fn has_affected_entry_lost(&self, observations: &[(Entry<'_>, Observation)]) -> bool {
        let Some(affected) = self.batch.affected else { return false };
        let mut own = observations.iter().filter(|(entry, _)| entry.id() == affected.id());
        own.any(|(entry, seen)| has_lost_payloads(self.validator, self.profile, *entry, seen))
    }

    /// Only the scenarios about HTTP judge the form of a request.
    fn faulty_request(&self, fetching: &Fetching) -> Option<Breach> {
        let breach = Breach { clause: http::REQUEST, what: fetching.request_fault.clone()?, record: None };
        self.batch.entries.iter().any(|&entry| concerns(&breach, entry)).then_some(breach)
    }

    /// Among several entries, one of them may have caused a breach that all have seen.
    fn needs_bisection(&self, breach: &Breach) -> bool {
        self.batch.entries.len() > 1 && !self.batch.always_broken.contains(&breach.clause)
    }
}

fn symptom_of(termination: &Termination) -> Symptom {
    match termination {
        Termination::TimeLimit => Symptom::Hang,
        Termination::MemoryCap | Termination::DiskCap | Termination::OutputCap => Symptom::Cap,
        Termination::Exit { .. } | Termination::Signal { .. } if termination.is_sure_bug() => Symptom::Crash,
        Termination::Exit { .. } | Termination::Signal { .. } => Symptom::BadExit,
        Termination::BadOutput | Termination::MissingList => Symptom::BadExit,
    }
}

fn concerns(breach: &Breach, entry: Entry<'_>) -> bool {
    breach.clause != http::REQUEST || entry.need() == Some(Need::Server)
}
