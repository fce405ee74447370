//! From observations to outcomes, findings, saved results and baselines. It may use `observe` and what that uses.

pub mod baseline;
mod controls;
mod earlier;
pub mod extent;
pub mod finding;
pub mod gate;
pub mod judge;
pub mod results;
mod saved;
mod scenario;
pub mod severity;
