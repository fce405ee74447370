//! Hands each test vector to the judge, with a library's answer as its observation.

use std::collections::{BTreeMap, HashMap};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use spec::index::{Case, Expectation, Marker, Scope, SiblingFate, Subject, Verdict};
use spec::vectors::{Answer, Decoded, Vector, VectorFile};
use spec::{FileType, ObjectType, Payloads, Profile};

use super::case::judge;
use super::control::Control;
use super::evidence::{Build, Evidence};
use super::expected::Expected;
use crate::attempt::{Gap, Observation, StepObservation};
use crate::cases::catalogue;
use crate::system::log::shortened;
use crate::verdict::results::CaseResult;

/// A library is asked about no sibling, and has no quirks that we know of.
const LIBRARY: Build<'_> = Build {
    has_type: true,
    has_roas: false,
    prints_as0_filler: false,
    has_rtr_server: false,
    has_slurm_in_rtr_server: false,
    varies: None,
};
const LINES_OF_MESSAGE: usize = 5;

/// The result of every vector, sorted by id.
pub fn judge_answers(files: &[VectorFile], answers: &HashMap<&str, &Answer>, profile: Profile) -> Vec<CaseResult> {
    let mut vectors: Vec<(FileType, &Vector)> = Vec::new();
    for file in files {
        vectors.extend(file.vectors.iter().map(|vector| (file.file_type, vector)));
    }
    // A control must be accepted, and so has no control of its own.
    vectors.sort_by_key(|(_, vector)| vector.control.is_some());

    let mut results: BTreeMap<&str, CaseResult> = BTreeMap::new();
    for (file_type, vector) in vectors {
        let observation = match answers.get(vector.id.as_str()) {
            Some(answer) => Observation { steps: vec![observed(answer, vector, file_type)], ..Observation::default() },
            None => Observation::of_gap(Gap::NotAnswered),
        };
        let objects = Vec::from_iter(BASE64_STANDARD.decode(&vector.object));
        let evidence =
            Evidence { observation: &observation, build: LIBRARY, objects: &objects, sanitizer: &[], unrepeated: &[] };
        let control = vector.control.as_deref().map(|id| Control { id, result: results.get(id) });
        let result =
            judge(Expected::Case(&case_of(vector, file_type), &expectation_of(vector)), evidence, control, profile);
        results.insert(&vector.id, result);
    }
    results.into_values().collect()
}

fn observed(answer: &Answer, vector: &Vector, file_type: FileType) -> StepObservation {
    let message = answer.message.iter().flat_map(|message| message.lines()).take(LINES_OF_MESSAGE);
    let mut seen = StepObservation {
        is_accepted: Some(answer.accepted),
        diagnostics: message.map(shortened).collect(),
        ..StepObservation::default()
    };
    let can_compare = vector.payloads.is_some() || (vector.verdict == Verdict::Reject && file_type.states_payloads());
    if let Some(decoded) = &answer.payloads
        && answer.accepted
        && can_compare
    {
        seen.has_stated_payloads = true;
        add_payloads(decoded, &mut seen);
    }
    seen
}

/// Takes each entry by itself, so that one with an impossible value hides no other.
fn add_payloads(decoded: &Decoded, seen: &mut StepObservation) {
    let roas = decoded.roas.iter().map(|roa| ("roas", serde_json::json!(roa)));
    let aspas = decoded.aspas.iter().map(|aspa| ("aspas", serde_json::json!(aspa)));
    let groups = decoded.asgroups.iter().map(|group| ("asgroups", serde_json::json!(group)));
    let keys = decoded.router_keys.iter().map(|key| ("router_keys", serde_json::json!(key)));
    for (list, entry) in roas.chain(aspas).chain(groups).chain(keys) {
        match serde_json::from_value::<Payloads>(serde_json::json!({ list: [entry] })) {
            Ok(payloads) => seen.facts.extend(payloads.facts()),
            Err(_) => seen.unreadable.push(shortened(&entry.to_string())),
        }
    }
}

/// The judge reads no path and no marker of a case, so a vector needs none.
fn case_of(vector: &Vector, file_type: FileType) -> Case {
    let subject = match file_type {
        FileType::Roa | FileType::Aspa | FileType::Asgroup | FileType::Optout | FileType::Bgpsec => Subject::Object,
        FileType::Ca => Subject::Ca,
        FileType::Crl => Subject::Crl,
        FileType::Manifest => Subject::Manifest,
    };
    Case {
        id: vector.id.clone(),
        object_type: file_type.object_type().unwrap_or(ObjectType::Roa),
        description: vector.description.clone(),
        subject,
        withholds_no_payload: catalogue::recipe(&vector.id).is_some_and(|recipe| recipe.withholds_no_payload()),
        scope: Scope::Issuer,
        files: Vec::new(),
        issuer: String::new(),
        crl: String::new(),
        marker: Marker { asns: [0, 0], prefixes: Vec::new() },
        folders: Vec::new(),
        companions: Vec::new(),
        sibling: None,
        expect: BTreeMap::new(),
        neighbours: Vec::new(),
        subject_file: None,
        features: Vec::new(),
    }
}

fn expectation_of(vector: &Vector) -> Expectation {
    Expectation {
        verdict: vector.verdict,
        violates: vector.violates.clone(),
        exercises: vector.exercises.clone(),
        control: vector.control.clone(),
        payloads: vector.payloads.clone().unwrap_or_default(),
        alternatives: vector.alternatives.clone(),
        if_rejected: Payloads::default(),
        sibling: SiblingFate::Either,
        unobservable: false,
        any_payload: false,
        others_may_be_lost: false,
    }
}
