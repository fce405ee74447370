//! Draws valid content, weighted toward the boundaries of each value.

use std::collections::BTreeSet;

use arbitrary::{Result, Unstructured};
use ipnet::IpNet;
use spec::Family;

use crate::marker::Marker;
use crate::objects::content::{Content, Member, group_name};
use crate::objects::resources::{AsBlock, Block, Resources};
use crate::plan::{Kind, Plan};

pub struct Drawn {
    content: Content,
    resources: Resources,
}

impl Drawn {
    pub fn apply(&self, plan: &mut Plan) {
        plan.authorities[0].resources = Resources::everything();
        let mut content = self.content.clone();
        if let Content::Listing { asn, label, entries } = &mut content {
            plan.set_listing(*asn, label.as_deref());
            entries.insert(entries.len() / 2, Member::Pointer(plan.witness()));
        }
        (plan.object().content, plan.object().resources) = (content, self.resources.clone());
    }
}

pub fn draw(kind: Kind, marker: Marker, input: &mut Unstructured<'_>) -> Result<Drawn> {
    let asn = marker.asn(4);
    let content = match kind {
        Kind::Roa => return roa(marker, input),
        Kind::Aspa => Content::Aspa { customer: asn, providers: providers(input)? },
        Kind::LegacyAspa => {
            let limits = [None, None, Some(Family::Ipv4), Some(Family::Ipv6)];
            let providers = providers(input)?.into_iter().map(|asn| Ok((asn, *input.choose(&limits)?)));
            Content::LegacyAspa { customer: asn, providers: providers.collect::<Result<_>>()? }
        }
        Kind::Group => {
            let name = group_name(asn, &label(input)?);
            Content::Group { name, referenceable: input.arbitrary()?, members: members(input)? }
        }
        Kind::Listing => {
            let label = input.arbitrary::<bool>()?.then(|| label(input)).transpose()?;
            Content::Listing { asn, label, entries: members(input)? }
        }
    };
    let [id, below, above] =
        [AsBlock::id(asn), AsBlock::id(marker.asn(0)), AsBlock::range(marker.asn(9), marker.asn(12))];
    let holdings: [&[AsBlock]; 5] =
        [&[id], &[id], &[AsBlock::range(asn, asn + 1)], &[AsBlock::range(asn - 3, asn), above], &[below, id, above]];
    let holding = if kind == Kind::Aspa { holdings[0] } else { input.choose(&holdings)? };
    Ok(Drawn { content, resources: Resources::default().with_asns(holding.iter().copied()) })
}

/// Mostly a handful, and rarely up to `most`.
fn count(input: &mut Unstructured<'_>, most: u32) -> Result<u32> {
    Ok(match input.arbitrary::<u16>()? % 4096 {
        0 => most,
        1..16 => input.int_in_range(1..=most.min(200))?,
        16..512 => input.int_in_range(1..=12)?,
        _ => input.int_in_range(1..=3)?,
    })
}

/// An AS number above 0 that is no case's marker.
fn foreign_asn(input: &mut Unstructured<'_>) -> Result<u32> {
    const EDGES: [u32; 14] =
        [1, 127, 128, 255, 256, 23456, 32767, 32768, 65535, 65536, 1 << 23, (1 << 31) - 1, 1 << 31, u32::MAX];
    Ok(match input.int_in_range(0..=3)? {
        0 => *input.choose(&EDGES)?,
        1 => input.int_in_range(1..=400_000)?,
        _ => input.int_in_range(1..=Marker::numbered(0).asn(0) - 1)?,
    })
}

/// Long lists outrun the input, so they continue with consecutive numbers.
fn distinct_asns(input: &mut Unstructured<'_>, most: u32) -> Result<BTreeSet<u32>> {
    (0..count(input, most)?).map(|index| if index < 32 { foreign_asn(input) } else { Ok(1_000_000 + index) }).collect()
}

fn providers(input: &mut Unstructured<'_>) -> Result<Vec<u32>> {
    Ok(if input.ratio(1, 16)? { vec![0] } else { distinct_asns(input, 3999)?.into_iter().collect() })
}

/// Pointers lead to no group, so that cases stay apart.
fn members(input: &mut Unstructured<'_>) -> Result<Vec<Member>> {
    if input.ratio(1, 16)? {
        return Ok(Vec::new());
    }
    let mut members: Vec<Member> = distinct_asns(input, 5000)?.into_iter().map(Member::Id).collect();
    for _ in 0..input.int_in_range(0..=2)? {
        let pointer = Member::pointer(input.int_in_range(2..=u32::from(u16::MAX))?, &label(input)?);
        members.insert(input.choose_index(members.len())?, pointer);
    }
    if input.arbitrary()? {
        members.reverse();
    }
    Ok(members)
}

fn label(input: &mut Unstructured<'_>) -> Result<String> {
    const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    let head = *input.choose(&["AS-", "AS-", "AS64496:AS-", "AS-A:AS-"])?;
    let length = if input.ratio(1, 8)? { 100 } else { head.len() + input.int_in_range(1..=12)? };
    let mut label = String::from(head);
    while label.len() < length - 1 {
        label.push(char::from(*input.choose(ALPHABET)?));
    }
    // A name ends in a letter or a digit; the digit also keeps it from being a reserved word.
    label.push(char::from(input.int_in_range(b'0'..=b'9')?));
    Ok(label)
}

/// Either the AS number or the prefixes are the marker's, and the other is free.
fn roa(marker: Marker, input: &mut Unstructured<'_>) -> Result<Drawn> {
    let has_free_asn: bool = input.arbitrary()?;
    let asn = match has_free_asn {
        true if input.ratio(1, 16)? => 0,
        true => foreign_asn(input)?,
        false => marker.asn(0),
    };
    let mut prefixes: Vec<(IpNet, Option<u8>)> = Vec::new();
    for _ in 0..count(input, 60)? {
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
    Ok(Drawn { content: Content::Roa { asn, prefixes }, resources })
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
