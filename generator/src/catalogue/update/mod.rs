//! A repository that changes between runs on one cache.

mod authority;
mod failure;
mod proper;
mod replay;

pub use self::proper::add_for_aspa;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    proper::add(list);
    replay::add(list);
    failure::add(list);
    authority::add(list);
}

/// A state that has the second object too.
fn with_second(scenario: &mut Scenario) -> Repository {
    let mut state = scenario.changed();
    scenario.issue(&mut state, Repository::SECOND);
    state
}

/// A new first object, and an edit of any file.
fn changed_with(scenario: &mut Scenario, path: &str, op: Op) -> Repository {
    let mut state = scenario.changed();
    state.edit(path, op);
    state
}
