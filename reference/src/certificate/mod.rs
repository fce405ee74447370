//! Resource certificates: RFC 6487 sections 4.1 to 4.7, RFC 5280 section 4.1, RFC 7935.

mod access;
mod addresses;
mod as_numbers;
mod extensions;
mod name;
mod ranges;
mod role;

use const_oid::db::rfc5912;
use spec::clauses::{der, ee};

pub use self::addresses::{address, block_of, describe_block, family_of_afi};
pub use self::as_numbers::{as_position, describe_asns};
pub use self::extensions::{Extension, Extensions};
pub use self::name::Name;
pub use self::ranges::{Holding, Ranges};
pub use self::role::Role;
use crate::asn1::{Element, Fields, format_time, only_child, read_der, tag};
use crate::crypto::{Algorithm, Parameters, RsaKey, Signed, sha1};
use crate::findings::Findings;

/// The start of 2004, the year of RFC 3779. No certificate shows when it was made, but none with resources is older.
const EARLIEST_ISSUANCE: i64 = 1_072_915_200;

pub struct Certificate {
    pub serial: Vec<u8>,
    pub issuer: Name,
    pub subject: Name,
    pub not_before: i64,
    pub not_after: i64,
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

    /// Reads a CA certificate's file, or says why it cannot be used.
    pub fn read_authority(bytes: &[u8], found: &Findings) -> Result<Self, String> {
        let mut scratch = found.scratch();
        let certificate =
            read_der(bytes, "the file", &mut scratch).and_then(|root| Self::read(&root, Role::Authority, &mut scratch));
        certificate.ok_or_else(|| {
            format!("it cannot be read as a certificate ({})", scratch.first_fault().unwrap_or_default())
        })
    }
}

fn read_fields(element: &Element<'_>, role: Role, found: &mut Findings) -> Result<Certificate, String> {
    let is_der = !found.report.violations.iter().any(|finding| finding.clause.starts_with("der."));
    let mut outer = Fields::of(element, "Certificate")?;
    let tbs = outer.required(tag::SEQUENCE, "tbsCertificate")?;
    let outer_algorithm = Algorithm::read(outer.required(tag::SEQUENCE, "signatureAlgorithm")?)?;
    let signature = outer.required(tag::BIT_STRING, "signatureValue")?;
    found.syntax(ee::SYNTAX, outer.end());

    let mut fields = Fields::of(tbs, "TBSCertificate")?;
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
    check_algorithms(&algorithm, &outer_algorithm, found);
    issuer.check(ee::ISSUER_NAME, ee::ISSUER_PRINTABLE, found);
    subject.check(ee::SUBJECT_NAME, ee::SUBJECT_PRINTABLE, found);
    let [not_before, not_after] = read_validity(validity, found)?;
    let (key, key_id) = read_key(key_info, found)?;
    Ok(Certificate {
        serial: serial.integer_octets().to_vec(),
        extensions: Extensions::read(extensions, &key_id, role, found)?,
        signed: Signed::new(tbs, is_der, &algorithm, signature),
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

fn check_serial(serial: &Element<'_>, found: &mut Findings) {
    if serial.integer() <= 0 {
        found.add(ee::SERIAL_POSITIVE, format!("it is {}", serial.integer()));
    }
    if serial.integer_octets().len() > 20 {
        found.add(ee::SERIAL_LENGTH, format!("it takes {}", serial.integer_octets().len()));
    }
}

fn check_algorithms(inner: &Algorithm, outer: &Algorithm, found: &mut Findings) {
    for algorithm in [inner, outer].into_iter().filter(|algorithm| !algorithm.is(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION))
    {
        found.add(ee::SIGNATURE_ALGORITHM, format!("it is {}", algorithm.describe()));
    }
    if !inner.has_same_id(outer) {
        found.add(
            ee::SIGNATURE_ALGORITHMS_MATCH,
            format!("it is {} inside and {} outside", inner.describe(), outer.describe()),
        );
    } else if inner.parameters != outer.parameters {
        found.add(ee::SIGNATURE_PARAMETERS_MATCH, "only one of them has NULL parameters");
    }
}

fn read_validity(validity: &Element<'_>, found: &mut Findings) -> Result<[i64; 2], String> {
    let mut fields = Fields::of(validity, "Validity")?;
    let mut read = |name: &str| {
        let element = fields.any(name)?;
        let time = element.time().ok_or_else(|| format!("{name} is {} and not a time", tag::name(element.tag())))?;
        if time.could_be_utc_time {
            found.add(ee::TIME_TYPE, format!("{name} is the GeneralizedTime {}", element.text()));
        }
        if time.has_fraction {
            found.add(ee::TIME_NO_FRACTION, format!("{name} is {}", element.text()));
        }
        Ok::<i64, String>(time.seconds)
    };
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

fn read_key(key_info: &Element<'_>, found: &mut Findings) -> Result<(Option<RsaKey>, Vec<u8>), String> {
    let mut fields = Fields::of(key_info, "SubjectPublicKeyInfo")?;
    let algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "algorithm")?)?;
    let bits = fields.required(tag::BIT_STRING, "subjectPublicKey")?.bits();
    found.syntax(ee::SYNTAX, fields.end());
    let key_id = sha1(&bits.bytes);
    let is_rsa = algorithm.is(&rfc5912::RSA_ENCRYPTION);
    if !is_rsa && !algorithm.is(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION) {
        found.add(ee::KEY_ALGORITHM, format!("it is {}", algorithm.describe()));
        return Ok((None, key_id));
    }
    if !is_rsa || algorithm.parameters == Parameters::Absent {
        found.add(
            ee::KEY_IDENTIFIER_FORM,
            format!("it is {}{}", algorithm.describe(), if is_rsa { " without parameters" } else { "" }),
        );
    }
    if !bits.length.is_multiple_of(8) {
        found.add(ee::KEY_SYNTAX, "the key is not a whole number of octets");
    }
    let key =
        read_der(&bits.bytes, "the public key", found).and_then(|key| found.syntax(ee::KEY_SYNTAX, read_rsa_key(&key)));
    if let Some(key) = &key {
        if key.bits() != 2048 {
            found.add(ee::KEY_SIZE, format!("it has {}", key.bits()));
        }
        if key.exponent != [1, 0, 1] {
            found.add(ee::KEY_EXPONENT, format!("it is 0x{}", hex::encode(&key.exponent)));
        }
    }
    Ok((key, key_id))
}

fn read_rsa_key(element: &Element<'_>) -> Result<RsaKey, String> {
    let mut fields = Fields::of(element, "RSAPublicKey")?;
    let mut magnitude = |name: &str| match fields.required(tag::INTEGER, name)? {
        number if number.integer() <= 0 => Err(format!("the {name} is not positive")),
        number => Ok(number.contents.iter().copied().skip_while(|&octet| octet == 0).collect()),
    };
    let key = RsaKey { modulus: magnitude("modulus")?, exponent: magnitude("publicExponent")? };
    fields.end().map(|()| key)
}
