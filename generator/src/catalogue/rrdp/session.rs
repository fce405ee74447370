//! Sessions, and when RRDP is used at all: RFC 8182 sections 3.4.1 and 3.4.5.

use spec::scenario::MISNAMED_HOST;

use super::steps::*;
use crate::case::Server;
use crate::catalogue::vocabulary::*;
use crate::objects::rrdp::session_id;

pub fn add(list: &mut List) {
    list.add("valid", "The CA has a notification file of its own, and its snapshot is in order.")
        .scenario(|scenario| valid_at_first(scenario, |_| {}))
        .exercises(rrdp::FETCHED);
    list.add("unchanged", "The same notification file is served twice.")
        .scenario(|scenario| {
            let server = start(scenario);
            serve(scenario, "Nothing has changed.", &server).0.permit(snapshot_of(&server).accepting());
        })
        .exercises(rrdp::FETCHED);
    for (name, what, serial) in [("same", "the same serial as", 5), ("lower", "a lower serial than", 1)] {
        list.add(format!("new-session-{name}-serial"), format!("A new session has {what} the old one."))
            .scenario(move |scenario| {
                let mut server = start_with(scenario, |server| server.serial = 5);
                (server.session, server.serial, server.state) =
                    (session_id(&server.session), serial, scenario.changed());
                serve(scenario, "The session is new.", &server).0.permit(snapshot_of(&server).accepting());
            })
            .exercises(rrdp::NEW_SESSION);
    }
    list.add("new-session-next-serial", "A new session has the next serial, and a delta that would fit the old one.")
        .scenario(|scenario| {
            let mut update = Update::usual(scenario);
            (update.server.session, update.snapshot.accepts) = (session_id(&update.server.session), true);
            update.snapshot_instead(scenario, "The session is new.");
        })
        .exercises(rrdp::NEW_SESSION);
    list.controlled_by(USES_DELTAS)
        .add(
            "earlier-session-returns",
            "After a second session, the first is back with a delta that would have fitted.",
        )
        .scenario(|scenario| {
            let first = start(scenario);
            let second = Server { session: session_id(&first.session), state: scenario.changed(), ..first.clone() };
            let (step, _) = serve(scenario, "The session is new.", &second);
            step.permit(snapshot_of(&second).accepting()).owes(rrdp::NEW_SESSION);
            let mut update = Update::of(scenario, first);
            update.snapshot.accepts = true;
            update.snapshot_instead(scenario, "The first session is back.");
        })
        .exercises(rrdp::LAST_SESSION);
    list.add("tls-other-name", "The server of the CA's notification file has a TLS certificate for other names.")
        .scenario(|scenario| {
            let location = format!("https://{MISNAMED_HOST}/{}/notification.xml", scenario.state.ca().folder);
            scenario.state.edit("ca.extensions.sia.value.notify.location", Replace(uri(location)));
            let state = scenario.changed();
            let server = Server { host: Some(MISNAMED_HOST), ..Server::new(&state.cas[0].folder.clone(), state) };
            let (step, by_rsync) = serve(scenario, "The cache is empty.", &server);
            step.permit(snapshot_of(&server).accepting()).permit(Possibility::nothing()).permit(by_rsync);
            step.needs_servers = false;
        })
        .exercises(rrdp::TLS_ERRORS)
        .undecided();
    list.add("recovery", "The notification file is missing once, and then has the next serial.")
        .scenario(|scenario| {
            let mut server = start(scenario);
            server.notification.delivery = Delivery::Missing;
            failing_before_recovery(scenario, "The server answers 404.", &server);
            (server.notification.delivery, server.serial, server.state) = (Delivery::Plain, 2, scenario.changed());
            serve(scenario, "The server is in order again.", &server).0.permit(snapshot_of(&server).accepting());
        })
        .exercises(rrdp::FETCHED);
    list.add("server-of-revoked-ca", "The CA is revoked, and its server goes on with a new ROA.")
        .scenario(revoked)
        .violates(path::NOT_REVOKED)
        .exercises(rrdp::VALID_CA_ONLY);
}

fn revoked(scenario: &mut Scenario) {
    scenario.state.parent();
    let mut server = start(scenario);
    let old = Possibility::of(&scenario.state, Scenario::OLD).accepting().against(scenario.violated);
    let mut state = scenario.changed();
    state.ca().is_revoked = true;
    server.publish(state.clone());
    let new = Possibility::of(&state, Scenario::NEW).accepting().against(scenario.violated);
    // A validator may fetch from the servers that it knows before it comes to the CRL, so only the next run counts.
    for (description, is_unwanted) in [("The parent's CRL revokes the CA.", false), ("Nothing has changed.", true)] {
        let step = scenario.step(description, state.clone());
        step.permit(Possibility::nothing()).forbid(old.clone()).forbid(new.clone()).servers.push(server.clone());
        step.needs_servers = false;
        step.are_servers_unwanted = is_unwanted;
    }
}

pub fn add_beside_rsync(list: &mut List) {
    list.add("preferred", "RRDP and rsync both work, and have different ROAs.")
        .scenario(|scenario| {
            let server = new_server(scenario);
            let (step, by_rsync) = serve(scenario, "The cache is empty.", &server);
            step.permit(snapshot_of(&server).accepting()).permit(by_rsync.against(rrdp::USED)).needs_servers = false;
        })
        .exercises(rrdp::USED)
        .undecided();
    list.add("fallback-at-first", "The notification file is missing, the cache is empty, and rsync works.")
        .scenario(|scenario| {
            let mut server = new_server(scenario);
            server.notification.delivery = Delivery::Missing;
            let (step, by_rsync) = failing_without_rsync(scenario, "The server answers 404.", &server);
            step.permit(by_rsync.accepting());
        })
        .violates(rrdp::AVAILABLE);
    list.add("fallback-after-bad-snapshot", "The snapshot has another hash than is listed, and rsync works.")
        .scenario(|scenario| {
            let mut server = new_server(scenario);
            server.snapshot.has_wrong_hash = true;
            let taken = snapshot_of(&server).accepting().against(scenario.violated);
            let (step, by_rsync) = failing_without_rsync(scenario, "The cache is empty.", &server);
            step.permit(by_rsync).forbid(taken);
        })
        .violates(rrdp::SNAPSHOT_HASH);
    list.add("fallback-later", "RRDP has worked once. Then its notification file is missing, and rsync has a new ROA.")
        .scenario(|scenario| {
            let mut server = start(scenario);
            server.notification.delivery = Delivery::Missing;
            let (step, by_rsync) = failing_without_rsync(scenario, "The server answers 404.", &server);
            step.permit(by_rsync.accepting());
        })
        .violates(rrdp::AVAILABLE);
}
