//! Prefix assertions: RFC 8416 section 3.4.1, and their order with filters by section 3.2.

use super::notation::Entries::{PrefixAssertions, PrefixFilters};
use super::notation::File;
use super::payloads::*;
use crate::catalogue::vocabulary::*;

/// The members of an assertion of [`NEW_VRP`], whose prefix is a /29.
const NEW: &str = r#""asn": marker:12, "prefix": "marker:ipv4:56-63""#;

fn assertion(members: &str) -> File {
    File::plain().with(PrefixAssertions, members)
}

fn with_max_length(length: &str) -> File {
    assertion(&format!(r#"{NEW}, "maxPrefixLength": {length}"#))
}

pub fn add(list: &mut List) {
    added(list);
    beside_others(list);
    errors(list);
}

fn added(list: &mut List) {
    let mut add = |name: &str, description: &str, file: File| {
        list.add(name, description).slurm([file]).exercises(slurm::PREFIX_ADDED);
    };
    add("ipv4", "A SLURM assertion has an IPv4 prefix and no maxPrefixLength.", assertion(NEW).adding(&[NEW_VRP]));
    add(
        "max-length-bounds",
        "Two SLURM assertions have the same IPv4 /29, one with maxPrefixLength 29 and one with 32.",
        with_max_length("29")
            .with(PrefixAssertions, &format!(r#"{NEW}, "maxPrefixLength": 32"#))
            .adding(&[NEW_VRP, vrp(12, Prefix::Ipv4(56, 63), 3)]),
    );
    add(
        "ipv6-in-capitals",
        "A SLURM assertion has 2001:DB8::/32 in upper case and maxPrefixLength 48, as in figure 5 of RFC 8416.",
        assertion(r#""asn": marker:12, "prefix": "2001:DB8::/32", "maxPrefixLength": 48"#).adding(&[vrp(
            12,
            Prefix::Literal("2001:db8::/32"),
            16,
        )]),
    );
    add(
        "all-addresses",
        "Two SLURM assertions have 0.0.0.0/0 and ::/0, the second with maxPrefixLength 128.",
        assertion(r#""asn": marker:12, "prefix": "0.0.0.0/0""#)
            .with(PrefixAssertions, r#""asn": marker:12, "prefix": "::/0", "maxPrefixLength": 128"#)
            .adding(&[vrp(12, Prefix::Literal("0.0.0.0/0"), 0), vrp(12, Prefix::Literal("::/0"), 128)]),
    );
    let of_origin = |asn: u32| Payload::Vrp { origin: Origin::Literal(asn), prefix: Prefix::Ipv4(56, 63), longer: 0 };
    add(
        "asn-bounds",
        "Two SLURM assertions have the same prefix, one for AS 0 and one for AS 4294967295.",
        assertion(r#""asn": 0, "prefix": "marker:ipv4:56-63""#)
            .with(PrefixAssertions, r#""asn": 4294967295, "prefix": "marker:ipv4:56-63""#)
            .adding(&[of_origin(0), of_origin(u32::MAX)]),
    );
}

fn beside_others(list: &mut List) {
    list.add(
        "of-validated-prefix",
        "A SLURM assertion has the same prefix as some validated VRPs, but a different AS number.",
    )
    .slurm([assertion(r#""asn": marker:12, "prefix": "marker:ipv4:16-23""#).adding(&[vrp(
        12,
        Prefix::Ipv4(16, 23),
        0,
    )])])
    .exercises(slurm::PREFIX_ADDED);
    list.add("of-validated-vrp", "A SLURM assertion duplicates a validated VRP.")
        .slurm([assertion(r#""asn": marker:0, "prefix": "marker:ipv4:16-23""#)])
        .exercises(slurm::NO_DUPLICATES);
    list.add("twice", "The same SLURM prefix assertion appears twice.")
        .slurm([assertion(NEW).with(PrefixAssertions, NEW).adding(&[NEW_VRP])])
        .exercises(slurm::NO_DUPLICATES);
    list.add("within-filter", "A SLURM filter matches both a validated VRP and an asserted VRP that is in no ROA.")
        .slurm([assertion(NEW)
            .with(PrefixFilters, r#""prefix": "marker:ipv4:48-63""#)
            .removing(&[LAST_IPV4])
            .adding(&[NEW_VRP])])
        .exercises(slurm::FILTERS_FIRST);
    list.add("of-filtered-vrp", "A SLURM filter removes two VRPs, and an assertion adds one of them back.")
        .slurm([assertion(r#""asn": marker:0, "prefix": "marker:ipv4:16-23""#)
            .with(PrefixFilters, r#""prefix": "marker:ipv4:16-23""#)
            .removing(&[SMALL_OF_OTHER_AS])])
        .exercises(slurm::FILTERS_FIRST);
}

fn errors(list: &mut List) {
    let longer_by = |bits: i16| vrp(12, Prefix::Ipv4(56, 63), bits);
    for (name, what, file, clause) in [
        ("without-asn", "has no asn", assertion(r#""prefix": "marker:ipv4:56-63""#), slurm::PREFIX_ASSERTION),
        ("without-prefix", "has no prefix", assertion(r#""asn": marker:12"#), slurm::PREFIX_ASSERTION),
        (
            "two-asns",
            "has the same asn twice",
            assertion(&format!(r#"{NEW}, "asn": marker:12"#)).adding(&[NEW_VRP]),
            slurm::PREFIX_ASSERTION,
        ),
        (
            "misspelt-member",
            "has maxLength instead of maxPrefixLength",
            assertion(&format!(r#"{NEW}, "maxLength": 29"#)).adding(&[NEW_VRP]),
            slurm::NO_OTHER_MEMBERS,
        ),
        (
            "length-33",
            "has an IPv4 prefix of length 33",
            assertion(r#""asn": marker:12, "prefix": "192.0.2.0/33""#),
            slurm::PREFIX,
        ),
        (
            "asn-with-letters",
            "has its AS number as a string that begins with AS",
            assertion(r#""asn": "ASmarker:12", "prefix": "marker:ipv4:56-63""#).adding(&[NEW_VRP]),
            slurm::ASN,
        ),
        (
            "asn-with-fraction",
            "has an AS number that ends in .5",
            assertion(r#""asn": marker:12.5, "prefix": "marker:ipv4:56-63""#).adding(&[NEW_VRP]),
            slurm::ASN,
        ),
        (
            "max-length-too-small",
            "has a maxPrefixLength below the length of its prefix",
            with_max_length("28").adding(&[longer_by(-1), NEW_VRP]),
            slurm::MAX_LENGTH,
        ),
        (
            "max-length-33",
            "has an IPv4 prefix and maxPrefixLength 33",
            with_max_length("33").adding(&[longer_by(4)]),
            slurm::MAX_LENGTH,
        ),
        (
            "max-length-as-string",
            "has its maxPrefixLength as a string",
            with_max_length(r#""29""#).adding(&[NEW_VRP]),
            slurm::MAX_LENGTH,
        ),
    ] {
        list.add(name, format!("A SLURM prefix assertion {what}.")).slurm([file]).violates(clause);
    }
}
