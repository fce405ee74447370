//! Runs a validator on all cases at once, and on halves of them for as long as something cannot be pinned on a case:
//! a crash, a stall, a payload with no marker, or the loss of the whole repository.

use std::time::Duration;

use anyhow::{Result, bail};
use spec::index::{Case, SiblingFate, Verdict};

use super::attempt::{Attempt, attempt};
use super::attribution::{add_diagnostic, attribute};
use super::{Answer, Conditions, Observation, Observations, is_plain_valid};
use crate::cases::Stage;
use crate::system::workspace::Workspace;
use crate::transport::Transport;
use crate::validator::Validator;

struct Search<'a> {
    validator: &'a Validator,
    stage: &'a Stage<'a>,
    conditions: Conditions<'a>,
    /// How a plain valid case fared on its own: how long it took, and whether it gave payloads.
    probe: Option<(Duration, bool)>,
    /// Several cases together gave no payload at all.
    is_all_lost: bool,
    done: Observations,
}

pub fn observe<'a>(validator: &'a Validator, stage: &'a Stage<'a>, conditions: Conditions<'a>) -> Result<Observations> {
    let done =
        Observations { cases: Vec::with_capacity(stage.cases.len()), notes: Vec::new(), duration: Duration::ZERO };
    let mut search = Search { validator, stage, conditions, probe: None, is_all_lost: false, done };
    search.explore(&stage.cases)?;
    Ok(search.done)
}

fn is_silent(attempt: &Attempt) -> bool {
    attempt.result.as_ref().is_ok_and(|reading| reading.facts.is_empty() && reading.unreadable.is_empty())
}

fn describe(failure: &Answer) -> &str {
    if let Answer::Crash(how) = failure { how } else { "did not finish in time" }
}

impl Search<'_> {
    /// Appends the observations of these cases. Returns whether they had any trouble.
    fn explore(&mut self, cases: &[&Case]) -> Result<bool> {
        // A short limit can only cause a needless split, since a single case always gets the full one.
        let short = self
            .probe
            .filter(|_| cases.len() > 1)
            .map(|(duration, _)| 4 * duration + Duration::from_millis(1000 + 10 * cases.len() as u64));
        let attempt =
            self.attempt(cases, short.map_or(self.conditions.timeout, |short| short.min(self.conditions.timeout)))?;
        let is_silent = is_silent(&attempt);
        let others_give_payloads = (is_silent || attempt.result.is_err()) && self.probe(&attempt)?;
        let trouble = match attempt.result {
            Err(answer) if cases.len() == 1 => {
                let mut diagnostics = Vec::new();
                attempt.log[attempt.log.len().saturating_sub(8)..]
                    .iter()
                    .for_each(|line| add_diagnostic(&mut diagnostics, &line.text));
                self.done.cases.push(Observation { answer, diagnostics, ..Observation::default() });
                return Ok(true);
            }
            Err(Answer::Timeout) => None,
            Err(answer) => Some(describe(&answer).to_owned()),
            Ok(_)
                if is_silent
                    && others_give_payloads
                    && cases.len() > 1
                    && !cases.iter().all(|case| self.must_lose_sibling(case)) =>
            {
                None
            }
            Ok(reading) => {
                let (observations, strays) = attribute(cases, reading, attempt.log);
                let Some(stray) = strays.first() else {
                    if let ([case], true) = (cases, is_silent && self.is_all_lost)
                        && !self.must_lose_sibling(case)
                    {
                        self.done.notes.push(format!("{} costs it the whole repository", case.id));
                    }
                    self.done.cases.extend(observations);
                    return Ok(cases.len() == 1);
                };
                Some(format!("gave {}, which has no case's marker,", spec::text::printable(stray)))
            }
        };
        self.is_all_lost |= is_silent;
        if cases.len() == self.stage.cases.len() {
            let what =
                trouble.as_deref().unwrap_or(if is_silent { "gave no payload" } else { "did not finish in time" });
            (self.conditions.tell)(format!(
                "{} {what} on the whole repository; looking for the case",
                self.validator.identity.label
            ));
        }
        let (first, second) = cases.split_at(cases.len() / 2);
        if let (false, Some(trouble)) = (self.explore(first)? | self.explore(second)?, trouble) {
            self.done
                .notes
                .push(format!("it {trouble} on {} cases together, and on neither half of them", cases.len()));
        }
        Ok(true)
    }

    fn must_lose_sibling(&self, case: &Case) -> bool {
        case.expect.get(&self.conditions.profile).is_some_and(|expectation| expectation.sibling == SiblingFate::Lost)
    }

    fn attempt(&mut self, cases: &[&Case], timeout: Duration) -> Result<Attempt> {
        let part = (cases.len() < self.stage.cases.len())
            .then(|| Workspace::within(self.stage.workspace.path()))
            .transpose()?;
        let repository = part
            .as_ref()
            .map_or_else(|| Ok(self.stage.repository()), |part| self.stage.publish(cases, &part.path().join("part")))?;
        let attempt = attempt(self.validator, self.stage, &repository, self.conditions, timeout)?;
        self.done.duration += attempt.duration;
        Ok(attempt)
    }

    /// Makes sure that the validator works at all, before any case is blamed. Returns whether it gives payloads for a
    /// plain valid case.
    fn probe(&mut self, troubled: &Attempt) -> Result<bool> {
        if let Some((_, gives_payloads)) = self.probe {
            return Ok(gives_payloads);
        }
        let is_accepted = |case: &&Case| {
            case.expect.get(&self.conditions.profile).is_some_and(|expectation| expectation.verdict == Verdict::Accept)
        };
        let plain = self
            .stage
            .cases
            .iter()
            .copied()
            .filter(is_accepted)
            .max_by_key(|case| (is_plain_valid(case), case.object_type == spec::ObjectType::Roa));
        let mut probe = self.attempt(plain.as_slice(), self.conditions.timeout)?;
        if probe.result.is_err() && plain.is_some() {
            probe = self.attempt(&[], self.conditions.timeout)?;
        }
        let label = &self.validator.identity.label;
        let last_line = probe.log.last().or(troubled.log.last()).map_or("its log is empty".into(), |line| {
            format!("its log ends: {}", line.text.chars().take(300).collect::<String>())
        });
        match &probe.result {
            Err(failure @ Answer::Timeout) => bail!(
                "{label} {} even on an empty repository\n{last_line}\nraise --timeout, or check its arguments",
                describe(failure)
            ),
            Err(failure) => bail!(
                "{label} fails even on an empty repository: it {}\n{last_line}\ncheck its arguments and its adapter",
                describe(failure)
            ),
            Ok(_) if is_silent(&probe) && !probe.has_fetched => {
                let remedy = match self.conditions.transport {
                    Transport::Rsync => {
                        "it must run rsync with the RSYNC_CONNECT_PROG that it is given; or use --transport rrdp"
                    }
                    Transport::Rrdp => {
                        "it must use the proxy and trust the CA of its adapter's [rrdp] table; or use --transport rsync"
                    }
                };
                bail!("{label} fetched nothing from the test repository\n{last_line}\n{remedy}");
            }
            Ok(_) => Ok(self.probe.insert((probe.duration, !is_silent(&probe))).1),
        }
    }
}
