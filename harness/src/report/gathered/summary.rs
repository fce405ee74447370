//! One validator's run in brief: its findings with all that a reader is told of each, in the words that every format uses.

use std::collections::BTreeSet;

use serde::Serialize;
use spec::index::{Subject, Verdict};
use spec::scenario::Fetch;
use spec::{Clause, ObjectType, Profile, clauses};

use super::overview::Overview;
use super::{costs, gaps};
use crate::cases::catalogue;
use crate::publish::Transport;
use crate::report::citation::{Link, links};
use crate::report::words::counted;
use crate::system::log;
use crate::system::trace::CrashSite;
use crate::validator::Mode;
use crate::verdict::group::{findings_of, is_part_of};
use crate::verdict::results::{
    CaseResult, Finding, Observed, Outcome, Problem, Results, Run, Severity, Source, Termination, Untested,
};

#[derive(Serialize)]
pub struct RunSummary {
    /// The validator and its version.
    pub name: String,
    /// How many findings there are, and in how many cases.
    pub tally: String,
    /// One line for each reason.
    pub not_tested: Vec<String>,
    /// What went wrong and is in no finding.
    pub notes: Vec<Note>,
    /// With a baseline and without `lists_known`, only what is newly wrong.
    pub findings: Vec<FindingSummary>,
    pub waived: Vec<Waived>,
    /// The lines of a table, for a run that was measured.
    pub costs: Vec<String>,
}

/// What waivers cover of one finding.
#[derive(Serialize)]
pub struct Waived {
    #[serde(flatten)]
    pub finding: Finding,
    pub reason: String,
}

#[derive(Serialize)]
pub struct Note {
    pub text: String,
    /// The last lines of the run that it is about, if that failed.
    pub log: Vec<String>,
}

#[derive(Serialize)]
pub struct FindingSummary {
    #[serde(flatten)]
    pub finding: Finding,
    pub description: String,
    /// What the validator did with the example.
    pub came_out: String,
    pub log_line: Option<String>,
    /// The top of the stack of a crash or of a sanitizer's report.
    pub frames: Vec<String>,
    /// Of the rule that obliges, if one does.
    pub citation: Vec<Link>,
    /// It is about the outcomes of its cases, and not about a sanitizer's report or a bug that was seen once.
    pub is_of_outcome: bool,
}

impl RunSummary {
    pub fn of_each(overview: &Overview<'_>, lists_known: bool) -> Vec<Self> {
        (0..overview.results.runs.len()).map(|column| Self::new(overview, column, lists_known)).collect()
    }

    fn new(overview: &Overview<'_>, column: usize, lists_known: bool) -> Self {
        let Overview { results, gate, .. } = overview;
        let profile = results.profile;
        let run = &results.runs[column];
        let (waived, open): (Vec<Problem<'_>>, Vec<Problem<'_>>) =
            run.problems().partition(|problem| problem.waived().is_some());
        let mut findings = findings_of(open.iter().copied(), &run.validator, profile);
        let failed = open.chunk_by(|left, right| left.result.case == right.result.case).count();
        let judged = run.judged().count();
        let mut tally = match failed {
            0 if judged == 0 => "no case could be tested".into(),
            0 => format!("no findings in {} tested", counted(judged, "case")),
            _ => format!(
                "{} from {}; {} tested",
                counted(findings.len(), "finding"),
                counted(failed, "failing case"),
                counted(judged, "case")
            ),
        };
        // With these, the counts add up to the number of cases that were selected.
        let untested = run.results.len() - judged;
        if judged > 0 && untested > 0 {
            tally += &format!(", {untested} not tested");
        }
        let with_reasons = |finding: Finding| {
            let own = waived.iter().filter(|&&problem| is_part_of(problem, &finding.id, &run.findings, profile));
            let reasons = BTreeSet::from_iter(own.filter_map(|problem| Some(problem.waived()?.as_str())));
            Waived { reason: Vec::from_iter(reasons).join(" "), finding }
        };
        let waived =
            Vec::from_iter(findings_of(waived.iter().copied(), &run.validator, profile).into_iter().map(with_reasons));
        if !waived.is_empty() {
            tally += &format!("; {} waived", counted(waived.len(), "finding"));
        }
        if gate.comparison.is_some() && failed > 0 {
            let newly_wrong = findings_of(gate.counting(results, column), &run.validator, profile);
            tally += &format!("; {} new or worse", counted(newly_wrong.len(), "finding"));
            findings.retain(|known| lists_known && newly_wrong.iter().all(|new| new.id != known.id));
            findings.splice(..0, newly_wrong);
        }
        let summarize = |finding: Finding| {
            let example = run.get(&finding.example)?;
            Some(FindingSummary::new(finding, example, overview.describe(example), run, profile))
        };
        Self {
            name: overview.name(column),
            tally,
            not_tested: gaps::of_run(run),
            notes: notes(run),
            findings: findings.into_iter().filter_map(summarize).collect(),
            waived,
            costs: costs::of_run(run).lines,
        }
    }
}

impl FindingSummary {
    pub fn new(finding: Finding, example: &CaseResult, description: &str, run: &Run, profile: Profile) -> Self {
        let source = source_of(&finding, example, profile);
        let mut summary = Self {
            finding,
            description: description.into(),
            came_out: String::new(),
            log_line: None,
            frames: Vec::new(),
            citation: Vec::new(),
            is_of_outcome: matches!(source, Source::Outcome),
        };
        match source {
            Source::Outcome => summary.add_outcome(example, run, profile),
            Source::Sanitizer(report) => {
                let among = if report.is_untraced { "only together with other cases: " } else { "" };
                let ending = if report.has_ended_run { ", which ended the run" } else { "" };
                summary.came_out = format!("{among}{} at {}{ending}", report.fault, report.place);
                summary.frames = report.frames.clone();
            }
            Source::SeenOnce(sighting) => {
                summary.description =
                    "The case that caused this is not known. The example is just the simplest case in that run.".into();
                summary.came_out = sighting.detail.clone();
                summary.frames = frames_of(sighting.crash_site.as_ref());
                summary.log_line = log::cause(&sighting.diagnostics).or(sighting.diagnostics.last()).cloned();
            }
        }
        summary
    }

    fn add_outcome(&mut self, example: &CaseResult, run: &Run, profile: Profile) {
        let lines = &example.diagnostics;
        let log_line = if self.finding.severity == Severity::Outage {
            log::cause(lines).or(lines.last())
        } else {
            log::most_telling(lines, example.case.rsplit('/').next().unwrap_or_default())
        };
        let binding = obliging_clause(example, profile).and_then(|clause| clause.under(profile));
        self.came_out = set_up(example, run, profile) + &came_out(example);
        self.log_line = log_line.cloned();
        self.frames = frames_of(example.crash_site.as_ref());
        self.citation = links(binding);
    }
}

pub fn frames_of(site: Option<&CrashSite>) -> Vec<String> {
    site.map(|site| site.frames.clone()).unwrap_or_default()
}

/// Which of its example's problems a finding is about.
pub fn source_of<'a>(finding: &Finding, example: &'a CaseResult, profile: Profile) -> Source<'a> {
    let own = example.problems().into_iter().find(|&problem| problem.has_id(&finding.id, profile));
    own.map_or(Source::Outcome, |problem| problem.source)
}

/// The clause that the validator went against, which is not always the one that the object breaks.
pub fn obliging_clause(result: &CaseResult, profile: Profile) -> Option<&'static Clause> {
    let ids = || result.clauses.iter().map(String::as_str);
    let is_router_certificate =
        || catalogue::recipe(&result.case).is_some_and(|recipe| recipe.object_type() == ObjectType::Bgpsec);
    match (result.outcome, result.expected) {
        _ if result.is_of_protocol => result.chief_clause(profile),
        // No rule of RTR says which records a cache must have.
        _ if result.lost_only_sibling() || result.is_of_rtr_server => None,
        (Outcome::WronglyAccepted, _) if !result.others_lost => result.chief_clause(profile),
        _ if result.step.is_some() => result.against.as_deref().and_then(clauses::find),
        (Outcome::WrongPayload, Verdict::Either) if ids().any(|id| id == clauses::aspa::PROVIDER_LIMIT.id) => {
            Some(clauses::aspa::NO_PARTIAL_LIST)
        }
        (Outcome::WrongPayload, _) | (_, Verdict::Accept) => {
            ids().filter_map(clauses::find).find(|clause| clause.is_about_validators())
        }
        // RFC 6488 says what an invalid signed object may cost. No text says so of any other file.
        _ if is_router_certificate() || result.subject.is_some_and(|subject| subject != Subject::Object) => {
            Some(clauses::repository::SEPARATE_CAS).filter(|_| result.others_lost)
        }
        _ => Some(clauses::cms::INVALID_IS_ABSENT),
    }
}

/// What a maintainer would hold against a finding that left it out: whose fault it is, our set-up, and the validator's own
/// complaint.
pub fn circumstances(result: &CaseResult, run: &Run, profile: Profile) -> Vec<String> {
    let is_accepted = result.outcome == Outcome::WronglyAccepted;
    let is_rrdp_only = catalogue::recipe(&result.case).is_some_and(|recipe| recipe.fetch() == Fetch::Rrdp);
    let is_error =
        |line: &String| line.split(|c: char| !c.is_ascii_alphabetic()).any(|word| ["ERR", "ERROR"].contains(&word));
    let is_over_rsync = run.transport == Transport::Rsync && run.mode != Mode::Answers && !run.is_object_mode;
    let all = [
        (is_rrdp_only && result.outcome == Outcome::WronglyRejected, "with rsync turned off"),
        (is_accepted && is_over_rsync && result.withholds_nothing(profile), "over rsync"),
        (result.against.as_deref() == Some(clauses::rtr::NOTIFY_RATE.id), "when signalled to validate again"),
        (is_accepted && result.diagnostics.iter().any(is_error), "although it logged an error"),
    ];
    let program = result.program_at_fault(&run.validator).map(|program| format!("in {program}"));
    let holding = all.into_iter().filter(|&(holds, _)| holds).map(|(_, words)| words.into());
    program.into_iter().chain(holding).collect()
}

/// The circumstances, as the start of a sentence.
pub fn set_up(result: &CaseResult, run: &Run, profile: Profile) -> String {
    circumstances(result, run, profile).into_iter().map(|words| words + ", ").collect()
}

pub fn came_out(result: &CaseResult) -> String {
    let own = match (result.detail.as_deref(), &result.payloads) {
        (Some(detail), _) => detail.into(),
        (None, Some(payloads)) => format!("it output {}", spec::text::printable(&payloads.to_string())),
        _ if result.outcome == Outcome::Timeout => "the validator did not finish in time".into(),
        _ if result.observed == Observed::None => "no verdict".into(),
        _ => format!("it {} the object", result.observed),
    };
    // The others come first, since a long line loses its end.
    together(result).map_or(own.clone(), |others| format!("{others}, {own}"))
}

pub fn together(result: &CaseResult) -> Option<String> {
    let others = spec::text::abridge(result.together_with.iter(), 3);
    (!others.is_empty()).then(|| format!("together with {others}"))
}

/// Whether a case about the same clauses loses its sibling in a type that the validator has. The cause is then what the
/// cases have in common, such as their CA, and not the unknown type.
fn loses_sibling_in_known_type(run: &Run, result: &CaseResult) -> bool {
    run.results.iter().any(|other| other.sibling_lost && !other.is_of_lacking_type() && other.clauses == result.clauses)
}

pub fn notes(run: &Run) -> Vec<Note> {
    let of_cases = |what: &str, shows_log: bool, is_meant: &dyn Fn(&CaseResult) -> bool| {
        let cases: Vec<&CaseResult> = run.results.iter().filter(|result| is_meant(result)).collect();
        let log = cases.first()?.diagnostics.iter().filter(|_| shows_log).cloned().collect();
        let ids = spec::text::abridge(cases.iter().map(|one| &one.case), 1);
        Some(Note { text: format!("in {ids}, it {what}"), log })
    };
    let of_cases = [
        of_cases(
            "skipped fetching during a step; its adapter may need a longer `pause` between runs, or other [rrdp] settings",
            true,
            &|result| result.untested == Some(Untested::NotFetched),
        ),
        of_cases("dropped the payloads of other CAs; the RFCs do not forbid that here", false, &|result| {
            result.others_lost && !result.outcome.fails()
        }),
        of_cases(
            "output AS 0 as an ASPA provider; the adapter's `as0_filler` says that AS 0 only stands for \"no provider\", so this is not a failure",
            false,
            &|result| result.as0_ignored,
        ),
        of_cases("judged the broken object correctly, but also dropped the valid ROA next to it", false, &|result| {
            result.outcome == Outcome::Collateral
        }),
        of_cases("dropped the valid ROA next to an object of a type that it does not support", false, &|result| {
            result.is_of_lacking_type() && result.sibling_lost && !loses_sibling_in_known_type(run, result)
        }),
    ];
    let of_run = run.notes.iter().map(|note| {
        let mut lines = note.lines().map(String::from);
        Note { text: lines.next().unwrap_or_default(), log: lines.collect() }
    });
    let of_costs =
        costs::of_run(run).advice.into_iter().map(|text| Note { text: format!("its {text}"), log: Vec::new() });
    stopped(run).into_iter().chain(of_run).chain(of_cases.into_iter().flatten()).chain(of_costs).collect()
}

/// These cases fail nothing without a baseline, so every one of them is named.
fn stopped(run: &Run) -> Option<Note> {
    let stopped = run.results.iter().filter(|result| result.outcome == Outcome::Stopped);
    let with_cap = |result: &CaseResult| {
        let cap = match &result.ending {
            Some(Termination::MemoryCap) => "memory",
            Some(Termination::DiskCap) => "disk",
            Some(Termination::OutputCap) => "output",
            Some(Termination::TimeLimit) => "time",
            Some(Termination::Exit { .. } | Termination::Signal { .. }) | None => "unknown",
            Some(Termination::BadOutput | Termination::MissingList) => "unknown",
        };
        format!("{} ({cap} limit)", result.case)
    };
    let cases: Vec<String> = stopped.map(with_cap).collect();
    let text = format!(
        "the suite had to stop it in {}; this is not a failure, since no RFC sets a limit and the validator \
         was not configured with one",
        cases.join(", ")
    );
    (!cases.is_empty()).then_some(Note { text, log: Vec::new() })
}

/// What is to be said of the waivers themselves, in whole sentences.
pub fn about_waivers(results: &Results) -> Vec<String> {
    let unused = results.unused_waivers.iter();
    let unused = unused.map(|waiver| format!("This waiver matches nothing, and can be removed: {waiver}"));
    results.incomplete_waivers.iter().cloned().chain(unused).collect()
}
