//! The decoded form of each case, or of each of a user's files, as one text file each.
//!
//! `taken` decodes, `folder` reads and writes what is recorded, and `changes` compares the two.

mod changes;
mod folder;
mod shape;
mod taken;
mod text;

pub use self::changes::{Change, ChangeKind, changes};
pub use self::folder::Folder;
pub use self::taken::{FILES_GROUP, Taken};
