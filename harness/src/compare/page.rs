//! The sentences of a comparison, which text, Markdown and HTML all print. They hold no control characters.

use serde::Serialize;
use spec::text::{abridge, printable};
use spec::{ObjectType, clauses};

use super::compared::{Agreement, Cause, CauseKind, Compared, File, OtherPayloads, Participant};
use super::verdicts::Verdict;
use crate::report::citation::{Link, links};
use crate::report::{counted, title};
use crate::validator::{Identity, with_version};

#[derive(Serialize)]
pub struct Page {
    /// The name of each validator, and what it did.
    pub validators: Vec<(String, String)>,
    pub conclusion: String,
    pub is_good: bool,
    pub sections: Vec<Section>,
    pub notes: Vec<String>,
}

#[derive(Serialize)]
pub struct Section {
    pub heading: &'static str,
    pub items: Vec<Item>,
}

/// One cause.
#[derive(Default, Serialize)]
pub struct Item {
    /// How many files, and what is lost beneath them.
    pub subject: String,
    /// Who accepts and who rejects.
    pub verdicts: String,
    pub clauses: Vec<Broken>,
    /// A URI, or some payloads.
    pub example: String,
    /// The label and the line.
    pub log: Vec<(String, String)>,
    pub files: Vec<String>,
    pub lost: Vec<String>,
    /// No clause explains why the files are rejected.
    pub is_unexplained: bool,
}

/// A clause that the example breaks.
#[derive(Serialize)]
pub struct Broken {
    pub id: &'static str,
    pub citation: Vec<Link>,
    pub summary: &'static str,
    pub message: String,
    pub obliges_rejection: bool,
}

impl Page {
    pub fn new(compared: &Compared) -> Self {
        let mut validators = Vec::from_iter(compared.validators.iter().map(|one| (name(one), tally(one))));
        for error in &compared.errors {
            let first_line = error.message.lines().next().unwrap_or_default();
            validators.push((error.label.clone(), format!("error: {}", printable(first_line))));
        }

        let of_kind = |kind: CauseKind| {
            let causes = compared.causes.iter().filter(move |cause| cause.kind == kind);
            causes.map(|cause| item(compared, cause))
        };
        let (shared, differing): (Vec<_>, Vec<_>) =
            compared.other_payloads.iter().partition(|other| other.not_given_by.is_empty());
        let differences = Vec::from_iter(of_kind(CauseKind::Difference).chain(differing.into_iter().map(payload_item)));
        let conclusion = conclusion(compared, differences.len());
        let mut sections = vec![
            Section { heading: "Differences", items: differences },
            Section { heading: "Rejected files", items: of_kind(CauseKind::Rejected).collect() },
            Section {
                heading: "Payloads that were output but are not in any file",
                items: shared.into_iter().map(payload_item).collect(),
            },
            Section {
                heading: "Files that were accepted although they violate a clause",
                items: of_kind(CauseKind::Accepted).collect(),
            },
            Section {
                heading: "Files that violate a clause, where the output does not show whether they were accepted",
                items: of_kind(CauseKind::Unknown).collect(),
            },
        ];
        sections.retain(|section| !section.items.is_empty());
        let is_good = compared.agreement == Agreement::Agree && compared.errors.is_empty();
        Self { validators, conclusion, is_good, sections, notes: compared.notes.clone() }
    }
}

fn name(participant: &Participant) -> String {
    with_version(&participant.identity.label, &participant.identity.version)
}

fn tally(participant: &Participant) -> String {
    let count = |verdict: Verdict| participant.objects.get(&verdict).copied().unwrap_or(0);
    let total = participant.objects.values().sum();
    let mut text = format!("accepts {} of {}", count(Verdict::Accepted), counted(total, "object"));
    for (verdict, words) in
        [(Verdict::Partly, "partly accepts"), (Verdict::Rejected, "rejects"), (Verdict::Unknown, "result unknown for")]
    {
        if count(verdict) > 0 {
            text += &format!(", {words} {}", count(verdict));
        }
    }
    let lacking = Vec::from_iter(participant.not_tested.iter().map(|lacking| title(lacking.object_type)));
    if !lacking.is_empty() {
        text += &format!("; does not support {}", lacking.join(", "));
    }
    text
}

fn conclusion(compared: &Compared, differences: usize) -> String {
    let common = Vec::from_iter(compared.common_types.iter().map(|&object_type| title(object_type))).join(", ");
    let count = compared.validators.len();
    let have_same_types = compared.validators.iter().all(|one| one.not_tested.is_empty());
    let agreeing = if compared.errors.is_empty() { "The validators" } else { "The validators that finished" };
    match compared.agreement {
        Agreement::NoPayloads => "No validator output any payload.".into(),
        Agreement::Differ => format!("The validators differ in {}.", counted(differences, "way")),
        Agreement::Agree if count == 1 => {
            "Only one validator has a result, so there is nothing to compare it with.".into()
        }
        Agreement::Agree if common.is_empty() => format!("{agreeing} support no object type in common."),
        Agreement::Agree if differences > 0 => {
            format!(
                "{agreeing} agree on {common}, which they all support. They differ on an object type that only some \
                 of them support."
            )
        }
        Agreement::Agree if have_same_types => format!("{agreeing} agree: they output the same payloads."),
        Agreement::Agree => {
            format!("{agreeing} agree: they output the same payloads for the object types that they support.")
        }
    }
}

fn item(compared: &Compared, cause: &Cause) -> Item {
    let Some(example) = compared.file(&cause.files[0]) else { return Item::default() };
    let mut subject = counted(cause.files.len(), noun(example));
    if !cause.lost.is_empty() {
        subject += &format!(" (and {} below)", counted(cause.lost.len(), "object"));
    }

    let labels = || compared.validators.iter().map(|one| &one.identity.label);
    let mut sides = Vec::new();
    for (verdict, words) in [
        (Verdict::Accepted, "accepted by"),
        (Verdict::Partly, "partly accepted by"),
        (Verdict::Rejected, "rejected by"),
        (Verdict::Unknown, "result unknown for"),
    ] {
        let side = labels().filter(|&label| cause.verdicts.get(label) == Some(&verdict));
        let side = Vec::from_iter(side.map(String::as_str));
        if !side.is_empty() {
            sides.push(format!("{words} {}", side.join(", ")));
        }
    }

    let broken = |id: &&'static str| {
        let clause = clauses::find(id)?;
        Some(Broken {
            id: clause.id,
            citation: links(clause.under(compared.profile)),
            summary: clause.summary,
            message: example.messages.get(id)?.clone(),
            obliges_rejection: clause.obliges_rejection(compared.profile),
        })
    };
    let mut log = Vec::new();
    for Participant { identity: Identity { label, .. }, log: general, .. } in &compared.validators {
        // Where nothing else explains a rejection, a line that names no file may.
        let is_unexplained = cause.clauses.is_empty() && cause.verdicts.get(label) == Some(&Verdict::Rejected);
        let lines = example.log.get(label).or(is_unexplained.then_some(general));
        log.extend(lines.into_iter().flatten().map(|line| (label.clone(), line.clone())));
    }
    let shown = |uris: &[String]| uris.iter().map(|uri| printable(uri).into_owned()).collect();
    Item {
        subject,
        verdicts: sides.join("; "),
        clauses: cause.clauses.iter().filter_map(broken).collect(),
        example: printable(&example.uri).into_owned(),
        log,
        files: shown(&cause.files),
        lost: shown(&cause.lost),
        is_unexplained: cause.clauses.is_empty(),
    }
}

fn noun(file: &File) -> &'static str {
    let object_type = ObjectType::ALL.iter().find(|object_type| object_type.name() == file.file_type);
    match (object_type, file.file_type) {
        (Some(&object_type), _) => title(object_type),
        (None, "certificate") => "CA certificate",
        (None, "manifest") => "manifest",
        (None, "crl") => "CRL",
        (None, _) => "file",
    }
}

fn payload_item(other: &OtherPayloads) -> Item {
    let subject = match (other.unreadable.is_empty(), other.are_stated) {
        (false, _) => "output records with impossible values",
        (true, false) => "payloads that are not in any file",
        (true, true) => "payloads that differ, although no single file can be identified as the cause",
    };
    let mut verdicts = format!("output by {}", other.given_by.join(", "));
    if !other.not_given_by.is_empty() {
        verdicts += &format!(" but not by {}", other.not_given_by.join(", "));
    }
    let example = if other.unreadable.is_empty() {
        format!("{:.3}", other.payloads)
    } else {
        abridge(other.unreadable.iter(), 2)
    };
    Item { subject: subject.into(), verdicts, example: printable(&example).into_owned(), ..Item::default() }
}
