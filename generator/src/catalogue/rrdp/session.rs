//! Sessions, and when RRDP is used at all: RFC 8182 sections 3.4.1 and 3.4.5.

use spec::scenario::MISNAMED_HOST;

use super::steps::*;
use crate::case::Server;
use crate::catalogue::vocabulary::*;
use crate::objects::rrdp::session_id;

pub fn add(list: &mut List) {
    list.add("valid", "The CA has its own RRDP notification file, with a valid snapshot.")
        .scenario(|scenario| valid_at_first(scenario, |_| {}))
        .exercises(rrdp::FETCHED);
    list.add("unchanged", "The same notification file is served twice.")
        .scenario(|scenario| {
            let server = start(scenario);
            serve(scenario, "Nothing has changed.", &server).0.permit(snapshot_of(&server).accepting());
        })
        .exercises(rrdp::FETCHED);
    for (name, what, serial) in [("same", "the same serial as", 5), ("lower", "a lower serial than", 1)] {
        list.add(format!("new-session-{name}-serial"), format!("A new RRDP session has {what} the old session."))
            .scenario(move |scenario| {
                let mut server = start_with(scenario, |server| server.serial = 5);
                (server.session, server.serial, server.state) =
                    (session_id(&server.session), serial, scenario.changed());
                serve(scenario, "The server starts a new session.", &server).0.permit(snapshot_of(&server).accepting());
            })
            .exercises(rrdp::NEW_SESSION);
    }
    list.add(
        "new-session-next-serial",
        "A new RRDP session has the next serial, and lists a delta that would apply to the old session.",
    )
    .scenario(|scenario| {
        let mut update = Update::usual(scenario);
        (update.server.session, update.snapshot.accepts) = (session_id(&update.server.session), true);
        update.snapshot_instead(scenario, "The server starts a new session.");
    })
    .exercises(rrdp::NEW_SESSION);
    list.controlled_by(USES_DELTAS)
        .add(
            "earlier-session-returns",
            "The RRDP server switches to a second session and then back to the first, with a delta that would apply \
             to the first session's old state.",
        )
        .scenario(|scenario| {
            let first = start(scenario);
            let second = Server { session: session_id(&first.session), state: scenario.changed(), ..first.clone() };
            let (step, _) = serve(scenario, "The server starts a new session.", &second);
            step.permit(snapshot_of(&second).accepting()).owes(rrdp::NEW_SESSION);
            let mut update = Update::of(scenario, first);
            update.snapshot.accepts = true;
            update.snapshot_instead(scenario, "The server returns to the first session.");
        })
        .exercises(rrdp::LAST_SESSION);
    list.add("tls-other-name", "The CA's RRDP server has a TLS certificate that does not match its host name.")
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
    list.add(
        "recovery",
        "The notification file is missing in one run, and is back with the next serial in the following run.",
    )
    .scenario(|scenario| {
        let mut server = start(scenario);
        server.notification.delivery = Delivery::Missing;
        failing_before_recovery(scenario, "The server responds with 404 for the notification file.", &server);
        (server.notification.delivery, server.serial, server.state) = (Delivery::Plain, 2, scenario.changed());
        serve(scenario, "The server works again, and has the next serial.", &server)
            .0
            .permit(snapshot_of(&server).accepting());
    })
    .exercises(rrdp::FETCHED);
    list.add("server-of-revoked-ca", "The CA is revoked, but its RRDP server goes on to publish a new ROA.")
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
    list.add(
        "preferred",
        "RRDP and rsync both work but serve different ROAs, so the output shows which the validator used.",
    )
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
            let (step, by_rsync) =
                failing_without_rsync(scenario, "The server responds with 404 for the notification file.", &server);
            step.permit(by_rsync.accepting());
        })
        .violates(rrdp::AVAILABLE);
    list.add(
        "fallback-after-bad-snapshot",
        "The snapshot does not match its hash in the notification file, and rsync works.",
    )
    .scenario(|scenario| {
        let mut server = new_server(scenario);
        server.snapshot.has_wrong_hash = true;
        let taken = snapshot_of(&server).accepting().against(scenario.violated);
        let (step, by_rsync) = failing_without_rsync(scenario, "The cache is empty.", &server);
        step.permit(by_rsync).forbid(taken);
    })
    .violates(rrdp::SNAPSHOT_HASH);
    list.add(
        "fallback-later",
        "After one successful RRDP fetch, the notification file is missing and rsync has a new ROA.",
    )
    .scenario(|scenario| {
        let mut server = start(scenario);
        server.notification.delivery = Delivery::Missing;
        let (step, by_rsync) =
            failing_without_rsync(scenario, "The server responds with 404 for the notification file.", &server);
        step.permit(by_rsync.accepting());
    })
    .violates(rrdp::AVAILABLE);
}
