//! One self-contained page. The template escapes every value, and the script only shows and hides.

use anyhow::Result;
use generator::Settings;
use minijinja::{Environment, context};
use rayon::prelude::*;
use serde::Serialize;
use spec::index::Verdict;
use strum::VariantArray;

use crate::cases::catalogue;
use crate::report::citation::Link;
use crate::report::explain::{SlurmFile, difference, steps_text};
use crate::report::gathered::choices::choices;
use crate::report::gathered::glance::{columns, glance};
use crate::report::gathered::overview::{Overview, Row, Topic};
use crate::report::gathered::summary::{RunSummary, about_waivers};
use crate::verdict::results::{CaseResult, Outcome, Severity};

/// Beyond this many cases, only the failed ones get their details, and only so many for each clause.
const MAX_CASES: usize = 5000;
const MAX_FAILED_A_CLAUSE: usize = 50;

#[derive(Serialize)]
struct TopicView<'a> {
    clause: &'a str,
    citation: &'a [Link],
    summary: &'a str,
    has_failures: bool,
    cells: Vec<Cell>,
    cases: Vec<CaseView<'a>>,
}

#[derive(Serialize)]
struct Cell {
    class: &'static str,
    text: String,
}

#[derive(Serialize)]
struct CaseView<'a> {
    id: &'a str,
    description: &'a str,
    expected: Verdict,
    has_failures: bool,
    results: &'a [Option<&'a CaseResult>],
    steps: Option<String>,
    control: Option<String>,
    difference: Vec<String>,
}

pub fn render(overview: &Overview<'_>) -> Result<String> {
    let is_abridged = overview.case_count() > MAX_CASES;
    let topics: Vec<TopicView<'_>> =
        overview.topics.par_iter().map(|topic| topic_view(overview, topic, is_abridged)).collect::<Result<_>>()?;
    let totals: Vec<_> = overview
        .totals()
        .into_iter()
        .map(|(outcome, counts)| context! { outcome, counts, fails => outcome.fails() })
        .collect();
    let Overview { results, titles, .. } = overview;
    let runs = results.runs.iter().zip(titles).zip(overview.headings());
    let runs = runs.map(|((run, title), heading)| context! { title, heading, version => run.validator.version, transport => run.way().trim_start_matches("over ") });
    let has =
        |severity: &Severity| results.runs.iter().flat_map(|run| &run.findings).any(|one| one.severity == *severity);
    let legend =
        Vec::from_iter(Severity::VARIANTS.iter().copied().filter(has).map(|severity| (severity, severity.meaning())));
    let mut environment = Environment::new();
    environment.add_template("report.html", include_str!("report.html"))?;
    let page = context! {
        profile => results.profile,
        cases => overview.case_count(),
        conditions => overview.conditions(),
        errors => results.errors,
        about_waivers => about_waivers(results),
        glance => glance(overview),
        columns => columns(overview),
        summaries => RunSummary::of_each(overview, true),
        choices => choices(overview),
        runs => Vec::from_iter(runs),
        changes => overview.changes(),
        is_abridged, legend, totals, topics,
    };
    Ok(environment.get_template("report.html")?.render(page)? + "\n")
}

fn topic_view<'a>(overview: &'a Overview<'a>, topic: &'a Topic<'a>, is_abridged: bool) -> Result<TopicView<'a>> {
    let rows: Vec<&Row<'_>> =
        if is_abridged { topic.failed().take(MAX_FAILED_A_CLAUSE).collect() } else { topic.rows.iter().collect() };
    Ok(TopicView {
        clause: topic.clause,
        citation: &topic.citation,
        summary: topic.summary,
        has_failures: topic.failed().next().is_some(),
        cells: (0..overview.titles.len()).map(|column| cell(topic, column)).collect(),
        cases: rows.into_iter().map(|row| case_view(overview, row)).collect::<Result<_>>()?,
    })
}

fn cell(topic: &Topic<'_>, column: usize) -> Cell {
    let failed = topic.count(column, Outcome::fails);
    let passed = topic.count(column, |outcome| matches!(outcome, Outcome::Pass | Outcome::Collateral));
    let stopped = topic.count(column, |outcome| outcome == Outcome::Stopped);
    match (failed, passed, topic.count(column, |outcome| outcome == Outcome::Allowed)) {
        (0, ..) if stopped > 0 => Cell { class: "stopped", text: format!("{stopped} stopped") },
        (0, 0, 0) => Cell { class: "none", text: "–".into() },
        (0, 0, _) => Cell { class: "allowed", text: "either".into() },
        (0, ..) => Cell { class: "pass", text: format!("✓ {passed}") },
        _ => Cell { class: "fail", text: format!("✗ {failed} of {}", failed + passed) },
    }
}

fn case_view<'a>(overview: &'a Overview<'a>, row: &'a Row<'a>) -> Result<CaseView<'a>> {
    let recipe = catalogue::recipe(row.case);
    let scenario = recipe.and_then(|recipe| generator::scenario_of(recipe, &Settings::default()));
    let slurm_files = recipe.map(|recipe| SlurmFile::all_of(recipe, &Settings::default())).unwrap_or_default();
    let control = recipe
        .and_then(|recipe| catalogue::recipe(&recipe.nearest_valid(overview.results.profile)))
        .filter(|control| control.id() != row.case && scenario.is_none());
    let difference =
        control.zip(recipe).map(|(control, recipe)| difference(control, recipe, &Settings::default())).transpose()?;
    Ok(CaseView {
        id: row.case,
        description: overview.description(row),
        expected: row.first().expected,
        has_failures: row.failures() > 0,
        results: &row.results,
        steps: scenario.map(|scenario| steps_text(&scenario.steps, &slurm_files).trim().into()),
        control: control.map(|control| control.id().into()),
        difference: difference.iter().flat_map(|text| text.lines()).map(Into::into).collect(),
    })
}
