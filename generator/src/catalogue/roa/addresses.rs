//! The address of each ROAIPAddress: RFC 9582 sections 4.3.1 and 4.3.2.1.

use std::net::Ipv6Addr;

use ipnet::IpNet;

use super::notation::family_path;
use crate::catalogue::vocabulary::*;
use crate::objects::resources::address_bits;

const MAPPED: &str =
    "RFC 9582 §4.3.1 forbids this, and §5 makes all of §4 a condition of validity. RFC 6482 has no such rule.";

pub fn add(list: &mut List) {
    for family in Family::ALL {
        let (name, entry) = (family_name(family), &family_path(family).at("addresses.1"));
        edges(&mut list.prefixed(name), family);
        lengths(&mut list.prefixed(name), family, &entry.at("address"));
        syntax(&mut list.prefixed(name), family, entry);
        unused_bits(&mut list.prefixed("der").prefixed(name), family, &entry.at("address"));
    }
    mapped(list);
}

impl Recipe {
    fn ee_holds_all_addresses(&mut self) -> &mut Self {
        self.ca_holds_everything().ee_holds(|_| Resources::addresses(Family::ALL.map(Block::all)))
    }

    fn only_prefix(&mut self, block: Block, max_length: Option<u8>) -> &mut Self {
        self.ee_holds_all_addresses().prefixes(move |_| Vec::from_iter(block.as_prefix().zip(Some(max_length))))
    }
}

fn edges(list: &mut List, family: Family) {
    let all = Block::all(family);
    list.add("prefix-0", "The ROA's only prefix has length 0, the shortest possible.").only_prefix(all, None);
    list.like("prefix-0")
        .add(
            "unused-bits-of-no-octet",
            "The ROA's prefix is a BIT STRING with no data octets that claims 7 unused bits.",
        )
        .edit(family_path(family).at("addresses.0.address"), Contents(vec![7].into()))
        .violates(der::WELL_FORMED);
    list.add("prefix-0-max-length-full", "The ROA's only prefix has length 0 and the largest possible maxLength.")
        .only_prefix(all, Some(family.width()));
    list.add("first-address", "The ROA's only prefix is the first single address of its address family.")
        .only_prefix(Block { last: 0, ..all }, None);
    list.add("last-address", "The ROA's only prefix is the last single address of its address family.")
        .only_prefix(Block { first: all.last, ..all }, None);
    list.add("many-prefixes", format!("The ROA has 64 adjacent {family} prefixes."))
        .prefixes(move |m| (0..64).map(|unit| (m.prefix(family, unit, unit), None)).collect());
}

fn lengths(list: &mut List, family: Family, address: &NodePath) {
    let width = family.width();
    list.add("prefix-full", format!("A prefix has length {width}, the longest possible.")).prefixes(move |m| {
        let mut prefixes = plain_prefixes(m, family);
        prefixes[1] = (IpNet::new_assert(prefixes[1].0.addr(), width), None);
        prefixes
    });
    for (name, length) in [("prefix-one-bit-too-long", width + 1), ("prefix-one-octet-too-long", width + 8)] {
        list.like("prefix-full")
            .add(name, format!("A prefix has {length} bits, more than an address of its family."))
            .edit_with(address, move |m| Replace(address_bits(family, m.units(family, 32, 47).first, length)))
            .violates(roa::ADDRESS_LENGTH);
    }
}

fn syntax(list: &mut List, family: Family, entry: &NodePath) {
    let address = &entry.at("address");
    list.add("address-extra-field", "An extra NULL follows a maxLength.")
        .edit(entry, Push(null()))
        .violates(roa::SYNTAX);
    list.add("address-absent", "A ROAIPAddress has a maxLength but no address.")
        .edit(address, Remove)
        .violates(roa::SYNTAX);
    list.add("address-as-octets", "A prefix is encoded as an OCTET STRING instead of a BIT STRING.")
        .edit(address, Retag(tag::OCTET_STRING))
        .violates(roa::SYNTAX);
    list.add(
        "address-as-range",
        "A ROAIPAddress has an address range, which only a certificate may have, instead of a prefix.",
    )
    .edit_with(address, move |m| Replace(m.units(family, 32, 43).node()))
    .violates(roa::SYNTAX);
}

fn unused_bits(list: &mut List, family: Family, address: &NodePath) {
    list.add("unused-bit-set", "An unused bit of a prefix is 1.")
        .edit(address, Encode(Corrupt))
        .is_only_ber(der::UNUSED_BITS);
    let eight = move |m: Marker| {
        let node = address_bits(family, m.units(family, 32, 47).first, family.width());
        Contents([&[8], &node.bytes().unwrap_or_default()[1..], &[0]].concat().into())
    };
    list.add("unused-bits-above-7", "The BIT STRING of a prefix claims 8 unused bits.")
        .edit_with(address, eight)
        .violates(der::WELL_FORMED);
}

fn mapped(list: &mut List) {
    let beside_plain = |m: Marker, address: u128, length: u8| {
        let prefix = IpNet::new_assert(Ipv6Addr::from(address).into(), length);
        [vec![(prefix, None)], plain_prefixes(m, Family::Ipv6)].concat()
    };
    let ipv4_after =
        |head: u128| move |m: Marker| beside_plain(m, head << 32 | m.units(Family::Ipv4, 0, 63).first, 122);
    list.add("ipv6-below-mapped", "An IPv6 prefix lies in ::fffe:0:0/96, just below the IPv4-mapped addresses.")
        .ee_holds_all_addresses()
        .prefixes(ipv4_after(0xfffe));
    let list = &mut list.like("ipv6-below-mapped");
    list.add("ipv6-mapped", "An IPv4 prefix is written as an IPv4-mapped IPv6 prefix, which the EE certificate holds.")
        .prefixes(ipv4_after(0xffff))
        .violates(roa::NO_MAPPED_IPV4)
        .because(MAPPED);
    list.add("ipv6-mapped-whole", "A prefix is ::ffff:0:0/96, the IPv4-mapped form of 0.0.0.0/0.")
        .prefixes(move |m| beside_plain(m, 0xffff << 32, 96))
        .violates(roa::NO_MAPPED_IPV4)
        .because(MAPPED);
}
