//! The ways in which a validator can fetch.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Transport {
    #[default]
    Rsync,
    Rrdp,
}

impl fmt::Display for Transport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Rsync { "rsync" } else { "rrdp" })
    }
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
