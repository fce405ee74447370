//! The folder `scenarios/` of a corpus: one folder for each batch, and in that one for each step.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use jiff::Timestamp;
use rayon::prelude::*;
use spec::index::Index;
use spec::scenario::{Fetch, HTTPS, SLURM, Scenario as Entry, Setting};
use walkdir::WalkDir;

use super::{Progress, scenario_of, stored};
use crate::case::{Ca, Locator, Recipe, Scenario};
use crate::settings::Settings;
use crate::signing::{Files, Served, complete, locator_text, second_locator_text, sign_scenario};

/// The entries of the scenarios among the recipes, sorted by id, and the files that a corpus holds of them, by their paths.
pub fn make(settings: &Settings, recipes: &[Recipe], progress: Progress<'_>) -> Result<(Vec<Entry>, Files)> {
    let (large, stored): (Vec<&Recipe>, Vec<&Recipe>) = recipes.iter().partition(|recipe| recipe.is_made_for_play());
    let (mut entries, files) = sign_all(settings, &stored, progress)?;
    for recipe in large {
        progress(1)?;
        entries.extend(scenario_of(recipe, settings));
    }
    entries.sort_by(|left, right| left.id.cmp(&right.id));
    Ok((entries, files))
}

fn sign_all(settings: &Settings, recipes: &[&Recipe], progress: Progress<'_>) -> Result<(Vec<Entry>, Files)> {
    let sign = |recipe: &&Recipe| {
        let scenario = recipe.to_scenario(settings)?;
        let signed = progress(1).and_then(|()| sign_scenario(&scenario).with_context(|| format!("case {}", recipe.id)));
        Some(signed.map(|served| (super::scenario_entry::entry(recipe, &scenario), scenario, served)))
    };
    let mut signed: Vec<(Entry, Scenario, Vec<Served>)> = recipes.par_iter().filter_map(sign).collect::<Result<_>>()?;
    signed.sort_by(|left, right| left.0.id.cmp(&right.0.id));
    let entries: Vec<Entry> = signed.iter().map(|(entry, ..)| entry.clone()).collect();
    let mut batches: BTreeMap<Setting, Batch> = BTreeMap::new();
    for (entry, scenario, served) in signed {
        let batch = batches.entry(entry.setting).or_default();
        batch.second_anchor = scenario.second_anchor;
        batch.add(&entry.id, scenario.steps.into_iter().map(|step| step.anchor).zip(served));
        batch.locator = scenario.locator;
    }
    let files = batches.into_par_iter().map(|(setting, batch)| batch.files(settings, &setting));
    Ok((entries, files.collect::<Result<Vec<Files>>>()?.into_iter().flatten().collect()))
}

/// The files of scenarios that are too large for a corpus, or that need their moment at another time than it has.
pub fn files_for_play(settings: &Settings, recipes: &[&Recipe], moment: Option<Timestamp>) -> Result<Files> {
    let mut settings = settings.clone();
    settings.moment = moment.unwrap_or(settings.moment);
    Ok(sign_all(&settings, recipes, &|_| Ok(()))?.1)
}

/// The files of a batch of a corpus, by their paths there, as they would be with only these of its scenarios and
/// at least this many steps. A scenario's own files are unchanged.
pub fn scenario_files(
    corpus: &Path,
    index: &Index,
    setting: &Setting,
    scenarios: &[&Entry],
    steps: usize,
) -> Result<BTreeMap<String, Vec<u8>>> {
    let stored = if scenarios.is_empty() { Files::new() } else { read_all(corpus, &setting.folder)? };
    if index.all_scenarios().filter(|scenario| scenario.setting == *setting).count() == scenarios.len() {
        return Ok(stored);
    }
    let settings = Settings::of(index)?;
    let mut batch = Batch::default();
    batch.add("", (0..steps).map(|_| (Ca::trust_anchor(), Served::default())));
    for scenario in scenarios {
        let own = |step: usize| {
            let [rsync, https, _] = roots(&settings, setting, step);
            let is_own = |name: &str| scenario.cas.iter().any(|ca| ca == name.strip_suffix(".cer").unwrap_or(name));
            let below = |root: &str| -> Files {
                let files = stored.iter().filter_map(|(path, bytes)| Some((path.strip_prefix(root)?, bytes)));
                let own = files.filter(|(path, _)| path.split('/').take(2).any(is_own));
                own.map(|(path, bytes)| (path.to_owned(), bytes.clone())).collect()
            };
            (Ca::trust_anchor(), Served { rsync: below(&rsync), https: below(&https), slurm: Files::new() })
        };
        batch.add(&scenario.id, (0..scenario.steps.len()).map(own));
    }
    batch.files(&settings, setting)
}

/// Scenarios that share their runs, since they have the same [`Setting`]. Each is there for as many steps as it has.
#[derive(Default)]
struct Batch {
    ids: String,
    locator: Locator,
    second_anchor: Option<Ca>,
    steps: Vec<(Ca, Served)>,
}

impl Batch {
    fn add(&mut self, id: &str, steps: impl Iterator<Item = (Ca, Served)>) {
        self.ids += id;
        for (index, (anchor, served)) in steps.enumerate() {
            match self.steps.get_mut(index) {
                Some((_, shared)) => shared.append(served),
                None => self.steps.push((anchor, served)),
            }
        }
    }

    fn files(mut self, settings: &Settings, setting: &Setting) -> Result<Files> {
        complete(settings, &self.ids, &self.locator, setting.fetch, &mut self.steps)?;
        let (anchor, _) = self.steps.first().context("a scenario has no step")?;
        let mut files = Files::new();
        let is_of_use =
            |over_https: bool| if over_https { setting.fetch != Fetch::Rsync } else { !setting.fetch.needs_https() };
        for over_https in [true, false].into_iter().filter(|&over_https| is_of_use(over_https)) {
            files.insert(setting.tal(over_https), locator_text(settings, &self.locator, anchor, over_https)?.into());
            if let Some(second) = &self.second_anchor {
                files.insert(setting.second_tal(over_https), second_locator_text(settings, second, over_https)?.into());
            }
        }
        for (step, (_, served)) in self.steps.into_iter().enumerate() {
            for (root, served) in
                roots(settings, setting, step).into_iter().zip([served.rsync, served.https, served.slurm])
            {
                files.extend(served.into_iter().map(|(path, bytes)| (root.clone() + &path, bytes)));
            }
        }
        Ok(files)
    }
}

/// Where the base URI of a step lies, its HTTPS hosts, and its SLURM files.
fn roots(settings: &Settings, setting: &Setting, step: usize) -> [String; 3] {
    let step = setting.step(step);
    [
        format!("{step}/{}", &settings.uri("")["rsync://".len()..]),
        format!("{step}/{HTTPS}/"),
        format!("{step}/{SLURM}/"),
    ]
}

fn read_all(corpus: &Path, folder: &str) -> Result<Files> {
    let mut files = Files::new();
    for entry in WalkDir::new(corpus.join(folder)).follow_links(true) {
        let entry = entry.with_context(|| format!("cannot read {}", corpus.join(folder).display()))?;
        if !entry.file_type().is_dir() {
            let bytes =
                stored::read(entry.path()).with_context(|| format!("cannot read {}", entry.path().display()))?;
            files.insert(entry.path().strip_prefix(corpus)?.to_string_lossy().into_owned(), bytes);
        }
    }
    Ok(files)
}
