//! `--output` and `--archive`: an earlier file is replaced whole, or stays as it was.

mod draft;
mod printer;

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::os::fd::AsFd;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;
use nix::errno::Errno;
use nix::fcntl::{FcntlArg, OFlag, fcntl};

use self::draft::{Draft, folder_of};
pub use self::printer::Printer;
use crate::terminal::{Syntax, escape_ci_commands, print_verbatim};

#[derive(Args)]
pub struct Destination {
    /// Write to this file instead of standard output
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

    /// For a file that people go on to edit, and that must therefore not be replaced.
    pub fn require_new(&self) -> Result<()> {
        let taken =
            self.output.iter().find(|path| fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() > 0));
        taken.map_or(Ok(()), |path| {
            Err(anyhow::anyhow!("{} already exists, and will not be overwritten\nchoose a new file", path.display()))
        })
    }

    /// Colours stay only on a terminal that wants them.
    pub fn write(&self, text: &str, syntax: Syntax) -> Result<()> {
        let text = escape_ci_commands(text, syntax);
        if !self.is_file() {
            return print_verbatim(&text);
        }
        let text = anstream::adapter::strip_str(&text).to_string();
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
            Err(_) => Draft::new(path),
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
                Err(_) if Instant::now() > deadline => {
                    return Err(io::Error::other("it is a FIFO that no process is reading"));
                }
                Err(_) => std::thread::sleep(Duration::from_millis(20)),
                Ok(stream) => break stream,
            }
        };
        fcntl(&stream, FcntlArg::F_SETFL(OFlag::O_APPEND))?;
        Ok(self.stream.get_or_init(|| stream))
    }
}

impl Output<'_> {
    /// A write may fail only once it reaches the disk, and the earlier file must outlast that.
    pub fn sync(&self) -> io::Result<()> {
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
