//! What the generator, the reference validator and the harness agree on: clauses, profiles, payloads and the corpus
//! index. No I/O and no cryptography.
//!
//! This crate is a part of the `rpki-conformance` program, and has no stable interface.

mod clause;
pub mod clauses;
mod feature;
mod file_kind;
mod file_type;
pub mod http;
pub mod index;
mod object_type;
pub mod pattern;
mod payload;
mod profile;
mod router_key;
pub mod rtr;
pub mod scenario;
mod shard;
pub mod text;
pub mod vectors;

pub use clause::{Binding, Clause, Level, Rule, Topic};
pub use feature::Feature;
pub use file_kind::FileKind;
pub use file_type::FileType;
pub use object_type::{ContentTypes, ObjectType, SignedType};
pub use payload::{Aspa, Fact, Family, Group, GroupName, Payloads, Roa};
pub use profile::Profile;
pub use router_key::RouterKey;
pub use shard::Shard;
