//! The wrapper of whichever signed object a list is about: RFC 6488 sections 2 and 3, with RFC 9589.

mod attributes;
mod digest_algorithms;
mod signature;
mod signed_data;
mod signer;
mod signing_time;
mod syntax;

use super::List;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("cms");
    syntax::add(list);
    signed_data::add(list);
    digest_algorithms::add(list);
    signer::add(list);
    attributes::add(list);
    signing_time::add(list);
    signature::add(list);
}
