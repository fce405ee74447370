//! The object among other files: RFC 9286 section 6, RFC 6481 section 2.2.

mod listed_files;
mod manifest_state;
mod several_objects;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    listed_files::add(&mut list.prefixed("repository"));
    manifest_state::add(&mut list.prefixed("repository-manifest").about(Target::Manifest));
    several_objects::add(list);
}
