//! The trust anchor and its TAL: RFC 8630. Each scenario has both to itself.

mod cached;
mod certificate;
mod locator;
mod steps;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.with_own_anchor();
    certificate::add(&mut list.of_scenarios("ta"));
    // A refusal on a warm cache counts only where a plain update is taken.
    cached::add(&mut list.of_scenarios("ta").controlled_by("update/valid"));
    locator::add(&mut list.of_scenarios("tal").controlled_by("ta/valid"));
}
