use jiff::Timestamp;
use spec::{ContentTypes, Profile};

/// The rules and the time to judge by.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    pub profile: Profile,
    pub at: Timestamp,
    pub content_types: ContentTypes,
}

impl Options {
    pub fn new(profile: Profile, at: Timestamp, content_types: ContentTypes) -> Self {
        Self { profile, at, content_types }
    }
}
