//! The decoder's output, and the `snapshot` command.

use std::collections::BTreeMap;

use generator::Settings;
use harness::explain::Explanation;

use crate::driver::*;

/// Review a change with `cargo insta review`, or accept all with `INSTA_UPDATE=always`.
#[test]
fn every_case_decodes_as_recorded() {
    let (catalogue, settings) = (generator::catalogue(), Settings::default());
    let mut by_subject: BTreeMap<String, String> = BTreeMap::new();
    let mut without_difference = Vec::new();
    for case in &catalogue {
        let profile = *case
            .profiles()
            .iter()
            .find(|&&profile| case.nearest_valid(profile) == case.id())
            .unwrap_or(&case.profiles()[0]);
        let explanation = Explanation::new(case, profile, &catalogue, &settings).unwrap();
        let (object_type, name) = case.id().split_once('/').unwrap();
        let text = match explanation.compared_with {
            Some(control) => {
                without_difference.extend(explanation.difference.is_empty().then_some(case.id()));
                format!("== {}, from {control}\n{}", case.id(), explanation.difference)
            }
            None => {
                let files = generator::case_files(&settings, case)
                    .unwrap()
                    .into_iter()
                    .filter(|(path, _)| object_type == "roa" || path.contains("/object."));
                files
                    .map(|(path, bytes)| {
                        format!("== {path}\n{}", reference::decode(&path, &bytes, &settings.content_types).text())
                    })
                    .collect()
            }
        };
        let (version, name) = name.strip_prefix("legacy-").map_or(("", name), |name| ("_legacy", name));
        let subject = name
            .split('-')
            .next()
            .filter(|word| ["cms", "der", "ee", "path", "repository"].contains(word))
            .unwrap_or("content");
        let is_of_object = case.subject() == spec::index::Subject::Object;
        let file = if is_of_object { format!("{object_type}{version}_{subject}") } else { object_type.into() };
        by_subject.entry(file).or_default().push_str(&text);
    }

    assert_eq!(without_difference, ["ca/valid", "crl/valid", "manifest/valid"]);
    for (subject, text) in by_subject {
        insta::assert_snapshot!(subject, text);
    }
}

#[test]
fn a_broken_object_is_shown_up_to_where_reading_stopped() {
    let finished =
        Desk::new().run("decode @corpus/repository/rpki.test/repo/roa-der-truncated-signer/object.roa").exits(0);
    assert!(
        finished.stdout.contains("maxLength: 30")
            && finished.stdout.lines().last().unwrap().contains("reading stopped at byte")
    );
}

#[test]
fn snapshots_are_recorded_compared_and_updated() {
    let desk = Desk::new();
    let snapshot = "snapshot shots --case aspa/valid --case roa/repository-missing";
    desk.write("shots/aspa/notes.txt", "mine");
    desk.run(snapshot).exits(0);
    let recorded = desk.read("shots/aspa/valid.txt");
    desk.write("shots/aspa/valid.txt", format!("\u{feff}{}", recorded.replace('\n', "\r\n")));
    desk.run(snapshot).exits(0);
    desk.write("shots/aspa/valid.txt", recorded.replace("version: 1", "version: 7"));
    let difference = desk.run(snapshot).exits(1).stdout;
    assert!(
        difference.contains("== aspa/valid") && difference.contains("-        version: 7\n+        version: 1"),
        "{difference}"
    );
    desk.run(&format!("{snapshot} --update")).exits(0);
    assert_eq!((desk.read("shots/aspa/valid.txt"), desk.read("shots/aspa/notes.txt")), (recorded, "mine".into()));
    let with_new = desk.run(&format!("{snapshot} --case roa/valid")).exits(0);
    assert_eq!(with_new.stdout, "== roa/valid\nnew: there is no snapshot yet\n");
    assert!(with_new.stderr.contains("all 2 snapshots match") && !desk.path("shots/roa/valid.txt").exists());
    desk.write("shots/roa/valid.txt", "mine");
    desk.run("snapshot shots --case roa/valid --update").refuses("is not a snapshot");
}

#[test]
fn a_snapshot_shows_the_file_that_its_case_is_about() {
    let desk = Desk::new();
    desk.run("snapshot shots --case {ca,crl,manifest,router}/*").exits(0);
    for (path, text) in tree(&desk.path("shots")) {
        let text = String::from_utf8(text).unwrap();
        let first = text.lines().find(|line| line.starts_with("## ")).unwrap().split(',').next().unwrap();
        let ending = [("crl", ".crl"), ("manifest", ".mft")].into_iter().find(|(subject, _)| path.starts_with(subject));
        assert!(first.ends_with(ending.map_or(".cer", |(_, ending)| ending)), "{path:?}: {first}");
    }
}

#[test]
fn an_edited_case_shows_its_diff_and_a_reworded_one_matches() {
    let desk = Desk::new();
    let own = |version: u8, description: &str| {
        let edit = format!("edit = [{{ path = 'content.version', op = 'replace', der = 'a00302010{version}' }}]");
        let head = format!("[[case]]\nid = 'mine/x'\ndescription = '{description}'\ntype = 'roa'\nverdict = 'reject'");
        desk.write("own.toml", format!("{head}\n{edit}"));
        desk.run("snapshot shots --cases own.toml")
    };
    own(1, "One.").exits(0);
    own(1, "Another.").exits(0);
    let diff = own(2, "One.").exits(1).stdout;
    assert!(diff.contains("-        version: 1\n+        version: 2"), "{diff}");
}

const THREE: &str = "snapshot shots --case roa/{valid,asid-0,asid-max}";

/// Two snapshots have one change, and the third has another.
fn with_two_changes() -> Desk {
    let desk = Desk::new();
    desk.run(THREE).exits(0);
    for (case, word) in [("valid", "longest"), ("asid-0", "longest"), ("asid-max", "limit")] {
        let path = format!("shots/roa/{case}.txt");
        desk.write(&path, desk.read(&path).replace("maxLength", word));
    }
    desk
}

#[test]
fn check_writes_nothing_and_fails_on_what_differs_is_missing_or_has_no_case() {
    let desk = with_two_changes();
    let before = tree(&desk.path("shots"));
    let text = desk.run(&format!("{THREE} --check")).exits(1).stdout;
    assert_eq!(text.matches("== ").count(), 2);
    assert!(text.starts_with("== roa/valid\nthe same change in 2 snapshots: roa/valid, roa/asid-0\n"), "{text}");
    assert!(tree(&desk.path("shots")) == before && !text.contains('\x1b'));

    desk.run(&format!("{THREE} --update")).exits(0);
    desk.run(&format!("{THREE} --check")).exits(0);
    assert!(desk.run(&format!("{THREE} --check --case aspa/valid")).exits(1).stderr.contains("missing: 1"));
    desk.write("shots/roa/asid-0-gone.txt", desk.read("shots/roa/valid.txt"));
    assert!(desk.run("snapshot shots --check --case roa/asid-0*").exits(1).stdout.contains("== roa/asid-0-gone"));
    desk.run("snapshot none --check --case roa/valid").exits(1);
    assert!(!desk.path("none").exists());
}

#[test]
fn to_compare_nothing_is_an_error() {
    let desk = Desk::new();
    desk.run(THREE).exits(0);
    desk.run(&format!("{THREE} --seed 1")).refuses("use the same --seed");
    desk.run("snapshot shots --case aspa/valid").refuses("no snapshot of any selected case");
}

#[test]
fn a_review_writes_what_is_accepted_also_if_it_is_interrupted() {
    let desk = with_two_changes();
    desk.run(&format!("{THREE} --review")).refuses("must be a terminal");
    // Each key answers one question. Returns the exit status, and all that the terminal showed.
    let review = |keys: &str| {
        let mut command = desk.command(&format!("{THREE} --review"));
        command.env("TERM", "xterm").env_remove("NO_COLOR").env_remove("CLICOLOR");
        let mut terminal = rexpect::session::spawn_command(command, Some(300_000)).unwrap();
        let mut shown = String::new();
        for key in keys.chars() {
            shown += &terminal.exp_string("[q]uit? ").unwrap();
            terminal.send(&key.to_string()).and_then(|_| terminal.flush()).unwrap();
        }
        shown += &terminal.exp_eof().unwrap();
        let rexpect::process::wait::WaitStatus::Exited(_, status) = terminal.process.wait().unwrap() else {
            panic!("a signal has ended it: {shown}")
        };
        (status, shown)
    };
    let is_old = |case: &str| !desk.read(&format!("shots/roa/{case}.txt")).contains("maxLength");

    let (status, shown) = review("nrs");
    assert!(shown.contains("\x1b[32m+") && shown.contains("== roa/asid-0"), "{shown}");
    assert!(shown.contains("rejected 1 change in 2 snapshots\r\nskipped 1 change in 1 snapshot"), "{shown}");
    assert_eq!((status, ["valid", "asid-0", "asid-max"].map(is_old)), (1, [true; 3]));

    assert_eq!(review("a\x03").0, 130);
    assert_eq!(["valid", "asid-0", "asid-max"].map(is_old), [false, false, true]);
    assert_eq!(review("a").0, 0);
    desk.run(&format!("{THREE} --check")).exits(0);
}

#[test]
fn a_users_own_files_have_snapshots() {
    let desk = Desk::new();
    let object = |case: &str| std::fs::read(published(&format!("roa-{case}/object.roa"))).unwrap();
    desk.write("mine/a/b/one.roa", object("valid"));
    desk.write("mine/two.roa", object("valid"));
    desk.write("mine/README", "no RPKI file");
    let snapshot = |options: &str| desk.run(&format!("snapshot shots --files mine{options}"));
    snapshot("").exits(0);
    assert!(desk.read("shots/files/a/b/one.roa.txt").contains("maxLength: 30"));
    assert!(snapshot(" --check").exits(0).stderr.contains("all 2 snapshots match"));

    desk.write("mine/a/b/one.roa", object("asid-0"));
    std::fs::remove_file(desk.path("mine/two.roa")).unwrap();
    let text = snapshot(" --check").exits(1).stdout;
    assert!(
        text.contains("+        asID: 0\n") && text.contains("== files/two.roa\nobsolete: this snapshot"),
        "{text}"
    );
    snapshot(" --update").exits(0);
    assert_eq!(tree(&desk.path("shots")).len(), 1);
    desk.write("other/a/b/one.roa", object("valid"));
    snapshot(" --files other").refuses("two files are named");

    if has(&["rpki-client"]) {
        desk.run("snapshot theirs --files mine --validator rpki-client").exits(0);
        assert!(desk.read("theirs/files/a/b/one.roa.txt").contains("\"asid\": 0"));
        desk.run("snapshot theirs --files mine --validator rpki-client --check").exits(0);
    }
}
