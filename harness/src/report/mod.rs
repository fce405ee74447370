//! Everything for a reader. `gathered` works out what results say, and `formats` prints it. `explain` and `repro` are
//! about a single case. All of them share `words` and `citation`.

pub(crate) mod citation;
pub mod explain;
mod formats;
mod gathered;
pub mod repro;
mod words;

use anyhow::Result;
use schemars::JsonSchema;
use serde::Serialize;

pub(crate) use self::formats::markdown;
pub use self::formats::matrix::matrix;
pub(crate) use self::formats::text::style;
use self::formats::{html, junit, text};
pub use self::gathered::gaps::gaps;
use self::gathered::overview::Overview;
pub use self::words::counted;
pub(crate) use self::words::title;
use crate::verdict::gate::{Comparison, Gate};
use crate::verdict::results::Results;
use crate::verdict::stored::to_json;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    /// With colours as escape codes, for the caller to strip where they are not wanted.
    Text {
        lists_every_finding: bool,
    },
    Json,
    Junit,
    Markdown,
    Html,
}

/// How validators fared on the cases of one profile.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Results")]
pub struct ResultsFile<'a> {
    #[serde(flatten)]
    results: &'a Results,
    /// What differs from the baseline, if one was given. The file can still serve as the next baseline.
    #[serde(skip_serializing_if = "Option::is_none")]
    comparison: Option<&'a Comparison>,
}

/// The gate decides what a report calls a failure of the job.
pub fn render(gate: Gate<'_>, results: &Results, format: Format) -> Result<String> {
    let overview = || Overview::new(results, gate);
    match format {
        Format::Json => to_json(&ResultsFile { results, comparison: gate.comparison }),
        // As a hunt leaves them if it finds nothing new. A table would have no columns.
        Format::Text { .. } | Format::Markdown if results.runs.is_empty() && results.errors.is_empty() => {
            Ok("The results hold no cases, and so no findings.\n".into())
        }
        Format::Text { lists_every_finding } => Ok(text::render(&overview(), lists_every_finding)),
        Format::Junit => junit::render(&overview()),
        Format::Markdown => Ok(markdown::render(&overview())),
        Format::Html => html::render(&overview()),
    }
}
