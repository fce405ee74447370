//! Judges what a validator has sent to routers and servers, in a step whose payloads were right.
//!
//! An *answer* is wrong if the scenario's exchange does not permit it. A *breach* is a rule that the suite's router or
//! server saw broken, in any exchange or none. Either gives `wrong-payload` with `is_of_protocol`, if the rule is a MUST.

use spec::rtr::{Answer, Exchange, Reply};
use spec::{Profile, clauses};

use crate::attempt::StepObservation;
use crate::rtr::Breach;
use crate::verdict::results::{CaseResult, Observed, Outcome, Severity};

pub fn with_protocols(
    exchanges: &[Exchange],
    seen: &StepObservation,
    profile: Profile,
    result: CaseResult,
) -> CaseResult {
    let result = with_answers(exchanges, seen, result);
    if result.outcome.fails() {
        return result;
    }
    let Some(breach) = most_serious(&seen.breaches, profile) else { return result };
    let detail = format!("it {}", breach.what);
    if is_must(breach, profile) {
        failed(breach.clause.id, detail, result)
    } else {
        CaseResult { advice: Some(breach.clause.id.into()), detail: Some(detail), ..result }
    }
}

fn with_answers(exchanges: &[Exchange], seen: &StepObservation, mut result: CaseResult) -> CaseResult {
    let mut has_chosen = false;
    for (exchange, replies) in exchanges.iter().zip(&seen.answers) {
        for reply in replies {
            let detail = format!("it {} to a router that {exchange}", reply.as_action());
            let Some(met) = exchange.permitted.iter().find(|permitted| matches_reply(permitted, reply)) else {
                // A router that cannot read an answer has none, and the breach says why.
                if seen.breaches.iter().any(|breach| breach.clause == clauses::rtr::FORMAT) {
                    return result;
                }
                return failed(&exchange.duty, format!("{detail}; expected: {}", exchange.permitted[0]), result);
            };
            // `observed` tells the step's first choice among answers, or a later one that goes against a SHOULD. So
            // `rejected` here is a refused query, and may well be the right answer.
            let is_choice = exchange.permitted.len() > 1;
            let ignored_should = met.against.clone();
            if (is_choice && !has_chosen) || ignored_should.is_some() {
                let is_served = matches!(reply.answer, Answer::Data | Answer::SerialNotify);
                result.observed = if is_served { Observed::Accepted } else { Observed::Rejected };
                result.detail = Some(detail);
                result.advice = ignored_should.or(result.advice);
            }
            has_chosen |= is_choice;
        }
    }
    result
}

pub fn matches_reply(permitted: &Reply, reply: &Reply) -> bool {
    permitted.answer == reply.answer && (permitted.code.is_none() || permitted.code == reply.code)
}

/// A MUST comes before a SHOULD, then a breach about the case's own payload before a general one, then the severity.
fn most_serious(breaches: &[Breach], profile: Profile) -> Option<&Breach> {
    breaches
        .iter()
        .min_by_key(|breach| (!is_must(breach, profile), breach.record.is_none(), Severity::of_breaking(breach.clause)))
}

/// For a rule about what validators do, to "oblige rejection" means that breaking it fails the case.
fn is_must(breach: &Breach, profile: Profile) -> bool {
    breach.clause.obliges_rejection(profile)
}

/// The fault takes the place of any choice in `detail`. `observed` keeps the choice.
fn failed(clause: &str, detail: String, result: CaseResult) -> CaseResult {
    CaseResult {
        outcome: Outcome::WrongPayload,
        is_of_protocol: true,
        against: Some(clause.into()),
        advice: None,
        detail: Some(detail),
        ..result
    }
}
