//! A corpus as one tar file. `tar::Builder` is not used, since it ends an archive properly even after a failure.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};

use anyhow::{Result, anyhow};
use spec::index;
use tar::{EntryType, Header};

use super::sink::Sink;

const BLOCK: usize = 512;
/// Of every file: the start of 2025, as in the certificates.
const MODIFIED: u64 = 1_735_689_600;

pub struct Archive<W: Write> {
    out: Mutex<BufWriter<W>>,
    /// Lacks a name, a size and its checksum.
    blank: Header,
}

impl<W: Write> Archive<W> {
    pub fn new(out: W) -> Self {
        let mut blank = Header::new_gnu();
        blank.set_entry_type(EntryType::Regular);
        blank.set_mode(0o644);
        blank.set_uid(0);
        blank.set_gid(0);
        blank.set_mtime(MODIFIED);
        Self { out: Mutex::new(BufWriter::with_capacity(256 << 10, out)), blank }
    }

    fn out(&self) -> MutexGuard<'_, BufWriter<W>> {
        self.out.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn start_entry(&self, out: &mut impl Write, path: &str, size: u64) -> io::Result<()> {
        let mut write_header = |entry_type: EntryType, name: &[u8], size: u64, contents: &[u8]| {
            let mut header = self.blank.clone();
            header.as_old_mut().name[..name.len()].copy_from_slice(name);
            header.set_entry_type(entry_type);
            header.set_size(size);
            header.set_cksum();
            out.write_all(header.as_bytes())?;
            out.write_all(contents)?;
            pad(out, contents.len() as u64)
        };
        let (path, room) = (path.as_bytes(), self.blank.as_old().name.len());
        if path.len() > room {
            write_header(EntryType::GNULongName, b"././@LongLink", path.len() as u64 + 1, &[path, &[0]].concat())?;
        }
        write_header(EntryType::Regular, &path[..path.len().min(room)], size, &[])
    }
}

fn pad(out: &mut impl Write, size: u64) -> io::Result<()> {
    out.write_all(&[0; BLOCK][..size.wrapping_neg() as usize % BLOCK])
}

impl<W: Write + Send> Sink for Archive<W> {
    fn add(&self, path: &str, bytes: &[u8], held: &mut Vec<u8>) -> Result<()> {
        self.start_entry(held, path, bytes.len() as u64)?;
        held.extend_from_slice(bytes);
        Ok(pad(held, bytes.len() as u64)?)
    }

    fn append(&self, held: &[u8]) -> Result<()> {
        Ok(self.out().write_all(held)?)
    }

    /// An entry starts with its size, so the index has to wait in a temporary file.
    fn start_index(&self) -> Result<File> {
        tempfile::tempfile().map_err(|error| {
            anyhow!(
                "cannot make a temporary file in {}: {}\nset TMPDIR to a folder that you may write to",
                std::env::temp_dir().display(),
                error.kind()
            )
        })
    }

    fn finish(&self, mut index: File) -> Result<()> {
        let (out, size) = (&mut *self.out(), index.stream_position()?);
        index.rewind()?;
        self.start_entry(out, index::FILE_NAME, size)?;
        io::copy(&mut index, out)?;
        pad(out, size)?;
        out.write_all(&[0; 2 * BLOCK])?;
        Ok(out.flush()?)
    }
}
