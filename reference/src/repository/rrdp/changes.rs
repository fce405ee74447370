//! A snapshot or a delta against its notification file, and against the objects so far: RFC 8182 sections 3.4.2 and 3.4.3.

use std::collections::BTreeMap;

use spec::Clause;
use spec::clauses::rrdp;

use crate::encoding::number::Serial;
use crate::findings::Findings;
use crate::profile::rrdp::{Change, Changes, DELTA, Format, Refusal, SNAPSHOT};
use crate::repository::cache::{Files, Hash, Listing};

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
    while let Some(Change { uri, object, .. }) = document.next(found)? {
        objects.extend(object.map(|bytes| (uri, files.keep(&bytes))));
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
    while let Some(Change { uri, replaced, object }) = document.next(found)? {
        let present = changes.get(&uri).copied().unwrap_or_else(|| objects.get(&uri).copied());
        match (present, replaced) {
            (None, Some(_)) => return Err(Refusal::Breaks(rrdp::OWN_OBJECTS, format!("this server has no {uri}"))),
            (Some(present), replaced) if !replaced.as_ref().is_some_and(|replaced| present.is(replaced)) => {
                let given = replaced.unwrap_or_else(|| "none".into());
                found.add(rrdp::REPLACED_HASH, format!("it gives {given} for {uri}, and not {present}"));
            }
            _ => {}
        }
        changes.insert(uri, object.map(|bytes| files.keep(&bytes)));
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
) -> Result<Changes<'a>, Refusal> {
    let hash = Hash::of(bytes);
    if !hash.is(announced.hash) {
        return Err(Refusal::Breaks(same_hash, format!("it is {hash}, and not {}", announced.hash)));
    }
    let document = Changes::open(bytes, format, found)?;
    let Changes { session_id, serial, .. } = &document;
    if !session_id.eq_ignore_ascii_case(announced.session_id) {
        return Err(Refusal::Breaks(same_session, format!("it is {session_id}, and not {}", announced.session_id)));
    }
    if serial != announced.serial {
        return Err(Refusal::Breaks(same_serial, format!("it is {serial}, and not {}", announced.serial)));
    }
    Ok(document)
}
