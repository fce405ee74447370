//! Shows an object field by field, however broken it is.

mod shapes;
mod walk;

use std::fmt::Write;

use schemars::JsonSchema;
use serde::Serialize;
use spec::{ContentTypes, ObjectType, Payloads, Profile};

use self::shapes::Slot;
use crate::asn1::{Element, parse, tag};
use crate::object::{Options, check_object};

#[derive(Debug, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Decoded {
    pub file: String,
    /// `roa`, `aspa`, `asgroup`, `optout`, `manifest`, `certificate`, `crl` or `unknown`.
    #[serde(rename = "type")]
    pub kind: &'static str,
    /// Whether every value could be read to its end. It says nothing about validity.
    pub complete: bool,
    /// What a ROA or an ASPA says, whether or not it is valid.
    pub payloads: Payloads,
    pub fields: Vec<Field>,
}

#[derive(Debug, Default, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Field {
    /// As in the ASN.1 module. An extension or attribute is named after its OID.
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    /// Where the encoding is not DER, a field is missing or unexpected, or reading stopped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fields: Vec<Field>,
    #[serde(skip)]
    is_derived: bool,
}

/// Decodes a signed object, certificate or CRL in BER.
pub fn decode(file: &str, bytes: &[u8], content_types: &ContentTypes) -> Decoded {
    let (root, rest) = parse(bytes);
    let checked = Profile::ALL.map(|profile| {
        check_object(file, bytes, None, &Options::new(profile, jiff::Timestamp::UNIX_EPOCH, *content_types))
    });
    let statement = checked.iter().find_map(|checked| checked.statement.as_ref());
    let claimed = content_type(&root).and_then(|oid| content_types.named_by(&oid.oid()));
    let object_type =
        if statement.is_some() { checked[0].found.report.object_type } else { claimed.or(ObjectType::of_file(file)) };
    let (kind, slot): (&str, Slot) = match kind_of(&root) {
        Some("certificate") => ("certificate", shapes::CERTIFICATE),
        Some("CRL") => ("crl", shapes::CRL),
        Some(manifest) if statement.is_none() => (manifest, shapes::SIGNED_OBJECT),
        _ => (object_type.map_or("unknown", ObjectType::name), shapes::SIGNED_OBJECT),
    };
    let mut walker = walk::Walker::new(content_types, object_type.filter(|_| kind != "manifest"));
    let fields = vec![walker.whole(&root, rest, &slot)];
    let payloads = statement.map(|statement| statement.facts().into_iter().collect()).unwrap_or_default();
    Decoded { file: file.into(), kind, complete: walker.is_complete, payloads, fields }
}

/// What the bytes are, if they are an RPKI file of another kind than the objects under test.
pub fn other_kind(bytes: &[u8]) -> Option<&'static str> {
    kind_of(&parse(bytes).0)
}

fn kind_of(root: &Element<'_>) -> Option<&'static str> {
    let tbs = root.children.first().filter(|first| first.identifier == tag::SEQUENCE && first.children.len() > 3);
    match tbs {
        Some(tbs) if tbs.children.iter().any(|field| field.time().is_some()) => Some("CRL"),
        Some(_) => Some("certificate"),
        None => content_type(root).filter(|oid| oid.is_oid(&ContentTypes::MANIFEST)).map(|_| "manifest"),
    }
}

fn content_type<'e, 'a>(root: &'e Element<'a>) -> Option<&'e Element<'a>> {
    let signed_data = root.children.last()?.children.first()?;
    signed_data.children.iter().find(|field| field.identifier == tag::SEQUENCE)?.children.first()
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

impl Field {
    fn write(&self, depth: usize, shows_derived: bool, text: &mut String) {
        let _ = write!(text, "{:indent$}{}", "", self.name, indent = 2 * depth);
        match &self.value {
            Some(_) if self.is_derived && !shows_derived => text.push_str(": ..."),
            Some(value) => _ = write!(text, ": {value}"),
            None => {}
        }
        self.notes.iter().for_each(|note| _ = write!(text, "  [{note}]"));
        text.push('\n');
        self.fields.iter().for_each(|field| field.write(depth + 1, shows_derived, text));
    }
}
