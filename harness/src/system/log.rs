//! Chooses the lines of a log that are worth keeping or showing.

use std::sync::LazyLock;

use regex::Regex;

/// Each line that is kept costs memory of its own, however short it is.
const MAX_LINES: usize = 400_000;
const MAX_LINE_LENGTH: usize = 500;
pub const MAX_SHOWN: usize = 8;
/// So many frames of a stack trace are kept.
pub const FRAMES_KEPT: usize = 5;

/// Compiles one of our own regular expressions.
pub fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("a valid pattern")
}

static ALARMING: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)fatal|panic|assert|abort|abnormal|segm|terminated signal|err(or)?\b|fail|cannot|unable|denied|unknown|invalid",
    )
});

/// As `backtrace(3)` writes one. Its addresses differ in each run, and it pushes out the lines that say what went wrong.
static STACK_TRACE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\[0x[0-9a-f]+\]$|Stack trace:$"));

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
    let mut lines: Vec<&str> = lines.into_iter().filter(|line| !STACK_TRACE.is_match(line)).collect();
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
    let position = lines.iter().position(|line| ALARMING.is_match(line) && !names_file(line))?;
    // A panic in Rust has its place in one line, and its message in the next.
    let is_heading = lines[position].contains("panicked at") && lines[position].ends_with(':');
    lines.get(position + usize::from(is_heading)).or(lines.last())
}

/// Of the lines about one case, the first with the most words that sound like a verdict or stand in its fault's name.
pub fn most_telling<'a>(lines: &'a [String], fault: &str) -> Option<&'a String> {
    let weight = |line: &&String| {
        let words = line.split(' ').filter(|word| !word.contains('/'));
        let is_of_fault =
            |word: &str| fault.split('-').any(|part| part.len() > 3 && word.to_lowercase().starts_with(part));
        words.filter(|word| ALARMING.is_match(word) || is_of_fault(word)).count()
    };
    lines.iter().rev().max_by_key(weight)
}

/// A line by which a program, or one that it started, says that it got no process or thread.
pub fn lack_of_processes(lines: &[String]) -> Option<&String> {
    const SIGNS: [&str; 3] = ["Resource temporarily unavailable", "Cannot fork", "fork: retry"];
    lines.iter().find(|line| SIGNS.iter().any(|sign| line.contains(sign)))
}

/// Puts `<time>` in place of each date with a time of day, in the forms that OpenSSL, `ctime(3)`, RFC 2822 and RFC 3339
/// give it.
pub fn without_times(line: &str) -> String {
    static TIME: LazyLock<Regex> = LazyLock::new(|| {
        let day = r"(\d{4}[-/]\d\d[-/]\d\d[ T]|([A-Z][a-z]{2},? )?(\d\d? [A-Z][a-z]{2} \d{4}|[A-Z][a-z]{2} +\d\d?) )";
        let rest = r"\d\d:\d\d:\d\d(\.\d+)?( \d{4})?( ?(Z|GMT|UTC|[-+]\d\d:?\d\d)\b)?";
        pattern(&format!("{day}{rest}"))
    });
    TIME.replace_all(line, "<time>").into_owned()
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

#[test]
fn a_stack_trace_does_not_hide_the_last_words() {
    let frames =
        ["/bin/rp(walk+0x91f)[0x5638fffec83f]"; 2].into_iter().chain(["/lib/libc.so.6(+0x891f5)[0x7f570cea71f5]"]);
    let log = ["ERR: a.roa lacks a key.", "Segmentation Fault. Stack trace:"].into_iter().chain(frames);
    assert_eq!(explaining(log), ["ERR: a.roa lacks a key."]);
}

#[test]
fn the_cause_of_a_panic_is_its_message() {
    let lines =
        ["thread 'main' panicked at src/engine.rs:778:19:", "no such segment", "note: run with"].map(String::from);
    assert_eq!(cause(&lines), Some(&lines[1]));
    assert_eq!(cause(&lines[..1]), Some(&lines[0]));
}

#[test]
fn the_line_that_speaks_of_the_fault_is_chosen() {
    let lines = ["delta-redirect/ca.mft: gap", "x/delta.xml: cross origin redirect", "x: bad digest"].map(String::from);
    assert_eq!(most_telling(&lines, "delta-redirect"), Some(&lines[1]));
    assert_eq!(most_telling(&lines, "other"), Some(&lines[0]));
}

#[test]
fn each_usual_form_of_a_time_is_taken_out() {
    for time in [
        "2026/12/25 05:09:25",
        "2026-12-25 05:09:25Z",
        "2026-12-25T05:09:25.123+01:00",
        "Fri 25 Dec 2026 11:06:22 +0000",
        "Dec  5 11:06:22 2026 GMT",
    ] {
        assert_eq!(
            without_times(&format!("expired on {time}, fd00:12:34:56::/48")),
            "expired on <time>, fd00:12:34:56::/48"
        );
    }
}
