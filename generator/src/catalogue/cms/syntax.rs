//! The ASN.1 of the wrapper: RFC 6488 section 2.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    fields(list);
    extra_fields(list);
    tags(list);
}

/// Adds the case in which a field stands twice, and returns the one in which it is left out.
fn field<'a>(list: &'a mut List, name: &str, title: &str, path: &str) -> &'a mut Recipe {
    list.add(format!("{name}-repeated"), format!("The {title} appears twice."))
        .edit(path, Repeat)
        .violates(cms::SYNTAX);
    list.add(format!("{name}-absent"), format!("The {title} is absent.")).edit(path, Remove)
}

fn fields(list: &mut List) {
    field(list, "outer-content-type", "contentType of ContentInfo", "cms.content_type").violates(cms::SYNTAX);
    // What is left of the file is too small for some validators to fetch.
    field(list, "outer-content", "content of ContentInfo", "cms.tag")
        .violates(cms::SYNTAX)
        .unobservable()
        .unfetchable();
    field(list, "version", "version of SignedData", "cms.version").violates(cms::SYNTAX);
    field(list, "digest-algorithms", "digestAlgorithms field", "cms.digest_algorithms").violates(cms::SYNTAX);
    field(list, "encap", "encapContentInfo", "cms.encap").violates(cms::SYNTAX).unobservable();
    field(list, "econtent-type", "eContentType", "cms.encap.content_type").violates(cms::SYNTAX);
    field(list, "econtent", "eContent", "cms.encap.tag").violates(cms::ECONTENT_PRESENT).unobservable();
    field(list, "certificates", "certificates field", "cms.certificates").violates(cms::ONE_CERTIFICATE);
    field(list, "signers", "signerInfos field", "cms.signers").violates(cms::SYNTAX);
    field(list, "signer-version", "version of SignerInfo", "signer.version").violates(cms::SYNTAX);
    field(list, "sid", "signer identifier", "signer.sid").violates(cms::SYNTAX);
    field(list, "signer-digest-algorithm", "signer's digestAlgorithm", "signer.digest_algorithm").violates(cms::SYNTAX);
    field(list, "signed-attributes", "signedAttrs field", "signer.attributes").violates(cms::SIGNED_ATTRIBUTES);
    field(list, "signature-algorithm", "signer's signatureAlgorithm", "signer.signature_algorithm")
        .violates(cms::SYNTAX);
    field(list, "signature", "signer's signature", "signer.signature").violates(cms::SYNTAX);
    list.add("signed-data-twice", "The explicit tag in ContentInfo contains SignedData twice.")
        .edit("cms.signed_data", Repeat)
        .violates(cms::SYNTAX);
}

fn extra_fields(list: &mut List) {
    for (name, structure, path) in [
        ("content-info", "ContentInfo", "cms"),
        ("outer-content", "the explicit tag around SignedData", "cms.tag"),
        ("signed-data", "SignedData", "cms.signed_data"),
        ("encap", "EncapsulatedContentInfo", "cms.encap"),
        ("econtent", "the explicit tag of the eContent", "cms.encap.tag"),
        ("signer", "SignerInfo", "signer"),
        ("attribute", "the content-type attribute", "signer.attributes.content_type"),
    ] {
        list.add(format!("{name}-extra-field"), format!("An extra NULL follows the last field of {structure}."))
            .edit(path, Push(null()))
            .violates(cms::SYNTAX);
    }
}

fn tags(list: &mut List) {
    list.add("digest-algorithms-as-sequence", "digestAlgorithms is a SEQUENCE instead of a SET.")
        .edit("cms.digest_algorithms", Retag(tag::SEQUENCE))
        .violates(cms::SYNTAX);
    list.add("signers-as-sequence", "signerInfos is a SEQUENCE instead of a SET.")
        .edit("cms.signers", Retag(tag::SEQUENCE))
        .violates(cms::SYNTAX);
    list.add("econtent-as-sequence", "The eContent is wrapped in a SEQUENCE instead of an OCTET STRING.")
        .edit("cms.encap.octets", Retag(tag::SEQUENCE))
        .violates(cms::SYNTAX);
    list.add("signed-attributes-primitive", "signedAttrs has a primitive tag instead of a constructed one.")
        .edit("signer.attributes", Retag(tag::primitive(0)))
        .violates(cms::SYNTAX);
    list.add("certificates-primitive", "The certificates field has a primitive tag instead of a constructed one.")
        .edit("cms.certificates", Retag(tag::primitive(0)))
        .violates(cms::SYNTAX);
    list.add("sid-untagged", "The signer identifier is a plain OCTET STRING, without its [0] tag.")
        .edit("signer.sid", Retag(tag::OCTET_STRING))
        .violates(cms::SYNTAX);
}
