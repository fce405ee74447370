//! `--output` and `--archive`: an earlier file is replaced whole, or stays as it was.

use std::borrow::Cow;
use std::fs::{self, File, Metadata, Permissions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::os::fd::AsFd;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;
use nix::errno::Errno;
use nix::fcntl::{FcntlArg, OFlag, fcntl};
use tempfile::NamedTempFile;

use crate::output::print;

#[derive(Args)]
pub struct Destination {
    /// Write to this file and not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// A FIFO or a device is opened once, since closing it would end its reader.
    #[arg(skip)]
    stream: OnceLock<File>,
}

/// Unbuffered. Its errors name the destination, and keep their kind.
pub struct Output<'a> {
    file: &'a File,
    destination: &'a Destination,
}

impl Destination {
    /// Standard output, if there is no file.
    pub fn new(output: Option<PathBuf>) -> Self {
        Self { output, stream: OnceLock::new() }
    }

    pub fn is_file(&self) -> bool {
        self.output.is_some()
    }

    /// Fails now if writing would fail after a long job. An existing file is not touched.
    pub fn check(&self) -> Result<()> {
        let Some(path) = &self.output else { return Ok(()) };
        let checked = match fs::metadata(path) {
            Ok(metadata) if is_stream(path, &metadata) => self.stream(path).map(drop),
            Ok(_) => File::options().append(true).open(path).map(drop),
            Err(_) => tempfile::tempfile_in(folder_of(path)).map(drop),
        };
        Ok(checked.map_err(|error| self.cannot_write(error))?)
    }

    /// Colours stay only on a terminal that wants them.
    pub fn write(&self, text: &str) -> Result<()> {
        if !self.is_file() {
            return print(text);
        }
        let text: Cow<'_, str> =
            if text.contains('\x1b') { anstream::adapter::strip_str(text).to_string().into() } else { text.into() };
        self.write_with(|out| Ok(out.write_all(text.as_bytes()).and_then(|()| out.sync())?))
    }

    /// For what is too large to hold. If `fill` fails, only a stream has got any of it.
    pub fn write_with<T>(&self, fill: impl FnOnce(&mut Output<'_>) -> Result<T>) -> Result<T> {
        let cannot_write = |error| self.cannot_write(error);
        let fill = |file: &File| fill(&mut Output { file, destination: self });
        let Some(path) = &self.output else {
            return fill(&io::stdout().as_fd().try_clone_to_owned().map_err(cannot_write)?.into());
        };
        let draft = match fs::metadata(path) {
            Ok(metadata) if is_stream(path, &metadata) => return fill(self.stream(path).map_err(cannot_write)?),
            Ok(metadata) => path.canonicalize().and_then(|path| Draft::replacing(path, &metadata)),
            // A link that leads nowhere yet has no earlier file to lose.
            Err(_) if path.is_symlink() => return fill(&File::create(path).map_err(cannot_write)?),
            Err(_) => beside(path).map(|file| Draft { file, path: path.clone(), keeps_its_place: false }),
        };
        let draft = draft.map_err(cannot_write)?;
        let filled = fill(draft.file.as_file())?;
        Ok(draft.finish().map(|()| filled).map_err(cannot_write)?)
    }

    fn cannot_write(&self, error: io::Error) -> io::Error {
        let message = match &self.output {
            Some(path) => {
                format!("cannot write {}: {error}\nname a file in a folder that you may write to", path.display())
            }
            None => format!("cannot write to standard output: {error}"),
        };
        io::Error::new(error.kind(), message)
    }

    fn stream(&self, path: &Path) -> io::Result<&File> {
        if let Some(stream) = self.stream.get() {
            return Ok(stream);
        }
        // The reader of a FIFO may be just starting.
        let deadline = Instant::now() + Duration::from_secs(2);
        let stream = loop {
            match File::options().append(true).custom_flags(OFlag::O_NONBLOCK.bits()).open(path) {
                Err(error) if error.raw_os_error() != Some(Errno::ENXIO as i32) => return Err(error),
                Err(_) if Instant::now() > deadline => return Err(io::Error::other("it is a FIFO that nobody reads")),
                Err(_) => std::thread::sleep(Duration::from_millis(20)),
                Ok(stream) => break stream,
            }
        };
        fcntl(&stream, FcntlArg::F_SETFL(OFlag::O_APPEND))?;
        Ok(self.stream.get_or_init(|| stream))
    }
}

impl Output<'_> {
    fn sync(&self) -> io::Result<()> {
        let synced = if self.file.metadata()?.is_file() { self.file.sync_data() } else { Ok(()) };
        synced.map_err(|error| self.destination.cannot_write(error))
    }
}

impl Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes).map_err(|error| self.destination.cannot_write(error))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// `/dev/stdout` may lead to a regular file, which the shell holds open.
fn is_stream(path: &Path, metadata: &Metadata) -> bool {
    !metadata.is_file() || ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|stream| path.starts_with(stream))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The new contents of a file, until they are complete.
struct Draft {
    file: NamedTempFile,
    path: PathBuf,
    /// The earlier file is linked or in a closed folder, and so must be written over.
    keeps_its_place: bool,
}

impl Draft {
    fn replacing(path: PathBuf, earlier: &Metadata) -> io::Result<Self> {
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

    fn finish(self) -> io::Result<()> {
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
