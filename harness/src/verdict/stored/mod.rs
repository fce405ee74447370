//! Results as files: writing, reading and merging them. All that earlier releases' files need is in `earlier.rs`.

pub(super) mod earlier;
mod file;
mod merge;

pub use self::file::to_json;
