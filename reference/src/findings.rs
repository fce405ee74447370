use schemars::JsonSchema;
use serde::Serialize;
use spec::{Clause, ObjectType, Profile};

/// What is wrong with one file.
#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct FileReport {
    pub file: String,
    /// Null for a CA certificate, CRL or manifest, and where nothing tells the type.
    #[serde(rename = "type")]
    pub object_type: Option<ObjectType>,
    /// Each obliges a relying party to reject.
    pub violations: Vec<Finding>,
    /// Broken rules that oblige no rejection.
    pub warnings: Vec<Finding>,
    /// Why the file could not be judged.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
    /// What was left unchecked for want of an issuer or a CRL.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub not_checked: Option<String>,
    /// From `check`, for an invalid object: another profile under which it has no violation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub valid_under: Option<Profile>,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    pub clause: &'static str,
    /// The first offending value.
    pub message: String,
}

impl FileReport {
    pub fn unreadable(file: &str, error: String) -> Self {
        Self { file: file.into(), error: Some(error), ..Self::default() }
    }

    pub fn is_valid(&self) -> bool {
        self.violations.is_empty() && self.error.is_none()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.is_valid() && self.warnings.is_empty()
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
                Finding { clause: clause.id, message: spec::text::printable(&shortened).into_owned() },
            );
        }
    }
}

/// A report in the making, under one profile.
#[derive(Clone)]
pub struct Findings {
    pub profile: Profile,
    pub report: FileReport,
}

impl Findings {
    pub fn new(profile: Profile, file: &str) -> Self {
        Self { profile, report: FileReport { file: file.into(), ..FileReport::default() } }
    }

    /// For checks whose findings may be thrown away.
    pub fn scratch(&self) -> Self {
        Self::new(self.profile, "")
    }

    pub fn add(&mut self, clause: &'static Clause, message: impl Into<String>) {
        self.report.add(self.profile, clause, message.into());
    }

    /// Turns a failure to read a structure into a finding of its syntax clause.
    pub fn syntax<T>(&mut self, clause: &'static Clause, result: Result<T, String>) -> Option<T> {
        result.map_err(|message| self.add(clause, message)).ok()
    }

    pub fn has(&self, clause: &Clause) -> bool {
        self.report.violations.iter().any(|finding| finding.clause == clause.id)
    }

    /// The first reason why the file is not valid.
    pub fn first_fault(&self) -> Option<String> {
        let violation =
            self.report.violations.first().map(|finding| format!("{}: {}", finding.clause, finding.message));
        self.report.error.clone().or(violation)
    }
}
