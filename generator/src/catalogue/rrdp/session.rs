//! Sessions, and when RRDP is used at all: RFC 8182 sections 3.4.1 and 3.4.5.

use super::steps::*;
use crate::catalogue::vocabulary::*;
use crate::objects::rrdp::session_id;

pub fn add(list: &mut List) {
    list.add("valid", "The CA has a notification file of its own, and its snapshot is in order.")
        .story(|story| valid_at_first(story, |_| {}))
        .exercises(rrdp::FETCHED);
    list.add("unchanged", "The same notification file is served twice.")
        .story(|story| {
            let server = start(story);
            serve(story, "Nothing has changed.", &server).0.permit(snapshot_of(&server).accepting());
        })
        .exercises(rrdp::FETCHED);
    for (name, what, serial) in [("same", "the same serial as", 5), ("lower", "a lower serial than", 1)] {
        list.add(format!("new-session-{name}-serial"), format!("A new session has {what} the old one."))
            .story(move |story| {
                let mut server = start_with(story, |server| server.serial = 5);
                (server.session, server.serial, server.state) = (session_id(&server.session), serial, story.changed());
                serve(story, "The session is new.", &server).0.permit(snapshot_of(&server).accepting());
            })
            .exercises(rrdp::NEW_SESSION);
    }
    list.add("new-session-next-serial", "A new session has the next serial, and a delta that would fit the old one.")
        .story(|story| {
            let mut update = Update::usual(story);
            (update.server.session, update.snapshot.accepts) = (session_id(&update.server.session), true);
            update.snapshot_instead(story, "The session is new.");
        })
        .exercises(rrdp::NEW_SESSION);
    list.add("recovery", "The notification file is missing once, and then has the next serial.")
        .story(|story| {
            let mut server = start(story);
            server.notification.delivery = Delivery::Missing;
            failing(story, "The server answers 404.", &server).permitted.truncate(2);
            // Otherwise the validator might know a newer manifest than RRDP is to bring.
            (story.steps[1].state, story.steps[1].forbidden) = (story.state.clone(), Vec::new());
            (server.notification.delivery, server.serial, server.state) = (Delivery::Plain, 2, story.changed());
            serve(story, "The server is in order again.", &server).0.permit(snapshot_of(&server).accepting());
        })
        .exercises(rrdp::FETCHED);
}

pub fn add_beside_rsync(list: &mut List) {
    list.add("preferred", "RRDP and rsync both work, and have different ROAs.")
        .story(|story| {
            let server = new_server(story);
            let (step, by_rsync) = serve(story, "The cache is empty.", &server);
            step.permit(snapshot_of(&server).accepting()).permit(by_rsync.against(rrdp::USED)).needs_servers = false;
        })
        .exercises(rrdp::USED)
        .undecided();
    list.add("fallback-at-first", "The notification file is missing, the cache is empty, and rsync works.")
        .story(|story| {
            let mut server = new_server(story);
            server.notification.delivery = Delivery::Missing;
            failing(story, "The server answers 404.", &server).permitted[1].accepts = true;
        })
        .violates(rrdp::AVAILABLE);
    list.add("fallback-later", "RRDP has worked once. Then its notification file is missing, and rsync has a new ROA.")
        .story(|story| {
            let mut server = start(story);
            server.notification.delivery = Delivery::Missing;
            failing(story, "The server answers 404.", &server).permitted[2].accepts = true;
        })
        .violates(rrdp::AVAILABLE);
}
