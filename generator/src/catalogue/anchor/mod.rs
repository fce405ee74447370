//! The trust anchor and its TAL: RFC 8630. Each scenario has both to itself.

mod cached;
mod certificate;
mod locator;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.with_own_anchor();
    certificate::add(&mut list.of_scenarios("ta"));
    cached::add(&mut list.of_scenarios("ta"));
    locator::add(&mut list.of_scenarios("tal").controlled_by("ta/valid"));
}

/// The only step, in which the payloads must come out.
fn accepted(scenario: &mut Scenario) {
    let state = scenario.changed();
    scenario.valid("The cache is empty.", state);
}

/// The only step, in which they must not if the scenario's clause says so, and otherwise may.
fn doubtful(scenario: &mut Scenario) {
    let fault = scenario.fault;
    let (step, taken) = only_step(scenario);
    step.permit(Possibility::nothing()).taken_if_allowed(taken.against(fault));
}

/// The only step, and the result of taking its payloads. Nothing is permitted yet.
fn only_step(scenario: &mut Scenario) -> (&mut Step, Possibility) {
    let state = scenario.changed();
    let taken = Possibility::of(&state, "its payloads").accepting();
    (scenario.step("The cache is empty.", state), taken)
}
