//! What results say about the program that they are of.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::ObjectType;
use strum::Display;

pub const REFERENCE: &str = "reference";
/// The version of a program that tells none.
pub const UNKNOWN_VERSION: &str = "unknown";

/// A name for reports, followed by the version if that is known.
pub fn with_version(name: &str, version: &str) -> String {
    if version == UNKNOWN_VERSION { name.into() } else { format!("{name} {version}") }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Identity {
    pub name: String,
    pub version: String,
    /// The name by which a run is matched to its baseline.
    pub label: String,
    /// The arguments that the user added with `--arg`.
    #[serde(default)]
    pub arguments: Vec<String>,
    /// All arguments that the validator was run with. Paths are shown as placeholders, such as `{tal}`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub options: Vec<String>,
    /// Detected from the program's file and its shared libraries.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crypto_library: Option<String>,
    /// The name and version of libcurl, if the program has it as a shared library.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub http_library: Option<String>,
    /// The name and version of the second program that served its payloads over RTR.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rtr_server: Option<String>,
    /// All arguments that the second program was run with.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rtr_server_options: Vec<String>,
}

impl Identity {
    pub(crate) fn new(name: &str, version: &str) -> Self {
        Self {
            name: name.into(),
            version: version.into(),
            label: name.into(),
            arguments: Vec::new(),
            options: Vec::new(),
            crypto_library: None,
            http_library: None,
            rtr_server: None,
            rtr_server_options: Vec::new(),
        }
    }

    pub(crate) fn is_reference(&self) -> bool {
        self.name == REFERENCE
    }

    /// Shards may have run on different machines, and with different versions of the suite.
    pub(crate) fn is_same_validator(&self, other: &Self) -> bool {
        (&self.name, &self.version, &self.label, &self.arguments)
            == (&other.name, &other.version, &other.label, &other.arguments)
    }
}

/// An object type that could not be tested with this build.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct NotTested {
    #[serde(rename = "type")]
    pub object_type: ObjectType,
    pub reason: String,
}

/// How a validator is run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Mode {
    /// The validator is started for each step, and its output is read.
    #[default]
    OneShot,
    /// The validator keeps running, and its payloads are read over RTR.
    Daemon,
    /// The suite did not run the validator, but checked its answers to test vectors. The run's transport does not
    /// apply.
    Answers,
}

impl Mode {
    pub(crate) fn is_one_shot(&self) -> bool {
        *self == Self::OneShot
    }

    /// What follows a run's name or transport.
    pub(crate) fn suffix(self) -> &'static str {
        match self {
            Self::OneShot => "",
            Self::Daemon => " as a daemon",
            Self::Answers => " on test vectors",
        }
    }
}
