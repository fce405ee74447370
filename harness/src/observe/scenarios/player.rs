//! Runs a validator on each step of some scenarios, on one cache.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use spec::index::{Case, Marker, Scope};
use spec::scenario::Scenario;
use spec::{Fact, ObjectType, Payloads};

use super::Performance;
use super::obstacle::access;
use super::served::Served;
use crate::cases::Stage;
use crate::observe::attempt::{Attempt, LogLine, at_site, by_reference, reference_options};
use crate::observe::attribution::attribute;
use crate::observe::site::{Offer, Site};
use crate::observe::{Answer, Conditions, Observation};
use crate::system::{interrupt, log};
use crate::validator::Validator;
use crate::validator::adapter::Reading;

/// FORT does not fetch again in a run that starts at once after the last.
const PAUSE: Duration = Duration::from_secs(2);

/// What a validator does this often in a row is no chance.
const MOST_PLAYS: usize = 3;

pub struct Player<'a> {
    pub validator: &'a Validator,
    pub stage: &'a Stage<'a>,
    pub conditions: Conditions<'a>,
    /// Held during a run, with the time that the runs of its lane have taken.
    pub turn: &'a Mutex<Duration>,
}

pub struct Played {
    /// Of use only where there is no trouble, or just one scenario.
    pub performances: Vec<Performance>,
    pub trouble: Option<Trouble>,
    pub slowest: Duration,
    is_by_chance: bool,
}

/// What ends the play, since it concerns all scenarios at once.
pub struct Trouble {
    pub step: usize,
    /// It continues the word "it".
    pub what: String,
    pub is_stall: bool,
}

impl Player<'_> {
    /// As many steps as `model` has, which gives the setting and the control.
    pub fn play(&self, model: &Scenario, cast: &[&Scenario], limit: Option<Duration>) -> Result<Played> {
        for _ in 1..MOST_PLAYS {
            let played = self.play_once(model, cast, limit)?;
            if !played.is_by_chance {
                return Ok(played);
            }
        }
        self.play_once(model, cast, limit)
    }

    fn play_once(&self, model: &Scenario, cast: &[&Scenario], limit: Option<Duration>) -> Result<Played> {
        let (stage, profile) = (self.stage, self.conditions.profile);
        let fetches = self.validator.external().is_none_or(|external| external.adapter.fetches());
        let transport = if fetches { self.conditions.transport } else { Default::default() };
        let access = access(model.setting.fetch, transport);
        let served = Served::new(stage, &model.setting, cast, model.steps.len(), access)?;
        let offer = Offer { repository: &served.folder(), access, tal: Some(served.tal()?) };
        let site =
            self.validator.external().map(|_| Site::offering(self.validator, stage, &offer, profile)).transpose()?;
        let timeout = limit.unwrap_or(Duration::MAX).min(self.conditions.timeout);
        let performances = vec![Performance::default(); cast.len()];
        let mut played = Played { performances, trouble: None, slowest: Duration::ZERO, is_by_chance: false };
        for step in 0..model.steps.len() {
            if step > 0 && fetches && site.is_some() {
                pause()?;
            }
            served.publish(step).context("cannot publish a step of a scenario")?;
            let mut time_spent = self.turn.lock().unwrap_or_else(PoisonError::into_inner);
            interrupt::check()?;
            let attempt = match self.validator.external().zip(site.as_ref()) {
                Some((external, site)) => {
                    site.remove_output();
                    at_site(external, site, stage, cast.len(), timeout)?
                }
                None => self.by_reference(&served)?,
            };
            (*time_spent, played.slowest) = (*time_spent + attempt.duration, played.slowest.max(attempt.duration));
            played.is_by_chance |= attempt.log.iter().any(|line| self.validator.tells_of_chance(&line.text));
            played.record(model, cast, step, attempt, site.as_ref().map(Site::take_requests));
            if played.trouble.is_some() {
                break;
            }
        }
        Ok(played)
    }

    fn by_reference(&self, served: &Served<'_>) -> Result<Attempt> {
        let (tal, mirror) = (reference::Tal::parse(served.tal()?)?, reference::Mirror::open(&served.folder())?);
        let (cache, options) =
            (served.workspace.path().join("cache"), reference_options(self.stage, self.conditions.profile)?);
        by_reference(|| reference::validate_remote(&tal, &mirror, Some(&cache), &options))
    }
}

fn pause() -> Result<()> {
    let start = Instant::now();
    while start.elapsed() < PAUSE {
        interrupt::check()?;
        std::thread::sleep(Duration::from_millis(50));
    }
    Ok(())
}

impl Played {
    fn record(
        &mut self,
        model: &Scenario,
        cast: &[&Scenario],
        step: usize,
        attempt: Attempt,
        requests: Option<BTreeSet<String>>,
    ) {
        let (has_own_anchor, last_words) = (model.setting.has_own_anchor, attempt.last_words());
        let trouble =
            |what: &str, is_stall: bool| Some(Trouble { step, what: format!("{what} in step {}", step + 1), is_stall });
        let reading = match attempt.result {
            Ok(reading) => reading,
            // With no trust anchor, there is nothing else for it to do.
            Err(_) if has_own_anchor && attempt.has_given_up => Reading::default(),
            Err(answer) => {
                self.trouble = trouble(answer.failure(), answer == Answer::Timeout);
                let observation = Observation { answer, diagnostics: last_words, ..Observation::default() };
                return self
                    .under_way(cast, step)
                    .for_each(|(_, performance)| performance.steps.push(observation.clone()));
            }
        };
        let of_anchor = if has_own_anchor { about_anchor(&attempt.log) } else { Vec::new() };
        let owners: Vec<Case> =
            cast.iter().map(|scenario| owner(scenario.marker.clone(), scenario.cas.clone())).collect();
        let (mut seen, mut strays) = attribute(&owners.iter().collect::<Vec<&Case>>(), reading, attempt.log);
        let controls: Vec<BTreeSet<Fact>> = model.steps.iter().map(|step| step.control.facts()).collect();
        let is_of_control = |fact: &mut Fact| controls.iter().any(|control| control.contains(fact));
        let control: BTreeSet<Fact> = strays.facts.extract_if(.., is_of_control).collect();
        let is_stale = controls[..step].contains(&control);
        let is_lost = !is_stale && !control.is_superset(&controls[step]) && !has_own_anchor;
        if is_stale {
            self.trouble = trouble("fetched nothing", false);
        } else if is_lost {
            self.trouble = trouble("lost the payloads of the control CA", false);
        } else if !strays.is_silent() {
            let payload = strays
                .unreadable
                .first()
                .cloned()
                .unwrap_or_else(|| Payloads::from_iter(strays.facts.clone()).to_string());
            self.trouble = trouble(&format!("gave {}, which has no marker,", spec::text::printable(&payload)), false);
        }
        if let [only] = &mut seen[..] {
            only.facts.extend(strays.facts);
            (only.unreadable, only.costs_others) = (strays.unreadable, is_lost);
            if only.diagnostics.is_empty() {
                only.diagnostics = if is_lost { last_words } else { of_anchor };
            }
        }
        for (index, performance) in self.under_way(cast, step) {
            let is_asked_for = |url: &String| requests.as_ref().is_none_or(|requests| requests.contains(url));
            if is_stale || !is_lost && !cast[index].steps[step].notifications.iter().all(is_asked_for) {
                performance.gap = Some(format!("it fetched nothing in step {}", step + 1));
            } else {
                performance.steps.push(std::mem::take(&mut seen[index]));
            }
        }
    }

    fn under_way(&mut self, cast: &[&Scenario], step: usize) -> impl Iterator<Item = (usize, &mut Performance)> {
        let all = self.performances.iter_mut().enumerate();
        all.filter(move |(index, performance)| performance.gap.is_none() && step < cast[*index].steps.len())
    }
}

fn about_anchor(lines: &[LogLine]) -> Vec<String> {
    let is_meant = |line: &&LogLine| ["ta.cer", "suite.tal"].iter().any(|name| line.text.contains(name));
    lines.iter().filter(is_meant).take(log::MAX_SHOWN).map(|line| log::shortened(&line.text)).collect()
}

/// Only what tells whose a payload or a log line is.
fn owner(marker: Marker, folders: Vec<String>) -> Case {
    let (id, description, files, issuer, crl, companions, sibling, expect) = Default::default();
    let (object_type, scope) = (ObjectType::Roa, Scope::Repository);
    Case { id, object_type, description, files, scope, issuer, crl, marker, folders, companions, sibling, expect }
}
