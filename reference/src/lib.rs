//! A strict RPKI validator that names every clause an object violates, a decoder for broken objects, and the expansion
//! of ASGroups.
//!
//! It shares no encoding code with the generator and never sees a case's expectation, so that each checks the other.

mod asn1;
mod certificate;
mod content;
mod crl;
mod crypto;
mod decode;
mod expansion;
mod findings;
mod input;
mod kind;
mod limits;
mod object;
mod path;
mod repository;
mod stated;
mod template;

pub use decode::{Decoded, Field, decode};
pub use expansion::{Groups, Member};
pub use findings::{FileReport, Finding};
pub use input::{object_bytes, read_limited};
pub use object::{Options, check};
pub use path::Issuer;
pub use repository::{Tal, Validation, validate};
pub use stated::stated_entries;
