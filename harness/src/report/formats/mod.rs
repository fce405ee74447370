//! What each format prints. JSON is the results themselves, and so has no file here.

pub mod html;
pub mod junit;
pub mod markdown;
pub mod matrix;
pub mod text;
