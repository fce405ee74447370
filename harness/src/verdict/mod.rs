//! From observations to outcomes, findings, saved results and baselines. It may use `observe` and what that uses.

pub mod baseline;
pub mod judge;
pub mod results;
mod saved;
