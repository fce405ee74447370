//! The cases of a run, published where validators can fetch them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use spec::index::{Case, Index};
use spec::scenario::{Scenario, Setting};

use crate::system::workspace::{Workspace, is_reachable_by_helpers, open_to_helpers};
use crate::transport::trust_anchor;

pub struct Stage<'a> {
    pub workspace: &'a Workspace,
    pub index: &'a Index,
    pub cases: Vec<&'a Case>,
    pub scenarios: Vec<&'a Scenario>,
    pub tal: String,
    corpus: PathBuf,
    /// Holds `repository/` with just `cases`.
    published: PathBuf,
}

impl<'a> Stage<'a> {
    /// A whole corpus is served where it lies, if validators can read it there.
    pub fn new(workspace: &'a Workspace, corpus: &Path, index: &'a Index, cases: Vec<&'a Case>) -> Result<Self> {
        generator::Settings::of(index)?;
        let corpus = std::path::absolute(corpus)?;
        let stays_inside =
            |path: &String| Path::new(path).components().all(|part| matches!(part, std::path::Component::Normal(_)));
        let paths =
            cases.iter().flat_map(|case| case.files.iter().chain([&case.issuer, &case.crl])).chain([&index.tal]);
        let paths = paths.chain(index.scenarios.iter().map(|scenario| &scenario.setting.folder));
        if let Some(path) = paths.into_iter().find(|path| !stays_inside(path)) {
            bail!("the index names {path:?}, which is not within the corpus");
        }
        let tal = corpus.join(&index.tal);
        let tal = fs::read_to_string(&tal).with_context(|| format!("cannot read {}", tal.display()))?;
        let mut stage = Self { workspace, index, cases, scenarios: Vec::new(), tal, published: corpus.clone(), corpus };
        if stage.corpus.starts_with(workspace.path()) {
            open_to_helpers(&stage.corpus)?;
        }
        stage.require_whole()?;
        if stage.cases.len() < index.cases.len() || !is_reachable_by_helpers(&trust_anchor(&stage.repository(), index))
        {
            stage.published = workspace.path().join("published");
            stage.publish(&stage.cases, &stage.published)?;
        }
        Ok(stage)
    }

    /// A file lost from a corpus would show as the fault of every validator.
    fn require_whole(&self) -> Result<()> {
        let lacking = |folder: PathBuf, counted: u64| {
            let entries = walkdir::WalkDir::new(folder).into_iter().flatten();
            counted.saturating_sub(entries.filter(|entry| !entry.file_type().is_dir()).count() as u64)
        };
        let lacking = lacking(self.repository(), self.index.file_count)
            + lacking(self.corpus.join("scenarios"), self.index.scenario_file_count.unwrap_or(0));
        if lacking > 0 {
            bail!("{} lacks {lacking} of the files that its index counts\ngenerate it again", self.corpus.display());
        }
        Ok(())
    }

    pub fn repository(&self) -> PathBuf {
        self.published.join("repository")
    }

    /// A path of the index, as published.
    pub fn file(&self, path: &str) -> PathBuf {
        self.published.join(path)
    }

    /// The files of a setting with only these of its scenarios, by their paths in the corpus.
    pub fn files_of(
        &self,
        setting: &Setting,
        scenarios: &[&Scenario],
        steps: usize,
    ) -> Result<BTreeMap<String, Vec<u8>>> {
        generator::scenario_files(&self.corpus, self.index, setting, scenarios, steps)
    }

    /// Writes a repository with only these cases under `out`, and returns its folder.
    pub fn publish(&self, cases: &[&Case], out: &Path) -> Result<PathBuf> {
        generator::subset(&self.corpus, self.index, cases, out)?;
        open_to_helpers(out)?;
        Ok(out.join("repository"))
    }
}
