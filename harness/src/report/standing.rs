//! How one validator stands: its findings with all that a reader is told of each, in the words that every format uses.

use serde::Serialize;
use spec::index::Verdict;
use spec::{Clause, Profile, clauses};

use super::overview::Overview;
use super::{counted, gaps};
use crate::cases::split_id;
use crate::system::log;
use crate::verdict::finding;
use crate::verdict::results::{CaseResult, Extent, Finding, Observed, Outcome, Run, Severity};

#[derive(Serialize)]
pub struct Standing {
    /// The validator and its version.
    pub name: String,
    /// How many findings there are, and in how many cases.
    pub tally: String,
    pub not_tested: Option<String>,
    /// What went wrong and is in no finding.
    pub warnings: Vec<String>,
    /// With a baseline and without `lists_known`, only what is newly wrong.
    pub findings: Vec<Told>,
}

#[derive(Serialize)]
pub struct Told {
    #[serde(flatten)]
    pub finding: Finding,
    pub description: String,
    /// It continues the example's id.
    pub came_out: String,
    pub log_line: Option<String>,
    /// Of the rule that obliges, if one does.
    pub citation: Option<String>,
}

impl Standing {
    pub fn new(overview: &Overview<'_>, column: usize, lists_known: bool) -> Self {
        let (results, gate) = (overview.results, overview.gate);
        let run = &results.runs[column];
        let (failed, judged) = (run.findings.iter().map(|finding| finding.cases.len()).sum(), run.judged().count());
        let mut tally = match failed {
            0 => format!("no findings in {}", counted(judged, "case")),
            _ => format!("{}, from {failed} of {}", counted(run.findings.len(), "finding"), counted(judged, "case")),
        };
        let mut findings = run.findings.clone();
        if gate.comparison.is_some() && failed > 0 {
            let newly_wrong = finding::group(gate.counting(results, column), results.profile);
            tally += &format!("; {} with something newly wrong", newly_wrong.len());
            findings.retain(|known| lists_known && newly_wrong.iter().all(|new| new.id != known.id));
            findings.splice(..0, newly_wrong);
        }
        let tell = |finding: Finding| {
            let example = run.get(&finding.example)?;
            Some(Told::new(finding, example, overview.describe(example), results.profile))
        };
        Self {
            name: overview.name(column),
            tally,
            not_tested: gaps::of_run(run),
            warnings: warnings(run),
            findings: findings.into_iter().filter_map(tell).collect(),
        }
    }
}

impl Told {
    pub fn new(finding: Finding, example: &CaseResult, description: &str, profile: Profile) -> Self {
        let lines = &example.diagnostics;
        let log_line = match finding.severity {
            Severity::Outage => log::cause(lines).or(lines.last()),
            _ => log::most_telling(lines, split_id(&example.case).1),
        };
        let binding = obliging_clause(example, profile).and_then(|clause| clause.under(profile));
        // Where all came out as it is stated, the values tell nothing.
        let whole = example.payloads.as_ref().filter(|_| example.extent == Some(Extent::Whole) && !example.others_lost);
        let in_brief = whole.map(|payloads| format!("gave {}", spec::text::printable(&format!("{payloads:.1}"))));
        Self {
            finding,
            description: description.into(),
            came_out: in_brief.unwrap_or_else(|| came_out(example)),
            log_line: log_line.cloned(),
            citation: binding.map(|binding| binding.to_string()),
        }
    }
}

/// The clause that the validator went against, which is not always the one that the object breaks.
pub fn obliging_clause(result: &CaseResult, profile: Profile) -> Option<&'static Clause> {
    let ids = || result.clauses.iter().map(String::as_str);
    match (result.outcome, result.expected) {
        (Outcome::WronglyAccepted, _) if !result.others_lost => result.chief_clause(profile),
        _ if result.step.is_some() => result.against.as_deref().and_then(clauses::find),
        (Outcome::WrongPayload, _) | (_, Verdict::Accept) => {
            ids().filter_map(clauses::find).find(|clause| clause.is_about_validators())
        }
        // RFC 6488 says what an invalid signed object may cost. No text says so of the files above it.
        _ if matches!(split_id(&result.case), ("ca" | "crl" | "manifest", _)) => {
            Some(clauses::repository::SEPARATE_CAS).filter(|_| result.others_lost)
        }
        _ => Some(clauses::cms::INVALID_IS_ABSENT),
    }
}

pub fn came_out(result: &CaseResult) -> String {
    match (result.detail.as_deref(), &result.payloads) {
        (Some(detail), _) => detail.strip_prefix("it ").unwrap_or(detail).into(),
        (None, Some(payloads)) => format!("gave {}", spec::text::printable(&payloads.to_string())),
        _ if result.outcome == Outcome::Timeout => "the validator did not finish in time".into(),
        _ if result.observed == Observed::None => "no verdict".into(),
        _ => format!("was {}", result.observed),
    }
}

fn warnings(run: &Run) -> Vec<String> {
    let of_cases = |what: &str, is_meant: fn(&CaseResult) -> bool| {
        let cases: Vec<&str> =
            run.results.iter().filter(|result| is_meant(result)).map(|result| &*result.case).collect();
        (!cases.is_empty()).then(|| format!("it {what}: {}", spec::text::abridge(cases.into_iter(), 1)))
    };
    let of_cases = [
        of_cases("lost other CAs' payloads where the texts leave that open", |result| {
            result.others_lost && !result.outcome.fails()
        }),
        of_cases("gave the right verdict but lost the valid sibling", |result| result.outcome == Outcome::Collateral),
        of_cases("lost the valid sibling of an object that it does not support", |result| {
            // With a detail, it is the control that failed, which is a finding already.
            result.outcome == Outcome::Unsupported && result.sibling_lost && result.detail.is_none()
        }),
    ];
    // A note that starts with a case says what `others_lost` does.
    let is_news = |note: &&String| note.split(' ').next().and_then(|case| run.get(case)).is_none();
    run.notes.iter().filter(is_news).cloned().chain(of_cases.into_iter().flatten()).collect()
}
