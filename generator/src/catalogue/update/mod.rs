//! A repository that changes between runs on one cache.

mod authority;
mod damage;
mod failure;
mod proper;
mod replay;
mod states;

pub use self::proper::add_for_aspa;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    proper::add(list);
    replay::add(list);
    failure::add(list);
    authority::add(list);
    damage::add(list);
}
