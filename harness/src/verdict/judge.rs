//! Compares what came out with what is expected. Verdicts come from payloads; log lines decide nothing.

use std::collections::{BTreeMap, BTreeSet};

use generator::{Recipe, Settings};
use spec::index::{Case, Expectation, SiblingFate, Verdict};
use spec::{Fact, Family, Level, Payloads, Profile, clauses};

use crate::cases::Stage;
use crate::observe::{Answer, Observation, Performance};
use crate::validator::Validator;
use crate::verdict::controls::require_controls;
use crate::verdict::extent::{self, Extent};
use crate::verdict::results::{CaseResult, Observed, Outcome};

/// Every case must have an expectation under the profile.
pub fn judge(
    validator: &Validator,
    profile: Profile,
    stage: &Stage<'_>,
    catalogue: &[Recipe],
    observations: Vec<Observation>,
    performances: &BTreeMap<&str, Performance>,
) -> Vec<CaseResult> {
    let cases = &stage.cases;
    let judge_one = |(case, observation): (&&Case, Observation)| {
        let recipe = catalogue.binary_search_by(|recipe| recipe.id().cmp(&case.id)).ok().map(|index| &catalogue[index]);
        let expectation = &case.expect[&profile];
        let mut result = judge_case(case, expectation, &observation, validator.knows(case.object_type));
        if observation.answer == Answer::Payloads {
            result.extent = extent_of(result.outcome, stage, case, expectation, &observation);
            result.advice = advice(result.outcome, expectation, &observation.facts);
        }
        // The index of an earlier corpus does not say so, and the catalogue does.
        let is_open = || recipe.is_some_and(|recipe| recipe.expect(profile, &Settings::default()).others_may_be_lost);
        if result.others_lost && !expectation.others_may_be_lost && !is_open() {
            blame_for_others(&mut result);
        }
        let has_choice = expectation.verdict == Verdict::Either || !expectation.alternatives.is_empty();
        let is_telling = result.outcome.fails() || has_choice && result.observed != Observed::None;
        result.payloads =
            (is_telling && observation.answer == Answer::Payloads).then(|| observation.facts.into_iter().collect());
        result.description =
            (result.outcome.fails() && recipe.is_none()).then(|| spec::text::printable(&case.description).into_owned());
        result
    };
    let mut results: Vec<CaseResult> = cases.iter().zip(observations).map(judge_one).collect();
    for scenario in &stage.scenarios {
        let result = results.push_mut(super::scenario::judge(scenario, performances.get(scenario.id.as_str())));
        let is_known = catalogue.binary_search_by(|recipe| recipe.id().cmp(&scenario.id)).is_ok();
        result.description =
            (result.outcome.fails() && !is_known).then(|| spec::text::printable(&scenario.description).into());
    }
    let controls = cases.iter().map(|case| &case.expect[&profile].control);
    require_controls(&mut results, controls.chain(stage.scenarios.iter().map(|scenario| &scenario.control)));
    results.sort_by(|left, right| left.case.cmp(&right.case));
    results
}

/// The other CAs' objects are valid and gave no payload, so that is the outcome unless the object has a worse one.
pub(super) fn blame_for_others(result: &mut CaseResult) {
    const LOSS: &str = "the valid objects of other CAs gave nothing beside it";
    let own = result.detail.take().filter(|_| result.outcome.fails());
    result.detail = Some(own.map_or(LOSS.into(), |own| format!("{LOSS}, and {own}")));
    if !result.outcome.fails() {
        result.outcome = Outcome::WronglyRejected;
    }
}

fn judge_case(case: &Case, expectation: &Expectation, observation: &Observation, knows_type: bool) -> CaseResult {
    let has_sibling = case.sibling.is_some() && observation.answer == Answer::Payloads;
    let is_sibling_lost = has_sibling && observation.sibling_facts.is_empty();
    let (observed, outcome, detail) = match &observation.answer {
        Answer::Crash(how) => (Observed::None, Outcome::Crash, Some(format!("the validator {how}"))),
        Answer::Timeout => (Observed::None, Outcome::Timeout, None),
        _ if !knows_type => (Observed::None, Outcome::Unsupported, None),
        Answer::NotAsked => (
            Observed::None,
            Outcome::Unsupported,
            Some("it takes more than this adapter is given to see the fault".into()),
        ),
        &Answer::Status { is_accepted } => {
            let observed = if is_accepted { Observed::Accepted } else { Observed::Rejected };
            (observed, by_verdict(expectation.verdict, is_accepted), None)
        }
        Answer::Payloads => {
            let (observed, outcome, detail) = by_payloads(expectation, observation);
            match by_sibling(case, expectation, observation).filter(|_| has_sibling && !outcome.fails()) {
                Some((outcome, detail)) => (observed, outcome, detail),
                None => (observed, outcome, detail),
            }
        }
    };
    let clauses = if expectation.violates.is_empty() { &expectation.exercises } else { &expectation.violates };
    let sibling_lost = is_sibling_lost && expectation.sibling != SiblingFate::Lost;
    // That a validator skips a type that it lacks is no news.
    let is_log_of_interest = knows_type || sibling_lost || observation.costs_others || outcome.fails();
    CaseResult {
        observed,
        outcome,
        sibling_lost,
        others_lost: observation.costs_others,
        detail,
        diagnostics: if is_log_of_interest { observation.diagnostics.clone() } else { Vec::new() },
        ..CaseResult::unsupported(&case.id, expectation.verdict, clauses)
    }
}

fn extent_of(
    outcome: Outcome,
    stage: &Stage<'_>,
    case: &Case,
    expectation: &Expectation,
    observation: &Observation,
) -> Option<Extent> {
    let Observation { facts, sibling_facts, unreadable, .. } = observation;
    match outcome {
        // A value that is no payload's may be just what the object states, and is then not among the facts.
        Outcome::WronglyAccepted => extent::of_staged(stage, case, facts, &expectation.if_rejected.facts())
            .filter(|extent| extent.is_unstated() || unreadable.is_empty()),
        Outcome::WrongPayload if !unreadable.is_empty() => Some(Extent::UnstatedValue),
        Outcome::WrongPayload => {
            let mut permitted = permitted(expectation);
            permitted.extend(case.sibling.iter().flat_map(|sibling| sibling.payloads.facts()));
            let own = facts.iter().filter(|_| !expectation.any_payload);
            Some(extent::against_permitted(&own.chain(sibling_facts).cloned().collect(), &permitted))
        }
        _ => None,
    }
}

/// Every fact of any permitted result.
pub(super) fn permitted(expectation: &Expectation) -> BTreeSet<Fact> {
    let results = [&expectation.payloads, &expectation.if_rejected].into_iter().chain(&expectation.alternatives);
    results.flat_map(Payloads::facts).collect()
}

/// Where a case exercises a SHOULD for validators, its `payloads` are what follows that, and its alternatives do not.
fn advice(outcome: Outcome, expectation: &Expectation, facts: &BTreeSet<Fact>) -> Option<String> {
    let is_advice = |id: &&String| {
        clauses::find(id).is_some_and(|clause| clause.level == Level::Should && clause.is_about_validators())
    };
    let clause = expectation.exercises.iter().find(is_advice).filter(|_| !outcome.fails())?;
    expectation.alternatives.iter().any(|payloads| payloads.facts() == *facts).then(|| clause.clone())
}

fn by_verdict(expected: Verdict, is_accepted: bool) -> Outcome {
    match (expected, is_accepted) {
        (Verdict::Either, _) => Outcome::Allowed,
        (Verdict::Accept, true) | (Verdict::Reject, false) => Outcome::Pass,
        (Verdict::Accept, false) => Outcome::WronglyRejected,
        (Verdict::Reject, true) => Outcome::WronglyAccepted,
    }
}

fn by_payloads(expectation: &Expectation, observation: &Observation) -> (Observed, Outcome, Option<String>) {
    let facts = without_fillers(observation.facts.clone());
    let is = |payloads: &Payloads| observation.unreadable.is_empty() && facts == without_fillers(payloads.facts());
    let is_rejected = is(&expectation.if_rejected);
    let is_permitted = expectation.verdict != Verdict::Reject
        && (expectation.any_payload && !is_rejected
            || is(&expectation.payloads) && !expectation.any_payload
            || expectation.alternatives.iter().any(is));
    let came_out = || {
        let readable = (!observation.facts.is_empty()).then(|| show(&observation.facts));
        let all: Vec<String> = readable.into_iter().chain(observation.unreadable.iter().take(3).cloned()).collect();
        spec::text::printable(&all.join(", ")).into_owned()
    };
    match expectation.verdict {
        _ if is_rejected && expectation.unobservable => (Observed::None, Outcome::Unobservable, None),
        verdict if is_permitted => (Observed::Accepted, by_verdict(verdict, true), None),
        verdict if is_rejected => (Observed::Rejected, by_verdict(verdict, false), None),
        _ if is(&Payloads::default()) => (
            Observed::Rejected,
            Outcome::WronglyRejected,
            Some(format!("the valid objects beside it gave nothing, in place of {}", expectation.if_rejected)),
        ),
        Verdict::Reject => (Observed::Accepted, Outcome::WronglyAccepted, Some(format!("it gave {}", came_out()))),
        _ => (
            Observed::Accepted,
            Outcome::WrongPayload,
            Some(format!("it gave {}, in place of {}", came_out(), expectation.payloads)),
        ),
    }
}

/// In ASPA version 0, AS 0 as the only provider of one family says no more than that the family has none, and
/// rpki-client 8.4 prints it for that.
pub(super) fn without_fillers(mut facts: BTreeSet<Fact>) -> BTreeSet<Fact> {
    let providers = |facts: &BTreeSet<Fact>, of: u32, within: Family| -> Vec<u32> {
        let of_fact = |fact: &Fact| match *fact {
            Fact::Provider { customer, provider, family } if (customer, family) == (of, within) => Some(provider),
            _ => None,
        };
        facts.iter().filter_map(of_fact).collect()
    };
    let is_filler = |fact: &&Fact| {
        let &&Fact::Provider { customer, provider: 0, family } = fact else { return false };
        let other = if family == Family::Ipv4 { Family::Ipv6 } else { Family::Ipv4 };
        providers(&facts, customer, family) == [0] && providers(&facts, customer, other).iter().any(|&asn| asn != 0)
    };
    if let Some(filler) = facts.iter().find(is_filler).cloned() {
        facts.remove(&filler);
    }
    facts
}

fn by_sibling(case: &Case, expectation: &Expectation, observation: &Observation) -> Option<(Outcome, Option<String>)> {
    let (expected, facts) = (&case.sibling.as_ref()?.payloads, &observation.sibling_facts);
    match (expectation.sibling, facts.is_empty()) {
        (SiblingFate::Kept, true) => Some((Outcome::Collateral, None)),
        (_, true) => None,
        (SiblingFate::Lost, false) => {
            Some((Outcome::WronglyAccepted, Some(format!("the sibling must be lost too, and gave {}", show(facts)))))
        }
        (_, false) => (*facts != expected.facts()).then(|| {
            (Outcome::WrongPayload, Some(format!("the sibling gave {}, in place of {expected}", show(facts))))
        }),
    }
}

fn show(facts: &BTreeSet<Fact>) -> String {
    facts.iter().cloned().collect::<Payloads>().to_string()
}

#[test]
fn as_0_for_a_family_without_providers_is_no_other_payload() {
    let facts = |json: &str| without_fillers(serde_json::from_str::<Payloads>(json).unwrap().facts());
    let limited = facts(r#"{"aspas": [{"customer": 1, "providers": [2], "ipv4_only": [2]}]}"#);
    assert_eq!(
        facts(r#"{"aspas": [{"customer": 1, "providers": [0, 2], "ipv4_only": [2], "ipv6_only": [0]}]}"#),
        limited
    );
    for (providers, count) in [("[0]", 2), ("[0, 2]", 4)] {
        assert_eq!(facts(&format!(r#"{{"aspas": [{{"customer": 1, "providers": {providers}}}]}}"#)).len(), count);
    }
}
