//! `report` on a library's answers to test vectors.

use serde_json::{Value, json};
use spec::index::Verdict;
use spec::{FileType, Profile};

use crate::driver::*;
use crate::scenarios::findings;
use crate::vectors::file_of;

const ROAS: &str = "--vectors @vectors/current/roa.json";

fn write(desk: &Desk, name: &str, answers: Vec<Value>) {
    desk.write(
        name,
        json!({ "name": "mylib", "version": "1.2", "profile": "current", "answers": answers }).to_string(),
    );
}

/// The right answers to one file, but for those that are given.
fn right_but_for(file_type: FileType, wrong: &[Value]) -> Vec<Value> {
    let answers = file_of(Profile::Current, file_type).vectors.iter().map(|vector| {
        let right =
            json!({ "id": vector.id, "accepted": vector.verdict != Verdict::Reject, "payloads": vector.payloads });
        wrong.iter().find(|answer| answer["id"] == vector.id).cloned().unwrap_or(right)
    });
    answers.collect()
}

fn run_of(wrong: &[Value]) -> Value {
    let desk = Desk::new();
    write(&desk, "answers.json", right_but_for(FileType::Roa, wrong));
    desk.run(&format!("report answers.json {ROAS} --format json")).json()["runs"][0].take()
}

#[test]
fn right_answers_have_no_finding_and_the_rest_is_not_tested() {
    let desk = Desk::new();
    write(&desk, "roa.json", right_but_for(FileType::Roa, &[]));
    write(&desk, "crl.json", right_but_for(FileType::Crl, &[]));
    let text = desk.run("report roa.json crl.json").exits(0).stdout;
    let [answered, all] = [&[FileType::Roa, FileType::Crl], FileType::ALL]
        .map(|types| types.iter().map(|&file_type| file_of(Profile::Current, file_type).vectors.len()).sum::<usize>());
    assert!(text.starts_with(&format!("mylib 1.2: no findings in {answered} cases")), "{text}");
    assert!(
        text.contains(&format!("not tested: {} cases, because the answers file has no answer", all - answered)),
        "{text}"
    );
    assert!(!text.contains("rsync"), "{text}");
}

#[test]
fn wrong_verdicts_and_wrong_payloads_are_findings() {
    let roa = |asn: i64| json!({ "roas": [{ "asn": asn, "prefix": "192.0.2.0/24", "max_length": 24 }] });
    for (answer, finding) in [
        (json!({ "id": "roa/ipv6-mapped", "accepted": true }), "malformed mapped-ipv4"),
        (json!({ "id": "roa/families-empty", "accepted": true, "payloads": {} }), "malformed empty-list"),
        (json!({ "id": "roa/asid-negative", "accepted": true, "payloads": roa(255) }), "false-payload unstated-asn"),
        (json!({ "id": "roa/asid-negative", "accepted": true, "payloads": roa(-1) }), "malformed as-number-range"),
        (json!({ "id": "roa/valid", "accepted": true, "payloads": roa(1) }), "false-payload unstated-asn"),
        (json!({ "id": "roa/asid-max", "accepted": true, "payloads": roa(-1) }), "false-payload wrong-payload"),
        (json!({ "id": "roa/ee-serial-1", "accepted": true, "payloads": {} }), "lost-payload"),
        (json!({ "id": "roa/ee-serial-1", "accepted": false }), "lost-payload rejects-"),
    ] {
        let found = findings(&run_of(std::slice::from_ref(&answer)));
        assert!(found.len() == 1 && found[0].starts_with(finding), "{answer}: {found:?}");
    }
}

#[test]
fn a_rejection_counts_only_if_the_control_is_accepted() {
    let run = run_of(&[json!({ "id": "roa/asid-0", "accepted": false, "message": "AS 0\u{1b}[2J" })]);
    assert_eq!(result_of(&run, "roa/asid-negative")["untested"], "control-failed");
    assert_eq!(result_of(&run, "roa/version-1")["outcome"], "pass");
    let message = result_of(&run, "roa/asid-0")["diagnostics"][0].as_str().unwrap();
    assert!(message.starts_with("AS 0") && !message.contains('\u{1b}'));
}

#[test]
fn baselines_waivers_and_formats_work_as_for_a_run() {
    let desk = Desk::new();
    let accepting = |ids: &[&str]| Vec::from_iter(ids.iter().map(|id| json!({ "id": id, "accepted": true })));
    write(&desk, "old.json", right_but_for(FileType::Roa, &accepting(&["roa/ipv6-mapped"])));
    write(&desk, "new.json", right_but_for(FileType::Roa, &accepting(&["roa/ipv6-mapped", "roa/version-1"])));
    desk.run(&format!("report old.json {ROAS} --format json --output saved.json")).exits(1);
    for baseline in ["saved.json", "old.json"] {
        desk.run(&format!("report old.json {ROAS} --baseline {baseline}")).exits(0);
        let text = desk.run(&format!("report new.json {ROAS} --baseline {baseline}")).exits(1).stdout;
        assert!(text.contains("roa/version-1: pass -> wrongly-accepted"), "{text}");
    }
    desk.run("waive old.json --output waivers.toml").exits(0);
    desk.run(&format!("report old.json {ROAS} --waivers waivers.toml")).exits(0);
    for format in ["text", "markdown", "html", "junit"] {
        let report = desk.run(&format!("report new.json {ROAS} --waivers waivers.toml --format {format}")).exits(1);
        assert!(report.stdout.contains("version-1") && !report.stdout.contains("over rsync"), "{format}");
    }
}

#[test]
fn answers_to_other_vectors_need_those() {
    let desk = Desk::new();
    desk.run("generate --vectors out --count 2 --types roa --broken 0").exits(0);
    write(&desk, "answers.json", vec![json!({ "id": "random/0-0000001", "accepted": true })]);
    desk.run("report answers.json").refuses("pass them with `report --vectors`");
    for vectors in ["out", "out/current", "out/current/roa.json"] {
        desk.run(&format!("report answers.json --vectors {vectors}")).exits(0);
    }
    desk.run("report answers.json --vectors out --output out/current/roa.json").refuses("would overwrite");
    desk.run("report answers.json --vectors @vectors/legacy/crl.json").refuses("are for the legacy profile");
    desk.run("report answers.json --vectors answers.json").refuses("`generate --vectors` wrote");
}

#[test]
fn a_mistake_in_the_answers_is_an_error_that_names_it() {
    let desk = Desk::new();
    let valid = json!({ "id": "roa/valid", "accepted": true });
    for (answers, cause) in [
        (vec![json!({ "id": "roa/vallid", "accepted": true })], "the nearest are roa/valid"),
        (vec![valid.clone(), valid], "two answers for roa/valid"),
        (vec![json!({ "id": "roa/valid" })], "missing field `accepted`"),
        (vec![json!({ "id": "roa/valid", "accepted": "yes" })], "expected a boolean"),
        (vec![json!({ "id": "roa/valid", "accepted": true, "payload": {} })], "unknown field `payload`"),
        (vec![json!({ "id": "roa/valid", "accepted": true, "payloads": { "vrps": [] } })], "unknown field `vrps`"),
        (vec![json!({ "id": "roa/valid", "accepted": true, "payloads": [{ "asn": 1 }] })], "answers[0].payloads"),
        (Vec::new(), "`answers` is empty"),
    ] {
        write(&desk, "answers.json", answers);
        desk.run(&format!("report answers.json {ROAS}")).refuses(cause);
    }
    desk.write("answers.json", r#"{"name": "mylib", "answers": ["#);
    desk.run("report answers.json").refuses("not valid JSON");
}
