//! Waivers: what a team has decided to put up with, and why. docs/ci.md describes the format.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use generator::Recipe;
use schemars::JsonSchema;
use serde::Deserialize;
use spec::pattern::{Glob, glob};
use spec::scenario::Need;
use spec::text::printable;
use spec::{Profile, clauses};

use super::failure::Failure;
use super::finding::{self, Finding};
use super::runs::{Results, Run};
use super::severity::Severity;
use crate::cases::catalogue;
use crate::validator::Identity;
use crate::validator::adapter::is_label;

/// Failures that fail no job.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Waivers {
    /// 1, which is the default.
    format: Option<u32>,
    #[serde(default)]
    waive: Vec<Waiver>,
}

/// It has one of `finding`, `clause` and `case`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Waiver {
    /// The id of a finding.
    finding: Option<String>,
    /// The id of a clause. It covers no outage, no sanitizer's report and no false payload.
    clause: Option<String>,
    /// The id of a case, or a glob. It covers no outage, no sanitizer's report and no false payload.
    case: Option<String>,
    /// A label or a name. By default, every validator.
    validator: Option<String>,
    reason: String,
    #[serde(skip)]
    glob: Option<Glob>,
}

impl Waivers {
    pub fn load(path: &Path) -> Result<Self> {
        let read = || -> Result<Self> {
            let bytes = reference::read_limited(std::fs::File::open(path)?)?;
            let mut waivers: Self = toml::from_str(&spec::text::decode(&bytes).map_err(|error| anyhow!(error))?)?;
            if let Some(format @ (0 | 2..)) = waivers.format {
                bail!("it has format {format}, and this version reads format 1");
            }
            for (number, waiver) in (1..).zip(&mut waivers.waive) {
                waiver.check().with_context(|| format!("in waiver {number}"))?;
            }
            Ok(waivers)
        };
        read().with_context(|| format!("cannot use the waivers in {}", path.display()))
    }

    /// Marks what they cover, in place of any earlier marks. Of whole runs, it names those that match nothing.
    pub fn apply(&self, mut results: Results) -> Results {
        let (profile, mut used) = (results.profile, BTreeSet::<usize>::new());
        for Run { validator, results, findings, .. } in &mut results.runs {
            let own = Vec::from_iter(self.waive.iter().enumerate().filter(|(_, waiver)| waiver.is_for(validator)));
            for result in results {
                let mut reason = |failure: Failure<'_>| {
                    let covering = covering(&own, failure, findings, profile);
                    used.extend(&covering);
                    covering.first().map(|&position| self.waive[position].reason.clone())
                };
                let of_reports = result.sanitizer.iter().map(|report| reason(Failure { result, report: Some(report) }));
                let of_reports: Vec<Option<String>> = of_reports.collect();
                let of_outcome = Failure { result, report: result.ending_report() };
                result.waived = result.outcome.fails().then(|| reason(of_outcome)).flatten();
                result.sanitizer.iter_mut().zip(of_reports).for_each(|(report, reason)| report.waived = reason);
            }
        }
        let is_whole = |run: &&Run| {
            catalogue::under(profile).all(|recipe| recipe.need().is_some() || run.get(recipe.id()).is_some())
        };
        let whole = Vec::from_iter(results.runs.iter().filter(is_whole).filter(|run| !run.validator.is_reference()));
        let is_unused = |(position, waiver): &(usize, &Waiver)| {
            let was_played =
                |run: &Run| catalogue::under(profile).all(|one| run.get(one.id()).is_some() || !waiver.may_be_for(one));
            !used.contains(position) && whole.iter().any(|run| waiver.is_for(&run.validator) && was_played(run))
        };
        results.unused_waivers =
            self.waive.iter().enumerate().filter(is_unused).map(|(_, waiver)| waiver.name()).collect();
        Results { runs: results.runs.into_iter().map(|run| run.ranked(profile)).collect(), ..results }
    }

    /// The text of a file with one waiver for each finding, for a team to go through.
    pub fn first_file(results: &Results) -> String {
        let mut text = String::from("# Remove what you mean to mend, and give each other waiver its true reason.\n");
        let mut written: BTreeSet<(&String, &String)> = BTreeSet::new();
        for run in &results.runs {
            for finding in run.findings.iter().filter(|finding| written.insert((&run.validator.label, &finding.id))) {
                let [id, label] = [&finding.id, &run.validator.label].map(|text| toml::Value::from(text.as_str()));
                let reason = toml::Value::from(format!("Known in {}, and not yet looked into.", run.validator.version));
                let _ = write!(
                    text,
                    "\n# {}: {} As in {}.\n[[waive]]\nfinding = {id}\nvalidator = {label}\nreason = {reason}\n",
                    finding.severity, finding.title, finding.example
                );
            }
        }
        text
    }
}

/// The positions of the waivers that cover a failure.
fn covering(waivers: &[(usize, &Waiver)], failure: Failure<'_>, findings: &[Finding], profile: Profile) -> Vec<usize> {
    let result = failure.result;
    let is_mild = failure.severity() > Severity::FalsePayload;
    let has_waiver = |id: &String| waivers.iter().any(|(_, waiver)| waiver.clause.as_ref() == Some(id));
    let of_case: Vec<&String> =
        if result.against.is_some() { result.against.iter().collect() } else { result.clauses.iter().collect() };
    let obliges = |id: &&String| clauses::find(id).is_some_and(|clause| clause.obliges_rejection(profile));
    // A waiver for one rule does not excuse the breach of another.
    let is_rest_waived = of_case.iter().copied().filter(obliges).all(has_waiver);
    let covers = |waiver: &Waiver| match (&waiver.finding, &waiver.clause, &waiver.glob) {
        (Some(id), ..) => finding::is_part_of(failure, id, findings, profile),
        (_, Some(clause), _) => is_mild && is_rest_waived && of_case.contains(&clause),
        (.., glob) => is_mild && glob.as_ref().is_some_and(|glob| glob.is_match(&result.case)),
    };
    waivers.iter().filter(|(_, waiver)| covers(waiver)).map(|&(position, _)| position).collect()
}

impl Waiver {
    fn check(&mut self) -> Result<()> {
        let names = [&mut self.finding, &mut self.clause, &mut self.case, &mut self.validator].into_iter().flatten();
        names.for_each(|name| *name = name.trim().into());
        // A reason of several lines is shown as one.
        self.reason = self.reason.split_whitespace().collect::<Vec<&str>>().join(" ");
        if [&self.finding, &self.clause, &self.case].into_iter().flatten().count() != 1 {
            bail!("it needs just one of `finding`, `clause` and `case`");
        }
        if self.reason.is_empty() {
            bail!("its `reason` is empty\nsay why {} is put up with", self.name());
        }
        if let Some(id) = self.clause.as_ref().filter(|id| clauses::find(id).is_none()) {
            let nearest = spec::text::nearest(id, clauses::all().into_iter().map(|clause| clause.id));
            bail!("there is no clause `{}`\nthe nearest are {}", printable(id), nearest.join(", "));
        }
        if let Some(name) = self.validator.as_ref().filter(|name| !is_label(name)) {
            bail!("its `validator` is `{}`, which is no label or name", printable(name));
        }
        self.glob = self.case.as_deref().map(glob).transpose().map_err(|error| anyhow!("in its `case`, {error}"))?;
        Ok(())
    }

    /// Whether it may be for a scenario that a plain run leaves out. A finding of RTR is of any such.
    fn may_be_for(&self, recipe: &Recipe) -> bool {
        let is_of_rtr = self.finding.iter().chain(&self.clause).any(|id| id.starts_with("rtr"));
        let is_named = self.glob.as_ref().is_some_and(|glob| glob.is_match(recipe.id()));
        is_named || is_of_rtr && recipe.need() == Some(Need::Daemon)
    }

    fn is_for(&self, validator: &Identity) -> bool {
        let is_named =
            |own: &String| [&validator.label, &validator.name].iter().any(|name| name.eq_ignore_ascii_case(own));
        self.validator.as_ref().is_none_or(is_named)
    }

    fn name(&self) -> String {
        let keys =
            [("finding", &self.finding), ("clause", &self.clause), ("case", &self.case), ("for", &self.validator)];
        let words = keys.into_iter().filter_map(|(key, value)| Some(format!("{key} {}", printable(value.as_ref()?))));
        words.collect::<Vec<String>>().join(" ")
    }
}
