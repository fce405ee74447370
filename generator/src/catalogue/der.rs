//! Each way in which BER is looser than DER, in the wrapper, the certificate and the eContent.

use const_oid::ObjectIdentifier;
use const_oid::db::{rfc4519, rfc5911};

use super::vocabulary::*;
use crate::objects::certificate::RPKI_POLICY;
use crate::tree::Quirk;

/// A name for ids, words for descriptions, and a path.
type Place = (&'static str, &'static str, &'static str);

/// The longest attribute, which stays last in the sorted set when it grows.
const DIGEST_VALUES: &str = "signer.attributes.message_digest.values";

pub fn add_outside_content(cases: &mut Cases) {
    lengths(
        cases,
        &[
            ("wrapper", "ContentInfo", "cms"),
            ("signed-data", "SignedData", "cms.signed_data"),
            ("signed-attributes", "signedAttrs", "signer.attributes"),
            ("attribute", "The set of values of the message-digest attribute", DIGEST_VALUES),
            ("certificate", "The EE certificate", "ee"),
            ("tbs", "TBSCertificate", "ee.tbs"),
            ("public-key", "The RSAPublicKey", "ee.key.rsa"),
            ("extension", "The value of Subject Information Access", "ee.extensions.sia.value"),
        ],
    );
    integers(
        cases,
        &[
            ("cms-version", "The version of SignedData", "cms.version"),
            ("serial", "The serial number", "ee.serial"),
            ("modulus", "The modulus", "ee.key.rsa.modulus"),
        ],
    );
    tags(
        cases,
        &[
            ("common-name", "The subject's commonName", "ee.subject.common_name.value"),
            ("signature-algorithm", "The signer's signature algorithm", "signer.signature_algorithm"),
            ("attribute", "The set of values of the message-digest attribute", DIGEST_VALUES),
            ("extension", "The distribution point", "ee.extensions.crldp.value.0"),
        ],
    );
    primitive_forms(
        cases,
        &[
            ("set", "digestAlgorithms is a SET", "cms.digest_algorithms", tag::SET),
            ("extensions", "The list of extensions is a SEQUENCE", "ee.extensions", tag::SEQUENCE),
            (
                "extension",
                "The value of Subject Information Access is a SEQUENCE",
                "ee.extensions.sia.value",
                tag::SEQUENCE,
            ),
        ],
    );
    cases
        .add("der-end-of-contents", "End-of-contents octets follow SignedData, within a definite length.")
        .edit("cms.signed_data", Encode(Trailing(vec![0, 0])))
        .violates(der::WELL_FORMED);
    segments(
        cases,
        &[
            ("authority-key", "The key identifier of the issuer", "ee.extensions.aki.value.key_id"),
            ("uri", "The URI of the signed object", "ee.extensions.sia.value.0.location"),
            ("econtent", "The eContent's OCTET STRING", "cms.encap.octets"),
            ("attribute", "The message digest", "signer.attributes.message_digest.value"),
            ("sid", "The signer identifier", "signer.sid"),
            ("signature", "The signer's signature", "signer.signature"),
            ("common-name", "The subject's commonName", "ee.subject.common_name.value"),
            ("extension", "The extnValue of Key Usage", "ee.extensions.key_usage.wrapper"),
            ("certificate-signature", "The certificate's signature", "ee.signature"),
        ],
    );
    trailing_bytes(
        cases,
        &[
            ("file", "the signed object", "cms"),
            ("extension", "the value of Key Usage, within its extnValue", "ee.extensions.key_usage.value"),
            ("public-key", "the RSAPublicKey, within its BIT STRING", "ee.key.rsa"),
        ],
    );
    values(cases);
    orders(cases);
    truncation(cases);
}

pub fn add_within_content(cases: &mut Cases) {
    let (asn, list) = cases.content_paths();
    lengths(
        cases,
        &[("content", "The eContent", "content"), ("content-list", "The list that ends the eContent", list)],
    );
    integers(cases, &[("asn", "The object's AS number", asn)]);
    primitive_forms(cases, &[("content-list", "The list that ends the eContent is a SEQUENCE", list, tag::SEQUENCE)]);
    trailing_bytes(cases, &[("content", "the eContent, within its OCTET STRING", "content")]);
    if cases.kind == Kind::Roa {
        segments(
            cases,
            &[
                ("afi", "An AFI", "content.families.ipv6.afi"),
                ("prefix", "A prefix", "content.families.ipv6.addresses.1.address"),
            ],
        );
    }
    cases
        .add("der-truncated-content", "The eContent lacks its last byte, and is signed as it is.")
        .edit("content", Encode(Truncated(1)))
        .violates(der::WELL_FORMED);
    cases
        .add("der-empty-content", "The eContent's OCTET STRING is empty.")
        .edit("content", Remove)
        .violates(der::WELL_FORMED)
        .unobservable();
    // A listing for no AS has no effect, whereas the other types still have their prefixes, providers or members.
    let is_listing = cases.kind == Kind::Listing;
    cases
        .add("der-empty-integer", "The object's AS number is an INTEGER with no octets.")
        .edit(asn, Op::CLEAR)
        .violates(der::WELL_FORMED)
        .unobservable_if(is_listing);
}

fn each(cases: &mut Cases, fault: &str, what: &str, quirk: Quirk, clause: &'static Clause, places: &[Place]) {
    for &(name, title, path) in places {
        cases
            .add(format!("der-{fault}-{name}"), format!("{title} {what}."))
            .edit(path, Encode(quirk.clone()))
            .violates(clause);
    }
}

fn lengths(cases: &mut Cases, places: &[Place]) {
    each(cases, "indefinite-length", "has an indefinite length", IndefiniteLength, der::DEFINITE_LENGTH, places);
    each(cases, "padded-length", "has one length octet more than it needs", PaddedLength, der::MINIMAL_LENGTH, places);
}

fn integers(cases: &mut Cases, places: &[Place]) {
    each(cases, "padded-integer", "has a padding octet", LeadingZero, der::MINIMAL_INTEGER, places);
    tags(cases, places);
}

fn tags(cases: &mut Cases, places: &[Place]) {
    each(cases, "long-tag", "has its tag in two octets", LongTag, der::MINIMAL_TAG, places);
}

fn primitive_forms(cases: &mut Cases, places: &[(&str, &str, &'static str, u8)]) {
    for &(name, what, path, constructed) in places {
        cases
            .add(format!("der-primitive-{name}"), format!("{what} with a primitive tag."))
            .edit(path, Retag(constructed & !tag::CONSTRUCTED))
            .violates(der::WELL_FORMED);
    }
}

fn segments(cases: &mut Cases, places: &[Place]) {
    each(cases, "segmented", "is in two segments", Segmented, der::PRIMITIVE_STRINGS, places);
}

fn trailing_bytes(cases: &mut Cases, places: &[Place]) {
    for &(name, title, path) in places {
        cases
            .add(format!("der-trailing-bytes-{name}"), format!("Two zero bytes follow {title}."))
            .edit(path, Encode(Trailing(vec![0, 0])))
            .violates(der::NO_TRAILING_BYTES);
    }
}

fn values(cases: &mut Cases) {
    let padded = |id: ObjectIdentifier| {
        let (head, last_arc) = id.as_bytes().split_at(id.as_bytes().len() - 1);
        primitive(tag::OID, [head, &[0x80], last_arc].concat())
    };
    let (usage, start) = ("ee.extensions.key_usage.value", "ee.validity.not_before");
    let signing_time = "signer.attributes.signing_time.value";
    let faults = [
        (
            "padded-oid-wrapper",
            "The last arc of id-signedData has a padding octet.",
            "cms.content_type",
            padded(rfc5911::ID_SIGNED_DATA),
            der::MINIMAL_OID,
        ),
        (
            "padded-oid-policy",
            "The last arc of the policy has a padding octet.",
            "ee.extensions.policies.value.0.id",
            padded(RPKI_POLICY),
            der::MINIMAL_OID,
        ),
        (
            "padded-oid-name",
            "The last arc of the subject's commonName type has a padding octet.",
            "ee.subject.common_name.id",
            padded(rfc4519::CN),
            der::MINIMAL_OID,
        ),
        (
            "true-as-01",
            "Key Usage is critical by the octet 01.",
            "ee.extensions.key_usage.critical",
            primitive(tag::BOOLEAN, vec![1]),
            der::BOOLEAN,
        ),
        (
            "critical-false-encoded",
            "The Subject Key Identifier has critical FALSE encoded, though that is the default.",
            "ee.extensions.ski.critical",
            boolean(false),
            der::DEFAULT_OMITTED,
        ),
        (
            "key-usage-unused-bit-set",
            "An unused bit of Key Usage is 1.",
            usage,
            primitive(tag::BIT_STRING, vec![7, 0x81]),
            der::UNUSED_BITS,
        ),
        (
            "key-usage-trailing-zero-bits",
            "Key Usage fills its octet with zero bits.",
            usage,
            bits(&[0x80], 8),
            der::NAMED_BITS,
        ),
        (
            "key-usage-trailing-zero-octets",
            "Key Usage has four zero octets after its bit.",
            usage,
            bits(&[0x80, 0, 0, 0, 0], 40),
            der::NAMED_BITS,
        ),
        ("time-without-seconds", "notBefore has no seconds.", start, utc_time("2501010000Z"), der::TIME_FORMAT),
        (
            "time-with-offset",
            "notBefore ends in +0000 and not in Z.",
            start,
            utc_time("250101000000+0000"),
            der::TIME_FORMAT,
        ),
        (
            "signing-time-without-seconds",
            "The signing time has no seconds.",
            signing_time,
            utc_time("2501010000Z"),
            der::TIME_FORMAT,
        ),
        (
            "signing-time-with-offset",
            "The signing time ends in +0000 and not in Z.",
            signing_time,
            utc_time("250101000000+0000"),
            der::TIME_FORMAT,
        ),
        (
            "signing-time-without-zone",
            "The signing time lacks its final Z, which makes it no UTCTime.",
            signing_time,
            utc_time("250101000000"),
            der::WELL_FORMED,
        ),
        (
            "null-with-contents",
            "The NULL of the signer's algorithm has a content octet.",
            "signer.signature_algorithm.parameters",
            primitive(tag::NULL, vec![0]),
            der::WELL_FORMED,
        ),
    ];
    for (name, description, path, node, clause) in faults {
        cases.add(format!("der-{name}"), description).edit(path, Replace(node)).violates(clause);
    }
}

/// A validator verifies either the bytes as they stand or their DER form, so each fault is signed both ways.
fn orders(cases: &mut Cases) {
    cases
        .add("der-attributes-unsorted", "The signed attributes are in descending order, and signed as they stand.")
        .edit("signer.attributes", Reverse)
        .violates(der::SET_ORDER);
    cases
        .add(
            "der-attributes-unsorted-signed-sorted",
            "The signed attributes are in descending order, and signed in DER order.",
        )
        .edit("signer.attributes", Reverse)
        .edit("signer.signature", Encode(SignsDer))
        .violates(der::SET_ORDER);
    cases
        .add(
            "der-padded-length-tbs-signed-as-der",
            "TBSCertificate has one length octet more than it needs, and is signed in its DER form.",
        )
        .edit("ee.tbs", Encode(PaddedLength))
        .edit("ee.signature", Encode(SignsDer))
        .violates(der::MINIMAL_LENGTH);
    cases
        .like(
            "ee-subject-with-serial-number",
            "der-subject-unsorted",
            "The subject's commonName and serialNumber are in descending order.",
        )
        .edit("ee.subject.rdn", Reverse)
        .violates(der::SET_ORDER);
}

fn truncation(cases: &mut Cases) {
    for (name, what, count) in
        [("last-byte", "last byte", 1), ("signer", "last 500 bytes, and with them its signer", 500)]
    {
        cases
            .add(format!("der-truncated-{name}"), format!("The file lacks its {what}."))
            .edit("cms", Encode(Truncated(count)))
            .violates(der::WELL_FORMED);
    }
    cases
        .add("der-empty-file", "The file is empty, which is too small for some validators to fetch.")
        .edit("cms", Remove)
        .violates(der::WELL_FORMED)
        .unobservable()
        .unfetchable();
}
