//! The differential hunt: mutate valid files, find where a validator and the reference part, and shrink each cause
//! to its fewest edits. It may use every other folder, and `run`.

mod cause;
mod place;
mod trial;
mod trophies;

use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use generator::{CustomCase, Mutator, Settings, Shard};
use rayon::prelude::*;
use spec::ObjectType;
use spec::index::Subject;

use self::cause::{Cause, Known};
use self::trial::{Disagreement, Trials};
pub use self::trophies::{Group, Summary};
use crate::cases::{Event, Listener};
use crate::observe::{side_by_side, try_out};
use crate::run::RunOptions;
use crate::system::interrupt::Interrupted;
use crate::validator::Validator;

/// Batches grow, so that a short hunt has results early and a long one starts few processes.
const FIRST_BATCH: usize = 500;
const LARGEST_BATCH: usize = 16_000;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HuntOptions {
    pub run: RunOptions,
    pub settings: Settings,
    /// Of all shards together.
    pub count: Option<u64>,
    pub time: Option<Duration>,
    pub shard: Shard,
    /// By default, all that some validator knows.
    pub types: Vec<ObjectType>,
    /// The files to mutate. By default all, or only objects where `types` names some.
    pub subjects: Vec<Subject>,
}

impl HuntOptions {
    pub fn new(run: RunOptions, settings: Settings) -> Self {
        Self { run, settings, count: None, time: None, shard: Shard::WHOLE, types: Vec::new(), subjects: Vec::new() }
    }

    fn subjects(&self) -> &[Subject] {
        match (self.subjects.is_empty(), self.types.is_empty()) {
            (false, _) => &self.subjects,
            (true, false) => &[Subject::Object],
            (true, true) => &[Subject::Object, Subject::Ca, Subject::Crl, Subject::Manifest],
        }
    }
}

/// The smallest mutant so far with one cause.
#[derive(Clone)]
struct Example {
    case: CustomCase,
    disagreement: Disagreement,
    mutants: u64,
}

struct Hunt<'a> {
    trials: Trials<'a>,
    examples: BTreeMap<Cause, Example>,
}

/// Writes what it finds to `out` after every batch, so an interruption loses only the batch in hand.
pub fn hunt(out: &Path, validators: &[Validator], options: &HuntOptions, listen: Listener<'_>) -> Result<Summary> {
    let start = Instant::now();
    let external: Vec<Validator> = validators.iter().filter(|validator| !validator.is_reference()).cloned().collect();
    let conditions = options.run.conditions(0, &|_| ());
    let external = side_by_side(&external, |validator| try_out(validator, &options.settings, conditions))?;
    let external: Vec<Validator> = external.into_iter().collect::<Result<_>>()?;
    let is_wanted = |object_type: &ObjectType| {
        (options.types.is_empty() || options.types.contains(object_type))
            && external.iter().any(|validator| validator.knows(*object_type))
    };
    let types: Vec<ObjectType> = ObjectType::ALL.iter().copied().filter(is_wanted).collect();
    if types.is_empty() {
        bail!(
            "there is no external validator for these object types to compare with the reference\ninstall one, or name one with --validator or --adapter"
        );
    }
    let mut folder = trophies::Folder::create(out)?;
    let mutator = Mutator::of_subjects(options.settings.seed, options.run.profile, &types, options.subjects())?;
    let known = Known::from_catalogue(&external, &types, options)?;
    let mut hunt = Hunt { trials: Trials::new(&external, &mutator, options), examples: BTreeMap::new() };
    let mut numbers = options.shard.numbers().take_while(|&number| options.count.is_none_or(|count| number < count));
    let mut summary = Summary::new(options.settings.seed, options.run.profile);
    let (mut size, mut pace) = (FIRST_BATCH, Duration::ZERO);
    loop {
        let left = options.time.map(|time| time.saturating_sub(start.elapsed()));
        let fitting = left.filter(|_| summary.mutants > 0).map_or(size, |left| left.div_duration_f64(pace) as usize);
        let batch: Vec<u64> =
            numbers.by_ref().take(if fitting < FIRST_BATCH / 5 { 0 } else { size.min(fitting) }).collect();
        let began = Instant::now();
        let step = hunt.batch(&mutator, &batch).and_then(|()| {
            summary.mutants += batch.len() as u64;
            folder.write(&mut summary, &hunt.examples, &known, &external, options)
        });
        match step {
            Err(error) if error.is::<Interrupted>() => return Ok(Summary { is_interrupted: true, ..summary }),
            step => step?,
        }
        if batch.is_empty() {
            return Ok(summary);
        }
        listen(Event::Generated(batch.len() as u64));
        (size, pace) = (LARGEST_BATCH.min(2 * size), began.elapsed() / batch.len() as u32);
    }
}

impl Hunt<'_> {
    fn batch(&mut self, mutator: &Mutator, numbers: &[u64]) -> Result<()> {
        let mutants: Vec<CustomCase> =
            numbers.par_iter().map(|&number| mutator.mutant(number)).collect::<Result<_>>()?;
        let found = self.trials.run(&mutants)?;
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
        let mut outcomes = self.trials.run(&candidates)?.into_iter();
        for (case, disagreement, parts) in unexplained {
            let tried: Vec<(&CustomCase, Vec<Disagreement>)> = parts.iter().zip(outcomes.by_ref()).collect();
            let is_same =
                |other: &Disagreement| (&other.validator, other.kind) == (&disagreement.validator, disagreement.kind);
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
        for (cause, found) in causes.into_iter().zip(self.trials.run(&cases)?) {
            if !found.iter().any(|again| (&again.validator, again.kind) == (&cause.validator, cause.kind)) {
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
