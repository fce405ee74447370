//! The folder from which a setting is served, which holds one step after the other.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Component, Path, PathBuf};
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, ensure};
use spec::scenario::{HTTPS, Scenario, Setting};

use crate::cases::Stage;
use crate::system::workspace::{Workspace, open_to_helpers};
use crate::transport::Access;

pub struct Served<'a> {
    setting: &'a Setting,
    access: Access,
    files: BTreeMap<String, Vec<u8>>,
    /// The time of the first step's files.
    start: SystemTime,
    pub workspace: Workspace,
}

impl<'a> Served<'a> {
    pub fn new(
        stage: &Stage<'_>,
        setting: &'a Setting,
        cast: &[&Scenario],
        steps: usize,
        access: Access,
    ) -> Result<Self> {
        let (files, workspace) = (stage.files_of(setting, cast, steps)?, Workspace::within(stage.workspace.path())?);
        Ok(Self { setting, access, files, start: SystemTime::now() - Duration::from_secs(3600), workspace })
    }

    pub fn folder(&self) -> PathBuf {
        self.workspace.path().join("repository")
    }

    pub fn tal(&self) -> Result<&[u8]> {
        let path = self.setting.tal(self.access != Access::Rsync);
        self.files.get(&path).map(Vec::as_slice).with_context(|| format!("the corpus lacks {path}"))
    }

    /// Each step's files get a later time, since rsync skips a file of the same size and time.
    pub fn publish(&self, step: usize) -> Result<()> {
        let (folder, prefix) = (self.folder(), format!("{}/", self.setting.step(step)));
        if step > 0 {
            fs::remove_dir_all(&folder)?;
        }
        fs::create_dir(&folder)?;
        for (path, bytes) in self.files.iter().filter_map(|(path, bytes)| Some((path.strip_prefix(&prefix)?, bytes))) {
            let path = Path::new(path);
            ensure!(
                path.components().all(|part| matches!(part, Component::Normal(_))),
                "{path:?} is not within the corpus"
            );
            if self.access != Access::Rsync || !path.starts_with(HTTPS) {
                let path = folder.join(path);
                path.parent().map(fs::create_dir_all).transpose()?;
                let mut file = File::create(path)?;
                file.write_all(bytes)?;
                file.set_modified(self.start + Duration::from_secs(60) * step as u32)?;
            }
        }
        open_to_helpers(&folder)
    }
}
