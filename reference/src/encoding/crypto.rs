//! Algorithm identifiers, digests and RSA signatures.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5912 as oids;
use ring::{digest, signature};

use crate::encoding::asn1::{Element, Fields, dotted, tag};

pub struct Algorithm {
    id: Vec<u8>,
    pub parameters: Parameters,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Parameters {
    Absent,
    Null,
    Other,
}

/// Signatures are verified with the hash that an object names, so that a wrong algorithm is reported as just that.
#[derive(Clone, Copy)]
pub struct Hash {
    digest: &'static digest::Algorithm,
    verification: &'static signature::RsaParameters,
}

#[derive(Clone)]
pub struct RsaKey {
    /// Big-endian, with no leading zero.
    pub modulus: Vec<u8>,
    pub exponent: Vec<u8>,
}

impl Algorithm {
    pub fn read(element: &Element<'_>) -> Result<Self, String> {
        let mut fields = Fields::of(element, "an AlgorithmIdentifier")?;
        let id = fields.required(tag::OID, "algorithm")?.oid().into_owned();
        let parameters = match fields.any("parameters").map(Element::tag) {
            Err(_) => Parameters::Absent,
            Ok(tag::NULL) => Parameters::Null,
            Ok(_) => Parameters::Other,
        };
        fields.end().map(|()| Self { id, parameters })
    }

    /// It has this OID, and absent or NULL parameters.
    pub fn is(&self, id: &ObjectIdentifier) -> bool {
        self.has_id(id) && self.parameters != Parameters::Other
    }

    pub fn has_id(&self, id: &ObjectIdentifier) -> bool {
        self.id == id.as_bytes()
    }

    pub fn has_same_id(&self, other: &Self) -> bool {
        self.id == other.id
    }

    pub fn describe(&self) -> String {
        let parameters = if self.parameters == Parameters::Other { " with parameters that are not NULL" } else { "" };
        format!("{}{parameters}", dotted(&self.id))
    }

    pub fn hash(&self) -> Option<Hash> {
        static KNOWN: [([ObjectIdentifier; 2], Hash); 4] = [
            (
                [oids::ID_SHA_256, oids::SHA_256_WITH_RSA_ENCRYPTION],
                Hash {
                    digest: &digest::SHA256,
                    verification: &signature::RSA_PKCS1_1024_8192_SHA256_FOR_LEGACY_USE_ONLY,
                },
            ),
            (
                [oids::ID_SHA_1, oids::SHA_1_WITH_RSA_ENCRYPTION],
                Hash {
                    digest: &digest::SHA1_FOR_LEGACY_USE_ONLY,
                    verification: &signature::RSA_PKCS1_1024_8192_SHA1_FOR_LEGACY_USE_ONLY,
                },
            ),
            (
                [oids::ID_SHA_384, oids::SHA_384_WITH_RSA_ENCRYPTION],
                Hash { digest: &digest::SHA384, verification: &signature::RSA_PKCS1_2048_8192_SHA384 },
            ),
            (
                [oids::ID_SHA_512, oids::SHA_512_WITH_RSA_ENCRYPTION],
                Hash {
                    digest: &digest::SHA512,
                    verification: &signature::RSA_PKCS1_1024_8192_SHA512_FOR_LEGACY_USE_ONLY,
                },
            ),
        ];
        KNOWN.iter().find(|(ids, _)| ids.iter().any(|id| id.as_bytes() == self.id)).map(|&(_, hash)| hash)
    }
}

impl Hash {
    pub fn digest(self, message: &[u8]) -> digest::Digest {
        digest::digest(self.digest, message)
    }
}

impl RsaKey {
    pub fn bits(&self) -> usize {
        8 * self.modulus.len() - self.modulus.first().map_or(0, |first| first.leading_zeros() as usize)
    }

    pub fn verifies(&self, hash: Hash, message: &[u8], signature: &[u8]) -> bool {
        signature::RsaPublicKeyComponents { n: &self.modulus, e: &self.exponent }
            .verify(hash.verification, message, signature)
            .is_ok()
    }
}

/// The signed part of a certificate or CRL, with its signature.
pub struct Signed {
    /// As it stands, and in DER if it is not. Its encoding is a fault of its own, so either form may verify.
    forms: Vec<Vec<u8>>,
    hash: Option<Hash>,
    /// `None` if it is not a whole number of octets.
    signature: Option<Vec<u8>>,
}

impl Signed {
    pub fn new(tbs: &Element<'_>, is_der: bool, algorithm: &Algorithm, signature: &Element<'_>) -> Self {
        let forms = [Some(tbs.raw.to_vec()), (!is_der).then(|| tbs.to_der())].into_iter().flatten().collect();
        let bits = signature.bits();
        Self {
            forms,
            hash: algorithm.hash(),
            signature: bits.length.is_multiple_of(8).then(|| bits.bytes.into_owned()),
        }
    }

    /// `None` if the algorithm is unknown.
    pub fn is_by(&self, key: &RsaKey) -> Option<bool> {
        let hash = self.hash?;
        Some(
            self.signature
                .as_ref()
                .is_some_and(|signature| self.forms.iter().any(|form| key.verifies(hash, form, signature))),
        )
    }
}

pub fn sha1(bytes: &[u8]) -> Vec<u8> {
    digest::digest(&digest::SHA1_FOR_LEGACY_USE_ONLY, bytes).as_ref().to_vec()
}

pub fn sha256(bytes: &[u8]) -> digest::Digest {
    digest::digest(&digest::SHA256, bytes)
}
