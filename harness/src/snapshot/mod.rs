//! Records the decoded form of every case as one text file each, or compares with what is recorded.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use generator::{Recipe, Settings};
use rayon::prelude::*;
use regex::Regex;
use ring::digest::{SHA256, digest};
use spec::Profile;
use spec::index::Case;
use walkdir::WalkDir;

use crate::cases::{Corpus, Source};
use crate::driver::Sandbox;
use crate::publish::{Publication, Transport};
use crate::report::explain::{files_about, unified};
use crate::system::file::read_regular;
use crate::system::process::{self, Ending};
use crate::validator::Validator;
use crate::validator::adapter::{Placeholder, Values};

/// Marks a file as a snapshot, and so as one that an update may replace or remove. Its format follows.
const HEADER: &str = "# rpki-conformance snapshot ";
/// Format 1 has no hash after the name of a file, and has the case's objects whatever the case is about.
const FORMAT: u32 = 2;
/// The size of one recorded file, in bytes.
const SNAPSHOT_LIMIT: usize = 256 << 20;

pub struct Snapshots {
    /// The text of each case, by id.
    texts: BTreeMap<String, String>,
    /// What the decoder's adapter leaves out now, which an earlier snapshot may have.
    skipped: Option<Regex>,
}

/// The parts of one snapshot.
struct Parts<'a> {
    description: &'a str,
    /// By path: the start of the file's hash, and its decoded lines.
    files: BTreeMap<&'a str, (Option<&'a str>, Vec<&'a str>)>,
}

pub struct Difference {
    pub case: String,
    /// A unified diff, or a few words for a snapshot that is new or has no case any more.
    pub text: String,
    /// The folder has never had this case as it is now, or never had its files. That is no failure.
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
                let values =
                    Values::from([(Placeholder::Object, path.into()), (Placeholder::Type, type_of(case, path).into())]);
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
            let recipes: BTreeMap<&str, &Recipe> = cases.iter().map(|recipe| (recipe.id(), recipe)).collect();
            let text =
                |case: &&Case| Ok((case.id.clone(), case_text(case, recipes[case.id.as_str()], corpus, &decode)?));
            let skipped = decoder.and_then(|decoder| decoder.skip_lines.clone()).map(|pattern| pattern.0);
            Ok(Self { texts: known.map(text).collect::<Result<_>>()?, skipped })
        })
    }

    pub fn count(&self) -> usize {
        self.texts.len()
    }

    /// What is recorded in a folder. Other files there are left out, and a missing folder holds nothing.
    pub fn recorded(folder: &Path) -> Result<Self> {
        let mut texts = BTreeMap::new();
        for entry in WalkDir::new(folder).min_depth(2).max_depth(2).into_iter().filter(|_| folder.exists()) {
            let path = entry?.into_path();
            let Some(id) = path.strip_prefix(folder)?.to_str().and_then(|name| name.strip_suffix(".txt")) else {
                continue;
            };
            let bytes =
                read_regular(&path, SNAPSHOT_LIMIT).with_context(|| format!("cannot read {}", path.display()))?;
            // Git may have checked the file out with other line ends.
            let text = spec::text::decode_lossy(&bytes).replace("\r\n", "\n");
            let format = text.strip_prefix(HEADER).and_then(|rest| rest.split_once(": ")?.0.parse::<u32>().ok());
            if let Some(format) = format {
                ensure!(
                    format <= FORMAT,
                    "{} has format {format}, and this version reads up to {FORMAT}\nuse a newer rpki-conformance",
                    path.display()
                );
                texts.insert(id.to_owned(), text);
            }
        }
        Ok(Self { texts, skipped: None })
    }

    /// A recorded snapshot without a case counts only if `is_obsolete` says that its case is gone.
    pub fn differences(&self, recorded: &Self, is_obsolete: &dyn Fn(&str) -> bool) -> Vec<Difference> {
        let difference =
            |case: &String, text: &str, is_new: bool| Difference { case: case.clone(), text: text.into(), is_new };
        let changed = self.texts.iter().filter_map(|(case, text)| {
            let Some(old) = recorded.texts.get(case) else {
                return Some(difference(case, "new: there is no snapshot yet\n", true));
            };
            let (old, now) = (self.parts(old), self.parts(text));
            let both = || now.files.iter().filter_map(|(path, now)| Some((path, old.files.get(path)?, now)));
            if old.description != now.description || both().any(|(_, old, now)| old.0.is_some() && old.0 != now.0) {
                return Some(difference(case, "new: the case is no longer the one that was recorded\n", true));
            }
            let diff = |(path, old, now): (&&str, &(_, Vec<&str>), &(_, Vec<&str>))| {
                let diff = unified(&(old.1.join("\n") + "\n"), &(now.1.join("\n") + "\n"));
                [format!("## {path}")]
                    .into_iter()
                    .chain(diff.lines().map(Into::into))
                    .map(|line| spec::text::printable(&line).into_owned() + "\n")
                    .collect::<String>()
            };
            let diffs: String = both().filter(|(_, old, now)| old.1 != now.1).map(diff).collect();
            let new_file = now.files.keys().find(|&path| !old.files.contains_key(path));
            let new_file =
                new_file.map(|path| difference(case, &format!("new: there is no snapshot of {path} yet\n"), true));
            if diffs.is_empty() { new_file } else { Some(difference(case, &diffs, false)) }
        });
        let obsolete = recorded.texts.keys().filter(|case| is_obsolete(case));
        changed.chain(obsolete.map(|case| difference(case, "there is no such case any more\n", false))).collect()
    }

    fn parts<'a>(&self, text: &'a str) -> Parts<'a> {
        let mut sections = text.trim_end().split("\n\n## ");
        let description = sections.next().and_then(|head| head.lines().nth(1)).unwrap_or_default();
        let file = |section: &'a str| {
            let mut lines = section.lines();
            let heading = lines.next().unwrap_or_default();
            let (path, hash) =
                heading.split_once(", SHA-256 ").map_or((heading, None), |(path, hash)| (path, Some(hash)));
            (
                path,
                (
                    hash,
                    lines.filter(|line| self.skipped.as_ref().is_none_or(|skipped| !skipped.is_match(line))).collect(),
                ),
            )
        };
        Parts { description, files: sections.map(file).collect() }
    }

    /// The differences that [`Self::accept`] needs to bring a folder to the present format too.
    pub fn updates(&self, recorded: &Self, is_obsolete: &dyn Fn(&str) -> bool) -> Vec<Difference> {
        let mut all = self.differences(recorded, is_obsolete);
        let known: BTreeSet<String> = all.iter().map(|difference| difference.case.clone()).collect();
        let is_due = |(case, text): &(&String, &String)| {
            !known.contains(*case) && recorded.texts.get(*case).is_some_and(|old| old.trim_end() != text.trim_end())
        };
        all.extend(self.texts.iter().filter(is_due).map(|(case, _)| Difference {
            case: case.clone(),
            text: String::new(),
            is_new: true,
        }));
        all
    }

    /// Writes or removes the files of these differences.
    pub fn accept(&self, differences: &[Difference], recorded: &Self, folder: &Path) -> Result<()> {
        let path = |case: &str| -> PathBuf { folder.join(format!("{case}.txt")) };
        if let Some(foreign) = differences
            .iter()
            .find(|difference| !recorded.texts.contains_key(&difference.case) && path(&difference.case).exists())
        {
            bail!(
                "{} is not a snapshot, and would be overwritten\nmove it away, or choose another folder",
                path(&foreign.case).display()
            );
        }
        for Difference { case, .. } in differences {
            let path = path(case);
            match self.texts.get(case) {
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
    recipe: &Recipe,
    corpus: &Corpus<'_>,
    decode: &(dyn Fn(&Case, &Path) -> Result<String> + Sync),
) -> Result<String> {
    let mut text = format!("{HEADER}{FORMAT}: {}\n# {}\n", case.id, spec::text::printable(&case.description));
    let base = format!("repository/{}", corpus.index.base_uri.trim_start_matches("rsync://"));
    for (path, bytes) in files_about(recipe, &corpus.settings)? {
        let file = format!("{base}{path}");
        let Some(hash) = bytes.map(|bytes| hex::encode(&digest(&SHA256, &bytes).as_ref()[..8])) else {
            text += &format!("\n## {file}\n(not published)\n");
            continue;
        };
        text += &format!("\n## {file}, SHA-256 {hash}\n{}", decode(case, &corpus.file(&file))?);
    }
    Ok(text)
}

/// For a file above the object, its extension.
fn type_of<'a>(case: &Case, path: &'a Path) -> &'a str {
    let extension = path.extension().and_then(|extension| extension.to_str());
    extension.filter(|extension| ["cer", "crl", "mft", "gbr"].contains(extension)).unwrap_or(case.object_type.name())
}
