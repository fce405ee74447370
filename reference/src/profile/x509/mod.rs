//! What certificates, CRLs and TALs have in common. The clauses here are named as they are for an EE certificate.

mod extension;
mod fields;
mod key;
mod name;
mod router_key;

pub use extension::{Entry, authority_key_id, read_extensions};
pub use fields::{check_serial, read_signature, read_time, split_signed};
pub use key::read_key;
pub use name::Name;
pub use router_key::read_router_key;
