//! The certificate of the object's CA, and the CAs around it. What it shares with an EE certificate is in `certificate/`.

mod hierarchy;
mod identity;
mod other_cas;
mod resources;
mod resources_held;
mod subject_access;
mod usage;

use super::vocabulary::*;
use super::{certificate, der as encoding, path as on_path};

pub fn add(list: &mut List) {
    if list.kind() != Kind::Roa {
        return resources_held::add_without_addresses(list);
    }
    list.add("valid", "A CA certificate issued by a parent CA has IPv4 addresses, IPv6 addresses and AS numbers.");
    let list = &mut list.like("valid");
    profile(&mut list.prefaced("CA certificate:"));
    resources_held::add(list);
    hierarchy::add(list);
    other_cas::add(list);
}

fn profile(list: &mut List) {
    certificate::add(list);
    usage::add(list);
    identity::add(list);
    subject_access::add(list);
    resources::add(list);
    on_path::add_chaining(list);
    on_path::add_validity(list);
    list.add("revoked", "The parent CA's CRL revokes the certificate.")
        .with(|repo| repo.ca().is_revoked = true)
        .violates(path::NOT_REVOKED);
    encoding::add_for_file(list);
    encoding::add_for_certificate(list, "");
    encoding::add_outside_signed_part(list, ca::FILE_DER);
}
