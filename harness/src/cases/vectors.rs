//! Makes test vectors of the cases that are about one file.

use std::collections::{BTreeMap, HashMap};

use anyhow::Result;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use generator::{Contents, Progress, Settings, SignedCase};
use rayon::prelude::*;
use reference::Options;
use spec::index::{Subject, Verdict};
use spec::vectors::{FORMAT, Issuer, Layer, Vector, VectorFile};
use spec::{ContentTypes, FileType, ObjectType, Profile};

use super::layer::Given;

pub struct Vectors {
    /// One for each profile and type that has a vector.
    pub files: Vec<VectorFile>,
    /// How many cases have no vector, since it takes a repository to see their fault.
    pub left_out: usize,
}

/// A vector that does not yet have the name of its issuer.
struct Unfiled {
    profile: Profile,
    file_type: FileType,
    vector: Vector,
    issuer: Issuer,
}

impl Vectors {
    pub fn make(
        settings: &Settings,
        contents: Contents<'_>,
        profiles: &[Profile],
        progress: Progress<'_>,
    ) -> Result<Self> {
        let signed = generator::single_files(settings, contents, progress)?;
        let valid_at = signed.valid_at.parse()?;
        let options =
            Vec::from_iter(profiles.iter().map(|&profile| Options::new(profile, valid_at, settings.content_types)));
        let by_case: Vec<Vec<Unfiled>> = signed.cases.par_iter().map(|case| vectors_of(case, &options)).collect();
        let left_out = signed.left_out + by_case.iter().filter(|vectors| vectors.is_empty()).count();

        let mut all: Vec<Unfiled> = by_case.into_iter().flatten().collect();
        all.sort_by(|left, right| left.vector.id.cmp(&right.vector.id));
        let mut files: Vec<VectorFile> = Vec::new();
        for &profile in profiles {
            for &file_type in FileType::ALL {
                let own = all.extract_if(.., |one| one.profile == profile && one.file_type == file_type);
                let (issuers, vectors) = name_issuers(own.collect());
                if !vectors.is_empty() {
                    files.push(VectorFile {
                        format: FORMAT,
                        profile,
                        file_type,
                        valid_at: signed.valid_at.clone(),
                        content_type: content_type(file_type, &settings.content_types),
                        trust_anchor: BASE64_STANDARD.encode(&signed.trust_anchor),
                        issuers,
                        vectors,
                    });
                }
            }
        }
        Ok(Self { files, left_out })
    }
}

/// One vector for each profile that the case is under.
fn vectors_of(signed: &SignedCase, options: &[Options]) -> Vec<Unfiled> {
    let SignedCase { case, file, issuer, crl, spares_content } = signed;
    let Some(file_type) = case.file_type() else { return Vec::new() };
    let content = match file_type {
        FileType::Bgpsec | FileType::Ca | FileType::Crl => None,
        FileType::Roa | FileType::Aspa | FileType::Asgroup | FileType::Optout | FileType::Manifest => {
            reference::content_of(file)
        }
    };
    let given = Given { file_type, file, content: content.as_deref(), issuer, crl };
    let mut vectors: Vec<Unfiled> = Vec::new();
    for options in options {
        let Some(due) = case.expect.get(&options.profile) else { continue };
        let layer = match given.layer(due, options) {
            // What the texts leave open is not in the eContent, so a parser of that has no choice to make.
            Some(Layer::Content) if due.verdict == Verdict::Either && *spares_content => Layer::Object,
            Some(layer) => layer,
            // A user may expect more than the reference checks, and the case's scope says that these files are enough.
            None if case.subject == Subject::Object => Layer::Issuer,
            None => continue,
        };
        let has_payloads = file_type.states_payloads() && due.verdict != Verdict::Reject && !due.any_payload;
        let vector = Vector {
            id: case.id.clone(),
            description: case.description.clone(),
            layer,
            verdict: due.verdict,
            violates: due.violates.clone(),
            exercises: due.exercises.clone(),
            control: due.control.clone(),
            payloads: has_payloads.then(|| due.payloads.clone()),
            alternatives: if has_payloads { due.alternatives.clone() } else { Vec::new() },
            issuer: String::new(),
            object: BASE64_STANDARD.encode(file),
            content: given.content.filter(|_| layer == Layer::Content).map(|bytes| BASE64_STANDARD.encode(bytes)),
        };
        let issuer = Issuer { certificate: BASE64_STANDARD.encode(issuer), crl: BASE64_STANDARD.encode(crl) };
        vectors.push(Unfiled { profile: options.profile, file_type, vector, issuer });
    }
    vectors
}

/// The commonest issuer is named `plain`, and each other after the first vector that has it.
fn name_issuers(all: Vec<Unfiled>) -> (BTreeMap<String, Issuer>, Vec<Vector>) {
    let mut counts: HashMap<&Issuer, usize> = HashMap::new();
    for one in &all {
        *counts.entry(&one.issuer).or_default() += 1;
    }
    let commonest = all.iter().map(|one| &one.issuer).max_by_key(|issuer| counts[issuer]);
    let mut names: HashMap<Issuer, String> =
        commonest.map(|issuer| (issuer.clone(), "plain".into())).into_iter().collect();
    let mut vectors: Vec<Vector> = Vec::new();
    for Unfiled { vector, issuer, .. } in all {
        let name = names.entry(issuer).or_insert_with(|| vector.id.clone());
        vectors.push(Vector { issuer: name.clone(), ..vector });
    }
    (names.into_iter().map(|(issuer, name)| (name, issuer)).collect(), vectors)
}

fn content_type(file_type: FileType, content_types: &ContentTypes) -> Option<String> {
    match file_type.object_type().and_then(ObjectType::signed) {
        Some(signed_type) => Some(content_types.oid(signed_type).to_string()),
        None if file_type == FileType::Manifest => Some(ContentTypes::MANIFEST.to_string()),
        None => None,
    }
}
