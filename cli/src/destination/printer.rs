//! Output that is written piece by piece.

use std::fs::File;
use std::io::{self, Seek, Write};

use anstream::StripStream;
use anyhow::Result;

use super::Destination;
use super::draft::folder_of;
use crate::terminal::{Syntax, escape_ci_commands};

pub struct Printer<'a> {
    destination: &'a Destination,
    writer: Lines,
    /// Holds a file's contents until they are complete. It has no name, so an interrupt leaves nothing behind.
    spool: Option<File>,
    is_unread: bool,
}

/// Passes on whole lines, since a command for a CI system may be split between two writes.
struct Lines {
    inner: Box<dyn Write>,
    syntax: Syntax,
    unfinished: Vec<u8>,
}

impl Lines {
    fn pass_on(&mut self) -> io::Result<()> {
        let text = escape_ci_commands(&String::from_utf8_lossy(&self.unfinished), self.syntax);
        self.unfinished.clear();
        self.inner.write_all(text.as_bytes())
    }
}

impl Write for Lines {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let end = bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |position| position + 1);
        if end > 0 {
            self.unfinished.extend_from_slice(&bytes[..end]);
            self.pass_on()?;
        }
        self.unfinished.extend_from_slice(&bytes[end..]);
        Ok(bytes.len())
    }

    /// It is called only at the end of the output.
    fn flush(&mut self) -> io::Result<()> {
        self.pass_on()?;
        self.inner.flush()
    }
}

impl Destination {
    pub fn printer(&self, syntax: Syntax) -> Result<Printer<'_>> {
        let printer = |inner, spool| Printer {
            destination: self,
            writer: Lines { inner, syntax, unfinished: Vec::new() },
            spool,
            is_unread: false,
        };
        let Some(path) = &self.output else { return Ok(printer(Box::new(anstream::stdout()), None)) };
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
            Ok(printer(Box::new(StripStream::new(writer)), spool))
        };
        Ok(open().map_err(|error| self.cannot_write(error))?)
    }
}

impl Printer<'_> {
    /// A reader of standard output that has gone, such as `head`, is no error.
    pub fn print(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        if self.is_unread {
            return Ok(());
        }
        match write(&mut self.writer) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe && !self.destination.is_file() => {
                self.is_unread = true;
            }
            written => written.map_err(|error| self.destination.cannot_write(error))?,
        }
        Ok(())
    }

    pub fn is_unread(&self) -> bool {
        self.is_unread
    }

    pub fn finish(mut self) -> Result<()> {
        self.print(|writer| writer.flush())?;
        let Some(mut spool) = self.spool else { return Ok(()) };
        spool.rewind()?;
        self.destination.write_with(|out| Ok(io::copy(&mut spool, out).and_then(|_| out.sync())?))
    }
}
