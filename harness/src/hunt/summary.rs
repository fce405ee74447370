//! What a hunt has found, for programs and for people.

use std::fmt::Write;
use std::path::Path;

use schemars::JsonSchema;
use serde::Serialize;
use spec::Profile;

use super::baseline::{FORMAT, Found};
use crate::report::counted;

/// What a hunt has found.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Summary {
    pub format: u32,
    pub seed: u64,
    pub profile: Profile,
    pub mutants: u64,
    /// One group for each cause of disagreement, most serious first.
    pub groups: Vec<Group>,
    /// The causes in the baseline that this hunt did not find again. They are kept so that this summary is the only
    /// baseline that the next hunt needs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(default)]
    pub earlier: Vec<Found>,
    /// A message for each waiver that has no effect because it names an outage without its cases.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(default)]
    pub incomplete_waivers: Vec<String>,
    #[serde(skip)]
    pub is_interrupted: bool,
}

/// The mutants on which one validator disagrees with the reference validator for one cause.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Group {
    #[serde(flatten)]
    pub(super) found: Found,
    pub mutants: u64,
    /// A built-in case that already shows this cause.
    pub known_as: Option<String>,
    /// Whether an earlier hunt found this cause.
    pub in_baseline: bool,
    /// The id of its case's finding in results.json, which a waiver can name.
    pub finding: Option<String>,
    /// The reason of the waiver that covers it.
    pub waived: Option<String>,
    /// Whether this cause leads to exit status 1.
    pub fails: bool,
    /// The case file of the smallest mutant, relative to the hunt's folder.
    pub file: String,
    pub edits: Vec<String>,
    /// Log lines about that mutant.
    pub evidence: Vec<String>,
}

impl Group {
    /// With no mutants yet, and before the gate has seen it.
    pub(super) fn new(found: Found, file: String) -> Self {
        Self {
            found,
            mutants: 0,
            known_as: None,
            in_baseline: false,
            finding: None,
            waived: None,
            fails: false,
            file,
            edits: Vec::new(),
            evidence: Vec::new(),
        }
    }

    pub(super) fn is_new(&self) -> bool {
        self.known_as.is_none() && !self.in_baseline && self.waived.is_none()
    }

    fn text(&self, out: &Path) -> String {
        let Found { validator, deviation, severity, cause, places } = &self.found;
        let is_about_clauses = cause.iter().all(|name| spec::clauses::find(name).is_some());
        let files = if is_about_clauses { "files that violate" } else { "files with an edit to" };
        let mut text = format!(
            "\n{}: {validator} {} {files} {}{} ({})\n  fewest edits that show it: {}\n",
            severity.map_or("permitted".into(), |severity| severity.to_string()),
            deviation.verb(),
            cause.join(" and "),
            if places.is_empty() { String::new() } else { format!(" in {}", places.join(" and ")) },
            counted(self.mutants as usize, "mutant"),
            self.edits.join("; ")
        );
        for line in self.evidence.iter().take(4) {
            let _ = writeln!(text, "  | {line}");
        }
        let finding = self.finding.as_ref().map(|id| format!(" (finding {id})")).unwrap_or_default();
        text + &format!("  {}{finding}\n", out.join(&self.file).display())
    }
}

impl Summary {
    pub(super) fn new(seed: u64, profile: Profile) -> Self {
        Self {
            format: FORMAT,
            seed,
            profile,
            mutants: 0,
            groups: Vec::new(),
            earlier: Vec::new(),
            incomplete_waivers: Vec::new(),
            is_interrupted: false,
        }
    }

    pub fn fails(&self) -> bool {
        self.groups.iter().any(|group| group.fails)
    }

    pub fn text(&self, out: &Path) -> String {
        let count = |is_meant: &dyn Fn(&Group) -> bool| self.groups.iter().filter(|group| is_meant(group)).count();
        let new = count(&Group::is_new);
        let mut text = format!(
            "Tried {} with seed {}. Causes of disagreement with the reference validator: {new} new",
            counted(self.mutants as usize, "mutant"),
            self.seed,
        );
        for (number, what) in [
            (count(&|group| group.known_as.is_some()), "already covered by built-in cases"),
            (count(&|group| group.known_as.is_none() && group.in_baseline), "already in the baseline"),
            (count(&|group| group.known_as.is_none() && !group.in_baseline && group.waived.is_some()), "waived"),
        ] {
            if number > 0 {
                let _ = write!(text, ", {number} {what}");
            }
        }
        text += ".\n";
        text.extend(self.groups.iter().filter(|group| group.is_new()).map(|group| group.text(out)));
        for sentence in &self.incomplete_waivers {
            let _ = write!(text, "\n{sentence}\n");
        }
        if new > 0 && !self.fails() {
            text += "\nNo new cause reaches the --fail-on severity, so the exit status is 0.\n";
        }
        text
    }
}
