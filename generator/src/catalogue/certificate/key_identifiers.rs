//! The Subject and the Authority Key Identifier: RFC 6487 sections 4.8.2 and 4.8.3.

use super::extensions::{AKI, SKI};
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, serial};

pub fn add(list: &mut List) {
    SKI.critical(list).violates(ee::SKI_NOT_CRITICAL);
    SKI.malformed(list, ee::EXTENSION_SYNTAX);
    authority(list);
}

pub fn authority(list: &mut List) {
    AKI.absent(list).violates(ee::AKI_PRESENT);
    AKI.critical(list).violates(ee::AKI_NOT_CRITICAL);
    AKI.malformed(list, ee::EXTENSION_SYNTAX);

    let (value, key_id) = (&AKI.value(list), &AKI.value(list).at("key_id"));
    list.add("aki-without-key-id", "The Authority Key Identifier has no key identifier.")
        .edit(key_id, Remove)
        .violates(ee::AKI_KEY_ID);
    list.add("aki-key-id-empty", "The Authority Key Identifier has an empty key identifier.")
        .edit(key_id, Op::CLEAR)
        .violates(ee::AKI_KEY_ID);
    list.add("aki-key-id-too-long", "The Authority Key Identifier has a key identifier of 21 octets.")
        .edit(key_id, Encode(LeadingZero))
        .violates(ee::AKI_KEY_ID);

    let also_gives =
        |what: &str| format!("The Authority Key Identifier also includes the {what} of the CA's certificate.");
    let issuer = |repo: &Repository| Push(explicit(1, explicit(4, name(repo.parent_of(repo.issuer())))));
    let serial = |repo: &Repository| Push(serial(repo.issuer()).tagged(tag::primitive(2)));
    list.add("aki-with-issuer", also_gives("issuer")).edit_from(value, issuer).violates(ee::AKI_NO_ISSUER);
    list.add("aki-with-serial", also_gives("serial number")).edit_from(value, serial).violates(ee::AKI_NO_ISSUER);
    list.add("aki-with-issuer-and-serial", also_gives("issuer and serial number"))
        .edit_from(value, issuer)
        .edit_from(value, serial)
        .violates(ee::AKI_NO_ISSUER);
}
