//! A comparison as text, Markdown and HTML.

use std::fmt::Write;

use anyhow::Result;
use minijinja::{Environment, context};

use super::compared::Compared;
use super::page::{Broken, Item, Page};
use crate::report::counted;
use crate::report::markdown::{code_block, escape, linked, table_head, table_row};
use crate::report::style::{BOLD, DIM, PLAIN, RED, YELLOW, wrapped};

/// The causes of one section that text shows without `--verbose`.
const MAX_IN_TEXT: usize = 10;
/// The lines of each validator's log that text shows without `--verbose`.
const LOG_LINES_IN_TEXT: usize = 2;
/// Markdown and HTML cut their lists here. JSON has everything.
const MAX_LISTED: usize = 200;
const NO_CLAUSE: &str = "the reference validator finds nothing wrong";

/// With colours as escape codes. `is_verbose` lists every cause and every file.
pub fn text(compared: &Compared, is_verbose: bool) -> String {
    let page = Page::new(compared);
    let width = page.validators.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
    let mut text = String::new();
    for (name, tally) in &page.validators {
        let _ = writeln!(text, "{BOLD}{name:width$}{PLAIN}  {tally}");
    }
    let _ = writeln!(text, "{}{}{PLAIN}", if page.is_good { BOLD } else { RED }, page.conclusion);
    for section in &page.sections {
        let _ = writeln!(text, "\n{BOLD}{}{PLAIN}", section.heading);
        let shown = if is_verbose { section.items.len() } else { section.items.len().min(MAX_IN_TEXT) };
        for item in &section.items[..shown] {
            text += &item_text(item, is_verbose);
        }
        if shown < section.items.len() {
            let _ = writeln!(text, "and {}; --verbose lists all", counted(section.items.len() - shown, "more group"));
        }
    }
    for note in &page.notes {
        let _ = writeln!(text, "\n{}", wrapped(&format!("note: {note}")).join("\n"));
    }
    text
}

fn item_text(item: &Item, is_verbose: bool) -> String {
    let mut clauses = Vec::from_iter(item.clauses.iter().map(|broken| broken.id)).join(", ");
    if item.is_unexplained {
        clauses = NO_CLAUSE.into();
    } else if !clauses.is_empty() {
        clauses.insert_str(0, "violates ");
    }
    let parts = [item.verdicts.as_str(), clauses.as_str()].into_iter().filter(|part| !part.is_empty());
    let mut text = format!("{YELLOW}{}{PLAIN}: {}\n", item.subject, Vec::from_iter(parts).join("; "));
    let _ = writeln!(text, "    {}", item.example);
    for broken in &item.clauses {
        let citation: String = broken.citation.iter().flat_map(|link| [link.separator, &link.text]).collect();
        let _ = writeln!(text, "    Rule ({citation}): {}", explanation(broken));
    }
    for lines in item.log.chunk_by(|one, next| one.0 == next.0) {
        for (label, line) in lines.iter().take(if is_verbose { lines.len() } else { LOG_LINES_IN_TEXT }) {
            let _ = writeln!(text, "    {DIM}{label}: {line}{PLAIN}");
        }
    }
    if is_verbose {
        for uri in item.files.iter().skip(1) {
            let _ = writeln!(text, "    also affected: {uri}");
        }
        for uri in &item.lost {
            let _ = writeln!(text, "    dropped as a result: {uri}");
        }
    }
    text
}

fn explanation(broken: &Broken) -> String {
    let remark =
        if broken.obliges_rejection { "" } else { " Validators are not required to reject the file for this." };
    format!("{} Found: {}.{remark}", broken.summary, broken.message)
}

pub fn markdown(compared: &Compared) -> String {
    let page = Page::new(compared);
    let mut text = format!("# Comparison of validators\n\n{}\n\n", escape(&page.conclusion));
    text += &table_head(vec!["Validator".into(), "Result".into()]);
    for (name, tally) in &page.validators {
        text += &table_row([escape(name), escape(tally)]);
    }
    for section in &page.sections {
        let _ = write!(text, "\n## {}\n\n", section.heading);
        text += &table_head(["Files", "Verdicts", "Clauses", "Example"].map(String::from).into());
        for item in section.items.iter().take(MAX_LISTED) {
            text += &item_row(item);
        }
        if section.items.len() > MAX_LISTED {
            let _ =
                writeln!(text, "\nThe JSON output lists {}.", counted(section.items.len() - MAX_LISTED, "more group"));
        }
    }
    for error in &compared.errors {
        let _ = write!(text, "\n## {} failed\n\n{}", escape(&error.label), code_block("text", &error.message));
    }
    for note in &page.notes {
        let _ = write!(text, "\nNote: {}.\n", escape(note));
    }
    text
}

fn item_row(item: &Item) -> String {
    let clause =
        |broken: &Broken| format!("`{}` ({}): {}", broken.id, linked(&broken.citation), escape(&explanation(broken)));
    let mut clauses = Vec::from_iter(item.clauses.iter().map(clause)).join("<br>");
    if item.is_unexplained {
        clauses = NO_CLAUSE.into();
    }
    let log: String = item.log.iter().map(|(label, line)| format!("<br>{}: {}", escape(label), escape(line))).collect();
    table_row([escape(&item.subject), escape(&item.verdicts), clauses, escape(&item.example) + &log])
}

/// One self-contained page. The template escapes every value.
pub fn html(compared: &Compared) -> Result<String> {
    let mut environment = Environment::new();
    environment.add_template("page.html", include_str!("page.html"))?;
    let mut page = Page::new(compared);
    for item in page.sections.iter_mut().flat_map(|section| &mut section.items) {
        for uris in [&mut item.files, &mut item.lost] {
            if uris.len() > MAX_LISTED {
                let more = format!("and {} more, which the JSON output lists", uris.len() - MAX_LISTED);
                uris.splice(MAX_LISTED.., [more]);
            }
        }
    }
    let values = context! { page, errors => compared.errors, profile => compared.profile, no_clause => NO_CLAUSE };
    Ok(environment.get_template("page.html")?.render(values)? + "\n")
}
