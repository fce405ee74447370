//! Size, depth, width and count beyond the limits that validators have by default, and many ways to one CA.

use super::words::{add_ballast, add_large_roa, add_prefixes, either_way, revoke_many, straining, straining_delta};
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
    large(list, "huge-manifest", "The manifest lists 100,001 extra files, none of which is published.", |state| {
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
    // A validator may index a CRL only for a long manifest, and otherwise decode it again for each object.
    let description =
        "The CRL has 200,000 entries, the CA has 45 ROAs, and its parent publishes 36 certificates for it.";
    large(list, "huge-crl-few-objects", description, |state| {
        revoke_many(state, 200_000);
        add_ballast(state, 0, 44);
        let parent = state.parent();
        certify_again(state, 0, parent, "again", 35);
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
    large(list, "huge-roa", "An extra ROA has 200,001 prefixes.", |state| add_prefixes(state, 72, 200_001));
    large(
        list,
        "repeated-prefix",
        "An extra ROA repeats one prefix 600,000 times, and is nearly 8 MB in size.",
        |state| {
            let (_, prefix) = state.marker.sibling();
            add_large_roa(state, std::iter::repeat_n(prefix, 600_000));
        },
    );
}

fn of_paths(list: &mut List) {
    large(list, "deep-chain", "The CA is at the end of a chain of 200 CAs.", |state| {
        (2..=200).for_each(|level| _ = state.insert_above(0, &level.to_string()));
    });
    large(
        list,
        "many-paths",
        "In a chain of ten CAs, each issues four certificates for the next, so 262,144 certification paths lead \
         to the last.",
        |state| {
            let mut below = 0;
            for level in 1..10 {
                let above = state.insert_above(below, &level.to_string());
                certify_again(state, below, above, "again", 3);
                below = above;
            }
        },
    );
    large(list, "many-loops", "The CA publishes 20 certificates for its own key and publication point.", |state| {
        certify_again(state, 0, 0, "loop", 20);
    });
}

/// One CA publishes further certificates for another, which differ only in their serial numbers.
fn certify_again(state: &mut Repository, subject: usize, issuer: usize, stem: &str, copies: i32) {
    let folder = state.cas[subject].folder.clone();
    for copy in 1..=copies {
        let file = state.cas[issuer].add_neighbour(&format!("{stem}-{copy}.cer"), Body::CaCertificate(folder.clone()));
        file.edit("ca.serial", Replace(integer(copy)));
    }
}

fn of_rrdp(list: &mut List) {
    in_snapshot_and_delta(list, "long-path", "an object whose path is 20,000 folders deep", |_, text| {
        with_object_again(text, &"a/".repeat(20_000), None)
    });
    in_snapshot_and_delta(
        list,
        "entities",
        "ten nested XML entities, each ten times the size of the previous one, which expand to 4 GB",
        |part, text| {
            let entity = |level: u32| format!("<!ENTITY e{level} \"{}\">", format!("&e{};", level - 1).repeat(10));
            let entities = String::from_iter((1..10).map(entity));
            let body = with_object_again(text, "entity-", Some("&e9;"));
            format!("<!DOCTYPE {} [<!ENTITY e0 \"AAAA\">{entities}]>\n{body}", part.name())
        },
    );
    straining(list, "huge-file-in-delta", "A delta also publishes a file of 9 MB.", Stress::Size).scenario(
        |scenario| {
            straining_delta(scenario, |delta| {
                delta.rewrite(|text| with_object_again(text, "huge-", Some(&"AAAA".repeat(3_000_000))))
            });
        },
    );
    straining(list, "thousands-of-deltas", "One RRDP update consists of 3,000 deltas.", Stress::Size)
        .scenario(|scenario| super::growth::deltas(scenario, 3000));
}

fn in_snapshot_and_delta(list: &mut List, name: &str, what: &str, rewrite: fn(Part, &str) -> String) {
    straining(list, name, &format!("The snapshot has {what}."), Stress::Size).scenario(move |scenario| {
        faulty_at_first(scenario, |server| {
            server.snapshot.is_under_test = true;
            server.snapshot.rewrite(move |text| rewrite(Part::Snapshot, text));
        });
    });
    straining(list, &format!("{name}-in-delta"), &format!("A delta has {what}."), Stress::Size).scenario(
        move |scenario| straining_delta(scenario, |delta| delta.rewrite(move |text| rewrite(Part::Delta, text))),
    );
}
