//! Router keys as payloads: in the index, the reference's commands, case files, answers, `compare` and the hunt.

use std::fs;

use serde_json::{Value, json};
use spec::{FileType, Profile};

use crate::catalogue::INDEX;
use crate::driver::*;
use crate::vectors::file_of;

/// A program that knows only the earlier lists would compare no router key, and give the validator no SLURM file.
#[test]
fn the_earlier_lists_of_the_index_have_no_router_key_and_no_slurm_file() {
    let index: Value = serde_json::from_slice(&fs::read(root().join("corpus/index.json")).unwrap()).unwrap();
    for list in ["cases", "scenarios", "further_scenarios"] {
        let text = index[list].to_string();
        assert!(
            ["\"router_keys\"", "\"slurm\"", "\"bgpsec\"", "\"features\""].iter().all(|key| !text.contains(key)),
            "{list}"
        );
    }
    let (with, without): (Vec<_>, Vec<_>) = INDEX.all_scenarios().partition(|scenario| !scenario.features.is_empty());
    assert!(with.iter().all(|one| without.iter().all(|other| one.setting.folder != other.setting.folder)));
    assert!(with.len() > 100 && index["feature_cases"].as_array().unwrap().len() > 100);
}

#[test]
fn validate_check_and_decode_give_the_key_that_openssl_reads() {
    let desk = Desk::new();
    desk.run("generate --out out --seed 7 --case bgpsec/{two-asns,key-compressed}").exits(0);
    let folder = "out/repository/rpki.test/repo/bgpsec-two-asns";
    let validate = "validate --tal out/suite.tal --repository out/repository";
    let validated = desk.run(&format!("{validate} --format json")).exits(1).json();
    assert_eq!(validated["summary"][0]["clause"], "bgpsec.key-uncompressed");
    let decoded = desk.run(&format!("decode {folder}/object.cer --format json")).exits(0).json();
    let keys = decoded[0]["payloads"]["router_keys"].as_array().unwrap();
    assert!(keys.len() == 2 && keys.iter().all(|key| validated["router_keys"].as_array().unwrap().contains(key)));
    assert!(desk.run(validate).stdout.contains(&format!("router-key AS{} ski ", keys[1]["asn"])));
    assert!(desk.run(&format!("check {folder}/object.cer")).exits(0).stdout.contains("valid"));
    if has(&["openssl"]) {
        let mut openssl = std::process::Command::new("openssl");
        openssl.args(["x509", "-inform", "der", "-noout", "-pubkey", "-in"]).arg(desk.path(folder).join("object.cer"));
        assert!(finish(&mut openssl).exits(0).stdout.replace('\n', "").contains(keys[0]["spki"].as_str().unwrap()));
    }
}

#[test]
fn a_case_file_edits_a_router_certificate() {
    let desk = Desk::new();
    let outcome = |verdict: &str, keys: &str| {
        desk.write("mine.toml", format!("[[case]]\nid = 'mine/x'\ntype = 'bgpsec'\nverdict = '{verdict}'\n{keys}"));
        desk.run("run --validator reference --cases mine.toml --format json").outcomes().remove("mine/x").unwrap()
    };
    let second_asn = "edit = [{ path = 'ee.extensions.as.value.blocks', op = 'insert', marker_asn = 9 }]";
    let key = |asn: u32| format!("{{ asn = 'marker:{asn}', ski = 'marker:ski:4', spki = 'marker:key:4' }}");
    for (verdict, keys, expected) in [
        ("reject", "edit = [{ path = 'ee.extensions.extended_key_usage', op = 'remove' }]".into(), "pass"),
        ("reject", "edit = [{ path = 'ee.extensions', op = 'reverse' }]".into(), "wrongly-accepted"),
        ("accept", second_asn.into(), "pass"),
        ("accept", format!("{second_asn}\npayloads.router_keys = [{}, {}]", key(4), key(9)), "pass"),
        ("accept", format!("{second_asn}\npayloads.router_keys = [{}]", key(4)), "wrong-payload"),
        ("accept", "file = [{ name = 'second.cer', type = 'bgpsec' }]".into(), "pass"),
    ] {
        assert_eq!(outcome(verdict, &keys), expected, "{keys}");
    }
    assert!(desk.run("nodes bgpsec").exits(0).stdout.contains("ee.key.key_bits"));
}

#[test]
fn an_answer_with_another_key_than_the_vectors_is_a_wrong_payload() {
    let vectors = &file_of(Profile::Current, FileType::Bgpsec).vectors;
    let payloads_of = |id: &str| json!(vectors.iter().find(|vector| vector.id == id).unwrap().payloads);
    let mut altered = payloads_of("bgpsec/two-asns");
    altered["router_keys"][1]["spki"] = "AAAA".into();
    let answers = json!([
        { "id": "bgpsec/valid", "accepted": true, "payloads": payloads_of("bgpsec/valid") },
        { "id": "bgpsec/two-asns", "accepted": true, "payloads": altered },
    ]);
    let desk = Desk::new();
    desk.write("answers.json", json!({ "name": "mylib", "profile": "current", "answers": answers }).to_string());
    let outcomes = desk.run("report answers.json --format json").exits(1).outcomes();
    assert_eq!([&outcomes["bgpsec/valid"], &outcomes["bgpsec/two-asns"]], ["pass", "wrong-payload"]);
}

#[test]
fn compare_shows_where_validators_differ_on_router_certificates() {
    if !has(&["rsync", "rpki-client", "routinator", "fort"]) {
        return;
    }
    let desk = Desk::new();
    desk.run("generate --out out --case bgpsec/two-asns").exits(0);
    let validators = "--validator rpki-client --validator routinator --validator fort";
    let compare = format!("compare --tal out/suite.tal --repository out/repository {validators} --format json");
    // FORT lacks the type, so the difference does not decide the status.
    let compared = desk.run(&compare).exits(0).json();
    let mut files = compared["files"].as_array().unwrap().iter();
    let file = files.find(|file| file["uri"].as_str().unwrap().ends_with("two-asns/object.cer")).unwrap();
    assert_eq!(file["verdicts"], json!({ "rpki-client": "rejected", "routinator": "accepted", "fort": "unknown" }));
}

#[test]
fn the_hunt_mutates_router_certificates() {
    if !has(&["rsync", "routinator"]) {
        return;
    }
    let desk = Desk::new();
    desk.run("hunt --out found --validator routinator --types bgpsec --count 120 --seed 1");
    assert!(desk.read("found/summary.json").contains("bgpsec.key-"));
}
