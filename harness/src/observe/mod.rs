//! The first stage: runs a validator on a corpus, and gives an observation for each entry. It decides what is run
//! together and what is run again, and never an outcome.
//!
//! `corpus.rs` divides the entries into batches. `batch.rs` is the ordinary path: run the batch, and bisect if it fails.

mod affected;
mod batch;
mod corpus;
mod intact;
mod needs;
mod observations;
mod sanitizer;
mod suspects;
mod trial;

pub use self::corpus::observe;
pub use self::intact::require_intact;
pub use self::observations::{Observations, Unrepeated};
pub use self::trial::{Tried, try_out};
