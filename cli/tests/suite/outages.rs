//! A crash, a hang or a loss that comes again is a finding. One that does not is a note, unless only the validator can
//! have caused it. Each validator here is the real FORT with one flaw.

use serde_json::{Value, json};

use crate::driver::*;

const WARM: &str = "has '*.mft'";
const PAIR: &str = "--case roa/version-1 --case roa/asid-0";

/// `before` and `after` are shell commands around FORT, for which `has` tells whether its cache has a file.
fn flawed(before: &str, after: &str) -> Option<Desk> {
    let desk = has(&["rsync", "fort"]).then(Desk::new)?;
    let start = r#"for word; do case $word in --local-repository=*) cache=${word#*=};; esac; done
        [ -n "${cache:-}" ] || exec fort "$@"
        has() { [ -n "$(find "$cache" -name "$1")" ]; }
        published() { [ -e "$RPKI_CONFORMANCE_REPOSITORY/rpki.test/repo/$1" ]; }
        once() { mkdir "$PID_FILE-once" 2>/dev/null && echo 'my last words' >&2; }"#;
    desk.script("fort", &format!("{start}\n{before}\nfort \"$@\"; status=$?\n{after}\nexit $status"));
    Some(desk)
}

/// Leaves the results in `saved.json`.
#[track_caller]
fn run(desk: &Desk, cases: &str, status: i32) -> Value {
    desk.run(&format!("run --validator fort=./fort {cases} --format json --output saved.json")).exits(status);
    serde_json::from_str::<Value>(&desk.read("saved.json")).unwrap()["runs"][0].take()
}

fn outages(run: &Value) -> Value {
    let findings = run["findings"].as_array().unwrap().iter();
    findings.filter(|finding| finding["severity"] == "outage").map(|finding| finding["cases"].clone()).collect()
}

#[test]
fn a_crash_on_every_warm_cache_is_one_finding_and_the_same_result_in_any_selection() {
    let Some(desk) = flawed(&format!("{WARM} && echo 'my last words' >&2 && kill -SEGV $$"), "") else { return };
    let several = run(&desk, "--case update/number-lower --case roa/valid --case rrdp/delta-hash", 1);
    assert_eq!(outages(&several), json!([["rrdp/delta", "rrdp/delta-hash", "update/number-lower", "update/valid"]]));
    assert!(desk.run("report saved.json").stdout.contains("Crashes on a valid update."));
    let result = result_of(&several, "rrdp/delta");
    assert_eq!([&result["step"], &result["without_case"]], [&json!(2), &json!(true)]);
    assert_eq!(result_of(&run(&desk, "--case rrdp/delta", 1), "rrdp/delta"), result);
}

#[test]
fn to_give_up_on_every_warm_cache_is_no_rejection() {
    let Some(desk) = flawed(&format!("{WARM} && exit 1"), "") else { return };
    let run = run(&desk, "--case ta/forged-later --case ta/signature", 1);
    assert_eq!(outages(&run), json!([["ta/forged-later", "update/valid"]]));
    assert_eq!(with_outcome(&outcomes_of(&run), "pass"), ["ta/signature", "ta/valid"]);
}

#[test]
fn two_cases_that_crash_or_hang_it_together_are_an_outage_that_names_both() {
    for (flaw, outcome) in [("kill -SEGV $$", "crash"), ("exec sleep 600", "timeout")] {
        let Some(desk) = flawed("", &format!("has roa-version-1 && has roa-asid-0 && {flaw}")) else { return };
        let run = run(&desk, &format!("{PAIR} --timeout 4"), 1);
        assert_eq!(outages(&run), json!([["roa/asid-0", "roa/version-1"]]));
        assert_eq!(result_of(&run, "roa/asid-0")["together_with"], json!(["roa/version-1"]));
        assert_eq!(outcomes_of(&run).into_values().collect::<Vec<_>>(), [outcome, "pass", outcome]);
        for format in ["text", "markdown", "html", "junit"] {
            let report = desk.run(&format!("report saved.json --format {format}")).stdout;
            assert!(report.contains("together with roa"), "{format}");
        }
        desk.run(&format!("repro {} --results saved.json --out bug", run["findings"][0]["id"].as_str().unwrap()))
            .exits(0);
        assert!(
            ["roa-asid-0", "roa-version-1"]
                .iter()
                .all(|ca| desk.path("bug/repository/rpki.test/repo").join(ca).exists())
        );
    }
}

#[test]
fn a_scenario_that_stops_the_updates_of_other_cas_is_an_outage() {
    let Some(desk) = flawed("has update-number-lower && set -- \"$@\" --work-offline", "") else { return };
    let run = run(&desk, "--case update/number-lower", 1);
    assert_eq!(outages(&run), json!([["update/number-lower"]]));
    assert_eq!(result_of(&run, "update/valid")["outcome"], "pass");
}

/// The canary comes out, so it takes the affected scenario to show the loss.
#[test]
fn a_scenario_that_costs_another_its_payloads_is_blamed_in_its_place() {
    let affected = crate::catalogue::INDEX.scenarios.iter().find(|scenario| scenario.id == "update/valid").unwrap();
    let asn = affected.steps[0].permitted[0].payloads.roas[0].asn;
    let drop = format!(
        r#"has update-number-lower && sed -i 's/{{[^{{]*AS{asn}[^}}]*}}/{{"asn":"AS0","gone":1}}/' output/payloads.json &&
        tr -d '\n' <output/payloads.json | sed 's/, *{{"asn":"AS0","gone":1}}//g; s/{{"asn":"AS0","gone":1}},*//g' >kept &&
        mv kept output/payloads.json"#
    );
    let Some(desk) = flawed("", &drop) else { return };
    let run = run(&desk, "--case update/number-lower", 1);
    assert_eq!(outages(&run), json!([["update/number-lower"]]));
    assert_eq!(result_of(&run, "update/valid")["outcome"], "pass");
}

#[test]
fn a_case_that_keeps_its_payloads_once_by_chance_gets_no_other_blamed() {
    let case = crate::catalogue::INDEX.cases.iter().find(|case| case.id == "roa/ee-serial-1").unwrap();
    let without_it = format!(r#"sed 's/{{"asn":{},[^}}]*}},*//g; s/,]/]/'"#, case.marker.asns[0]);
    let is_lucky = "has roa-ee-serial-1 && ! has roa-version-1 && mkdir \"$PID_FILE-once\" 2>/dev/null";
    let desk = Desk::new();
    desk.scripted("mine", &format!("if {is_lucky}; then validate; else validate | {without_it}; fi"));
    let finished = desk.run("run --adapter mine.toml --case roa/{ee-serial-1,version-1} --format json").exits(1);
    assert_eq!(outages(&finished.json()["runs"][0]), json!([]));
    assert_eq!(with_outcome(&finished.outcomes(), "wrongly-rejected"), ["roa/ee-serial-1"]);
    assert!(finished.stdout.contains("lost the payloads of roa/ee-serial-1"));
}

#[test]
fn a_crash_is_not_hidden_by_a_wrong_verdict_in_an_earlier_step() {
    let third = r#"echo >>steps; published update-number-lower && echo >>seen
        [ -e seen ] && [ "$(wc -l <steps)" -eq "$LAST" ] && kill -SEGV $$"#;
    let steps =
        "[[case]]\nid = 'update/number-lower-x'\ntype = 'roa'\nverdict = 'reject'\nstep = [{}, { permits = [1] }, {}]";
    let Some(desk) = flawed(&third.replace("$LAST", "3").replace("number-lower", "number-lower-x"), "") else { return };
    desk.write("own.toml", steps);
    let result = result_of(&run(&desk, "--cases own.toml", 1), "update/number-lower-x").clone();
    assert_eq!((&result["outcome"], &result["step"]), (&json!("crash"), &json!(3)));
}

#[test]
fn to_be_killed_once_is_a_note_with_the_last_log_lines() {
    for (folder, cases) in [
        ("ta-aki", "--case ta/aki"),
        ("update-valid", "--case update/valid"),
        ("roa-asid-0", "--case roa/asid-0"),
        ("roa-asid-0", PAIR),
        ("roa-ee-aki-without-key-id", "--case roa/ee-aki-without-key-id"),
        // That is in the trial.
        ("roa-valid", "--case roa/asid-0"),
    ] {
        let Some(desk) = flawed(&format!("published {folder} && once && kill -KILL $$"), "") else { return };
        let run = run(&desk, cases, 0);
        assert!(outcomes_of(&run).values().all(|outcome| outcome == "pass"), "{cases}");
        let [note] = &run["notes"].as_array().unwrap()[..] else { panic!("{cases}: {}", run["notes"]) };
        assert!(note.as_str().unwrap().contains("SIGKILL. This happened once"), "{note}");
        for format in ["text", "markdown", "html", "junit"] {
            assert!(
                desk.run(&format!("report saved.json --format {format}")).stdout.contains("my last words"),
                "{format}"
            );
        }
    }
}

#[test]
fn a_segfault_or_an_invented_payload_is_a_finding_even_if_it_comes_once() {
    let invent = r#"sed -i '0,/\[/s//[ { "asn": "AS64496", "prefix": "192.0.2.0\/24", "maxLength": 24 },/' output/payloads.json"#;
    // The trial is the first to publish roa-valid.
    for (folder, cases) in [("roa-asid-0", "--case roa/asid-0"), ("roa-asid-0", PAIR), ("roa-valid", PAIR)] {
        for (flaw, id, severity) in
            [("kill -SEGV $$", "crash-sigsegv-once", "outage"), (invent, "unstated-payload-once", "false-payload")]
        {
            let Some(desk) = flawed("", &format!("published {folder} && once && {flaw}")) else { return };
            let first = run(&desk, cases, 1);
            let [finding] = &first["findings"].as_array().unwrap()[..] else { panic!("{first}") };
            assert_eq!([&finding["id"], &finding["severity"]], [id, severity]);
            assert!(outcomes_of(&first).values().all(|outcome| outcome == "pass"), "{first}");
            for format in ["text", "text --verbose", "markdown", "html", "junit"] {
                let report = desk.run(&format!("report saved.json --format {format}")).exits(1).stdout;
                assert!(report.contains("once, "), "{report}");
            }
            desk.write("once.json", desk.read("saved.json"));
            desk.run("waive once.json --output waivers.toml").exits(0);
            desk.run("report once.json --waivers waivers.toml").exits(0);
            run(&desk, cases, 0);
            desk.run("report once.json --baseline saved.json").exits(1);
            desk.run("report saved.json --baseline once.json --fail-on change").exits(0);
        }
    }
}

#[test]
fn the_waivers_of_known_outages_cover_no_new_one() {
    let save = |desk: &Desk, status: i32| run(desk, &format!("{PAIR} --timeout 3 --waivers waivers.toml"), status);
    let Some(desk) = flawed("", r#"eval "$(cat "$PID_FILE-flaw")""#) else { return };
    desk.write("pids-flaw", "has roa-asid-0 && exec sleep 600");
    run(&desk, &format!("{PAIR} --timeout 3"), 1);
    desk.run("waive saved.json --output waivers.toml").exits(0);
    desk.run("report saved.json --waivers waivers.toml").exits(0);
    for flaw in ["has roa-version-1 && exec sleep 600", "has roa-asid-0 && kill -SEGV $$"] {
        desk.write("pids-flaw", flaw);
        save(&desk, 1);
    }
}

#[test]
fn a_build_whose_rrdp_fetches_nothing_fails_the_valid_scenario() {
    let offline = r#"case "$*" in *--http.ca-path*) set -- "$@" --work-offline;; esac"#;
    let Some(desk) = flawed(offline, "") else { return };
    let run = run(&desk, "--case roa/valid --case rrdp/snapshot-hash --case http/valid", 1);
    assert_eq!(run["findings"].as_array().unwrap().len(), 1);
    assert_eq!(run["findings"][0]["cases"], json!(["http/valid", "rrdp/valid"]));
    assert_eq!(result_of(&run, "rrdp/snapshot-hash")["untested"], "control-failed");
}

#[test]
fn to_fetch_nothing_once_is_no_rejection_of_a_trust_anchor() {
    let Some(desk) = flawed("published ta-aki && once && set -- \"$@\" --work-offline", "") else { return };
    let run = run(&desk, "--case ta/aki", 0);
    assert_eq!((&result_of(&run, "ta/aki")["outcome"], run["notes"].as_array().unwrap().len()), (&json!("pass"), 1));
}

#[test]
fn a_step_that_it_never_fetches_is_not_tested_and_shows_its_log() {
    let Some(desk) = flawed(&format!("{WARM} && echo 'too soon' >&2 && set -- \"$@\" --work-offline"), "") else {
        return;
    };
    let run = run(&desk, "--case update/valid --case roa/valid", 0);
    assert_eq!(result_of(&run, "update/valid")["untested"], "not-fetched");
    let report = desk.run("report saved.json").stdout;
    assert!(report.contains("`pause`") && report.contains("| too soon"), "{report}");
}

/// Shell commands that die as a Go program does.
fn go_panic(function: &str) -> String {
    let trace = format!(r"goroutine 1 [running]:\n{function}(0x$$)\n\t/src/roa.go:9 +0x1d\n");
    format!(r#"{{ printf "panic: runtime error: index out of range\n\n{trace}" >&2; exit 2; }}"#)
}

#[test]
fn a_panic_in_go_is_a_crash_that_is_named_after_its_top_frame() {
    let flaws = [("roa-version-1", "main.parse"), ("roa-asid-0", "main.check"), ("ta-expired", "main.anchor")];
    let flaws = flaws.map(|(folder, function)| format!("published {folder} && {}", go_panic(function)));
    let Some(desk) = flawed(&flaws.join("\n"), "") else { return };
    let run = run(&desk, &format!("{PAIR} --case ta/expired"), 1);
    let mut ids = Vec::from_iter(run["findings"].as_array().unwrap().iter().map(|one| one["id"].as_str().unwrap()));
    ids.sort_unstable();
    assert_eq!(ids, ["crash-main-anchor", "crash-main-check", "crash-main-parse"]);
    let crash = result_of(&run, "roa/asid-0");
    assert_eq!(crash["diagnostics"], json!(["panic: runtime error: index out of range"]));
    assert_eq!(crash["crash_site"]["frames"], json!(["main.check /src/roa.go:9"]));
}
