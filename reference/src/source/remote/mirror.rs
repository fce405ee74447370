//! A copy of a repository in a folder or a tar file. No URI, name or link leads out of it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use spec::scenario::ROOT;
use walkdir::{DirEntry, WalkDir};

use super::{Answer, Archive, Folder, Remote};
use crate::limits;
use crate::source::input::{check_size, read_limited, read_up_to};
use crate::source::uri;

/// A folder in which `rsync://HOST/PATH` is the file `HOST/PATH`, and `https://HOST/PATH` is `https/HOST/PATH`.
///
/// Beside the latter, `PATH.head` may hold an HTTP status on its first line, and `Location: URL` on its second. Without a
/// folder `https` there is no RRDP, and the https URI of a trust anchor is `HOST/PATH` too.
pub struct Mirror {
    /// Within the archive, if there is one.
    root: PathBuf,
    archive: Option<Archive>,
    has_https: bool,
}

/// A folder that is known to lie within the mirror.
struct Subfolder<'a> {
    mirror: &'a Mirror,
    path: PathBuf,
}

impl Remote for Mirror {
    fn rsync(&self, folder_uri: &str) -> io::Result<Box<dyn Folder + '_>> {
        Ok(Box::new(self.find(&self.root, folder_uri)?))
    }

    fn https(&self, url: &str) -> io::Result<Answer> {
        match self.answer(url) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => self.answer(&uri::place(url)),
            answer => answer,
        }
    }

    fn offers_rrdp(&self) -> bool {
        self.has_https
    }
}

impl Mirror {
    fn answer(&self, url: &str) -> io::Result<Answer> {
        let url = &if url.trim_end_matches('/').matches('/').count() == 2 {
            format!("{}/{ROOT}", url.trim_end_matches('/'))
        } else {
            url.into()
        };
        let (folder, name) = url.rsplit_once('/').unwrap_or_default();
        let folder = self.find(&self.root.join(if self.has_https { "https" } else { "" }), folder)?;
        let head = match folder.read(&format!("{name}.head")) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            head => read_head(&head?).map_err(|fault| io::Error::other(format!("{name}.head {fault}")))?,
        };
        head.map_or_else(|| folder.read_up_to(name, limits::RRDP_FILE_SIZE).map(Answer::Body), Ok)
    }
}

/// `None` for the status 200.
fn read_head(head: &[u8]) -> Result<Option<Answer>, &'static str> {
    let text = spec::text::decode(head).map_err(|_| "is not text")?;
    let mut lines = text.lines();
    let status = lines.next().and_then(|line| line.split_whitespace().next()?.parse::<u16>().ok());
    let mut headers = lines.filter_map(|line| line.split_once(':'));
    let location = headers.find(|(name, _)| name.eq_ignore_ascii_case("location")).map(|(_, url)| url.trim());
    match (status.ok_or("does not begin with an HTTP status, such as 404")?, location) {
        (200, _) => Ok(None),
        (300..400, Some(url)) => Ok(Some(Answer::Redirect(url.into()))),
        (status, _) => Ok(Some(Answer::Status(status))),
    }
}

impl Mirror {
    /// A tar file may hold a whole corpus, or just its repository.
    pub fn open(path: &Path) -> Result<Self> {
        if path.is_dir() || !path.exists() {
            let root = path.canonicalize().with_context(|| format!("cannot read {}", path.display()))?;
            return Ok(Self { has_https: root.join("https").is_dir(), root, archive: None });
        }
        let archive = Archive::open(path)?;
        let has = |folder: &PathBuf| archive.require_folder(&folder.to_string_lossy()).is_ok();
        let repository = archive.corpus_folder().map(|corpus| Path::new(corpus).join("repository"));
        let root = repository.filter(has).unwrap_or_default();
        Ok(Self { has_https: has(&root.join("https")), root, archive: Some(archive) })
    }

    /// The TAL that the archive of a corpus brings along.
    pub fn own_tal(&self) -> Option<io::Result<Vec<u8>>> {
        let archive = self.archive.as_ref()?;
        Some(archive.read(archive.corpus_folder()?, "suite.tal").and_then(read_limited))
    }

    /// The paths of all files, such as `HOST/PATH`, in no order. What cannot be listed has a path too, and fails when
    /// it is read.
    pub fn paths(&self) -> Vec<String> {
        let relative = |path: &Path| Some(path.strip_prefix(&self.root).ok()?.to_string_lossy().into_owned());
        if let Some(archive) = &self.archive {
            let files_of =
                |folder| archive.files(folder).filter_map(move |name| relative(&Path::new(folder).join(name)));
            return archive.folders().flat_map(files_of).collect();
        }
        let is_inside = |entry: &DirEntry| !entry.path_is_symlink() || self.confine(entry.path()).is_ok();
        let mut paths = Vec::new();
        let mut entries = WalkDir::new(&self.root).follow_links(true).max_depth(limits::ARCHIVE_DEPTH).into_iter();
        while let Some(entry) = entries.next() {
            match entry {
                Ok(entry) if entry.file_type().is_dir() && is_inside(&entry) => {}
                Ok(entry) => {
                    if entry.file_type().is_dir() {
                        entries.skip_current_dir();
                    }
                    paths.extend(relative(entry.path()));
                }
                Err(error) => paths.extend(error.path().and_then(relative)),
            }
        }
        paths
    }

    fn subfolder(&self, mut path: PathBuf, uri: &str) -> io::Result<Subfolder<'_>> {
        let (_, rest) = uri.split_once("://").ok_or_else(|| io::Error::other("it is not a URI"))?;
        for part in rest.trim_end_matches('/').split('/') {
            path.push(plain_name(part)?);
        }
        match &self.archive {
            Some(archive) => archive.require_folder(&path.to_string_lossy())?,
            None => path = self.confine(&path)?,
        }
        Ok(Subfolder { mirror: self, path })
    }

    fn confine(&self, path: &Path) -> io::Result<PathBuf> {
        let path = path.canonicalize()?;
        if path.starts_with(&self.root) {
            Ok(path)
        } else {
            Err(io::Error::other("a link leads out of the repository folder"))
        }
    }

    /// A folder is named as the URI spells it, or with its host in lower case, or with no port and no escapes.
    fn find(&self, top: &Path, uri: &str) -> io::Result<Subfolder<'_>> {
        let find = |uri: &str| self.subfolder(top.into(), uri);
        find(uri).or_else(|_| find(&uri::with_lower_host(uri))).or_else(|error| find(&uri::place(uri)).or(Err(error)))
    }
}

impl Subfolder<'_> {
    fn read_up_to(&self, name: &str, limit: u64) -> io::Result<Vec<u8>> {
        if let Some(archive) = &self.mirror.archive {
            return read_up_to(archive.read(&self.path.to_string_lossy(), plain_name(name)?)?, limit);
        }
        let mut path = self.path.join(plain_name(name)?);
        let mut metadata = fs::symlink_metadata(&path)?;
        if metadata.is_symlink() {
            path = self.mirror.confine(&path)?;
            metadata = fs::metadata(&path)?;
        }
        // Opening a named pipe would block.
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        check_size(metadata.len(), limit)?;
        read_up_to(File::open(path)?, limit)
    }
}

impl Folder for Subfolder<'_> {
    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        self.read_up_to(name, limits::FILE_SIZE)
    }

    fn names(&self) -> Vec<String> {
        if let Some(archive) = &self.mirror.archive {
            return archive.names(&self.path.to_string_lossy()).map(Into::into).collect();
        }
        fs::read_dir(&self.path)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into_owned())
            .collect()
    }
}

fn plain_name(name: &str) -> io::Result<&str> {
    if matches!(name, "" | "." | "..") || name.contains(['/', '\0']) {
        return Err(io::Error::other(format!("{name:?} cannot be part of a path in a repository")));
    }
    Ok(name)
}
