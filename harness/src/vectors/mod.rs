//! Writes test vectors into a folder, with their README and schemas.

use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use schemars::schema_for;
use serde::Serialize;
use serde_json::ser::Formatter;
use spec::vectors::{Answers, VectorFile, file_name};
use spec::{FileType, Profile};

pub use crate::cases::Vectors;

/// All vectors are held in memory, at about 10 kB each.
pub const MAX_COUNT: u64 = 100_000;

const README: &str = "README.md";
/// It also marks the folder as one that this program wrote.
const SCHEMA: &str = "vectors.schema.json";
const ANSWERS_SCHEMA: &str = "answers.schema.json";

/// Every file in the folder that `write` may replace or remove. It leaves all others alone.
pub fn own_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::from([SCHEMA, ANSWERS_SCHEMA, README].map(|name| folder.join(name)));
    for profile in Profile::ALL {
        files.extend(FileType::ALL.iter().map(|&file_type| path_of(folder, profile, file_type)));
    }
    files
}

pub fn write(folder: &Path, vectors: &Vectors) -> Result<()> {
    if vectors.files.is_empty() {
        bail!(
            "none of the selected cases can be tested with a single file, so there are no vectors to write\n\
             use --out to write them as a repository"
        );
    }
    let earlier = Vec::from_iter(own_files(folder).into_iter().filter(|file| file.exists()));
    if let Some(foreign) = earlier.first()
        && !folder.join(SCHEMA).exists()
    {
        bail!(
            "refusing to overwrite {}: the folder has no {SCHEMA}, so the file may not be from `generate \
             --vectors`\n\
             choose a new folder, or remove that file",
            foreign.display()
        );
    }
    let mut files = vec![
        (folder.join(SCHEMA), pretty(&schema_for!(VectorFile))?),
        (folder.join(ANSWERS_SCHEMA), pretty(&schema_for!(Answers))?),
        (folder.join(README), include_bytes!("readme.md").into()),
    ];
    for file in &vectors.files {
        files.push((path_of(folder, file.profile, file.file_type), one_vector_a_line(file)?));
    }
    for (path, bytes) in &files {
        replace(path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
    }
    for stale in earlier.iter().filter(|&earlier| files.iter().all(|(path, _)| path != earlier)) {
        fs::remove_file(stale).with_context(|| format!("cannot remove {}", stale.display()))?;
    }
    Ok(())
}

fn path_of(folder: &Path, profile: Profile, file_type: FileType) -> PathBuf {
    folder.join(profile.name()).join(file_name(file_type))
}

/// A failure leaves the earlier file whole.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::Builder::new().permissions(fs::Permissions::from_mode(0o666)).tempfile_in(folder)?;
    draft.write_all(bytes)?;
    draft.persist(path)?;
    Ok(())
}

fn pretty(schema: &schemars::Schema) -> Result<Vec<u8>> {
    Ok((serde_json::to_string_pretty(schema)? + "\n").into_bytes())
}

fn one_vector_a_line(file: &VectorFile) -> Result<Vec<u8>> {
    let mut json: Vec<u8> = Vec::new();
    file.serialize(&mut serde_json::Serializer::with_formatter(&mut json, OuterItemsOnLines::default()))?;
    json.push(b'\n');
    Ok(json)
}

/// Starts a line for each field of the file, and for each issuer and vector.
#[derive(Default)]
struct OuterItemsOnLines {
    /// How many lists and objects are open.
    depth: usize,
}

impl OuterItemsOnLines {
    fn start_item<W: ?Sized + Write>(&self, writer: &mut W, is_first: bool) -> io::Result<()> {
        if !is_first {
            writer.write_all(b",")?;
        }
        self.break_line(writer)
    }

    fn break_line<W: ?Sized + Write>(&self, writer: &mut W) -> io::Result<()> {
        if self.depth <= 2 { writer.write_all(b"\n") } else { Ok(()) }
    }

    fn open<W: ?Sized + Write>(&mut self, writer: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.depth += 1;
        writer.write_all(bracket)
    }

    fn close<W: ?Sized + Write>(&mut self, writer: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.break_line(writer)?;
        self.depth -= 1;
        writer.write_all(bracket)
    }
}

impl Formatter for OuterItemsOnLines {
    fn begin_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.open(writer, b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, writer: &mut W, is_first: bool) -> io::Result<()> {
        self.start_item(writer, is_first)
    }

    fn end_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.close(writer, b"]")
    }

    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.open(writer, b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, writer: &mut W, is_first: bool) -> io::Result<()> {
        self.start_item(writer, is_first)
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.close(writer, b"}")
    }
}
