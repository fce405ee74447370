//! What tells an EE certificate from its CA's others, and ties it to the signer: RFC 6487 sections 4.2, 4.5 and 4.8.2.

use crate::case::Object;
use crate::catalogue::certificate::extensions::SKI;
use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, serial};

pub fn add(list: &mut List) {
    SKI.absent(list).violates_all(&[ee::SKI_PRESENT, cms::SID]);
    for (name, what, quirk) in [
        ("ski-differs", "differs from the key's hash in its last bit", Corrupt),
        ("ski-too-long", "has a zero octet before the key's hash", LeadingZero),
    ] {
        list.add(name, format!("The Subject Key Identifier {what}. The SignerInfo's sid has the same wrong value."))
            .edit_each(&["ee.extensions.ski.value", "signer.sid"], Encode(quirk))
            .violates(ee::SKI_HASH);
    }
    list.add(
        "key-of-ca",
        "The EE certificate has the same key as its CA, so its Subject and Authority Key Identifiers are equal.",
    )
    .with(|repo| repo.target().key_of = Some(repo.issuer().into()))
    .violates(ee::OWN_KEY)
    .scope(Scope::Issuer);
    let list = &mut list.scoped(Scope::Repository);
    list.add(
        "serial-of-sibling",
        "The EE certificate has the same serial number as the EE certificate of another ROA from the same CA.",
    )
    .edit_from("ee.serial", |repo| Replace(serial(&repo.cas[0].path(Object::SIBLING))))
    .violates(ee::SERIAL_UNIQUE)
    .sibling(SiblingFate::Either);
    list.add(
        "subject-of-sibling",
        "The EE certificate has the same subject name as the EE certificate of another ROA from the same CA.",
    )
    .edit_from("ee.subject", |repo| Replace(name(&repo.cas[0].path(Object::SIBLING))))
    .violates(ee::SUBJECT_UNIQUE)
    .sibling(SiblingFate::Either);
}
