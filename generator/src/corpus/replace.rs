//! Puts a new corpus in the place of an old one, without ever losing other files or leaving half a corpus.

use std::cell::LazyCell;
use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use serde::Deserialize;
use spec::index;
use walkdir::WalkDir;

use super::scenario_entry::SCENARIOS;
use super::writer::{README, REPOSITORY, SCHEMA, TAL};

/// The index comes last: a folder without it does not pass for a corpus.
const ENTRIES: [&str; 6] = [REPOSITORY, SCENARIOS, TAL, README, SCHEMA, index::FILE_NAME];
const INCOMPLETE_PREFIX: &str = ".incomplete-corpus-";

/// Calls `write` on an empty folder, and moves the result into `out`. That folder is within `out`, which keeps the
/// moves on one file system, and works where `out` is a mount point or the current folder.
pub fn replace<T>(out: &Path, write: impl FnOnce(&Path) -> Result<T>) -> Result<T> {
    let is_new = !out.exists();
    let cannot_write =
        |error: io::Error| anyhow!("cannot write to {}: {error}\nchoose a folder that you may write to", out.display());
    fs::create_dir_all(out).map_err(cannot_write)?;
    refuse_foreign_files(out)?;
    let result = tempfile::Builder::new().prefix(INCOMPLETE_PREFIX).tempdir_in(out).map_err(cannot_write).and_then(
        |incomplete| {
            let written = write(incomplete.path())?;
            swap(out, incomplete.path()).map_err(cannot_write)?;
            Ok(written)
        },
    );
    if result.is_err() && is_new {
        // It is empty again. Should it not be, it is not ours to remove.
        let _ = fs::remove_dir(out);
    }
    result
}

fn swap(out: &Path, incomplete: &Path) -> io::Result<()> {
    for name in ENTRIES.into_iter().rev().filter(|name| out.join(name).exists()) {
        fs::rename(out.join(name), incomplete.join(format!("old-{name}")))?;
    }
    let mut written = ENTRIES.into_iter().filter(|name| incomplete.join(name).exists());
    written.try_for_each(|name| fs::rename(incomplete.join(name), out.join(name)))?;
    // What a killed run left behind.
    for path in fs::read_dir(out)?
        .flatten()
        .filter(|entry| is_incomplete(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.path())
    {
        if path.file_name() != incomplete.file_name() {
            fs::remove_dir_all(path)?;
        }
    }
    Ok(())
}

fn is_incomplete(name: &str) -> bool {
    name.starts_with(INCOMPLETE_PREFIX)
}

fn refuse_foreign_files(out: &Path) -> Result<()> {
    #[derive(Deserialize)]
    struct Ours {
        file_count: u64,
        #[serde(default)]
        scenario_file_count: u64,
    }
    let refuse = |what: String| {
        bail!(
            "{} contains {what}\nchoose a new or empty folder, or one that contains only what `generate` wrote",
            out.display()
        )
    };
    let entries = fs::read_dir(out).with_context(|| format!("cannot read {}", out.display()))?;
    let mut names: Vec<String> =
        entries.flatten().map(|entry| entry.file_name().to_string_lossy().into_owned()).collect();
    names.retain(|name| !is_incomplete(name));
    names.sort();
    let Some(first) = names.first() else { return Ok(()) };
    let index = File::open(out.join(index::FILE_NAME)).ok();
    let ours = index.and_then(|file| serde_json::from_reader::<_, Ours>(BufReader::new(file)).ok());
    let foreign = names.iter().find(|name| !ENTRIES.contains(&name.as_str()));
    let (Some(Ours { file_count, scenario_file_count }), None) = (ours, foreign) else {
        return refuse(format!("{}, which is not part of a corpus", foreign.unwrap_or(first)));
    };
    // A case file can give a further file any name.
    let text = LazyCell::new(|| fs::read_to_string(out.join(index::FILE_NAME)).unwrap_or_default());
    let is_in_index =
        |path: &Path| path.strip_prefix(out).is_ok_and(|path| text.contains(&format!("\"{}\"", path.display())));
    let mut count = 0;
    for entry in WalkDir::new(out.join(REPOSITORY)).into_iter().flatten().filter(|entry| !entry.file_type().is_dir()) {
        let extension = entry.path().extension().and_then(|extension| extension.to_str());
        if !matches!(
            extension,
            Some("cer" | "crl" | "mft" | "roa" | "asa" | "grp" | "ool" | "gbr" | "tak" | "bin" | "xyz")
        ) && !is_in_index(entry.path())
        {
            return refuse(format!("{}, which is not part of a corpus", entry.path().display()));
        }
        count += 1;
    }
    let of_scenarios = WalkDir::new(out.join(SCENARIOS)).into_iter().flatten();
    if of_scenarios.filter(|entry| !entry.file_type().is_dir()).count() as u64 > scenario_file_count {
        return refuse(format!("more files under {SCENARIOS}/ than its index accounts for"));
    }
    if count > file_count {
        refuse(format!("{} more files under {REPOSITORY}/ than its index accounts for", count - file_count))
    } else {
        Ok(())
    }
}
