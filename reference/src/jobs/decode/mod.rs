//! Shows an object field by field, however broken it is.

mod field;
mod rrdp;
mod shapes;
mod slurm;
mod tal;
mod walk;

use schemars::JsonSchema;
use serde::Serialize;
use spec::{ContentTypes, Payloads, Profile, SignedType};

pub use self::field::Field;
use self::shapes::Slot;
use crate::encoding::asn1::parse;
use crate::limits;
use crate::options::Options;
use crate::profile::content::Statement;
use crate::profile::kind::{Kind, content_type, is_slurm, is_tal, kind_of, other_type};
use crate::profile::object::check_object;
use crate::profile::router::{check_router, is_routers};
use crate::profile::rrdp::{DELTA, NOTIFICATION, SNAPSHOT};

#[derive(Debug, Serialize, JsonSchema)]
pub struct Decoded {
    pub file: String,
    /// `roa`, `aspa`, `asgroup`, `optout`, `manifest`, `certificate`, `crl`, `tal`, `slurm`, `notification`,
    /// `snapshot`, `delta`, the name of a type that is not judged, such as `Ghostbusters record`, or `unknown`.
    #[serde(rename = "type")]
    pub kind: &'static str,
    /// Whether every value could be read to its end. It says nothing about validity.
    pub complete: bool,
    /// What a ROA, an ASPA or a router certificate says, whether or not it is valid; or what a valid SLURM file asserts.
    pub payloads: Payloads,
    pub fields: Vec<Field>,
}

/// Decodes a signed object, certificate or CRL in BER, a TAL, a SLURM file, or a file of RRDP.
pub fn decode(file: &str, bytes: &[u8], content_types: &ContentTypes) -> Decoded {
    if let Some(kind) = Kind::of_xml(bytes) {
        let kind = match kind {
            Kind::Snapshot => SNAPSHOT.root,
            Kind::Delta => DELTA.root,
            Kind::Object
            | Kind::Certificate
            | Kind::RouterCertificate
            | Kind::Crl
            | Kind::Manifest
            | Kind::Tal
            | Kind::Slurm
            | Kind::Notification
            | Kind::OtherObject(_)
            | Kind::Unknown => NOTIFICATION.root,
        };
        let (fields, complete) = rrdp::fields(bytes);
        return Decoded { file: file.into(), kind, complete, payloads: Payloads::default(), fields };
    }
    if is_slurm(file, bytes) {
        let (field, complete) = slurm::field(bytes);
        return Decoded {
            file: file.into(),
            kind: "slurm",
            complete,
            payloads: slurm::asserted(bytes),
            fields: vec![field],
        };
    }
    let (root, rest) = parse(bytes);
    if kind_of(&root).is_none() && content_type(&root).is_none() && is_tal(file, bytes) {
        let mut walker = walk::Walker::new(content_types, None);
        let fields = vec![tal::fields(bytes, &mut walker)];
        let payloads = Payloads::default();
        return Decoded { file: file.into(), kind: "tal", complete: walker.is_complete, payloads, fields };
    }
    let check_file = if is_routers(bytes) { check_router } else { check_object };
    let check =
        |profile| check_file(file, bytes, None, &Options::new(profile, jiff::Timestamp::UNIX_EPOCH, *content_types));
    let current = check(Profile::Current);
    let statement = current.statement.or_else(|| check(Profile::Legacy).statement);
    let claimed = content_type(&root).and_then(|oid| content_types.named_by(&oid.oid()));
    let object_type =
        if statement.is_some() { current.found.report.signed_type() } else { claimed.or(SignedType::of_file(file)) };
    let (kind, slot): (&str, Slot) = match kind_of(&root)
        .or_else(|| by_extension(file).filter(|_| object_type.is_none()))
    {
        Some("certificate") => ("certificate", shapes::CERTIFICATE),
        Some("CRL") => ("crl", shapes::CRL),
        Some(manifest) if statement.is_none() => (manifest, shapes::SIGNED_OBJECT),
        _ => {
            (object_type.map(SignedType::name).or(other_type(file, &root)).unwrap_or("unknown"), shapes::SIGNED_OBJECT)
        }
    };
    let mut walker = walk::Walker::new(content_types, object_type.filter(|_| kind != "manifest"));
    let mut fields = vec![walker.whole(&root, rest, &slot)];
    let payloads = match statement {
        Some(Statement::Router(router)) if router.key_count() > limits::ROUTER_KEYS => {
            fields[0].notes.push(format!("its router keys are left out: {}", router.beyond_limit()));
            Payloads::default()
        }
        Some(statement) => statement.facts().into_iter().collect(),
        None => Payloads::default(),
    };
    Decoded { file: file.into(), kind, complete: walker.is_complete, payloads, fields }
}

/// For a file that is too broken for its shape to tell.
fn by_extension(file: &str) -> Option<&'static str> {
    match Kind::of_name(file) {
        Kind::Certificate => Some("certificate"),
        Kind::Crl => Some("CRL"),
        Kind::Manifest => Some("manifest"),
        Kind::Object
        | Kind::RouterCertificate
        | Kind::Tal
        | Kind::Slurm
        | Kind::Notification
        | Kind::Snapshot
        | Kind::Delta
        | Kind::OtherObject(_)
        | Kind::Unknown => None,
    }
}

impl Decoded {
    /// One field a line, indented. The file's name is not part of it.
    pub fn text(&self) -> String {
        self.text_with(true)
    }

    /// The same without signatures, digests and hashes, which would clutter a comparison.
    pub fn text_without_derived_values(&self) -> String {
        self.text_with(false)
    }

    fn text_with(&self, shows_derived: bool) -> String {
        let mut text = format!("type: {}\n", self.kind);
        self.fields.iter().for_each(|field| field.write(0, shows_derived, &mut text));
        text
    }
}
