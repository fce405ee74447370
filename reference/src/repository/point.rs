//! One publication point: RFC 9286 section 6.

use std::collections::HashMap;

use rayon::prelude::*;
use spec::clauses::{ee, path as path_clauses, repository};
use spec::{Clause, ObjectType};

use super::manifest::Manifest;
use super::store::{Folder, Store};
use crate::asn1::format_time;
use crate::certificate::Certificate;
use crate::content::Statement;
use crate::crl::Crl;
use crate::crypto::sha256;
use crate::findings::{FileReport, Findings};
use crate::object::{Checked, Options, check_object};
use crate::path::{Issuer, check_time};

/// What a publication point yields.
#[derive(Default)]
pub struct Point {
    /// With a final slash.
    pub uri: String,
    /// The files on a valid manifest.
    pub listed: Option<Vec<String>>,
    /// The signed objects that are published there.
    pub present: Vec<String>,
    pub objects: Vec<ValidObject>,
    pub children: Vec<Issuer>,
    /// Of the files that are not valid objects.
    pub reports: Vec<FileReport>,
}

pub struct ValidObject {
    pub found: Findings,
    pub statement: Statement,
    pub key_id: Vec<u8>,
    serial: Vec<u8>,
    subject: String,
}

/// Why nothing may be used from a publication point.
type Failure = (&'static Clause, String);

enum Outcome {
    Object(Box<ValidObject>),
    Authority(Box<Issuer>, FileReport),
    Invalid(FileReport),
    Ignored,
}

pub fn visit(store: &Store, mut issuer: Issuer, options: &Options) -> Point {
    let extensions = &issuer.certificate.extensions;
    let manifest_uri = extensions.manifest_uri.clone().unwrap_or_default();
    let uri = format!("{}/", extensions.repository_uri.as_deref().unwrap_or_default().trim_end_matches('/'));
    let mut point = Point { uri, ..Point::default() };
    let mut found = Findings::new(options.profile, &manifest_uri);
    if let Err((clause, message)) = process(store, &mut issuer, &manifest_uri, options, &found, &mut point) {
        found.add(clause, message);
        point.reports.push(found.report);
    }
    point
}

fn process(
    store: &Store,
    issuer: &mut Issuer,
    manifest_uri: &str,
    options: &Options,
    found: &Findings,
    point: &mut Point,
) -> Result<(), Failure> {
    let invalid = |message: String| (repository::MANIFEST_VALID, message);
    let at = options.at.as_second();
    let name =
        manifest_uri.strip_prefix(&point.uri).ok_or_else(|| invalid(format!("it is not within {}", point.uri)))?;
    let (folder, bytes) = (store.folder(&point.uri).and_then(|folder| folder.read(name).map(|bytes| (folder, bytes))))
        .map_err(|error| invalid(format!("it cannot be read: {error}")))?;
    let manifest = Manifest::read(&bytes, found).map_err(invalid)?;
    if !(manifest.this_update..=manifest.next_update).contains(&at) {
        let (from, to) = (format_time(manifest.this_update), format_time(manifest.next_update));
        return Err((repository::MANIFEST_CURRENT, format!("it is current from {from} to {to}")));
    }
    let crls: Vec<_> = manifest.files.iter().filter(|(name, _)| name.ends_with(".crl")).collect();
    let [(crl_name, crl_hash)] = crls[..] else { return Err(invalid(format!("it lists {} CRLs", crls.len()))) };
    let crl = Crl::read(&fetch(&folder, crl_name, crl_hash)?, found)
        .and_then(|crl| crl.check(&issuer.certificate, at).map(|()| crl));
    issuer.crl = Some(crl.map_err(|message| (path_clauses::CRL_VALID, message))?);
    issuer.crl_uri = Some(format!("{}{crl_name}", point.uri));
    let mut of_ee = found.scratch();
    check_time(&manifest.ee, at, &mut of_ee);
    issuer.check(&manifest.ee, &mut of_ee);
    of_ee.first_fault().map_or(Ok(()), |fault| Err(invalid(fault)))?;

    // Each file is judged as it is read, so that memory holds few of them; the results count only if all were there.
    let outcomes: Vec<Result<Outcome, Failure>> = (manifest.files.par_iter())
        .map(|(name, hash)| Ok(judge(&format!("{}{name}", point.uri), &fetch(&folder, name, hash)?, issuer, options)))
        .collect();
    for outcome in outcomes.into_iter().collect::<Result<Vec<Outcome>, Failure>>()? {
        match outcome {
            Outcome::Object(object) => point.objects.push(*object),
            Outcome::Authority(child, report) => {
                point.children.push(*child);
                point.reports.push(report);
            }
            Outcome::Invalid(report) => point.reports.push(report),
            Outcome::Ignored => {}
        }
    }
    report_shared(&mut point.objects, ee::SERIAL_UNIQUE, |object| Some(object.serial.clone()));
    report_shared(&mut point.objects, ee::SUBJECT_UNIQUE, |object| Some(object.subject.clone()));
    point.present = folder.names().into_iter().filter(|name| ObjectType::of_file(name).is_some()).collect();
    point.listed = Some(manifest.files.into_iter().map(|(name, _)| name).collect());
    Ok(())
}

fn fetch(folder: &Folder<'_>, name: &str, hash: &[u8]) -> Result<Vec<u8>, Failure> {
    let bytes =
        folder.read(name).map_err(|error| (repository::FILES_PRESENT, format!("{name} cannot be read: {error}")))?;
    let actual = sha256(&bytes);
    if actual.as_ref() != hash {
        return Err((
            repository::HASHES_MATCH,
            format!("{name} has the hash {}, and not {}", hex::encode(actual), hex::encode(hash)),
        ));
    }
    Ok(bytes)
}

fn judge(uri: &str, bytes: &[u8], issuer: &Issuer, options: &Options) -> Outcome {
    if uri.ends_with(".cer") {
        return judge_authority(uri, bytes, issuer, options);
    }
    let Some(published_as) = ObjectType::of_file(uri) else { return Outcome::Ignored };
    let Checked { mut found, statement, ee } = check_object(uri, bytes, Some(issuer), options);
    if let Some(actual) = found.report.object_type.filter(|&actual| actual != published_as) {
        found.add(
            repository::FILE_EXTENSION,
            format!("it is a .{} object in a .{} file", actual.extension(), published_as.extension()),
        );
    }
    match (statement, ee) {
        (Some(statement), Some(ee)) if found.report.is_valid() => Outcome::Object(Box::new(ValidObject {
            found,
            statement,
            subject: ee.subject.to_string(),
            key_id: ee.key_id,
            serial: ee.serial,
        })),
        _ => Outcome::Invalid(found.report),
    }
}

fn judge_authority(uri: &str, bytes: &[u8], issuer: &Issuer, options: &Options) -> Outcome {
    let mut found = Findings::new(options.profile, uri);
    let certificate = match Certificate::read_authority(bytes, &found) {
        // A BGPsec router's certificate has the same file extension.
        Ok(certificate) if !certificate.extensions.is_ca && certificate.extensions.has_extended_key_usage => {
            return Outcome::Ignored;
        }
        result => result.and_then(|certificate| require_authority(&certificate).map(|()| certificate)),
    };
    let Some(certificate) = found.syntax(path_clauses::ISSUER_IS_CA, certificate) else {
        return Outcome::Invalid(found.report);
    };
    check_time(&certificate, options.at.as_second(), &mut found);
    issuer.check(&certificate, &mut found);
    if !found.report.is_valid() {
        return Outcome::Invalid(found.report);
    }
    Outcome::Authority(Box::new(Issuer::new(certificate, Some(issuer), Some(uri.into()))), found.report)
}

pub fn require_authority(certificate: &Certificate) -> Result<(), String> {
    let extensions = &certificate.extensions;
    let needs = [
        (extensions.is_ca, "Basic Constraints with cA"),
        (certificate.key.is_some(), "RSA key"),
        (certificate.signed.has_known_algorithm(), "known signature algorithm"),
        (extensions.repository_uri.is_some(), "rsync URI of its publication point"),
        (extensions.manifest_uri.is_some(), "rsync URI of its manifest"),
    ];
    needs.iter().find(|(has, _)| !has).map_or(Ok(()), |(_, what)| Err(format!("it has no {what}")))
}

/// Reports a clause on all objects that share a key with another.
pub fn report_shared<K: std::hash::Hash + Eq>(
    objects: &mut [ValidObject],
    clause: &'static Clause,
    key: impl Fn(&ValidObject) -> Option<K>,
) {
    let mut first_with: HashMap<K, usize> = HashMap::new();
    for index in 0..objects.len() {
        let Some(first) =
            key(&objects[index]).map(|key| *first_with.entry(key).or_insert(index)).filter(|&first| first != index)
        else {
            continue;
        };
        for (one, other) in [(first, index), (index, first)] {
            let message = format!("{} has the same", objects[other].found.report.file);
            objects[one].found.add(clause, message);
        }
    }
}
