//! What a validator sends, and what it makes of the status 304: RFC 8182 section 3.4.4, RFC 9112 section 3.2.

use spec::http::SameBy;
use spec::scenario::OTHER_HOST;

use crate::case::{Document, Server};
use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    for (name, field, same_by) in [("date", "Last-Modified", SameBy::Date), ("etag", "an ETag", SameBy::Etag)] {
        let description = format!(
            "The server supports conditional requests for the notification file only through {field}. The file is \
             unchanged in the second run, and changes in the third."
        );
        let recipe = list.add(format!("not-modified-{name}"), description).exercises(http::NOT_MODIFIED);
        recipe.scenario(move |scenario| {
            let mut server = start_with(scenario, |server| server.notification.behaviour.same_by = same_by);
            // For the date, a request without a condition breaks a rule. For the ETag, it shows nothing.
            server.notification.is_under_test = same_by == SameBy::Etag;
            let (step, _) = serve(scenario, "Nothing has changed, so a conditional request gets 304.", &server);
            step.permit(snapshot_of(&server).accepting()).owes(http::NOT_MODIFIED).is_conditional =
                same_by == SameBy::Date;
            server.notification = Document::default();
            Update::of(scenario, server).valid(scenario, "The server publishes a delta.");
        });
        if same_by == SameBy::Date {
            recipe.exercises(rrdp::IF_MODIFIED_SINCE).exercises(rrdp::FETCH_REMEMBERED);
        }
    }
    list.alone()
        .add("uri-without-path", "The URI of the notification file has no path.")
        .scenario(|scenario| named(scenario, format!("https://{OTHER_HOST}"), Delivery::Root))
        .exercises(http::REQUEST)
        .undecided();
    list.alone()
        .add(
            "uri-with-open-bracket",
            "The host in the notification file's URI starts with `[` and has no closing bracket.",
        )
        .scenario(|scenario| named(scenario, format!("https://[{OTHER_HOST}/notification.xml"), Delivery::Plain))
        .exercises(http::REQUEST)
        .undecided();
    list.alone()
        .add("uri-with-userinfo", "The notification file's URI has userinfo (`user@`) before the host.")
        .scenario(|scenario| {
            let location = format!("https://user@{OTHER_HOST}/{}/notification.xml", scenario.state.ca().folder);
            named(scenario, location, Delivery::Plain);
        })
        .violates(http::NO_USERINFO);
}

fn named(scenario: &mut Scenario, location: String, delivery: Delivery) {
    scenario.state.edit("ca.extensions.sia.value.notify.location", Replace(uri(location)));
    let state = scenario.changed();
    let mut server = Server { host: Some(OTHER_HOST), ..Server::new(&state.cas[0].folder.clone(), state) };
    server.notification.delivery = delivery;
    let (step, by_rsync) = serve(scenario, "The cache is empty.", &server);
    step.permit(snapshot_of(&server).accepting()).permit(Possibility::nothing()).permit(by_rsync).needs_servers = false;
}
