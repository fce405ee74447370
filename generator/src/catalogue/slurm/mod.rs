//! SLURM: RFC 8416, and the draft of its version 2. Each scenario is a valid repository, with one or more SLURM files.
//!
//! A file has a plain filter and a plain assertion beside the entry under test. They show whether it was applied.

mod aspa;
mod assertions;
mod daemon;
mod filters;
mod format;
mod notation;
mod payloads;
mod router_keys;
mod several_files;

use self::notation::File;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    match list.kind() {
        Kind::Roa => {
            list.add("valid", "A SLURM file filters one VRP, and asserts another.")
                .slurm([File::plain()])
                .exercises(slurm::PREFIX_ADDED)
                .exercises(slurm::ATOMIC);
            format::add(list);
            filters::add(&mut list.prefixed("filter"));
            assertions::add(&mut list.prefixed("assertion"));
            router_keys::add_without_certificates(&mut list.prefixed("key"));
            several_files::add(&mut list.prefixed("files"));
            daemon::add(&mut list.needing(spec::scenario::Need::Daemon));
        }
        Kind::Router => router_keys::add_with_certificates(&mut list.prefixed("key")),
        Kind::Aspa => aspa::add(&mut list.prefaced("In SLURM version 2 (a draft),")),
        Kind::LegacyAspa | Kind::Group | Kind::Listing => {}
    }
}
