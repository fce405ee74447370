//! Cases that are generated for a job, or taken from a stored corpus.

use std::path::{Path, PathBuf};

use anyhow::Result;
use generator::{Contents, Recipe, Settings};
use spec::index::Index;

use super::corpus::Corpus;
use super::earlier;
use super::entry::Entry;
use super::event::{Event, Listener};
use super::selection::Selection;
use super::unpack::unpack;
use crate::system::interrupt;
use crate::system::workspace::Workspace;

/// Where the cases come from.
pub enum Source<'a> {
    /// Generated for the run. They must include their controls.
    Recipes(&'a [Recipe], &'a Settings),
    /// A folder or an archive.
    Corpus(&'a Path, &'a Selection),
}

impl Source<'_> {
    /// Calls `work` with the corpus. What is made for it is in a temporary folder, which is then removed.
    pub(crate) fn with_corpus<T>(
        &self,
        listen: Listener<'_>,
        work: impl FnOnce(&Corpus<'_>) -> Result<T>,
    ) -> Result<T> {
        let workspace = if matches!(self, Self::Recipes(..)) { Workspace::small() } else { Workspace::new() }?;
        let (corpus, index) = match *self {
            Self::Recipes(cases, settings) => {
                generate_into(&workspace, settings, Contents { cases, ..Contents::default() }, listen)?
            }
            Self::Corpus(path, _) => {
                let corpus = if path.is_dir() || !path.exists() { path.into() } else { unpack(path, &workspace)? };
                let mut index = generator::read_index(&corpus)?;
                let settings = Settings::of(&index)?;
                earlier::bring_up_to_date(&mut index, &settings);
                (corpus, index)
            }
        };
        let all = index.cases.iter().map(Entry::Case).chain(index.all_scenarios().map(Entry::Scenario));
        let mut chosen: Vec<Entry<'_>> = all.collect();
        if let Self::Corpus(_, selection) = self {
            chosen = selection.entries(&chosen)?;
        }
        work(&Corpus::open(&workspace, &corpus, &index, &chosen)?)
    }
}

pub(crate) fn generate_into(
    workspace: &Workspace,
    settings: &Settings,
    contents: Contents<'_>,
    listen: Listener<'_>,
) -> Result<(PathBuf, Index)> {
    let corpus = workspace.path().join("corpus");
    generator::generate(&corpus, settings, contents, &|count| {
        interrupt::check().map(|()| listen(Event::Generated(count)))
    })?;
    let index = generator::read_index(&corpus)?;
    Ok((corpus, index))
}
