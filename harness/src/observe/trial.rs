//! A small trial before the job: the plain valid object of each type, in each version of its format. It shows whether
//! a validator works at all, and which types this build has.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use generator::{Recipe, Settings};
use spec::index::{Case, Verdict};
use spec::{ObjectType, Profile};

use super::attempt::{Attempt, attempt};
use super::attribution::attribute;
use super::{Answer, Conditions, Observation, observe, small_runs};
use crate::cases::{Source, Stage};
use crate::system::log::quoted;
use crate::transport::{Transport, rsync};
use crate::validator::adapter::{Missing, Mode, Variant};
use crate::validator::{External, NotTested, Validator};

struct Trial<'a> {
    stage: &'a Stage<'a>,
    conditions: Conditions<'a>,
    label: &'a str,
}

/// The validator, with all that it has shown of itself.
pub fn try_out(validator: &Validator, settings: &Settings, conditions: Conditions<'_>) -> Result<Validator> {
    validator.require_runnable()?;
    let Some(external) = validator.external().filter(|external| external.omitted_lists.is_none()) else {
        return Ok(validator.clone());
    };
    if external.adapter.fetches() && conditions.transport == Transport::Rsync {
        rsync::program()?;
    }
    let is_plain =
        |recipe: &Recipe| Profile::ALL.into_iter().any(|profile| recipe.nearest_valid(profile) == recipe.id());
    let mut recipes = generator::catalogue();
    recipes.retain(|recipe| external.adapter.may_know(recipe.object_type()) && is_plain(recipe));
    Source::Recipes(&recipes, settings).staged(&|_| (), |stage| {
        let conditions = Conditions { tell: &|_| (), ..conditions };
        let trial = Trial { stage, conditions, label: &validator.identity.label };
        let (mut external, observations) = match external.adapter.mode {
            Mode::Repository => trial.of_repository(validator, external.clone())?,
            Mode::Object => trial.of_objects(validator, external.clone())?,
        };
        external.in_other_version = trial.in_other_version(&observations);
        Ok(validator.with_external(external))
    })
}

impl Trial<'_> {
    fn of_objects(&self, validator: &Validator, external: External) -> Result<(External, Vec<Observation>)> {
        let observations = observe(validator, self.stage, self.conditions)?.cases;
        let mut asked = observations.iter().filter(|observation| observation.answer != Answer::NotAsked);
        if let Some(first) = asked.clone().next()
            && !asked.any(|observation| observation.answer == Answer::Status { is_accepted: true })
        {
            let how = if let Answer::Status { .. } = first.answer { "rejects it" } else { first.answer.failure() };
            bail!(
                "{} fails on every object, even a plain valid one: it {how}\n{}\ncheck the arguments and the exit statuses in its adapter",
                self.label,
                quoted(&first.diagnostics)
            );
        }
        Ok((External { omitted_lists: Some(BTreeSet::new()), ..external }, observations))
    }

    fn of_repository(&self, validator: &Validator, mut external: External) -> Result<(External, Vec<Observation>)> {
        let mut attempts = self.empty_and_plain(validator)?;
        if external.adapter.variants.iter().any(Variant::needs_trial) {
            let readings = attempts.iter().flat_map(|attempt| &attempt.result);
            external.build.output = readings.map(|reading| reading.excerpt.as_str()).collect();
            external.adapter = external.as_written.for_build(&external.build);
            attempts = self.empty_and_plain(&validator.with_external(external.clone()))?;
        }
        let [empty, plain] = attempts;
        external.pace = Some(plain.duration);
        let missing = |attempt: &Attempt| -> Vec<Missing> {
            attempt.result.iter().flat_map(|reading| reading.missing.clone()).collect()
        };
        let (missing_if_empty, missing, log) = (missing(&empty), missing(&plain), quoted(&plain.last_words()));
        let (observations, how) = match plain.result {
            Ok(reading) if !reading.is_silent() => (attribute(&self.stage.cases, reading, Vec::new()).0, None),
            Ok(_) if !plain.has_fetched => {
                bail!("{} fetched nothing from the test repository\n{log}\n{}", self.label, self.remedy())
            }
            // One of the objects may cost the others their payloads.
            result => (
                observe(&validator.with_external(external.clone()), self.stage, self.conditions)?.cases,
                result.err().map(|answer| format!(": it {}", answer.failure())),
            ),
        };
        if let Some(missing) = missing.iter().find(|missing| !self.has_come_out(missing.object_type, &observations)) {
            bail!(
                "{} {}\n{log}\ncorrect [output] in its adapter, or mark the list `optional = true` if it is left out when empty",
                self.label,
                spec::text::printable(&missing.describe())
            );
        }
        if observations.iter().all(Observation::is_silent) && !observations.is_empty() {
            bail!(
                "{} gives no payload even for a plain valid repository{}\n{log}\ncheck its arguments, its adapter and the clock",
                self.label,
                how.unwrap_or_default()
            );
        }
        let omitted_lists = Some(missing_if_empty.into_iter().chain(missing).map(|missing| missing.list).collect());
        Ok((External { omitted_lists, ..external }, observations))
    }

    fn empty_and_plain(&self, validator: &Validator) -> Result<[Attempt; 2]> {
        let run = |cases: &&[&Case]| attempt(validator, self.stage, cases, self.conditions);
        let parts = [&[][..], &self.stage.cases];
        let at_once = if validator.may_run_beside_itself() { &parts[..] } else { &parts[..1] };
        let mut attempts = small_runs(validator, at_once, run)?;
        let empty = attempts.remove(0);
        let (label, log) = (self.label, quoted(&empty.last_words()));
        if let Err(Answer::Timeout) = empty.result {
            bail!(
                "{label} did not finish in time even on an empty repository\n{log}\nraise --timeout, or check its arguments"
            );
        }
        let plain = attempts.pop().map_or_else(|| run(&parts[1]), Ok)?;
        if let (Err(answer), Err(_)) = (&empty.result, &plain.result) {
            let how = answer.failure();
            bail!("{label} fails even on an empty repository: it {how}\n{log}\ncheck its arguments and its adapter");
        }
        Ok([empty, plain])
    }

    fn remedy(&self) -> &'static str {
        match self.conditions.transport {
            Transport::Rsync => {
                "it must run rsync with the RSYNC_CONNECT_PROG that it is given; or use --transport rrdp"
            }
            Transport::Rrdp => {
                "it must use the proxy and trust the CA of its adapter's [rrdp] table; or use --transport rsync"
            }
        }
    }

    /// Whether a valid object of the type gave just its payloads, so that no list can be lacking.
    fn has_come_out(&self, object_type: ObjectType, observations: &[Observation]) -> bool {
        self.stage.cases.iter().zip(observations).any(|(case, observation)| {
            let mut valid = case.expect.values().filter(|expectation| expectation.verdict == Verdict::Accept);
            case.object_type == object_type
                && valid.any(|expectation| expectation.payloads.facts() == observation.facts)
        })
    }

    /// A build that accepts neither version of a type that it offers is tested, and so gets a finding.
    fn in_other_version(&self, observations: &[Observation]) -> Vec<NotTested> {
        let profile = self.conditions.profile;
        let is_accepted = |(_, observation): &(&&Case, &Observation)| {
            !observation.facts.is_empty() || observation.answer == Answer::Status { is_accepted: true }
        };
        let accepted = self.stage.cases.iter().zip(observations).filter(is_accepted);
        let verdicts: Vec<Verdict> = accepted
            .filter(|(case, _)| case.object_type == ObjectType::Aspa)
            .filter_map(|(case, _)| Some(case.expect.get(&profile)?.verdict))
            .collect();
        let (version, other) = if profile == Profile::Current { (0, Profile::Legacy) } else { (1, Profile::Current) };
        let reason = format!("it reads ASPA version {version}: try `--profile {other}`");
        (verdicts == [Verdict::Reject])
            .then_some(NotTested { object_type: ObjectType::Aspa, reason })
            .into_iter()
            .collect()
    }
}

impl Observation {
    pub(super) fn is_silent(&self) -> bool {
        self.facts.is_empty() && self.unreadable.is_empty() && self.sibling_facts.is_empty()
    }
}
