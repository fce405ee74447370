//! The report for a terminal: a column a validator, and then the findings by clause.

use std::collections::HashSet;
use std::fmt::Write;

use super::counted;
use super::overview::{Overview, Row};
use crate::verdict::baseline::Comparison;
use crate::verdict::results::Outcome;

/// Up to this many findings are always listed one by one.
const FEW: usize = 12;

const EXAMPLES_WIDTH: usize = 56;

const BOLD: &str = "\x1b[1m";
const RED: &str = "\x1b[31m";
const PLAIN: &str = "\x1b[0m";

pub fn render(overview: &Overview<'_>, lists_every_finding: bool) -> String {
    let runs = &overview.results.runs;
    let findings: usize = overview.topics.iter().map(|topic| topic.findings().count()).sum();
    let is_brief = findings > FEW && !lists_every_finding;
    let clause_width = overview
        .topics
        .iter()
        .filter(|topic| is_brief && topic.findings().next().is_some())
        .map(|topic| topic.clause.len())
        .max();
    let widths = runs
        .iter()
        .zip(overview.headings())
        .map(|(run, heading)| heading.len().max(run.validator.version.len()).max(6) + 2)
        .collect();
    let table = Table { first_width: clause_width.unwrap_or(0).max(16), widths };

    let mut transports: Vec<String> = runs.iter().map(|run| run.transport.to_string()).collect();
    transports.sort();
    transports.dedup();
    let mut text = format!(
        "{} under the {} profile, over {}\n\n",
        counted(overview.case_count(), "case"),
        overview.results.profile,
        transports.join(" and ")
    );
    let _ = writeln!(text, "{BOLD}{}{PLAIN}", table.line("", overview.headings().into_iter(), false));
    let _ = writeln!(text, "{}", table.line("", runs.iter().map(|run| run.validator.version.clone()), false));
    for (outcome, counts) in overview.totals() {
        let _ = writeln!(text, "{}", table.counts(&outcome.to_string(), counts, outcome.fails()));
    }
    match overview.comparison {
        Some(comparison) if !lists_every_finding => changes(&mut text, comparison, false),
        comparison => {
            if is_brief {
                by_clause(&mut text, overview, &table)
            } else {
                by_case(&mut text, overview)
            }
            comparison.inspect(|comparison| changes(&mut text, comparison, true));
        }
    }
    let remarks = overview.remarks();
    if !remarks.is_empty() {
        let _ = write!(text, "\n{}\n", remarks.join("\n"));
    }
    let _ = match (overview.comparison, findings) {
        (Some(comparison), _) if comparison.has_regressions() => {
            writeln!(text, "\nSomething is newly wrong. `rpki-conformance explain CASE` shows a case.")
        }
        (Some(_), _) => writeln!(text, "\nNothing is newly wrong."),
        (None, 0) => writeln!(text, "\nNo findings."),
        (None, _) => writeln!(
            text,
            "\n{} with findings.{} `rpki-conformance explain CASE` shows one.",
            counted(findings, "case"),
            if is_brief { " --verbose lists them all;" } else { "" }
        ),
    };
    text
}

struct Table {
    first_width: usize,
    widths: Vec<usize>,
}

impl Table {
    fn line(&self, first: &str, cells: impl Iterator<Item = String>, is_bad: bool) -> String {
        let cell = |(cell, &width): (String, &usize)| {
            if is_bad && cell != "." { format!("{RED}{cell:>width$}{PLAIN}") } else { format!("{cell:>width$}") }
        };
        format!("{first:width$}{}", cells.zip(&self.widths).map(cell).collect::<String>(), width = self.first_width)
    }

    fn counts(&self, first: &str, counts: Vec<usize>, is_bad: bool) -> String {
        self.line(
            first,
            counts.into_iter().map(|count| if count == 0 { ".".into() } else { count.to_string() }),
            is_bad,
        )
    }
}

fn by_clause(text: &mut String, overview: &Overview<'_>, table: &Table) {
    let _ = writeln!(
        text,
        "\n{BOLD}{}  for example{PLAIN}",
        table.line("failed cases", overview.headings().into_iter(), false)
    );
    for topic in &overview.topics {
        let mut findings: Vec<&Row<'_>> = topic.findings().collect();
        if findings.is_empty() {
            continue;
        }
        findings.sort_by_key(|row| (usize::MAX - row.failures(), row.case.len()));
        let counts = (0..overview.titles.len()).map(|column| topic.count(column, Outcome::fails)).collect();
        let _ = writeln!(text, "{}  {}", table.counts(topic.clause, counts, true), examples(&findings));
    }
}

/// As many ids as fit, and each fault once, though several object types have it.
fn examples(findings: &[&Row<'_>]) -> String {
    let mut faults: HashSet<&str> = HashSet::new();
    let mut ids = findings
        .iter()
        .map(|row| row.case)
        .filter(|id| faults.insert(id.split_once('/').map_or(id, |(_, fault)| fault)));
    let first = ids.next().unwrap_or_default().to_owned();
    ids.fold(first, |line, id| if line.len() + id.len() < EXAMPLES_WIDTH { format!("{line} {id}") } else { line })
}

fn by_case(text: &mut String, overview: &Overview<'_>) {
    for topic in overview.topics.iter().filter(|topic| topic.findings().next().is_some()) {
        let _ = writeln!(text, "\n{BOLD}{}{PLAIN}  {}\n{}", topic.clause, topic.citation, topic.summary);
        topic.findings().for_each(|row| finding(text, overview, row));
    }
}

fn finding(text: &mut String, overview: &Overview<'_>, row: &Row<'_>) {
    let _ = writeln!(text, "  {}: {}", row.case, overview.description(row));
    for (result, title) in row.results.iter().zip(&overview.titles) {
        let Some(result) = result.filter(|result| result.outcome.fails()) else { continue };
        let detail = result.detail.as_ref().map(|detail| format!(": {detail}")).unwrap_or_default();
        let _ = writeln!(text, "    {title} {RED}{}{PLAIN}{detail}", result.outcome);
        result.diagnostics.iter().take(3).for_each(|line| _ = writeln!(text, "      | {line}"));
    }
}

/// Regressions are always listed in full.
fn changes(text: &mut String, comparison: &Comparison, lists_all: bool) {
    for changes in &comparison.0 {
        let counts = changes.sections().map(|(heading, list)| format!("{} {heading}", list.len()));
        let _ = writeln!(
            text,
            "\n{BOLD}{}{PLAIN} against the baseline of {}: {}",
            changes.label,
            changes.baseline_version,
            counts.join(", ")
        );
        for (index, (heading, list)) in
            changes.sections().into_iter().enumerate().filter(|(_, (_, list))| !list.is_empty())
        {
            let shown = if index == 0 || lists_all { list.len() } else { list.len().min(200) };
            let _ = writeln!(text, "  {}{heading}{PLAIN}", if index == 0 { RED } else { BOLD });
            list[..shown].iter().for_each(|change| _ = writeln!(text, "    {}: {}", change.case, change.describe()));
            if shown < list.len() {
                let _ = writeln!(text, "    and {} more, which --verbose lists", list.len() - shown);
            }
        }
    }
}
