//! Each certificate is valid now: RFC 6487 section 7.2, step 2.

use crate::catalogue::vocabulary::*;

/// For whichever certificate the list is about.
pub fn add(list: &mut List) {
    let validity = list.certificate().at("validity");
    list.add("expired", "The certificate expired in June 2025.")
        .edit(validity.at("not_after"), Replace(utc_time("250601000000Z")))
        .violates(path::NOT_AFTER);
    list.add(
        "expired-1950",
        "The certificate's notAfter is a UTCTime with the year 50, which means 1950 and not 2050.",
    )
    .edit(validity.at("not_after"), Replace(utc_time("500101000000Z")))
    .violates(path::NOT_AFTER);
    list.add("not-yet-valid", "The certificate is not valid until the last day of 2049.")
        .edit(validity.at("not_before"), Replace(utc_time("491231000000Z")))
        .violates(path::NOT_BEFORE);
}

pub fn add_for_ca(list: &mut List) {
    list.add("ca-expired", "The CA's certificate expired in June 2025.")
        .edit("ca.validity.not_after", Replace(utc_time("250601000000Z")))
        .violates(path::NOT_AFTER);
    list.add("ca-not-yet-valid", "The CA's certificate is not valid until the last day of 2049.")
        .edit("ca.validity.not_before", Replace(utc_time("491231000000Z")))
        .violates(path::NOT_BEFORE);
}
