//! Results arranged as every report needs them: by case, and by clause.

use std::collections::{BTreeMap, BTreeSet};

use generator::Recipe;
use spec::clauses;
use spec::index::Verdict;
use strum::VariantArray;

use super::changes::ChangesSummary;
use crate::cases::catalogue;
use crate::report::citation::{Link, links, order};
use crate::validator::with_version;
use crate::verdict::gate::Gate;
use crate::verdict::results::{CaseResult, Outcome, Results, Run, chief_clause};

/// The heading of the cases that concern no clause.
const NO_CLAUSE: &str = "(no clause)";
const VALID: &str = "(valid objects)";

pub struct Overview<'a> {
    pub results: &'a Results,
    pub gate: Gate<'a>,
    /// For each run, a name that tells it from the others.
    pub titles: Vec<String>,
    /// In the order of the texts, and without the types that no validator has.
    pub topics: Vec<Topic<'a>>,
}

/// The cases that are chiefly about one clause.
pub struct Topic<'a> {
    pub clause: &'a str,
    pub citation: Vec<Link>,
    pub summary: &'static str,
    pub rows: Vec<Row<'a>>,
}

/// One case, with its result in each run.
pub struct Row<'a> {
    pub case: &'a str,
    pub results: Vec<Option<&'a CaseResult>>,
}

impl<'a> Overview<'a> {
    pub fn new(results: &'a Results, gate: Gate<'a>) -> Self {
        let mut rows: BTreeMap<&str, Vec<Option<&CaseResult>>> = BTreeMap::new();
        for (column, run) in results.runs.iter().enumerate() {
            for result in &run.results {
                rows.entry(&result.case).or_insert_with(|| vec![None; results.runs.len()])[column] = Some(result);
            }
        }
        let mut by_clause: BTreeMap<&str, Vec<Row<'_>>> = BTreeMap::new();
        let rows = rows.into_iter().map(|(case, results)| Row { case, results });
        for row in rows.filter(|row| !row.results.iter().flatten().all(|result| result.is_of_lacking_type())) {
            let first = row.first();
            let known = chief_clause(first.clauses.iter().map(String::as_str), results.profile);
            let chief = known.map(|clause| clause.id).or(first.clauses.first().map(String::as_str));
            by_clause
                .entry(chief.unwrap_or(if first.expected == Verdict::Accept { VALID } else { NO_CLAUSE }))
                .or_default()
                .push(row);
        }
        let mut by_clause = Vec::from_iter(by_clause);
        by_clause
            .sort_by_cached_key(|(id, _)| order(clauses::find(id).and_then(|clause| clause.under(results.profile))));
        let topic = |(id, rows): (&'a str, Vec<Row<'a>>)| {
            let clause = clauses::find(id);
            let citation = clause.and_then(|clause| clause.under(results.profile));
            let otherwise = if id == VALID { "Objects that break no rule." } else { "" };
            Topic {
                clause: id,
                citation: links(citation),
                summary: clause.map_or(otherwise, |clause| clause.summary),
                rows,
            }
        };
        Self { results, gate, titles: titles(results, true), topics: by_clause.into_iter().map(topic).collect() }
    }

    /// The titles for where each version is shown beside them anyway.
    pub fn headings(&self) -> Vec<String> {
        titles(self.results, false)
    }

    /// A validator and its version.
    pub fn name(&self, column: usize) -> String {
        with_version(&self.headings()[column], &self.results.runs[column].validator.version)
    }

    /// The profile, the transports and the modes.
    pub fn conditions(&self) -> String {
        let ways: BTreeSet<String> = self.results.runs.iter().map(Run::way).collect();
        format!("--profile {}, {}", self.results.profile, Vec::from_iter(ways).join(" and "))
    }

    /// Each run against its baseline, and then each validator that only the baseline has.
    pub fn changes(&self) -> Vec<ChangesSummary> {
        self.gate.comparison.iter().flat_map(|comparison| &comparison.0).map(ChangesSummary::new).collect()
    }

    pub fn case_count(&self) -> usize {
        self.topics.iter().map(|topic| topic.rows.len()).sum()
    }

    /// The outcomes that some run has, and always `pass`, each with its count in every run.
    pub fn totals(&self) -> Vec<(Outcome, Vec<usize>)> {
        let count = |run: &Run, outcome: Outcome| {
            run.results.iter().filter(|result| result.outcome == outcome && !result.is_of_lacking_type()).count()
        };
        let counts =
            |outcome| (outcome, self.results.runs.iter().map(|run| count(run, outcome)).collect::<Vec<usize>>());
        Outcome::VARIANTS
            .iter()
            .copied()
            .map(counts)
            .filter(|(outcome, counts)| *outcome == Outcome::Pass || counts.iter().any(|&count| count > 0))
            .collect()
    }

    pub fn description(&self, row: &Row<'a>) -> &str {
        self.describe(row.results.iter().flatten().find(|result| result.description.is_some()).unwrap_or(&row.first()))
    }

    /// A result has the description of its case only where a report needs it and the catalogue may lack it.
    pub fn describe(&self, result: &'a CaseResult) -> &str {
        result
            .description
            .as_deref()
            .or_else(|| catalogue::recipe(&result.case).map(Recipe::description))
            .unwrap_or_default()
    }
}

impl<'a> Topic<'a> {
    pub fn failed(&self) -> impl Iterator<Item = &Row<'a>> {
        self.rows.iter().filter(|row| row.failures() > 0)
    }

    /// How many of the cases meet `test` in one run.
    pub fn count(&self, column: usize, test: impl Fn(Outcome) -> bool) -> usize {
        self.rows.iter().filter(|row| row.results[column].is_some_and(|result| test(result.outcome))).count()
    }
}

impl<'a> Row<'a> {
    pub fn first(&self) -> &'a CaseResult {
        self.results.iter().flatten().next().expect("a row comes from a result")
    }

    pub fn failures(&self) -> usize {
        self.results.iter().flatten().filter(|result| result.outcome.fails()).count()
    }
}

fn titles(results: &Results, with_versions: bool) -> Vec<String> {
    let runs = &results.runs;
    let title = |run: &Run| {
        let namesakes = || runs.iter().filter(|other| other.validator.label == run.validator.label);
        let version = (with_versions && namesakes().any(|other| other.validator.version != run.validator.version))
            .then(|| run.validator.version.clone());
        let transport = namesakes().any(|other| other.transport != run.transport).then(|| run.transport.to_string());
        let mode =
            (!run.mode.is_one_shot() && namesakes().any(|other| other.mode != run.mode)).then(|| "daemon".into());
        let arguments = namesakes()
            .any(|other| other.validator.arguments != run.validator.arguments)
            .then(|| run.validator.arguments.join(" "));
        [Some(run.validator.label.clone()), version, transport, mode, arguments]
            .into_iter()
            .flatten()
            .collect::<Vec<String>>()
            .join(" ")
            .trim_end()
            .to_owned()
    };
    runs.iter().map(title).collect()
}
