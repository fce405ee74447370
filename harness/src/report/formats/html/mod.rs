//! The report as one HTML file that needs no network.
//!
//! `page.html` is the template, and escapes every value. `page.css` and `page.js` are copied into it. The script only
//! shows, hides and opens rows, so the page can also be read without it.

mod cells;
mod clauses;
mod findings;

use std::collections::BTreeSet;

use anyhow::Result;
use minijinja::{Environment, context};
use serde::Serialize;
use strum::VariantArray;

use self::cells::{Cell, Cells, State, meaning};
use crate::report::gathered::choices::{Choice, choices};
use crate::report::gathered::overview::Overview;
use crate::report::gathered::summary::{RunSummary, about_waivers};
use crate::verdict::results::{Outcome, Run, Severity};

/// If the results have more cases than this, the page lists only some of the failed ones.
const MAX_CASES: usize = 5000;

/// One validator's run, which is one column of each table.
#[derive(Serialize)]
struct RunView<'a> {
    /// A name that no other run has.
    title: &'a str,
    /// The name for the top of a column, where the version is shown below it.
    heading: String,
    version: &'a str,
    way: String,
    summary: &'a RunSummary,
    /// The number of findings of each severity, without the waived ones.
    severities: Vec<(Severity, usize)>,
    failed: usize,
    passed: usize,
    not_tested: usize,
}

#[derive(Serialize)]
struct ChoiceView<'a> {
    choice: &'a Choice<'a>,
    cells: Cells,
}

#[derive(Serialize)]
struct OutcomeView {
    outcome: Outcome,
    meaning: &'static str,
    cells: Vec<Cell>,
}

pub fn render(overview: &Overview<'_>) -> Result<String> {
    let results = overview.results;
    let is_abridged = overview.case_count() > MAX_CASES;
    let summaries = RunSummary::of_each(overview, true);
    let choices = choices(overview);
    let values = context! {
        style => include_str!("page.css"),
        script => include_str!("page.js"),
        suite => results.suite,
        own_version => env!("CARGO_PKG_VERSION"),
        profile => results.profile,
        conditions => overview.conditions(),
        has_several_ways => results.runs.iter().any(|run| run.way() != results.runs[0].way()),
        errors => results.errors,
        about_waivers => about_waivers(results),
        runs => run_views(overview, &summaries),
        changes => overview.changes(),
        severities => severities_in_use(overview),
        finding_sections => findings::sections(overview, &summaries),
        case_count => overview.case_count(),
        unsupported_count => count_unsupported(overview),
        is_abridged,
        clauses => clauses::views(overview, is_abridged)?,
        choices => Vec::from_iter(choices.iter().map(|choice| choice_view(overview, choice))),
        outcomes => outcome_views(overview),
    };
    let mut environment = Environment::new();
    environment.add_template("page.html", include_str!("page.html"))?;
    let page = environment.get_template("page.html")?.render(values)?;
    // HTML does not need slashes to be escaped, and a large report loads much faster if they are not.
    Ok(page.replace("&#x2f;", "/") + "\n")
}

/// The number of cases that have no row, because no validator supports their type of object.
fn count_unsupported(overview: &Overview<'_>) -> usize {
    let results = overview.results.runs.iter().flat_map(|run| &run.results);
    BTreeSet::from_iter(results.map(|result| &result.case)).len() - overview.case_count()
}

fn run_views<'a>(overview: &'a Overview<'a>, summaries: &'a [RunSummary]) -> Vec<RunView<'a>> {
    let mut views = Vec::new();
    for (column, heading) in overview.headings().into_iter().enumerate() {
        let run = &overview.results.runs[column];
        let count =
            |states: &[State]| run.results.iter().filter(|result| states.contains(&State::of(result.outcome))).count();
        views.push(RunView {
            title: &overview.titles[column],
            heading,
            version: &run.validator.version,
            way: run.way(),
            summary: &summaries[column],
            severities: count_by_severity(run),
            failed: count(&[State::Failed]),
            passed: count(&[State::Passed, State::Allowed]),
            not_tested: count(&[State::NotTested]),
        });
    }
    views
}

fn count_by_severity(run: &Run) -> Vec<(Severity, usize)> {
    let mut counts = Vec::new();
    for &severity in Severity::VARIANTS {
        let not_waived = run.findings.iter().filter(|finding| finding.waived < finding.cases.len());
        let count = not_waived.filter(|finding| finding.severity == severity).count();
        if count > 0 {
            counts.push((severity, count));
        }
    }
    counts
}

/// The severities that some finding has, each with its meaning.
fn severities_in_use(overview: &Overview<'_>) -> Vec<(Severity, &'static str)> {
    let findings = || overview.results.runs.iter().flat_map(|run| &run.findings);
    let in_use = Severity::VARIANTS.iter().filter(|&&severity| findings().any(|finding| finding.severity == severity));
    in_use.map(|&severity| (severity, severity.meaning())).collect()
}

fn choice_view<'a>(overview: &Overview<'_>, choice: &'a Choice<'a>) -> ChoiceView<'a> {
    let results = Vec::from_iter(overview.results.runs.iter().map(|run| run.get(choice.example)));
    let mut cells = Cells::of_case(&results);
    for (cell, chosen) in cells.cells.iter_mut().zip(&choice.cells) {
        let Some(chosen) = chosen else { continue };
        cell.text = chosen.text.clone();
        if chosen.is_against_advice {
            cell.state = State::Warning;
            cell.text += ", against a SHOULD";
        }
    }
    ChoiceView { choice, cells }
}

fn outcome_views(overview: &Overview<'_>) -> Vec<OutcomeView> {
    let mut views = Vec::new();
    for (outcome, counts) in overview.totals() {
        let cell = |count: usize| {
            let state = if count == 0 { State::Empty } else { State::of(outcome) };
            Cell::new(state, count.to_string()).with_short(count)
        };
        views.push(OutcomeView { outcome, meaning: meaning(outcome), cells: counts.into_iter().map(cell).collect() });
    }
    views
}
