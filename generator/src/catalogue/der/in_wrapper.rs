//! BER in the wrapper of a signed object.

use super::forms::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    loose_lengths(list, "wrapper", "ContentInfo", "cms");
    loose_lengths(list, "signed-data", "SignedData", "cms.signed_data");
    loose_lengths(list, "certificate", "The EE certificate", "ee");
    loose_integer(list, "cms-version", "The version of SignedData", "cms.version");
    long_tag(list, "signature-algorithm", "The signer's signature algorithm", "signer.signature_algorithm");
    segments(list, "econtent", "The eContent's OCTET STRING", "cms.encap.octets");
    segments(list, "sid", "The signer identifier", "signer.sid");
    segments(list, "signature", "The signer's signature", "signer.signature");
    trailing_bytes(list, "file", "the signed object", "cms");
    padded_oid(list, "wrapper", "id-signedData", "cms.content_type", rfc5911::ID_SIGNED_DATA);
    list.add("primitive-set", "digestAlgorithms is a SET whose tag is marked primitive instead of constructed.")
        .edit("cms.digest_algorithms", Retag(tag::SET & !tag::CONSTRUCTED))
        .violates(der::WELL_FORMED);
    list.add(
        "end-of-contents",
        "Two end-of-contents octets follow SignedData, inside a value that has a definite length.",
    )
    .edit("cms.signed_data", Encode(Trailing(vec![0, 0])))
    .violates(der::WELL_FORMED);
    list.add("null-with-contents", "The NULL parameters of the signer's algorithm have a content octet.")
        .edit("signer.signature_algorithm.parameters", Replace(primitive(tag::NULL, vec![0])))
        .violates(der::WELL_FORMED);
    list.add("truncated-signer", "The file is missing its last 500 bytes, which include the SignerInfo.")
        .edit("cms", Encode(Truncated(500)))
        .violates(der::WELL_FORMED);
    attributes(list);
}

fn attributes(list: &mut List) {
    // The longest attribute, which stays last in the sorted set when it grows.
    let (title, values) =
        ("The set of values of the message-digest attribute", "signer.attributes.message_digest.values");
    loose_lengths(list, "attribute", title, values);
    long_tag(list, "attribute", title, values);
    loose_lengths(list, "signed-attributes", "signedAttrs", "signer.attributes");
    segments(list, "attribute", "The message digest", "signer.attributes.message_digest.value");
    let time = "signer.attributes.signing_time.value";
    loose_times(list, "signing-time", "The signing time", time);
    list.add("signing-time-without-zone", "The signing time is missing its final Z, so it is not a valid UTCTime.")
        .edit(time, Replace(utc_time("250101000000")))
        .violates(der::WELL_FORMED);
    // A validator verifies either the bytes as they stand or their DER form, so the fault is signed both ways.
    list.add(
        "attributes-unsorted",
        "The signed attributes are in descending order, and the signature covers them in that order.",
    )
    .edit("signer.attributes", Reverse)
    .is_only_ber(der::SET_ORDER);
    let description = "The signed attributes are in descending order, but the signature covers them in DER order.";
    list.add("attributes-unsorted-signed-sorted", description)
        .edit("signer.attributes", Reverse)
        .edit("signer.signature", Encode(SignsDer))
        .is_only_ber(der::SET_ORDER);
}
