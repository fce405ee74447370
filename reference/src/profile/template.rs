//! The signed object template: RFC 6488 sections 2 and 3, with RFC 9589.
//!
//! A check that needs a field which is missing or unreadable is skipped, so that one fault gives one finding.

use std::borrow::Cow;
use std::collections::HashSet;

use ::cms::signed_data::SignerIdentifier;
use const_oid::ObjectIdentifier;
use const_oid::db::{rfc5911, rfc5912};
use spec::Clause;
use spec::clauses::{cms, der};

use crate::encoding::asn1::{
    Element, Fields, dotted, encode_set, expect, format_time, only_child, read_der, require_sorted, tag,
};
use crate::encoding::crypto::{Algorithm, Parameters};
use crate::findings::Findings;
use crate::profile::certificate::{Certificate, Extension, Role};

const BINARY_SIGNING_TIME: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.9.16.2.46");

/// What the checks of each object type need from the wrapper.
pub struct SignedObject<'a> {
    pub content_type: Vec<u8>,
    pub attribute_type: Option<Vec<u8>>,
    pub content: Option<Cow<'a, [u8]>>,
    pub ee: Option<Certificate>,
}

impl SignedObject<'_> {
    /// The eContentType and the attribute must both be this.
    pub fn require_type(&self, expected: &ObjectIdentifier, clause: &'static Clause, found: &mut Findings) {
        let mut given = [&self.content_type].into_iter().chain(&self.attribute_type);
        if let Some(other) = given.find(|id| *id != expected.as_bytes()) {
            found.add(clause, format!("it has {}", dotted(other)));
        }
    }
}

pub fn read<'a>(bytes: &'a [u8], found: &mut Findings) -> Option<SignedObject<'a>> {
    let root = read_der(bytes, "the file", found)?;
    let result = content_info(&root, found);
    found.syntax(cms::SYNTAX, result)
}

fn content_info<'a>(root: &Element<'a>, found: &mut Findings) -> Result<SignedObject<'a>, String> {
    let mut fields = Fields::of(root, "ContentInfo")?;
    let outer_type = fields.required(tag::OID, "contentType")?;
    let content = fields.required(tag::constructed(0), "content")?;
    found.syntax(cms::SYNTAX, fields.end());
    if !outer_type.is_oid(&rfc5911::ID_SIGNED_DATA) {
        found.add(cms::CONTENT_TYPE, format!("it is {}", dotted(&outer_type.oid())));
    }
    signed_data(only_child(content, "content")?, found)
}

fn signed_data<'a>(element: &Element<'a>, found: &mut Findings) -> Result<SignedObject<'a>, String> {
    let mut fields = Fields::of(element, "SignedData")?;
    let version = fields.required(tag::INTEGER, "version")?.integer();
    let digest_algorithms = fields.required(tag::SET, "digestAlgorithms")?;
    let (content_type, content) = encapsulated_content(fields.required(tag::SEQUENCE, "encapContentInfo")?, found)?;
    let certificates = fields.optional(tag::constructed(0)).map_or(&[][..], |set| &set.children);
    let crls = fields.optional(tag::constructed(1));
    let signers = &fields.required(tag::SET, "signerInfos")?.children;
    found.syntax(cms::SYNTAX, fields.end());

    if version != 3 {
        found.add(cms::VERSION, format!("it is {version}"));
    }
    for (clause, count) in [
        (cms::ONE_DIGEST_ALGORITHM, digest_algorithms.children.len()),
        (cms::ONE_CERTIFICATE, certificates.len()),
        (cms::ONE_SIGNER, signers.len()),
    ] {
        if count != 1 {
            found.add(clause, format!("there are {count}"));
        }
    }
    for algorithm in &digest_algorithms.children {
        if let Some(algorithm) = found.syntax(cms::SYNTAX, Algorithm::read(algorithm)) {
            require_sha256(&algorithm, cms::DIGEST_ALGORITHM, found);
        }
    }
    if content.is_none() {
        found.add(cms::ECONTENT_PRESENT, "there is none");
    }
    if let Some(crls) = crls {
        found.add(cms::NO_CRLS, format!("it is present, with {} entries", crls.children.len()));
    }
    let ee = certificates.first().and_then(|certificate| Certificate::read(certificate, Role::EndEntity, found));
    let mut object = SignedObject { content_type, attribute_type: None, content, ee };
    if let Some(signer) = signers.first() {
        let result = signer_info(signer, &mut object, found);
        found.syntax(cms::SYNTAX, result);
    }
    Ok(object)
}

type Content<'a> = (Vec<u8>, Option<Cow<'a, [u8]>>);

fn encapsulated_content<'a>(element: &Element<'a>, found: &mut Findings) -> Result<Content<'a>, String> {
    let mut fields = Fields::of(element, "EncapsulatedContentInfo")?;
    let content_type = fields.required(tag::OID, "eContentType")?.oid().into_owned();
    let content = match fields.optional(tag::constructed(0)) {
        Some(tagged) => Some(expect(only_child(tagged, "eContent")?, tag::OCTET_STRING, "the eContent")?.octets()),
        None if fields.remaining().is_empty() => None,
        None => return Err("EncapsulatedContentInfo has something else where its eContent belongs".into()),
    };
    found.syntax(cms::SYNTAX, fields.end());
    Ok((content_type, content))
}

fn require_sha256(algorithm: &Algorithm, clause: &'static Clause, found: &mut Findings) {
    if !algorithm.is(&rfc5912::ID_SHA_256) {
        found.add(clause, format!("it is {}", algorithm.describe()));
    }
}

fn signer_info(element: &Element<'_>, object: &mut SignedObject<'_>, found: &mut Findings) -> Result<(), String> {
    let mut fields = Fields::of(element, "SignerInfo")?;
    let version = fields.required(tag::INTEGER, "version")?.integer();
    let sid = fields.any("sid")?;
    let digest_algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "digestAlgorithm")?)?;
    let attributes = fields.optional(tag::constructed(0));
    let signature_algorithm = Algorithm::read(fields.required(tag::SEQUENCE, "signatureAlgorithm")?)?;
    let signature = fields.required(tag::OCTET_STRING, "signature")?.octets();
    let unsigned_attributes = fields.optional(tag::constructed(1));
    found.syntax(cms::SYNTAX, fields.end());

    if version != 3 {
        found.add(cms::SIGNER_VERSION, format!("it is {version}"));
    }
    signer_identifier(sid, object.ee.as_ref(), found)?;
    require_sha256(&digest_algorithm, cms::SIGNER_DIGEST_ALGORITHM, found);
    signer_algorithm(&signature_algorithm, found);
    if let Some(unsigned) = unsigned_attributes {
        found.add(cms::NO_UNSIGNED_ATTRIBUTES, format!("it is present, with {} attributes", unsigned.children.len()));
    }
    let Some(attributes) = attributes.filter(|attributes| !attributes.children.is_empty()) else {
        found.add(cms::SIGNED_ATTRIBUTES, "there are none");
        return Ok(());
    };
    signed_attributes(attributes, &digest_algorithm, object, found)?;

    // RFC 5652 section 5.4. The encoding is a fault of its own, so the signature may be over either form.
    if let (Some(key), Some(hash)) = (object.ee.as_ref().and_then(|ee| ee.key.as_ref()), digest_algorithm.hash()) {
        let forms = [[&[tag::SET], &attributes.raw[1..]].concat(), encode_set(&attributes.children)];
        let verifies = |signature: &[u8]| forms.iter().any(|message| key.verifies(hash, message, signature));
        found.verified.by_signer = verifies(&signature);
        if found.verified.by_signer {
            return Ok(());
        }
        if signature.starts_with(&[0]) && verifies(&signature[1..]) {
            found.add(cms::SIGNATURE_LENGTH, "the signature verifies only without its first octet, which is zero");
        } else {
            found.add(cms::SIGNATURE, "the signature over the signed attributes does not verify");
        }
    }
    Ok(())
}

fn signer_algorithm(algorithm: &Algorithm, found: &mut Findings) {
    let is_plain_rsa = algorithm.has_id(&rfc5912::RSA_ENCRYPTION);
    if !is_plain_rsa && !algorithm.has_id(&rfc5912::SHA_256_WITH_RSA_ENCRYPTION) {
        return found.add(cms::SIGNATURE_ALGORITHM, format!("it is {}", algorithm.describe()));
    }
    match algorithm.parameters {
        Parameters::Absent if is_plain_rsa => found.add(cms::RSA_PARAMETERS, "they are absent"),
        Parameters::Other => found.add(cms::RSA_PARAMETERS, "they are not NULL"),
        Parameters::Absent | Parameters::Null => {}
    }
}

fn signer_identifier(sid: &Element<'_>, ee: Option<&Certificate>, found: &mut Findings) -> Result<(), String> {
    let key_id = if sid.identifier == tag::constructed(0) {
        found.add(der::PRIMITIVE_STRINGS, "the signer identifier is in segments");
        sid.octets().into_owned()
    } else {
        match sid.decode::<SignerIdentifier>().map_err(|error| format!("the sid is no SignerIdentifier: {error}"))? {
            SignerIdentifier::SubjectKeyIdentifier(key_id) => key_id.0.as_bytes().to_vec(),
            SignerIdentifier::IssuerAndSerialNumber(id) => {
                found.add(
                    cms::SID,
                    format!("it is the issuer {} and the serial number {}", id.issuer, id.serial_number),
                );
                return Ok(());
            }
        }
    };
    match ee.map(|ee| &ee.extensions.subject_key_id) {
        Some(Extension::Absent) => found.add(cms::SID, "the EE certificate has none"),
        Some(Extension::Present(own)) if *own != key_id => {
            found
                .add(cms::SID, format!("it is {}, and the certificate's is {}", hex::encode(key_id), hex::encode(own)));
        }
        _ => {}
    }
    Ok(())
}

fn signed_attributes(
    set: &Element<'_>,
    digest: &Algorithm,
    object: &mut SignedObject<'_>,
    found: &mut Findings,
) -> Result<(), String> {
    require_sorted(set, "signedAttrs", found);
    let mut seen: HashSet<Cow<'_, [u8]>> = HashSet::new();
    let (mut signing_time, mut binary_time): (Option<i64>, Option<i128>) = (None, None);
    for attribute in &set.children {
        let mut fields = Fields::of(attribute, "an Attribute")?;
        let id = fields.required(tag::OID, "attrType")?;
        let values = &fields.required(tag::SET, "attrValues")?.children;
        found.syntax(cms::SYNTAX, fields.end());
        let name = || dotted(&id.oid());
        if !seen.insert(id.oid()) {
            // Only the first counts, or a file could have its eContent hashed once for each of a million attributes.
            found.add(cms::ATTRIBUTE_ONCE, format!("{} is repeated", name()));
            continue;
        }
        if values.len() != 1 {
            found.add(cms::ATTRIBUTE_ONE_VALUE, format!("{} has {} values", name(), values.len()));
        }
        let value = values.first();
        let is_well_typed = if id.is_oid(&rfc5911::ID_CONTENT_TYPE) {
            object.attribute_type = value.filter(|value| value.tag() == tag::OID).map(|value| value.oid().into_owned());
            object.attribute_type.is_some()
        } else if id.is_oid(&rfc5911::ID_MESSAGE_DIGEST) {
            let value = value.filter(|value| value.tag() == tag::OCTET_STRING);
            value.inspect(|value| message_digest(&value.octets(), digest, object, found)).is_some()
        } else if id.is_oid(&rfc5911::ID_SIGNING_TIME) {
            let time = value.and_then(Element::time);
            if time.is_some_and(|time| time.could_be_utc_time || time.has_fraction) {
                found.add(cms::SIGNING_TIME_ENCODING, format!("it is the GeneralizedTime {}", values[0].text()));
            }
            signing_time = time.map(|time| time.seconds);
            time.is_some()
        } else if id.is_oid(&BINARY_SIGNING_TIME) {
            found.add(cms::NO_BINARY_SIGNING_TIME, "it is present");
            binary_time =
                value.filter(|value| value.tag() == tag::INTEGER).map(Element::integer).filter(|&time| time >= 0);
            binary_time.is_some()
        } else {
            found.add(cms::NO_OTHER_ATTRIBUTES, format!("it has {}", name()));
            true
        };
        if let (false, Some(value)) = (is_well_typed, value) {
            found.add(cms::ATTRIBUTE_SYNTAX, format!("{} cannot have this {}", name(), tag::name(value.tag())));
        }
    }
    let required = [
        (rfc5911::ID_CONTENT_TYPE, cms::CONTENT_TYPE_ATTRIBUTE),
        (rfc5911::ID_MESSAGE_DIGEST, cms::MESSAGE_DIGEST_ATTRIBUTE),
        (rfc5911::ID_SIGNING_TIME, cms::SIGNING_TIME_ATTRIBUTE),
    ];
    for (_, clause) in required.iter().filter(|(id, _)| !seen.contains(id.as_bytes())) {
        found.add(clause, "it is absent");
    }
    if let Some(other) = object.attribute_type.as_ref().filter(|&other| *other != object.content_type) {
        found.add(
            cms::CONTENT_TYPE_MATCHES,
            format!("it is {}, and the eContentType is {}", dotted(other), dotted(&object.content_type)),
        );
    }
    if let Some((time, binary)) = signing_time.zip(binary_time).filter(|&(time, binary)| i128::from(time) != binary) {
        found
            .add(cms::SIGNING_TIMES_AGREE, format!("{} is {time}, and the binary time is {binary}", format_time(time)));
    }
    Ok(())
}

fn message_digest(value: &[u8], algorithm: &Algorithm, object: &SignedObject<'_>, found: &mut Findings) {
    let Some((hash, content)) = algorithm.hash().zip(object.content.as_ref()) else { return };
    let actual = hash.digest(content);
    found.verified.digest = actual.as_ref() == value;
    if !found.verified.digest {
        found.add(
            cms::MESSAGE_DIGEST_MATCHES,
            format!("it is \"{}\", and the eContent's is {}", hex::encode(value), hex::encode(actual)),
        );
    }
}
