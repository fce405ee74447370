//! The files that `check` and `decode` are given, one at a time.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::Args;
use reference::{Kind, Options};
use spec::text::{abridge, printable};

use crate::arguments::read_file;
use crate::output::note;

#[derive(Args)]
pub struct Inputs {
    /// Files as DER, PEM or Base64, folders to search for them, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// In a folder, include every kind of RPKI file (see below for the default)
    #[arg(long)]
    all_files: bool,
}

/// What a command does with its files.
pub trait Reader {
    /// Whether it takes such a file from a folder without `--all-files`.
    fn usually_takes(&self, kind: &Kind) -> bool;

    fn take(&mut self, file: File) -> Result<ControlFlow<()>>;
}

pub struct File {
    pub name: String,
    /// Known for a file that was found in a folder.
    pub kind: Option<Kind>,
    pub bytes: Result<Vec<u8>>,
}

/// How many files there are of each type.
#[derive(Default)]
pub struct Tally(BTreeMap<String, usize>);

impl Inputs {
    pub fn is_one_file(&self) -> bool {
        matches!(&self.files[..], [only] if !only.is_dir())
    }

    /// The only argument, if no file has that name.
    pub fn only_missing(&self) -> Option<&str> {
        if let [only] = &self.files[..] { only.to_str().filter(|_| !only.exists()) } else { None }
    }

    /// Hands over each file, and says which ones of the folders it left out.
    pub fn read(&self, options: &Options, reader: &mut dyn Reader) -> Result<()> {
        let mut search = Search { all_files: self.all_files, options, reader, taken: 0, left_out: Tally::default() };
        for input in &self.files {
            let flow = match input.is_dir() {
                true => search.whole_folder(input)?,
                false => search.hand_over(input, None, read_contents(input))?,
            };
            if flow.is_break() {
                return Ok(());
            }
        }
        if let Some(files) = search.left_out.describe() {
            note(&format!("left out {files}; pass --all-files to include every kind of file"));
        }
        Ok(())
    }
}

struct Search<'a> {
    all_files: bool,
    options: &'a Options,
    reader: &'a mut dyn Reader,
    taken: usize,
    left_out: Tally,
}

impl Search<'_> {
    fn whole_folder(&mut self, folder: &Path) -> Result<ControlFlow<()>> {
        let before = self.taken;
        match self.folder(folder)? {
            ControlFlow::Continue(()) if self.taken == before => {
                self.hand_over(folder, None, Err(anyhow!("the folder contains no RPKI object")))
            }
            flow => Ok(flow),
        }
    }

    /// Only the names are held, since one folder may have hundreds of thousands of files.
    fn folder(&mut self, folder: &Path) -> Result<ControlFlow<()>> {
        let names = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
        let mut names: Vec<OsString> = match names {
            Ok(names) => names,
            Err(error) => return self.hand_over(folder, None, Err(error.into())),
        };
        names.sort_unstable();
        for path in names.iter().map(|name| folder.join(name)) {
            let flow = match fs::metadata(&path) {
                Ok(metadata) if metadata.is_file() => self.file(&path, read_contents(&path))?,
                // A link may lead back up.
                Ok(metadata) if metadata.is_dir() && path.is_symlink() => continue,
                Ok(metadata) if metadata.is_dir() => self.folder(&path)?,
                _ => self.file(&path, Err(anyhow!("it is not a regular file")))?,
            };
            if flow.is_break() {
                return Ok(flow);
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn file(&mut self, path: &Path, bytes: Result<Vec<u8>>) -> Result<ControlFlow<()>> {
        let name = path.to_string_lossy();
        match bytes.as_ref().map_or_else(|_| Kind::of_name(&name), |bytes| Kind::of(&name, bytes, self.options)) {
            Kind::Unknown => {}
            kind if self.all_files || self.reader.usually_takes(&kind) => {
                return self.hand_over(path, Some(kind), bytes);
            }
            kind => self.left_out.add(kind.name()),
        }
        Ok(ControlFlow::Continue(()))
    }

    fn hand_over(&mut self, path: &Path, kind: Option<Kind>, bytes: Result<Vec<u8>>) -> Result<ControlFlow<()>> {
        self.taken += 1;
        self.reader.take(File { name: path.to_string_lossy().into_owned(), kind, bytes })
    }
}

/// The contents of these files and of all RPKI files in these folders. A file that was named is known by its name, and
/// any other by its path within its folder.
pub fn read_by_relative_path(paths: &[PathBuf], options: &Options) -> Result<BTreeMap<String, Vec<u8>>> {
    struct Collector<'a> {
        top: &'a Path,
        files: &'a mut BTreeMap<String, Vec<u8>>,
    }

    impl Reader for Collector<'_> {
        fn usually_takes(&self, _: &Kind) -> bool {
            true
        }

        fn take(&mut self, file: File) -> Result<ControlFlow<()>> {
            let bytes = file.bytes.with_context(|| format!("cannot read {}", file.name))?;
            let name = Path::new(&file.name).strip_prefix(self.top)?.to_string_lossy().into_owned();
            if self.files.insert(name.clone(), bytes).is_some() {
                bail!(
                    "two files are named {name}, so they would share one snapshot\n\
                     pass a folder that contains both, so that their paths differ"
                );
            }
            Ok(ControlFlow::Continue(()))
        }
    }

    let mut files = BTreeMap::new();
    for path in paths {
        ensure!(
            path != Path::new("-"),
            "cannot take a snapshot of standard input, because a snapshot is named after its file\n\
             save the input to a file first"
        );
        let top = if path.is_dir() { path } else { path.parent().unwrap_or(path) };
        Inputs { files: vec![path.clone()], all_files: true }
            .read(options, &mut Collector { top, files: &mut files })?;
    }
    Ok(files)
}

/// The DER of a file in any form, or the text of a TAL.
pub fn read_contents(path: &Path) -> Result<Vec<u8>> {
    let file = if path == Path::new("-") { reference::read_limited(std::io::stdin())? } else { read_file(path)? };
    Ok(reference::contents_of(&path.to_string_lossy(), &file).map_err(|error| anyhow!(error))?.into_owned())
}

impl Tally {
    pub fn add(&mut self, type_name: &str) {
        *self.0.entry(printable(type_name).into_owned()).or_default() += 1;
    }

    /// `None` if there are no files.
    pub fn describe(&self) -> Option<String> {
        let total: usize = self.0.values().sum();
        let types = abridge(self.0.iter().map(|(name, count)| format!("{name}: {count}")), 10);
        (total > 0).then(|| format!("{total} file{} ({types})", if total == 1 { "" } else { "s" }))
    }
}
