//! The one search for what causes trouble. It is handed a function that plays some items, and knows no process.

mod first;
mod search;
#[cfg(test)]
mod tests;

pub use self::first::first_with;
pub use self::search::{Probed, Search, Stop};
