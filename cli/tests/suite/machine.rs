//! What happens to the suite or the machine never becomes a verdict.

use std::fs;
use std::os::unix::fs::{PermissionsExt, lchown, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use nix::sys::signal::{SIGCONT, SIGHUP, SIGKILL, SIGSTOP, Signal};

use crate::driver::*;

fn start(command: &mut Command) -> Child {
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn signal(child: &Child, signal: Signal) {
    nix::sys::signal::kill(nix::unistd::Pid::from_raw(child.id().cast_signed()), signal).unwrap();
}

#[track_caller]
fn assert_all_pass(finished: Finished) {
    let finished = finished.exits(0);
    assert!(finished.outcomes().values().all(|outcome| outcome == "pass"), "{:?}", finished.outcomes());
    assert!(finished.json()["runs"][0]["notes"].is_null(), "{}", finished.stdout);
}

/// FORT soon gives up on a server that does not answer, and so seems to reject the snapshot.
#[test]
fn a_pause_of_the_suite_changes_no_verdict() {
    if !has(&["fort"]) {
        return;
    }
    let desk = Desk::new();
    desk.script(
        "fort",
        r#"[ -e "$RPKI_CONFORMANCE_REPOSITORY/rpki.test/repo/rrdp-valid" ] && mkdir "$PID_FILE-begun" 2>/dev/null || exec fort "$@"
        until [ -e "$PID_FILE-stopped" ]; do sleep 0.05; done
        fort "$@" --http.transfer-timeout=1 --http.retry.count=0; status=$?; touch "$PID_FILE-ended"; exit $status"#,
    );
    let child =
        start(&mut desk.command("run --validator fort=./fort --transport rrdp --case rrdp/valid --format json"));
    wait_until(|| desk.path("pids-begun").exists());
    signal(&child, SIGSTOP);
    desk.write("pids-stopped", "");
    std::thread::sleep(Duration::from_secs(4));
    wait_until(|| desk.path("pids-ended").exists());
    signal(&child, SIGCONT);
    assert_all_pass(child.wait_with_output().unwrap().into());
}

#[test]
fn links_on_the_way_to_the_files_change_no_verdict() {
    if !has(&["rsync", "fort"]) || !is_root() {
        return;
    }
    let desk = Desk::new();
    fs::set_permissions(desk.path(""), fs::Permissions::from_mode(0o755)).unwrap();
    desk.run("generate --out corpus --case roa/version-1 --case update/valid").exits(0);
    for name in ["corpus", "tmp"] {
        symlink(name, desk.path(&format!("to-{name}"))).unwrap();
        lchown(desk.path(&format!("to-{name}")), Some(54321), None).unwrap();
    }
    let run = || {
        finish(desk.command("run --validator fort --corpus to-corpus --format json").env("TMPDIR", desk.path("to-tmp")))
    };
    assert_all_pass(run());
    // As in a store that keeps each file once.
    let object = desk.path("corpus/repository/rpki.test/repo/roa-valid/object.roa");
    fs::rename(&object, desk.path("stored")).and_then(|()| symlink(desk.path("stored"), &object)).unwrap();
    assert_all_pass(run());
}

#[test]
fn an_rsync_that_cannot_serve_is_named_as_the_cause() {
    if !has(&["rsync", "fort"]) {
        return;
    }
    let (desk, real) = (Desk::new(), locate("rsync").unwrap());
    let path = format!("{}:{}", desk.path("").display(), std::env::var("PATH").unwrap());
    let from_one_case_on =
        r#"{ [ -e "$RPKI_CONFORMANCE_REPOSITORY/rpki.test/repo/roa-asid-0" ] && : >"$PID_FILE"; [ -e "$PID_FILE" ]; }"#;
    for when in ["true", from_one_case_on] {
        let refusal = "printf '@RSYNCD: 31.0\\n@ERROR: invalid gid nobody\\n'; sleep 0.1; exit 5";
        desk.script(
            "rsync",
            &format!("if [ \"$1\" = --daemon ] && {when}; then {refusal}; fi\nexec {} \"$@\"", real.display()),
        );
        let finished = finish(desk.command("run --validator fort --case roa/asid-0").env("PATH", &path));
        assert!(finished.stderr.contains("invalid gid nobody"), "{}", finished.stderr);
        finished.refuses("rsync failed a test transfer");
    }
}

#[test]
fn under_nohup_a_hangup_does_not_end_the_run() {
    let desk = Desk::new();
    desk.scripted("mine", "touch \"$PID_FILE-begun\"; until [ -e \"$PID_FILE-go\" ]; do sleep 0.05; done; validate");
    let child = start(&mut desk.command_under(&["nohup"], "run --adapter mine.toml --case roa/valid --format json"));
    wait_until(|| desk.path("pids-begun").exists());
    signal(&child, SIGHUP);
    desk.write("pids-go", "");
    assert_all_pass(child.wait_with_output().unwrap().into());
}

/// It takes a user of its own, since the limit counts all of a user's processes and does not hold for root.
#[test]
fn a_limit_on_processes_gives_the_same_verdicts_or_an_error() {
    if !has(&["rsync", "routinator", "fort", "prlimit"]) || !is_root() {
        return;
    }
    let desk = Desk::new();
    [("", 0o755), ("tmp", 0o777)]
        .into_iter()
        .for_each(|(name, mode)| fs::set_permissions(desk.path(name), fs::Permissions::from_mode(mode)).unwrap());
    assert!(Command::new("cp").arg(PROGRAM).arg(desk.path("program")).status().unwrap().success());
    let run = |limit: usize| {
        let mut command = Command::new("prlimit");
        command.arg(format!("--nproc={limit}")).args([
            "./program",
            "run",
            "--validator",
            "routinator",
            "--validator",
            "fort",
        ]);
        command.args(["--case", "{tal/*,roa/version-1}", "--format", "json"]).env("RAYON_NUM_THREADS", "2");
        let finished = finish(command.current_dir(desk.path("")).env("TMPDIR", desk.path("tmp")).uid(54322).gid(54322));
        desk.assert_nothing_is_left();
        finished
    };
    let outcomes =
        |finished: Finished| finished.json()["runs"].as_array().unwrap().iter().map(outcomes_of).collect::<Vec<_>>();
    let right = outcomes(run(10_000));
    assert_eq!(outcomes(run(100)), right);
    for limit in [2, 6, 9, 12] {
        match run(limit) {
            finished if finished.status == 2 => assert!(
                finished.stderr.contains("limit on processes") || finished.stderr.contains("thread"),
                "{limit}: {}",
                finished.stderr
            ),
            finished => assert_eq!(outcomes(finished), right, "{limit}"),
        }
    }
}

#[test]
fn a_limit_on_open_files_or_file_size_gives_the_same_results_or_an_error() {
    if !has(&["rsync", "routinator", "rpki-client"]) {
        return;
    }
    let desk = Desk::new();
    let under = |limit: &str, words: &str| {
        let script = format!("ulimit {limit}; exec \"$0\" \"$@\"");
        finish(&mut desk.command_under(&["sh", "-c", &script], words))
    };
    let baseline = "--baseline @baselines/daemon/routinator-0.15.3.json --format json";
    let daemon = format!("run --daemon --validator routinator --case rtr/* {baseline}");
    under("-n 64", &daemon).refuses("the limit on open files is 64");
    under("-n 256", &daemon).equals_baseline();
    // The suite raises a soft limit itself.
    under("-S -n 40", "run --validator routinator --case rrdp/valid").exits(0);
    for (limit, cause) in [("-f 260", "file size"), ("-t 20", "processor time")] {
        under(limit, "run --validator rpki-client --corpus @corpus --case roa/valid").refuses(cause);
    }
}

#[test]
fn after_sigkill_no_validator_lives_on_and_the_next_run_clears_up() {
    let desk = Desk::new();
    desk.stand_in("mine", "hang=roa-version-1");
    let mut child = start(&mut desk.command("run --adapter mine.toml --case roa/version-1 --timeout 1h"));
    wait_until(|| fs::read(desk.path("pids")).is_ok_and(|pids| pids.ends_with(b"\n")));
    let folders = || fs::read_dir(desk.path("tmp")).unwrap().count();
    let in_use = folders();
    finish(&mut desk.command("run --validator reference --case roa/valid")).exits(0);
    assert!(in_use > 0 && folders() == in_use);
    signal(&child, SIGKILL);
    child.wait().unwrap();
    wait_until(|| desk.living_processes().is_empty());
    let unrelated = desk.write("tmp/rpki-conformance-reports/results.json", "");
    finish(&mut desk.command("run --validator reference --case roa/valid")).exits(0);
    assert!(folders() == 1 && unrelated.exists());
}

#[test]
fn the_runs_of_a_library_share_no_folder_and_overlap_only_if_they_may() {
    let desk = Desk::new();
    for (keys, lock) in [("", "$PID_FILE-lock"), ("parallel = true", "$2/lock")] {
        desk.write("library.toml", format!("{keys}\nname = 'library'\nprogram = './library'\nmode = 'object'\ntypes = ['roa']\narguments = ['{{object}}', '{{work}}']\n"));
        desk.script(
            "library",
            &format!("mkdir \"{lock}\" || exit 9; sleep 0.1; rmdir \"{lock}\"; exec '{PROGRAM}' check \"$1\""),
        );
        assert_all_pass(desk.run("run --adapter library.toml --case roa/version-[1nw]* --format json"));
    }
}
