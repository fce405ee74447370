//! Chooses what a validator is given: the trial, the batches, and what is played again to find who is to blame.

mod batches;
mod breaches;
mod lacking_types;
mod obstacle;
mod sanitizer;
mod trace;
mod trial;
mod victim;

pub use self::batches::{observe, observe_every_case};
pub use self::trial::try_out;
