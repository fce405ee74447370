//! Decodes cases or a user's files, with our own decoder or with that of a validator.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use generator::{Recipe, Settings};
use rayon::prelude::*;
use regex::Regex;
use spec::index::Case;
use spec::{Profile, SignedType};

use super::text;
use crate::cases::{Corpus, Event, Listener, Source, catalogue};
use crate::driver::Sandbox;
use crate::publish::{Publication, Transport};
use crate::report::explain::files_about;
use crate::system::interrupt;
use crate::system::process::{self, Ending};
use crate::system::workspace::open_to_helpers;
use crate::validator::Validator;
use crate::validator::adapter::{Decoder, Placeholder, Values};

/// The id of a user's file is this and its path.
pub const FILES_GROUP: &str = "files/";

/// Snapshots as they are now.
pub struct Taken {
    /// The text of each, by id.
    pub(super) texts: BTreeMap<String, String>,
    /// What the decoder's adapter leaves out now, which an earlier snapshot may have.
    pub(super) skipped: Option<Regex>,
}

/// Decodes a file of the given type.
type Decode<'a> = &'a (dyn Fn(&Path, &str) -> Result<String> + Sync);

impl Taken {
    pub fn of_cases(
        cases: &[Recipe],
        settings: &Settings,
        profile: Profile,
        validator: &Validator,
        listen: Listener<'_>,
    ) -> Result<Self> {
        let recipes: BTreeMap<&str, &Recipe> = cases.iter().map(|recipe| (recipe.id(), recipe)).collect();
        // A decoder may read a type in a version that the validator then rejects, so there is no trial.
        let is_known = |case: &&&Case| validator.adapter().is_none_or(|adapter| adapter.may_know(case.object_type));
        Self::take(cases, settings, profile, validator, |corpus, decode| {
            let snapshot = |case: &&Case| {
                listen(Event::Read(1));
                Ok((case.id.clone(), case_text(case, recipes[case.id.as_str()], corpus, decode)?))
            };
            corpus.cases.par_iter().filter(is_known).map(snapshot).collect()
        })
    }

    /// `files` has the bytes of each by a relative path with no `..` in it.
    pub fn of_files(
        files: &BTreeMap<String, Vec<u8>>,
        settings: &Settings,
        profile: Profile,
        validator: &Validator,
        listen: Listener<'_>,
    ) -> Result<Self> {
        // A validator's decoder may need a TAL and a cache, though it has no use for them.
        let plain = catalogue::recipe("roa/valid").context("the catalogue has no valid ROA")?;
        Self::take(std::slice::from_ref(plain), settings, profile, validator, |corpus, decode| {
            // The decoder gets copies, which are in DER and open to its user, and whose paths are the same anywhere.
            let top = corpus.workspace.path();
            for (name, bytes) in files {
                let path = top.join(FILES_GROUP).join(name);
                fs::create_dir_all(path.parent().unwrap_or(top))?;
                fs::write(&path, bytes).with_context(|| format!("cannot copy {name} to the temporary folder"))?;
            }
            open_to_helpers(&top.join(FILES_GROUP))?;
            let snapshot = |(name, bytes): (&String, &Vec<u8>)| {
                listen(Event::Read(1));
                let id = format!("{FILES_GROUP}{name}");
                let path = top.join(&id);
                let extension = path.extension().and_then(|extension| extension.to_str()).unwrap_or_default();
                let decoded = decode(&path, SignedType::of_file(name).map_or(extension, |own| own.name()))?;
                let text = text::head(&id, "A file of your own.") + &text::section(name, bytes, &decoded);
                Ok((id, text))
            };
            files.par_iter().map(snapshot).collect()
        })
    }

    fn take(
        cases: &[Recipe],
        settings: &Settings,
        profile: Profile,
        validator: &Validator,
        texts: impl FnOnce(&Corpus<'_>, Decode<'_>) -> Result<BTreeMap<String, String>>,
    ) -> Result<Self> {
        let decoder = validator.adapter().map(|adapter| {
            adapter.decoder.as_ref().ok_or_else(|| {
                anyhow!(
                    "the suite does not know how to make {} print a decoded file: its adapter has no [decoder] table\n\
                     leave out --validator to use the suite's own decoder, or add that table to the adapter",
                    validator.identity.name
                )
            })
        });
        let decoder = decoder.transpose()?;
        Source::Recipes(cases, settings).with_corpus(&|_| (), |corpus| {
            let served = Publication::in_place(corpus, Transport::Rsync)?;
            let sandbox = decoder.map(|_| Sandbox::new(validator, corpus, &served, profile)).transpose()?;
            let decode = |path: &Path, file_type: &str| {
                interrupt::check()?;
                match sandbox.as_ref().zip(decoder) {
                    Some((sandbox, decoder)) => decode_with_program(sandbox, decoder, path, file_type),
                    None => {
                        Ok(reference::decode(&path.to_string_lossy(), &fs::read(path)?, &settings.content_types).text())
                    }
                }
            };
            let skipped = decoder.and_then(|decoder| decoder.skip_lines.clone()).map(|pattern| pattern.0);
            Ok(Self { texts: texts(corpus, &decode)?, skipped })
        })
    }

    pub fn count(&self) -> usize {
        self.texts.len()
    }

    pub fn has(&self, id: &str) -> bool {
        self.texts.contains_key(id)
    }
}

fn decode_with_program(sandbox: &Sandbox<'_>, decoder: &Decoder, path: &Path, file_type: &str) -> Result<String> {
    let values = Values::from([(Placeholder::Object, path.into()), (Placeholder::Type, file_type.into())]);
    let mut command = sandbox.command_with(&decoder.arguments, &values)?;
    let finished = process::run(&mut command, Duration::from_secs(60), 4 << 20)?;
    let mut lines = sandbox.stable_lines(&[finished.stdout, finished.stderr].join(&b'\n'));
    lines.retain(|line| decoder.skip_lines.as_ref().is_none_or(|skipped| !skipped.0.is_match(line)));
    if finished.ending != Ending::Exited(0) {
        lines.push(format!("(the decoder {})", finished.ending.describe()));
    }
    Ok(lines.into_iter().map(|line| line + "\n").collect())
}

fn case_text(case: &Case, recipe: &Recipe, corpus: &Corpus<'_>, decode: Decode<'_>) -> Result<String> {
    let mut text = text::head(&case.id, &case.description);
    let base = format!("repository/{}", corpus.index.base_uri.trim_start_matches("rsync://"));
    for (path, bytes) in files_about(recipe, &corpus.settings)? {
        let file = format!("{base}{path}");
        text += &match bytes {
            Some(bytes) => text::section(&file, &bytes, &decode(&corpus.file(&file), type_of(case, &path))?),
            None => text::section_of_absent(&file),
        };
    }
    Ok(text)
}

/// For a file above the object, its extension.
fn type_of<'a>(case: &Case, path: &'a str) -> &'a str {
    let extension = path.rsplit_once('.').map(|(_, extension)| extension);
    extension.filter(|extension| ["cer", "crl", "mft", "gbr"].contains(extension)).unwrap_or(case.object_type.name())
}
