//! The smallest repository that shows one case, with a script that needs only rsync and a text for a bug report.

use std::fmt::Write;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use generator::{Contents, Recipe, Settings};
use spec::index::Index;

use crate::report::explain::Explanation;
use crate::report::markdown::{code_block, escape};
use crate::validator::adapter::Adapter;
use crate::verdict::results::Results;

/// `cases` are the case and its control. `results`, if any, are what validators made of them.
pub fn write(
    out: &Path,
    explanation: &Explanation,
    cases: &[Recipe],
    settings: &Settings,
    own: &[Adapter],
    results: Option<&Results>,
) -> Result<()> {
    require_empty(out)?;
    generator::generate(out, settings, Contents { cases, bulk: None }, &|_| crate::system::interrupt::check())?;
    let index = generator::read_index(out)?;
    let built_in = Adapter::built_in().into_iter().filter(|adapter| own.iter().all(|own| own.name != adapter.name));
    let adapters: Vec<Adapter> = own.iter().cloned().chain(built_in).collect();
    let script = out.join("run.sh");
    fs::write(&script, super::script::text(&index, &explanation.case, explanation.profile, &adapters))
        .and_then(|()| fs::set_permissions(&script, fs::Permissions::from_mode(0o755)))
        .and_then(|()| fs::write(out.join("report.md"), report(explanation, &index, results)))
        .with_context(|| format!("cannot write to {}", out.display()))
}

/// People edit the reports and findings that we write, so an earlier one is never replaced.
pub fn require_empty(out: &Path) -> Result<()> {
    if fs::read_dir(out).is_ok_and(|mut entries| entries.next().is_some()) {
        bail!("{} is not empty\nchoose a new or empty folder", out.display());
    }
    Ok(())
}

fn report(explanation: &Explanation, index: &Index, results: Option<&Results>) -> String {
    let Explanation { case, expect, profile, .. } = explanation;
    let mut text = format!(
        "# RPKI conformance case `{case}`\n\n{}\n\n## Expected: {}\n\n{}\n",
        escape(&explanation.description),
        expect.verdict,
        escape(&explanation.why)
    );
    if !explanation.clauses.is_empty() {
        text.push('\n');
    }
    for (id, citation, summary) in explanation.cited_clauses() {
        let _ = writeln!(text, "- **{citation}** (`{id}`): {}", escape(summary));
    }
    for run in results.iter().flat_map(|results| &results.runs) {
        let Some(result) = run.get(case) else { continue };
        let _ = write!(
            text,
            "\n## Observed: {} {}\n\nThe object was {}, so the outcome is `{}`.\n",
            escape(&run.validator.name),
            escape(&run.validator.version),
            result.observed,
            result.outcome
        );
        let lines: Vec<&str> = result.detail.iter().chain(&result.diagnostics).map(String::as_str).collect();
        if !lines.is_empty() {
            let _ = write!(text, "\n{}", code_block("text", &lines.join("\n")));
        }
    }
    if let Some(control) = &explanation.compared_with {
        let _ = write!(
            text,
            "\n## How it differs from a valid object\n\nThe valid object is that of the case `{control}`, here shown with the same keys.\n\n{}",
            code_block("diff", &explanation.difference)
        );
    }
    let files: Vec<String> = index
        .cases
        .iter()
        .filter(|entry| entry.id == *case)
        .flat_map(|entry| &entry.files)
        .map(|file| format!("`{file}`"))
        .collect();
    let name = results
        .and_then(|results| results.runs.iter().find(|run| run.validator.name != "reference"))
        .map_or("rpki-client", |run| &run.validator.name);
    let _ = write!(
        text,
        "\n## To reproduce\n\nThe object is {}. The attached folder is a complete RPKI repository with its TAL, and the script needs only rsync and no network:\n\n{}\nMade by rpki-conformance {} under the `{profile}` profile. Every key in it is public.\n",
        files.join(", "),
        code_block("sh", &format!("./run.sh {name}    # or {name}=/path/to/it")),
        env!("CARGO_PKG_VERSION"),
    );
    text
}
