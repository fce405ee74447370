//! The folders from which some cases or scenarios are served. They hold one step at a time.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, ensure};
use spec::index::Case;
use spec::scenario::{HTTPS, SLURM, Scenario, Setting, Stress};

use super::copy::RepositoryCopy;
use super::transport::{Transport, Transports};
use crate::cases::{Corpus, stays_inside};
use crate::system::workspace::{Workspace, open_to_helpers};

pub struct Publication {
    pub transports: Transports,
    /// `rsync://HOST/PATH` is its file `HOST/PATH`.
    pub repository: PathBuf,
    /// The same for `https://`.
    pub https: PathBuf,
    pub tal: Vec<u8>,
    pub second_tal: Option<Vec<u8>>,
    pub stress: Option<Stress>,
    /// The names of the SLURM files in [`Self::slurm_folder`], which are the same in each step.
    pub slurm: Vec<String>,
    /// The files of each step, unless there is only one and it is in place.
    steps: Vec<BTreeMap<String, Vec<u8>>>,
    /// The time of the first step's files.
    start: SystemTime,
    _workspace: Workspace,
}

impl Publication {
    /// All chosen cases, with no file made for rsync, and so without the canary.
    pub fn in_place(corpus: &Corpus<'_>, transport: Transport) -> Result<Self> {
        Self::of_folder(corpus, corpus.workspace.inner()?, corpus.repository(), transport)
    }

    pub fn of_cases(corpus: &Corpus<'_>, cases: &[&Case], has_canary: bool, transport: Transport) -> Result<Self> {
        let workspace = corpus.workspace.inner()?;
        let repository = corpus.write_part(cases, has_canary, workspace.path())?;
        Self::of_folder(corpus, workspace, repository, transport)
    }

    fn of_folder(corpus: &Corpus<'_>, workspace: Workspace, repository: PathBuf, transport: Transport) -> Result<Self> {
        let (https, mut tal) = (workspace.path().join(HTTPS), corpus.tal.clone());
        if transport == Transport::Rrdp {
            let uri =
                generator::write_rrdp(&corpus.settings, &repository, &https).context("cannot write RRDP files")?;
            let key = tal.lines().filter(|line| !line.contains("://")).collect::<Vec<&str>>().join("\n");
            tal = format!("{uri}\n{key}\n");
        }
        let (transports, start) = (Transports::Only(transport), SystemTime::now());
        let (tal, second_tal, steps) = (tal.into(), None, Vec::new());
        Ok(Self {
            transports,
            repository,
            https,
            tal,
            second_tal,
            stress: None,
            slurm: Vec::new(),
            steps,
            start,
            _workspace: workspace,
        })
    }

    /// A user's repository, over rsync.
    pub fn of_copy(copy: &RepositoryCopy) -> Result<Self> {
        let workspace = copy.workspace.inner()?;
        Ok(Self {
            transports: Transports::Only(Transport::Rsync),
            repository: copy.folder.clone(),
            https: workspace.path().join(HTTPS),
            tal: copy.tal.clone().into(),
            second_tal: None,
            stress: None,
            slurm: Vec::new(),
            steps: Vec::new(),
            start: SystemTime::now(),
            _workspace: workspace,
        })
    }

    /// `files` are those of the setting, by their paths in a corpus.
    pub fn of_scenarios(
        corpus: &Corpus<'_>,
        setting: &Setting,
        scenarios: &[&Scenario],
        stress: Option<Stress>,
        mut files: BTreeMap<String, Vec<u8>>,
        steps: usize,
        transports: Transports,
    ) -> Result<Self> {
        let workspace = corpus.workspace.inner()?;
        let (repository, has_https) = (workspace.path().join("repository"), transports.has(Transport::Rrdp));
        let path = setting.tal(has_https);
        let tal = files.remove(&path).with_context(|| format!("the corpus is missing {path}"))?;
        let second_tal = files.remove(&setting.second_tal(has_https));
        let first_steps = scenarios.iter().filter_map(|scenario| scenario.steps.first());
        let slurm = Vec::from_iter(first_steps.flat_map(|step| step.slurm.iter().cloned()));
        for name in &slurm {
            let path = format!("{}/{SLURM}/{name}", setting.step(0));
            ensure!(stays_inside(name) && files.contains_key(&path), "the corpus is missing {path:?}");
        }
        let of_step = |step: usize| {
            let folder = format!("{}/", setting.step(step));
            let own = files.extract_if(.., |path, _| path.starts_with(&folder));
            let own = own.map(|(path, bytes)| (path[folder.len()..].to_owned(), bytes));
            own.filter(|(path, _)| has_https || !Path::new(path).starts_with(HTTPS)).collect()
        };
        let (steps, start) = ((0..steps).map(of_step).collect(), SystemTime::now() - Duration::from_secs(3600));
        Ok(Self {
            transports,
            https: repository.join(HTTPS),
            repository,
            tal,
            second_tal,
            stress,
            slurm,
            steps,
            start,
            _workspace: workspace,
        })
    }

    pub fn slurm_folder(&self) -> PathBuf {
        self.repository.join(SLURM)
    }

    /// Each step's files get a later time, since rsync skips a file of the same size and time.
    pub fn publish(&self, step: usize) -> Result<()> {
        let Some(files) = self.steps.get(step) else { return Ok(()) };
        let next = self.repository.with_file_name(format!("before-step-{}", step + 1));
        fs::create_dir(&next)?;
        for (path, bytes) in files {
            ensure!(stays_inside(path), "{path:?} is outside the corpus");
            let path = next.join(path);
            path.parent().map(fs::create_dir_all).transpose()?;
            let mut file = File::create(path)?;
            file.write_all(bytes)?;
            file.set_modified(self.start + Duration::from_secs(60) * step as u32)?;
        }
        open_to_helpers(&next)?;
        // In one move, and the earlier files stay whole, since a daemon may be fetching. Not every system can.
        if step == 0 || exchange(&next, &self.repository).is_err() {
            let _ = fs::rename(&self.repository, next.with_extension("old"));
            fs::rename(&next, &self.repository)?;
        }
        Ok(())
    }
}

/// Swaps two folders in one move.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn exchange(one: &Path, other: &Path) -> nix::Result<()> {
    use nix::fcntl::{AT_FDCWD, RenameFlags, renameat2};
    renameat2(AT_FDCWD, one, AT_FDCWD, other, RenameFlags::RENAME_EXCHANGE)
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn exchange(_: &Path, _: &Path) -> nix::Result<()> {
    Err(nix::Error::ENOSYS)
}
