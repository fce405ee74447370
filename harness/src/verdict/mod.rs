//! The one judge, and what is made of its results: findings, saved results and baselines.

pub mod baseline;
mod case_result;
mod controls;
mod earlier;
mod extent;
pub mod finding;
mod gate;
pub mod judge;
mod mismatch;
mod runs;
mod saved;
pub mod severity;

pub mod results {
    //! The results of a run, as saved. They hold no time, duration or temporary path, so they can be committed and diffed.

    pub use super::case_result::{CaseResult, Observed, Outcome};
    pub use super::extent::Extent;
    pub use super::finding::Finding;
    pub use super::gate::Gate;
    pub use super::runs::{Results, Run, RunError};
    pub use super::severity::Severity;
    pub use crate::play::Untested;
    pub use crate::validator::{Identity, NotTested};
}
