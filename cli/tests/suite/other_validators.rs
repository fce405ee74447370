//! What the author of any further validator meets: crashes in each language, wrappers, and mistakes in an adapter.

use std::process::Command;

use serde_json::{Value, json};

use crate::driver::*;
use crate::scenarios::findings;

const CRASHING_IN_C: &str = r#"#include <assert.h>
#include <execinfo.h>
#include <signal.h>
#include <string.h>
static void on_signal(int number) {
    void *frames[16];
    backtrace_symbols_fd(frames, backtrace(frames, 16), 2);
    signal(number, SIG_DFL);
}
int *volatile nowhere;
void read_version(void) { *nowhere = 1; }
void read_asid(void) { *nowhere = 2; }
void check(const char *word) {
    assert(strcmp(word, "first"));
    assert(strcmp(word, "second"));
}
int main(int count, char **words) {
    signal(SIGSEGV, on_signal);
    if (!strcmp(words[1], "version")) read_version();
    if (!strcmp(words[1], "asid")) read_asid();
    check(words[1]);
}"#;

fn first_run(desk: &Desk, words: &str) -> Value {
    desk.run(&format!("run --adapter mine.toml --format json {words}")).json()["runs"][0].take()
}

/// Each pair is the folder of a case, and the argument that makes the program crash there.
fn crashing_on(desk: &Desk, faults: &[(&str, &str)]) {
    let crash = |(folder, word): &(&str, &str)| format!("has {folder} && exec \"$(dirname \"$0\")/crashing\" {word}\n");
    desk.scripted("mine", &(faults.iter().map(crash).collect::<String>() + "validate"));
}

#[test]
fn each_place_at_which_a_c_program_crashes_is_a_finding_that_the_plain_id_waives() {
    if !has(&["cc"]) {
        return;
    }
    let desk = Desk::new();
    desk.write("crashing.c", CRASHING_IN_C);
    finish(Command::new("cc").args(["-rdynamic", "crashing.c", "-o", "crashing"]).current_dir(desk.path(""))).exits(0);
    let (version, asid) = ("roa-version-1", "roa-asid-0");
    let faults = [(version, "version"), (asid, "asid"), ("roa-asid-max", "first"), ("roa-asid-negative", "second")];
    crashing_on(&desk, &faults);
    let run = "run --adapter mine.toml --case roa/{version-1,asid-0,asid-max,asid-negative}";
    desk.run(&format!("{run} --format json --output saved.json")).exits(1);
    let saved = serde_json::from_str::<Value>(&desk.read("saved.json")).unwrap()["runs"][0].take();
    let found = findings(&saved);
    let starts = [
        "outage crash-crashing-check-at-check-14 [roa/asid-max]",
        "outage crash-crashing-check-at-check-15 [roa/asid-negative]",
        "outage crash-sigsegv-at-read-asid-0x",
        "outage crash-sigsegv-at-read-version-0x",
    ];
    assert!(found.len() == 4 && found.iter().zip(starts).all(|(line, start)| line.starts_with(start)), "{found:?}");
    assert!(desk.run("report saved.json").stdout.contains("| check crashing.c:14"));
    desk.run("repro crash-crashing-check-at-check-15 --results saved.json --adapter mine.toml --out bug").exits(0);
    assert!(desk.read("bug/report.md").contains("check crashing.c:15"));

    desk.write("waivers.toml", "[[waive]]\nfinding = 'crash-sigsegv'\ncase = 'roa/*'\nreason = 'Soon.'");
    let waived = desk.run("report saved.json --waivers waivers.toml").stdout;
    assert!(waived.contains("2 findings from") && waived.contains("2 findings waived"), "{waived}");

    crashing_on(&desk, &[(version, "asid"), (asid, "asid")]);
    let moved = desk.run(&format!("{run} --baseline saved.json")).exits(1).stdout;
    assert!(moved.contains("now crashes in read_asid, not read_version"), "{moved}");
}

#[test]
fn a_program_in_a_process_group_of_its_own_is_capped_and_ended() {
    if !has(&["timeout"]) {
        return;
    }
    let desk = Desk::new();
    // `tail` keeps a line until it ends.
    let fill = r#"timeout 300 sh -c 'echo $$ >>"$PID_FILE"; { head -c 600M /dev/zero; sleep 300; } | tail -n 1'"#;
    desk.scripted("mine", &format!("if has limit-objects; then {fill}; fi; validate"));
    let run = first_run(&desk, "--case limit/objects");
    assert_eq!(result_of(&run, "limit/objects")["ending"], json!({ "kind": "memory-cap" }));
}

#[test]
fn a_mistake_in_an_adapter_is_an_error_that_names_its_place() {
    let desk = Desk::new();
    desk.scripted("mine", "validate");
    let adapter = desk.read("mine.toml");
    for (old, new, message) in [
        ("aspas = [{}]", "aspas = [{ providers = 'upstreams' }]", "no `upstreams`"),
        ("'{repository}'", "'{repository}', '--proxy={proxy}'", "put it under [rrdp]"),
        ("name =", "version = { arguments = ['x', 'y'], pattern = 'none' }\nname =", "set one in its adapter"),
        ("name =", "version = { argument = [] }\nname =", "unknown field `argument`"),
    ] {
        desk.write("mine.toml", adapter.replacen(old, new, 1));
        desk.run("run --adapter mine.toml --case aspa/valid").refuses(message);
    }
}

#[test]
fn an_adapter_can_state_the_version() {
    let desk = Desk::new();
    desk.scripted("mine", "validate");
    desk.write("mine.toml", format!("version = '1.4.4'\n{}", desk.read("mine.toml")));
    assert_eq!(first_run(&desk, "--case roa/valid")["validator"]["version"], "1.4.4");
}

#[test]
fn a_reproducer_finds_the_files_beside_its_adapter_or_says_what_to_copy() {
    if !has(&["rsync", "routinator"]) {
        return;
    }
    let desk = Desk::new();
    std::fs::create_dir(desk.path("beside")).unwrap();
    desk.script("beside/own-rsync", "exec rsync \"$@\"");
    let adapter = std::fs::read_to_string(root().join("harness/adapters/routinator.toml")).unwrap();
    let adapter = adapter
        .replace("name = \"routinator\"", "name = 'mine'\nprogram = 'routinator'")
        .replace("\"--disable-rrdp\"", "'--disable-rrdp', '--rsync-command={adapter_folder}/own-rsync'")
        .replace("\"--disable-rsync\"", "'--disable-rsync', '--rsync-command={rsync}'");
    desk.write("beside/mine.toml", adapter);
    desk.run("repro roa/valid --adapter beside/mine.toml --out bug").exits(0);
    desk.run("repro rrdp/valid --adapter beside/mine.toml --out over-rrdp").exits(0);
    let script = |folder: &str| {
        let mut command = Command::new(desk.path(folder).join("run.sh"));
        command.arg("mine").current_dir(desk.path("tmp")).env("RPKI_CONFORMANCE", PROGRAM);
        command
    };
    assert!(finish(&mut script("bug")).exits(0).stdout.contains("maxLength"));
    assert!(finish(&mut script("over-rrdp")).exits(0).stdout.contains("no findings"));
    std::fs::rename(desk.path("beside"), desk.path("moved")).unwrap();
    finish(&mut script("bug")).refuses("set ADAPTER_FOLDER to the copy");
    finish(&mut script("over-rrdp")).refuses("set ADAPTER to the copied file");
    assert!(finish(script("bug").env("ADAPTER_FOLDER", "../moved")).exits(0).stdout.contains("maxLength"));
}

#[test]
fn a_plain_run_has_a_short_lived_object_and_a_time_zone_far_from_utc() {
    if !has(&["rsync", "routinator"]) {
        return;
    }
    let desk = Desk::new();
    desk.script("zoned", "date +%z >>\"$PID_FILE-zones\"; exec routinator \"$@\"");
    let outcomes = desk.run("run --validator routinator=./zoned --except {r,h,t,a,c,m,o}* --format json").outcomes();
    assert_eq!(outcomes["update/short-lived"], "pass");
    assert!(desk.read("pids-zones").contains("+1400"));
}

#[test]
fn octorpki_has_one_finding_for_each_place_that_crashes_and_its_reproducers_travel() {
    let saved = std::fs::read(root().join("baselines/current/octorpki-1.4.4.json")).unwrap();
    let run = serde_json::from_slice::<Value>(&saved).unwrap()["runs"][0].take();
    let mut places = Vec::new();
    for finding in run["findings"].as_array().unwrap() {
        assert_ne!(finding["severity"], "sanitizer");
        let cases = finding["cases"].as_array().unwrap().iter();
        let mut own = Vec::from_iter(
            cases.filter_map(|case| result_of(&run, case.as_str().unwrap())["crash_site"]["place"].as_str()),
        );
        own.dedup();
        assert!(own.len() <= 1 && own.iter().all(|place| !places.contains(place)), "{finding}");
        places.extend(own);
    }
    assert_eq!(places.len(), 5);
    assert_eq!(result_of(&run, "rrdp/valid")["outcome"], "wrongly-rejected");
    assert_eq!(result_of(&run, "rrdp/snapshot-hash")["untested"], Value::Null);

    if !has(&["rsync", "octorpki", "shellcheck"]) {
        return;
    }
    let desk = Desk::new();
    for (finding, shown) in [("crash-cms-validate", "cms.go:333"), ("crash-status-1", "not a directory")] {
        desk.run(&format!("repro {finding} --results @baselines/current/octorpki-1.4.4.json --out made")).exits(0);
        std::fs::rename(desk.path("made"), desk.path(finding)).unwrap();
        let script = desk.path(finding).join("run.sh");
        finish(Command::new("shellcheck").arg(&script)).exits(0);
        let output = finish(Command::new(script).arg("octorpki").current_dir("/").env("RPKI_CONFORMANCE", PROGRAM));
        assert!(output.stdout.contains(shown), "{}{}", output.stdout, output.stderr);
    }
}
