//! One validator over time, whatever its kind: started for each step, kept running, run on each object, or the reference.

mod cycles;
mod daemon;
mod each_object;
mod in_process;
mod interface;
mod one_shot;
mod sandbox;
mod sanitizer;

use anyhow::Result;
use spec::Profile;

use self::daemon::Daemon;
use self::each_object::EachObject;
use self::in_process::InProcess;
pub use self::interface::{Disturbance, Driver, Ending, Report, Step};
use self::one_shot::OneShot;
pub use self::sandbox::Sandbox;
pub use self::sanitizer::SanitizerReport;
use crate::cases::{Corpus, Entry};
use crate::publish::Publication;
use crate::validator::Validator;

/// Makes a validator ready for the entries that are published, with an empty cache.
pub fn start<'a>(
    validator: &'a Validator,
    corpus: &'a Corpus<'a>,
    publication: &'a Publication,
    entries: &[Entry<'a>],
    profile: Profile,
) -> Result<Box<dyn Driver + 'a>> {
    let sandbox = || Sandbox::new(validator, corpus, publication, profile);
    Ok(if validator.is_reference() {
        Box::new(InProcess::new(corpus, publication, entries, profile)?)
    } else if validator.takes_single_objects() {
        Box::new(EachObject::new(sandbox()?, corpus, entries))
    } else if let Some(table) = validator.daemon() {
        Box::new(Daemon::new(OneShot::new(sandbox()?, entries.len()), table, entries))
    } else {
        Box::new(OneShot::new(sandbox()?, entries.len()))
    })
}
