//! ipAddrBlocks and each ROAIPAddressFamily: RFC 9582 sections 4.3 and 4.3.1.

use super::notation::family_path;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("families-empty", "ipAddrBlocks is empty.")
        .edit("content.families", Op::CLEAR)
        .violates(roa::FAMILIES_NOT_EMPTY)
        .unobservable();
    list.add("families-unsorted", "In ipAddrBlocks, IPv6 comes before IPv4.")
        .edit("content.families", Reverse)
        .violates(roa::CANONICAL_ORDER);
    list.add("families-three", "ipAddrBlocks has three address families: IPv4, and then IPv6 twice.")
        .edit("content.families.ipv6", Repeat)
        .violates_all(&[roa::AT_MOST_TWO_FAMILIES, roa::FAMILY_ONCE, roa::PREFIX_ONCE, roa::CANONICAL_ORDER])
        .only_under(Profile::Current);
    list.add("afi-0", "The AFI of the first address family is 0000.")
        .edit("content.families.ipv4.afi", Replace(octets(vec![0, 0])))
        .violates(roa::AFI);
    for (name, what, afi) in [
        ("afi-3", "is 0003", vec![0, 3]),
        ("afi-high-octet", "is 0102, whose low octet is the value for IPv6", vec![1, 2]),
        ("afi-one-octet", "is the single octet 02", vec![2]),
        ("afi-empty", "is empty", vec![]),
        ("afi-four-octets", "is 00020000", vec![0, 2, 0, 0]),
    ] {
        list.add(name, format!("The AFI of the second address family {what}."))
            .edit("content.families.ipv6.afi", Replace(octets(afi)))
            .violates(roa::AFI);
    }
    one_family(&mut list.prefixed("ipv4"), Family::Ipv4, 1);
    one_family(&mut list.prefixed("ipv6"), Family::Ipv6, 2);
}

fn one_family(list: &mut List, family: Family, afi: u8) {
    let path = &family_path(family);
    list.add("only", format!("The ROA and its EE certificate have {family} only."))
        .prefixes(move |m| plain_prefixes(m, family))
        .ee_holds(move |m| Resources::addresses([m.units(family, 0, 63)]));
    list.like("only")
        .add("family-twice", format!("ipAddrBlocks has the {family} address family twice, each time with one prefix."))
        .edit(path, Repeat)
        .edit_each(&["content.families.0.addresses.1", "content.families.1.addresses.0"], Remove)
        .violates(roa::FAMILY_ONCE);
    // Beside a sound family, a validator that skips the others gives only a part.
    list.like("only")
        .add(
            "afi-alone",
            format!("The AFI of the only address family is 01{afi:02}, whose low octet is the value for {family}."),
        )
        .edit(path.at("afi"), Replace(octets(vec![1, afi])))
        .violates(roa::AFI);
    list.add("family-extra-field", "An extra NULL follows the addresses of an address family.")
        .edit(path, Push(null()))
        .violates(roa::SYNTAX);
    list.add("safi", format!("The {family} address family has a SAFI (unicast) after its AFI."))
        .edit(path.at("afi"), Replace(octets(vec![0, afi, 1])))
        .violates(roa::AFI);
    list.add("afi-as-integer", "An AFI is an INTEGER instead of an OCTET STRING.")
        .edit(path.at("afi"), Replace(integer(afi)))
        .violates(roa::SYNTAX);
    let empty = list.add(
        "addresses-empty",
        format!("The {family} address family has no prefixes, while the other family has some."),
    );
    empty.edit(path.at("addresses"), Op::CLEAR).violates(roa::ADDRESSES_NOT_EMPTY);
    // Payloads must follow the fault, or a validator that stops there would seem to have taken the whole ROA.
    // Section 4.3.3.1 orders prefixes, so a family without any may stand anywhere.
    if family == Family::Ipv6 {
        empty.edit("content.families", Reverse).because("The empty family comes first.");
    }
    list.add(
        "addresses-inherit",
        "An address family has a NULL, which means inherit in a certificate, instead of a list of prefixes.",
    )
    .edit(path.at("addresses"), Replace(null()))
    .violates(roa::SYNTAX);
}
