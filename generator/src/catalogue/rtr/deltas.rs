//! The answer to a Serial Query: RFC 8210 sections 5.3, 5.6 and 5.10.

use ipnet::IpNet;

use super::exchanges::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("delta-empty", "A router sends a Serial Query when nothing has changed.")
        .asks([reset(), delta()])
        .exercises(rtr::ANSWER);
    list.add("delta", "A router sends a Serial Query after a ROA has been replaced.")
        .scenario(|scenario| {
            scenario.start().ask(reset());
            replace(scenario).ask(delta()).ask(delta());
        })
        .exercises(rtr::ALL_RECORDS)
        .exercises(rtr::WITHDRAWALS)
        .exercises(rtr::KNOWN_WITHDRAWAL)
        .exercises(rtr::SERIAL_RISES)
        .exercises(rtr::SAME_SESSION);
    list.add(
        "delta-max-length",
        "A ROA is replaced by one that differs only in maxLength, and a router sends a Serial Query.",
    )
    .scenario(|scenario| {
        let marker = scenario.state.marker;
        let roa = |more: u8| {
            let prefixes = Family::ALL.map(|family| marker.prefix(family, 48, 55));
            let prefixes = prefixes.map(|prefix| (prefix, Some(prefix.prefix_len() + more))).into();
            Content::Roa { asn: marker.asn(13), prefixes }
        };
        for (more, description, ask) in
            [(1, "The repository is valid.", reset()), (2, "The maxLength is higher.", delta())]
        {
            let state = with_second(scenario, roa(more));
            scenario.valid(description, state).ask(ask);
        }
    })
    .exercises(rtr::WITHDRAWALS);
    several_serials(list);
    one_record(list);
    values(list);
}

fn second_roa(scenario: &mut Scenario) -> Repository {
    with_second(scenario, Kind::Roa.second_content(scenario.state.marker))
}

fn several_serials(list: &mut List) {
    list.add("delta-of-two-serials", "A ROA is replaced twice before the router sends its next Serial Query.")
        .scenario(|scenario| {
            warm_up(scenario);
            replace(scenario).ask(reset());
            replace(scenario);
            replace(scenario).ask(delta());
        })
        .exercises(rtr::MINIMAL);
    list.add(
        "delta-withdrawn-and-back",
        "A ROA is withdrawn, and a new ROA restores its VRPs before the router sends its next Serial Query.",
    )
    .scenario(|scenario| {
        warm_up(scenario);
        let state = second_roa(scenario);
        scenario.valid("There are two ROAs.", state).ask(reset());
        withdraw_second(scenario);
        let state = second_roa(scenario);
        scenario.valid("A new ROA has the same VRPs as the withdrawn one.", state).ask(delta());
    })
    .exercises(rtr::MINIMAL);
}

fn one_record(list: &mut List) {
    list.add(
        "record-of-two-objects",
        "Two ROAs with the same VRPs are withdrawn one after the other. A router requests the changes each time.",
    )
    .scenario(|scenario| {
        let mut state = second_roa(scenario);
        state.ca().objects[1].content = state.object().content.clone();
        scenario.valid("There are two ROAs.", state).ask(reset());
        withdraw_second(scenario).ask(delta());
        let mut state = scenario.renewed();
        state.ca().withdraw(Repository::FIRST);
        scenario.valid("The first ROA is withdrawn too.", state).ask(delta());
    })
    .exercises(rtr::ONCE);
    list.controlled_by(VERSION_1)
        .add(
            "router-key-of-two-certificates",
            "Two router certificates have the same key and AS number, and both are then removed.",
        )
        .scenario(|scenario| {
            ["a.cer", "b.cer"]
                .iter()
                .for_each(|name| _ = scenario.state.ca().add_neighbour(name, Body::RouterCertificate));
            scenario.start().ask(reset()).needs_router_key = true;
            scenario.state.ca().neighbours.clear();
            replace(scenario).ask(delta());
        })
        .exercises(rtr::ONCE);
}

/// Each is announced in one delta, and withdrawn in the next.
fn values(list: &mut List) {
    let mut add = |name: &str, what: &'static str, content: fn(Marker) -> Content| {
        list.add(
            format!("record-{name}"),
            format!("A ROA {what} is added and then withdrawn. A router requests the changes each time."),
        )
        .scenario(move |scenario| {
            scenario.state.ca().resources = Resources::everything();
            scenario.start().ask(reset());
            let mut state = with_second(scenario, content(scenario.state.marker));
            state.ca().object(Repository::SECOND).resources = Resources::addresses(Family::ALL.map(Block::all));
            // No rule of RTR says which records a cache must have.
            scenario.duty = Some(update::CURRENT_MANIFEST);
            scenario.valid(&format!("A ROA {what} is added."), state).ask(delta());
            withdraw_second(scenario).ask(delta());
        })
        .exercises(rtr::ALL_RECORDS);
    };
    add("prefix-0", "for 0.0.0.0/0 and ::/0", |m| {
        let all = Family::ALL.iter().filter_map(|&family| Block::all(family).as_prefix());
        Content::Roa { asn: m.asn(13), prefixes: all.map(|prefix| (prefix, None)).collect() }
    });
    add("prefix-full", "for a single IPv4 address and a single IPv6 address", |m| {
        let single = |family: Family| (IpNet::new_assert(m.prefix(family, 63, 63).addr(), family.width()), None);
        Content::Roa { asn: m.asn(13), prefixes: Family::ALL.map(single).into() }
    });
    add("asn-0", "for AS 0", |m| Content::Roa { asn: 0, prefixes: plain_prefixes(m, Family::Ipv4) });
    add("asn-max", "for AS 4294967295", |m| Content::Roa { asn: u32::MAX, prefixes: plain_prefixes(m, Family::Ipv6) });
}
