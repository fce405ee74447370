//! The main job: publish cases, run validators on them side by side, and judge.

use std::collections::HashSet;
use std::time::Duration;

use anyhow::Result;
use generator::Recipe;
use spec::Profile;

use crate::cases::{Event, Listener, Source};
use crate::observe::{Conditions, observe_all};
use crate::transport::Transport;
use crate::transport::rsync;
use crate::validator::Validator;
use crate::verdict::judge::judge;
use crate::verdict::results::{Results, Run};

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct RunOptions {
    pub profile: Profile,
    pub transport: Transport,
    /// For one run of one validator. By default a minute, and a second more for every 100 cases.
    pub timeout: Option<Duration>,
}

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
