//! The arguments that lower a validator's own limits, for the scenarios whose servers never finish.

use schemars::JsonSchema;
use serde::Deserialize;
use spec::scenario::Strain;

use super::template::{Placeholder, Template};

/// `{seconds}` must bound a whole fetch, and `{bytes}` an object or a download.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    /// For both transports.
    arguments: Vec<Template>,
    rrdp: Vec<Template>,
    rsync: Vec<Template>,
}

impl Limits {
    pub const SECONDS: u64 = 16;
    pub const BYTES: u64 = 4_000_000;

    /// None where the server is sound, since a validator may give up on a slow machine once its time is over.
    pub fn against(&self, strain: Strain) -> impl Iterator<Item = &Template> {
        let own = match strain {
            Strain::Wait | Strain::Flood | Strain::EndlessObject => Some(&self.rrdp),
            Strain::RsyncSilent | Strain::RsyncDrips | Strain::RsyncFloods => Some(&self.rsync),
            Strain::Size | Strain::Unknown => None,
        };
        own.into_iter().flat_map(|own| self.arguments.iter().chain(own))
    }

    pub fn bounds_time(&self, strain: Strain) -> bool {
        self.against(strain).any(|argument| argument.uses(Placeholder::Seconds))
    }

    /// A limit on one object says nothing of a flood of small ones.
    pub fn bounds_size(&self, strain: Strain) -> bool {
        strain == Strain::EndlessObject && self.against(strain).any(|argument| argument.uses(Placeholder::Bytes))
    }
}
