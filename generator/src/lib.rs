//! Makes the suite's objects and repositories: the catalogue, users' own cases, random objects and mutants.
//!
//! An object is a tree of named DER nodes, and a fault is an edit of that tree that is made before signing.
//!
//! Each folder uses only those before it. `keys`, `settings`, `tree` and `objects` make valid files, `case` says what a
//! case is, and `signing` turns one into files. Cases come from `catalogue` and `case_file`, and in `bulk` from `random`
//! and `mutation`. `corpus` writes them.
//!
//! What is hidden from this documentation is for the harness alone, and may change.

mod bulk;
mod case;
mod case_file;
mod catalogue;
mod corpus;
mod keys;
mod mutation;
mod objects;
mod random;
mod settings;
mod signing;
mod tree;

pub use bulk::Bulk;
pub use case::Recipe;
pub use case_file::{CaseFile, CustomCase, CustomEdit, node_paths};
pub use catalogue::{catalogue, whole_catalogue};
pub use corpus::{
    Contents, Progress, Shard, generate, generate_archive, read_index, scenario_files, scenario_of, subset,
};
#[doc(hidden)]
pub use corpus::{files_for_play, subset_with_canary, write_rrdp};
pub use mutation::Mutator;
pub use random::Random;
pub use settings::Settings;
pub use signing::case_files;
#[doc(hidden)]
pub use signing::{canary_payloads, subject_files};
