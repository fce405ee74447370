//! The scripts of the GitHub Action.

use std::process::Command;

use crate::driver::*;

#[test]
fn the_action_writes_its_reports_and_keeps_the_status() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    desk.run("run --adapter mine.toml --case roa/version-1 --format json --output right.json").exits(0);
    desk.stand_in("mine", "skip-check=roa.version");
    let mut action = Command::new(root().join("scripts/action"));
    action.current_dir(desk.path("")).env("PROGRAM", PROGRAM).env("REPORTS", "my reports");
    action.env("GITHUB_STEP_SUMMARY", desk.path("summary.md"));
    action.env("ARGUMENTS", "--adapter mine.toml\n--case roa/version-[1]");
    finish(&mut action).exits(1);
    finish(action.env("FAIL_ON", "outage")).exits(0);
    finish(action.env("FAIL_ON", "").env("BASELINE", "right.json")).exits(1);
    assert!(desk.read("summary.md").contains("1 case worse") && desk.path("my reports/report.html").exists());
    assert!(desk.read("my reports/junit.xml").contains("<failure"));

    desk.write("my waivers.toml", "[[waive]]\nclause = 'roa.version'\nreason = 'Soon.'");
    finish(action.env("WAIVERS", "my waivers.toml")).exits(0);
    assert!(desk.read("summary.md").contains("Soon.") && !desk.read("my reports/junit.xml").contains("<failure"));

    action.env("ARGUMENTS", "--adapter mine.toml --validator fort=./none --case roa/valid").env("BASELINE", "");
    finish(&mut action).refuses("cannot find fort");
    assert!(
        desk.read("my reports/junit.xml").contains("<error") && desk.read("my reports/junit.xml").contains("roa/valid")
    );
    finish(action.env("ARGUMENTS", "--validator nobody")).refuses("nobody");
}

#[test]
fn the_action_overwrites_none_of_its_inputs() {
    let desk = Desk::new();
    for (variable, value, report) in [
        ("BASELINE", "reports/results.json", "reports/results.json"),
        ("WAIVERS", "./reports/junit.xml", "reports/junit.xml"),
        ("ARGUMENTS", "--validator reference --failed=reports/report.html", "reports/report.html"),
    ] {
        desk.write(report, "an input");
        let mut action = Command::new(root().join("scripts/action"));
        action.current_dir(desk.path("")).env("PROGRAM", PROGRAM).env("REPORTS", "reports").env(variable, value);
        finish(&mut action).refuses("which is an input");
        assert_eq!(desk.read(report), "an input");
    }
}

#[test]
fn the_action_builds_with_a_rust_that_is_new_enough() {
    let desk = Desk::new();
    desk.script("rustup", "echo \"rustup $*\"");
    let build = |version: &str| {
        desk.script(
            "cargo",
            &format!("[ \"$1\" = --version ] && echo 'cargo {version} (0)' || echo \"cargo $*$RUSTFLAGS$CC$CFLAGS\""),
        );
        let path = format!("{}:/usr/bin:/bin", desk.path("").display());
        let mut command = Command::new(root().join("scripts/action-build"));
        command.envs([("RUSTFLAGS", "-Dwarnings"), ("CC", "clang"), ("CFLAGS", "-fsanitize=address")]);
        let _ = std::fs::remove_dir_all(desk.path("out"));
        finish(command.arg(desk.path("out")).env("PATH", path)).exits(0).stdout
    };
    let needed = env!("CARGO_PKG_RUST_VERSION");
    assert!(build("1.75.0").contains(&format!("\nrustup run {needed} cargo install")));
    assert!(build("1.200.0").starts_with("cargo install") && !build("1.200.0").contains("-Dwarnings"));
}

#[test]
fn the_action_builds_again_only_if_the_source_has_changed_and_uses_no_other_action() {
    let desk = Desk::new();
    for name in ["Cargo.lock", "spec/a", "generator/a", "reference/a", "harness/a", "cli/Cargo.toml", "cli/src/a"] {
        desk.write(name, "");
    }
    desk.write("Cargo.toml", "rust-version = \"1.2\"");
    desk.script("cargo", "[ \"$1\" = --version ] && echo 'cargo 1.200.0 (0)' || echo built");
    let script = desk.write("scripts/action-build", std::fs::read(root().join("scripts/action-build")).unwrap());
    let builds = || {
        let mut command = Command::new("sh");
        command.arg(&script).arg(desk.path("out")).env("PATH", format!("{}:/usr/bin:/bin", desk.path("").display()));
        finish(&mut command).exits(0).stdout == "built\n"
    };
    assert!(builds());
    desk.write("docs/a", "");
    assert!(!builds());
    desk.write("harness/a", "changed");
    assert!(builds());
    assert!(!std::fs::read_to_string(root().join("action.yml")).unwrap().contains("uses:"));
}
