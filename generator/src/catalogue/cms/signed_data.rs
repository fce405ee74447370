//! The content type, version, certificates, CRLs and signers: RFC 6488 sections 2 to 2.1.6.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{END, START, name, signature_algorithm, signed_by_issuer};

pub fn add(list: &mut List) {
    for (name, id) in
        [("data", &rfc5911::ID_DATA), ("enveloped-data", &rfc5911::ID_ENVELOPED_DATA), ("unknown", &UNKNOWN_OID)]
    {
        let description = format!(
            "The outer content type is `{name}` instead of id-signedData, although the content is a SignedData."
        );
        list.add(format!("outer-content-type-{name}"), description)
            .edit("cms.content_type", Replace(oid(id)))
            .violates(cms::CONTENT_TYPE);
    }
    for version in [1, 2, 4] {
        list.add(format!("version-{version}"), format!("The version of SignedData is {version}."))
            .edit("cms.version", Replace(integer(version)))
            .violates(cms::VERSION);
    }
    list.add("certificates-empty", "The certificates field of SignedData is empty.")
        .edit("cms.certificates", Op::CLEAR)
        .violates(cms::ONE_CERTIFICATE);
    list.add("certificates-two", "The certificates field of SignedData has the EE certificate twice.")
        .edit("ee", Repeat)
        .violates(cms::ONE_CERTIFICATE);
    list.add("crls-empty", "The crls field of SignedData is present but empty.")
        .edit("cms.crls", Replace(set([]).tagged(tag::constructed(1))))
        .violates(cms::NO_CRLS);
    list.add("crls-present", "The crls field of SignedData contains a CRL from the issuer.")
        .edit_from("cms.crls", |repo| Replace(explicit(1, bare_crl(repo.issuer()))))
        .violates(cms::NO_CRLS);
    list.add("signers-empty", "There is no SignerInfo.").edit("cms.signers", Op::CLEAR).violates(cms::ONE_SIGNER);
    list.add("signers-two", "The same valid SignerInfo appears twice.")
        .edit("signer", Repeat)
        .violates(cms::ONE_SIGNER);
}

fn bare_crl(issuer: &str) -> Node {
    signed_by_issuer(sequence([integer(1), signature_algorithm(), name(issuer), utc_time(START), utc_time(END)]))
}
