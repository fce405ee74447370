//! The report for a CI job's summary page.

use std::fmt::Write;

use super::choices::{Choice, Side, choices};
use super::overview::{Overview, Topic};
use super::summary::RunSummary;
use crate::verdict::baseline::Changes;
use crate::verdict::results::{Finding, Outcome};

/// Job summaries are limited in size, so long lists are cut here.
const MAX_LISTED: usize = 200;

/// Foreign text as plain text, in a paragraph or a table's cell.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in spec::text::printable(text).chars() {
        match c {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '~' | '!' | '$' | '@' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// The fence is longer than any run of backticks within.
pub fn code_block(language: &str, text: &str) -> String {
    let fence = "`".repeat(text.split(|c| c != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    format!("{fence}{language}\n{}\n{fence}\n", text.trim_end())
}

pub fn table_row(cells: impl IntoIterator<Item = String>) -> String {
    format!("| {} |\n", cells.into_iter().collect::<Vec<String>>().join(" | "))
}

pub fn table_head(cells: Vec<String>) -> String {
    let rule = table_row(cells.iter().map(|_| "---".into()));
    table_row(cells) + &rule
}

pub fn render(overview: &Overview<'_>) -> String {
    let mut text = format!("# RPKI conformance\n\nUnder the {}.\n", overview.conditions());
    for error in &overview.results.errors {
        let _ = write!(text, "\n## {} could not run\n\n{}", escape(&error.label), code_block("text", &error.message));
    }
    text.extend(RunSummary::of_each(overview, true).iter().map(summary));
    text.extend(overview.gate.comparison.iter().flat_map(|comparison| &comparison.0).map(changes));
    text + &open_choices(overview) + &outcomes(overview) + &by_clause(overview)
}

fn summary(summary: &RunSummary) -> String {
    let mut text = format!("\n## {}: {}\n", escape(&summary.name), summary.tally);
    summary.not_tested.iter().for_each(|gaps| _ = write!(text, "\nNot tested: {}.\n", escape(gaps)));
    for note in &summary.notes {
        let _ = write!(text, "\nNote: {}.\n", escape(&note.text));
        text.extend((!note.log.is_empty()).then(|| format!("\n{}", code_block("text", &note.log.join("\n")))));
    }
    if !summary.findings.is_empty() {
        text = text + "\n" + &table_head(["Severity", "Finding", "Cases", "Example", "Text"].map(String::from).into());
    }
    for found in summary.findings.iter().take(MAX_LISTED) {
        let Finding { id, severity, title, example, cases } = &found.finding;
        let log_line = found.log_line.iter().map(|line| format!("<br>Log: {}", escape(line))).collect::<String>();
        text += &table_row([
            severity.to_string(),
            format!("**{title}** `{id}`"),
            cases.len().to_string(),
            format!(
                "{}: {}<br>Result: {}{log_line}",
                escape(example),
                escape(&found.description),
                escape(&found.came_out)
            ),
            escape(found.citation.as_deref().unwrap_or_default()),
        ]);
    }
    text
}

fn changes(changes: &Changes) -> String {
    let (label, version) = (escape(&changes.label), escape(&changes.baseline_version));
    let mut text = format!("\n## {label} against the baseline of {version}\n");
    for (index, (heading, list)) in
        changes.sections().into_iter().enumerate().filter(|(index, (_, list))| *index == 0 || !list.is_empty())
    {
        let _ = write!(text, "\n{} {heading}{}\n", list.len(), if list.is_empty() { "." } else { ":\n" });
        let shown = if index == 0 { 5 * MAX_LISTED } else { MAX_LISTED };
        for change in list.iter().take(shown) {
            let _ = writeln!(text, "- {}: {}", escape(&change.case), escape(&change.describe()));
        }
        if list.len() > shown {
            let _ = writeln!(text, "- and {} more", list.len() - shown);
        }
    }
    text
}

fn open_choices(overview: &Overview<'_>) -> String {
    let row = |choice: &Choice<'_>| {
        let side = |side: &Side| {
            let mark = if side.is_against_advice { ", **against a SHOULD**" } else { "" };
            format!("{} {}{mark}", escape(&side.validators), escape(&side.came_out))
        };
        let advice = choice.advice.iter().map(|advice| format!("Advice: {}", escape(advice)));
        table_row([
            format!("{}: {}", escape(choice.example), escape(choice.description)),
            choice.cases.to_string(),
            choice.sides.iter().map(side).chain(advice).collect::<Vec<String>>().join("<br>"),
        ])
    };
    let rows: String = choices(overview).iter().take(MAX_LISTED).map(row).collect();
    section("Where the texts permit several results", ["Example", "Cases", "Choices"].map(String::from).into(), &rows)
}

fn outcomes(overview: &Overview<'_>) -> String {
    let row = |(outcome, counts): (Outcome, Vec<usize>)| {
        table_row([outcome.to_string()].into_iter().chain(counts.iter().map(usize::to_string)))
    };
    let rows: String = overview.totals().into_iter().map(row).collect();
    section("Cases by outcome", ["Outcome".into()].into_iter().chain(names(overview)).collect(), &rows)
}

fn by_clause(overview: &Overview<'_>) -> String {
    let row = |topic: &Topic<'_>| {
        let counts = (0..overview.titles.len()).map(|column| topic.count(column, Outcome::fails));
        let counts = counts.map(|count| if count == 0 { String::new() } else { count.to_string() });
        let cases: Vec<String> = topic.failed().map(|row| escape(row.case)).collect();
        let rule = escape(&format!("{} {}", topic.summary, topic.citation));
        table_row(
            [escape(topic.clause), rule].into_iter().chain(counts).chain([spec::text::abridge(cases.into_iter(), 8)]),
        )
    };
    let rows: String = overview.topics.iter().filter(|topic| topic.failed().next().is_some()).map(row).collect();
    let headings = ["Clause".into(), "Rule".into()].into_iter().chain(names(overview)).chain(["Cases".into()]);
    section("Failed cases by clause", headings.collect(), &rows)
}

fn names(overview: &Overview<'_>) -> Vec<String> {
    (0..overview.titles.len()).map(|column| escape(&overview.name(column))).collect()
}

fn section(title: &str, headings: Vec<String>, rows: &str) -> String {
    if rows.is_empty() { String::new() } else { format!("\n## {title}\n\n{}{rows}", table_head(headings)) }
}
