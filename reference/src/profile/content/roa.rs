//! RFC 9582 sections 4 and 5, RFC 6482 sections 3 and 4.

use ipnet::IpNet;
use spec::clauses::roa;
use spec::{Family, SignedType};

use super::frame::{clauses_of, read_asn, read_version};
use super::statement::Statement;
use crate::encoding::asn1::{Element, Fields, tag};
use crate::findings::Findings;
use crate::profile::certificate::{Certificate, address, block_of, block_of_prefix, family_of_afi};
use crate::profile::path::Held;

type Entry = (IpNet, Option<u8>);

pub fn read(root: &Element<'_>, found: &mut Findings) -> Result<Statement, String> {
    let mut fields = Fields::of(root, "RouteOriginAttestation")?;
    read_version(&mut fields, clauses_of(SignedType::Roa), false, 0, found)?;
    let asid = fields.required(tag::INTEGER, "asID")?;
    let families = &fields.required(tag::SEQUENCE, "ipAddrBlocks")?.children;
    found.syntax(roa::SYNTAX, fields.end());
    let asn = read_asn(asid, 0, roa::ASID_RANGE, found);
    let mut prefixes: Vec<Entry> = Vec::new();
    let mut has_family = [false; 2];
    for element in families {
        let family = read_family(element, &mut prefixes, found)?;
        if let Some(family) = family.filter(|&family| std::mem::replace(&mut has_family[family as usize], true)) {
            found.add(roa::FAMILY_ONCE, format!("{family} is repeated"));
        }
    }
    match families.len() {
        0 => found.add(roa::FAMILIES_NOT_EMPTY, "it is empty"),
        count @ 3.. => found.add(roa::AT_MOST_TWO_FAMILIES, format!("it holds {count}")),
        _ => {}
    }
    check_canonical_form(&prefixes, found);
    Ok(Statement::Roa { asn, prefixes })
}

fn read_family(
    element: &Element<'_>,
    prefixes: &mut Vec<Entry>,
    found: &mut Findings,
) -> Result<Option<Family>, String> {
    let mut fields = Fields::of(element, "a ROAIPAddressFamily")?;
    let afi = fields.required(tag::OCTET_STRING, "addressFamily")?.octets();
    let addresses = &fields.required(tag::SEQUENCE, "addresses")?.children;
    fields.end()?;
    let family = family_of_afi(&afi);
    if family.is_none() {
        found.add(roa::AFI, format!("the value is \"{}\"", hex::encode(&afi)));
    }
    if addresses.is_empty() {
        found.add(roa::ADDRESSES_NOT_EMPTY, format!("the family {} has no prefixes", hex::encode(&afi)));
    }
    for element in addresses {
        let mut fields = Fields::of(element, "a ROAIPAddress")?;
        let bits = fields.required(tag::BIT_STRING, "address")?.bits();
        let max_length = fields.optional(tag::INTEGER).map(Element::integer);
        fields.end()?;
        let Some(family) = family else { continue };
        match block_of(&bits, family) {
            Some((first, _)) => prefixes.push(check_entry(
                IpNet::new_assert(address(first, family), bits.length as u8),
                max_length,
                found,
            )),
            None => found.add(roa::ADDRESS_LENGTH, format!("an {family} prefix has {} bits", bits.length)),
        }
    }
    Ok(family)
}

fn check_entry(prefix: IpNet, max_length: Option<i128>, found: &mut Findings) -> Entry {
    if matches!(prefix, IpNet::V6(prefix) if prefix.addr().to_ipv4_mapped().is_some()) {
        found.add(roa::NO_MAPPED_IPV4, format!("it has {prefix}"));
    }
    let Some(max_length) = max_length else { return (prefix, None) };
    let clause = match max_length {
        _ if max_length < prefix.prefix_len().into() => Some(roa::MAX_LENGTH_LOWER),
        _ if max_length > prefix.max_prefix_len().into() => Some(roa::MAX_LENGTH_UPPER),
        _ => (max_length == prefix.prefix_len().into()).then_some(roa::NO_SUPERFLUOUS_MAX_LENGTH),
    };
    if let Some(clause) = clause {
        found.add(clause, format!("{prefix} has the maxLength {max_length}"));
    }
    (prefix, u8::try_from(max_length).ok())
}

/// `IpNet` sorts by family, address and length, as section 4.3.3.1 does.
fn check_canonical_form(entries: &[Entry], found: &mut Findings) {
    let key = |&(prefix, max_length): &Entry| (prefix, max_length.unwrap_or(prefix.prefix_len()));
    if let Some([left, right]) = entries.array_windows().find(|[left, right]| key(left) > key(right)) {
        found.add(
            roa::CANONICAL_ORDER,
            format!("{} max {} follows {} max {}", right.0, key(right).1, left.0, key(left).1),
        );
    }
    let mut prefixes: Vec<IpNet> = entries.iter().map(|entry| entry.0).collect();
    prefixes.sort_unstable();
    if let Some([prefix, _]) = prefixes.array_windows().find(|[left, right]| left == right) {
        found.add(roa::PREFIX_ONCE, format!("{prefix} is repeated"));
    }
}

pub fn check_certificate(statement: Option<&Statement>, ee: &Certificate, held: &Held, found: &mut Findings) {
    if !ee.extensions.as_numbers.is_absent() {
        found.add(roa::NO_AS_EXTENSION, "the EE certificate has an AS number extension");
    }
    if ee.extensions.addresses.is_absent() {
        found.add(roa::IP_EXTENSION, "the EE certificate has no IP address extension");
    }
    let Some(addresses) = ee.extensions.addresses.get() else { return };
    if addresses.inherits {
        found.add(roa::NO_INHERIT, "the EE certificate inherits its addresses");
    }
    let Some(Statement::Roa { prefixes, .. }) = statement else { return };
    let is_outside = |prefix: &IpNet| {
        held[Family::of(prefix) as usize].as_ref().is_some_and(|held| !held.contains(block_of_prefix(prefix)))
    };
    if let Some((prefix, _)) = prefixes.iter().find(|(prefix, _)| is_outside(prefix)) {
        found.add(roa::PREFIXES_HELD, format!("the certificate does not hold all of {prefix}"));
    }
}
