//! The options of generation. May use `keys`.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use anyhow::{Result, anyhow, bail};
use jiff::Timestamp;
use spec::ContentTypes;
use spec::index::{self, ClauseEntry, Index, Keys};

use crate::keys::{Key, KeyShape};

/// 1 February 2026.
const FIXED_MOMENT: Timestamp = Timestamp::constant(1_769_904_000, 0);
/// The size of all files that one case file leads to, in bytes.
const MAX_SIGNED_SIZE: usize = 256 << 20;

/// All that the bytes of a corpus depend on, besides its cases.
#[derive(Clone, Debug)]
pub struct Settings {
    pub seed: u64,
    pub keys: Keys,
    pub content_types: ContentTypes,
    base_uri: String,
    /// When the files of `time/` scenarios expire or become valid.
    pub(crate) moment: Timestamp,
    /// Only while a case file is tried out: how many bytes have been signed with these settings and their clones.
    signed_size: Option<Arc<AtomicUsize>>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            seed: 0,
            keys: Keys::default(),
            content_types: ContentTypes::default(),
            base_uri: Self::BASE_URI.into(),
            moment: FIXED_MOMENT,
            signed_size: None,
        }
    }
}

impl Settings {
    pub const BASE_URI: &str = "rsync://rpki.test/repo/";
    /// A time at which all expectations hold.
    pub(crate) const VALID_AT: &str = "2026-01-01T00:00:00Z";

    /// The settings that a corpus was made with.
    pub fn of(index: &Index) -> Result<Self> {
        let content_types =
            ContentTypes::parse(&index.asgroup_oid, &index.optout_oid).map_err(|error| anyhow!(error))?;
        Self::new(index.seed, index.keys, content_types, &index.base_uri)
    }

    /// Fails if `uri` cannot be the base URI of a repository.
    pub fn new(seed: u64, keys: Keys, content_types: ContentTypes, uri: &str) -> Result<Self> {
        let parts: Vec<&str> = uri.strip_prefix("rsync://").unwrap_or("").trim_end_matches('/').split('/').collect();
        let is_plain = |part: &str, others: &str| {
            part.starts_with(|c: char| c.is_ascii_alphanumeric())
                && part.chars().all(|c| c.is_ascii_alphanumeric() || others.contains(c))
        };
        if parts.len() < 2 || !is_plain(parts[0], ".-:") || !parts[1..].iter().all(|part| is_plain(part, ".-_")) {
            bail!(
                "`{uri}` cannot be the base URI\nwrite rsync://HOST/MODULE/, with letters, digits, dots and hyphens in the names"
            );
        }
        Ok(Self { seed, keys, content_types, base_uri: format!("rsync://{}/", parts.join("/")), ..Self::default() })
    }

    /// The default settings, under which signing fails once it has made more than a case file may.
    pub(crate) fn for_case_file() -> Self {
        Self { signed_size: Some(Arc::default()), ..Self::default() }
    }

    /// Copies, steps and cases each multiply the size of an edited file, and every such file is counted here.
    pub(crate) fn count_signed(&self, size: usize) -> Result<()> {
        if let Some(total) = &self.signed_size
            && total.fetch_add(size, Ordering::Relaxed) + size > MAX_SIGNED_SIZE
        {
            bail!(
                "the files of all cases together are too large, and the limit is {} MiB\nsplit the case file",
                MAX_SIGNED_SIZE >> 20
            );
        }
        Ok(())
    }

    pub(crate) fn host(&self) -> &str {
        self.base_uri["rsync://".len()..].split(['/', ':']).next().unwrap_or_default()
    }

    pub(crate) fn notify_uri(&self) -> String {
        format!("https://{}/notification.xml", self.host())
    }

    /// That of a CA with an RRDP server of its own.
    pub(crate) fn notify_uri_of(&self, folder: &str) -> String {
        format!("https://{}/{folder}/notification.xml", self.host())
    }

    /// The URI of a path below the base URI.
    pub(crate) fn uri(&self, path: &str) -> String {
        [&self.base_uri, path].concat()
    }

    /// The place in a corpus folder of a path below the base URI.
    pub(crate) fn corpus_path(&self, path: &str) -> String {
        ["repository/", &self.base_uri["rsync://".len()..], path].concat()
    }

    pub(crate) fn key(&self, label: &str, shape: KeyShape) -> Result<Key> {
        Key::derive(self.keys, self.seed, label, shape)
    }

    /// An index with every clause and no case yet.
    pub(crate) fn empty_index(&self, shard: spec::Shard) -> Index {
        Index {
            format: index::FORMAT,
            tal: "suite.tal".into(),
            base_uri: self.base_uri.clone(),
            notify_uri: self.notify_uri(),
            valid_at: Self::VALID_AT.into(),
            seed: self.seed,
            keys: self.keys,
            asgroup_oid: self.content_types.asgroup.to_string(),
            optout_oid: self.content_types.optout.to_string(),
            shard,
            clauses: spec::clauses::all().into_iter().map(ClauseEntry::from).collect(),
            cases: Vec::new(),
            feature_cases: Vec::new(),
            file_count: 0,
            scenarios: Vec::new(),
            further_scenarios: Vec::new(),
            feature_scenarios: Vec::new(),
            scenario_file_count: None,
        }
    }
}
