//! Files that give no payload of ours, beside the ROA. Valid or not, they must not cost it: RFC 9286 section 6.6 fails a
//! fetch only for a file that is missing or has another hash.

mod notation;
mod other_files;
mod router;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    router::add(&mut list.of_subject(Subject::Router).prefaced("The manifest also lists a router certificate"));
    other_files::add(&mut list.of_subject(Subject::Manifest).like("valid").prefaced("The manifest also lists"));
}
