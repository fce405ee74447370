//! The table of clauses. Each clause has a row for every case that is chiefly about it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use generator::Settings;
use rayon::prelude::*;
use serde::Serialize;
use spec::index::Verdict;

use super::cells::{Cell, Cells};
use crate::cases::catalogue;
use crate::report::citation::{Link, links};
use crate::report::explain::{SlurmFile, difference, steps_text};
use crate::report::gathered::overview::{Overview, Row, Topic};
use crate::verdict::results::{CaseResult, Observed, Outcome};

/// In a report of very many cases, a clause lists only this many, and only failed ones.
const MAX_FAILED_PER_CLAUSE: usize = 50;

#[derive(Serialize)]
pub struct ClauseView<'a> {
    id: &'a str,
    citation: Vec<Link>,
    summary: &'a str,
    /// A clause has no cells if all of its cases are listed under other clauses.
    cells: Vec<Cell>,
    cases: Vec<CaseView<'a>>,
    /// The cases that also test this clause, and are listed under another.
    other_cases: Vec<&'a str>,
}

#[derive(Serialize)]
struct CaseView<'a> {
    id: &'a str,
    description: &'a str,
    expected: Verdict,
    clauses: BTreeSet<&'a str>,
    cells: Cells,
    results: Vec<ResultView<'a>>,
    steps: Option<String>,
    control: Option<String>,
    difference: Vec<String>,
}

/// One validator's result for a case.
#[derive(Serialize)]
struct ResultView<'a> {
    column: usize,
    outcome: Outcome,
    detail: Option<String>,
    together_with: &'a [String],
    waived: Option<&'a str>,
    log: &'a [String],
}

pub fn views<'a>(overview: &'a Overview<'a>, is_abridged: bool) -> Result<Vec<ClauseView<'a>>> {
    let topics = overview.topics.par_iter();
    let mut views: Vec<_> = topics.map(|topic| clause_view(overview, topic, is_abridged)).collect::<Result<_>>()?;

    let mut other_cases: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for view in &views {
        for case in &view.cases {
            for &clause in case.clauses.iter().filter(|&&clause| clause != view.id) {
                other_cases.entry(clause).or_default().push(case.id);
            }
        }
    }
    for view in &mut views {
        view.other_cases = other_cases.remove(view.id).unwrap_or_default();
    }
    for (id, other_cases) in other_cases {
        let clause = spec::clauses::find(id);
        views.push(ClauseView {
            id,
            citation: links(clause.and_then(|clause| clause.under(overview.results.profile))),
            summary: clause.map_or("", |clause| clause.summary),
            cells: Vec::new(),
            cases: Vec::new(),
            other_cases,
        });
    }
    Ok(views)
}

fn clause_view<'a>(overview: &'a Overview<'a>, topic: &'a Topic<'a>, is_abridged: bool) -> Result<ClauseView<'a>> {
    let rows: Vec<&Row<'_>> =
        if is_abridged { topic.failed().take(MAX_FAILED_PER_CLAUSE).collect() } else { topic.rows.iter().collect() };
    let cell = |column: usize| Cell::of_cases(&Vec::from_iter(topic.rows.iter().map(|row| row.results[column])));
    Ok(ClauseView {
        id: topic.clause,
        citation: topic.citation.clone(),
        summary: topic.summary,
        cells: (0..overview.titles.len()).map(cell).collect(),
        cases: rows.into_iter().map(|row| case_view(overview, row)).collect::<Result<_>>()?,
        other_cases: Vec::new(),
    })
}

fn case_view<'a>(overview: &'a Overview<'a>, row: &'a Row<'a>) -> Result<CaseView<'a>> {
    let settings = Settings::default();
    let clauses = row.results.iter().flatten().flat_map(|result| result.clauses.iter().chain(&result.against));
    let mut view = CaseView {
        id: row.case,
        description: overview.description(row),
        expected: row.first().expected,
        clauses: clauses.map(String::as_str).collect(),
        cells: Cells::of_case(&row.results),
        results: result_views(row),
        steps: None,
        control: None,
        difference: Vec::new(),
    };
    let Some(recipe) = catalogue::recipe(row.case) else { return Ok(view) };
    if let Some(scenario) = generator::scenario_of(recipe, &settings) {
        view.steps = Some(steps_text(&scenario.steps, &SlurmFile::all_of(recipe, &settings)).trim().into());
    } else if let Some(control) = catalogue::recipe(&recipe.nearest_valid(overview.results.profile))
        && control.id() != row.case
    {
        view.control = Some(control.id().into());
        view.difference = difference(control, recipe, &settings)?.lines().map(Into::into).collect();
    }
    Ok(view)
}

/// A result is left out if it is a pass with nothing more to say.
fn result_views<'a>(row: &Row<'a>) -> Vec<ResultView<'a>> {
    let mut views = Vec::new();
    for (column, result) in row.results.iter().enumerate() {
        let Some(result) = *result else { continue };
        let view = ResultView {
            column,
            outcome: result.outcome,
            detail: detail(result),
            together_with: &result.together_with,
            waived: result.waived.as_deref(),
            log: &result.diagnostics,
        };
        if view.outcome != Outcome::Pass || view.detail.is_some() || view.waived.is_some() || !view.log.is_empty() {
            views.push(view);
        }
    }
    views
}

fn detail(result: &CaseResult) -> Option<String> {
    if result.detail.is_some() {
        result.detail.clone()
    } else if let Some(payloads) = &result.payloads {
        Some(format!("it output {}", spec::text::printable(&payloads.to_string())))
    } else if result.outcome == Outcome::Allowed && result.observed != Observed::None {
        Some(result.observed.to_string())
    } else {
        None
    }
}
