//! A strict RPKI validator that names every clause an object violates, a decoder for broken objects, and the expansion
//! of ASGroups.
//!
//! It shares no encoding code with the generator and never sees a case's expectation, so that each checks the other.

mod asn1;
mod authority;
mod cache;
mod certificate;
mod check;
mod content;
mod crl;
mod crypto;
mod decode;
mod expansion;
mod findings;
mod input;
mod kind;
mod limits;
mod manifest;
mod number;
mod object;
mod options;
mod path;
mod remote;
mod repository;
mod rrdp;
mod shape;
mod stated;
mod tal;
mod template;
mod uri;
mod x509;

pub use check::check;
pub use decode::{Decoded, Field, decode};
pub use expansion::{Groups, Member};
pub use findings::{FileReport, Finding};
pub use input::{object_bytes, read_file, read_limited};
pub use kind::{Kind, contents_of};
pub use options::Options;
pub use path::Issuer;
pub use remote::{Answer, Archive, Folder, Mirror, Remote};
pub use repository::{Validation, validate, validate_remote};
pub use stated::{signer_holds, stated_entries};
pub use tal::Tal;
