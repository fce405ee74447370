//! Judges what a validator has sent beside its payloads, which were right.

use spec::rtr::{Answer, Exchange, Reply};
use spec::{Profile, clauses};

use super::case_result::{CaseResult, Observed, Outcome};
use super::severity::Severity;
use crate::play::Observation;
use crate::rtr::Breach;

pub fn judge(exchanges: &[Exchange], seen: &Observation, profile: Profile, mut result: CaseResult) -> CaseResult {
    let failed = |clause: &str, detail: String, result: CaseResult| CaseResult {
        outcome: Outcome::WrongPayload,
        is_of_protocol: true,
        against: Some(clause.into()),
        advice: None,
        detail: Some(detail),
        ..result
    };
    let answers =
        exchanges.iter().zip(&seen.answers).flat_map(|(exchange, all)| all.iter().map(move |one| (exchange, one)));
    let mut has_chosen = false;
    for (exchange, answer) in answers {
        let is_met =
            |one: &&Reply| one.answer == answer.answer && one.code.is_none_or(|code| Some(code) == answer.code);
        let detail = format!("it gave {answer} to a router that {exchange}");
        let Some(met) = exchange.permitted.iter().find(is_met) else {
            // A router that cannot read an answer has none, and the breach says why.
            if seen.breaches.iter().any(|breach| breach.clause == clauses::rtr::FORMAT) {
                break;
            }
            return failed(&exchange.duty, format!("{detail}, in place of {}", exchange.permitted[0]), result);
        };
        // The first exchange with a choice is the one that a step is about.
        if exchange.permitted.len() > 1 && !std::mem::replace(&mut has_chosen, true) || met.against.is_some() {
            let is_taken = matches!(answer.answer, Answer::Data | Answer::SerialNotify);
            result.observed = if is_taken { Observed::Accepted } else { Observed::Rejected };
            (result.detail, result.advice) = (Some(detail), met.against.clone().or(result.advice));
        }
    }
    let rank = |breach: &&Breach| {
        (!breach.clause.obliges_rejection(profile), breach.fact.is_none(), Severity::of_accepting(breach.clause))
    };
    match seen.breaches.iter().min_by_key(rank) {
        Some(Breach { clause, what, .. }) if clause.obliges_rejection(profile) => {
            failed(clause.id, format!("it {what}"), result)
        }
        Some(Breach { clause, what, .. }) => {
            CaseResult { advice: Some(clause.id.into()), detail: Some(format!("it {what}")), ..result }
        }
        None => result,
    }
}
