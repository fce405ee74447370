//! The public key of a BGPsec router: RFC 8608 section 3.1, RFC 5480 section 2.

use const_oid::db::rfc5912;
use spec::clauses::{bgpsec, ee};

use crate::encoding::asn1::{Element, Fields, dotted, tag};
use crate::encoding::crypto::sha1;
use crate::findings::Findings;

const UNCOMPRESSED: u8 = 4;
/// The first octet, and two coordinates.
const POINT_BITS: usize = 8 + 2 * 256;

/// Returns the SHA-1 hash of the key. Of the rules, each is checked only if those before it hold.
pub fn read_router_key(key_info: &Element<'_>, found: &mut Findings) -> Result<Vec<u8>, String> {
    let mut fields = Fields::of(key_info, "SubjectPublicKeyInfo")?;
    let mut algorithm = Fields::of(fields.required(tag::SEQUENCE, "algorithm")?, "an AlgorithmIdentifier")?;
    let id = algorithm.required(tag::OID, "algorithm")?;
    let parameters = algorithm.any("parameters").ok();
    algorithm.end()?;
    let bits = fields.required(tag::BIT_STRING, "subjectPublicKey")?.bits();
    found.syntax(ee::SYNTAX, fields.end());

    match parameters {
        _ if !id.is_oid(&rfc5912::ID_EC_PUBLIC_KEY) => {
            found.add(bgpsec::KEY_ALGORITHM, format!("it is {}", dotted(&id.oid())))
        }
        None => found.add(bgpsec::KEY_PARAMETERS, "they are absent"),
        Some(other) if other.tag() != tag::OID => {
            found.add(bgpsec::KEY_PARAMETERS, format!("they are {}", tag::name(other.tag())))
        }
        Some(curve) if !curve.is_oid(&rfc5912::SECP_256_R_1) => {
            found.add(bgpsec::KEY_CURVE, format!("it is {}", dotted(&curve.oid())))
        }
        Some(_) => check_point(&bits.bytes, bits.length, found),
    }
    Ok(sha1(&bits.bytes))
}

fn check_point(point: &[u8], length: usize, found: &mut Findings) {
    match point.first() {
        Some(first @ (2 | 3)) => found.add(bgpsec::KEY_UNCOMPRESSED, format!("its first octet is {first}")),
        Some(&first) if first != UNCOMPRESSED => found.add(bgpsec::KEY_FIRST_OCTET, format!("it is {first}")),
        _ if length != POINT_BITS => {
            found.add(bgpsec::KEY_LENGTH, format!("it has {length} bits, and not {POINT_BITS}"))
        }
        _ if p256::PublicKey::from_sec1_bytes(point).is_err() => {
            found.add(bgpsec::KEY_ON_CURVE, format!("it is {}", hex::encode(point)))
        }
        _ => {}
    }
}
