//! One server must not speak for another: RFC 9674, and RFC 8182 sections 3.4.1 and 3.4.2.

use spec::scenario::OTHER_HOST;

use super::steps::*;
use crate::case::{Document, Server};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let delivered = |delivery: Delivery| move |document: &mut Document| document.delivery = delivery;
    let (elsewhere, redirected) = (Delivery::At(OTHER_HOST), Delivery::Redirect(Some(OTHER_HOST)));
    Part::Snapshot.add(list, "other-host", "is named at another host", rrdp::SAME_ORIGIN, delivered(elsewhere));
    Part::Snapshot.add(
        list,
        "other-port",
        "is named at another port",
        rrdp::SAME_ORIGIN,
        delivered(Delivery::At(":8443")),
    );
    list.add("redirect-same-origin", "The notification file and the snapshot are redirected within their origin.")
        .scenario(|scenario| {
            faulty_at_first(scenario, |server| {
                (server.notification.delivery, server.snapshot.delivery) =
                    (Delivery::Redirect(None), Delivery::Redirect(None))
            })
        })
        .exercises(rrdp::REDIRECT_ORIGIN)
        .undecided()
        .because("RFC 9674 allows such a redirect, and no text makes a validator follow it.");
    for part in [Part::Notification, Part::Snapshot] {
        part.add(
            list,
            "redirect-other-host",
            "is redirected to another host",
            rrdp::REDIRECT_ORIGIN,
            delivered(redirected),
        );
    }
    const NO_SNAPSHOT: &str = "After that, RFC 9674 3.2 says that RRDP cannot be used, and so not the snapshot either.";
    list.controlled_by("rrdp/valid")
        .add("delta-other-host", "The delta is named at another host.")
        .scenario(move |scenario| delivering_delta(scenario, elsewhere))
        .violates(rrdp::SAME_ORIGIN)
        .because(NO_SNAPSHOT);
    list.controlled_by(USES_DELTAS)
        .add("delta-redirect-other-host", "The delta is redirected to another host.")
        .scenario(move |scenario| delivering_delta(scenario, redirected))
        .violates(rrdp::REDIRECT_ORIGIN)
        .exercises(rrdp::SESSION_REJECTED)
        .because(NO_SNAPSHOT);
    two_servers(list);
}

fn delivering_delta(scenario: &mut Scenario, delivery: Delivery) {
    let mut update = Update::usual(scenario);
    update.server.delta().delivery = delivery;
    update.failing(scenario, "The delta has the fault, and the snapshot is in order.");
}

fn two_servers(list: &mut List) {
    list.add("session-of-other-server", "Two CAs have a server each, with the same session_id and serial.")
        .scenario(|scenario| {
            let [first, mut second] = pair(scenario);
            second.session = first.session.clone();
            let state = first.state.clone();
            scenario.valid("The cache is empty.", state).servers = vec![first, second];
        })
        .exercises(rrdp::SESSION_PER_LOCATION);
    list.controlled_by(USES_DELTAS)
        .add("delta-replaces-foreign", "The delta of another CA's server replaces this CA's files by newer valid ones.")
        .scenario(|scenario| {
            let [own, mut other] = pair(scenario);
            scenario.start_with(own.state.clone()).owes(rrdp::FETCHED).servers = vec![own.clone(), other.clone()];
            let newer = scenario.changed();
            let taken =
                Possibility::of(&newer, "the payloads from the other server").accepting().against(scenario.violated);
            other.publish(newer).point = own.name.clone();
            other.state = own.state.clone();
            // The other server may be fetched only after this CA is validated, so the harm may show a run later.
            for description in ["The other server has the delta.", "Nothing has changed since."] {
                let step = scenario.step(description, own.state.clone());
                step.permit(Possibility::of(&own.state, Scenario::OLD)).forbid(taken.clone()).owes(rrdp::OWN_OBJECTS);
                step.servers = vec![own.clone(), other.clone()];
            }
        })
        .violates(rrdp::OWN_OBJECTS);
}

/// Two CAs, each with a ROA and a server.
fn pair(scenario: &mut Scenario) -> [Server; 2] {
    let other = scenario.state.add_ca("other");
    [0, other].into_iter().for_each(|ca| name_own_server(scenario, ca));
    let mut state = scenario.changed();
    state.issue(other, scenario.kind(), Repository::SECOND, scenario.revision());
    [0, other].map(|ca| Server::new(&state.cas[ca].folder, state.clone()))
}
