//! Servers that are silent, drip or never end.

use spec::http::{Coding, Endless, Pace};
use spec::scenario::OTHER_HOST;

use super::words::{straining, straining_delta};
use crate::case::Server;
use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    over_rsync(&mut list.fetched(Fetch::Rsync));
    let list = &mut list.fetched(Fetch::Rrdp);
    for (name, what, pace, stress) in [
        ("silent", "accepts the request and never responds", Pace::Silent, Stress::Wait),
        ("stalls", "stalls in the middle of the notification file", Pace::Stalls, Stress::Wait),
        ("drips-head", "sends its response headers at two octets a second", Pace::DripsHead, Stress::Wait),
        ("drips-body", "sends the notification file at two octets a second", Pace::DripsBody, Stress::Wait),
        ("endless-head", "sends an endless stream of header fields", Pace::EndlessHead, Stress::Flood),
    ] {
        straining(list, &format!("https-{name}"), &format!("The CA's HTTPS server {what}."), stress)
            .scenario(move |scenario| never_whole(scenario, |server, _| server.notification.behaviour.pace = pace));
    }
    endless_files(list);
    let description = "The download of the trust anchor's certificate never ends.";
    straining(&mut list.with_own_anchor(), "endless-anchor", description, Stress::Flood).scenario(|scenario| {
        scenario.locator.behaviour.endless = Some(Endless { start: String::new(), repeat: "A".into() });
        let state = scenario.changed();
        scenario.step("The cache is empty.", state).permit(Possibility::nothing());
    });
}

/// `change` also gets the URI of the CA's publication point.
fn never_whole(scenario: &mut Scenario, change: impl FnOnce(&mut Server, &str)) {
    let mut server = new_server(scenario);
    let point = scenario.settings.uri(&server.name);
    change(&mut server, &point);
    failing(scenario, "The cache is empty.", &server);
}

fn endless_files(list: &mut List) {
    straining(list, "endless-deltas", "The notification file has an endless list of deltas.", Stress::Flood).scenario(
        |scenario| {
            let (host, hash) = (scenario.settings.host().to_owned(), "0".repeat(64));
            let delta = format!("<delta serial=\"{{n}}\" uri=\"https://{host}/{{n}}.xml\" hash=\"{hash}\"/>\n");
            never_whole(scenario, |server, _| {
                server.notification.behaviour.endless = Some(Endless { start: String::new(), repeat: delta })
            });
        },
    );
    straining(list, "endless-objects", "The snapshot has an endless series of 48 KB objects.", Stress::Flood).scenario(
        |scenario| {
            never_whole(scenario, |server, point| {
                let object = format!("<publish uri=\"{point}/{{n}}.roa\">{}</publish>\n", "MIIA".repeat(16_000));
                server.snapshot.behaviour.endless = Some(Endless { start: String::new(), repeat: object });
            });
        },
    );
    straining(
        list,
        "endless-object-in-delta",
        "A delta has one object whose content never ends.",
        Stress::EndlessObject,
    )
    .scenario(|scenario| {
        let point = scenario.settings.uri(&scenario.state.cas[0].folder);
        straining_delta(scenario, |delta| delta.behaviour.endless = Some(endless_object(&point)));
    });
    for (word, how, coding) in [
        ("endless", "", Coding::Identity),
        ("inflating", ", compressed with gzip so that little data is transferred", Coding::Gzip),
    ] {
        straining(
            list,
            &format!("{word}-space"),
            &format!("The snapshot has an endless run of spaces{how}."),
            Stress::Flood,
        )
        .scenario(move |scenario| {
            never_whole(scenario, |server, _| {
                let behaviour = &mut server.snapshot.behaviour;
                (behaviour.coding, behaviour.endless) =
                    (coding, Some(Endless { start: String::new(), repeat: " ".into() }));
            });
        });
        let description = format!("The snapshot has one object whose content never ends{how}.");
        straining(list, &format!("{word}-object"), &description, Stress::EndlessObject).scenario(move |scenario| {
            never_whole(scenario, |server, point| {
                server.snapshot.behaviour.coding = coding;
                server.snapshot.behaviour.endless = Some(endless_object(point));
            });
        });
    }
}

fn endless_object(point: &str) -> Endless {
    Endless { start: format!("<publish uri=\"{point}/endless.roa\">"), repeat: "AAAA".into() }
}

fn over_rsync(list: &mut List) {
    for (name, what, stress) in [
        ("silent", "accepts the connection and never sends anything", Stress::RsyncSilent),
        ("drips", "sends an endless greeting at two lines a second", Stress::RsyncDrips),
        (
            "floods",
            "sends its greeting, and then an endless stream of messages as fast as the client reads them",
            Stress::RsyncFloods,
        ),
    ] {
        straining(list, &format!("rsync-{name}"), &format!("The CA's rsync server {what}."), stress).scenario(
            |scenario| {
                for (method, file) in [("repository", ""), ("manifest", Ca::MANIFEST)] {
                    let location = uri(format!("rsync://{OTHER_HOST}/repo/{}/{file}", scenario.state.ca().folder));
                    scenario.state.edit(&format!("ca.extensions.sia.value.{method}.location"), Replace(location));
                }
                let state = scenario.changed();
                scenario.step("The cache is empty.", state).permit(Possibility::nothing());
            },
        );
    }
}
