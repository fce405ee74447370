//! Runs validators on a user's own repository, and shows who accepts what. There are no expectations.
//!
//! The reference's survey says what each file states and violates. `output` runs a validator, `verdicts` holds its
//! payloads against the files, and `causes` groups the files. `page` is what every format but JSON prints.

mod causes;
mod compared;
mod logs;
mod mistakes;
mod output;
mod page;
mod render;
#[cfg(test)]
mod tests;
mod tree;
mod verdicts;

use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;

use anyhow::Result;
use reference::{Kind, Mirror, Options, Tal};
use spec::{ContentTypes, ObjectType, Profile};

pub use self::compared::{Agreement, Compared};
use self::compared::{File, Participant};
use self::logs::{Logs, Names};
pub use self::mistakes::why_no_payloads;
use self::output::{Input, Output};
pub use self::render::{html, markdown, text};
use self::tree::Tree;
use self::verdicts::Verdicts;
use crate::attempt::Conditions;
use crate::cases::{Event, Listener};
use crate::publish::{RepositoryCopy, Transport};
use crate::system::interrupt;
use crate::system::semaphore::Semaphore;
use crate::system::threads::side_by_side;
use crate::validator::Validator;
use crate::validator::adapter::Placeholder;
use crate::verdict::results::RunError;

/// Each validator of a large repository takes gigabytes of memory and disk, and most use several cores.
const VALIDATORS_AT_ONCE: usize = 2;

pub struct CompareOptions {
    pub profile: Profile,
    pub content_types: ContentTypes,
    /// The time limit for each validator, in place of its adapter's.
    pub timeout: Option<Duration>,
}

/// `source` is what `mirror` was opened from. A validator that fails is among the `errors`, and costs the others nothing.
pub fn compare(
    tal: &Tal,
    (mirror, source): (&Mirror, &Path),
    validators: &[Validator],
    options: &CompareOptions,
    listen: Listener<'_>,
) -> Result<Compared> {
    for validator in validators {
        output::require_local(validator)?;
    }
    let count_files = |count: usize| listen(Event::Read(count as u64));
    let is_handed_files = validators.iter().filter_map(Validator::adapter).any(|adapter| {
        adapter.uses_anywhere(Placeholder::Repository) || adapter.uses_anywhere(Placeholder::TrustAnchor)
    });
    let copy = RepositoryCopy::new(tal, (mirror, source), is_handed_files, &count_files)?;

    listen(Event::Began("checking files".into()));
    let judging = Options::new(options.profile, jiff::Timestamp::now(), options.content_types);
    let files = reference::survey(tal, &copy.anchor_uri, &Mirror::open(&copy.folder)?, &judging, &count_files)?;
    let tree = Tree::new(&files);
    interrupt::check()?;

    let names = Names::new(&tree);
    let of_anchor = tree.own_files(0);
    let names_anchor = |line: &str| names.files_in(line).iter().any(|position| of_anchor.contains(position));
    let running = Semaphore::new(VALIDATORS_AT_ONCE);
    let input = Input { copy: &copy, options: &judging, names_anchor: &names_anchor, running };
    let conditions =
        Conditions { profile: options.profile, transport: Transport::Rsync, timeout: options.timeout, listen };
    listen(Event::Awaiting(validators.iter().map(|validator| validator.identity.label.clone()).collect()));
    let runs = side_by_side(validators, validators.len(), |validator| output::run(validator, &input, conditions));
    interrupt::check()?;

    let mut outputs = Vec::new();
    let mut errors = Vec::new();
    for (validator, run) in validators.iter().zip(runs) {
        match run {
            Ok(output) => outputs.push(output),
            Err(error) => {
                errors.push(RunError { label: validator.identity.label.clone(), message: format!("{error:#}") })
            }
        }
    }
    listen(Event::Began("comparing".into()));
    Ok(Compared {
        errors,
        notes: mistakes::notes(&copy, &files),
        ..compare_outputs(&tree, &names, &outputs, options.profile)
    })
}

fn compare_outputs(tree: &Tree<'_>, names: &Names, outputs: &[Output], profile: Profile) -> Compared {
    let logs = Vec::from_iter(outputs.iter().map(|output| names.sort_lines(&output.log)));
    let verdicts = Vec::from_iter(outputs.iter().zip(&logs).map(|(output, logs)| verdicts::judge(tree, output, logs)));
    let mut files =
        Vec::from_iter((0..tree.files.len()).map(|position| file(tree, position, outputs, &verdicts, &logs)));
    files.sort_unstable_by(|one, other| one.uri.cmp(&other.uri));

    let mut common_types = ObjectType::ALL.to_vec();
    common_types.retain(|&object_type| outputs.iter().all(|output| output.has(object_type)));
    Compared {
        profile,
        agreement: agreement(outputs, &common_types),
        common_types,
        validators: outputs.iter().zip(&verdicts).map(|(output, own)| participant(tree, names, output, own)).collect(),
        errors: Vec::new(),
        causes: causes::causes(&files, outputs),
        other_payloads: causes::other_payloads(tree, outputs, &verdicts),
        notes: Vec::new(),
        files,
    }
}

/// It rests on the payloads themselves, so no difference can pass for lack of a file to pin it on.
fn agreement(outputs: &[Output], common_types: &[ObjectType]) -> Agreement {
    if outputs.iter().all(Output::is_empty) {
        return Agreement::NoPayloads;
    }
    let all_facts = outputs.iter().flat_map(|output| &output.facts);
    let mut common = all_facts.filter(|fact| common_types.contains(&fact.object_type()));
    let have_same_facts = common.all(|fact| outputs.iter().all(|output| output.facts.contains(fact)));
    // Each validator writes such entries in its own way.
    let have_as_many_unreadable = outputs.iter().all(|output| output.unreadable.len() == outputs[0].unreadable.len());
    if have_same_facts && have_as_many_unreadable { Agreement::Agree } else { Agreement::Differ }
}

fn participant(tree: &Tree<'_>, names: &Names, output: &Output, verdicts: &Verdicts) -> Participant {
    let mut objects = BTreeMap::new();
    for (position, &verdict) in verdicts.of_files.iter().enumerate() {
        if tree.payload_type(position).is_some_and(|object_type| output.has(object_type)) {
            *objects.entry(verdict).or_default() += 1;
        }
    }
    let mut not_tested = output.not_tested.clone();
    not_tested.retain(|lacking| tree.files.iter().any(|file| file.report.object_type == Some(lacking.object_type)));
    Participant { identity: output.identity.clone(), not_tested, objects, log: names.other_lines(&output.log) }
}

fn file(tree: &Tree<'_>, position: usize, outputs: &[Output], verdicts: &[Verdicts], logs: &[Logs]) -> File {
    let report = &tree.files[position].report;
    let file_type = match (report.object_type, &tree.files[position].kind) {
        (Some(object_type), _) => object_type.name(),
        (None, Kind::Certificate) => "certificate",
        (None, Kind::Manifest) => "manifest",
        (None, Kind::Crl) => "crl",
        (None, _) => "other",
    };
    let findings = report.violations.iter().chain(&report.warnings);
    let mut file = File {
        uri: report.file.clone(),
        file_type,
        violates: report.violations.iter().map(|finding| finding.clause).collect(),
        warnings: report.warnings.iter().map(|finding| finding.clause).collect(),
        messages: findings.map(|finding| (finding.clause, finding.message.clone())).collect(),
        verdicts: BTreeMap::new(),
        lost_with: BTreeMap::new(),
        log: BTreeMap::new(),
    };
    for ((output, verdicts), logs) in outputs.iter().zip(verdicts).zip(logs) {
        let label = &output.identity.label;
        file.verdicts.insert(label.clone(), verdicts.of_files[position]);
        if let Some(culprit) = verdicts.lost_with[position] {
            file.lost_with.insert(label.clone(), tree.uri(culprit).into());
        }
        if let Some(lines) = logs.get(&position) {
            file.log.insert(label.clone(), lines.clone());
        }
    }
    file
}
