//! Groups the files that validators treated alike for one reason, so that a report needs one line for them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};

use spec::{Fact, ObjectType, Payloads};

use super::compared::{Cause, CauseKind, File, OtherPayloads};
use super::output::Output;
use super::tree::Tree;
use super::verdicts::{Verdict, Verdicts};

/// What the files of one cause have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key<'a> {
    kind: CauseKind,
    file_type: &'static str,
    verdicts: Vec<(&'a String, Verdict)>,
    clauses: &'a [&'static str],
    /// Where no violation explains a rejection, the words of the logs tell causes apart.
    wording: Vec<&'a str>,
}

pub fn causes(files: &[File], outputs: &[Output]) -> Vec<Cause> {
    let mut lost: HashMap<&str, BTreeSet<&str>> = HashMap::new();
    let mut groups: BTreeMap<Key<'_>, Vec<&File>> = BTreeMap::new();
    for file in files {
        if type_of(file).is_some() {
            for culprit in file.lost_with.values() {
                lost.entry(culprit).or_default().insert(&file.uri);
            }
        }
        if let Some(key) = key_of(file, outputs) {
            groups.entry(key).or_default().push(file);
        }
    }
    let cause = |(key, files): (Key<'_>, Vec<&File>)| {
        let beneath: BTreeSet<&&str> = files.iter().filter_map(|file| lost.get(file.uri.as_str())).flatten().collect();
        Cause {
            kind: key.kind,
            verdicts: key.verdicts.into_iter().map(|(label, verdict)| (label.clone(), verdict)).collect(),
            clauses: key.clauses.to_vec(),
            files: files.iter().map(|file| file.uri.clone()).collect(),
            lost: beneath.into_iter().map(|&uri| uri.into()).collect(),
        }
    };
    let mut causes = Vec::from_iter(groups.into_iter().map(cause));
    causes.sort_by_key(|cause| (cause.kind, Reverse(cause.files.len() + cause.lost.len())));
    causes
}

/// `None` for a file that states no payloads.
fn type_of(file: &File) -> Option<ObjectType> {
    ObjectType::ALL.iter().copied().find(|object_type| object_type.name() == file.file_type)
}

/// `None` for a file about which there is nothing to say.
fn key_of<'a>(file: &'a File, outputs: &[Output]) -> Option<Key<'a>> {
    let mut verdicts = Vec::from_iter(file.verdicts.iter().map(|(label, &verdict)| (label, verdict)));
    verdicts.retain(|(label, _)| !file.lost_with.contains_key(*label));
    // Beside a rejection, `unknown` is a difference: that validator gave payloads which may be this object's.
    let is_rejected = verdicts.iter().any(|&(_, verdict)| verdict == Verdict::Rejected);
    let has_type = |label: &String| {
        let output = outputs.iter().find(|output| output.identity.label == *label);
        output.zip(type_of(file)).is_some_and(|(output, object_type)| output.has(object_type))
    };
    verdicts.retain(|&(label, verdict)| verdict != Verdict::Unknown || (is_rejected && has_type(label)));
    let kind = match verdicts.first().map(|&(_, first)| first) {
        Some(first) if verdicts.iter().any(|&(_, other)| other != first) => CauseKind::Difference,
        Some(Verdict::Rejected | Verdict::Partly) => CauseKind::Rejected,
        Some(_) | None if file.violates.is_empty() => return None,
        Some(Verdict::Accepted) => CauseKind::Accepted,
        Some(Verdict::Unknown) | None if file.lost_with.is_empty() => CauseKind::Unknown,
        Some(Verdict::Unknown) | None => return None,
    };
    let mut key = Key { kind, file_type: file.file_type, verdicts, clauses: &file.violates, wording: Vec::new() };
    if file.violates.is_empty() {
        key.clauses = &file.warnings;
        let words = file.log.values().flatten().flat_map(|line| line.split(' '));
        key.wording = words.filter(|word| word.chars().all(|c| c.is_ascii_alphabetic())).collect();
    }
    Some(key)
}

/// The payloads that the verdicts on files do not account for.
pub fn other_payloads(tree: &Tree<'_>, outputs: &[Output], verdicts: &[Verdicts]) -> Vec<OtherPayloads> {
    let mut groups: BTreeMap<(Vec<usize>, Vec<usize>, bool), Vec<Fact>> = BTreeMap::new();
    for (own, output) in outputs.iter().enumerate() {
        for fact in &output.facts {
            let able = (0..outputs.len()).filter(|&column| outputs[column].has(fact.object_type()));
            let (with, without): (Vec<usize>, Vec<usize>) =
                able.partition(|&column| outputs[column].facts.contains(fact));
            if with.first() != Some(&own) {
                continue;
            }
            let sources = tree.sources.get(fact);
            let shows_difference = |&source: &usize| {
                without.iter().all(|&column| {
                    let culprit = verdicts[column].lost_with[source].unwrap_or(source);
                    let verdict = verdicts[column].of_files[culprit];
                    let other = verdicts[own].of_files[culprit];
                    let is_shown = other != Verdict::Unknown || (culprit == source && verdict == Verdict::Rejected);
                    verdict != Verdict::Unknown && verdict != other && is_shown
                })
            };
            if !sources.is_some_and(|sources| sources.iter().any(shows_difference)) {
                groups.entry((with, without, sources.is_some())).or_default().push(fact.clone());
            }
        }
    }
    let labels =
        |columns: Vec<usize>| columns.into_iter().map(|column| outputs[column].identity.label.clone()).collect();
    let mut all = Vec::new();
    for ((with, without, are_stated), facts) in groups {
        let payloads = Payloads::from_iter(facts);
        let (given_by, not_given_by) = (labels(with), labels(without));
        all.push(OtherPayloads { given_by, not_given_by, are_stated, payloads, unreadable: Vec::new() });
    }
    for (own, output) in outputs.iter().enumerate().filter(|(_, output)| !output.unreadable.is_empty()) {
        all.push(OtherPayloads {
            given_by: labels(vec![own]),
            not_given_by: labels((0..outputs.len()).filter(|&other| outputs[other].unreadable.is_empty()).collect()),
            are_stated: false,
            payloads: Payloads::default(),
            unreadable: output.unreadable.iter().map(|entry| spec::text::printable(entry).into_owned()).collect(),
        });
    }
    all
}
