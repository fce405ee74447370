//! The main job: publish cases, run validators on them side by side, and judge.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;
use generator::{Contents, Recipe, Settings};
use spec::Profile;
use spec::index::Index;

use crate::judge::judge;
use crate::observe::{Conditions, Stage, observe_all};
use crate::results::{Results, Run};
use crate::transport::rsync;
use crate::workspace::Workspace;
use crate::{Selection, Transport, Validator, interrupt};

/// Where the cases come from.
pub enum Source<'a> {
    /// Generated for the run. They must include their controls.
    Recipes(&'a [Recipe], &'a Settings),
    Corpus(&'a Path, &'a Selection),
}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    pub profile: Profile,
    pub transport: Transport,
    /// For one run of one validator. By default a minute, and a second more for every 100 cases.
    pub timeout: Option<Duration>,
}

/// What happens during a run, for a progress display.
#[non_exhaustive]
pub enum Event<'a> {
    /// This many more cases are generated.
    Generated(u64),
    Validating {
        cases: usize,
    },
    Notice(String),
    /// With the time that the validator itself took.
    Finished {
        label: &'a str,
        duration: Duration,
    },
}

pub type Listener<'a> = &'a (dyn Fn(Event<'_>) + Sync);

impl RunOptions {
    pub(crate) fn conditions<'a>(&self, cases: usize, tell: &'a (dyn Fn(String) + Sync)) -> Conditions<'a> {
        let timeout = self.timeout.unwrap_or(Duration::from_secs(60 + cases as u64 / 100));
        Conditions { profile: self.profile, transport: self.transport, timeout, tell }
    }

    pub(crate) fn require_transport(&self, validators: &[Validator]) -> Result<()> {
        let fetches = validators
            .iter()
            .filter_map(|validator| validator.external.as_ref())
            .any(|external| external.adapter.fetches());
        if fetches && self.transport == Transport::Rsync { rsync::require_installed() } else { Ok(()) }
    }
}

impl Source<'_> {
    /// Calls `work` with the cases published in a temporary folder.
    pub(crate) fn staged<T>(&self, listen: Listener<'_>, work: impl FnOnce(&Stage<'_>) -> Result<T>) -> Result<T> {
        let workspace = if matches!(self, Self::Recipes(..)) { Workspace::small() } else { Workspace::new() }?;
        let (corpus, index) = match *self {
            Self::Recipes(cases, settings) => {
                generate_into(&workspace, settings, Contents { cases, bulk: None }, listen)?
            }
            Self::Corpus(corpus, _) => (corpus.into(), generator::read_index(corpus)?),
        };
        let cases = if let Self::Corpus(_, selection) = self {
            selection.apply(&index.cases, &[])?
        } else {
            index.cases.iter().collect()
        };
        work(&Stage::new(&workspace, &corpus, &index, cases)?)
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

pub fn run(
    source: &Source<'_>,
    validators: &[Validator],
    options: &RunOptions,
    listen: Listener<'_>,
) -> Result<Results> {
    options.require_transport(validators)?;
    let catalogue = generator::catalogue();
    let in_catalogue: HashSet<&str> = catalogue.iter().map(Recipe::id).collect();
    source.staged(listen, |stage| {
        listen(Event::Validating { cases: stage.cases.len() });
        let tell = |notice: String| listen(Event::Notice(notice));
        let all = observe_all(validators, stage, options.conditions(stage.cases.len(), &tell))?;
        let runs = validators.iter().zip(all).map(|(validator, observations)| {
            listen(Event::Finished { label: &validator.identity.label, duration: observations.duration });
            let mut results = judge(validator, options.profile, &stage.cases, observations.cases);
            // Both lists are sorted by id.
            for (result, case) in results.iter_mut().zip(&stage.cases).filter(|(result, _)| result.outcome.fails()) {
                result.description = (!in_catalogue.contains(case.id.as_str()))
                    .then(|| spec::text::printable(&case.description).into_owned());
            }
            Run {
                validator: validator.identity.clone(),
                transport: options.transport,
                notes: observations.notes,
                results,
            }
        });
        Ok(Results::new(options.profile, runs.collect()))
    })
}
