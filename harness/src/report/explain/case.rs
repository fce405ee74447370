//! One case in full: its clauses, why its verdict is expected, and how it differs from its control.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use anyhow::{Context, Result};
use generator::{Recipe, Settings};
use schemars::JsonSchema;
use serde::Serialize;
use similar::TextDiff;
use spec::index::{ClauseEntry, Expectation, SiblingFate, Subject, Verdict};
use spec::scenario::{Fetch, Possibility, Step};
use spec::{Clause, Fact, ObjectType, Payloads, Profile, SignedType};

use super::observed::Observed;
use crate::cases::catalogue;
use crate::report::formats::text::style::wrapped;
use crate::report::words::counted;
use crate::verdict::results::{Finding, Severity, chief_clause};

const MAX_DIFFERENCE_LINES: usize = 80;

#[derive(Serialize, JsonSchema)]
pub struct Explanation {
    pub case: String,
    #[serde(rename = "type")]
    pub object_type: ObjectType,
    pub subject: Subject,
    pub description: String,
    pub profile: Profile,
    pub expect: Expectation,
    pub why: String,
    /// The clauses that the case violates, followed by those that it tests without violating them.
    pub clauses: Vec<ClauseEntry>,
    /// The valid case that `difference` starts from. None for a plain valid case.
    pub compared_with: Option<String>,
    /// A unified diff of the decoded files.
    pub difference: String,
    /// The steps, if the case is a scenario. A scenario has no `difference`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<Step>,
    /// The SLURM files of the steps.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub slurm_files: Vec<SlurmFile>,
    /// The finding that was requested, if any. This case is its example.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub finding: Option<Finding>,
    /// What each validator did. Present only with `--results`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub results: Vec<Observed>,
}

#[derive(Serialize, JsonSchema)]
pub struct SlurmFile {
    /// The first step is 1.
    pub step: usize,
    pub name: String,
    pub text: String,
}

impl SlurmFile {
    pub(crate) fn all_of(recipe: &Recipe, settings: &Settings) -> Vec<Self> {
        generator::slurm_files(recipe, settings)
            .into_iter()
            .map(|(step, name, text)| Self { step, name, text })
            .collect()
    }
}

/// The profile to explain a case under: the one asked for, or else the only one that has the case.
pub fn profile_for(recipe: &Recipe, asked: Option<Profile>) -> Result<Profile> {
    let profile = asked.unwrap_or(recipe.profiles()[0]);
    recipe
        .profiles()
        .contains(&profile)
        .then_some(profile)
        .with_context(|| format!("{} is not part of the {profile} profile\nuse the other --profile", recipe.id()))
}

/// The finding that a validator has if it accepts every violation of a topic's clauses.
pub fn finding_of_topic(id: &str, profile: Profile) -> Option<Finding> {
    let chief = |recipe: &Recipe| chief_clause(recipe.violated(profile).into_iter().map(|clause| clause.id), profile);
    let broken = catalogue::under(profile).filter(|recipe| recipe.verdict(profile) == Verdict::Reject);
    let own = Vec::from_iter(
        broken.filter(|recipe| chief(recipe).and_then(|clause| clause.topic).is_some_and(|topic| topic.id == id)),
    );
    let example = own
        .iter()
        .min_by_key(|one| (one.violated(profile).len(), !catalogue::is_about_roa(one.id()), one.id().len()))?;
    let (clause, cases) = (chief(example)?, own.iter().map(|recipe| recipe.id().into()).collect());
    let (severity, title) = (Severity::of_breaking(clause), clause.topic?.title.into());
    Some(Finding { id: id.into(), severity, title, program: None, example: example.id().into(), cases, waived: 0 })
}

impl Explanation {
    pub fn new(recipe: &Recipe, profile: Profile, catalogue: &[Recipe], settings: &Settings) -> Result<Self> {
        let expect = recipe.expect(profile, settings);
        let control = crate::cases::find_case(&recipe.nearest_valid(profile), catalogue)?;
        let clauses = [recipe.violated(profile), recipe.exercised(profile)].concat();
        let set_up = if recipe.fetch() == Fetch::Rrdp {
            " The repository is fetched over RRDP, with rsync turned off."
        } else {
            ""
        };
        Ok(Self {
            case: recipe.id().into(),
            object_type: recipe.object_type(),
            subject: recipe.subject(),
            description: spec::text::printable(recipe.description()).into_owned(),
            profile,
            why: why(&expect, &recipe.violated(profile), profile, recipe.is_scenario()) + set_up,
            expect,
            clauses: clauses.into_iter().map(ClauseEntry::from).collect(),
            compared_with: (control.id() != recipe.id() && !recipe.is_scenario()).then(|| control.id().into()),
            difference: if recipe.is_scenario() { String::new() } else { difference(control, recipe, settings)? },
            steps: generator::scenario_of(recipe, settings).map(|scenario| scenario.steps).unwrap_or_default(),
            slurm_files: SlurmFile::all_of(recipe, settings),
            finding: None,
            results: Vec::new(),
        })
    }

    /// The clauses, each as its id, citation and summary.
    fn cited_clauses(&self) -> Vec<(&str, String, &str)> {
        let citation = |clause: &ClauseEntry| {
            spec::clauses::find(&clause.id)
                .and_then(|clause| clause.under(self.profile))
                .map(|binding| binding.to_string())
                .unwrap_or_default()
        };
        self.clauses.iter().map(|clause| (clause.id.as_str(), citation(clause), clause.summary.as_str())).collect()
    }

    fn payloads_text(&self) -> String {
        let mut text = String::new();
        if !self.expect.payloads.is_empty() {
            let _ = writeln!(text, "  Output if it is accepted: {}", self.expect.payloads);
        }
        for payloads in &self.expect.alternatives {
            let _ = writeln!(text, "  Other allowed output: {payloads}");
        }
        if !self.expect.if_rejected.is_empty() {
            let _ = writeln!(
                text,
                "  Output if it is rejected, from the case's other objects: {}",
                self.expect.if_rejected
            );
        }
        text
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        if let Some(Finding { id, severity, title, cases, .. }) = &self.finding {
            let ids = spec::text::abridge(cases.iter(), 12);
            let all = wrapped(&format!("  It covers {}: {ids}", counted(cases.len(), "case"))).join("\n");
            let meaning = severity.meaning();
            text = format!("{id}: {title}\n  Severity: {severity}. {meaning}\n{all}\n\nThe simplest case is ");
        }
        text += &format!(
            "{}\n  {}\n\nExpected verdict: {} ({} profile)\n  {}\n",
            self.case, self.description, self.expect.verdict, self.profile, self.why
        );
        text += &if self.steps.is_empty() { self.payloads_text() } else { steps_text(&self.steps, &self.slurm_files) };
        for (id, citation, summary) in self.cited_clauses() {
            let verb = if self.expect.violates.iter().any(|violated| violated == id) { "violates" } else { "tests" };
            let _ = write!(text, "\nThe case {verb} the clause {id} ({citation}):\n  {summary}\n");
        }
        text.extend(self.results.iter().map(Observed::text));
        let _ = match &self.compared_with {
            Some(control) if self.difference.is_empty() => {
                writeln!(text, "\nThe decoded files do not differ from those of the valid case {control}.")
            }
            Some(control) => {
                write!(
                    text,
                    "\nDiff of the decoded files, from the valid case {control} (-) to this case (+):\n{}",
                    self.difference
                )
            }
            None => Ok(()),
        };
        text
    }
}

pub(crate) fn steps_text(steps: &[Step], slurm_files: &[SlurmFile]) -> String {
    let mut text = String::new();
    for index in 0..steps.len() {
        let _ = write!(text, "\n{}", step_text(steps, index));
        for file in slurm_files.iter().filter(|file| file.step == index + 1) {
            let _ = writeln!(
                text,
                "  The SLURM file {}{}",
                file.name,
                if file.text.is_empty() { " is empty." } else { ":" }
            );
            for line in file.text.lines() {
                let _ = writeln!(text, "    {}", spec::text::printable(line));
            }
        }
    }
    text
}

/// Describes one step, with the results that are allowed and those that are wrong.
pub(crate) fn step_text(steps: &[Step], index: usize) -> String {
    let step = &steps[index];
    let mut text = format!("Step {}", index + 1);
    if let Some(at) = &step.at {
        let _ = write!(text, ", at {at}");
    }
    if step.restarts {
        text += ", after the validator is restarted";
    }
    if !step.description.is_empty() {
        let _ = write!(text, ": {}", spec::text::printable(&step.description));
    }
    text.push('\n');
    let label = if step.permitted.len() == 1 && !step.may_refuse { "Expected output:" } else { "Allowed output: " };
    for result in &step.permitted {
        let _ = writeln!(text, "  {label} {}{}", output_text(step, result), discouraged_by(result.against.as_deref()));
    }
    if step.may_refuse {
        text += "  The validator may also exit with an error.\n";
    }
    for result in &step.forbidden {
        let violation =
            result.against.as_ref().map(|clause| format!("; this violates {}", cited(clause))).unwrap_or_default();
        let _ = writeln!(text, "  Wrong output:    {}{violation}", output_text(step, result));
    }
    for exchange in &step.exchanges {
        let _ = writeln!(text, "  Router {} {exchange}.", exchange.router + 1);
        let label = if exchange.permitted.len() == 1 { "Expected" } else { "Allowed" };
        for reply in &exchange.permitted {
            let _ = writeln!(text, "    {label} response: {reply}{}", discouraged_by(reply.against.as_deref()));
        }
    }
    text
}

/// Says what a result of a step is, with an example of its payloads.
fn output_text(step: &Step, result: &Possibility) -> String {
    let meaning = spec::text::printable(&result.meaning);
    if !step.slurm.is_empty() {
        return own_part(step, result).map_or(meaning.to_string(), |own| format!("{meaning} (including {own})"));
    }
    if result.payloads.is_empty() { meaning.into() } else { format!("{meaning} ({:.1})", result.payloads) }
}

/// Returns the end of the line for a result that is allowed although a clause speaks against it.
fn discouraged_by(clause: Option<&str>) -> String {
    clause.map(|clause| format!("; this is tolerated, but goes against {}", cited(clause))).unwrap_or_default()
}

/// Returns the clause's place in its RFC, and its id. The clauses of scenarios are the same in both profiles.
fn cited(id: &str) -> String {
    match spec::clauses::find(id).and_then(|clause| clause.under(Profile::Current)) {
        Some(place) => format!("{place} ({id})"),
        None => spec::text::printable(id).into(),
    }
}

/// The payloads that not every result of the step has. With SLURM, most are the same in all.
fn own_part(step: &Step, result: &Possibility) -> Option<Payloads> {
    let common: BTreeSet<Fact> = step.common_facts();
    let own: Payloads = result.payloads.facts().difference(&common).cloned().collect();
    (!own.is_empty()).then_some(own)
}

fn why(expect: &Expectation, violated: &[&Clause], profile: Profile, is_scenario: bool) -> String {
    let tolerated = violated.iter().find_map(|clause| clause.tolerated.filter(|_| !clause.obliges_rejection(profile)));
    let mut text: String = match (expect.verdict, tolerated) {
        (Verdict::Reject, _) if violated.is_empty() => {
            "The case's author chose this verdict, and cites no rule.".into()
        }
        (Verdict::Reject, _) => "The input breaks a rule that validators are required to enforce.".into(),
        (Verdict::Accept, _) if violated.is_empty() && is_scenario => {
            "At each step, the validator must produce an expected or allowed result.".into()
        }
        (Verdict::Accept, _) => {
            "The input is valid, or has only a flaw that the specifications tell validators to tolerate.".into()
        }
        (Verdict::Either, Some(reason)) => {
            format!("The input breaks a rule, but validators are not required to reject it. {reason}")
        }
        (Verdict::Either, None) if violated.is_empty() => "The specifications allow more than one result.".into(),
        (Verdict::Either, None) if violated.iter().any(|clause| clause.obliges_rejection(profile)) => {
            "The input breaks a rule, but no specification requires a validator to check that rule here.".into()
        }
        (Verdict::Either, None) => "The input does not follow a SHOULD, so a validator may accept or reject it.".into(),
    };
    if expect.sibling == SiblingFate::Lost {
        text += " The valid ROA in the same publication point must be dropped too.";
    }
    if expect.unobservable {
        text += " The payloads are the same whether it is accepted or rejected, so they do not show the verdict.";
    }
    text
}

/// The control is built in the case's place, so that keys, names and markers cancel out.
pub(crate) fn difference(control: &Recipe, case: &Recipe, settings: &Settings) -> Result<String> {
    let files = |recipe: &Recipe| generator::case_files(settings, recipe).map(BTreeMap::from_iter);
    let (before, after) = (files(&control.in_place_of(case))?, files(case)?);
    let paths: BTreeSet<&String> =
        before.keys().chain(after.keys()).filter(|&path| before.get(path) != after.get(path)).collect();
    let compare = |path: &str, shows_derived: bool| {
        let text = |files: &BTreeMap<String, Vec<u8>>| {
            let decoded = files.get(path).map(|bytes| reference::decode(path, bytes, &settings.content_types));
            decoded.map(|decoded| if shows_derived { decoded.text() } else { decoded.text_without_derived_values() })
        };
        match (text(&before), text(&after)) {
            (Some(before), Some(after)) if before == after => String::new(),
            (Some(before), Some(after)) => format!("{path}:\n{}", unified(&before, &after)),
            (Some(_), None) => format!("{path}: not published\n"),
            // The CRL and the manifest of an added CA are of no interest.
            (None, _) if path.ends_with("/ca.crl") || path.ends_with("/ca.mft") => String::new(),
            (None, Some(after)) if path.ends_with(".cer") && after.contains("cA: TRUE") => {
                format!("{path}: added, a CA certificate\n")
            }
            (None, after) => format!("{path}: added\n{}", content_of(&after.unwrap_or_default())),
        }
    };
    let mut parts: Vec<String> =
        paths.iter().map(|path| compare(path, false)).filter(|part| !part.is_empty()).collect();
    if parts.is_empty() {
        // The fault is in a signature or a hash. A manifest changes with any file, so it comes last.
        parts.extend(paths.iter().min_by_key(|path| path.ends_with(".mft")).map(|path| compare(path, true)));
    }
    Ok(parts.concat())
}

/// The files that a case is about, by their paths below the base URI: those of its subject, and any that say something
/// else than in its control. One that is not published has no bytes.
pub fn files_about(case: &Recipe, settings: &Settings) -> Result<Vec<(String, Option<Vec<u8>>)>> {
    let profile = case.profiles().first().copied().unwrap_or_default();
    let control = catalogue::recipe(&case.nearest_valid(profile)).unwrap_or(case);
    let before = BTreeMap::from_iter(generator::case_files(settings, &control.in_place_of(case))?);
    let mut files = BTreeMap::from_iter(generator::case_files(settings, case)?);
    let own = Vec::from_iter(
        generator::subject_files(settings, case).into_iter().map(|path| (path.clone(), files.remove(&path))),
    );
    let said = |path: &str, bytes: &[u8]| {
        reference::decode(path, bytes, &settings.content_types).text_without_derived_values()
    };
    // A manifest changes with the names of its files, and a further CA brings one along.
    let differs = |path: &String, bytes: &Vec<u8>| match before.get(path) {
        Some(earlier) => earlier != bytes && said(path, earlier) != said(path, bytes),
        None => !path.ends_with(".mft") && !path.ends_with(".crl") && SignedType::of_file(path).is_none(),
    };
    let others = files.into_iter().filter(|(path, bytes)| differs(path, bytes));
    Ok(own.into_iter().chain(others.map(|(path, bytes)| (path, Some(bytes)))).collect())
}

/// The eContent of a decoded object, as added lines.
fn content_of(decoded: &str) -> String {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let mut lines = decoded.lines().skip_while(|line| line.trim() != "eContent");
    let depth = lines.next().map_or(0, indent);
    cut_short(lines.take_while(|line| indent(line) > depth).map(|line| format!("+{}", &line[depth..])).collect())
}

pub(crate) fn unified(before: &str, after: &str) -> String {
    let diff = TextDiff::from_lines(before, after).unified_diff().context_radius(2).to_string();
    let shorten = |line: &str| match line.char_indices().nth_back(40) {
        _ if line.starts_with("@@") => "@@".to_owned(),
        Some((tail, _)) if tail > 140 && line.is_ascii() => format!("{}...{}", &line[..100], &line[tail..]),
        _ => line.to_owned(),
    };
    cut_short(diff.lines().skip(1).map(shorten).collect())
}

fn cut_short(mut lines: Vec<String>) -> String {
    if lines.len() > MAX_DIFFERENCE_LINES {
        let more = lines.len() - MAX_DIFFERENCE_LINES / 2;
        lines.truncate(MAX_DIFFERENCE_LINES / 2);
        lines.push(format!("({more} more lines)"));
    }
    lines.into_iter().map(|line| line + "\n").collect()
}
