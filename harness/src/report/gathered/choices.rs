//! What validators chose where the texts permit several results. None of it fails a run.

use std::collections::BTreeMap;

use serde::Serialize;
use spec::clauses;
use spec::index::Verdict;

use super::overview::{Overview, Row};
use super::summary::came_out;
use crate::cases::catalogue::{self, is_about_roa};
use crate::verdict::group::fault_of;
use crate::verdict::results::{CaseResult, Observed, Outcome};

/// Cases of one clause on which the same validators part.
#[derive(Serialize)]
pub struct Choice<'a> {
    pub example: &'a str,
    pub description: &'a str,
    pub cases: usize,
    /// The SHOULD that some go against, with its citation.
    pub advice: Option<String>,
    pub sides: Vec<Side>,
    /// For each run, its choice in a word.
    pub cells: Vec<Option<Cell>>,
}

#[derive(Clone, Serialize)]
pub struct Cell {
    pub text: String,
    pub is_against_advice: bool,
}

#[derive(Serialize)]
pub struct Side {
    pub validators: String,
    pub came_out: String,
    pub is_against_advice: bool,
}

/// The user's own cases come first, and then advice.
pub fn choices<'a>(overview: &'a Overview<'a>) -> Vec<Choice<'a>> {
    let mut alike: BTreeMap<(String, Vec<Vec<usize>>), Vec<&Row<'a>>> = BTreeMap::new();
    let mut questions: Vec<Choice<'a>> = Vec::new();
    for row in overview.topics.iter().flat_map(|topic| &topic.rows) {
        let sides = sides(overview, row);
        let advice = row.results.iter().flatten().find_map(|result| result.advice.as_ref());
        if is_own_question(row) {
            questions.extend(Choice::new(overview, &sides, &[row]));
        } else if sides.len() > 1 || advice.is_some() {
            let subject = advice.or(row.first().clauses.first()).cloned().unwrap_or_else(|| fault_of(row.case));
            alike.entry((subject, sides)).or_default().push(row);
        }
    }
    let mut choices: Vec<Choice<'a>> =
        alike.into_iter().filter_map(|((_, sides), rows)| Choice::new(overview, &sides, &rows)).collect();
    // A validator without ASPA makes two of one.
    choices.sort_by_key(|choice| (choice.advice.is_none(), fault_of(choice.example), !is_about_roa(choice.example)));
    choices.dedup_by(|later, first| {
        let is_same = fault_of(later.example) == fault_of(first.example);
        first.cases += if is_same { later.cases } else { 0 };
        is_same
    });
    questions.sort_by_key(|choice| choice.example);
    choices.splice(..0, questions);
    choices
}

/// Whoever writes a case with no expectation wants to know what came of it, even if all validators did the same.
fn is_own_question(row: &Row<'_>) -> bool {
    row.first().expected == Verdict::Either && catalogue::recipe(row.case).is_none()
}

/// The columns of those that made a permitted choice, by what they chose. The reference speaks for nobody,
/// unless it alone was asked about an own case.
fn sides(overview: &Overview<'_>, row: &Row<'_>) -> Vec<Vec<usize>> {
    let has_chosen = |result: &&CaseResult| {
        matches!(result.outcome, Outcome::Allowed | Outcome::Pass | Outcome::Collateral)
            && (result.expected == Verdict::Either
                || result.payloads.is_some()
                || result.detail.is_some() && result.step.is_some())
            && result.observed != Observed::None
    };
    let mut sides: Vec<(&CaseResult, Vec<usize>)> = Vec::new();
    for (column, run) in overview.results.runs.iter().enumerate() {
        let Some(result) = row.results[column].filter(has_chosen) else { continue };
        if run.validator.is_reference() && !(overview.results.runs.len() == 1 && is_own_question(row)) {
            continue;
        }
        let is_same = |other: &CaseResult| {
            let payloads = other.payloads.as_ref().zip(result.payloads.as_ref());
            // Where no payloads tell, the answer to a router does.
            other.observed == result.observed
                && payloads
                    .map_or(result.step.is_none() || other.detail == result.detail, |(left, right)| left == right)
        };
        match sides.iter_mut().find(|(other, _)| is_same(other)) {
            Some((_, columns)) => columns.push(column),
            None => sides.push((result, vec![column])),
        }
    }
    sides.into_iter().map(|(_, columns)| columns).collect()
}

impl<'a> Choice<'a> {
    fn new(overview: &'a Overview<'a>, sides: &[Vec<usize>], rows: &[&Row<'a>]) -> Option<Self> {
        let row = rows.iter().min_by_key(|row| (!is_about_roa(row.case), row.case.len()))?;
        let side = |columns: &Vec<usize>| {
            let result = row.results[*columns.first()?]?;
            let titles: Vec<&str> = columns.iter().map(|&column| &*overview.titles[column]).collect();
            let came_out = if result.observed == Observed::Rejected && result.step.is_none() {
                "rejected the object".into()
            } else {
                // The names of the validators are the subject.
                let sentence = came_out(result);
                sentence.strip_prefix("it ").unwrap_or(&sentence).to_owned()
            };
            Some(Side { validators: titles.join(", "), came_out, is_against_advice: result.advice.is_some() })
        };
        let advice = row.results.iter().flatten().find_map(|result| clauses::find(result.advice.as_ref()?));
        let advice =
            advice.and_then(|clause| Some(format!("{} {}", clause.summary, clause.under(overview.results.profile)?)));
        let mut cells: Vec<Option<Cell>> = vec![None; row.results.len()];
        let results = Vec::from_iter(sides.iter().filter_map(|columns| row.results[*columns.first()?]));
        for (position, (columns, result)) in sides.iter().zip(&results).enumerate() {
            // Different payloads get different letters.
            let alike =
                |results: &[&CaseResult]| results.iter().filter(|other| other.observed == result.observed).count();
            let letter = ('A'..='Z').nth(alike(&results[..position])).filter(|_| alike(&results) > 1);
            let text = letter.map_or(result.observed.to_string(), |letter| format!("{} {letter}", result.observed));
            columns.iter().for_each(|&column| {
                cells[column] = Some(Cell { text: text.clone(), is_against_advice: result.advice.is_some() })
            });
        }
        Some(Self {
            cells,
            example: row.case,
            description: overview.description(row),
            cases: rows.len(),
            advice,
            sides: sides.iter().map(side).collect::<Option<_>>().filter(|sides: &Vec<Side>| !sides.is_empty())?,
        })
    }
}
