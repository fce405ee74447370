//! Files that expire, or become valid, at one moment between two steps.

mod anchors;
mod beginning;
mod expiry;
mod moment;
mod short_lived;

pub use self::short_lived::add as add_for_present;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    expiry::add(list);
    beginning::add(list);
    anchors::add(&mut list.with_own_anchor());
}
