//! Compares results with earlier ones, for a CI job that is to fail only on what is newly wrong.

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::Serialize;
use spec::{Payloads, Profile};

use super::case_result::{CaseResult, Observed, Outcome};
use super::failure::Failure;
use super::runs::{Results, Run};
use crate::publish::Transport;
use crate::validator::Mode;

/// One entry for each run of the results, in their order.
#[derive(Debug, Serialize, JsonSchema)]
#[serde(transparent)]
pub struct Comparison(pub Vec<Changes>);

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct Changes {
    pub label: String,
    pub baseline_version: String,
    /// Where the run has another. That alone can change a verdict.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub baseline_crypto_library: Option<String>,
    pub regressions: Vec<Change>,
    /// Failures in a type that the baseline's build lacked. They fail a job as regressions do.
    pub in_new_types: Vec<Change>,
    /// What would be in one of those two lists, but for a waiver.
    pub waived: Vec<Change>,
    pub fixed: Vec<Change>,
    /// The choices of `either` cases that differ.
    pub changed: Vec<Change>,
    /// Cases that the baseline does not have, or has with another expectation. They fail no job, so that a newer suite does not.
    pub new: Vec<Change>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Change {
    pub case: String,
    /// An outcome or, for a changed choice, what was observed.
    pub before: Option<String>,
    pub now: String,
    /// How a case that failed before has got worse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub worse: Option<String>,
    /// Of a sanitizer's report, which is compared by this and not by its case.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub finding: Option<String>,
}

/// The one run of the baseline that a run is compared with.
pub fn matching<'a>(baseline: &'a Results, label: &str, profile: Profile, transport: Transport) -> Result<&'a Run> {
    matching_in(Mode::OneShot, baseline, label, profile, transport)
}

/// The same for a run in any mode.
pub fn matching_in<'a>(
    mode: Mode,
    baseline: &'a Results,
    label: &str,
    profile: Profile,
    transport: Transport,
) -> Result<&'a Run> {
    let matches: Vec<&Run> = baseline
        .runs
        .iter()
        .filter(|run| {
            baseline.profile == profile
                && run.validator.label == label
                && (run.transport, run.mode) == (transport, mode)
        })
        .collect();
    let known: Vec<String> = baseline
        .runs
        .iter()
        .map(|run| format!("{} over {}{}", run.validator.label, run.transport, run.mode.suffix()))
        .collect();
    let transport = format!("{transport}{}", mode.suffix());
    match matches[..] {
        [run] => Ok(run),
        [] => bail!(
            "the baseline has no run of {label} over {transport} under the {profile} profile\nit has {} under {}\nuse the same label, profile, transport and mode, or save a new baseline",
            known.join(", "),
            baseline.profile
        ),
        _ => bail!(
            "the baseline has {} runs of {label} over {transport}\ngive each a label of its own, with --validator LABEL:NAME=PATH",
            matches.len()
        ),
    }
}

impl Comparison {
    pub fn new(results: &Results, baseline: &Results) -> Result<Self> {
        if results.runs.is_empty() && results.errors.is_empty() {
            bail!("the results hold no run, so nothing can be compared with the baseline\ngive the results of a run");
        }
        let compare = |run: &Run| {
            Ok(Changes::new(
                run,
                matching_in(run.mode, baseline, &run.validator.label, results.profile, run.transport)?,
            ))
        };
        results.runs.iter().map(compare).collect::<Result<_>>().map(Self)
    }

    pub fn has_regressions(&self) -> bool {
        self.0.iter().any(|changes| !changes.regressions.is_empty() || !changes.in_new_types.is_empty())
    }
}

impl Changes {
    fn new(run: &Run, baseline: &Run) -> Self {
        let is_other = |library: &String| run.validator.crypto_library.as_ref().is_some_and(|own| own != library);
        let mut changes = Self {
            label: run.validator.label.clone(),
            baseline_version: baseline.validator.version.clone(),
            baseline_crypto_library: baseline.validator.crypto_library.clone().filter(is_other),
            ..Self::default()
        };
        for now in &run.results {
            let before = baseline.get(&now.case);
            let worse = before.filter(|before| before.outcome == now.outcome).and_then(|before| worse(before, now));
            let change = |show: fn(&CaseResult) -> String| Change {
                case: now.case.clone(),
                before: before.map(show),
                now: show(now),
                worse: worse.clone(),
                finding: None,
            };
            let by_outcome = || change(|result| result.outcome.to_string());
            match before {
                None => changes.new.push(by_outcome()),
                Some(before) if is_judged_anew(before, now) => changes.new.push(by_outcome()),
                Some(before) if is_regression(before, now) || worse.is_some() => changes
                    .list_for(now.waived.is_some(), before.is_of_lacking_type() && !run.lacks_type_of(now))
                    .push(by_outcome()),
                Some(before)
                    if before.outcome.fails() && !now.outcome.fails() && now.outcome != Outcome::Unsupported =>
                {
                    changes.fixed.push(by_outcome())
                }
                Some(before) if is_choice(before) && is_choice(now) && before.observed != now.observed => {
                    changes.changed.push(change(|result| result.observed.to_string()))
                }
                Some(_) => {}
            }
        }
        changes.compare_reports(run, baseline);
        changes
    }

    pub(crate) fn baseline_build(&self) -> String {
        let library = self.baseline_crypto_library.iter().map(|library| format!(", which had {library}"));
        format!("{}{}", self.baseline_version, library.collect::<String>())
    }

    fn list_for(&mut self, is_waived: bool, is_of_new_type: bool) -> &mut Vec<Change> {
        match (is_waived, is_of_new_type) {
            (true, _) => &mut self.waived,
            (_, true) => &mut self.in_new_types,
            _ => &mut self.regressions,
        }
    }

    fn compare_reports(&mut self, run: &Run, baseline: &Run) {
        let has = |run: &Run, id: &str| run.findings.iter().any(|finding| finding.id == id);
        let change = |case: &str, id: &str, now: &str| Change {
            case: case.into(),
            before: None,
            now: now.into(),
            worse: None,
            finding: Some(id.into()),
        };
        // A crash that a sanitizer has caused is compared by its outcome.
        let survived = |failure: Failure<'_>| {
            Some((failure.result.case.clone(), failure.report.filter(|own| !own.has_ended_run)?.clone()))
        };
        for (case, report) in run.failures().filter_map(survived).filter(|(_, report)| !has(baseline, &report.id)) {
            self.list_for(report.waived.is_some(), false).push(change(&case, &report.id, "reported"));
        }
        let gone = baseline
            .failures()
            .filter_map(survived)
            .filter(|(case, report)| run.get(case).is_some() && !has(run, &report.id));
        self.fixed.extend(gone.map(|(case, report)| change(&case, &report.id, "no longer reported")));
    }

    /// Each list under its heading. Those that most comparisons lack are left out where they are empty.
    pub(crate) fn sections(&self) -> Vec<(&'static str, &[Change])> {
        let rare = [("wrong in newly gained types", &self.in_new_types[..]), ("newly wrong but waived", &self.waived)];
        let last = [("fixed", &self.fixed[..]), ("changed choices", &self.changed), ("new cases", &self.new)];
        let rare = rare.into_iter().filter(|(_, list)| !list.is_empty());
        [("newly wrong", &self.regressions[..])].into_iter().chain(rare).chain(last).collect()
    }
}

/// The validator does what it did, and the suite has come to expect something else.
fn is_judged_anew(before: &CaseResult, now: &CaseResult) -> bool {
    let does_the_same = (before.observed, before.others_lost) == (now.observed, now.others_lost);
    let has_new_rule = before.expected != now.expected || now.others_lost;
    let is_by_payloads = !matches!(now.outcome, Outcome::Crash | Outcome::Timeout | Outcome::WrongPayload);
    does_the_same && has_new_rule && is_by_payloads && now.outcome.fails() && !before.outcome.fails()
}

fn is_regression(before: &CaseResult, now: &CaseResult) -> bool {
    now.outcome.fails() && now.outcome != before.outcome
        || now.outcome == Outcome::Unsupported && matches!(before.outcome, Outcome::Pass | Outcome::Collateral)
}

/// Of a case that has the same outcome in both.
fn worse(before: &CaseResult, now: &CaseResult) -> Option<String> {
    let graver = now.severity.zip(before.severity).filter(|(now, before)| now < before);
    let graver = graver.map(|(now, before)| format!("in a graver way: {now}, and not {before}"));
    // With other clauses, the case itself has changed.
    if graver.is_some() || !now.outcome.fails() || before.clauses != now.clauses {
        return graver;
    }
    if now.step != before.step {
        return now.step.filter(|_| now.step < before.step).map(|step| format!("now already in step {step}"));
    }
    let (earlier, facts) = (before.payloads.as_ref()?.facts(), now.payloads.as_ref()?.facts());
    let due = now.due.as_ref().map(Payloads::facts).unwrap_or_default();
    let lists = [("now also gives", &(&facts - &earlier) - &due), ("no longer gives", &(&due & &earlier) - &facts)];
    let lists = lists.into_iter().filter(|(_, facts)| !facts.is_empty());
    let texts: Vec<String> = lists.map(|(words, facts)| format!("{words} {}", Payloads::from_iter(facts))).collect();
    (!texts.is_empty()).then(|| spec::text::printable(&texts.join(", and ")).into())
}

fn is_choice(result: &CaseResult) -> bool {
    result.expected == spec::index::Verdict::Either
        && result.observed != Observed::None
        && result.outcome != Outcome::Unsupported
}

impl Change {
    pub(crate) fn describe(&self) -> String {
        match (&self.before, &self.worse, &self.finding) {
            (.., Some(finding)) => format!("{finding} is {}", self.now),
            (_, Some(worse), _) => format!("still {}, and {worse}", self.now),
            (Some(before), ..) => format!("{before} -> {}", self.now),
            _ => self.now.clone(),
        }
    }
}
