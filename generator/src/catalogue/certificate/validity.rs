//! The validity dates: RFC 6487 section 4.6, RFC 5280 section 4.1.2.5.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("validity");
    not_before(list);
    not_after(list);
    let validity = list.certificate().at("validity");
    list.add("reversed", "notAfter (2025) is before notBefore (2049).")
        .edit(validity, Reverse)
        .violates_all(&[path::NOT_BEFORE, path::NOT_AFTER]);
}

fn not_before(list: &mut List) {
    let start = &list.certificate().at("validity.not_before");
    list.add("starts-on-leap-day", "The certificate's validity starts on 29 February 2024, before its CA's.")
        .edit(start, Replace(utc_time("240229000000Z")))
        .exercises(ee::BOTH_TIME_TYPES);
    for (name, when, time) in [
        ("starts-1950", "in 1950, the first year of UTCTime", "500101000000Z"),
        ("starts-1969", "one second before 1970, which is -1 as a time_t", "691231235959Z"),
    ] {
        list.add(name, format!("The certificate's validity starts {when}."))
            .edit(start, Replace(utc_time(time)))
            .violates(ee::NOT_BACKDATED)
            .exercises(ee::BOTH_TIME_TYPES);
    }
    list.add("start-generalized", "notBefore is a date in 2025, but is encoded as a GeneralizedTime.")
        .edit(start, Replace(generalized_time("20250101000000Z")))
        .violates(ee::TIME_TYPE);
    list.add("month-13", "notBefore is in month 13.")
        .edit(start, Replace(utc_time("241301000000Z")))
        .violates(der::WELL_FORMED);
    list.add("month-with-sign", "The month of notBefore is written as +1, which some number parsers accept.")
        .edit(start, Replace(utc_time("25+101000000Z")))
        .violates(der::WELL_FORMED);
    list.add("february-30", "notBefore is on 30 February.")
        .edit(start, Replace(utc_time("240230000000Z")))
        .violates(der::WELL_FORMED);
}

fn not_after(list: &mut List) {
    let end = &list.certificate().at("validity.not_after");
    list.add("ends-2050", "The certificate's notAfter is a GeneralizedTime in 2050, later than its CA's notAfter.")
        .edit(end, Replace(generalized_time("20500101000000Z")))
        .exercises(ee::BOTH_TIME_TYPES);
    list.add("ends-9999", "The certificate's notAfter is the end of the year 9999, which means that it never expires.")
        .edit(end, Replace(generalized_time("99991231235959Z")))
        .exercises(ee::BOTH_TIME_TYPES);
    list.add("end-generalized", "notAfter is a date in 2049, but is encoded as a GeneralizedTime.")
        .edit(end, Replace(generalized_time("20491231235959Z")))
        .violates(ee::TIME_TYPE);
    list.add("ends-1969", "notAfter is one second before 1970, which is -1 as a time_t.")
        .edit(end, Replace(utc_time("691231235959Z")))
        .violates(path::NOT_AFTER);
    list.add("ends-february-30", "notAfter is on 30 February.")
        .edit(end, Replace(utc_time("490230000000Z")))
        .violates(der::WELL_FORMED);
    list.like("ends-2050")
        .add("fraction", "notAfter has a fraction of a second.")
        .edit(end, Replace(generalized_time("20500101000000.5Z")))
        .violates(ee::TIME_NO_FRACTION);
}
