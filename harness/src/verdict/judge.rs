//! Compares what came out at each step with what is permitted. Verdicts come from payloads; log lines decide nothing.

use std::collections::{BTreeSet, HashMap};

use spec::index::{Case, Expectation, SiblingFate, Verdict};
use spec::scenario::Scenario;
use spec::{Fact, Family, Level, Payloads, Profile, clauses};

use super::case_result::{CaseResult, Observed, Outcome};
use super::controls::require_controls;
use super::mismatch;
use crate::cases::{Corpus, Entry, catalogue};
use crate::play::{Incident, Observation, Record, Trouble, Untested};
use crate::validator::Validator;

pub struct Judge<'a> {
    pub validator: &'a Validator,
    pub corpus: &'a Corpus<'a>,
    pub profile: Profile,
}

#[derive(Clone, Copy)]
pub enum Expected<'a> {
    Case(&'a Case, &'a Expectation),
    Scenario(&'a Scenario),
}

/// One thing that may come out of a step.
struct Permitted<'a> {
    payloads: &'a Payloads,
    /// It is whatever else comes out.
    is_any_other: bool,
    accepts: bool,
    advice: Option<&'a String>,
    meaning: Option<&'a String>,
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
            let is_unknown = result.outcome.fails() && catalogue::recipe(entry.id()).is_none();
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
        let weight = |(step, result): &(usize, CaseResult)| match entry.scenario().map(|own| &own.steps[*step]) {
            _ if result.outcome.fails() => (3, usize::MAX - step),
            _ if result.advice.is_some() => (2, *step),
            own => (
                own.is_some_and(|own| own.permitted.len() > 1 || own.forbidden.iter().any(|one| one.accepts)).into(),
                *step,
            ),
        };
        let mut result = match (steps.enumerate().max_by_key(weight), &record.gap) {
            (Some((_, result)), gap) if result.outcome.fails() || gap.is_none() => result,
            (_, Some(gap)) => CaseResult { diagnostics: gap.last_words.clone(), ..blank.clone() }
                .untested(gap.untested, Some(gap.reason.clone())),
            (_, None) => blank.clone(),
        };
        if !self.validator.knows(entry.object_type()) {
            // That a validator skips a type that it lacks is no news.
            let diagnostics =
                if result.sibling_lost || record.incident.is_some() { result.diagnostics } else { Vec::new() };
            result = CaseResult { sibling_lost: result.sibling_lost, diagnostics, ..blank.clone() }
                .untested(Untested::LacksType, None);
        }
        record.incident.as_ref().map_or(result.clone(), |incident| self.blamed(expected, incident, result, blank))
    }

    fn step(&self, expected: Expected<'_>, step: usize, seen: &Observation, blank: CaseResult) -> CaseResult {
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
            (None, Expected::Case(_, due)) => mismatch::in_case(due, seen, &is, blank),
            (None, Expected::Scenario(scenario)) => mismatch::in_scenario(scenario, step, seen, &is, blank),
        };
        match expected {
            _ if is_accepted.is_some() => return result,
            Expected::Scenario(_) => result.step = Some(step + 1),
            Expected::Case(case, due) => {
                result.sibling_lost =
                    case.sibling.is_some() && seen.sibling_facts.is_empty() && due.sibling != SiblingFate::Lost;
                result = mismatch::in_sibling(case, due, seen, result);
                result.extent = mismatch::extent(self.corpus, case, due, seen, result.outcome);
            }
        }
        let is_telling = result.outcome.fails() || permitted.len() > 1 && result.observed != Observed::None;
        CaseResult { payloads: is_telling.then(|| seen.facts.iter().cloned().collect()), ..result }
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

impl<'a> Expected<'a> {
    fn permitted(self, step: usize) -> Vec<Permitted<'a>> {
        let plain =
            |payloads, accepts| Permitted { payloads, is_any_other: false, accepts, advice: None, meaning: None };
        let due = match self {
            Self::Case(_, due) => due,
            Self::Scenario(scenario) => {
                let all = scenario.steps[step].permitted.iter();
                return all
                    .map(|one| Permitted {
                        advice: one.against.as_ref(),
                        meaning: Some(&one.meaning),
                        ..plain(&one.payloads, one.accepts)
                    })
                    .collect();
            }
        };
        // Where a case exercises a SHOULD for validators, its `payloads` follow that, and its alternatives do not.
        let is_advice =
            |id: &&String| clauses::find(id).is_some_and(|one| one.level == Level::Should && one.is_about_validators());
        let others = due
            .alternatives
            .iter()
            .map(|one| Permitted { advice: due.exercises.iter().find(is_advice), ..plain(one, true) });
        let any = Permitted { is_any_other: true, ..plain(&due.if_rejected, true) };
        let accepted = [if due.any_payload { any } else { plain(&due.payloads, true) }].into_iter().chain(others);
        let rejected = (due.verdict != Verdict::Accept).then(|| plain(&due.if_rejected, false));
        accepted.filter(|_| due.verdict != Verdict::Reject).chain(rejected).collect()
    }
}

/// In ASPA version 0, AS 0 as the only provider of one family says no more than that the family has none.
fn without_filler(mut facts: BTreeSet<Fact>) -> BTreeSet<Fact> {
    let providers = |of: u32, within: Family| -> Vec<u32> {
        let of_fact = |fact: &Fact| match *fact {
            Fact::Provider { customer, provider, family } if (customer, family) == (of, within) => Some(provider),
            _ => None,
        };
        facts.iter().filter_map(of_fact).collect()
    };
    let is_filler = |fact: &&Fact| {
        let &&Fact::Provider { customer, provider: 0, family } = fact else { return false };
        let other = if family == Family::Ipv4 { Family::Ipv6 } else { Family::Ipv4 };
        providers(customer, family) == [0] && providers(customer, other).iter().any(|&asn| asn != 0)
    };
    if let Some(filler) = facts.iter().find(is_filler).cloned() {
        facts.remove(&filler);
    }
    facts
}

#[test]
fn as_0_for_a_family_without_providers_is_no_other_payload() {
    let facts = |json: &str| without_filler(serde_json::from_str::<Payloads>(json).unwrap().facts());
    let limited = facts(r#"{"aspas": [{"customer": 1, "providers": [2], "ipv4_only": [2]}]}"#);
    assert_eq!(
        facts(r#"{"aspas": [{"customer": 1, "providers": [0, 2], "ipv4_only": [2], "ipv6_only": [0]}]}"#),
        limited
    );
    for (providers, count) in [("[0]", 2), ("[0, 2]", 4)] {
        assert_eq!(facts(&format!(r#"{{"aspas": [{{"customer": 1, "providers": {providers}}}]}}"#)).len(), count);
    }
}
