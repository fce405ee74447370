//! Results as files: writing, reading and merging them. A library's answers to test vectors are read as results too.
//! All that earlier releases' files need is in `earlier.rs`.

mod answers;
pub(super) mod earlier;
mod file;
mod merge;

pub use self::file::to_json;
