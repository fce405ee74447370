//! The results of a job, as they are saved. They hold no time, duration or temporary path, so they can be committed and
//! diffed.

mod case_result;
mod cost;
mod problem;
mod run;
mod severity;
mod suite;

pub use self::case_result::{CaseResult, Extent, Observed, Outcome, Sighting, Untested};
pub use self::cost::Cost;
pub use self::problem::{Problem, Source};
pub(crate) use self::run::FORMAT;
pub use self::run::{Finding, Results, Run, RunError};
pub use self::severity::Severity;
pub(crate) use self::severity::chief_clause;
pub use self::suite::Suite;
pub use crate::driver::{SanitizerReport, Termination};
pub use crate::validator::{Identity, NotTested};
