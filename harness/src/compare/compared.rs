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
    /// The profile whose clauses were applied.
    pub profile: Profile,
    pub agreement: Agreement,
    /// The object types that all validators support. Only these decide `agreement`.
    pub common_types: Vec<ObjectType>,
    /// The validators that finished.
    pub validators: Vec<Participant>,
    /// The validators that could not run, or that crashed or hung.
    pub errors: Vec<RunError>,
    /// Groups of files that were treated alike for the same reason. The differences come first.
    pub causes: Vec<Cause>,
    /// Payloads that are not in any file, or that differ between validators with no single file as the cause.
    pub other_payloads: Vec<OtherPayloads>,
    pub notes: Vec<String>,
    /// Every file below the trust anchor, sorted by URI.
    pub files: Vec<File>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Agreement {
    /// The validators output the same payloads, or there is only one.
    Agree,
    Differ,
    /// No validator output any payload.
    NoPayloads,
}

#[derive(Serialize, JsonSchema)]
pub struct Participant {
    #[serde(flatten)]
    pub identity: Identity,
    /// The types in the repository that this build does not support.
    pub not_tested: Vec<NotTested>,
    /// How many objects of the supported types have each verdict. Certificates, manifests and CRLs are not counted.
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
    /// The clauses that the file itself violates, and that require it to be rejected.
    pub violates: Vec<&'static str>,
    /// The clauses that the file violates, but that do not require it to be rejected.
    pub warnings: Vec<&'static str>,
    /// The offending value for each of those clauses.
    pub messages: BTreeMap<&'static str, String>,
    /// The verdict of each validator, by label.
    pub verdicts: BTreeMap<String, Verdict>,
    /// For each validator's label, the rejected certificate, manifest or CRL on which this file depends.
    pub lost_with: BTreeMap<String, String>,
    /// For each validator's label, the first lines of the log that name the file.
    pub log: BTreeMap<String, Vec<String>>,
}

#[derive(Serialize, JsonSchema)]
pub struct Cause {
    pub kind: CauseKind,
    /// The verdict of each validator, by label. A validator is left out if it dropped these files because it rejected
    /// another file, and usually if its verdict is unknown.
    pub verdicts: BTreeMap<String, Verdict>,
    /// The clauses that the files violate. For rejected files with no violation, the clauses of their warnings.
    pub clauses: Vec<&'static str>,
    /// The URIs of the files. The first is the example in reports.
    pub files: Vec<String>,
    /// The URIs of the objects that were dropped because these files were rejected.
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
    /// The files violate a clause, and no validator's output shows whether it accepted them.
    Unknown,
}

#[derive(Serialize, JsonSchema)]
pub struct OtherPayloads {
    /// The labels of the validators that output these payloads.
    pub given_by: Vec<String>,
    /// The labels of the other validators that support their object type.
    pub not_given_by: Vec<String>,
    /// Whether some file contains these payloads.
    pub are_stated: bool,
    pub payloads: Payloads,
    /// Records in the output with impossible values, such as a negative AS number.
    pub unreadable: Vec<String>,
}

impl Compared {
    pub fn file(&self, uri: &str) -> Option<&File> {
        Some(&self.files[self.files.binary_search_by(|file| file.uri.as_str().cmp(uri)).ok()?])
    }
}
