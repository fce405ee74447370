//! What goes wrong around a case: it must give neither a false all-clear nor false blame.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

use crate::driver::*;

const CASES: &str = "--case roa/{asid-0,version-1,version-wraps,version-negative} --case aspa/providers-unsorted";

fn failed(finished: &Finished) -> Vec<String> {
    finished.outcomes().into_iter().filter(|(_, outcome)| outcome != "pass").map(|(case, _)| case).collect()
}

#[test]
fn a_validator_that_cannot_run_costs_the_others_nothing() {
    let desk = Desk::new();
    desk.stand_in("sound", "none");
    desk.scripted("broken", "echo 'libfoo.so is missing' >&2; exit 127");
    let run = "run --adapter sound.toml --adapter broken.toml --validator fort=./none --case roa/valid";
    let finished = desk.run(&format!("{run} --format json --output saved.json")).exits(2);
    assert!(finished.stderr.contains("libfoo.so is missing") && finished.stderr.contains("cannot find fort"));
    let saved = desk.run("report saved.json --format json").exits(2);
    assert_eq!((&*saved.outcomes()["roa/valid"], saved.json()["errors"].as_array().unwrap().len()), ("pass", 2));
    for format in ["text", "markdown", "html", "junit"] {
        assert!(
            desk.run(&format!("report saved.json --format {format}")).exits(2).stdout.contains("libfoo.so"),
            "{format}"
        );
    }
}

#[test]
fn a_validator_that_gives_nothing_for_plain_objects_is_an_error() {
    let desk = Desk::new();
    desk.stand_in("mine", "reject-everything");
    desk.write("mine.toml", desk.read("mine.toml").replace("[{}]", "[{ optional = true }]"));
    desk.run("run --adapter mine.toml --case roa/version-1")
        .refuses("outputs no payloads even for a simple valid repository");
    desk.write(
        "library.toml",
        "name = 'library'\nprogram = 'false'\nmode = 'object'\ntypes = ['roa']\narguments = ['{object}']\n",
    );
    desk.run("run --adapter library.toml --case roa/valid").refuses("even a simple valid one: it rejects the object");
}

#[test]
fn a_missing_list_is_empty_only_where_that_is_known() {
    let desk = Desk::new();
    desk.stand_in("mine", "reject=.asa");
    desk.run("run --adapter mine.toml --case aspa/valid").refuses("no list `aspas`: the output has `asgroups`, `roas`");
    desk.write("mine.toml", desk.read("mine.toml").replace("aspas = [{}]", "aspas = [{ optional = true }]"));
    assert_eq!(
        desk.run("run --adapter mine.toml --case aspa/valid --format json").exits(1).outcomes()["aspa/valid"],
        "wrongly-rejected"
    );

    let always = r#"validate | sed '/"aspas"/!s/}$/,"aspas":[]}/; /"roas"/!s/^{,*/{"roas":[],/'"#;
    desk.scripted("lists", &format!("if has aspa-providers-unsorted; then echo '{{\"roas\": []}}'; else {always}; fi"));
    let finished = desk.run(&format!("run --adapter lists.toml {CASES} --format json")).exits(1);
    assert_eq!(failed(&finished), ["aspa/providers-unsorted"]);
    assert!(finished.stdout.contains("no list `aspas`"));
}

#[test]
fn one_object_that_costs_other_cas_their_payloads_fails_the_run() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    desk.run(&format!("run --adapter mine.toml {CASES} --format json --output right.json")).exits(0);
    for (flaw, culprit) in [
        ("lose-others=roa-version-1", "roa/version-1"),
        ("stop-after=roa-version-1", "roa/version-1"),
        ("stop-after=roa-asid-0", "roa/asid-0"),
    ] {
        desk.stand_in("mine", flaw);
        let finished = desk.run(&format!("run --adapter mine.toml {CASES} --format json")).exits(1);
        assert_eq!(failed(&finished), [culprit], "{flaw}");
        assert_eq!(result_of(&finished.json()["runs"][0], culprit)["others_lost"], true);
        desk.write("now.json", finished.stdout);
        assert!(
            desk.run("report now.json --baseline right.json --format junit").exits(1).stdout.contains("failures=\"1\"")
        );
        desk.run("report now.json --baseline now.json").exits(0);
    }
}

#[test]
fn a_loss_that_the_texts_leave_open_is_shown_and_fails_nothing() {
    let desk = Desk::new();
    desk.stand_in("mine", "lose-others=roa-der-empty-file");
    for source in ["--case roa/der-empty-file", "--corpus @cli/tests/suite/stored/format-1/corpus"] {
        let report = desk.run(&format!("run --adapter mine.toml {source}")).exits(0).stdout;
        assert!(report.contains("other CAs") && report.contains("roa/der-empty-file"), "{report}");
    }
}

#[test]
fn a_machine_that_fails_is_blamed_on_no_case() {
    let desk = Desk::new();
    // From one case on, nothing works any more.
    desk.scripted("mine", "has roa-version-1 && touch \"$PID_FILE\"\n[ -e \"$PID_FILE\" ] && exit 22\nvalidate");
    desk.run(&format!("run --adapter mine.toml {CASES}")).refuses("fails even on");
}

#[test]
fn a_log_that_blames_a_sound_machine_is_judged_as_usual() {
    let desk = Desk::new();
    for words in ["Input/output error", "No space left on device", "Read-only file system"] {
        desk.scripted("mine", &format!("echo 'read: {words}' >&2\nhas roa-version-1 && exit 22\nvalidate"));
        let finished = desk.run(&format!("run --adapter mine.toml {CASES} --format json")).exits(1);
        assert_eq!(failed(&finished), ["roa/version-1"], "{words}");
    }
}

#[test]
fn a_full_temporary_folder_is_an_error_whether_or_not_the_validator_says_so() {
    let desk = Desk::new();
    // The second one makes room again, and only its log tells.
    for flaw in ["cat /dev/zero >big 2>/dev/null", "LC_ALL=C cat /dev/zero >big; rm big"] {
        desk.scripted("mine", &format!("has roa-version-1 && {{ {flaw}; exit 22; }}\nvalidate"));
        let script =
            "mount -t tmpfs -o size=8m none tmp || exit 77; exec \"$0\" run --adapter mine.toml --case roa/version-1";
        let mut command = Command::new("unshare");
        command
            .args(["--mount", "sh", "-c", script, PROGRAM])
            .current_dir(desk.path(""))
            .env("TMPDIR", desk.path("tmp"));
        fs::set_permissions(desk.path(""), fs::Permissions::from_mode(0o755)).unwrap();
        match command.output().map(Finished::from) {
            Ok(finished) if finished.status != 77 && !finished.stderr.starts_with("unshare") => {
                finished.refuses("No space left")
            }
            _ => skip("a small file system cannot be mounted"),
        }
    }
}

#[test]
fn a_crash_shows_the_end_of_a_long_log_and_an_error_its_cause() {
    let desk = Desk::new();
    desk.scripted(
        "mine",
        "has roa-version-1 && { yes | head -c 80000000; echo 'the real cause'; exit 3; } >&2\nvalidate",
    );
    let results = desk.run("run --adapter mine.toml --case roa/version-1 --format json").exits(1).json();
    assert_eq!(
        result_of(&results["runs"][0], "roa/version-1")["diagnostics"],
        serde_json::json!(["y", "the real cause"])
    );
    desk.scripted("mine", "{ echo 'no such option: -p'; seq 100; } >&2; exit 1");
    desk.run("run --adapter mine.toml --case roa/valid").refuses("no such option: -p");
}

#[test]
fn an_endless_log_and_a_fifo_in_place_of_the_output_end_before_the_time_is_up() {
    let desk = Desk::new();
    let run = "run --adapter mine.toml --case roa/version-1 --timeout 10h --format json";
    desk.scripted("mine", "has roa-version-1 && exec yes >&2\nvalidate");
    // Address space of this size has no room for a string a line.
    let limited = Command::new("sh")
        .args(["-c", &format!("ulimit -d 900000; exec \"$0\" {run}"), PROGRAM])
        .current_dir(desk.path(""))
        .output();
    assert!(Finished::from(limited.unwrap()).exits(1).stdout.contains("was stopped for printing more than 1 GiB"));
    desk.scripted("mine", "if has roa-version-1; then mkfifo out; else validate >out; fi");
    desk.write("mine.toml", desk.read("mine.toml") + "file = 'out'\n");
    assert!(desk.run(run).exits(1).stdout.contains("it is not a regular file"));
}

#[test]
fn a_failed_write_leaves_the_earlier_output() {
    let desk = Desk::new();
    let earlier = desk.write("out/saved", "earlier");
    fs::set_permissions(&earlier, fs::Permissions::from_mode(0o640)).unwrap();
    let limited = || {
        let script = "ulimit -f 8; exec \"$0\" list --output out/saved";
        finish(Command::new("sh").args(["-c", script, PROGRAM]).current_dir(desk.path("")))
            .refuses("cannot write out/saved");
        assert_eq!((desk.read("out/saved"), tree(&desk.path("out")).len()), ("earlier".into(), 1));
    };
    limited();
    fs::hard_link(&earlier, desk.path("twin")).unwrap();
    limited();
    std::os::unix::fs::symlink("out/saved", desk.path("link")).unwrap();
    desk.run("list --case roa/valid --output link").exits(0);
    assert!(desk.read("twin").starts_with("roa/valid") && desk.path("link").is_symlink());
    fs::remove_file(desk.path("twin")).unwrap();
    desk.run("list --case aspa/valid --output link").exits(0);
    assert!(
        desk.read("out/saved").starts_with("aspa/valid")
            && fs::metadata(&earlier).unwrap().permissions().mode() & 0o777 == 0o640
    );
}

#[test]
fn a_fifo_as_the_destination_is_written_or_refused() {
    let desk = Desk::new();
    nix::unistd::mkfifo(&desk.path("fifo"), nix::sys::stat::Mode::S_IRWXU).unwrap();
    let run = "run --validator reference --case roa/valid --format json --output fifo";
    desk.run(run).refuses("a FIFO that no process is reading");
    let reader = Command::new("cat").arg(desk.path("fifo")).stdout(Stdio::piped()).spawn().unwrap();
    desk.run(run).exits(0);
    assert_eq!(Finished::from(reader.wait_with_output().unwrap()).outcomes()["roa/valid"], "pass");
}
