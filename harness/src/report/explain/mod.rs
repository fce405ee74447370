//! `explain`: one `case` or one `clause` in full, and what validators did with it.

mod case;
mod clause;
mod observed;

use schemars::JsonSchema;
use serde::Serialize;

pub use self::case::{Explanation, SlurmFile, files_about, finding_of_topic, profile_for};
pub(crate) use self::case::{difference, step_text, steps_text, unified};
pub use self::clause::ClauseExplanation;
pub use self::observed::Observed;

/// A case, which may be the example of a finding, or a clause.
#[derive(Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Explained {
    Case(Box<Explanation>),
    Clause(Box<ClauseExplanation>),
}

impl Explained {
    pub fn text(&self) -> String {
        match self {
            Self::Case(case) => case.text(),
            Self::Clause(clause) => clause.text(),
        }
    }
}
