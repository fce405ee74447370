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
        "A SLURM filter has only an IPv4 prefix, which equals the prefix of two VRPs with different origins.",
        filter(r#""prefix": "marker:ipv4:16-23""#).removing(&[SMALL_IPV4, SMALL_OF_OTHER_AS]),
    );
    add(
        "covering-ipv4",
        "A SLURM filter's IPv4 prefix covers two VRPs, one at the start of its range and one further in.",
        filter(r#""prefix": "marker:ipv4:32-63""#).removing(&[LARGE_IPV4, LAST_IPV4]),
    );
    add(
        "covering-ipv6",
        "A SLURM filter's IPv6 prefix covers one VRP, and ends just before the next VRP begins.",
        filter(r#""prefix": "marker:ipv6:0-31""#).removing(&[SMALL_IPV6]),
    );
    add(
        "asn",
        "A SLURM filter has only an AS number, which is the origin of both IPv4 and IPv6 VRPs.",
        filter(r#""asn": marker:0"#).removing(&[SMALL_IPV4, LARGE_IPV4, SMALL_IPV6, LARGE_IPV6]),
    );
    add(
        "prefix-and-asn",
        "A SLURM filter has a prefix and an AS number. One VRP matches both, and others match only one of the two.",
        filter(r#""prefix": "marker:ipv4:16-23", "asn": marker:0"#).removing(&[SMALL_IPV4]),
    );
    add(
        "covering-and-asn",
        "A SLURM filter has an AS number, and a prefix that covers a VRP of that AS and a VRP of another AS.",
        filter(r#""prefix": "marker:ipv4:32-63", "asn": marker:0"#).removing(&[LARGE_IPV4]),
    );
    add(
        "all-ipv4",
        "A SLURM filter has 0.0.0.0/0 and an AS number that also has IPv6 VRPs.",
        filter(r#""prefix": "0.0.0.0/0", "asn": marker:0"#).removing(&[SMALL_IPV4, LARGE_IPV4]),
    );
    add(
        "all-ipv6",
        "A SLURM filter has ::/0 and an AS number that also has IPv4 VRPs.",
        filter(r#""prefix": "::/0", "asn": marker:0"#).removing(&[SMALL_IPV6, LARGE_IPV6]),
    );
    add(
        "asn-0",
        "A SLURM filter has only AS 0, which is the origin of a VRP.",
        filter(r#""asn": 0"#).beside(&[OF_AS_0]).removing(&[OF_AS_0]),
    );
    add(
        "asn-max",
        "A SLURM filter has only AS 4294967295, which is the origin of a VRP.",
        filter(r#""asn": 4294967295"#).beside(&[OF_LAST_AS]).removing(&[OF_LAST_AS]),
    );
    add(
        "one-within-another",
        "Three SLURM filters have the same prefix. The first also has an AS number, and the other two are identical \
         and have none.",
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
            "A SLURM filter's prefix is more specific than a VRP's prefix, but within the VRP's maxLength.",
            r#""prefix": "marker:ipv4:32-39""#,
        ),
        (
            "prefix-with-asn-0",
            "A SLURM filter has AS 0 and a prefix whose VRPs all have other origins.",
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
            "has two prefix members",
            r#""prefix": "192.0.2.0/24", "prefix": "marker:ipv6:48-55""#,
            slurm::PREFIX_FILTER,
        ),
        (
            "max-length",
            "has a maxPrefixLength, which is allowed only in assertions",
            r#""prefix": "marker:ipv6:48-55", "maxPrefixLength": 64"#,
            slurm::NO_OTHER_MEMBERS,
        ),
        (
            "name-in-capitals",
            "spells the member asn as ASN",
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
        list.add(name, format!("A SLURM prefix filter {what}.")).slurm([filter(members)]).violates(clause);
    }
    list.add("comment-as-number", "The comment of a SLURM prefix filter is a number instead of a string.")
        .slurm([File::plain().replacing(r#""Plain filter""#, "7")])
        .violates(slurm::COMMENT);
}
