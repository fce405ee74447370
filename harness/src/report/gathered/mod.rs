//! What is worked out from results once, so that every format says the same.
//!
//! `overview` arranges results by case and by clause, and the others start from it. `summary` is about one validator, with its
//! `gaps` and `costs`. `glance` and `choices` set several side by side, and `changes` compares with a baseline.

pub mod changes;
pub mod choices;
mod costs;
pub mod gaps;
pub mod glance;
pub mod overview;
pub mod summary;
