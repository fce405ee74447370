//! The canonical form of addresses in an EE certificate: RFC 3779 section 2, RFC 6487 section 4.8.10.

use super::vocabulary::*;
use crate::objects::resources::address_bits;

const VALUE: &str = "ee.extensions.ip.value";

pub fn add(cases: &mut Cases) {
    cases
        .add("ip-families-unsorted", "In the IP extension, IPv6 comes before IPv4.")
        .edit(VALUE, Reverse)
        .violates(ip::FAMILIES_ASCENDING);
    cases
        .add("ip-empty", "The IP extension holds no family.")
        .edit(VALUE, Op::CLEAR)
        .violates_all(&[ee::IP_NOT_EMPTY, roa::PREFIXES_HELD]);
    cases
        .add("ip-unknown-family", "The IP extension also holds addresses of family 0003, which the CA does not.")
        .edit(VALUE, Push(sequence([octets(&[0, 3][..]), sequence([bits(&[0x49], 8)])])))
        .violates(path::IP_ENCOMPASSED)
        .scope(Scope::Issuer);
    for (family, afi) in [(Family::Ipv4, 1), (Family::Ipv6, 2)] {
        families(cases, family, afi);
        blocks(cases, family);
        whole_space(cases, family);
    }
}

fn families(cases: &mut Cases, family: Family, afi: u8) {
    let f = family_name(family);
    let (path, unused) = (format!("{VALUE}.{f}"), format!("{f}-ee-unused"));
    cases
        .add(format!("ip-{f}-family-twice"), format!("The IP extension has its {family} family twice."))
        .edit(&path, Repeat)
        .violates(ip::FAMILY_ONCE);
    let faults = [
        ("family-empty", "holds no address", ".blocks", Op::CLEAR, ip::NO_EMPTY_FAMILY),
        ("safi", "has a SAFI", ".afi", Replace(octets(vec![0, afi, 1])), ee::NO_SAFI),
        ("afi-one-octet", "is named by one octet", ".afi", Replace(octets(vec![afi])), ip::SYNTAX),
        ("afi-four-octets", "is named by four octets", ".afi", Replace(octets(vec![0, afi, 0, 0])), ip::SYNTAX),
        ("blocks-absent", "has neither addresses nor inherit", ".blocks", Remove, ip::SYNTAX),
        ("block-as-integer", "has an INTEGER for a prefix", ".blocks.0", Replace(integer(1)), ip::SYNTAX),
        ("family-extra-field", "has a NULL after its addresses", "", Push(null()), ip::SYNTAX),
    ];
    for (name, what, part, op, clause) in faults {
        cases
            .like(
                &unused,
                format!("ip-{f}-{name}"),
                format!("The IP extension's {family} family, which the ROA does not use, {what}."),
            )
            .edit(format!("{path}{part}"), op)
            .violates(clause);
    }
}

/// The range in the middle holds the ROA's prefixes, so the blocks around it can be broken freely.
fn blocks(cases: &mut Cases, family: Family) {
    let f = family_name(family);
    let control = format!("ip-{f}-three-blocks");
    cases
        .add(
            &control,
            format!("The IP extension holds an {family} prefix, a range and another prefix, in canonical form."),
        )
        .with(move |plan| {
            let blocks = [(0, 3), (8, 47), (56, 59)].map(|(first, last)| plan.marker.units(family, first, last));
            *plan.object().resources.family_mut(family) = Holding::Listed(blocks.into());
        });
    let blocks = format!("{VALUE}.{f}.blocks");
    let mut fault = |name: &str, what: &str, part: &str, clause: &'static Clause, op: fn(Marker, Family) -> Op| {
        cases
            .like(&control, format!("ip-{f}-{name}"), format!("In the IP extension's {family} family, {what}."))
            .edit_with(format!("{blocks}{part}"), move |m| op(m, family))
            .violates(clause);
    };
    fault("unsorted", "the blocks are in descending order", "", ip::ASCENDING, |_, _| Reverse);
    fault("block-twice", "a prefix stands twice", ".2", ip::NO_OVERLAP, |_, _| Repeat);
    fault("prefix-within-range", "a prefix lies within the range", ".2", ip::NO_OVERLAP, |m, f| {
        Replace(m.units(f, 40, 43).node())
    });
    fault("ranges-overlap", "two ranges overlap at their ends", ".2", ip::NO_OVERLAP, |m, f| {
        Replace(m.units(f, 47, 52).node())
    });
    fault("prefix-touches-range", "a prefix starts right after the range", ".2", ip::MERGED, |m, f| {
        Replace(m.units(f, 48, 51).node())
    });
    fault("prefixes-touch", "two prefixes are the halves of a shorter one", "", ip::MERGED, |m, f| {
        Push(m.units(f, 60, 63).node())
    });
    fault("prefix-as-range", "a prefix is written as a range", ".2", ip::PREFIX_NOT_RANGE, |m, f| {
        Replace(m.units(f, 56, 59).range_node())
    });
    fault("range-inverted", "a range's min is above its max", ".2", ip::RANGE_ORDER, |m, f| {
        Replace(m.units(f, 60, 54).range_node())
    });
    fault(
        "range-min-untrimmed",
        "a range's min keeps its trailing zero bits",
        ".1.min",
        ip::RANGE_MIN_TRIMMED,
        |m, f| Replace(address_bits(f, m.units(f, 8, 47).first, f.width())),
    );
    fault(
        "range-max-untrimmed",
        "a range's max keeps its trailing one bits",
        ".1.max",
        ip::RANGE_MAX_TRIMMED,
        |m, f| Replace(address_bits(f, m.units(f, 8, 47).last, f.width())),
    );
    fault("range-extra-field", "a NULL follows a range's max", ".1", ip::SYNTAX, |_, _| Push(null()));
    fault("range-without-max", "a range has no max", ".1.max", ip::SYNTAX, |_, _| Remove);
    fault("prefix-too-long", "a prefix has one bit more than an address", ".2", ip::ADDRESS_LENGTH, |m, f| {
        Replace(address_bits(f, m.units(f, 56, 59).first, f.width() + 1))
    });
    fault("unused-bit-set", "an unused bit of a prefix is 1", ".2", der::UNUSED_BITS, |_, _| Encode(Corrupt));
}

fn whole_space(cases: &mut Cases, family: Family) {
    let f = family_name(family);
    let (control, block) = (format!("ip-{f}-all-addresses"), format!("{VALUE}.{f}.blocks.0"));
    let all = Block::all(family);
    cases
        .add(&control, format!("The IP extension holds all {family} addresses, as a BIT STRING with no bits."))
        .ca_holds_everything()
        .edit(&block, Replace(all.node()))
        .exercises(ip::ALL_ADDRESSES);
    cases
        .like(
            &control,
            format!("{control}-as-range"),
            format!("The IP extension holds all {family} addresses, as a range."),
        )
        .edit(&block, Replace(all.range_node()))
        .violates_all(&[ip::ALL_ADDRESSES, ip::PREFIX_NOT_RANGE]);
    cases
        .like(
            &control,
            format!("ip-{f}-range-from-first-address"),
            "A range starts at the first address, so its min has no bits.",
        )
        .edit(&block, Replace(Block { last: all.last - 1, ..all }.node()));
    cases
        .like(
            &control,
            format!("ip-{f}-range-to-last-address"),
            "A range ends at the last address, so its max has no bits.",
        )
        .edit(&block, Replace(Block { first: 1, ..all }.node()))
        .exercises(ip::RANGE_MAX_HAS_ONE);
}
