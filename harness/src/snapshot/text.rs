//! The text of one snapshot: a header, a description, and a section for each file.

use std::collections::BTreeMap;

use regex::Regex;
use ring::digest::{SHA256, digest};
use spec::text::printable;

/// Marks a file as a snapshot, and so as one that an update may replace or remove. Its format follows.
const HEADER: &str = "# rpki-conformance snapshot ";
/// Format 1 has no hash after the name of a file, and has the case's objects whatever the case is about.
pub const FORMAT: u32 = 2;

pub fn head(id: &str, description: &str) -> String {
    format!("{HEADER}{FORMAT}: {}\n# {}\n", printable(id), printable(description))
}

pub fn section(path: &str, bytes: &[u8], decoded: &str) -> String {
    let hash = hex::encode(&digest(&SHA256, bytes).as_ref()[..8]);
    format!("\n## {}, SHA-256 {hash}\n{decoded}", printable(path))
}

pub fn section_of_absent(path: &str) -> String {
    format!("\n## {path}\n(not published)\n")
}

/// `None` if the text is no snapshot.
pub fn format_of(text: &str) -> Option<u32> {
    text.strip_prefix(HEADER)?.split_once(": ")?.0.parse().ok()
}

pub struct Section<'a> {
    /// The start of the file's hash.
    pub hash: Option<&'a str>,
    pub decoded: String,
}

/// The sections by the path of their file, without the lines that match `skipped`.
pub fn sections<'a>(text: &'a str, skipped: Option<&Regex>) -> BTreeMap<&'a str, Section<'a>> {
    let mut sections = BTreeMap::new();
    for section in text.trim_end().split("\n\n## ").skip(1) {
        let mut lines = section.lines();
        let heading = lines.next().unwrap_or_default();
        let (path, hash) = heading.rsplit_once(", SHA-256 ").map_or((heading, None), |(path, hash)| (path, Some(hash)));
        let kept = lines.filter(|line| skipped.is_none_or(|skipped| !skipped.is_match(line)));
        sections.insert(path, Section { hash, decoded: kept.flat_map(|line| [line, "\n"]).collect() });
    }
    sections
}
