//! What validators did with one case, from saved results.

use schemars::JsonSchema;
use serde::Serialize;
use spec::text::printable;

use crate::report::gathered::summary::came_out;
use crate::validator::with_version;
use crate::verdict::results::{CaseResult, Results, Run};

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "ValidatorResult")]
pub struct Observed {
    /// The validator's label.
    pub validator: String,
    pub version: String,
    pub result: CaseResult,
}

impl Observed {
    /// One for each validator that was run on the case.
    pub fn all_of(case: &str, results: &Results) -> Vec<Self> {
        let of_run = |run: &Run| {
            let (validator, version) = (run.validator.label.clone(), run.validator.version.clone());
            Some(Self { validator, version, result: run.get(case)?.clone() })
        };
        results.runs.iter().filter_map(of_run).collect()
    }

    pub(super) fn heading(&self) -> String {
        printable(&format!("{}: {}", with_version(&self.validator, &self.version), self.result.outcome)).into_owned()
    }

    pub(super) fn text(&self) -> String {
        let result = &self.result;
        let summary = came_out(result);
        let mut lines = vec![format!("Result: {summary}")];
        // Some summaries have all the payloads already.
        let output = result.payloads.iter().map(ToString::to_string).filter(|all| !summary.contains(all));
        lines.extend(output.map(|all| format!("Actual output: {all}")));
        lines.extend(result.due.iter().map(|due| format!("Expected output: {due}")));
        lines.extend(result.diagnostics.iter().map(|line| format!("Log: {line}")));
        let lines: String = lines.iter().map(|line| format!("  {}\n", printable(line))).collect();
        format!("\n{}\n{lines}", self.heading())
    }
}
