//! Tries mutants in rounds, and keeps the smallest for each cause.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use generator::{CustomCase, Mutator};
use rayon::prelude::*;
use spec::ObjectType;

use super::cause::{Cause, Example, Known};
use super::comparison::{Comparison, Disagreement};
use super::folder::Folder;
use super::gate::HuntGate;
use super::options::HuntOptions;
use super::summary::Summary;
use crate::cases::{Event, Listener};
use crate::observe::try_out;
use crate::system::interrupt::{self, Interrupted};
use crate::system::threads::side_by_side;
use crate::validator::Validator;

/// Rounds grow, so that a short hunt has results early and a long one starts few processes.
const FIRST_ROUND: usize = 500;
const LARGEST_ROUND: usize = 16_000;

struct Hunt<'a> {
    comparison: Comparison<'a>,
    examples: BTreeMap<Cause, Example>,
}

/// Writes what it finds to `out` after every round, so an interruption loses only the round in hand.
pub fn hunt(
    out: &Path,
    validators: &[Validator],
    options: &HuntOptions,
    gate: &HuntGate,
    listen: Listener<'_>,
) -> Result<Summary> {
    let start = Instant::now();
    let external: Vec<Validator> = validators.iter().filter(|validator| !validator.is_reference()).cloned().collect();
    let conditions = options.run.conditions(&|_| ());
    let external =
        side_by_side(&external, external.len(), |validator| try_out(validator, &options.settings, conditions));
    interrupt::check()?;
    let external: Vec<Validator> = external.into_iter().map(|tried| Ok(tried?.validator)).collect::<Result<_>>()?;
    let is_wanted = |object_type: &ObjectType| {
        (options.types.is_empty() || options.types.contains(object_type))
            && external.iter().any(|validator| validator.knows(*object_type))
    };
    let types: Vec<ObjectType> = ObjectType::ALL.iter().copied().filter(is_wanted).collect();
    if types.is_empty() {
        bail!(
            "the hunt needs a real validator to compare with the built-in reference validator, and this run has none \
             that supports the object types to be mutated\n\
             install one, or name one with --validator or --adapter"
        );
    }
    let mut folder = Folder::create(out, gate)?;
    let mutator = Mutator::of_subjects(options.settings.seed, options.run.profile, &types, options.subjects())?;
    let known = Known::from_catalogue(&external, &types, options)?;
    let mut hunt = Hunt { comparison: Comparison::new(&external, &mutator, options), examples: BTreeMap::new() };
    let mut numbers = options.shard.numbers().take_while(|&number| options.count.is_none_or(|count| number < count));
    let mut summary = Summary::new(options.settings.seed, options.run.profile);
    let (mut size, mut pace) = (FIRST_ROUND, Duration::ZERO);
    loop {
        let left = options.time.map(|time| time.saturating_sub(start.elapsed()));
        let fitting = left.filter(|_| summary.mutants > 0).map_or(size, |left| left.div_duration_f64(pace) as usize);
        let round: Vec<u64> =
            numbers.by_ref().take(if fitting < FIRST_ROUND / 5 { 0 } else { size.min(fitting) }).collect();
        let began = Instant::now();
        let done = hunt.round(&mutator, &round).and_then(|()| {
            summary.mutants += round.len() as u64;
            folder.write(&mut summary, &hunt.examples, &known, &external, options)
        });
        match done {
            Err(error) if error.is::<Interrupted>() => return Ok(Summary { is_interrupted: true, ..summary }),
            done => done?,
        }
        if round.is_empty() {
            return Ok(summary);
        }
        listen(Event::Generated(round.len() as u64));
        (size, pace) = (LARGEST_ROUND.min(2 * size), began.elapsed() / round.len() as u32);
    }
}

impl Hunt<'_> {
    fn round(&mut self, mutator: &Mutator, numbers: &[u64]) -> Result<()> {
        let mutants: Vec<CustomCase> =
            numbers.par_iter().map(|&number| mutator.mutant(number)).collect::<Result<_>>()?;
        let found = self.comparison.run(&mutants)?;
        let earlier = self.examples.clone();
        let all = mutants
            .iter()
            .zip(found)
            .flat_map(|(case, found)| found.into_iter().map(move |disagreement| (case, disagreement)));
        let (single, several): (Vec<_>, Vec<_>) = all.partition(|(case, _)| case.edits.len() <= 1);
        single.into_iter().for_each(|(case, disagreement)| self.record(case, disagreement));

        // Where one edit alone is known to do the same, shrinking would only find that again.
        let mut unexplained: Vec<(&CustomCase, Disagreement, Vec<CustomCase>)> = Vec::new();
        for (case, disagreement) in several {
            match Cause::of(case, &disagreement)
                .explained_by(|cause| self.examples.contains_key(cause))
                .and_then(|cause| self.examples.get_mut(&cause))
            {
                Some(example) => example.mutants += 1,
                None => unexplained.push((
                    case,
                    disagreement,
                    parts(case).into_iter().filter(|part| mutator.is_buildable(part)).collect(),
                )),
            }
        }
        let candidates: Vec<CustomCase> = unexplained.iter().flat_map(|(_, _, parts)| parts.iter().cloned()).collect();
        let mut outcomes = self.comparison.run(&candidates)?.into_iter();
        for (case, disagreement, parts) in unexplained {
            let tried: Vec<(&CustomCase, Vec<Disagreement>)> = parts.iter().zip(outcomes.by_ref()).collect();
            let is_same = |other: &Disagreement| {
                (&other.validator, other.deviation) == (&disagreement.validator, disagreement.deviation)
            };
            let smallest = tried.into_iter().find_map(|(part, found)| Some((part, found.into_iter().find(is_same)?)));
            let (case, disagreement) = smallest.unwrap_or((case, disagreement));
            self.record(case, disagreement);
        }
        self.confirm(earlier)
    }

    /// A mutant can move a marker into its neighbour's, who then seems accepted. So a new example must show the same
    /// among other neighbours, or its cause goes back to what it was.
    fn confirm(&mut self, mut earlier: BTreeMap<Cause, Example>) -> Result<()> {
        let is_new =
            |(cause, example): &(&Cause, &Example)| earlier.get(cause).is_none_or(|old| old.case.id != example.case.id);
        let (causes, cases): (Vec<Cause>, Vec<CustomCase>) =
            self.examples.iter().filter(is_new).map(|(cause, example)| (cause.clone(), example.case.clone())).unzip();
        for (cause, found) in causes.into_iter().zip(self.comparison.run(&cases)?) {
            if !found.iter().any(|again| (&again.validator, again.deviation) == (&cause.validator, cause.deviation)) {
                self.examples.remove(&cause);
                self.examples.extend(earlier.remove_entry(&cause));
            }
        }
        Ok(())
    }

    fn record(&mut self, case: &CustomCase, disagreement: Disagreement) {
        let example = self.examples.entry(Cause::of(case, &disagreement)).or_insert_with(|| Example {
            case: case.clone(),
            disagreement: disagreement.clone(),
            mutants: 0,
        });
        if case.edits.len() < example.case.edits.len() {
            (example.case, example.disagreement) = (case.clone(), disagreement);
        }
        example.mutants += 1;
    }
}

/// The case with each proper part of its edits, the smallest first. A mutant has at most three.
fn parts(case: &CustomCase) -> Vec<CustomCase> {
    let mut masks: Vec<u32> = (1..(1 << case.edits.len()) - 1).collect();
    masks.sort_by_key(|mask| mask.count_ones());
    let part = |mask: u32| {
        let mut part = case.clone();
        part.id = format!("{}-part{mask}", case.id);
        part.edits = case
            .edits
            .iter()
            .enumerate()
            .filter(|(index, _)| mask >> index & 1 == 1)
            .map(|(_, edit)| edit.clone())
            .collect();
        part
    };
    masks.into_iter().map(part).collect()
}
