//! Compares what came out at each step with what is permitted. Verdicts come from payloads; log lines decide nothing.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use spec::index::{SiblingFate, Verdict};
use spec::scenario::Step;
use spec::{Fact, Payloads, Profile};

use super::case_result::{CaseResult, Observed, Outcome};
use super::controls::require_controls;
use super::cost::Cost;
use super::expected::{Expected, Permitted, without_filler};
use super::{mismatch, protocol};
use crate::cases::{Corpus, Entry, catalogue};
use crate::play::{Incident, Observation, Record, Trouble, Untested};
use crate::validator::Validator;

pub struct Judge<'a> {
    pub validator: &'a Validator,
    pub corpus: &'a Corpus<'a>,
    pub profile: Profile,
}

impl Judge<'_> {
    /// Every entry of the corpus, sorted by id. Each must be under the profile.
    pub fn all(&self, mut records: HashMap<String, Record>) -> Vec<CaseResult> {
        let judge = |entry: Entry<'_>| {
            let expected = match entry {
                Entry::Case(case) => Expected::Case(case, &case.expect[&self.profile]),
                Entry::Scenario(scenario) => Expected::Scenario(scenario),
            };
            let result = self.one(expected, &records.remove(entry.id()).unwrap_or_default());
            let is_unknown =
                (result.outcome.fails() || !result.sanitizer.is_empty()) && catalogue::recipe(entry.id()).is_none();
            CaseResult { description: is_unknown.then(|| entry.description().into()), ..result }
        };
        let mut results: Vec<CaseResult> = self.corpus.entries().map(judge).collect();
        require_controls(&mut results, self.corpus.entries().map(|entry| entry.control(self.profile)));
        results
    }

    /// The result is that of the trouble that it is blamed for, of the first step that fails, or of the step that the
    /// scenario is about: the last one with advice, or else with a choice or a result to avoid.
    pub fn one(&self, expected: Expected<'_>, record: &Record) -> CaseResult {
        let (entry, verdict, violates, exercises) = match expected {
            Expected::Case(case, due) => (Entry::Case(case), due.verdict, &due.violates, &due.exercises),
            Expected::Scenario(own) => (Entry::Scenario(own), own.verdict, &own.violates, &own.exercises),
        };
        let blank = CaseResult::new(entry.id(), verdict, if violates.is_empty() { exercises } else { violates });
        let steps = record.steps.iter().enumerate().map(|(step, seen)| self.step(expected, step, seen, blank.clone()));
        let has_point = |own: &Step| {
            own.permitted.len() > 1
                || own.exchanges.iter().any(|one| one.permitted.len() > 1)
                || own.forbidden.iter().any(|wrong| wrong.accepts)
        };
        let weight = |&(step, ref result): &(usize, CaseResult)| {
            let has_point = entry.scenario().is_some_and(|own| has_point(&own.steps[step]));
            let has_advice = result.advice.is_some() || result.has_reached_cap;
            (result.outcome.fails().then_some(Reverse(step)), has_advice, has_advice || has_point, step)
        };
        let mut result = match (steps.enumerate().max_by_key(weight), &record.gap) {
            (Some((_, result)), gap) if result.outcome.fails() || gap.is_none() => result,
            (_, Some(gap)) => CaseResult { diagnostics: gap.last_words.clone(), ..blank.clone() }
                .untested(gap.untested, Some(gap.reason.clone())),
            (_, None) => blank.clone(),
        };
        let has_stray = record.incident.as_ref().is_some_and(|incident| incident.trouble == Trouble::Stray);
        if !self.validator.knows(entry.object_type()) && !has_stray {
            // That a validator skips a type that it lacks is no news.
            let diagnostics =
                if result.sibling_lost || record.incident.is_some() { result.diagnostics } else { Vec::new() };
            result = CaseResult { sibling_lost: result.sibling_lost, diagnostics, ..blank.clone() }
                .untested(Untested::LacksType, None);
        }
        if let Some(incident) = &record.incident {
            result = self.blamed(expected, incident, result, blank);
        }
        let usage = record.steps.last().and_then(|seen| seen.usage);
        let cost = entry.scenario().zip(usage).map(|(scenario, usage)| Cost::new(scenario, usage));
        CaseResult { sanitizer: record.sanitizer.to_vec(), cost, ..result }
    }

    fn step(&self, expected: Expected<'_>, step: usize, seen: &Observation, blank: CaseResult) -> CaseResult {
        if let Some(how) = &seen.cap {
            let (detail, step) = (Some(format!("it {how}, and had been given no lower limit")), Some(step + 1));
            return CaseResult {
                outcome: Outcome::Allowed,
                observed: Observed::Rejected,
                has_reached_cap: true,
                detail,
                step,
                ..blank
            };
        }
        let has_filler = self.validator.adapter().is_some_and(|adapter| adapter.has_as0_filler());
        let plain = |facts: BTreeSet<Fact>| if has_filler { without_filler(facts) } else { facts };
        let facts = plain(seen.facts.clone());
        let is = |payloads: &Payloads| seen.unreadable.is_empty() && facts == plain(payloads.facts());
        let (permitted, is_accepted) = (expected.permitted(step), seen.is_accepted);
        let is_met = |one: &&Permitted<'_>| {
            is_accepted.map_or_else(|| is(one.payloads) != one.is_any_other, |is| is == one.accepts)
        };
        let blank = CaseResult { diagnostics: seen.diagnostics.clone(), ..blank };
        let mut result = match (permitted.iter().find(is_met), expected) {
            (_, Expected::Case(_, due)) if due.unobservable && is_accepted.is_none() && is(&due.if_rejected) => {
                CaseResult { outcome: Outcome::Unobservable, ..blank }
            }
            (Some(met), _) => CaseResult {
                observed: if met.accepts { Observed::Accepted } else { Observed::Rejected },
                outcome: if blank.expected == Verdict::Either { Outcome::Allowed } else { Outcome::Pass },
                advice: met.advice.cloned(),
                detail: met.meaning.filter(|_| permitted.len() > 1).map(|meaning| format!("it gave {meaning}")),
                ..blank
            },
            (None, Expected::Case(case, due)) => mismatch::in_case(case, due, seen, &is, blank),
            (None, Expected::Scenario(scenario)) => mismatch::in_scenario(scenario, step, seen, &is, blank),
        };
        match expected {
            _ if is_accepted.is_some() => return result,
            Expected::Scenario(_) => result.step = Some(step + 1),
            Expected::Case(case, due) => {
                result.sibling_lost =
                    case.sibling.is_some() && seen.sibling_facts.is_empty() && due.sibling != SiblingFate::Lost;
                result = mismatch::in_sibling(case, due, seen, result);
                result = mismatch::with_extent(self.corpus, case, due, seen, result);
            }
        }
        if result.outcome.fails() {
            let each =
                permitted.iter().map(|one| if one.is_any_other { BTreeSet::new() } else { one.payloads.facts() });
            result.due = each.reduce(|all, one| &all & &one).filter(|due| !due.is_empty()).map(Payloads::from_iter);
        }
        let is_telling = result.outcome.fails() || permitted.len() > 1 && result.observed != Observed::None;
        result.payloads = is_telling.then(|| seen.facts.iter().cloned().collect());
        match expected {
            _ if result.outcome.fails() => result,
            Expected::Case(..) => protocol::judge(&[], seen, self.profile, result),
            Expected::Scenario(own) => protocol::judge(&own.steps[step].exchanges, seen, self.profile, result),
        }
    }

    fn blamed(&self, expected: Expected<'_>, incident: &Incident, own: CaseResult, blank: CaseResult) -> CaseResult {
        let Incident { trouble, what, last_words, .. } = incident;
        let even = if incident.needs_no_entry { ", even where only a valid CA is published" } else { "" };
        let step = matches!(expected, Expected::Scenario(_)).then_some(incident.step + 1);
        let own = CaseResult { together_with: incident.together_with.clone(), ..own };
        let outcome = match trouble {
            Trouble::Stray | Trouble::Refusal => return own,
            Trouble::Crash => Outcome::Crash,
            Trouble::Stall => Outcome::Timeout,
            Trouble::Loss | Trouble::Stale => {
                let diagnostics = if own.diagnostics.is_empty() { last_words.clone() } else { own.diagnostics.clone() };
                let own = CaseResult { others_lost: true, diagnostics, ..own };
                let harm = if *trouble == Trouble::Loss { "gave nothing" } else { "were not updated" };
                let loss = format!("the valid objects of other CAs {harm} beside it{even}");
                // Their objects are valid and gave no payload, so that is the outcome unless its own is worse.
                return match own.detail.as_ref().filter(|_| own.outcome.fails()) {
                    _ if self.may_cost_others(expected) => own,
                    Some(detail) => CaseResult { detail: Some(format!("{loss}, and {detail}")), ..own },
                    None if own.outcome.fails() => CaseResult { detail: Some(loss), ..own },
                    None => CaseResult {
                        outcome: Outcome::WronglyRejected,
                        untested: None,
                        advice: None,
                        step,
                        detail: Some(loss),
                        ..own
                    },
                };
            }
        };
        let (detail, diagnostics) = (Some(format!("the validator {what}{even}")), last_words.clone());
        CaseResult { outcome, step, detail, diagnostics, together_with: own.together_with, ..blank }
    }

    /// The index of an earlier corpus does not say so, and the catalogue does.
    fn may_cost_others(&self, expected: Expected<'_>) -> bool {
        let Expected::Case(case, due) = expected else { return false };
        let known = || catalogue::recipe(&case.id).map(|recipe| recipe.expect(self.profile, &self.corpus.settings));
        due.others_may_be_lost || known().is_some_and(|due| due.others_may_be_lost)
    }
}
