//! A corpus as a folder.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use nix::errno::Errno;
use nix::fcntl::{OFlag, openat};
use nix::sys::stat::{Mode, mkdirat};
use spec::index;

use super::sink::Sink;

pub struct Folder {
    root: PathBuf,
    /// The folder of the base URI. Opening its files relative to it spares the kernel a long path each.
    base: (String, File),
}

impl Folder {
    pub fn create(root: &Path, base: String) -> Result<Self> {
        let path = root.join(&base);
        let handle = fs::create_dir_all(&path)
            .and_then(|()| File::open(&path))
            .with_context(|| format!("cannot create {}", path.display()))?;
        Ok(Self { root: root.into(), base: (base, handle) })
    }

    fn create_file(&self, path: &str) -> io::Result<File> {
        if let Some(Ok(file)) = path.strip_prefix(&self.base.0).map(|path| self.create_in_base(path)) {
            return Ok(file);
        }
        let path = self.root.join(path);
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(path))
    }

    fn create_in_base(&self, path: &str) -> Result<File, Errno> {
        let flags = OFlag::O_WRONLY | OFlag::O_CREAT | OFlag::O_TRUNC | OFlag::O_CLOEXEC;
        let open = || openat(&self.base.1, path, flags, Mode::from_bits_truncate(0o666));
        let opened = match (open(), path.split_once('/')) {
            (Err(Errno::ENOENT), Some((folder, _))) => {
                mkdirat(&self.base.1, folder, Mode::from_bits_truncate(0o777)).and_then(|()| open())
            }
            (opened, _) => opened,
        };
        opened.map(File::from)
    }

    fn cannot_write(&self, path: &str) -> String {
        format!("cannot write {}", self.root.join(path).display())
    }
}

impl Sink for Folder {
    fn append(&self, _: &[u8]) -> Result<()> {
        Ok(())
    }

    fn add(&self, path: &str, bytes: &[u8], _: &mut Vec<u8>) -> Result<()> {
        self.create_file(path).and_then(|mut file| file.write_all(bytes)).with_context(|| self.cannot_write(path))
    }

    fn start_index(&self) -> Result<File> {
        self.create_file(index::FILE_NAME).with_context(|| self.cannot_write(index::FILE_NAME))
    }

    fn finish(&self, _: File) -> Result<()> {
        Ok(())
    }
}
