//! spec-matrix.md: every clause, its cases, and how each validator fares.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use generator::Recipe;
use spec::{Clause, Level, Profile};

use super::markdown::{escape, table_head, table_row};
use crate::verdict::group::fault_of;
use crate::verdict::results::{Observed, Outcome, Results, Run};

/// A validator's version, with its run under each profile.
type Columns<'a> = BTreeMap<String, Vec<(Profile, &'a Run)>>;

struct Coverage<'a> {
    clause: &'static Clause,
    /// The cases that violate or exercise it, under each profile.
    cases: Vec<(Profile, &'a Recipe)>,
    is_violated_alone: bool,
}

pub fn matrix(results: &[Results]) -> String {
    let catalogue = generator::whole_catalogue();
    let mut columns = Columns::new();
    for (profile, run) in results.iter().flat_map(|results| results.runs.iter().map(|run| (results.profile, run))) {
        columns
            .entry(format!("{} {}{}", run.validator.label, run.validator.version, run.mode.suffix()))
            .or_default()
            .push((profile, run));
    }
    let coverage: Vec<Coverage<'_>> =
        spec::clauses::all().into_iter().map(|clause| Coverage::new(clause, &catalogue)).collect();
    let mut by_source: BTreeMap<&str, Vec<(&Coverage<'_>, Vec<Profile>)>> = BTreeMap::new();
    for covered in &coverage {
        let source_under = |profile: Profile| covered.clause.under(profile).map(|binding| binding.source);
        for source in Profile::ALL.into_iter().filter_map(source_under).collect::<BTreeSet<&str>>() {
            by_source.entry(source).or_default().push((
                covered,
                Profile::ALL.into_iter().filter(|&profile| source_under(profile) == Some(source)).collect(),
            ));
        }
    }
    let mut text = summary(&coverage, &counts(&catalogue, &columns));
    for (source, mut rows) in by_source {
        let section = |(covered, profiles): &(&Coverage<'_>, Vec<Profile>)| {
            covered.clause.under(profiles[0]).map_or("", |binding| binding.section)
        };
        rows.sort_by_key(|row| section(row).split('.').map(|number| number.parse().unwrap_or(0)).collect::<Vec<u32>>());
        let headings = ["Section", "Clause", "Level", "Profiles", "Cases"]
            .map(String::from)
            .into_iter()
            .chain(columns.keys().map(|title| escape(title)));
        let _ = write!(text, "\n## {source}\n\n{}", table_head(headings.collect()));
        for row @ (covered, profiles) in &rows {
            let names: Vec<&str> = profiles.iter().map(|profile| profile.name()).collect();
            let cells = [
                section(row).into(),
                covered.describe(),
                covered.level(profiles[0]),
                names.join(", "),
                covered.list(profiles),
            ];
            text += &table_row(cells.into_iter().chain(columns.values().map(|runs| covered.result(profiles, runs))));
        }
    }
    text
}

fn counts(catalogue: &[Recipe], columns: &Columns<'_>) -> String {
    let real = columns.values().flatten().filter(|(_, run)| !run.validator.is_reference());
    let judged: BTreeSet<&str> = real.flat_map(|(_, run)| run.judged()).map(|result| result.case.as_str()).collect();
    let is_broken = |recipe: &&Recipe| recipe.profiles().iter().all(|&profile| !recipe.violated(profile).is_empty());
    let faults: BTreeSet<String> = catalogue.iter().filter(is_broken).map(|recipe| fault_of(recipe.id())).collect();
    format!(
        "There are {} clauses and {} cases. The broken cases have {} different faults. Real validators have been tested \
         on {} of the cases.",
        spec::clauses::all().len(),
        catalogue.len(),
        faults.len(),
        catalogue.iter().filter(|recipe| judged.contains(recipe.id())).count()
    )
}

fn summary(coverage: &[Coverage<'_>], counts: &str) -> String {
    let mut text = String::from("# Specification matrix\n\nWritten by `rpki-conformance matrix`. Do not edit it.\n\n");
    text += &table_head(
        [
            "Level",
            "Clauses",
            "With a case that violates only this clause",
            "Tested only together with other clauses",
            "Untestable",
            "Without a case",
        ]
        .map(String::from)
        .into(),
    );
    for (level, name) in [(Level::Must, "MUST"), (Level::Should, "SHOULD")] {
        let count = |test: fn(&Coverage<'_>) -> bool| {
            coverage.iter().filter(|covered| covered.clause.level == level && test(covered)).count().to_string()
        };
        text += &table_row([
            name.into(),
            count(|_| true),
            count(|covered| covered.is_violated_alone),
            count(|covered| !covered.is_violated_alone && !covered.cases.is_empty()),
            count(|covered| covered.clause.untestable.is_some()),
            count(|covered| covered.clause.untestable.is_none() && covered.cases.is_empty()),
        ]);
    }
    let _ = write!(text, "\n{counts}\n");
    text + "\nIn a validator's column, ✓ means that it passes every case that it supports, ✗ is followed by the number of \
        failed and of tested cases, and – means that it supports none of the cases. If the RFCs allow both acceptance \
        and rejection, the cell shows what the validator does. A cell is for the first profile in its row that the \
        validator has results for. A case with `*` stands for the same case in several object types.\n"
}

impl<'a> Coverage<'a> {
    fn new(clause: &'static Clause, catalogue: &'a [Recipe]) -> Self {
        let all = catalogue.iter().flat_map(|recipe| recipe.profiles().iter().map(move |&profile| (profile, recipe)));
        let cases: Vec<(Profile, &Recipe)> = all
            .filter(|&(profile, recipe)| {
                recipe.violated(profile).contains(&clause) || recipe.exercised(profile).contains(&clause)
            })
            .collect();
        Self {
            clause,
            is_violated_alone: cases.iter().any(|&(profile, recipe)| recipe.violated(profile) == [clause]),
            cases,
        }
    }

    fn describe(&self) -> String {
        let Clause { id, summary, tolerated, untestable, never_alone, .. } = self.clause;
        let notes =
            [("Not a reason to reject", tolerated), ("Untestable", untestable), ("Never violated alone", never_alone)];
        let notes: String = notes
            .iter()
            .filter_map(|(title, reason)| Some(format!("<br>*{title}:* {}", escape(reason.as_ref()?))))
            .collect();
        format!("`{id}`<br>{}{notes}", escape(summary))
    }

    fn level(&self, profile: Profile) -> String {
        match (self.clause.level, self.clause.obliges_rejection(profile)) {
            (Level::Should, _) => "should",
            (Level::Must, true) => "must",
            (Level::Must, false) => "must (either)",
        }
        .into()
    }

    fn list(&self, profiles: &[Profile]) -> String {
        let mut by_name: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
        for (_, recipe) in self.cases.iter().filter(|(profile, _)| profiles.contains(profile)) {
            let name = recipe.fault().rsplit('/').next().unwrap_or_default();
            by_name.entry(name).or_default().insert(recipe.id());
        }
        let entry = |(name, ids): (&&str, &BTreeSet<&str>)| {
            ids.first().filter(|_| ids.len() == 1).map_or_else(|| format!("`*{name}`"), |id| format!("`{id}`"))
        };
        by_name.iter().map(entry).collect::<Vec<String>>().join(" ")
    }

    fn result(&self, profiles: &[Profile], runs: &[(Profile, &Run)]) -> String {
        let Some(&(profile, run)) = profiles.iter().find_map(|profile| runs.iter().find(|(known, _)| known == profile))
        else {
            return String::new();
        };
        let results: Vec<_> = self
            .cases
            .iter()
            .filter(|(under, _)| *under == profile)
            .filter_map(|(_, recipe)| run.get(recipe.id()))
            .collect();
        let judged: Vec<_> = results
            .into_iter()
            .filter(|result| !matches!(result.outcome, Outcome::Unsupported | Outcome::Unobservable))
            .collect();
        let failed = judged.iter().filter(|result| result.outcome.fails()).count();
        let chose = |observed: Observed| judged.iter().all(|result| result.observed == observed);
        match failed {
            _ if judged.is_empty() => "–".into(),
            1.. => format!("✗ {failed}/{}", judged.len()),
            0 if judged.iter().any(|result| result.outcome == Outcome::Stopped) => "stopped".into(),
            0 if judged.iter().any(|result| result.outcome != Outcome::Allowed) => "✓".into(),
            0 if chose(Observed::Accepted) => "accepts".into(),
            0 if chose(Observed::Rejected) => "rejects".into(),
            0 => "mixed".into(),
        }
    }
}
