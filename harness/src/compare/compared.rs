//! The result of `compare`, which is also its JSON.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;
use spec::{ObjectType, Payloads, Profile};

use super::verdicts::Verdict;
use crate::validator::{Identity, NotTested};
use crate::verdict::results::RunError;

/// What validators did with a repository.
#[derive(Serialize, JsonSchema)]
pub struct Compared {
    /// The profile of the clauses.
    pub profile: Profile,
    pub agreement: Agreement,
    /// The types that all validators have. Only these decide `agreement`.
    pub common_types: Vec<ObjectType>,
    /// Those that ran to their end.
    pub validators: Vec<Participant>,
    /// The validators that could not run, or that crashed or hung.
    pub errors: Vec<RunError>,
    /// Files that were treated alike for the same reason. The differences come first.
    pub causes: Vec<Cause>,
    /// Payloads that no file states, or in which validators differ though their verdicts do not.
    pub other_payloads: Vec<OtherPayloads>,
    pub notes: Vec<String>,
    /// Every file beneath the trust anchor, sorted by URI.
    pub files: Vec<File>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Agreement {
    /// The validators gave the same payloads, or there is only one.
    Agree,
    Differ,
    /// No validator gave any payload.
    NoPayloads,
}

#[derive(Serialize, JsonSchema)]
pub struct Participant {
    #[serde(flatten)]
    pub identity: Identity,
    /// The types in the repository that this build does not have.
    pub not_tested: Vec<NotTested>,
    /// How many objects of its types have each verdict. Certificates, manifests and CRLs are not counted.
    pub objects: BTreeMap<Verdict, usize>,
    /// A few lines of its log that name no file.
    pub log: Vec<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct File {
    pub uri: String,
    /// `roa`, `aspa`, `asgroup`, `optout`, `certificate`, `manifest`, `crl` or `other`.
    #[serde(rename = "type")]
    pub file_type: &'static str,
    /// The clauses that the file itself violates, and that oblige rejection.
    pub violates: Vec<&'static str>,
    /// The clauses that it breaks, and that oblige no rejection.
    pub warnings: Vec<&'static str>,
    /// The offending value for each of those clauses.
    pub messages: BTreeMap<&'static str, String>,
    /// By label.
    pub verdicts: BTreeMap<String, Verdict>,
    /// By label: the rejected certificate, manifest or CRL on which this file depends.
    pub lost_with: BTreeMap<String, String>,
    /// By label: the first lines of the log that name the file.
    pub log: BTreeMap<String, Vec<String>>,
}

#[derive(Serialize, JsonSchema)]
pub struct Cause {
    pub kind: CauseKind,
    /// By label. It lacks a validator that lost these files with another, and most of those whose verdict is unknown.
    pub verdicts: BTreeMap<String, Verdict>,
    /// The clauses that the files violate. If they violate none and were rejected, those of their warnings.
    pub clauses: Vec<&'static str>,
    /// Their URIs. The first is the example in reports.
    pub files: Vec<String>,
    /// The URIs of the objects that are lost beneath them.
    pub lost: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum CauseKind {
    /// The validators' verdicts differ.
    Difference,
    /// No validator accepts the files.
    Rejected,
    /// No validator rejects the files, and they violate a clause.
    Accepted,
    /// The files violate a clause, and payloads do not show what any validator did.
    Unknown,
}

#[derive(Serialize, JsonSchema)]
pub struct OtherPayloads {
    /// The labels of the validators that gave them.
    pub given_by: Vec<String>,
    /// The labels of the other validators that have their type.
    pub not_given_by: Vec<String>,
    /// Whether some file states them.
    pub are_stated: bool,
    pub payloads: Payloads,
    /// Entries of the output whose values no payload can have.
    pub unreadable: Vec<String>,
}

impl Compared {
    pub fn file(&self, uri: &str) -> Option<&File> {
        Some(&self.files[self.files.binary_search_by(|file| file.uri.as_str().cmp(uri)).ok()?])
    }
}
