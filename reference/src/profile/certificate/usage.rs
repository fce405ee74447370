//! What a key may be used for: RFC 6487 sections 4.8.1, 4.8.4 and 4.8.5.

use const_oid::ObjectIdentifier;
use spec::clauses::{bgpsec, ca, der, ee};

use super::role::Role;
use crate::encoding::asn1::{Element, Fields, dotted, elements_of, expect, tag};
use crate::findings::Findings;

const DIGITAL_SIGNATURE: usize = 0;
const KEY_ENCIPHERMENT: usize = 2;
const DATA_ENCIPHERMENT: usize = 3;
const KEY_CERT_SIGN: usize = 5;
const CRL_SIGN: usize = 6;
pub const BGPSEC_ROUTER: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.3.6.1.5.5.7.3.30");

/// Returns cA.
pub fn basic_constraints(value: &Element<'_>, found: &mut Findings) -> Result<bool, String> {
    let mut fields = Fields::of(value, "BasicConstraints")?;
    let is_ca = fields.optional(tag::BOOLEAN).map(Element::boolean);
    let path_length = fields.optional(tag::INTEGER);
    fields.end()?;
    if is_ca == Some(false) {
        found.add(der::DEFAULT_OMITTED, "cA FALSE is encoded");
    }
    if let Some(length) = path_length {
        found.add(ca::NO_PATH_LENGTH, format!("it is {}", length.describe_integer()));
    }
    Ok(is_ca == Some(true))
}

/// Returns whether the usage is an EE certificate's. It is read as plain bits, since a typed decoder has no room for the
/// undefined ones.
pub fn key_usage(value: &Element<'_>, role: Role, found: &mut Findings) -> Result<bool, String> {
    let bits = expect(value, tag::BIT_STRING, "it")?.bits();
    if bits.last() == Some(false) {
        found.add(der::NAMED_BITS, format!("Key Usage has {} bits, and the last is zero", bits.length));
    }
    let set: Vec<usize> = (0..bits.length).filter(|&index| bits.get(index)).take(16).collect();
    let is_for_objects = set == [DIGITAL_SIGNATURE];
    let mut unless = |holds: bool, clause| {
        if !holds {
            found.add(clause, describe(&set));
        }
    };
    match role {
        Role::EndEntity => unless(is_for_objects, ee::KEY_USAGE_BITS),
        Role::Router => {
            unless(is_for_objects, ee::KEY_USAGE_BITS);
            unless(!bits.get(KEY_ENCIPHERMENT) && !bits.get(DATA_ENCIPHERMENT), bgpsec::NO_ENCIPHERMENT);
        }
        Role::Authority | Role::TrustAnchor => {
            unless(bits.get(KEY_CERT_SIGN), ca::MAY_SIGN);
            unless(bits.get(CRL_SIGN), ca::MAY_SIGN_CRLS);
            unless(set.iter().all(|bit| [KEY_CERT_SIGN, CRL_SIGN].contains(bit)), ca::KEY_USAGE_BITS);
        }
    }
    Ok(is_for_objects)
}

/// Of a bit of Key Usage.
pub fn name_of_usage(bit: usize) -> String {
    const NAMES: [&str; 9] = [
        "digitalSignature",
        "nonRepudiation",
        "keyEncipherment",
        "dataEncipherment",
        "keyAgreement",
        "keyCertSign",
        "cRLSign",
        "encipherOnly",
        "decipherOnly",
    ];
    NAMES.get(bit).map_or_else(|| format!("bit {bit}"), |&name| name.to_owned())
}

fn describe(set: &[usize]) -> String {
    let names: Vec<String> = set.iter().copied().map(name_of_usage).collect();
    format!("it sets {}", if names.is_empty() { "no bit".into() } else { names.join(", ") })
}

/// The Extended Key Usage of a router: RFC 8209 section 3.1.3.2.
pub fn key_purposes(value: &Element<'_>, found: &mut Findings) -> Result<(), String> {
    let purposes = elements_of(value, tag::OID, "a key purpose")?;
    let (of_router, others): (Vec<_>, Vec<_>) = purposes.iter().partition(|purpose| purpose.is_oid(&BGPSEC_ROUTER));
    let others = spec::text::abridge(others.iter().map(|purpose| dotted(&purpose.oid())), 5);
    match (of_router.is_empty(), others.is_empty()) {
        (true, true) => found.add(bgpsec::EKU_ROUTER, "it is empty"),
        (true, false) => found.add(bgpsec::EKU_ROUTER, format!("it has {others}")),
        (false, false) => found.add(bgpsec::NO_OTHER_PURPOSE, format!("it also has {others}")),
        (false, true) => {}
    }
    Ok(())
}
