//! The report for a terminal: each validator's findings, the gravest first, on one screen.

mod findings;
mod tables;

use std::fmt::Write;

use super::choices::{Choice, choices};
use super::counted;
use super::overview::Overview;
use super::standing::Standing;
use crate::verdict::baseline::Comparison;
use crate::verdict::results::Severity;

/// The size of the report on one validator, unless all is asked for.
const WIDTH: usize = 120;
const HEIGHT: usize = 60;

const CHOICES_SHOWN: usize = 6;
const CHANGES_SHOWN: usize = 200;

const BOLD: &str = "\x1b[1m";
const DIM: &str = "\x1b[2m";
const RED: &str = "\x1b[31m";
const YELLOW: &str = "\x1b[33m";
const PLAIN: &str = "\x1b[0m";

pub fn render(overview: &Overview<'_>, is_verbose: bool) -> String {
    let standings = overview.standings(is_verbose);
    let mut before = String::new();
    for error in &overview.results.errors {
        let _ =
            write!(before, "{RED}{} could not run:{PLAIN} {}\n\n", error.label, error.message.replace('\n', "\n  "));
    }
    if standings.len() > 1 {
        before += &tables::severities(overview, &standings);
    }
    let mut after = open_choices(&choices(overview), is_verbose);
    if is_verbose {
        after += &tables::outcomes_and_clauses(overview);
    }
    let closing = closing(overview, is_verbose);
    let taken = if standings.len() == 1 { [&before, &after].map(|text| text.lines().count()).iter().sum() } else { 0 };
    let room = HEIGHT.saturating_sub(taken + closing.lines().count());
    let sections: Vec<String> = (standings.iter().enumerate())
        .map(|(column, standing)| section(overview, column, standing, (!is_verbose).then_some(room)))
        .collect();
    let changes = overview.gate.comparison.map(|comparison| changes(comparison, is_verbose)).unwrap_or_default();
    [before, sections.join("\n"), changes, after, closing].concat()
}

fn section(overview: &Overview<'_>, column: usize, standing: &Standing, room: Option<usize>) -> String {
    let run = &overview.results.runs[column];
    let library = run.validator.crypto_library.iter().map(|library| format!(", with {library}")).collect::<String>();
    let conditions = format!("({} profile, over {}{library})", overview.results.profile, run.transport);
    let conditions = cut(&conditions, WIDTH.saturating_sub(standing.name.len() + standing.tally.len() + 3));
    let mut text = format!("{BOLD}{}: {}{PLAIN} {DIM}{conditions}{PLAIN}\n", standing.name, standing.tally);
    let gaps = standing.not_tested.iter().map(|gaps| format!("not tested: {gaps}"));
    for line in gaps.chain(standing.warnings.iter().map(|warning| format!("note: {warning}"))) {
        wrapped(&line).iter().for_each(|line| _ = writeln!(text, "{YELLOW}{line}{PLAIN}"));
    }
    if !standing.findings.is_empty() {
        text.push('\n');
    }
    let findings = match room {
        Some(room) => findings::brief(&standing.findings, room.saturating_sub(text.lines().count())),
        None => findings::in_full(&standing.findings, overview, run),
    };
    text + &findings
}

fn open_choices(choices: &[Choice<'_>], is_verbose: bool) -> String {
    if choices.is_empty() {
        return String::new();
    }
    let mut text = format!("\n{BOLD}Where the texts permit several results{PLAIN}\n");
    let (shown, width) = if is_verbose { (choices.len(), usize::MAX) } else { (CHOICES_SHOWN, WIDTH) };
    for choice in choices.iter().take(shown) {
        let _ = writeln!(text, "{}", cut(&format!("{}: {}", choice.example, choice.description), width));
        for side in &choice.sides {
            let mark = if side.is_against_advice { ", against a SHOULD" } else { "" };
            let _ = writeln!(text, "{}", cut(&format!("  {} {}{mark}", side.validators, side.came_out), width));
        }
        for line in choice.advice.iter().flat_map(|advice| wrapped(&format!("  advice: {advice}"))) {
            let _ = writeln!(text, "{YELLOW}{line}{PLAIN}");
        }
    }
    if choices.len() > shown {
        let _ = writeln!(text, "and {} more, which --verbose lists", choices.len() - shown);
    }
    text
}

/// Regressions are always listed in full.
fn changes(comparison: &Comparison, lists_all: bool) -> String {
    let mut text = String::new();
    for changes in &comparison.0 {
        let counts = changes.sections().map(|(heading, list)| format!("{} {heading}", list.len())).join(", ");
        let _ = writeln!(
            text,
            "\n{BOLD}{}{PLAIN} against the baseline of {}: {counts}",
            changes.label, changes.baseline_version
        );
        for (index, (heading, list)) in
            changes.sections().into_iter().enumerate().filter(|(_, (_, list))| !list.is_empty())
        {
            let shown = if index == 0 || lists_all { list.len() } else { list.len().min(CHANGES_SHOWN) };
            let _ = writeln!(text, "  {}{heading}{PLAIN}", if index == 0 { RED } else { BOLD });
            list[..shown].iter().for_each(|change| _ = writeln!(text, "    {}: {}", change.case, change.describe()));
            if shown < list.len() {
                let _ = writeln!(text, "    and {} more, which --verbose lists", list.len() - shown);
            }
        }
    }
    text
}

fn closing(overview: &Overview<'_>, is_verbose: bool) -> String {
    let (results, gate) = (overview.results, overview.gate);
    let counts = (0..results.runs.len()).any(|column| !gate.counting(results, column).is_empty());
    let verdict = match (gate.comparison, counts) {
        _ if results.has_judged_nothing() => "No case could be judged.".into(),
        (None, false) if results.errors.is_empty() => "No findings.".into(),
        (None, false) => {
            format!("{} could not run, and the others have no findings.", counted(results.errors.len(), "validator"))
        }
        (Some(_), false) => "Nothing is newly wrong.".into(),
        (_, true) if !gate.fails(results) => format!("Nothing that counts is as grave as {}.", gate.fail_on),
        (Some(_), true) => "Something is newly wrong.".into(),
        (None, true) => String::new(),
    };
    let more = if is_verbose { "" } else { "; --verbose lists every case" };
    let next = counts.then(|| {
        format!("`rpki-conformance explain CASE` shows a case, and `repro FINDING` writes a bug report{more}.")
    });
    let lines = Some(verdict).filter(|verdict| !verdict.is_empty()).into_iter().chain(next);
    lines.fold("\n".into(), |text: String, line| text + &line + "\n")
}

fn colour(severity: Severity) -> &'static str {
    match severity {
        Severity::Malformed => YELLOW,
        Severity::Encoding => DIM,
        _ => RED,
    }
}

fn cut(text: &str, width: usize) -> String {
    if text.chars().count() <= width {
        text.into()
    } else {
        text.chars().take(width.saturating_sub(3)).chain("...".chars()).collect()
    }
}

fn wrapped(text: &str) -> Vec<String> {
    let options =
        textwrap::Options::new(WIDTH).subsequent_indent("    ").word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(Into::into).collect()
}
