//! The tables of the report for a terminal, each with a column a validator.

use std::fmt::Write;

use super::style::{BOLD, DIM, PLAIN, RED, WIDTH, YELLOW, colour, cut, wrapped_at};
use crate::report::gathered::choices::Choice;
use crate::report::gathered::glance::{self, Glance};
use crate::report::gathered::overview::Overview;
use crate::verdict::results::Outcome;

const NARROWEST: usize = 44;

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

/// Columns under the names and versions of validators, after a first one that takes the rest of the width.
struct Columns {
    first_width: usize,
    widths: Vec<usize>,
}

impl Columns {
    /// With the two lines of its heading. `widest_cell` gives the width that the column at a position needs.
    fn new(
        overview: &Overview<'_>,
        columns: &[usize],
        title: &str,
        narrowest_first: usize,
        widest_cell: impl Fn(usize) -> usize,
    ) -> (Self, String) {
        let headings = overview.headings();
        let names = Vec::from_iter(
            columns.iter().map(|&column| [&headings[column], &overview.results.runs[column].validator.version]),
        );
        let width = |(position, name): (usize, &[&String; 2])| {
            name.iter().map(|line| line.chars().count()).fold(widest_cell(position), usize::max) + 2
        };
        let widths: Vec<usize> = names.iter().enumerate().map(width).collect();
        let table = Self { first_width: WIDTH.saturating_sub(widths.iter().sum()).max(narrowest_first), widths };
        let line =
            |title: &str, line: usize| table.row(title, title.len(), names.iter().map(|name| (name[line].clone(), "")));
        let heading = format!("{BOLD}{}{}{PLAIN}", line(title, 0).replace(PLAIN, ""), line("", 1).replace(PLAIN, ""));
        (table, heading)
    }

    /// `length` is that of the first cell without its colours.
    fn row(&self, first: &str, length: usize, cells: impl Iterator<Item = (String, &'static str)>) -> String {
        let cells = cells.zip(&self.widths).map(|((text, colour), width)| format!("{colour}{text:>width$}{PLAIN}"));
        format!("{first}{}{}\n", " ".repeat(self.first_width.saturating_sub(length)), cells.collect::<String>())
    }
}

pub fn at_a_glance(overview: &Overview<'_>, glance: &Glance<'_>) -> String {
    let rows = || glance.sections.iter().flat_map(|section| &section.rows);
    let widest_cell =
        |position: usize| rows().flat_map(|row| &row.cells[position]).map(|cell| cell.text.len()).max().unwrap_or(0);
    let narrowest_first = rows().map(|row| 14 + row.id.len()).fold(NARROWEST, usize::max);
    let (table, mut text) = Columns::new(overview, &glance.columns, "finding", narrowest_first, widest_cell);
    let room = table.first_width - 14;
    for section in &glance.sections {
        section.heading.iter().for_each(|heading| _ = writeln!(text, "{BOLD}{heading}{PLAIN}"));
        for row in &section.rows {
            // A title in a narrow column takes many lines, so the id stands for it there.
            let mut lines = match (room > NARROWEST, row.shares_title) {
                (false, _) => vec![row.id.into()],
                (true, false) => wrapped_at(row.title, room),
                (true, true) => wrapped_at(&format!("{} {}", row.title, row.id), room),
            };
            let name = lines.remove(0);
            let first = format!("{}{:13}{PLAIN} {name}", colour(row.severity), row.severity);
            let cell = |cell: &Option<glance::Cell>| match cell {
                Some(cell) => (cell.text.clone(), if cell.is_waived { DIM } else { "" }),
                None => (".".into(), DIM),
            };
            text += &table.row(&first, 14 + name.chars().count(), row.cells.iter().map(cell));
            for line in lines {
                let _ = writeln!(text, "{:14}{line}", "");
            }
        }
    }
    text + &format!(
        "{DIM}A dot means that the validator does not have the finding, or was not tested on its cases.{PLAIN}\n\n"
    )
}

pub fn choices(overview: &Overview<'_>, columns: &[usize], choices: &[Choice<'_>]) -> String {
    let (table, mut text) = Columns::new(overview, columns, "case", NARROWEST, |_| "accepted A!".len());
    for choice in choices {
        let first = cut(&format!("{}: {}", choice.example, choice.description), table.first_width);
        let cell = |&column: &usize| match &choice.cells[column] {
            Some(cell) if cell.is_against_advice => (format!("{}!", cell.text), YELLOW),
            Some(cell) => (cell.text.clone(), ""),
            None => (".".into(), DIM),
        };
        text += &table.row(&first, first.chars().count(), columns.iter().map(cell));
    }
    text + &format!(
        "{DIM}A and B mean accepted with different payloads, ! goes against a SHOULD, and . has no such result.{PLAIN}\n"
    )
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
