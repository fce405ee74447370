//! One fetch of one CA's publication point: RFC 9286 section 6.

use std::collections::HashSet;
use std::io;
use std::sync::Arc;

use rayon::prelude::*;
use spec::clauses::{ee, path, repository};
use spec::{Clause, FileKind};

use super::crowd::{Crowd, LargeFile};
use super::product::{self, Product, report_shared};
use super::replay;
use crate::encoding::crypto::sha256;
use crate::encoding::number::Number;
use crate::findings::{FileReport, Findings};
use crate::options::Options;
use crate::profile::certificate::{Certificate, PublicationPoint};
use crate::profile::content::Statement;
use crate::profile::crl::Crl;
use crate::profile::manifest::{FileAndHash, Manifest};
use crate::profile::path::Issuer;
use crate::repository::cache::{Edition, Files, GoodFetch, Hash, Recording};
use crate::source::remote::Folder;
use crate::source::uri;

pub struct Visit {
    /// Of the manifest, and of the CRL if the fetch got as far as that.
    pub reports: Vec<FileReport>,
    pub result: Result<Fetched, Failure>,
}

pub struct Fetched {
    pub products: Vec<Product>,
    /// The names on the manifest.
    pub listed: Vec<String>,
    pub record: GoodFetch,
}

pub enum Failure {
    /// The reports say why.
    Reported,
    /// The manifest was issued by another CA, of this name. That is no fault of the manifest.
    ForeignManifest(String),
}

/// A CA, and what is known of it from earlier runs.
#[derive(Clone, Copy)]
pub struct Publisher<'a> {
    pub issuer: &'a Issuer,
    pub point: &'a PublicationPoint,
    pub last: Option<&'a GoodFetch>,
    pub crowd: Option<&'a Crowd>,
}

/// The files that are read go into `files`.
pub fn visit(
    publisher: Publisher<'_>,
    folder: io::Result<Box<dyn Folder + '_>>,
    files: Option<&Files>,
    options: &Options,
) -> Visit {
    let Publisher { issuer, point, last, crowd } = publisher;
    let of_manifest = Findings::new(options.profile, &point.manifest_uri(), FileKind::Manifest);
    let mut fetch = Fetch { point, last, crowd, options, of_manifest, of_crl: None };
    let result = match folder {
        Ok(folder) => fetch.run(Recording::new(&*folder, files), issuer),
        Err(error) => Err(fetch.lacks_manifest(&error)),
    };
    let mut reports: Vec<FileReport> = match result {
        Err(Failure::ForeignManifest(_)) => Vec::new(),
        _ => [fetch.of_manifest].into_iter().chain(fetch.of_crl).map(|found| found.report).collect(),
    };
    for report in reports.iter_mut().filter(|report| !report.is_valid()) {
        report.lost_point = Some(point.folder_uri.clone());
    }
    Visit { reports, result }
}

struct Fetch<'a> {
    point: &'a PublicationPoint,
    last: Option<&'a GoodFetch>,
    crowd: Option<&'a Crowd>,
    options: &'a Options,
    of_manifest: Findings,
    of_crl: Option<Findings>,
}

/// Why a listed file cannot be had.
type Fault = (&'static Clause, String);

impl Fetch<'_> {
    fn run(&mut self, folder: Recording<'_>, issuer: &Issuer) -> Result<Fetched, Failure> {
        if let Some(file) = self.foreign(&folder, &self.point.manifest_name, issuer) {
            let owner = file.issuer.as_ref().map(|(name, _)| Failure::ForeignManifest(name.clone()));
            return Err(owner.unwrap_or_else(|| self.fail((repository::MANIFEST_VALID, "it names no issuer".into()))));
        }
        let bytes = folder.read(&self.point.manifest_name).map_err(|error| self.lacks_manifest(&error))?;
        let (manifest, manifest_edition) = self.manifest(&bytes, issuer)?;
        let crl = choose_crl(&manifest, self.point);
        let crl = crl.ok_or_else(|| self.fail((repository::CRL_LISTED, "it lists no CRL".into())))?;
        if self.foreign(&folder, &crl.name, issuer).is_some() {
            return Err(self.fail((path::CRL_VALID, format!("{} does not name this CA's key", crl.name))));
        }
        let (issuer, crl_edition) = self.with_crl(issuer, &folder, crl)?;
        issuer.check_revocation(&manifest.ee, &mut self.of_manifest);
        require_valid(&mut self.of_manifest, self.options)?;

        // Each file is judged as it is read, so that memory holds few of them; the results count only if all were there.
        let judge = |file: &FileAndHash| {
            let uri = self.point.uri_of(&file.name);
            match self.foreign(&folder, &file.name, &issuer) {
                Some(foreign) => require_hash(file, &foreign.hash).map(|()| product::foreign(uri, self.options)),
                None => Ok(product::judge(uri, &read_listed(&folder, file)?, &issuer, self.options)),
            }
        };
        let judged: Vec<Result<Product, Fault>> =
            manifest.files.par_iter().filter(|&file| file != crl).map(judge).collect();
        let mut products: Vec<Product> = Vec::new();
        for product in judged {
            match product {
                Ok(product) => products.push(product),
                Err((clause, message)) => {
                    self.of_manifest.add(clause, message);
                    require_valid(&mut self.of_manifest, self.options)?;
                }
            }
        }
        self.check_uniqueness(&manifest.ee, &mut products);
        let listed = manifest.files.into_iter().map(|file| file.name).collect();
        let record = GoodFetch {
            folder_uri: self.point.folder_uri.clone(),
            manifest: manifest_edition,
            this_update: manifest.this_update,
            crl: crl_edition,
            files: folder.into_listing(),
        };
        Ok(Fetched { products, listed, record })
    }

    fn foreign(&self, folder: &dyn Folder, name: &str, issuer: &Issuer) -> Option<Arc<LargeFile>> {
        self.crowd?.foreign(folder, name, issuer)
    }

    fn lacks_manifest(&mut self, error: &io::Error) -> Failure {
        self.fail((repository::MANIFEST_VALID, format!("it cannot be read: {error}")))
    }

    fn fail(&mut self, (clause, message): Fault) -> Failure {
        self.of_manifest.add(clause, message);
        self.of_manifest.report.is_tolerable = false;
        Failure::Reported
    }

    /// Sections 6.2 and 6.3.
    fn manifest(&mut self, bytes: &[u8], issuer: &Issuer) -> Result<(Manifest, Edition), Failure> {
        let found = &mut self.of_manifest;
        let manifest =
            Manifest::check(bytes, Some(issuer), self.options.at.as_second(), found).ok_or(Failure::Reported)?;
        if [path::SIGNATURE, path::ISSUER_NAME, path::AUTHORITY_KEY].into_iter().all(|clause| found.has(clause)) {
            return Err(Failure::ForeignManifest(manifest.ee.issuer.to_string()));
        }
        require_valid(found, self.options)?;
        let name = self.point.manifest_name.clone();
        let edition = Edition { name, hash: Hash::of(bytes), number: manifest.number.clone() };
        self.last.inspect(|last| replay::check_manifest(&edition, manifest.this_update, self.point, last, found));
        require_valid(found, self.options).map(|()| (manifest, edition))
    }

    fn with_crl(
        &mut self,
        issuer: &Issuer,
        folder: &dyn Folder,
        file: &FileAndHash,
    ) -> Result<(Issuer, Edition), Failure> {
        let bytes = read_listed(folder, file).map_err(|fault| self.fail(fault))?;
        let uri = self.point.uri_of(&file.name);
        let found = self.of_crl.insert(Findings::new(self.options.profile, &uri, FileKind::Crl));
        let crl = Crl::read(&bytes, found).ok_or(Failure::Reported)?;
        crl.check_time(self.options.at.as_second(), found);
        issuer.check_crl(&crl, found);
        require_valid(found, self.options)?;
        // Its lack is tolerated, or the CRL would not be valid.
        let number = crl.number.clone().unwrap_or_else(|| Number::new(&[0]));
        let edition = Edition { name: file.name.clone(), hash: Hash::of(&bytes), number };
        self.last.inspect(|last| replay::check_crl(&edition, &last.crl, found));
        Ok((issuer.with_crl(crl, Some(uri)), edition))
    }

    /// Among the valid certificates of this CA.
    fn check_uniqueness(&mut self, manifest_ee: &Certificate, products: &mut [Product]) {
        let mut issued = vec![(&manifest_ee.serial, Some(manifest_ee.subject.to_string()), &mut self.of_manifest)];
        let mut holders: HashSet<(String, &[u8])> = HashSet::new();
        for product in products {
            match product {
                Product::Object(object) => {
                    // Several certificates for one router's key may have one name.
                    let is_router = matches!(object.statement, Statement::Router(_));
                    let is_first = !is_router || holders.insert((object.subject.clone(), &object.key_id));
                    issued.push((&object.serial, is_first.then(|| object.subject.clone()), &mut object.found))
                }
                Product::Authority(child) => {
                    let Certificate { serial, subject, key_id, .. } = &*child.issuer.certificate;
                    // Several certificates for one key may have one name.
                    let is_first = holders.insert((subject.to_string(), key_id));
                    issued.push((serial, is_first.then(|| subject.to_string()), &mut child.found));
                }
                Product::Invalid(_) | Product::NotJudged(..) => {}
            }
        }
        report_shared(ee::SERIAL_UNIQUE, issued.iter_mut().map(|(serial, _, found)| (*serial, &mut **found)));
        report_shared(ee::SUBJECT_UNIQUE, issued.into_iter().filter_map(|(_, subject, found)| Some((subject?, found))));
    }
}

/// RFC 9829 section 2: the one that is both on the manifest and at the distribution point.
pub fn choose_crl<'m>(manifest: &'m Manifest, point: &PublicationPoint) -> Option<&'m FileAndHash> {
    let in_point = |given: &'m String| {
        let (folder, name) = given.split_at(given.rfind('/')? + 1);
        uri::is_same(folder, &point.folder_uri).then_some(name)
    };
    let named: HashSet<&str> = manifest.ee.extensions.crl_uris.iter().filter_map(in_point).collect();
    manifest.files.iter().filter(|file| file.is_crl()).min_by_key(|file| !named.contains(file.name.as_str()))
}

fn require_valid(found: &mut Findings, options: &Options) -> Result<(), Failure> {
    if found.tolerate(options, true) { Ok(()) } else { Err(Failure::Reported) }
}

/// Sections 6.4 and 6.5.
pub fn read_listed(folder: &dyn Folder, file: &FileAndHash) -> Result<Vec<u8>, Fault> {
    let missing = |error: io::Error| (repository::FILES_PRESENT, format!("{} cannot be read: {error}", file.name));
    let bytes = folder.read(&file.name).map_err(missing)?;
    require_hash(file, sha256(&bytes).as_ref()).map(|()| bytes)
}

fn require_hash(FileAndHash { name, hash }: &FileAndHash, actual: &[u8]) -> Result<(), Fault> {
    let message = || format!("{name} has the hash {}, and not {}", hex::encode(actual), hex::encode(hash));
    if actual == hash { Ok(()) } else { Err((repository::HASHES_MATCH, message())) }
}
