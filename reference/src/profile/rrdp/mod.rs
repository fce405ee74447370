//! The three files of RRDP, each by itself: RFC 8182 section 3.5.

mod changes;
mod document;
mod notification;

pub use self::changes::{Change, Changes, DELTA, SNAPSHOT};
pub use self::document::{Format, Refusal, reader, root_name};
pub use self::notification::{FORMAT as NOTIFICATION, Notification};
