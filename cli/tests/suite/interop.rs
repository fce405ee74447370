//! Objects made by other people's software. They are not part of the project: RPKI_CONFORMANCE_INTEROP names their
//! folder.

use std::path::PathBuf;

use serde_json::Value;

use crate::driver::*;

fn in_interop(words: &str) -> Option<Finished> {
    let folder = std::env::var_os("RPKI_CONFORMANCE_INTEROP").map(PathBuf::from);
    if folder.is_none() {
        skip("RPKI_CONFORMANCE_INTEROP is not set");
    }
    Some(finish(Desk::new().command(words).current_dir(folder?)))
}

fn clauses(findings: &Value) -> Vec<&str> {
    findings.as_array().unwrap().iter().map(|finding| finding["clause"].as_str().unwrap()).collect()
}

#[test]
fn the_reference_agrees_with_bbns_labels_under_legacy() {
    let Some(finished) =
        in_interop("check bbn --profile legacy --issuer bbn/root.cer --crl bbn/root.crl --at 2026-01-01 --format json")
    else {
        return;
    };
    let reports = finished.exits(1).json();
    assert!(reports.as_array().unwrap().len() >= 80);
    for report in reports.as_array().unwrap() {
        let name = report["file"].as_str().unwrap().trim_start_matches("bbn/");
        assert_eq!(clauses(&report["violations"]).is_empty(), name.starts_with("good"), "{report}");
    }
}

#[test]
fn the_reference_agrees_with_the_labels_of_other_signers_aspas() {
    let Some(finished) = in_interop("check aspa --at 2023-07-01 --format json") else { return };
    for report in finished.exits(1).json().as_array().unwrap() {
        let (violations, is_good) =
            (clauses(&report["violations"]), report["file"].as_str().unwrap().contains("GOOD-"));
        assert!(if is_good { violations.is_empty() } else { violations.contains(&"aspa.syntax") }, "{report}");
    }
}

#[test]
fn a_live_roa_in_ber_decodes_in_full_and_is_not_der() {
    let Some(decoded) = in_interop("decode live/example-ripe.roa") else { return };
    let text = decoded.exits(0).stdout;
    assert!(
        ["asID: 209870", "address: 2a0c:b642:fc0::/43", "notAfter: 2020-07-01", "signingTime: 2019-06-06"]
            .iter()
            .all(|line| text.contains(line))
    );
    assert!(["unexpected", "missing", "stopped"].iter().all(|word| !text.contains(word)));
    let report = in_interop("check live/example-ripe.roa --at 2019-07-01 --format json").unwrap().exits(1).json();
    assert_eq!(clauses(&report[0]["violations"]), ["der.definite-length", "der.primitive-strings"]);
}

#[test]
fn the_example_object_of_aspa_draft_26_is_valid_in_its_time() {
    let desk = Desk::new();
    let example = "@cli/tests/suite/aspa-draft-26-example.b64";
    let report = desk.run(&format!("check {example} --at 2025-06-01 --format json")).exits(0).json();
    assert_eq!((&report[0]["type"], clauses(&report[0]["warnings"]).len()), (&"aspa".into(), 0));
    assert!(desk.run(&format!("check {example} --at 2026-06-01")).exits(1).stdout.contains("path.not-after"));
    let payloads = &desk.run(&format!("decode {example} --format json")).json()[0]["payloads"];
    assert_eq!(
        *payloads,
        serde_json::json!({ "aspas": [{ "customer": 65123, "providers": [64512, 65551, 4200000000u32] }] })
    );
}
