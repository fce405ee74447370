//! Tells the temporary folders of a job that was killed from those of one that goes on. A lock ends with its process.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use nix::unistd::Uid;

pub const PREFIX: &str = "rpki-conformance-";
const LOCK: &str = ".locked-while-in-use";

/// The folder is in use for as long as the file is open.
pub fn mark_in_use(folder: &Path) -> io::Result<File> {
    // It gets its name once it is locked, so that no other job finds it unlocked.
    let file = tempfile::NamedTempFile::new_in(folder)?;
    file.as_file().lock()?;
    Ok(file.persist(folder.join(LOCK))?)
}

/// This user's folders that were marked, and are no longer in use.
pub fn within(parent: &Path) -> impl Iterator<Item = PathBuf> {
    let is_ours = |entry: &fs::DirEntry| {
        entry.file_name().as_encoded_bytes().starts_with(PREFIX.as_bytes())
            && entry.metadata().is_ok_and(|metadata| metadata.is_dir() && metadata.uid() == Uid::effective().as_raw())
    };
    let folders = fs::read_dir(parent).into_iter().flatten().flatten().filter(is_ours).map(|entry| entry.path());
    folders
        .filter(|folder| File::options().write(true).open(folder.join(LOCK)).is_ok_and(|file| file.try_lock().is_ok()))
}
