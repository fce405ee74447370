//! Signed files that are yet to be written, and the lines of their cases for the index.

use anyhow::{Context, Result};
use spec::index::Case;

use super::index_entry::entry_with_own_cas;
use super::index_file::IndexFile;
use super::sink::Sink;
use crate::case::{Recipe, Repository};
use crate::objects::manifest::FileAndHash;
use crate::settings::Settings;
use crate::signing::{Authority, Signed, sign_below};

/// It serves job after job, and so keeps its memory, which is costly to get from the kernel.
pub struct Chunk<'a> {
    pub settings: &'a Settings,
    sink: &'a dyn Sink,
    /// The files that the sink has not written yet.
    held: Vec<u8>,
    index_lines: Vec<u8>,
    feature_cases: Vec<Case>,
    /// Of those below the base URI.
    file_count: u64,
}

impl<'a> Chunk<'a> {
    pub fn new(settings: &'a Settings, sink: &'a dyn Sink) -> Self {
        Self { settings, sink, held: Vec::new(), index_lines: Vec::new(), feature_cases: Vec::new(), file_count: 0 }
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

    pub fn add_entry(&mut self, case: &Case) -> Result<()> {
        if !case.features.is_empty() {
            self.feature_cases.push(case.clone());
            return Ok(());
        }
        self.index_lines.extend_from_slice(b",\n");
        Ok(serde_json::to_writer(&mut self.index_lines, case)?)
    }

    /// By its path below the base URI.
    pub fn add_file(&mut self, path: &str, bytes: &[u8]) -> Result<()> {
        self.file_count += 1;
        self.sink.add(&self.settings.corpus_path(path), bytes, &mut self.held)
    }

    /// Leaves it empty, and returns how many files it has had.
    pub fn publish(&mut self, index: &mut IndexFile) -> Result<u64> {
        self.sink.append(&self.held)?;
        index.add(&self.index_lines)?;
        index.add_feature_cases(&mut self.feature_cases);
        self.held.clear();
        self.index_lines.clear();
        Ok(std::mem::take(&mut self.file_count))
    }

    fn add_signed(&mut self, signed: Signed) -> Result<Vec<FileAndHash>> {
        signed.files.iter().try_for_each(|(path, bytes)| self.add_file(path, bytes))?;
        Ok(signed.listed)
    }
}
