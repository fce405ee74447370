//! The payload of a BGPsec router certificate.

use std::fmt;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The public key of a router, for one AS number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(into = "Written", try_from = "Written")]
#[schemars(with = "Written")]
pub struct RouterKey {
    pub asn: u32,
    pub ski: Vec<u8>,
    pub spki: Vec<u8>,
}

/// The public key of a router, for one AS number.
#[derive(Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "RouterKey")]
struct Written {
    asn: u32,
    /// The Subject Key Identifier, in lower-case hexadecimal.
    ski: String,
    /// The DER of the SubjectPublicKeyInfo, in Base64.
    spki: String,
}

impl RouterKey {
    pub fn ski_in_hex(&self) -> String {
        hex::encode(&self.ski)
    }

    pub fn spki_in_base64(&self) -> String {
        BASE64_STANDARD.encode(&self.spki)
    }
}

impl From<RouterKey> for Written {
    fn from(key: RouterKey) -> Self {
        Self { asn: key.asn, ski: key.ski_in_hex(), spki: key.spki_in_base64() }
    }
}

impl TryFrom<Written> for RouterKey {
    type Error = String;

    fn try_from(written: Written) -> Result<Self, String> {
        Ok(Self {
            asn: written.asn,
            ski: hex::decode(written.ski).map_err(|error| format!("`ski` is not hexadecimal: {error}"))?,
            spki: BASE64_STANDARD.decode(written.spki).map_err(|error| format!("`spki` is not Base64: {error}"))?,
        })
    }
}

impl fmt::Display for RouterKey {
    /// The key is too long for a line. Its length tells a compressed or cut key from a P-256 key's 91 octets.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AS{} router key {} ({} octets)", self.asn, self.ski_in_hex(), self.spki.len())
    }
}
