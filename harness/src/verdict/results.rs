//! The results of a run, as saved. They hold no time, duration or temporary path, so they can be committed and diffed.

pub use super::case_result::{CaseResult, Observed, Outcome};
pub use super::cost::Cost;
pub use super::extent::Extent;
pub use super::finding::Finding;
pub use super::gate::Gate;
pub use super::runs::{Results, Run, RunError};
pub use super::severity::Severity;
pub use super::waiver::Waivers;
pub use crate::driver::SanitizerReport;
pub use crate::play::Untested;
pub use crate::validator::{Identity, NotTested};
