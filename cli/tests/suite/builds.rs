//! Builds that cannot be installed here, imitated by scripts that have their interface around the nearest real one.

use std::fs;
use std::process::Command;

use serde_json::Value;

use crate::driver::*;

const CASES: &str = "--case {roa,aspa}/{valid,version-wraps}";

fn run(desk: &Desk, name: &str, more: &str) -> Finished {
    desk.run(&format!("run --validator {name}=./{name} --format json {more}"))
}

fn options(run: &Value) -> String {
    let options = run["validator"]["options"].as_array().unwrap();
    options.iter().map(|option| option.as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_all_pass(finished: Finished) -> Value {
    let finished = finished.exits(0);
    assert!(finished.outcomes().values().all(|outcome| outcome == "pass"), "{:?}", finished.outcomes());
    finished.json()["runs"][0].take()
}

/// Its version says nothing about its options.
fn without_option(desk: &Desk, name: &str, real: &str, option: &str, [asks_version, version, asks_usage]: [&str; 3]) {
    let real = locate(real).unwrap();
    desk.script(
        name,
        &format!(
            "for word; do case $word in\n{asks_version}) echo '{version}'; exit;;\n\
             {asks_usage}) '{0}' $word 2>&1 | sed 's/{option}\\b//'; exit 1;;\n\
             {option}) echo \"unknown option $word\" >&2; exit 1;;\nesac; done\nexec '{0}' \"$@\"",
            real.display()
        ),
    );
}

#[test]
fn rpki_client_9_0_has_no_threads() {
    if !has(&["rsync", "rpki-client"]) {
        return;
    }
    let desk = Desk::new();
    without_option(&desk, "rpki-client", "rpki-client", "-p", ["-V", "rpki-client-portable 9.0", "-h"]);
    let run = assert_all_pass(run(&desk, "rpki-client", CASES));
    assert!(options(&run).starts_with("-S {work}/skiplist -R -e {rsync} "), "{}", options(&run));
    desk.run("repro aspa/valid --out bug").exits(0);
    let mut script = Command::new(desk.path("bug/run.sh"));
    let shown = finish(script.arg("rpki-client=./rpki-client").current_dir(desk.path(""))).exits(0).stdout;
    assert!(shown.contains("customer_asid"), "{shown}");

    // A script that lists the options of a later version still runs this one.
    desk.run("repro aspa/valid --results @baselines/current/rpki-client-9.7.json --out later").exits(0);
    assert!(desk.read("later/run.sh").contains("\n        -p 1 \\\n"));
    let mut script = Command::new(desk.path("later/run.sh"));
    let shown = finish(script.arg("rpki-client=./rpki-client").current_dir(desk.path(""))).exits(0).stdout;
    assert!(shown.contains("customer_asid"), "{shown}");
}

#[test]
fn rpki_client_8_3_reads_version_0_and_can_end_a_list_with_a_comma() {
    if !has(&["rsync", "rpki-client-8.2"]) {
        return;
    }
    let desk = Desk::new();
    let trailing_comma = r#"s/\], "expires"/, ], "expires"/"#;
    desk.script(
        "rpki-client",
        &format!(
            "[ \"$1\" = -V ] && echo 'rpki-client 8.3' && exit\nrpki-client-8.2 \"$@\" || exit\n\
             for output; do :; done\nsed -i '{trailing_comma}' \"$output/json\""
        ),
    );
    assert_all_pass(run(
        &desk,
        "rpki-client",
        "--profile legacy --case aspa/legacy-{valid,afi-limit-each,provider-as0}",
    ));

    let finished = run(&desk, "rpki-client", "--case roa/valid --case aspa/{valid,legacy-valid,ee-range}").exits(0);
    assert_eq!(with_outcome(&finished.outcomes(), "pass"), ["roa/valid"]);
    assert_eq!(
        finished.json()["runs"][0]["not_tested"][0]["reason"],
        "this build supports only ASPA version 0: try `--profile legacy`"
    );
}

#[test]
fn only_an_adapter_that_says_so_has_as_0_taken_for_a_filler() {
    let (desk, case) = (Desk::new(), "mine/one-family");
    desk.write(
        "own.toml",
        "[[case]]\nid = 'mine/one-family'\ntype = 'aspa'\nprofile = 'legacy'\nverdict = 'accept'\n\
         edit = [{ path = 'content.providers.1.afi_limit', op = 'replace', der = '04020001' }, { path = 'content.providers.0', op = 'remove' }]\n\
         payloads.aspas = [{ customer = 'marker:4', providers = ['marker:6'], ipv4_only = ['marker:6'] }]",
    );
    let fill = r#"s/{"customer":\([0-9]*\),[^}]*"ipv4_only"/{"customer":\1,"providers":[0],"ipv6_only":[0]},&/"#;
    desk.scripted("mine", &format!("'{}' legacy \"$1\" \"$2\" | sed '{fill}'", example("stand_in").display()));
    let adapter = desk.read("mine.toml");
    for (first, last, outcome) in
        [("", "", "pass"), ("format = 2", "", "wrong-payload"), ("format = 2", "as0_filler = true", "pass")]
    {
        desk.write("mine.toml", format!("{first}\n{adapter}{last}"));
        let run = "run --adapter mine.toml --profile legacy --cases own.toml";
        assert_eq!(desk.run(&format!("{run} --format json")).outcomes()[case], outcome, "{first} {last}");
        assert_eq!(desk.run(run).stdout.contains("it output AS 0 as an ASPA provider"), outcome == "pass");
    }
}

#[test]
fn only_the_user_of_rpki_client_may_write_to_its_cache() {
    if !has(&["rsync", "rpki-client", "setpriv"]) || !is_root() {
        return;
    }
    let real = locate("rpki-client").unwrap();
    let of_package = nix::unistd::User::from_name("_rpki-client").unwrap().unwrap().uid.as_raw();
    // The second wrapper stays root itself.
    for (starter, user) in [("exec setpriv --reuid=54321 --regid=54321 --clear-groups", 54321), ("", of_package)] {
        let desk = Desk::new();
        let note =
            "for word; do [ \"$last\" != -d ] || stat -c '%u %a' \"$word\" >>\"${0%/*}/owners\"; last=$word; done";
        desk.script("rpki-client", &format!("{note}\n{starter} {} \"$@\"; exit", real.display()));
        assert_all_pass(run(&desk, "rpki-client", CASES));
        let owners = desk.read("owners");
        assert!(!owners.is_empty() && owners.lines().all(|line| line == format!("{user} 755")), "{owners}");
    }
}

#[test]
fn a_routinator_without_aspa_is_not_tested_on_it() {
    if !has(&["rsync", "routinator-0.14.2"]) {
        return;
    }
    let desk = Desk::new();
    without_option(
        &desk,
        "routinator",
        "routinator-0.14.2",
        "--enable-aspa",
        ["--version", "Routinator 0.13.2", "--help"],
    );
    let report = desk.run(&format!("run --validator routinator=./routinator {CASES}")).exits(0).stdout;
    assert!(
        report.lines().take(3).any(|line| line.contains("ASPA, because this build does not support that")),
        "{report}"
    );
    desk.run("run --validator routinator=./routinator --case aspa/*")
        .refuses("none of the selected cases could be tested\n  not tested on routinator: ASPA, because this build");
    desk.run("run --validator routinator=./routinator --case aspa/valid --shard 1/2").exits(0);
}

#[test]
fn a_build_that_offers_aspa_and_rejects_every_version_has_a_finding() {
    if !has(&["rsync", "routinator-0.14.2"]) {
        return;
    }
    let desk = Desk::new();
    desk.script("routinator", "for word; do shift; [ \"$word\" = --enable-aspa ] || set -- \"$@\" \"$word\"; done\nexec routinator-0.14.2 \"$@\"");
    assert_eq!(with_outcome(&run(&desk, "routinator", CASES).exits(1).outcomes(), "wrongly-rejected"), ["aspa/valid"]);
}

#[test]
fn fort_1_7_writes_aspas_to_a_second_file_as_a_map() {
    if !has(&["rsync", "fort"]) {
        return;
    }
    let desk = Desk::new();
    desk.script(
        "fort",
        &format!(
            "case $1 in --version) echo 'fort 1.7.0.experimental'; exit;; --help) fort --help; echo '[--output.aspa=<file>]'; exit;; esac\n\
             for word; do shift; case $word in --output.aspa=*) aspas=${{word#*=}};; *) set -- \"$@\" \"$word\";; esac; done\n\
             '{}' aspa-map tals/suite.tal \"$RPKI_CONFORMANCE_REPOSITORY\" >\"$aspas\" && exec fort \"$@\"",
            example("stand_in").display()
        ),
    );
    assert_all_pass(run(&desk, "fort", "--case roa/valid --case aspa/{providers-unsorted,provider-as0}"));
}

#[test]
fn a_build_that_refuses_a_date_before_1970_has_no_finding() {
    let desk = Desk::new();
    desk.stand_in("mine", "reject=ee-validity-starts-1969/object");
    desk.run("run --adapter mine.toml --case {roa,aspa}/ee-validity-starts-*").exits(0);
}

#[test]
fn results_name_the_options_and_the_crypto_library() {
    if !has(&["rsync", "rpki-client", "routinator"]) {
        return;
    }
    let words =
        "run --validator rpki-client --validator routinator --arg routinator=--strict --case roa/valid --format json";
    let runs = Desk::new().run(words).exits(0).json()["runs"].take();
    let library = |run: usize| runs[run]["validator"]["crypto_library"].as_str().unwrap().split(' ').next().unwrap();
    assert_eq!([library(0), library(1)], ["OpenSSL", "ring"]);
    assert!(
        options(&runs[0]).starts_with("-p 1 -S ")
            && options(&runs[1]).contains("--enable-aspa --enable-bgpsec --disable-rrdp --strict")
    );
}

#[test]
fn an_rsync_that_ignores_the_pipe_is_refused_before_it_sees_the_hosts_name() {
    if !has(&["rsync", "fort"]) {
        return;
    }
    let (desk, real) = (Desk::new(), locate("rsync").unwrap());
    fs::create_dir(desk.path("bin")).unwrap();
    let path = format!("{}:{}", desk.path("bin").display(), std::env::var("PATH").unwrap());
    desk.run("repro roa/valid --out bug").exits(0);
    for version in ["echo 'openrsync: protocol version 29'", "echo 'rsync  version 9'"] {
        let body = format!(
            "echo \"$@\" >>\"$CALLS\"\ncase $1 in --version) {version};; rsync://127.0.0.1:*) exec env -u RSYNC_CONNECT_PROG {} \"$@\";; esac",
            real.display()
        );
        desk.script("bin/rsync", &body);
        let with_it = |command: &mut Command| finish(command.env("PATH", &path).env("CALLS", desk.path("calls")));
        with_it(&mut desk.command("run --validator fort --case roa/valid"))
            .refuses("put it first on PATH, or use --transport rrdp");
        if version.contains("openrsync") {
            with_it(Command::new(desk.path("bug/run.sh")).arg("fort")).refuses("is openrsync");
        }
    }
    assert!(!desk.read("calls").contains("rpki.test"));
}

#[test]
fn a_reproducers_command_works_for_adapters_that_are_handed_files() {
    let desk = Desk::new();
    desk.stand_in("whole", "skip-check=roa.version");
    desk.script("single", "exec \"$1\" check \"$2\" --issuer \"$3\" --crl \"$4\"");
    desk.write(
        "single.toml",
        format!("name = 'single'\nprogram = './single'\nmode = 'object'\ntypes = ['roa']\narguments = ['{PROGRAM}', '{{object}}', '{{issuer}}', '{{crl}}']\n"),
    );
    for (name, ending) in [("whole", "\"max_length\""), ("single", "rejected")] {
        desk.run(&format!("repro roa/version-1 --out {name}-bug --adapter {name}.toml")).exits(0);
        let report = desk.read(&format!("{name}-bug/report.md"));
        let command = report.lines().find(|line| line.starts_with("./run.sh")).unwrap();
        let shown = finish(Command::new("sh").args(["-c", command]).current_dir(desk.path(&format!("{name}-bug"))))
            .exits(0)
            .stdout;
        assert!(shown.split("roa/version-1 (expected: reject)").nth(1).unwrap().contains(ending), "{shown}");
        if has(&["shellcheck"]) {
            finish(Command::new("shellcheck").arg(desk.path(&format!("{name}-bug/run.sh")))).exits(0);
        }
    }
}
