//! The report for a terminal: each validator's findings, the most serious first.

mod findings;
pub(crate) mod style;
mod tables;

use std::fmt::Write;

use self::style::{BOLD, DIM, PLAIN, RED, WIDTH, YELLOW, cut, without_middle, wrapped};
use crate::report::gathered::changes::{ChangesSummary, Weight};
use crate::report::gathered::choices::choices;
use crate::report::gathered::glance::{columns, glance};
use crate::report::gathered::overview::Overview;
use crate::report::gathered::summary::{RunSummary, about_waivers};
use crate::report::words::counted;
use crate::verdict::gate::FailOn;
use crate::verdict::results::{Outcome, Severity};

/// The report on one validator is filled with details up to this many lines, unless all is asked for.
const HEIGHT: usize = 60;

const LOG_LINES_SHOWN: usize = 3;
const CHOICES_SHOWN: usize = 6;
const CHOICES_IN_TABLE: usize = 12;
const CHANGES_SHOWN: usize = 200;

pub fn render(overview: &Overview<'_>, is_verbose: bool) -> String {
    let summaries = RunSummary::of_each(overview, is_verbose);
    let mut before = String::new();
    for error in &overview.results.errors {
        let _ =
            write!(before, "{RED}{} could not run:{PLAIN} {}\n\n", error.label, error.message.replace('\n', "\n  "));
    }
    before.extend(glance(overview).map(|glance| tables::at_a_glance(overview, &glance)));
    // Findings come before choices: a line for each, and two more for a serious one.
    let serious = |summary: &RunSummary| {
        summary.findings.iter().filter(|one| one.finding.severity <= Severity::LostPayload).count()
    };
    let needed =
        summaries.first().map_or(0, |only| only.findings.len() + 2 * serious(only) + only.not_tested.len() + 7);
    let with_most = |most: usize| open_choices(overview, is_verbose, most);
    let fits = |text: &String| summaries.len() > 1 || text.lines().count() + needed <= HEIGHT;
    let mut after = (2..=CHOICES_SHOWN).rev().map(with_most).find(fits).unwrap_or_else(|| with_most(1));
    let about_waivers = about_waivers(overview.results);
    if !about_waivers.is_empty() {
        let _ = writeln!(after, "\n{YELLOW}{}{PLAIN}", about_waivers.join("\n"));
    }
    if is_verbose {
        after += &tables::outcomes_and_clauses(overview);
    }
    let closing = closing(overview, is_verbose);
    let taken = if summaries.len() == 1 { [&before, &after].map(|text| text.lines().count()).iter().sum() } else { 0 };
    let room = HEIGHT.saturating_sub(taken + closing.lines().count());
    let sections: Vec<String> = (summaries.iter().enumerate())
        .map(|(column, summary)| section(overview, column, summary, (!is_verbose).then_some(room)))
        .collect();
    let changes: String = overview.changes().iter().map(|one| changes(one, is_verbose)).collect();
    [before, sections.join("\n"), changes, after, closing].concat()
}

fn section(overview: &Overview<'_>, column: usize, summary: &RunSummary, room: Option<usize>) -> String {
    let run = &overview.results.runs[column];
    let library = run.validator.crypto_library.iter().map(|library| format!(", with {library}")).collect::<String>();
    let conditions = format!("(--profile {}, {}{library})", overview.results.profile, run.way());
    let fits = summary.name.len() + summary.tally.len() + conditions.len() + 3 <= WIDTH;
    let space = if fits { " " } else { "\n" };
    let mut text = format!("{BOLD}{}: {}{PLAIN}{space}{DIM}{conditions}{PLAIN}\n", summary.name, summary.tally);
    let gaps = summary.not_tested.iter().map(|gaps| (format!("not tested: {gaps}"), &[][..]));
    for (line, log) in gaps.chain(summary.notes.iter().map(|note| (format!("note: {}", note.text), &note.log[..]))) {
        wrapped(&line).iter().for_each(|line| _ = writeln!(text, "{YELLOW}{line}{PLAIN}"));
        let shown = &log[room.map_or(0, |_| log.len().saturating_sub(LOG_LINES_SHOWN))..];
        if !shown.is_empty() {
            let _ = writeln!(text, "    {DIM}the log of that run ends:{PLAIN}");
        }
        shown.iter().for_each(|line| _ = writeln!(text, "    {DIM}| {}{PLAIN}", without_middle(line, WIDTH - 6)));
    }
    let waived = findings::waived(&summary.waived, room.is_none());
    if !summary.findings.is_empty() || !waived.is_empty() {
        text.push('\n');
    }
    let findings = match room {
        Some(room) => {
            findings::brief(&summary.findings, room.saturating_sub(text.lines().count() + summary.waived.len()))
        }
        None => findings::in_full(&summary.findings, overview, run),
    };
    let costs = if summary.costs.is_empty() { String::new() } else { format!("\n{}\n", summary.costs.join("\n")) };
    text + &findings + &waived + &costs
}

fn open_choices(overview: &Overview<'_>, is_verbose: bool, most: usize) -> String {
    let (choices, columns) = (choices(overview), columns(overview));
    if choices.is_empty() {
        return String::new();
    }
    let mut text = format!("\n{BOLD}Cases where the RFCs allow several results (not failures){PLAIN}\n");
    let (shown, width) = if is_verbose { (choices.len(), usize::MAX) } else { (most, WIDTH) };
    let has_table = columns.len() > 1;
    let shown = if has_table && !is_verbose { CHOICES_IN_TABLE } else { shown };
    text.extend(has_table.then(|| tables::choices(overview, &columns, &choices[..shown.min(choices.len())])));
    for choice in choices.iter().take(shown).filter(|_| is_verbose || !has_table) {
        let description = if is_verbose { choice.description } else { spec::text::first_sentence(choice.description) };
        for line in wrapped(&format!("{}: {description}", choice.example)) {
            let _ = writeln!(text, "{line}");
        }
        for side in &choice.sides {
            let mark = if side.is_against_advice { ", which goes against a SHOULD" } else { "" };
            let _ = writeln!(text, "{}", cut(&format!("  {} {}{mark}", side.validators, side.came_out), width));
        }
        for line in choice.advice.iter().flat_map(|advice| wrapped(&format!("  the SHOULD: {advice}"))) {
            let _ = writeln!(text, "{YELLOW}{line}{PLAIN}");
        }
    }
    if choices.len() > shown {
        let _ = writeln!(text, "and {} more, which --verbose lists", choices.len() - shown);
    }
    text
}

fn changes(changes: &ChangesSummary, lists_all: bool) -> String {
    let mut text = format!("\n{BOLD}{}{PLAIN}: {}\n", changes.title, changes.tally);
    for section in &changes.sections {
        let (colour, shown) = match section.weight {
            Weight::Failing => (RED, usize::MAX),
            Weight::Notable | Weight::Minor if lists_all => (BOLD, usize::MAX),
            Weight::Notable => (BOLD, CHANGES_SHOWN),
            Weight::Minor => continue,
        };
        let _ = writeln!(text, "  {colour}{}{PLAIN}", section.heading);
        for line in section.lines.iter().take(shown) {
            let _ = writeln!(text, "    {}: {}", line.case, line.text);
        }
        if section.lines.len() > shown {
            let _ = writeln!(text, "    and {} more, which --verbose lists", section.lines.len() - shown);
        }
    }
    text
}

fn closing(overview: &Overview<'_>, is_verbose: bool) -> String {
    let Overview { results, gate, .. } = overview;
    let counts = (0..results.runs.len()).any(|column| !gate.counting(results, column).is_empty());
    let mut lines = Vec::from_iter(verdict(overview, counts));
    if let Some(run) = results.runs.iter().find(|run| !run.shards.is_empty()) {
        let shards = spec::text::abridge(run.shards.iter().map(ToString::to_string), 8);
        lines.push(format!("These results are incomplete: they cover only shard {shards}."));
    }
    if counts {
        let more = if is_verbose { "" } else { "; --verbose lists all" };
        lines.push(format!(
            "`rpki-conformance explain ID` shows a finding or a case, and `repro ID` writes a bug report{more}."
        ));
    }
    lines.iter().fold("\n".into(), |text: String, line| text + line + "\n")
}

/// The report's last word. `counts` says that something is wrong or, given a baseline, newly wrong.
fn verdict(overview: &Overview<'_>, counts: bool) -> Option<String> {
    let Overview { results, gate, .. } = overview;
    let mut all = results.runs.iter().flat_map(|run| &run.results);
    if results.errors.is_empty() && all.clone().next().is_none() {
        return Some("No case has that finding.".into());
    }
    if results.has_judged_nothing() {
        return Some("No case could be tested.".into());
    }
    let fails = gate.fails(results);
    if counts && !fails {
        return Some(format!(
            "The run passes: no {}finding has the severity `{}` or worse, the threshold set with --fail-on.",
            if gate.comparison.is_some() { "new " } else { "" },
            gate.fail_on
        ));
    }
    let verdict: String = match gate.comparison {
        Some(_) if counts => "Some results are worse than in the baseline.".into(),
        Some(_) if fails && gate.fail_on == FailOn::Change => {
            "Nothing is worse than in the baseline, but some results have changed.".into()
        }
        Some(_) if !results.errors.is_empty() => {
            format!("{} could not run.", counted(results.errors.len(), "validator"))
        }
        Some(comparison) if comparison.has_disjoint_run(results) => {
            "Nothing could be compared: a run has no case in common with its baseline.".into()
        }
        Some(comparison) => match comparison.0.iter().map(|changes| changes.missing.len()).sum() {
            0 => "Nothing is worse than in the baseline.".into(),
            missing => format!(
                "Nothing is worse than in the baseline. The run left out {} of the baseline.",
                counted(missing, "case")
            ),
        },
        None if counts => return None,
        None if !results.errors.is_empty() => {
            format!("{} could not run, and the others have no findings.", counted(results.errors.len(), "validator"))
        }
        None if results.runs.iter().any(|run| !run.findings.is_empty()) => "Every finding is waived.".into(),
        None if all.any(|result| result.outcome == Outcome::Stopped) => {
            "No findings, but the suite had to stop the validator in some cases.".into()
        }
        None => "No findings.".into(),
    };
    Some(verdict)
}
