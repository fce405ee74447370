//! A user's own repository, as validators get it. Nothing that they do can change the user's files: they fetch from an
//! rsync daemon that only reads, or are handed a temporary copy.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Error, Result, anyhow};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rayon::prelude::*;
use reference::{Answer, Mirror, Remote, Tal};
use spec::scenario::HTTPS;
use spec::text::printable;

use crate::system::interrupt;
use crate::system::workspace::{Workspace, can_be_served, open_to_helpers};

/// Where a trust anchor is published that the TAL names only by HTTPS. No such host can exist (RFC 2606).
const ANCHOR_FOLDER: &str = "trust-anchor.test/ta";

pub struct RepositoryCopy {
    /// `rsync://HOST/PATH` is its file `HOST/PATH`.
    pub folder: PathBuf,
    /// The user's TAL, with only the one rsync URI at which the copy has the trust anchor.
    pub tal: String,
    pub anchor_uri: String,
    pub anchor_file: PathBuf,
    /// The files of the copy, as `HOST/PATH`.
    pub paths: Vec<String>,
    /// The user's files that could not be copied, each with the reason.
    pub left_out: Vec<(String, String)>,
    pub workspace: Workspace,
}

impl RepositoryCopy {
    /// `source` is what `mirror` was opened from. A folder that rsync can serve as it is stands in for the copy, unless
    /// some validator `is_handed_files`. `progress` is told how many more files are copied.
    pub fn new(
        tal: &Tal,
        (mirror, source): (&Mirror, &Path),
        is_handed_files: bool,
        progress: &(dyn Fn(usize) + Sync),
    ) -> Result<Self> {
        let mut paths = mirror.paths();
        paths.sort_unstable();
        let (anchor_path, anchor) = find_anchor(tal, mirror).ok_or_else(|| no_anchor(tal, &paths, source))?;
        paths.retain(|path| is_in_module(path));

        let workspace = Workspace::new()?;
        let mut folder = source.canonicalize()?;
        let mut left_out = Vec::new();
        let is_complete = folder.is_dir() && paths.contains(&anchor_path);
        let has_only_modules = !mirror.offers_rrdp() && paths.iter().all(|path| has_module_name(path));
        if is_handed_files || !is_complete || !has_only_modules || !can_be_served(&folder) {
            folder = workspace.path().join("repository");
            let copied = copy_all(mirror, &paths, (&anchor_path, &anchor), &folder, progress);
            interrupt::check()?;
            left_out = copied.map_err(|error| {
                anyhow!(
                    "cannot copy the repository: {error:#}\n\
                     free some disk space, or set TMPDIR to a folder with more space"
                )
            })?;
            paths.retain(|path| left_out.binary_search_by(|(own, _)| own.cmp(path)).is_err());
            paths.push(anchor_path.clone());
        }

        let anchor_file = folder.join(&anchor_path);
        let anchor_uri = format!("rsync://{anchor_path}");
        let tal = format!("{anchor_uri}\n\n{}\n", textwrap::fill(&STANDARD.encode(&tal.key_info), 64));
        Ok(Self { folder, tal, anchor_uri, anchor_file, paths, left_out, workspace })
    }

    /// The folders `HOST/MODULE` of each host, by the name under which rsync asks for it.
    pub fn modules(&self) -> BTreeMap<String, BTreeSet<(&str, &str)>> {
        let folders: BTreeSet<(&str, &str)> = self.paths.iter().filter_map(|path| host_and_module(path)).collect();
        let mut hosts: BTreeMap<String, BTreeSet<(&str, &str)>> = BTreeMap::new();
        for (host, module) in folders {
            let place = reference::place(&format!("rsync://{host}"));
            let name = place.trim_start_matches("rsync://").trim_matches(['[', ']']);
            hosts.entry(name.into()).or_default().insert((host, module));
        }
        hosts
    }
}

/// The folder and the name of a file.
fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('/').unwrap_or(("", path))
}

fn host_and_module(path: &str) -> Option<(&str, &str)> {
    let (host, rest) = path.split_once('/')?;
    Some((host, rest.split('/').next()?))
}

/// Whether an rsync URI can name the file. This leaves out the files of RRDP, and folders such as `.git`.
fn is_in_module(path: &str) -> bool {
    let Some((host, _)) = host_and_module(path) else { return false };
    let is_host = host.chars().all(|c| c.is_ascii_alphanumeric() || "-._:[]@".contains(c));
    is_host && !host.starts_with('.') && host != HTTPS && path.matches('/').count() >= 2
}

/// Whether the name of the file's module can stand in the configuration of an rsync daemon.
fn has_module_name(path: &str) -> bool {
    let Some((_, name)) = host_and_module(path) else { return false };
    name.chars().all(|c| c.is_ascii_graphic() && !"%[]\\".contains(c)) && !name.eq_ignore_ascii_case("global")
}

/// Returns the files that could not be read, in the order of `paths`.
fn copy_all(
    mirror: &Mirror,
    paths: &[String],
    (anchor_path, anchor): (&str, &[u8]),
    top: &Path,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Vec<(String, String)>> {
    let by_folder = Vec::from_iter(paths.chunk_by(|one, next| split(one).0 == split(next).0));
    let copy = |paths: &[String]| copy_folder(mirror, paths, top).inspect(|_| progress(paths.len()));
    let left_out: Vec<Vec<(String, String)>> = by_folder.into_par_iter().map(copy).collect::<Result<_>>()?;
    fs::create_dir_all(top.join(split(anchor_path).0))?;
    fs::write(top.join(anchor_path), anchor)?;
    open_to_helpers(top)?;
    Ok(left_out.concat())
}

/// Copies some files of one folder, and returns those that could not be read.
fn copy_folder(mirror: &Mirror, paths: &[String], top: &Path) -> Result<Vec<(String, String)>> {
    let (name, _) = split(&paths[0]);
    let folder = if has_module_name(&paths[0]) {
        mirror.rsync(&format!("rsync://{name}/")).map_err(|error| error.to_string())
    } else {
        Err("rsync cannot serve a module of that name".into())
    };
    let folder = match folder {
        Ok(folder) => folder,
        Err(reason) => return Ok(paths.iter().map(|path| (path.clone(), reason.clone())).collect()),
    };
    fs::create_dir_all(top.join(name)).with_context(|| printable(name).into_owned())?;
    let mut left_out = Vec::new();
    for path in paths {
        interrupt::check()?;
        match folder.read(split(path).1) {
            Ok(bytes) => fs::write(top.join(path), bytes).with_context(|| printable(path).into_owned())?,
            Err(error) => left_out.push((path.clone(), error.to_string())),
        }
    }
    Ok(left_out)
}

/// What follows the scheme of a URI.
fn path_of(uri: &str) -> &str {
    uri.split_once("://").map_or(uri, |(_, path)| path)
}

/// The path at which the copy is to have the trust anchor's certificate, and its bytes.
fn find_anchor(tal: &Tal, mirror: &Mirror) -> Option<(String, Vec<u8>)> {
    let read = |uri: &str| {
        let (folder, name) = split(uri);
        mirror.rsync(folder).and_then(|folder| folder.read(name)).ok()
    };
    for uri in tal.uris.iter().filter(|uri| uri.to_ascii_lowercase().starts_with("rsync://")) {
        if has_module_name(path_of(uri))
            && is_in_module(path_of(uri))
            && let Some(bytes) = read(uri)
        {
            return Some((path_of(uri).into(), bytes));
        }
    }
    let download = |uri: &String| match mirror.https(uri) {
        Ok(Answer::Body(bytes)) => Some(bytes),
        Ok(Answer::Redirect(_) | Answer::Status(_)) | Err(_) => read(uri),
    };
    Some((format!("{ANCHOR_FOLDER}/ta.cer"), tal.uris.iter().find_map(download)?))
}

/// The error looks for the certificate elsewhere, since the usual mistake is a folder too high or too low.
fn no_anchor(tal: &Tal, paths: &[String], source: &Path) -> Error {
    let mut uris = Vec::from_iter(tal.uris.iter().map(String::as_str));
    uris.sort_by_key(|uri| !uri.starts_with("rsync://"));
    let wanted = path_of(uris[0]);
    let above = uris.iter().find_map(|uri| {
        paths.iter().find_map(|path| path.strip_suffix(path_of(uri)).and_then(|above| above.strip_suffix('/')))
    });
    let namesake = paths.iter().find(|path| split(path).1 == split(wanted).1);
    let below = source.canonicalize().ok().zip(namesake).and_then(|(source, namesake)| {
        source.join(namesake).to_str()?.strip_suffix(wanted).filter(|top| top.ends_with('/')).map(PathBuf::from)
    });
    let layout = "rsync://HOST/PATH must be stored as HOST/PATH";
    let remedy = match (above, below, namesake) {
        (Some(above), ..) if source.is_dir() => {
            format!("{layout}, so pass --repository {}", source.join(above).display())
        }
        (Some(above), ..) => format!("{layout}, so create the archive from inside {above}"),
        (None, Some(top), _) => format!("{layout}, so pass --repository {}", top.display()),
        (None, None, Some(path)) => format!("{layout}; found {path}, which may need to be moved to {wanted}"),
        (None, None, None) => {
            format!("{layout}: copy the certificate to {wanted}, or pass the TAL that belongs to this repository")
        }
    };
    anyhow!(
        "{} does not contain the trust anchor certificate {}\n{}",
        source.display(),
        printable(uris[0]),
        printable(&remedy)
    )
}
