//! The revoked certificates: RFC 5280 section 5.1.2.6, RFC 6487 sections 5 and 7.2.

use crate::catalogue::vocabulary::*;
use crate::objects::certificate::{START, extension, serial};

const LAST: &str = "crl.revoked.2";
const LAST_SERIAL: &str = "crl.revoked.2.serial";
const LAST_DATE: &str = "crl.revoked.2.date";

pub fn add(list: &mut List) {
    list.add("empty-list", "The CRL's revokedCertificates list is present but empty.")
        .edit("crl.revoked", Replace(sequence([])))
        .violates(crl::NO_EMPTY_LIST);
    // The serial numbers of the case's own certificates take eight octets, and so lie between these.
    let others = [integer(i128::MAX), integer(1), integer(2)];
    list.add("three-entries", "The CRL revokes three unrelated certificates, which are not sorted by serial number.")
        .edit("crl.revoked", Replace(sequence(others.map(entry))));
    let list = &mut list.like("three-entries");
    revocation(&mut list.about(Target::Object));
    form(&mut list.prefixed("entry").prefaced("A CRL entry for an unrelated certificate"));
}

fn entry(serial: Node) -> Node {
    sequence([serial.named("serial"), utc_time(START).named("date")])
}

fn own_serial(repo: &Repository) -> Node {
    serial(&repo.target_label())
}

fn revocation(list: &mut List) {
    list.add("revokes-in-last-entry", "The last of three unsorted CRL entries revokes the ROA's EE certificate.")
        .edit_from(LAST_SERIAL, |repo| Replace(own_serial(repo)))
        .violates(path::NOT_REVOKED);
    list.add("revokes-in-middle-entry", "The second of three unsorted CRL entries revokes the ROA's EE certificate.")
        .edit_from("crl.revoked.1.serial", |repo| Replace(own_serial(repo)))
        .violates(path::NOT_REVOKED);
    list.add(
        "revokes-in-future",
        "The CRL lists the ROA's EE certificate with a revocation date in the future, in 2049.",
    )
    .edit_from(LAST_SERIAL, |repo| Replace(own_serial(repo)))
    .edit(LAST_DATE, Replace(utc_time("491231000000Z")))
    .violates(path::NOT_REVOKED)
    .because("Under RFC 6487 §7.2, a certificate is revoked if its serial number is listed.");
    let longer = |repo: &Repository| Contents([&[1], own_serial(repo).bytes().unwrap_or_default()].concat().into());
    list.add(
        "revokes-longer-serial",
        "The CRL lists a longer serial number whose low 64 bits equal the serial number of the ROA's EE certificate.",
    )
    .edit_from(LAST_SERIAL, longer)
    .exercises(path::NOT_REVOKED);
    list.add("entry-20-octets", "A CRL entry has a serial number of 20 octets, the maximum allowed.")
        .edit(LAST_SERIAL, Replace(largest_of_20_octets()))
        .exercises(ee::LONG_SERIALS);
    list.like("entry-20-octets")
        .add("revokes-20-octets", "The CRL revokes the ROA's EE certificate, whose serial number has 20 octets.")
        .edit("ee.serial", Replace(largest_of_20_octets()))
        .violates(path::NOT_REVOKED);
}

fn form(list: &mut List) {
    list.add("serial-0", "has the serial number 0.")
        .edit(LAST_SERIAL, Replace(integer(0)))
        .violates(crl::SERIAL_POSITIVE);
    list.add("serial-negative", "has the serial number -1.")
        .edit(LAST_SERIAL, Replace(integer(-1)))
        .violates(crl::SERIAL_POSITIVE);
    list.add("21-octets", "has a serial number of 21 octets.")
        .edit(LAST_SERIAL, Replace(smallest_of_21_octets()))
        .violates(crl::SERIAL_LENGTH);
    list.add("twice", "appears twice.")
        .edit(LAST, Repeat)
        .undecided()
        .because("No RFC says that entries must be unique.");
    list.add("without-date", "has no revocation date.").edit(LAST_DATE, Remove).violates(crl::SYNTAX);
    list.add("february-30", "is dated 30 February.")
        .edit(LAST_DATE, Replace(utc_time("240230000000Z")))
        .violates(crl::SYNTAX);
    list.add("extra-field", "has an extra NULL after its revocation date.")
        .edit(LAST, Push(null()))
        .violates(crl::SYNTAX);
    let superseded = extension(&rfc5280::ID_CE_CRL_REASONS, false, primitive(tag::ENUMERATED, vec![4]));
    list.add("reason-code", "has a reason code.")
        .edit(LAST, Push(sequence([superseded])))
        .violates(crl::NO_ENTRY_EXTENSIONS);
    list.add("unknown-extension-critical", "has an unknown critical extension.")
        .edit(LAST, Push(sequence([extension(&UNKNOWN_OID, true, null())])))
        .violates(crl::NO_ENTRY_EXTENSIONS);
    list.add("padded-serial", "has a redundant leading zero octet in its serial number.")
        .edit(LAST_SERIAL, Encode(LeadingZero))
        .is_only_ber(der::MINIMAL_INTEGER);
}
