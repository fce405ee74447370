//! Which scripts a reproducer has if its case needs only rsync.

use spec::text::printable;

use super::reproducer::Reproducer;
use super::script_parts::{FAIL, clear_environment, rsync_daemon, run_and_show, run_once, work_folder};
use super::shell::fill;
use super::validator_script::Script;
use crate::validator::adapter::{Adapter, Mode};

/// Returns the names and the texts of all scripts.
pub fn scripts(reproducer: &Reproducer<'_>) -> Vec<(String, String)> {
    let can_run = |adapter: &&Adapter| {
        !adapter.is_only_daemon() && (adapter.mode == Mode::Repository || reproducer.scenario.is_none())
    };
    let adapters: Vec<&Adapter> = reproducer.adapters.iter().filter(can_run).collect();
    let mut scripts = vec![("scripts/any-command.sh".into(), any_command(reproducer))];
    for adapter in &adapters {
        let script = Script::new(reproducer, adapter, None).text();
        scripts.push((format!("scripts/run-{}.sh", adapter.name), script));
    }
    match reproducer.accused.and_then(|run| Some((run, reproducer.adapter_of(run).filter(can_run)?))) {
        Some((run, adapter)) => {
            scripts.push(("run.sh".into(), Script::new(reproducer, adapter, Some(run)).text()));
            scripts.push(("scripts/choose.sh".into(), choose(reproducer, &adapters, r#"$(dirname "$0")"#)));
        }
        None => scripts.push(("run.sh".into(), choose(reproducer, &adapters, r#"$(dirname "$0")/scripts"#))),
    }
    scripts
}

/// `folder` is the shell's expression for the folder of the other scripts.
fn choose(reproducer: &Reproducer<'_>, adapters: &[&Adapter], folder: &str) -> String {
    let names: Vec<&str> = adapters.iter().map(|adapter| adapter.name.as_str()).collect();
    let values: [(&str, &str); _] = [
        ("CASE", &printable(reproducer.case())),
        ("SCRIPTS", folder),
        ("NAMES", &names.join(" | ")),
        ("LIST", &names.join(", ")),
    ];
    fill(include_str!("templates/choose.sh"), &values)
}

fn any_command(reproducer: &Reproducer<'_>) -> String {
    let start = r#"#!/bin/sh
# Runs any validator on the test case @CASE@. It needs rsync, and no network.
#
#   ./run.sh -- COMMAND [ARGUMENT...]
#
# The command must read the TAL that $TAL names, fetch with rsync, and print its payloads on standard output.
set -eu

validate() {
    (cd "$start" && env TAL="$work/tals/suite.tal" "$@")
}"#;
    let arguments = r#"[ $# -gt 0 ] || fail 'give a command after --'
start=$PWD
here=$(cd "$(dirname "$0")/.." && pwd)"#;
    let run = run_once(reproducer, "the validator", true, &["stdout".into()]);
    let parts = [
        fill(start, &[("CASE", &printable(reproducer.case()))]),
        FAIL.into(),
        arguments.into(),
        clear_environment(),
        work_folder(reproducer),
        rsync_daemon(reproducer),
        run_and_show(reproducer, &run),
    ];
    parts.join("\n\n") + "\n"
}
