//! The smallest repository that shows one case, with a script that runs a validator on it and a text for a bug report.

mod bug_report;
mod script;

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use generator::{Contents, Recipe, Settings};
use spec::scenario::Need;

use self::script::Reproducer;
use crate::publish::Transport;
use crate::report::explain::Explanation;
use crate::validator::adapter::Adapter;
use crate::verdict::group::{fixed_ids, without_place};
use crate::verdict::results::{Results, Run, Severity};

/// `cases` are the case, any that it takes together with it, and their controls.
/// `results`, if any, are what validators made of them, and perhaps of others.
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
    let (case, runs) = (&explanation.case, || results.iter().flat_map(|results| &results.runs));
    let has_failed = |run: &&Run| run.get(case).is_some_and(|result| !result.problems().is_empty());
    let run = runs().find(has_failed).or(runs().next());
    let scenario = index.all_scenarios().find(|scenario| scenario.id == *case);
    let (transport, need) = (run.map(|run| run.transport).unwrap_or_default(), scenario.and_then(|own| own.needs));
    let is_daemon = need == Some(Need::Daemon) || run.is_some_and(|run| !run.mode.is_one_shot());
    let is_over_https = transport == Transport::Rrdp || scenario.is_some_and(|own| own.setting.fetch.needs_https());
    let needs_suite =
        is_over_https || is_daemon || need.is_some() || scenario.is_some_and(|own| !own.features.is_empty());
    let flags = [(is_daemon, " --daemon"), (matches!(need, Some(Need::Clock | Need::Limits)), " --slow")];
    let flags: String = flags.into_iter().filter_map(|(is_needed, flag)| is_needed.then_some(flag)).collect();
    let built_in = Adapter::built_in().into_iter().filter(|adapter| own.iter().all(|own| own.name != adapter.name));
    let with_version = |adapter: Adapter| {
        let run = runs().find(|run| run.validator.name == adapter.name);
        (adapter, run.map(|run| run.validator.version.clone()).unwrap_or_default())
    };
    let builds: Vec<(Adapter, String)> = own.iter().cloned().chain(built_in).map(with_version).collect();
    let finding = explanation.finding.as_ref().or(runs().find_map(|run| bug_report::finding_of(run, explanation)));
    let report = finding.filter(|finding| finding.severity == Severity::Sanitizer).map(|finding| finding.id.as_str());
    let reproducer = Reproducer { case, report, profile: explanation.profile, transport, flags, builds: &builds };
    let text = if needs_suite { script::through_suite(&reproducer) } else { script::over_rsync(&index, &reproducer) };
    let script = out.join("run.sh");
    fs::write(&script, text)
        .and_then(|()| fs::set_permissions(&script, fs::Permissions::from_mode(0o755)))
        .and_then(|()| fs::write(out.join("report.md"), bug_report::text(explanation, &index, results, needs_suite)))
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
    let cases = results.failed_cases(Some(id));
    let mut id = id.to_owned();
    if !cases.is_empty() && results.runs.iter().flat_map(|run| &run.findings).all(|finding| !finding.answers_to(&id)) {
        // A finding that has become part of another stands alone among its own cases. A crash that is the only one
        // of its kind has no place in its id.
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
            "there is none at all".into()
        } else {
            format!("the nearest are {}", nearest.join(", "))
        };
        bail!("there is no finding `{id}` in the results\n{hint}\na case's id has a slash, as in roa/valid");
    };
    let example = example.example.clone();
    results
        .runs
        .retain(|run| run.findings.iter().any(|finding| finding.answers_to(id) && finding.cases.contains(&example)));
    Ok((example, results))
}

/// An id that no results have may be that of a fixed finding, or mistyped. Only one that no run decides is known not to be.
pub fn require_finding(id: &str, all: &[&Results]) -> Result<()> {
    let found = all.iter().flat_map(|results| &results.runs).flat_map(|run| &run.findings).map(|one| one.id.as_str());
    let ids: BTreeSet<&str> = found.chain(fixed_ids()).collect();
    if !ids.iter().any(|known| without_place(known) == without_place(id)) {
        bail!(
            "there is no finding `{}`\nthe nearest are {}\nto see whether it is gone, give results that have it, with --failed or --baseline",
            spec::text::printable(id),
            spec::text::nearest(id, ids).join(", ")
        );
    }
    Ok(())
}
