//! A crash, a stall or a loss that comes again is a finding, and one that does not is a note. Each validator here is
//! the real FORT with one flaw.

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
fn a_crash_on_every_warm_cache_is_one_outage_on_the_plainest_update() {
    let Some(desk) = flawed(&format!("{WARM} && echo 'my last words' >&2 && kill -SEGV $$"), "") else { return };
    for cases in ["--case update/valid --case roa/valid", "--case ta/*-later --case rrdp/delta-hash"] {
        let run = run(&desk, cases, 1);
        assert_eq!(outages(&run), json!([["update/valid"]]));
        assert_eq!(result_of(&run, "update/valid")["step"], 2);
    }
    let stopped = result_of(&run(&desk, "--case ta/forged-later", 1), "ta/forged-later").clone();
    assert_eq!((&stopped["untested"], &stopped["diagnostics"]), (&json!("control-failed"), &json!(["my last words"])));
    assert!(desk.run("report saved.json").stdout.contains("A valid update ends the validator."));
    // Where that update is not among the cases, the plainest one that is has the outage.
    assert_eq!(outages(&run(&desk, "--case rrdp/delta-hash", 1)), json!([["rrdp/delta"]]));
}

#[test]
fn to_give_up_on_every_warm_cache_is_no_rejection() {
    let Some(desk) = flawed(&format!("{WARM} && exit 1"), "") else { return };
    let run = run(&desk, "--case ta/forged-later --case ta/signature", 1);
    assert_eq!(outages(&run), json!([["update/valid"]]));
    assert_eq!(with_outcome(&outcomes_of(&run), "pass"), ["ta/signature", "ta/valid"]);
}

#[test]
fn two_cases_that_end_or_stall_it_together_are_an_outage_that_names_both() {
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

/// The canary comes out, so it takes the victim to show the loss.
#[test]
fn a_scenario_that_costs_another_its_payloads_is_blamed_in_its_place() {
    let victim = crate::catalogue::INDEX.scenarios.iter().find(|scenario| scenario.id == "update/valid").unwrap();
    let asn = victim.steps[0].permitted[0].payloads.roas[0].asn;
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
        assert!(note.as_str().unwrap().contains("SIGKILL once"), "{note}");
        for format in ["text", "markdown", "html", "junit"] {
            assert!(
                desk.run(&format!("report saved.json --format {format}")).stdout.contains("my last words"),
                "{format}"
            );
        }
    }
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
