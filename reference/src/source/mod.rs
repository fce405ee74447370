//! Where a file comes from: one that a user names, or a copy of a repository, by its URI.

pub mod input;
pub mod remote;
pub mod uri;
