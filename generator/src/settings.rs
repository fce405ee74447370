//! The options of generation. May use `keys`.

use anyhow::{Result, anyhow, bail};
use jiff::Timestamp;
use spec::ContentTypes;
use spec::index::{Index, Keys};

use crate::keys::{Key, KeyShape};

/// 1 February 2026.
const FIXED_MOMENT: Timestamp = Timestamp::constant(1_769_904_000, 0);

/// All that the bytes of a corpus depend on, besides its cases.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settings {
    pub seed: u64,
    pub keys: Keys,
    pub content_types: ContentTypes,
    base_uri: String,
    /// When the files of `time/` scenarios expire or become valid.
    pub(crate) moment: Timestamp,
}

impl Default for Settings {
    fn default() -> Self {
        let (keys, content_types) = Default::default();
        Self { seed: 0, keys, content_types, base_uri: Self::BASE_URI.into(), moment: FIXED_MOMENT }
    }
}

impl Settings {
    pub const BASE_URI: &str = "rsync://rpki.test/repo/";

    /// The settings that a corpus was made with.
    pub fn of(index: &Index) -> Result<Self> {
        let content_types =
            ContentTypes::parse(&index.asgroup_oid, &index.optout_oid).map_err(|error| anyhow!(error))?;
        Self { seed: index.seed, keys: index.keys, content_types, ..Self::default() }.with_base_uri(&index.base_uri)
    }

    pub fn with_base_uri(self, uri: &str) -> Result<Self> {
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
        Ok(Self { base_uri: format!("rsync://{}/", parts.join("/")), ..self })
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

    pub(crate) fn empty_index(&self) -> Index {
        Index::new(self.base_uri.clone(), self.notify_uri(), self.seed, self.keys, &self.content_types)
    }
}
