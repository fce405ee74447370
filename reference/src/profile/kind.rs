//! Tells what a file is, from its contents and, where those leave a doubt, from its name.

use std::borrow::Cow;

use const_oid::ObjectIdentifier;
use spec::{ContentTypes, SignedType};

use crate::encoding::asn1::{Element, dotted, parse, tag};
use crate::options::Options;
use crate::profile::object::check_object;
use crate::profile::router::is_routers;
use crate::profile::rrdp::root_name;
use crate::profile::slurm;
use crate::profile::tal::Tal;
use crate::source::input::object_bytes;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A ROA, ASPA, ASGroup or Opt-Out Listing.
    Object,
    Certificate,
    RouterCertificate,
    Crl,
    Manifest,
    Tal,
    Slurm,
    /// The three files of RRDP.
    Notification,
    Snapshot,
    Delta,
    /// A signed object of a type that the reference does not judge, with the name of that type.
    OtherObject(String),
    Unknown,
}

/// Signed objects that are only named: the file extension, the eContentType and the name of each.
const NOT_JUDGED: [(&str, ObjectIdentifier, &str); 4] = [
    ("gbr", ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.35"), "Ghostbusters record"),
    ("sig", ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.48"), "Signed Checklist"),
    ("tak", ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.50"), "Trust Anchor Key"),
    ("spl", ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.1.51"), "Signed Prefix List"),
];

impl Kind {
    /// `bytes` are the DER of a file, or its text if it has none.
    pub fn of(file: &str, bytes: &[u8], options: &Options) -> Self {
        if SignedType::of_file(file).is_some() {
            return Self::Object;
        }
        if let Some(kind) = Self::of_xml(bytes) {
            return kind;
        }
        if is_slurm(file, bytes) {
            return Self::Slurm;
        }
        let named = Self::of_name(file);
        let root = parse(bytes).0;
        match (kind_of(&root), &named) {
            (Some("manifest"), _) => return Self::Manifest,
            // A broken certificate may have the shape of a CRL, and the other way round.
            (Some(_), Self::Crl) | (Some("CRL"), Self::Manifest | Self::Tal | Self::OtherObject(_) | Self::Unknown) => {
                return Self::Crl;
            }
            (Some(_), _) if is_routers(bytes) => return Self::RouterCertificate,
            (Some(_), _) => return Self::Certificate,
            (None, _) => {}
        }
        let checked = check_object("", bytes, None, options);
        if checked.found.report.object_type.is_some() && (named != Self::Manifest || checked.statement.is_some()) {
            return Self::Object;
        }
        match content_type(&root).filter(|oid| oid.tag() == tag::OID && checked.ee.is_some()) {
            Some(oid) if named != Self::Manifest => {
                let known = NOT_JUDGED.iter().find(|(_, known, _)| oid.is_oid(known));
                let other = || format!("signed object of the content type {}", dotted(&oid.oid()));
                Self::OtherObject(known.map_or_else(other, |&(.., name)| name.into()))
            }
            None if Tal::resembles(bytes) => Self::Tal,
            _ => named,
        }
    }

    pub(crate) fn of_xml(bytes: &[u8]) -> Option<Self> {
        Some(match root_name(bytes)?.as_str() {
            "notification" => Self::Notification,
            "snapshot" => Self::Snapshot,
            "delta" => Self::Delta,
            _ => return None,
        })
    }

    /// What the extension says, in either case.
    pub fn of_name(file: &str) -> Self {
        let extension = file.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default();
        match extension.as_str() {
            _ if SignedType::of_file(file).is_some() => Self::Object,
            "cer" => Self::Certificate,
            "crl" => Self::Crl,
            "mft" => Self::Manifest,
            "tal" => Self::Tal,
            "slurm" => Self::Slurm,
            _ => (NOT_JUDGED.iter().find(|(known, ..)| *known == extension))
                .map_or(Self::Unknown, |&(.., name)| Self::OtherObject(name.into())),
        }
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Object => "signed object",
            Self::Certificate => "certificate",
            Self::RouterCertificate => "BGPsec router certificate",
            Self::Crl => "CRL",
            Self::Manifest => "manifest",
            Self::Tal => "TAL",
            Self::Slurm => "SLURM file",
            Self::Notification => "notification file",
            Self::Snapshot => "snapshot",
            Self::Delta => "delta",
            Self::OtherObject(name) => name,
            Self::Unknown => "file of unknown type",
        }
    }

    /// Whether the reference knows the type, and does not judge it.
    pub fn is_only_named(&self) -> bool {
        matches!(self, Self::OtherObject(_))
    }
}

/// The name of a registered type that is not judged, by the eContentType or else by the file's extension.
pub fn other_type(file: &str, root: &Element<'_>) -> Option<&'static str> {
    let by_content = NOT_JUDGED.iter().find(|(_, known, _)| content_type(root).is_some_and(|oid| oid.is_oid(known)));
    let by_name = || NOT_JUDGED.iter().find(|(.., name)| Kind::of_name(file).name() == *name);
    by_content.or_else(by_name).map(|&(.., name)| name)
}

pub fn is_slurm(name: &str, file: &[u8]) -> bool {
    Kind::of_name(name) == Kind::Slurm || slurm::resembles(file)
}

/// For a file that is no DER.
pub fn is_tal(name: &str, file: &[u8]) -> bool {
    Kind::of_name(name) == Kind::Tal || Tal::resembles(file)
}

/// What `check` and `decode` take: the text of a TAL, an RRDP file or a SLURM file, or the binary form of any other file.
pub fn contents_of<'a>(name: &str, file: &'a [u8]) -> Result<Cow<'a, [u8]>, String> {
    let is_binary_form = |bytes: &Cow<'_, [u8]>| {
        let root = parse(bytes).0;
        kind_of(&root).is_some() || content_type(&root).is_some()
    };
    if Kind::of_xml(file).is_some() || is_slurm(name, file) {
        return Ok(Cow::Borrowed(file));
    }
    match object_bytes(file) {
        Ok(bytes) if Kind::of_name(name) != Kind::Tal || is_binary_form(&bytes) => Ok(bytes),
        Err(error) if !is_tal(name, file) => Err(error),
        _ => Ok(Cow::Borrowed(file)),
    }
}

/// What a file is that has the shape of something else than an RPKI file.
pub fn foreign_kind(root: &Element<'_>) -> Option<&'static str> {
    const ATTRIBUTES: u8 = 0xa0;
    let tags = |element: &Element<'_>| Vec::from_iter(element.children.iter().map(|child| child.identifier));
    let first = root.children.first()?;
    match (&tags(root)[..], &tags(first)[..]) {
        ([tag::SEQUENCE, tag::SEQUENCE, tag::BIT_STRING], [tag::INTEGER, tag::SEQUENCE, tag::SEQUENCE, ATTRIBUTES]) => {
            Some("certificate request")
        }
        ([tag::SEQUENCE, tag::BIT_STRING], [tag::OID, ..]) | ([tag::INTEGER, tag::INTEGER], _) => Some("public key"),
        ([tag::INTEGER, tag::SEQUENCE, tag::OCTET_STRING, ..] | [tag::INTEGER, tag::OCTET_STRING, ..], _)
        | ([tag::INTEGER, tag::INTEGER, tag::INTEGER, ..], _)
        | ([tag::SEQUENCE, tag::OCTET_STRING], [tag::OID, ..]) => Some("private key"),
        ([tag::INTEGER, tag::SEQUENCE, ..], _) => Some("PKCS #12 file"),
        _ => None,
    }
}

/// `certificate`, `CRL` or `manifest`.
pub fn kind_of(root: &Element<'_>) -> Option<&'static str> {
    let tbs = root.children.first().filter(|first| first.identifier == tag::SEQUENCE && first.children.len() > 3);
    match tbs {
        Some(tbs) if tbs.children.iter().any(|field| field.time().is_some()) => Some("CRL"),
        Some(_) => Some("certificate"),
        None => content_type(root).filter(|oid| oid.is_oid(&ContentTypes::MANIFEST)).map(|_| "manifest"),
    }
}

pub fn content_type<'e, 'a>(root: &'e Element<'a>) -> Option<&'e Element<'a>> {
    let signed_data = root.children.last()?.children.first()?;
    signed_data.children.iter().find(|field| field.identifier == tag::SEQUENCE)?.children.first()
}
