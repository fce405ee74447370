//! How serious a failed case is. It follows from what was observed and from the kind of rule, never from a validator's name.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::{Clause, Profile, Rule, clauses};
use strum::{Display, EnumString, VariantArray};

/// The most serious is the first, and compares as the least.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
    Display,
    EnumString,
    VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Severity {
    /// A crash, a hang, or the loss of other CAs' payloads or updates.
    Outage,
    /// A sanitizer that is built into the validator has reported a fault.
    Sanitizer,
    /// A payload that the object does not state.
    FalsePayload,
    /// Payloads that the holder does not or no longer authorize, or that someone without the CA's key can bring about.
    Unauthorized,
    /// The validator dropped some or all payloads of a valid object.
    LostPayload,
    /// It breaks a rule of RTR, RRDP or HTTP. Its payloads are right, or would be with rsync to fall back on.
    Protocol,
    /// The validator accepted all or part of an object that violates its profile. The output is what the CA meant.
    Malformed,
    /// An object was accepted though it is not in canonical form, and its meaning is plain.
    Encoding,
}

impl Severity {
    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::Outage => "The validator crashed, hung, or dropped the payloads or updates of unrelated CAs.",
            Self::Sanitizer => "A sanitizer built into the validator, such as AddressSanitizer, reported a bug.",
            Self::FalsePayload => "The validator output a payload that is not in its input.",
            Self::Unauthorized => {
                "The validator output payloads that the resource holder does not currently authorize."
            }
            Self::LostPayload => "The validator dropped some or all payloads of a valid object.",
            Self::Protocol => "The validator broke a rule of RTR, RRDP or HTTP.",
            Self::Malformed => "The validator accepted an object that breaks the rules for its format.",
            Self::Encoding => "The validator accepted an object that is not in its canonical encoding.",
        }
    }

    /// A finding so serious may be a vulnerability.
    pub(crate) fn is_for_security_contact(self) -> bool {
        self <= Self::Unauthorized
    }

    /// The severity of accepting an object that breaks the clause, or of breaking it in a protocol.
    pub(crate) fn of_breaking(clause: &Clause) -> Self {
        match clause.topic.map(|topic| topic.rule) {
            Some(Rule::Authority) => Self::Unauthorized,
            Some(Rule::Completeness) => Self::LostPayload,
            Some(Rule::Protocol) => Self::Protocol,
            Some(Rule::Encoding) => Self::Encoding,
            Some(Rule::Profile) | None => Self::Malformed,
        }
    }
}

/// Of the clauses that one case breaks, the most serious that obliges rejection.
pub(crate) fn chief_clause<'a>(ids: impl Iterator<Item = &'a str>, profile: Profile) -> Option<&'static Clause> {
    let rank = |clause: &&Clause| (!clause.obliges_rejection(profile), Severity::of_breaking(clause));
    ids.filter_map(clauses::find).min_by_key(rank)
}
