//! The smallest repository that shows one case, with a script that needs only rsync and a text for a bug report.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use generator::{Contents, Recipe, Settings};

use crate::report::explain::Explanation;
use crate::validator::adapter::Adapter;
use crate::verdict::results::Results;

/// `cases` are the case and its control. `results`, if any, are what validators made of them, and perhaps of others.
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
        .and_then(|()| fs::write(out.join("report.md"), super::bug_report::text(explanation, &index, results)))
        .with_context(|| format!("cannot write to {}", out.display()))
}

/// People edit the reports and findings that we write, so an earlier one is never replaced.
pub fn require_empty(out: &Path) -> Result<()> {
    if fs::read_dir(out).is_ok_and(|mut entries| entries.next().is_some()) {
        bail!("{} is not empty\nchoose a new or empty folder", out.display());
    }
    Ok(())
}

/// The example of a finding, and the results of those validators that have it as theirs.
pub fn of_finding(id: &str, mut results: Results) -> Result<(String, Results)> {
    let findings = || results.runs.iter().flat_map(|run| &run.findings);
    let Some(example) = findings().filter(|finding| finding.id == id).min_by_key(|finding| finding.severity) else {
        let ids: BTreeSet<&str> = findings().map(|finding| finding.id.as_str()).collect();
        let nearest = spec::text::nearest(id, ids);
        let hint = if nearest.is_empty() {
            "there is none at all".into()
        } else {
            format!("the nearest are {}", nearest.join(", "))
        };
        bail!("there is no finding `{id}` in the results\n{hint}\na case's id has a slash, as in roa/valid");
    };
    let example = example.example.clone();
    results.runs.retain(|run| run.findings.iter().any(|finding| finding.id == id && finding.cases.contains(&example)));
    Ok((example, results))
}
