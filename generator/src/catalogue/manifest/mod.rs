//! The manifest of the object's CA: RFC 9286, RFC 9981. That it is absent, stale or wrongly signed is in `repository/`.

mod certificate;
mod fields;
mod file_list;
mod file_names;

use super::vocabulary::*;
use super::{path as on_path, signed_object};

pub fn add(list: &mut List) {
    file_names::add(&mut list.prefixed("name"));
    let list = &mut list.prefaced("Manifest:");
    list.one_for_each_rule(|list| {
        on_path::add_chaining(&mut list.prefixed("path"));
        signed_object::add(list);
    });
    certificate::add(list);
    fields::add(list);
    file_list::add(list);
}
