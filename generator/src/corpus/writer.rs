//! Streams a corpus to disk from all cores, in an order that does not depend on their number.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use rayon::prelude::*;
use spec::index::Index;

use super::base_folder::BaseFolder;
use super::batch::{Batch, Record};
use super::index_file::IndexFile;
use super::regions::{add_region, regions};
use super::{Contents, Progress};
use crate::bulk::Bulk;
use crate::case::{Ca, Recipe};
use crate::objects::certificate::public_key_info;
use crate::objects::manifest::FileAndHash;
use crate::settings::Settings;
use crate::signing::Authority;

pub const REPOSITORY: &str = "repository";
pub const TAL: &str = "suite.tal";
pub const README: &str = "README.md";
pub const SCHEMA: &str = "index.schema.json";

/// What one thread signs and writes in one go.
enum Job<'a> {
    Case(&'a Recipe),
    Region(&'a Bulk<'a>, u64),
}

/// Takes the records of jobs in any order, and enters them in theirs.
struct Ledger {
    index: IndexFile,
    certificates: Vec<FileAndHash>,
    next_job: usize,
    early: BTreeMap<usize, Record>,
}

pub fn write(folder: &Path, settings: &Settings, contents: Contents<'_>, progress: Progress<'_>) -> Result<u64> {
    let base = BaseFolder::create(folder.join(settings.corpus_path("")))?;
    let trust_anchor = Ca::trust_anchor();
    let trust_anchor = Authority::new(settings, &trust_anchor)?;
    let index = IndexFile::start(folder, &settings.empty_index())?;
    let ledger = Mutex::new(Ledger { index, certificates: Vec::new(), next_job: 0, early: BTreeMap::new() });

    // The bridge hands the jobs out in order, so few records wait for an earlier one.
    jobs(contents).into_iter().enumerate().par_bridge().try_for_each_init(
        || Batch::new(settings, &base),
        |batch, (number, job)| {
            let certificates = match job {
                Job::Case(recipe) => {
                    progress(1)?;
                    batch.add_case(&trust_anchor, recipe, &recipe.repository(settings.content_types))?
                }
                Job::Region(bulk, region) => add_region(batch, &trust_anchor, bulk, region, progress)?,
            };
            let record = batch.publish(certificates)?;
            ledger.lock().unwrap_or_else(PoisonError::into_inner).enter(number, record)
        },
    )?;

    let Ledger { index, certificates, .. } = ledger.into_inner().unwrap_or_else(PoisonError::into_inner);
    let mut batch = Batch::new(settings, &base);
    batch.close(&trust_anchor, certificates, &trust_anchor)?;
    batch.publish(Vec::new())?;
    write_file(&folder.join(TAL), tal(&trust_anchor).as_bytes())?;
    write_file(&folder.join(README), include_bytes!("readme.md"))?;
    write_file(&folder.join(SCHEMA), (serde_json::to_string_pretty(&schemars::schema_for!(Index))? + "\n").as_bytes())?;
    let file_count = base.file_count();
    index.finish(file_count)?;
    Ok(file_count)
}

/// In the order of the index. The ids of bulk cases share a prefix, so it stays sorted with them in the middle.
fn jobs(contents: Contents<'_>) -> Vec<Job<'_>> {
    let mut cases: Vec<&Recipe> = contents.cases.iter().collect();
    cases.sort_by_key(|recipe| recipe.id());
    let mut jobs: Vec<Job<'_>> = cases.iter().copied().map(Job::Case).collect();
    if let Some(bulk) = contents.bulk {
        let place = cases.partition_point(|recipe| recipe.id() < bulk.prefix);
        jobs.splice(place..place, regions(bulk).map(|region| Job::Region(bulk, region)));
    }
    jobs
}

impl Ledger {
    fn enter(&mut self, job: usize, record: Record) -> Result<()> {
        self.early.insert(job, record);
        while let Some(record) = self.early.remove(&self.next_job) {
            self.index.add(&record.index_lines)?;
            self.certificates.extend(record.certificates);
            self.next_job += 1;
        }
        Ok(())
    }
}

pub fn write_file(path: &Path, bytes: &[u8]) -> Result<()> {
    fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// RFC 8630 section 2.2.
fn tal(trust_anchor: &Authority<'_>) -> String {
    let key = public_key_info(&trust_anchor.key).encode();
    let lines: Vec<String> = key.chunks(48).map(|line| BASE64_STANDARD.encode(line)).collect();
    format!("{}\n\n{}\n", trust_anchor.settings.uri(&trust_anchor.ca.certificate_path()), lines.join("\n"))
}
