//! BGPsec filters and assertions: RFC 8416 sections 3.3.2 and 3.4.2.

use super::notation::Entries::{KeyAssertions, KeyFilters, PrefixFilters};
use super::notation::File;
use super::payloads::*;
use crate::catalogue::vocabulary::*;

/// The members of an assertion of [`NEW_KEY`].
pub const NEW: &str = r#""asn": marker:12, "SKI": "marker:ski:12", "routerPublicKey": "marker:key:12""#;
const OF_FIRST_KEY: &str = r#""asn": marker:0, "SKI": "marker:ski:1", "routerPublicKey": "marker:key:1""#;
/// Twenty octets that have both letters in which the two alphabets of Base64 differ.
const UNUSED_SKI: &str = r#""SKI": "-_-_-_-_-_-_-_-_-_-_-_-_-_8""#;

/// The control of the files that have an SKI.
const READS_SKI: &str = "slurm/key-filter-matches-nothing";

fn filter(members: &str) -> File {
    File::plain().with(KeyFilters, members)
}

fn assertion(members: &str) -> File {
    File::plain().with(KeyAssertions, members)
}

/// These suit a validator that reads no router certificate.
pub fn add_without_certificates(list: &mut List) {
    list.add(
        "filter-matches-nothing",
        "The SLURM file has two BGPsec filters that match no router key. One has the AS number of some VRPs, and the \
         other has an unused SKI.",
    )
    .slurm([filter(r#""asn": marker:0"#).with(KeyFilters, UNUSED_SKI)])
    .exercises(slurm::BASE64)
    .exercises(slurm::ONLY_MATCHES);
    list.add("filter-only-comment", "A SLURM BGPsec filter has only a comment.")
        .slurm([filter("")])
        .violates(slurm::KEY_FILTER);
    let list = &mut list.controlled_by(READS_SKI);
    list.add("assertion", "The SLURM file asserts a router key.")
        .slurm([assertion(NEW).adding(&[NEW_KEY])])
        .exercises(slurm::KEY_ADDED);
    faulty_filters(&mut list.prefixed("filter"));
    let list = &mut list.controlled_by("slurm/key-assertion");
    let list = &mut list.prefixed("assertion");
    let others = [key(13, 12), key(12, 13)];
    list.add("three", "The SLURM file asserts one router key for two AS numbers, and a second key for one of them.")
        .slurm([assertion(NEW)
            .with(KeyAssertions, &NEW.replacen("marker:12", "marker:13", 1))
            .with(KeyAssertions, &NEW.replace("ski:12", "ski:13").replace("key:12", "key:13"))
            .adding(&[NEW_KEY])
            .adding(&others)])
        .exercises(slurm::KEY_ADDED);
    list.add("twice", "The same SLURM BGPsec assertion appears twice.")
        .slurm([assertion(NEW).with(KeyAssertions, NEW).adding(&[NEW_KEY])])
        .exercises(slurm::NO_DUPLICATES);
    list.add("within-filter", "A SLURM BGPsec filter has the same AS number as a BGPsec assertion.")
        .slurm([assertion(NEW).with(KeyFilters, r#""asn": marker:12"#).adding(&[NEW_KEY])])
        .exercises(slurm::FILTERS_FIRST);
    faulty_assertions(list);
}

pub fn add_with_certificates(list: &mut List) {
    list.add("filter-asn", "A SLURM BGPsec filter has only an AS number, which has two router keys and some VRPs.")
        .slurm([filter(r#""asn": marker:0"#).removing(&[FIRST_KEY, SECOND_KEY])])
        .exercises(slurm::KEY_FILTER_MATCHES);
    list.controlled_by(READS_SKI)
        .add("filter-ski", "A SLURM BGPsec filter has only an SKI, whose key is certified for two AS numbers.")
        .slurm([filter(r#""SKI": "marker:ski:1""#).removing(&[FIRST_KEY, FIRST_KEY_OF_OTHER_AS])])
        .exercises(slurm::KEY_FILTER_MATCHES);
    list.controlled_by(READS_SKI)
        .add(
            "filter-asn-and-ski",
            "A SLURM BGPsec filter has an AS number and an SKI. One router key matches both, and others match only \
             one of the two.",
        )
        .slurm([filter(r#""asn": marker:0, "SKI": "marker:ski:1""#).removing(&[FIRST_KEY])])
        .exercises(slurm::KEY_FILTER_MATCHES);
    list.add("beside-prefix-filter", "A SLURM prefix filter has only an AS number, which also has a router key.")
        .slurm([File::plain().with(PrefixFilters, r#""asn": marker:9"#).removing(&[SMALL_OF_OTHER_AS, LAST_IPV4])])
        .exercises(slurm::ONLY_MATCHES);
    list.controlled_by("slurm/key-assertion")
        .add("assertion-of-validated-key", "A SLURM BGPsec assertion duplicates a validated router key.")
        .slurm([assertion(OF_FIRST_KEY)])
        .exercises(slurm::NO_DUPLICATES);
}

fn faulty_filters(list: &mut List) {
    let in_other_alphabet = UNUSED_SKI.replace('-', "+").replace('_', "/");
    for (name, what, members, clause) in [
        ("two-asns", "has two asn members", r#""asn": marker:12, "asn": marker:13"#, slurm::KEY_FILTER),
        ("ski-padded", "has an SKI that ends in =", r#""SKI": "marker:ski:12=""#, slurm::BASE64),
        ("ski-other-alphabet", "has an SKI with + and / in it", &in_other_alphabet, slurm::BASE64_ALPHABET),
        ("ski-short", "has an SKI of three octets, as in figure 7 of RFC 8416", r#""SKI": "Zm9v""#, slurm::SKI_LENGTH),
    ] {
        list.add(name, format!("A SLURM BGPsec filter {what}.")).slurm([filter(members)]).violates(clause);
    }
}

/// Each has what a validator gives if it takes the assertion as it stands.
fn faulty_assertions(list: &mut List) {
    let mut add = |name: &str, what: &str, [old, new]: [&'static str; 2], taken: Payload, clause: &'static Clause| {
        list.add(name, format!("A SLURM BGPsec assertion {what}."))
            .slurm([assertion(NEW).replacing(old, new).adding(&[taken])])
            .violates(clause);
    };
    add("without-asn", "has no asn", [r#""asn": marker:12, "#, ""], NEW_KEY, slurm::KEY_ASSERTION);
    add("without-ski", "has no SKI", [r#""SKI": "marker:ski:12", "#, ""], NEW_KEY, slurm::KEY_ASSERTION);
    add(
        "without-key",
        "has no routerPublicKey",
        [r#", "routerPublicKey": "marker:key:12""#, ""],
        NEW_KEY,
        slurm::KEY_ASSERTION,
    );
    add(
        "key-padded",
        "has a routerPublicKey that ends in ==",
        ["marker:key:12", "marker:key:12=="],
        NEW_KEY,
        slurm::BASE64,
    );
    add(
        "key-not-der",
        "has its SKI as the value of routerPublicKey, instead of a key",
        ["marker:key:12", "marker:ski:12"],
        new_key_but(|key| key.spki = key.ski.clone()),
        slurm::PUBLIC_KEY,
    );
    add(
        "ski-short",
        "has an SKI of three octets",
        ["marker:ski:12", "Zm9v"],
        new_key_but(|key| key.ski = b"foo".into()),
        slurm::ASSERTED_SKI_LENGTH,
    );
    add(
        "ski-of-no-key",
        "has an SKI of twenty zero octets, which is not the hash of its key",
        ["marker:ski:12", "AAAAAAAAAAAAAAAAAAAAAAAAAAA"],
        new_key_but(|key| key.ski = vec![0; 20]),
        slurm::SKI_OF_KEY,
    );
}
