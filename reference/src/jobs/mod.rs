//! What a user asks of single files. `validate`, for a whole repository, is in `repository`.

pub mod check;
pub mod content;
pub mod decode;
pub mod stated;
