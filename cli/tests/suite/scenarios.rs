//! Scenarios, played with the reference, with stand-ins that each have one flaw, and with real validators.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use serde_json::Value;
use spec::Profile;
use spec::scenario::Need;

use crate::catalogue::{INDEX, options};
use crate::driver::*;

pub fn run_with(flaw: &str, cases: &str) -> Value {
    let (desk, program) = (Desk::new(), serde_json::to_string(&example("fetching_stand_in")).unwrap());
    desk.write(
        "mine.toml",
        format!(
            "format = 2\nname = 'mine'\nprogram = {program}\ntypes = ['roa', 'aspa']\narguments = ['{flaw}', '{{tal}}', '{{cache}}']\n\
             rrdp = {{ arguments = ['{{proxy}}', '{{ca_file}}'] }}\nlimits = {{ rrdp = ['{{seconds}}', '{{bytes}}'] }}\nparallel = true\noutput = {{ roas = [{{}}], aspas = [{{}}] }}\n"
        ),
    );
    let finished = desk.run(&format!("run --adapter mine.toml --transport rrdp --format json --case {cases}"));
    assert!(finished.status < 2, "{}", finished.stderr);
    finished.json()["runs"][0].take()
}

pub fn findings(run: &Value) -> Vec<String> {
    let line =
        |finding: &Value| format!("{} {} {}", finding["severity"], finding["id"], finding["cases"]).replace('"', "");
    run["findings"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn no_scenario_shares_a_marker_with_another_or_with_the_control() {
    let markers =
        INDEX.all_scenarios().map(|scenario| &scenario.marker).chain(INDEX.cases.iter().map(|case| &case.marker));
    let firsts: Vec<u32> = markers.map(|marker| marker.asns[0]).collect();
    assert_eq!(BTreeSet::from_iter(&firsts).len(), firsts.len());
    let control = INDEX.scenarios[0].steps[0].control.roas[0].asn;
    assert!(firsts.iter().all(|first| !(*first..first + 16).contains(&control)));
}

/// What the reference names beside the clauses that a scenario violates: the faults that lead up to the step that it is
/// about, and rules that leave a validator its choice.
const ALSO_NAMED: &[(&str, &[&str])] = &[
    ("rrdp/delta-empty-object", &["repository.listed"]),
    ("rrdp/delta-missing", &["rrdp.available"]),
    ("rrdp/delta-not-base64-half-applied", &["rrdp.available"]),
    ("rrdp/delta-unclosed-half-applied", &["rrdp.available"]),
    ("rrdp/delta-uri-dot-dot", &["rrdp.own-objects"]),
    ("rrdp/delta-uri-twice-differing", &["repository.hashes-match"]),
    ("rrdp/delta-withdrawal-half-applied", &["rrdp.available"]),
    ("rrdp/recovery", &["rrdp.available"]),
    ("rrdp/snapshot-arrives-late", &["rrdp.available"]),
    ("rrdp/snapshot-empty-object", &["repository.listed"]),
    ("rrdp/snapshot-uri-dot-dot", &["repository.files-present"]),
    ("rrdp/snapshot-uri-twice-differing", &["repository.hashes-match"]),
    ("rtr/aspa-largest", &["aspa.provider-limit"]),
    ("rtr/aspa-union", &["aspa.one-object"]),
    ("rtr/aspa-union-with-as0", &["aspa.one-object"]),
    ("ta/key-1024-bits", &["tal.key"]),
    ("ta/reissued-later", &["path.ip-encompassed"]),
    ("ta/without-asns", &["path.as-encompassed", "path.as-extension-throughout"]),
    ("tal/first-uri-other-key", &["ta.key"]),
    ("tal/key-with-trailing-bytes", &["ta.key"]),
    ("tal/no-uri", &["tal.layout"]),
    ("time/crl-expires-unreachable", &["rrdp.available"]),
    ("time/ee-expires-unreachable", &["rrdp.available"]),
    ("time/manifest-ee-expires-unreachable", &["rrdp.available"]),
    ("time/manifest-expires-unreachable", &["rrdp.available"]),
    ("update/renamed-after-largest-number", &["update.name-kept"]),
    ("update/renamed-early", &["update.name-kept"]),
    ("update/renamed-this-update-earlier", &["update.name-kept"]),
    ("update/replay-after-failure", &["repository.manifest-valid"]),
];

/// The reference reads no DTD and reports nothing of a cached file that it no longer uses, and this test gives it one
/// TAL and no TLS. Its payloads are judged for these as for all others.
const NOT_BY_CLAUSES: [&str; 5] = [
    "rrdp/notification-doctype-unknown-markup",
    "tal/tls-other-name",
    "time/anchor-and-ee-expire-unreachable",
    "time/manifest-expires-after-failure",
    "time/one-of-two-anchors-expires",
];

/// The payloads alone would not show that a step is refused for the reason that its scenario gives.
#[test]
fn the_reference_names_exactly_the_clauses_of_each_scenario() {
    let (corpus, mut mismatches) = (root().join("corpus"), Vec::new());
    // It meets no server, a corpus has no files of what is large, and SLURM files have a test of their own.
    let is_of_files = |scenario: &&spec::scenario::Scenario| {
        !matches!(scenario.needs, Some(Need::Server | Need::Limits)) && scenario.steps[0].slurm.is_empty()
    };
    for setting in INDEX.all_scenarios().filter(is_of_files).map(|scenario| &scenario.setting).collect::<BTreeSet<_>>()
    {
        let (desk, mut options) = (Desk::new(), options(Profile::Current));
        let tal = fs::read(corpus.join(setting.tal(true))).unwrap();
        let batch: Vec<_> = INDEX.all_scenarios().filter(|scenario| scenario.setting == *setting).collect();
        let mut reports = vec![reference::check("suite.tal", &tal, None, &options)];
        let steps = batch.iter().map(|scenario| scenario.steps.len()).max().unwrap();
        for step in (0..steps).filter(|_| reference::Tal::parse(&tal).is_ok()) {
            if let Some(at) = batch.iter().find_map(|scenario| scenario.steps.get(step)?.at.as_ref()) {
                options = reference::Options::new(Profile::Current, at.parse().unwrap(), spec::ContentTypes::default());
            }
            let (tal, mirror) =
                (reference::Tal::parse(&tal).unwrap(), reference::Mirror::open(&corpus.join(setting.step(step))));
            reports.extend(
                reference::validate(&tal, &mirror.unwrap(), Some(&desk.path("cache")), &options, &|_| {})
                    .unwrap()
                    .reports,
            );
        }
        for scenario in batch.into_iter().filter(|scenario| !NOT_BY_CLAUSES.contains(&scenario.id.as_str())) {
            let is_own = |file: &str| {
                setting.has_own_anchor
                    || file.split('/').any(|name| scenario.cas.iter().any(|ca| ca == name.trim_end_matches(".cer")))
            };
            let own = reports.iter().filter(|report| is_own(&report.file));
            let found: BTreeSet<&str> = own
                .clone()
                .flat_map(|report| report.violations.iter().chain(&report.warnings))
                .map(|finding| finding.clause)
                .collect();
            let also =
                ALSO_NAMED.iter().filter(|(id, _)| *id == scenario.id).flat_map(|(_, clauses)| clauses.iter().copied());
            let is_named = found == scenario.violates.iter().map(String::as_str).chain(also).collect();
            mismatches.extend((!is_named).then(|| format!("{}: {found:?}, not {:?}", scenario.id, scenario.violates)));
        }
    }
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
}

#[test]
fn a_sound_validator_passes_all_over_https() {
    let run = run_with("none", "{update,rrdp,ta,tal}/*");
    assert_eq!(findings(&run), [""; 0]);
    assert_eq!(
        with_outcome(&outcomes_of(&run), "unsupported"),
        ["rrdp/fallback-after-bad-snapshot", "rrdp/fallback-at-first", "rrdp/fallback-later", "rrdp/preferred"]
    );
    assert!(run["results"].as_array().unwrap().iter().all(|result| result["advice"].is_null()));
}

#[test]
fn one_that_forgets_its_cache_takes_a_replay_and_goes_against_advice() {
    let run = run_with("forget-cache", "update/{replay,number-equal,failed-crl-missing}");
    assert_eq!(findings(&run), ["unauthorized replay [update/number-equal,update/replay]"]);
    let (replay, failed) = (result_of(&run, "update/replay"), result_of(&run, "update/failed-crl-missing"));
    assert_eq!(replay["step"], 3);
    assert_eq!([&failed["outcome"], &failed["advice"]], ["pass", "update.cache-after-failure"]);
}

#[test]
fn one_that_ignores_a_deltas_hash_has_just_that_finding() {
    assert_eq!(findings(&run_with("ignore-delta-hash", "rrdp/*")), ["malformed rrdp-hash [rrdp/delta-hash]"]);
}

#[test]
fn one_that_never_uses_deltas_has_made_a_choice_and_passes_no_test_of_them() {
    let run = run_with("no-deltas", "rrdp/{delta-hash,snapshot-hash}");
    assert_eq!(outcomes_of(&run).into_values().collect::<Vec<_>>(), ["allowed", "unsupported", "pass", "pass"]);
    assert_eq!(result_of(&run, "rrdp/delta")["advice"], "rrdp.deltas-used");
}

#[test]
fn one_that_skips_the_trust_anchors_signature_is_caught() {
    let run = run_with(&format!("skip-anchor-signature={}", published("ta.cer").display()), "ta/[ksv]*");
    assert_eq!(findings(&run), ["unauthorized trust-anchor [ta/signature,ta/signed-by-other-key]"]);
}

#[test]
fn a_step_that_was_not_fetched_proves_nothing() {
    let run = run_with("fetch-once", "{update/replay,rrdp/delta-hash,rrdp/snapshot-hash,ta/forged-later}");
    assert_eq!(with_outcome(&outcomes_of(&run), "pass"), ["rrdp/snapshot-hash", "rrdp/valid"]);
    assert_eq!(findings(&run), [""; 0]);
    assert!(result_of(&run, "update/valid")["detail"].as_str().unwrap().contains("fetched nothing in step 2"));
}

#[test]
fn a_crash_or_a_hang_in_one_scenario_costs_no_other_its_verdict() {
    for (flaw, outcome) in [("crash", "crash"), ("hang", "timeout")] {
        let run = run_with(&format!("{flaw}=rrdp-delta-serial/"), "rrdp/delta-{hash,serial} --timeout 8");
        assert_eq!(outcomes_of(&run).into_values().collect::<Vec<_>>(), ["allowed", "pass", outcome, "pass"]);
        assert_eq!(result_of(&run, "rrdp/delta-serial")["step"], 2);
    }
}

/// rpki-client forgets a session by chance, or when its last snapshot is old, and says the same of both.
#[test]
fn a_session_that_rpki_client_forgets_by_chance_changes_no_result() {
    if !has(&["rpki-client"]) {
        return;
    }
    let run = |condition: &str| {
        let desk = Desk::new();
        let age = r#"for state in cache/.rrdp/*/.state; do
            [ -e "$state" ] && sed -i '3s/.*/1/' "$state" && touch "$PID_FILE-aged"; done"#;
        let program = locate("rpki-client").unwrap();
        desk.script("aging", &format!("if {condition}; then {age}; fi\nexec '{}' \"$@\"", program.display()));
        let results = desk.run("run --validator rpki-client=./aging --case rrdp/delta-hash --format json").json();
        assert!(desk.path("pids-aged").exists());
        results["runs"][0].clone()
    };
    let (once, always) = (run(r#"[ ! -e "$PID_FILE-aged" ]"#), run("true"));
    assert!(result_of(&once, "rrdp/delta")["advice"].is_null());
    assert_eq!(result_of(&once, "rrdp/delta-hash")["outcome"], "pass");
    assert_eq!(result_of(&always, "rrdp/delta")["advice"], "rrdp.deltas-used");
    assert_eq!(result_of(&always, "rrdp/delta-hash")["outcome"], "unsupported");
}

#[test]
fn an_adapter_that_cannot_play_a_scenario_is_told_why() {
    let desk = Desk::new();
    desk.stand_in("mine", "none");
    let report = desk.run("run --adapter mine.toml --case {roa,update,rrdp}/valid").exits(0).stdout;
    assert!(report.contains("RRDP is needed") && report.contains("a cache is needed"), "{report}");
}

#[test]
fn a_case_file_has_steps() {
    let desk = Desk::new();
    let case = |steps: &str| {
        desk.write("mine.toml", format!("[[case]]\nid = 'mine/x'\ntype = 'roa'\nverdict = 'reject'\nstep = [{steps}]"))
    };
    let outcome =
        || desk.run("run --validator reference --cases mine.toml --format json").outcomes().remove("mine/x").unwrap();
    let lower = "edit = [{ path = 'manifest.content.number', op = 'replace', integer = 1 }]";
    for (steps, expected) in [
        (format!("{{}}, {{ {lower}, permits = [1] }}, {{}}"), "pass"),
        (format!("{{}}, {{ {lower} }}"), "wrongly-rejected"),
        ("{}, { permits = [1, 'nothing'] }".into(), "wrongly-accepted"),
        ("{}, {}, { repeat = 1, permits = [2] }".into(), "pass"),
        ("{}, { publish = { crl = 'missing' }, permits = [1] }".into(), "pass"),
        ("{ edit = [{ path = 'ta.signature', op = 'corrupt' }], permits = ['nothing'] }".into(), "pass"),
    ] {
        case(&steps);
        assert_eq!(outcome(), expected, "{steps}");
    }
    for (steps, cause) in [
        ("{ repeat = 1 }", "an earlier step"),
        ("{ permits = [2] }", "neither this step nor an earlier one"),
        ("{ permits = ['none'] }", "\"nothing\""),
        ("{ edit = [{ path = 'ta.signatur', op = 'corrupt' }] }", "ca.signature"),
        (&"{},".repeat(9), "the limit is 8"),
    ] {
        case(steps);
        desk.run("list --cases mine.toml").refuses(cause);
    }
}

#[test]
fn explain_shows_what_each_step_permits() {
    let text = Desk::new().run("explain update/replay").exits(0).stdout;
    let last = text.split_once("Step 3: ").unwrap().1;
    assert!(last.contains("tolerated, but goes against RFC 9286 §6.6") && last.contains("Wrong output:"), "{text}");
}

#[test]
fn the_html_report_shows_a_scenarios_steps() {
    let page = Desk::new().run("run --validator reference --case update/replay --format html").exits(0).stdout;
    assert!(page.contains("Step 3: ") && !page.contains("Difference from"));
}

#[test]
fn a_description_stays_text_in_a_reproducer() {
    if !has(&["rsync", "fort"]) {
        return;
    }
    let (desk, text) = (Desk::new(), "@CASES@ '$(exit 9)' @VALIDATORS@");
    let steps = format!("step = [{{}}, {{ description = \"{text}\" }}]");
    desk.write("own.toml", format!("[[case]]\nid = 'mine/two'\ntype = 'roa'\nverdict = 'accept'\n{steps}"));
    desk.run("repro mine/two --cases own.toml --out bug").exits(0);
    assert!(finish(Command::new(desk.path("bug/run.sh")).arg("fort")).exits(0).stdout.contains(text));
}

#[test]
fn a_reproducer_uses_the_transport_of_its_run() {
    if !has(&["fort"]) {
        return;
    }
    let desk = Desk::new();
    desk.run("run --validator fort --transport rrdp --case roa/der-empty-file --format json --output saved.json")
        .exits(0);
    for (out, source) in [("saved", "--results saved.json"), ("anew", "--validator fort --transport rrdp")] {
        desk.run(&format!("repro roa/der-empty-file {source} --out {out}")).exits(0);
        let shown = finish(Command::new(desk.path(out).join("run.sh")).arg("fort").env("RPKI_CONFORMANCE", PROGRAM));
        assert!(
            shown.stdout.contains("--transport rrdp") && shown.stdout.contains("payloads of other CAs"),
            "{}",
            shown.stdout
        );
    }
}

#[test]
fn a_reproducer_replays_the_steps() {
    if !has(&["rsync", "fort", "routinator", "shellcheck"]) {
        return;
    }
    let desk = Desk::new();
    desk.run("repro update/number-lower --out replay").exits(0);
    desk.run("repro rrdp/snapshot-hash --out snapshot").exits(0);
    finish(Command::new("shellcheck").args(["replay/run.sh", "snapshot/run.sh"].map(|name| desk.path(name)))).exits(0);
    let scenario = INDEX.all_scenarios().find(|scenario| scenario.id == "update/number-lower").unwrap();
    let replayed = scenario.steps[1].forbidden[0].payloads.roas[0].asn.to_string();
    for (validator, takes_it) in [("fort", true), ("routinator", false)] {
        let output = finish(Command::new(desk.path("replay/run.sh")).arg(validator)).exits(0).stdout;
        let last = output.rsplit_once("== Payloads of").unwrap().1;
        assert!(last.contains("maxLength") && last.contains(&replayed) == takes_it, "{output}");
    }
    let output = finish(Command::new(desk.path("snapshot/run.sh")).arg("routinator").env("RPKI_CONFORMANCE", PROGRAM));
    assert!(output.exits(0).stdout.contains("no findings in 2 cases"));
}
