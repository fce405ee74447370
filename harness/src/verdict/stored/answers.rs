//! Reads a library's answers to test vectors as results.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};
use generator::{Contents, Settings};
use spec::text::{nearest, printable};
use spec::vectors::{Answer, Answers, FORMAT, VectorFile, file_name};
use spec::{FileType, Profile};

use crate::cases::Vectors;
use crate::publish::Transport;
use crate::system::file::{RESULTS_LIMIT, read_text};
use crate::validator::adapter::check_name;
use crate::validator::{Identity, Mode, UNKNOWN_VERSION};
use crate::verdict::judge::judge_answers;
use crate::verdict::results::{Results, Run};

const EXAMPLE: &str = r#"{"name": "mylib", "version": "1.2", "profile": "current", "answers": [
  {"id": "roa/asid-negative", "accepted": false, "message": "out of range"},
  {"id": "roa/valid", "accepted": true, "payloads": {"roas": [{"asn": 1, "prefix": "192.0.2.0/24", "max_length": 24}]}}]}"#;

/// `vectors` are the files or folders of the vectors that were answered. With none, they are the catalogue's.
pub fn results_of_answers(text: &str, vectors: &[PathBuf]) -> Result<Results> {
    let Answers { format, name, version, profile, answers } =
        serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_str(text)).map_err(|error| {
            anyhow!("{error}\nwrite the file like this, where `payloads` and `message` may be left out:\n{EXAMPLE}")
        })?;
    require_known_format(format)?;
    check_name(&name)?;
    if answers.is_empty() {
        bail!("the list `answers` is empty\nadd an answer for each vector that the library was given");
    }
    let files = if vectors.is_empty() { of_catalogue(profile)? } else { read_vectors(vectors, profile)? };
    let run = Run {
        validator: Identity::new(&name, version.as_deref().unwrap_or(UNKNOWN_VERSION)),
        transport: Transport::default(),
        mode: Mode::Answers,
        is_object_mode: false,
        shards: Vec::new(),
        not_tested: Vec::new(),
        notes: Vec::new(),
        findings: Vec::new(),
        results: judge_answers(&files, &by_id(&answers, &files, profile)?, profile),
    };
    Ok(Results::new(profile, vec![run]))
}

fn require_known_format(format: u32) -> Result<()> {
    if format != FORMAT {
        bail!("the file has format {format}, and this version reads format {FORMAT}\nuse a newer rpki-conformance");
    }
    Ok(())
}

fn by_id<'a>(answers: &'a [Answer], files: &[VectorFile], profile: Profile) -> Result<HashMap<&'a str, &'a Answer>> {
    let ids = || files.iter().flat_map(|file| &file.vectors).map(|vector| vector.id.as_str());
    let known: HashSet<&str> = ids().collect();
    let mut by_id: HashMap<&str, &Answer> = HashMap::new();
    for answer in answers {
        let id = printable(&answer.id);
        if !known.contains(answer.id.as_str()) {
            bail!(
                "there is no vector `{id:.200}` in the {profile} profile\n\
                 the nearest are {}\n\
                 check the id and `profile`; if the vectors are your own or from another release, pass them with \
                 `report --vectors`",
                nearest(&format!("{id:.200}"), ids().take(10_000)).join(", ")
            );
        }
        if by_id.insert(&answer.id, answer).is_some() {
            bail!("there are two answers for {id}\nremove one of them");
        }
    }
    Ok(by_id)
}

fn of_catalogue(profile: Profile) -> Result<Vec<VectorFile>> {
    // Which cases are thinned out depends on those of both profiles, as in the published files.
    let cases = generator::catalogue();
    let contents = Contents { cases: &cases, ..Contents::default() };
    Ok(Vectors::make(&Settings::default(), contents, &[profile], &|_| Ok(()))?.files)
}

fn read_vectors(paths: &[PathBuf], profile: Profile) -> Result<Vec<VectorFile>> {
    let mut files: Vec<VectorFile> = Vec::new();
    for path in paths {
        for path in files_in(path, profile)? {
            let file =
                read_file(&path, profile).with_context(|| format!("cannot use the vectors in {}", path.display()));
            files.push(file?);
        }
    }
    let mut ids: HashSet<&str> = HashSet::new();
    if let Some(twice) = files.iter().flat_map(|file| &file.vectors).find(|vector| !ids.insert(&vector.id)) {
        bail!(
            "the files passed to --vectors contain the vector {} twice\npass each file only once",
            printable(&twice.id)
        );
    }
    Ok(files)
}

/// A folder is one that `generate --vectors` wrote, or its part for one profile.
fn files_in(path: &Path, profile: Profile) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let of_profile = path.join(profile.name());
    let folder = if of_profile.is_dir() { &of_profile } else { path };
    let mut files = Vec::from_iter(FileType::ALL.iter().map(|&file_type| folder.join(file_name(file_type))));
    files.retain(|file| file.exists());
    if files.is_empty() {
        bail!(
            "{} has no vectors of the {profile} profile\npass a file such as roa.json, or its folder",
            path.display()
        );
    }
    Ok(files)
}

fn read_file(path: &Path, profile: Profile) -> Result<VectorFile> {
    let file: VectorFile = serde_json::from_str(&read_text(path, RESULTS_LIMIT)?)
        .map_err(|error| anyhow!("{error}\npass a file that `generate --vectors` wrote"))?;
    require_known_format(file.format)?;
    if file.profile != profile {
        bail!(
            "the vectors are for the {} profile, but the answers are for {profile}\ncorrect `profile` in the answers",
            file.profile
        );
    }
    Ok(file)
}
