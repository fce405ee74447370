//! What a case is: a [`Repository`] of CAs and their files, and what is [`Expected`] of a validator. Both are plain
//! data, and a [`Recipe`] writes them down. A [`Scenario`] is a series of such states.
//! May use `keys`, `settings`, `tree` and `objects`.

mod builder;
mod ca;
mod expected;
mod kind;
mod marker;
mod names;
mod plain;
mod recipe;
mod repository;
mod revision;
mod scenario;
mod server;
mod target;

pub use builder::FromMarker;
pub use ca::{Body, Ca, FILLER, File, Neighbour, Object, Publication, Role};
pub use expected::Expected;
pub use kind::Kind;
pub use marker::Marker;
pub use names::Named;
pub use plain::plain_prefixes;
pub use recipe::Recipe;
pub use repository::{Place, Repository};
pub use revision::Revision;
pub use scenario::{Held, Location, Locator, Possibility, Scenario, Scheme, Step};
pub use server::{Delivery, Document, Rewrite, Server};
pub use target::Target;
