//! From observations to an exit status. Each folder uses only those before it.
//!
//! - `results`: what a result is.
//! - `judge`: makes one result from a case and its observation. No other folder decides an outcome or a severity.
//! - `group`: groups failed results into findings. It changes no result.
//! - `stored`: writes, reads and merges files of results.
//! - `gate`: compares results with a baseline, applies waivers, and says whether the job fails.

pub mod gate;
pub mod group;
pub mod judge;
pub mod results;
pub mod stored;
