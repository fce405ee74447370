//! What RFC 6487 section 4 asks of every certificate. Paths start at `list.certificate()`, so each fault applies to
//! whichever certificate a list is about. What only an EE certificate must keep is in `ee/`.

mod authority_access;
mod distribution_points;
pub mod extensions;
pub mod key_identifiers;
pub mod names;
mod policies;
mod public_key;
mod serial_number;
pub mod signature_algorithm;
mod structure;
pub mod uri_schemes;
mod validity;

use super::List;

pub fn add(list: &mut List) {
    structure::add(list);
    serial_number::add(list);
    signature_algorithm::add(list);
    names::add(list);
    validity::add(list);
    public_key::add(list);
    extensions::add(list);
    extensions::extended_key_usage(list);
    key_identifiers::add(list);
    distribution_points::add(list);
    authority_access::add(list);
    policies::add(list);
}

/// A router certificate has rules of its own for its key, the values of its subject, and Extended Key Usage.
pub fn add_for_router(list: &mut List) {
    structure::add(list);
    serial_number::add(list);
    signature_algorithm::add(list);
    names::issuer(list);
    names::subject(&mut list.prefixed("subject"));
    validity::add(list);
    extensions::add(list);
    key_identifiers::add(list);
    distribution_points::add(list);
    authority_access::add(list);
    policies::add(list);
}
