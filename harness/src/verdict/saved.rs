//! Results as files: writing, reading and merging them.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use serde::{Deserialize, Serialize};

use super::case_result::{CaseResult, make_printable};
use super::runs::{FORMAT, Results, Run, RunError, printable_lines};
use crate::driver::SanitizerReport;
use crate::system::file::{RESULTS_LIMIT, read_text};

impl Results {
    pub fn load(path: &Path) -> Result<Self> {
        let read = || Self::parse(&read_text(path, RESULTS_LIMIT)?);
        read().with_context(|| format!("cannot read the results in {}", path.display()))
    }

    fn parse(text: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            format: u32,
        }
        let remedy = |error: serde_json::Error| anyhow!("{error}\ngive a file that `run --format json` wrote");
        let Versioned { format } = serde_json::from_str(text).map_err(remedy)?;
        if format != FORMAT {
            bail!("they have format {format}, and this version reads format {FORMAT}\nuse a newer rpki-conformance");
        }
        let mut results: Self = serde_json::from_str(text).map_err(remedy)?;
        results.runs.iter_mut().for_each(|run| super::earlier::complete(run, results.profile));
        results.runs = results.runs.into_iter().map(|run| run.ranked(results.profile)).collect();
        for Run { validator, results, .. } in &results.runs {
            if let Some([first, _]) = results.array_windows().find(|[first, second]| first.case == second.case) {
                bail!(
                    "{} has the case {} twice\nremove one of the two lines, or save them again",
                    validator.label,
                    first.case
                );
            }
        }
        results.unused_waivers.iter_mut().for_each(make_printable);
        for RunError { label, message } in &mut results.errors {
            (*label, *message) = (spec::text::printable(label).into_owned(), printable_lines(message));
        }
        Ok(results)
    }

    /// Joins runs of the same label, transport and mode, such as those of shards, and puts the others side by side.
    pub fn merge(parts: Vec<Self>) -> Result<Self> {
        let profile = parts.first().context("there are no results to merge")?.profile;
        if let Some(other) = parts.iter().find(|part| part.profile != profile) {
            bail!(
                "some results are of the {profile} profile and some of {}\nreport each profile by itself",
                other.profile
            );
        }
        let errors = parts.iter().flat_map(|part| part.errors.clone()).collect();
        let unused_waivers = if let [only] = &parts[..] { only.unused_waivers.clone() } else { Vec::new() };
        let mut runs: Vec<Run> = Vec::new();
        for run in parts.into_iter().flat_map(|part| part.runs) {
            match runs.iter_mut().find(|known| {
                known.validator.is_same_validator(&run.validator)
                    && (known.transport, known.mode) == (run.transport, run.mode)
            }) {
                Some(known) => known.join(run)?,
                None => runs.push(run),
            }
        }
        Ok(Self {
            errors,
            unused_waivers,
            ..Self::new(profile, runs.into_iter().map(|run| run.ranked(profile)).collect())
        })
    }

    /// JSON with one finding or result a line.
    pub fn to_json(&self) -> Result<String> {
        let mut runs: Vec<String> = Vec::new();
        for run in &self.runs {
            let head = serde_json::to_string(&Run {
                validator: run.validator.clone(),
                transport: run.transport,
                mode: run.mode,
                not_tested: run.not_tested.clone(),
                notes: run.notes.clone(),
                findings: Vec::new(),
                results: Vec::new(),
            })?;
            let head = head.trim_end_matches(r#""findings":[],"results":[]}"#);
            runs.push(format!(
                r#"{head}"findings":{},"results":{}}}"#,
                by_line(&run.findings)?,
                by_line(&run.results)?
            ));
        }
        let lists = [
            ("errors", serde_json::to_string(&self.errors)?),
            ("unused_waivers", serde_json::to_string(&self.unused_waivers)?),
        ];
        let lists: String =
            lists.iter().filter(|(_, list)| list != "[]").map(|(key, list)| format!("\"{key}\":{list},")).collect();
        let Self { format, profile, .. } = self;
        Ok(format!("{{\"format\":{format},\"profile\":\"{profile}\",{lists}\"runs\":[\n{}\n]}}\n", runs.join(",\n")))
    }
}

fn by_line(items: &[impl Serialize]) -> Result<String> {
    let lines: Vec<String> = items.iter().map(serde_json::to_string).collect::<Result<_, _>>()?;
    Ok(if lines.is_empty() { "[]".into() } else { format!("[\n{}\n]", lines.join(",\n")) })
}

impl Run {
    fn join(&mut self, other: Run) -> Result<()> {
        let mut by_case: BTreeMap<String, CaseResult> =
            self.results.drain(..).map(|result| (result.case.clone(), result)).collect();
        for result in other.results {
            let known = by_case.entry(result.case.clone()).or_insert_with(|| result.clone());
            let how =
                |result: &CaseResult| result.severity.map_or(result.observed.to_string(), |grade| grade.to_string());
            let is_new = |report: &&SanitizerReport| known.sanitizer.iter().all(|own| own.id != report.id);
            known.sanitizer.extend(Vec::from_iter(result.sanitizer.iter().filter(is_new).cloned()));
            if (known.outcome, known.observed, known.severity) != (result.outcome, result.observed, result.severity) {
                bail!(
                    "{} has two results for {}: {} ({}) and {} ({})\nto compare two runs, give one of them as --baseline",
                    self.validator.label,
                    result.case,
                    known.outcome,
                    how(known),
                    result.outcome,
                    how(&result)
                );
            }
        }
        self.results = by_case.into_values().collect();
        self.notes.extend(other.notes);
        self.not_tested.extend(other.not_tested);
        self.not_tested.sort_by_key(|gap| gap.object_type);
        self.not_tested.dedup_by_key(|gap| gap.object_type);
        Ok(())
    }
}
