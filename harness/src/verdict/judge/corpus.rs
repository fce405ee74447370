//! Hands each entry of a corpus to the judge, after its control. This is the only file of the folder that reads files,
//! and it decides nothing.

use std::collections::{BTreeMap, HashMap};
use std::io::ErrorKind;

use anyhow::{Context, Result};
use spec::Profile;
use spec::index::Verdict;

use super::case::judge;
use super::control::Control;
use super::evidence::{Build, Evidence};
use super::expected::Expected;
use crate::attempt::Observation;
use crate::cases::{Corpus, Entry, catalogue};
use crate::observe::{Observations, Unrepeated};
use crate::validator::Validator;
use crate::verdict::results::CaseResult;

/// No real chain of controls is nearly so long. It ends the search in an index whose controls form a circle.
const LONGEST_CHAIN: usize = 64;

/// The result of every entry, sorted by id.
pub fn judge_corpus(
    validator: &Validator,
    corpus: &Corpus<'_>,
    observed: &Observations,
    profile: Profile,
) -> Result<Vec<CaseResult>> {
    let by_id: HashMap<&str, Entry<'_>> = corpus.entries().map(|entry| (entry.id(), entry)).collect();
    let unrepeated = by_simplest_entry(&observed.unrepeated, &by_id, profile);
    let mut entries = Vec::from_iter(corpus.entries());
    entries.sort_by_cached_key(|&entry| controls_above(entry, &by_id, profile));

    let mut results: BTreeMap<&str, CaseResult> = BTreeMap::new();
    for entry in entries {
        let id = entry.id();
        let expected =
            Expected::of(entry, profile).with_context(|| format!("{id} is not under the {profile} profile"))?;
        let observation = observed.observations.get(id).with_context(|| format!("{id} was not observed"))?;
        let evidence = Evidence {
            observation,
            build: Build::of(validator, entry),
            objects: &objects_for(expected, observation, corpus)?,
            sanitizer: observed.sanitizer.get(id).map_or(&[], Vec::as_slice),
            unrepeated: unrepeated.get(id).map_or(&[], Vec::as_slice),
        };
        let control = entry.control(profile).map(|id| Control { id, result: results.get(id.as_str()) });
        let mut result = judge(expected, evidence, control, profile);
        // A report shows what validators did with a user's own open question, and cannot look up its description.
        if result.expected == Verdict::Either && catalogue::recipe(id).is_none() {
            result.description = Some(entry.description().into());
        }
        results.insert(id, result);
    }
    Ok(results.into_values().collect())
}

/// The objects under test, where the judge may need them.
pub fn objects_for(expected: Expected<'_>, observation: &Observation, corpus: &Corpus<'_>) -> Result<Vec<Vec<u8>>> {
    let Expected::Case(case, due) = expected else { return Ok(Vec::new()) };
    let has_payloads = observation.blame.is_some() || observation.steps.iter().any(|step| !step.facts.is_empty());
    if due.verdict == Verdict::Accept || !has_payloads {
        return Ok(Vec::new());
    }
    let mut objects: Vec<Vec<u8>> = Vec::new();
    for file in &case.files {
        match std::fs::read(corpus.file(file)) {
            Ok(bytes) => objects.push(bytes),
            // The fault of some cases is that a listed file is missing.
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            Err(error) => return Err(error).with_context(|| format!("cannot read {file}")),
        }
    }
    Ok(objects)
}

/// The length of the chain of controls that the entry rests on.
fn controls_above(entry: Entry<'_>, by_id: &HashMap<&str, Entry<'_>>, profile: Profile) -> usize {
    let control_of = |entry: &Entry<'_>| by_id.get(entry.control(profile)?.as_str()).copied();
    std::iter::successors(control_of(&entry), control_of).take(LONGEST_CHAIN).count()
}

/// A failure that came once is filed under the simplest entry of its run. If the corpus has none of those, as after
/// the trial, it is filed under the simplest of all.
fn by_simplest_entry<'a, 'e>(
    unrepeated: &'a [Unrepeated],
    by_id: &HashMap<&str, Entry<'e>>,
    profile: Profile,
) -> HashMap<&'e str, Vec<&'a Unrepeated>> {
    let complexity = |entry: &&Entry<'e>| entry.complexity(profile);
    let mut filed: HashMap<&str, Vec<&Unrepeated>> = HashMap::new();
    for once in unrepeated {
        let of_run = once.cases.iter().filter_map(|id| by_id.get(id.as_str())).min_by_key(complexity);
        if let Some(entry) = of_run.or_else(|| by_id.values().min_by_key(complexity)) {
            filed.entry(entry.id()).or_default().push(once);
        }
    }
    filed
}
