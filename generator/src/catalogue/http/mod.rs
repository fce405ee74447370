//! How an RRDP server answers: RFC 9110 and RFC 9112.

mod broken;
mod requests;
mod retries;
mod sound;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    sound::add(list);
    requests::add(list);
    broken::add(list);
    retries::add(list);
}
