//! JUnit XML: a test suite for each run, with the cases of its findings first. Only what fails the job is a failure.

use std::collections::HashSet;

use anyhow::Result;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::gaps;
use super::overview::Overview;
use super::summary::{circumstances, notes, obliging_clause, together};
use crate::verdict::results::{CaseResult, Finding, Outcome, Run, RunError, SanitizerReport, Severity};

pub fn render(overview: &Overview<'_>) -> Result<String> {
    let mut report = Report::new("rpki-conformance");
    report.add_test_suites(overview.results.errors.iter().map(of_error));
    report.add_test_suites((0..overview.titles.len()).map(|column| of_run(overview, column)));
    Ok(report.to_string()?)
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
    let counting = overview.gate.counting(overview.results, column);
    let failing = counting.iter().filter(|failure| failure.severity() <= overview.gate.fail_on);
    let failing: HashSet<(&str, Option<&String>)> =
        failing.map(|one| (&*one.result.case, one.report.map(|own| &own.id))).collect();
    let mut suite = TestSuite::new(title);
    suite.add_properties([
        ("version", run.validator.version.as_str()),
        ("profile", overview.results.profile.name()),
        ("transport", &run.transport.to_string()),
        ("mode", if run.mode.is_one_shot() { "one-shot" } else { "daemon" }),
    ]);
    gaps::of_run(run).inspect(|gaps| _ = suite.add_property(("not-tested", gaps.as_str())));
    let unused = overview.results.unused_waivers.iter().map(|waiver| format!("this waiver matches nothing: {waiver}"));
    let notes: Vec<String> =
        notes(run).into_iter().flat_map(|note| [note.text].into_iter().chain(note.log)).chain(unused).collect();
    if !notes.is_empty() {
        suite.set_system_err(notes.join("\n"));
    }
    let of_report = |(result, report): (&CaseResult, &SanitizerReport)| {
        let is_failure = failing.contains(&(&*result.case, Some(&report.id)));
        let mut status =
            if is_failure { TestCaseStatus::non_success(NonSuccessKind::Failure) } else { TestCaseStatus::skipped() };
        let excuse = if is_failure { String::new() } else { excuse(overview, Severity::Sanitizer, &report.waived) };
        let message =
            format!("{}: {} at {}, with {}{excuse}", report.sanitizer, report.fault, report.place, result.case);
        status.set_type("sanitizer").set_message(message).set_description(report.frames.join("\n"));
        TestCase::new(&*report.id, status).set_classname(title).clone()
    };
    let reports = run.failures().filter_map(|failure| Some((failure.result, failure.report?)));
    suite.add_test_cases(reports.map(of_report));
    let failed = run.findings.iter().filter(|finding| finding.severity != Severity::Sanitizer).flat_map(|finding| {
        let others = finding.cases.iter().filter(|&case| *case != finding.example);
        [&finding.example].into_iter().chain(others).filter_map(move |case| Some((run.get(case)?, Some(finding))))
    });
    let others = run.results.iter().filter(|result| !result.outcome.fails() || result.ending_report().is_some());
    let others = others.map(|result| (result, None));
    for (result, finding) in failed.chain(others) {
        let mut case = TestCase::new(
            &*result.case,
            status(overview, run, result, finding, failing.contains(&(&*result.case, None))),
        );
        case.set_classname(title);
        if !result.diagnostics.is_empty() {
            case.set_system_out(result.diagnostics.join("\n"));
        }
        suite.add_test_case(case);
    }
    suite
}

fn excuse(overview: &Overview<'_>, severity: Severity, waived: &Option<String>) -> String {
    match waived {
        Some(reason) => format!(", which is waived ({reason})"),
        None if severity > overview.gate.fail_on => ", which is below --fail-on".into(),
        None => ", which is not newly wrong".into(),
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
        _ => TestCaseStatus::skipped(),
    };
    let is_excused = |severity: &Severity| !is_failure && *severity != Severity::Sanitizer;
    let excuse = result
        .severity
        .filter(is_excused)
        .map(|severity| excuse(overview, severity, &result.waived))
        .unwrap_or_default();
    let detail = result.detail.iter().map(|detail| format!(": {detail}"));
    let profile = overview.results.profile;
    let besides = circumstances(result, run.transport, profile).map(String::from).chain(together(result));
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
