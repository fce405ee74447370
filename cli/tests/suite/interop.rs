//! Objects made by other people's software. They are not part of the project: RPKI_CONFORMANCE_INTEROP names their
//! folder.

use std::path::PathBuf;

use serde_json::Value;

use crate::driver::*;

fn interop_folder() -> Option<PathBuf> {
    let folder = std::env::var_os("RPKI_CONFORMANCE_INTEROP").map(PathBuf::from);
    if folder.is_none() {
        skip("RPKI_CONFORMANCE_INTEROP is not set");
    }
    folder
}

fn in_interop(words: &str) -> Option<Finished> {
    Some(finish(Desk::new().command(words).current_dir(interop_folder()?)))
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

/// Where the texts give another verdict than BBN's label: the file, the clauses that the reference names, and the text.
const AGAINST_THE_LABEL: [(&str, &[&str]); 12] = [
    // RFC 6487 4.8.6: there "MUST" be "only a single DistributionPoint", with an rsync URI.
    ("goodCertCRLDP2DistPt.cer", &["ca.crldp-one-point", "ca.crldp-rsync"]),
    // RFC 3779 3.2.3.9 has no rule that compares min with max.
    ("badCertResourcesBadASOrder.cer", &["as.range-order"]),
    // RFC 5280 4.1.2.2 asks relying parties to cope with serial numbers below 1, and sets them no upper limit.
    ("badCertSerNum.cer", &["ca.serial-positive"]),
    ("badCertSerNumTooBig.cer", &["ca.serial-length"]),
    ("badCRLEntrySerNum0.crl", &["crl.serial-positive"]),
    ("badCRLEntrySerNumNeg.crl", &["crl.serial-positive"]),
    // RFC 5280 5.1.2.5 makes relying parties process both time types.
    ("badCRLNextUpdateTyp.crl", &["crl.time-type"]),
    // RFC 5280 6.3.3 compares only nextUpdate with the present.
    ("badCRLUpdatesCrossed.crl", &["crl.not-premature"]),
    // RFC 9286 4.2.1 binds the issuer to these, and neither 4.4 nor 6 has a check for them.
    ("badMFTDuplicateFileOneHash.mft", &["manifest.name-once"]),
    ("badMFTNumTooBig.mft", &["manifest.number-length"]),
    // RFC 9286 5.1: times that differ from the EE certificate's "MUST NOT" be taken for an error.
    ("badMFTEndCrossed.mft", &[]),
    ("badMFTStartCrossed.mft", &[]),
];

#[test]
fn the_reference_agrees_with_bbns_labels_of_certificates_crls_and_manifests() {
    let Some(folder) = interop_folder() else { return };
    let root = folder.join("bbn-authority");
    let mut labelled = 0;
    for path in tree(&root).into_keys() {
        let name = path.file_name().unwrap().to_str().unwrap();
        let issuer = match path.parent().unwrap().to_str().unwrap() {
            "" => String::new(),
            "root" => " --issuer root.cer --crl root/root.crl".into(),
            point => format!(" --issuer {point}.cer"),
        };
        let words = format!("check {}{issuer} --profile legacy --at 2026-01-01 --format json", path.display());
        let report = finish(Desk::new().command(&words).current_dir(&root)).json()[0].take();
        let (violations, warnings) = (clauses(&report["violations"]), clauses(&report["warnings"]));
        let exception = AGAINST_THE_LABEL.iter().find(|(file, _)| *file == name);
        // A file with no label is there to bear one that has, and is valid.
        let is_invalid = name.starts_with("bad") != exception.is_some();
        assert!(report["error"].is_null() && violations.is_empty() != is_invalid, "{report}");
        exception.inspect(|(_, named)| assert_eq!([violations, warnings].concat(), *named, "{name}"));
        labelled += usize::from(name.starts_with("bad") || name.starts_with("good"));
    }
    assert!(labelled >= 90, "{labelled}");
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
    // Its EE certificate has "root" as both issuer and subject.
    assert_eq!((&report[0]["type"], clauses(&report[0]["warnings"])), (&"aspa".into(), vec!["ee.not-self-issued"]));
    assert!(desk.run(&format!("check {example} --at 2026-06-01")).exits(1).stdout.contains("path.not-after"));
    let payloads = &desk.run(&format!("decode {example} --format json")).json()[0]["payloads"];
    assert_eq!(
        *payloads,
        serde_json::json!({ "aspas": [{ "customer": 65123, "providers": [64512, 65551, 4200000000u32] }] })
    );
}
