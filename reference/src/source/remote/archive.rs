//! A tar file, read where it lies. It is examined whole before any of it is used.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::os::unix::fs::FileExt;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use spec::text::printable;
use tar::EntryType;

use crate::limits;

const BLOCK: u64 = 512;
const CUT_SHORT: &str = "it is truncated\nwrite or copy it again";
const ONLY_FILES: &str = "an archive may contain only regular files and folders, with no path that leads outside it";

/// Plain files and folders, with no link and no path that leads outside.
pub struct Archive {
    file: File,
    /// By path, of which the top one is empty.
    folders: HashMap<String, HashMap<Box<str>, Item>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Item {
    Folder,
    File { start: u64, size: u64 },
}

/// The contents of one file.
struct Contents<'a> {
    file: &'a File,
    position: u64,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self> {
        let open = || {
            // Opening a named pipe would block.
            if !fs::metadata(path)?.is_file() {
                bail!("it is not a regular file\nsave the archive to a file, and pass that file");
            }
            let mut archive = Self { file: File::open(path)?, folders: [(String::new(), HashMap::new())].into() };
            archive.list().map(|()| archive)
        };
        open().with_context(|| format!("cannot use {} as an archive", path.display()))
    }

    /// The folder with a corpus's index: the top one, or the only folder in it, as `tar -cf corpus.tar corpus` has it.
    pub fn corpus_folder(&self) -> Option<&str> {
        let mut folders = self.items("").filter(|(name, item)| *item == Item::Folder && *name != "__MACOSX");
        let only = folders.next().filter(|_| folders.next().is_none()).map(|(name, _)| name);
        std::iter::once("").chain(only).find(|folder| self.names(folder).any(|name| name == spec::index::FILE_NAME))
    }

    /// The paths of all folders, in no order.
    pub fn folders(&self) -> impl Iterator<Item = &str> {
        self.folders.keys().map(String::as_str)
    }

    /// The names of the files in a folder, in no order.
    pub fn files(&self, folder: &str) -> impl Iterator<Item = &str> {
        self.items(folder).filter(|(_, item)| *item != Item::Folder).map(|(name, _)| name)
    }

    pub fn read(&self, folder: &str, name: &str) -> io::Result<impl Read + use<'_>> {
        match self.folders.get(folder).and_then(|items| items.get(name)) {
            Some(&Item::File { start, size }) => Ok(Contents { file: &self.file, position: start }.take(size)),
            Some(Item::Folder) => Err(io::Error::other("it is not a regular file")),
            None => Err(not_found()),
        }
    }

    pub(crate) fn require_folder(&self, folder: &str) -> io::Result<()> {
        if self.folders.contains_key(folder) { Ok(()) } else { Err(not_found()) }
    }

    pub(crate) fn names(&self, folder: &str) -> impl Iterator<Item = &str> {
        self.items(folder).map(|(name, _)| name)
    }

    fn items(&self, folder: &str) -> impl Iterator<Item = (&str, Item)> {
        self.folders.get(folder).into_iter().flatten().map(|(name, &item)| (&**name, item))
    }

    fn list(&mut self) -> Result<()> {
        let mut file = &self.file.try_clone()?;
        let length = file.metadata()?.len();
        require_tar(file)?;
        let (mut tar, mut end) = (tar::Archive::new(file), 0);
        for entry in tar.entries_with_seek()? {
            let entry = match entry {
                Ok(entry) => entry,
                Err(_) if file.stream_position()? >= length => bail!(CUT_SHORT),
                Err(error) => bail!("it is damaged after {end} bytes: {}", shown(error.to_string().as_bytes())),
            };
            let (path, start, size) = (entry.path_bytes(), entry.raw_file_position(), entry.size());
            match entry.header().entry_type() {
                EntryType::Regular if self.is_apple_double(&path, start) => {}
                EntryType::Regular => self.add(&plain_path(&path)?, Item::File { start, size })?,
                EntryType::Directory => self.add(&plain_path(&path)?, Item::Folder)?,
                EntryType::XGlobalHeader => {}
                EntryType::Link | EntryType::Symlink => bail!("`{}` is a link\n{ONLY_FILES}", shown(&path)),
                _ => bail!("`{}` is not a regular file\n{ONLY_FILES}", shown(&path)),
            }
            end = start.saturating_add(size).min(length).next_multiple_of(BLOCK);
        }
        if length < end + 2 * BLOCK {
            bail!(CUT_SHORT);
        }
        // A lost block of zeros in the middle reads as the end.
        file.seek(SeekFrom::Start(end))?;
        if io::BufReader::new(file).bytes().take(1 << 20).any(|byte| !matches!(byte, Ok(0))) || length > end + (1 << 20)
        {
            bail!("it is damaged: more data follows the end of the archive at byte {end}");
        }
        Ok(())
    }

    /// The tar of macOS writes each file's attributes as a further file.
    fn is_apple_double(&self, path: &[u8], start: u64) -> bool {
        let (name, mut magic) = (path.rsplit(|&octet| octet == b'/').next().unwrap_or_default(), [0; 4]);
        name.starts_with(b"._") && self.file.read_exact_at(&mut magic, start).is_ok() && magic == [0, 5, 0x16, 7]
    }

    fn add(&mut self, path: &str, item: Item) -> Result<()> {
        if item == Item::Folder && self.folders.contains_key(path) {
            return Ok(());
        }
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        self.add(folder, Item::Folder)?;
        match self.folders.get_mut(folder).filter(|_| !name.is_empty()).map(|items| items.entry(name.into())) {
            Some(Entry::Vacant(place)) => _ = place.insert(item),
            _ => bail!("it contains `{}` twice", shown(path.as_bytes())),
        }
        if item == Item::Folder {
            self.folders.insert(path.into(), HashMap::new());
        }
        Ok(())
    }
}

impl Read for Contents<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.read_at(buffer, self.position).inspect(|&count| self.position += count as u64)
    }
}

/// In the words that a folder would give.
fn not_found() -> io::Error {
    const ENOENT: i32 = 2;
    io::Error::from_raw_os_error(ENOENT)
}

fn require_tar(file: &File) -> Result<()> {
    const COMPRESSED: [&[u8]; 5] = [b"\x1f\x8b", b"\x28\xb5\x2f\xfd", b"\xfd7zXZ", b"BZh", b"PK\x03\x04"];
    let mut start = Vec::new();
    Contents { file, position: 0 }.take(BLOCK).read_to_end(&mut start)?;
    match start.get(257..262) {
        Some(b"ustar") => Ok(()),
        _ if COMPRESSED.iter().any(|magic| start.starts_with(magic)) => {
            bail!("it is compressed\ndecompress it to a plain tar file, or unpack it")
        }
        None => bail!("it is truncated, or is not a tar file"),
        Some(_) => bail!("it is not a tar file\npass a folder, or an archive that `rpki-conformance generate` wrote"),
    }
}

/// Without `.` and needless slashes.
fn plain_path(path: &[u8]) -> Result<String> {
    let text = str::from_utf8(path).ok().filter(|text| !text.contains('\0'));
    let text = text.ok_or_else(|| anyhow!("the path `{}` is not valid UTF-8", shown(path)))?;
    let parts: Vec<&str> = text.split('/').filter(|part| !matches!(*part, "" | ".")).collect();
    if text.starts_with('/') || parts.contains(&"..") {
        bail!("the path `{}` leads outside the archive's folder\n{ONLY_FILES}", shown(path));
    }
    if parts.len() > limits::ARCHIVE_DEPTH {
        bail!("the path `{}` has more than {} parts, which is the limit", shown(path), limits::ARCHIVE_DEPTH);
    }
    Ok(parts.join("/"))
}

fn shown(text: &[u8]) -> String {
    printable(&String::from_utf8_lossy(&text[..text.len().min(200)])).into_owned()
}
