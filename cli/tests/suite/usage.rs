//! The command line itself.

use std::process::Stdio;

use crate::driver::*;

#[test]
fn bad_usage_names_the_cause_and_the_remedy() {
    let desk = Desk::new();
    let mistakes = [
        ("run --validator rpki-prover", "choose from rpki-client, routinator, fort, octorpki, reference"),
        ("run --validator fort=./no/fort", "--validator fort=PATH"),
        ("run --validator fort=/bin/true", "cannot determine the version"),
        ("run --validator reference --validator reference", "LABEL:NAME=PATH"),
        ("run --validator reference --arg fort=-v", "cannot pass -v to fort"),
        ("run --profile modern", "current, legacy"),
        ("run --case roa/vaild", "the nearest are roa/valid"),
        ("run --case aspa/legacy-afi-limit-3", "use the other --profile"),
        ("run --corpus nowhere", "`rpki-conformance generate`"),
        ("run --adapter nowhere.toml", "nowhere.toml"),
        ("run --timeout 0", "positive number"),
        ("run --output no/folder/file", "cannot write no/folder/file"),
        ("explain providers-unsorted", "the nearest are aspa/providers-unsorted"),
        ("report @README.md", "`run --format json`"),
        ("hunt --out found --validator reference", "needs a real validator to compare with"),
    ];
    for (words, message) in mistakes {
        desk.run(words).refuses(message);
    }
    finish(desk.command("run --validator reference").env("TMPDIR", desk.path("nowhere"))).refuses("set TMPDIR");
}

#[test]
fn missing_rsync_is_named() {
    let desk = Desk::new();
    desk.script("fort", "echo fort 1.6.6");
    finish(desk.command("run --validator fort=./fort").env("PATH", desk.path(""))).refuses("install rsync");
}

#[test]
fn with_no_validator_named_the_reference_runs_too() {
    let desk = Desk::new();
    let results = desk.run("run --case asgroup/valid --format json").exits(0);
    let runs = results.json()["runs"].take();
    assert_eq!(runs.as_array().unwrap().last().unwrap()["validator"]["name"], "reference");
    assert_eq!(results.stderr.contains("scripts/install-validators"), runs.as_array().unwrap().len() == 1);
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let desk = Desk::new();
    let mut child = desk.command("list").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert_eq!(Finished::from(child.wait_with_output().unwrap()).exits(0).stderr, "");
}

#[test]
fn colour_and_progress_are_for_terminals_that_want_them() {
    if !has(&["script"]) {
        return;
    }
    let desk = Desk::new();
    let on_terminal = |no_color: &str| {
        let mut script = std::process::Command::new("script");
        script
            .args([
                "-qec",
                "stty cols 100 rows 30; \"$PROGRAM\" run --validator reference --case 'roa/v*'",
                "/dev/null",
            ])
            .stdin(Stdio::null());
        finish(script.env("PROGRAM", PROGRAM).env("TERM", "xterm").env("NO_COLOR", no_color).env_remove("CLICOLOR"))
            .exits(0)
            .stdout
    };
    let (coloured, plain) = (on_terminal(""), on_terminal("1"));
    assert!(coloured.contains("\x1b[1m") && coloured.contains("generating") && !plain.contains("\x1b[1m"));
    let piped = desk.run("run --validator reference --case roa/v*").exits(0);
    assert!(!piped.stdout.contains('\x1b') && piped.stderr.is_empty());
}

#[test]
fn help_version_and_completions_are_there() {
    let desk = Desk::new();
    assert!(desk.run("--help").exits(0).stdout.contains("Examples:"));
    assert!(desk.run("--version").exits(0).stdout.contains(env!("CARGO_PKG_VERSION")));
    assert!(
        ["bash", "zsh", "fish"].iter().all(|shell| desk
            .run(&format!("completions {shell}"))
            .exits(0)
            .stdout
            .contains("baseline"))
    );
}

#[test]
fn explain_gives_the_clause_the_reason_and_the_difference() {
    let text = Desk::new().run("explain roa/ee-serial-0").exits(0).stdout;
    assert!(
        [
            "RFC 5280 §4.1.2.2",
            "either",
            "asks relying parties to handle",
            "-          serialNumber: 01\n+          serialNumber: 00"
        ]
        .iter()
        .all(|part| text.contains(part)),
        "{text}"
    );
}
