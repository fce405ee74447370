//! The words in which stresses are written down.

use ipnet::IpNet;

use crate::case::Document;
use crate::catalogue::rrdp::steps::{Update, failing};
use crate::catalogue::vocabulary::*;

pub fn straining<'a>(list: &'a mut List, name: &str, description: &str, stress: Stress) -> &'a mut Recipe {
    list.add(name, description).exercises(repository::SEPARATE_CAS).undecided().stresses(stress)
}

/// The only step of a scenario whose one state is large.
pub fn either_way(scenario: &mut Scenario, change: impl FnOnce(&mut Repository)) {
    let mut state = scenario.changed();
    change(&mut state);
    let own = Possibility::of(&state, "the CA's payloads").accepting();
    scenario.step("The cache is empty.", state).permit(own).permit(Possibility::nothing());
}

/// A valid first step, and then a delta with the stress. The snapshot is in order.
pub fn straining_delta(scenario: &mut Scenario, change: impl FnOnce(&mut Document)) {
    let Update { mut server, delta, snapshot } = Update::usual(scenario);
    server.delta().is_under_test = true;
    change(server.delta());
    failing(scenario, "The server publishes the delta under test. The snapshot is valid.", &server)
        .permit(delta)
        .permit(snapshot.accepting());
}

/// Further ROAs, whose payloads are not judged.
pub fn add_ballast(state: &mut Repository, ca: usize, count: usize) {
    for number in 0..count {
        let (asn, prefix) = state.marker.sibling();
        let content = Content::Roa { asn, prefixes: vec![(prefix, None)] };
        state.add_object(ca, &format!("ballast-{number}"), Role::Sibling, content).resources =
            Resources::addresses([prefix.into()]);
    }
}

/// One further ROA with so many prefixes of this length, which are not judged either.
pub fn add_prefixes(state: &mut Repository, length: u8, count: usize) {
    let (_, space) = state.marker.sibling();
    add_large_roa(state, space.subnets(length).into_iter().flatten().take(count));
}

/// One further ROA with these prefixes, which lie within the sibling's.
pub fn add_large_roa(state: &mut Repository, prefixes: impl Iterator<Item = IpNet>) {
    let (asn, space) = state.marker.sibling();
    let prefixes = prefixes.map(|prefix| (prefix, None)).collect();
    state.add_object(0, "ballast", Role::Sibling, Content::Roa { asn, prefixes }).resources =
        Resources::addresses([space.into()]);
}

pub fn revoke_many(state: &mut Repository, count: usize) {
    state.ca().revoked.extend((0..count).map(|number| format!("revoked-{number}")));
}
