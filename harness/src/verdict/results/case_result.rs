//! The result of one case or scenario.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::index::{Subject, Verdict};
use spec::{Clause, Fact, Payloads, Profile, clauses};
use strum::{Display, VariantArray};

use super::cost::Cost;
use super::severity::{Severity, chief_clause};
use crate::driver::{SanitizerReport, Termination};
use crate::system::trace::CrashSite;
use crate::validator::Identity;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CaseResult {
    pub case: String,
    pub expected: Verdict,
    /// Whether the validator accepted or rejected the object. Only `outcome` says whether that was right.
    pub observed: Observed,
    pub outcome: Outcome,
    /// In a scenario, the step that the other fields are about. The first step is 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// In a failed scenario, the clause that the validator went against in that step.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub against: Option<String>,
    /// The payloads were right, but what the validator sent to a router or a server was not. `against` has the clause.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_of_protocol: bool,
    /// Every failed case has a severity.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    /// How the run ended, if the outcome is `crash`, `timeout` or `stopped`, or if it was stopped after a wrong step.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ending: Option<Termination>,
    /// Where the validator crashed, if its log says so.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crash_site: Option<CrashSite>,
    /// In a failed case, the fault is in the second program that serves the validator's output over RTR.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_of_rtr_server: bool,
    /// The validator's output, if the case failed or several results are permitted. The sibling's payloads are left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub payloads: Option<Payloads>,
    /// In a failed case, the payloads that every permitted result has.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub due: Option<Payloads>,
    /// In a failed case, how the payloads relate to the object, if the object is well-formed enough to tell.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub extent: Option<Extent>,
    /// If an object was accepted in part, whether its EE certificate holds all resources in the output.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub signer_holds: Option<bool>,
    /// The SHOULD that a permitted result goes against.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub advice: Option<String>,
    /// The clauses that the case violates or, if there are none, those that it exercises.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clauses: Vec<String>,
    /// In a failed case, the file that the case is about, unless that is the object itself.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subject: Option<Subject>,
    /// In a failed case, the publication point differs from its manifest only in files that have no payload.
    #[serde(default, skip_serializing_if = "is_false")]
    pub withholds_no_payload: bool,
    /// The validator dropped the sibling ROA, although no RFC requires that.
    #[serde(default, skip_serializing_if = "is_false")]
    pub sibling_lost: bool,
    /// The validator dropped other CAs' payloads. That fails it, unless the case says that they may be lost.
    #[serde(default, skip_serializing_if = "is_false")]
    pub others_lost: bool,
    /// Why the outcome is `unsupported`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub untested: Option<Untested>,
    /// If the failure needs several cases, the others: at most 20 of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub together_with: Vec<String>,
    /// The same steps fail in the same way with only a valid CA published, so this case is not the cause.
    #[serde(default, skip_serializing_if = "is_false")]
    pub without_case: bool,
    /// The validator output AS 0 as a provider, and the result would differ without its adapter's `as0_filler`.
    #[serde(default, skip_serializing_if = "is_false")]
    pub as0_ignored: bool,
    /// Why this result is flaky, as the validator's adapter says.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub varies: Option<String>,
    /// The reason of the waiver that covers the outcome, which then fails nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub waived: Option<String>,
    /// The reports for which this is the simplest case. Each is a finding, whatever the outcome.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sanitizer: Vec<SanitizerReport>,
    /// The bugs that showed once, in a run of which this is the simplest case. Each is a finding, whatever the outcome.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub seen_once: Vec<Sighting>,
    /// What a stress scenario cost. JSON has it only with `--measure`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cost: Option<Cost>,
    /// Why the outcome is what it is, in words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    /// The description of the case, if it is part of a finding, or is a user's own case that expects `either`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// The validator's own log lines about the case, or a selection from the log of a run that failed.
    #[serde(default)]
    pub diagnostics: Vec<String>,
}

fn is_false(value: &bool) -> bool {
    !value
}

/// A bug that showed in one run, and not when the same cases were run again. So its case is not known.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Sighting {
    pub severity: Severity,
    /// How the run ended, if the validator crashed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ending: Option<Termination>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crash_site: Option<CrashSite>,
    /// The clause of RTR or HTTP that the validator broke. Without this and `ending`, it invented a payload.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub against: Option<String>,
    /// The cases of that run, if they are at most 20.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cases: Vec<String>,
    /// The reason of the waiver that covers it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub waived: Option<String>,
    /// What happened, in words.
    pub detail: String,
    /// A selection from the log of that run.
    #[serde(default)]
    pub diagnostics: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Observed {
    /// The validator output payloads of the object. If an RTR query has several permitted responses, it sent data.
    Accepted,
    /// The validator output no payload of the object. If an RTR query has several permitted responses, it sent no data.
    Rejected,
    /// There is no verdict: the run did not finish, the case was not tested, or its payloads cannot show one.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema, Display, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Outcome {
    /// The validator did what was expected.
    Pass,
    /// The validator output a payload of an object that it must reject, or of a sibling that it must drop.
    WronglyAccepted,
    /// The validator dropped a valid object: the case's own, its sibling or, with `others_lost`, another CA's.
    WronglyRejected,
    /// The payloads are not permitted ones. With `is_of_protocol`, they are right and what came with them is wrong.
    WrongPayload,
    /// The validator crashes on this case, exits with an error, writes output that cannot be read, or exceeds the
    /// suite's limit on memory or disk although it was configured with a lower one. `ending` says which.
    Crash,
    /// The validator hangs on this case.
    Timeout,
    /// The suite had to stop the validator at its limit on time, memory or disk, which is not a failure.
    Stopped,
    /// The specifications permit both verdicts.
    Allowed,
    /// The verdict on a broken object is right, but its valid sibling was lost.
    Collateral,
    /// The case could not be tested, and `untested` says why.
    Unsupported,
    /// The payloads are the same whether the object is accepted or not.
    Unobservable,
}

/// Why a case is `unsupported`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Untested {
    /// The validator does not support the object type.
    LacksType,
    /// The case's control did not pass.
    ControlFailed,
    /// The validator or its adapter does not support something else that the case needs.
    NotOffered,
    /// The validator did not ask for the files of a step.
    NotFetched,
    /// The validator did nothing wrong, and never came to what the case is about. So it could not have failed.
    NotReached,
    /// The library's answers to test vectors have none for this one.
    NotAnswered,
}

/// How the validator's output relates to the object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Extent {
    /// The output has all of the object's payloads.
    Whole,
    /// The output has only some of the object's payloads.
    Part,
    /// The output has an origin AS, a customer or a group that is not in the object.
    UnstatedAsn,
    UnstatedPrefix,
    UnstatedMaxLength,
    UnstatedProvider,
    UnstatedMember,
    /// The output has a value that no payload can have.
    UnstatedValue,
}

impl Outcome {
    pub fn fails(self) -> bool {
        match self {
            Self::WronglyAccepted | Self::WronglyRejected | Self::WrongPayload | Self::Crash | Self::Timeout => true,
            Self::Pass | Self::Allowed | Self::Stopped | Self::Collateral | Self::Unsupported | Self::Unobservable => {
                false
            }
        }
    }
}

impl Extent {
    pub(crate) fn is_unstated(self) -> bool {
        !matches!(self, Self::Whole | Self::Part)
    }
}

impl CaseResult {
    /// A result that says nothing yet of what the validator did.
    pub(crate) fn blank(case: &str, expected: Verdict, clauses: &[String]) -> Self {
        Self {
            case: case.into(),
            expected,
            observed: Observed::None,
            outcome: Outcome::Unsupported,
            step: None,
            against: None,
            is_of_protocol: false,
            severity: None,
            ending: None,
            crash_site: None,
            is_of_rtr_server: false,
            payloads: None,
            due: None,
            extent: None,
            signer_holds: None,
            advice: None,
            clauses: clauses.into(),
            subject: None,
            withholds_no_payload: false,
            sibling_lost: false,
            others_lost: false,
            untested: None,
            together_with: Vec::new(),
            without_case: false,
            as0_ignored: false,
            varies: None,
            waived: None,
            sanitizer: Vec::new(),
            seen_once: Vec::new(),
            cost: None,
            detail: None,
            description: None,
            diagnostics: Vec::new(),
        }
    }

    pub(crate) fn is_partly_accepted(&self) -> bool {
        self.outcome == Outcome::WronglyAccepted && self.extent == Some(Extent::Part)
    }

    pub(crate) fn is_of_lacking_type(&self) -> bool {
        self.untested == Some(Untested::LacksType)
    }

    /// The case's own object gave its payloads, and the case fails only because its sibling did not.
    pub(crate) fn lost_only_sibling(&self) -> bool {
        let is_own_accepted = self.outcome == Outcome::WronglyRejected && self.observed == Observed::Accepted;
        is_own_accepted && self.sibling_lost && !self.others_lost
    }

    pub(crate) fn gives_no_providers(&self) -> bool {
        self.payloads.iter().flat_map(Payloads::facts).any(|fact| matches!(fact, Fact::NoProviders { .. }))
    }

    /// The clause that the validator went against or, if none is named, the most serious of the case's clauses.
    pub(crate) fn chief_clause(&self, profile: Profile) -> Option<&'static Clause> {
        let against = self.against.as_deref().and_then(clauses::find);
        against.or_else(|| chief_clause(self.clauses.iter().map(String::as_str), profile))
    }

    /// The case was written for the rule that the validator went against.
    pub(crate) fn is_about_broken_rule(&self) -> bool {
        self.against.as_ref().is_some_and(|clause| self.clauses.contains(clause))
    }

    /// The name and version of the program or library whose fault this is, unless it is the validator's own.
    pub(crate) fn program_at_fault<'a>(&self, validator: &'a Identity) -> Option<&'a String> {
        // The library parses an answer, and the validator only gets its body.
        let against = self.against.as_deref().and_then(clauses::find);
        let is_about_answer = against.is_some_and(|clause| clauses::http::OF_PARSING.contains(&clause));
        if self.is_of_rtr_server {
            validator.rtr_server.as_ref()
        } else if is_about_answer {
            validator.http_library.as_ref()
        } else {
            None
        }
    }

    pub(crate) fn has_topic_of(&self, clause: &Clause, profile: Profile) -> bool {
        self.chief_clause(profile).is_some_and(|chief| chief.topic == clause.topic)
    }

    /// The case is wrongly accepted, but only for a missing or changed file that would give no payload.
    pub(crate) fn withholds_nothing(&self, profile: Profile) -> bool {
        self.withholds_no_payload && self.has_topic_of(clauses::repository::FILES_PRESENT, profile)
    }

    /// The report of the sanitizer that caused the crash, if one did.
    pub(crate) fn ending_report(&self) -> Option<&SanitizerReport> {
        if self.outcome == Outcome::Crash { self.sanitizer.iter().find(|report| report.has_ended_run) } else { None }
    }

    /// The texts come from programs, corpora and saved files, and go to terminals.
    pub(super) fn make_printable(&mut self) {
        let mut texts: Vec<&mut String> = vec![&mut self.case];
        texts.extend(self.against.iter_mut().chain(&mut self.advice).chain(&mut self.clauses));
        texts.extend(self.together_with.iter_mut().chain(&mut self.varies).chain(&mut self.waived));
        texts.extend(self.detail.iter_mut().chain(&mut self.description).chain(&mut self.diagnostics));
        texts.extend(self.ending.as_mut().and_then(signal_of));
        texts.extend(self.crash_site.iter_mut().flat_map(texts_of));
        for report in &mut self.sanitizer {
            texts.extend([&mut report.id, &mut report.sanitizer, &mut report.fault, &mut report.place]);
            texts.extend(report.frames.iter_mut().chain(&mut report.waived));
        }
        for sighting in &mut self.seen_once {
            texts.push(&mut sighting.detail);
            texts.extend(sighting.crash_site.iter_mut().flat_map(texts_of));
            texts.extend(sighting.against.iter_mut().chain(&mut sighting.cases).chain(&mut sighting.waived));
            texts.extend(sighting.diagnostics.iter_mut().chain(sighting.ending.as_mut().and_then(signal_of)));
        }
        for text in texts {
            make_printable(text);
        }
    }
}

fn texts_of(site: &mut CrashSite) -> impl Iterator<Item = &mut String> {
    site.function.iter_mut().chain([&mut site.place]).chain(&mut site.frames)
}

fn signal_of(ending: &mut Termination) -> Option<&mut String> {
    if let Termination::Signal { signal } = ending { Some(signal) } else { None }
}

pub(super) fn make_printable(text: &mut String) {
    if let Cow::Owned(escaped) = spec::text::printable(text) {
        *text = escaped;
    }
}
