//! BGPsec router certificates, whose router keys show the verdict: RFC 8209 section 3.

mod as_numbers;
mod extensions;
mod public_key;
mod several;
mod subject;

use super::certificate::extensions::{AS, EKU, KEY_USAGE, SKI};
use super::der::forms::{loose_lengths, trailing_bytes};
use super::resources::as_extension;
use super::vocabulary::*;
use super::{certificate, der as in_der, ee as of_ee, path as on_path};

pub fn add(list: &mut List) {
    list.add("valid", "A router certificate lists one AS number.").exercises(bgpsec::KEY_SUPPORTED);
    subject::add(&mut list.prefixed("subject"));
    public_key::add(&mut list.prefixed("key"));
    extensions::add(list);
    as_numbers::add(list);
    several::add(list);
    // Validators may read a router certificate with other code than that of a ROA, so each shared rule is tried once.
    list.one_for_each_rule(|list| {
        certificate::add_for_router(list);
        of_ee::usage::add(list);
        AS.not_critical(list).violates(ee::AS_CRITICAL);
        AS.malformed(list, asid::SYNTAX);
        as_extension::syntax(&mut list.prefixed("as"));
        as_extension::canonical_form(&mut list.prefixed("as"));
        encoding(list);
    });
    list.one_for_each_rule(|list| {
        on_path::add_validity(&mut list.prefixed("path"));
        on_path::add(&mut list.prefixed("path"));
    });
    SKI.absent(list).violates(ee::SKI_PRESENT);
    let ski = SKI.value(list);
    list.add("ski-differs", "The Subject Key Identifier differs from the key's hash in its last bit.")
        .edit(ski, Encode(Corrupt))
        .violates(ee::SKI_HASH);
}

fn encoding(list: &mut List) {
    in_der::add_for_file(list);
    in_der::add_outside_signed_part(list, bgpsec::FILE_DER);
    let (purposes, usage) = (EKU.value(list), KEY_USAGE.value(list));
    let list = &mut list.prefixed("der");
    loose_lengths(list, "purposes", "The value of Extended Key Usage", purposes);
    trailing_bytes(list, "extension", "the value of Key Usage, inside its extnValue", usage);
}
