//! Streams a corpus into a sink from several cores, in an order that does not depend on their number.

use anyhow::Result;
use spec::Shard;
use spec::index::Index;

use super::chunk::Chunk;
use super::index_file::IndexFile;
use super::pipeline::Pipeline;
use super::regions::{add_region, regions};
use super::sink::Sink;
use super::{Progress, scenarios};
use crate::bulk::Bulk;
use crate::case::{Ca, Recipe};
use crate::objects::tal::tal;
use crate::settings::Settings;
use crate::signing::Authority;

pub const REPOSITORY: &str = "repository";
pub const TAL: &str = "suite.tal";
pub const README: &str = "README.md";
pub const SCHEMA: &str = "index.schema.json";

/// Each holds a region of 4 MB, and memory must not grow with the number of cores. This many fill a fast disk.
const MOST_THREADS_FOR_BULK: usize = 8;

/// What a corpus is to hold.
#[derive(Clone, Copy, Default)]
pub struct Contents<'a> {
    /// Each with CAs of its own. Scenarios may be among them.
    pub cases: &'a [Recipe],
    /// In a tree of shared CAs.
    pub bulk: Option<&'a Bulk<'a>>,
    /// The part of a larger corpus that these are.
    pub shard: Shard,
}

/// What one thread signs in one go.
enum Job<'a> {
    Case(&'a Recipe),
    Region(&'a Bulk<'a>, u64),
}

/// Returns the number of files in the repository and in the scenarios.
pub fn write(sink: &dyn Sink, settings: &Settings, contents: Contents<'_>, progress: Progress<'_>) -> Result<u64> {
    let trust_anchor = Ca::trust_anchor();
    let trust_anchor = Authority::new(settings, &trust_anchor)?;
    let mut index = IndexFile::start(sink.start_index()?, &settings.empty_index(contents.shard))?;
    sink.write(README, include_bytes!("readme.md"))?;
    sink.write(SCHEMA, (serde_json::to_string_pretty(&schemars::schema_for!(Index))? + "\n").as_bytes())?;
    sink.write(TAL, tal(&[settings.uri(&trust_anchor.ca.certificate_path())], &trust_anchor.key).as_bytes())?;

    let (mut certificates, mut file_count) = (Vec::new(), 0);
    pipeline(contents).run(
        &jobs(contents),
        || Chunk::new(settings, sink),
        |job, chunk| match *job {
            Job::Case(recipe) => {
                progress(1)?;
                chunk.add_case(&trust_anchor, recipe, &recipe.repository(settings))
            }
            Job::Region(bulk, region) => add_region(chunk, &trust_anchor, bulk, region, progress),
        },
        |listed, chunk| {
            certificates.extend(listed);
            chunk.publish(&mut index).map(|count| file_count += count)
        },
    )?;

    let mut chunk = Chunk::new(settings, sink);
    chunk.close(&trust_anchor, certificates, &trust_anchor)?;
    file_count += chunk.publish(&mut index)?;
    let (scenarios, files) = scenarios::make(settings, contents.cases, progress)?;
    files.iter().try_for_each(|(path, bytes)| sink.write(path, bytes))?;
    sink.finish(index.finish(file_count, &scenarios, files.len())?)?;
    Ok(file_count + files.len() as u64)
}

/// Regions are large and take equally long. Single cases are small, and one may take as long as many.
fn pipeline(contents: Contents<'_>) -> Pipeline {
    let cores = rayon::current_num_threads();
    if contents.bulk.is_none() {
        return Pipeline { threads: cores, buffers: 8 * cores };
    }
    let threads = cores.min(MOST_THREADS_FOR_BULK);
    Pipeline { threads, buffers: threads + threads.min(2) }
}

/// In the order of the index. The ids of bulk cases share a prefix, so it stays sorted with them in the middle.
fn jobs(contents: Contents<'_>) -> Vec<Job<'_>> {
    let mut cases: Vec<&Recipe> = contents.cases.iter().filter(|recipe| !recipe.is_scenario()).collect();
    cases.sort_by_key(|recipe| recipe.id());
    let mut jobs: Vec<Job<'_>> = cases.iter().copied().map(Job::Case).collect();
    if let Some(bulk) = contents.bulk {
        let place = cases.partition_point(|recipe| recipe.id() < bulk.prefix);
        jobs.splice(place..place, regions(bulk).map(|region| Job::Region(bulk, region)));
    }
    jobs
}
