//! Bisection: finds the items that cause a failure. It is handed a function that tries some items, and knows no process.

mod first;
mod search;
#[cfg(test)]
mod tests;

pub use self::first::first_with;
pub use self::search::{Found, Probe, Search, Stop, short_limit};
