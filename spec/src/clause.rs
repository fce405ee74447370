use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Profile;

/// One requirement of a specification, in our words.
#[derive(Debug)]
#[non_exhaustive]
pub struct Clause {
    pub id: &'static str,
    pub level: Level,
    pub summary: &'static str,
    /// Why breaking this MUST does not oblige a relying party to reject.
    pub tolerated: Option<&'static str>,
    /// Why no object can test it.
    pub untestable: Option<&'static str>,
    /// Why no case violates it and nothing else.
    pub never_alone: Option<&'static str>,
    current: Option<Binding>,
    legacy: Option<Binding>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Must,
    Should,
}

/// Where a profile states a clause, and what follows from breaking it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Binding {
    pub source: &'static str,
    /// Empty for X.690, which is cited as a whole.
    pub section: &'static str,
    pub obliges_rejection: bool,
}

impl Clause {
    /// `None` where the profile has no such rule.
    pub fn under(&self, profile: Profile) -> Option<Binding> {
        match profile {
            Profile::Current => self.current,
            Profile::Legacy => self.legacy,
        }
    }

    pub fn obliges_rejection(&self, profile: Profile) -> bool {
        self.under(profile).is_some_and(|binding| binding.obliges_rejection)
    }

    pub(crate) const fn must(id: &'static str, summary: &'static str) -> Self {
        let (tolerated, untestable, never_alone) = (None, None, None);
        Self { id, level: Level::Must, summary, tolerated, untestable, never_alone, current: None, legacy: None }
    }

    pub(crate) const fn should(id: &'static str, summary: &'static str) -> Self {
        Self { level: Level::Should, ..Self::must(id, summary) }
    }

    pub(crate) const fn current(self, source: &'static str, section: &'static str) -> Self {
        let obliges_rejection = matches!(self.level, Level::Must);
        Self { current: Some(Binding { source, section, obliges_rejection }), ..self }
    }

    pub(crate) const fn legacy(self, source: &'static str, section: &'static str) -> Self {
        let obliges_rejection = matches!(self.level, Level::Must);
        Self { legacy: Some(Binding { source, section, obliges_rejection }), ..self }
    }

    pub(crate) const fn both(self, source: &'static str, section: &'static str) -> Self {
        self.current(source, section).legacy(source, section)
    }

    pub(crate) const fn tolerated(mut self, reason: &'static str) -> Self {
        if let Some(binding) = &mut self.current {
            binding.obliges_rejection = false;
        }
        self.tolerated_under_legacy(reason)
    }

    pub(crate) const fn tolerated_under_legacy(mut self, reason: &'static str) -> Self {
        if let Some(binding) = &mut self.legacy {
            binding.obliges_rejection = false;
        }
        Self { tolerated: Some(reason), ..self }
    }

    pub(crate) const fn untestable(self, reason: &'static str) -> Self {
        Self { untestable: Some(reason), ..self }
    }

    pub(crate) const fn never_alone(self, reason: &'static str) -> Self {
        Self { never_alone: Some(reason), ..self }
    }

    /// For a rule about what validators do, which no object can break.
    pub(crate) const fn binds_validators(self) -> Self {
        self.never_alone("It binds validators and not objects; the cases that exercise it show whether it is kept.")
    }
}

impl fmt::Display for Binding {
    /// The citation.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.section.is_empty() { f.write_str(self.source) } else { write!(f, "{} §{}", self.source, self.section) }
    }
}

impl PartialEq for Clause {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Clause {}
