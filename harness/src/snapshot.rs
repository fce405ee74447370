//! Records the decoded form of every case as one text file each, or compares with what is recorded.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use generator::{Recipe, Settings};
use rayon::prelude::*;
use spec::Profile;
use spec::index::Case;
use walkdir::WalkDir;

use crate::cases::{Corpus, Source};
use crate::driver::Sandbox;
use crate::publish::{Publication, Transport};
use crate::system::process::{self, Ending};
use crate::validator::Validator;
use crate::validator::adapter::{Placeholder, Values};

/// Marks a file as a snapshot, and so as one that an update may replace or remove.
const HEADER: &str = "# rpki-conformance snapshot 1: ";

/// The text of each case, by id.
pub struct Snapshots(BTreeMap<String, String>);

#[non_exhaustive]
pub struct Difference {
    pub case: String,
    /// A unified diff, or a few words for a snapshot that is new or has no case any more.
    pub text: String,
    /// The folder has never had this case, which is no failure.
    pub is_new: bool,
}

impl Snapshots {
    /// With our own decoder, or with that of a validator.
    pub fn take(cases: &[Recipe], settings: &Settings, profile: Profile, validator: &Validator) -> Result<Self> {
        let decoder = validator.external().map(|external| {
            external.adapter.decoder.as_ref().ok_or_else(|| {
                anyhow!(
                    "the adapter of {} has no [decoder] table\nuse rpki-client, or add one to an adapter of your own",
                    validator.identity.name
                )
            })
        });
        let decoder = decoder.transpose()?;
        Source::Recipes(cases, settings).with_corpus(&|_| (), |corpus| {
            let served = Publication::in_place(corpus, Transport::Rsync)?;
            let sandbox = decoder.map(|_| Sandbox::new(validator, corpus, &served, profile)).transpose()?;
            let decode = |case: &Case, path: &Path| -> Result<String> {
                let Some((sandbox, decoder)) = sandbox.as_ref().zip(decoder) else {
                    return Ok(
                        reference::decode(&path.to_string_lossy(), &fs::read(path)?, &settings.content_types).text()
                    );
                };
                let values = Values::from([
                    (Placeholder::Object, path.into()),
                    (Placeholder::Type, case.object_type.name().into()),
                ]);
                let finished = process::run(
                    &mut sandbox.command_with(&decoder.arguments, &values)?,
                    Duration::from_secs(60),
                    4 << 20,
                )?;
                let mut lines = sandbox.stable_lines(&[finished.stdout, finished.stderr].join(&b'\n'));
                lines.retain(|line| decoder.skip_lines.as_ref().is_none_or(|skipped| !skipped.0.is_match(line)));
                lines.extend(
                    (finished.ending != Ending::Exited(0))
                        .then(|| format!("(the decoder {})", finished.ending.describe())),
                );
                Ok(lines.into_iter().map(|line| line + "\n").collect())
            };
            // A decoder may read a type in a version that the validator then rejects, so there is no trial.
            let is_known =
                |case: &&&Case| validator.external().is_none_or(|external| external.adapter.may_know(case.object_type));
            let known = corpus.cases.par_iter().filter(is_known);
            known.map(|case| Ok((case.id.clone(), case_text(case, corpus, &decode)?))).collect::<Result<_>>().map(Self)
        })
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// What is recorded in a folder. Other files there are left out, and a missing folder holds nothing.
    pub fn recorded(folder: &Path) -> Result<Self> {
        let mut texts = BTreeMap::new();
        for entry in WalkDir::new(folder).min_depth(2).max_depth(2).into_iter().filter(|_| folder.exists()) {
            let path = entry?.into_path();
            let Some(id) = path.strip_prefix(folder)?.to_str().and_then(|name| name.strip_suffix(".txt")) else {
                continue;
            };
            let bytes = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
            // Git may have checked the file out with other line ends.
            let text = spec::text::decode(&bytes).unwrap_or_default().replace("\r\n", "\n");
            if text.starts_with(HEADER) {
                texts.insert(id.to_owned(), text);
            }
        }
        Ok(Self(texts))
    }

    /// A recorded snapshot without a case counts only if `is_obsolete` says that its case is gone.
    pub fn differences(&self, recorded: &Self, is_obsolete: &dyn Fn(&str) -> bool) -> Vec<Difference> {
        let changed = self.0.iter().filter_map(|(case, text)| match recorded.0.get(case) {
            Some(old) if old.trim_end() == text.trim_end() => None,
            Some(old) => Some((
                case,
                crate::report::explain::unified(old, text)
                    .lines()
                    .map(|line| spec::text::printable(line) + "\n")
                    .collect(),
            )),
            None => Some((case, "new: there is no snapshot yet\n".into())),
        });
        let obsolete = recorded
            .0
            .keys()
            .filter(|case| is_obsolete(case))
            .map(|case| (case, "there is no such case any more\n".into()));
        changed
            .chain(obsolete)
            .map(|(case, text)| Difference { case: case.clone(), text, is_new: !recorded.0.contains_key(case) })
            .collect()
    }

    /// Writes or removes the files of these differences.
    pub fn accept(&self, differences: &[Difference], recorded: &Self, folder: &Path) -> Result<()> {
        let path = |case: &str| -> PathBuf { folder.join(format!("{case}.txt")) };
        if let Some(foreign) = differences
            .iter()
            .find(|difference| !recorded.0.contains_key(&difference.case) && path(&difference.case).exists())
        {
            bail!(
                "{} is not a snapshot, and would be overwritten\nmove it away, or choose another folder",
                path(&foreign.case).display()
            );
        }
        for Difference { case, .. } in differences {
            let path = path(case);
            match self.0.get(case) {
                Some(text) => fs::create_dir_all(path.parent().unwrap_or(folder)).and_then(|()| fs::write(&path, text)),
                None => fs::remove_file(&path),
            }
            .with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(())
    }
}

fn case_text(
    case: &Case,
    corpus: &Corpus<'_>,
    decode: &(dyn Fn(&Case, &Path) -> Result<String> + Sync),
) -> Result<String> {
    let mut text = format!("{HEADER}{}\n# {}\n", case.id, spec::text::printable(&case.description));
    for file in &case.files {
        let path = corpus.file(file);
        let decoded = if path.exists() { decode(case, &path)? } else { "(not published)\n".into() };
        text += &format!("\n## {file}\n{decoded}");
    }
    Ok(text)
}
