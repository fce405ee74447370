//! One case in full: its clauses, why its verdict is expected, and how it differs from its control.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use anyhow::{Context, Result};
use generator::{Recipe, Settings};
use schemars::JsonSchema;
use serde::Serialize;
use similar::TextDiff;
use spec::index::{ClauseEntry, Expectation, SiblingFate, Subject, Verdict};
use spec::rtr::{Exchange, Reply};
use spec::scenario::{Fetch, Possibility, Step};
use spec::{Clause, Fact, ObjectType, Payloads, Profile, SignedType};

use super::observed::Observed;
use crate::cases::catalogue;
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
    /// Those that it violates, and then those that it exercises.
    pub clauses: Vec<ClauseEntry>,
    /// The valid case that `difference` starts from. None for a plain valid case.
    pub compared_with: Option<String>,
    /// A unified diff of the decoded files.
    pub difference: String,
    /// Of a scenario, which has no `difference`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<Step>,
    /// The SLURM files of the steps.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub slurm_files: Vec<SlurmFile>,
    /// Where a finding was asked for, of which this case is the example.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub finding: Option<Finding>,
    /// With `--results`.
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
        .with_context(|| format!("{} is not under the {profile} profile\nuse the other --profile", recipe.id()))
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
        let set_up = if recipe.fetch() == Fetch::Rrdp { " It is fetched over RRDP, with rsync off." } else { "" };
        Ok(Self {
            case: recipe.id().into(),
            object_type: recipe.object_type(),
            subject: recipe.subject(),
            description: spec::text::printable(recipe.description()).into_owned(),
            profile,
            why: why(&expect, &recipe.violated(profile), profile) + set_up,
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
            let _ = writeln!(text, "  If accepted, it gives {}.", self.expect.payloads);
        }
        self.expect.alternatives.iter().for_each(|payloads| _ = writeln!(text, "  It may also give {payloads}."));
        if !self.expect.if_rejected.is_empty() {
            let _ = writeln!(text, "  If rejected, the objects beside it give {}.", self.expect.if_rejected);
        }
        text
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        if let Some(Finding { id, severity, title, cases, .. }) = &self.finding {
            let (count, all) = (counted(cases.len(), "case"), spec::text::abridge(cases.iter(), 12));
            let all = textwrap::fill(
                &format!("  {count}: {all}"),
                textwrap::Options::new(120)
                    .subsequent_indent("    ")
                    .word_splitter(textwrap::WordSplitter::NoHyphenation),
            );
            text = format!("{id}: {title}\n  {severity}: {}\n{all}\n\nThe simplest is ", severity.meaning());
        }
        text += &format!(
            "{}\n  {}\n\nExpected under the {} profile: {}\n  {}\n",
            self.case, self.description, self.profile, self.expect.verdict, self.why
        );
        text += &if self.steps.is_empty() { self.payloads_text() } else { steps_text(&self.steps, &self.slurm_files) };
        for (id, citation, summary) in self.cited_clauses() {
            let verb =
                if self.expect.violates.iter().any(|violated| violated == id) { "Violates" } else { "Exercises" };
            let _ = write!(text, "\n{verb} {id} ({citation})\n  {summary}\n");
        }
        text.extend(self.results.iter().map(Observed::text));
        let _ = match &self.compared_with {
            Some(control) if self.difference.is_empty() => {
                writeln!(text, "\nIts files are built like those of {control}.")
            }
            Some(control) => {
                write!(text, "\nDifference from {control}, built with the same keys and markers:\n{}", self.difference)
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

/// One step, and what it permits.
pub(crate) fn step_text(steps: &[Step], index: usize) -> String {
    let step = &steps[index];
    let line = |word: &str, result: &Possibility| {
        let payloads = if step.slurm.is_empty() {
            (!result.payloads.is_empty()).then(|| format!(": {:.1}", result.payloads))
        } else {
            own_part(step, result).map(|own| format!("; they include {own}"))
        };
        let against = result.against.as_ref().map(|clause| format!(", against {clause}"));
        let [payloads, against] = [payloads, against].map(Option::unwrap_or_default);
        format!("  {word:9}  {}{against}{payloads}\n", spec::text::printable(&result.meaning))
    };
    let permitted = step.permitted.iter().map(|result| line("permitted", result));
    let permitted = permitted.chain(step.may_refuse.then(|| "  permitted  a refusal to run\n".into()));
    let lines: String = permitted.chain(step.forbidden.iter().map(|result| line("wrong", result))).collect();
    let exchange = |exchange: &Exchange| {
        let reply =
            |one: &Reply| one.against.as_ref().map_or(one.to_string(), |clause| format!("{one}, against {clause}"));
        let replies: String = exchange.permitted.iter().map(|one| format!("    permitted  {}\n", reply(one))).collect();
        format!("  Router {} {exchange}.\n{replies}", exchange.router + 1)
    };
    let at = step.at.iter().map(|at| format!(", at {at}")).chain(step.restarts.then(|| ", after a restart".into()));
    let (at, exchanges): (String, String) = (at.collect(), step.exchanges.iter().map(exchange).collect());
    format!("Step {}{at}: {}\n{lines}{exchanges}", index + 1, spec::text::printable(&step.description))
}

/// The payloads that not every result of the step has. With SLURM, most are the same in all.
fn own_part(step: &Step, result: &Possibility) -> Option<Payloads> {
    let common: BTreeSet<Fact> = step.common_facts();
    let own: Payloads = result.payloads.facts().difference(&common).cloned().collect();
    (!own.is_empty()).then_some(own)
}

fn why(expect: &Expectation, violated: &[&Clause], profile: Profile) -> String {
    let tolerated = violated.iter().find_map(|clause| clause.tolerated.filter(|_| !clause.obliges_rejection(profile)));
    let verdict = match (expect.verdict, tolerated) {
        (Verdict::Reject, _) if violated.is_empty() => "The case's author says so.".into(),
        (Verdict::Reject, _) => "It breaks a rule that the texts make a condition of validity.".into(),
        (Verdict::Accept, _) => {
            "It breaks no rule of this profile, or one that a validator is told to put up with.".into()
        }
        (Verdict::Either, Some(reason)) => format!("The rule that it breaks obliges no validator to reject. {reason}"),
        (Verdict::Either, None) if violated.is_empty() => "The texts leave it open.".into(),
        (Verdict::Either, None) if violated.iter().any(|clause| clause.obliges_rejection(profile)) => {
            "It breaks a rule, and no text obliges a validator to check that here.".into()
        }
        (Verdict::Either, None) => "It goes against a SHOULD, which obliges neither verdict.".to_owned(),
    };
    let sibling = if expect.sibling == SiblingFate::Lost { " The valid ROA beside it must be lost too." } else { "" };
    let unobservable = if expect.unobservable { " Payloads cannot show the verdict." } else { "" };
    format!("{verdict}{sibling}{unobservable}")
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
            // Those of a CA that is itself added say nothing.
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
