//! Files that may stand beside the objects, and whose payloads are not judged.

use anyhow::Result;
use const_oid::ObjectIdentifier;

use super::router::{BASE_POINT, router_certificate};
use crate::tree::Node;
use crate::tree::value::raw;

pub const GHOSTBUSTERS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.35");

/// 192.0.2.1.
const ROUTER_ID: u32 = 0xc000_0201;

/// Its key is the same in every case, since users' snapshots of these cases record it.
pub fn neighbouring_router(ee: Node, asn: u32) -> Result<Node> {
    router_certificate(ee, asn, ROUTER_ID, &hex::decode(BASE_POINT)?)
}

/// The eContent of a Ghostbusters record: RFC 6493 section 5.
pub fn vcard() -> Node {
    raw(&b"BEGIN:VCARD\r\nVERSION:4.0\r\nFN:Operations\r\nEMAIL:noc@rpki.test\r\nEND:VCARD\r\n"[..])
}
