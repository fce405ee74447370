//! The extensions in which a router certificate differs from others: RFC 8209 sections 3.1.3.2 to 3.1.3.4.

use crate::catalogue::certificate::extensions::{EKU, KEY_USAGE};
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{SIGNED_OBJECT, access, extension};

const ANY_PURPOSE: Oid = Oid::new_unwrap("2.5.29.37.0");

pub fn add(list: &mut List) {
    purposes(list);
    let usage = KEY_USAGE.value(list);
    list.add("key-usage-also-key-encipherment", "Key Usage also sets keyEncipherment.")
        .edit(usage, Replace(bits(&[0xa0], 3)))
        .violates_all(&[bgpsec::NO_ENCIPHERMENT, ee::KEY_USAGE_BITS]);
    let own_uri = |repo: &Repository| uri(format!("rsync://rpki.test/repo/{}", repo.target_label()));
    list.add(
        "sia",
        "The router certificate has Subject Information Access, like the EE certificate of a signed object.",
    )
    .edit_from("ee.extensions.sia", move |repo| {
        let descriptions = sequence([access(&SIGNED_OBJECT, own_uri(repo))]);
        Replace(extension(&rfc5280::ID_PE_SUBJECT_INFO_ACCESS, false, descriptions))
    })
    .violates(bgpsec::NO_SIA);
    list.add("ip-extension", "The router certificate also has an IP extension, with IPv4 addresses that its CA holds.")
        .ee_holds_in(Family::Ipv4, |m| Holding::Listed(vec![m.units(Family::Ipv4, 0, 63)]))
        .violates(bgpsec::NO_IP_EXTENSION);
    list.add(
        "ip-extension-inherits",
        "The router certificate also has an IP extension, which inherits IPv4 addresses.",
    )
    .ee_holds_in(Family::Ipv4, |_| Holding::Inherit)
    .violates(bgpsec::NO_IP_EXTENSION);
}

fn purposes(list: &mut List) {
    EKU.absent(list).violates(bgpsec::EKU_PRESENT);
    EKU.critical(list).violates(bgpsec::EKU_NOT_CRITICAL);
    let purposes = &EKU.value(list);
    let list = &mut list.prefixed("purpose");
    list.add("of-server", "The only purpose in Extended Key Usage is id-kp-serverAuth.")
        .edit(purposes.at(0), Replace(oid(&rfc5280::ID_KP_SERVER_AUTH)))
        .violates(bgpsec::EKU_ROUTER);
    list.add("any", "The only purpose in Extended Key Usage is anyExtendedKeyUsage.")
        .edit(purposes.at(0), Replace(oid(&ANY_PURPOSE)))
        .violates(bgpsec::EKU_ROUTER);
    list.add("none", "Extended Key Usage is an empty list.").edit(purposes, Op::CLEAR).violates(bgpsec::EKU_ROUTER);
    list.add("unknown-after", "Extended Key Usage has an unassigned purpose after id-kp-bgpsec-router.")
        .edit(purposes, Push(oid(&UNKNOWN_OID)))
        .violates(bgpsec::NO_OTHER_PURPOSE);
    list.add("unknown-before", "Extended Key Usage has an unassigned purpose before id-kp-bgpsec-router.")
        .edit(purposes, Insert(0, oid(&UNKNOWN_OID)))
        .violates(bgpsec::NO_OTHER_PURPOSE);
}
