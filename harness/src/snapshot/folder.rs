//! The snapshots that are recorded in a folder. Other files there are left alone.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use walkdir::WalkDir;

use super::taken::{FILES_GROUP, Taken};
use super::text::{FORMAT, format_of};
use crate::system::file::read_regular;

/// The size of one recorded file, in bytes.
const SNAPSHOT_LIMIT: usize = 256 << 20;

pub struct Folder {
    path: PathBuf,
    /// The text of each snapshot when the folder was opened, by id.
    pub(super) texts: BTreeMap<String, String>,
}

impl Folder {
    /// A missing folder holds nothing.
    pub fn open(folder: &Path) -> Result<Self> {
        let mut texts = BTreeMap::new();
        for path in Self::text_files(folder) {
            let path = path?;
            let Some(id) = path.strip_prefix(folder)?.to_str().and_then(|name| name.strip_suffix(".txt")) else {
                continue;
            };
            let bytes =
                read_regular(&path, SNAPSHOT_LIMIT).with_context(|| format!("cannot read {}", path.display()))?;
            // Git may have checked the file out with other line ends.
            let text = spec::text::decode_lossy(&bytes).replace("\r\n", "\n");
            let Some(format) = format_of(&text) else { continue };
            ensure!(
                format <= FORMAT,
                "{} has format {format}, and this version reads up to {FORMAT}\nuse a newer rpki-conformance",
                path.display()
            );
            texts.insert(id.to_owned(), text);
        }
        Ok(Self { path: folder.into(), texts })
    }

    /// The files that may be snapshots: `GROUP/NAME.txt` for a case, and any path under `files/`.
    pub fn text_files(folder: &Path) -> impl Iterator<Item = Result<PathBuf>> {
        let of_files = folder.join(FILES_GROUP);
        let is_searched = move |entry: &walkdir::DirEntry| entry.depth() <= 2 || entry.path().starts_with(&of_files);
        let entries = WalkDir::new(folder).into_iter().filter_entry(is_searched).filter(|_| folder.exists());
        entries.filter_map(|entry| match entry {
            Ok(entry) => {
                let is_text = entry.path().extension().is_some_and(|extension| extension == "txt");
                (is_text && entry.depth() > 1 && !entry.file_type().is_dir()).then(|| Ok(entry.into_path()))
            }
            Err(error) => Some(Err(error.into())),
        })
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.texts.keys().map(String::as_str)
    }

    /// The ids whose files an update writes. A file may differ only in its format or its description.
    pub fn outdated<'a>(&self, taken: &'a Taken) -> Vec<&'a str> {
        let is_current =
            |id: &String, text: &String| self.texts.get(id).is_some_and(|old| old.trim_end() == text.trim_end());
        taken.texts.iter().filter(|(id, text)| !is_current(id, text)).map(|(id, _)| id.as_str()).collect()
    }

    /// Writes the snapshots of these ids, and removes those that were not taken.
    pub fn accept(&self, ids: &[&str], taken: &Taken) -> Result<()> {
        let path = |id: &str| self.path.join(format!("{id}.txt"));
        if let Some(id) = ids.iter().find(|&&id| !self.texts.contains_key(id) && path(id).symlink_metadata().is_ok()) {
            bail!(
                "{} is not a snapshot, and would be overwritten\nmove it away, or choose another folder",
                path(id).display()
            );
        }
        for &id in ids {
            let path = path(id);
            let written = match taken.texts.get(id) {
                Some(text) => {
                    fs::create_dir_all(path.parent().unwrap_or(&self.path)).and_then(|()| fs::write(&path, text))
                }
                None => fs::remove_file(&path),
            };
            written.with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(())
    }
}
