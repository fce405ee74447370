//! What a daemon says to routers: RFC 6810, RFC 8210, and the ASPA PDU of version 2.
//! Whatever a scenario is about, the client checks each PDU that comes, and the table that they leave.

mod aspas;
mod deltas;
mod errors;
pub mod exchanges;
mod notify;
mod router_keys;
mod sessions;
mod stream;
mod versions;

pub use self::aspas::add as add_for_aspa;
pub use self::router_keys::add as add_for_routers;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    versions::add(list);
    deltas::add(list);
    sessions::add(list);
    errors::add(list);
    stream::add(list);
    notify::add(list);
}
