//! Results that were stored without severities, `untested` or `signer_holds`: what they lack is worked out from what they have.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use generator::{Recipe, Settings};
use regex::Regex;
use spec::{Fact, ObjectType, Profile, Roa};

use super::case_result::{CaseResult, Outcome};
use super::extent::{self, Extent};
use super::runs::Run;
use crate::cases::catalogue;
use crate::play::Untested;

pub fn complete(run: &mut Run, profile: Profile) {
    for case in run.notes.iter().filter_map(|note| note.strip_suffix(" costs it the whole repository")) {
        run.results.iter_mut().filter(|result| result.case == case).for_each(|result| result.others_lost = true);
    }
    for result in run.results.iter_mut().filter(|result| result.outcome == Outcome::Unsupported) {
        result.untested.get_or_insert(match &result.detail {
            None => Untested::LacksType,
            Some(reason) if reason.starts_with("the control") => Untested::ControlFailed,
            Some(_) => Untested::NotOffered,
        });
    }
    for result in run.results.iter_mut().filter(|result| result.outcome.fails() && result.severity.is_none()) {
        let Some(facts) = result.detail.as_deref().and_then(facts_in) else { continue };
        result.extent = recipe_of(result, profile).and_then(|recipe| extent_of(result, &facts, recipe, profile));
        result.payloads = Some(facts.into_iter().collect());
    }
    for result in run.results.iter_mut().filter(|result| result.is_partly_accepted() && result.signer_holds.is_none()) {
        let known = recipe_of(result, profile).and_then(objects_of).zip(result.payloads.as_ref());
        result.signer_holds = known.map(|(objects, payloads)| extent::signer_holds(&objects, &payloads.facts()));
    }
}

fn recipe_of(result: &CaseResult, profile: Profile) -> Option<&'static Recipe> {
    catalogue::recipe(&result.case).filter(|recipe| !recipe.is_scenario() && recipe.profiles().contains(&profile))
}

/// Markers follow from a case's id alone, so its objects state the same under any seed.
fn objects_of(recipe: &Recipe) -> Option<Vec<Vec<u8>>> {
    let files = generator::case_files(&Settings::default(), recipe).ok()?;
    let is_under_test = |path: &str| ObjectType::of_file(path).is_some() && !path.contains("sibling.");
    Some(files.into_iter().filter(|(path, _)| is_under_test(path)).map(|file| file.1).collect())
}

fn extent_of(result: &CaseResult, facts: &BTreeSet<Fact>, recipe: &Recipe, profile: Profile) -> Option<Extent> {
    let expectation = recipe.expect(profile, &Settings::default());
    if result.outcome == Outcome::WrongPayload {
        return Some(extent::against_permitted(facts, &extent::permitted(&expectation)));
    }
    extent::against_objects(recipe.object_type(), &objects_of(recipe)?, facts, &expectation.if_rejected.facts())
}

/// The payloads that a detail names, if it names them all.
fn facts_in(detail: &str) -> Option<BTreeSet<Fact>> {
    static PAYLOAD: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"AS(\d+) (?:(\S+) max (\d+)|providers \[([\d, ]+)\])(?:, |$)").expect("a valid pattern")
    });
    let list = detail.strip_prefix("it gave ")?.split(", in place of ").next()?;
    let mut facts: BTreeSet<Fact> = BTreeSet::new();
    for payload in PAYLOAD.captures_iter(list) {
        let asn: u32 = payload[1].parse().ok()?;
        let Some(providers) = payload.get(4) else {
            let (prefix, max_length) = (payload[2].parse().ok()?, payload[3].parse().ok()?);
            facts.insert(Fact::Origin(Roa { asn, prefix, max_length }));
            continue;
        };
        for provider in providers.as_str().split(", ") {
            facts.extend(Fact::of_provider(asn, provider.parse().ok()?, None));
        }
    }
    PAYLOAD.replace_all(list, "").is_empty().then_some(facts)
}
