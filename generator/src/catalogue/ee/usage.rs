//! Basic Constraints and the bits of Key Usage: RFC 6487 sections 4.8.1 and 4.8.4.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{RPKI_MANIFEST, access, extension};

const KEY_USAGE: &str = "ee.extensions.key_usage.value";

pub fn add(list: &mut List) {
    let basic = |is_critical, fields| Push(extension(&rfc5280::ID_CE_BASIC_CONSTRAINTS, is_critical, sequence(fields)));
    for (name, what, op) in [
        ("basic-constraints", ", without cA", basic(true, None)),
        ("basic-constraints-not-critical", ", without cA and not critical", basic(false, None)),
        ("basic-constraints-ca", " with cA set", basic(true, Some(boolean(true)))),
        ("basic-constraints-path-length", " with a path length", basic(true, Some(integer(0)))),
    ] {
        list.add(name, format!("The EE certificate has Basic Constraints{what}."))
            .edit("ee.extensions", op)
            .violates(ee::NO_BASIC_CONSTRAINTS);
    }
    list.add("marked-as-ca", "The EE certificate is marked as a CA certificate: cA and keyCertSign are set.")
        .edit("ee.extensions", basic(true, Some(boolean(true))))
        .edit(KEY_USAGE, Replace(bits(&[0x84], 6)))
        .violates_all(&[ee::NO_BASIC_CONSTRAINTS, ee::KEY_USAGE_BITS]);
    let of_ca = [(&rfc5280::ID_AD_CA_REPOSITORY, ""), (&RPKI_MANIFEST, Ca::MANIFEST)]
        .map(|(method, name)| access(method, uri(format!("rsync://rpki.test/repo/nowhere/{name}"))));
    list.only_for_roa()
        .add(
            "is-of-ca",
            "The EE certificate has the extensions of a CA certificate: Basic Constraints, Key Usage and Subject \
             Information Access are all those of a CA.",
        )
        .edit("ee.extensions", basic(true, Some(boolean(true))))
        .edit(KEY_USAGE, Replace(bits(&[0x06], 7)))
        .edit("ee.extensions.sia.value", Replace(sequence(of_ca)))
        .violates_all(&[ee::NO_BASIC_CONSTRAINTS, ee::KEY_USAGE_BITS, ee::SIA_RSYNC, ee::SIA_NO_OTHER_METHODS]);
    for (name, what, value) in [
        ("no-bits", "has no bits set", bits(&[], 0)),
        ("only-non-repudiation", "sets nonRepudiation instead of digitalSignature", bits(&[0x40], 2)),
        ("of-ca", "sets keyCertSign and cRLSign instead of digitalSignature", bits(&[0x06], 7)),
        ("also-non-repudiation", "also sets nonRepudiation", bits(&[0xc0], 2)),
        ("also-cert-sign", "also sets keyCertSign", bits(&[0x84], 6)),
        ("also-crl-sign", "also sets cRLSign", bits(&[0x82], 7)),
        ("also-decipher-only", "also sets decipherOnly, which is in the second octet", bits(&[0x80, 0x80], 9)),
        ("also-undefined-bit", "also sets bit 32, far beyond the defined ones", bits(&[0x80, 0, 0, 0, 0x80], 33)),
    ] {
        list.add(format!("key-usage-{name}"), format!("Key Usage {what}."))
            .edit(KEY_USAGE, Replace(value))
            .violates(ee::KEY_USAGE_BITS);
    }
}
