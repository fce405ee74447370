//! Each certificate names its issuer, and is signed by it: RFC 6487 section 7.2.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{common_name, name};

pub fn add(list: &mut List) {
    to_issuer(&mut list.scoped(Scope::Issuer));
    let list = &mut list.scoped(Scope::Repository);
    let location = list.certificate().at("extensions.aia.value.0.location");
    list.add("issuer-location-differs", "The certificate's caIssuers URI points to a certificate that does not exist.")
        .edit(location, Replace(uri("rsync://rpki.test/repo/nowhere/other.cer")))
        .violates(path::ISSUER_LOCATION);
    let list = &mut list.about(Target::Ca);
    list.add("ca-signed-by-stranger", "The CA's certificate is not signed with the trust anchor's key.")
        .edit("ca.signature", Encode(StrangersKey))
        .violates(path::SIGNATURE);
    list.add("ca-not-a-ca", "The CA's certificate has no Basic Constraints.")
        .edit("ca.extensions.basic_constraints", Remove)
        .violates(path::ISSUER_IS_CA);
}

/// For whichever certificate the list is about.
pub fn to_issuer(list: &mut List) {
    let cert = list.certificate();
    list.add("signature-differs", "The certificate's signature is wrong in its last bit.")
        .edit(cert.at("signature"), Encode(Corrupt))
        .violates(path::SIGNATURE);
    list.add("signed-by-stranger", "The certificate names its CA as the issuer, but is signed with a different key.")
        .edit(cert.at("signature"), Encode(StrangersKey))
        .violates(path::SIGNATURE);
    list.add("issuer-name-differs", "The certificate's issuer name differs from the subject name of its CA.")
        .edit(cert.at("issuer"), Replace(name("stranger")))
        .violates(path::ISSUER_NAME);
    let upper_case =
        |repo: &Repository| Replace(string(tag::PRINTABLE_STRING, &common_name(repo.issuer()).to_uppercase()));
    list.add(
        "issuer-name-upper-case",
        "The certificate's issuer name is the subject name of its CA, converted to upper case.",
    )
    .edit_from(cert.at("issuer.common_name.value"), upper_case)
    .undecided()
    .because("The two names match under RFC 5280 §7.1, but §4.1.2.6 tells the CA to encode them identically.");
    list.add(
        "authority-key-differs",
        "The Authority Key Identifier differs from the CA's key identifier in its last bit.",
    )
    .edit(cert.at("extensions.aki.value.key_id"), Encode(Corrupt))
    .violates(path::AUTHORITY_KEY);
}
