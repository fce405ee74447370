//! The Router Key PDU: RFC 8210 section 5.10.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.controlled_by(VERSION_1)
        .add("router-key", "A router sends an RTR version 1 Reset Query, and the cache has a router key.")
        .scenario(|scenario| _ = scenario.start().ask(reset().in_version(1)))
        .exercises(rtr::ALL_RECORDS);
    let list = &mut list.controlled_by("rtr/router-key");
    let list = &mut list.prefixed("router-key");
    list.add(
        "replaced",
        "A router certificate is replaced by one with a different key for the same AS number, and a router requests \
         the changes.",
    )
    .scenario(|scenario| {
        scenario.start().ask(reset().in_version(1));
        replace(scenario).ask(delta().in_version(1));
    })
    .exercises(rtr::WITHDRAWALS);
    list.add(
        "withdrawn",
        "A second router key for the same AS number is added and then withdrawn. A router requests the \
         changes each time.",
    )
    .scenario(|scenario| second(scenario, |m| Content::Router { asn: m.asn(13), id: m.asn(12) }))
    .exercises(rtr::KNOWN_WITHDRAWAL);
    list.add(
        "of-second-asn",
        "A certificate for the same router key and a second AS number is added and then withdrawn. A router requests \
         the changes each time.",
    )
    .scenario(|scenario| second(scenario, |m| Content::Router { asn: m.asn(14), id: m.asn(1) }))
    .exercises(rtr::KNOWN_WITHDRAWAL);
    list.add(
        "certified-twice",
        "A second router certificate with the same key and AS number is added and then withdrawn. A router requests \
         the changes each time.",
    )
    .scenario(|scenario| second(scenario, |m| Content::Router { asn: m.asn(13), id: m.asn(1) }))
    .exercises(rtr::ONCE);
}

/// The first certificate is for the marker's AS number 13 and its router 1.
fn second(scenario: &mut Scenario, content: fn(Marker) -> Content) {
    scenario.start().ask(reset().in_version(1));
    let state = with_second(scenario, content(scenario.state.marker));
    scenario.valid("The second certificate is added.", state).ask(delta().in_version(1));
    withdraw_second(scenario).ask(delta().in_version(1));
}
