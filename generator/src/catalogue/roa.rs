//! The eContent of a ROA: RFC 9582 section 4, RFC 6482 section 3.

use std::net::Ipv6Addr;

use ipnet::IpNet;

use super::vocabulary::*;
use crate::objects::resources::address_bits;
use crate::plan::plain_prefixes;

type Prefixes = Vec<(IpNet, Option<u8>)>;

pub fn add(cases: &mut Cases) {
    cases.add("valid", "A ROA with two prefixes in each family, one of them with a maxLength.");
    as_numbers(cases);
    for family in Family::ALL {
        prefix_lengths(cases, family);
        max_lengths(cases, family);
        address_syntax(cases, family);
        canonical_form(cases, family);
    }
    families(cases);
    mapped_addresses(cases);
}

impl Recipe {
    /// Other prefixes, under the EE certificate that the case has so far.
    pub(super) fn prefixes(&mut self, prefixes: impl Fn(Marker) -> Prefixes + Send + Sync + 'static) -> &mut Self {
        self.with(move |plan| {
            plan.object().content = Content::Roa { asn: plan.marker.asn(0), prefixes: prefixes(plan.marker) }
        })
    }

    pub(super) fn ee_holds_all_addresses(&mut self) -> &mut Self {
        self.ca_holds_everything().ee_holds(|_| Resources::addresses(Family::ALL.map(Block::all)))
    }
}

fn as_numbers(cases: &mut Cases) {
    let valid = [
        ("0", 0, "the smallest"),
        ("65535", 65535, "the largest of 16 bits"),
        ("65536", 65536, "the smallest beyond 16 bits"),
        ("max", u32::MAX, "the largest"),
    ];
    for (name, number, what) in valid {
        cases.add(format!("asid-{name}"), format!("The asID is {number}, {what}.")).with(move |plan| {
            if let Content::Roa { asn, .. } = &mut plan.object().content {
                *asn = number;
            }
        });
    }
    for (control, name, number) in [("asid-0", "negative", -1), ("asid-max", "above-max", 1i64 << 32)] {
        cases
            .like(control, format!("asid-{name}"), format!("The asID is {number}."))
            .edit("content.asid", Replace(integer(number)))
            .violates(roa::ASID_RANGE);
    }
    cases
        .add("asid-wraps-64-bits", "The asID is 2^64 more than a valid one.")
        .edit_with("content.asid", |m| Replace(integer((1 << 64) + i128::from(m.asn(0)))))
        .violates(roa::ASID_RANGE);
    cases
        .add("asid-without-sign-octet", "An asID above 2^31 lacks its leading zero octet, and so is negative.")
        .edit_with("content.asid", |m| Replace(integer(m.asn(0).cast_signed())))
        .violates(roa::ASID_RANGE);
}

fn families(cases: &mut Cases) {
    cases
        .add("families-empty", "ipAddrBlocks holds no family.")
        .edit("content.families", Op::CLEAR)
        .violates(roa::FAMILIES_NOT_EMPTY)
        .unobservable();
    cases
        .add("families-unsorted", "IPv6 comes before IPv4.")
        .edit("content.families", Reverse)
        .violates(roa::CANONICAL_ORDER);
    cases
        .add("families-three", "The IPv6 family stands twice after the IPv4 family.")
        .edit("content.families.ipv6", Repeat)
        .violates_all(&[roa::AT_MOST_TWO_FAMILIES, roa::FAMILY_ONCE, roa::PREFIX_ONCE, roa::CANONICAL_ORDER])
        .only_under(Profile::Current);
    let afis: [(&str, &str, &[u8], &str); 6] = [
        ("0", "ipv4", &[0, 0], "The first family is 0000."),
        ("3", "ipv6", &[0, 3], "The second family is 0003."),
        ("high-octet", "ipv6", &[1, 2], "The second family is 0102, whose low octet is that of IPv6."),
        ("one-octet", "ipv6", &[2], "The second family is the single octet 02."),
        ("empty", "ipv6", &[], "The second family has no octet."),
        ("four-octets", "ipv6", &[0, 2, 0, 0], "The second family is 00020000."),
    ];
    for (name, family, afi, description) in afis {
        cases
            .add(format!("afi-{name}"), description)
            .edit(format!("content.families.{family}.afi"), Replace(octets(afi)))
            .violates(roa::AFI);
    }
    for (family, afi) in [(Family::Ipv4, &[0, 1, 1][..]), (Family::Ipv6, &[0, 2, 1][..])] {
        let f = family_name(family);
        cases
            .add(format!("{f}-safi"), format!("The {family} family has the SAFI of unicast."))
            .edit(format!("content.families.{f}.afi"), Replace(octets(afi)))
            .violates(roa::AFI);
        cases
            .add(
                format!("{f}-addresses-empty"),
                format!("The {family} family holds no prefix, beside a family that does."),
            )
            .edit(format!("content.families.{f}.addresses"), Op::CLEAR)
            .violates(roa::ADDRESSES_NOT_EMPTY);
        cases
            .like(
                format!("{f}-only"),
                format!("{f}-family-twice"),
                format!("The two {family} prefixes each have a family of their own."),
            )
            .edit(format!("content.families.{f}"), Repeat)
            .edit("content.families.0.addresses.1", Remove)
            .edit("content.families.1.addresses.0", Remove)
            .violates(roa::FAMILY_ONCE);
    }
}

fn prefix_lengths(cases: &mut Cases, family: Family) {
    let (f, width) = (family_name(family), family.width());
    cases
        .add(format!("{f}-only"), format!("The ROA and its EE certificate have {family} only."))
        .prefixes(move |m| plain_prefixes(m, family))
        .ee_holds(move |m| Resources::addresses([m.units(family, 0, 63)]));
    let all = Block::all(family);
    let edges = [
        ("prefix-0", "The prefix has length 0, the shortest.", all, None),
        ("prefix-0-max-length-full", "The prefix has length 0 and the largest maxLength.", all, Some(width)),
        ("first-address", "The prefix is the family's first address.", Block { last: 0, ..all }, None),
        ("last-address", "The prefix is the family's last address.", Block { first: all.last, ..all }, None),
    ];
    for (name, description, block, max_length) in edges {
        cases
            .add(format!("{f}-{name}"), description)
            .ee_holds_all_addresses()
            .prefixes(move |_| block.as_prefix().map(|prefix| (prefix, max_length)).into_iter().collect());
    }
    cases.add(format!("{f}-prefix-full"), format!("A prefix has length {width}, the longest.")).prefixes(move |m| {
        let mut prefixes = plain_prefixes(m, family);
        prefixes[1] = (IpNet::new_assert(prefixes[1].0.addr(), width), None);
        prefixes
    });
    for (name, length) in [("one-bit", width + 1), ("one-octet", width + 8)] {
        cases
            .like(
                format!("{f}-prefix-full"),
                format!("{f}-prefix-{name}-too-long"),
                format!("A prefix has {length} bits."),
            )
            .edit_with(format!("content.families.{f}.addresses.1.address"), move |m| {
                Replace(address_bits(family, m.units(family, 32, 47).first, length))
            })
            .violates(roa::ADDRESS_LENGTH);
    }
    cases
        .add(format!("{f}-many-prefixes"), format!("The ROA has 64 adjacent {family} prefixes."))
        .prefixes(move |m| (0..64).map(|unit| (m.prefix(family, unit, unit), None)).collect());
}

fn max_lengths(cases: &mut Cases, family: Family) {
    let (f, width) = (family_name(family), family.width());
    let length = plain_prefixes(Marker::numbered(0), family)[1].0.prefix_len();
    let with_max_length = move |max_length: u8| {
        move |m: Marker| {
            let mut prefixes = plain_prefixes(m, family);
            prefixes[1].1 = Some(max_length);
            prefixes
        }
    };
    let (shortest, full) = (format!("{f}-max-length-one-more"), format!("{f}-max-length-full"));
    cases.add(&shortest, "A maxLength is one more than the prefix length.").prefixes(with_max_length(length + 1));
    cases.add(&full, format!("A maxLength is {width}, the largest.")).prefixes(with_max_length(width));
    cases
        .like(&shortest, format!("{f}-max-length-superfluous"), "A maxLength equals the prefix length.")
        .prefixes(with_max_length(length))
        .violates(roa::NO_SUPERFLUOUS_MAX_LENGTH);
    let faults = [
        (&shortest, "one-less", i64::from(length) - 1, roa::MAX_LENGTH_LOWER),
        (&shortest, "0", 0, roa::MAX_LENGTH_LOWER),
        (&shortest, "negative", -1, roa::MAX_LENGTH_LOWER),
        (&full, "above-full", i64::from(width) + 1, roa::MAX_LENGTH_UPPER),
        (&full, "wraps-8-bits", i64::from(width) + 256, roa::MAX_LENGTH_UPPER),
        (&full, "wraps-32-bits", i64::from(width) + (1 << 32), roa::MAX_LENGTH_UPPER),
    ];
    for (control, name, value, clause) in faults {
        cases
            .like(
                control,
                format!("{f}-max-length-{name}"),
                format!("An {family} prefix of length {length} has a maxLength of {value}."),
            )
            .edit(format!("content.families.{f}.addresses.1.max_length"), Replace(integer(value)))
            .violates(clause);
    }
}

fn address_syntax(cases: &mut Cases, family: Family) {
    let f = family_name(family);
    let faults = [
        ("family-extra-field", "A NULL follows the addresses of a family.", "", Push(null())),
        (
            "afi-as-integer",
            "The AFI is an INTEGER.",
            ".afi",
            Replace(integer(if family == Family::Ipv4 { 1 } else { 2 })),
        ),
        (
            "addresses-inherit",
            "The addresses are the NULL that means inherit in a certificate.",
            ".addresses",
            Replace(null()),
        ),
        ("address-extra-field", "A NULL follows a maxLength.", ".addresses.1", Push(null())),
        ("address-absent", "An entry has a maxLength and no address.", ".addresses.1.address", Remove),
        ("address-as-octets", "An address is an OCTET STRING.", ".addresses.1.address", Retag(tag::OCTET_STRING)),
        ("max-length-repeated", "An entry has two maxLengths.", ".addresses.1.max_length", Repeat),
    ];
    for (name, description, path, op) in faults {
        cases
            .add(format!("{f}-{name}"), description)
            .edit(format!("content.families.{f}{path}"), op)
            .violates(roa::SYNTAX);
    }
    let address = format!("content.families.{f}.addresses.1.address");
    cases
        .add(format!("{f}-address-as-range"), "An address is a range, as a certificate could have.")
        .edit_with(&address, move |m| Replace(m.units(family, 32, 43).node()))
        .violates(roa::SYNTAX);
    cases
        .add(format!("der-{f}-unused-bit-set"), "An unused bit of a prefix is 1.")
        .edit(&address, Encode(Corrupt))
        .violates(der::UNUSED_BITS);
    cases
        .add(format!("der-{f}-unused-bits-above-7"), "A prefix claims 8 unused bits.")
        .edit_with(&address, move |m| {
            let node = address_bits(family, m.units(family, 32, 47).first, family.width());
            Contents([&[8], &node.bytes().unwrap_or_default()[1..], &[0]].concat().into())
        })
        .violates(der::WELL_FORMED);
}

fn canonical_form(cases: &mut Cases, family: Family) {
    let f = family_name(family);
    let addresses = format!("content.families.{f}.addresses");
    cases
        .add(format!("{f}-addresses-unsorted"), format!("The two {family} prefixes are swapped."))
        .edit(&addresses, Reverse)
        .violates(roa::CANONICAL_ORDER);
    cases
        .add(format!("{f}-entry-repeated"), "An entry stands twice, the same in all respects.")
        .edit(format!("{addresses}.1"), Repeat)
        .violates(roa::PREFIX_ONCE);
    let nested = format!("{f}-prefixes-nested");
    cases
        .add(&nested, "A prefix is followed by a longer one with the same first address.")
        .prefixes(move |m| vec![(m.prefix(family, 32, 47), None), (m.prefix(family, 32, 35), None)]);
    cases
        .like(
            &nested,
            format!("{nested}-unsorted"),
            "Of two prefixes with the same first address, the longer comes first.",
        )
        .edit(&addresses, Reverse)
        .violates(roa::CANONICAL_ORDER);
    let twice =
        move |m: Marker| vec![(m.prefix(family, 32, 47), None), (m.prefix(family, 32, 47), Some(family.width()))];
    // The entry with the shorter maxLength grants nothing, so a validator may leave it out.
    let or_only_the_wider =
        move |plan: &mut Plan| plan.alternatives = vec![plan.objects[0].content.facts().split_off(1)];
    cases
        .like(
            &nested,
            format!("{f}-prefix-twice"),
            "A prefix stands twice, with different maxLengths in ascending order.",
        )
        .prefixes(twice)
        .with(or_only_the_wider)
        .violates(roa::PREFIX_ONCE);
    cases
        .like(&nested, format!("{f}-prefix-twice-unsorted"), "A prefix stands twice, with the larger maxLength first.")
        .prefixes(twice)
        .with(or_only_the_wider)
        .edit(&addresses, Reverse)
        .violates_all(&[roa::PREFIX_ONCE, roa::CANONICAL_ORDER]);
}

fn mapped_addresses(cases: &mut Cases) {
    let beside_plain = |head: u128, is_whole: bool| {
        move |m: Marker| {
            let (tail, length) = if is_whole { (0, 96) } else { (m.units(Family::Ipv4, 0, 63).first, 122) };
            let prefix = IpNet::new_assert(Ipv6Addr::from(head << 32 | tail).into(), length);
            [vec![(prefix, None)], plain_prefixes(m, Family::Ipv6)].concat()
        }
    };
    cases
        .add("ipv6-below-mapped", "An IPv6 prefix lies in ::fffe:0:0/96, just below the IPv4-mapped addresses.")
        .ee_holds_all_addresses()
        .prefixes(beside_plain(0xfffe, false));
    cases
        .like(
            "ipv6-below-mapped",
            "ipv6-mapped",
            "An IPv4 prefix is written as an IPv4-mapped IPv6 prefix, which the EE certificate holds.",
        )
        .prefixes(beside_plain(0xffff, false))
        .violates(roa::NO_MAPPED_IPV4);
    cases
        .like("ipv6-below-mapped", "ipv6-mapped-whole", "A prefix is ::ffff:0:0/96, the IPv4-mapped form of 0.0.0.0/0.")
        .prefixes(beside_plain(0xffff, true))
        .violates(roa::NO_MAPPED_IPV4);
}
