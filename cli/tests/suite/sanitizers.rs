//! The reports of real sanitizers, from a small C program that a stand-in runs on some cases.

use std::process::Command;

use serde_json::Value;

use crate::driver::*;

const PROGRAM_IN_C: &str = r#"#include <stdlib.h>
#include <string.h>
static void *checked_malloc(size_t size) { return malloc(size); }
static void forget(void) { checked_malloc(7); }
static int add(int count) { return count + 0x7fffffff; }
static int read_past(void) { char *bytes = malloc(4); return bytes[4]; }
int main(int count, char **words) {
    for (int word = 1; word < count; word++) {
        if (!strcmp(words[word], "leak")) forget();
        if (!strcmp(words[word], "overflow")) add(count);
        if (!strcmp(words[word], "past")) read_past();
    }
    return 0;
}"#;
const CASES: &str = "--case roa/{version-*,asid-0,afi-*}";

/// The script's `faults` are the program's arguments. It ends with the program's status, as one process would.
fn sanitized(faults: &str) -> Option<Desk> {
    let desk = has(&["cc"]).then(Desk::new)?;
    desk.write("faulty.c", PROGRAM_IN_C);
    let mut compile = Command::new("cc");
    finish(compile.args(["-g", "-fsanitize=address,undefined", "faulty.c", "-o", "faulty"]).current_dir(desk.path("")))
        .exits(0);
    desk.scripted("mine", &format!("faults=\n{faults}\n\"$(dirname \"$0\")/faulty\" $faults && validate"));
    desk.write("mine.toml", format!("parallel = true\n{}", desk.read("mine.toml")));
    Some(desk)
}

fn run(desk: &Desk, more: &str) -> Value {
    desk.run(&format!("run --adapter mine.toml {CASES} --format json --output saved.json{more}"));
    serde_json::from_str::<Value>(&desk.read("saved.json")).unwrap()["runs"][0].take()
}

fn findings(run: &Value) -> Vec<String> {
    let line = |one: &Value| format!("{} {} {}", one["severity"], one["id"], one["cases"]).replace('"', "");
    run["findings"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn each_place_is_one_finding_on_its_simplest_case_and_all_payloads_are_judged() {
    let Some(desk) =
        sanitized("faults=leak\nif has roa-version-wraps || has roa-afi-3; then faults='leak overflow'; fi")
    else {
        return;
    };
    let run = run(&desk, "");
    assert_eq!(
        findings(&run),
        ["sanitizer sanitizer-faulty-add [roa/afi-3]", "sanitizer sanitizer-faulty-forget [roa/valid]"]
    );
    assert!(outcomes_of(&run).values().all(|outcome| outcome == "pass"));
    for format in ["text", "markdown", "html", "junit"] {
        let report = desk.run(&format!("report saved.json --format {format}")).exits(1).stdout;
        assert!(report.contains("forget") && report.contains("faulty.c:4") && !report.contains("malloc"), "{report}");
    }
    desk.run("report saved.json --fail-on outage").exits(0);
    desk.run("report saved.json --fail-on sanitizer").exits(1);
}

#[test]
fn a_report_that_ends_the_run_is_no_outage() {
    let Some(desk) = sanitized("has roa-asid-0 && faults=past") else { return };
    let run = run(&desk, "");
    assert_eq!(findings(&run), ["sanitizer sanitizer-faulty-read-past [roa/asid-0]"]);
    assert_eq!(with_outcome(&outcomes_of(&run), "crash"), ["roa/asid-0"]);
}

#[test]
fn a_sanitizer_that_sets_the_exit_status_costs_no_verdict() {
    let Some(desk) =
        sanitized("validate; LSAN_OPTIONS= ASAN_OPTIONS= UBSAN_OPTIONS= exec \"$(dirname \"$0\")/faulty\" leak")
    else {
        return;
    };
    let run = run(&desk, "");
    assert_eq!(findings(&run), ["sanitizer sanitizer-faulty-forget [roa/valid]"]);
}

#[test]
fn a_new_report_is_newly_wrong_and_only_its_finding_waives_it() {
    let Some(desk) = sanitized("faults=$FAULTS") else { return };
    let run = |faults: &str, more: &str| {
        finish(desk.command(&format!("run --adapter mine.toml --case roa/asid-0{more}")).env("FAULTS", faults))
    };
    run("leak", " --format json --output before.json").exits(1);
    run("leak", " --baseline before.json").exits(0);
    assert!(
        run("leak overflow", " --baseline before.json").exits(1).stdout.contains("sanitizer-faulty-add is reported")
    );
    for (keys, status) in [("case = '*'", 1), ("finding = 'sanitizer-faulty-forget'", 0)] {
        desk.write("waivers.toml", format!("[[waive]]\n{keys}\nreason = 'At exit.'"));
        run("leak", " --waivers waivers.toml").exits(status);
    }
    desk.run("repro sanitizer-faulty-forget --results before.json --adapter mine.toml --out bug").exits(0);
    assert!(desk.read("bug/report.md").contains("faulty.c:4"));
    for (faults, status) in [("leak", 1), ("overflow", 0)] {
        let mut check = Command::new(desk.path("bug/run.sh"));
        finish(check.args(["--check", "mine"]).env("RPKI_CONFORMANCE", PROGRAM).env("FAULTS", faults)).exits(status);
    }
}

#[test]
fn a_build_that_leaks_as_it_prints_its_version_still_runs() {
    let Some(desk) = has(&["cc"]).then(Desk::new) else { return };
    let source = "#include <stdio.h>\n#include <stdlib.h>\nvoid *volatile kept;\n\
                  int main(void) { for (int i = 0; i < 9; i++) kept = malloc(99); puts(\"1.2.3\"); }";
    desk.write("leaky.c", source);
    finish(Command::new("cc").args(["-fsanitize=address", "leaky.c", "-o", "leaky"]).current_dir(desk.path("")))
        .exits(0);
    desk.scripted("mine", "[ \"$1\" = --leaky ] && exec \"$(dirname \"$0\")/leaky\"\nvalidate");
    desk.write("mine.toml", format!("version = {{ arguments = ['--leaky'] }}\n{}", desk.read("mine.toml")));
    assert_eq!(run(&desk, "")["validator"]["version"], "1.2.3");
}

/// The program changes its user where it can, as rpki-client does.
#[test]
fn coverage_data_outlasts_the_temporary_folders_and_a_change_of_user() {
    if !has(&["cc"]) {
        return;
    }
    let desk = Desk::new();
    desk.write("counted.c", "#include <unistd.h>\nint main(void) { return geteuid() == 0 && setuid(65534) != 0; }\n");
    let mut compile = std::process::Command::new("cc");
    finish(compile.args(["--coverage", "counted.c", "-o", "counted"]).current_dir(desk.path(""))).exits(0);
    desk.scripted("mine", "\"${0%/*}/counted\" && validate");
    std::fs::create_dir(desk.path("data")).unwrap();
    for (folder, mode) in [("", 0o755), ("data", 0o777)] {
        std::fs::set_permissions(desk.path(folder), std::os::unix::fs::PermissionsExt::from_mode(mode)).unwrap();
    }
    finish(desk.command("run --adapter mine.toml --case roa/valid").env("GCOV_PREFIX", "data")).exits(0);
    assert!(tree(&desk.path("data")).keys().any(|path| path.extension().is_some_and(|ending| ending == "gcda")));
}
