//! Streams a corpus to disk from all cores, in an order that does not depend on their number.

use std::fs;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use rayon::prelude::*;
use spec::index::{self, Case, Index};

use super::repository::Repository;
use super::{Contents, Progress, shared};
use crate::issue::{File, close_point, issue_case};
use crate::objects::authority::{Authority, ManifestEntry};
use crate::objects::resources::Resources;
use crate::{Recipe, Settings};

pub const REPOSITORY: &str = "repository";
pub const TAL: &str = "suite.tal";
pub const README: &str = "README.md";
pub const SCHEMA: &str = "index.schema.json";

pub struct Writer<'a> {
    pub settings: &'a Settings,
    pub progress: Progress<'a>,
    repository: Repository,
}

/// Some signed cases.
#[derive(Default)]
pub struct Batch {
    /// Those that are yet to be written.
    pub files: Vec<File>,
    pub index_lines: Vec<u8>,
    /// What the cases add to the manifest of the CA above them.
    pub certificates: Vec<ManifestEntry>,
}

pub fn write(folder: &Path, settings: &Settings, contents: Contents<'_>, progress: Progress<'_>) -> Result<u64> {
    let writer = Writer { settings, progress, repository: Repository::create(folder.join(settings.corpus_path("")))? };
    let trust_anchor = Authority::new(settings, Authority::TRUST_ANCHOR, None)?;
    let mut index = IndexFile::start(folder, &settings.empty_index())?;
    let mut certificates: Vec<ManifestEntry> = Vec::new();
    let mut record = |parts: Vec<Batch>| -> Result<()> {
        for part in parts {
            certificates.extend(part.certificates);
            index.add(&part.index_lines)?;
        }
        Ok(())
    };

    // The ids of bulk cases share a prefix, so the index stays sorted with them in the middle.
    let mut cases: Vec<&Recipe> = contents.cases.iter().collect();
    cases.sort_by_key(|recipe| recipe.id());
    let (before, after) =
        cases.split_at(cases.partition_point(|recipe| contents.bulk.is_none_or(|bulk| recipe.id() < bulk.prefix)));
    let write_one = |recipe: &&Recipe| {
        let mut batch = Batch::default();
        batch.certificates = batch.add_own_case(settings, &trust_anchor, recipe)?;
        writer.publish(&mut batch)?;
        progress(1).map(|()| batch)
    };
    let write_all = |cases: &[&Recipe]| cases.par_iter().map(write_one).collect::<Result<Vec<Batch>>>();
    record(write_all(before)?)?;
    if let Some(bulk) = contents.bulk {
        for regions in shared::regions(bulk).chunks(4 * rayon::current_num_threads()) {
            let write_region = |&region: &u64| shared::write_region(&writer, &trust_anchor, bulk, region);
            record(regions.par_iter().map(write_region).collect::<Result<_>>()?)?;
        }
    }
    record(write_all(after)?)?;

    writer.repository.write(&close_point(settings, &trust_anchor, certificates, &[], &[])?)?;
    let certificate =
        trust_anchor.sign(settings, trust_anchor.certificate(settings, &Resources::everything(), None))?;
    writer.repository.write(&[(Authority::certificate_path(Authority::TRUST_ANCHOR, None), certificate)])?;
    write_file(&folder.join(TAL), tal(&trust_anchor).as_bytes())?;
    write_file(&folder.join(README), include_bytes!("readme.md"))?;
    write_file(&folder.join(SCHEMA), (serde_json::to_string_pretty(&schemars::schema_for!(Index))? + "\n").as_bytes())?;
    let file_count = writer.repository.file_count();
    index.finish(file_count)?;
    Ok(file_count)
}

impl Writer<'_> {
    /// Writes the files of a batch, and frees their memory.
    pub fn publish(&self, batch: &mut Batch) -> Result<()> {
        self.repository.write(&std::mem::take(&mut batch.files))
    }
}

impl Batch {
    /// Adds a case with CAs of its own below `parent`, and returns their certificates' entries for its manifest.
    pub fn add_own_case(
        &mut self,
        settings: &Settings,
        parent: &Authority,
        recipe: &Recipe,
    ) -> Result<Vec<ManifestEntry>> {
        let issued = issue_case(settings, parent, recipe)?;
        self.files.extend(issued.files);
        self.add_case(&issued.entry)?;
        Ok(issued.certificates)
    }

    pub fn add_case(&mut self, case: &Case) -> Result<()> {
        self.index_lines.extend_from_slice(b",\n");
        Ok(serde_json::to_writer(&mut self.index_lines, case)?)
    }
}

pub fn write_file(path: &Path, bytes: &[u8]) -> Result<()> {
    fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// RFC 8630 section 2.2.
fn tal(trust_anchor: &Authority) -> String {
    let key = trust_anchor.public_key_info();
    let lines: Vec<String> = key.chunks(48).map(|line| BASE64_STANDARD.encode(line)).collect();
    format!("{}\n\n{}\n", trust_anchor.certificate_uri, lines.join("\n"))
}

/// The index as JSON with one clause or case a line, so that it streams and its changes can be read.
struct IndexFile {
    file: BufWriter<fs::File>,
    has_cases: bool,
}

impl IndexFile {
    const CANNOT_WRITE: &str = "cannot write the index";

    fn start(folder: &Path, empty: &Index) -> Result<Self> {
        let json = serde_json::to_string(empty)?;
        let (head, _) = json.rsplit_once(r#"],"cases":["#).context("the index has no cases field")?;
        let mut file = BufWriter::new(fs::File::create(folder.join(index::FILE_NAME)).context(Self::CANNOT_WRITE)?);
        write!(file, "{}\n],\"cases\":[", head.replace(r#"{"id":"#, "\n{\"id\":")).context(Self::CANNOT_WRITE)?;
        Ok(Self { file, has_cases: false })
    }

    /// Each line starts with a comma, which the first must lose.
    fn add(&mut self, lines: &[u8]) -> Result<()> {
        let Some(without_comma) = lines.get(1..) else { return Ok(()) };
        let has_cases = std::mem::replace(&mut self.has_cases, true);
        self.file.write_all(if has_cases { lines } else { without_comma }).context(Self::CANNOT_WRITE)
    }

    fn finish(mut self, file_count: u64) -> Result<()> {
        writeln!(self.file, "\n],\"file_count\":{file_count}}}")
            .and_then(|()| self.file.flush())
            .context(Self::CANNOT_WRITE)
    }
}
