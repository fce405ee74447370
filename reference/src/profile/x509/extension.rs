//! A list of extensions, and the one extension that certificates and CRLs both have: RFC 5280 sections 4.2 and 5.2.

use std::borrow::Cow;
use std::collections::HashSet;

use spec::Clause;
use spec::clauses::{der, ee};
use x509_cert::ext::pkix::AuthorityKeyIdentifier;

use crate::encoding::asn1::{Element, Fields, dotted, read_der, tag};
use crate::findings::Findings;

pub struct Entry<'e, 'a> {
    pub id: &'e Element<'a>,
    pub is_critical: bool,
    pub value: Cow<'a, [u8]>,
}

/// Of an extension that is repeated, only the first counts.
pub fn read_extensions<'e, 'a>(
    list: Option<&'e Element<'a>>,
    found: &mut Findings,
) -> Result<Vec<Entry<'e, 'a>>, String> {
    let Some(list) = list else { return Ok(Vec::new()) };
    let mut entries: Vec<Entry<'e, 'a>> = Vec::new();
    let mut seen: HashSet<Cow<'_, [u8]>> = HashSet::new();
    for element in Fields::of(list, "Extensions")?.remaining() {
        let mut fields = Fields::of(element, "an Extension")?;
        let id = fields.required(tag::OID, "extnID")?;
        let critical = fields.optional(tag::BOOLEAN).map(Element::boolean);
        let value = fields.required(tag::OCTET_STRING, "extnValue")?.octets();
        found.syntax(ee::SYNTAX, fields.end());
        if critical == Some(false) {
            found.add(der::DEFAULT_OMITTED, format!("the extension {} has critical FALSE", dotted(&id.oid())));
        }
        if seen.insert(id.oid()) {
            entries.push(Entry { id, is_critical: critical == Some(true), value });
        } else {
            found.add(ee::EXTENSION_ONCE, format!("{} is repeated", dotted(&id.oid())));
        }
    }
    Ok(entries)
}

impl Entry<'_, '_> {
    pub fn require_criticality(&self, must_be_critical: bool, clause: &'static Clause, found: &mut Findings) {
        if self.is_critical != must_be_critical {
            found.add(clause, if self.is_critical { "it is critical" } else { "it is not critical" });
        }
    }

    /// Hands the value to `read`, whose error breaks `syntax`.
    pub fn read<T>(
        &self,
        name: &str,
        syntax: &'static Clause,
        found: &mut Findings,
        read: impl FnOnce(&Element<'_>, &mut Findings) -> Result<T, String>,
    ) -> Option<T> {
        let value = read_der(&self.value, name, found)?;
        if has_segmented_implicit_string(&value) {
            found.add(der::PRIMITIVE_STRINGS, format!("a string in {name} is in segments"));
            return None;
        }
        let result = read(&value, found);
        found.syntax(syntax, result.map_err(|error| format!("in {name}: {error}")))
    }
}

/// No type in these extensions has OCTET STRINGs directly under a context tag, so they can only be segments.
fn has_segmented_implicit_string(element: &Element<'_>) -> bool {
    let is_segment = |child: &Element<'_>| child.tag() == tag::OCTET_STRING;
    let is_segmented = element.identifier & 0xe0 == tag::constructed(0)
        && !element.children.is_empty()
        && element.children.iter().all(is_segment);
    is_segmented || element.children.iter().any(has_segmented_implicit_string)
}

/// The key identifier, if it has the right length.
pub fn authority_key_id(value: &Element<'_>, found: &mut Findings) -> Result<Option<Vec<u8>>, String> {
    let identifier: AuthorityKeyIdentifier = value.decode()?;
    if identifier.authority_cert_issuer.is_some() {
        found.add(ee::AKI_NO_ISSUER, "authorityCertIssuer is present");
    } else if identifier.authority_cert_serial_number.is_some() {
        found.add(ee::AKI_NO_ISSUER, "authorityCertSerialNumber is present");
    }
    let id = identifier.key_identifier.map(|id| id.as_bytes().to_vec()).unwrap_or_default();
    if id.len() != 20 {
        found.add(ee::AKI_KEY_ID, format!("it has {} bits", 8 * id.len()));
    }
    Ok((id.len() == 20).then_some(id))
}
