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
fn a_case_that_has_changed_is_new_and_fails_nothing() {
    let desk = Desk::new();
    let own = |version: u8| {
        let edit = format!("edit = [{{ path = 'content.version', op = 'replace', der = 'a00302010{version}' }}]");
        desk.write("own.toml", format!("[[case]]\nid = 'mine/x'\ntype = 'roa'\nverdict = 'reject'\n{edit}"));
        desk.run("snapshot shots --cases own.toml").exits(0).stdout
    };
    own(1);
    assert!(own(2).contains("no longer the one that was recorded"));
}
