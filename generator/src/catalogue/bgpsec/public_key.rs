//! The key of a router: RFC 8608 section 3.1, RFC 5480 section 2. The Subject Key Identifier follows each edit.

use crate::catalogue::vocabulary::*;
use crate::keys::{Hash, router_point};
use crate::objects::certificate::rsa_algorithm;
use crate::objects::router::{BASE_POINT, router_key};

const ALGORITHM: &str = "ee.key.algorithm";
const POINT: &str = "ee.key.key_bits";

/// The base point of P-384, uncompressed.
const POINT_OF_P384: &str = "04aa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7\
                             3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5f";

pub fn add(list: &mut List) {
    algorithms(list);
    points(list);
}

fn algorithms(list: &mut List) {
    let elliptic = |parameters: Node| Replace(algorithm(&rfc5912::ID_EC_PUBLIC_KEY, parameters));
    let modulus = unsigned(&[0xc5; 256]);
    let rsa_key = sequence([raw(&[0][..]), sequence([modulus, integer(65537)])]).tagged(tag::BIT_STRING);
    list.add("rsa", "The router key is a 2048-bit RSA key, as in other EE certificates.")
        .edit(ALGORITHM, Replace(rsa_algorithm()))
        .edit(POINT, Replace(rsa_key))
        .violates(bgpsec::KEY_ALGORITHM);
    list.add("for-ecdh", "The router key is a P-256 key whose algorithm is id-ecDH instead of id-ecPublicKey.")
        .edit(ALGORITHM, Replace(algorithm(&rfc5912::ID_EC_DH, oid(&rfc5912::SECP_256_R_1))))
        .violates(bgpsec::KEY_ALGORITHM);
    list.add("parameters-absent", "The router key's algorithm has no parameters, so no curve is named.")
        .edit(ALGORITHM, elliptic(absent()))
        .violates(bgpsec::KEY_PARAMETERS);
    list.add(
        "implicit-curve",
        "The router key's algorithm parameters are NULL (implicitCurve), which means the issuer's curve.",
    )
    .edit(ALGORITHM, elliptic(null()))
    .violates(bgpsec::KEY_PARAMETERS);
    list.add(
        "specified-curve",
        "The router key's algorithm parameters spell out the curve P-256 instead of naming it by OID.",
    )
    .edit(ALGORITHM, elliptic(parameters_of_p256()))
    .violates(bgpsec::KEY_PARAMETERS);
    list.add("p-384", "The router key is a valid P-384 key instead of a P-256 key.")
        .edit(ALGORITHM, elliptic(oid(&rfc5912::SECP_384_R_1)))
        .edit(POINT, Replace(bits(&decoded(POINT_OF_P384), 776)))
        .violates(bgpsec::KEY_CURVE);
}

fn points(list: &mut List) {
    list.add("compressed", "The router key is in compressed form.")
        .edit_point(|point| [&[2 + point[64] % 2], &point[1..33]].concat())
        .violates(bgpsec::KEY_UNCOMPRESSED)
        .because("RFC 5480 lets implementations support that form, but RFC 8608 forbids it for router keys.");
    list.add("hybrid", "The router key is in hybrid form.")
        .edit_point(|point| [&[6 + point[64] % 2], &point[1..]].concat())
        .violates(bgpsec::KEY_FIRST_OCTET);
    list.add("at-infinity", "The router key is a single zero octet, the point at infinity.")
        .edit_point(|_| vec![0])
        .violates(bgpsec::KEY_FIRST_OCTET);
    list.add("cut-short", "The router key is missing its last octet.")
        .edit_point(|point| point[..64].into())
        .violates(bgpsec::KEY_LENGTH);
    list.add("too-long", "The router key has an extra zero octet after its second coordinate.")
        .edit_point(|point| [point, &[0]].concat())
        .violates(bgpsec::KEY_LENGTH);
    list.add("empty", "The router key is empty.").edit_point(|_| Vec::new()).violates(bgpsec::KEY_LENGTH);
    list.add("not-on-curve", "The last bit of the router key is flipped, so the key is not a point on its curve.")
        .edit(POINT, Encode(Corrupt))
        .with(|repo| {
            let asn = repo.marker.asn(4);
            let mut key = router_key(repo.seed, asn, asn);
            let last = key.spki.len() - 1;
            key.spki[last] ^= 1;
            key.ski = Hash::Sha1.digest(&key.spki[last - 64..]);
            repo.if_accepted = Some(vec![key.into()]);
        })
        .violates(bgpsec::KEY_ON_CURVE);
}

/// SpecifiedECDomain: the version, the field, the curve's coefficients, the base point, its order, and the cofactor.
fn parameters_of_p256() -> Node {
    const PRIME_FIELD: Oid = Oid::new_unwrap("1.2.840.10045.1.1");
    let prime = "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff";
    let a = "ffffffff00000001000000000000000000000000fffffffffffffffffffffffc";
    let b = "5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604b";
    let order = "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551";
    sequence([
        integer(1),
        sequence([oid(&PRIME_FIELD), unsigned(&decoded(prime))]),
        sequence([octets(decoded(a)), octets(decoded(b))]),
        octets(decoded(BASE_POINT)),
        unsigned(&decoded(order)),
        integer(1),
    ])
}

fn decoded(digits: &str) -> Vec<u8> {
    hex::decode(digits).expect("the digits are hexadecimal")
}

impl Recipe {
    /// Makes another key from the router's own uncompressed point.
    fn edit_point(&mut self, change: fn(&[u8]) -> Vec<u8>) -> &mut Self {
        self.edit_from(POINT, move |repo| {
            let point = change(&router_point(repo.seed, repo.marker.asn(4)));
            Replace(bits(&point, 8 * point.len()))
        })
    }
}
