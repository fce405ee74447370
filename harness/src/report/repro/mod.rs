//! `repro`: writes the smallest repository that shows one case, a bug report, and scripts that run validators on it.
//!
//! A maintainer reads `run.sh` before running it, so it holds only what the accused validator needs for this case. For
//! other validators and for `--check`, it hands over to the files in `scripts/`.

mod bug_report;
mod reproducer;
mod script_parts;
mod shell;
mod standalone;
mod validator_script;
mod with_suite;

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use generator::{Contents, Recipe, Settings};

use self::reproducer::Reproducer;
use crate::report::explain::Explanation;
use crate::validator::adapter::Adapter;
use crate::verdict::group::{fixed_ids, without_place};
use crate::verdict::results::Results;

/// `cases` holds the case, any others that must be published with it, and their controls. `results` may also cover
/// further cases.
pub fn write(
    out: &Path,
    explanation: &Explanation,
    cases: &[Recipe],
    settings: &Settings,
    own: &[Adapter],
    results: Option<&Results>,
) -> Result<()> {
    require_empty(out)?;
    generator::generate(out, settings, Contents { cases, ..Contents::default() }, &|_| {
        crate::system::interrupt::check()
    })?;
    let index = generator::read_index(out)?;
    let reproducer = Reproducer::new(explanation, &index, own, results);
    let mut scripts = match reproducer.why_suite_is_needed() {
        Some(reason) => vec![("run.sh".into(), with_suite::run_script(&reproducer, reason))],
        None => standalone::scripts(&reproducer),
    };
    scripts.push(("scripts/check.sh".into(), with_suite::check_script(&reproducer)));
    write_files(out, &scripts, &bug_report::text(&reproducer))
        .with_context(|| format!("cannot write to {}", out.display()))
}

fn write_files(out: &Path, scripts: &[(String, String)], report: &str) -> std::io::Result<()> {
    fs::create_dir_all(out.join("scripts"))?;
    for (name, text) in scripts {
        fs::write(out.join(name), text)?;
        fs::set_permissions(out.join(name), fs::Permissions::from_mode(0o755))?;
    }
    fs::write(out.join("report.md"), report)
}

/// People edit the reports and findings that we write, so an earlier one is never replaced.
pub fn require_empty(out: &Path) -> Result<()> {
    if fs::read_dir(out).is_ok_and(|mut entries| entries.next().is_some()) {
        bail!("{} is not empty\nchoose a new or empty folder", out.display());
    }
    Ok(())
}

/// Returns a finding's example case, and the results of the validators that have the finding with that case.
pub fn of_finding(id: &str, mut results: Results) -> Result<(String, Results)> {
    let cases = results.failed_cases(Some(id));
    let mut id = id.to_owned();
    if !cases.is_empty() && results.runs.iter().flat_map(|run| &run.findings).all(|finding| !finding.answers_to(&id)) {
        // The finding has been merged into another, and appears by itself again if only its own cases are kept. If a
        // crash is then the only one of its kind, its id does not name the place in the code.
        results = results.narrowed(&cases);
        id = without_place(&id).into();
    }
    let id = id.as_str();
    let findings = || results.runs.iter().flat_map(|run| &run.findings);
    let Some(example) = findings().filter(|finding| finding.answers_to(id)).min_by_key(|finding| finding.severity)
    else {
        let ids: BTreeSet<&str> = findings().map(|finding| finding.id.as_str()).collect();
        let nearest = spec::text::nearest(id, ids);
        let hint = if nearest.is_empty() {
            "the results have no findings".into()
        } else {
            format!("the nearest are {}", nearest.join(", "))
        };
        bail!(
            "there is no finding `{id}` in the results\n{hint}\n\
             if you meant a case, its id has a slash, as in roa/valid"
        );
    };
    let example = example.example.clone();
    results
        .runs
        .retain(|run| run.findings.iter().any(|finding| finding.answers_to(id) && finding.cases.contains(&example)));
    Ok((example, results))
}

/// Refuses an id that may be mistyped. An id is known if some results have it, or if it is one of the fixed ids.
pub fn require_finding(id: &str, all: &[&Results]) -> Result<()> {
    let found = all.iter().flat_map(|results| &results.runs).flat_map(|run| &run.findings).map(|one| one.id.as_str());
    let ids: BTreeSet<&str> = found.chain(fixed_ids()).collect();
    if !ids.iter().any(|known| without_place(known) == without_place(id)) {
        bail!(
            "there is no finding `{}`\nthe nearest are {}\n\
             to check whether a finding is fixed, pass earlier results that contain it, with --failed or --baseline",
            spec::text::printable(id),
            spec::text::nearest(id, ids).join(", ")
        );
    }
    Ok(())
}
