//! Where files go: writing a corpus folder with its index, reading that index, and publishing a part of a corpus.
//! May use everything else, and takes cases from any source.

mod base_folder;
mod batch;
mod index_entry;
mod index_file;
mod regions;
mod replace;
mod shard;
mod subset;
mod writer;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use serde::Deserialize;
use spec::index::{self, Index};

pub use self::shard::Shard;
pub use self::subset::subset;
use crate::bulk::Bulk;
use crate::case::Recipe;
use crate::settings::Settings;

/// Told how many more cases are done. An error from it stops the work.
pub type Progress<'a> = &'a (dyn Fn(u64) -> Result<()> + Sync);

/// What a corpus is to hold.
#[derive(Clone, Copy)]
pub struct Contents<'a> {
    /// Each with CAs of its own.
    pub cases: &'a [Recipe],
    /// In a tree of shared CAs.
    pub bulk: Option<&'a Bulk<'a>>,
}

/// Writes a corpus and returns the number of files in its repository. An earlier corpus in the folder is replaced
/// once the new one is complete; a folder that holds anything else is refused.
pub fn generate(out: &Path, settings: &Settings, contents: Contents<'_>, progress: Progress<'_>) -> Result<u64> {
    replace::replace(out, |staging| writer::write(staging, settings, contents, progress))
}

pub fn read_index(corpus: &Path) -> Result<Index> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u32,
    }
    let path = corpus.join(index::FILE_NAME);
    let name = path.display();
    let bytes = fs::read(&path).map_err(|error| {
        anyhow!("cannot read {name}: {error}\ngive a folder that `rpki-conformance generate` wrote")
    })?;
    let text = spec::text::decode(&bytes).map_err(|error| anyhow!("cannot read {name}: {error}"))?;
    let index = serde_json::from_str::<Index>(&text);
    let format = index
        .as_ref()
        .map(|index| index.format)
        .or_else(|_| serde_json::from_str(&text).map(|Versioned { format }| format));
    if let Ok(format @ (0 | 2..)) = format {
        bail!(
            "{name} has format {format}, and this version reads format {}\nuse a newer rpki-conformance",
            index::FORMAT
        );
    }
    index.with_context(|| format!("{name} is not the index of a corpus"))
}
