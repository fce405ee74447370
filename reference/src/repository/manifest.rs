//! Manifests: RFC 9286 section 4.

use const_oid::db::rfc5912;
use spec::ContentTypes;

use crate::asn1::{Element, Fields, read_der, tag};
use crate::certificate::Certificate;
use crate::findings::Findings;
use crate::template;

pub struct Manifest {
    pub this_update: i64,
    pub next_update: i64,
    /// Names and SHA-256 hashes, sorted by name.
    pub files: Vec<(String, Vec<u8>)>,
    pub ee: Certificate,
}

impl Manifest {
    /// Reads a manifest and checks all but its path, or says why it is not valid.
    pub fn read(bytes: &[u8], found: &Findings) -> Result<Self, String> {
        let mut scratch = found.scratch();
        let object = template::read(bytes, &mut scratch);
        let content = object.as_ref().and_then(|object| object.content.clone()).unwrap_or_default();
        let root = object.as_ref().and_then(|_| read_der(&content, "the eContent", &mut scratch));
        match (scratch.first_fault(), object, root) {
            (None, Some(template::SignedObject { content_type, ee: Some(ee), .. }), Some(root))
                if content_type == ContentTypes::MANIFEST.as_bytes() =>
            {
                Self::read_content(&root, ee)
            }
            (fault, ..) => Err(fault.unwrap_or_else(|| "its content type is not that of a manifest".into())),
        }
    }

    fn read_content(root: &Element<'_>, ee: Certificate) -> Result<Self, String> {
        let mut fields = Fields::of(root, "Manifest")?;
        fields.required(tag::INTEGER, "manifestNumber")?;
        let mut time = |name: &str| {
            fields.required(tag::GENERALIZED_TIME, name).map(|time| time.time().map_or(0, |time| time.seconds))
        };
        let (this_update, next_update) = (time("thisUpdate")?, time("nextUpdate")?);
        if !fields.required(tag::OID, "fileHashAlg")?.is_oid(&rfc5912::ID_SHA_256) {
            return Err("its fileHashAlg is not SHA-256".into());
        }
        let mut files: Vec<_> =
            fields.required(tag::SEQUENCE, "fileList")?.children.iter().map(read_entry).collect::<Result<_, _>>()?;
        fields.end()?;
        files.sort();
        files.dedup();
        if let Some([(name, _), _]) = files.array_windows().find(|[left, right]| left.0 == right.0) {
            return Err(format!("it lists {name} with two hashes"));
        }
        Ok(Self { this_update, next_update, files, ee })
    }
}

fn read_entry(element: &Element<'_>) -> Result<(String, Vec<u8>), String> {
    let mut fields = Fields::of(element, "a FileAndHash")?;
    let name = fields.required(tag::IA5_STRING, "file")?.text();
    let hash = fields.required(tag::BIT_STRING, "hash")?.bits().bytes.into_owned();
    fields.end()?;
    // Section 4.2.2.
    let is_valid = name.split_once('.').is_some_and(|(stem, extension)| {
        !stem.is_empty()
            && stem.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
            && extension.len() == 3
            && extension.bytes().all(|byte| byte.is_ascii_alphabetic())
    });
    if is_valid { Ok((name, hash)) } else { Err(format!("it lists the name {name:?}")) }
}
