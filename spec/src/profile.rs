use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A set of specification texts that belong together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Profile {
    /// RFC 9582, RFC 6488 with RFC 9589, and ASPA version 1.
    #[default]
    Current,
    /// RFC 6482, RFC 6488 as published, and ASPA version 0.
    Legacy,
}

impl Profile {
    pub const ALL: [Self; 2] = [Self::Current, Self::Legacy];

    pub fn name(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Legacy => "legacy",
        }
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
