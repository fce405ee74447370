//! CRLs: RFC 6487 section 5, RFC 5280 section 5, RFC 9829.

use std::collections::HashSet;

use const_oid::db::rfc5280;
use spec::clauses::{crl, path};

use crate::encoding::asn1::{Element, Fields, dotted, expect, format_time, only_child, read_der, read_signed_der, tag};
use crate::encoding::crypto::{Algorithm, Signed};
use crate::encoding::number::Number;
use crate::findings::Findings;
use crate::profile::x509::{
    Entry, Name, authority_key_id, check_serial, read_extensions, read_signature, read_time, split_signed,
};

pub struct Crl {
    pub issuer: Name,
    pub authority_key_id: Option<Vec<u8>>,
    pub signed: Signed,
    pub number: Option<Number>,
    this_update: i64,
    next_update: Option<i64>,
    revoked: HashSet<Vec<u8>>,
}

impl Crl {
    pub fn read(bytes: &[u8], found: &mut Findings) -> Option<Self> {
        let result = read_fields(&read_signed_der(bytes, crl::FILE_DER, found)?, found);
        found.syntax(crl::SYNTAX, result)
    }

    pub fn check_time(&self, at: i64, found: &mut Findings) {
        if at < self.this_update {
            found.add(crl::NOT_PREMATURE, format!("it is {}", format_time(self.this_update)));
        }
        if let Some(next_update) = self.next_update.filter(|&next_update| at > next_update) {
            found.add(path::CRL_VALID, format!("it has been stale since {}", format_time(next_update)));
        }
    }

    pub fn revokes(&self, serial: &[u8]) -> bool {
        self.revoked.contains(serial)
    }
}

fn read_fields(root: &Element<'_>, found: &mut Findings) -> Result<Crl, String> {
    let parts = split_signed(root, ["CertificateList", "tbsCertList"], found)?;
    let mut fields = Fields::of(parts.tbs, "TBSCertList")?;
    let version = fields.optional(tag::INTEGER).map(Element::integer);
    let algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "signature")?)?;
    let issuer = Name::read(fields.required(tag::SEQUENCE, "issuer")?)?;
    let this_update = read_time(fields.any("thisUpdate")?, "thisUpdate", found)?;
    let next_update = fields.optional(tag::UTC_TIME).or_else(|| fields.optional(tag::GENERALIZED_TIME));
    let entries = fields.optional(tag::SEQUENCE);
    let extensions =
        fields.optional(tag::constructed(0)).map(|tagged| only_child(tagged, "crlExtensions")).transpose()?;
    fields.end()?;

    if version != Some(1) {
        found.add(crl::VERSION, format!("it is {}", version.unwrap_or(0).saturating_add(1)));
    }
    issuer.check(crl::ISSUER_NAME, crl::ISSUER_PRINTABLE, found);
    if next_update.is_none() {
        found.add(crl::NEXT_UPDATE_PRESENT, "it is absent");
    }
    if entries.is_some_and(|list| list.children.is_empty()) {
        found.add(crl::NO_EMPTY_LIST, "it is an empty list");
    }
    let entries = entries.iter().flat_map(|list| &list.children);
    let (authority_key_id, number) = check_extensions(extensions, found)?;
    Ok(Crl {
        authority_key_id,
        number,
        next_update: next_update.map(|time| read_time(time, "nextUpdate", found)).transpose()?,
        revoked: entries.map(|entry| read_entry(entry, found)).collect::<Result<_, String>>()?,
        signed: read_signature(&parts, &algorithm, found),
        issuer,
        this_update,
    })
}

/// Returns the serial number.
fn read_entry(entry: &Element<'_>, found: &mut Findings) -> Result<Vec<u8>, String> {
    let mut fields = Fields::of(entry, "an entry")?;
    let serial = fields.required(tag::INTEGER, "userCertificate")?;
    read_time(fields.any("revocationDate")?, "a revocationDate", found)?;
    if fields.optional(tag::SEQUENCE).is_some() {
        found.add(
            crl::NO_ENTRY_EXTENSIONS,
            format!("the entry for 0x{} has extensions", hex::encode(serial.integer_octets())),
        );
    }
    fields.end()?;
    check_serial(serial, found);
    Ok(serial.integer_octets().to_vec())
}

/// Returns the key identifier and the number.
fn check_extensions(
    list: Option<&Element<'_>>,
    found: &mut Findings,
) -> Result<(Option<Vec<u8>>, Option<Number>), String> {
    let (mut identifier, mut number) = (None, None);
    for entry in read_extensions(list, found)? {
        if entry.id.is_oid(&rfc5280::ID_CE_AUTHORITY_KEY_IDENTIFIER) {
            identifier = Some(entry);
        } else if entry.id.is_oid(&rfc5280::ID_CE_CRL_NUMBER) {
            number = Some(entry);
        } else {
            found.add(crl::NO_OTHER_EXTENSIONS, format!("it has {}", dotted(&entry.id.oid())));
        }
    }
    for (entry, present, not_critical) in [
        (&number, crl::NUMBER_PRESENT, crl::NUMBER_NOT_CRITICAL),
        (&identifier, crl::AKI_PRESENT, crl::AKI_NOT_CRITICAL),
    ] {
        match entry {
            Some(entry) => entry.require_criticality(false, not_critical, found),
            None => found.add(present, "it is absent"),
        }
    }
    let identifier = identifier.and_then(|entry| {
        entry.read("the Authority Key Identifier", crl::EXTENSION_SYNTAX, found, authority_key_id)?
    });
    Ok((identifier, number.and_then(|entry| read_number(&entry, found))))
}

fn read_number(entry: &Entry<'_, '_>, found: &mut Findings) -> Option<Number> {
    let mut of_encoding = found.scratch();
    let value = read_der(&entry.value, "the CRL Number", &mut of_encoding);
    let is_readable = !of_encoding.has(crl::SYNTAX);
    for fault in of_encoding.report.violations {
        found.add(if is_readable { crl::NUMBER_DER } else { crl::SYNTAX }, fault.message);
    }
    let value = value?;
    let number = found.syntax(crl::EXTENSION_SYNTAX, expect(&value, tag::INTEGER, "the CRL Number"))?;
    // 2^159 is the first to take 21 octets.
    if number.integer() < 0 || number.integer_octets().len() > 20 {
        found.add(crl::NUMBER_RANGE, format!("it is {}", number.describe_integer()));
    }
    Some(Number::new(number.integer_octets()))
}
