//! The report for a CI job's summary page.

use std::fmt::Write;

use super::counted;
use super::overview::Overview;
use crate::verdict::results::Outcome;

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
    let runs = &overview.results.runs;
    let columns = || {
        runs.iter()
            .zip(overview.headings())
            .map(|(run, heading)| escape(&format!("{heading} {}", run.validator.version)))
    };
    let mut text = format!(
        "# RPKI conformance\n\n{} under the `{}` profile.\n\n",
        counted(overview.case_count(), "case"),
        overview.results.profile
    );
    text += &table_head(["Outcome".into()].into_iter().chain(columns()).collect());
    for (outcome, counts) in overview.totals() {
        text += &table_row([outcome.to_string()].into_iter().chain(counts.iter().map(usize::to_string)));
    }
    for changes in overview.comparison.iter().flat_map(|comparison| &comparison.0) {
        let _ = write!(
            text,
            "\n## {} against the baseline of {}\n",
            escape(&changes.label),
            escape(&changes.baseline_version)
        );
        for (index, (heading, list)) in
            changes.sections().into_iter().enumerate().filter(|(index, (_, list))| *index == 0 || !list.is_empty())
        {
            let _ = write!(text, "\n{} {heading}{}\n", list.len(), if list.is_empty() { "." } else { ":\n" });
            let shown = if index == 0 { 5 * MAX_LISTED } else { MAX_LISTED };
            list.iter()
                .take(shown)
                .for_each(|change| _ = writeln!(text, "- {}: {}", escape(&change.case), escape(&change.describe())));
            if list.len() > shown {
                let _ = writeln!(text, "- and {} more", list.len() - shown);
            }
        }
    }
    let topics: Vec<_> = overview.topics.iter().filter(|topic| topic.findings().next().is_some()).collect();
    if !topics.is_empty() {
        text += "\n## Failed cases by clause\n\n";
        text += &table_head(
            ["Clause".into(), "Rule".into()].into_iter().chain(columns()).chain(["Cases".into()]).collect(),
        );
    }
    for topic in topics {
        let counts = (0..runs.len()).map(|column| {
            Some(topic.count(column, Outcome::fails))
                .filter(|&count| count > 0)
                .map(|count| count.to_string())
                .unwrap_or_default()
        });
        let cases: Vec<String> = topic.findings().map(|row| escape(row.case)).collect();
        let rule = escape(&format!("{} {}", topic.summary, topic.citation));
        text += &table_row(
            [escape(topic.clause), rule].into_iter().chain(counts).chain([spec::text::abridge(cases.into_iter(), 8)]),
        );
    }
    overview.remarks().iter().for_each(|remark| _ = write!(text, "\n{}\n", escape(remark)));
    text
}
