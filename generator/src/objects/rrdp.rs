//! The three files of RRDP (RFC 8182 section 3.5).

use std::collections::BTreeMap;
use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::keys::Hash;

pub const NAMESPACE: &str = "http://www.ripe.net/rpki/rrdp";

/// The files of a repository, by their rsync URIs.
pub type Objects = BTreeMap<String, Vec<u8>>;

/// A snapshot or a delta, as the notification file names it.
pub struct Reference {
    pub uri: String,
    pub hash: String,
}

pub fn hash(bytes: &[u8]) -> String {
    hex::encode(Hash::Sha256.digest(bytes))
}

/// A version 4 UUID that follows from the label, so that a corpus is the same each time.
pub fn session_id(label: &str) -> String {
    let digits = hash(label.as_bytes());
    format!("{}-{}-4{}-a{}-{}", &digits[..8], &digits[8..12], &digits[13..16], &digits[17..20], &digits[20..32])
}

pub const NOTIFICATION: &str = "notification.xml";

/// Snapshots and deltas get paths that are unique to their session and serial (RFC 8182 section 3.5.2.2).
pub fn snapshot_path(session: &str, serial: u128) -> String {
    format!("{session}/{serial}/snapshot.xml")
}

pub fn delta_path(session: &str, serial: u128) -> String {
    format!("{session}/{serial}/delta.xml")
}

pub fn notification(session: &str, serial: u128, snapshot: &Reference, deltas: &[(u128, Reference)]) -> String {
    let mut body = format!("<snapshot uri=\"{}\" hash=\"{}\"/>\n", snapshot.uri, snapshot.hash);
    for (serial, Reference { uri, hash }) in deltas {
        let _ = writeln!(body, r#"<delta serial="{serial}" uri="{uri}" hash="{hash}"/>"#);
    }
    root("notification", session, serial, &body)
}

/// It is filled with spaces to `min_size`, since section 3.3.2 lets no deltas be listed that are larger together.
pub fn snapshot(session: &str, serial: u128, objects: &Objects, min_size: usize) -> String {
    let mut body: String = objects.iter().map(|(uri, bytes)| publish(uri, None, bytes)).collect();
    let lines = min_size.saturating_sub(body.len()).div_ceil(100);
    body += &format!("{:99}\n", "").repeat(lines);
    root("snapshot", session, serial, &body)
}

pub fn delta(session: &str, serial: u128, before: &Objects, after: &Objects) -> String {
    let changed = after.iter().filter(|&(uri, bytes)| before.get(uri) != Some(bytes));
    let mut body: String = changed.map(|(uri, bytes)| publish(uri, before.get(uri), bytes)).collect();
    for (uri, bytes) in before.iter().filter(|(uri, _)| !after.contains_key(*uri)) {
        let _ = writeln!(body, r#"<withdraw uri="{uri}" hash="{}"/>"#, hash(bytes));
    }
    root("delta", session, serial, &body)
}

pub fn publish(uri: &str, replaced: Option<&Vec<u8>>, bytes: &[u8]) -> String {
    let hash = replaced.map(|bytes| format!(r#" hash="{}""#, hash(bytes))).unwrap_or_default();
    let uri = uri.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
    format!("<publish uri=\"{uri}\"{hash}>{}</publish>\n", BASE64_STANDARD.encode(bytes))
}

/// The start and the end of a file, for one that is too large to hold.
pub fn root_tags(name: &str, session: &str, serial: u128) -> [String; 2] {
    let attributes = format!(r#"xmlns="{NAMESPACE}" version="1" session_id="{session}" serial="{serial}""#);
    [format!("<{name} {attributes}>\n"), format!("</{name}>\n")]
}

fn root(name: &str, session: &str, serial: u128, body: &str) -> String {
    root_tags(name, session, serial).join(body)
}
