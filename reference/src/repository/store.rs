//! A folder in which `rsync://HOST/PATH` is the file `HOST/PATH`. No URI, name or link leads out of it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use crate::input::read_limited;

pub struct Store {
    root: PathBuf,
}

/// A folder that is known to lie within the store.
pub struct Folder<'a> {
    store: &'a Store,
    path: PathBuf,
}

impl Store {
    pub fn open(root: &Path) -> io::Result<Self> {
        Ok(Self { root: root.canonicalize()? })
    }

    pub fn folder(&self, uri: &str) -> io::Result<Folder<'_>> {
        let (_, rest) = uri.split_once("://").ok_or_else(|| io::Error::other("it is not a URI"))?;
        let mut path = self.root.clone();
        for part in rest.trim_end_matches('/').split('/') {
            path.push(plain_name(part)?);
        }
        Ok(Folder { store: self, path: self.confine(&path)? })
    }

    pub fn read(&self, uri: &str) -> io::Result<Vec<u8>> {
        let (folder, name) = uri.rsplit_once('/').unwrap_or_default();
        self.folder(folder)?.read(name)
    }

    fn confine(&self, path: &Path) -> io::Result<PathBuf> {
        let path = path.canonicalize()?;
        if path.starts_with(&self.root) {
            Ok(path)
        } else {
            Err(io::Error::other("a link leads out of the repository folder"))
        }
    }
}

impl Folder<'_> {
    pub fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        let mut path = self.path.join(plain_name(name)?);
        let mut metadata = fs::symlink_metadata(&path)?;
        if metadata.is_symlink() {
            path = self.store.confine(&path)?;
            metadata = fs::metadata(&path)?;
        }
        // Opening a named pipe would block.
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        read_limited(File::open(path)?)
    }

    pub fn names(&self) -> Vec<String> {
        fs::read_dir(&self.path)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .collect()
    }
}

fn plain_name(name: &str) -> io::Result<&str> {
    if matches!(name, "" | "." | "..") || name.contains(['/', '\0']) {
        return Err(io::Error::other(format!("{name:?} cannot be part of a path in a repository")));
    }
    Ok(name)
}
