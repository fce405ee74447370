//! Where files come from. The reference opens no connection: a `Remote` stands for the servers.

mod archive;
mod https;
mod mirror;

use std::io;

pub use self::archive::Archive;
pub use self::https::{Unavailable, download, is_same_origin};
pub use self::mirror::Mirror;

/// What the servers of a repository would answer.
pub trait Remote: Sync {
    fn rsync(&self, folder_uri: &str) -> io::Result<Box<dyn Folder + '_>>;

    /// An error is a server that cannot be reached.
    fn https(&self, url: &str) -> io::Result<Answer>;

    /// If not, rsync is used without a try at a CA's notification file.
    fn offers_rrdp(&self) -> bool;
}

/// The files of one publication point.
pub trait Folder: Sync {
    fn read(&self, name: &str) -> io::Result<Vec<u8>>;

    fn names(&self) -> Vec<String>;
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// With the status 200.
    Body(Vec<u8>),
    Redirect(String),
    /// Any other status.
    Status(u16),
}
