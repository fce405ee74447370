//! Makes the suite's objects and repositories: the catalogue, users' own cases, random objects and mutants.
//!
//! An object is a tree of named DER nodes, and a fault is an edit of that tree that is made before signing.

mod case_file;
mod catalogue;
mod corpus;
mod issue;
mod keys;
mod marker;
mod mutation;
mod objects;
mod plan;
mod press;
mod random;
mod recipe;
mod settings;
mod shard;
mod tree;

pub use case_file::{CaseFile, CustomCase, CustomEdit, node_paths};
pub use catalogue::catalogue;
pub use corpus::{Contents, Progress, case_files, generate, read_index, subset};
pub use mutation::Mutator;
pub use random::{Bulk, Random};
pub use recipe::Recipe;
pub use settings::Settings;
pub use shard::Shard;
