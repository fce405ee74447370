//! A comparison with a baseline, in the words that every format uses.

use serde::Serialize;

use crate::report::words::counted;
use crate::verdict::gate::{Change, Changes};

/// A run of a few cases lacks thousands, whose ids would bury the rest. JSON has them all.
const MOST_MISSING_NAMED: usize = 20;

/// One run against its baseline.
#[derive(Serialize)]
pub struct ChangesSummary {
    /// Which validator, against which build.
    pub title: String,
    /// How many cases each list has.
    pub tally: String,
    /// The lists that are not empty. What is newly wrong comes first.
    pub sections: Vec<Section>,
}

#[derive(Serialize)]
pub struct Section {
    pub heading: &'static str,
    pub weight: Weight,
    pub lines: Vec<Line>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Weight {
    /// It fails the job, and is always listed in full.
    Failing,
    Notable,
    /// It is only counted, unless all is asked for.
    Minor,
}

#[derive(Serialize)]
pub struct Line {
    pub case: String,
    pub text: String,
}

impl ChangesSummary {
    pub fn new(changes: &Changes) -> Self {
        let mut title = format!("{} compared with its baseline (version {})", changes.label, changes.baseline_version);
        if let Some(library) = &changes.baseline_crypto_library {
            title += &format!(", which used {library}");
        }
        if changes.is_missing {
            let tally = format!("it was not run, so {} missing", are(changes.missing.len()));
            return Self { title, tally, sections: Vec::new() };
        }
        let lists = [
            ("worse", Weight::Failing, &changes.regressions),
            ("failing in newly supported types", Weight::Failing, &changes.in_new_types),
            ("changed", Weight::Notable, &changes.changed),
            ("waived", Weight::Notable, &changes.waived),
            ("fixed", Weight::Notable, &changes.fixed),
            ("improved", Weight::Notable, &changes.improved),
            ("different but known to be flaky", Weight::Notable, &changes.by_chance),
            ("new or with a changed expectation", Weight::Notable, &changes.new),
            ("the same but described in new words", Weight::Minor, &changes.reworded),
        ];
        let mut sections: Vec<Section> = Vec::new();
        for (heading, weight, list) in lists {
            let lines = list.iter().map(|change| Line { case: change.case.clone(), text: describe(change) });
            sections.push(Section { heading, weight, lines: lines.collect() });
        }
        sections.retain(|section| !section.lines.is_empty());

        let mut counts = vec![format!("{} worse", counted(changes.regressions.len(), "case"))];
        for section in sections.iter().skip(usize::from(!changes.regressions.is_empty())) {
            counts.push(format!("{} {}", section.lines.len(), section.heading));
        }
        if !changes.missing.is_empty() {
            counts.push(format!("{} missing", changes.missing.len()));
        }
        if (1..=MOST_MISSING_NAMED).contains(&changes.missing.len()) {
            let missing = changes.missing.iter().map(|case| Line { case: case.clone(), text: "not run".into() });
            sections.push(Section { heading: "missing", weight: Weight::Minor, lines: missing.collect() });
        }
        Self { title, tally: counts.join(", "), sections }
    }
}

fn are(cases: usize) -> String {
    format!("{} {}", counted(cases, "case"), if cases == 1 { "is" } else { "are" })
}

fn describe(change: &Change) -> String {
    let now = &change.now;
    if let Some(finding) = &change.finding {
        return format!("{finding} is {now}");
    }
    match (&change.before, change.worse.as_ref().or(change.difference.as_ref())) {
        (None, _) => now.clone(),
        (Some(before), Some(how)) if before == now => format!("{how} (outcome before and now: {now})"),
        (Some(before), _) => format!("{before} -> {now}"),
    }
}
