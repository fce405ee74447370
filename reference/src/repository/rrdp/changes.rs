//! Snapshots and deltas: RFC 8182 sections 3.5.2.3 and 3.5.3.3.

use std::collections::BTreeMap;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use spec::Clause;
use spec::clauses::rrdp;

use super::document::{Document, Element, Format, Refusal};
use crate::encoding::number::Serial;
use crate::findings::Findings;
use crate::limits;
use crate::repository::cache::{Files, Hash, Listing};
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

/// What the notification file says of a snapshot or a delta.
pub struct Announced<'a> {
    pub session_id: &'a str,
    pub serial: &'a Serial,
    pub hash: &'a str,
}

/// Returns the objects, which are then among `files`.
pub fn read_snapshot(
    bytes: &[u8],
    announced: &Announced<'_>,
    files: &Files,
    found: &mut Findings,
) -> Result<Listing, Refusal> {
    let clauses = [rrdp::SNAPSHOT_HASH, rrdp::SNAPSHOT_SESSION, rrdp::SNAPSHOT_SERIAL];
    let mut document = open(bytes, &SNAPSHOT, announced, clauses, found)?;
    let mut objects = Listing::new();
    while let Some(mut child) = document.child()? {
        if child.name != "publish" {
            return Err(child.misplaced());
        }
        let (uri, object) = (take_uri(&mut child, found)?, take_object(&mut child, files)?);
        child.end()?;
        if objects.insert(uri.clone(), object).is_some() {
            found.add(rrdp::URI_ONCE, format!("{uri} is repeated"));
        }
    }
    Ok(objects)
}

/// Changes `objects` only if the whole delta is in order.
pub fn apply_delta(
    bytes: &[u8],
    announced: &Announced<'_>,
    objects: &mut Listing,
    files: &Files,
    found: &mut Findings,
) -> Result<(), Refusal> {
    let mut document =
        open(bytes, &DELTA, announced, [rrdp::DELTA_HASH, rrdp::DELTA_SESSION, rrdp::DELTA_SERIAL], found)?;
    let mut changes: BTreeMap<String, Option<Hash>> = BTreeMap::new();
    while let Some(mut child) = document.child()? {
        let object = match child.name.as_str() {
            "publish" => Some(take_object(&mut child, files)?),
            "withdraw" => None,
            _ => return Err(child.misplaced()),
        };
        let replaced = (object.is_none() || child.has("hash")).then(|| child.take_hash()).transpose()?;
        let uri = take_uri(&mut child, found)?;
        child.end()?;
        let present = changes.get(&uri).copied().unwrap_or_else(|| objects.get(&uri).copied());
        match (present, replaced) {
            (None, Some(_)) => return Err(Refusal::Breaks(rrdp::OWN_OBJECTS, format!("this server has no {uri}"))),
            (Some(present), replaced) if !replaced.as_ref().is_some_and(|replaced| present.is(replaced)) => {
                let given = replaced.unwrap_or_else(|| "none".into());
                found.add(rrdp::REPLACED_HASH, format!("it gives {given} for {uri}, and not {present}"));
            }
            _ => {}
        }
        changes.insert(uri, object);
    }
    if changes.is_empty() {
        return Err(Refusal::Breaks(DELTA.schema, "it has no change".into()));
    }
    for (uri, object) in changes {
        match object {
            Some(object) => objects.insert(uri, object),
            None => objects.remove(&uri),
        };
    }
    Ok(())
}

fn open<'a>(
    bytes: &'a [u8],
    format: &'static Format,
    announced: &Announced<'_>,
    [same_hash, same_session, same_serial]: [&'static Clause; 3],
    found: &mut Findings,
) -> Result<Document<'a>, Refusal> {
    let hash = Hash::of(bytes);
    if !hash.is(announced.hash) {
        return Err(Refusal::Breaks(same_hash, format!("it is {hash}, and not {}", announced.hash)));
    }
    let (document, mut root) = Document::open(bytes, format, found)?;
    let (session_id, serial) = (root.take("session_id")?, root.take_serial()?);
    root.end()?;
    if !session_id.eq_ignore_ascii_case(announced.session_id) {
        return Err(Refusal::Breaks(same_session, format!("it is {session_id}, and not {}", announced.session_id)));
    }
    if serial != *announced.serial {
        return Err(Refusal::Breaks(same_serial, format!("it is {serial}, and not {}", announced.serial)));
    }
    Ok(document)
}

/// An odd URI does no harm, as it never becomes a path.
fn take_uri(element: &mut Element, found: &mut Findings) -> Result<String, Refusal> {
    let given = element.take_trimmed("uri")?;
    let uri = uri::with_lower_host(&given);
    if !uri.strip_prefix("rsync://").is_some_and(|rest| rest.contains('/')) || !uri::is_plain(&uri) {
        found.add(rrdp::OBJECT_URI, format!("there is {given}"));
    }
    Ok(uri)
}

fn take_object(element: &mut Element, files: &Files) -> Result<Hash, Refusal> {
    let bytes = (BASE64_STANDARD.decode(element.take_text()))
        .map_err(|error| element.fault(&format!("does not hold Base64: {error}")))?;
    check_size(bytes.len() as u64, limits::FILE_SIZE)
        .map_err(|error| Refusal::BeyondLimit(format!("one of its objects cannot be taken: {error}")))?;
    Ok(files.keep(&bytes))
}
