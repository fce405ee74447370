//! A server keeps to its origin: RFC 9674.

use spec::scenario::OTHER_HOST;

use super::steps::*;
use crate::case::Document;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let delivered = |delivery: Delivery| move |document: &mut Document| document.delivery = delivery;
    let (elsewhere, redirected) = (Delivery::At(OTHER_HOST), Delivery::Redirect(Some(OTHER_HOST)));
    Part::Snapshot.add(
        list,
        "other-host",
        "is on a different host from the notification file",
        rrdp::SAME_ORIGIN,
        delivered(elsewhere),
    );
    Part::Snapshot.add(
        list,
        "other-port",
        "is on a different port from the notification file",
        rrdp::SAME_ORIGIN,
        delivered(Delivery::At(":8443")),
    );
    let plain = replacing("uri=\"https:", "uri=\"http:");
    Part::Notification.add(
        list,
        "other-scheme",
        "points to its snapshot with an http URI instead of https",
        rrdp::SAME_ORIGIN,
        plain,
    );
    let what = "is redirected to an http URI";
    Part::Snapshot.add(list, "redirect-other-scheme", what, rrdp::REDIRECT_ORIGIN, delivered(Delivery::RedirectToHttp));
    list.add("redirect-same-origin", "The notification file and the snapshot are redirected within the same origin.")
        .scenario(|scenario| {
            faulty_at_first(scenario, |server| {
                (server.notification.delivery, server.snapshot.delivery) =
                    (Delivery::Redirect(None), Delivery::Redirect(None))
            })
        })
        .exercises(rrdp::REDIRECT_ORIGIN)
        .undecided()
        .because("RFC 9674 allows such a redirect, but no RFC requires a validator to follow it.");
    for part in [Part::Notification, Part::Snapshot] {
        part.add(
            list,
            "redirect-other-host",
            "is redirected to another host",
            rrdp::REDIRECT_ORIGIN,
            delivered(redirected),
        );
    }
    const NO_SNAPSHOT: &str =
        "RFC 9674 §3.2 says that RRDP cannot be used after that, which rules out the snapshot too.";
    list.controlled_by("rrdp/valid")
        .add(
            "delta-other-host",
            "The notification file lists a delta on another host, which makes the whole notification file invalid.",
        )
        .scenario(move |scenario| delivering_delta(scenario, elsewhere))
        .violates(rrdp::SAME_ORIGIN)
        .because(NO_SNAPSHOT);
    list.controlled_by(USES_DELTAS)
        .add("delta-redirect-other-host", "The delta is redirected to another host.")
        .scenario(move |scenario| delivering_delta(scenario, redirected))
        .violates(rrdp::REDIRECT_ORIGIN)
        .exercises(rrdp::SESSION_REJECTED)
        .because(NO_SNAPSHOT);
}

fn delivering_delta(scenario: &mut Scenario, delivery: Delivery) {
    let mut update = Update::usual(scenario);
    update.server.delta().delivery = delivery;
    update.failing(scenario, "The delta's URI leads to another origin. The snapshot is valid.");
}
