//! Runs a validator on all cases at once, and on halves of them for as long as something cannot be pinned on a case:
//! a crash, a stall, a payload with no marker, or the loss of other CAs' payloads.

use std::time::Duration;

use anyhow::Result;
use spec::Payloads;
use spec::index::Case;

use super::attempt::attempt;
use super::attribution::attribute;
use super::witness::Witnesses;
use super::{Answer, Conditions, Observation, Observations};
use crate::cases::Stage;
use crate::validator::Validator;

struct Search<'a> {
    validator: &'a Validator,
    stage: &'a Stage<'a>,
    conditions: Conditions<'a>,
    witnesses: Witnesses<'a>,
    done: Observations,
}

enum Trouble<'a> {
    Ended(Answer),
    /// A payload that has no case's marker.
    Stray(String),
    Lost {
        witness: &'a Case,
        is_all: bool,
    },
}

pub fn observe<'a>(validator: &'a Validator, stage: &'a Stage<'a>, conditions: Conditions<'a>) -> Result<Observations> {
    let witnesses = Witnesses::new(validator, stage, conditions);
    let mut search = Search { validator, stage, conditions, witnesses, done: Observations::default() };
    search.explore(&stage.cases, &[])?;
    Ok(Observations { duration: search.done.duration + search.witnesses.duration, ..search.done })
}

impl<'a> Search<'a> {
    /// Appends the observations of these cases. Returns whether they had any trouble.
    fn explore(&mut self, cases: &[&'a Case], witnesses: &[&'a Case]) -> Result<bool> {
        let is_apart = |witness: &&Case| cases.iter().all(|case| case.issuer != witness.issuer);
        let beside: Vec<&Case> = witnesses.iter().copied().filter(is_apart).collect();
        let (mut observations, trouble) = self.run(cases, &beside)?;
        let Some(trouble) = trouble else {
            self.done.cases.append(&mut observations);
            return Ok(false);
        };
        if let [case] = cases {
            self.witnesses.require_sound(&beside)?;
            if let Trouble::Lost { is_all, .. } = trouble {
                let what = if is_all { "the whole repository" } else { "the payloads of other CAs" };
                self.done.notes.push(format!("{} costs it {what}", case.id));
            }
            self.done.cases.append(&mut observations);
            return Ok(true);
        }
        let mut witnesses = witnesses.to_vec();
        if cases.len() == self.stage.cases.len() {
            let label = &self.validator.identity.label;
            (self.conditions.tell)(format!(
                "{label} {} on the whole repository; looking for the case",
                trouble.describe()
            ));
            witnesses.extend(self.witnesses.plain()?);
        }
        if let Trouble::Lost { witness, .. } = trouble
            && witnesses.iter().all(|known| known.issuer != witness.issuer)
        {
            witnesses.push(witness);
        }
        let (first, second) = cases.split_at(cases.len() / 2);
        let is_traced = self.explore(first, &witnesses)? | self.explore(second, &witnesses)?;
        if !is_traced && !matches!(trouble, Trouble::Ended(Answer::Timeout)) {
            let (what, count) = (trouble.describe(), cases.len());
            self.done.notes.push(format!("it {what} on {count} cases together, and on neither half of them"));
        }
        Ok(true)
    }

    /// The observations are of use only where there is no trouble, or just one case.
    fn run(&mut self, cases: &[&'a Case], witnesses: &[&'a Case]) -> Result<(Vec<Observation>, Option<Trouble<'a>>)> {
        let all = [cases, witnesses].concat();
        let attempt = attempt(self.validator, self.stage, &all, self.conditions_for(cases.len()))?;
        self.done.duration += attempt.duration;
        let last_words = attempt.last_words();
        let reading = match attempt.result {
            Ok(reading) => reading,
            Err(answer) => {
                let observation =
                    Observation { answer: answer.clone(), diagnostics: last_words, ..Observation::default() };
                return Ok((vec![observation], Some(Trouble::Ended(answer))));
            }
        };
        let is_all = reading.is_silent();
        let (mut observations, strays) = attribute(&all, reading, attempt.log);
        let of_witnesses = observations.split_off(cases.len());
        let lost = witnesses.iter().zip(&of_witnesses).find(|(witness, seen)| self.witnesses.is_lost(witness, seen));
        let mut lost = lost.map(|(&witness, _)| witness);
        let readable = || strays.facts.first().map(|fact| Payloads::from_iter([fact.clone()]).to_string());
        let stray = strays.unreadable.first().cloned().or_else(readable);
        match &mut observations[..] {
            [only] => {
                only.facts.extend(strays.facts);
                only.unreadable.extend(strays.unreadable);
                only.costs_others = lost.is_some();
                if only.costs_others && only.diagnostics.is_empty() {
                    only.diagnostics = last_words;
                }
            }
            several if lost.is_none() && stray.is_none() => lost = self.witnesses.victim(cases, several)?,
            _ => {}
        }
        Ok((observations, lost.map(|witness| Trouble::Lost { witness, is_all }).or(stray.map(Trouble::Stray))))
    }

    /// A short limit can only cause a needless split, since a single case always gets the full one.
    fn conditions_for(&self, cases: usize) -> Conditions<'a> {
        let pace = self.witnesses.pace.filter(|_| cases > 1);
        let short = pace.map(|pace| 4 * pace + Duration::from_millis(1000 + 10 * cases as u64));
        Conditions { timeout: short.unwrap_or(Duration::MAX).min(self.conditions.timeout), ..self.conditions }
    }
}

impl Trouble<'_> {
    /// It continues the words "the validator".
    fn describe(&self) -> String {
        match self {
            Self::Ended(answer) => answer.failure().into(),
            Self::Stray(payload) => format!("gave {}, which has no case's marker,", spec::text::printable(payload)),
            Self::Lost { is_all: true, .. } => "gave no payload".into(),
            Self::Lost { .. } => "lost the payloads of a sound CA".into(),
        }
    }
}
