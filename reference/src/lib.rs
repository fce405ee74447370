//! A strict RPKI validator that names every clause an object violates, a decoder for broken objects, and the expansion
//! of ASGroups.
//!
//! It shares no encoding code with the generator and never sees a case's expectation, so that each checks the other.
//!
//! This crate is a part of the `rpki-conformance` program, and has no stable interface.

mod encoding;
mod findings;
mod jobs;
mod limits;
mod options;
mod profile;
mod repository;
mod source;

pub use findings::{FileReport, Finding};
pub use jobs::check::check;
pub use jobs::content::{check_content, content_of};
pub use jobs::decode::{Decoded, Field, decode};
pub use jobs::stated::{signer_holds, stated_entries};
pub use jobs::survey::{Surveyed, survey};
pub use options::Options;
pub use profile::content::Member;
pub use profile::kind::{Kind, contents_of};
pub use profile::path::Issuer;
pub use profile::slurm::Slurm;
pub use profile::tal::Tal;
pub use repository::expansion::Groups;
pub use repository::{Validation, validate};
pub use source::input::{read_file, read_limited, read_open_file};
pub use source::remote::{Answer, Archive, Folder, Mirror, Remote};
pub use source::uri::place;
