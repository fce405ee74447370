//! No command overwrites one of its inputs.
//!
//! The check runs before every command, on the parsed arguments. A path is an input unless its argument is named in
//! `Outputs::add`, and a test fails for a new argument until it has been sorted into one of the two.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::fs::{self, Metadata};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::{ArgMatches, Command, FromArgMatches};
use harness::{Adapter, Validator};
use reference::{Kind, Options};
use spec::vectors::file_name;
use spec::{ContentTypes, FileType, Profile};
use walkdir::{DirEntry, WalkDir};

use crate::arguments::ValidatorOptions;
use crate::inputs::read_contents;

/// What a command would destroy. An output that is not there yet, a pipe and a terminal have nothing to lose.
#[derive(Default)]
struct Outputs {
    /// The files by their device and inode, which all links to a file share.
    files: HashMap<(u64, u64), OutputFile>,
    /// The folders whose contents are replaced or removed, with no symbolic link in their paths.
    folders: Vec<PathBuf>,
}

struct OutputFile {
    path: PathBuf,
    /// The file's only name, unless it has hard links.
    only_name: Option<PathBuf>,
}

/// Fails if the command would write over a file that it reads. `implied` are inputs that no argument names.
pub fn check(command: &Command, arguments: &ArgMatches, implied: &[(&str, &Path)]) -> Result<()> {
    let mut outputs = Outputs::default();
    let mut inputs = implied.to_vec();
    for id in arguments.ids() {
        // An argument of another type gives an error here.
        for path in arguments.try_get_many::<PathBuf>(id.as_str()).into_iter().flatten().flatten() {
            if !outputs.add(id.as_str(), path) {
                inputs.push((id.as_str(), path));
            }
        }
    }
    if outputs.files.is_empty() && outputs.folders.is_empty() {
        return Ok(());
    }
    for (id, path) in inputs {
        let path = if path == Path::new("-") { Path::new("/dev/stdin") } else { path };
        outputs.require_apart(path)?;
        outputs.require_apart_from_contents(id, path)?;
    }
    for path in files_of_validators(command, arguments) {
        outputs.require_apart(&path)?;
    }
    Ok(())
}

impl Outputs {
    /// Returns whether the argument names an output.
    fn add(&mut self, id: &str, path: &Path) -> bool {
        match id {
            "archive" if path == Path::new("-") => {}
            "output" | "archive" => self.add_file(path),
            "out" | "keep" => self.folders.extend(path.canonicalize()),
            "vectors_folder" => harness::vectors::own_files(path).iter().for_each(|file| self.add_file(file)),
            "cache" => {
                self.folders.extend(path.join("by-hash").canonicalize());
                self.folders.extend(path.join("state.json").canonicalize());
                self.add_file(&path.join("state.incomplete"));
            }
            "snapshots" => {
                for file in harness::snapshot::Folder::text_files(path).flatten() {
                    self.add_file(&file);
                }
            }
            _ => return false,
        }
        true
    }

    fn add_file(&mut self, path: &Path) {
        let Some(metadata) = fs::metadata(path).ok().filter(Metadata::is_file) else { return };
        let only_name = if metadata.nlink() == 1 { path.canonicalize().ok() } else { None };
        self.files.insert((metadata.dev(), metadata.ino()), OutputFile { path: path.into(), only_name });
    }

    fn find_file(&self, input: &Path) -> Option<&OutputFile> {
        let metadata = fs::metadata(input).ok()?;
        self.files.get(&(metadata.dev(), metadata.ino()))
    }

    fn require_apart(&self, input: &Path) -> Result<()> {
        let real = input.canonicalize().unwrap_or_default();
        let folder = self.folders.iter().find(|folder| real.starts_with(folder));
        if let Some(output) = self.find_file(input).map(|file| &file.path).or(folder) {
            bail!(
                "writing to {} would overwrite {}, which is an input of this command\nchoose another place for the output",
                output.display(),
                input.display()
            );
        }
        Ok(())
    }

    /// Checks the files that the command takes from an input that is a folder.
    fn require_apart_from_contents(&self, id: &str, folder: &Path) -> Result<()> {
        if self.files.is_empty() || !folder.is_dir() {
            return Ok(());
        }
        for entry in WalkDir::new(folder).min_depth(1).follow_links(id == "corpus").into_iter().flatten() {
            if self.may_have(&entry) && self.find_file(entry.path()).is_some() && is_taken(id, &entry) {
                self.require_apart(entry.path())?;
            }
        }
        Ok(())
    }

    /// This spares a system call for each file of a folder that has millions.
    fn may_have(&self, entry: &DirEntry) -> bool {
        let may_be =
            |file: &OutputFile| file.only_name.as_ref().is_none_or(|only| only.file_name() == Some(entry.file_name()));
        entry.path_is_symlink() || self.files.values().any(may_be)
    }
}

/// Whether a file in the folder of this argument is an input. The command's earlier report may lie there too.
fn is_taken(id: &str, entry: &DirEntry) -> bool {
    match id {
        "results" => has_extension(entry.path(), "json"),
        "vectors" => FileType::ALL.iter().any(|&file_type| entry.file_name() == file_name(file_type).as_str()),
        // The top folder of a repository has only hosts.
        "repository" => entry.depth() > 1,
        "files" => {
            let name = entry.path().to_string_lossy();
            let options = Options::new(Profile::default(), jiff::Timestamp::now(), ContentTypes::default());
            let bytes = read_contents(entry.path()).unwrap_or_default();
            Kind::of(&name, &bytes, &options) != Kind::Unknown
        }
        _ => true,
    }
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension() == Some(OsStr::new(extension))
}

/// The programs that the command may start, and the files that their adapters name.
fn files_of_validators(command: &Command, arguments: &ArgMatches) -> Vec<PathBuf> {
    if command.get_arguments().all(|argument| argument.get_id() != "requests") {
        return Vec::new();
    }
    let Ok(options) = ValidatorOptions::from_arg_matches(arguments) else { return Vec::new() };
    // A pipe can be read only once. An adapter that cannot be used is reported by the command.
    let files = options.adapters.iter().filter(|path| path.is_file());
    let adapters: Vec<Adapter> = files.filter_map(|path| Adapter::load(path).ok()).collect();
    Validator::files(&options.requests, &adapters)
}
