//! Groups failed cases by likely cause. It needs nothing of the run but its results, so merged shards are grouped as one run is.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::{Profile, clauses};

use super::case_result::CaseResult;
use super::cause::{STALL, cause, refusal_id};
use super::failure::Failure;
use super::severity::Severity;
use crate::cases::catalogue;

/// The failed cases that one change to the validator would plausibly mend.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    /// The same from run to run.
    pub id: String,
    /// That of its gravest case.
    pub severity: Severity,
    pub title: String,
    /// The simplest of its gravest cases.
    pub example: String,
    pub cases: Vec<String>,
    /// How many of them a waiver covers.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub waived: usize,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

/// By the id of their finding.
type Groups<'a> = BTreeMap<String, Vec<Failure<'a>>>;

/// Sorted by severity, and then by how many faults each stands for.
pub fn group<'a>(failures: impl IntoIterator<Item = Failure<'a>>, profile: Profile) -> Vec<Finding> {
    let mut groups = Groups::new();
    for failure in failures.into_iter().filter(|failure| failure.report.is_some() || failure.result.outcome.fails()) {
        groups.entry(cause(failure, profile).0).or_default().push(failure);
    }
    join_replays(&mut groups, profile);
    join_dropped_prefixes(&mut groups);
    let finding = |(id, failures): (String, Vec<Failure<'a>>)| {
        let is_namesake = |result: &CaseResult| result.step.is_some() && result.case.rsplit('/').next() == Some(&id);
        // A fault of RTR is best shown by a scenario that is about RTR.
        let is_of_rtr = |result: &CaseResult| result.step.is_some() && id.contains("rtr-");
        let rank = |one: &&Failure<'a>| {
            (one.severity(), !is_namesake(one.result), !is_of_rtr(one.result), complexity(one.result))
        };
        let example = *failures.iter().min_by_key(rank)?;
        let (severity, mut title) = (example.severity(), cause(example, profile).1);
        // A stall has no last words by which to tell its causes apart.
        if id == STALL && failures.iter().any(|&other| cause(other, profile).1 != title) {
            title = "Several cases stall the validator, perhaps from different causes.".into();
        }
        let cases = Vec::from_iter(BTreeSet::from_iter(failures.iter().map(|failure| failure.result.case.clone())));
        let waived = failures.iter().filter(|failure| failure.waived().is_some()).count();
        Some(Finding { id, severity, title, example: example.result.case.clone(), cases, waived })
    };
    let mut findings: Vec<Finding> = groups.into_iter().filter_map(finding).collect();
    findings.sort_by_key(|finding| (finding.severity, usize::MAX - finding.cases.len()));
    findings
}

/// Whoever never compares thisUpdate does not do so after a change of name either.
fn join_replays(groups: &mut Groups<'_>, profile: Profile) {
    let [wide, narrow] = [clauses::update::THIS_UPDATE_LATER, clauses::update::RENAMED_LATER]
        .map(|clause| clause.topic.map_or("", |topic| topic.id));
    let ignores_time =
        |failure: &Failure<'_>| failure.result.chief_clause(profile) == Some(clauses::update::THIS_UPDATE_LATER);
    if groups.get(wide).is_some_and(|failures| failures.iter().any(ignores_time)) {
        let same = groups.remove(narrow).unwrap_or_default();
        groups.entry(wide.into()).or_default().extend(same);
    }
}

/// A prefix that does not reach routers is missing from each case that has it, though no object was rejected.
fn join_dropped_prefixes(groups: &mut Groups<'_>) {
    let id = refusal_id(clauses::rtr::ALL_RECORDS);
    let dropped = BTreeSet::from_iter(groups.get(&id).into_iter().flatten().flat_map(|one| one.result.lost_prefixes()));
    let is_dropped = |Failure { result, report }: &mut Failure<'_>| {
        let lost = result.lost_prefixes();
        let is_plain = report.is_none() && result.severity == Some(Severity::LostPayload) && result.step.is_none();
        is_plain && !lost.is_empty() && lost.is_subset(&dropped)
    };
    let same = Vec::from_iter(groups.values_mut().flat_map(|failures| failures.extract_if(.., is_dropped)));
    groups.entry(id).or_default().extend(same);
}

/// Whether a failure has this id, or is grouped under it among the findings of its run.
pub fn is_part_of(failure: Failure<'_>, id: &str, findings: &[Finding], profile: Profile) -> bool {
    let has_it = |finding: &Finding| {
        finding.id == id
            && finding.severity != Severity::Sanitizer
            && finding.cases.binary_search(&failure.result.case).is_ok()
    };
    cause(failure, profile).0 == id || failure.report.is_none() && findings.iter().any(has_it)
}

/// A short id names a plain fault.
fn complexity(result: &CaseResult) -> impl Ord + use<> {
    (result.together_with.len(), result.clauses.len().max(1), !catalogue::is_about_roa(&result.case), result.case.len())
}
