//! The states that scenarios of updates are made of.

use crate::catalogue::vocabulary::*;

/// A state that has the second object too.
pub fn with_second(scenario: &mut Scenario) -> Repository {
    let mut state = scenario.changed();
    scenario.issue(&mut state, Repository::SECOND);
    state
}

/// A new first object, and an edit of any file.
pub fn changed_with(scenario: &mut Scenario, path: &str, op: Op) -> Repository {
    let mut state = scenario.changed();
    state.edit(path, op);
    state
}
