//! Waivers: the problems that a team has decided to accept, and why. docs/ci.md describes the format.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use generator::Recipe;
use schemars::JsonSchema;
use serde::Deserialize;
use spec::pattern::{Glob, glob};
use spec::scenario::Need;
use spec::text::{nearest, printable};
use spec::{Profile, clauses};

use crate::cases::catalogue;
use crate::system::file::{SETTINGS_LIMIT, read_text};
use crate::validator::Identity;
use crate::validator::adapter::is_label;
use crate::verdict::group::{fixed_ids, is_part_of, without_place};
use crate::verdict::results::{CaseResult, Finding, Problem, Results, Run, Severity, Source};

/// Known failures that do not cause exit status 1.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Waivers {
    /// 1, which is the default.
    format: Option<u32>,
    #[serde(default)]
    waive: Vec<Waiver>,
}

/// A waiver has one of `finding`, `clause` and `case`, or both `finding` and `case`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Waiver {
    /// The id of a finding. With `case`, the waiver applies only to those cases. A waiver for an outage needs both.
    finding: Option<String>,
    /// The id of a clause. Such a waiver never covers an outage, a sanitizer report or a false payload.
    clause: Option<String>,
    /// The id of a case or a glob, or a list of them. Without `finding`, the waiver never covers an outage, a sanitizer
    /// report or a false payload.
    case: Option<Cases>,
    /// The label or name of the validator to which the waiver applies. By default, every validator.
    validator: Option<String>,
    reason: String,
    #[serde(skip)]
    globs: Vec<Glob>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "`case` must be an id or a glob, or a list of them")]
enum Cases {
    One(String),
    Several(Vec<String>),
}

/// What one waiver does for one problem.
#[derive(PartialEq)]
enum Coverage {
    Covers,
    /// It names the problem's finding, which is an outage, and no case.
    LacksCase,
    Unrelated,
}

/// What the waivers have met so far, by their positions in the file.
#[derive(Default)]
struct Uses {
    used: BTreeSet<usize>,
    /// The cases that a waiver would have to name.
    lacking: BTreeMap<usize, BTreeSet<String>>,
}

impl Waivers {
    pub fn load(path: &Path) -> Result<Self> {
        let read = || Self::parse(&read_text(path, SETTINGS_LIMIT)?);
        read().with_context(|| format!("cannot use the waivers in {}", path.display()))
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        let mut waivers: Self = toml::from_str(text)?;
        if let Some(format @ (0 | 2..)) = waivers.format {
            bail!("it has format {format}, and this version reads format 1");
        }
        for (number, waiver) in (1..).zip(&mut waivers.waive) {
            waiver.prepare().with_context(|| format!("in waiver {number}"))?;
        }
        Ok(waivers)
    }

    /// Marks the problems that the waivers cover, in place of any earlier marks. No outcome changes.
    pub fn apply(&self, mut results: Results) -> Results {
        let mut uses = Uses::default();
        for run in &mut results.runs {
            for result in &mut run.results {
                let mut reason = |problem: Problem<'_>| {
                    self.reason_for(problem, &run.validator, &run.findings, results.profile, &mut uses)
                };
                mark(result, &mut reason);
            }
        }
        results.unused_waivers.clear();
        results.incomplete_waivers.clear();
        for (position, waiver) in self.waive.iter().enumerate() {
            if let Some(cases) = uses.lacking.get(&position) {
                results.incomplete_waivers.push(format!(
                    "The waiver for {} has no effect, because a waiver for an outage must list its cases. Add: case \
                     = {}",
                    waiver.name(),
                    case_in_toml(cases.iter())
                ));
            } else if !uses.used.contains(&position)
                && results.runs.iter().any(|run| waiver.had_its_chance(run, results.profile))
            {
                let hint = waiver.nearest_id(&results).map(|id| format!(" (or did you mean {id}?)"));
                results.unused_waivers.push(waiver.name() + &hint.unwrap_or_default());
            }
        }
        results.make_printable();
        results.group();
        results
    }

    /// The reason of the first waiver that covers the problem.
    fn reason_for(
        &self,
        problem: Problem<'_>,
        validator: &Identity,
        findings: &[Finding],
        profile: Profile,
        uses: &mut Uses,
    ) -> Option<String> {
        let own = || self.waive.iter().enumerate().filter(|(_, waiver)| waiver.is_for(validator));
        let waived_clauses: Vec<&String> = own().filter_map(|(_, waiver)| waiver.clause.as_ref()).collect();
        let mut reason: Option<String> = None;
        let mut lacking_case: Vec<usize> = Vec::new();
        for (position, waiver) in own() {
            match waiver.coverage(problem, &waived_clauses, findings, profile) {
                Coverage::Covers => {
                    uses.used.insert(position);
                    reason.get_or_insert_with(|| waiver.reason.clone());
                }
                Coverage::LacksCase => lacking_case.push(position),
                Coverage::Unrelated => {}
            }
        }
        if reason.is_none() {
            for position in lacking_case {
                uses.lacking.entry(position).or_default().insert(problem.result.case.clone());
            }
        }
        reason
    }

    /// The text of a file with one waiver for each finding, for a team to go through.
    pub fn first_file(results: &Results) -> String {
        // One validator may have several runs, such as one for each transport.
        let mut all: Vec<(&Identity, &Finding, BTreeSet<&String>)> = Vec::new();
        for run in &results.runs {
            for finding in &run.findings {
                let is_same = |(validator, known, _): &&mut (&Identity, &Finding, _)| {
                    validator.label == run.validator.label && known.id == finding.id
                };
                match all.iter_mut().find(is_same) {
                    Some((_, _, cases)) => cases.extend(&finding.cases),
                    None => all.push((&run.validator, finding, finding.cases.iter().collect())),
                }
            }
        }
        let mut text = String::from(
            "# Delete the waivers for the findings that you plan to fix. In the others, fill in the real reason.\n",
        );
        for (validator, finding, cases) in all {
            let _ = writeln!(text, "\n# {}: {} Example: {}.", finding.severity, finding.title, finding.example);
            let _ = writeln!(text, "[[waive]]\nfinding = {}", toml::Value::from(finding.id.as_str()));
            if finding.severity == Severity::Outage {
                let _ = writeln!(text, "case = {}", case_in_toml(cases.into_iter()));
            }
            let reason = format!("Known failure in {}, not yet investigated.", validator.version);
            let _ = writeln!(text, "validator = {}", toml::Value::from(validator.label.as_str()));
            let _ = writeln!(text, "reason = {}", toml::Value::from(reason));
        }
        text
    }
}

/// Sets `waived` on each problem of the result.
fn mark(result: &mut CaseResult, reason: &mut impl FnMut(Problem<'_>) -> Option<String>) {
    result.waived = if result.outcome.fails() { reason(result.problem_of_outcome()) } else { None };
    for index in 0..result.sanitizer.len() {
        let source = Source::Sanitizer(&result.sanitizer[index]);
        result.sanitizer[index].waived = reason(Problem { result, source });
    }
    for index in 0..result.seen_once.len() {
        let source = Source::SeenOnce(&result.seen_once[index]);
        result.seen_once[index].waived = reason(Problem { result, source });
    }
}

fn case_in_toml<'a>(cases: impl Iterator<Item = &'a String>) -> toml::Value {
    let mut ids: Vec<toml::Value> = cases.map(|case| case.as_str().into()).collect();
    if ids.len() == 1 { ids.remove(0) } else { ids.into() }
}

impl Cases {
    fn patterns(&self) -> &[String] {
        match self {
            Self::One(pattern) => std::slice::from_ref(pattern),
            Self::Several(patterns) => patterns,
        }
    }
}

impl Waiver {
    /// Checks the waiver as it was written, and compiles its globs.
    fn prepare(&mut self) -> Result<()> {
        for name in [&mut self.finding, &mut self.clause, &mut self.validator].into_iter().flatten() {
            *name = name.trim().into();
        }
        // A reason of several lines is shown as one.
        self.reason = self.reason.split_whitespace().collect::<Vec<&str>>().join(" ");
        let has_finding_or_case = self.finding.is_some() || self.case.is_some();
        if self.clause.is_some() == has_finding_or_case {
            bail!(
                "it does not say clearly what to waive\n\
                 give it one of the keys `finding`, `clause` or `case`; only `finding` and `case` can be combined"
            );
        }
        if self.reason.is_empty() {
            bail!("its `reason` is empty\nsay why {} is accepted", self.name());
        }
        if let Some(id) = self.clause.as_ref().filter(|id| clauses::find(id).is_none()) {
            let nearest = nearest(id, clauses::all().into_iter().map(|clause| clause.id));
            bail!("there is no clause `{}`\nthe nearest are {}", printable(id), nearest.join(", "));
        }
        if let Some(name) = self.validator.as_ref().filter(|name| !is_label(name)) {
            bail!("its `validator` is `{}`, which is not a valid name or label", printable(name));
        }
        if let Some(cases) = &self.case {
            if cases.patterns().is_empty() {
                bail!("its `case` is an empty list");
            }
            let compile = |pattern: &String| glob(pattern.trim()).map_err(|error| anyhow!(error));
            self.globs = cases.patterns().iter().map(compile).collect::<Result<_>>()?;
        }
        Ok(())
    }

    /// `waived_clauses` are those of all waivers for the same validator.
    fn coverage(
        &self,
        problem: Problem<'_>,
        waived_clauses: &[&String],
        findings: &[Finding],
        profile: Profile,
    ) -> Coverage {
        let result = problem.result;
        if self.case.is_some() && !self.names_case(&result.case) {
            return Coverage::Unrelated;
        }
        if let Some(id) = &self.finding {
            // All outages look alike, so the id alone would also cover any future one.
            let lacks_case = problem.severity() == Severity::Outage && self.case.is_none();
            return match is_part_of(problem, id, findings, profile) {
                true if lacks_case => Coverage::LacksCase,
                true => Coverage::Covers,
                false => Coverage::Unrelated,
            };
        }
        let is_mild = problem.is_of_outcome() && problem.severity() > Severity::FalsePayload;
        let is_meant = self.clause.as_ref().is_none_or(|clause| is_excused_by(clause, result, waived_clauses, profile));
        if is_mild && is_meant { Coverage::Covers } else { Coverage::Unrelated }
    }

    /// If the waiver names a finding or a case that does not exist, this is the most similar id that does.
    fn nearest_id(&self, results: &Results) -> Option<String> {
        if let Some(id) = &self.finding {
            let found = results.runs.iter().flat_map(|run| &run.findings).map(|finding| finding.id.as_str());
            let known: BTreeSet<&str> = found.chain(fixed_ids()).collect();
            if !known.iter().any(|known| without_place(known) == without_place(id)) {
                return nearest(id, known).first().map(ToString::to_string);
            }
        }
        let mut patterns = self.case.as_ref()?.patterns().iter().zip(&self.globs);
        let mut known: BTreeSet<&str> = BTreeSet::new();
        for profile in Profile::ALL {
            for recipe in catalogue::under(profile) {
                known.insert(recipe.id());
            }
        }
        for run in &results.runs {
            known.extend(run.results.iter().map(|result| result.case.as_str()));
        }
        let (pattern, _) = patterns.find(|(_, glob)| !known.iter().any(|id| glob.is_match(id)))?;
        nearest(pattern, known).first().map(ToString::to_string)
    }

    fn names_case(&self, id: &str) -> bool {
        self.globs.iter().any(|glob| glob.is_match(id))
    }

    /// Whether the run has every case that the waiver could be for. Only then is it known to match nothing.
    fn had_its_chance(&self, run: &Run, profile: Profile) -> bool {
        let is_run_or_needless = |recipe: &Recipe| run.get(recipe.id()).is_some() || !self.may_be_for(recipe);
        !run.validator.is_reference()
            && self.is_for(&run.validator)
            && catalogue::under(profile).all(is_run_or_needless)
    }

    /// A waiver is taken to be for the cases of a plain run, unless it names others or is about RTR.
    fn may_be_for(&self, recipe: &Recipe) -> bool {
        let is_about_rtr = self.finding.iter().chain(&self.clause).any(|id| id.starts_with("rtr"));
        match recipe.need() {
            None => true,
            Some(need) => self.names_case(recipe.id()) || (is_about_rtr && need == Need::Daemon),
        }
    }

    fn is_for(&self, validator: &Identity) -> bool {
        let Some(name) = &self.validator else { return true };
        name.eq_ignore_ascii_case(&validator.label) || name.eq_ignore_ascii_case(&validator.name)
    }

    fn name(&self) -> String {
        let cases = self.case.as_ref().map(|cases| spec::text::abridge(cases.patterns().iter(), 3));
        let keys = [("finding", &self.finding), ("clause", &self.clause), ("case", &cases), ("for", &self.validator)];
        let words = keys.into_iter().filter_map(|(key, value)| Some(format!("{key} {}", printable(value.as_ref()?))));
        words.collect::<Vec<String>>().join(" ")
    }
}

/// A waiver for one clause does not excuse the breach of another.
fn is_excused_by(clause: &String, result: &CaseResult, waived_clauses: &[&String], profile: Profile) -> bool {
    let broken: Vec<&String> = match &result.against {
        Some(against) => vec![against],
        None => result.clauses.iter().collect(),
    };
    let obliges = |id: &&&String| clauses::find(id).is_some_and(|clause| clause.obliges_rejection(profile));
    broken.contains(&clause) && broken.iter().filter(obliges).all(|id| waived_clauses.contains(id))
}
