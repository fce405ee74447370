//! BER in the eContent. A fault that needs content of its own stands with the cases of its object type.

use super::forms::*;
use crate::catalogue::content::Shape;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let Shape { asn, elements, .. } = Shape::of(list.kind());
    loose_lengths(list, "content", "The eContent", "content");
    loose_lengths(list, "content-list", "The list at the end of the eContent", elements);
    primitive_sequence(list, "content-list", "The list at the end of the eContent", elements);
    loose_integer(list, "asn", "The object's AS number", asn);
    trailing_bytes(list, "content", "the eContent, inside its OCTET STRING", "content");
    if list.kind() == Kind::Roa {
        segments(list, "afi", "An AFI", "content.families.ipv6.afi");
        segments(list, "prefix", "A prefix", "content.families.ipv6.addresses.1.address");
    }
    list.add(
        "truncated-content",
        "The eContent is missing its last byte. The signature covers the truncated eContent.",
    )
    .edit("content", Encode(Truncated(1)))
    .violates(der::WELL_FORMED);
    list.add("empty-content", "The eContent's OCTET STRING is empty.")
        .edit("content", Remove)
        .violates(der::WELL_FORMED)
        .unobservable();
    // A listing for no AS has no effect, whereas the other types still have their prefixes, providers or members.
    list.add("empty-integer", "The object's AS number is an INTEGER with no content octets.")
        .edit(asn, Op::CLEAR)
        .violates(der::WELL_FORMED)
        .unobservable_for(Kind::Listing);
}
