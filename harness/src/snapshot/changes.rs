//! Compares the snapshots of today with the recorded ones, and gathers those that have the same change.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use spec::text::{abridge, printable};

use super::folder::Folder;
use super::shape::shape;
use super::taken::Taken;
use super::text::{Section, format_of, sections};
use crate::report::explain::unified;
use crate::report::style::{BOLD, DIM, GREEN, PLAIN, RED};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ChangeKind {
    /// The decoder says something else of the same bytes.
    Decoded,
    /// The case or the file has other bytes than when it was recorded.
    Edited,
    /// It has no snapshot yet.
    Missing,
    /// A snapshot of format 1 matches, and lacks a file that snapshots have now.
    Incomplete,
    /// The snapshot has no case or file any more.
    Obsolete,
}

/// One change, in any number of snapshots.
pub struct Change {
    pub kind: ChangeKind,
    /// The id of each snapshot, with its diff or a few words.
    snapshots: Vec<(String, String)>,
}

/// Snapshots of format 1 have no hashes of their input. These are the ends of the ids of the cases whose bytes have
/// changed since a release wrote that format.
const CHANGED_SINCE_FORMAT_1: [&str; 15] = [
    "ee-aia-also-https",
    "ee-aia-also-ocsp",
    "ee-aia-https-first",
    "ee-aia-only-https",
    "ee-crldp-also-https",
    "ee-crldp-https-first",
    "ee-crldp-only-https",
    "ee-policies-cps",
    "ee-policies-two-qualifiers",
    "ee-sia-also-https",
    "ee-sia-https-first",
    "ee-sia-not-ia5",
    "ee-sia-only-https",
    "ee-validity-starts-on-leap-day",
    "ipv6-addresses-empty",
];

struct Difference {
    kind: ChangeKind,
    text: String,
    shape: Vec<String>,
}

/// The commonest change of each kind is first. `obsolete` are the recorded ids that have no case or file.
pub fn changes(taken: &Taken, folder: &Folder, obsolete: &[&str]) -> Vec<Change> {
    let compare = |(id, text): (&String, &String)| {
        let difference = match folder.texts.get(id) {
            Some(old) => difference(id, old, text, taken)?,
            None => Difference::in_words(ChangeKind::Missing, "new: there is no snapshot yet"),
        };
        Some((id.clone(), difference))
    };
    let mut differences: Vec<(String, Difference)> = taken.texts.par_iter().filter_map(compare).collect();
    for &id in obsolete {
        differences.push((
            id.into(),
            Difference::in_words(ChangeKind::Obsolete, "obsolete: this snapshot belongs to no current case or file"),
        ));
    }

    let mut alike: BTreeMap<(ChangeKind, Vec<String>), Change> = BTreeMap::new();
    for (id, Difference { kind, text, shape }) in differences {
        alike.entry((kind, shape)).or_insert(Change { kind, snapshots: Vec::new() }).snapshots.push((id, text));
    }
    let mut changes = Vec::from_iter(alike.into_values());
    for change in &mut changes {
        // A short id is that of a plain case, which makes the best example.
        change.snapshots.sort_by_key(|(id, _)| id.len());
    }
    changes.sort_by_cached_key(|change| (change.kind, Reverse(change.snapshots.len()), change.snapshots[0].0.clone()));
    changes
}

/// A description that is reworded makes no difference.
fn difference(id: &str, old_text: &str, new_text: &str, taken: &Taken) -> Option<Difference> {
    let old = sections(old_text, taken.skipped.as_ref());
    let new = sections(new_text, taken.skipped.as_ref());
    let has_hashes = format_of(old_text) > Some(1);
    let absent = Section { hash: None, decoded: String::new() };
    let mut difference = Difference { kind: ChangeKind::Decoded, text: String::new(), shape: Vec::new() };
    for path in old.keys().chain(new.keys()).collect::<BTreeSet<_>>() {
        let (old, new) = match (old.get(path), new.get(path)) {
            (Some(old), Some(new)) => (old, new),
            (old, new) if has_hashes => (old.unwrap_or(&absent), new.unwrap_or(&absent)),
            _ => continue,
        };
        let is_edited = has_hashes && old.hash != new.hash;
        if is_edited {
            difference.kind = ChangeKind::Edited;
        }
        if old.decoded != new.decoded {
            difference.text += &format!("## {path}\n{}", unified(&old.decoded, &new.decoded));
            difference.shape.extend(shape(path, &old.decoded, &new.decoded));
        } else if is_edited {
            difference.text += &format!("## {path}\nthe file has changed, but its decoded form is the same\n");
        }
    }
    if !difference.text.is_empty() {
        if !has_hashes && CHANGED_SINCE_FORMAT_1.iter().any(|end| id.ends_with(end)) {
            difference.kind = ChangeKind::Edited;
        }
        return Some(difference);
    }
    let path = new.keys().find(|&path| !old.contains_key(path))?;
    Some(Difference::in_words(ChangeKind::Incomplete, &format!("new: there is no snapshot of {path} yet")))
}

impl Difference {
    fn in_words(kind: ChangeKind, words: &str) -> Self {
        Self { kind, text: words.into(), shape: Vec::new() }
    }
}

impl Change {
    pub fn ids(&self) -> Vec<&str> {
        self.snapshots.iter().map(|(id, _)| id.as_str()).collect()
    }

    /// Shows the change in one of its snapshots, with colours as escape codes. `example` wraps around.
    pub fn text(&self, example: usize) -> String {
        let count = self.snapshots.len();
        let (id, diff) = &self.snapshots[example % count];
        let edited = if self.kind == ChangeKind::Edited { " (the input file has changed)" } else { "" };
        let mut text = format!("{BOLD}== {}{edited}{PLAIN}\n", printable(id));
        if count > 1 {
            let ids = abridge(self.ids().into_iter().map(printable), 3);
            text += &format!("{BOLD}the same change in {count} snapshots:{PLAIN} {ids}\n");
        }
        for line in diff.lines().map(printable) {
            text += &match line.chars().next() {
                Some('-') => format!("{RED}{line}{PLAIN}\n"),
                Some('+') => format!("{GREEN}{line}{PLAIN}\n"),
                Some('#' | '@') => format!("{DIM}{line}{PLAIN}\n"),
                Some(_) | None => format!("{line}\n"),
            };
        }
        text
    }
}
