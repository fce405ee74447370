//! Which extensions a certificate has: RFC 6487 section 4.8.

use const_oid::ObjectIdentifier;
use const_oid::db::rfc5280;
use spec::Clause;
use spec::clauses::{asid, bgpsec, ca, ee, ip, path, ta};
use x509_cert::ext::pkix::SubjectKeyIdentifier;

use super::access::{self, PublicationPoint};
use super::addresses::Addresses;
use super::as_numbers::AsNumbers;
use super::role::Role;
use super::{policies, usage};
use crate::encoding::asn1::{Element, dotted, tag};
use crate::findings::Findings;
use crate::profile::x509::{Entry, authority_key_id, read_extensions};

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
    /// Key Usage is that of an EE certificate.
    pub is_for_objects: bool,
    pub subject_key_id: Extension<Vec<u8>>,
    pub authority_key_id: Option<Vec<u8>>,
    pub crl_uris: Vec<String>,
    pub issuer_uris: Vec<String>,
    /// Of an EE certificate.
    pub object_uris: Vec<String>,
    /// Of a CA, if its URIs can be followed.
    pub point: Option<PublicationPoint>,
    pub addresses: Extension<Addresses>,
    pub as_numbers: Extension<AsNumbers>,
}

#[derive(Clone, Copy, PartialEq)]
enum Known {
    BasicConstraints,
    SubjectKeyId,
    AuthorityKeyId,
    KeyUsage,
    KeyPurposes,
    DistributionPoints,
    AuthorityAccess,
    SubjectAccess,
    Policies,
    Addresses,
    AsNumbers,
}

/// What a role demands of an extension, and the clause that says so.
enum Presence {
    Required(&'static Clause),
    Optional,
    Forbidden(&'static Clause),
}

impl Known {
    const ALL: [(Self, ObjectIdentifier, &str); 11] = [
        (Self::BasicConstraints, rfc5280::ID_CE_BASIC_CONSTRAINTS, "Basic Constraints"),
        (Self::SubjectKeyId, rfc5280::ID_CE_SUBJECT_KEY_IDENTIFIER, "the Subject Key Identifier"),
        (Self::AuthorityKeyId, rfc5280::ID_CE_AUTHORITY_KEY_IDENTIFIER, "the Authority Key Identifier"),
        (Self::KeyUsage, rfc5280::ID_CE_KEY_USAGE, "Key Usage"),
        (Self::KeyPurposes, rfc5280::ID_CE_EXT_KEY_USAGE, "Extended Key Usage"),
        (Self::DistributionPoints, rfc5280::ID_CE_CRL_DISTRIBUTION_POINTS, "CRL Distribution Points"),
        (Self::AuthorityAccess, rfc5280::ID_PE_AUTHORITY_INFO_ACCESS, "Authority Information Access"),
        (Self::SubjectAccess, rfc5280::ID_PE_SUBJECT_INFO_ACCESS, "Subject Information Access"),
        (Self::Policies, rfc5280::ID_CE_CERTIFICATE_POLICIES, "Certificate Policies"),
        (Self::Addresses, ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.7"), "the IP extension"),
        (Self::AsNumbers, ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.1.8"), "the AS extension"),
    ];

    fn presence(self, role: Role) -> Presence {
        match (self, role) {
            (Self::BasicConstraints, Role::EndEntity | Role::Router) => Presence::Forbidden(ee::NO_BASIC_CONSTRAINTS),
            (Self::BasicConstraints, _) => Presence::Required(path::ISSUER_IS_CA),
            (Self::SubjectKeyId, _) => Presence::Required(ee::SKI_PRESENT),
            (Self::AuthorityKeyId, Role::TrustAnchor) => Presence::Optional,
            (Self::AuthorityKeyId, _) => Presence::Required(ee::AKI_PRESENT),
            (Self::KeyUsage, _) => Presence::Required(ee::KEY_USAGE_PRESENT),
            (Self::KeyPurposes, Role::Router) => Presence::Required(bgpsec::EKU_PRESENT),
            (Self::KeyPurposes, _) => Presence::Forbidden(ee::NO_EXTENDED_KEY_USAGE),
            (Self::DistributionPoints, Role::TrustAnchor) => Presence::Forbidden(ta::NO_CRLDP),
            (Self::DistributionPoints, _) => Presence::Required(ee::CRLDP_PRESENT),
            (Self::AuthorityAccess, Role::TrustAnchor) => Presence::Forbidden(ta::NO_AIA),
            (Self::AuthorityAccess, _) => Presence::Required(ee::AIA_PRESENT),
            (Self::SubjectAccess, Role::Router) => Presence::Forbidden(bgpsec::NO_SIA),
            (Self::SubjectAccess, _) => Presence::Required(ee::SIA_PRESENT),
            (Self::Policies, _) => Presence::Required(ee::POLICIES_PRESENT),
            (Self::Addresses, Role::Router) => Presence::Forbidden(bgpsec::NO_IP_EXTENSION),
            (Self::AsNumbers, Role::Router) => Presence::Required(bgpsec::AS_EXTENSION),
            (Self::Addresses | Self::AsNumbers, _) => Presence::Optional,
        }
    }

    /// Whether it must be critical or must not, and the clause that says so.
    fn criticality(self) -> (bool, &'static Clause) {
        match self {
            Self::BasicConstraints => (true, ca::BASIC_CONSTRAINTS_CRITICAL),
            Self::SubjectKeyId => (false, ee::SKI_NOT_CRITICAL),
            Self::AuthorityKeyId => (false, ee::AKI_NOT_CRITICAL),
            Self::KeyUsage => (true, ee::KEY_USAGE_CRITICAL),
            Self::KeyPurposes => (false, bgpsec::EKU_NOT_CRITICAL),
            Self::DistributionPoints => (false, ee::CRLDP_NOT_CRITICAL),
            Self::AuthorityAccess => (false, ee::AIA_NOT_CRITICAL),
            Self::SubjectAccess => (false, ee::SIA_NOT_CRITICAL),
            Self::Policies => (true, ee::POLICIES_CRITICAL),
            Self::Addresses => (true, ee::IP_CRITICAL),
            Self::AsNumbers => (true, ee::AS_CRITICAL),
        }
    }
}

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
        let mut entries = read_extensions(list, found)?;
        for (known, id, name) in &Known::ALL {
            let entry = entries.iter().position(|entry| entry.id.is_oid(id)).map(|position| entries.remove(position));
            match (entry, known.presence(role)) {
                (None, Presence::Required(clause)) => found.add(clause, format!("{name} is absent")),
                (None, _) => {}
                (Some(_), Presence::Forbidden(clause)) => found.add(clause, "it is present"),
                (Some(entry), _) => extensions.read_known(*known, name, &entry, key_id, role, found),
            }
        }
        for entry in entries {
            let clause = if entry.is_critical { ee::NO_UNKNOWN_CRITICAL } else { ee::NO_OTHER_EXTENSIONS };
            found.add(clause, format!("it has {}", dotted(&entry.id.oid())));
        }
        if role != Role::Router && extensions.addresses.is_absent() && extensions.as_numbers.is_absent() {
            found.add(ee::RESOURCES_PRESENT, "both are absent");
        }
        Ok(extensions)
    }

    fn read_known(
        &mut self,
        known: Known,
        name: &str,
        entry: &Entry<'_, '_>,
        key_id: &[u8],
        role: Role,
        found: &mut Findings,
    ) {
        let (must_be_critical, criticality) = known.criticality();
        entry.require_criticality(must_be_critical, criticality, found);
        let mut syntax = ee::EXTENSION_SYNTAX;
        match known {
            Known::SubjectKeyId => self.subject_key_id = Extension::Unreadable,
            Known::Addresses => (self.addresses, syntax) = (Extension::Unreadable, ip::SYNTAX),
            Known::AsNumbers => (self.as_numbers, syntax) = (Extension::Unreadable, asid::SYNTAX),
            Known::BasicConstraints
            | Known::AuthorityKeyId
            | Known::KeyUsage
            | Known::KeyPurposes
            | Known::DistributionPoints
            | Known::AuthorityAccess
            | Known::SubjectAccess
            | Known::Policies => {}
        }
        entry.read(name, syntax, found, |value, found| {
            check_uris(value, found);
            self.read_value(known, value, key_id, role, found)
        });
    }

    fn read_value(
        &mut self,
        known: Known,
        value: &Element<'_>,
        key_id: &[u8],
        role: Role,
        found: &mut Findings,
    ) -> Result<(), String> {
        match known {
            Known::BasicConstraints => {
                self.is_ca = usage::basic_constraints(value, found)?;
                if !self.is_ca {
                    found.add(path::ISSUER_IS_CA, "Basic Constraints does not set cA");
                }
            }
            Known::SubjectKeyId => self.subject_key_id = Extension::Present(subject_key_id(value, key_id, found)?),
            Known::AuthorityKeyId => self.authority_key_id = authority_key_id(value, found)?,
            Known::KeyUsage => self.is_for_objects = usage::key_usage(value, role, found)?,
            Known::KeyPurposes => usage::key_purposes(value, found)?,
            Known::DistributionPoints => self.crl_uris = access::distribution_points(value, found)?,
            Known::AuthorityAccess => self.issuer_uris = access::authority(value, found)?,
            Known::SubjectAccess if role == Role::EndEntity => self.object_uris = access::subject_of_ee(value, found)?,
            Known::SubjectAccess => self.point = access::subject_of_ca(value, found)?,
            Known::Policies => policies::check(value, found)?,
            Known::Addresses => self.addresses = Extension::Present(Addresses::read(value, found)?),
            Known::AsNumbers => self.as_numbers = Extension::Present(AsNumbers::read(value, found)?),
        }
        Ok(())
    }
}

/// In these extensions, a primitive [6] is always a URI. An octet above 127 is left to the check of its type.
fn check_uris(element: &Element<'_>, found: &mut Findings) {
    let is_excluded = |octet: &u8| octet.is_ascii_control() || b" \"<>\\^`{|}".contains(octet);
    if element.identifier == tag::primitive(6) && element.contents.iter().any(is_excluded) {
        found.add(ee::URI_SYNTAX, format!("it has {:?}", element.text()));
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
