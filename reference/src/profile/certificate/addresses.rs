//! The IP address extension: RFC 3779 section 2, RFC 6487 section 4.8.10.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use spec::Family;
use spec::clauses::{ee, ip};

use super::ranges::{CanonicalForm, Holding, Range, Ranges};
use crate::encoding::asn1::{Bits, Element, Fields, tag};
use crate::findings::Findings;

const FORM: CanonicalForm = CanonicalForm { ascending: ip::ASCENDING, no_overlap: ip::NO_OVERLAP, merged: ip::MERGED };

#[derive(Default)]
pub struct Addresses {
    /// IPv4 and IPv6.
    pub families: [Holding; 2],
    pub inherits: bool,
    /// The first AFI of another family that has addresses.
    pub other_family: Option<String>,
}

pub fn block_of_prefix(prefix: &ipnet::IpNet) -> Range {
    match prefix {
        ipnet::IpNet::V4(prefix) => (prefix.network().to_bits().into(), prefix.broadcast().to_bits().into()),
        ipnet::IpNet::V6(prefix) => (prefix.network().to_bits(), prefix.broadcast().to_bits()),
    }
}

pub fn family_of_afi(afi: &[u8]) -> Option<Family> {
    match afi {
        [0, 1] => Some(Family::Ipv4),
        [0, 2] => Some(Family::Ipv6),
        _ => None,
    }
}

/// The addresses that start with these bits. `None` if there are more bits than in an address.
pub fn block_of(bits: &Bits<'_>, family: Family) -> Option<Range> {
    let width = usize::from(family.width());
    let host_mask = u128::MAX.checked_shr((128 - width.checked_sub(bits.length)?) as u32).unwrap_or(0);
    let padded = bits.bytes.iter().copied().chain(std::iter::repeat(0)).take(width / 8);
    let value = padded.fold(0u128, |value, byte| value << 8 | u128::from(byte));
    Some((value & !host_mask, value | host_mask))
}

pub fn address(value: u128, family: Family) -> IpAddr {
    match family {
        Family::Ipv4 => Ipv4Addr::from_bits(value as u32).into(),
        Family::Ipv6 => Ipv6Addr::from_bits(value).into(),
    }
}

fn prefix_length((first, last): Range, family: Family) -> Option<u32> {
    let host_mask = first ^ last;
    (first & host_mask == 0 && host_mask.leading_zeros() + host_mask.trailing_ones() == 128)
        .then(|| u32::from(family.width()) - host_mask.count_ones())
}

pub fn describe_block(block: Range, family: Family) -> String {
    match prefix_length(block, family) {
        Some(length) => format!("{}/{length}", address(block.0, family)),
        None => format!("{}-{}", address(block.0, family), address(block.1, family)),
    }
}

impl Addresses {
    pub fn read(element: &Element<'_>, found: &mut Findings) -> Result<Self, String> {
        let entries = Fields::of(element, "IPAddrBlocks")?.remaining();
        let mut addresses = Self::default();
        let mut afis: Vec<Vec<u8>> = Vec::new();
        let mut is_empty = true;
        for entry in entries {
            let mut fields = Fields::of(entry, "an IPAddressFamily")?;
            let afi = fields.required(tag::OCTET_STRING, "addressFamily")?.octets().into_owned();
            let choice = fields.any("ipAddressChoice")?;
            fields.end()?;
            match afi.len() {
                2 => {}
                3 => found.add(ee::NO_SAFI, format!("there is the family {}", hex::encode(&afi))),
                length => return Err(format!("an addressFamily has {length} octets")),
            }
            let blocks = (choice.tag() != tag::NULL)
                .then(|| Fields::of(choice, "addressesOrRanges"))
                .transpose()?
                .map(|list| list.remaining());
            if blocks.is_some_and(<[_]>::is_empty) {
                found.add(ip::NO_EMPTY_FAMILY, format!("the family {} has no addresses", hex::encode(&afi)));
            } else {
                is_empty = false;
            }
            addresses.inherits |= blocks.is_none();
            match (family_of_afi(&afi[..2]), blocks) {
                (Some(family), None) => addresses.families[family as usize] = Holding::Inherit,
                (Some(family), Some(blocks)) => {
                    addresses.families[family as usize] = Holding::Listed(read_blocks(blocks, family, found)?)
                }
                (None, Some(_)) => _ = addresses.other_family.get_or_insert(hex::encode(&afi)),
                (None, None) => {}
            }
            afis.push(afi);
        }
        if let Some([left, right]) = afis.array_windows().find(|[left, right]| left > right) {
            found.add(ip::FAMILIES_ASCENDING, format!("{} follows {}", hex::encode(right), hex::encode(left)));
        }
        afis.sort();
        if let Some([afi, _]) = afis.array_windows().find(|[left, right]| left == right) {
            found.add(ip::FAMILY_ONCE, format!("{} is repeated", hex::encode(afi)));
        }
        if is_empty {
            found.add(ee::IP_NOT_EMPTY, "it is empty");
        }
        Ok(addresses)
    }
}

fn read_blocks(elements: &[Element<'_>], family: Family, found: &mut Findings) -> Result<Ranges, String> {
    let mut blocks: Vec<Range> = Vec::new();
    for element in elements {
        blocks.extend(if element.tag() == tag::BIT_STRING {
            read_prefix(&element.bits(), family, found)
        } else {
            read_range(element, family, found)?
        });
    }
    Ok(Ranges::from_listed(blocks, &FORM, &|block| describe_block(block, family), found))
}

fn read_prefix(bits: &Bits<'_>, family: Family, found: &mut Findings) -> Option<Range> {
    let block = block_of(bits, family);
    if block.is_none() {
        found.add(ip::ADDRESS_LENGTH, format!("an {family} address has {} bits", bits.length));
    }
    block
}

fn read_range(element: &Element<'_>, family: Family, found: &mut Findings) -> Result<Option<Range>, String> {
    let mut fields = Fields::of(element, "an IPAddressRange")?;
    let (min, max) = (fields.required(tag::BIT_STRING, "min")?.bits(), fields.required(tag::BIT_STRING, "max")?.bits());
    fields.end()?;
    let Some(((first, _), (_, last))) = read_prefix(&min, family, found).zip(read_prefix(&max, family, found)) else {
        return Ok(None);
    };
    let mut unless = |holds: bool, clause| {
        if !holds {
            found.add(clause, format!("there is the range {}-{}", address(first, family), address(last, family)));
        }
    };
    let length = prefix_length((first, last), family);
    unless(first <= last, ip::RANGE_ORDER);
    unless(length.is_none(), ip::PREFIX_NOT_RANGE);
    unless(length != Some(0), ip::ALL_ADDRESSES);
    unless(min.last() != Some(false), ip::RANGE_MIN_TRIMMED);
    unless(max.last() != Some(true), ip::RANGE_MAX_TRIMMED);
    Ok((first <= last).then_some((first, last)))
}
