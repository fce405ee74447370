//! Versions and their negotiation: RFC 8210 section 7.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "A router sends a Reset Query.")
        .asks([reset()])
        .exercises(rtr::ALL_RECORDS)
        .exercises(rtr::ANSWER)
        .exercises(rtr::FORMAT)
        .exercises(rtr::SEQUENCE)
        .exercises(rtr::TIMERS);
    list.add("version-0", "A router's first query uses RTR version 0.")
        .asks([reset().in_version(0).permit_error(4).owes(rtr::NEGOTIATION)])
        .exercises(rtr::NEGOTIATION)
        .undecided();
    // A cache of version 0 may just close the connection.
    let or_lower = |version: u8| reset().in_version(version).permit(Downgrade).permit(ErrorReport).permit(Closed);
    list.add("version-1", "A router's first query uses RTR version 1.")
        .asks([or_lower(1).owes(rtr::NEGOTIATION)])
        .exercises(rtr::NEGOTIATION)
        .undecided();
    list.add("version-2", "A router's first query uses RTR version 2.")
        .asks([or_lower(2).owes(rtr::NEGOTIATION)])
        .exercises(rtr::NEGOTIATION)
        .exercises(rtr::HIGHEST_VERSION)
        .undecided();
    let unknown = send([Pdu::ResetQuery])
        .in_version(255)
        .permit(ErrorReport)
        .permit(Downgrade)
        .advise_against(Closed, rtr::NEGOTIATION);
    list.controlled_by(VERSION_1)
        .add("version-unknown", "A router's first query uses RTR version 255, which does not exist.")
        .asks([unknown.owes(rtr::NEGOTIATION)])
        .exercises(rtr::NEGOTIATION)
        .exercises(rtr::KNOWN_VERSION);
    changed(list);
    of_version_0(&mut list.controlled_by(VERSION_0));
}

fn changed(list: &mut List) {
    for (name, control, first, second) in [("lowered", VERSION_1, 1, 0), ("raised", VERSION_0, 0, 1)] {
        let other = send([Pdu::ResetQuery]).in_version(second).permit_error(8).owes(rtr::VERSION_KEPT);
        let other = other.advise_against(ErrorReport, rtr::UNEXPECTED_VERSION);
        list.controlled_by(control)
            .add(
                format!("version-{name}"),
                format!("In an established RTR version {first} session, a router sends a version {second} query."),
            )
            .asks([reset().in_version(first), other.advise_against(Closed, rtr::UNEXPECTED_VERSION)])
            .exercises(rtr::VERSION_KEPT)
            .exercises(rtr::UNEXPECTED_VERSION);
    }
}

fn of_version_0(list: &mut List) {
    list.add("version-0-delta", "A router sends an RTR version 0 Serial Query after a ROA has been replaced.")
        .scenario(|scenario| {
            scenario.start().ask(reset().in_version(0));
            replace(scenario).ask(delta().in_version(0));
        })
        .exercises(rtr::ALL_RECORDS);
    list.add(
        "version-0-router-key",
        "The CA has a router certificate, and the router uses RTR version 0, which has no Router Key PDU.",
    )
    .scenario(|scenario| {
        scenario.state.ca().add_neighbour("router.cer", Body::RouterCertificate);
        scenario.start().ask(reset().in_version(0)).needs_router_key = true;
    })
    .exercises(rtr::FORMAT);
    let again = reset().in_version(1).reconnecting().avoided_by(Downgrade).avoided_by(ErrorReport).avoided_by(Closed);
    list.add(
        "session-of-each-version",
        "A router queries with RTR version 0, and then with version 1 on a new connection.",
    )
    .asks([reset().in_version(0), again])
    .exercises(rtr::SESSION_PER_VERSION)
    .undecided();
}
