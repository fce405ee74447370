//! One clause in full: its text, what follows from breaking it, and its cases.

use std::fmt::Write;

use anyhow::{Context, Result};
use generator::Recipe;
use schemars::JsonSchema;
use serde::Serialize;
use spec::index::{ClauseEntry, Verdict};
use spec::text::printable;
use spec::{Clause, Profile};

use super::observed::Observed;
use crate::verdict::results::Results;

#[derive(Serialize, JsonSchema)]
pub struct ClauseExplanation {
    pub clause: ClauseEntry,
    pub profile: Profile,
    /// The sections that state it under this profile.
    pub citation: String,
    /// What follows from breaking it.
    pub why: String,
    pub cases: Vec<CaseOfClause>,
}

#[derive(Serialize, JsonSchema)]
pub struct CaseOfClause {
    pub id: String,
    pub description: String,
    pub verdict: Verdict,
    /// Whether the case violates the clause. If not, it tests whether a validator follows the clause.
    pub violates: bool,
    /// What each validator did. Present only with `--results`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub results: Vec<Observed>,
}

impl ClauseExplanation {
    /// The profile is the one asked for, or else the first that has the clause.
    pub fn new(
        clause: &'static Clause,
        asked: Option<Profile>,
        catalogue: &[Recipe],
        results: Option<&Results>,
    ) -> Result<Self> {
        let first = || Profile::ALL.into_iter().find(|&profile| clause.under(profile).is_some());
        let profile = asked.or_else(first).unwrap_or_default();
        let binding = clause
            .under(profile)
            .with_context(|| format!("{} is not part of the {profile} profile\nuse the other --profile", clause.id))?;
        let is_among = |clauses: Vec<&Clause>| clauses.iter().any(|other| other.id == clause.id);
        let case = |recipe: &Recipe| {
            let violates = is_among(recipe.violated(profile));
            (violates || is_among(recipe.exercised(profile))).then(|| CaseOfClause {
                id: recipe.id().into(),
                description: recipe.description().into(),
                verdict: recipe.verdict(profile),
                violates,
                results: results.map(|results| Observed::all_of(recipe.id(), results)).unwrap_or_default(),
            })
        };
        let cases = catalogue.iter().filter(|recipe| recipe.profiles().contains(&profile)).filter_map(case).collect();
        Ok(Self { clause: clause.into(), profile, citation: binding.to_string(), why: why(clause, profile), cases })
    }

    pub fn text(&self) -> String {
        let Self { clause, profile, citation, why, .. } = self;
        let mut text =
            format!("{} ({citation})\n  {}\n\nIn the {profile} profile:\n  {why}\n", clause.id, clause.summary);
        let width = self.cases.iter().map(|case| case.id.len()).max().unwrap_or(0);
        for (violates, heading) in [(true, "violate this clause"), (false, "test this clause without violating it")] {
            let cases = Vec::from_iter(self.cases.iter().filter(|case| case.violates == violates));
            if !cases.is_empty() {
                let _ = writeln!(text, "\nCases that {heading} ({}), each with its expected verdict:", cases.len());
            }
            for CaseOfClause { id, description, verdict, results, .. } in cases {
                let _ = writeln!(text, "  {id:width$}  {verdict}  {}", printable(description));
                for observed in results {
                    let _ = writeln!(text, "      {}", observed.heading());
                }
            }
        }
        text
    }
}

fn why(clause: &Clause, profile: Profile) -> String {
    match (clause.untestable, clause.tolerated) {
        (Some(reason), _) => format!("No case can test this clause. {reason}"),
        _ if clause.is_about_validators() => {
            "This is a rule about a validator's behaviour, not about the files that it reads.".into()
        }
        _ if clause.obliges_rejection(profile) => "A validator must reject a file that breaks this rule.".into(),
        (None, Some(reason)) => format!("A validator may accept a file that breaks this rule. {reason}"),
        (None, None) => "A validator may accept a file that breaks this rule.".into(),
    }
}
