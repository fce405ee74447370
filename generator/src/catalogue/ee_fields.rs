//! The fields of the EE certificate: RFC 6487 sections 4.1 to 4.7, RFC 5280 section 4.1, RFC 7935.

use const_oid::db::{rfc4519, rfc5912};

use super::vocabulary::*;
use crate::keys::KeyShape;
use crate::objects::certificate::{name, name_attribute, serial};
use crate::plan::SIBLING_FILE;
use crate::tree::Node;

pub fn add(cases: &mut Cases) {
    structure(cases);
    serial_numbers(cases);
    signature_algorithms(cases);
    names(cases);
    validity(cases);
    keys(cases);
}

fn structure(cases: &mut Cases) {
    let versions = [
        ("1", "1, by default", Remove),
        ("2", "2", Replace(explicit(0, integer(1)))),
        ("4", "4", Replace(explicit(0, integer(3)))),
    ];
    for (name, what, op) in versions {
        cases
            .add(format!("ee-version-{name}"), format!("The certificate's version is {what}."))
            .edit("ee.version", op)
            .violates(ee::VERSION);
    }
    let fields = [
        ("serial", "serial number", "ee.serial"),
        ("issuer", "issuer", "ee.issuer"),
        ("validity", "validity", "ee.validity"),
        ("not-after", "notAfter", "ee.validity.not_after"),
        ("subject", "subject", "ee.subject"),
        ("outer-algorithm", "outer signatureAlgorithm", "ee.signature_algorithm"),
        ("signature", "signature", "ee.signature"),
    ];
    for (name, field, path) in fields {
        cases
            .add(format!("ee-{name}-absent"), format!("The certificate's {field} is left out."))
            .edit(path, Remove)
            .violates(ee::SYNTAX);
    }
    let structures = [
        ("certificate", "Certificate", "ee"),
        ("tbs", "TBSCertificate", "ee.tbs"),
        ("validity", "Validity", "ee.validity"),
        ("key", "SubjectPublicKeyInfo", "ee.key"),
        ("extension", "the Key Usage extension", "ee.extensions.key_usage"),
    ];
    for (name, structure, path) in structures {
        cases
            .add(format!("ee-{name}-extra-field"), format!("A NULL follows the last field of {structure}."))
            .edit(path, Push(null()))
            .violates(ee::SYNTAX);
    }
    cases
        .add("ee-issuer-empty-set", "The issuer's name also has an empty set, which the ASN.1 forbids.")
        .edit("ee.issuer", Push(set([])))
        .violates(ee::SYNTAX);
    for (whose, number) in [("issuer", 1), ("subject", 2)] {
        cases
            .add(format!("ee-{whose}-unique-id"), format!("The certificate has the field {whose}UniqueID."))
            .edit(format!("ee.{whose}_unique_id"), Replace(bits(&[0x5a], 8).tagged(tag::primitive(number))))
            .violates(ee::NO_UNIQUE_IDS);
    }
}

fn serial_numbers(cases: &mut Cases) {
    cases.add("ee-serial-1", "The serial number is 1, the smallest.").edit("ee.serial", Replace(integer(1)));
    cases
        .add("ee-serial-20-octets", "The serial number takes 20 octets, the most allowed.")
        .edit("ee.serial", Replace(unsigned(&[0x7f; 20])))
        .exercises(ee::LONG_SERIALS);
    cases
        .like("ee-serial-20-octets", "ee-serial-21-octets", "The serial number takes 21 octets.")
        .edit("ee.serial", Replace(unsigned(&[1; 21])))
        .violates(ee::SERIAL_LENGTH);
    for (name, value) in [("0", 0), ("negative", -1)] {
        cases
            .like("ee-serial-1", format!("ee-serial-{name}"), format!("The serial number is {value}."))
            .edit("ee.serial", Replace(integer(value)))
            .violates(ee::SERIAL_POSITIVE);
    }
    let copies = [
        ("serial", "serial number", serial as fn(&str) -> Node, ee::SERIAL_UNIQUE),
        ("subject", "subject", name, ee::SUBJECT_UNIQUE),
    ];
    for (field, what, node, clause) in copies {
        cases
            .add(
                format!("ee-{field}-of-sibling"),
                format!("The certificate has the same {what} as that of the sibling ROA."),
            )
            .with(move |plan| plan.edit(format!("ee.{field}"), Replace(node(&plan.label(SIBLING_FILE)))))
            .violates(clause)
            .scope(Scope::Repository)
            .sibling(SiblingFate::Either);
    }
}

fn signature_algorithms(cases: &mut Cases) {
    let (inner, outer) = ("ee.tbs_algorithm", "ee.signature_algorithm");
    let sha256 = |parameters: Node| Replace(algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, parameters));
    let sha512 = Replace(algorithm(&rfc5912::SHA_512_WITH_RSA_ENCRYPTION, null()));
    let wrong = [
        (
            "sha1",
            "is signed with sha1WithRSAEncryption",
            Replace(algorithm(&rfc5912::SHA_1_WITH_RSA_ENCRYPTION, null())),
        ),
        (
            "sha384",
            "is signed with sha384WithRSAEncryption",
            Replace(algorithm(&rfc5912::SHA_384_WITH_RSA_ENCRYPTION, null())),
        ),
        ("sha512", "is signed with sha512WithRSAEncryption", sha512.clone()),
        (
            "plain-rsa",
            "names rsaEncryption as its signature algorithm, as only a SignerInfo may",
            Replace(algorithm(&rfc5912::RSA_ENCRYPTION, null())),
        ),
        ("integer-parameters", "has an INTEGER as the parameters of its signature algorithm", sha256(integer(0))),
    ];
    for (name, what, op) in wrong {
        cases
            .add(format!("ee-algorithm-{name}"), format!("The certificate {what}."))
            .edit(inner, op.clone())
            .edit(outer, op)
            .violates(ee::SIGNATURE_ALGORITHM);
    }
    cases
        .add(
            "ee-algorithm-no-parameters",
            "sha256WithRSAEncryption has no parameters in both places, which RFC 4055 obliges a validator to accept.",
        )
        .edit(inner, sha256(absent()))
        .edit(outer, sha256(absent()))
        .exercises(ee::BOTH_SIGNATURE_FORMS);
    for (place, path) in [("inner", inner), ("outer", outer)] {
        cases
            .add(
                format!("ee-algorithm-{place}-sha512"),
                format!("The {place} signature algorithm alone is sha512WithRSAEncryption."),
            )
            .edit(path, sha512.clone())
            .violates_all(&[ee::SIGNATURE_ALGORITHM, ee::SIGNATURE_ALGORITHMS_MATCH]);
        cases
            .add(
                format!("ee-algorithm-{place}-no-parameters"),
                format!("The {place} signature algorithm alone lacks its NULL parameters."),
            )
            .edit(path, sha256(absent()))
            .violates(ee::SIGNATURE_PARAMETERS_MATCH);
    }
}

fn names(cases: &mut Cases) {
    let serial_number = |text: &str| name_attribute(&rfc4519::SERIAL_NUMBER, text);
    let second_common_name = || name_attribute(&rfc4519::CN, "second");
    let control = "ee-subject-with-serial-number";
    cases
        .add(control, "The subject has a commonName and a serialNumber, in one set.")
        .edit("ee.subject.rdn", Push(serial_number("01")));
    cases
        .like(control, "ee-subject-two-serial-numbers", "The subject has two serialNumbers.")
        .edit("ee.subject.rdn", Push(serial_number("02")))
        .violates(ee::SUBJECT_NAME);
    cases
        .like(control, "ee-subject-only-serial-number", "The subject has a serialNumber and no commonName.")
        .edit("ee.subject.common_name", Remove)
        .violates(ee::SUBJECT_NAME);
    let value = "ee.subject.common_name.value";
    cases
        .like(
            control,
            "ee-subject-serial-number-as-utf8",
            "The subject's serialNumber is a UTF8String, and its type is PrintableString.",
        )
        .edit("ee.subject.rdn.1.value", Retag(tag::UTF8_STRING))
        .violates(ee::NAME_SERIAL_PRINTABLE);
    let of_length = |length: usize| Replace(string(tag::PRINTABLE_STRING, &"a".repeat(length)));
    cases
        .add("ee-subject-64-characters", "The subject's commonName has 64 characters, the most allowed.")
        .edit(value, of_length(64));
    for length in [0, 65] {
        cases
            .like(
                "ee-subject-64-characters",
                format!("ee-subject-{length}-characters"),
                format!("The subject's commonName has {length} characters."),
            )
            .edit(value, of_length(length))
            .violates(ee::NAME_LENGTH);
    }

    let faults = [
        (
            "two-sets",
            "has its commonName and a serialNumber in two sets",
            "ee.subject",
            Push(set([serial_number("01")])),
            ee::NAME_ONE_SET,
        ),
        ("empty", "is an empty name", "ee.subject", Op::CLEAR, ee::SUBJECT_NAME),
        ("empty-set", "also has an empty set, which the ASN.1 forbids", "ee.subject", Push(set([])), ee::SYNTAX),
        ("as-boolean", "has its commonName under the tag of a BOOLEAN", value, Retag(tag::BOOLEAN), der::WELL_FORMED),
        ("two-common-names", "has two commonNames", "ee.subject", Push(set([second_common_name()])), ee::SUBJECT_NAME),
        (
            "with-organization",
            "also has an organizationName",
            "ee.subject",
            Push(set([name_attribute(&rfc4519::O, "Example")])),
            ee::NAME_NO_OTHER_ATTRIBUTES,
        ),
        ("as-utf8", "has its commonName as a UTF8String", value, Retag(tag::UTF8_STRING), ee::SUBJECT_PRINTABLE),
        ("as-ia5", "has its commonName as an IA5String", value, Retag(tag::IA5_STRING), ee::SUBJECT_PRINTABLE),
        (
            "not-printable",
            "has an @ in its commonName, which no PrintableString can hold",
            value,
            Replace(string(tag::PRINTABLE_STRING, "a@b")),
            ee::SUBJECT_PRINTABLE,
        ),
    ];
    for (name, what, path, op, clause) in faults {
        cases.add(format!("ee-subject-{name}"), format!("The subject {what}.")).edit(path, op).violates(clause);
    }
    cases
        .add("ee-issuer-as-utf8", "The issuer's commonName is the CA's, but as a UTF8String.")
        .edit("ee.issuer.common_name.value", Retag(tag::UTF8_STRING))
        .violates(ee::ISSUER_PRINTABLE);
    for (name, what, op) in [
        ("empty", "is an empty name", Op::CLEAR),
        ("two-common-names", "has a second commonName", Push(set([second_common_name()]))),
    ] {
        cases
            .add(format!("ee-issuer-{name}"), format!("The issuer {what}."))
            .edit("ee.issuer", op)
            .violates_all(&[ee::ISSUER_NAME, path::ISSUER_NAME])
            .scope(Scope::Issuer);
    }
}

fn validity(cases: &mut Cases) {
    let (start, end) = ("ee.validity.not_before", "ee.validity.not_after");
    let valid = [
        ("starts-on-leap-day", "starts on 29 February 2024, before its CA's", start, utc_time("240229000000Z")),
        (
            "ends-2050",
            "ends in 2050, as a GeneralizedTime and after its CA's",
            end,
            generalized_time("20500101000000Z"),
        ),
        (
            "ends-9999",
            "ends with the year 9999, which means that it has no end",
            end,
            generalized_time("99991231235959Z"),
        ),
    ];
    for (name, what, path, time) in valid {
        cases
            .add(format!("ee-validity-{name}"), format!("The certificate's validity {what}."))
            .edit(path, Replace(time))
            .exercises(ee::BOTH_TIME_TYPES);
    }
    let backdated = [
        ("1950", "in 1950, the first year of UTCTime", "500101000000Z"),
        ("1969", "one second before 1970, which as a time_t is -1", "691231235959Z"),
    ];
    for (year, when, time) in backdated {
        cases
            .add(format!("ee-validity-starts-{year}"), format!("The certificate's validity starts {when}."))
            .edit(start, Replace(utc_time(time)))
            .violates(ee::NOT_BACKDATED)
            .exercises(ee::BOTH_TIME_TYPES);
    }
    let faults = [
        (
            "ee-validity-start-generalized",
            "notBefore, in 2025, is a GeneralizedTime.",
            start,
            generalized_time("20250101000000Z"),
            ee::TIME_TYPE,
        ),
        (
            "ee-validity-end-generalized",
            "notAfter, in 2049, is a GeneralizedTime.",
            end,
            generalized_time("20491231235959Z"),
            ee::TIME_TYPE,
        ),
        ("ee-validity-month-13", "notBefore is in month 13.", start, utc_time("241301000000Z"), der::WELL_FORMED),
        ("ee-validity-february-30", "notBefore is on 30 February.", start, utc_time("240230000000Z"), der::WELL_FORMED),
        (
            "ee-validity-ends-1969",
            "notAfter is one second before 1970, which as a time_t is -1.",
            end,
            utc_time("691231235959Z"),
            path::NOT_AFTER,
        ),
        ("path-expired", "The certificate expired in June 2025.", end, utc_time("250601000000Z"), path::NOT_AFTER),
        (
            "path-expired-1950",
            "notAfter is the UTCTime of year 50, which is 1950 and not 2050.",
            end,
            utc_time("500101000000Z"),
            path::NOT_AFTER,
        ),
        (
            "path-not-yet-valid",
            "The certificate becomes valid on the last day of 2049.",
            start,
            utc_time("491231000000Z"),
            path::NOT_BEFORE,
        ),
    ];
    for (name, description, path, time, clause) in faults {
        cases.add(name, description).edit(path, Replace(time)).violates(clause);
    }
    cases
        .like("ee-validity-ends-2050", "ee-validity-fraction", "notAfter has a fraction of a second.")
        .edit(end, Replace(generalized_time("20500101000000.5Z")))
        .violates(ee::TIME_NO_FRACTION);
}

fn keys(cases: &mut Cases) {
    for bits in [1024, 2047, 2049, 4096] {
        cases
            .add(
                format!("ee-key-{bits}-bits"),
                format!("The certificate's key, which signs the object, has {bits} bits."),
            )
            .with(move |plan| plan.object().key_shape = KeyShape { bits, ..KeyShape::STANDARD })
            .violates(ee::KEY_SIZE);
    }
    for exponent in [3, 65539] {
        cases
            .add(
                format!("ee-key-exponent-{exponent}"),
                format!("The certificate's key, which signs the object, has the exponent {exponent}."),
            )
            .with(move |plan| plan.object().key_shape = KeyShape { exponent, ..KeyShape::STANDARD })
            .violates(ee::KEY_EXPONENT);
    }
    let algorithms = [
        ("rsa-pss", "RSASSA-PSS", algorithm(&rfc5912::ID_RSASSA_PSS, absent()), ee::KEY_ALGORITHM),
        (
            "elliptic",
            "that of a P-256 key",
            algorithm(&rfc5912::ID_EC_PUBLIC_KEY, oid(&rfc5912::SECP_256_R_1)),
            ee::KEY_ALGORITHM,
        ),
        (
            "integer-parameters",
            "rsaEncryption with an INTEGER as its parameters",
            algorithm(&rfc5912::RSA_ENCRYPTION, integer(0)),
            ee::KEY_ALGORITHM,
        ),
        (
            "no-parameters",
            "rsaEncryption without its NULL",
            algorithm(&rfc5912::RSA_ENCRYPTION, absent()),
            ee::KEY_IDENTIFIER_FORM,
        ),
        (
            "sha256-with-rsa",
            "sha256WithRSAEncryption, as RFC 7935 has it by a slip",
            algorithm(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION, null()),
            ee::KEY_IDENTIFIER_FORM,
        ),
    ];
    for (name, what, node, clause) in algorithms {
        cases
            .add(format!("ee-key-algorithm-{name}"), format!("The algorithm of the RSA key is given as {what}."))
            .edit("ee.key.algorithm", Replace(node))
            .violates(clause);
    }
    let syntax = [
        ("not-a-sequence", "is a NULL", "ee.key.rsa", Replace(null())),
        ("without-exponent", "has no exponent", "ee.key.rsa.exponent", Remove),
        ("with-third-field", "has a third INTEGER", "ee.key.rsa", Push(integer(1))),
    ];
    for (name, what, path, op) in syntax {
        cases
            .add(format!("ee-key-{name}"), format!("The RSAPublicKey {what}."))
            .edit(path, op)
            .violates(ee::KEY_SYNTAX);
    }
}
