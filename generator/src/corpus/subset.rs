//! Publishes some cases of a corpus on their own. Their files are unchanged; only the manifests of the CAs that they
//! share with other cases are signed again.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use rayon::prelude::*;
use spec::index::{Case, Index};

use super::stored;
use crate::case::Ca;
use crate::objects::manifest::FileAndHash;
use crate::settings::Settings;
use crate::signing::{Authority, canary_files};
use crate::tree::key_id;

/// Far deeper than any corpus; it ends a loop of certificates in a damaged one.
const MAX_DEPTH: usize = 16;

/// Writes `repository/` under `out`, with just these cases of the corpus.
/// With `has_canary`, the canary stands beside them, as it is in the first step of a scenario.
pub fn subset(corpus: &Path, index: &Index, cases: &[&Case], has_canary: bool, out: &Path) -> Result<()> {
    let settings = Settings::of(index)?;
    let added =
        if has_canary { canary_files(&Authority::new(&settings, &Ca::trust_anchor())?, 0)? } else { Vec::new() };
    let base = settings.corpus_path("");
    let subset = Subset {
        from: corpus.join(&base),
        to: out.join(&base),
        owned: below(&base, index.cases.iter().flat_map(|case| &case.folders)),
        wanted: below(
            &base,
            cases.iter().flat_map(|case| case.folders.iter().chain(&case.files).chain(&case.companions)),
        ),
        settings,
        added,
    };
    let (own_folders, others): (Vec<&str>, Vec<&str>) =
        subset.wanted.iter().partition(|path| subset.owned.contains(**path));
    if let Some(folder) = own_folders.iter().find(|folder| folder.contains('/') || folder.starts_with('.')) {
        bail!("the index names the folder {folder:?}, which is not a publication point of the corpus");
    }
    own_folders.par_iter().try_for_each(|folder| subset.carry_over_whole(folder, 0))?;
    let found = subset.shared_point(Ca::TRUST_ANCHOR, Ca::TRUST_ANCHOR, 0)?;
    if found.objects != others.iter().filter(|path| !subset.is_in_owned_folder(path)).count() {
        bail!("{} is missing files that its index names\ngenerate it again", corpus.display());
    }
    for (path, bytes) in &subset.added {
        let path = subset.to.join(path);
        path.parent().map(fs::create_dir_all).transpose()?;
        write_file(&path, bytes)?;
    }
    subset.carry_over(&Ca::trust_anchor().certificate_path())
}

fn below<'a>(base: &str, paths: impl Iterator<Item = &'a String>) -> HashSet<&'a str> {
    paths.filter_map(|path| path.strip_prefix(base)).collect()
}

struct Subset<'a> {
    settings: Settings,
    from: PathBuf,
    to: PathBuf,
    /// The publication points that belong to a single case.
    owned: HashSet<&'a str>,
    /// The publication points and objects of the chosen cases.
    wanted: HashSet<&'a str>,
    /// Files that the corpus does not have, by their paths.
    added: Vec<(String, Vec<u8>)>,
}

/// What is wanted at and below a shared publication point.
#[derive(Clone, Copy, Default)]
struct Found {
    objects: usize,
    has_any: bool,
}

impl Subset<'_> {
    fn is_in_owned_folder(&self, path: &str) -> bool {
        path.split_once('/').is_some_and(|(folder, _)| self.owned.contains(folder))
    }

    fn added_to(&self, folder: &str) -> impl Iterator<Item = FileAndHash> {
        let name = move |path| str::split_once(path, '/').filter(|(own, _)| *own == folder).map(|(_, name)| name);
        self.added.iter().filter_map(move |(path, bytes)| Some(FileAndHash::new(name(path.as_str())?, bytes)))
    }

    fn names_in(&self, folder: &str) -> Result<Vec<String>> {
        let source = self.from.join(folder);
        let entries = fs::read_dir(&source).with_context(|| format!("cannot read {}", source.display()))?;
        Ok(entries.flatten().map(|entry| entry.file_name().to_string_lossy().into_owned()).collect())
    }

    /// Carries over what is wanted at and below a publication point that cases share.
    fn shared_point(&self, folder: &str, parent: &str, depth: usize) -> Result<Found> {
        if depth > MAX_DEPTH {
            return Ok(Found::default());
        }
        let names = self.names_in(folder)?;
        let look_at = |name: &String| match name.strip_suffix(".cer") {
            Some(child) if self.owned.contains(child) => Ok(Found { objects: 0, has_any: self.wanted.contains(child) }),
            Some(child) => self.shared_point(child, folder, depth + 1),
            None => {
                let has_any = self.wanted.contains(format!("{folder}/{name}").as_str());
                Ok(Found { objects: has_any.into(), has_any })
            }
        };
        let each: Vec<Found> = names.par_iter().map(look_at).collect::<Result<_>>()?;
        let (objects, has_any) = (each.iter().map(|one| one.objects).sum(), each.iter().any(|one| one.has_any));
        if has_any || depth == 0 {
            let is_kept = |(name, one): &(&String, Found)| one.has_any || *name == Ca::CRL;
            let kept: Vec<String> = names.iter().zip(each).filter(is_kept).map(|(name, _)| name.clone()).collect();
            self.carry_over_all(folder, &kept)?;
            let is_same = names.len() == kept.len() + 1 && self.added_to(folder).next().is_none();
            if is_same && names.iter().any(|name| name == Ca::MANIFEST) {
                self.carry_over(&format!("{folder}/{}", Ca::MANIFEST))?;
            } else {
                self.sign_manifest(folder, parent, &kept)?;
            }
        }
        Ok(Found { objects, has_any })
    }

    /// A case may have a folder where a file should be.
    fn carry_over_whole(&self, folder: &str, depth: usize) -> Result<()> {
        let is_folder = |name: &String| depth < MAX_DEPTH && self.from.join(folder).join(name).is_dir();
        let (folders, files): (Vec<String>, Vec<String>) = self.names_in(folder)?.into_iter().partition(is_folder);
        self.carry_over_all(folder, &files)?;
        folders.iter().try_for_each(|name| self.carry_over_whole(&format!("{folder}/{name}"), depth + 1))
    }

    fn carry_over_all(&self, folder: &str, names: &[String]) -> Result<()> {
        fs::create_dir_all(self.to.join(folder)).with_context(|| format!("cannot write to {}", self.to.display()))?;
        names.iter().try_for_each(|name| self.carry_over(&format!("{folder}/{name}")))
    }

    fn sign_manifest(&self, folder: &str, parent: &str, names: &[String]) -> Result<()> {
        let ca = Ca::holding_everything(folder, parent);
        let authority = Authority::new(&self.settings, &ca)?;
        let key_id = key_id(&authority.key);
        let read = |name: &str| {
            let path = self.from.join(folder).join(name);
            stored::read(&path).with_context(|| format!("cannot read {}", path.display()))
        };
        if !read(Ca::CRL)?.windows(key_id.len()).any(|window| window == key_id) {
            bail!("the CA {folder} was not made from the seed in the corpus's index\ngenerate the corpus again");
        }
        let entries = names.iter().map(|name| Ok(FileAndHash::new(name, &read(name)?)));
        let entries = entries.chain(self.added_to(folder).map(Ok)).collect::<Result<_>>()?;
        write_file(&self.to.join(folder).join(Ca::MANIFEST), &authority.sign_manifest(entries)?)
    }

    /// A link is much cheaper than a copy, but shares its permissions, and the rsync daemon may run as another user.
    fn carry_over(&self, path: &str) -> Result<()> {
        let (from, to) = (self.from.join(path), self.to.join(path));
        if is_plain_and_public(&from) && fs::hard_link(&from, &to).is_ok() {
            return Ok(());
        }
        write_file(&to, &stored::read(&from).with_context(|| format!("cannot read {}", from.display()))?)
    }
}

fn write_file(path: &Path, bytes: &[u8]) -> Result<()> {
    fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

fn is_plain_and_public(path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    fs::symlink_metadata(path).is_ok_and(|metadata| metadata.is_file() && metadata.mode() & 0o044 == 0o044)
}
