//! What results say about the program that they are of.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Identity {
    pub name: String,
    pub version: String,
    /// What a run is matched to its baseline by.
    pub label: String,
    /// Those that the user added to the adapter's.
    #[serde(default)]
    pub arguments: Vec<String>,
}

impl Identity {
    pub(crate) fn new(name: &str, version: &str) -> Self {
        Self { name: name.into(), version: version.into(), label: name.into(), arguments: Vec::new() }
    }
}
