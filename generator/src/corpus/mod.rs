//! Where files go: writing a corpus to a folder or an archive, reading its index, publishing a part of it, and
//! signing single files for test vectors.
//! May use everything else, and takes cases from any source.

mod archive;
mod chunk;
mod folder;
mod index_entry;
mod index_file;
mod over_rrdp;
mod pipeline;
mod progress;
mod regions;
mod replace;
mod scenario_entry;
mod scenarios;
mod single_files;
mod sink;
mod stored;
mod subset;
mod writer;

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use serde::Deserialize;
use spec::index::{self, Index};

use self::archive::Archive;
use self::folder::Folder;
pub use self::over_rrdp::write_rrdp;
pub use self::progress::Progress;
pub use self::scenario_entry::{scenario_of, slurm_files};
pub use self::scenarios::{files_for_play, scenario_files};
pub use self::single_files::{SignedCase, single_files};
pub use self::subset::subset;
pub use self::writer::Contents;
use crate::settings::Settings;

/// Writes a corpus and returns the number of files in its repository. An earlier corpus in the folder is replaced
/// once the new one is complete; a folder that holds anything else is refused.
pub fn generate(out: &Path, settings: &Settings, contents: Contents<'_>, progress: Progress<'_>) -> Result<u64> {
    replace::replace(out, |incomplete| {
        writer::write(&Folder::create(incomplete, settings.corpus_path(""))?, settings, contents, progress)
    })
}

/// Like [`generate`], but as a tar file. After a failure, what was written lacks the end of an archive.
pub fn generate_archive(
    out: impl Write + Send,
    settings: &Settings,
    contents: Contents<'_>,
    progress: Progress<'_>,
) -> Result<u64> {
    writer::write(&Archive::new(out), settings, contents, progress)
}

/// The `feature_cases` are among the `cases` of the result. Only the file keeps them apart, for programs that lack them.
pub fn read_index(corpus: &Path) -> Result<Index> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u32,
    }
    let path = corpus.join(index::FILE_NAME);
    let name = path.display();
    let bytes = stored::read(&path).map_err(|error| {
        anyhow!("cannot read {name}: {error}\npass a folder or an archive that `rpki-conformance generate` wrote")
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
    let mut index = index.with_context(|| format!("{name} is not the index of a corpus"))?;
    if !index.feature_cases.is_empty() {
        index.cases.append(&mut index.feature_cases);
        index.cases.sort_by(|left, right| left.id.cmp(&right.id));
    }
    Ok(index)
}
