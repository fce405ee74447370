//! RTR is a stream of octets, and a cache has many routers: RFC 8210 sections 5.1 and 9.

use ipnet::IpNet;

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("query-in-pieces", "A router sends a Reset Query and a Serial Query one octet at a time.")
        .asks([reset().by(Manner::OctetByOctet), serial().by(Manner::OctetByOctet)])
        .exercises(rtr::ANSWER);
    // They are the same, since a cache may answer either alone.
    let both = send([Pdu::ResetQuery, Pdu::ResetQuery]).permit(Data);
    list.add("queries-in-one-packet", "A router sends two Reset Queries in one packet.")
        .asks([reset(), both.permit(ErrorReport).permit(Closed).permit(Silence)])
        .exercises(rtr::SEQUENCE)
        .undecided()
        .because("No RFC says that a router may send another query before it has received the response.");
    list.controlled_by("rtr/query-in-pieces")
        .add(
            "query-across-update",
            "A router sends half of a Reset Query, the cache's data changes, and the router sends the other half.",
        )
        .scenario(|scenario| {
            scenario.start().ask(reset()).ask(send([Pdu::ResetQuery]).by(Manner::FirstHalf));
            // A cache may give up on a router that takes so long.
            let notified = listen().permit(SerialNotify).permit(Silence).avoided_by(Closed).avoided_by(ErrorReport);
            replace(scenario).ask(notified).ask(reset().by(Manner::SecondHalf).avoided_by(Closed));
        })
        .exercises(rtr::ANSWER);
    let list = &mut list.alone();
    let query = || send([Pdu::ResetQuery]);
    for (name, what, first, duty) in [
        ("stalls-in-query", "stalls in the middle of a query", query().by(Manner::FirstHalf), rtr::ANSWER),
        (
            "never-reads",
            "requests a large table 200 times and never reads the responses",
            query().by(Manner::Repeatedly),
            rtr::ANSWER,
        ),
        ("leaves", "requests a large table and closes the connection", query().by(Manner::ThenLeaves), rtr::OWN_ANSWER),
    ] {
        list.add(
            format!("other-router-{name}"),
            format!("One router {what}, and a second router then needs to be served."),
        )
        .scenario(move |scenario| {
            let state = with_second(scenario, large_roa(scenario.state.marker));
            scenario
                .valid("There is a large ROA.", state)
                .ask(first.clone())
                .ask(reset().of_second_router().owes(duty));
            replace(scenario).ask(serial().of_second_router());
        })
        .exercises(duty);
    }
}

/// Its PDUs take 32 KiB, and 200 times that fill the buffers of a connection.
fn large_roa(marker: Marker) -> Content {
    let unit: IpNet = marker.prefix(Family::Ipv6, 63, 63);
    let prefixes = unit.subnets(unit.prefix_len() + 10).into_iter().flatten().map(|prefix| (prefix, None));
    Content::Roa { asn: marker.asn(13), prefixes: prefixes.collect() }
}
