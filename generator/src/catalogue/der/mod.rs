//! Each way in which BER is looser than DER. `forms` has the faults that suit any file, and the others have the places.

mod forms;
mod in_certificate;
mod in_content;
mod in_wrapper;

use super::vocabulary::*;

pub fn add_for_signed_object(list: &mut List) {
    add_for_file(list);
    add_for_certificate(list, "ee-");
    let list = &mut list.prefixed("der");
    in_certificate::add_for_ee(list);
    in_wrapper::add(list);
}

pub fn add_for_file(list: &mut List) {
    let file = list.file();
    list.add("der-truncated-last-byte", "The file lacks its last byte.")
        .edit(file, Encode(Truncated(1)))
        .violates(der::WELL_FORMED);
    list.add("der-empty-file", "The file is empty, which is too small for some validators to fetch.")
        .edit(file, Remove)
        .violates(der::WELL_FORMED)
        .unobservable()
        .unfetchable();
}

/// The names of the certificate's other cases start with `prefix`.
pub fn add_for_certificate(list: &mut List, prefix: &str) {
    in_certificate::add(&mut list.prefixed("der"));
    let rdn = list.certificate().at("subject.rdn");
    list.like(format!("{prefix}subject-with-serial-number"))
        .add("der-subject-unsorted", "The subject's commonName and serialNumber are in descending order.")
        .edit(rdn, Reverse)
        .is_only_ber(der::SET_ORDER);
}

pub fn add_for_content(list: &mut List) {
    in_content::add(&mut list.prefixed("der"));
}

impl Recipe {
    /// The case's one fault is a form that BER allows, and this clause of DER does not.
    pub(super) fn is_only_ber(&mut self, clause: &'static Clause) -> &mut Self {
        self.violates(clause)
            .because("RFC 6488 section 3, step 1.l, makes DER a condition of validity for the whole object.")
    }
}
