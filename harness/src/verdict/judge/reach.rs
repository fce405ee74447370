//! A step proves something only if the validator came to what it is about. A cache that answers with a Cache Reset, for
//! instance, cannot get a delta wrong.

use spec::scenario::Step;

use super::protocol::matches_reply;
use crate::attempt::StepObservation;

/// What the validator did instead, if it did not come to what the step is about.
pub fn missed(step: &Step, seen: &StepObservation) -> Option<String> {
    if let Some(reason) = seen.missed {
        return Some(reason.into());
    }
    if step.needs_router_key && !seen.has_router_key {
        return Some("it sends routers no router keys".into());
    }
    for (exchange, replies) in step.exchanges.iter().zip(&seen.answers) {
        for reply in replies {
            let met = exchange.permitted.iter().find(|permitted| matches_reply(permitted, reply));
            if met.is_some_and(|met| met.proves_nothing) {
                return Some(format!("it {}, which is allowed but bypasses the rule under test", reply.as_action()));
            }
        }
    }
    None
}
