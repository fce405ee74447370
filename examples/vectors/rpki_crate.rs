//! Tests the crate `rpki` 0.20 on the ROA and ASPA vectors, and writes an answers file for `rpki-conformance report`.
//! Besides `rpki` with its feature `repository`, it needs `base64` and `serde_json`.

use std::collections::BTreeSet;
use std::error::Error;
use std::fs;

use base64::prelude::*;
use rpki::repository::error::VerificationError;
use rpki::repository::tal::TalInfo;
use rpki::repository::{Cert, Crl, Roa, aspa::Aspa};
use serde_json::{Value, json};

const VECTORS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../vectors/current");
const ANSWERS: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/rpki-crate-answers.json");
/// The crate checks an object against its issuer, so it can decide every layer.
const LAYERS: [&str; 3] = ["content", "object", "issuer"];
const EXPECTED_FAILURES: &str = include_str!("rpki_crate_failures.txt");
const STRICT: bool = true;

fn bytes(value: &Value) -> Vec<u8> {
    BASE64_STANDARD.decode(value.as_str().unwrap()).unwrap()
}

/// The object's payloads, in the form that a vector has them.
fn validate(file: &Value, vector: &Value) -> Result<Value, Box<dyn Error>> {
    let issuer = &file["issuers"][vector["issuer"].as_str().unwrap()];
    let tal = TalInfo::from_name("vectors".into()).into_arc();
    let anchor = Cert::decode(&bytes(&file["trust_anchor"])[..])?.validate_ta(tal, STRICT).unwrap();
    let ca = Cert::decode(&bytes(&issuer["certificate"])[..])?.validate_ca(&anchor, STRICT).unwrap();
    let crl = Crl::decode(&bytes(&issuer["crl"])[..])?;
    crl.verify_signature(ca.subject_public_key_info()).map_err(|_| "the CRL has a wrong signature")?;
    if crl.is_stale() {
        return Err("the CRL is stale".into());
    }
    let check_crl = |ee: &Cert| match crl.contains(ee.serial_number()) {
        true => Err(VerificationError::new("the certificate is revoked").into()),
        false => Ok(()),
    };
    let object = bytes(&vector["object"]);
    if file["type"] == "roa" {
        let (_, roa) = Roa::decode(&object[..], STRICT)?.process(&ca, STRICT, check_crl).map_err(|e| e.to_string())?;
        let vrps = roa.iter().map(|entry| {
            let prefix = format!("{}/{}", entry.address(), entry.address_length());
            json!({ "asn": roa.as_id().into_u32(), "prefix": prefix, "max_length": entry.max_length() })
        });
        return Ok(json!({ "roas": Vec::from_iter(vrps) }));
    }
    let (_, aspa) = Aspa::decode(&object[..], STRICT)?.process(&ca, STRICT, check_crl).map_err(|e| e.to_string())?;
    let providers = Vec::from_iter(aspa.provider_as_set().iter().map(|asn| asn.into_u32()));
    Ok(json!({ "aspas": [{ "customer": aspa.customer_as().into_u32(), "providers": providers }] }))
}

/// The order of payloads does not matter, and nor does a repeat.
fn as_set(payloads: &Value) -> BTreeSet<String> {
    let lists = payloads.as_object().unwrap().values();
    lists.flat_map(|list| list.as_array().unwrap()).map(Value::to_string).collect()
}

fn is_right(vector: &Value, answer: &Value) -> bool {
    if answer["accepted"] == false {
        return vector["verdict"] != "accept";
    }
    let mut permitted =
        vector.get("payloads").into_iter().chain(vector["alternatives"].as_array().into_iter().flatten());
    permitted.any(|payloads| as_set(payloads) == as_set(&answer["payloads"]))
}

/// The answers file, and the ids of the vectors that fail.
pub fn answer_all() -> (Value, BTreeSet<String>) {
    let (mut answers, mut failures) = (Vec::new(), BTreeSet::new());
    for name in ["roa.json", "aspa.json"] {
        let file: Value = serde_json::from_slice(&fs::read(format!("{VECTORS}/{name}")).unwrap()).unwrap();
        let vectors = file["vectors"].as_array().unwrap().iter();
        for vector in vectors.filter(|vector| LAYERS.iter().any(|&layer| vector["layer"] == layer)) {
            let answer = match validate(&file, vector) {
                Ok(payloads) => json!({ "id": vector["id"], "accepted": true, "payloads": payloads }),
                Err(error) => json!({ "id": vector["id"], "accepted": false, "message": error.to_string() }),
            };
            if !is_right(vector, &answer) {
                failures.insert(vector["id"].as_str().unwrap().to_owned());
            }
            answers.push(answer);
        }
    }
    (json!({ "name": "rpki-crate", "version": "0.20", "profile": "current", "answers": answers }), failures)
}

#[test]
fn only_the_expected_vectors_fail() {
    let (answers, failures) = answer_all();
    fs::write(ANSWERS, answers.to_string()).unwrap();
    let expected: BTreeSet<String> = EXPECTED_FAILURES.lines().map(String::from).collect();
    let (new, fixed) = (&failures - &expected, &expected - &failures);
    assert!(new.is_empty() && fixed.is_empty(), "these fail: {new:#?}\nthese no longer fail: {fixed:#?}");
}
