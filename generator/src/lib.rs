//! Makes the suite's objects and repositories: the catalogue, users' own cases, random objects and mutants.
//!
//! An object is a tree of named DER nodes, and a fault is an edit of that tree that is made before signing.
//!
//! Each folder uses only those before it. `keys`, `settings`, `tree` and `objects` make valid files, `case` says what a
//! case is, and `signing` turns one into files. Cases come from `catalogue` and `case_file`, and in `bulk` from `random`
//! and `mutation`. `corpus` writes them.
//!
//! This crate is a part of the `rpki-conformance` program, and has no stable interface.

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
    Contents, Progress, SignedCase, files_for_play, generate, generate_archive, read_index, scenario_files,
    scenario_of, single_files, slurm_files, subset, write_rrdp,
};
pub use mutation::Mutator;
pub use random::Random;
pub use settings::Settings;
pub use signing::{canary_payloads, case_files, subject_files};
