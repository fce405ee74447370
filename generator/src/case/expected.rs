//! What a case asks of a validator, besides the payloads of its repository.

use spec::index::{Scope, SiblingFate, Verdict};
use spec::{Clause, Profile};

#[derive(Clone)]
pub struct Expected {
    /// The profiles under which the case has an expectation.
    pub profiles: Vec<Profile>,
    /// Each with the one profile that it is limited to, if any.
    pub violates: Vec<(&'static Clause, Option<Profile>)>,
    pub exercises: Vec<&'static Clause>,
    /// A verdict that does not follow from the clauses.
    pub verdict: Option<Verdict>,
    /// The check that would find the fault is only a SHOULD here.
    pub is_check_advised: bool,
    /// A control other than the plain valid case.
    pub control: Option<String>,
    /// A fate that does not follow from the target and the verdict.
    pub sibling: Option<SiblingFate>,
    pub scope: Scope,
    pub is_unobservable: bool,
    pub others_may_be_lost: bool,
    /// The eContent was edited freely, so its payloads are not known.
    pub allows_any_payload: bool,
}

impl Expected {
    pub(super) fn acceptance(profiles: &[Profile]) -> Self {
        Self {
            profiles: profiles.into(),
            violates: Vec::new(),
            exercises: Vec::new(),
            verdict: None,
            is_check_advised: false,
            control: None,
            sibling: None,
            scope: Scope::Object,
            is_unobservable: false,
            others_may_be_lost: false,
            allows_any_payload: false,
        }
    }

    pub(super) fn violated(&self, profile: Profile) -> Vec<&'static Clause> {
        stated_under(profile, self.applying(profile))
    }

    fn applying(&self, profile: Profile) -> impl Iterator<Item = &'static Clause> {
        self.violates.iter().filter(move |(_, only)| only.is_none_or(|only| only == profile)).map(|&(clause, _)| clause)
    }

    pub(super) fn exercised(&self, profile: Profile) -> Vec<&'static Clause> {
        stated_under(profile, self.exercises.iter().copied())
    }

    pub(super) fn verdict(&self, profile: Profile) -> Verdict {
        let is_sound = self.applying(profile).all(|clause| clause.under(profile).is_none());
        if !self.is_check_advised && self.applying(profile).any(|clause| clause.obliges_rejection(profile)) {
            Verdict::Reject
        } else {
            self.verdict.unwrap_or(if is_sound { Verdict::Accept } else { Verdict::Either })
        }
    }
}

/// Those clauses that the profile has, by id.
fn stated_under(profile: Profile, clauses: impl Iterator<Item = &'static Clause>) -> Vec<&'static Clause> {
    let mut clauses: Vec<&Clause> = clauses.filter(|clause| clause.under(profile).is_some()).collect();
    clauses.sort_by_key(|clause| clause.id);
    clauses
}
