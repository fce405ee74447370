//! The CRL of the object's CA: RFC 6487 section 5, RFC 5280 section 5, RFC 9829.

mod encoding;
mod entries;
mod extensions;
mod fields;
mod publication;

use super::certificate::{names, signature_algorithm};
use super::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "The CRL revokes nothing.");
    let list = &mut list.like("valid");
    publication::add(list);
    entries::add(list);
    let list = &mut list.prefaced("CRL:");
    fields::add(list);
    signature_algorithm::add(list);
    names::issuer(list);
    extensions::add(list);
    encoding::add(list);
}
