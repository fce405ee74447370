//! The issuer and the subject: RFC 6487 sections 4.4 and 4.5.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{name, name_attribute};

const PRINTABLE: &str = "RFC 6487 §4.4 demands a PrintableString, and section 9 obliges relying parties to reject a \
    certificate outside the profile.";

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
    list.add("empty-set", "The issuer's name also has an empty set, which the ASN.1 forbids.")
        .edit(issuer, Push(set([])))
        .violates(ee::SYNTAX);
    list.add("as-utf8", "The issuer's commonName is the CA's, but as a UTF8String.")
        .edit(issuer.at("common_name.value"), Retag(tag::UTF8_STRING))
        .violates(ee::ISSUER_PRINTABLE)
        .because(PRINTABLE);
    let list = &mut list.scoped(Scope::Issuer);
    list.add("empty", "The issuer is an empty name.")
        .edit(issuer, Op::CLEAR)
        .violates_all(&[ee::ISSUER_NAME, path::ISSUER_NAME]);
    list.add("two-common-names", "The issuer has a second commonName.")
        .edit(issuer, second_common_name())
        .violates_all(&[ee::ISSUER_NAME, path::ISSUER_NAME]);
}

pub fn subject(list: &mut List) {
    let subject = &list.certificate().at("subject");
    list.add("empty", "The subject is an empty name.").edit(subject, Op::CLEAR).violates(ee::SUBJECT_NAME);
    list.add("empty-set", "The subject also has an empty set, which the ASN.1 forbids.")
        .edit(subject, Push(set([])))
        .violates(ee::SYNTAX);
    list.add("two-common-names", "The subject has two commonNames.")
        .edit(subject, second_common_name())
        .violates(ee::SUBJECT_NAME);
    list.add("of-issuer", "The subject is the issuer's name, so the certificate seems self-issued.")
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
    list.add("as-boolean", "The subject has its commonName under the tag of a BOOLEAN.")
        .edit(value, Retag(tag::BOOLEAN))
        .violates(der::WELL_FORMED);
    for (name, what, op) in [
        ("as-utf8", "its commonName as a UTF8String", Retag(tag::UTF8_STRING)),
        ("as-ia5", "its commonName as an IA5String", Retag(tag::IA5_STRING)),
        ("not-printable", "an @ in its commonName, which no PrintableString can hold", text("a@b")),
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
    list.add("two-sets", "The subject has its commonName and a serialNumber in two sets.")
        .edit(subject, Push(set([number("01")])))
        .violates(ee::NAME_ONE_SET);
    list.add("with-serial-number", "The subject has a commonName and a serialNumber, in one set.")
        .edit(subject.at("rdn"), Push(number("01")));
    let list = &mut list.like("with-serial-number");
    list.add("two-serial-numbers", "The subject has two serialNumbers.")
        .edit(subject.at("rdn"), Push(number("02")))
        .violates(ee::SUBJECT_NAME);
    list.add("only-serial-number", "The subject has a serialNumber and no commonName.")
        .edit(subject.at("common_name"), Remove)
        .violates(ee::SUBJECT_NAME);
    list.add("serial-number-as-utf8", "The subject's serialNumber is a UTF8String, and its type is PrintableString.")
        .edit(subject.at("rdn.1.value"), Retag(tag::UTF8_STRING))
        .violates(ee::NAME_SERIAL_PRINTABLE);
}
