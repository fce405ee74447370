//! The form of a CA's resource extensions: RFC 6487 sections 4.8.10 and 4.8.11, RFC 3779.
//! One family is enough, since the EE certificate's cases have both.

use crate::catalogue::certificate::extensions::{AS, IP};
use crate::catalogue::resources::{as_extension, ip_extension};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("resources-absent", "There is neither an IP nor an AS extension.")
        .with(|repo| repo.ca().resources = Resources::default())
        .violates(ca::RESOURCES_PRESENT);
    addresses(list);
    AS.not_critical(list).violates(ca::AS_CRITICAL);
    AS.malformed(list, asid::SYNTAX);
    let list = &mut list.prefixed("as");
    list.add("empty", "The AS extension has no asnum.")
        .edit("ca.extensions.as.value", Op::CLEAR)
        .violates(ca::AS_NOT_EMPTY);
    list.add("list-empty", "The AS extension's asnum is an empty list.")
        .edit("ca.extensions.as.value.blocks", Op::CLEAR)
        .violates_all(&[asid::NO_EMPTY_LIST, ca::AS_NOT_EMPTY]);
    list.add("zero-alone", "The CA also holds AS 0, encoded as a single AS number.")
        .with(|repo| {
            let blocks = vec![AsBlock::id(0), AsBlock::range(repo.marker.asn(0), repo.marker.asn(15))];
            repo.cas.iter_mut().for_each(|ca| ca.resources.asns = Holding::Listed(blocks.clone()));
        })
        .undecided()
        .because(
            "The ASN.1 module of RFC 3779 allows this, but the RFC's prose speaks of the number of an AS, and \
             0 is not one.",
        );
    as_extension::syntax(list);
    as_extension::canonical_form(list);
}

fn addresses(list: &mut List) {
    IP.not_critical(list).violates(ca::IP_CRITICAL);
    IP.malformed(list, ip::SYNTAX);
    let (value, ipv4) = (&IP.value(list), &IP.value(list).at("ipv4"));
    let list = &mut list.prefixed("ip");
    list.add("families-unsorted", "In the IP extension, IPv6 comes before IPv4.")
        .edit(value, Reverse)
        .violates(ip::FAMILIES_ASCENDING);
    list.add("family-twice", "The IP extension has its IPv4 family twice.")
        .edit(ipv4, Repeat)
        .violates(ip::FAMILY_ONCE);
    ip_extension::blocks(list, Family::Ipv4, &ipv4.at("blocks"));

    list.add("ipv4-unused", "The CA holds IPv4 addresses that no certificate below it lists or inherits.")
        .with(without_ipv4_below);
    ip_extension::unused_family(&mut list.like("ipv4-unused"), Family::Ipv4, 1, ipv4);

    list.add("all-addresses", "The CA and its issuer both hold all resources.")
        .with(|repo| repo.cas.iter_mut().for_each(|ca| ca.resources = Resources::everything()))
        .exercises(ip::ALL_ADDRESSES);
    list.like("all-addresses")
        .add("all-addresses-as-range", "The CA holds all IPv4 addresses, encoded as a range instead of a prefix.")
        .edit(ipv4.at("blocks.0"), Replace(Block::all(Family::Ipv4).range_node()))
        .violates_all(&[ip::ALL_ADDRESSES, ip::PREFIX_NOT_RANGE]);
}

pub fn without_ipv4_below(repo: &mut Repository) {
    repo.set_content(Content::Roa { asn: repo.marker.asn(0), prefixes: plain_prefixes(repo.marker, Family::Ipv6) });
    repo.object().resources.ipv4 = Holding::Nothing;
    repo.edit("manifest.ee.extensions.ip.value.ipv4", Remove);
}
