//! BGPsec router certificates (RFC 8209 section 3.1), and their keys (RFC 8608 section 3.1).

use anyhow::Result;
use const_oid::ObjectIdentifier;
use const_oid::db::{rfc4519, rfc5280, rfc5912};
use spec::RouterKey;

use super::certificate::{extension, name_attribute};
use crate::keys::{Hash, router_point};
use crate::tree::value::*;
use crate::tree::{Node, Op};

pub const BGPSEC_ROUTER: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.30");

/// The base point of P-256, uncompressed: the public key whose private key is 1.
pub const BASE_POINT: &str = "046b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296\
                              4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";

/// Turns an EE certificate for an AS into that of the router with this id and this public key.
pub fn router_certificate(mut ee: Node, asn: u32, id: u32, point: &[u8]) -> Result<Node> {
    let subject = set([
        name_attribute(&rfc4519::CN, &format!("ROUTER-{asn:08X}")).named("common_name"),
        name_attribute(&rfc4519::SERIAL_NUMBER, &format!("{id:08X}")).named("serial_number"),
    ]);
    let usage = extension(&rfc5280::ID_CE_EXT_KEY_USAGE, false, sequence([oid(&BGPSEC_ROUTER)]));
    ee.apply("ee.subject", &Op::Replace(sequence([subject.wrapper("rdn")])))?;
    ee.apply("ee.key", &Op::Replace(public_key_info(point)))?;
    ee.apply("ee.extensions.sia", &Op::Remove)?;
    ee.apply("ee.extensions", &Op::Push(usage.named("extended_key_usage")))?;
    Ok(ee)
}

/// What a valid certificate of the router with this id gives for one AS number.
pub fn router_key(seed: u64, id: u32, asn: u32) -> RouterKey {
    let point = router_point(seed, id);
    RouterKey { asn, ski: Hash::Sha1.digest(&point), spki: public_key_info(&point).encode() }
}

fn public_key_info(point: &[u8]) -> Node {
    sequence([
        algorithm(&rfc5912::ID_EC_PUBLIC_KEY, oid(&rfc5912::SECP_256_R_1)).named("algorithm"),
        bits(point, 8 * point.len()).named("key_bits"),
    ])
}
