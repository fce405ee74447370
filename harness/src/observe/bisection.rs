//! Runs a validator on all cases at once, and on halves of them for as long as something cannot be pinned on a case:
//! a crash, a stall, a payload with no marker, or the loss of other CAs' payloads.
//!
//! What a clean part has shown is kept. A part that is expected to end the validator is not run before its halves, and
//! not at all if one of those ends it. So a wrong guess costs time, and changes no result.

use std::time::{Duration, Instant};

use anyhow::Result;
use spec::Payloads;
use spec::index::Case;

use super::attribution::attribute;
use super::witness::Witnesses;
use super::{Answer, Conditions, Observation, Observations, SMALL_RUNS_AT_ONCE};
use crate::cases::Stage;
use crate::system::cores::Cores;
use crate::validator::Validator;

/// Among more cases than this, one fault stands in several types, and so most likely in both halves.
const MANY: usize = 200;

/// Each half is searched with a copy, so the order in which they are done changes nothing.
#[derive(Clone)]
struct Search<'a> {
    validator: &'a Validator,
    conditions: Conditions<'a>,
    witnesses: Witnesses<'a>,
    cores: &'a Cores,
}

/// What is known of some cases once they are searched.
#[derive(Default)]
struct Found<'a> {
    seen: Observations,
    has_trouble: bool,
    /// They, or some of them, end the validator.
    is_fatal: bool,
    /// The runs on which a blame or a note rests: their cases and their witnesses.
    proofs: Vec<[Vec<&'a Case>; 2]>,
}

/// Whether some cases will end the validator.
#[derive(Clone, Copy, PartialEq)]
enum Guess {
    Unknown,
    Likely,
    /// They are what is left of cases that do.
    ByElimination,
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

pub fn observe(
    validator: &Validator,
    stage: &Stage<'_>,
    cases: &[&Case],
    conditions: Conditions<'_>,
) -> Result<Observations> {
    let (start, cores) = (Instant::now(), &Cores::new(runs_at_once(validator)));
    let witnesses = Witnesses::new(validator, stage, conditions);
    let mut search = Search { validator, conditions, witnesses, cores };
    let (observations, trouble) = search.run(cases, &[])?;
    let seen = match trouble {
        None => Observations { cases: observations, ..Observations::default() },
        Some(trouble) if cases.len() < 2 => search.blame(cases, &[], observations, &trouble)?.seen,
        Some(trouble) => search.trace_from_all(cases, &trouble)?.seen,
    };
    Ok(Observations { duration: search.witnesses.time_spent().min(start.elapsed()), ..seen })
}

/// Runs that go on at once share no case, so together they take little more memory than that of all cases.
fn runs_at_once(validator: &Validator) -> usize {
    let cores = rayon::current_num_threads();
    if validator.external().is_some() && validator.may_run_beside_itself() {
        cores.max(SMALL_RUNS_AT_ONCE)
    } else {
        cores
    }
}

impl<'a> Search<'a> {
    fn trace_from_all(&mut self, cases: &[&'a Case], trouble: &Trouble<'a>) -> Result<Found<'a>> {
        let label = &self.validator.identity.label;
        (self.conditions.tell)(format!("{label} {} on the whole repository; looking for the case", trouble.describe()));
        let witnesses: Vec<&Case> = self.witnesses.plain(cases)?.into_iter().collect();
        let guess = if trouble.is_fatal() && cases.len() > MANY { Guess::Likely } else { Guess::Unknown };
        let trace = |search: &Self| {
            let halves = search.halves(cases, &trouble.witnesses(&witnesses), trouble.is_fatal(), guess)?;
            Ok(halves.explaining(trouble, None))
        };
        let found = trace(self);
        // Some validators fail beside another run of themselves, for a lock or a port. That is no case's fault.
        if !self.validator.may_run_beside_itself()
            && self.cores.keep_to_one()
            && !found.as_ref().is_ok_and(|found| self.can_repeat(found))
        {
            return trace(self);
        }
        found
    }

    fn can_repeat(&mut self, found: &Found<'a>) -> bool {
        found.proofs.iter().all(|[cases, witnesses]| matches!(self.run(cases, witnesses), Ok((_, Some(_)))))
    }

    fn explore(&mut self, cases: &[&'a Case], witnesses: &[&'a Case], guess: Guess) -> Result<Found<'a>> {
        let halves = (guess != Guess::Unknown && cases.len() > 1)
            .then(|| self.halves(cases, witnesses, guess == Guess::ByElimination, Guess::Unknown));
        let halves = match halves.transpose()? {
            Some(halves) if halves.is_fatal => return Ok(halves),
            halves => halves,
        };
        let is_apart = |witness: &&Case| cases.iter().all(|case| case.issuer != witness.issuer);
        let beside: Vec<&Case> = witnesses.iter().copied().filter(is_apart).collect();
        let (observations, trouble) = self.run(cases, &beside)?;
        let Some(trouble) = trouble else {
            let seen = Observations { cases: observations, ..Observations::default() };
            return Ok(Found { seen, ..Found::default() });
        };
        if cases.len() == 1 {
            return self.blame(cases, &beside, observations, &trouble);
        }
        // Small runs cost more in waiting than in work, so every other round of them is skipped.
        let skips = trouble.is_fatal() && cases.len() <= MANY && self.validator.may_run_beside_itself();
        let guess = if skips { Guess::Likely } else { Guess::Unknown };
        let halves = match halves.filter(|_| trouble.is_fatal()) {
            Some(halves) => halves,
            None => self.halves(cases, &trouble.witnesses(witnesses), trouble.is_fatal(), guess)?,
        };
        Ok(halves.explaining(&trouble, Some([cases.into(), beside])))
    }

    fn halves(&self, cases: &[&'a Case], witnesses: &[&'a Case], is_fatal: bool, guess: Guess) -> Result<Found<'a>> {
        let (first, second) = cases.split_at(cases.len() / 2);
        let (first, second) = self.cores.both(
            || self.clone().explore(first, witnesses, guess),
            |first| match first {
                Some(Err(_)) => Ok(Found::default()),
                Some(Ok(first)) if is_fatal && !first.is_fatal => {
                    self.clone().explore(second, witnesses, Guess::ByElimination)
                }
                _ => self.clone().explore(second, witnesses, guess),
            },
        );
        Ok(first?.and(second?))
    }

    fn blame(
        &self,
        case: &[&'a Case],
        beside: &[&'a Case],
        observations: Vec<Observation>,
        trouble: &Trouble<'a>,
    ) -> Result<Found<'a>> {
        self.witnesses.require_sound(beside)?;
        let mut seen = Observations { cases: observations, ..Observations::default() };
        if let (Trouble::Lost { is_all, .. }, [case]) = (trouble, case) {
            let what = if *is_all { "the whole repository" } else { "the payloads of other CAs" };
            seen.notes.push(format!("{} costs it {what}", case.id));
        }
        // To show a stall again would take the whole time limit.
        let proofs = if trouble.is_stall() { Vec::new() } else { vec![[case.into(), beside.into()]] };
        Ok(Found { seen, has_trouble: true, is_fatal: trouble.is_fatal(), proofs })
    }

    /// The observations are of use only where there is no trouble, or just one case.
    fn run(&mut self, cases: &[&'a Case], witnesses: &[&'a Case]) -> Result<(Vec<Observation>, Option<Trouble<'a>>)> {
        let all = [cases, witnesses].concat();
        let attempt = self.witnesses.attempt(&all, self.conditions_for(cases.len()))?;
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
        if cases == 1 {
            return self.conditions.of_one();
        }
        let short = self.witnesses.pace.map(|pace| 4 * pace + Duration::from_millis(1000 + 10 * cases as u64));
        Conditions { timeout: short.unwrap_or(Duration::MAX).min(self.conditions.timeout), ..self.conditions }
    }
}

impl<'a> Found<'a> {
    fn and(mut self, next: Self) -> Self {
        self.seen.cases.extend(next.seen.cases);
        self.seen.notes.extend(next.seen.notes);
        self.proofs.extend(next.proofs);
        Self { has_trouble: self.has_trouble || next.has_trouble, is_fatal: self.is_fatal || next.is_fatal, ..self }
    }

    /// From what two halves have shown, and the trouble that they had together.
    fn explaining(mut self, trouble: &Trouble<'_>, proof: Option<[Vec<&'a Case>; 2]>) -> Self {
        if !self.has_trouble && !trouble.is_stall() {
            let (what, count) = (trouble.describe(), self.seen.cases.len());
            self.seen.notes.push(format!("it {what} on {count} cases together, and on neither half of them"));
            self.proofs.extend(proof);
        }
        Self { has_trouble: true, is_fatal: self.is_fatal || trouble.is_fatal(), ..self }
    }
}

impl<'a> Trouble<'a> {
    fn is_fatal(&self) -> bool {
        matches!(self, Self::Ended(_))
    }

    fn is_stall(&self) -> bool {
        matches!(self, Self::Ended(Answer::Timeout))
    }

    /// Those that it takes to see it again in a part of the cases.
    fn witnesses(&self, known: &[&'a Case]) -> Vec<&'a Case> {
        match *self {
            Self::Lost { witness, .. } if known.iter().all(|known| known.issuer != witness.issuer) => {
                [known, &[witness]].concat()
            }
            _ => known.into(),
        }
    }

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
