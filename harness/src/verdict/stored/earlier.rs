//! All that is needed for the results that other releases have stored. Those before version 0.2 have no `suite`. What
//! they lack is worked out here from what they have, which for some fields is only the wording of their `detail`.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use generator::{Recipe, Settings};
use regex::Regex;
use serde::Deserialize;
use spec::index::{Subject, Verdict};
use spec::{Fact, Profile, Roa, SignedType, clauses};

use crate::cases::catalogue;
use crate::verdict::judge::{extent, severity_of};
use crate::verdict::results::{
    CaseResult, Extent, Observed, Outcome, Results, Run, Severity, Suite, Termination, Untested,
};

/// The starts of the ids of scenarios whose steps or controls have changed, so that their results cannot be compared.
const REDEFINED: [&str; 9] = [
    "http/ended-by-close",
    "limit/rsync-floods",
    "rrdp/deltas-with-gap",
    "rtr/aspa-replaced-twice",
    "rtr/delta-of-two-serials",
    "rtr/delta-withdrawn-and-back",
    "rtr/restart",
    "time/",
    "update/moved-number-lower",
];

/// The fields that results no longer have.
#[derive(Deserialize)]
struct Retired {
    runs: Vec<RetiredOfRun>,
}

#[derive(Deserialize)]
struct RetiredOfRun {
    results: Vec<RetiredOfResult>,
}

#[derive(Deserialize)]
struct RetiredOfResult {
    #[serde(default)]
    has_reached_cap: bool,
}

/// `text` is the JSON that the results were read from.
pub fn bring_up_to_date(results: &mut Results, text: &str) -> serde_json::Result<()> {
    let profile = results.profile;
    if results.suite.is_none() {
        let retired: Retired = serde_json::from_str(text)?;
        for (run, retired) in results.runs.iter_mut().zip(retired.runs) {
            add_losses_from_notes(run);
            for (result, retired) in run.results.iter_mut().zip(retired.results) {
                complete(result, retired.has_reached_cap, profile);
            }
        }
    }
    // Severities are compared with each other, so all must follow today's rules.
    let is_of_other_release = results.suite.as_ref() != Some(Suite::current());
    for result in results.runs.iter_mut().flat_map(|run| &mut run.results) {
        if is_of_other_release || result.severity.is_none() {
            result.severity = severity_of(result, profile);
        }
    }
    Ok(())
}

/// Whether a release before 0.2 gave this result for the behaviour that gives today's. `baseline` is its run.
pub fn was_judged_otherwise(before: &CaseResult, now: &CaseResult, baseline: &Run) -> bool {
    // A case that could not have failed was a pass.
    if now.untested == Some(Untested::NotReached) && !before.outcome.fails() {
        return true;
    }
    let is_redefined = REDEFINED.iter().any(|start| now.case.starts_with(start));
    if is_redefined && now.ending.is_none() && now.severity.is_none_or(|severity| severity > Severity::FalsePayload) {
        return before.outcome != now.outcome || now.outcome.fails() || before.step != now.step;
    }
    if before.outcome.fails() || !now.outcome.fails() {
        return false;
    }
    // A broken rule of RTR or HTTP was kept only on the scenarios about that rule, or else on one other case.
    if now.is_of_protocol {
        let has_same_fault = |other: &CaseResult| other.is_of_protocol && other.against == now.against;
        return !now.is_about_broken_rule() && baseline.results.iter().any(has_same_fault);
    }
    // An outage that needs no case was kept on one scenario, which the others then had as their control.
    if now.without_case {
        let has_same_outage = |other: &CaseResult| other.without_case && other.ending == now.ending;
        return before.untested == Some(Untested::ControlFailed) && baseline.results.iter().any(has_same_outage);
    }
    // These three failed no case.
    let lost_sibling = before.outcome == Outcome::Collateral && before.expected == Verdict::Accept;
    let fetched_nothing = before.untested == Some(Untested::NotFetched);
    (lost_sibling && now.lost_only_sibling())
        || (fetched_nothing && now.step == Some(1) && now.against.as_deref() == Some(clauses::rrdp::FETCHED.id))
        || (before.others_lost && now.others_lost && before.observed == now.observed)
}

/// Fills the fields that the first releases did not record with today's values, so that they show no difference.
pub fn with_unrecorded_from(now: &CaseResult, before: &CaseResult) -> CaseResult {
    let mut before = before.clone();
    if before.outcome == now.outcome && before.step == now.step {
        before.payloads = before.payloads.or_else(|| now.payloads.clone());
        before.due = before.due.or_else(|| now.due.clone());
        before.extent = before.extent.or(now.extent);
        before.signer_holds = before.signer_holds.or(now.signer_holds);
        before.crash_site = now.crash_site.clone();
        before.is_of_rtr_server = now.is_of_rtr_server;
        before.subject = before.subject.or(now.subject);
        // They ran only a few cases of a type that the validator lacks.
        before.sibling_lost |= before.is_of_lacking_type() && now.sibling_lost;
    }
    before
}

fn add_losses_from_notes(run: &mut Run) {
    for case in run.notes.iter().filter_map(|note| note.strip_suffix(" costs it the whole repository")) {
        if let Some(result) = run.results.iter_mut().find(|result| result.case == case) {
            result.others_lost = true;
        }
    }
}

fn complete(result: &mut CaseResult, has_reached_cap: bool, profile: Profile) {
    let detail = result.detail.clone().unwrap_or_default();
    if has_reached_cap {
        result.outcome = Outcome::Stopped;
        result.observed = Observed::None;
    }
    result.without_case |= detail.contains(", even where only a valid CA is published");
    match result.outcome {
        Outcome::Timeout => result.ending = Some(Termination::TimeLimit),
        Outcome::Crash | Outcome::Stopped if result.ending.is_none() => result.ending = Some(ending_in(&detail)),
        Outcome::Unsupported if result.untested.is_none() => result.untested = Some(untested_in(&detail)),
        Outcome::WronglyAccepted | Outcome::WrongPayload => add_payloads(result, &detail, profile),
        Outcome::Crash | Outcome::Stopped | Outcome::Unsupported | Outcome::WronglyRejected => {}
        Outcome::Pass | Outcome::Allowed | Outcome::Collateral | Outcome::Unobservable => {}
    }
    if let Some(recipe) = catalogue::recipe(&result.case) {
        if result.outcome.fails() && !recipe.is_scenario() && recipe.subject() != Subject::Object {
            result.subject.get_or_insert(recipe.subject());
            result.withholds_no_payload |= recipe.withholds_no_payload();
        }
        if !result.problems().is_empty() {
            result.description.get_or_insert(recipe.description().into());
        }
    }
}

fn ending_in(detail: &str) -> Termination {
    let word_after = |start: &str| detail.split_once(start)?.1.split([' ', ',']).next();
    if let Some(signal) = word_after("was ended by ") {
        return Termination::Signal { signal: if signal == "a" { "a signal" } else { signal }.into() };
    }
    if let Some(status) = word_after("exited with status ").and_then(|status| status.parse().ok()) {
        return Termination::Exit { status };
    }
    let signs = [
        ("stopped at the time limit", Termination::TimeLimit),
        ("excess memory", Termination::MemoryCap),
        ("excess disk", Termination::DiskCap),
        ("printed more than", Termination::OutputCap),
        ("output with no list", Termination::MissingList),
    ];
    signs.into_iter().find(|(sign, _)| detail.contains(sign)).map_or(Termination::BadOutput, |(_, ending)| ending)
}

fn untested_in(detail: &str) -> Untested {
    if detail.is_empty() {
        Untested::LacksType
    } else if detail.starts_with("the control") {
        Untested::ControlFailed
    } else {
        Untested::NotOffered
    }
}

/// The first release had no severities, and named the payloads only in the detail.
fn add_payloads(result: &mut CaseResult, detail: &str, profile: Profile) {
    let recipe = recipe_of(result, profile);
    if result.severity.is_none()
        && let Some(facts) = facts_in(detail)
    {
        result.extent = recipe.and_then(|recipe| extent_of(result, &facts, recipe, profile));
        result.payloads = Some(facts.into_iter().collect());
    }
    if result.is_partly_accepted()
        && result.signer_holds.is_none()
        && let Some(objects) = recipe.and_then(objects_of)
        && let Some(payloads) = &result.payloads
    {
        result.signer_holds = Some(extent::signer_holds(&objects, &payloads.facts()));
    }
}

fn recipe_of(result: &CaseResult, profile: Profile) -> Option<&'static Recipe> {
    catalogue::recipe(&result.case).filter(|recipe| !recipe.is_scenario() && recipe.profiles().contains(&profile))
}

/// Markers follow from a case's id alone, so its objects state the same under any seed.
fn objects_of(recipe: &Recipe) -> Option<Vec<Vec<u8>>> {
    let files = generator::case_files(&Settings::default(), recipe).ok()?;
    let is_under_test = |path: &str| SignedType::of_file(path).is_some() && !path.contains("sibling.");
    Some(files.into_iter().filter(|(path, _)| is_under_test(path)).map(|file| file.1).collect())
}

fn extent_of(result: &CaseResult, facts: &BTreeSet<Fact>, recipe: &Recipe, profile: Profile) -> Option<Extent> {
    let expectation = recipe.expect(profile, &Settings::default());
    if result.outcome == Outcome::WrongPayload {
        return Some(extent::against_permitted(facts, &extent::permitted_facts(&expectation)));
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
