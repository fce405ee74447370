//! Validators fetch from a folder, so the archive of a corpus is unpacked for them.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use rayon::prelude::*;
use reference::Archive;
use spec::text::printable;

use crate::system::interrupt;
use crate::system::workspace::Workspace;

/// Returns the folder of the corpus.
pub fn unpack(path: &Path, workspace: &Workspace) -> Result<PathBuf> {
    let (archive, top) = (Archive::open(path)?, workspace.path().join("unpacked"));
    let corpus = archive.corpus_folder().ok_or_else(|| {
        anyhow!("{} contains no index.json\npass an archive that `rpki-conformance generate` wrote", path.display())
    })?;
    let unpack_folder = |folder: &str| -> Result<()> {
        let to = top.join(folder);
        fs::create_dir_all(&to)?;
        archive.files(folder).try_for_each(|name| {
            interrupt::check()?;
            Ok(io::copy(&mut archive.read(folder, name)?, &mut File::create_new(to.join(name))?).map(drop)?)
        })
    };
    archive.folders().collect::<Vec<&str>>().into_par_iter().try_for_each(|folder| {
        unpack_folder(folder)
            .with_context(|| format!("cannot unpack `{}` into the temporary folder", printable(folder)))
    })?;
    Ok(top.join(corpus))
}
