//! The fields that can hold the moment, and the steps on either side of it.

use jiff::Timestamp;

use crate::catalogue::vocabulary::*;

pub fn utc_moment(scenario: &Scenario) -> Op {
    utc(scenario.settings.moment)
}

fn utc(time: Timestamp) -> Op {
    Replace(string(tag::UTC_TIME, &time.strftime("%y%m%d%H%M%SZ").to_string()))
}

/// Puts the moment into a field of a state.
pub fn put_moment(scenario: &Scenario, state: &mut Repository, path: &str) {
    put_time(scenario.settings.moment, state, path);
}

pub fn put_time(time: Timestamp, state: &mut Repository, path: &str) {
    let generalized = || string(tag::GENERALIZED_TIME, &time.strftime("%Y%m%d%H%M%SZ").to_string());
    state.edit(path, if path.starts_with("manifest.content") { Replace(generalized()) } else { utc(time) });
}

/// The first state, with the moment in one field. Its step is still to be made.
pub fn first_state(scenario: &mut Scenario, path: &str) -> Repository {
    scenario.is_after_moment = Some(false);
    let mut state = scenario.changed();
    put_moment(scenario, &mut state, path);
    state
}

/// A step in which the state is not valid, and so its payloads must not come out.
pub fn invalid<'a>(scenario: &'a mut Scenario, description: &str, state: Repository, meaning: &str) -> &'a mut Step {
    let taken = Possibility::of(&state, meaning).accepting().against(scenario.violated);
    scenario.step(description, state).permit(Possibility::nothing()).forbid(taken)
}

pub const EXPIRED: &str = "payloads that have expired";
