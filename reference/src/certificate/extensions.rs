//! Which extensions a certificate has, and those that hold no URI: RFC 6487 section 4.8, RFC 7318.

use std::borrow::Cow;
use std::collections::HashSet;

use const_oid::ObjectIdentifier;
use const_oid::db::{rfc5280, rfc5912};
use spec::Clause;
use spec::clauses::{asid, der, ee, ip};
use x509_cert::ext::pkix::{AuthorityKeyIdentifier, BasicConstraints, CertificatePolicies, SubjectKeyIdentifier};

use super::access;
use super::addresses::Addresses;
use super::as_numbers::AsNumbers;
use super::role::Role;
use crate::asn1::{Element, Fields, dotted, read_der, tag};
use crate::findings::Findings;

const RPKI_POLICY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.14.2");

#[derive(Default)]
pub enum Extension<T> {
    #[default]
    Absent,
    Unreadable,
    Present(T),
}

/// What the path and the object types need from the extensions. URIs are the rsync ones.
#[derive(Default)]
pub struct Extensions {
    pub is_ca: bool,
    pub has_extended_key_usage: bool,
    pub subject_key_id: Extension<Vec<u8>>,
    pub authority_key_id: Option<Vec<u8>>,
    pub crl_uris: Vec<String>,
    pub issuer_uris: Vec<String>,
    pub repository_uri: Option<String>,
    pub manifest_uri: Option<String>,
    pub addresses: Extension<Addresses>,
    pub as_numbers: Extension<AsNumbers>,
}

#[derive(Clone, Copy, PartialEq)]
enum Known {
    SubjectKeyId,
    AuthorityKeyId,
    KeyUsage,
    DistributionPoints,
    AuthorityAccess,
    SubjectAccess,
    Policies,
    Addresses,
    AsNumbers,
}

/// An extension of the profile, with the clauses on its presence and on whether it is critical.
struct Rule(Known, ObjectIdentifier, &'static str, Option<&'static Clause>, bool, &'static Clause);

static RULES: [Rule; 9] = [
    Rule(
        Known::SubjectKeyId,
        rfc5280::ID_CE_SUBJECT_KEY_IDENTIFIER,
        "the Subject Key Identifier",
        Some(ee::SKI_PRESENT),
        false,
        ee::SKI_NOT_CRITICAL,
    ),
    Rule(
        Known::AuthorityKeyId,
        rfc5280::ID_CE_AUTHORITY_KEY_IDENTIFIER,
        "the Authority Key Identifier",
        Some(ee::AKI_PRESENT),
        false,
        ee::AKI_NOT_CRITICAL,
    ),
    Rule(
        Known::KeyUsage,
        rfc5280::ID_CE_KEY_USAGE,
        "Key Usage",
        Some(ee::KEY_USAGE_PRESENT),
        true,
        ee::KEY_USAGE_CRITICAL,
    ),
    Rule(
        Known::DistributionPoints,
        rfc5280::ID_CE_CRL_DISTRIBUTION_POINTS,
        "CRL Distribution Points",
        Some(ee::CRLDP_PRESENT),
        false,
        ee::CRLDP_NOT_CRITICAL,
    ),
    Rule(
        Known::AuthorityAccess,
        rfc5280::ID_PE_AUTHORITY_INFO_ACCESS,
        "Authority Information Access",
        Some(ee::AIA_PRESENT),
        false,
        ee::AIA_NOT_CRITICAL,
    ),
    Rule(
        Known::SubjectAccess,
        rfc5280::ID_PE_SUBJECT_INFO_ACCESS,
        "Subject Information Access",
        Some(ee::SIA_PRESENT),
        false,
        ee::SIA_NOT_CRITICAL,
    ),
    Rule(
        Known::Policies,
        rfc5280::ID_CE_CERTIFICATE_POLICIES,
        "Certificate Policies",
        Some(ee::POLICIES_PRESENT),
        true,
        ee::POLICIES_CRITICAL,
    ),
    Rule(
        Known::Addresses,
        ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.7"),
        "the IP extension",
        None,
        true,
        ee::IP_CRITICAL,
    ),
    Rule(
        Known::AsNumbers,
        ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.8"),
        "the AS extension",
        None,
        true,
        ee::AS_CRITICAL,
    ),
];

impl<T> Extension<T> {
    pub fn get(&self) -> Option<&T> {
        if let Self::Present(value) = self { Some(value) } else { None }
    }

    pub fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }
}

impl Extensions {
    pub fn read(list: Option<&Element<'_>>, key_id: &[u8], role: Role, found: &mut Findings) -> Result<Self, String> {
        let mut extensions = Self::default();
        let mut seen: HashSet<Cow<'_, [u8]>> = HashSet::new();
        for element in
            list.map(|list| Fields::of(list, "Extensions")).transpose()?.map_or(&[][..], |list| list.remaining())
        {
            let mut fields = Fields::of(element, "an Extension")?;
            let id = fields.required(tag::OID, "extnID")?;
            let critical = fields.optional(tag::BOOLEAN).map(Element::boolean);
            let value = fields.required(tag::OCTET_STRING, "extnValue")?.octets();
            found.syntax(ee::SYNTAX, fields.end());
            if critical == Some(false) {
                found.add(der::DEFAULT_OMITTED, format!("the extension {} has critical FALSE", dotted(&id.oid())));
            }
            if !seen.insert(id.oid()) {
                found.add(ee::EXTENSION_ONCE, format!("{} is repeated", dotted(&id.oid())));
                continue;
            }
            let is_critical = critical == Some(true);
            match RULES.iter().find(|Rule(_, known, ..)| id.is_oid(known)) {
                Some(&Rule(known, _, name, _, must_be_critical, criticality)) => {
                    if is_critical != must_be_critical {
                        found.add(criticality, if is_critical { "it is critical" } else { "it is not critical" });
                    }
                    extensions.read_value(known, name, &value, key_id, role, found);
                }
                None => extensions.note_other(id, is_critical, &value, found),
            }
        }
        for clause in RULES.iter().filter(|Rule(_, id, ..)| !seen.contains(id.as_bytes())).filter_map(|rule| rule.3) {
            found.add(clause, "it is absent");
        }
        if extensions.addresses.is_absent() && extensions.as_numbers.is_absent() {
            found.add(ee::RESOURCES_PRESENT, "both are absent");
        }
        Ok(extensions)
    }

    fn note_other(&mut self, id: &Element<'_>, is_critical: bool, value: &[u8], found: &mut Findings) {
        if id.is_oid(&rfc5280::ID_CE_BASIC_CONSTRAINTS) {
            self.is_ca = <BasicConstraints as ::der::Decode>::from_der(value).is_ok_and(|constraints| constraints.ca);
            found.add(ee::NO_BASIC_CONSTRAINTS, format!("it is present, with cA {}", self.is_ca));
        } else if id.is_oid(&rfc5280::ID_CE_EXT_KEY_USAGE) {
            self.has_extended_key_usage = true;
            found.add(ee::NO_EXTENDED_KEY_USAGE, "it is present");
        } else {
            found.add(
                if is_critical { ee::NO_UNKNOWN_CRITICAL } else { ee::NO_OTHER_EXTENSIONS },
                format!("there is {}", dotted(&id.oid())),
            );
        }
    }

    fn read_value(&mut self, known: Known, name: &str, bytes: &[u8], key_id: &[u8], role: Role, found: &mut Findings) {
        let mut syntax = ee::EXTENSION_SYNTAX;
        match known {
            Known::SubjectKeyId => self.subject_key_id = Extension::Unreadable,
            Known::Addresses => (self.addresses, syntax) = (Extension::Unreadable, ip::SYNTAX),
            Known::AsNumbers => (self.as_numbers, syntax) = (Extension::Unreadable, asid::SYNTAX),
            _ => {}
        }
        let Some(value) = read_der(bytes, name, found) else { return };
        if has_segmented_implicit_string(&value) {
            return found.add(der::PRIMITIVE_STRINGS, format!("a string in {name} is in segments"));
        }
        check_uris(&value, found);
        let result = match known {
            Known::SubjectKeyId => {
                subject_key_id(&value, key_id, found).map(|id| self.subject_key_id = Extension::Present(id))
            }
            Known::AuthorityKeyId => authority_key_id(&value, found).map(|id| self.authority_key_id = id),
            Known::KeyUsage => key_usage(&value, found),
            Known::DistributionPoints => access::distribution_points(&value, found).map(|uris| self.crl_uris = uris),
            Known::AuthorityAccess => access::authority(&value, found).map(|uris| self.issuer_uris = uris),
            Known::SubjectAccess if role == Role::EndEntity => access::subject_of_ee(&value, found),
            Known::SubjectAccess => {
                access::subject_of_ca(&value).map(|uris| [self.repository_uri, self.manifest_uri] = uris)
            }
            Known::Policies => policies(&value, found),
            Known::Addresses => {
                Addresses::read(&value, found).map(|addresses| self.addresses = Extension::Present(addresses))
            }
            Known::AsNumbers => {
                AsNumbers::read(&value, found).map(|numbers| self.as_numbers = Extension::Present(numbers))
            }
        };
        found.syntax(syntax, result.map_err(|error| format!("in {name}: {error}")));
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

/// In these extensions, a primitive [6] is always a URI. An octet above 127 is left to the check of its type.
fn check_uris(element: &Element<'_>, found: &mut Findings) {
    let is_excluded = |octet: &u8| octet.is_ascii_control() || b" \"<>\\^`{|}".contains(octet);
    if element.identifier == tag::primitive(6) && element.contents.iter().any(is_excluded) {
        found.add(ee::URI_SYNTAX, format!("there is {:?}", element.text()));
    }
    element.children.iter().for_each(|child| check_uris(child, found));
}

fn subject_key_id(value: &Element<'_>, key_id: &[u8], found: &mut Findings) -> Result<Vec<u8>, String> {
    let id = value.decode::<SubjectKeyIdentifier>()?.0.as_bytes().to_vec();
    if id != key_id {
        found.add(ee::SKI_HASH, format!("it is {}, and the hash is {}", hex::encode(&id), hex::encode(key_id)));
    }
    Ok(id)
}

fn authority_key_id(value: &Element<'_>, found: &mut Findings) -> Result<Option<Vec<u8>>, String> {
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

/// Read as plain bits, since a typed decoder has no room for the undefined ones.
fn key_usage(value: &Element<'_>, found: &mut Findings) -> Result<(), String> {
    if value.tag() != tag::BIT_STRING {
        return Err(format!("it is {}", tag::name(value.tag())));
    }
    let bits = value.bits();
    if bits.last() == Some(false) {
        found.add(der::NAMED_BITS, format!("Key Usage has {} bits, and the last is zero", bits.length));
    }
    let set: Vec<usize> = (0..bits.length).filter(|&index| bits.get(index)).take(16).collect();
    if set != [0] {
        found.add(ee::KEY_USAGE_BITS, format!("it sets the bits {set:?}"));
    }
    Ok(())
}

fn policies(value: &Element<'_>, found: &mut Findings) -> Result<(), String> {
    let CertificatePolicies(policies) = value.decode()?;
    if policies.len() != 1 {
        found.add(ee::ONE_POLICY, format!("there are {}", policies.len()));
    }
    for policy in policies {
        if policy.policy_identifier != RPKI_POLICY {
            found.add(ee::POLICY_ID, format!("there is {}", policy.policy_identifier));
        }
        let Some(qualifiers) = policy.policy_qualifiers else { continue };
        match qualifiers.len() {
            0 => return Err("policyQualifiers is empty".into()),
            1 => {}
            count => found.add(ee::ONE_QUALIFIER, format!("there are {count}")),
        }
        for qualifier in qualifiers {
            if qualifier.policy_qualifier_id != rfc5912::ID_QT_CPS {
                found.add(ee::QUALIFIER_CPS, format!("there is {}", qualifier.policy_qualifier_id));
            } else if qualifier.qualifier.is_none_or(|uri| uri.decode_as::<::der::asn1::Ia5String>().is_err()) {
                return Err("the CPS pointer is no IA5String".into());
            }
        }
    }
    Ok(())
}
