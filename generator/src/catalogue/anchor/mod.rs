//! The trust anchor and its TAL: RFC 8630. Each scenario has both to itself.

mod cached;
mod certificate;
mod locator;
mod steps;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.with_own_anchor();
    certificate::add(&mut list.of_scenarios("ta"));
    cached::add(&mut list.of_scenarios("ta"));
    locator::add(&mut list.of_scenarios("tal").controlled_by("ta/valid"));
}
