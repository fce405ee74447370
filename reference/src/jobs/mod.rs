//! What a user asks of single files, or of each file of a repository. `validate` is in `repository`.

pub mod check;
pub mod content;
pub mod decode;
pub mod stated;
pub mod survey;
