//! Colours and the width of a line.

use crate::verdict::results::Severity;

pub const WIDTH: usize = 120;

pub const BOLD: &str = "\x1b[1m";
pub const DIM: &str = "\x1b[2m";
pub const RED: &str = "\x1b[31m";
pub const GREEN: &str = "\x1b[32m";
pub const YELLOW: &str = "\x1b[33m";
pub const PLAIN: &str = "\x1b[0m";

pub fn colour(severity: Severity) -> &'static str {
    match severity {
        Severity::Malformed => YELLOW,
        Severity::Encoding => DIM,
        Severity::Outage | Severity::Sanitizer | Severity::FalsePayload | Severity::Unauthorized => RED,
        Severity::LostPayload | Severity::Protocol => RED,
    }
}

/// Between words, and never within the first, so that no id is cut short.
pub fn cut(text: &str, width: usize) -> String {
    let Some((end, _)) = text.char_indices().nth(width.saturating_sub(3)).filter(|_| text.chars().count() > width)
    else {
        return text.into();
    };
    let space = text[..end].rfind(' ').or(text.find(' '));
    space.map_or(text.into(), |space| format!("{}...", text[..space].trim_end()))
}

/// The lines after the first are indented.
pub fn wrapped(text: &str) -> Vec<String> {
    lines_of(text, textwrap::Options::new(WIDTH).subsequent_indent("    "))
}

pub fn wrapped_at(text: &str, width: usize) -> Vec<String> {
    lines_of(text, textwrap::Options::new(width))
}

/// Ids have hyphens and slashes, and are never split.
pub fn lines_of(text: &str, options: textwrap::Options<'_>) -> Vec<String> {
    let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(Into::into).collect()
}

/// A log line has its reason at the end.
pub fn without_middle(line: &str, width: usize) -> String {
    let excess = line.chars().count().saturating_sub(width);
    if excess == 0 {
        line.into()
    } else {
        line.chars().take(20).chain("...".chars()).chain(line.chars().skip(23 + excess)).collect()
    }
}
