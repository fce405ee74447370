//! `run --daemon` and `rtr/`, with stand-ins that each have one flaw.

use std::process::Stdio;

use nix::sys::signal::Signal;
use serde_json::Value;

use crate::driver::*;

/// Writes mine.toml. `first` is a line of shell, in which `$port` is the one to listen on.
fn daemon(desk: &Desk, flaw: &str, first: &str) {
    let program = example("daemon_stand_in");
    desk.script(
        "mine",
        &format!("port=$3\necho $$ >>\"$PID_FILE\"\n{first}\nexec '{}' {flaw} \"$@\"", program.display()),
    );
    desk.write(
        "mine.toml",
        "format = 2\nname = 'mine'\nprogram = './mine'\ntypes = ['roa', 'aspa']\nparallel = true\n\
         [daemon]\narguments = ['{tal}', '{repository}', '{rtr_port}']\nsignal = 'USR1'\n[files]\nunused = '{cache}'\n",
    );
}

fn run_with(flaw: &str, cases: &str) -> Value {
    let desk = Desk::new();
    daemon(&desk, flaw, "");
    let finished = desk.run(&format!("run --daemon --adapter mine.toml --format json --case {cases}"));
    assert!(finished.status < 2, "{}", finished.stderr);
    finished.json()["runs"][0].take()
}

fn findings(run: &Value) -> Vec<String> {
    let line = |finding: &Value| format!("{} {}", finding["severity"], finding["id"]).replace('"', "");
    run["findings"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn a_sound_cache_passes_all_of_rtr() {
    let run = run_with("none", "rtr/*");
    assert_eq!((findings(&run), &run["mode"]), (vec![], &"daemon".into()));
    let outcomes = outcomes_of(&run);
    assert!(outcomes.len() >= 35);
    // It is handed files, and so has no trust anchor to miss. And it has no router keys.
    let mut unsupported = with_outcome(&outcomes, "unsupported");
    unsupported.retain(|case| !case.contains("router-key"));
    assert_eq!(unsupported, ["rtr/no-data-yet"]);
    assert!(outcomes.iter().all(|(case, outcome)| !case.contains("router-key") || outcome == "unsupported"));
    assert!(run["results"].as_array().unwrap().iter().all(|result| result["advice"].is_null()), "{run}");
}

#[test]
fn each_flaw_of_a_cache_is_one_finding() {
    std::thread::scope(|scope| {
        for (flaw, finding) in [
            ("no-withdrawals", "unauthorized rtr-stale"),
            ("announces-all", "protocol rtr-duplicate"),
            ("withdraws-twice", "protocol rtr-unknown-withdrawal"),
            ("every-change", "protocol rtr-not-minimal"),
            ("reserved-set", "protocol rtr-format"),
            ("expires-early", "protocol rtr-timers"),
            ("any-serial", "protocol rtr-unknown-serial"),
            ("any-session", "protocol rtr-other-session"),
            ("any-version", "protocol rtr-version"),
            ("stays-open", "protocol rtr-fatal-error"),
            ("error-for-error", "protocol rtr-error-for-error"),
            ("notify-always", "protocol rtr-notify-rate"),
            ("whole-reads", "protocol rtr-answer"),
            ("providers-descending", "protocol rtr-aspa"),
        ] {
            scope.spawn(move || assert_eq!(findings(&run_with(flaw, "rtr/*")), [finding], "{flaw}"));
        }
    });
}

#[test]
fn a_daemon_that_dies_is_an_outage_and_costs_the_others_nothing() {
    let run = run_with("dies", "rtr/{unknown-type,delta,type-of-cache}");
    assert_eq!(findings(&run), ["outage crash-sigabrt"]);
    assert_eq!(outcomes_of(&run).into_values().collect::<Vec<_>>(), ["pass", "allowed", "crash", "pass"]);
}

#[test]
fn a_daemon_that_does_not_start_is_an_error_with_its_log() {
    let (desk, run) = (Desk::new(), "run --daemon --adapter mine.toml --case roa/valid --timeout 2");
    daemon(&desk, "none", "echo 'no such setting' >&2; exit 1");
    desk.run(run).refuses("no such setting");
    daemon(&desk, "none", "echo 'still thinking' >&2; exec sleep 300");
    desk.run(run).refuses("still thinking");
    desk.run("run --adapter mine.toml --case roa/valid").refuses("add --daemon");
    desk.run("run --daemon --validator reference --case roa/valid")
        .refuses("the reference validator cannot run as a daemon");
}

#[test]
fn a_port_that_another_program_has_taken_is_an_error() {
    let desk = Desk::new();
    let wait = r#"touch "$PID_FILE-$port"; until [ -e "$PID_FILE-$port-taken" ]; do sleep 0.05; done; exit 1"#;
    daemon(&desk, "none", wait);
    let mut command = desk.command("run --daemon --adapter mine.toml --case roa/valid --timeout 3");
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut listeners = Vec::new();
    while child.try_wait().unwrap().is_none() {
        for file in std::fs::read_dir(desk.path("")).unwrap().flatten() {
            let name = file.file_name().into_string().unwrap();
            let port = name.strip_prefix("pids-").and_then(|port| port.parse::<u16>().ok());
            if let Some(Ok(listener)) = port.map(|port| std::net::TcpListener::bind(("127.0.0.1", port))) {
                listeners.push(listener);
                desk.write(&format!("{name}-taken"), "");
            }
        }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    Finished::from(child.wait_with_output().unwrap()).refuses("was already using port");
}

#[test]
fn a_fault_in_every_answer_fails_each_case_alike_in_any_selection() {
    let several = run_with("expires-early", "{roa/valid,roa/version-1,rtr/delta}");
    assert_eq!(findings(&several), ["protocol rtr-timers"]);
    assert_eq!(with_outcome(&outcomes_of(&several), "wrong-payload").len(), 4);
    assert_eq!(result_of(&run_with("expires-early", "roa/valid"), "roa/valid"), result_of(&several, "roa/valid"));
}

#[test]
fn a_fault_in_every_answer_that_one_case_causes_fails_that_case_alone() {
    let desk = Desk::new();
    let flawed = format!("exec '{}' expires-early \"$@\"", example("daemon_stand_in").display());
    daemon(&desk, "none", &format!("[ -d \"$2/rpki.test/repo/roa-version-wraps\" ] && {flawed}"));
    let finished = desk.run("run --daemon --adapter mine.toml --format json --case roa/version-*").exits(1);
    assert_eq!(with_outcome(&finished.outcomes(), "wrong-payload"), ["roa/version-wraps"]);
}

#[test]
fn no_daemon_outlives_a_run_however_that_ends() {
    for signal in [Signal::SIGINT, Signal::SIGKILL] {
        let desk = Desk::new();
        // The watchdog learns of a process just after its start, and on a busy machine the script can be quicker.
        let begin = "sleep 1 && touch \"$PID_FILE-begun\" && exec sleep 300";
        daemon(&desk, "none", &format!("[ -d \"$2/rpki.test/repo/rtr-valid\" ] && {begin}"));
        let mut command = desk.command("run --daemon --adapter mine.toml --case rtr/valid");
        let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        wait_until(|| desk.path("pids-begun").exists());
        send(signal, child);
        wait_until(|| desk.living_processes().is_empty());
    }
}

#[test]
fn baselines_and_waivers_know_the_mode() {
    let (desk, run) = (Desk::new(), "run --daemon --adapter mine.toml --case rtr/unknown-type");
    daemon(&desk, "stays-open", "");
    desk.run(&format!("{run} --format json --output known.json")).exits(1);
    desk.run(&format!("{run} --baseline known.json")).exits(0);
    desk.write(
        "one-shot.json",
        desk.read("known.json").replace("\"mode\":\"daemon\",", "").replace("\"mode\": \"daemon\",", ""),
    );
    desk.run(&format!("{run} --baseline one-shot.json")).refuses("daemon");
    desk.write("waivers.toml", "[[waive]]\nfinding = 'rtr-fatal-error'\nreason = 'Routers close it.'");
    desk.run(&format!("{run} --waivers waivers.toml")).exits(0);
    for format in ["text", "markdown", "html", "junit"] {
        assert!(desk.run(&format!("report known.json --format {format}")).stdout.contains("daemon"), "{format}");
    }
}

#[test]
fn only_a_daemon_gets_rtr_and_only_a_slow_run_gets_time() {
    let count = |options: &str| {
        let listed = Desk::new().run(&format!("run --validator reference --corpus @corpus --format json {options}"));
        ["rtr/", "time/"].map(|group| listed.outcomes().keys().filter(|case| case.starts_with(group)).count())
    };
    assert_eq!(count("--except {roa,aspa,asgroup,optout}/*"), [0, 0]);
    assert!(matches!(count("--slow --except {roa,aspa,asgroup,optout,limit}/*"), [0, time] if time >= 12));
}

#[test]
fn a_session_id_that_outlasts_a_restart_is_advice() {
    let run = run_with("fixed-session", "rtr/restart");
    assert_eq!((findings(&run), &result_of(&run, "rtr/restart")["advice"]), (vec![], &"rtr.new-session".into()));
}

#[test]
fn a_wrapper_without_exec_is_told_so_and_not_accused() {
    let desk = Desk::new();
    daemon(&desk, "none", "");
    desk.script("mine", &format!("'{}' none \"$@\"; exit", example("daemon_stand_in").display()));
    desk.run("run --daemon --adapter mine.toml --case rtr/delta").refuses("start the daemon with `exec`");
}

#[test]
fn a_daemon_gets_to_report_its_leaks_at_its_exit() {
    let desk = Desk::new();
    daemon(&desk, "none", "");
    let report = r"Direct leak of 8 byte(s) in 1 object(s) allocated from:\n    #0 0x55 in uri_new src/uri.c:20\n";
    let program = example("daemon_stand_in");
    desk.script(
        "mine",
        &format!("trap 'printf \"{report}\" >&2; exit' TERM\n'{}' none \"$@\" &\nwait", program.display()),
    );
    let results = desk.run("run --daemon --adapter mine.toml --case roa/valid --format json").exits(1).json();
    assert_eq!(findings(&results["runs"][0]), ["sanitizer sanitizer-uri-uri-new"]);
}
