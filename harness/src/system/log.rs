//! Chooses the lines of a log that are worth keeping or showing.

use std::sync::LazyLock;

use regex::Regex;

/// Each line that is kept costs memory of its own, however short it is.
const MAX_LINES: usize = 400_000;
const MAX_LINE_LENGTH: usize = 500;
pub const MAX_SHOWN: usize = 8;

static ALARMING: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i)fatal|panic|assert|abort|abnormal|segm|err(or)?\b|fail|cannot|unable|denied|unknown|invalid")
        .expect("a valid pattern")
});

/// The lines of a text or, if they are too many, the first and the last ones.
pub fn bounded_lines(text: &str) -> impl Iterator<Item = &str> {
    let mut lines = text.lines();
    let mut last: Vec<&str> = lines.by_ref().rev().take(MAX_LINES / 2).collect();
    last.reverse();
    lines.take(MAX_LINES / 2).chain(last)
}

pub fn shortened(line: &str) -> String {
    line.chars().take(MAX_LINE_LENGTH).collect()
}

/// The few lines that tell why a program failed, in their order: the last ones, those that sound like the cause, and
/// the first, since a usage text follows its reason.
pub fn explaining<'a>(lines: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let mut lines: Vec<&str> = lines.into_iter().collect();
    lines.dedup();
    let backwards = || (0..lines.len()).rev();
    let alarming = backwards().skip(3).filter(|&index| ALARMING.is_match(lines[index])).take(4);
    let mut chosen: Vec<usize> = Vec::new();
    for index in backwards().take(3).chain(alarming).chain((0..lines.len()).take(1)).chain(backwards()) {
        if chosen.len() == MAX_SHOWN {
            break;
        }
        if !chosen.contains(&index) {
            chosen.push(index);
        }
    }
    chosen.sort_unstable();
    chosen.into_iter().map(|index| shortened(lines[index])).collect()
}

/// Of such lines, the first that sounds like the cause and is not the verdict on some file.
pub fn cause(lines: &[String]) -> Option<&String> {
    let names_file =
        |line: &str| [".cer", ".crl", ".mft", ".roa", ".asa", "://"].iter().any(|sign| line.contains(sign));
    lines.iter().find(|line| ALARMING.is_match(line) && !names_file(line))
}

/// Such lines as a part of an error message.
pub fn quoted(lines: &[String]) -> String {
    let Some((last, others)) = lines.split_last() else { return "its log is empty".into() };
    others.iter().map(|line| format!("its log has:  {line}\n")).collect::<String>() + "its log ends: " + last
}

#[test]
fn the_cause_is_shown_wherever_it_stands() {
    let filler: Vec<String> = (0..50).map(|number| format!("line {number}")).collect();
    let filler = || filler.iter().map(String::as_str);
    let log = ["bad option -p"].into_iter().chain(filler()).chain(["FATAL: out of keys"]).chain(filler());
    let shown = explaining(log);
    assert_eq!(shown[..2], ["bad option -p", "FATAL: out of keys"]);
    assert_eq!((shown.len(), &*shown[MAX_SHOWN - 1]), (MAX_SHOWN, "line 49"));
}
