use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Profile;

/// One requirement of a specification, in our words.
#[derive(Debug)]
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
    /// Every clause that can oblige a rejection has one.
    pub topic: Option<&'static Topic>,
    current: Option<Binding>,
    legacy: Option<Binding>,
}

/// Clauses that a validator is likely to keep or to neglect together.
#[derive(Debug, PartialEq, Eq)]
pub struct Topic {
    pub id: &'static str,
    pub rule: Rule,
    /// What is true of a validator that accepts a violation.
    pub title: &'static str,
}

/// What a rule protects, and so how grave it is to neglect it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// That only the holder of resources can speak for them, and only for as long as it means to.
    Authority,
    /// That a file has the fields and values of its profile. What comes out despite it is what its CA meant.
    Profile,
    /// That one meaning has one encoding.
    Encoding,
    /// That a router gets all that is valid.
    Completeness,
    /// That what a validator sends to a router or a server has the prescribed form.
    Protocol,
}

const BINDS_VALIDATORS: &str =
    "This is a rule for validators, so no object can violate it. The listed cases show whether a validator follows it.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Must,
    Should,
}

/// Where a profile states a clause, and what follows from breaking it.
#[derive(Clone, Copy, Debug)]
pub struct Binding {
    pub source: &'static str,
    pub section: &'static str,
    pub obliges_rejection: bool,
    /// The verified erratum without which the texts would give another verdict.
    pub erratum: Option<u32>,
    /// Where the rest of the rule stands, or the duty to enforce it.
    further: &'static [Place],
}

/// A text and a section of it, which is empty where the text is cited as a whole.
pub(crate) type Place = (&'static str, &'static str);

impl Binding {
    /// Each text and section that it cites, the rule itself first. A section is empty where the whole text is meant.
    pub fn places(&self) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
        [(self.source, self.section)].into_iter().chain(self.further.iter().copied())
    }

    /// The month and year of `source`, where they are known.
    pub fn date(&self) -> Option<&'static str> {
        crate::clauses::date_of(self.source)
    }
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

    /// The first part of its id, such as `rrdp`.
    pub fn module(&self) -> &'static str {
        self.id.split_once('.').map_or(self.id, |(module, _)| module)
    }

    /// Whether it says what validators do, and not what objects are like.
    pub fn is_about_validators(&self) -> bool {
        self.never_alone == Some(BINDS_VALIDATORS)
    }

    pub(crate) const fn must(id: &'static str, summary: &'static str) -> Self {
        let (tolerated, untestable, never_alone) = (None, None, None);
        let (topic, current, legacy) = (None, None, None);
        Self { id, level: Level::Must, summary, tolerated, untestable, never_alone, topic, current, legacy }
    }

    /// The same rule for another kind of file, where a case may well break it alone.
    pub(crate) const fn like(id: &'static str, shared: &Self) -> Self {
        Self { id, never_alone: None, ..*shared }
    }

    pub(crate) const fn topic(self, topic: &'static Topic) -> Self {
        Self { topic: Some(topic), ..self }
    }

    pub(crate) const fn should(id: &'static str, summary: &'static str) -> Self {
        Self { level: Level::Should, ..Self::must(id, summary) }
    }

    const fn binding(&self, source: &'static str, section: &'static str) -> Binding {
        Binding { source, section, obliges_rejection: matches!(self.level, Level::Must), erratum: None, further: &[] }
    }

    pub(crate) const fn current(self, source: &'static str, section: &'static str) -> Self {
        Self { current: Some(self.binding(source, section)), ..self }
    }

    pub(crate) const fn legacy(self, source: &'static str, section: &'static str) -> Self {
        Self { legacy: Some(self.binding(source, section)), ..self }
    }

    pub(crate) const fn both(self, source: &'static str, section: &'static str) -> Self {
        self.current(source, section).legacy(source, section)
    }

    /// Adds places to the citations given so far.
    pub(crate) const fn with(mut self, further: &'static [Place]) -> Self {
        if let Some(binding) = self.current {
            self.current = Some(Binding { further, ..binding });
        }
        if let Some(binding) = self.legacy {
            self.legacy = Some(Binding { further, ..binding });
        }
        self
    }

    /// Adds an erratum to the citations given so far.
    pub(crate) const fn erratum(mut self, number: u32) -> Self {
        if let Some(binding) = self.current {
            self.current = Some(Binding { erratum: Some(number), ..binding });
        }
        if let Some(binding) = self.legacy {
            self.legacy = Some(Binding { erratum: Some(number), ..binding });
        }
        self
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
        self.never_alone(BINDS_VALIDATORS)
    }
}

impl fmt::Display for Binding {
    /// The citation.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} §{}", self.source, self.section)?;
        let mut previous = self.source;
        for &(source, section) in self.further {
            match section {
                "" => write!(f, "; {source}")?,
                _ if source == previous => write!(f, ", §{section}")?,
                _ => write!(f, "; {source} §{section}")?,
            }
            previous = source;
        }
        self.erratum.map_or(Ok(()), |number| write!(f, "; erratum {number}"))
    }
}

impl PartialEq for Clause {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Clause {}
