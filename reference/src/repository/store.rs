//! A folder or an archive in which `rsync://HOST/PATH` is the file `HOST/PATH`. No URI, name or link leads out of it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::archive::Archive;
use crate::input::read_limited;

pub struct Store {
    /// Within the archive, if there is one.
    root: PathBuf,
    archive: Option<Archive>,
}

/// A folder that is known to lie within the store.
pub struct Folder<'a> {
    store: &'a Store,
    path: PathBuf,
}

impl Store {
    /// An archive may hold a whole corpus, or just its repository.
    pub fn open(path: &Path) -> Result<Self> {
        if path.is_dir() || !path.exists() {
            let root = path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
            return Ok(Self { root, archive: None });
        }
        let archive = Archive::open(path)?;
        let repository = Path::new(archive.corpus_folder().unwrap_or_default()).join("repository");
        let root = archive.require_folder(&repository.to_string_lossy()).map(|()| repository).unwrap_or_default();
        Ok(Self { root, archive: Some(archive) })
    }

    pub fn folder(&self, uri: &str) -> io::Result<Folder<'_>> {
        let (_, rest) = uri.split_once("://").ok_or_else(|| io::Error::other("it is not a URI"))?;
        let mut path = self.root.clone();
        for part in rest.trim_end_matches('/').split('/') {
            path.push(plain_name(part)?);
        }
        match &self.archive {
            Some(archive) => archive.require_folder(&path.to_string_lossy())?,
            None => path = self.confine(&path)?,
        }
        Ok(Folder { store: self, path })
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
        if let Some(archive) = &self.store.archive {
            return read_limited(archive.read(&self.path.to_string_lossy(), plain_name(name)?)?);
        }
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
        if let Some(archive) = &self.store.archive {
            return archive.names(&self.path.to_string_lossy()).map(Into::into).collect();
        }
        fs::read_dir(&self.path)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .collect()
    }
}

fn plain_name(name: &str) -> io::Result<&str> {
    if matches!(name, "" | "." | "..") || name.contains(['/', '\\', '\0']) {
        return Err(io::Error::other(format!("{name:?} cannot be part of a path in a repository")));
    }
    Ok(name)
}
