//! Names the ordinary mistakes in a repository: files that are missing, out of place or out of date.

use std::collections::HashSet;

use reference::{Finding, Kind, Surveyed, place};
use spec::SignedType;
use spec::clauses::{path, repository};
use spec::text::printable;

use super::compared::{CauseKind, Compared};
use crate::publish::RepositoryCopy;
use crate::report::counted;

const TIME_REMEDY: &str =
    "validators use the system clock, so publish or fetch the repository again, or correct the clock";

/// What the user should know about the files, whatever the validators do with them.
pub fn notes(copy: &RepositoryCopy, files: &[Surveyed]) -> Vec<String> {
    let mut notes = Vec::new();
    if let Some((path, reason)) = copy.left_out.first() {
        notes.push(format!("{} could not be served, such as {path}: {reason}", counted(copy.left_out.len(), "file")));
    }

    let copied: HashSet<String> = copy.paths.iter().map(|path| place(&format!("rsync://{path}"))).collect();
    let manifests = files.iter().filter(|file| file.kind == Kind::Manifest).map(|file| &file.report.file);
    let missing = Vec::from_iter(manifests.filter(|uri| !copied.contains(&place(uri))));
    if let Some(uri) = missing.first() {
        notes.push(format!(
            "the manifest is missing for {}, for example {uri}; rsync://HOST/PATH must be stored as HOST/PATH",
            counted(missing.len(), "CA")
        ));
    }

    let reached: HashSet<String> = files.iter().map(|file| place(&file.report.file)).collect();
    let unreached = copied.iter().filter(|uri| SignedType::of_file(uri).is_some() && !reached.contains(*uri));
    let unreached = Vec::from_iter(unreached);
    if let Some(uri) = unreached.iter().min() {
        notes.push(format!(
            "{} cannot be reached from this trust anchor through any CA certificate, such as {uri}",
            counted(unreached.len(), "object")
        ));
    }

    let outdated =
        Vec::from_iter(files.iter().filter_map(|file| Some((file, fault_of_time(&file.report.violations)?))));
    if let Some((file, fault)) = outdated.first() {
        notes.push(format!(
            "the validity period of {} has ended or not yet begun, such as that of {} ({}); {TIME_REMEDY}",
            counted(outdated.len(), "file"),
            file.report.file,
            fault.message
        ));
    }
    notes.iter().map(|note| printable(note).into_owned()).collect()
}

fn fault_of_time(violations: &[Finding]) -> Option<&Finding> {
    let of_time = [path::NOT_AFTER, path::NOT_BEFORE, repository::MANIFEST_CURRENT];
    violations.iter().find(|finding| of_time.iter().any(|clause| clause.id == finding.clause))
}

/// The error message for a comparison in which no validator gave a payload.
pub fn why_no_payloads(compared: &Compared) -> String {
    let start = "no validator output any payload, so there is nothing to compare";
    let explaining = |kind: CauseKind| compared.causes.iter().find(|cause| cause.kind == kind);
    let cause = explaining(CauseKind::Rejected).or(explaining(CauseKind::Unknown));
    let Some(file) = cause.and_then(|cause| compared.file(&cause.files[0])) else {
        return format!(
            "{start}\n\
             the repository has no object of a type that the validators support: add a ROA to each CA under test"
        );
    };
    let uri = printable(&file.uri);
    let with_message = |id: &'static str| Some((id, file.messages.get(id)?));
    if let Some((_, message)) = with_message(path::NOT_BEFORE.id) {
        return format!("{start}\nthe repository is not valid yet: {uri}: {message}\n{TIME_REMEDY}");
    }
    if let Some((_, message)) = with_message(path::NOT_AFTER.id).or(with_message(repository::MANIFEST_CURRENT.id)) {
        return format!(
            "{start}\n\
             the repository has expired, or the clock is wrong: {uri}: {message}\n\
             {TIME_REMEDY}\n\
             to validate the repository as of another time, use `validate --at DATE`"
        );
    }
    match file.violates.first().and_then(|&id| with_message(id)) {
        Some((id, message)) => format!("{start}\n{uri} violates {id}: {message}\ncorrect that, and compare again"),
        None => {
            format!(
                "{start}\n\
                 the validators reject {uri}, although the reference validator finds nothing wrong with it\n\
                 pass --keep DIR to save their logs"
            )
        }
    }
}
