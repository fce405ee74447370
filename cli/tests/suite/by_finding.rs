//! The way from a finding to its fix.

use std::process::Command;

use crate::driver::*;

const CASES: &str = "--case roa/{version-1,path-revoked,asid-0,afi-3}";
const REVOKED_CONTROL: &str = "roa/path-other-certificate-revoked";
const FORT: &str = "@baselines/current/fort-1.6.6.json";

fn cases(finished: Finished) -> Vec<String> {
    finished.outcomes().into_keys().collect()
}

#[test]
fn a_run_is_narrowed_to_what_failed_or_to_one_finding() {
    let desk = Desk::new();
    desk.stand_in("mine", "accept-everything");
    desk.run(&format!("run --adapter mine.toml {CASES} --format json --output saved.json")).exits(1);
    let run = |more: &str| desk.run(&format!("run --adapter mine.toml --format json {more}"));
    assert_eq!(
        cases(run("--failed saved.json").exits(1)),
        ["roa/afi-3", REVOKED_CONTROL, "roa/path-revoked", "roa/valid", "roa/version-1"]
    );
    assert_eq!(cases(run("--failed saved.json --finding revocation").exits(1)), [REVOKED_CONTROL, "roa/path-revoked"]);
    assert_eq!(cases(run(&format!("{CASES} --finding revocation")).exits(1)), ["roa/path-revoked"]);
    assert_eq!(cases(desk.run("report saved.json --finding revocation --format json").exits(1)), ["roa/path-revoked"]);
    run(&format!("{CASES} --finding revocaton")).refuses("the nearest are revocation");
    run("--failed saved.json --finding replay").refuses("no finding `replay`");

    desk.stand_in("mine", "skip-check=roa.version");
    run("--failed saved.json --finding revocation").exits(0);
    assert!(
        desk.run(&format!("run --adapter mine.toml {CASES} --finding revocation"))
            .exits(0)
            .stdout
            .contains("No case has")
    );
    // What has taken its place is no all-clear.
    desk.stand_in("mine", "crash=roa-path-revoked");
    run("--failed saved.json --finding revocation").exits(1);
    run(&format!("{CASES} --baseline saved.json --finding revocation")).exits(1);
}

#[test]
fn cases_can_be_left_out_but_no_control() {
    let desk = Desk::new();
    let run = |more: &str| desk.run(&format!("run --validator reference --format json {CASES} {more}"));
    assert_eq!(
        cases(run("--except roa/a* --except roa/v* --except *other*").exits(0)),
        [REVOKED_CONTROL, "roa/path-revoked"]
    );
    run("--except roa/nothing").refuses("there is no case `roa/nothing`");
    run("--except *").refuses("excludes every selected case");
}

#[test]
fn explain_shows_what_the_validator_gave() {
    for id in ["unstated-asn", "roa/asid-negative"] {
        let text = Desk::new().run(&format!("explain {id} --results {FORT}")).exits(0).stdout;
        assert!(text.contains("\nfort 1.6.6: wrongly-accepted\n") && text.contains("AS255 "), "{text}");
    }
}

#[test]
fn explain_takes_a_clause() {
    let desk = Desk::new();
    let text = desk.run(&format!("explain roa.asid-range --results {FORT}")).exits(0).stdout;
    let mut lines = text.lines().skip_while(|line| !line.starts_with("  roa/asid-negative "));
    assert_eq!(lines.nth(1), Some("      fort 1.6.6: wrongly-accepted"), "{text}");
    assert!(text.starts_with("roa.asid-range (RFC 9582 §4") && text.contains("must reject"), "{text}");
    assert!(desk.run("explain slurm.authentic").exits(0).stdout.contains("No case can test this clause."));
    assert_eq!(desk.run("explain aspa.afi-limit --format json").exits(0).json()["profile"], "legacy");
    desk.run("explain aspa.afi-limit --profile current").refuses("not part of the current profile");
    desk.run("explain roa.asid-rang").refuses("the nearest are roa.asid-range");
}

#[test]
fn explain_takes_a_finding() {
    let desk = Desk::new();
    let text = desk.run("explain revocation").exits(0).stdout;
    assert!(
        text.starts_with("revocation: Accepts a revoked") && text.contains("The simplest case is roa/path-revoked"),
        "{text}"
    );
    let json = desk.run(&format!("explain partly-accepted --results {FORT} --format json")).exits(0).json();
    assert_eq!(json["case"], json["finding"]["example"]);
    desk.run("explain partly-accepted").refuses("pass the saved results with --results");
}

#[test]
fn decode_takes_a_cases_id_and_shows_the_file_that_it_is_about() {
    let desk = Desk::new();
    for (case, files) in [
        ("roa/version-1", &["roa-version-1/object.roa"][..]),
        ("crl/aki-absent", &["crl-aki-absent/ca.crl"]),
        ("roa/path-revoked", &["roa-path-revoked/object.roa", "roa-path-revoked/ca.crl"]),
    ] {
        let text = desk.run(&format!("decode {case}")).exits(0).stdout;
        assert_eq!(Vec::from_iter(text.lines().filter_map(|line| line.strip_prefix("== "))), files);
    }
    desk.run("decode update/valid").refuses("is a scenario");
}

#[test]
fn check_tells_whether_the_bug_is_there() {
    let desk = Desk::new();
    desk.stand_in("mine", "skip-check=roa.version");
    desk.run("repro roa/version-1 --adapter mine.toml --out bug").exits(0);
    let check = |suite: &str| {
        finish(Command::new(desk.path("bug/run.sh")).args(["--check", "mine"]).env("RPKI_CONFORMANCE", suite))
    };
    assert!(check(PROGRAM).exits(1).stdout.contains("\"prefix\":\"fd00:"));
    check("/no/such/program").exits(125);
    for (flaw, status) in [("none", 0), ("reject=roa-valid/object", 125), ("no-such-flaw", 125)] {
        desk.stand_in("mine", flaw);
        check(PROGRAM).exits(status);
    }
}

#[test]
fn a_reproducer_shows_ipv6_payloads_whose_as_number_is_not_the_cases() {
    if !has(&["rsync", "fort"]) {
        return;
    }
    let desk = Desk::new();
    desk.run("repro roa/asid-negative --out bug").exits(0);
    let shown = finish(Command::new(desk.path("bug/run.sh")).arg("fort")).exits(0).stdout;
    let own = shown.split_once("== Payloads of roa/asid-negative").unwrap().1;
    assert_eq!([own.matches("maxLength").count(), own.matches("fd00:").count()], [4, 2], "{own}");
}

#[test]
fn each_run_can_be_kept() {
    let desk = Desk::new();
    desk.scripted("mine", "printf 'raw \\033 line\\n' >&2; has roa-asid-0 && exit 3; validate >out.json");
    desk.write("mine.toml", desk.read("mine.toml") + "file = 'out.json'\n");
    let run = "run --adapter mine.toml --case roa/asid-0 --keep runs";
    desk.run(run).exits(1);
    let kept = tree(&desk.path("runs/mine"));
    let file = |run: &std::path::Path, name: &str| String::from_utf8(kept[&run.join(name)].clone()).unwrap();
    let runs = kept.keys().filter(|path| path.ends_with("cases")).map(|path| path.parent().unwrap());
    let (crashed, others): (Vec<_>, Vec<_>) = runs.partition(|run| file(run, "cases") == "roa/asid-0\n");
    assert!(crashed.len() == 2 && file(crashed[0], "command").contains("status 3.\nenv "));
    assert_eq!(file(crashed[0], "stderr"), "raw \x1b line\n");
    assert!(others.iter().any(|run| file(run, "output/out.json").contains("max_length")));
    desk.run(run).refuses("is not empty");
}

#[test]
fn no_id_is_cut_short() {
    let (desk, name) = (Desk::new(), "long".repeat(15));
    desk.stand_in("mine", "none");
    let id = format!("mine/{name}");
    desk.write("own.toml", format!("[[case]]\nid = '{id}'\ntype = 'roa'\nverdict = 'reject'\n"));
    assert!(desk.run("run --adapter mine.toml --cases own.toml").exits(1).stdout.contains(&id));
    for path in tree(&root().join("baselines")).into_keys() {
        let saved = format!("report @baselines/{}", path.display());
        let (text, results) = (desk.run(&saved).stdout, desk.run(&format!("{saved} --format json")).json());
        let ids = results["runs"][0]["findings"].as_array().unwrap().iter().map(|one| one["id"].as_str().unwrap());
        // Only the mildest may be left out for lack of room, and the report counts them.
        let rest = ids.skip_while(|id| text.contains(&format!("  {id}\n"))).count();
        assert!(
            rest == 0 || text.contains(&format!("\nand {rest} more, which --verbose lists\n\nCases where")),
            "{text}"
        );
    }
}
