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
    /// The arguments that lower the limits on one stress. `Stress::Size` gets none: its server works well, and on a
    /// slow machine a validator with a short time limit would give up on valid files.
    pub fn arguments_for(&self, stress: Stress) -> impl Iterator<Item = &Template> {
        let own = match stress {
            Stress::Wait | Stress::Flood | Stress::EndlessObject => Some(&self.rrdp),
            Stress::RsyncSilent | Stress::RsyncDrips | Stress::RsyncFloods => Some(&self.rsync),
            Stress::Size | Stress::Unknown => None,
        };
        own.into_iter().flat_map(|own| self.arguments.iter().chain(own))
    }

    pub fn bounds_time(&self, stress: Stress) -> bool {
        self.arguments_for(stress).any(|argument| argument.uses(Placeholder::Seconds))
    }

    /// A limit on one object says nothing of a flood of small ones.
    pub fn bounds_size(&self, stress: Stress) -> bool {
        stress == Stress::EndlessObject && self.arguments_for(stress).any(|argument| argument.uses(Placeholder::Bytes))
    }
}
