//! Basic Constraints and the bits of Key Usage: RFC 6487 sections 4.8.1 and 4.8.4.

use crate::catalogue::certificate::extensions::{BASIC_CONSTRAINTS, KEY_USAGE};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    basic_constraints(list);
    let value = &KEY_USAGE.value(list);
    for (name, what, node, clauses) in [
        ("without-cert-sign", "sets only cRLSign", bits(&[0x02], 7), &[ca::MAY_SIGN][..]),
        ("without-crl-sign", "sets only keyCertSign", bits(&[0x04], 6), &[ca::MAY_SIGN_CRLS]),
        (
            "of-ee",
            "sets only digitalSignature",
            bits(&[0x80], 1),
            &[ca::MAY_SIGN, ca::MAY_SIGN_CRLS, ca::KEY_USAGE_BITS],
        ),
        ("also-digital-signature", "also sets digitalSignature", bits(&[0x86], 7), &[ca::KEY_USAGE_BITS]),
        (
            "also-decipher-only",
            "also sets decipherOnly, which is in the second octet",
            bits(&[0x06, 0x80], 9),
            &[ca::KEY_USAGE_BITS],
        ),
        (
            "also-undefined-bit",
            "also sets bit 32, far beyond the defined ones",
            bits(&[0x06, 0, 0, 0, 0x80], 33),
            &[ca::KEY_USAGE_BITS],
        ),
    ] {
        list.add(format!("key-usage-{name}"), format!("Key Usage {what}."))
            .edit(value, Replace(node))
            .violates_all(clauses);
    }
    list.add("der-key-usage-trailing-zero-octets", "Key Usage has four trailing zero octets.")
        .edit(value, Replace(bits(&[0x06, 0, 0, 0, 0], 40)))
        .is_only_ber(der::NAMED_BITS);
}

/// `roa/path-ca-not-a-ca` leaves it out.
fn basic_constraints(list: &mut List) {
    BASIC_CONSTRAINTS.not_critical(list).violates(ca::BASIC_CONSTRAINTS_CRITICAL);
    BASIC_CONSTRAINTS.malformed(list, ca::EXTENSION_SYNTAX);
    let value = &BASIC_CONSTRAINTS.value(list);
    list.add("basic-constraints-without-ca", "Basic Constraints is present, but cA is not set.")
        .edit(value.at("ca"), Remove)
        .violates(path::ISSUER_IS_CA);
    list.add(
        "basic-constraints-path-length",
        "Basic Constraints has a pathLenConstraint of 5, which the path does not exceed.",
    )
    .edit(value, Push(integer(5)))
    .violates(ca::NO_PATH_LENGTH);
}
