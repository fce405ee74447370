//! One validator's findings as lines of text.

use std::fmt::Write;

use super::style::{BOLD, DIM, PLAIN, WIDTH, colour, cut, without_middle, wrapped_at};
use crate::report::gathered::overview::Overview;
use crate::report::gathered::summary::{FindingSummary, Waived, came_out, frames_of, set_up};
use crate::report::words::counted;
use crate::verdict::results::{Finding, Run, Severity};

const INDENT: usize = 4;
const FRAMES_SHOWN: usize = 3;
/// A report may be this many lines longer than a screen, rather than leave out a finding or the log of a crash.
const FURTHER_ROOM: usize = 40;
/// The example, the description, the log line.
const ORDER_OF_DETAILS: [usize; 3] = [0, 2, 1];
const SEVERITY_WIDTH: usize = 14;
/// The number of cases ends in this column if the title leaves room, so that the ids line up.
const END_OF_COUNT: usize = 98;

/// One of the `details` of a finding.
struct Detail {
    is_mild: bool,
    /// Its position in `details`.
    rank: usize,
    /// The position of its finding.
    finding: usize,
    text: String,
}

/// Every heading and all details of the serious findings, in up to `room` + `FURTHER_ROOM` lines. Mild findings get
/// details only as far as they fit in `room`.
pub fn brief(findings: &[FindingSummary], room: usize) -> String {
    let mut headings: Vec<String> = Vec::new();
    let mut used = 0;
    for heading in findings.iter().map(|found| heading(&found.finding)) {
        used += heading.lines().count();
        // One line is kept to count those that are left out.
        if used >= room + FURTHER_ROOM && !headings.is_empty() {
            break;
        }
        headings.push(heading);
    }

    let mut all: Vec<Detail> = Vec::new();
    for (finding, found) in findings[..headings.len()].iter().enumerate() {
        let is_mild = found.finding.severity > Severity::LostPayload;
        for (rank, text) in details(found).into_iter().enumerate() {
            all.extend(text.map(|text| Detail { is_mild, rank, finding, text }));
        }
    }
    all.sort_by_key(|detail| (detail.is_mild, detail.rank, detail.finding));
    let mut shown: Vec<Detail> = Vec::new();
    for detail in all {
        used += detail.text.lines().count();
        if used > room + if detail.is_mild { 0 } else { FURTHER_ROOM } {
            break;
        }
        shown.push(detail);
    }

    let mut text = String::new();
    for (finding, heading) in headings.iter().enumerate() {
        text += heading;
        for rank in ORDER_OF_DETAILS {
            let detail = shown.iter().find(|detail| detail.finding == finding && detail.rank == rank);
            text.extend(detail.map(|detail| detail.text.as_str()));
        }
    }
    if headings.len() < findings.len() {
        let _ = writeln!(text, "and {} more, which --verbose lists", findings.len() - headings.len());
    }
    text
}

/// A title is never cut. The number of cases and the id follow its last line, or get a line of their own.
fn heading(Finding { id, severity, title, cases, .. }: &Finding) -> String {
    let count = counted(cases.len(), "case");
    let mut lines = wrapped_at(title, WIDTH - SEVERITY_WIDTH);
    let end_of = |lines: &[String]| SEVERITY_WIDTH + lines.last().map_or(0, |line| line.chars().count());
    let latest_end_of_count = WIDTH.saturating_sub(id.len() + 2);
    if end_of(&lines) + 1 + count.len() > latest_end_of_count {
        lines.push(String::new());
    }
    let gap = END_OF_COUNT.min(latest_end_of_count).saturating_sub(end_of(&lines)).max(count.len() + 1);
    let title = lines.join(&format!("\n{:SEVERITY_WIDTH$}", ""));
    format!("{}{severity:13}{PLAIN} {BOLD}{title}{PLAIN}{count:>gap$}  {id}\n", colour(*severity))
}

pub fn waived(all: &[Waived], is_verbose: bool) -> String {
    let line = |Waived { finding, reason }: &Waived| {
        let line = format!("{:13} {}, {}: {reason}", "waived", finding.id, counted(finding.cases.len(), "case"));
        format!("{DIM}{}{PLAIN}\n", cut(&line, if is_verbose { usize::MAX } else { WIDTH.max(30 + finding.id.len()) }))
    };
    all.iter().map(line).collect()
}

/// The example, the log line and the description, from the most useful to the least.
fn details(found: &FindingSummary) -> [Option<String>; 3] {
    let width = WIDTH - INDENT;
    // The first place is the rule itself.
    let place = found.citation.first().map(|place| format!(" ({})", place.text.replace("draft-ietf-sidrops-", "")));
    let place = place.unwrap_or_default();
    let example = wrapped_at(&format!("{}{place}: {}", found.finding.example, found.came_out), width - 2);
    let example = example.join(&format!("\n{:INDENT$}  ", ""));
    let lines = found.log_line.iter().chain(found.frames.iter().take(FRAMES_SHOWN));
    let lines = Vec::from_iter(lines.map(|line| format!("{DIM}| {}{PLAIN}", without_middle(line, width - 2))));
    let log_line = (!lines.is_empty()).then(|| lines.join(&format!("\n{:INDENT$}", "")));
    // What follows the first sentence is the reason for the verdict.
    let description = spec::text::first_sentence(&found.description);
    let is_news = !description.is_empty() && !is_quoted_in(&found.finding.title, description);
    let description =
        is_news.then(|| wrapped_at(&format!("input: {description}"), width).join(&format!("\n{:INDENT$}", "")));
    [Some(example), log_line, description].map(|line| Some(format!("{:INDENT$}{}\n", "", line?)))
}

/// A title that quotes a description changes its first letter, and moves a preface such as "CRL:" to the end.
fn is_quoted_in(title: &str, sentence: &str) -> bool {
    let fault = sentence.split_once(": ").map_or(sentence, |(_, fault)| fault);
    title.to_lowercase().contains(fault.trim_end_matches('.').to_lowercase().as_str())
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
            let summary = came_out(result);
            let _ = writeln!(text, "    {}{clauses}: {set_up}{summary}", result.outcome);
            // A detail names only the first few payloads.
            for (label, payloads) in [("all output", &result.payloads), ("all expected", &result.due)] {
                let Some(payloads) = payloads else { continue };
                let all = spec::text::printable(&payloads.to_string()).into_owned();
                if !summary.contains(&all) {
                    let _ = writeln!(text, "    {label}: {all}");
                }
            }
            let shown = if result.severity == Some(Severity::Outage) { usize::MAX } else { 4 };
            for line in result.diagnostics.iter().take(shown).chain(&frames_of(result.crash_site.as_ref())) {
                let _ = writeln!(text, "    {DIM}| {line}{PLAIN}");
            }
        }
    }
    text
}
