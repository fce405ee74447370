//! JUnit XML: a test suite for each run, with the cases of its findings first. Only what fails the job is a failure.

use std::collections::HashSet;

use anyhow::Result;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};
use regex::Regex;

use crate::report::gathered::gaps;
use crate::report::gathered::overview::Overview;
use crate::report::gathered::summary::{about_waivers, circumstances, notes, obliging_clause, source_of, together};
use crate::verdict::group::Cause;
use crate::verdict::results::{CaseResult, Finding, Outcome, Problem, Run, RunError, Severity, Source};

pub fn render(overview: &Overview<'_>) -> Result<String> {
    let mut report = Report::new("rpki-conformance");
    report.add_test_suites(overview.results.errors.iter().map(of_error));
    report.add_test_suites((0..overview.titles.len()).map(|column| of_run(overview, column)));
    // The library counts skipped tests on the root too, which the schema of Jenkins' xUnit plugin forbids.
    let count_on_root = Regex::new(r#"(<testsuites [^>]*?) skipped="\d+""#)?;
    Ok(count_on_root.replace(&report.to_string()?, "$1").into_owned())
}

fn of_error(RunError { label, message }: &RunError) -> TestSuite {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
    status.set_message(message.lines().next().unwrap_or_default()).set_description(message.as_str());
    let mut suite = TestSuite::new(label.as_str());
    suite.add_test_case(TestCase::new("it runs", status));
    suite
}

fn of_run(overview: &Overview<'_>, column: usize) -> TestSuite {
    let (run, title) = (&overview.results.runs[column], overview.titles[column].as_str());
    let profile = overview.results.profile;
    // An outcome is known by its case, and any other problem by its case and its finding.
    let key = |problem: Problem<'_>| {
        (problem.result.case.clone(), (!problem.is_of_outcome()).then(|| Cause::of(problem, profile).id))
    };
    let failing: HashSet<(String, Option<String>)> =
        overview.gate.failing(overview.results, column).into_iter().map(key).collect();
    let mut suite = TestSuite::new(title);
    suite.add_properties([
        ("version", run.validator.version.as_str()),
        ("profile", overview.results.profile.name()),
        ("transport", &run.transport.to_string()),
        ("mode", &run.mode.to_string()),
    ]);
    let gaps = gaps::of_run(run);
    if !gaps.is_empty() {
        suite.add_property(("not-tested", gaps.join("; ").as_str()));
    }
    let mut notes = Vec::from_iter(notes(run).into_iter().flat_map(|note| [note.text].into_iter().chain(note.log)));
    notes.extend(about_waivers(overview.results));
    notes.extend(overview.changes().iter().map(|changes| format!("{}: {}", changes.title, changes.tally)));
    if !notes.is_empty() {
        suite.set_system_err(notes.join("\n"));
    }
    for problem in run.problems() {
        suite.add_test_cases(beside_outcome(overview, problem, failing.contains(&key(problem)), title));
    }
    let is_of_outcomes = |finding: &&Finding| {
        run.get(&finding.example).is_some_and(|example| matches!(source_of(finding, example, profile), Source::Outcome))
    };
    let failed = run.findings.iter().filter(is_of_outcomes).flat_map(|finding| {
        let others = finding.cases.iter().filter(|&case| *case != finding.example);
        [&finding.example].into_iter().chain(others).filter_map(move |case| Some((run.get(case)?, Some(finding))))
    });
    let others = run.results.iter().filter(|result| !result.outcome.fails() || result.ending_report().is_some());
    let others = others.map(|result| (result, None));
    for (result, finding) in failed.chain(others) {
        let mut case = TestCase::new(
            &*result.case,
            status(overview, run, result, finding, failing.contains(&(result.case.clone(), None))),
        );
        case.set_classname(title);
        if !result.diagnostics.is_empty() {
            case.set_system_out(result.diagnostics.join("\n"));
        }
        suite.add_test_case(case);
    }
    suite
}

/// A sanitizer's report or a bug that was seen once is a test of its own, named after its finding.
fn beside_outcome(overview: &Overview<'_>, problem: Problem<'_>, is_failure: bool, class: &str) -> Option<TestCase> {
    let (kind, message, lines) = match problem.source {
        Source::Outcome => return None,
        Source::Sanitizer(report) => {
            let message =
                format!("{}: {} at {}, with {}", report.sanitizer, report.fault, report.place, problem.result.case);
            ("sanitizer", message, &report.frames)
        }
        Source::SeenOnce(sighting) => ("seen-once", sighting.detail.clone(), &sighting.diagnostics),
    };
    let (mut status, excuse) = if is_failure {
        (TestCaseStatus::non_success(NonSuccessKind::Failure), String::new())
    } else {
        (TestCaseStatus::skipped(), excuse(overview, problem.severity(), problem.waived()))
    };
    status.set_type(kind).set_message(message + &excuse).set_description(lines.join("\n"));
    let mut case = TestCase::new(Cause::of(problem, overview.results.profile).id, status);
    case.set_classname(class);
    Some(case)
}

fn excuse(overview: &Overview<'_>, severity: Severity, waived: Option<&String>) -> String {
    match waived {
        Some(reason) => format!(", which is waived ({reason})"),
        None if !overview.gate.fail_on.includes(severity) => ", which is less serious than --fail-on".into(),
        None => ", which is already in the baseline".into(),
    }
}

fn status(
    overview: &Overview<'_>,
    run: &Run,
    result: &CaseResult,
    finding: Option<&Finding>,
    is_failure: bool,
) -> TestCaseStatus {
    let mut status = match result.outcome {
        _ if is_failure => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Outcome::Pass | Outcome::Allowed | Outcome::Collateral => return TestCaseStatus::success(),
        Outcome::WronglyAccepted | Outcome::WronglyRejected | Outcome::WrongPayload => TestCaseStatus::skipped(),
        Outcome::Crash | Outcome::Timeout | Outcome::Stopped => TestCaseStatus::skipped(),
        Outcome::Unsupported | Outcome::Unobservable => TestCaseStatus::skipped(),
    };
    let is_excused = |severity: &Severity| !is_failure && *severity != Severity::Sanitizer;
    let excuse = result
        .severity
        .filter(is_excused)
        .map(|severity| excuse(overview, severity, result.waived.as_ref()))
        .unwrap_or_default();
    let detail = result.detail.iter().map(|detail| format!(": {detail}"));
    let profile = overview.results.profile;
    let besides = circumstances(result, run, profile).into_iter().chain(together(result));
    let detail: String = detail.chain(besides.map(|words| format!(", {words}"))).collect();
    status.set_type(result.outcome.to_string()).set_message(format!("{}{excuse}{detail}", result.outcome));
    if is_failure {
        let finding = finding
            .zip(result.severity)
            .map(|(Finding { id, title, .. }, severity)| format!("\n{severity}: {title} ({id})"));
        let citation =
            obliging_clause(result, profile).and_then(|clause| Some(format!(" {}.", clause.under(profile)?)));
        status.set_description(format!(
            "{}{detail}{}\n{}\nExpected: {}. Clauses: {}.{}",
            result.outcome,
            finding.unwrap_or_default(),
            overview.describe(result),
            result.expected,
            result.clauses.join(", "),
            citation.unwrap_or_default()
        ));
    }
    status
}
