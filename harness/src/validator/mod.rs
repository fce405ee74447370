//! Adapters, finding a program, and asking it what it is. Every quirk of one validator is a key of its adapter.

pub mod adapter;
mod identity;
mod libraries;
mod program;
mod request;
mod under_test;

pub use self::identity::{Identity, Mode, NotTested, UNKNOWN_VERSION, with_version};
pub(crate) use self::program::{External, Learned, Stage};
pub use self::request::Request;
pub use self::under_test::Validator;
