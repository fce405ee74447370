//! RRDP. The CA of each scenario has a server of its own, and its delta, its snapshot and rsync each give other payloads.

mod format;
mod notification;
mod objects;
mod origin;
mod other_server;
mod sequence;
mod session;
pub(super) mod steps;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    session::add_beside_rsync(&mut list.fetched(Fetch::Both));
    let list = &mut list.fetched(Fetch::Rrdp);
    session::add(list);
    sequence::add(list);
    format::add(list);
    notification::add(list);
    objects::add(list);
    origin::add(list);
    other_server::add(list);
}
