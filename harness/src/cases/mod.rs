//! The cases and scenarios of a job: choosing them, and generating or opening their corpus. Also their form as
//! test vectors.

pub(crate) mod catalogue;
mod corpus;
mod earlier;
mod entry;
mod event;
mod layer;
mod selection;
mod source;
mod unpack;
mod vectors;

pub use self::corpus::{Corpus, stays_inside, trust_anchor};
pub use self::entry::Entry;
pub use self::event::{Event, Listener, Transcript};
pub use self::layer::Given;
pub use self::selection::{Selection, find_case};
pub use self::source::Source;
pub(crate) use self::source::generate_into;
pub use self::vectors::Vectors;
