//! Each way in which BER is looser than DER. `forms` has the faults that suit any file, and the others have the places.

pub mod forms;
mod in_certificate;
mod in_content;
mod in_wrapper;

use super::vocabulary::*;

pub fn add_for_signed_object(list: &mut List) {
    add_for_file(list);
    empty_file(list);
    add_for_certificate(list, "ee-");
    let list = &mut list.prefixed("der");
    in_certificate::add_for_ee(list);
    in_wrapper::add(list);
}

pub fn add_for_file(list: &mut List) {
    let file = list.file();
    list.add("der-truncated-last-byte", "The file is missing its last byte.")
        .edit(file, Encode(Truncated(1)))
        .violates(der::WELL_FORMED);
}

fn empty_file(list: &mut List) {
    list.add("der-empty-file", "The file is empty. Some validators do not fetch a file that small.")
        .edit("cms", Remove)
        .violates(der::WELL_FORMED)
        .unobservable()
        .unfetchable();
}

/// Around the signed part of a certificate or CRL that is a file of its own.
pub fn add_outside_signed_part(list: &mut List, clause: &'static Clause) {
    let (file, title) = (list.file(), list.noun());
    let list = &mut list.prefixed("der");
    list.add("padded-length-file", format!("The {title} as a whole has one length octet more than it needs."))
        .edit(file, Encode(PaddedLength))
        .violates(clause);
    list.add("trailing-bytes-file", format!("Two zero bytes follow the {title}."))
        .edit(file, Encode(Trailing(vec![0, 0])))
        .violates(clause);
}

/// The names of the certificate's other cases start with `prefix`.
pub fn add_for_certificate(list: &mut List, prefix: &str) {
    in_certificate::add(&mut list.prefixed("der"));
    let rdn = list.certificate().at("subject.rdn");
    list.like(format!("{prefix}subject-with-serial-number"))
        .add("der-subject-unsorted", "The subject's commonName and serialNumber are not in DER order within their SET.")
        .edit(rdn, Reverse)
        .is_only_ber(der::SET_ORDER);
}

pub fn add_for_content(list: &mut List) {
    in_content::add(&mut list.prefixed("der"));
}
