//! The smallest repository that shows one case, with a script that needs only rsync and a text for a bug report.

use std::fmt::Write;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use generator::{Contents, Recipe, Settings};
use spec::index::{Case, Index};

use crate::report::explain::Explanation;
use crate::report::markdown::{code_block, escape};
use crate::system::shell::quote;
use crate::transport::Transport;
use crate::transport::rsync;
use crate::validator::adapter::{Adapter, Additions};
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
    let adapters: Vec<Adapter> = own.iter().cloned().chain(Adapter::built_in()).filter(Adapter::fetches).collect();
    let script = out.join("run.sh");
    fs::write(&script, script_text(&index, explanation, &adapters))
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

fn script_text(index: &Index, explanation: &Explanation, adapters: &[Adapter]) -> String {
    let names: Vec<&str> = adapters.iter().map(|adapter| adapter.name.as_str()).collect();
    let mut cases: Vec<&Case> = index.cases.iter().collect();
    cases.sort_by_key(|case| case.id == explanation.case);
    let show = |case: &&Case| {
        let verdict = case
            .expect
            .get(&explanation.profile)
            .map(|expectation| expectation.verdict.to_string())
            .unwrap_or_default();
        format!("show {} {}\n", quote(&format!("{} (expected: {verdict})", case.id)), quote(&marker_pattern(case)))
    };
    let replacements = [
        ("@CASE@", explanation.case.clone()),
        ("@NAMES@", names.join("|")),
        ("@PROFILE@", explanation.profile.to_string()),
        (
            "@VALUES@",
            format!(
                "time={} asgroup_oid={} optout_oid={}",
                quote(&index.valid_at),
                quote(&index.asgroup_oid),
                quote(&index.optout_oid)
            ),
        ),
        ("@CONFIGURATION@", quote(&rsync::configuration(&index.base_uri))),
        ("@CONNECT@", quote(rsync::CONNECT_PROGRAM)),
        ("@SHOW@", cases.iter().map(show).collect()),
        ("@VALIDATORS@", adapters.iter().map(branch).collect()),
    ];
    replacements
        .iter()
        .fold(include_str!("repro.sh").to_owned(), |script, (mark, text)| script.replace(mark, text.trim_end()))
}

/// An extended regular expression for a case's own AS numbers and IPv4 addresses, without its sibling's.
fn marker_pattern(case: &Case) -> String {
    let [first, last] = case.marker.asns;
    let asns = (first..last).take(15).map(|asn| asn.to_string());
    let hosts = case
        .marker
        .prefixes
        .iter()
        .filter_map(|prefix| if let ipnet::IpNet::V4(prefix) = prefix { Some(prefix) } else { None });
    let addresses = hosts.map(|prefix| {
        let [a, b, c, d] = prefix.addr().octets();
        format!(
            r"{a}\.{b}\.{c}\.({})/",
            (d..=prefix.broadcast().octets()[3]).map(|octet| octet.to_string()).collect::<Vec<String>>().join("|")
        )
    });
    asns.chain(addresses).collect::<Vec<String>>().join("|")
}

/// One validator's arm of the script's `case`. Later variants are the more specific, so they are tried first.
fn branch(adapter: &Adapter) -> String {
    let mut text = format!(
        "{})\n    find_program {}\n",
        adapter.name,
        quote(&adapter.program().file_name().unwrap_or_default().to_string_lossy())
    );
    if let Some(user) = &adapter.runs_as {
        let _ = writeln!(text, "    hand_over {}", quote(user));
    }
    let query: Vec<String> =
        adapter.version.iter().flat_map(|query| &query.arguments).map(|argument| argument.shell_word()).collect();
    let _ = writeln!(
        text,
        "    case {} in",
        if adapter.version.is_some() { format!("$(version {})", query.join(" ")) } else { "\"$name\"".into() }
    );
    for version in adapter.variants.iter().rev().flat_map(|variant| &variant.versions) {
        let _ = write!(text, "    {0} | {0}[!0-9]*)\n{1}", quote(version), commands(&adapter.for_version(version)));
    }
    let _ = write!(text, "    *)\n{}    esac\n    ;;\n", commands(adapter));
    text
}

fn commands(adapter: &Adapter) -> String {
    let additions: Additions = adapter.additions(Transport::Rsync).unwrap_or_default();
    let mut lines: Vec<String> = adapter
        .files
        .iter()
        .map(|(name, contents)| format!("printf %s {} >\"$work\"/{name}", contents.shell_word()))
        .collect();
    let variables = adapter
        .environment
        .iter()
        .chain(&additions.environment)
        .map(|(name, value)| format!("{}={}", quote(name), value.shell_word()));
    const USERS_OWN: &str = "\0";
    let arguments = adapter.all_arguments(&additions, &[USERS_OWN.into()]);
    let arguments = arguments
        .iter()
        .map(|argument| argument.shell_word())
        .map(|word| if word.contains(USERS_OWN) { "\"$@\"".into() } else { word });
    lines.push(
        ["start".to_owned()]
            .into_iter()
            .chain(variables)
            .chain(["\"$program\"".into()])
            .chain(arguments)
            .collect::<Vec<String>>()
            .join(" "),
    );
    lines.extend(
        adapter
            .output
            .iter()
            .filter_map(|output| output.file.as_ref())
            .map(|file| format!("payloads={}", file.shell_word())),
    );
    lines.into_iter().chain([";;".into()]).map(|line| format!("        {line}\n")).collect()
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
