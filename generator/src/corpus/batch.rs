//! Signed files that are yet to be written, and the lines of their cases for the index.

use std::ops::Range;

use anyhow::Result;
use spec::index::Case;

use super::repository::Repository;
use crate::issue::{File, close_point, issue_case};
use crate::objects::authority::{Authority, ManifestEntry, manifest_entry};
use crate::objects::resources::Resources;
use crate::{Recipe, Settings};

/// The bytes of signed files that all threads together hold back. Signing and writing evict each other from the caches, so
/// long turns are faster; but memory must not grow by a whole region with each core.
const HELD_BYTES: usize = 8 << 20;

/// A thread keeps its batch from job to job, and with it the memory, which is costly to get from the kernel.
pub struct Batch<'a> {
    pub settings: &'a Settings,
    repository: &'a Repository,
    /// Its share of [`HELD_BYTES`].
    room: usize,
    /// Each file's path below the base URI, and where it lies in `bytes`.
    files: Vec<(String, Range<usize>)>,
    bytes: Vec<u8>,
    index_lines: Vec<u8>,
}

/// What is left of a batch once its files are written.
pub struct Record {
    pub index_lines: Vec<u8>,
    /// What it adds to the trust anchor's manifest.
    pub certificates: Vec<ManifestEntry>,
}

impl<'a> Batch<'a> {
    pub fn new(settings: &'a Settings, repository: &'a Repository) -> Self {
        let room = HELD_BYTES / rayon::current_num_threads();
        Self { settings, repository, room, files: Vec::new(), bytes: Vec::new(), index_lines: Vec::new() }
    }

    /// Adds a case with CAs of its own below `parent`, and returns their certificates' entries for its manifest.
    pub fn add_own_case(&mut self, parent: &Authority, recipe: &Recipe) -> Result<Vec<ManifestEntry>> {
        let issued = issue_case(self.settings, parent, recipe)?;
        issued.files.into_iter().try_for_each(|file| self.add(file))?;
        self.add_case(&issued.entry)?;
        Ok(issued.certificates)
    }

    pub fn add_case(&mut self, case: &Case) -> Result<()> {
        self.index_lines.extend_from_slice(b",\n");
        Ok(serde_json::to_writer(&mut self.index_lines, case)?)
    }

    /// Adds a file to a CA's publication point, and returns its entry for the manifest.
    pub fn add_file(&mut self, authority: &Authority, name: &str, bytes: Vec<u8>) -> Result<ManifestEntry> {
        let entry = manifest_entry(name, &bytes);
        self.add((authority.label(name), bytes))?;
        Ok(entry)
    }

    /// Adds the CRL, manifest and certificate of a CA that holds everything, and returns the certificate's entry for the
    /// parent's manifest. Only the trust anchor has no parent.
    pub fn close(
        &mut self,
        authority: &Authority,
        entries: Vec<ManifestEntry>,
        parent: Option<&Authority>,
    ) -> Result<ManifestEntry> {
        let (settings, folder) = (self.settings, &authority.folder);
        close_point(settings, authority, entries, &[], &[])?.into_iter().try_for_each(|file| self.add(file))?;
        let unsigned = authority.certificate(settings, &Resources::everything(), parent);
        let certificate = parent.unwrap_or(authority).sign(settings, unsigned)?;
        let entry = manifest_entry(&format!("{folder}.cer"), &certificate);
        self.add((Authority::certificate_path(folder, parent.map(|parent| &*parent.folder)), certificate))?;
        Ok(entry)
    }

    /// Writes the files, and leaves the batch empty.
    pub fn publish(&mut self, certificates: Vec<ManifestEntry>) -> Result<Record> {
        self.write_files()?;
        let record = Record { index_lines: self.index_lines.clone(), certificates };
        self.index_lines.clear();
        Ok(record)
    }

    fn add(&mut self, (path, bytes): File) -> Result<()> {
        if self.bytes.len() + bytes.len() > self.room {
            self.write_files()?;
        }
        self.files.push((path, self.bytes.len()..self.bytes.len() + bytes.len()));
        self.bytes.extend(bytes);
        Ok(())
    }

    fn write_files(&mut self) -> Result<()> {
        self.files.drain(..).try_for_each(|(path, place)| self.repository.write(&path, &self.bytes[place]))?;
        self.bytes.clear();
        Ok(())
    }
}
