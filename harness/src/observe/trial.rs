//! A small trial before the job, on an empty repository and on one valid object of each type and version. It shows
//! whether a validator works at all, and which types this build has.

use std::collections::BTreeSet;
use std::time::Duration;

use anyhow::{Result, bail};
use generator::{Recipe, Settings};
use spec::index::{Case, Verdict};
use spec::{ObjectType, Profile};

use super::corpus::observe;
use super::observations::Unrepeated;
use crate::attempt::{Attempt, Batch, Conditions, Incident, Observation, Runner, StepObservation};
use crate::cases::{Corpus, Entry, Source};
use crate::driver::{Ending, Report, Termination};
use crate::publish::{Transport, rsync};
use crate::system::log::quoted;
use crate::system::threads::both;
use crate::validator::adapter::{Missing, Variant};
use crate::validator::{External, Learned, NotTested, Stage, Validator};

pub struct Tried {
    /// The validator, with all that it has shown of itself.
    pub validator: Validator,
    /// The failures of the trial that did not come again.
    pub unrepeated: Vec<Unrepeated>,
}

struct Trial<'a> {
    untried: &'a Validator,
    /// The program, with what it has shown so far.
    external: External,
    corpus: &'a Corpus<'a>,
    conditions: Conditions<'a>,
    unrepeated: Vec<Unrepeated>,
}

/// The trial's cases, each with its observation.
type Seen<'a> = Vec<(&'a Case, Observation)>;

pub fn try_out(validator: &Validator, settings: &Settings, conditions: Conditions<'_>) -> Result<Tried> {
    validator.require_runnable()?;
    let external = match validator.external() {
        Some(external) if validator.is_in_trial() => external,
        _ => return Ok(Tried { validator: validator.clone(), unrepeated: Vec::new() }),
    };
    if external.adapter.fetches() && conditions.transport == Transport::Rsync {
        rsync::program()?;
    }
    let is_plain = |recipe: &Recipe| Profile::ALL.iter().any(|&profile| recipe.nearest_valid(profile) == recipe.id());
    let mut recipes = generator::catalogue();
    let of_further_types = external.adapter.types.iter().filter(|file_type| file_type.object_type().is_none());
    let of_further_types = Vec::from_iter(of_further_types.map(|file_type| format!("{file_type}/valid")));
    recipes.retain(|recipe| {
        (external.adapter.may_know(recipe.object_type()) && is_plain(recipe))
            || of_further_types.iter().any(|id| id == recipe.id())
    });
    Source::Recipes(&recipes, settings).with_corpus(&|_| (), |corpus| {
        let mut trial =
            Trial { untried: validator, external: external.clone(), corpus, conditions, unrepeated: Vec::new() };
        let learned = if validator.takes_single_objects() { trial.of_library() } else { trial.of_validator() }?;
        trial.external.stage = Stage::Tried(learned);
        Ok(Tried { validator: trial.validator(), unrepeated: trial.unrepeated })
    })
}

impl<'a> Trial<'a> {
    fn validator(&self) -> Validator {
        self.untried.with_external(self.external.clone())
    }

    fn label(&self) -> &str {
        &self.untried.identity.label
    }

    fn of_library(&mut self) -> Result<Learned> {
        let seen = self.observe_with_bisection()?;
        let accepts_some = first_steps(&seen).any(|(_, step)| step.is_accepted == Some(true));
        if !accepts_some && let Some((_, first)) = seen.iter().find(|(_, seen)| seen.gap.is_none()) {
            let (how, log) = match (&first.blame, first.steps.first()) {
                (Some(blame), _) => (blame.failure.description.as_str(), quoted(&blame.failure.last_words)),
                (None, Some(step)) => ("rejects the object", quoted(&step.diagnostics)),
                (None, None) => ("returns no result", quoted(&[])),
            };
            bail!(
                "{} fails on every object, even a simple valid one: it {how}\n\
                 {log}\n\
                 check the arguments and the exit statuses in its adapter",
                self.label()
            );
        }
        Ok(Learned {
            usual_time: Duration::ZERO,
            shows_canary: false,
            omitted_lists: BTreeSet::new(),
            rtr_version: None,
            in_other_version: self.in_other_version(&seen),
        })
    }

    fn of_validator(&mut self) -> Result<Learned> {
        let (mut empty, mut plain) = self.empty_and_plain()?;
        if self.external.adapter.variants.iter().any(Variant::needs_trial) {
            // The output shows which variants apply, and those may read it differently.
            self.external.build.output = format!("{}{}", empty.last.reading.excerpt, plain.last.reading.excerpt);
            self.external.apply_variants();
            (empty, plain) = self.empty_and_plain()?;
        }
        let missing = empty.last.reading.missing.iter().chain(&plain.last.reading.missing);
        let mut learned = Learned {
            usual_time: plain.time,
            shows_canary: plain.has_canary_come_out,
            omitted_lists: missing.map(|missing| missing.list.clone()).collect(),
            rtr_version: plain.last.rtr.version,
            in_other_version: None,
        };

        let log = quoted(&plain.last.last_words());
        // No object of the trial is hostile, so output that cannot be read now is being read wrongly.
        if plain.last.ending == Ending::Broke(Termination::BadOutput)
            && let Some(error) = &plain.last.output_error
        {
            bail!("on a simple valid repository, {} {error}\n{log}\ncorrect [output] in its adapter", self.label());
        }
        let observations = plain.observations.iter().cloned();
        let mut seen: Seen<'a> = self.corpus.cases.iter().copied().zip(observations).collect();
        if is_silent(&seen) {
            self.require_fetch(&plain)?;
            // One of the objects may have cost the others their payloads.
            self.external.stage = Stage::Tried(learned.clone());
            seen = self.observe_with_bisection()?;
        }
        if let Some(missing) = plain.last.reading.missing.iter().find(|missing| !has_come_out(missing, &seen)) {
            bail!(
                "{} {}\n{log}\n\
                 correct [output] in its adapter, or mark the list `optional = true` if it is left out when empty",
                self.label(),
                spec::text::printable(&missing.describe())
            );
        }
        if is_silent(&seen) && !seen.is_empty() {
            let how = plain.last.bad_ending().map(|how| format!(": it {how}")).unwrap_or_default();
            bail!(
                "{} outputs no payloads even for a simple valid repository{how}\n\
                 {log}\n\
                 check its arguments, its adapter and the system clock",
                self.label()
            );
        }
        learned.in_other_version = self.in_other_version(&seen);
        Ok(learned)
    }

    fn observe_with_bisection(&mut self) -> Result<Seen<'a>> {
        let validator = self.validator();
        let mut observed = observe(&validator, self.corpus, self.conditions)?;
        self.unrepeated.append(&mut observed.unrepeated);
        let with_observation = |&case: &&'a Case| Some((case, observed.observations.remove(&case.id)?));
        Ok(self.corpus.cases.iter().filter_map(with_observation).collect())
    }

    /// Runs the validator on an empty repository and on the valid objects.
    fn empty_and_plain(&mut self) -> Result<(Summary, Summary)> {
        let validator = self.validator();
        let runner = Runner::new(&validator, self.corpus, self.conditions);
        let batch = Batch::new(self.corpus.cases.iter().copied().map(Entry::Case).collect());
        let (empty, plain) =
            both(|| twice_if_it_fails(&runner, &batch, &[]), || twice_if_it_fails(&runner, &batch, &batch.entries));
        let (empty, of_empty) = empty?;
        let (plain, of_plain) = plain?;
        self.unrepeated.extend(of_empty.into_iter().chain(of_plain));
        self.require_working(&empty, &plain)?;
        Ok((empty.into(), plain.into()))
    }

    fn require_working(&self, empty: &Attempt<'_>, plain: &Attempt<'_>) -> Result<()> {
        let label = self.label();
        if plain.last.fetching.distrusts_tls {
            bail!(
                "{label} does not trust the TLS certificate of the test repository\n\
                 {}\n\
                 pass it {{ca_file}} in the [rrdp] table of its adapter, or use --transport rsync",
                quoted(&plain.last.last_words())
            );
        }
        let log = quoted(&empty.last.last_words());
        if empty.last.ending == Ending::Broke(Termination::TimeLimit) {
            bail!(
                "{label} did not finish in time even on an empty repository\n{log}\n\
                 raise --timeout, or check its arguments"
            );
        }
        let (Some(how), Some(_)) = (empty.last.bad_ending(), plain.last.bad_ending()) else { return Ok(()) };
        match empty.sanitizer.iter().find(|report| report.has_ended_run) {
            Some(report) => bail!(
                "{} aborts {label} even on an empty repository: {}\n  {}\n\
                 fix that error, or build with -fsanitize-recover=all",
                report.sanitizer,
                report.fault,
                report.frames.join("\n  ")
            ),
            None => {
                bail!("{label} fails even on an empty repository: it {how}\n{log}\ncheck its arguments and its adapter")
            }
        }
    }

    fn require_fetch(&self, plain: &Summary) -> Result<()> {
        if plain.last.fetching.has_fetched || plain.last.ending.termination().is_some() {
            return Ok(());
        }
        let remedy = match self.conditions.transport {
            Transport::Rsync => {
                "make sure that it passes the environment variable RSYNC_CONNECT_PROG on to rsync, or use \
                 --transport rrdp"
            }
            Transport::Rrdp => {
                "make sure that the [rrdp] table of its adapter makes it use {proxy} and trust {ca_file}, or use \
                 --transport rsync"
            }
        };
        let log = quoted(&plain.last.last_words());
        bail!("{} fetched nothing from the test repository\n{log}\n{remedy}", self.label());
    }

    /// A build that accepts only the other profile's version of ASPA is not tested on ASPA. One that accepts neither
    /// version is tested, and so gets a finding.
    fn in_other_version(&self, seen: &Seen<'_>) -> Option<NotTested> {
        let profile = self.conditions.profile;
        let mut verdicts_of_accepted: Vec<Verdict> = Vec::new();
        for (case, step) in first_steps(seen) {
            let is_accepted = !step.facts.is_empty() || step.is_accepted == Some(true);
            if is_accepted && case.object_type == ObjectType::Aspa {
                verdicts_of_accepted.extend(case.expect.get(&profile).map(|due| due.verdict));
            }
        }
        if verdicts_of_accepted != [Verdict::Reject] {
            return None;
        }
        let reason = match profile {
            Profile::Current => "this build supports only ASPA version 0: try `--profile legacy`",
            Profile::Legacy => "this build supports only ASPA version 1: try `--profile current`",
        };
        Some(NotTested { object_type: ObjectType::Aspa, reason: reason.into() })
    }
}

/// What the trial needs of an attempt. It outlives the runner that made the attempt.
struct Summary {
    observations: Vec<Observation>,
    time: Duration,
    has_canary_come_out: bool,
    last: Report,
}

impl From<Attempt<'_>> for Summary {
    fn from(Attempt { observations, time, has_canary_come_out, last, .. }: Attempt<'_>) -> Self {
        Self { observations: observations.into_iter().map(|(_, seen)| seen).collect(), time, has_canary_come_out, last }
    }
}

/// What the trial learns holds for the whole job, so an attempt that fails is made again. Also returns a failure that
/// did not come again.
fn twice_if_it_fails<'a>(
    runner: &Runner<'a>,
    batch: &Batch<'a>,
    entries: &[Entry<'a>],
) -> Result<(Attempt<'a>, Option<Unrepeated>)> {
    let first = runner.attempt(batch, entries)?;
    if first.failure.is_none() {
        return Ok((first, None));
    }
    let again = runner.attempt(batch, entries)?;
    let unrepeated = if again.symptom() == first.symptom() { None } else { Incident::of(&first, batch) };
    Ok((again, unrepeated.map(Unrepeated::from)))
}

fn first_steps<'s>(seen: &'s Seen<'_>) -> impl Iterator<Item = (&'s Case, &'s StepObservation)> {
    seen.iter().filter_map(|(case, observation)| Some((*case, observation.steps.first()?)))
}

fn is_silent(seen: &Seen<'_>) -> bool {
    first_steps(seen).all(|(_, step)| step.is_silent())
}

/// Where a valid object of the list's type gave just its payloads, they stand in another list, and none is missing.
fn has_come_out(missing: &Missing, seen: &Seen<'_>) -> bool {
    let mut of_type = first_steps(seen).filter(|(case, _)| case.object_type == missing.object_type);
    of_type.any(|(case, step)| {
        case.expect.values().any(|due| due.verdict == Verdict::Accept && due.payloads.facts() == step.facts)
    })
}
