//! The new contents of a file, until they are complete.

use std::fs::{File, Metadata, Permissions};
use std::io::{self, Read, Seek, SeekFrom};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub struct Draft {
    pub file: NamedTempFile,
    path: PathBuf,
    /// The earlier file is linked or in a closed folder, and so must be written over.
    keeps_its_place: bool,
}

impl Draft {
    pub fn new(path: &Path) -> io::Result<Self> {
        Ok(Self { file: beside(path)?, path: path.into(), keeps_its_place: false })
    }

    pub fn replacing(path: PathBuf, earlier: &Metadata) -> io::Result<Self> {
        File::options().write(true).open(&path)?;
        let file = match beside(&path) {
            Err(error) if cannot_rename(&error) => {
                return Ok(Self { file: NamedTempFile::new()?, path, keeps_its_place: true });
            }
            file => file?,
        };
        // Only root may give a file away.
        let _ = std::os::unix::fs::fchown(&file, Some(earlier.uid()), Some(earlier.gid()));
        file.as_file().set_permissions(earlier.permissions())?;
        Ok(Self { file, path, keeps_its_place: earlier.nlink() > 1 })
    }

    pub fn finish(self) -> io::Result<()> {
        if self.keeps_its_place {
            return write_in_place(self.file.as_file(), &self.path);
        }
        match self.file.persist(&self.path) {
            // It may be a mount point.
            Err(failed) if cannot_rename(&failed.error) => write_in_place(failed.file.as_file(), &self.path),
            renamed => renamed.map(drop).map_err(|failed| failed.error),
        }
    }
}

fn cannot_rename(error: &io::Error) -> bool {
    use io::ErrorKind::{PermissionDenied, ReadOnlyFilesystem, ResourceBusy};
    matches!(error.kind(), PermissionDenied | ReadOnlyFilesystem | ResourceBusy)
}

fn beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".incomplete-").permissions(Permissions::from_mode(0o666)).tempfile_in(folder_of(path))
}

/// What needs new room is written first, and can be undone.
fn write_in_place(mut from: &File, path: &Path) -> io::Result<()> {
    let mut to = &File::options().write(true).open(path)?;
    let (earlier_length, length) = (to.metadata()?.len(), from.metadata()?.len());
    let mut copy = move |start: u64, count: u64| {
        from.seek(SeekFrom::Start(start))?;
        to.seek(SeekFrom::Start(start))?;
        io::copy(&mut from.take(count), &mut to)
    };
    copy(earlier_length, length).inspect_err(|_| _ = to.set_len(earlier_length))?;
    copy(0, earlier_length)?;
    to.set_len(length)
}
