//! Files that may stand beside the objects, and whose own profiles the suite does not test.

use anyhow::Result;
use const_oid::ObjectIdentifier;
use const_oid::db::{rfc4519, rfc5280, rfc5912};

use super::certificate::{extension, name_attribute};
use crate::tree::value::*;
use crate::tree::{Node, Op};

pub const BGPSEC_ROUTER: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.30");
pub const GHOSTBUSTERS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.35");

/// The base point of P-256, uncompressed: the public key whose private key is 1.
const ROUTER_KEY: &str = "046b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296\
                          4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";

/// Turns an EE certificate for an AS into that of a router: RFC 8209 section 3.1.
pub fn router_certificate(mut ee: Node, asn: u32) -> Result<Node> {
    let subject = [
        name_attribute(&rfc4519::CN, &format!("ROUTER-{asn:08X}")),
        name_attribute(&rfc4519::SERIAL_NUMBER, "C0000201"),
    ];
    let key = sequence([
        algorithm(&rfc5912::ID_EC_PUBLIC_KEY, oid(&rfc5912::SECP_256_R_1)).named("algorithm"),
        bits(&hex::decode(ROUTER_KEY)?, 520).named("key_bits"),
    ]);
    let usage = extension(&rfc5280::ID_CE_EXT_KEY_USAGE, false, sequence([oid(&BGPSEC_ROUTER)]));
    ee.apply("ee.subject", &Op::Replace(sequence([set(subject)])))?;
    ee.apply("ee.key", &Op::Replace(key))?;
    ee.apply("ee.extensions.sia", &Op::Remove)?;
    ee.apply("ee.extensions", &Op::Push(usage.named("extended_key_usage")))?;
    Ok(ee)
}

/// The eContent of a Ghostbusters record: RFC 6493 section 5.
pub fn vcard() -> Node {
    raw(&b"BEGIN:VCARD\r\nVERSION:4.0\r\nFN:Operations\r\nEMAIL:noc@rpki.test\r\nEND:VCARD\r\n"[..])
}
