//! What the index expects of a case or a scenario, in one form for both.

use spec::index::{Case, Expectation, Verdict};
use spec::scenario::Scenario;
use spec::{Level, Payloads, Profile, clauses};

use crate::cases::Entry;
use crate::verdict::results::CaseResult;

#[derive(Clone, Copy)]
pub enum Expected<'a> {
    Case(&'a Case, &'a Expectation),
    Scenario(&'a Scenario),
}

/// One thing that may come out of a step.
pub struct Permitted<'a> {
    pub payloads: &'a Payloads,
    /// Any payloads but these are meant.
    pub is_any_other: bool,
    /// It shows that the validator accepted what the case is about.
    pub accepts: bool,
    /// The SHOULD that it goes against.
    pub advice: Option<&'a String>,
    /// What the payloads are, such as "the delta's payloads".
    pub meaning: Option<&'a String>,
}

impl<'a> Expected<'a> {
    /// `None` if the entry is not under the profile.
    pub fn of(entry: Entry<'a>, profile: Profile) -> Option<Self> {
        match entry {
            Entry::Case(case) => Some(Self::Case(case, case.expect.get(&profile)?)),
            Entry::Scenario(scenario) => Some(Self::Scenario(scenario)),
        }
    }

    pub fn entry(self) -> Entry<'a> {
        match self {
            Self::Case(case, _) => Entry::Case(case),
            Self::Scenario(scenario) => Entry::Scenario(scenario),
        }
    }

    /// A result with only what the index says.
    pub fn blank_result(self) -> CaseResult {
        let (verdict, violates, exercises) = match self {
            Self::Case(_, due) => (due.verdict, &due.violates, &due.exercises),
            Self::Scenario(scenario) => (scenario.verdict, &scenario.violates, &scenario.exercises),
        };
        CaseResult::blank(self.entry().id(), verdict, if violates.is_empty() { exercises } else { violates })
    }

    /// The number by which results name a step. A case has none.
    pub fn step_number(self, index: usize) -> Option<usize> {
        match self {
            Self::Case(..) => None,
            Self::Scenario(_) => Some(index + 1),
        }
    }

    pub fn permitted(self, step: usize) -> Vec<Permitted<'a>> {
        match self {
            Self::Case(_, due) => permitted_in_case(due),
            Self::Scenario(scenario) => {
                let possibilities = scenario.steps[step].permitted.iter();
                let permitted = possibilities.map(|possibility| Permitted {
                    advice: possibility.against.as_ref(),
                    meaning: Some(&possibility.meaning),
                    ..Permitted::exactly(&possibility.payloads, possibility.accepts)
                });
                permitted.collect()
            }
        }
    }
}

impl<'a> Permitted<'a> {
    fn exactly(payloads: &'a Payloads, accepts: bool) -> Self {
        Self { payloads, is_any_other: false, accepts, advice: None, meaning: None }
    }
}

fn permitted_in_case(due: &Expectation) -> Vec<Permitted<'_>> {
    let mut all = Vec::new();
    if due.verdict != Verdict::Reject {
        if due.any_payload {
            all.push(Permitted { is_any_other: true, ..Permitted::exactly(&due.if_rejected, true) });
        } else {
            all.push(Permitted::exactly(&due.payloads, true));
        }
        // Where a case exercises a SHOULD for validators, its `payloads` follow that, and its alternatives do not.
        let advice = due.exercises.iter().find(|id| is_advice_to_validators(id));
        for alternative in &due.alternatives {
            all.push(Permitted { advice, ..Permitted::exactly(alternative, true) });
        }
    }
    if due.verdict != Verdict::Accept {
        all.push(Permitted::exactly(&due.if_rejected, false));
    }
    all
}

fn is_advice_to_validators(id: &str) -> bool {
    clauses::find(id).is_some_and(|clause| clause.level == Level::Should && clause.is_about_validators())
}
