//! Resource certificates: RFC 6487 sections 4.1 to 4.7, RFC 5280 section 4.1, RFC 7935.

mod access;
mod addresses;
mod as_numbers;
mod extensions;
mod policies;
mod ranges;
mod role;
mod usage;

use spec::clauses::{ca, der, ee};

pub use self::access::PublicationPoint;
pub use self::addresses::{address, block_of, block_of_prefix, describe_block, family_of_afi};
pub use self::as_numbers::{as_position, asns_of, describe_asns};
pub use self::extensions::{Extension, Extensions};
pub use self::ranges::{Holding, Ranges};
pub use self::role::Role;
pub use self::usage::{BGPSEC_ROUTER, name_of_usage};
use crate::encoding::asn1::{Element, Fields, format_time, only_child, read_signed_der, tag};
use crate::encoding::crypto::{Algorithm, RsaKey, Signed};
use crate::findings::Findings;
use crate::profile::x509::{Name, check_serial, read_key, read_router_key, read_signature, read_time, split_signed};

/// The start of 2004, the year of RFC 3779. No certificate shows when it was made, but none with resources is older.
const EARLIEST_ISSUANCE: i64 = 1_072_915_200;

pub struct Certificate {
    pub serial: Vec<u8>,
    pub issuer: Name,
    pub subject: Name,
    pub not_before: i64,
    pub not_after: i64,
    /// A router's certificate has none, since it signs nothing in the RPKI.
    pub key: Option<RsaKey>,
    /// The SHA-1 hash of the key.
    pub key_id: Vec<u8>,
    pub key_info: Vec<u8>,
    pub extensions: Extensions,
    pub signed: Signed,
}

impl Certificate {
    pub fn read(element: &Element<'_>, role: Role, found: &mut Findings) -> Option<Self> {
        let result = read_fields(element, role, found);
        found.syntax(ee::SYNTAX, result)
    }

    /// Reads a certificate that is a file of its own.
    pub fn read_file(bytes: &[u8], role: Role, found: &mut Findings) -> Option<Self> {
        Self::read(&read_signed_der(bytes, ca::FILE_DER, found)?, role, found)
    }

    /// `None` if the key or the algorithm is of an unknown kind, which is a fault of its own.
    pub fn has_signed(&self, signed: &Signed) -> Option<bool> {
        signed.is_by(self.key.as_ref()?)
    }
}

fn read_fields(element: &Element<'_>, role: Role, found: &mut Findings) -> Result<Certificate, String> {
    let parts = split_signed(element, ["Certificate", "tbsCertificate"], found)?;
    let mut fields = Fields::of(parts.tbs, "TBSCertificate")?;
    let version = fields.optional(tag::constructed(0));
    let serial = fields.required(tag::INTEGER, "serialNumber")?;
    let algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "signature")?)?;
    let issuer = Name::read(fields.required(tag::SEQUENCE, "issuer")?)?;
    let validity = fields.required(tag::SEQUENCE, "validity")?;
    let subject = Name::read(fields.required(tag::SEQUENCE, "subject")?)?;
    let key_info = fields.required(tag::SEQUENCE, "subjectPublicKeyInfo")?;
    for (number, name) in [(1, "issuerUniqueID"), (2, "subjectUniqueID")] {
        if fields.optional(tag::primitive(number)).is_some() {
            found.add(ee::NO_UNIQUE_IDS, format!("{name} is present"));
        }
    }
    let extensions = fields.optional(tag::constructed(3)).map(|tagged| only_child(tagged, "extensions")).transpose()?;
    if extensions.is_none() && !fields.remaining().is_empty() {
        return Err("TBSCertificate has something else where its extensions belong".into());
    }
    found.syntax(ee::SYNTAX, fields.end());

    check_version(version, found)?;
    check_serial(serial, found);
    issuer.check(ee::ISSUER_NAME, ee::ISSUER_PRINTABLE, found);
    if role != Role::TrustAnchor && subject.matches(&issuer) {
        found.add(ee::NOT_SELF_ISSUED, format!("both are \"{subject}\""));
    }
    if role == Role::Router {
        subject.check_of_router(found);
    } else {
        subject.check(ee::SUBJECT_NAME, ee::SUBJECT_PRINTABLE, found);
    }
    let [not_before, not_after] = read_validity(validity, found)?;
    let (key, key_id) =
        if role == Role::Router { (None, read_router_key(key_info, found)?) } else { read_key(key_info, found)? };
    Ok(Certificate {
        serial: serial.integer_octets().to_vec(),
        extensions: Extensions::read(extensions, &key_id, role, found)?,
        signed: read_signature(&parts, &algorithm, found),
        key_info: key_info.raw.to_vec(),
        issuer,
        subject,
        not_before,
        not_after,
        key,
        key_id,
    })
}

fn check_version(tagged: Option<&Element<'_>>, found: &mut Findings) -> Result<(), String> {
    let value = match tagged.map(|tagged| only_child(tagged, "version")).transpose()? {
        Some(version) if version.tag() != tag::INTEGER => return Err("the version is no INTEGER".into()),
        version => version.map(Element::integer),
    };
    if value == Some(0) {
        found.add(der::DEFAULT_OMITTED, "the certificate's version 1 is encoded");
    }
    if value != Some(2) {
        found.add(ee::VERSION, format!("it is {}", value.unwrap_or(0).saturating_add(1)));
    }
    Ok(())
}

fn read_validity(validity: &Element<'_>, found: &mut Findings) -> Result<[i64; 2], String> {
    let mut fields = Fields::of(validity, "Validity")?;
    let mut read = |name: &str| read_time(fields.any(name)?, name, found);
    let times = [read("notBefore")?, read("notAfter")?];
    if times[0] < EARLIEST_ISSUANCE {
        found.add(
            ee::NOT_BACKDATED,
            format!("it is {}, before there were resource certificates", format_time(times[0])),
        );
    }
    found.syntax(ee::SYNTAX, fields.end());
    Ok(times)
}
