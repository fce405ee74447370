//! The ASN.1 and the version: RFC 5280 section 4.1, RFC 6487 section 4.1.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let cert = list.certificate();
    list.add("version-1", "The certificate's version field is absent, which means version 1.")
        .edit(cert.at("version"), Remove)
        .violates(ee::VERSION);
    for version in [2, 4] {
        list.add(format!("version-{version}"), format!("The certificate's version is {version}."))
            .edit(cert.at("version"), Replace(explicit(0, integer(version - 1))))
            .violates(ee::VERSION);
    }
    for (name, field, path) in [
        ("serial", "serial number", "serial"),
        ("issuer", "issuer", "issuer"),
        ("validity", "validity", "validity"),
        ("not-after", "notAfter", "validity.not_after"),
        ("subject", "subject", "subject"),
        ("outer-algorithm", "outer signatureAlgorithm", "signature_algorithm"),
        ("signature", "signature", "signature"),
    ] {
        list.add(format!("{name}-absent"), format!("The certificate's {field} is absent."))
            .edit(cert.at(path), Remove)
            .violates(ee::SYNTAX);
    }
    for (name, structure, path) in [
        ("certificate", "Certificate", &cert),
        ("tbs", "TBSCertificate", &cert.at("tbs")),
        ("validity", "Validity", &cert.at("validity")),
        ("key", "SubjectPublicKeyInfo", &cert.at("key")),
        ("extension", "the Key Usage extension", &cert.at("extensions.key_usage")),
    ] {
        list.add(format!("{name}-extra-field"), format!("An extra NULL follows the last field of {structure}."))
            .edit(path, Push(null()))
            .violates(ee::SYNTAX);
    }
    for (whose, number) in [("issuer", 1), ("subject", 2)] {
        list.add(format!("{whose}-unique-id"), format!("The certificate has the field {whose}UniqueID."))
            .edit(cert.at(format!("{whose}_unique_id")), Replace(bits(&[0x5a], 8).tagged(tag::primitive(number))))
            .violates(ee::NO_UNIQUE_IDS);
    }
}
