//! Snapshots and deltas: RFC 8182 sections 3.5.2.3 and 3.5.3.3.

use std::collections::HashSet;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use spec::clauses::rrdp;

use super::document::{Document, Element, Format, Refusal};
use crate::encoding::number::Serial;
use crate::findings::Findings;
use crate::limits;
use crate::source::input::check_size;
use crate::source::uri;

pub const SNAPSHOT: Format = Format {
    root: "snapshot",
    size_limit: limits::RRDP_FILE_SIZE,
    well_formed: rrdp::SNAPSHOT_WELL_FORMED,
    schema: rrdp::SNAPSHOT_SCHEMA,
    namespace: rrdp::SNAPSHOT_NAMESPACE,
    ascii: rrdp::SNAPSHOT_ASCII,
    version: rrdp::SNAPSHOT_VERSION,
};

pub const DELTA: Format = Format {
    root: "delta",
    size_limit: limits::RRDP_FILE_SIZE,
    well_formed: rrdp::DELTA_WELL_FORMED,
    schema: rrdp::DELTA_SCHEMA,
    namespace: rrdp::DELTA_NAMESPACE,
    ascii: rrdp::DELTA_ASCII,
    version: rrdp::DELTA_VERSION,
};

/// A snapshot or a delta, which is read element by element.
pub struct Changes<'a> {
    pub session_id: String,
    pub serial: Serial,
    document: Document<'a>,
    is_delta: bool,
    uris: HashSet<String>,
}

pub struct Change {
    /// With its host in lower case.
    pub uri: String,
    /// The hash of the object that it replaces or withdraws.
    pub replaced: Option<String>,
    /// `None` for a withdrawal.
    pub object: Option<Vec<u8>>,
}

impl<'a> Changes<'a> {
    pub fn open(bytes: &'a [u8], format: &'static Format, found: &mut Findings) -> Result<Self, Refusal> {
        let (document, mut root) = Document::open(bytes, format, found)?;
        let (session_id, serial) = (root.take("session_id")?, root.take_serial()?);
        root.end()?;
        Ok(Self { session_id, serial, document, is_delta: format.root == DELTA.root, uris: HashSet::new() })
    }

    pub fn next(&mut self, found: &mut Findings) -> Result<Option<Change>, Refusal> {
        let Some(mut child) = self.document.child()? else {
            let is_empty = self.is_delta && self.uris.is_empty();
            return if is_empty { Err(Refusal::Breaks(DELTA.schema, "it has no change".into())) } else { Ok(None) };
        };
        let object = match child.name.as_str() {
            "publish" => Some(take_object(&mut child)?),
            "withdraw" if self.is_delta => None,
            _ => return Err(child.misplaced()),
        };
        let replaced =
            (object.is_none() || self.is_delta && child.has("hash")).then(|| child.take_hash()).transpose()?;
        let uri = take_uri(&mut child, found)?;
        child.end()?;
        if !self.uris.insert(uri.clone()) && !self.is_delta {
            found.add(rrdp::URI_ONCE, format!("{uri} is repeated"));
        }
        Ok(Some(Change { uri, replaced, object }))
    }
}

/// An odd URI does no harm, as it never becomes a path.
fn take_uri(element: &mut Element, found: &mut Findings) -> Result<String, Refusal> {
    let given = element.take_trimmed("uri")?;
    let uri = uri::with_lower_host(&given);
    if !uri.strip_prefix("rsync://").is_some_and(|rest| rest.contains('/')) || !uri::is_plain(&uri) {
        found.add(rrdp::OBJECT_URI, format!("it has {given}"));
    }
    Ok(uri)
}

fn take_object(element: &mut Element) -> Result<Vec<u8>, Refusal> {
    let bytes = (BASE64_STANDARD.decode(element.take_text()))
        .map_err(|error| element.fault(&format!("does not hold Base64: {error}")))?;
    check_size(bytes.len() as u64, limits::FILE_SIZE)
        .map_err(|error| Refusal::BeyondLimit(format!("one of its objects cannot be taken: {error}")))?;
    Ok(bytes)
}
