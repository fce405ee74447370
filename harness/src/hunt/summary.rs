//! What a hunt has found, for programs and for people.

use std::fmt::Write;
use std::path::Path;

use schemars::JsonSchema;
use serde::Serialize;
use spec::Profile;

use super::comparison::Deviation;
use crate::report::counted;
use crate::verdict::results::Severity;

/// What a hunt has found.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Summary {
    pub format: u32,
    pub seed: u64,
    pub profile: Profile,
    pub mutants: u64,
    pub groups: Vec<Group>,
    #[serde(skip)]
    pub is_interrupted: bool,
}

/// The mutants on which one validator parts from the reference for one cause.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Group {
    pub validator: String,
    #[serde(rename = "kind")]
    pub(super) deviation: Deviation,
    /// If the reference is right. Groups are sorted by it.
    pub severity: Severity,
    /// Clauses that the reference names, or else the edited nodes.
    pub cause: Vec<String>,
    /// The parts of the object in which a rule of DER or of syntax is broken.
    pub places: Vec<String>,
    pub mutants: u64,
    /// A case of the catalogue that already shows it.
    pub known_as: Option<String>,
    /// The case file of the smallest mutant, relative to the hunt's folder.
    pub file: String,
    pub edits: Vec<String>,
    /// Log lines about that mutant.
    pub evidence: Vec<String>,
}

impl Summary {
    pub(super) fn new(seed: u64, profile: Profile) -> Self {
        Self { format: 1, seed, profile, mutants: 0, groups: Vec::new(), is_interrupted: false }
    }

    pub fn has_new_groups(&self) -> bool {
        self.groups.iter().any(|group| group.known_as.is_none())
    }

    pub fn text(&self, out: &Path) -> String {
        let new: Vec<&Group> = self.groups.iter().filter(|group| group.known_as.is_none()).collect();
        let mut text = format!(
            "{} from seed {}: {} that the catalogue does not show, and {} that it does.\n",
            counted(self.mutants as usize, "mutant"),
            self.seed,
            counted(new.len(), "cause"),
            self.groups.len() - new.len(),
        );
        for group in new {
            let _ = write!(
                text,
                "\n{}: {} {} {}{} ({})\n  {}\n",
                group.severity,
                group.validator,
                group.deviation.verb(),
                group.cause.join(" with "),
                if group.places.is_empty() { String::new() } else { format!(" in {}", group.places.join(" and ")) },
                counted(group.mutants as usize, "mutant"),
                group.edits.join("; ")
            );
            group.evidence.iter().take(4).for_each(|line| _ = writeln!(text, "  | {line}"));
            let _ = writeln!(text, "  {}", out.join(&group.file).display());
        }
        text
    }
}
