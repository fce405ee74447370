//! The faults that a node of any file can have. Each takes a name for the id, words for the node, and its path.

use std::fmt::Display;

use spec::FileKind;

use crate::catalogue::vocabulary::*;

pub fn loose_lengths(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(format!("indefinite-length-{name}"), format!("{title} has an indefinite length."))
        .edit(&path, Encode(IndefiniteLength))
        .is_only_ber(der::DEFINITE_LENGTH);
    list.add(format!("padded-length-{name}"), format!("{title} has one length octet more than it needs."))
        .edit(&path, Encode(PaddedLength))
        .is_only_ber(der::MINIMAL_LENGTH);
}

pub fn loose_integer(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(format!("padded-integer-{name}"), format!("{title} has a redundant leading zero octet."))
        .edit(&path, Encode(LeadingZero))
        .is_only_ber(der::MINIMAL_INTEGER);
    long_tag(list, name, title, path);
}

pub fn long_tag(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(format!("long-tag-{name}"), format!("{title} has its tag encoded in two octets instead of one."))
        .edit(path, Encode(LongTag))
        .is_only_ber(der::MINIMAL_TAG);
}

pub fn primitive_sequence(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(
        format!("primitive-{name}"),
        format!("{title} is a SEQUENCE whose tag is marked primitive instead of constructed."),
    )
    .edit(path, Retag(tag::SEQUENCE & !tag::CONSTRUCTED))
    .violates(der::WELL_FORMED);
}

pub fn segments(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(format!("segmented-{name}"), format!("{title} is encoded as a constructed string, in two segments."))
        .edit(path, Encode(Segmented))
        .is_only_ber(der::PRIMITIVE_STRINGS);
}

pub fn trailing_bytes(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(format!("trailing-bytes-{name}"), format!("Two zero bytes follow {title}."))
        .edit(path, Encode(Trailing(vec![0, 0])))
        .is_only_ber(der::NO_TRAILING_BYTES);
}

pub fn padded_oid(list: &mut List, name: &str, title: &str, path: impl Display, id: Oid) {
    let (head, last_arc) = id.as_bytes().split_at(id.as_bytes().len() - 1);
    list.add(
        format!("padded-oid-{name}"),
        format!("The last arc in the OID of {title} has a redundant leading 0x80 octet."),
    )
    .edit(path, Replace(primitive(tag::OID, [head, &[0x80], last_arc].concat())))
    .is_only_ber(der::MINIMAL_OID);
}

/// For a UTCTime at the start of 2025.
pub fn loose_times(list: &mut List, name: &str, title: &str, path: impl Display) {
    list.add(format!("{name}-without-seconds"), format!("{title} has no seconds."))
        .edit(&path, Replace(utc_time("2501010000Z")))
        .is_only_ber(der::TIME_FORMAT);
    list.add(format!("{name}-with-offset"), format!("{title} ends in +0000 instead of Z."))
        .edit(&path, Replace(utc_time("250101000000+0000")))
        .is_only_ber(der::TIME_FORMAT);
}

impl Recipe {
    /// The case's one fault is a form that BER allows, and this clause of DER does not.
    pub(in crate::catalogue) fn is_only_ber(&mut self, clause: &'static Clause) -> &mut Self {
        let reason = match self.file_kind() {
            FileKind::Object | FileKind::Manifest => "RFC 6488 §3, step 1.l, requires the whole object to be in DER.",
            FileKind::Ca | FileKind::Crl | FileKind::Router => {
                "RFC 5280 requires the signed part to be in DER, and RFC 6487 §9 requires relying parties to reject \
                 anything that does not conform."
            }
        };
        self.violates(clause).because(reason)
    }
}
