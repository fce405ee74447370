//! The result of one case or scenario.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;

use ipnet::IpNet;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::{Subject, Verdict};
use spec::{Clause, Fact, Payloads, Profile, clauses};

use super::cost::Cost;
use super::extent::Extent;
use super::severity::{Severity, chief_clause, pad_name};
use crate::cases::catalogue;
use crate::driver::SanitizerReport;
use crate::play::Untested;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CaseResult {
    pub case: String,
    pub expected: Verdict,
    pub observed: Observed,
    pub outcome: Outcome,
    /// Of a scenario, the step that the rest is about. The first is 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// Of a failed scenario, the clause that the validator went against in that step.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub against: Option<String>,
    /// The payloads were right, and what it sent to a router or a server was not. `against` has the clause.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_of_protocol: bool,
    /// Of every failed case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    /// What came out, where the case failed or several results are permitted. The sibling's payloads are left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub payloads: Option<Payloads>,
    /// Of a failed case, the payloads that every permitted result has.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub due: Option<Payloads>,
    /// Of a failed case, where payloads came out and the object is sound enough to hold them against.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub extent: Option<Extent>,
    /// Of an object that was accepted in part, whether its EE certificate holds all that came out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub signer_holds: Option<bool>,
    /// The SHOULD that a permitted result goes against.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub advice: Option<String>,
    /// The clauses that the case violates or, if none, those that it exercises.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clauses: Vec<String>,
    /// The sibling ROA was lost, though it did not have to be.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub sibling_lost: bool,
    /// The case costs other CAs their payloads. That fails it, unless it says that they may be lost.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub others_lost: bool,
    /// Of an `unsupported` case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub untested: Option<Untested>,
    /// Where it takes several cases to end, stall or harm the validator, the others: at most 20 of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub together_with: Vec<String>,
    /// The reason of the waiver that covers its outcome, which then fails nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub waived: Option<String>,
    /// The reports for which this is the plainest case. Each is a finding, whatever the outcome.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sanitizer: Vec<SanitizerReport>,
    /// It was stopped at a cap of the suite's, and its adapter gave it no lower limit. That fails nothing.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_reached_cap: bool,
    /// Only with `--measure`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cost: Option<Cost>,
    /// Why the outcome is what it is.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    /// Of a failed case that is not in the catalogue.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// The validator's own log lines about the case, or the last ones of a run that failed.
    #[serde(default)]
    pub diagnostics: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Observed {
    Accepted,
    Rejected,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// As expected.
    Pass,
    /// A payload came out of an object that must be rejected, or of a sibling that must be lost.
    WronglyAccepted,
    /// A valid object gave no payload: the case's own or, with `others_lost`, another CA's.
    WronglyRejected,
    /// The payloads are not permitted ones or, with `is_of_protocol`, what came with them.
    WrongPayload,
    /// This case ends the validator.
    Crash,
    /// This case stalls the validator.
    Timeout,
    /// The texts permit both verdicts.
    Allowed,
    /// The verdict is right, but a valid sibling was lost.
    Collateral,
    /// It could not be tested, and `untested` says why.
    Unsupported,
    /// Payloads cannot tell.
    Unobservable,
}

impl Outcome {
    pub(crate) const ALL: [Self; 10] = [
        Self::Pass,
        Self::WronglyAccepted,
        Self::WronglyRejected,
        Self::WrongPayload,
        Self::Crash,
        Self::Timeout,
        Self::Allowed,
        Self::Collateral,
        Self::Unsupported,
        Self::Unobservable,
    ];

    pub fn fails(self) -> bool {
        matches!(self, Self::WronglyAccepted | Self::WronglyRejected | Self::WrongPayload | Self::Crash | Self::Timeout)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad_name(self, f)
    }
}

impl fmt::Display for Observed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad_name(self, f)
    }
}

impl CaseResult {
    /// With no verdict yet.
    pub(super) fn new(case: &str, expected: Verdict, clauses: &[String]) -> Self {
        Self {
            case: case.into(),
            expected,
            observed: Observed::None,
            outcome: Outcome::Unsupported,
            step: None,
            against: None,
            is_of_protocol: false,
            severity: None,
            payloads: None,
            due: None,
            waived: None,
            sanitizer: Vec::new(),
            extent: None,
            signer_holds: None,
            advice: None,
            clauses: clauses.into(),
            sibling_lost: false,
            others_lost: false,
            untested: None,
            together_with: Vec::new(),
            has_reached_cap: false,
            cost: None,
            detail: None,
            description: None,
            diagnostics: Vec::new(),
        }
    }

    pub(super) fn untested(self, why: Untested, detail: Option<String>) -> Self {
        Self { outcome: Outcome::Unsupported, untested: Some(why), is_of_protocol: false, detail, ..self }
    }

    pub(crate) fn grade(&self, profile: Profile) -> Option<Severity> {
        Some(match self.outcome {
            outcome if !outcome.fails() => return None,
            _ if self.ending_report().is_some() => Severity::Sanitizer,
            Outcome::Crash | Outcome::Timeout => Severity::Outage,
            _ if self.others_lost => Severity::Outage,
            _ if self.is_of_protocol => self.chief_clause(profile).map_or(Severity::Protocol, Severity::of_accepting),
            _ if self.extent.is_some_and(Extent::is_unstated) => Severity::FalsePayload,
            Outcome::WrongPayload if self.extent != Some(Extent::Part) => Severity::FalsePayload,
            Outcome::WrongPayload if self.gives_no_providers() => Severity::FalsePayload,
            Outcome::WronglyAccepted if self.keeps_to_signer(profile) || self.withholds_nothing(profile) => {
                Severity::Malformed
            }
            Outcome::WronglyAccepted => {
                let severity = self.chief_clause(profile).map_or(Severity::Malformed, Severity::of_accepting);
                // What comes out in part has not kept its meaning.
                if self.extent == Some(Extent::Part) { severity.min(Severity::Malformed) } else { severity }
            }
            _ => Severity::LostPayload,
        })
    }

    pub(super) fn is_partly_accepted(&self) -> bool {
        (self.outcome, self.extent) == (Outcome::WronglyAccepted, Some(Extent::Part))
    }

    pub(super) fn gives_no_providers(&self) -> bool {
        self.payloads.iter().flat_map(Payloads::facts).any(|fact| matches!(fact, Fact::NoProviders { .. }))
    }

    /// Those that were due, and did not come out.
    pub(super) fn lost_prefixes(&self) -> BTreeSet<IpNet> {
        let of = |payloads: &Option<Payloads>| {
            BTreeSet::from_iter(payloads.iter().flat_map(|all| &all.roas).map(|roa| roa.prefix))
        };
        &of(&self.due) - &of(&self.payloads)
    }

    fn has_topic_of(&self, clause: &Clause, profile: Profile) -> bool {
        self.chief_clause(profile).is_some_and(|chief| chief.topic == clause.topic)
    }

    /// The prefix that the EE certificate lacks did not come out.
    fn keeps_to_signer(&self, profile: Profile) -> bool {
        self.signer_holds == Some(true) && self.has_topic_of(clauses::roa::PREFIXES_HELD, profile)
    }

    /// The publication point differs from its manifest, but only in an entry that would give no payload.
    pub(crate) fn withholds_nothing(&self, profile: Profile) -> bool {
        let subject = || catalogue::recipe(&self.case).map(|recipe| recipe.subject());
        self.has_topic_of(clauses::repository::FILES_PRESENT, profile)
            && matches!(subject(), Some(Subject::Manifest | Subject::Router))
    }

    /// That of the sanitizer that has caused its crash.
    pub(crate) fn ending_report(&self) -> Option<&SanitizerReport> {
        self.sanitizer.iter().find(|report| report.has_ended_run && self.outcome == Outcome::Crash)
    }

    /// Its texts come from programs, corpora and saved files, and go to terminals.
    pub(super) fn make_printable(&mut self) {
        let Self { case, against, advice, clauses, together_with, detail, description, diagnostics, waived, .. } = self;
        let optional = [against, advice, detail, description, waived].into_iter().flatten();
        optional
            .chain([clauses, together_with, diagnostics].into_iter().flatten())
            .chain([case])
            .for_each(make_printable);
        for SanitizerReport { id, sanitizer, fault, place, frames, waived, .. } in &mut self.sanitizer {
            [id, sanitizer, fault, place].into_iter().chain(frames).chain(waived).for_each(make_printable);
        }
    }

    /// The clause that a wrong acceptance goes against.
    pub(crate) fn chief_clause(&self, profile: Profile) -> Option<&'static Clause> {
        let against = self.against.as_deref().and_then(clauses::find);
        against.or_else(|| chief_clause(self.clauses.iter().map(String::as_str), profile))
    }

    pub(crate) fn is_of_lacking_type(&self) -> bool {
        self.untested == Some(Untested::LacksType)
    }
}

pub(super) fn make_printable(text: &mut String) {
    if let Cow::Owned(escaped) = spec::text::printable(text) {
        *text = escaped;
    }
}
