//! rpki-client, Routinator, FORT and OctoRPKI, as `scripts/install-validators` installs them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::catalogue::INDEX;
use crate::driver::*;

const THREE: [&str; 4] = ["rsync", "rpki-client", "routinator", "fort"];
const THREE_NAMED: &str = "--validator rpki-client --validator routinator --validator fort";

const DISTURBING: [(&str, &str); 2] = [("RSYNC_RSH", "ssh"), ("no_proxy", "*")];

fn baseline(name: &str) -> Value {
    serde_json::from_slice(&fs::read(root().join(format!("baselines/{name}.json"))).unwrap()).unwrap()
}

/// These are most of the time of a run with an older release, and the newer ones are tested on them.
const NOT_FOR_OLDER: [&str; 9] =
    ["asgroup/", "optout/", "bgpsec/", "ca/", "crl/", "manifest/", "http/", "rrdp/", "slurm/"];

fn hold(name: &str, program: &str, profile: &str, version: &str) -> Option<BTreeMap<String, String>> {
    hold_except(name, program, profile, version, &[])
}

/// Runs the corpus against a committed baseline. For the baseline's own version, nothing at all may change.
fn hold_except(
    name: &str,
    program: &str,
    profile: &str,
    version: &str,
    groups: &[&str],
) -> Option<BTreeMap<String, String>> {
    if !has(&["rsync", program]) {
        return None;
    }
    let file = format!("{profile}/{name}-{version}");
    let except = String::from_iter(groups.iter().map(|group| format!(" --except {group}*")));
    let mut finished = Desk::new().run(&format!("run --corpus @corpus --profile {profile} --validator {name}={program} --baseline @baselines/{file}.json --format json{except}")).exits(0);
    // Debian's OctoRPKI prints no version.
    if [version, "unknown"].map(Value::from).contains(&finished.json()["runs"][0]["validator"]["version"]) {
        finished = finished.equals_baseline();
        let missing = finished.json()["comparison"][0]["missing"].take();
        let is_left_out = |case: &Value| {
            ["time/", "limit/"].iter().chain(groups).any(|group| case.as_str().unwrap().starts_with(group))
        };
        assert!(missing.as_array().unwrap().iter().all(is_left_out), "{missing}");
    }
    assert!(
        !finished.stdout.contains("rpki-conformance-") && !finished.stdout.contains("desk"),
        "a temporary path is in the results"
    );
    Some(finished.outcomes())
}

#[track_caller]
fn assert_wrongly_accepts(outcomes: &BTreeMap<String, String>, cases: &[&str]) {
    cases.iter().for_each(|case| assert_eq!(outcomes[*case], "wrongly-accepted", "{case}"));
}

const ACCEPTED_BY_ALL: [&str; 2] = ["roa/ipv6-mapped", "roa/der-indefinite-length-wrapper"];
const ACCEPTED_ASPAS: [&str; 3] = ["aspa/provider-as0-beside-another", "aspa/ee-range", "aspa/ee-two-asns"];
const ACCEPTED_ROAS: [&str; 3] = ["roa/version-0-encoded", "roa/ee-inherit", "roa/ee-as-extension"];

#[test]
fn rpki_client_9_holds_its_baseline() {
    hold("rpki-client", "rpki-client", "current", "9.7")
        .inspect(|outcomes| assert_wrongly_accepts(outcomes, &[&ACCEPTED_BY_ALL[..], &ACCEPTED_ASPAS].concat()));
}

#[test]
fn rpki_client_8_holds_its_baseline() {
    hold_except("rpki-client", "rpki-client-8.2", "legacy", "8.2", &NOT_FOR_OLDER).inspect(|outcomes| {
        assert_eq!(outcomes["aspa/legacy-afi-limit-each"], "pass");
        assert_wrongly_accepts(outcomes, &["roa/repository-listed-by-other-ca"]);
    });
}

#[test]
fn routinator_0_15_holds_its_baseline() {
    hold("routinator", "routinator", "current", "0.15.3")
        .inspect(|outcomes| assert_eq!(outcomes["ca/sia-manifest-with-slash"], "allowed"));
    hold_except("routinator", "routinator-0.15.2", "current", "0.15.2", &NOT_FOR_OLDER).inspect(|outcomes| {
        assert_wrongly_accepts(outcomes, &[&ACCEPTED_BY_ALL[..], &ACCEPTED_ASPAS, &ACCEPTED_ROAS].concat())
    });
}

#[test]
fn routinator_0_16_holds_its_baseline_and_fixes_the_aspa_findings() {
    hold_except("routinator", "routinator-0.16.2", "current", "0.16.2", &["asgroup/", "optout/"]);
    let (desk, [old, new]) =
        (Desk::new(), ["0.15.2", "0.16.2"].map(|version| format!("@baselines/current/routinator-{version}.json")));
    let forward = desk.run(&format!("report {new} --baseline {old}")).stdout;
    let backward = desk.run(&format!("report {old} --baseline {new}")).exits(1).stdout;
    for case in ACCEPTED_ASPAS {
        assert!(
            forward.contains(&format!("{case}: wrongly-accepted -> pass"))
                && backward.contains(&format!("{case}: pass -> wrongly-accepted")),
            "{case}"
        );
    }
}

#[test]
fn fort_holds_its_baseline() {
    let Some(outcomes) = hold("fort", "fort", "current", "1.6.6") else { return };
    assert_wrongly_accepts(
        &outcomes,
        &[
            &ACCEPTED_BY_ALL[..],
            &ACCEPTED_ROAS,
            &["roa/ipv4-family-twice", "roa/ipv4-ee-prefix-above", "roa/ee-extended-key-usage"],
        ]
        .concat(),
    );
    let mut of_other_types = INDEX.cases.iter().filter(|case| case.object_type != spec::ObjectType::Roa);
    assert!(of_other_types.all(|case| outcomes.get(&case.id).is_none_or(|outcome| outcome == "unsupported")));
}

#[test]
fn octorpki_holds_its_baseline() {
    // It lacks the first five. It crashes on 14 CRLs, which take long to bisect.
    hold_except(
        "octorpki",
        "octorpki",
        "current",
        "1.4.4",
        &["aspa/", "asgroup/", "optout/", "bgpsec/", "slurm/", "crl/"],
    );
}

#[test]
fn older_releases_hold_their_baselines() {
    hold_except("fort", "fort-1.5.4", "current", "1.5.4", &NOT_FOR_OLDER);
    hold_except("routinator", "routinator-0.14.2", "current", "0.14.2", &NOT_FOR_OLDER)
        .inspect(|outcomes| assert_eq!([&outcomes["aspa/valid"], &outcomes["aspa/providers-unsorted"]], ["pass"; 2]));
}

/// The first three runs, each as its outcomes.
fn three(finished: &Finished) -> Vec<BTreeMap<String, String>> {
    finished.json()["runs"].as_array().unwrap().iter().map(outcomes_of).collect()
}

#[test]
fn rrdp_gives_the_verdicts_of_rsync() {
    if !has(&THREE) {
        return;
    }
    let run = |transport: &str, cases: &str| {
        Desk::new()
            .run(&format!("run --corpus @corpus {THREE_NAMED} --case {cases} --format json --transport {transport}"))
    };
    for cases in ["{roa,aspa}/[p-z]*", "roa/{version-1,der-empty-file}"] {
        assert_eq!(three(&run("rrdp", cases)), three(&run("rsync", cases)));
    }
    assert_eq!(
        result_of(&run("rrdp", "roa/der-empty-file").json()["runs"][2], "roa/der-empty-file")["others_lost"],
        true
    );
}

#[test]
fn only_fort_has_the_ca_bundle_hidden_and_a_refusal_to_hide_it_changes_no_result() {
    if !has(&THREE) {
        return;
    }
    let (desk, cases) = (Desk::new(), "{rrdp/snapshot-hash,rrdp/preferred,tal/tls-other-name,ta/signature}");
    let run = format!("run --validator routinator --validator fort --transport rrdp --case {cases} --format json");
    desk.script("unshare", "echo \"$*\" >>\"$0.log\"; echo 'unshare: Operation not permitted' >&2; exit 1");
    let path = format!("{}:{}", desk.path("").display(), std::env::var("PATH").unwrap());
    let refused = finish(desk.command(&run).env("PATH", path));
    assert_eq!(three(&refused), three(&desk.run(&run)));
    assert!(three(&refused).iter().all(|outcomes| outcomes["rrdp/valid"] == "pass"));
    let calls = desk.read("unshare.log");
    assert!(
        calls.lines().all(|call| call.contains("/fort --mode") || call.ends_with(" true"))
            && !refused.stdout.contains("unshare"),
        "{calls}"
    );
}

#[test]
fn random_objects_fail_only_on_clauses_that_the_catalogue_shows() {
    if !has(&THREE) {
        return;
    }
    let desk = Desk::new();
    desk.run("generate --out out --count 3000 --seed 2").exits(0);
    let results =
        desk.run("run --corpus out --validator rpki-client --validator routinator --format json").exits(1).json();
    let failed = |run: &Value| -> BTreeSet<String> {
        let failed = run["results"].as_array().unwrap().iter().filter(|result| {
            !["pass", "allowed", "unsupported", "unobservable"].contains(&result["outcome"].as_str().unwrap())
        });
        failed.map(|result| format!("{} {}", result["outcome"], result["clauses"])).collect()
    };
    for (run, file) in
        results["runs"].as_array().unwrap().iter().zip(["current/rpki-client-9.7", "current/routinator-0.15.3"])
    {
        assert_eq!(failed(run).difference(&failed(&baseline(file)["runs"][0])).next(), None, "{file}");
    }
}

#[test]
fn saved_results_are_the_same_from_run_to_run() {
    if !has(&THREE) {
        return;
    }
    let saved = || {
        Desk::new().run("run --validator routinator --validator fort --case */{expand-*,repository-manifest-*,cms-signature-*} --format json").stdout
    };
    let first = saved();
    assert!(first.contains("signature is invalid") && first == saved());
}

#[test]
fn one_validator_runs_twice_and_takes_extra_arguments() {
    if !has(&["rsync", "routinator", "routinator-0.16.2"]) {
        return;
    }
    let validators = "--validator routinator --validator routinator=routinator-0.16.2 --validator strict:routinator --arg strict=--strict --adapter @examples/routinator-csv.toml";
    let results = Desk::new()
        .run(&format!("run --case roa/der-indefinite-length-wrapper --format json {validators}"))
        .exits(1)
        .json();
    let verdicts: Vec<String> = results["runs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|run| {
            format!(
                "{} {}",
                run["validator"]["label"].as_str().unwrap(),
                outcomes_of(run)["roa/der-indefinite-length-wrapper"]
            )
        })
        .collect();
    assert_eq!(
        verdicts,
        [
            "routinator-0.15.3 wrongly-accepted",
            "routinator-0.16.2 pass",
            "strict pass",
            "routinator-csv wrongly-accepted"
        ]
    );
}

#[test]
fn all_works_for_an_ordinary_user_and_under_a_strict_umask() {
    if !has(&THREE) {
        return;
    }
    let desk = Desk::new();
    fs::set_permissions(desk.path("tmp"), fs::Permissions::from_mode(0o777)).unwrap();
    assert!(Command::new("cp").arg(PROGRAM).arg(desk.path("program")).status().unwrap().success());
    let users: &[Option<u32>] = if is_root() { &[None, Some(65534)] } else { &[None] };
    for (user, transport) in users.iter().flat_map(|user| ["rsync", "rrdp"].map(|transport| (user, transport))) {
        let mut shell = Command::new("sh");
        let script = format!(
            "umask 077; ./program generate --out tmp/c --case 'roa/version-[1w]*' && ./program run --corpus tmp/c --case roa/version-1 {THREE_NAMED} --transport {transport} --format json && rm -r tmp/c"
        );
        shell.args(["-c", &script]).current_dir(desk.path("")).env("TMPDIR", desk.path("tmp"));
        shell.envs(DISTURBING);
        user.inspect(|&id| _ = shell.uid(id).gid(id).env("HOME", "/nonexistent"));
        assert!(three(&finish(&mut shell).exits(0)).iter().all(|outcomes| with_outcome(outcomes, "pass").len() == 2));
        desk.assert_nothing_is_left();
    }
}

#[test]
fn a_reproducer_shows_its_case_with_rsync_alone() {
    if !has(&THREE) || !has(&["shellcheck"]) {
        return;
    }
    let desk = Desk::new();
    desk.run("repro roa/ee-inherit --out bug --validator fort").exits(0);
    assert!(
        ["RFC 9582 §5", "Observed: fort", "+                  inherit: NULL"]
            .iter()
            .all(|part| desk.read("bug/report.md").contains(part))
    );
    finish(Command::new("sh").args(["-c", "shellcheck run.sh scripts/*.sh"]).current_dir(desk.path("bug"))).exits(0);
    let script = desk.read("bug/run.sh");
    assert!(script.contains("validate() {\n    \"$program\" \\\n        --mode=standalone"), "{script}");
    assert!(!script.contains("routinator") && !script.contains("sleep"), "{script}");
    assert!(finish(&mut Command::new(desk.path("bug/run.sh"))).exits(0).stdout.contains("== Log of fort"));
    for (validator, is_accepted) in [("fort", true), ("routinator", true), ("rpki-client", false)] {
        let output = finish(Command::new(desk.path("bug/run.sh")).arg(validator).envs(DISTURBING)).exits(0).stdout;
        let (control, case) = output.split_once("== Payloads of roa/ee-inherit").unwrap();
        assert!(control.contains("maxLength") && case.contains("maxLength") == is_accepted, "{output}");
    }
    finish(Command::new(desk.path("bug/run.sh")).args(["--", "true"])).refuses("fetched nothing");
    desk.run("repro roa/valid --out bug").refuses("not empty");
}

#[test]
fn the_commands_that_serve_prints_work() {
    if !has(&THREE) {
        return;
    }
    let desk = Desk::new();
    let mut child =
        desk.command("serve --case roa/valid").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut text = Vec::new();
    while !String::from_utf8_lossy(&text)
        .split("# fort")
        .nth(2)
        .is_some_and(|rest| rest.lines().count() > 1 && rest.ends_with('\n'))
    {
        let mut byte = [0];
        child.stdout.as_mut().unwrap().read_exact(&mut byte).unwrap();
        text.extend(byte);
    }
    let text = String::from_utf8(text).unwrap();
    let commands: Vec<Finished> = text
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(|line| finish(Command::new("sh").args(["-c", line]).envs(DISTURBING)))
        .collect();
    let outputs = tree(&desk.path("tmp"))
        .into_iter()
        .filter(|(path, bytes)| {
            path.parent().unwrap().ends_with("output") && String::from_utf8_lossy(bytes).contains("fd00:")
        })
        .count();
    let proxy = text.lines().find_map(|line| line.split_once("RSYNC_PROXY=")).unwrap().1;
    let listing = finish(Command::new("rsync").arg("rsync://rpki.test/repo/").env("RSYNC_PROXY", proxy));
    interrupt(child).exits(0);
    assert_eq!((commands.iter().map(|command| command.status).collect::<Vec<_>>(), outputs), (vec![0; 6], 6));
    assert!(listing.exits(0).stdout.contains("roa-valid"));
    desk.assert_nothing_is_left();
}

#[test]
fn rpki_clients_own_decoding_is_recorded_stably() {
    if !has(&["rpki-client"]) {
        return;
    }
    let (desk, snapshot) =
        (Desk::new(), "snapshot shots --validator rpki-client --case {roa,aspa}/{valid,version-wraps}");
    desk.run(snapshot).exits(0);
    desk.run(snapshot).exits(0);
    assert!(
        desk.read("shots/aspa/valid.txt").contains("customer_asid")
            && desk.read("shots/roa/version-wraps.txt").contains("unexpected version")
    );
}

#[test]
fn one_that_does_not_trust_our_tls_certificate_is_told_just_that() {
    if !has(&["rsync", "rpki-client"]) {
        return;
    }
    let desk = Desk::new();
    desk.script("distrusting", "PATH=$PATH:/usr/sbin\nunset SSL_CERT_FILE\nexec rpki-client \"$@\"");
    let run = |options: &str| {
        desk.run(&format!("run --validator rpki-client=./distrusting --case rrdp/valid --case roa/valid {options}"))
    };
    let result = result_of(&run("--format json").exits(0).json()["runs"][0], "rrdp/valid").clone();
    assert_eq!(result["detail"], "it does not trust the TLS certificate of the test repository");
    run("--transport rrdp").refuses("rpki-client does not trust the TLS certificate");
}
