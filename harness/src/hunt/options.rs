//! What a hunt is asked for.

use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use generator::Settings;
use spec::ObjectType;
use spec::Shard;
use spec::index::Subject;

use crate::run::RunOptions;

#[derive(Clone, Debug)]
pub struct HuntOptions {
    pub run: RunOptions,
    pub settings: Settings,
    /// Of all shards together.
    pub count: Option<u64>,
    pub time: Option<Duration>,
    pub shard: Shard,
    /// By default, all that some validator knows.
    pub types: Vec<ObjectType>,
    /// The files to mutate. By default all, or only objects where `types` names some.
    pub subjects: Vec<Subject>,
}

/// It has 32 bits, so that it is short to type and exact in any reader of JSON.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) >> 32
}

impl HuntOptions {
    /// The files that a hunt can mutate.
    pub const SUBJECTS: &[Subject] = &[Subject::Object, Subject::Ca, Subject::Crl, Subject::Manifest];

    pub(super) fn subjects(&self) -> &[Subject] {
        match (self.subjects.is_empty(), self.types.is_empty()) {
            (false, _) => &self.subjects,
            (true, false) => &[Subject::Object],
            (true, true) => Self::SUBJECTS,
        }
    }
}
