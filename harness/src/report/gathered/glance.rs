//! Who does what: each finding against the validators, for a report on several.

use std::collections::BTreeMap;

use serde::Serialize;

use super::overview::Overview;
use crate::report::words::counted;
use crate::verdict::results::{Finding, Run, Severity};

#[derive(Serialize)]
pub struct Glance<'a> {
    /// The runs that have a column.
    pub columns: Vec<usize>,
    pub sections: Vec<Section<'a>>,
}

#[derive(Serialize)]
pub struct Section<'a> {
    pub heading: Option<&'static str>,
    pub rows: Vec<Row<'a>>,
}

#[derive(Serialize)]
pub struct Row<'a> {
    pub severity: Severity,
    pub id: &'a str,
    pub title: &'a str,
    /// With another row, so that only the id tells them apart.
    pub shares_title: bool,
    pub cells: Vec<Option<Cell>>,
}

#[derive(Serialize)]
pub struct Cell {
    pub text: String,
    pub is_waived: bool,
}

/// No validator stands in a row that is more serious than its own finding, or that gives another cause for its outage.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RowKey<'a> {
    id: &'a str,
    severity: Severity,
    cause: Option<&'a str>,
}

impl<'a> RowKey<'a> {
    fn of(finding: &'a Finding) -> Self {
        let cause = (finding.severity == Severity::Outage).then_some(finding.title.as_str());
        Self { id: &finding.id, severity: finding.severity, cause }
    }
}

/// Those of real validators. The reference speaks for nobody, and has one only if it has findings.
pub fn columns(overview: &Overview<'_>) -> Vec<usize> {
    let runs = overview.results.runs.iter().enumerate();
    runs.filter(|(_, run)| !run.validator.is_reference() || !run.findings.is_empty())
        .map(|(column, _)| column)
        .collect()
}

/// None for a single validator, or without any finding.
pub fn glance<'a>(overview: &Overview<'a>) -> Option<Glance<'a>> {
    let columns = columns(overview);
    let sections = sections(overview, &columns);
    (columns.len() > 1 && !sections.is_empty()).then_some(Glance { columns, sections })
}

/// The findings of the runs in `columns`, the most serious first. Two builds of one validator get two sections.
pub fn sections<'a>(overview: &Overview<'a>, columns: &[usize]) -> Vec<Section<'a>> {
    let runs = &overview.results.runs;
    let mut by_id: BTreeMap<RowKey<'_>, Vec<Option<&Finding>>> = BTreeMap::new();
    for (position, &column) in columns.iter().enumerate() {
        for finding in &runs[column].findings {
            let findings = by_id.entry(RowKey::of(finding)).or_insert_with(|| vec![None; columns.len()]);
            findings[position] = Some(finding);
        }
    }
    let mut all = Vec::from_iter(by_id.into_values());
    all.sort_by_key(|findings| {
        let own = || findings.iter().flatten();
        (
            own().map(|one| one.severity).min(),
            usize::MAX - own().count(),
            usize::MAX - own().map(|one| one.cases.len()).sum::<usize>(),
        )
    });
    let section = |heading, all: Vec<Vec<Option<&'a Finding>>>| Section {
        heading,
        rows: all.iter().filter_map(|findings| row(findings, runs)).collect(),
    };
    match *columns {
        _ if all.is_empty() => Vec::new(),
        [first, second] if runs[first].validator.name == runs[second].validator.name => {
            let cases = |finding: Option<&'a Finding>| finding.map(|finding| &finding.cases);
            let (same, different): (Vec<_>, Vec<_>) =
                all.into_iter().partition(|pair| cases(pair[0]) == cases(pair[1]));
            let heading =
                if different.is_empty() { "The two builds do not differ" } else { "Where the two builds differ" };
            let same = Some(section(Some("The same in both"), same)).filter(|same| !same.rows.is_empty());
            [section(Some(heading), different)].into_iter().chain(same).collect()
        }
        _ => vec![section(None, all)],
    }
}

fn row<'a>(findings: &[Option<&'a Finding>], runs: &[Run]) -> Option<Row<'a>> {
    let first = findings.iter().flatten().next()?;
    let cell = |Finding { cases, waived, program, .. }: &Finding| {
        let (count, is_waived) = (cases.len(), *waived >= cases.len());
        let mut text = match waived {
            0 => counted(count, "case"),
            _ if is_waived => format!("{count}, waived"),
            _ => format!("{count}, {waived} waived"),
        };
        text.extend(program.iter().map(|program| format!(", in {program}")));
        Cell { text, is_waived }
    };
    let cells = findings.iter().map(|finding| finding.map(cell)).collect();
    let shares_title =
        runs.iter().flat_map(|run| &run.findings).any(|other| other.title == first.title && other.id != first.id);
    Some(Row { severity: first.severity, id: &first.id, title: &first.title, shares_title, cells })
}
