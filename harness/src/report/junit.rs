//! JUnit XML: a test suite for each run. With a baseline, only what is newly wrong is a failure.

use std::collections::HashSet;

use anyhow::Result;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::overview::Overview;
use crate::verdict::results::{CaseResult, Outcome};

pub fn render(overview: &Overview<'_>) -> Result<String> {
    let mut report = Report::new("rpki-conformance");
    for (column, (run, title)) in overview.results.runs.iter().zip(&overview.titles).enumerate() {
        let regressions: Option<HashSet<&str>> = overview
            .comparison
            .map(|comparison| comparison.0[column].regressions.iter().map(|change| change.case.as_str()).collect());
        let mut suite = TestSuite::new(title.as_str());
        suite.add_properties([
            ("version", run.validator.version.as_str()),
            ("profile", overview.results.profile.name()),
            ("transport", &run.transport.to_string()),
        ]);
        for result in &run.results {
            let is_failure =
                regressions.as_ref().map_or(result.outcome.fails(), |cases| cases.contains(result.case.as_str()));
            let mut case = TestCase::new(result.case.as_str(), status(result, is_failure, overview.describe(result)));
            case.set_classname(title.as_str());
            if !result.diagnostics.is_empty() {
                case.set_system_out(result.diagnostics.join("\n"));
            }
            suite.add_test_case(case);
        }
        report.add_test_suite(suite);
    }
    Ok(report.to_string()?)
}

fn status(result: &CaseResult, is_failure: bool, description: &str) -> TestCaseStatus {
    let mut status = match result.outcome {
        _ if is_failure => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Outcome::Pass | Outcome::Allowed | Outcome::Collateral => return TestCaseStatus::success(),
        _ => TestCaseStatus::skipped(),
    };
    let excuse = if result.outcome.fails() && !is_failure { ", which is not newly wrong" } else { "" };
    let detail = result.detail.as_ref().map(|detail| format!(": {detail}")).unwrap_or_default();
    status.set_type(result.outcome.to_string()).set_message(format!("{}{excuse}{detail}", result.outcome));
    if is_failure {
        status.set_description(format!(
            "{}{detail}\n{description}\nExpected: {}. Clauses: {}.",
            result.outcome,
            result.expected,
            result.clauses.join(", ")
        ));
    }
    status
}
