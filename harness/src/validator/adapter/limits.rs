//! The arguments that lower a validator's own limits, for the scenarios whose servers never finish.

use schemars::JsonSchema;
use serde::Deserialize;
use spec::scenario::Stress;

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
    /// None where the server is sound, since a validator may give up on a slow machine once its time is over.
    pub fn against(&self, stress: Stress) -> impl Iterator<Item = &Template> {
        let own = match stress {
            Stress::Wait | Stress::Flood | Stress::EndlessObject => Some(&self.rrdp),
            Stress::RsyncSilent | Stress::RsyncDrips | Stress::RsyncFloods => Some(&self.rsync),
            Stress::Size | Stress::Unknown => None,
        };
        own.into_iter().flat_map(|own| self.arguments.iter().chain(own))
    }

    pub fn bounds_time(&self, stress: Stress) -> bool {
        self.against(stress).any(|argument| argument.uses(Placeholder::Seconds))
    }

    /// A limit on one object says nothing of a flood of small ones.
    pub fn bounds_size(&self, stress: Stress) -> bool {
        stress == Stress::EndlessObject && self.against(stress).any(|argument| argument.uses(Placeholder::Bytes))
    }
}
