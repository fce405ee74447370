//! What RFC 6487 section 4 asks only of the EE certificate, in whichever signed object a list is about.

mod identity;
mod subject_access;
pub mod usage;

use super::certificate::extensions::{AS, IP};
use super::vocabulary::*;

pub fn add(list: &mut List) {
    identity::add(list);
    usage::add(list);
    subject_access::add(list);
    // Each object type has its own rule on the absence of its resource extension.
    if list.kind() == Kind::Roa {
        IP.not_critical(list).violates(ee::IP_CRITICAL);
        IP.malformed(list, ip::SYNTAX);
    } else {
        AS.not_critical(list).violates(ee::AS_CRITICAL);
        AS.malformed(list, asid::SYNTAX);
    }
}
