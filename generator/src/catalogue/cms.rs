//! The signed object template: RFC 6488 sections 2 and 3, with RFC 9589.

use const_oid::ObjectIdentifier;
use const_oid::db::{rfc5911, rfc5912};

use super::vocabulary::*;
use crate::objects::certificate::{END, START, name, serial, signature_algorithm, signed_by_issuer};
use crate::objects::signed_object::attribute;

const BINARY_SIGNING_TIME: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.2.46");
const ALGORITHM_PROTECTION: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.52");
/// The signing time of every object, in seconds since 1970.
const SIGNED_AT: i64 = 1_735_689_600;

pub fn add(cases: &mut Cases) {
    fields(cases);
    signed_data(cases);
    digest_algorithms(cases);
    signer(cases);
    attributes(cases);
    signing_times(cases);
    binary_signing_times(cases);
    signatures(cases);
}

fn fields(cases: &mut Cases) {
    let fields = [
        ("outer-content-type", "contentType of ContentInfo", "cms.content_type", cms::SYNTAX),
        ("outer-content", "content of ContentInfo", "cms.tag", cms::SYNTAX),
        ("version", "version of SignedData", "cms.version", cms::SYNTAX),
        ("digest-algorithms", "digestAlgorithms field", "cms.digest_algorithms", cms::SYNTAX),
        ("encap", "encapContentInfo", "cms.encap", cms::SYNTAX),
        ("econtent-type", "eContentType", "cms.encap.content_type", cms::SYNTAX),
        ("econtent", "eContent", "cms.encap.tag", cms::ECONTENT_PRESENT),
        ("certificates", "certificates field", "cms.certificates", cms::ONE_CERTIFICATE),
        ("signers", "signerInfos field", "cms.signers", cms::SYNTAX),
        ("signer-version", "version of SignerInfo", "signer.version", cms::SYNTAX),
        ("sid", "signer identifier", "signer.sid", cms::SYNTAX),
        ("signer-digest-algorithm", "signer's digestAlgorithm", "signer.digest_algorithm", cms::SYNTAX),
        ("signed-attributes", "signedAttrs field", "signer.attributes", cms::SIGNED_ATTRIBUTES),
        ("signature-algorithm", "signer's signatureAlgorithm", "signer.signature_algorithm", cms::SYNTAX),
        ("signature", "signer's signature", "signer.signature", cms::SYNTAX),
    ];
    for (name, field, path, if_absent) in fields {
        let holds_payload = matches!(name, "outer-content" | "encap" | "econtent");
        cases
            .add(format!("cms-{name}-absent"), format!("The {field} is left out."))
            .edit(path, Remove)
            .violates(if_absent)
            .unobservable_if(holds_payload);
        cases
            .add(format!("cms-{name}-repeated"), format!("The {field} stands twice."))
            .edit(path, Repeat)
            .violates(cms::SYNTAX);
    }
    // What is left of the file is too small for some validators to fetch.
    cases.named("cms-outer-content-absent").unfetchable();
    let structures = [
        ("content-info", "ContentInfo", "cms"),
        ("outer-content", "the explicit tag around SignedData", "cms.tag"),
        ("signed-data", "SignedData", "cms.signed_data"),
        ("encap", "EncapsulatedContentInfo", "cms.encap"),
        ("econtent", "the explicit tag of the eContent", "cms.encap.tag"),
        ("signer", "SignerInfo", "signer"),
        ("attribute", "the content-type attribute", "signer.attributes.content_type"),
    ];
    for (name, structure, path) in structures {
        cases
            .add(format!("cms-{name}-extra-field"), format!("A NULL follows the last field of {structure}."))
            .edit(path, Push(null()))
            .violates(cms::SYNTAX);
    }
    cases
        .add("cms-signed-data-twice", "The explicit tag of ContentInfo holds SignedData twice.")
        .edit("cms.signed_data", Repeat)
        .violates(cms::SYNTAX);
    let types = [
        (
            "digest-algorithms-as-sequence",
            "digestAlgorithms is a SEQUENCE and not a SET.",
            "cms.digest_algorithms",
            tag::SEQUENCE,
        ),
        ("signers-as-sequence", "signerInfos is a SEQUENCE and not a SET.", "cms.signers", tag::SEQUENCE),
        (
            "econtent-as-sequence",
            "The eContent is in a SEQUENCE and not an OCTET STRING.",
            "cms.encap.octets",
            tag::SEQUENCE,
        ),
        ("signed-attributes-primitive", "signedAttrs has a primitive tag.", "signer.attributes", tag::primitive(0)),
        ("certificates-primitive", "certificates has a primitive tag.", "cms.certificates", tag::primitive(0)),
        ("sid-untagged", "The signer identifier is an OCTET STRING without its tag.", "signer.sid", tag::OCTET_STRING),
    ];
    for (name, description, path, tag) in types {
        cases.add(format!("cms-{name}"), description).edit(path, Retag(tag)).violates(cms::SYNTAX);
    }
}

fn signed_data(cases: &mut Cases) {
    for (name, id) in [("data", &rfc5911::ID_DATA), ("enveloped-data", &rfc5911::ID_ENVELOPED_DATA)] {
        cases
            .add(
                format!("cms-outer-content-type-{name}"),
                format!("The outer content type says {name}, around a SignedData."),
            )
            .edit("cms.content_type", Replace(oid(id)))
            .violates(cms::CONTENT_TYPE);
    }
    for version in [1, 2, 4] {
        cases
            .add(format!("cms-version-{version}"), format!("The version of SignedData is {version}."))
            .edit("cms.version", Replace(integer(version)))
            .violates(cms::VERSION);
    }
    let counts = [
        (
            "certificates-empty",
            "The certificates field holds no certificate.",
            "cms.certificates",
            Op::CLEAR,
            cms::ONE_CERTIFICATE,
        ),
        (
            "certificates-two",
            "The certificates field holds the EE certificate twice.",
            "ee",
            Repeat,
            cms::ONE_CERTIFICATE,
        ),
        ("signers-empty", "There is no SignerInfo.", "cms.signers", Op::CLEAR, cms::ONE_SIGNER),
        ("signers-two", "The same valid SignerInfo stands twice.", "signer", Repeat, cms::ONE_SIGNER),
        (
            "crls-empty",
            "The crls field is present, and empty.",
            "cms.crls",
            Replace(set([]).tagged(tag::constructed(1))),
            cms::NO_CRLS,
        ),
    ];
    for (name, description, path, op, clause) in counts {
        cases.add(format!("cms-{name}"), description).edit(path, op).violates(clause);
    }
    cases
        .add("cms-crls-present", "The crls field holds a CRL of the issuer.")
        .with(|plan| {
            let tbs = sequence([
                integer(1),
                signature_algorithm(),
                name(&plan.authorities[0].folder),
                utc_time(START),
                utc_time(END),
            ]);
            plan.edit("cms.crls", Replace(explicit(1, signed_by_issuer(tbs))));
        })
        .violates(cms::NO_CRLS);
}

fn digest_algorithms(cases: &mut Cases) {
    let (outer, inner) = ("cms.digest_algorithms.0", "signer.digest_algorithm");
    cases
        .add("cms-digest-algorithms-empty", "digestAlgorithms is empty.")
        .edit("cms.digest_algorithms", Op::CLEAR)
        .violates(cms::ONE_DIGEST_ALGORITHM);
    cases
        .add("cms-digest-algorithms-twice-sha256", "digestAlgorithms holds SHA-256 twice.")
        .edit(outer, Repeat)
        .violates(cms::ONE_DIGEST_ALGORITHM);
    cases
        .add("cms-digest-algorithms-also-sha512", "digestAlgorithms holds SHA-256 and SHA-512.")
        .edit("cms.digest_algorithms", Push(algorithm(&rfc5912::ID_SHA_512, absent())))
        .violates_all(&[cms::ONE_DIGEST_ALGORITHM, cms::DIGEST_ALGORITHM]);
    let places: [(&str, &str, &[&str], &[&Clause]); 3] = [
        ("outer", "In digestAlgorithms", &[outer], &[cms::DIGEST_ALGORITHM]),
        ("signer", "In SignerInfo", &[inner], &[cms::SIGNER_DIGEST_ALGORITHM]),
        ("both", "In both places", &[outer, inner], &[cms::DIGEST_ALGORITHM, cms::SIGNER_DIGEST_ALGORITHM]),
    ];
    for (place, within, paths, clauses) in places {
        let variants = [
            ("sha1", "the digest algorithm is SHA-1", algorithm(&rfc5912::ID_SHA_1, absent())),
            ("sha512", "the digest algorithm is SHA-512", algorithm(&rfc5912::ID_SHA_512, absent())),
            (
                "integer-parameters",
                "SHA-256 has an INTEGER as its parameters",
                algorithm(&rfc5912::ID_SHA_256, integer(0)),
            ),
            (
                "null-parameters",
                "SHA-256 has NULL parameters, which RFC 5754 obliges a validator to accept",
                algorithm(&rfc5912::ID_SHA_256, null()),
            ),
        ];
        for (name, what, node) in variants {
            let case = cases.add(format!("cms-digest-{place}-{name}"), format!("{within}, {what}."));
            for &path in paths {
                case.edit(path, Replace(node.clone()));
            }
            if name == "null-parameters" {
                case.exercises(cms::BOTH_DIGEST_FORMS)
            } else {
                case.violates_all(clauses)
            };
        }
    }
}

fn signer(cases: &mut Cases) {
    for version in [1, 2, 4] {
        cases
            .add(format!("cms-signer-version-{version}"), format!("The version of SignerInfo is {version}."))
            .edit("signer.version", Replace(integer(version)))
            .violates(cms::SIGNER_VERSION);
    }
    cases
        .add("cms-sid-differs", "The signer identifier differs from the EE certificate's in its last bit.")
        .edit("signer.sid", Encode(Corrupt))
        .violates(cms::SID);
    cases.add("cms-sid-empty", "The signer identifier is empty.").edit("signer.sid", Op::CLEAR).violates(cms::SID);
    let by_issuer_and_serial = |plan: &mut Plan| {
        let label = plan.label(&plan.objects[0].file);
        plan.edit("signer.sid", Replace(sequence([name(&plan.authorities[0].folder), serial(&label)])));
    };
    cases
        .add("cms-sid-issuer-and-serial", "The signer is identified by issuer and serial number.")
        .with(by_issuer_and_serial)
        .violates(cms::SID);
    cases
        .add(
            "cms-signer-as-in-plain-cms",
            "The signer is identified by issuer and serial number, with the version 1 that CMS gives that form.",
        )
        .with(by_issuer_and_serial)
        .edit("signer.version", Replace(integer(1)))
        .violates_all(&[cms::SID, cms::SIGNER_VERSION]);
    for (name, what, attributes) in [
        ("present", "holds an attribute", vec![attribute(&UNKNOWN_OID, null())]),
        ("empty", "is present, and empty", Vec::new()),
    ] {
        cases
            .add(format!("cms-unsigned-attributes-{name}"), format!("unsignedAttrs {what}."))
            .edit("signer.unsigned_attributes", Replace(set(attributes).tagged(tag::constructed(1))))
            .violates(cms::NO_UNSIGNED_ATTRIBUTES);
    }
}

fn attributes(cases: &mut Cases) {
    cases
        .add("cms-signed-attributes-empty", "signedAttrs is present, and empty.")
        .edit("signer.attributes", Op::CLEAR)
        .violates(cms::SIGNED_ATTRIBUTES);
    let required = [
        ("content-type", "content_type", cms::CONTENT_TYPE_ATTRIBUTE),
        ("message-digest", "message_digest", cms::MESSAGE_DIGEST_ATTRIBUTE),
        ("signing-time", "signing_time", cms::SIGNING_TIME_ATTRIBUTE),
    ];
    for (name, node, clause) in required {
        let path = format!("signer.attributes.{node}");
        cases
            .add(format!("cms-{name}-attribute-absent"), format!("The {name} attribute is left out."))
            .edit(&path, Remove)
            .violates(clause);
        attribute_faults(cases, "valid", name, &path);
    }
    cases.named("cms-signing-time-attribute-absent").exercises(cms::SIGNING_TIME_OPTIONAL);
    let digest = "signer.attributes.message_digest.value";
    cases
        .add("cms-message-digest-differs", "The message digest differs from the eContent's in its last bit.")
        .edit(digest, Encode(Corrupt))
        .violates(cms::MESSAGE_DIGEST_MATCHES);
    cases
        .add("cms-message-digest-empty", "The message digest has no octets.")
        .edit(digest, Op::CLEAR)
        .violates(cms::MESSAGE_DIGEST_MATCHES);
    let protection = sequence([
        algorithm(&rfc5912::ID_SHA_256, absent()),
        algorithm(&rfc5912::RSA_ENCRYPTION, null()).tagged(tag::constructed(1)),
    ]);
    let others = [
        ("unknown", "an attribute of an unassigned type", attribute(&UNKNOWN_OID, null())),
        (
            "smime-capabilities",
            "the SMIMECapabilities that mail signers add",
            attribute(&rfc5911::SMIME_CAPABILITIES, sequence([])),
        ),
        ("algorithm-protection", "a correct CMSAlgorithmProtection", attribute(&ALGORITHM_PROTECTION, protection)),
    ];
    for (name, what, node) in others {
        cases
            .add(format!("cms-{name}-attribute"), format!("The signed attributes include {what}."))
            .edit("signer.attributes", Push(node))
            .violates(cms::NO_OTHER_ATTRIBUTES);
    }
}

fn attribute_faults(cases: &mut Cases, control: &str, name: &str, path: &str) {
    let faults = [
        ("repeated", "stands twice", "", Repeat, cms::ATTRIBUTE_ONCE),
        ("no-value", "has no value", ".values", Op::CLEAR, cms::ATTRIBUTE_ONE_VALUE),
        ("two-values", "has its value twice", ".value", Repeat, cms::ATTRIBUTE_ONE_VALUE),
        ("wrong-type", "has a NULL for its value", ".value", Replace(null()), cms::ATTRIBUTE_SYNTAX),
    ];
    for (fault, what, part, op, clause) in faults {
        let case =
            cases.like(control, format!("cms-{name}-attribute-{fault}"), format!("The {name} attribute {what}."));
        case.edit(format!("{path}{part}"), op).violates(clause);
        if control != "valid" {
            case.only_under(Profile::Legacy);
        }
    }
}

fn signing_times(cases: &mut Cases) {
    let value = "signer.attributes.signing_time.value";
    cases
        .add("cms-signing-time-generalized", "A signing time in 2025 is a GeneralizedTime.")
        .edit(value, Replace(generalized_time("20250101000000Z")))
        .violates(cms::SIGNING_TIME_ENCODING);
    let discretion = "RFC 5652 11.3 leaves a signing time to the recipient's discretion";
    let times = [
        ("before-validity", "before the EE certificate's start", utc_time("240101000000Z")),
        ("in-future", "in the future, within the EE certificate's validity", utc_time("491231000000Z")),
        ("after-validity", "after the EE certificate's end", generalized_time("20500101000000Z")),
    ];
    for (name, when, time) in times {
        cases
            .add(format!("cms-signing-time-{name}"), format!("The signing time is {when}. {discretion}."))
            .edit(value, Replace(time))
            .undecided();
    }
}

fn binary_signing_times(cases: &mut Cases) {
    let (control, path) = ("cms-binary-signing-time", "signer.attributes.binary_signing_time");
    cases
        .add(control, "The binary-signing-time attribute stands beside signing-time, and gives the same time.")
        .edit(
            "signer.attributes",
            Push(attribute(&BINARY_SIGNING_TIME, integer(SIGNED_AT)).named("binary_signing_time")),
        )
        .violates(cms::NO_BINARY_SIGNING_TIME)
        .exercises(cms::BINARY_SIGNING_TIME_OPTIONAL);
    attribute_faults(cases, control, "binary-signing-time", path);
    cases
        .like(control, format!("{control}-alone"), "The binary-signing-time attribute stands in place of signing-time.")
        .edit("signer.attributes.signing_time", Remove)
        .exercises(cms::BINARY_SIGNING_TIME_OPTIONAL)
        .only_under(Profile::Legacy);
    cases
        .like(control, format!("{control}-differs"), "The binary signing time is one second after the signing time.")
        .edit(format!("{path}.value"), Replace(integer(SIGNED_AT + 1)))
        .violates(cms::SIGNING_TIMES_AGREE)
        .only_under(Profile::Legacy);
    cases
        .like(format!("{control}-alone"), format!("{control}-negative"), "The binary signing time is -1.")
        .edit(format!("{path}.value"), Replace(integer(-1)))
        .violates(cms::ATTRIBUTE_SYNTAX);
}

fn signatures(cases: &mut Cases) {
    let path = "signer.signature_algorithm";
    for (name, what, parameters) in [
        ("", "with NULL parameters", null()),
        ("-no-parameters", "with no parameters, which RFC 4055 obliges a validator to accept", absent()),
    ] {
        cases
            .add(
                format!("cms-signature-sha256-with-rsa{name}"),
                format!("The signer's algorithm is sha256WithRSAEncryption {what}."),
            )
            .edit(path, Replace(algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, parameters)))
            .exercises(cms::BOTH_SIGNATURE_ALGORITHMS);
    }
    cases
        .add("cms-signature-rsa-no-parameters", "The signer's algorithm is rsaEncryption without its NULL.")
        .edit(format!("{path}.parameters"), Remove)
        .violates(cms::RSA_PARAMETERS);
    cases
        .add(
            "cms-signature-rsa-integer-parameters",
            "The signer's algorithm is rsaEncryption with an INTEGER as its parameters.",
        )
        .edit(format!("{path}.parameters"), Replace(integer(0)))
        .violates(cms::RSA_PARAMETERS);
    let algorithms = [
        ("sha1-with-rsa", "sha1WithRSAEncryption", algorithm(&rfc5912::SHA_1_WITH_RSA_ENCRYPTION, null())),
        ("sha512-with-rsa", "sha512WithRSAEncryption", algorithm(&rfc5912::SHA_512_WITH_RSA_ENCRYPTION, null())),
        ("ecdsa", "ecdsa-with-SHA256", algorithm(&rfc5912::ECDSA_WITH_SHA_256, absent())),
    ];
    for (name, what, node) in algorithms {
        cases
            .add(
                format!("cms-signature-{name}"),
                format!("The signer's algorithm is given as {what}; the signature is as usual."),
            )
            .edit(path, Replace(node))
            .violates(cms::SIGNATURE_ALGORITHM);
    }
    let values = [
        ("differs", "is wrong in its last bit", Encode(Corrupt)),
        ("by-stranger", "is made with another key than the EE certificate's", Encode(StrangersKey)),
        ("empty", "has no octets", Op::CLEAR),
        ("too-long", "has a leading zero octet, and so is longer than the modulus", Encode(LeadingZero)),
    ];
    for (name, what, op) in values {
        cases
            .add(format!("cms-signature-{name}"), format!("The signature {what}."))
            .edit("signer.signature", op)
            .violates(cms::SIGNATURE);
    }
}
