//! The ways in which a validator can fetch.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    JsonSchema,
    Display,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Transport {
    #[default]
    Rsync,
    Rrdp,
}

/// Those that a validator has turned on.
#[derive(Clone, Copy, PartialEq)]
pub enum Transports {
    Only(Transport),
    Both,
}

impl Transports {
    pub fn has(self, transport: Transport) -> bool {
        self == Self::Both || self == Self::Only(transport)
    }
}

/// The host, with its port if it has one, and the path of a URI.
pub fn split_uri(uri: &str) -> (&str, &str) {
    uri.split_once("://").and_then(|(_, rest)| rest.split_once('/')).unwrap_or_default()
}
