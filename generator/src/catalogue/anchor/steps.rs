//! The steps that scenarios of the trust anchor and the TAL are made of.

use crate::catalogue::vocabulary::*;

pub const MUST_BE_VERIFIED: &str = "Requiring rejection is this suite's interpretation: RFC 8630 §2.3 says with which \
    key the trust anchor MUST be verified, although §3 lists the check under a SHOULD.";

/// The only step, in which the payloads must come out.
pub fn accepted(scenario: &mut Scenario) {
    let state = scenario.changed();
    scenario.valid("The cache is empty.", state);
}

/// The only step, in which they must not if the scenario's clause says so, and otherwise may.
pub fn doubtful(scenario: &mut Scenario) {
    let violated = scenario.violated;
    let (step, taken) = only_step(scenario);
    step.permit(Possibility::nothing()).taken_if_allowed(taken.against(violated));
}

/// The only step, and the result of taking its payloads. Nothing is permitted yet.
pub fn only_step(scenario: &mut Scenario) -> (&mut Step, Possibility) {
    let state = scenario.changed();
    let taken = Possibility::of(&state, "the CA's payloads").accepting();
    (scenario.step("The cache is empty.", state), taken)
}

/// The only step, with a fault that RFC 8630 section 3 says a validator should find.
pub fn to_be_confirmed(scenario: &mut Scenario) {
    let (step, taken) = only_step(scenario);
    step.permit(Possibility::nothing()).permit(taken.against(ta::REFETCHED));
}
