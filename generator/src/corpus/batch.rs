//! Signed files that are yet to be written, and the lines of their cases for the index.

use std::ops::Range;

use anyhow::{Context, Result};
use spec::index::CaseEntry;

use super::base_folder::BaseFolder;
use super::index_entry::entry_with_own_cas;
use crate::case::{Recipe, Repository};
use crate::objects::manifest::FileAndHash;
use crate::settings::Settings;
use crate::signing::{Authority, Signed, sign_below};

/// The bytes of signed files that all threads together hold back. Signing and writing evict each other from the caches, so
/// long turns are faster; but memory must not grow by a whole region with each core.
const HELD_BYTES: usize = 8 << 20;

/// A thread keeps its batch from job to job, and with it the memory, which is costly to get from the kernel.
pub struct Batch<'a> {
    pub settings: &'a Settings,
    folder: &'a BaseFolder,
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
    pub certificates: Vec<FileAndHash>,
}

impl<'a> Batch<'a> {
    pub fn new(settings: &'a Settings, folder: &'a BaseFolder) -> Self {
        let room = HELD_BYTES / rayon::current_num_threads();
        Self { settings, folder, room, files: Vec::new(), bytes: Vec::new(), index_lines: Vec::new() }
    }

    /// Adds a case with CAs of its own below `parent`, and returns what the parent's manifest is to list.
    pub fn add_case(
        &mut self,
        parent: &Authority<'_>,
        recipe: &Recipe,
        repository: &Repository,
    ) -> Result<Vec<FileAndHash>> {
        self.add_entry(&entry_with_own_cas(self.settings, recipe, repository))?;
        self.add_signed(sign_below(parent, repository).with_context(|| format!("case {}", recipe.id))?)
    }

    /// Completes a CA that cases share, and returns what the parent's manifest is to list.
    pub fn close(
        &mut self,
        authority: &Authority<'_>,
        listed: Vec<FileAndHash>,
        parent: &Authority<'_>,
    ) -> Result<Vec<FileAndHash>> {
        self.add_signed(Signed { files: Vec::new(), listed }.close(authority, &[], parent)?)
    }

    pub fn add_entry(&mut self, case: &CaseEntry) -> Result<()> {
        self.index_lines.extend_from_slice(b",\n");
        Ok(serde_json::to_writer(&mut self.index_lines, case)?)
    }

    pub fn add_file(&mut self, path: String, bytes: Vec<u8>) -> Result<()> {
        if self.bytes.len() + bytes.len() > self.room {
            self.write_files()?;
        }
        self.files.push((path, self.bytes.len()..self.bytes.len() + bytes.len()));
        self.bytes.extend(bytes);
        Ok(())
    }

    /// Writes the files, and leaves the batch empty.
    pub fn publish(&mut self, certificates: Vec<FileAndHash>) -> Result<Record> {
        self.write_files()?;
        let record = Record { index_lines: self.index_lines.clone(), certificates };
        self.index_lines.clear();
        Ok(record)
    }

    fn add_signed(&mut self, signed: Signed) -> Result<Vec<FileAndHash>> {
        signed.files.into_iter().try_for_each(|(path, bytes)| self.add_file(path, bytes))?;
        Ok(signed.listed)
    }

    fn write_files(&mut self) -> Result<()> {
        self.files.drain(..).try_for_each(|(path, place)| self.folder.write(&path, &self.bytes[place]))?;
        self.bytes.clear();
        Ok(())
    }
}
