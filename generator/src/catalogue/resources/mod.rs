//! The resource extensions of a certificate: their own form (RFC 3779), and the AS number that signs an object.
//! A ROA's prefixes against its certificate are in `roa/`.

pub mod as_extension;
pub mod ip_extension;
mod notation;
mod rules;
mod signing_asn;

use self::rules::Rules;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    if list.kind() == Kind::Roa {
        return ip_extension::add(list);
    }
    let rules = Rules::of(list.kind());
    signing_asn::add(list, &rules);
    as_extension::add(&mut list.prefixed("as"), &rules);
}
