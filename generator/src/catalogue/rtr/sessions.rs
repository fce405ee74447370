//! Sessions and serials that the cache does not know: RFC 8210 sections 5.1, 5.3 and 8.3.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("reconnect", "After the data changes, a router reconnects and starts with a Serial Query.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(delta().reconnecting());
        })
        .exercises(rtr::SAME_SESSION);
    list.add("reset-again", "After the data changes, a router sends a second Reset Query on the same connection.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(reset());
        })
        .exercises(rtr::ANSWER);
    let unknown = |serial_plus: u32| {
        let ask = send([Pdu::SerialQuery { session_plus: 0, serial_plus }]).permit(CacheReset);
        ask.advise_against(ErrorReport, rtr::CACHE_RESET).owes(rtr::CACHE_RESET)
    };
    for (name, what, plus) in [
        ("next", "a serial one higher than the cache's", 1),
        ("far-behind", "a serial 1,000 below the cache's first", -1000i32),
    ] {
        list.add(
            format!("serial-{name}"),
            format!("A router sends a Serial Query for {what}, and then a Reset Query."),
        )
        .asks([reset(), unknown(plus.cast_unsigned()), reset()])
        .exercises(rtr::CACHE_RESET);
    }
    list.add(
        "serial-opposite",
        "A router sends a Serial Query for a serial that is 2^31 away from the cache's, and then a Reset Query.",
    )
    .asks([reset(), unknown(1 << 31).advise_against(Data, rtr::CACHE_RESET), reset()])
    .exercises(rtr::CACHE_RESET)
    .undecided()
    .because("RFC 1982 leaves undefined which of two such serials is later.");
    other_session(list);
    list.alone()
        .add(
            "restart",
            "The cache restarts with different data, and a router sends a Serial Query with its old Session \
             ID and serial.",
        )
        .scenario(|scenario| {
            scenario.start().ask(reset());
            let again = serial().permit(ErrorReport).permit(Closed).reconnecting().owes(rtr::NEW_SESSION);
            replace(scenario).ask(again).ask(reset().reconnecting()).restarts = true;
        })
        .exercises(rtr::NEW_SESSION)
        .undecided();
    list.with_own_anchor()
        .add("no-data-yet", "The cache is queried before the trust anchor has ever been fetched, and again afterwards.")
        .scenario(no_data_yet)
        .violates(ta::AVAILABLE)
        .exercises(rtr::NO_DATA);
}

/// A cache that serves an empty table has data, and so does not come to this.
fn no_data_yet(scenario: &mut Scenario) {
    let early = |query: Pdu| {
        send([query]).permit_error(2).avoided_by(Data).permit(CacheReset).permit(ErrorReport).permit(Closed)
    };
    scenario.anchor.certificate.publication = Publication::Missing;
    let state = scenario.changed();
    let step = scenario.step("The trust anchor's certificate cannot be fetched.", state);
    step.permit(Possibility::nothing()).ask(early(Pdu::ResetQuery)).ask(early(SERIAL_QUERY).of_second_router());
    scenario.anchor.certificate.publication = Publication::Listed;
    let state = scenario.changed();
    // A cache may have closed the connection meanwhile.
    let step = scenario.valid("The repository is valid.", state).owes(update::RECOVERY);
    step.ask(reset().permit(Closed)).ask(reset().of_second_router().reconnecting());
}

fn other_session(list: &mut List) {
    let other = || send([Pdu::SerialQuery { session_plus: 0x4000, serial_plus: 0 }]).owes(rtr::OTHER_SESSION);
    list.add(
        "other-session-at-first",
        "The first query on a new connection is a Serial Query with the wrong Session ID.",
    )
    .asks([reset(), other().reconnecting().permit(ErrorReport).permit(CacheReset).permit(Closed)])
    .exercises(rtr::OTHER_SESSION)
    .undecided()
    .because("The rule applies only after the protocol version has been negotiated.");
    list.controlled_by(VERSION_1)
        .add(
            "other-session",
            "In an established RTR version 1 session, a router sends a Serial Query with the wrong Session ID.",
        )
        .asks([reset().in_version(1), other().in_version(1).permit_error(0).advise_against(Closed, rtr::OTHER_SESSION)])
        .exercises(rtr::OTHER_SESSION);
    list.controlled_by(VERSION_0)
        .add(
            "version-0-other-session",
            "In an established RTR version 0 session, a router sends a Serial Query with the wrong Session ID.",
        )
        .asks([reset().in_version(0), other().in_version(0).permit(ErrorReport).permit(Closed)])
        .exercises(rtr::OTHER_SESSION);
}
