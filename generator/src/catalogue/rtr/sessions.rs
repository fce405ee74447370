//! Sessions and serials that the cache does not know: RFC 8210 sections 5.1, 5.3 and 8.3.

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("reconnect", "After a change, a router opens a new connection with a Serial Query.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(delta().reconnecting());
        })
        .exercises(rtr::SAME_SESSION);
    list.add("reset-again", "After a change, a router sends a second Reset Query on its connection.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(reset());
        })
        .exercises(rtr::ANSWER);
    let unknown = |serial_plus: u32| {
        let ask = send([Pdu::SerialQuery { session_plus: 0, serial_plus }]).permit(CacheReset);
        ask.advise_against(ErrorReport, rtr::CACHE_RESET).owes(rtr::CACHE_RESET)
    };
    for (name, what, plus) in
        [("next", "the next serial", 1), ("far-behind", "a serial 1,000 below the first", -1000i32)]
    {
        list.add(format!("serial-{name}"), format!("A router asks for the changes since {what}, and then for all."))
            .asks([reset(), unknown(plus.cast_unsigned()), reset()])
            .exercises(rtr::CACHE_RESET);
    }
    list.add("serial-opposite", "A router asks for the changes since a serial that is 2^31 away, and then for all.")
        .asks([reset(), unknown(1 << 31).advise_against(Data, rtr::CACHE_RESET), reset()])
        .exercises(rtr::CACHE_RESET)
        .undecided()
        .because("RFC 1982 leaves open which of two such serials is the later.");
    other_session(list);
    list.alone()
        .add("restart", "The cache is started again and has other data. The router asks with what it had.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            let again = serial().permit(ErrorReport).permit(Closed).reconnecting().owes(rtr::NEW_SESSION);
            replace(scenario).ask(again).ask(reset().reconnecting()).restarts = true;
        })
        .exercises(rtr::NEW_SESSION)
        .undecided();
    list.with_own_anchor()
        .add("no-data-yet", "Routers ask while the trust anchor has never been fetched, and again once it has.")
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
    let step = scenario.valid("All is in order.", state).owes(update::RECOVERY);
    step.ask(reset().permit(Closed)).ask(reset().of_second_router().reconnecting());
}

fn other_session(list: &mut List) {
    let other = || send([Pdu::SerialQuery { session_plus: 0x4000, serial_plus: 0 }]).owes(rtr::OTHER_SESSION);
    list.add("other-session-at-first", "The first query of a connection has another Session ID than the cache.")
        .asks([reset(), other().reconnecting().permit(ErrorReport).permit(CacheReset).permit(Closed)])
        .exercises(rtr::OTHER_SESSION)
        .undecided()
        .because("The rule holds only once the version is agreed.");
    list.controlled_by(VERSION_1)
        .add("other-session", "Within a session of version 1, a query has another Session ID.")
        .asks([reset().in_version(1), other().in_version(1).permit_error(0).advise_against(Closed, rtr::OTHER_SESSION)])
        .exercises(rtr::OTHER_SESSION);
    list.controlled_by(VERSION_0)
        .add("version-0-other-session", "Within a session of version 0, a query has another Session ID.")
        .asks([reset().in_version(0), other().in_version(0).permit(ErrorReport).permit(Closed)])
        .exercises(rtr::OTHER_SESSION);
}
