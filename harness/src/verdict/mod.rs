//! The one judge, and what is made of its results: findings, saved results and baselines.

pub mod baseline;
mod case_result;
pub mod cause;
mod controls;
mod cost;
mod earlier;
pub mod expected;
mod extent;
pub mod failure;
pub mod finding;
mod gate;
pub mod judge;
mod mismatch;
mod protocol;
pub mod results;
mod runs;
mod saved;
pub mod severity;
mod waiver;
