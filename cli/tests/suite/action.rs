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
    assert!(desk.read("summary.md").contains("1 newly wrong") && desk.path("my reports/report.html").exists());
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
        finish(command.arg("out").env("PATH", path)).exits(0).stdout
    };
    let needed = env!("CARGO_PKG_RUST_VERSION");
    assert!(build("1.75.0").contains(&format!("\nrustup run {needed} cargo install")));
    assert!(build("1.200.0").starts_with("cargo install") && !build("1.200.0").contains("-Dwarnings"));
}

#[test]
fn the_key_of_the_actions_cache_follows_the_source() {
    let desk = Desk::new();
    let sources = [
        "Cargo.toml",
        "Cargo.lock",
        "spec/a",
        "generator/a",
        "reference/a",
        "harness/a",
        "cli/Cargo.toml",
        "cli/src/a",
    ];
    sources.into_iter().for_each(|name| _ = desk.write(name, ""));
    let script = desk.write("scripts/action-build", std::fs::read(root().join("scripts/action-build")).unwrap());
    let key = || finish(Command::new("sh").arg(&script).arg("--key")).exits(0).stdout;
    let first = key();
    desk.write("docs/a", "");
    assert_eq!(key(), first);
    desk.write("harness/a", "changed");
    assert_ne!(key(), first);
}
