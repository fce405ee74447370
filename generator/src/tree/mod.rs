//! Objects as trees of named DER nodes. Typed encoders refuse to write invalid objects; a tree can be edited into
//! anything, and is signed afterwards. May use `keys`.

mod edit;
mod encode;
mod node;
mod seal;
mod shared;
pub mod value;

pub use edit::{Edit, Op};
pub use encode::significant;
pub use node::{Computed, Node, Quirk};
pub use seal::{Sealed, Signers, as_signed, key_id};
pub(crate) use shared::constant;
