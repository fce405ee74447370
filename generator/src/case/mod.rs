//! What a case is: a [`Repository`] of CAs and their files, and what is [`Expected`] of a validator. Both are plain
//! data, and a [`Recipe`] writes them down. May use `keys`, `settings`, `tree` and `objects`.

mod builder;
mod ca;
mod expected;
mod kind;
mod marker;
mod plain;
mod recipe;
mod repository;

pub use builder::FromMarker;
pub use ca::{Body, Ca, File, Neighbour, Object, Publication, Role};
pub use expected::Expected;
pub use kind::Kind;
pub use marker::Marker;
pub use plain::plain_prefixes;
pub use recipe::Recipe;
pub use repository::{Place, Repository, Target};
