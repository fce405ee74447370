//! The cells of a row, one for each validator, and the facts by which the page's script filters the row.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use strum::Display;

use crate::verdict::results::{CaseResult, Observed, Outcome};

/// How a cell looks. In `page.css`, each state is a class with its own mark and colour.
#[derive(Clone, Copy, PartialEq, Serialize, Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum State {
    Failed,
    Waived,
    Passed,
    Allowed,
    /// The result is not a failure, but is worth a look.
    Warning,
    NotTested,
    /// A count of zero.
    Empty,
}

#[derive(Serialize)]
pub struct Cell {
    pub state: State,
    pub text: String,
    /// On a narrow screen, this is shown beside the mark instead of `text`.
    short: String,
}

#[derive(Serialize)]
pub struct Cells {
    pub cells: Vec<Cell>,
    /// For each validator, the values of the "Result" filter that match the row, joined by commas.
    pub outcomes: Vec<String>,
    /// For each validator, a number. Validators have the same number if they have the same result.
    pub groups: Vec<usize>,
    /// The validators that were tested do not all have the same result.
    pub has_disagreement: bool,
}

impl State {
    pub fn of(outcome: Outcome) -> Self {
        match outcome {
            Outcome::WronglyAccepted
            | Outcome::WronglyRejected
            | Outcome::WrongPayload
            | Outcome::Crash
            | Outcome::Timeout => Self::Failed,
            Outcome::Pass | Outcome::Collateral => Self::Passed,
            Outcome::Allowed => Self::Allowed,
            Outcome::Stopped => Self::Warning,
            Outcome::Unsupported | Outcome::Unobservable => Self::NotTested,
        }
    }
}

impl Cell {
    pub fn new(state: State, text: impl Into<String>) -> Self {
        Self { state, text: text.into(), short: String::new() }
    }

    pub fn with_short(self, short: impl ToString) -> Self {
        Self { short: short.to_string(), ..self }
    }

    pub fn not_tested() -> Self {
        Self::new(State::NotTested, "not tested")
    }

    fn of_case(result: Option<&CaseResult>) -> Self {
        let Some(result) = result else { return Self::not_tested() };
        let outcome = result.outcome;
        match State::of(outcome) {
            State::Failed if result.waived.is_some() => Self::new(State::Waived, format!("{outcome}, waived")),
            State::Passed if outcome == Outcome::Collateral => {
                Self::new(State::Warning, "passed, but lost the sibling")
            }
            State::Passed => Self::new(State::Passed, "passed"),
            State::NotTested => Self::not_tested(),
            State::Allowed => match result.observed {
                Observed::Accepted => Self::new(State::Allowed, "accepted").with_short("acc"),
                Observed::Rejected => Self::new(State::Allowed, "rejected").with_short("rej"),
                Observed::None => Self::new(State::Allowed, "allowed"),
            },
            state @ (State::Failed | State::Waived | State::Warning | State::Empty) => {
                Self::new(state, outcome.to_string())
            }
        }
    }

    /// Sums up one validator's results for several cases.
    pub fn of_cases(results: &[Option<&CaseResult>]) -> Self {
        let count = |state| results.iter().flatten().filter(|result| State::of(result.outcome) == state).count();
        let failed = count(State::Failed);
        let stopped = count(State::Warning);
        let passed = count(State::Passed);
        let allowed = count(State::Allowed);
        let tested = failed + stopped + passed + allowed;
        let cell = if failed > 0 {
            Self::new(State::Failed, format!("{failed} of {tested} failed")).with_short(failed)
        } else if stopped > 0 {
            Self::new(State::Warning, format!("{stopped} stopped")).with_short(stopped)
        } else if passed > 0 {
            Self::new(State::Passed, format!("{tested} passed"))
        } else if allowed > 0 {
            Self::new(State::Allowed, format!("{allowed} allowed"))
        } else {
            return Self::not_tested();
        };
        match results.len() - tested {
            0 => cell,
            not_tested => Self { text: format!("{}, {not_tested}\u{a0}not\u{a0}tested", cell.text), ..cell },
        }
    }
}

impl Cells {
    /// The row of one case, from its result for each validator.
    pub fn of_case(results: &[Option<&CaseResult>]) -> Self {
        let tested = results.iter().map(|result| result.filter(|result| is_tested(result)));
        let behaviours = Vec::from_iter(tested.map(|result| result.map(behaviour)));
        let first = behaviours.iter().flatten().next();
        let groups = groups(&behaviours);
        let mut cells = Vec::from_iter(results.iter().map(|&result| Cell::of_case(result)));
        add_letters(&mut cells, &groups);
        Self {
            cells,
            outcomes: results.iter().map(|&result| filter_values(result)).collect(),
            groups,
            has_disagreement: behaviours.iter().flatten().any(|other| Some(other) != first),
        }
    }
}

/// Adds A, B and so on to cells that have the same text although the validators' output differs.
fn add_letters(cells: &mut [Cell], groups: &[usize]) {
    let mut groups_by_text: BTreeMap<String, BTreeSet<usize>> = BTreeMap::new();
    for (cell, &group) in cells.iter().zip(groups) {
        groups_by_text.entry(cell.text.clone()).or_default().insert(group);
    }
    for (cell, group) in cells.iter_mut().zip(groups) {
        let alike = &groups_by_text[&cell.text];
        if alike.len() > 1
            && let Some((letter, _)) = ('A'..='Z').zip(alike).find(|(_, other)| *other == group)
        {
            cell.text = format!("{} {letter}", cell.text);
            cell.short.push(letter);
        }
    }
}

fn is_tested(result: &CaseResult) -> bool {
    State::of(result.outcome) != State::NotTested
}

/// The parts of a result that are compared between validators. Log lines and wording are left out.
fn behaviour(result: &CaseResult) -> impl PartialEq {
    (result.outcome, result.observed, &result.payloads)
}

fn filter_values(result: Option<&CaseResult>) -> String {
    match result {
        Some(result) => format!("{},{}", State::of(result.outcome), result.outcome),
        None => State::NotTested.to_string(),
    }
}

/// Numbers the values so that equal values get the same number.
pub fn groups<T: PartialEq>(values: &[T]) -> Vec<usize> {
    values.iter().map(|value| values.iter().take_while(|earlier| *earlier != value).count()).collect()
}

pub fn meaning(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Pass => "The validator did what was expected.",
        Outcome::WronglyAccepted => "The validator output payloads from an object that it must reject.",
        Outcome::WronglyRejected => "The validator output no payloads for a valid object.",
        Outcome::WrongPayload => "The validator output the wrong payloads, or broke a rule of RTR, RRDP or HTTP.",
        Outcome::Crash => "The validator crashed, exited with an error, or wrote output that cannot be read.",
        Outcome::Timeout => "The validator did not finish within the time limit.",
        Outcome::Stopped => "The suite stopped the validator at its own limit on time, memory or disk space.",
        Outcome::Allowed => "The specifications allow several results, and the validator produced one of them.",
        Outcome::Collateral => {
            "The validator handled the broken object correctly, but dropped the valid ROA beside it."
        }
        Outcome::Unsupported => "The case could not be tested on this validator. The case's row says why.",
        Outcome::Unobservable => "The output does not show whether the validator accepted the object.",
    }
}
