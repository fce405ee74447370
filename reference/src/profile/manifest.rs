//! Manifests: RFC 9286 sections 4 and 5.1, RFC 9981 section 4.

use const_oid::db::rfc5912;
use spec::ContentTypes;
use spec::clauses::{manifest, repository};

use crate::encoding::asn1::{Element, Fields, dotted, format_time, read_der, tag};
use crate::encoding::number::Number;
use crate::findings::Findings;
use crate::profile::certificate::{Certificate, Holding};
use crate::profile::content::{MANIFEST, read_version};
use crate::profile::path::{self, Issuer, RESOURCE_NAMES};
use crate::profile::template;

pub struct Manifest {
    pub number: Number,
    pub this_update: i64,
    /// Sorted by name, and each name once.
    pub files: Vec<FileAndHash>,
    pub ee: Certificate,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct FileAndHash {
    pub name: String,
    pub hash: Vec<u8>,
}

impl Manifest {
    /// Checks all but the files that it lists. `None` if it cannot be read.
    pub fn check(bytes: &[u8], issuer: Option<&Issuer>, at: i64, found: &mut Findings) -> Option<Self> {
        let object = template::read(bytes, found)?;
        object.require_type(&ContentTypes::MANIFEST, MANIFEST.content_type, found);
        let root = object.content.as_ref().and_then(|content| read_der(content, "the eContent", found));
        let content = root.and_then(|root| check_content(&root, Some(at), found));
        let ee = object.ee?;
        check_inherits(&ee, found);
        path::check_time(&ee, at, found);
        if let Some(issuer) = issuer {
            issuer.check(&ee, found);
            path::check_location(manifest::LOCATION, &ee.extensions.object_uris, issuer.manifest_uri.as_deref(), found);
        }
        content.map(|(number, this_update, files)| Self { number, this_update, files, ee })
    }
}

impl FileAndHash {
    pub fn is_crl(&self) -> bool {
        self.name.ends_with(".crl")
    }
}

fn check_inherits(ee: &Certificate, found: &mut Findings) {
    for (holding, what) in path::holdings(ee).into_iter().zip(RESOURCE_NAMES) {
        if matches!(holding, Some(Holding::Listed(ranges)) if !ranges.is_empty()) {
            found.add(manifest::INHERITS, format!("it lists {what}"));
        }
    }
}

/// The manifestNumber, thisUpdate and the files.
type Content = (Number, i64, Vec<FileAndHash>);

/// Without a time, it does not check whether the manifest is current.
pub fn check_content(root: &Element<'_>, at: Option<i64>, found: &mut Findings) -> Option<Content> {
    let result = read_content(root, at, found);
    found.syntax(MANIFEST.syntax, result)
}

fn read_content(root: &Element<'_>, at: Option<i64>, found: &mut Findings) -> Result<Content, String> {
    let mut fields = Fields::of(root, "Manifest")?;
    read_version(&mut fields, MANIFEST, false, 0, found)?;
    let number = fields.required(tag::INTEGER, "manifestNumber")?;
    let this_update = read_time(&mut fields, "thisUpdate", found)?;
    let next_update = read_time(&mut fields, "nextUpdate", found)?;
    let algorithm = fields.required(tag::OID, "fileHashAlg")?;
    let list = fields.required(tag::SEQUENCE, "fileList")?;
    fields.end()?;

    if number.integer() < 0 {
        found.add(manifest::NUMBER_NOT_NEGATIVE, format!("it is {}", number.describe_integer()));
    }
    if number.integer_octets().len() > 20 {
        found.add(manifest::NUMBER_LENGTH, format!("it takes {}", number.integer_octets().len()));
    }
    let times = || format!("thisUpdate is {}, and nextUpdate {}", format_time(this_update), format_time(next_update));
    if this_update >= next_update {
        found.add(manifest::TIMES_ORDERED, times());
    }
    if at.is_some_and(|at| !(this_update..=next_update).contains(&at)) {
        found.add(repository::MANIFEST_CURRENT, times());
    }
    let is_sha256 = algorithm.is_oid(&rfc5912::ID_SHA_256);
    if !is_sha256 {
        found.add(manifest::HASH_ALGORITHM, format!("it is {}", dotted(&algorithm.oid())));
    }
    let files = list.children.iter().map(|entry| read_entry(entry, is_sha256, found)).collect::<Result<_, String>>()?;
    Ok((Number::new(number.integer_octets()), this_update, check_list(files, found)))
}

fn read_time(fields: &mut Fields<'_, '_>, name: &str, found: &mut Findings) -> Result<i64, String> {
    let utc_time = fields.optional(tag::UTC_TIME);
    if utc_time.is_some() {
        found.add(manifest::TIME_TYPE, format!("{name} is a UTCTime"));
    }
    let element = utc_time.map_or_else(|| fields.required(tag::GENERALIZED_TIME, name), Ok)?;
    let time = element.time().ok_or_else(|| format!("{name} is no time"))?;
    if time.has_fraction {
        found.add(manifest::TIME_NO_FRACTION, format!("{name} is {}", element.text()));
    }
    Ok(time.seconds)
}

fn read_entry(element: &Element<'_>, is_sha256: bool, found: &mut Findings) -> Result<FileAndHash, String> {
    let mut fields = Fields::of(element, "a FileAndHash")?;
    let name = fields.required(tag::IA5_STRING, "file")?.text();
    let hash = fields.required(tag::BIT_STRING, "hash")?.bits();
    fields.end()?;
    if !name.is_ascii() {
        return Err(format!("the name {name:?} has an octet above 127, which no IA5String has"));
    }
    if !is_file_name(&name) {
        found.add(manifest::FILE_NAME, format!("it lists the name {name:?}"));
    }
    if name.contains('/') {
        found.add(manifest::SAME_POINT, format!("it lists the name {name:?}"));
    }
    if is_sha256 && hash.length != 256 {
        found.add(manifest::HASH_LENGTH, format!("the hash of {name} has {} bits", hash.length));
    }
    Ok(FileAndHash { name, hash: hash.bytes.into_owned() })
}

/// Section 4.2.2.
fn is_file_name(name: &str) -> bool {
    name.split_once('.').is_some_and(|(stem, extension)| {
        !stem.is_empty()
            && stem.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
            && extension.len() == 3
            && extension.bytes().all(|byte| byte.is_ascii_alphabetic())
    })
}

fn check_list(mut files: Vec<FileAndHash>, found: &mut Findings) -> Vec<FileAndHash> {
    if files.is_empty() {
        found.add(manifest::NOT_EMPTY, "the file list is empty");
    }
    files.sort();
    files.dedup_by(|next, kept| {
        if next.name != kept.name {
            return false;
        }
        found.add(manifest::NAME_ONCE, format!("{} is repeated", kept.name));
        if next.hash != kept.hash {
            found.add(repository::HASHES_MATCH, format!("it lists {} with two hashes", kept.name));
        }
        true
    });
    match files.iter().filter(|file| file.is_crl()).count() {
        0 => found.add(repository::CRL_LISTED, "it lists no CRL"),
        1 => {}
        count => found.add(manifest::ONE_CRL, format!("it lists {count}")),
    }
    files
}
