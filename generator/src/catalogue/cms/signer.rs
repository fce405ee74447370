//! The signer's version, identifier and unsigned attributes: RFC 6488 sections 2.1.6.1, 2.1.6.2 and 2.1.6.7.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, serial};
use crate::objects::signed_object::attribute;

pub fn add(list: &mut List) {
    for version in [1, 2, 4] {
        list.add(format!("signer-version-{version}"), format!("The version of SignerInfo is {version}."))
            .edit("signer.version", Replace(integer(version)))
            .violates(cms::SIGNER_VERSION);
    }
    list.add(
        "sid-differs",
        "The signer identifier differs from the EE certificate's Subject Key Identifier in its last bit.",
    )
    .edit("signer.sid", Encode(Corrupt))
    .violates(cms::SID);
    list.add("sid-empty", "The signer identifier is empty.").edit("signer.sid", Op::CLEAR).violates(cms::SID);
    let issuer_and_serial = |repo: &Repository| Replace(sequence([name(repo.issuer()), serial(&repo.target_label())]));
    list.add(
        "sid-issuer-and-serial",
        "The signer is identified by issuer and serial number instead of by Subject Key Identifier.",
    )
    .edit_from("signer.sid", issuer_and_serial)
    .violates(cms::SID);
    let description = "The signer is identified by issuer and serial number, and SignerInfo has version 1, as plain \
        CMS prescribes for that form.";
    list.add("signer-as-in-plain-cms", description)
        .edit_from("signer.sid", issuer_and_serial)
        .edit("signer.version", Replace(integer(1)))
        .violates_all(&[cms::SID, cms::SIGNER_VERSION]);
    list.add("unsigned-attributes-present", "unsignedAttrs is present and has an attribute.")
        .edit("signer.unsigned_attributes", Replace(set([attribute(&UNKNOWN_OID, null())]).tagged(tag::constructed(1))))
        .violates(cms::NO_UNSIGNED_ATTRIBUTES);
    list.add("unsigned-attributes-empty", "unsignedAttrs is present but empty.")
        .edit("signer.unsigned_attributes", Replace(set([]).tagged(tag::constructed(1))))
        .violates(cms::NO_UNSIGNED_ATTRIBUTES);
}
