//! The cases of a job: choosing them, generating them, and laying them out for validators. It may use `system` and
//! `transport`.

mod id;
mod selection;
mod source;
mod stage;
mod unpack;

pub(crate) use self::id::split_id;
pub use self::selection::{Selection, find_case};
pub(crate) use self::source::generate_into;
pub use self::source::{Event, Listener, Source};
pub use self::stage::Stage;
