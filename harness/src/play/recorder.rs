//! Turns the report of one step into each entry's observation, and into trouble where there is some.

use spec::clauses::{http, rrdp};
use spec::index::{SiblingFate, Verdict};
use spec::scenario::{Need, Strain};
use spec::{ObjectType, Payloads, Profile};

use super::attribution::attribute;
use super::canary::Canary;
use super::record::{Incident, Observation, Played, Record, Trouble, Untested};
use crate::cases::Entry;
use crate::driver::{Ending, Report};
use crate::rtr::Breach;
use crate::validator::Validator;

pub struct Recorder<'a> {
    pub validator: &'a Validator,
    pub profile: Profile,
    pub canary: Canary,
    pub victim: Option<Entry<'a>>,
    pub is_anchor_tested: bool,
}

impl Recorder<'_> {
    pub fn add(&self, played: &mut Played<'_>, step: usize, mut report: Report) {
        let entries = Vec::from_iter(played.records.iter().map(|&(entry, _)| entry));
        let strain = entries.first().and_then(|entry| entry.strain());
        if let Some(cap) = strain.and_then(|strain| self.reached_cap(strain, &report.ending)) {
            let seen = Observation { cap: Some(cap), usage: Some(report.usage), ..Observation::default() };
            played.records.iter_mut().for_each(|(_, record)| record.steps.push(seen.clone()));
            played.disturbance = played.disturbance.take().max(report.disturbance.take());
            return;
        }
        let (last_words, of_canary) = (report.last_words(), self.canary.take_from(&mut report.reading, step));
        let seen = attribute(&entries, &mut report, self.is_anchor_tested);
        let harm = of_canary.filter(|_| self.validator.shows_canary());
        let may_refuse = self.is_anchor_tested && !matches!(report.ending, Ending::Crashed(_) | Ending::Stalled);
        let has_payloads = may_refuse || report.ending.failure().is_none() && harm != Some(Trouble::Stale);
        for ((entry, record), mut seen) in played.records.iter_mut().zip(seen).filter(|_| has_payloads) {
            seen.usage = strain.map(|_| report.usage);
            if let Some(what) = report.request_fault.clone().filter(|_| entry.need() == Some(Need::Server)) {
                seen.breaches.push(Breach { clause: http::REQUEST, what, fact: None });
            }
            let own = entry.scenario().and_then(|own| own.steps.get(step));
            let mut urls = own.into_iter().flat_map(|own| &own.notifications);
            let is_plain =
                |url: &&String| report.requests.as_ref().is_some_and(|asked| asked.get(*url) == Some(&false));
            if let Some(url) = urls.clone().filter(|_| own.is_some_and(|own| own.is_conditional)).find(is_plain) {
                let what = format!("asked for {url} again without If-Modified-Since");
                seen.breaches.push(Breach { clause: rrdp::IF_MODIFIED_SINCE, what, fact: None });
            }
            if record.gap.is_some() || step >= entry.steps() {
                continue;
            } else if harm.is_some()
                || urls.all(|url| report.requests.as_ref().is_none_or(|asked| asked.contains_key(url)))
            {
                record.steps.push(seen);
            } else {
                let reason = format!("it fetched nothing in step {}", step + 1);
                record.gap = Record::untested(Untested::NotFetched, reason, last_words.clone()).gap;
            }
        }
        let mut victims =
            played.records.iter().filter(|(entry, _)| self.victim.is_some_and(|one| one.id() == entry.id()));
        let harm =
            harm.or(victims.any(|victim| has_lost(self.validator, self.profile, victim)).then_some(Trouble::Loss));
        if let Some((trouble, what)) = trouble(&report, harm, may_refuse) {
            played.incident =
                Some(Incident { trouble, step, what, last_words, together_with: Vec::new(), needs_no_entry: false });
        }
        (played.time, played.has_canary_come_out) = (played.time.max(report.usage.time), of_canary.is_none());
        played.disturbance = played.disturbance.take().max(report.disturbance.take());
        played.sanitizer.append(&mut report.sanitizer);
        played.last = report;
    }

    /// With a lower limit of its own, to reach our cap is trouble like any other.
    fn reached_cap(&self, strain: Strain, ending: &Ending) -> Option<String> {
        let limits = &self.validator.adapter()?.limits;
        match ending {
            Ending::Stalled if !limits.bounds_time(strain) => Some("was stopped at the time limit".into()),
            Ending::Capped(how) if !limits.bounds_size(strain) => Some(how.clone()),
            _ => None,
        }
    }
}

/// With what the validator did. `harm` is what became of the canary and the victim.
fn trouble(
    Report { ending, reading, .. }: &Report,
    harm: Option<Trouble>,
    may_refuse: bool,
) -> Option<(Trouble, String)> {
    let readable = reading.facts.first().map(|fact| Payloads::from_iter([fact.clone()]).to_string());
    let stray = reading.unreadable.first().cloned().or(readable);
    let (trouble, what) = match (ending.failure(), harm) {
        (Some(how), _) if may_refuse => (Trouble::Refusal, how),
        (Some(how), _) => (if *ending == Ending::Stalled { Trouble::Stall } else { Trouble::Crash }, how),
        (_, Some(Trouble::Stale)) if !may_refuse => (Trouble::Stale, "did not update a sound CA"),
        (_, Some(_)) if !may_refuse => (Trouble::Loss, "lost the payloads of a sound CA"),
        _ if stray.is_some() => (Trouble::Stray, &*format!("gave {} with no marker", spec::text::printable(&stray?))),
        _ if may_refuse && (harm.is_some() || *ending == Ending::RefusedAll) => {
            (Trouble::Refusal, "did not use the trust anchor")
        }
        _ => return None,
    };
    Some((trouble, what.into()))
}

/// Whether something is missing that would have come out of a sound validator, with nothing else in its place.
pub fn has_lost(validator: &Validator, profile: Profile, (entry, record): &(Entry<'_>, Record)) -> bool {
    let is_lost = |(step, seen): (usize, &Observation)| match *entry {
        Entry::Case(case) => case.expect.get(&profile).is_some_and(|due| {
            let needs_sibling =
                case.sibling.is_some() && due.sibling == SiblingFate::Kept && validator.knows(ObjectType::Roa);
            let needs_own =
                due.verdict == Verdict::Accept && !due.payloads.is_empty() && validator.knows(case.object_type);
            needs_sibling && seen.sibling_facts.is_empty()
                || needs_own && seen.facts.is_empty() && seen.unreadable.is_empty()
        }),
        Entry::Scenario(scenario) => {
            let mut permitted = scenario.steps[step].permitted.iter().map(|result| result.payloads.facts());
            let is_as_before = record.steps[..step].last().is_some_and(|before| before.facts == seen.facts);
            (is_as_before || permitted.clone().any(|due| seen.facts.is_subset(&due)))
                && !permitted.any(|due| seen.facts.is_superset(&due))
        }
    };
    record.gap.is_some() || record.steps.iter().enumerate().any(is_lost)
}
