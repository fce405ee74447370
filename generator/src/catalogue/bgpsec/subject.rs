//! The subject of a router certificate: RFC 8209 section 3.1.1.

use crate::catalogue::vocabulary::*;

const COMMON_NAME: &str = "ee.subject.common_name.value";

pub fn add(list: &mut List) {
    list.add("as-utf8", "The subject's commonName is a UTF8String.")
        .edit(COMMON_NAME, Retag(tag::UTF8_STRING))
        .exercises(bgpsec::SUBJECT_STRING_TYPE)
        .because(
            "RFC 8209 §3.1.1 allows this. Erratum 8653 would forbid it, but its status is only Held for \
             Document Update.",
        );
    list.add("as-ia5", "The subject's commonName is an IA5String.")
        .edit(COMMON_NAME, Retag(tag::IA5_STRING))
        .violates(bgpsec::SUBJECT_STRING_TYPE);
    list.add("other-name", "The subject's commonName does not begin with ROUTER-.")
        .edit(COMMON_NAME, Replace(string(tag::PRINTABLE_STRING, "edge router")))
        .violates(bgpsec::SUBJECT_FORM);
    list.add("without-serial-number", "The subject has no serialNumber attribute with the router ID.")
        .edit("ee.subject.serial_number", Remove)
        .violates(bgpsec::SUBJECT_FORM);
}
