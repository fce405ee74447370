//! The trees of valid RPKI objects.

pub mod authority;
pub mod certificate;
pub mod content;
pub mod resources;
pub mod signed_object;
pub mod stencils;
