//! Tells whether the diffs of two snapshots are the same change.
//!
//! They are if they remove and add the same lines, but for what is each file's own: its path, its key identifiers and
//! hashes, the values that the change only moves or rewrites, and those of a line that goes away. Any value that is new
//! or replaced must be the same.

use std::collections::HashSet;
use std::sync::LazyLock;

use regex::{Captures, Regex};
use similar::{ChangeTag, TextDiff};

use crate::system::log::pattern;

/// A URI, or a word with a digit in it, such as a number, a prefix or a time.
static VALUE: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"[a-z]+://[\w<>:./~%-]*|[A-Za-z0-9:./+_-]*[0-9][A-Za-z0-9:./+_-]*"));
/// No person reads a meaning into so many hexadecimal digits.
const DIGITS_OF_IDENTIFIER: usize = 16;

/// The changed lines of one file, in a form that is equal for the same change.
pub fn shape(path: &str, old: &str, new: &str) -> Vec<String> {
    let (folder, _) = path.rsplit_once('/').unwrap_or_default();
    // A URI has the folder without the `repository/` of its path.
    let folder = folder.trim_start_matches("repository/");
    let mut lines: Vec<(ChangeTag, String)> = Vec::new();
    for change in TextDiff::from_lines(old, new).iter_all_changes().filter(|change| change.tag() != ChangeTag::Equal) {
        let line = change.value().replace(path, "<file>");
        lines.push((change.tag(), if folder.contains('/') { line.replace(folder, "<folder>") } else { line }));
    }

    let values_of = |side: ChangeTag| -> HashSet<String> {
        let of_side = lines.iter().filter(|(tag, _)| *tag == side);
        of_side.flat_map(|(_, line)| VALUE.find_iter(line)).map(|value| plain(value.as_str())).collect()
    };
    let (removed, added) = (values_of(ChangeTag::Delete), values_of(ChangeTag::Insert));
    let mask = |found: &Captures<'_>| {
        let value = &found[0];
        let form = if plain(value).len() < value.len() { " with colons" } else { "" };
        if removed.contains(&plain(value)) && added.contains(&plain(value)) {
            format!("<kept{form}>")
        } else if is_identifier(value) {
            format!("<identifier{form}>")
        } else {
            value.into()
        }
    };
    let without_values = |line: &str| VALUE.replace_all(line.trim_end().trim_end_matches(','), "<value>").into_owned();
    let added_lines = lines.iter().filter(|(tag, _)| *tag == ChangeTag::Insert);
    let added_lines: HashSet<String> = added_lines.map(|(_, line)| without_values(line)).collect();
    let mut shape = Vec::new();
    for (tag, line) in &lines {
        let is_gone = *tag == ChangeTag::Delete && !added_lines.contains(&without_values(line));
        let masked = if is_gone { without_values(line) } else { VALUE.replace_all(line, &mask).into_owned() };
        shape.push(format!("{tag}{masked}"));
    }
    // A list may have any length.
    shape.dedup();
    shape
}

fn is_identifier(value: &str) -> bool {
    let digits = value.replace(':', "");
    let has_pairs = !value.contains(':') || value.split(':').all(|pair| pair.len() == 2);
    digits.len() >= DIGITS_OF_IDENTIFIER
        && has_pairs
        && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
        && !digits.bytes().all(|digit| digit.is_ascii_digit())
}

/// An identifier may be written with or without colons.
fn plain(value: &str) -> String {
    if is_identifier(value) { value.replace(':', "") } else { value.into() }
}

#[test]
fn a_change_is_the_same_but_for_each_files_own_values() {
    let same =
        |one: [&str; 2], other: [&str; 2]| shape("a/b/c.roa", one[0], one[1]) == shape("a/d/c.roa", other[0], other[1]);
    let (first, second) = ("0A:01:02:03:04:05:06:07", "0B:01:02:03:04:05:06:07");
    let [plain_first, plain_second] = [first, second].map(plain);
    assert!(same([first, &plain_first], [second, &plain_second]));
    assert!(same(["asid 1", "asn 1"], ["asid 2", "asn 2"]));
    assert!(same(["asid 1", "bad"], ["asid 2", "bad"]));
    assert!(same(["", "a/b/c.roa: bad"], ["", "a/d/c.roa: bad"]));
    assert!(same(["x\nmax 1\n", "x\nmax 2\n"], ["y\nmax 1\n", "y\nmax 2\n"]));

    assert!(!same([first, &plain_first], [second, &plain_first]));
    assert!(!same(["asid 1", "asn 1"], ["asid 2", "asn 3"]));
    assert!(!same(["max 1", "max 2"], ["max 1", "max 3"]));
    assert!(!same(["max 1", "max 3"], ["max 2", "max 3"]));
    assert!(!same(["min 1", "min 2"], ["max 1", "max 2"]));
}
