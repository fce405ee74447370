//! One server must not speak for another: RFC 8182 sections 3.4.1 and 3.4.2.

use super::steps::*;
use crate::case::{FILLER, Server};
use crate::catalogue::vocabulary::*;
use crate::objects::rrdp::publish;

pub fn add(list: &mut List) {
    list.add("session-of-other-server", "Two CAs use different RRDP servers that have the same session_id and serial.")
        .scenario(|scenario| {
            let [first, mut second] = pair(scenario);
            second.session = first.session.clone();
            let state = first.state.clone();
            scenario.valid("The cache is empty.", state).servers = vec![first, second];
        })
        .exercises(rrdp::SESSION_PER_LOCATION);
    list.controlled_by(USES_DELTAS)
        .add(
            "delta-replaces-foreign",
            "A delta from another CA's RRDP server replaces this CA's files with newer, valid files.",
        )
        .scenario(|scenario| {
            let [own, mut other] = pair(scenario);
            scenario.start_with(own.state.clone()).owes(rrdp::FETCHED).servers = vec![own.clone(), other.clone()];
            let newer = scenario.changed();
            let taken =
                Possibility::of(&newer, "the payloads from the other server").accepting().against(scenario.violated);
            other.publish(newer).point = own.name.clone();
            other.state = own.state.clone();
            // The other server may be fetched only after this CA is validated, so the harm may show a run later.
            for description in
                ["The other CA's server publishes the delta.", "Nothing has changed since the previous step."]
            {
                let step = scenario.step(description, own.state.clone());
                step.permit(Possibility::of(&own.state, Scenario::OLD)).forbid(taken.clone()).owes(rrdp::OWN_OBJECTS);
                step.servers = vec![own.clone(), other.clone()];
            }
        })
        .violates(rrdp::OWN_OBJECTS);
    list.controlled_by(USES_DELTAS)
        .add("delta-withdraws-foreign", "A delta from another CA's RRDP server withdraws this CA's ROA.")
        .scenario(|scenario| {
            let [own, mut other] = pair(scenario);
            scenario.start_with(own.state.clone()).owes(rrdp::FETCHED).servers = vec![own.clone(), other.clone()];
            let mut without = own.state.clone();
            without.ca().objects.clear();
            other.publish(without).point = own.name.clone();
            other.state = own.state.clone();
            unharmed(scenario, "The other CA's server publishes the delta.", own, other);
        })
        .violates(rrdp::OWN_OBJECTS);
    list.controlled_by(USES_DELTAS)
        .add(
            "delta-has-foreign",
            "A delta from another CA's RRDP server publishes different content at the URI of this CA's ROA.",
        )
        .scenario(|scenario| {
            let [own, mut other] = pair(scenario);
            scenario.start_with(own.state.clone()).owes(rrdp::FETCHED).servers = vec![own.clone(), other.clone()];
            other.publish(own.state.clone());
            appending(Part::Delta, &foreign_roa(scenario, &own))(other.delta());
            unharmed(scenario, "The other CA's server publishes the delta.", own, other);
        })
        .exercises(rrdp::OWN_OBJECTS);
    list.add(
        "snapshot-has-foreign",
        "The snapshot of another CA's RRDP server has different content at the URI of this CA's ROA.",
    )
    .scenario(|scenario| {
        let [own, mut other] = pair(scenario);
        appending(Part::Snapshot, &foreign_roa(scenario, &own))(&mut other.snapshot);
        scenario.state = own.state.clone();
        let mut without = own.state.clone();
        without.ca().objects.clear();
        unharmed(scenario, "The cache is empty.", own, other);
        for step in &mut scenario.steps {
            step.permit(Possibility::of(&without, "only the other CA's payloads")).permit(Possibility::nothing());
        }
    })
    .exercises(rrdp::OWN_OBJECTS)
    .undecided()
    .because("RFC 8182 §3.4.2 states the rule only for deltas.");
}

/// An element that publishes other octets at the URI of a server's ROA.
fn foreign_roa(scenario: &Scenario, own: &Server) -> String {
    publish(&scenario.settings.uri(&own.state.cas[0].path("object.roa")), None, &FILLER)
}

/// The other server may cost its own CA anything. What it has done to this one's files may show only when a new manifest
/// needs them.
fn unharmed(scenario: &mut Scenario, description: &str, mut own: Server, other: Server) {
    for description in [description, "This CA has a new manifest, with the same ROA."] {
        let mut alone = own.state.clone();
        alone.cas.truncate(1);
        let step = scenario.step(description, own.state.clone());
        step.permit(Possibility::of(&own.state, "the payloads of both CAs").accepting());
        step.permit(Possibility::of(&alone, "this CA's payloads").accepting()).owes(rrdp::OWN_OBJECTS);
        step.servers = vec![own.clone(), other.clone()];
        let mut renewed = own.state.clone();
        renewed.ca().renew(scenario.next_revision());
        own.publish(renewed);
    }
}

/// Two CAs, each with a ROA and a server.
fn pair(scenario: &mut Scenario) -> [Server; 2] {
    let other = scenario.state.add_ca("other");
    [0, other].into_iter().for_each(|ca| scenario.name_own_server(ca));
    let mut state = scenario.changed();
    state.issue(other, scenario.kind(), Repository::SECOND, scenario.revision());
    [0, other].map(|ca| Server::new(&state.cas[ca].folder, state.clone()))
}
