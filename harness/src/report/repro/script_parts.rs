//! The parts of a script that do not depend on the validator: serving the case, and printing its payloads.

use std::fmt::Write;

use ipnet::IpNet;
use spec::index::{Case, Marker};
use spec::scenario::Scenario;

use super::reproducer::Reproducer;
use super::shell::{fill, literal, path_in};
use crate::report::explain::step_text;
use crate::system::environment::DISTURBING;

pub const FAIL: &str = r#"fail() {
    echo "error: $*" >&2
    exit 2
}"#;

pub const COPY_REPOSITORY: &str = r#"cp -RL "$here/repository" repository
chmod -R u+w,a+rX repository"#;

const SHOW: &str = r#"# Prints a heading, and the output that matches a pattern of one case's AS numbers and prefixes.
# awk puts each JSON entry on its own line.
show() {
    printf '\n== Payloads of %s\n' "$1"
    awk '{ gsub(/}, *[{]/, "},\n{"); gsub(/\[[{]/, "[\n{"); print }' payloads | grep -E "$2" || echo none
}"#;

pub fn clear_environment() -> String {
    let lines: Vec<String> = DISTURBING.chunks(7).map(|names| format!("unset {}", names.join(" "))).collect();
    format!("# These variables could redirect the validator's requests, or change its output.\n{}", lines.join("\n"))
}

pub fn work_folder(reproducer: &Reproducer<'_>) -> String {
    let text = r#"# Work in a temporary folder. Other users can read it, in case a program drops root privileges.
umask 022
work=$(mktemp -d "$(cd /tmp && pwd -P)/rpki-repro-XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP QUIT
chmod 755 "$work"
cd "$work"
mkdir tals cache output
cat @TAL@ >tals/suite.tal"#;
    let tal = reproducer.scenario.map_or(reproducer.index.tal.clone(), |scenario| scenario.setting.tal(false));
    fill(text, &[("TAL", &path_in("here", &tal))])
}

pub fn rsync_daemon(reproducer: &Reproducer<'_>) -> String {
    let text = r#"# Serve the repository. RSYNC_CONNECT_PROG makes rsync reach its daemon over a pipe.
rsync=$(command -v rsync) || fail 'rsync is not on PATH'
if "$rsync" --version 2>&1 | grep -q openrsync; then
    fail "$rsync is openrsync, which ignores RSYNC_CONNECT_PROG; put the rsync from rsync.samba.org first on PATH"
fi
export RSYNC_CONNECT_PROG="exec rsync --daemon --config='$work/rsyncd.conf'"
touch rsyncd.log
cat >rsyncd.conf <<END
use chroot = no
reverse lookup = no
log file = $work/rsyncd.log
[@MODULE@]
path = $work/repository/@HOST@/@MODULE@
END"#;
    // `Settings::new` allows no character in a base URI that the shell would expand.
    let mut parts = reproducer.index.base_uri.trim_start_matches("rsync://").split('/');
    let host = parts.next().unwrap_or_default();
    let module = parts.next().unwrap_or_default();
    fill(text, &[("HOST", host), ("MODULE", module)])
}

/// Returns the lines that run the validator once and gather its output in the file `payloads`.
pub fn run_once(reproducer: &Reproducer<'_>, name: &str, fetches: bool, output_files: &[String]) -> Vec<String> {
    let prints_payloads = output_files.iter().any(|file| file == "stdout");
    let call = if prints_payloads { r#"{ validate "$@" >stdout; }"# } else { r#"validate "$@""# };
    let mut lines =
        vec![format!("echo '== Log of {name}'"), format!("{call} 2>&1 || echo \"{name} exited with status $?.\"")];
    // A validator may rightly refuse a scenario's own trust anchor before it fetches anything.
    if fetches && !reproducer.scenario.is_some_and(|scenario| scenario.setting.has_own_anchor) {
        lines.push(format!(
            "grep -q 'rsync on' rsyncd.log || find cache -name '*.mft' | grep -q . || fail '{name} fetched nothing'"
        ));
    }
    lines.push(format!("cat {} >payloads 2>/dev/null ||", output_files.join(" ")));
    lines.push(format!("    [ -s payloads ] || echo '{name} wrote no output.'"));
    lines
}

/// `run` holds the lines that run the validator once.
pub fn run_and_show(reproducer: &Reproducer<'_>, run: &[String]) -> String {
    if let Some(scenario) = reproducer.scenario {
        return format!("{SHOW}\n\n{}", steps(scenario, run));
    }
    let mut text = format!("{COPY_REPOSITORY}\n\n{}\n\n{SHOW}", run.join("\n"));
    for case in cases_in_order(reproducer) {
        let _ = write!(text, "\n{}", show(&heading(reproducer, case), &case.marker));
    }
    text
}

fn steps(scenario: &Scenario, run: &[String]) -> String {
    let functions = r#"# Replaces the served files with those of one step.
publish() {
    rm -rf repository
    cp -RL "$here/$1" repository
    chmod -R u+w,a+rX repository
}

# Runs the validator, which keeps its cache from step to step.
run_step() {
    rm -rf output/*
    @RUN@
    @SHOW@
}"#;
    let mut text = fill(functions, &[("RUN", &run.join("\n    ")), ("SHOW", &show(&scenario.id, &scenario.marker))]);
    for index in 0..scenario.steps.len() {
        text += "\n\n";
        if index == 1 {
            text += "# Wait: rsync compares file times in seconds, and some validators will not refetch at once.\n";
        }
        if index > 0 {
            text += "sleep 2\necho\n";
        }
        let _ = write!(
            text,
            "printf '%s\\n' {}\npublish {}\nrun_step \"$@\"",
            literal(step_text(&scenario.steps, index).trim_end()),
            literal(&scenario.setting.step(index))
        );
    }
    text
}

/// Returns the cases in the repository. The one that the reproducer is about comes last.
pub fn cases_in_order<'a>(reproducer: &Reproducer<'a>) -> Vec<&'a Case> {
    let mut cases: Vec<&Case> = reproducer.index.cases.iter().collect();
    cases.sort_by_key(|case| case.id == reproducer.case());
    cases
}

pub fn heading(reproducer: &Reproducer<'_>, case: &Case) -> String {
    match case.expect.get(&reproducer.explanation.profile) {
        Some(expected) => format!("{} (expected: {})", case.id, expected.verdict),
        None => case.id.clone(),
    }
}

fn show(heading: &str, marker: &Marker) -> String {
    format!("show {} {}", literal(heading), literal(&marker_pattern(marker)))
}

/// Returns an extended regular expression for a case's own AS numbers and addresses, without its sibling's.
fn marker_pattern(marker: &Marker) -> String {
    let [first, last] = marker.asns;
    let asns = numbers_pattern((first..last).take(15));
    let addresses = marker.prefixes.iter().map(|prefix| match prefix {
        IpNet::V4(prefix) => {
            let [a, b, c, d] = prefix.addr().octets();
            let hosts = numbers_pattern((d..=prefix.broadcast().octets()[3]).map(u32::from));
            format!(r"{a}\.{b}\.{c}\.({hosts})/")
        }
        // The first /48 is the case's. Groups of zeros may be left out.
        IpNet::V6(prefix) => match prefix.addr().segments() {
            [a, 0, 0, ..] => format!("{a:x}:(0:0)?:"),
            [a, b, 0, ..] => format!("{a:x}:{b:x}:0?:"),
            [a, b, c, ..] => format!("{a:x}:{b:x}:{c:x}:"),
        },
    });
    [asns].into_iter().chain(addresses).collect::<Vec<String>>().join("|")
}

/// Returns a pattern for consecutive numbers, with one alternative for each ten.
fn numbers_pattern(numbers: impl Iterator<Item = u32>) -> String {
    let numbers = Vec::from_iter(numbers);
    let mut alternatives = Vec::new();
    for ten in numbers.chunk_by(|left, right| left / 10 == right / 10) {
        let start = if ten[0] < 10 { String::new() } else { (ten[0] / 10).to_string() };
        alternatives.push(format!("{start}[{}-{}]", ten[0] % 10, ten[ten.len() - 1] % 10));
    }
    alternatives.join("|")
}

#[test]
fn a_pattern_matches_just_its_numbers() {
    assert_eq!(numbers_pattern(8..=20), "[8-9]|1[0-9]|2[0-0]");
}
