//! The manifest of the object's CA: RFC 9286, RFC 9981. That it is absent is in `repository/`.

mod certificate;
mod fields;
mod file_list;
mod file_names;

use super::vocabulary::*;
use super::{path as on_path, signed_object};

pub fn add(list: &mut List) {
    list.add("valid", "The manifest lists a CRL and ROAs.");
    let list = &mut list.like("valid");
    file_names::add(&mut list.prefixed("name"));
    list.add("is-folder", "There is a folder where the manifest should be.")
        .with(|repo| {
            repo.target().publication = Publication::Missing;
            repo.ca().add_neighbour("ca.mft/neighbour.mft", Body::FILLER).publication = Publication::Unlisted;
        })
        .violates(repository::MANIFEST_VALID);
    let list = &mut list.prefaced("Manifest:");
    list.one_for_each_rule(|list| {
        on_path::add_chaining(&mut list.prefixed("path"));
        signed_object::add(list);
    });
    certificate::add(list);
    fields::add(list);
    file_list::add(list);
}
