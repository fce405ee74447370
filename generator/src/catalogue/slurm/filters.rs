//! Prefix filters: RFC 8416 section 3.3.1.

use super::notation::Entries::PrefixFilters;
use super::notation::File;
use super::payloads::*;
use crate::catalogue::vocabulary::*;

const OF_AS_0: Payload = Payload::Vrp { origin: Origin::Literal(0), prefix: Prefix::Ipv4(8, 15), longer: 0 };
const OF_LAST_AS: Payload = Payload::Vrp { origin: Origin::Literal(u32::MAX), prefix: Prefix::Ipv4(8, 15), longer: 0 };

fn filter(members: &str) -> File {
    File::plain().with(PrefixFilters, members)
}

pub fn add(list: &mut List) {
    matching(list);
    not_matching(list);
    errors(list);
}

fn matching(list: &mut List) {
    let mut add = |name: &str, description: &str, file: File| {
        list.add(name, description).slurm([file]).exercises(slurm::PREFIX_FILTER_MATCHES);
    };
    add(
        "prefix",
        "A filter has just the IPv4 prefix of two VRPs, which differ in their origin.",
        filter(r#""prefix": "marker:ipv4:16-23""#).removing(&[SMALL_IPV4, SMALL_OF_OTHER_AS]),
    );
    add(
        "covering-ipv4",
        "A filter's IPv4 prefix covers two VRPs, one at its start and one after it.",
        filter(r#""prefix": "marker:ipv4:32-63""#).removing(&[LARGE_IPV4, LAST_IPV4]),
    );
    add(
        "covering-ipv6",
        "A filter's IPv6 prefix covers one VRP, and ends where the next begins.",
        filter(r#""prefix": "marker:ipv6:0-31""#).removing(&[SMALL_IPV6]),
    );
    add(
        "asn",
        "A filter has just an AS number, which has VRPs of both families.",
        filter(r#""asn": marker:0"#).removing(&[SMALL_IPV4, LARGE_IPV4, SMALL_IPV6, LARGE_IPV6]),
    );
    add(
        "prefix-and-asn",
        "A filter has a prefix and an AS number, and other VRPs have only one of the two.",
        filter(r#""prefix": "marker:ipv4:16-23", "asn": marker:0"#).removing(&[SMALL_IPV4]),
    );
    add(
        "covering-and-asn",
        "A filter has an AS number, and a prefix that covers VRPs of that and of another.",
        filter(r#""prefix": "marker:ipv4:32-63", "asn": marker:0"#).removing(&[LARGE_IPV4]),
    );
    add(
        "all-ipv4",
        "A filter has 0.0.0.0/0 and an AS number, which has IPv6 VRPs too.",
        filter(r#""prefix": "0.0.0.0/0", "asn": marker:0"#).removing(&[SMALL_IPV4, LARGE_IPV4]),
    );
    add(
        "all-ipv6",
        "A filter has ::/0 and an AS number, which has IPv4 VRPs too.",
        filter(r#""prefix": "::/0", "asn": marker:0"#).removing(&[SMALL_IPV6, LARGE_IPV6]),
    );
    add(
        "asn-0",
        "A filter has just AS 0, which has a VRP.",
        filter(r#""asn": 0"#).beside(&[OF_AS_0]).removing(&[OF_AS_0]),
    );
    add(
        "asn-max",
        "A filter has just AS 4294967295, which has a VRP.",
        filter(r#""asn": 4294967295"#).beside(&[OF_LAST_AS]).removing(&[OF_LAST_AS]),
    );
    add(
        "one-within-another",
        "A filter with an AS number stands before one with the same prefix and none, and that is repeated.",
        filter(r#""prefix": "marker:ipv4:16-23", "asn": marker:0"#)
            .with(PrefixFilters, r#""prefix": "marker:ipv4:16-23""#)
            .with(PrefixFilters, r#""prefix": "marker:ipv4:16-23""#)
            .removing(&[SMALL_IPV4, SMALL_OF_OTHER_AS]),
    );
}

fn not_matching(list: &mut List) {
    for (name, description, members) in [
        (
            "more-specific",
            "A filter's prefix lies within that of a VRP, and within its maxLength.",
            r#""prefix": "marker:ipv4:32-39""#,
        ),
        (
            "prefix-with-asn-0",
            "A filter has AS 0, and a prefix of which only other AS numbers have VRPs.",
            r#""prefix": "marker:ipv4:16-23", "asn": 0"#,
        ),
    ] {
        list.add(name, description).slurm([filter(members)]).exercises(slurm::ONLY_MATCHES);
    }
}

/// Each faulty filter is about what the plain one removes, or about nothing. So no reading of it removes more.
fn errors(list: &mut List) {
    for (name, what, members, clause) in [
        ("only-comment", "has only a comment", "", slurm::PREFIX_FILTER),
        (
            "two-prefixes",
            "has prefix twice",
            r#""prefix": "192.0.2.0/24", "prefix": "marker:ipv6:48-55""#,
            slurm::PREFIX_FILTER,
        ),
        (
            "max-length",
            "has a maxPrefixLength, which only assertions have",
            r#""prefix": "marker:ipv6:48-55", "maxPrefixLength": 64"#,
            slurm::NO_OTHER_MEMBERS,
        ),
        (
            "name-in-capitals",
            "has ASN in place of asn",
            r#""prefix": "marker:ipv6:48-55", "ASN": marker:9"#,
            slurm::NO_OTHER_MEMBERS,
        ),
        ("ipv4-length-33", "has an IPv4 prefix of length 33", r#""prefix": "192.0.2.0/33""#, slurm::PREFIX),
        ("ipv6-length-129", "has an IPv6 prefix of length 129", r#""prefix": "2001:db8::/129""#, slurm::PREFIX),
        ("prefix-mistyped", "has an IPv4 prefix with the octet 256", r#""prefix": "192.0.256.0/24""#, slurm::PREFIX),
        (
            "prefix-null",
            "has an AS number, and null as its prefix",
            r#""prefix": null, "asn": marker:12"#,
            slurm::PREFIX,
        ),
        ("host-bits", "has the prefix 192.0.2.1/24", r#""prefix": "192.0.2.1/24""#, slurm::NO_HOST_BITS),
        ("asn-as-string", "has its AS number as a string", r#""asn": "marker:12""#, slurm::ASN),
        ("asn-negative", "has the AS number -1", r#""prefix": "marker:ipv6:48-55", "asn": -1"#, slurm::ASN),
        (
            "asn-too-large",
            "has the AS number 4294967296",
            r#""prefix": "marker:ipv6:48-55", "asn": 4294967296"#,
            slurm::ASN,
        ),
    ] {
        list.add(name, format!("A prefix filter {what}.")).slurm([filter(members)]).violates(clause);
    }
    list.add("comment-as-number", "The comment of a prefix filter is a number.")
        .slurm([File::plain().replacing(r#""Plain filter""#, "7")])
        .violates(slurm::COMMENT);
}
