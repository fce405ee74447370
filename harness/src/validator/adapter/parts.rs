//! The small tables and values of an adapter.

use std::collections::BTreeMap;

use regex::Regex;
use schemars::JsonSchema;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::template::Template;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    /// The validator runs on the whole repository, and outputs payloads.
    #[default]
    Repository,
    /// The program runs once for each object, and its exit status says whether it accepts the object.
    Object,
}

/// The version itself, or how to ask the program for it.
#[derive(Clone, Debug, JsonSchema)]
#[serde(untagged)]
pub enum Version {
    Stated(String),
    Asked(VersionQuery),
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VersionQuery {
    pub arguments: Vec<Template>,
    /// The first capture group is the version. If there is no group, the whole match is.
    pub pattern: Option<Pattern>,
    /// Whether some builds print no version, and are run all the same.
    #[serde(default)]
    pub optional: bool,
}

impl Version {
    /// The arguments that make the program print its version.
    pub fn arguments(&self) -> Option<&[Template]> {
        match self {
            Self::Stated(_) => None,
            Self::Asked(query) => Some(&query.arguments),
        }
    }
}

impl<'de> Deserialize<'de> for Version {
    /// The derived code would not say what is wrong within a table.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match toml::Value::deserialize(deserializer)? {
            toml::Value::String(version) => Ok(Self::Stated(version)),
            table @ toml::Value::Table(_) => table.try_into().map(Self::Asked).map_err(D::Error::custom),
            _ => Err(D::Error::custom("`version` must be a string, or a table with `arguments`")),
        }
    }
}

/// What a transport adds to the command.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Additions {
    #[serde(default)]
    pub arguments: Vec<Template>,
    #[serde(default)]
    pub environment: BTreeMap<String, Template>,
    /// The exit statuses by which the validator says that it refused the repository as a whole, and has no payloads.
    #[serde(default)]
    pub fetch_failure: Vec<i32>,
}

/// How the validator prints its own decoding of one object.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Decoder {
    pub arguments: Vec<Template>,
    /// Matches the lines to leave out, because they differ from run to run.
    pub skip_lines: Option<Pattern>,
}

/// Cases whose results vary at random. A comparison with a baseline lists their differences, but fails only on an
/// outage, a sanitizer's report or a false payload.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Varies {
    /// A regular expression for their ids.
    pub cases: Pattern,
    /// Why the results vary.
    pub reason: String,
}

/// A regular expression.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(with = "String")]
pub struct Pattern(pub Regex);

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        spec::pattern::regex(&text).map(Self)
    }
}
