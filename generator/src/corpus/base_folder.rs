//! The folder of the base URI, as it is filled. Files are opened relative to it, which spares the kernel a long path each.

use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, Result};
use rustix::fs::{Mode, OFlags, mkdirat, openat};
use rustix::io::Errno;

pub struct BaseFolder {
    path: PathBuf,
    handle: fs::File,
    file_count: AtomicU64,
}

impl BaseFolder {
    pub fn create(path: PathBuf) -> Result<Self> {
        let handle = fs::create_dir_all(&path)
            .and_then(|()| fs::File::open(&path))
            .with_context(|| format!("cannot create {}", path.display()))?;
        Ok(Self { path, handle, file_count: AtomicU64::new(0) })
    }

    /// Writes a file, and creates the publication point that it lies in.
    pub fn write(&self, path: &str, bytes: &[u8]) -> Result<()> {
        self.file_count.fetch_add(1, Ordering::Relaxed);
        (self.create_file(path).and_then(|mut file| file.write_all(bytes)))
            .with_context(|| format!("cannot write {}", self.path.join(path).display()))
    }

    pub fn file_count(&self) -> u64 {
        self.file_count.load(Ordering::Relaxed)
    }

    fn create_file(&self, path: &str) -> io::Result<fs::File> {
        let flags = OFlags::WRONLY | OFlags::CREATE | OFlags::TRUNC | OFlags::CLOEXEC;
        let open = || openat(&self.handle, path, flags, Mode::from_raw_mode(0o666));
        let opened = match (open(), path.split_once('/')) {
            (Err(Errno::NOENT), Some((folder, _))) => match mkdirat(&self.handle, folder, Mode::from_raw_mode(0o777)) {
                // Another thread may have been first.
                Ok(()) | Err(Errno::EXIST) => open(),
                Err(error) => Err(error),
            },
            (opened, _) => opened,
        };
        Ok(opened?.into())
    }
}
