//! The formats for library authors: a file of test vectors, and a library's answers to them.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Number;
use strum::Display;

use crate::index::Verdict;
use crate::{FileType, Payloads, Profile};

pub const FORMAT: u32 = 1;

/// The name of the file that has the vectors of a type, in the folder of their profile.
pub fn file_name(file_type: FileType) -> String {
    format!("{file_type}.json")
}

/// The test vectors for one type of file under one profile. All bytes are in Base64.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct VectorFile {
    pub format: u32,
    pub profile: Profile,
    #[serde(rename = "type")]
    pub file_type: FileType,
    /// A time at which the verdicts hold.
    pub valid_at: String,
    /// The eContentType of a signed object of this type.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub content_type: Option<String>,
    /// The certificate above the issuers, for a library that takes only an issuer that it has validated itself.
    pub trust_anchor: String,
    /// The CAs that the vectors name. Most vectors have the one named `plain`.
    pub issuers: BTreeMap<String, Issuer>,
    /// The vectors, sorted by id.
    pub vectors: Vec<Vector>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Issuer {
    pub certificate: String,
    pub crl: String,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Vector {
    /// The id of its case.
    pub id: String,
    pub description: String,
    pub layer: Layer,
    pub verdict: Verdict,
    /// The clauses that it breaks, whether or not they oblige rejection.
    pub violates: Vec<String>,
    /// The clauses that it tests without breaking them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub exercises: Vec<String>,
    /// The valid vector that a library must accept for its rejection of this one to count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub control: Option<String>,
    /// What a ROA, an ASPA or an ASGroup states, if it may be accepted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub payloads: Option<Payloads>,
    /// Other payloads that are right too.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Payloads>,
    /// A key of `issuers`.
    pub issuer: String,
    /// The whole file.
    pub object: String,
    /// The eContent of `object`. Only a vector of the layer `content` has it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub content: Option<String>,
}

/// The least that is enough to reach a vector's verdict. Each layer includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Layer {
    /// The eContent alone.
    Content,
    /// The file alone, with its own signature, at `valid_at`.
    Object,
    /// The file, its issuer's certificate and that issuer's CRL.
    Issuer,
}

/// What a library made of test vectors. A vector with no answer is not tested.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Answers {
    #[serde(default = "first_format")]
    pub format: u32,
    /// The library's name, by which results are matched to a baseline.
    pub name: String,
    pub version: Option<String>,
    /// The profile of the vectors.
    pub profile: Profile,
    pub answers: Vec<Answer>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Answer {
    pub id: String,
    pub accepted: bool,
    /// What the library decoded from a ROA, an ASPA or an ASGroup that it accepted.
    pub payloads: Option<Decoded>,
    /// The library's own words, such as its error message.
    pub message: Option<String>,
}

/// Payloads as a vector has them. But a library may decode values that no payload can have, such as the AS number -1.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Decoded {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub roas: Vec<DecodedRoa>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub aspas: Vec<DecodedAspa>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub asgroups: Vec<DecodedGroup>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub router_keys: Vec<DecodedRouterKey>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecodedRoa {
    pub asn: Number,
    pub prefix: String,
    pub max_length: Number,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecodedAspa {
    pub customer: Number,
    pub providers: Vec<Number>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ipv4_only: Vec<Number>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ipv6_only: Vec<Number>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecodedGroup {
    pub name: String,
    pub members: Vec<Number>,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecodedRouterKey {
    pub asn: Number,
    /// In hexadecimal.
    pub ski: String,
    /// In Base64.
    pub spki: String,
}

fn first_format() -> u32 {
    1
}
