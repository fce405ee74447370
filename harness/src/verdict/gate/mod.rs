//! The last stage: whether a job fails.
//!
//! - `difference.rs` compares one result with the baseline's. A difference that no rule excuses is worse.
//! - `comparison.rs` does so for whole runs, and sorts the differences into lists.
//! - `waivers.rs` marks the problems that a team has decided to accept.
//! - `decision.rs` says which problems fail the job.

mod comparison;
mod decision;
mod difference;
#[cfg(test)]
mod tests;
mod waivers;

pub use self::comparison::{Change, Changes, Comparison, matching_run};
pub use self::decision::{FailOn, Gate};
pub use self::waivers::Waivers;
