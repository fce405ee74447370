//! The tables of the report for a terminal, each with a column a validator.

use std::fmt::Write;

use super::style::{BOLD, PLAIN, RED, colour};
use crate::report::overview::Overview;
use crate::report::summary::RunSummary;
use crate::verdict::results::{Outcome, Severity};

struct Table {
    text: String,
    first_width: usize,
    widths: Vec<usize>,
}

impl Table {
    fn new(overview: &Overview<'_>, title: &str, first_width: usize) -> Self {
        let names: Vec<String> = (0..overview.titles.len()).map(|column| overview.name(column)).collect();
        let heading: String = names.iter().map(|name| format!("  {name}")).collect();
        let text = format!("{BOLD}{title:first_width$}{heading}{PLAIN}\n");
        Self { text, first_width, widths: names.iter().map(|name| name.chars().count() + 2).collect() }
    }

    fn add(&mut self, first: &str, counts: impl IntoIterator<Item = usize>, colour: &str) {
        let cell = |(count, &width): (usize, &usize)| match count {
            0 => format!("{:>width$}", "."),
            _ => format!("{colour}{count:>width$}{PLAIN}"),
        };
        let cells: String = counts.into_iter().zip(&self.widths).map(cell).collect();
        let _ = writeln!(self.text, "{first:width$}{cells}", width = self.first_width);
    }
}

/// Nothing, if there is no finding.
pub fn severities(overview: &Overview<'_>, summaries: &[RunSummary]) -> String {
    let mut table = Table::new(overview, "findings", 13);
    for severity in Severity::ALL {
        let count =
            |summary: &RunSummary| summary.findings.iter().filter(|found| found.finding.severity == severity).count();
        if summaries.iter().any(|summary| count(summary) > 0) {
            table.add(&severity.to_string(), summaries.iter().map(count), colour(severity));
        }
    }
    if table.text.lines().count() > 1 { table.text + "\n" } else { String::new() }
}

pub fn outcomes_and_clauses(overview: &Overview<'_>) -> String {
    let failed = || overview.topics.iter().filter(|topic| topic.failed().next().is_some());
    let first_width = failed().map(|topic| topic.clause.len()).max().unwrap_or(0).max(22);
    let mut outcomes = Table::new(overview, "cases by outcome", first_width);
    for (outcome, counts) in overview.totals() {
        outcomes.add(&outcome.to_string(), counts, if outcome.fails() { RED } else { "" });
    }
    let mut clauses = Table::new(overview, "failed cases by clause", first_width);
    for topic in failed() {
        clauses.add(topic.clause, (0..overview.titles.len()).map(|column| topic.count(column, Outcome::fails)), RED);
    }
    let clauses = failed().next().map(|_| format!("\n{}", clauses.text)).unwrap_or_default();
    format!("\n{}{clauses}", outcomes.text)
}
