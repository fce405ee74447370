//! The public key: RFC 7935 section 3.

use const_oid::db::rfc5912;
use spec::clauses::ee;

use crate::encoding::asn1::{Element, Fields, read_der, tag};
use crate::encoding::crypto::{Algorithm, Parameters, RsaKey, sha1};
use crate::findings::Findings;

/// The key, if it is an RSA key, and its SHA-1 hash.
pub fn read_key(key_info: &Element<'_>, found: &mut Findings) -> Result<(Option<RsaKey>, Vec<u8>), String> {
    let mut fields = Fields::of(key_info, "SubjectPublicKeyInfo")?;
    let algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "algorithm")?)?;
    let bits = fields.required(tag::BIT_STRING, "subjectPublicKey")?.bits();
    found.syntax(ee::SYNTAX, fields.end());
    let key_id = sha1(&bits.bytes);
    let is_rsa = algorithm.is(&rfc5912::RSA_ENCRYPTION);
    if !is_rsa && !algorithm.is(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION) {
        found.add(ee::KEY_ALGORITHM, format!("it is {}", algorithm.describe()));
        return Ok((None, key_id));
    }
    if !is_rsa || algorithm.parameters == Parameters::Absent {
        found.add(
            ee::KEY_IDENTIFIER_FORM,
            format!("it is {}{}", algorithm.describe(), if is_rsa { " without parameters" } else { "" }),
        );
    }
    if !bits.length.is_multiple_of(8) {
        found.add(ee::KEY_SYNTAX, "the key is not a whole number of octets");
    }
    let key =
        read_der(&bits.bytes, "the public key", found).and_then(|key| found.syntax(ee::KEY_SYNTAX, read_rsa_key(&key)));
    if let Some(key) = &key {
        if key.bits() != 2048 {
            found.add(ee::KEY_SIZE, format!("it has {}", key.bits()));
        }
        if key.exponent != [1, 0, 1] {
            found.add(ee::KEY_EXPONENT, format!("it is 0x{}", hex::encode(&key.exponent)));
        }
    }
    Ok((key, key_id))
}

fn read_rsa_key(element: &Element<'_>) -> Result<RsaKey, String> {
    let mut fields = Fields::of(element, "RSAPublicKey")?;
    let mut magnitude = |name: &str| match fields.required(tag::INTEGER, name)? {
        number if number.integer() <= 0 => Err(format!("the {name} is not positive")),
        number => Ok(number.contents.iter().copied().skip_while(|&octet| octet == 0).collect()),
    };
    let key = RsaKey { modulus: magnitude("modulus")?, exponent: magnitude("publicExponent")? };
    fields.end().map(|()| key)
}
