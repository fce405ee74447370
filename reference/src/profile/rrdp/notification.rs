//! The notification file: RFC 8182 section 3.5.1.3, RFC 9674 section 3.2.

use std::collections::BTreeMap;

use spec::clauses::rrdp;

use super::document::{Document, Element, Format, Refusal};
use crate::encoding::number::Serial;
use crate::findings::Findings;
use crate::limits;
use crate::source::remote::is_same_origin;

pub const FORMAT: Format = Format {
    root: "notification",
    size_limit: limits::FILE_SIZE,
    well_formed: rrdp::NOTIFICATION_WELL_FORMED,
    schema: rrdp::NOTIFICATION_SCHEMA,
    namespace: rrdp::NOTIFICATION_NAMESPACE,
    ascii: rrdp::NOTIFICATION_ASCII,
    version: rrdp::NOTIFICATION_VERSION,
};

pub struct Notification {
    /// In lower case.
    pub session_id: String,
    pub serial: Serial,
    pub snapshot: Link,
    pub deltas: BTreeMap<Serial, Link>,
}

pub struct Link {
    pub url: String,
    pub hash: String,
}

impl Notification {
    /// Without its own URL, the snapshot's stands for its origin.
    pub fn read(bytes: &[u8], url: Option<&str>, found: &mut Findings) -> Result<Self, Refusal> {
        let (mut document, mut root) = Document::open(bytes, &FORMAT, found)?;
        let (session_id, serial) = (root.take("session_id")?.to_ascii_lowercase(), root.take_trimmed("serial")?);
        root.end()?;
        if !is_random_uuid(&session_id) {
            return Err(Refusal::Breaks(rrdp::SESSION_UUID, format!("it is {session_id:?}")));
        }
        let serial = Serial::parse(&serial)
            .ok_or_else(|| Refusal::Breaks(rrdp::SERIAL_POSITIVE, format!("it is {serial:?}")))?;
        let (mut snapshots, mut deltas) = (Vec::<Link>::new(), Vec::new());
        while let Some(mut child) = document.child()? {
            let url = url.or(snapshots.first().map(|snapshot| snapshot.url.as_str()));
            match child.name.as_str() {
                "snapshot" if snapshots.is_empty() && !deltas.is_empty() => return Err(child.fault("follows a delta")),
                "snapshot" => snapshots.push(read_link(child, url)?),
                "delta" => deltas.push((child.take_serial()?, read_link(child, url)?)),
                _ => return Err(child.misplaced()),
            }
        }
        let [snapshot] = <[Link; 1]>::try_from(snapshots)
            .map_err(|snapshots| Refusal::Breaks(rrdp::ONE_SNAPSHOT, format!("it names {}", snapshots.len())))?;
        deltas.sort_by(|left, right| left.0.cmp(&right.0));
        deltas.dedup_by(|next, kept| {
            if next.0 == kept.0 {
                found.add(rrdp::DELTA_ONCE, format!("{} is repeated", kept.0));
            }
            next.0 == kept.0
        });
        check_sequence(&deltas, &serial).map_err(|message| Refusal::Breaks(rrdp::DELTAS_CONTIGUOUS, message))?;
        Ok(Self { session_id, serial, snapshot, deltas: deltas.into_iter().collect() })
    }
}

fn read_link(mut element: Element, own_url: Option<&str>) -> Result<Link, Refusal> {
    let link = Link { url: element.take_trimmed("uri")?, hash: element.take_hash()? };
    element.end()?;
    if !is_same_origin(own_url.unwrap_or(&link.url), &link.url) {
        return Err(Refusal::Breaks(rrdp::SAME_ORIGIN, format!("it has {}", link.url)));
    }
    Ok(link)
}

fn check_sequence(deltas: &[(Serial, Link)], own: &Serial) -> Result<(), String> {
    if let Some([(left, _), (right, _)]) = deltas.array_windows().find(|[left, right]| left.0.next() != right.0) {
        return Err(format!("the next after {left} is {right}"));
    }
    match deltas.last() {
        Some((last, _)) if last != own => Err(format!("they end at {last}, and not at {own}")),
        _ => Ok(()),
    }
}

/// RFC 4122: version 4, of that text's variant.
fn is_random_uuid(id: &str) -> bool {
    const PATTERN: &[u8] = b"xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx";
    let fits = |(&wanted, given): (&u8, u8)| match wanted {
        b'x' => given.is_ascii_hexdigit(),
        b'v' => b"89ab".contains(&given),
        _ => given == wanted,
    };
    id.len() == PATTERN.len() && PATTERN.iter().zip(id.bytes()).all(fits)
}
