//! `--output`: an earlier file is replaced whole, or stays as it was.

use std::fs::{self, File, Metadata, Permissions};
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use anstream::StripStream;
use anyhow::{Result, anyhow};
use clap::Args;
use nix::errno::Errno;
use nix::fcntl::{FcntlArg, OFlag, fcntl};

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

impl Destination {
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
        checked.map_err(|error| cannot_write(path, &error))
    }

    /// Colours stay only on a terminal that wants them.
    pub fn write(&self, text: &str) -> Result<()> {
        let Some(path) = &self.output else { return print(text) };
        let text = anstream::adapter::strip_str(text).to_string();
        let written = match fs::metadata(path) {
            Ok(metadata) if is_stream(path, &metadata) => {
                self.stream(path).and_then(|mut stream| stream.write_all(text.as_bytes()))
            }
            _ => store(path, &mut Cursor::new(text)),
        };
        written.map_err(|error| cannot_write(path, &error))
    }

    /// For output that is written piece by piece.
    pub fn printer(&self) -> Result<Printer<'_>> {
        let Some(path) = self.output.as_deref() else {
            return Ok(Printer { writer: Box::new(anstream::stdout()), path: None, spool: None, is_unread: false });
        };
        self.check()?;
        let open = || {
            let (file, spool) = match self.stream.get() {
                Some(stream) => (stream.try_clone()?, None),
                None => {
                    let spool = tempfile::tempfile_in(folder_of(path)).or_else(|_| tempfile::tempfile())?;
                    (spool.try_clone()?, Some(spool))
                }
            };
            let writer: Box<dyn Write> = Box::new(io::BufWriter::new(file));
            Ok(Printer { writer: Box::new(StripStream::new(writer)), path: Some(path), spool, is_unread: false })
        };
        open().map_err(|error| cannot_write(path, &error))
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

pub struct Printer<'a> {
    writer: Box<dyn Write>,
    path: Option<&'a Path>,
    /// Holds a file's contents until they are complete. It has no name, so an interrupt leaves nothing behind.
    spool: Option<File>,
    is_unread: bool,
}

impl Printer<'_> {
    /// A reader of standard output that has gone, such as `head`, is no error.
    pub fn print(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        if self.is_unread {
            return Ok(());
        }
        match (write(&mut self.writer), self.path) {
            (Ok(()), _) => {}
            (Err(error), Some(path)) => return Err(cannot_write(path, &error)),
            (Err(error), None) if error.kind() == io::ErrorKind::BrokenPipe => self.is_unread = true,
            (Err(error), None) => return Err(anyhow!("cannot write to standard output: {error}")),
        }
        Ok(())
    }

    pub fn is_unread(&self) -> bool {
        self.is_unread
    }

    pub fn finish(mut self) -> Result<()> {
        self.print(|writer| writer.flush())?;
        let Some((path, mut spool)) = self.path.zip(self.spool) else { return Ok(()) };
        store(path, &mut spool).map_err(|error| cannot_write(path, &error))
    }
}

/// `/dev/stdout` may lead to a regular file, which the shell holds open.
fn is_stream(path: &Path, metadata: &Metadata) -> bool {
    !metadata.is_file() || ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|stream| path.starts_with(stream))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn store(path: &Path, bytes: &mut (impl Read + Seek)) -> io::Result<()> {
    bytes.rewind()?;
    match fs::metadata(path) {
        Ok(metadata) => replace(&path.canonicalize()?, &metadata, bytes),
        // A link that leads nowhere yet has no earlier file to lose.
        Err(_) if path.is_symlink() => io::copy(bytes, &mut File::create(path)?).map(drop),
        Err(_) => write_beside(path, None, bytes),
    }
}

fn replace(path: &Path, earlier: &Metadata, bytes: &mut (impl Read + Seek)) -> io::Result<()> {
    let file = File::options().write(true).open(path)?;
    let keeps_its_place = earlier.nlink() > 1;
    let cannot_rename = |error: &io::Error| {
        use io::ErrorKind::{PermissionDenied, ReadOnlyFilesystem, ResourceBusy};
        matches!(error.kind(), PermissionDenied | ReadOnlyFilesystem | ResourceBusy)
    };
    match (!keeps_its_place).then(|| write_beside(path, Some(earlier), bytes)) {
        Some(Err(error)) if cannot_rename(&error) => write_in_place(&file, earlier.len(), bytes),
        None => write_in_place(&file, earlier.len(), bytes),
        Some(written) => written,
    }
}

fn write_beside(path: &Path, earlier: Option<&Metadata>, bytes: &mut impl Read) -> io::Result<()> {
    let mut builder = tempfile::Builder::new();
    let new = builder.prefix(".incomplete-").permissions(Permissions::from_mode(0o666)).tempfile_in(folder_of(path))?;
    let mut file = new.as_file();
    if let Some(earlier) = earlier {
        // Only root may give a file away.
        let _ = std::os::unix::fs::fchown(file, Some(earlier.uid()), Some(earlier.gid()));
        file.set_permissions(earlier.permissions())?;
    }
    io::copy(bytes, &mut file)?;
    file.sync_data()?;
    new.persist(path).map(drop).map_err(|error| error.error)
}

/// For a file that is mounted, linked or in a closed folder. What needs new room is written first, and can be undone.
fn write_in_place(mut file: &File, earlier_length: u64, bytes: &mut (impl Read + Seek)) -> io::Result<()> {
    let length = bytes.seek(SeekFrom::End(0))?;
    let mut copy = |from: u64, count: u64| {
        bytes.seek(SeekFrom::Start(from))?;
        file.seek(SeekFrom::Start(from))?;
        io::copy(&mut bytes.take(count), &mut file).map(drop)
    };
    let copied = copy(earlier_length, u64::MAX).and_then(|()| copy(0, earlier_length));
    file.set_len(if copied.is_ok() { length } else { earlier_length }).and(copied)
}

fn cannot_write(path: &Path, error: &io::Error) -> anyhow::Error {
    anyhow!("cannot write {}: {error}\ngive --output a file in a folder that you may write to", path.display())
}
