//! Draws a valid ROA, and addresses for its EE certificate.

use arbitrary::{Result, Unstructured};
use ipnet::IpNet;
use spec::Family;

use super::asn;
use crate::case::Marker;
use crate::objects::content::Content;
use crate::objects::resources::{Block, Resources};

/// Either the AS number or the prefixes are the marker's, and the other is free.
pub fn draw(marker: Marker, input: &mut Unstructured<'_>) -> Result<(Content, Resources)> {
    let has_free_asn: bool = input.arbitrary()?;
    let asn = match has_free_asn {
        true if input.ratio(1, 16)? => 0,
        true => asn::foreign(input)?,
        false => marker.asn(0),
    };
    let mut prefixes: Vec<(IpNet, Option<u8>)> = Vec::new();
    for _ in 0..asn::count(input, 60)? {
        let family = *input.choose(&Family::ALL)?;
        let prefix = if has_free_asn { marked_prefix(marker, family, input)? } else { free_prefix(family, input)? };
        let (length, width) = (prefix.prefix_len(), family.width());
        let max_length = match input.int_in_range(0..=4)? {
            _ if length == width => None,
            0 => Some(length + 1),
            1 => Some(width),
            2 => Some(input.int_in_range(length + 1..=width)?),
            _ => None,
        };
        prefixes.push((prefix, max_length));
    }
    prefixes.sort();
    prefixes.dedup_by_key(|(prefix, _)| *prefix);
    let widening: u8 = *input.choose(&[0, 0, 1, 8])?;
    let held = prefixes
        .iter()
        .map(|(prefix, _)| IpNet::new_assert(prefix.addr(), prefix.prefix_len().saturating_sub(widening)));
    let resources = Resources::addresses(canonical(held.map(Block::from).collect()));
    Ok((Content::Roa { asn, prefixes }, resources))
}

fn marked_prefix(marker: Marker, family: Family, input: &mut Unstructured<'_>) -> Result<IpNet> {
    let whole = marker.prefix(family, 0, 63);
    prefix_at(Block::from(whole), whole.prefix_len(), input)
}

/// Anywhere but among the markers and the IPv4-mapped addresses.
fn free_prefix(family: Family, input: &mut Unstructured<'_>) -> Result<IpNet> {
    let prefix = prefix_at(Block::all(family), 0, input)?;
    let is_reserved = match prefix {
        IpNet::V4(prefix) => prefix.addr().octets()[0] >= 240 && prefix.prefix_len() >= 26,
        IpNet::V6(prefix) => prefix.addr().segments()[0] == 0xfd00 || prefix.addr().to_ipv4_mapped().is_some(),
    };
    Ok(if is_reserved { IpNet::new_assert(prefix.addr(), 8).trunc() } else { prefix })
}

fn prefix_at(within: Block, shortest: u8, input: &mut Unstructured<'_>) -> Result<IpNet> {
    let width = within.family.width();
    let length = match input.int_in_range(0..=7)? {
        0 => shortest,
        1 => width,
        2 => width - 1,
        _ => input.int_in_range(shortest..=width)?,
    };
    let address = match input.int_in_range(0..=7)? {
        0 => within.first,
        1 => within.last,
        _ => within.first | input.arbitrary::<u128>()? & (within.last - within.first),
    };
    let host =
        Block { first: address, last: address, ..within }.as_prefix().ok_or(arbitrary::Error::IncorrectFormat)?;
    Ok(IpNet::new_assert(host.addr(), length).trunc())
}

/// Sorts and merges blocks as RFC 3779 demands.
fn canonical(mut blocks: Vec<Block>) -> Vec<Block> {
    blocks.sort();
    blocks.dedup_by(|next, kept| {
        let touches = next.family == kept.family && next.first <= kept.last.saturating_add(1);
        if touches {
            kept.last = kept.last.max(next.last);
        }
        touches
    });
    // RFC 3779 2.2.3.9 has no agreed form for a range whose max is zeros and then ones, so hold the family instead.
    let is_disputed = |block: &Block| block.as_prefix().is_none() && block.last & block.last.wrapping_add(1) == 0;
    match blocks.iter().find(|block| is_disputed(block)).map(|block| Block::all(block.family)) {
        Some(all) => canonical([blocks, vec![all]].concat()),
        None => blocks,
    }
}
