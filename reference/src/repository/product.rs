//! What each listed file of a publication point turns out to be.

use std::collections::HashMap;
use std::hash::Hash;

use spec::clauses::{path, repository};
use spec::{Clause, FileKind, SignedType};

use crate::findings::{FileReport, Findings};
use crate::options::Options;
use crate::profile::ca::check_issued;
use crate::profile::content::Statement;
use crate::profile::kind::Kind;
use crate::profile::object::{Checked, check_object};
use crate::profile::path::{Issuer, check_time};
use crate::profile::router::{check_router, is_routers};

pub enum Product {
    Object(Box<ValidObject>),
    Authority(Box<ValidAuthority>),
    Invalid(FileReport),
    /// Its URI, and the name of its type.
    NotJudged(String, String),
}

pub struct ValidObject {
    pub found: Findings,
    pub statement: Statement,
    pub key_id: Vec<u8>,
    pub serial: Vec<u8>,
    pub subject: String,
}

pub struct ValidAuthority {
    pub found: Findings,
    pub issuer: Issuer,
}

/// In a repository, the extension decides what a file is taken for.
pub fn judge(uri: String, bytes: &[u8], issuer: &Issuer, options: &Options) -> Product {
    if let Some(published_as) = SignedType::of_file(&uri) {
        return judge_object(&uri, published_as, bytes, issuer, options);
    }
    let what = match Kind::of_name(&uri) {
        Kind::Certificate if is_routers(bytes) => {
            return product_of(check_router(&uri, bytes, Some(issuer), options), options);
        }
        Kind::Certificate => return judge_certificate(uri, bytes, issuer, options),
        kind @ (Kind::Crl | Kind::Manifest) => format!("further {}", kind.name()),
        kind => kind.name().into(),
    };
    Product::NotJudged(uri, what)
}

/// For a file that is known not to name the key of the CA that lists it.
pub fn foreign(uri: String, options: &Options) -> Product {
    let file_kind = match Kind::of_name(&uri) {
        Kind::Object => FileKind::Object,
        Kind::Certificate => FileKind::Ca,
        kind => return Product::NotJudged(uri, kind.name().into()),
    };
    let mut found = Findings::new(options.profile, &uri, file_kind);
    found.report.object_type = SignedType::of_file(&uri).map(Into::into);
    found.add(path::AUTHORITY_KEY, "it is not that of the CA that lists the file");
    Product::Invalid(found.report)
}

fn judge_object(uri: &str, published_as: SignedType, bytes: &[u8], issuer: &Issuer, options: &Options) -> Product {
    let mut checked = check_object(uri, bytes, Some(issuer), options);
    if let Some(actual) = checked.found.report.signed_type().filter(|&actual| actual != published_as) {
        checked.found.add(
            repository::FILE_EXTENSION,
            format!("it is a .{} object in a .{} file", actual.extension(), published_as.extension()),
        );
    }
    product_of(checked, options)
}

fn product_of(Checked { mut found, statement, ee }: Checked, options: &Options) -> Product {
    let is_valid = statement.is_some() && found.tolerate(options, true);
    match (statement, ee) {
        (Some(statement), Some(ee)) if is_valid => Product::Object(Box::new(ValidObject {
            found,
            statement,
            subject: ee.subject.to_string(),
            key_id: ee.key_id,
            serial: ee.serial,
        })),
        _ => Product::Invalid(found.report),
    }
}

fn judge_certificate(uri: String, bytes: &[u8], issuer: &Issuer, options: &Options) -> Product {
    let mut found = Findings::new(options.profile, &uri, FileKind::Ca);
    let Some(certificate) = check_issued(bytes, Some(issuer), &mut found) else {
        return Product::Invalid(found.report);
    };
    check_time(&certificate, options.at.as_second(), &mut found);
    if !found.tolerate(options, true) {
        found.report.lost_point = certificate.extensions.point.map(|point| point.folder_uri);
        return Product::Invalid(found.report);
    }
    Product::Authority(Box::new(ValidAuthority { found, issuer: Issuer::new(certificate, Some(issuer), Some(uri)) }))
}

/// Reports a clause on all files that share a key with another.
pub fn report_shared<'a, K: Hash + Eq>(clause: &'static Clause, files: impl Iterator<Item = (K, &'a mut Findings)>) {
    let mut first_with: HashMap<K, &mut Findings> = HashMap::new();
    for (key, found) in files {
        if let Some(first) = first_with.get_mut(&key) {
            first.add(clause, format!("{} has the same value", found.report.file));
            found.add(clause, format!("{} has the same value", first.report.file));
        } else {
            first_with.insert(key, found);
        }
    }
}
