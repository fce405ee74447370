//! Baselines and waivers: what fails a job, and what does not.

use serde_json::{Value, json};

use crate::catalogue::INDEX;
use crate::driver::*;

const CASES: &str =
    "--case roa/{version-1,afi-3,path-revoked,der-padded-length-content} --case aspa/providers-unsorted";

#[track_caller]
fn save(desk: &Desk, flaw: &str, file: &str) {
    desk.stand_in("mine", flaw);
    assert!(desk.run(&format!("run --adapter mine.toml {CASES} --format json --output {file}")).status < 2);
}

/// A validator that gives the first payloads of `roa/asid-0`, and any further ones.
fn save_giving(desk: &Desk, kept: usize, more: &[Value], file: &str) {
    let case = INDEX.cases.iter().find(|case| case.id == "roa/asid-0").unwrap();
    let due = serde_json::to_value(&case.expect[&spec::Profile::Current].payloads.roas[..kept]).unwrap();
    let sibling = serde_json::to_value(&case.sibling.as_ref().unwrap().payloads.roas).unwrap();
    let roas: Vec<&Value> =
        [&due, &sibling].into_iter().flat_map(|list| list.as_array().unwrap()).chain(more).collect();
    desk.write("own.json", serde_json::to_string(&roas).unwrap().trim_matches(['[', ']']));
    let others = format!("'{}' reject=roa-asid-0 \"$1\" \"$2\"", example("stand_in").display());
    let add = r#"sed "s|\"roas\":.|&$(cat "$(dirname "$0")/own.json"),|""#;
    desk.scripted("mine", &format!("if has roa-asid-0; then {others} | {add}; else validate; fi"));
    desk.run(&format!("run --adapter mine.toml --case roa/asid-0 --format json --output {file}")).exits(1);
}

#[test]
fn a_failed_case_is_newly_wrong_with_one_more_wrong_payload_or_one_due_payload_less() {
    let desk = Desk::new();
    let prefix = INDEX.cases.iter().find(|case| case.id == "roa/asid-0").unwrap().marker.prefixes[0];
    let wrong = |max_length: u8| json!({ "asn": 0, "prefix": prefix, "max_length": max_length });
    save_giving(&desk, 2, &[wrong(27)], "before.json");
    for (kept, more, why) in [
        (2, vec![wrong(27)], None),
        (3, vec![wrong(27)], None),
        (2, vec![], None),
        (2, vec![wrong(0)], Some("roa/asid-0: now also outputs AS0 ")),
        (1, vec![wrong(27)], Some("roa/asid-0: no longer outputs AS0 ")),
    ] {
        save_giving(&desk, kept, &more, "now.json");
        let report = desk.run("report now.json --baseline before.json").exits(why.is_some().into()).stdout;
        assert!(report.contains(why.unwrap_or("Nothing is worse than in the baseline.")), "{report}");
    }
}

#[test]
fn each_check_that_is_taken_out_turns_the_gate_red() {
    let desk = Desk::new();
    save(&desk, "skip-check=roa.afi", "before.json");
    for clause in ["roa.version", "path.not-revoked", "der.minimal-length", "aspa.providers-ascending"] {
        save(&desk, &format!("skip-check={clause}"), "now.json");
        desk.run("report now.json --baseline before.json").exits(1);
    }
    desk.run("report before.json --baseline before.json").exits(0);
}

#[test]
fn failures_in_a_newly_gained_type_stand_after_the_regressions() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    desk.write("mine.toml", desk.read("mine.toml").replace("'aspa', ", ""));
    desk.run(&format!("run --adapter mine.toml {CASES} --format json --output before.json")).exits(0);
    save(&desk, "accept-everything", "now.json");
    let changes =
        desk.run("report now.json --baseline before.json --format json").exits(1).json()["comparison"][0].take();
    assert_eq!(changes["in_new_types"][0]["case"], "aspa/providers-unsorted");
    assert!(changes["regressions"].as_array().unwrap().iter().all(|one| one["case"] != "aspa/providers-unsorted"));
    let report = desk.run("report now.json --baseline before.json").stdout;
    assert!(report.find("  worse\n").unwrap() < report.find("  failing in newly supported types\n").unwrap());
}

#[test]
fn a_changed_choice_fails_the_job_only_with_fail_on_change() {
    let desk = Desk::new();
    let run = "run --adapter mine.toml --case roa/families-unsorted";
    desk.stand_in("mine", "none");
    desk.run(&format!("{run} --format json --output before.json --fail-on change")).exits(0);
    desk.run(&format!("{run} --baseline before.json --fail-on change")).exits(0);
    desk.stand_in("mine", "reject=families-unsorted/object");
    desk.run(&format!("{run} --baseline before.json")).exits(0);
    let junit = desk.run(&format!("{run} --baseline before.json --fail-on change --format junit")).exits(1);
    assert!(junit.stdout.contains("failures=\"1\"") && junit.stderr.contains("some results have changed"));

    let varies = "varies = [{ cases = 'unsorted$', reason = 'It tosses a coin.' }]\n";
    desk.write("mine.toml", varies.to_owned() + &desk.read("mine.toml"));
    let report = desk.run(&format!("{run} --baseline before.json --fail-on change")).exits(0).stdout;
    assert!(report.contains("1 different but known to be flaky"), "{report}");
}

#[test]
fn what_a_run_lacks_of_its_baseline_is_counted_or_an_error() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    let run = |words: &str| desk.run(&format!("run {words} --baseline before.json"));
    desk.run("run --adapter mine.toml --validator reference --case roa/version-1 --format json -o before.json")
        .exits(0);
    let comparison = run("--validator reference --case roa/valid --format json").exits(0).json()["comparison"].take();
    assert_eq!(comparison[0]["missing"], json!(["roa/version-1"]));
    assert_eq!([&comparison[1]["label"], &comparison[1]["is_missing"]], [&json!("mine"), &json!(true)]);
    for format in ["text", "markdown", "html", "junit"] {
        let report = run(&format!("--validator reference --case roa/valid --format {format}")).exits(0).stdout;
        assert!(report.contains("1 missing") && report.contains("2 cases are missing"), "{report}");
    }
    run("--case roa/valid").refuses("the baseline has results for mine, which is not installed");
    let disjoint = run("--validator reference --case aspa/valid");
    assert!(!disjoint.stdout.contains("Nothing is worse than in the baseline"));
    disjoint.refuses("no case in common");
}

#[test]
fn a_merge_needs_every_shard_and_then_equals_the_whole_run() {
    let desk = Desk::new();
    save(&desk, "accept-everything", "whole.json");
    for shard in 1..=3 {
        desk.run(&format!("run --adapter mine.toml {CASES} --shard {shard}/3 --format json --output run-{shard}.json"));
        desk.run(&format!("generate --out part-{shard} --profile current {CASES} --shard {shard}/3")).exits(0);
        desk.run(&format!("run --adapter mine.toml --corpus part-{shard} --format json --output corpus-{shard}.json"));
    }
    for name in ["run", "corpus"] {
        let merged = desk.run(&format!("report {name}-3.json {name}-1.json {name}-2.json --format json")).exits(1);
        assert_eq!(merged.stdout, desk.read("whole.json"));
        desk.run(&format!("report {name}-1.json {name}-3.json --baseline whole.json")).refuses("shard 2/3 is missing");
        desk.run(&format!("report {name}-1.json")).refuses("shard 2/3 is missing");
    }
}

fn waive(desk: &Desk, keys: &[&str]) {
    desk.write(
        "waivers.toml",
        keys.iter().map(|keys| format!("[[waive]]\n{keys}\nreason = 'On <purpose>.'\n")).collect::<String>(),
    );
}

#[test]
fn a_waiver_covers_what_it_names_with_or_without_a_baseline() {
    let desk = Desk::new();
    save(&desk, "none", "right.json");
    save(&desk, "skip-check=der.minimal-length", "now.json");
    for (keys, status) in [
        ("finding = 'not-der'", 0),
        ("clause = 'der.minimal-length'", 0),
        ("case = 'roa/der-*'", 0),
        ("finding = 'not-der'\nvalidator = 'mine'", 0),
        ("finding = 'not-der'\nvalidator = 'MINE'", 0),
        ("finding = 'not-der'\nvalidator = 'fort'", 1),
        ("finding = 'revocation'", 1),
        ("clause = 'roa.version'", 1),
        ("case = 'aspa/*'", 1),
    ] {
        waive(&desk, &[keys]);
        for baseline in ["", " --baseline right.json"] {
            desk.run(&format!("report now.json --waivers waivers.toml{baseline}")).exits(status);
        }
    }
    waive(&desk, &["finding = 'not-der'"]);
    let results =
        desk.run(&format!("run --adapter mine.toml {CASES} --waivers waivers.toml --format json")).exits(0).json();
    let result = result_of(&results["runs"][0], "roa/der-padded-length-content");
    assert_eq!([&result["outcome"], &result["waived"]], ["wrongly-accepted", "On <purpose>."]);
    for format in ["text", "markdown", "html", "junit"] {
        let report = desk.run(&format!("report now.json --waivers waivers.toml --format {format}")).exits(0).stdout;
        assert!(
            report.contains("purpose")
                && report.contains("<purpose>") == (format == "text")
                && !report.contains("<failure"),
            "{report}"
        );
    }
}

#[test]
fn only_a_waiver_for_its_finding_covers_what_is_serious() {
    let desk = Desk::new();
    for (flaw, case, clause, finding) in [
        ("crash=roa-version-1", "roa/version-1", "roa.version", "crash-sigabrt"),
        ("wrap-asid", "roa/asid-negative", "roa.asid-range", "unstated-asn"),
    ] {
        desk.stand_in("mine", flaw);
        let run = format!("run --adapter mine.toml --case {case} --waivers waivers.toml");
        waive(&desk, &["case = '*'", &format!("clause = '{clause}'")]);
        desk.run(&run).exits(1);
        waive(&desk, &[&format!("finding = '{finding}'\ncase = 'aspa/*'")]);
        desk.run(&run).exits(1);
        waive(&desk, &[&format!("finding = '{finding}'\ncase = ['roa/valid', '{case}']")]);
        desk.run(&run).exits(0);
    }
}

#[test]
fn a_waiver_for_one_clause_does_not_cover_the_breach_of_another() {
    let desk = Desk::new();
    desk.stand_in("mine", "accept-everything");
    let run = "run --adapter mine.toml --case roa/families-three --waivers waivers.toml";
    waive(&desk, &["clause = 'roa.family-once'"]);
    desk.run(run).exits(1);
    waive(
        &desk,
        &["clause = 'roa.family-once'", &format!("clause = '{}'", spec::clauses::roa::AT_MOST_TWO_FAMILIES.id)],
    );
    desk.run(run).exits(0);
}

#[test]
fn a_faulty_waiver_file_gets_its_cause() {
    let desk = Desk::new();
    for (text, cause) in [
        ("clause = 'roa.versoin'\nreason = 'x'", "the nearest are roa.version"),
        ("findings = 'not-der'\nreason = 'x'", "unknown field `findings`"),
        ("finding = 'not-der'", "missing field `reason`"),
        ("finding = 'not-der'\nreason = ' '", "its `reason` is empty"),
        ("finding = 'not-der'\nvalidator = 'fort 1.6'\nreason = 'x'", "not a valid name or label"),
        ("reason = 'x'", "does not say clearly what to waive"),
        ("clause = 'roa.version'\ncase = 'roa/*'\nreason = 'x'", "does not say clearly what to waive"),
        ("case = []\nreason = 'x'", "an empty list"),
        ("case = 1\nreason = 'x'", "must be an id or a glob"),
        ("case = 'roa/['\nreason = 'x'", "is not a pattern"),
    ] {
        desk.write("waivers.toml", format!("[[waive]]\n{text}"));
        desk.run("run --validator reference --case roa/valid --waivers waivers.toml").refuses(cause);
    }
}

#[test]
fn a_first_waiver_file_covers_all_and_one_that_matches_nothing_is_named() {
    let (desk, saved) = (Desk::new(), "@baselines/current/rpki-client-9.7.json");
    desk.run(&format!("waive {saved} --output waivers.toml")).exits(0);
    let report = |more: &str| desk.run(&format!("report {saved} --waivers waivers.toml{more}")).exits(0).stdout;
    assert!(report("").contains("Every finding is waived.") && !report("").contains("matches nothing"));
    desk.run(&format!("waive {saved} --output waivers.toml")).refuses("already exists");
    desk.write("waivers.toml", desk.read("waivers.toml") + "[[waive]]\nfinding = 'replay'\nreason = 'Fixed since.'\n");
    for format in ["text", "json", "markdown", "html", "junit"] {
        assert!(report(&format!(" --format {format}")).contains("finding replay"), "{format}");
    }
    assert!(!report("").contains("did you mean"));
    let typos = "[[waive]]\nfinding = 'replya'\nreason = 'x'\n[[waive]]\ncase = 'roa/asid-negativ'\nreason = 'x'\n";
    desk.write("waivers.toml", desk.read("waivers.toml") + typos);
    assert!(report("").contains("finding replya (or did you mean replay?)"));
    assert!(report("").contains("case roa/asid-negativ (or did you mean roa/asid-negative?)"));
    // A part of the cases cannot tell.
    save(&desk, "none", "part.json");
    assert!(!desk.run("report part.json --waivers waivers.toml").stdout.contains("matches nothing"));
}
