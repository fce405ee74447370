//! The issuer and the subject: RFC 6487 sections 4.4 and 4.5.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, name_attribute};

const PRINTABLE: &str = "RFC 6487 §4.4 requires a PrintableString, and §9 requires relying parties to reject a \
    certificate that does not conform to the profile.";

pub fn add(list: &mut List) {
    issuer(list);
    let list = &mut list.prefixed("subject");
    subject(list);
    common_name(list);
    serial_number(list);
}

fn second_common_name() -> Op {
    Push(set([name_attribute(&rfc4519::CN, "second")]))
}

pub fn issuer(list: &mut List) {
    let list = &mut list.prefixed("issuer");
    let issuer = &list.certificate().at("issuer");
    list.add("empty-set", "The issuer name also has an empty RDN (an empty SET), which the ASN.1 definition forbids.")
        .edit(issuer, Push(set([])))
        .violates(ee::SYNTAX);
    list.add("as-utf8", "The issuer's commonName has the correct text, but is a UTF8String.")
        .edit(issuer.at("common_name.value"), Retag(tag::UTF8_STRING))
        .violates(ee::ISSUER_PRINTABLE)
        .because(PRINTABLE);
    let list = &mut list.scoped(Scope::Issuer);
    list.add("empty", "The issuer name is empty.")
        .edit(issuer, Op::CLEAR)
        .violates_all(&[ee::ISSUER_NAME, path::ISSUER_NAME]);
    list.add("two-common-names", "The issuer name has a second commonName.")
        .edit(issuer, second_common_name())
        .violates_all(&[ee::ISSUER_NAME, path::ISSUER_NAME]);
}

pub fn subject(list: &mut List) {
    let subject = &list.certificate().at("subject");
    list.add("empty", "The subject name is empty.").edit(subject, Op::CLEAR).violates(ee::SUBJECT_NAME);
    list.add("empty-set", "The subject name also has an empty RDN (an empty SET), which the ASN.1 definition forbids.")
        .edit(subject, Push(set([])))
        .violates(ee::SYNTAX);
    list.add("two-common-names", "The subject has two commonNames.")
        .edit(subject, second_common_name())
        .violates(ee::SUBJECT_NAME);
    list.add("of-issuer", "The subject name equals the issuer name, so the certificate appears to be self-issued.")
        .edit_from(subject, |repo| Replace(name(repo.issuer())))
        .violates(ee::NOT_SELF_ISSUED);
    list.add("with-organization", "The subject also has an organizationName.")
        .edit(subject, Push(set([name_attribute(&rfc4519::O, "Example")])))
        .violates(ee::NAME_NO_OTHER_ATTRIBUTES);
    list.add("with-unknown-attribute", "The subject also has an attribute of an unassigned type.")
        .edit(subject, Push(set([name_attribute(&UNKNOWN_OID, "Example")])))
        .violates(ee::NAME_NO_OTHER_ATTRIBUTES);
}

fn common_name(list: &mut List) {
    let value = &list.certificate().at("subject.common_name.value");
    let text = |text: &str| Replace(string(tag::PRINTABLE_STRING, text));
    list.add("as-boolean", "The subject's commonName is tagged as a BOOLEAN.")
        .edit(value, Retag(tag::BOOLEAN))
        .violates(der::WELL_FORMED);
    for (name, what, op) in [
        ("as-utf8", "its commonName as a UTF8String", Retag(tag::UTF8_STRING)),
        ("as-ia5", "its commonName as an IA5String", Retag(tag::IA5_STRING)),
        ("not-printable", "an @ in its commonName, which is not valid in a PrintableString", text("a@b")),
    ] {
        list.add(name, format!("The subject has {what}."))
            .edit(value, op)
            .violates(ee::SUBJECT_PRINTABLE)
            .because(PRINTABLE);
    }
    list.add("64-characters", "The subject's commonName has 64 characters, the most allowed.")
        .edit(value, text(&"a".repeat(64)));
    for length in [0, 65] {
        list.like("64-characters")
            .add(format!("{length}-characters"), format!("The subject's commonName has {length} characters."))
            .edit(value, text(&"a".repeat(length)))
            .violates(ee::NAME_LENGTH);
    }
}

fn serial_number(list: &mut List) {
    let subject = &list.certificate().at("subject");
    let number = |text: &str| name_attribute(&rfc4519::SERIAL_NUMBER, text);
    list.add("two-sets", "The subject has its commonName and a serialNumber in two separate RDNs.")
        .edit(subject, Push(set([number("01")])))
        .violates(ee::NAME_ONE_SET);
    list.add("with-serial-number", "The subject has a commonName and a serialNumber in the same RDN.")
        .edit(subject.at("rdn"), Push(number("01")));
    let list = &mut list.like("with-serial-number");
    list.add("two-serial-numbers", "The subject has two serialNumbers.")
        .edit(subject.at("rdn"), Push(number("02")))
        .violates(ee::SUBJECT_NAME);
    list.add("only-serial-number", "The subject has a serialNumber and no commonName.")
        .edit(subject.at("common_name"), Remove)
        .violates(ee::SUBJECT_NAME);
    list.add("serial-number-as-utf8", "The subject's serialNumber is a UTF8String instead of a PrintableString.")
        .edit(subject.at("rdn.1.value"), Retag(tag::UTF8_STRING))
        .violates(ee::NAME_SERIAL_PRINTABLE);
}
