//! What is wrong with one file, and how checks gather that.

use schemars::JsonSchema;
use serde::Serialize;
use spec::{Clause, FileKind, ObjectType, Profile, SignedType};

use crate::options::{Options, why_never_tolerated};

/// What is wrong with one file.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct FileReport {
    pub file: String,
    /// Null for a CA certificate, CRL or manifest, and if the type cannot be determined.
    #[serde(rename = "type")]
    pub object_type: Option<ObjectType>,
    /// The kind of file, if it has no object type: `certificate`, `trust-anchor`, `crl`, `manifest`, `tal`, `slurm`, or
    /// RRDP's `notification`, `snapshot` or `delta`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<&'static str>,
    /// Violations that require a relying party to reject the file.
    pub violations: Vec<Finding>,
    /// Violations that do not require rejection.
    pub warnings: Vec<Finding>,
    /// Why the file could not be checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    /// From `check`: what could not be checked with the files that were given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub not_checked: Option<String>,
    /// From `check`, for an invalid object: another profile under which it has no violation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub valid_under: Option<Profile>,
    /// From `validate`: the publication point from which nothing is used, because of this file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lost_point: Option<String>,
    /// From `validate --cache`: the publication point whose last good fetch is used, because of this file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cached_point: Option<String>,
    /// Whether it would be used if its violations were tolerated.
    #[serde(skip)]
    pub(crate) is_tolerable: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Finding {
    pub clause: &'static str,
    /// The first offending value.
    pub message: String,
    /// Whether this is a violation that `--tolerate` turned into a warning.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[schemars(default)]
    pub tolerated: bool,
}

impl FileReport {
    pub fn unreadable(file: &str, error: String) -> Self {
        Self { file: file.into(), error: Some(error), ..Self::default() }
    }

    pub fn is_valid(&self) -> bool {
        self.violations.is_empty() && self.error.is_none()
    }

    /// How to have the file used all the same, if there is a way.
    pub fn remedy(&self) -> Option<String> {
        let options = Vec::from_iter(self.violations.iter().map(|finding| format!("--tolerate {}", finding.clause)));
        (self.is_tolerable && !options.is_empty())
            .then(|| format!("to continue validating below this file, add {}", options.join(" ")))
    }

    pub(crate) fn signed_type(&self) -> Option<SignedType> {
        self.object_type?.signed()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.is_valid() && self.warnings.is_empty()
    }

    /// The first reason why the file is not valid.
    pub(crate) fn first_fault(&self) -> Option<String> {
        let violation = self.violations.first().map(|finding| format!("{}: {}", finding.clause, finding.message));
        self.error.clone().or(violation)
    }

    /// Turns the violations that the options name into warnings.
    pub(crate) fn tolerate(&mut self, options: &Options) {
        let named = self.violations.extract_if(.., |finding| options.tolerates(finding.clause));
        self.warnings.extend(named.map(|finding| Finding { tolerated: true, ..finding }));
        self.warnings.sort_by_key(|finding| finding.clause);
        self.warnings.dedup_by_key(|finding| finding.clause);
        let can_be = |finding: &Finding| why_never_tolerated(finding.clause).is_none();
        self.is_tolerable = self.error.is_none() && !self.violations.is_empty() && self.violations.iter().all(can_be);
    }

    /// Files a finding as a violation or a warning. A clause that the profile lacks is no finding, and each clause is
    /// reported once.
    pub(crate) fn add(&mut self, profile: Profile, clause: &'static Clause, message: String) {
        let Some(binding) = clause.under(profile) else { return };
        let list = if binding.obliges_rejection { &mut self.violations } else { &mut self.warnings };
        if let Err(position) = list.binary_search_by_key(&clause.id, |finding| finding.clause) {
            let shortened: String = message.chars().take(300).collect();
            list.insert(
                position,
                Finding {
                    clause: clause.id,
                    message: spec::text::printable(&shortened).into_owned(),
                    tolerated: false,
                },
            );
        }
    }
}

/// A report in the making, under one profile. A shared rule is filed under the clause that it has in this kind of file.
#[derive(Clone)]
pub struct Findings {
    pub profile: Profile,
    pub report: FileReport,
    pub verified: Verified,
    file_kind: FileKind,
}

/// What has been seen to hold. Many a fault keeps a signature from being checked at all.
#[derive(Clone, Copy, Default)]
pub struct Verified {
    /// The signature of the certificate or CRL.
    pub by_issuer: bool,
    /// Of a signed object: the signature over its attributes, and its eContent's digest.
    pub by_signer: bool,
    pub digest: bool,
}

impl Findings {
    pub fn new(profile: Profile, file: &str, file_kind: FileKind) -> Self {
        let kind = match file_kind {
            FileKind::Manifest => Some("manifest"),
            FileKind::Ca => Some("certificate"),
            FileKind::Crl => Some("crl"),
            FileKind::Object | FileKind::Router => None,
        };
        let object_type = (file_kind == FileKind::Router).then_some(ObjectType::Bgpsec);
        Self {
            profile,
            report: FileReport { file: file.into(), kind, object_type, ..FileReport::default() },
            verified: Verified::default(),
            file_kind,
        }
    }

    /// For checks whose findings may be thrown away.
    pub fn scratch(&self) -> Self {
        Self::new(self.profile, &self.report.file, self.file_kind)
    }

    pub fn add(&mut self, rule: &'static Clause, message: impl Into<String>) {
        if let Some(clause) = self.file_kind.clause(rule) {
            self.report.add(self.profile, clause, message.into());
        }
    }

    /// For a file that could be read. Returns whether it is valid then. Nothing is tolerated unless its signatures hold.
    pub fn tolerate(&mut self, options: &Options, has_issuer: bool) -> bool {
        let Verified { by_issuer, by_signer, digest } = self.verified;
        let is_signed_object = matches!(self.file_kind, FileKind::Object | FileKind::Manifest);
        if !self.report.violations.is_empty()
            && (by_issuer || !has_issuer)
            && (by_signer && digest || !is_signed_object)
        {
            self.report.tolerate(options);
        }
        self.report.is_valid()
    }

    /// Takes over what is wrong with a file that this one rests on.
    pub fn adopt(&mut self, other: &Self, whose: &str) {
        self.verified.by_issuer &= other.file_kind != FileKind::Crl || other.verified.by_issuer;
        for Finding { clause, message, .. } in other.report.violations.iter().chain(&other.report.warnings) {
            if let Some(clause) = spec::clauses::find(clause) {
                self.report.add(self.profile, clause, format!("in {whose}: {message}"));
            }
        }
    }

    /// Turns a failure to read a structure into a finding of its syntax clause.
    pub fn syntax<T>(&mut self, clause: &'static Clause, result: Result<T, String>) -> Option<T> {
        result.map_err(|message| self.add(clause, message)).ok()
    }

    pub fn has(&self, rule: &'static Clause) -> bool {
        let mut findings = self.report.violations.iter().chain(&self.report.warnings);
        self.file_kind.clause(rule).is_some_and(|clause| findings.any(|finding| finding.clause == clause.id))
    }
}
