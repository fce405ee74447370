//! The report for a CI job's summary page.

use std::fmt::Write;

use crate::report::citation::Link;
use crate::report::gathered::changes::{ChangesSummary, Weight};
use crate::report::gathered::choices::{Choice, Side, choices};
use crate::report::gathered::glance::{Glance, columns, glance};
use crate::report::gathered::overview::{Overview, Topic};
use crate::report::gathered::summary::{RunSummary, Waived, about_waivers};
use crate::report::words::counted;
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

pub fn linked(links: &[Link]) -> String {
    let link = |Link { separator, text, url }: &Link| {
        url.as_ref().map_or_else(|| format!("{separator}{text}"), |url| format!("{separator}[{text}]({url})"))
    };
    links.iter().map(link).collect()
}

pub fn table_row(cells: impl IntoIterator<Item = String>) -> String {
    format!("| {} |\n", cells.into_iter().collect::<Vec<String>>().join(" | "))
}

pub fn table_head(cells: Vec<String>) -> String {
    let rule = table_row(cells.iter().map(|_| "---".into()));
    table_row(cells) + &rule
}

pub fn render(overview: &Overview<'_>) -> String {
    let mut text = format!("# RPKI conformance\n\nRun with {}.\n", overview.conditions());
    for error in &overview.results.errors {
        let _ = write!(text, "\n## {} could not run\n\n{}", escape(&error.label), code_block("text", &error.message));
    }
    text.extend(glance(overview).map(|glance| at_a_glance(overview, &glance)));
    for sentence in about_waivers(overview.results) {
        let _ = write!(text, "\n{}\n", escape(&sentence));
    }
    text.extend(RunSummary::of_each(overview, true).iter().map(summary));
    text.extend(overview.changes().iter().map(changes));
    text + &open_choices(overview) + &outcomes(overview) + &by_clause(overview)
}

fn at_a_glance(overview: &Overview<'_>, glance: &Glance<'_>) -> String {
    let mut rows = String::new();
    for part in &glance.sections {
        rows.extend(part.heading.map(|heading| table_row([String::new(), format!("**{heading}**")])));
        for row in part.rows.iter().take(MAX_LISTED) {
            let cells = row.cells.iter().map(|cell| cell.as_ref().map_or(String::new(), |cell| cell.text.clone()));
            rows += &table_row(
                [row.severity.to_string(), format!("{} {}", escape(row.title), code(row.id))].into_iter().chain(cells),
            );
        }
    }
    let names = glance.columns.iter().map(|&column| escape(&overview.name(column)));
    section("At a glance", ["Severity".into(), "Finding".into()].into_iter().chain(names).collect(), &rows)
}

/// The id of a sanitizer's finding may come from a saved file.
fn code(id: &str) -> String {
    if id.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') { format!("`{id}`") } else { escape(id) }
}

fn summary(summary: &RunSummary) -> String {
    let mut text = format!("\n## {}: {}\n", escape(&summary.name), summary.tally);
    summary.not_tested.iter().for_each(|gaps| _ = write!(text, "\nNot tested: {}.\n", escape(gaps)));
    for note in &summary.notes {
        let _ = write!(text, "\nNote: {}.\n", escape(&note.text));
        text.extend((!note.log.is_empty()).then(|| format!("\n{}", code_block("text", &note.log.join("\n")))));
    }
    if !summary.findings.is_empty() {
        text = text + "\n" + &table_head(["Severity", "Finding", "Cases", "Example", "Rule"].map(String::from).into());
    }
    for found in summary.findings.iter().take(MAX_LISTED) {
        let Finding { id, severity, title, example, cases, .. } = &found.finding;
        let log_line = found.log_line.iter().map(|line| format!("<br>Log: {}", escape(line)));
        let log_line: String =
            log_line.chain(found.frames.iter().map(|frame| format!("<br>In: {}", escape(frame)))).collect();
        text += &table_row([
            severity.to_string(),
            format!("**{}** {}", escape(title), code(id)),
            cases.len().to_string(),
            format!(
                "{}: {}<br>Result: {}{log_line}",
                escape(example),
                escape(&found.description),
                escape(&found.came_out)
            ),
            linked(&found.citation),
        ]);
    }
    text.extend((!summary.costs.is_empty()).then(|| format!("\n{}", code_block("text", &summary.costs.join("\n")))));
    text.extend((!summary.waived.is_empty()).then_some("\nWaived:\n\n"));
    for Waived { finding, reason } in summary.waived.iter().take(MAX_LISTED) {
        let _ = writeln!(text, "- {}, {}: {}", code(&finding.id), counted(finding.cases.len(), "case"), escape(reason));
    }
    text
}

fn changes(changes: &ChangesSummary) -> String {
    let mut text = format!("\n## {}\n\n{}.\n", escape(&changes.title), changes.tally);
    for section in &changes.sections {
        let shown = match section.weight {
            Weight::Failing => 5 * MAX_LISTED,
            Weight::Notable => MAX_LISTED,
            Weight::Minor => continue,
        };
        let _ = write!(text, "\n{} {}:\n\n", section.lines.len(), section.heading);
        for line in section.lines.iter().take(shown) {
            let _ = writeln!(text, "- {}: {}", escape(&line.case), escape(&line.text));
        }
        if section.lines.len() > shown {
            let _ = writeln!(text, "- and {} more", section.lines.len() - shown);
        }
    }
    text
}

fn open_choices(overview: &Overview<'_>) -> String {
    let columns = Some(columns(overview)).filter(|columns| columns.len() > 1).unwrap_or_default();
    let row = |choice: &Choice<'_>| {
        let side = |side: &Side| {
            let mark = if side.is_against_advice { ", **which goes against a SHOULD**" } else { "" };
            format!("{} {}{mark}", escape(&side.validators), escape(&side.came_out))
        };
        let advice = choice.advice.iter().map(|advice| format!("The SHOULD: {}", escape(advice)));
        let cells =
            columns.iter().map(|&column| choice.cells[column].as_ref().map_or(String::new(), |cell| cell.text.clone()));
        let first = [format!("{}: {}", escape(choice.example), escape(choice.description)), choice.cases.to_string()];
        let details = choice.sides.iter().map(side).chain(advice).collect::<Vec<String>>().join("<br>");
        table_row(first.into_iter().chain(cells).chain([details]))
    };
    let rows: String = choices(overview).iter().take(MAX_LISTED).map(row).collect();
    let names = columns.iter().map(|&column| escape(&overview.name(column)));
    let headings = ["Example".into(), "Cases".into()].into_iter().chain(names).chain(["Choices".into()]);
    section("Cases where the RFCs allow several results (not failures)", headings.collect(), &rows)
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
        let rule = format!("{} {}", escape(topic.summary), linked(&topic.citation));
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
