//! Compares whole runs with their baseline, and sorts the differences into lists.

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::Serialize;
use spec::Profile;

use super::difference::{Difference, Effect, Releases, compare};
use crate::cases::catalogue;
use crate::publish::Transport;
use crate::validator::Mode;
use crate::verdict::group::Cause;
use crate::verdict::results::{CaseResult, Problem, Results, Run, Severity, Source};
use crate::verdict::stored::earlier;

/// One entry for each run of the results, in their order, and then one for each run that only the baseline has.
#[derive(Debug, Serialize, JsonSchema)]
#[serde(transparent)]
pub struct Comparison(pub Vec<Changes>);

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct Changes {
    pub label: String,
    pub baseline_version: String,
    /// The baseline's crypto library, if the run has another. That alone can change a verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub baseline_crypto_library: Option<String>,
    /// The results have no run of this validator, so all its cases are `missing`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_missing: bool,
    /// What is newly wrong. It fails the job.
    pub regressions: Vec<Change>,
    /// What is wrong in a type that the baseline's build lacked. It fails the job too.
    pub in_new_types: Vec<Change>,
    /// Changed choices, new advice, and cases that can no longer be tested. They fail the job with `--fail-on change`.
    pub changed: Vec<Change>,
    /// What would be in one of those three lists, but for a waiver.
    pub waived: Vec<Change>,
    /// Differences in cases whose results vary by chance, as the adapter says.
    pub by_chance: Vec<Change>,
    /// Cases that failed and no longer do.
    pub fixed: Vec<Change>,
    /// Cases that are better in any other way.
    pub improved: Vec<Change>,
    /// Cases that the baseline lacks, or has with another expectation. They fail nothing, so a newer suite breaks no job.
    pub new: Vec<Change>,
    /// Cases in which the validator does the same, and only a description, a detail or a waiver's reason differs.
    pub reworded: Vec<Change>,
    /// The ids of the baseline's cases that the run lacks.
    pub missing: Vec<String>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Change {
    pub case: String,
    /// The baseline's outcome or, if the validator chose the other verdict, the baseline's verdict.
    pub before: Option<String>,
    pub now: String,
    /// How a case with the same outcome has got worse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub worse: Option<String>,
    /// How a case with the same outcome differs in any other way.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub difference: Option<String>,
    /// The finding, for a sanitizer's report or a bug that was seen once. Those are not compared by their case.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub finding: Option<String>,
}

/// The one run of the baseline that a run is compared with.
pub fn matching_run<'a>(
    baseline: &'a Results,
    label: &str,
    profile: Profile,
    transport: Transport,
    mode: Mode,
) -> Result<&'a Run> {
    let is_match = |run: &&Run| run.validator.label == label && run.transport == transport && run.mode == mode;
    let matches: Vec<&Run> = baseline.runs.iter().filter(is_match).collect();
    let way_of = |transport: Transport, mode: Mode| match mode {
        Mode::OneShot | Mode::Daemon => format!(" over {transport}{}", mode.suffix()),
        Mode::Answers => mode.suffix().into(),
    };
    let way = way_of(transport, mode);
    if matches.is_empty() || baseline.profile != profile {
        let name = |run: &Run| format!("{}{}", run.validator.label, way_of(run.transport, run.mode));
        bail!(
            "the baseline has no run of {label}{way} under the {profile} profile\nit has {} under {}\n\
             use the same label, profile, transport and mode, or save a new baseline",
            Vec::from_iter(baseline.runs.iter().map(name)).join(", "),
            baseline.profile
        );
    }
    if matches.len() > 1 {
        bail!(
            "the baseline has {} runs of {label}{way}\ngive each a label of its own, with --validator LABEL:NAME=PATH",
            matches.len()
        );
    }
    Ok(matches[0])
}

impl Comparison {
    pub fn new(results: &Results, baseline: &Results) -> Result<Self> {
        if results.runs.is_empty() && results.errors.is_empty() {
            bail!("the results hold no run, so nothing can be compared with the baseline\ngive the results of a run");
        }
        let is_same_release = baseline.suite.is_some() && baseline.suite == results.suite;
        let mut all: Vec<Changes> = Vec::new();
        let mut matched: Vec<&Run> = Vec::new();
        for now in &results.runs {
            let before = matching_run(baseline, &now.validator.label, results.profile, now.transport, now.mode)?;
            let runs = Runs {
                before,
                now,
                profile: results.profile,
                releases: if is_same_release { Releases::Same } else { Releases::Different },
                is_baseline_of_early_release: baseline.suite.is_none() && results.suite.is_some(),
            };
            all.push(runs.changes());
            matched.push(before);
        }
        for before in &baseline.runs {
            if !matched.iter().any(|&other| std::ptr::eq(other, before)) {
                let missing = before.results.iter().map(|result| result.case.clone()).collect();
                all.push(Changes { is_missing: true, missing, ..Changes::against(before) });
            }
        }
        Ok(Self(all))
    }

    /// An error message for each run that has no case in common with its baseline, and so was compared with nothing.
    pub fn disjoint_runs(results: &Results, baseline: &Results) -> Result<Vec<String>> {
        let mut messages = Vec::new();
        for now in &results.runs {
            let label = &now.validator.label;
            let before = matching_run(baseline, label, results.profile, now.transport, now.mode)?;
            if now.results.iter().all(|result| before.get(&result.case).is_none()) {
                messages.push(format!(
                    "the run of {label} and its baseline have no case in common, so nothing was compared\n\
                     run the cases that the baseline was saved with, or save a new baseline"
                ));
            }
        }
        Ok(messages)
    }

    /// Whether some run has only cases that the baseline lacks.
    pub(crate) fn has_disjoint_run(&self, results: &Results) -> bool {
        let unknown = |changes: &Changes| changes.new.iter().filter(|change| change.before.is_none()).count();
        results.runs.iter().zip(&self.0).any(|(run, changes)| unknown(changes) == run.results.len())
    }
}

/// A run and its baseline.
struct Runs<'a> {
    before: &'a Run,
    now: &'a Run,
    profile: Profile,
    releases: Releases,
    /// The baseline is from before version 0.2, and the run is not.
    is_baseline_of_early_release: bool,
}

impl Runs<'_> {
    fn changes(&self) -> Changes {
        let mut changes = Changes::against(self.before);
        let library = &self.now.validator.crypto_library;
        if library.is_some() && *library != self.before.validator.crypto_library {
            changes.baseline_crypto_library = self.before.validator.crypto_library.clone();
        }
        for now in &self.now.results {
            match self.before.get(&now.case) {
                Some(before) => self.add_case(before, now, &mut changes),
                None => changes.new.push(Change::of_new_case(now)),
            }
        }
        for before in &self.before.results {
            if self.now.get(&before.case).is_none() {
                changes.missing.push(before.case.clone());
            }
        }
        self.add_findings_without_fixed_case(&mut changes);
        changes
    }

    fn add_case(&self, before: &CaseResult, now: &CaseResult, changes: &mut Changes) {
        let difference = self.difference(before, now);
        // No adapter can excuse an outage, a sanitizer's report or a false payload.
        let is_by_chance =
            now.varies.is_some() && now.severity.is_none_or(|severity| severity > Severity::FalsePayload);
        let list = match difference.effect {
            Effect::Same => return,
            Effect::Reworded => &mut changes.reworded,
            Effect::JudgedAnew => &mut changes.new,
            Effect::Better | Effect::Changed | Effect::Worse if is_by_chance => &mut changes.by_chance,
            Effect::Better if before.outcome.fails() && !now.outcome.fails() => &mut changes.fixed,
            Effect::Better => &mut changes.improved,
            Effect::Changed | Effect::Worse if now.waived.is_some() => &mut changes.waived,
            Effect::Changed => &mut changes.changed,
            Effect::Worse if before.is_of_lacking_type() && self.has_type_now(now) => &mut changes.in_new_types,
            Effect::Worse => &mut changes.regressions,
        };
        list.push(Change::of_case(before, now, difference));
    }

    fn difference(&self, before: &CaseResult, now: &CaseResult) -> Difference {
        if !self.is_baseline_of_early_release {
            compare(before, now, self.releases)
        } else if earlier::was_judged_otherwise(before, now, self.before) {
            Difference { effect: Effect::JudgedAnew, how: None }
        } else {
            compare(&earlier::with_unrecorded_from(now, before), now, self.releases)
        }
    }

    /// A case can also get worse in a type that the validator still lacks, by crashing it.
    fn has_type_now(&self, result: &CaseResult) -> bool {
        match catalogue::recipe(&result.case) {
            Some(recipe) => self.now.not_tested.iter().all(|gap| gap.object_type != recipe.object_type()),
            None => self.now.not_tested.is_empty(),
        }
    }

    /// A sanitizer's report or a bug that was seen once is filed under the simplest case that was run, which depends on
    /// the selection. So these are compared over the whole run.
    fn add_findings_without_fixed_case(&self, changes: &mut Changes) {
        let before = Vec::from_iter(self.before.problems().filter(|problem| !problem.is_of_outcome()));
        let now = Vec::from_iter(self.now.problems().filter(|problem| !problem.is_of_outcome()));
        for &problem in &now {
            let is_known = before.iter().any(|&known| self.is_same_bug(known, problem));
            // A crash that a sanitizer has caused may be listed already, by its outcome.
            let is_listed = problem.result.ending_report().is_some()
                && changes.regressions.iter().any(|change| change.case == problem.result.case);
            if !is_known && !is_listed {
                let list = if problem.waived().is_some() { &mut changes.waived } else { &mut changes.regressions };
                list.push(Change::of_finding(problem, "reported", self.profile));
            }
        }
        for &problem in &before {
            let was_run = self.now.get(&problem.result.case).is_some();
            if was_run && !now.iter().any(|&other| self.is_same_bug(other, problem)) {
                // What came once may well be there still.
                let is_sure = matches!(problem.source, Source::Sanitizer(_));
                let list = if is_sure { &mut changes.fixed } else { &mut changes.by_chance };
                list.push(Change::of_finding(problem, "no longer reported", self.profile));
            }
        }
    }

    fn is_same_bug(&self, left: Problem<'_>, right: Problem<'_>) -> bool {
        if let (Source::Sanitizer(left), Source::Sanitizer(right)) = (left.source, right.source) {
            return left.id == right.id && left.sanitizer == right.sanitizer && left.fault == right.fault;
        }
        Cause::of(left, self.profile).id == Cause::of(right, self.profile).id
    }
}

impl Changes {
    fn against(baseline: &Run) -> Self {
        Self {
            label: baseline.validator.label.clone(),
            baseline_version: baseline.validator.version.clone(),
            ..Self::default()
        }
    }
}

impl Change {
    fn of_new_case(now: &CaseResult) -> Self {
        Self {
            case: now.case.clone(),
            before: None,
            now: now.outcome.to_string(),
            worse: None,
            difference: None,
            finding: None,
        }
    }

    fn of_case(before: &CaseResult, now: &CaseResult, Difference { effect, how }: Difference) -> Self {
        let mut change = Self { before: Some(before.outcome.to_string()), ..Self::of_new_case(now) };
        if effect == Effect::Worse {
            change.worse = how;
        } else if effect == Effect::Changed && before.outcome == now.outcome && before.observed != now.observed {
            change.before = Some(before.observed.to_string());
            change.now = now.observed.to_string();
            change.difference = how;
        } else {
            change.difference = how;
        }
        change
    }

    fn of_finding(problem: Problem<'_>, now: &str, profile: Profile) -> Self {
        Self { now: now.into(), finding: Some(Cause::of(problem, profile).id), ..Self::of_new_case(problem.result) }
    }
}
