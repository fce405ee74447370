//! The test vectors: their layers, their size, and `generate --vectors`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use base64::prelude::*;
use der::{Decode, Encode};
use reference::{FileReport, Issuer};
use spec::index::{Subject, Verdict};
use spec::vectors::{Layer, Vector, VectorFile};
use spec::{FileType, Profile};

use crate::catalogue::{INDEX, options};
use crate::driver::*;

pub static FILES: LazyLock<Vec<VectorFile>> = LazyLock::new(|| read_all(&root().join("vectors")));

fn read_all(folder: &Path) -> Vec<VectorFile> {
    let files = tree(folder).into_iter().filter(|(path, _)| path.iter().count() == 2);
    files.map(|(_, bytes)| serde_json::from_slice(&bytes).unwrap()).collect()
}

pub fn file_of(profile: Profile, file_type: FileType) -> &'static VectorFile {
    FILES.iter().find(|file| file.profile == profile && file.file_type == file_type).unwrap()
}

fn bytes(text: &str) -> Vec<u8> {
    BASE64_STANDARD.decode(text).unwrap()
}

/// What the reference makes of no more than the layer allows. `None` if the vector has nothing for that layer.
fn check(file: &VectorFile, vector: &Vector, layer: Layer) -> Option<FileReport> {
    let (name, object) = (format!("x.{}", file.file_type.extension()), bytes(&vector.object));
    let issuer = match layer {
        Layer::Content => {
            let content = vector.content.as_deref().map(bytes).or_else(|| reference::content_of(&object))?;
            return Some(reference::check_content(file.file_type, &content, file.profile));
        }
        Layer::Object => None,
        Layer::Issuer => {
            let issuer = &file.issuers[&vector.issuer];
            Some(Issuer::read(&bytes(&issuer.certificate), Some(&bytes(&issuer.crl))).unwrap())
        }
    };
    Some(reference::check(&name, &object, issuer.as_ref(), &options(file.profile)))
}

#[track_caller]
fn assert_layers_hold(files: &[VectorFile]) {
    let mut wrong = Vec::new();
    for (file, vector) in files.iter().flat_map(|file| file.vectors.iter().map(move |vector| (file, vector))) {
        assert_eq!(vector.content.is_some(), vector.layer == Layer::Content, "{}", vector.id);
        for layer in [Layer::Content, Layer::Object, Layer::Issuer] {
            let Some(report) = check(file, vector, layer) else { continue };
            let is_right = match vector.verdict {
                Verdict::Reject => report.violations.is_empty() == (layer < vector.layer),
                Verdict::Accept => report.is_valid() && layer >= vector.layer,
                Verdict::Either => true,
            };
            // The issuer that it shares must have brought no second fault.
            let mut found = report.violations.iter().chain(&report.warnings);
            if !is_right || found.any(|found| !vector.violates.iter().any(|clause| clause == found.clause)) {
                wrong.push(format!("{} under {}, given the {layer}: {report:?}", vector.id, file.profile));
            }
        }
    }
    assert!(wrong.is_empty(), "{} are wrong:\n{}", wrong.len(), wrong.join("\n"));
}

#[test]
fn the_reference_reaches_each_verdict_with_the_vectors_layer_and_not_with_less() {
    assert_layers_hold(&FILES);
}

#[test]
fn they_are_few_and_small_with_one_vector_a_line_and_its_control_in_the_same_file() {
    let all = tree(&root().join("vectors"));
    assert!(all.len() <= 24 && all.values().map(Vec::len).sum::<usize>() <= 16_000_000);
    assert!(all.values().all(|bytes| bytes.len() <= 4_000_000));
    assert_eq!(FILES.len(), 16);
    for file in FILES.iter() {
        let text = str::from_utf8(&all[Path::new(&format!("{}/{}.json", file.profile, file.file_type))]).unwrap();
        let lines = text.lines().filter(|line| line.starts_with("{\"id\":"));
        let ids = lines.map(|line| serde_json::from_str::<Vector>(line.trim_end_matches(',')).unwrap().id);
        assert!(ids.eq(file.vectors.iter().map(|vector| vector.id.clone())));
        let by_id = BTreeMap::from_iter(file.vectors.iter().map(|vector| (&vector.id, vector)));
        for (vector, control) in file.vectors.iter().filter_map(|vector| Some((vector, vector.control.as_ref()?))) {
            assert!(by_id[control].verdict == Verdict::Accept && by_id[control].layer <= vector.layer, "{}", vector.id);
        }
        assert!(file.issuers.len() <= 12 && file.issuers.contains_key("plain"));
    }
}

#[test]
fn every_case_whose_econtent_shows_its_fault_is_a_vector() {
    let ids: BTreeSet<(Profile, &String)> =
        FILES.iter().flat_map(|file| file.vectors.iter().map(|vector| (file.profile, &vector.id))).collect();
    let mut checked = 0;
    for case in &INDEX.cases {
        let path = match case.subject {
            Subject::Object => case.files[0].clone(),
            Subject::Manifest => case.crl.replace("ca.crl", "ca.mft"),
            Subject::Ca | Subject::Crl | Subject::Router => continue,
        };
        let content = fs::read(root().join("corpus").join(path)).ok().and_then(|file| reference::content_of(&file));
        let Some(content) = content else { continue };
        for (&profile, due) in case.expect.iter().filter(|(_, due)| due.verdict == Verdict::Reject) {
            let violations = reference::check_content(case.file_type().unwrap(), &content, profile).violations;
            if violations.iter().any(|found| due.violates.iter().any(|clause| clause == found.clause)) {
                assert!(ids.contains(&(profile, &case.id)), "{} under {profile}", case.id);
                checked += 1;
            }
        }
    }
    assert!(checked > 600, "{checked}");
}

fn encoded_again(file_type: FileType, file: &[u8]) -> der::Result<Vec<u8>> {
    match file_type {
        FileType::Bgpsec | FileType::Ca => x509_cert::Certificate::from_der(file)?.to_der(),
        FileType::Crl => x509_cert::crl::CertificateList::<x509_cert::certificate::Rfc5280>::from_der(file)?.to_der(),
        FileType::Roa | FileType::Aspa | FileType::Asgroup | FileType::Optout | FileType::Manifest => {
            let info = cms::content_info::ContentInfo::from_der(file)?;
            let signed: cms::signed_data::SignedData = info.content.decode_as()?;
            cms::content_info::ContentInfo { content: der::Any::encode_from(&signed)?, ..info }.to_der()
        }
    }
}

/// The valid vectors that `cms` and `x509-cert` do not encode to the same bytes.
const BEYOND_THE_CRATES: [&str; 0] = [];

#[test]
fn the_crates_cms_and_x509_cert_encode_each_valid_vector_to_the_same_bytes() {
    let mut beyond = BTreeSet::new();
    for file in FILES.iter() {
        for vector in file.vectors.iter().filter(|vector| vector.verdict == Verdict::Accept) {
            let object = bytes(&vector.object);
            if encoded_again(file.file_type, &object) != Ok(object) {
                beyond.insert(vector.id.as_str());
            }
        }
    }
    assert_eq!(beyond, BEYOND_THE_CRATES.into());
}

#[test]
fn chosen_random_and_own_cases_become_vectors() {
    let desk = Desk::new();
    let ids = |folder: &str| {
        let files = read_all(&desk.path(folder)).into_iter().filter(|file| file.profile == Profile::Current);
        Vec::from_iter(files.flat_map(|file| file.vectors).map(|vector| format!("{} {}", vector.id, vector.layer)))
    };
    let chosen = desk.run("generate --vectors out --case {crl/stale,roa/path-revoked,roa/repository-missing}").exits(0);
    assert!(chosen.stderr.contains("left out 1 case "), "{}", chosen.stderr);
    assert_eq!(
        ids("out"),
        [
            "crl/stale object",
            "crl/valid object",
            "roa/path-other-certificate-revoked content",
            "roa/path-revoked issuer",
            "roa/valid content"
        ]
    );

    let case = |id: &str, edit: &str| {
        format!("[[case]]\nid = 'mine/{id}'\ntype = 'roa'\nverdict = 'reject'\nedit = [{edit}]\n")
    };
    let cases = [
        case("asid", "{ path = 'content.asid', op = 'remove' }"),
        case("crl", "{ path = 'crl.next_update', op = 'remove' }"),
        case("ee", "{ path = 'ee.extensions.ski', op = 'remove' }"),
    ];
    desk.write("mine.toml", cases.concat());
    desk.run("generate --vectors out --cases mine.toml").exits(0);
    assert_eq!(ids("out"), ["mine/crl object", "mine/asid content", "mine/ee object", "roa/valid content"]);

    desk.run("generate --vectors out --count 400 --seed 3").exits(0);
    assert!(ids("out").len() > 350 && !desk.path("out/legacy/roa.json").exists());
    assert_layers_hold(&read_all(&desk.path("out")));
    desk.run("generate --vectors out --count 100001").refuses("the limit for --vectors is 100000");
}

#[test]
fn no_file_of_the_users_is_overwritten() {
    let desk = Desk::new();
    desk.write("project/README.md", "Mine.");
    desk.run("generate --vectors project --case roa/valid").refuses("refusing to overwrite project/README.md");
    assert_eq!(tree(&desk.path("project")).into_values().collect::<Vec<_>>(), [b"Mine."]);
    desk.write("out/current/failures.txt", "Mine.");
    for cases in ["roa/valid", "aspa/valid"] {
        desk.run(&format!("generate --vectors out --case {cases}")).exits(0);
    }
    assert!(desk.read("out/current/failures.txt") == "Mine." && !desk.path("out/current/roa.json").exists());
}
