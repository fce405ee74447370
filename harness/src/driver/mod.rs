//! One validator over time, whatever its kind: started for each step, kept running, run on each object, or the reference.

mod daemon;
mod each_object;
mod ending;
mod in_process;
mod interface;
mod one_shot;
mod sandbox;
mod sanitizer;
mod servers;
mod waiting;

use anyhow::Result;
use spec::Profile;

use self::daemon::Daemon;
use self::each_object::EachObject;
pub use self::ending::{Ending, Termination};
use self::in_process::InProcess;
pub use self::interface::{Disturbance, Driver, Fetching, Report, Step};
use self::one_shot::OneShot;
pub use self::sandbox::Sandbox;
pub use self::sanitizer::SanitizerReport;
use crate::cases::{Corpus, Entry};
use crate::publish::{Publication, RepositoryCopy, Trap};
use crate::validator::Validator;

/// Makes a validator ready for the entries that are published, with an empty cache.
pub fn start<'a>(
    validator: &'a Validator,
    corpus: &'a Corpus<'a>,
    publication: &'a Publication,
    entries: &[Entry<'a>],
    profile: Profile,
) -> Result<Box<dyn Driver + 'a>> {
    if validator.is_reference() {
        return Ok(Box::new(InProcess::new(corpus, publication, entries, profile)?));
    }
    let sandbox = Sandbox::new(validator, corpus, publication, profile)?.in_far_time_zone();
    if validator.takes_single_objects() {
        return Ok(Box::new(EachObject::new(sandbox, corpus, entries)));
    }
    let one_shot = OneShot::new(sandbox, entries.len());
    match validator.daemon() {
        Some(table) => Ok(Box::new(Daemon::new(one_shot, table, entries))),
        None => Ok(Box::new(one_shot)),
    }
}

/// The same for a user's repository. The validator keeps the machine's time zone, as when the user runs it by hand.
pub fn start_on_copy<'a>(
    validator: &'a Validator,
    copy: &RepositoryCopy,
    publication: &'a Publication,
    trap: &Trap,
    options: &reference::Options,
) -> Result<Box<dyn Driver + 'a>> {
    if validator.is_reference() {
        return Ok(Box::new(InProcess::without_cache(publication, options)));
    }
    let sandbox = Sandbox::for_copy(validator, copy, publication, trap, options)?;
    Ok(Box::new(OneShot::new(sandbox, copy.paths.len())))
}
