//! The table of findings, with one row for each finding and one column for each validator.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use super::cells::{Cell, Cells, State, groups};
use crate::report::gathered::glance;
use crate::report::gathered::overview::Overview;
use crate::report::gathered::summary::{FindingSummary, RunSummary, Waived};
use crate::verdict::group::findings_of;
use crate::verdict::results::{Finding, Run, Severity};

#[derive(Serialize)]
pub struct Section<'a> {
    heading: Option<&'static str>,
    findings: Vec<FindingView<'a>>,
}

#[derive(Serialize)]
struct FindingView<'a> {
    id: &'a str,
    /// The id, followed by a number if an earlier row has the same id.
    anchor: String,
    severity: Severity,
    title: &'a str,
    shares_title: bool,
    /// Some of its failures are not in the baseline.
    is_new: bool,
    cells: Cells,
    affected: Vec<Affected<'a>>,
}

/// The finding as one validator has it.
#[derive(Serialize)]
struct Affected<'a> {
    column: usize,
    finding: &'a Finding,
    summaries: Vec<&'a FindingSummary>,
    waived: Vec<&'a Waived>,
}

pub fn sections<'a>(overview: &Overview<'a>, summaries: &'a [RunSummary]) -> Vec<Section<'a>> {
    let columns = Vec::from_iter(0..summaries.len());
    let new_findings = Vec::from_iter(columns.iter().map(|&column| new_findings(overview, column)));
    let mut rows_with_id: BTreeMap<&str, usize> = BTreeMap::new();
    let mut sections = Vec::new();
    for section in glance::sections(overview, &columns) {
        let mut findings = Vec::new();
        for row in &section.rows {
            let number = rows_with_id.entry(row.id).or_default();
            *number += 1;
            let anchor = if *number == 1 { row.id.into() } else { format!("{}:{number}", row.id) };
            findings.push(finding_view(&overview.results.runs, row, anchor, summaries, &new_findings));
        }
        findings.sort_by_key(|finding| !finding.is_new);
        sections.push(Section { heading: section.heading, findings });
    }
    sections
}

/// The findings that the baseline does not have. Without a baseline, no finding is new.
fn new_findings(overview: &Overview<'_>, column: usize) -> Vec<Finding> {
    let Overview { results, gate, .. } = overview;
    if gate.comparison.is_none() {
        return Vec::new();
    }
    findings_of(gate.counting(results, column), &results.runs[column].validator, results.profile)
}

fn finding_view<'a>(
    runs: &'a [Run],
    row: &glance::Row<'a>,
    anchor: String,
    summaries: &'a [RunSummary],
    new_findings: &[Vec<Finding>],
) -> FindingView<'a> {
    let mut findings: Vec<Option<&Finding>> = vec![None; runs.len()];
    let mut affected = Vec::new();
    let mut is_new = false;
    for (column, run) in runs.iter().enumerate().filter(|(column, _)| row.cells[*column].is_some()) {
        let Some(finding) = run.findings.iter().find(|finding| finding.id == row.id) else { continue };
        let summary = &summaries[column];
        findings[column] = Some(finding);
        is_new |= new_findings[column].iter().any(|part| is_part(part, finding, run));
        affected.push(Affected {
            column,
            finding,
            summaries: summary.findings.iter().filter(|part| is_part(&part.finding, finding, run)).collect(),
            waived: summary.waived.iter().filter(|part| is_part(&part.finding, finding, run)).collect(),
        });
    }
    FindingView {
        id: row.id,
        anchor,
        severity: row.severity,
        title: row.title,
        shares_title: row.shares_title,
        is_new,
        cells: cells(runs, row, &findings),
        affected,
    }
}

/// The waived, the new and the other failures of a run are grouped separately, so a part can get an id of its own.
fn is_part(part: &Finding, whole: &Finding, run: &Run) -> bool {
    if run.findings.iter().any(|finding| finding.id == part.id) {
        part.id == whole.id
    } else {
        whole.cases.contains(&part.example)
    }
}

fn cells(runs: &[Run], row: &glance::Row<'_>, findings: &[Option<&Finding>]) -> Cells {
    let cases: BTreeSet<&String> = findings.iter().flatten().flat_map(|finding| &finding.cases).collect();
    let mut cells = Vec::new();
    let mut outcomes = Vec::new();
    for (column, run) in runs.iter().enumerate() {
        if let Some((finding, cell)) = findings[column].zip(row.cells[column].as_ref()) {
            let state = if cell.is_waived { State::Waived } else { State::Failed };
            cells.push(Cell::new(state, &cell.text).with_short(finding.cases.len()));
            outcomes.push(filter_values(finding, run));
        } else {
            cells.push(cell_without_finding(run, &cases));
            outcomes.push(String::new());
        }
    }
    let failed_cases = Vec::from_iter(findings.iter().map(|finding| finding.map(|finding| &finding.cases)));
    let has_disagreement =
        cells.iter().zip(findings).any(|(cell, finding)| finding.is_none() && cell.state != State::NotTested);
    Cells { cells, outcomes, groups: groups(&failed_cases), has_disagreement }
}

/// How a validator that does not have the finding did on the finding's cases.
fn cell_without_finding(run: &Run, cases: &BTreeSet<&String>) -> Cell {
    let states = Vec::from_iter(cases.iter().filter_map(|case| run.get(case)).map(|result| State::of(result.outcome)));
    let passed = states.iter().filter(|state| matches!(state, State::Passed | State::Allowed)).count();
    if states.contains(&State::Failed) {
        Cell::new(State::Warning, "other finding")
    } else if states.contains(&State::Warning) {
        Cell::new(State::Warning, "stopped")
    } else if passed == 0 {
        Cell::not_tested()
    } else if passed < cases.len() {
        Cell::new(State::Passed, format!("passed, {}\u{a0}not\u{a0}tested", cases.len() - passed))
    } else {
        Cell::new(State::Passed, "passed")
    }
}

/// A finding matches "failed", and the outcome of each of its failed cases.
fn filter_values(finding: &Finding, run: &Run) -> String {
    let results = finding.cases.iter().filter_map(|case| run.get(case));
    let failures = results.filter(|result| result.outcome.fails());
    let mut values: BTreeSet<String> = failures.map(|result| result.outcome.to_string()).collect();
    values.insert(State::Failed.to_string());
    Vec::from_iter(values).join(",")
}
