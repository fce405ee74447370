//! Publication points that come out of the cache, or go into it.

use std::io;
use std::ops::Bound;
use std::sync::{Mutex, PoisonError};

use super::files::{Files, Listing};
use crate::source::remote::Folder;

/// The entries of a listing that are `prefix` and a file's name.
pub struct Kept<'a> {
    pub files: &'a Files,
    pub listing: &'a Listing,
    pub prefix: String,
}

impl Folder for Kept<'_> {
    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        let hash = self.listing.get(&[&self.prefix, name].concat());
        self.files.read(*hash.ok_or_else(|| io::Error::new(io::ErrorKind::NotFound, "it is not published"))?)
    }

    fn names(&self) -> Vec<String> {
        let onward = self.listing.range::<str, _>((Bound::Included(self.prefix.as_str()), Bound::Unbounded));
        let below = onward.map_while(|(uri, _)| uri.strip_prefix(&self.prefix));
        below.filter(|name| !name.contains('/')).map(Into::into).collect()
    }
}

/// Keeps each file as it is read, so that the cache holds exactly what was judged.
pub struct Recording<'a> {
    folder: &'a dyn Folder,
    /// `None` where nothing outlasts the run.
    files: Option<&'a Files>,
    listing: Mutex<Listing>,
}

impl<'a> Recording<'a> {
    pub fn new(folder: &'a dyn Folder, files: Option<&'a Files>) -> Self {
        Self { folder, files, listing: Mutex::default() }
    }

    pub fn into_listing(self) -> Listing {
        self.listing.into_inner().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Folder for Recording<'_> {
    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        let bytes = self.folder.read(name)?;
        if let Some(hash) = self.files.map(|files| files.keep(&bytes)) {
            self.listing.lock().unwrap_or_else(PoisonError::into_inner).insert(name.into(), hash);
        }
        Ok(bytes)
    }

    fn names(&self) -> Vec<String> {
        self.folder.names()
    }
}
