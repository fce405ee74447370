//! Size, depth, width and count beyond the limits that validators have by default, and many ways to one CA.

use super::words::{add_ballast, add_prefixes, either_way, revoke_many, straining};
use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    of_files(&mut list.fetched(Fetch::Rsync));
    of_paths(list);
    of_rrdp(&mut list.fetched(Fetch::Rrdp));
}

fn large(list: &mut List, name: &str, description: &str, change: fn(&mut Repository)) {
    straining(list, name, description, Stress::Size).scenario(move |scenario| either_way(scenario, change));
}

fn of_files(list: &mut List) {
    large(list, "huge-file", "The manifest lists a file of 21 MB.", |state| {
        state.ca().add_neighbour("huge.roa", Body::Bytes(vec![b'0'; 21_000_000].into()));
    });
    large(list, "huge-manifest", "The manifest lists 100,001 further files, none of which is there.", |state| {
        for number in 0..=100_000 {
            let file =
                state.ca().add_neighbour(&format!("{number}.roa"), Body::Bytes(number.to_string().into_bytes().into()));
            file.publication = Publication::Missing;
        }
    });
    large(list, "huge-crl-many-objects", "The CRL has 50,000 entries, and the CA has 1,000 ROAs.", |state| {
        revoke_many(state, 50_000);
        add_ballast(state, 0, 1000);
    });
    large(list, "huge-certificate", "The CA's certificate has 200,001 IPv6 prefixes.", |state| {
        let (own, spare) = (state.marker.addresses(), state.marker.units(Family::Ipv6, 127, 127));
        let single = |number: u128| Block {
            first: spare.first + (number << 55),
            last: spare.first + (number << 55) + (1 << 54) - 1,
            ..spare
        };
        state.ca().resources = Resources::addresses(own.into_iter().chain((0..200_000).map(single)));
    });
    large(list, "huge-certificate-of-asns", "The CA's certificate has 200,001 AS numbers.", |state| {
        let (own, further) = (state.marker.asn(0), (1..=200_000).map(|number| AsBlock::id(2 * number)));
        state.ca().resources = state.marker.resources().with_asns(further.chain([AsBlock::id(own)]));
    });
    large(list, "huge-roa", "A further ROA has 200,001 prefixes.", |state| add_prefixes(state, 72, 200_001));
}

fn of_paths(list: &mut List) {
    large(list, "deep-chain", "The CA is the last of a chain of 200.", |state| {
        (2..=200).for_each(|level| _ = state.insert_above(0, &level.to_string()));
    });
    large(
        list,
        "many-paths",
        "Each CA of a chain of ten certifies the next four times, so 262,144 paths lead to the last.",
        |state| {
            let mut below = 0;
            for level in 1..10 {
                let (folder, above) = (state.cas[below].folder.clone(), state.insert_above(below, &level.to_string()));
                for copy in 1..4 {
                    let file = state.cas[above]
                        .add_neighbour(&format!("again-{copy}.cer"), Body::CaCertificate(folder.clone()));
                    file.edit("ca.serial", Replace(integer(copy)));
                }
                below = above;
            }
        },
    );
    large(list, "many-loops", "The CA publishes 20 certificates for its own key and publication point.", |state| {
        let folder = state.ca().folder.clone();
        for copy in 1..=20 {
            let file = state.ca().add_neighbour(&format!("loop-{copy}.cer"), Body::CaCertificate(folder.clone()));
            file.edit("ca.serial", Replace(integer(copy)));
        }
    });
}

fn of_rrdp(list: &mut List) {
    straining(list, "long-path", "The snapshot has an object whose path has 20,000 folders.", Stress::Size).scenario(
        |scenario| {
            faulty_at_first(scenario, |server| {
                server.snapshot.rewrite(|text| with_object_again(text, &"a/".repeat(20_000), None))
            });
        },
    );
    straining(
        list,
        "entities",
        "The snapshot has ten XML entities, each ten times the last: 4 GB in all.",
        Stress::Size,
    )
    .scenario(|scenario| {
        let entity = |level: u32| format!("<!ENTITY e{level} \"{}\">", format!("&e{};", level - 1).repeat(10));
        let types = format!("<!DOCTYPE snapshot [<!ENTITY e0 \"AAAA\">{}]>\n", String::from_iter((1..10).map(entity)));
        faulty_at_first(scenario, |server| {
            let types = types.clone();
            server.snapshot.rewrite(move |text| types.clone() + &with_object_again(text, "entity-", Some("&e9;")));
        });
    });
    straining(list, "huge-file-in-delta", "A delta also publishes a file of 9 MB.", Stress::Size).scenario(
        |scenario| {
            let Update { mut server, delta, snapshot } = Update::usual(scenario);
            server.delta().rewrite(|text| with_object_again(text, "huge-", Some(&"AAAA".repeat(3_000_000))));
            failing(scenario, "The delta has the file.", &server).permit(delta).permit(snapshot.accepting());
        },
    );
    straining(list, "thousands-of-deltas", "An update has 3,000 deltas.", Stress::Size)
        .scenario(|scenario| super::growth::deltas(scenario, 3000));
}
