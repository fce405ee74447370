//! One validator's findings as lines of text.

use std::fmt::Write;

use super::style::{BOLD, DIM, PLAIN, WIDTH, colour, cut, without_middle};
use crate::report::gathered::overview::Overview;
use crate::report::gathered::summary::{FindingSummary, Waived, came_out, frames_of, set_up};
use crate::report::words::counted;
use crate::verdict::results::{Finding, Run, Severity};

const INDENT: usize = 4;
const FRAMES_SHOWN: usize = 3;
const TITLE_WIDTH: usize = 70;

/// As much as fits in `room` lines: every heading, all about the grave findings, and then the most telling lines of the
/// others.
pub fn brief(findings: &[FindingSummary], room: usize) -> String {
    let listed = if findings.len() <= room { findings } else { &findings[..room.saturating_sub(1).max(1)] };
    let mut lines: Vec<(bool, usize, usize, String)> = Vec::new();
    for (index, found) in listed.iter().enumerate() {
        let is_mild = found.finding.severity > Severity::LostPayload;
        lines.extend(
            details(found).into_iter().enumerate().filter_map(|(worth, line)| Some((is_mild, worth, index, line?))),
        );
    }
    // Every example comes before any further line, as long as there is room for them all. A place in the source says
    // little without its callers.
    let has_room_for_examples = 2 * findings.len() <= room;
    let comes_first = |worth: usize, index: usize| {
        (has_room_for_examples && worth == 0) || (worth < 2 && !listed[index].frames.is_empty())
    };
    lines.sort_by_key(|&(is_mild, worth, index, _)| (!comes_first(worth, index), is_mild, worth, index));
    let mut left = room.saturating_sub(findings.len());
    lines.retain(|(.., text)| left.checked_sub(text.lines().count()).map(|rest| left = rest).is_some());
    lines.sort_by_key(|&(_, worth, index, _)| (index, [0, 2, 1][worth]));
    let mut text = String::new();
    for (index, found) in listed.iter().enumerate() {
        text += &heading(&found.finding);
        text.extend(lines.iter().filter(|line| line.2 == index).map(|line| line.3.as_str()));
    }
    if listed.len() < findings.len() {
        let _ = writeln!(text, "and {} more, which --verbose lists", findings.len() - listed.len());
    }
    text
}

fn heading(Finding { id, severity, title, cases, .. }: &Finding) -> String {
    let count = counted(cases.len(), "case");
    let width = TITLE_WIDTH.max(title.len()).min(WIDTH.saturating_sub(26 + id.len()));
    // A long title takes the room that a short count leaves.
    let title = cut(title, width + 9usize.saturating_sub(count.len()));
    let gap = (width + 9).saturating_sub(title.chars().count()) + 1;
    format!("{}{severity:13}{PLAIN} {BOLD}{title}{PLAIN}{count:>gap$}  {id}\n", colour(*severity))
}

pub fn waived(all: &[Waived], is_verbose: bool) -> String {
    let line = |Waived { finding, reason }: &Waived| {
        let line = format!("{:13} {}, {}: {reason}", "waived", finding.id, counted(finding.cases.len(), "case"));
        format!("{DIM}{}{PLAIN}\n", cut(&line, if is_verbose { usize::MAX } else { WIDTH.max(30 + finding.id.len()) }))
    };
    all.iter().map(line).collect()
}

/// The example, the log line and the description, which is the order of their worth.
fn details(found: &FindingSummary) -> [Option<String>; 3] {
    let width = WIDTH - INDENT;
    // The first place is the rule itself.
    let place = found.citation.first().map(|place| format!(" ({})", place.text.replace("draft-ietf-sidrops-", "")));
    let place = place.unwrap_or_default();
    let example = cut(&format!("{}{place}: {}", found.finding.example, found.came_out), width);
    let lines = found.log_line.iter().chain(found.frames.iter().take(FRAMES_SHOWN));
    let lines = Vec::from_iter(lines.map(|line| format!("{DIM}| {}{PLAIN}", without_middle(line, width - 2))));
    let log_line = (!lines.is_empty()).then(|| lines.join(&format!("\n{:INDENT$}", "")));
    // What follows the first sentence is the reason for the verdict.
    let description = found.description.split_inclusive(". ").next().unwrap_or_default().trim_end();
    let description = Some(cut(description, width)).filter(|description| !description.is_empty());
    [Some(example), log_line, description].map(|line| Some(format!("{:INDENT$}{}\n", "", line?)))
}

pub fn in_full(findings: &[FindingSummary], overview: &Overview<'_>, run: &Run) -> String {
    let mut text = String::new();
    for (index, found) in findings.iter().enumerate() {
        let _ = write!(text, "{}{}", if index == 0 { "" } else { "\n" }, heading(&found.finding));
        let citation: String = found.citation.iter().flat_map(|link| [link.separator, &link.text]).collect();
        text.extend((!citation.is_empty()).then(|| format!("  {citation}\n")));
        if !found.is_of_outcome {
            let _ = writeln!(text, "  {}: {}\n    {}", found.finding.example, found.description, found.came_out);
            for line in found.log_line.iter().chain(&found.frames) {
                let _ = writeln!(text, "    {DIM}| {line}{PLAIN}");
            }
            let others =
                Vec::from_iter(found.finding.cases.iter().filter(|&case| *case != found.finding.example).cloned());
            text.extend((!others.is_empty()).then(|| format!("  also {}\n", others.join(", "))));
            continue;
        }
        let others = found.finding.cases.iter().filter(|&case| *case != found.finding.example);
        for result in [&found.finding.example].into_iter().chain(others).filter_map(|case| run.get(case)) {
            let _ = writeln!(text, "  {}: {}", result.case, overview.describe(result));
            let clauses = result.clauses.iter().map(|clause| format!(", {clause}")).collect::<String>();
            let set_up = set_up(result, run, overview.results.profile);
            let _ = writeln!(text, "    {}{clauses}: {set_up}{}", result.outcome, came_out(result));
            let shown = if result.severity == Some(Severity::Outage) { usize::MAX } else { 4 };
            for line in result.diagnostics.iter().take(shown).chain(&frames_of(result.crash_site.as_ref())) {
                let _ = writeln!(text, "    {DIM}| {line}{PLAIN}");
            }
        }
    }
    text
}
