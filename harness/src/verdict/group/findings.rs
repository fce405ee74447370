//! Puts problems with the same cause into one finding, and chooses its example.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use spec::index::Verdict;
use spec::{Clause, Profile, clauses};

use super::cause::{ANY_HANG, Cause, id_with_place, without_place};
use crate::cases::catalogue;
use crate::validator::Identity;
use crate::verdict::results::{Finding, Outcome, Problem, Results, Severity, Source};

/// The problems of each finding, by its id.
type Groups<'a> = BTreeMap<String, Vec<Problem<'a>>>;

/// The findings, sorted by severity and then by their number of cases.
pub fn findings_of<'a>(
    problems: impl IntoIterator<Item = Problem<'a>>,
    validator: &Identity,
    profile: Profile,
) -> Vec<Finding> {
    let mut groups = Groups::new();
    for problem in problems {
        if problem.result.outcome.fails() || !problem.is_of_outcome() {
            groups.entry(Cause::of(problem, profile).id).or_default().push(problem);
        }
    }
    join_replays(&mut groups, profile);
    let groups = split_crashes(groups);
    let mut findings =
        Vec::from_iter(groups.into_iter().filter_map(|(id, problems)| finding(id, &problems, validator, profile)));
    findings.sort_by_key(|finding| (finding.severity, Reverse(finding.cases.len())));
    tell_titles_apart(&mut findings);
    findings
}

/// Two examples can have the same description, such as one fault in a ROA and in an ASPA.
fn tell_titles_apart(findings: &mut [Finding]) {
    let titles: Vec<String> = findings.iter().map(|finding| finding.title.clone()).collect();
    for finding in findings {
        if titles.iter().filter(|title| **title == finding.title).count() > 1 {
            finding.title = format!("{} ({}).", finding.title.trim_end_matches('.'), finding.id);
        }
    }
}

fn finding(id: String, problems: &[Problem<'_>], validator: &Identity, profile: Profile) -> Option<Finding> {
    let example = *problems.iter().min_by_key(|&&problem| ExampleRank::of(problem, &id, profile))?;
    let cases: BTreeSet<String> = problems.iter().map(|problem| problem.result.case.clone()).collect();
    Some(Finding {
        id,
        severity: example.severity(),
        title: Cause::of(example, profile).title,
        program: if example.is_of_outcome() { example.result.program_at_fault(validator).cloned() } else { None },
        example: example.result.case.clone(),
        cases: cases.into_iter().collect(),
        waived: problems.iter().filter(|problem| problem.waived().is_some()).count(),
    })
}

/// The least rank makes the best example. The fields count in their order, and `false` is better than `true`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ExampleRank {
    severity: Severity,
    /// Its own cause has another id, and was joined to this finding.
    is_joined: bool,
    /// A scenario such as `update/replay` is named after the finding that it was written for.
    is_named_otherwise: bool,
    /// A fault of a protocol is best shown by a scenario that is about the broken rule, or else by any scenario.
    is_about_other_rule: bool,
    is_case_with_protocol_fault: bool,
    /// An outage that needs no case is best shown by a valid one.
    is_needlessly_broken: bool,
    other_cases: usize,
    clauses: usize,
    /// Every validator has ROAs.
    is_not_about_roa: bool,
    /// A short id names a simple fault.
    length_of_id: usize,
}

impl ExampleRank {
    fn of(problem: Problem<'_>, id: &str, profile: Profile) -> Self {
        let result = problem.result;
        Self {
            severity: problem.severity(),
            is_joined: !problem.has_id(id, profile),
            is_named_otherwise: result.step.is_none() || result.case.rsplit('/').next() != Some(id),
            is_about_other_rule: result.is_of_protocol && !result.is_about_broken_rule(),
            is_case_with_protocol_fault: result.is_of_protocol && result.step.is_none(),
            is_needlessly_broken: result.without_case && result.expected != Verdict::Accept,
            other_cases: result.together_with.len(),
            clauses: result.clauses.len().max(1),
            is_not_about_roa: !catalogue::is_about_roa(&result.case),
            length_of_id: result.case.len(),
        }
    }
}

fn topic_id(clause: &Clause) -> &'static str {
    clause.topic.map_or("", |topic| topic.id)
}

/// A validator that never compares thisUpdate does not do so after a manifest is renamed either.
fn join_replays(groups: &mut Groups<'_>, profile: Profile) {
    let any_replay = topic_id(clauses::update::THIS_UPDATE_LATER);
    let ignores_time = |one: &Problem<'_>| one.result.chief_clause(profile) == Some(clauses::update::THIS_UPDATE_LATER);
    if groups.get(any_replay).is_some_and(|problems| problems.iter().any(ignores_time)) {
        let renamed = groups.remove(topic_id(clauses::update::RENAMED_LATER)).unwrap_or_default();
        groups.entry(any_replay.into()).or_default().extend(renamed);
    }
}

/// Crashes with one id at several places are one finding for each place. Elsewhere the id has no place in it, so that it
/// outlasts edits of the validator.
fn split_crashes(groups: Groups<'_>) -> Groups<'_> {
    let mut split = Groups::new();
    for (id, problems) in groups {
        let places: BTreeSet<String> =
            problems.iter().filter_map(|one| Some(id_with_place(&id, one.crash_site()?))).collect();
        for problem in problems {
            let own_id = match problem.crash_site() {
                Some(site) if places.len() > 1 => id_with_place(&id, site),
                Some(_) | None => id.clone(),
            };
            split.entry(own_id).or_default().push(problem);
        }
    }
    split
}

impl Problem<'_> {
    /// Whether this is the id of its own cause, with or without the place of a crash.
    pub fn has_id(self, id: &str, profile: Profile) -> bool {
        let own = Cause::of(self, profile).id;
        own == id || self.crash_site().is_some_and(|site| id_with_place(&own, site) == id)
    }
}

/// Whether a user who names this id means the problem. `findings` are those of the problem's run.
pub fn is_part_of(problem: Problem<'_>, id: &str, findings: &[Finding], profile: Profile) -> bool {
    if problem.has_id(id, profile) {
        return true;
    }
    if !problem.is_of_outcome() {
        return false;
    }
    if id == ANY_HANG {
        return problem.result.outcome == Outcome::Timeout;
    }
    let takes_in_others = id == topic_id(clauses::update::THIS_UPDATE_LATER);
    takes_in_others && findings.iter().any(|finding| finding.id == id && finding.cases.contains(&problem.result.case))
}

impl Finding {
    /// Whether a user who names this id means this finding.
    pub fn answers_to(&self, id: &str) -> bool {
        let is_any_hang = id == ANY_HANG && self.id.starts_with(&format!("{ANY_HANG}-"));
        self.id == id || without_place(&self.id) == id || is_any_hang
    }
}

impl Results {
    /// Gives each run the findings of its results.
    pub(crate) fn group(&mut self) {
        for run in &mut self.runs {
            run.findings = findings_of(run.problems(), &run.validator, self.profile);
        }
    }

    /// The cases of one finding or of all, each with the other cases that it needs.
    pub fn failed_cases(&self, finding: Option<&str>) -> BTreeSet<String> {
        let mut cases = BTreeSet::new();
        for run in &self.runs {
            for problem in run.problems() {
                if finding.is_some_and(|id| !is_part_of(problem, id, &run.findings, self.profile)) {
                    continue;
                }
                cases.insert(problem.result.case.clone());
                cases.extend(problem.result.together_with.iter().cloned());
                if let Source::SeenOnce(sighting) = problem.source {
                    cases.extend(sighting.cases.iter().filter(|case| run.get(case).is_some()).cloned());
                }
            }
        }
        cases
    }

    /// The same results with only these cases.
    pub fn narrowed(mut self, cases: &BTreeSet<String>) -> Self {
        for run in &mut self.runs {
            run.results.retain(|result| cases.contains(&result.case));
        }
        self.unused_waivers.clear();
        self.group();
        self
    }
}
