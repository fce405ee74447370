//! The rules and the time to judge by.

use anyhow::{Result, bail};
use jiff::Timestamp;
use spec::clauses::{self, cms, path, repository, ta};
use spec::{Clause, ContentTypes, Profile};

/// Without these, anyone could have made the file.
const OF_SIGNATURES_AND_HASHES: [&Clause; 7] = [
    cms::SIGNATURE,
    cms::MESSAGE_DIGEST_ATTRIBUTE,
    cms::MESSAGE_DIGEST_MATCHES,
    path::SIGNATURE,
    repository::HASHES_MATCH,
    ta::KEY,
    ta::SELF_SIGNED,
];

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub profile: Profile,
    pub at: Timestamp,
    pub content_types: ContentTypes,
    /// A bit for each of all clauses, in their order.
    tolerated: [u128; 8],
}

impl Options {
    pub fn new(profile: Profile, at: Timestamp, content_types: ContentTypes) -> Self {
        Self { profile, at, content_types, tolerated: [0; 8] }
    }

    /// Makes a violation of the clause a warning, in a file that can be read and whose signatures hold.
    pub fn tolerate(&mut self, clause: &Clause) -> Result<()> {
        match (why_never_tolerated(clause.id), position(clause.id)) {
            (None, Some(position)) => self.tolerated[position / 128] |= 1 << (position % 128),
            (reason, _) => bail!("{} cannot be tolerated: {}", clause.id, reason.unwrap_or("it is not a clause")),
        }
        Ok(())
    }

    pub(crate) fn tolerates(&self, id: &str) -> bool {
        self.tolerated != [0; 8]
            && position(id).is_some_and(|position| self.tolerated[position / 128] >> (position % 128) & 1 == 1)
    }
}

fn position(id: &str) -> Option<usize> {
    clauses::all().binary_search_by_key(&id, |clause| clause.id).ok()
}

pub fn why_never_tolerated(id: &str) -> Option<&'static str> {
    if OF_SIGNATURES_AND_HASHES.iter().any(|clause| clause.id == id) {
        return Some("signatures and hashes are always checked");
    }
    id.starts_with("rrdp.").then_some("when an RRDP file is rejected, validation already continues with rsync")
}

#[test]
fn each_clause_has_a_bit_of_its_own() {
    let mut options = Options::new(Profile::Current, Timestamp::UNIX_EPOCH, ContentTypes::default());
    for clause in clauses::all() {
        assert!(!options.tolerates(clause.id));
        assert_eq!(options.tolerate(clause).is_ok(), options.tolerates(clause.id));
    }
}
