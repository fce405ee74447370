//! Everything for a reader: the formats of results, the matrix, `explain` and `repro`. It may use every other folder
//! but `hunt`.

mod bug_report;
mod choices;
mod citation;
mod costs;
pub mod explain;
mod gaps;
mod glance;
mod html;
mod junit;
pub(crate) mod markdown;
mod matrix;
mod overview;
pub mod repro;
mod script;
mod summary;
mod text;
mod words;

use anyhow::Result;

pub use self::gaps::gaps;
pub use self::matrix::matrix;
use self::overview::Overview;
pub(crate) use self::words::counted;
use crate::verdict::baseline::Comparison;
use crate::verdict::results::{Gate, Results};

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

pub fn render(results: &Results, comparison: Option<&Comparison>, format: Format) -> Result<String> {
    render_for(Gate::new(comparison), results, format)
}

/// The gate decides what a report calls a failure of the job.
pub fn render_for(gate: Gate<'_>, results: &Results, format: Format) -> Result<String> {
    let overview = || Overview::new(results, gate);
    match format {
        Format::Json => json(results, gate.comparison),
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

/// The comparison is one more field, so the file still serves as the next baseline.
fn json(results: &Results, comparison: Option<&Comparison>) -> Result<String> {
    let json = results.to_json()?;
    let Some(comparison) = comparison else { return Ok(json) };
    Ok(format!("{},\"comparison\":{}}}\n", json.trim_end().trim_end_matches('}'), serde_json::to_string(comparison)?))
}
