//! Output that is written piece by piece.

use std::fs::File;
use std::io::{self, Seek, Write};

use anstream::StripStream;
use anyhow::Result;

use super::Destination;
use super::draft::folder_of;

pub struct Printer<'a> {
    destination: &'a Destination,
    writer: Box<dyn Write>,
    /// Holds a file's contents until they are complete. It has no name, so an interrupt leaves nothing behind.
    spool: Option<File>,
    is_unread: bool,
}

impl Destination {
    pub fn printer(&self) -> Result<Printer<'_>> {
        let printer = |writer, spool| Printer { destination: self, writer, spool, is_unread: false };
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
