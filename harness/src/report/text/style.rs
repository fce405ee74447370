//! Colours and the width of a line.

use crate::verdict::results::Severity;

pub const WIDTH: usize = 120;

pub const BOLD: &str = "\x1b[1m";
pub const DIM: &str = "\x1b[2m";
pub const RED: &str = "\x1b[31m";
pub const YELLOW: &str = "\x1b[33m";
pub const PLAIN: &str = "\x1b[0m";

pub fn colour(severity: Severity) -> &'static str {
    match severity {
        Severity::Malformed => YELLOW,
        Severity::Encoding => DIM,
        _ => RED,
    }
}

pub fn cut(text: &str, width: usize) -> String {
    if text.chars().count() <= width {
        text.into()
    } else {
        text.chars().take(width.saturating_sub(3)).chain("...".chars()).collect()
    }
}

pub fn wrapped(text: &str) -> Vec<String> {
    let options =
        textwrap::Options::new(WIDTH).subsequent_indent("    ").word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(Into::into).collect()
}

/// A log line has its reason at the end.
pub fn without_middle(line: &str, width: usize) -> String {
    let excess = line.chars().count().saturating_sub(width);
    if excess == 0 { line.into() } else { cut(line, 23) + &line.chars().skip(23 + excess).collect::<String>() }
}
