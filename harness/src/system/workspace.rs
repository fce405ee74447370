//! Temporary folders. Started as root, rpki-client and the rsync daemon switch to other users, who must get in.

use std::fs::{self, File, Permissions};
use std::io::Write;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use nix::unistd::{Uid, User};
use rayon::prelude::*;
use walkdir::{DirEntry, WalkDir};

use super::{caps, leftovers, log};

const MEMORY: &str = "/dev/shm";

/// A temporary folder, removed when dropped. Its path has no symbolic link, since rsync follows only some.
pub struct Workspace {
    path: PathBuf,
    /// That of a job's outermost folder.
    _lock: Option<File>,
}

impl Workspace {
    pub fn new() -> Result<Self> {
        let preferred = std::env::temp_dir();
        let is_closed = preferred.is_dir() && !is_reachable_by_helpers(&preferred);
        Self::outermost(if is_closed { Path::new("/tmp") } else { &preferred })
    }

    /// For a corpus of bounded size. Creating and removing its many small files is several times faster in memory.
    pub fn small() -> Result<Self> {
        const ROOM: u128 = 4 << 30;
        let has_room = nix::sys::statvfs::statvfs(MEMORY)
            .is_ok_and(|space| space.blocks_available() as u128 * space.fragment_size() as u128 >= ROOM);
        if has_room && std::env::var_os("TMPDIR").is_none() {
            Self::outermost(Path::new(MEMORY)).or_else(|_| Self::new())
        } else {
            Self::new()
        }
    }

    /// It first removes what killed jobs have left.
    fn outermost(parent: &Path) -> Result<Self> {
        let parents = [parent, &std::env::temp_dir(), Path::new(MEMORY)].map(Path::to_owned);
        parents.iter().flat_map(|parent| leftovers::within(parent)).for_each(|folder| remove(&folder, 0));
        let mut workspace = Self::within(parent)?;
        // Where the file system has no locks, the folder is never taken for a leftover.
        workspace._lock = leftovers::mark_in_use(&workspace.path).ok();
        Ok(workspace)
    }

    fn within(parent: &Path) -> Result<Self> {
        let folder = tempfile::Builder::new().prefix(leftovers::PREFIX).tempdir_in(parent).map_err(|error| {
            anyhow!(
                "cannot make a temporary folder in {}: {}\nset TMPDIR to a folder that you may write to",
                parent.display(),
                error.kind()
            )
        })?;
        let workspace = Self { path: folder.keep().canonicalize()?, _lock: None };
        open_to_helpers(&workspace.path)?;
        Ok(workspace)
    }

    pub fn inner(&self) -> Result<Self> {
        Self::within(&self.path)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Fails if the folder is full or broken, or was while a program wrote this log. Whatever the program did then
    /// says nothing about the program.
    pub fn require_sound(&self, log: &[String]) -> Result<()> {
        let written = tempfile::tempfile_in(&self.path).and_then(|mut file| file.write_all(&[1; 256 << 10]));
        let cause = match written {
            Err(error) => error.to_string(),
            // A program that ran out of room may have removed its file since. But its log alone proves nothing.
            Ok(()) => match log.iter().find(|line| line.contains("No space left on device")) {
                Some(line) if self.is_nearly_full() => log::shortened(line),
                Some(_) | None => return Ok(()),
            },
        };
        bail!(
            "the temporary folder is full or cannot be written: {cause}\n\
             free some disk space, or set TMPDIR to a folder with more space"
        )
    }

    /// Whether a validator that keeps within the cap on disk could fill what is left.
    fn is_nearly_full(&self) -> bool {
        const FILES_OF_A_RUN: u128 = 100_000;
        let Ok(space) = nix::sys::statvfs::statvfs(&self.path) else { return true };
        let free_bytes = space.blocks_available() as u128 * space.fragment_size() as u128;
        // A file system with no limit on files counts none.
        let lacks_files = space.files() > 0 && (space.files_available() as u128) < FILES_OF_A_RUN;
        free_bytes < u128::from(caps::DISK) || lacks_files
    }
}

impl Drop for Workspace {
    fn drop(&mut self) {
        remove(&self.path, 0);
    }
}

/// A validator's cache holds several files a case, so the upper levels are removed in parallel.
fn remove(folder: &Path, depth: usize) {
    if depth < 8 {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let folders: Vec<PathBuf> = entries
            .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()))
            .map(|entry| entry.path())
            .collect();
        folders.par_iter().for_each(|inner| remove(inner, depth + 1));
    }
    // rsync copies the mode of a read-only corpus into the cache.
    if fs::remove_dir_all(folder).is_err() && fs::set_permissions(folder, Permissions::from_mode(0o700)).is_ok() {
        let _ = fs::remove_dir_all(folder);
    }
}

/// Whether the users that a validator may switch to can reach and read a path.
fn is_reachable_by_helpers(path: &Path) -> bool {
    let allows = |path: &Path, bits: u32| fs::metadata(path).is_ok_and(|metadata| metadata.mode() & bits == bits);
    !Uid::effective().is_root()
        || path
            .canonicalize()
            .is_ok_and(|path| allows(&path, 0o004) && path.ancestors().skip(1).all(|folder| allows(folder, 0o001)))
}

/// The same for an entry of a folder that they can reach.
fn is_open_to_helpers(entry: &DirEntry) -> bool {
    let wanted = if entry.file_type().is_dir() { 0o005 } else { 0o004 };
    !Uid::effective().is_root() || entry.metadata().is_ok_and(|metadata| metadata.mode() & wanted == wanted)
}

/// Whether rsync would serve every file of a folder. It skips one that is a link, or is closed to its user.
pub fn can_be_served(folder: &Path) -> bool {
    let is_served = |entry: DirEntry| !entry.path_is_symlink() && is_open_to_helpers(&entry);
    is_reachable_by_helpers(folder)
        && !folder.is_symlink()
        && WalkDir::new(folder).into_iter().all(|entry| entry.is_ok_and(is_served))
}

/// Undoes a strict umask in a tree that we wrote. Files that everyone can read, such as links into a user's corpus,
/// are left alone.
pub fn open_to_helpers(folder: &Path) -> Result<()> {
    if !Uid::effective().is_root() || fs::metadata(folder)?.mode() & 0o055 == 0o055 {
        return Ok(());
    }
    for entry in WalkDir::new(folder) {
        let entry = entry?;
        let (mode, wanted) = (entry.metadata()?.mode(), if entry.file_type().is_dir() { 0o055 } else { 0o044 });
        if mode & wanted != wanted {
            fs::set_permissions(entry.path(), Permissions::from_mode(mode | wanted))?;
        }
    }
    Ok(())
}

/// Lets the user that a validator switches to, and no other, write to a path. The user is a name or a number.
pub fn hand_over(path: &Path, user: Option<&str>) -> Result<()> {
    let Some(name) = user else { return Ok(()) };
    if !Uid::effective().is_root() {
        return Ok(());
    }
    let (owner, group) = match (User::from_name(name), name.parse::<u32>()) {
        (Ok(Some(user)), _) => (user.uid.as_raw(), Some(user.gid.as_raw())),
        (_, Ok(number)) => (number, None),
        _ => return Ok(()),
    };
    let mode = if path.is_dir() { 0o755 } else { 0o644 };
    std::os::unix::fs::chown(path, Some(owner), group)
        .and_then(|()| fs::set_permissions(path, Permissions::from_mode(mode)))
        .with_context(|| format!("cannot change the owner of {} to the validator's user", path.display()))
}
