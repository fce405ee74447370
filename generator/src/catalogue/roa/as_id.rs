//! The asID: RFC 9582 section 4.2.

use crate::catalogue::vocabulary::*;

const ASID: &str = "content.asid";

pub fn add(list: &mut List) {
    for (name, what, number) in [
        ("0", "the smallest value allowed", 0),
        ("65535", "the largest 16-bit value", 65535),
        ("65536", "the smallest value that needs more than 16 bits", 65536),
        ("max", "the largest value allowed", u32::MAX),
    ] {
        list.add(name, format!("The asID is {number}, {what}.")).with(move |repo| {
            if let Content::Roa { asn, .. } = &mut repo.object().content {
                *asn = number;
            }
        });
    }
    list.like("0").add("negative", "The asID is -1.").edit(ASID, Replace(integer(-1))).violates(roa::ASID_RANGE);
    list.like("max")
        .add("above-max", "The asID is 4294967296.")
        .edit(ASID, Replace(integer(1i64 << 32)))
        .violates(roa::ASID_RANGE);
    list.add("wraps-64-bits", "The asID is a valid AS number plus 2^64.")
        .edit_with(ASID, |m| Replace(integer((1 << 64) + i128::from(m.asn(0)))))
        .violates(roa::ASID_RANGE);
    list.add(
        "without-sign-octet",
        "An asID above 2^31 is encoded without its leading zero octet, which makes it negative.",
    )
    .edit_with(ASID, |m| Replace(integer(m.asn(0).cast_signed())))
    .violates(roa::ASID_RANGE);
}
