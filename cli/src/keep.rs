//! The folder of `run --keep`: one numbered folder for each run of each validator.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, PoisonError};

use anyhow::{Context, Result, anyhow};
use harness::{Event, Transcript};

pub struct Keeper {
    folder: PathBuf,
    counts: Mutex<HashMap<String, usize>>,
    /// The first, which must not end the job halfway.
    failure: OnceLock<std::io::Error>,
}

impl Keeper {
    pub fn new(folder: &Path) -> Result<Self> {
        harness::repro::require_empty(folder)?;
        fs::create_dir_all(folder).with_context(|| format!("cannot write to {}", folder.display()))?;
        Ok(Self { folder: folder.into(), counts: Mutex::default(), failure: OnceLock::new() })
    }

    pub fn listen(&self, event: &Event<'_>) {
        let &Event::Ran { label, cases, step, transcript } = event else { return };
        let number = {
            let mut counts = self.counts.lock().unwrap_or_else(PoisonError::into_inner);
            *counts.entry(label.into()).and_modify(|count| *count += 1).or_insert(1)
        };
        let name = label.replace(|c: char| !c.is_ascii_alphanumeric() && !"._-+".contains(c), "_");
        if let Err(error) = write(&self.folder.join(name).join(format!("{number:04}")), cases, step, transcript) {
            let _ = self.failure.set(error);
        }
    }

    pub fn finish(self) -> Result<()> {
        self.failure
            .get()
            .map_or(Ok(()), |error| Err(anyhow!("cannot save a validator run in {}: {error}", self.folder.display())))
    }
}

fn write(folder: &Path, cases: &[&str], step: usize, transcript: &Transcript) -> std::io::Result<()> {
    let Transcript { command, ending, stdout, stderr, files } = transcript;
    fs::create_dir_all(folder.join("output"))?;
    fs::write(folder.join("command"), format!("# Step {step}. The validator {ending}.\n{command}\n"))?;
    fs::write(folder.join("cases"), cases.iter().flat_map(|&case| [case, "\n"]).collect::<String>())?;
    fs::write(folder.join("stdout"), stdout)?;
    fs::write(folder.join("stderr"), stderr)?;
    // A validator may have left a FIFO there, or a link to any file.
    for file in files.iter().filter(|file| fs::symlink_metadata(file).is_ok_and(|metadata| metadata.is_file())) {
        fs::copy(file, folder.join("output").join(file.file_name().unwrap_or_default()))?;
    }
    Ok(())
}
