//! What one run tells the next.

use std::collections::{BTreeMap, HashSet};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::files::{Hash, Listing};
use crate::encoding::number::{Number, Serial};

/// In seconds. Manifests are current for days, so what lay unused for this long protects from no replay.
const UNUSED_FOR: i64 = 366 * 24 * 3600;

#[derive(Default, Serialize, Deserialize)]
pub struct State {
    #[serde(default)]
    format: Format,
    /// By the hash of the TAL's key.
    pub anchors: Records<Anchor>,
    /// By the key and the name of the CA, since its URIs may change.
    pub points: Records<GoodFetch>,
    /// By the URL of the notification file.
    pub sessions: Records<Session>,
}

/// A state without one has format 1.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Format(pub u32);

impl Default for Format {
    fn default() -> Self {
        Self(1)
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Anchor {
    pub uri: String,
    pub certificate: Hash,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct GoodFetch {
    pub folder_uri: String,
    pub manifest: Edition,
    pub this_update: i64,
    pub crl: Edition,
    pub files: Listing,
}

/// A manifest or a CRL, as its successor is compared with it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Edition {
    pub name: String,
    pub hash: Hash,
    pub number: Number,
}

#[derive(Serialize, Deserialize)]
pub struct Session {
    pub id: String,
    pub serial: Serial,
    /// The hash of each delta in the last notification file that was processed.
    pub deltas: BTreeMap<Serial, String>,
    pub objects: Listing,
}

/// Each with the time of the last run that used it. That is by the clock, so that a run with `--at` forgets nothing.
#[derive(Serialize, Deserialize)]
pub struct Records<T>(BTreeMap<String, (i64, T)>);

impl<T> Default for Records<T> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<T> Records<T> {
    pub fn get(&self, key: &str) -> Option<&T> {
        self.0.get(key).map(|(_, record)| record)
    }

    pub fn take(&mut self, key: &str) -> Option<T> {
        self.0.remove(key).map(|(_, record)| record)
    }

    pub fn put(&mut self, key: String, record: T) {
        self.0.insert(key, (Timestamp::now().as_second(), record));
    }

    fn forget_unused(&mut self) -> impl Iterator<Item = &T> {
        let now = Timestamp::now().as_second();
        self.0.retain(|_, (used, _)| now.saturating_sub(*used) <= UNUSED_FOR);
        self.0.values().map(|(_, record)| record)
    }
}

impl State {
    /// Returns the files that the remaining records need.
    pub fn forget_unused(&mut self) -> HashSet<Hash> {
        let anchors = self.anchors.forget_unused().map(|anchor| &anchor.certificate);
        let points = self.points.forget_unused().flat_map(|fetch| fetch.files.values());
        let sessions = self.sessions.forget_unused().flat_map(|session| session.objects.values());
        anchors.chain(points).chain(sessions).copied().collect()
    }
}

#[test]
fn a_record_is_forgotten_after_a_year_without_use() {
    let days_ago = |days: i64| (format!("{days}"), (Timestamp::now().as_second() - days * 24 * 3600, days));
    let mut records = Records([-9, 0, 365, 367].map(days_ago).into());
    assert_eq!(records.forget_unused().collect::<Vec<_>>(), [&-9, &0, &365]);
}
