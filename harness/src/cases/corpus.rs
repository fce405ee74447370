//! A corpus that is opened for a job, with the cases and scenarios that are chosen from it.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result, bail};
use generator::Settings;
use jiff::Timestamp;
use spec::index::{Case, Index};
use spec::scenario::{Scenario, Setting, Stress};
use walkdir::WalkDir;

use super::catalogue;
use super::entry::Entry;
use crate::system::file::{SETTINGS_LIMIT, read_text};
use crate::system::workspace::{Workspace, can_be_served, open_to_helpers};

/// Beyond this many cases, to publish a part of them takes longer than a validator needs for all.
const LARGE: usize = 20_000;

#[derive(Clone)]
pub struct Corpus<'a> {
    pub workspace: &'a Workspace,
    pub index: &'a Index,
    pub settings: Settings,
    /// The chosen ones.
    pub cases: Vec<&'a Case>,
    pub scenarios: Vec<&'a Scenario>,
    pub tal: String,
    folder: PathBuf,
    /// Holds `repository/` with just `cases`.
    chosen: PathBuf,
}

impl<'a> Corpus<'a> {
    /// Where all cases are chosen and validators can read them, no file is copied.
    pub fn open(workspace: &'a Workspace, folder: &Path, index: &'a Index, chosen: &[Entry<'a>]) -> Result<Self> {
        let (settings, folder) = (Settings::of(index)?, folder.canonicalize()?);
        let cases: Vec<&Case> = chosen.iter().filter_map(|entry| entry.case()).collect();
        let scenarios = chosen.iter().filter_map(|entry| entry.scenario()).collect();
        let paths =
            cases.iter().flat_map(|case| case.files.iter().chain([&case.issuer, &case.crl])).chain([&index.tal]);
        let single_files = cases.iter().flat_map(|case| &case.subject_file);
        let paths = paths.chain(single_files.flat_map(|single| [&single.file, &single.issuer, &single.crl]));
        let mut paths = paths.chain(index.all_scenarios().map(|scenario| &scenario.setting.folder));
        if let Some(path) = paths.find(|path| !stays_inside(path)) {
            bail!("the index names {path:?}, which is outside the corpus");
        }
        let tal = folder.join(&index.tal);
        let tal = read_text(&tal, SETTINGS_LIMIT).with_context(|| format!("cannot read {}", tal.display()))?;
        let mut corpus = Self { workspace, index, settings, cases, scenarios, tal, chosen: folder.clone(), folder };
        let is_generated = corpus.folder.starts_with(workspace.path());
        if is_generated {
            open_to_helpers(&corpus.folder)?;
        }
        corpus.require_whole()?;
        if corpus.cases.len() < index.cases.len() || !(is_generated || can_be_served(&corpus.repository())) {
            corpus.chosen = workspace.path().join("chosen");
            corpus.write_part(&corpus.cases, false, &corpus.chosen)?;
        }
        Ok(corpus)
    }

    /// A file lost from a corpus would show as the fault of every validator.
    fn require_whole(&self) -> Result<()> {
        let lacking = |name: &str, counted: u64| {
            let entries = WalkDir::new(self.folder.join(name)).follow_links(true).into_iter().flatten();
            counted.saturating_sub(entries.filter(|entry| entry.file_type().is_file()).count() as u64)
        };
        let lacking = lacking("repository", self.index.file_count)
            + lacking("scenarios", self.index.scenario_file_count.unwrap_or(0));
        if lacking > 0 {
            bail!(
                "{} is missing {lacking} of the files that were generated with its index\ngenerate it again",
                self.folder.display()
            );
        }
        Ok(())
    }

    /// The same with only these of its cases. A large corpus keeps them all, since its cases share their CAs.
    pub fn narrowed(&self, cases: &[&'a Case]) -> Self {
        let cases = if self.is_large() { &self.cases } else { cases };
        Self { cases: cases.to_vec(), scenarios: Vec::new(), ..self.clone() }
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'a>> {
        self.cases.iter().copied().map(Entry::Case).chain(self.scenarios.iter().copied().map(Entry::Scenario))
    }

    pub fn is_large(&self) -> bool {
        self.index.cases.len() > LARGE
    }

    /// Whether so many cases are all that are chosen, and too many to publish again.
    pub fn is_all_of_many(&self, count: usize) -> bool {
        count > LARGE && count == self.cases.len()
    }

    /// That of the chosen cases.
    pub fn repository(&self) -> PathBuf {
        self.chosen.join("repository")
    }

    /// A path of the index.
    pub fn file(&self, path: &str) -> PathBuf {
        self.chosen.join(path)
    }

    /// The files of a setting with only these of its scenarios, by their paths in the corpus. They are signed anew
    /// for a moment, or where the corpus has none.
    pub fn files_of(
        &self,
        setting: &Setting,
        scenarios: &[&Scenario],
        steps: usize,
        moment: Option<Timestamp>,
    ) -> Result<BTreeMap<String, Vec<u8>>> {
        if moment.is_some() || scenarios.iter().any(|scenario| scenario.stress == Some(Stress::Size)) {
            let recipes = Vec::from_iter(scenarios.iter().filter_map(|scenario| catalogue::recipe(&scenario.id)));
            return generator::files_for_play(&self.settings, &recipes, moment);
        }
        generator::scenario_files(&self.folder, self.index, setting, scenarios, steps)
    }

    /// Writes a repository with only these cases under `out`, and returns its folder.
    pub fn write_part(&self, cases: &[&Case], has_canary: bool, out: &Path) -> Result<PathBuf> {
        generator::subset(&self.folder, self.index, cases, has_canary, out)?;
        open_to_helpers(&out.join("repository")).and_then(|()| open_to_helpers(out))?;
        Ok(out.join("repository"))
    }
}

pub fn stays_inside(path: &str) -> bool {
    Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
}

/// The trust anchor's certificate in a repository folder.
pub fn trust_anchor(repository: &Path, index: &Index) -> PathBuf {
    repository.join(format!("{}ta.cer", index.base_uri.trim_start_matches("rsync://")))
}
