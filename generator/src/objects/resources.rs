//! The IP and AS extensions of RFC 3779. Blocks are written in the order given, canonical or not.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use ipnet::IpNet;
use spec::Family;

use crate::tree::Node;
use crate::tree::value::{absent, bits, explicit, integer, null, octets, sequence};

/// Consecutive addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Block {
    pub family: Family,
    pub first: u128,
    pub last: u128,
}

/// Wider than an AS number, so that a certificate can match a faulty object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AsBlock {
    Id(i64),
    Range(i64, i64),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Holding<T> {
    #[default]
    Nothing,
    Inherit,
    Listed(Vec<T>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Resources {
    pub ipv4: Holding<Block>,
    pub ipv6: Holding<Block>,
    pub asns: Holding<AsBlock>,
}

impl Block {
    pub fn all(family: Family) -> Self {
        Self { family, first: 0, last: u128::MAX >> (128 - family.width()) }
    }

    pub fn as_prefix(self) -> Option<IpNet> {
        let host_bits = self.first ^ self.last;
        let is_prefix = host_bits & host_bits.wrapping_add(1) == 0 && self.first & host_bits == 0;
        let address: IpAddr = match self.family {
            Family::Ipv4 => Ipv4Addr::from(self.first as u32).into(),
            Family::Ipv6 => Ipv6Addr::from(self.first).into(),
        };
        is_prefix.then(|| IpNet::new_assert(address, self.family.width() - host_bits.count_ones() as u8))
    }

    /// A prefix where possible, and otherwise a range.
    pub fn node(self) -> Node {
        self.as_prefix().map_or_else(|| self.range_node(), prefix_node)
    }

    pub fn range_node(self) -> Node {
        let trimmed = |address: u128, trailing: u32| {
            address_bits(self.family, address, self.family.width().saturating_sub(trailing as u8))
        };
        sequence([
            trimmed(self.first, self.first.trailing_zeros()).named("min"),
            trimmed(self.last, self.last.trailing_ones()).named("max"),
        ])
    }
}

impl From<IpNet> for Block {
    fn from(prefix: IpNet) -> Self {
        let number = |address: IpAddr| match address {
            IpAddr::V4(address) => u128::from(address.to_bits()),
            IpAddr::V6(address) => address.to_bits(),
        };
        Self { family: Family::of(&prefix), first: number(prefix.network()), last: number(prefix.broadcast()) }
    }
}

/// The first `length` bits of an address, continued with zeros beyond the family's width.
pub fn address_bits(family: Family, address: u128, length: u8) -> Node {
    let mut bytes = [0; 32];
    bytes[..16].copy_from_slice(&(address << (128 - family.width())).to_be_bytes());
    bits(&bytes, length.into())
}

pub fn prefix_node(prefix: IpNet) -> Node {
    address_bits(Family::of(&prefix), Block::from(prefix).first, prefix.prefix_len())
}

pub fn afi(family: Family) -> Node {
    octets(if family == Family::Ipv4 { &[0, 1][..] } else { &[0, 2][..] })
}

/// The name of a family's node in paths.
pub fn family_name(family: Family) -> &'static str {
    if family == Family::Ipv4 { "ipv4" } else { "ipv6" }
}

impl AsBlock {
    pub fn id(asn: u32) -> Self {
        Self::Id(asn.into())
    }

    pub fn range(min: u32, max: u32) -> Self {
        Self::Range(min.into(), max.into())
    }

    fn node(self) -> Node {
        match self {
            Self::Id(asn) => integer(asn),
            Self::Range(min, max) => sequence([integer(min).named("min"), integer(max).named("max")]),
        }
    }
}

impl<T: Copy> Holding<T> {
    fn node(&self, element: fn(T) -> Node) -> Option<Node> {
        match self {
            Self::Nothing => None,
            Self::Inherit => Some(null().named("blocks")),
            Self::Listed(blocks) => Some(sequence(blocks.iter().copied().map(element)).named("blocks")),
        }
    }
}

impl Resources {
    pub const INHERIT: Self = Self { ipv4: Holding::Inherit, ipv6: Holding::Inherit, asns: Holding::Inherit };

    pub fn everything() -> Self {
        Self::addresses(Family::ALL.map(Block::all)).with_asns([AsBlock::range(0, u32::MAX)])
    }

    pub fn addresses(blocks: impl IntoIterator<Item = Block>) -> Self {
        let (ipv4, ipv6) = blocks.into_iter().partition(|block| block.family == Family::Ipv4);
        let holding = |blocks: Vec<Block>| if blocks.is_empty() { Holding::Nothing } else { Holding::Listed(blocks) };
        Self { ipv4: holding(ipv4), ipv6: holding(ipv6), asns: Holding::Nothing }
    }

    pub fn asns(blocks: impl IntoIterator<Item = AsBlock>) -> Self {
        Self::default().with_asns(blocks)
    }

    pub fn with_asns(self, blocks: impl IntoIterator<Item = AsBlock>) -> Self {
        Self { asns: Holding::Listed(blocks.into_iter().collect()), ..self }
    }

    /// Each AS number of its list, as far as it is one of 32 bits.
    pub fn listed_asns(&self) -> impl Iterator<Item = u32> {
        let blocks = if let Holding::Listed(blocks) = &self.asns { &blocks[..] } else { &[] };
        let numbers = blocks.iter().flat_map(|block| match *block {
            AsBlock::Id(asn) => asn..=asn,
            AsBlock::Range(min, max) => min..=max,
        });
        numbers.filter_map(|asn| asn.try_into().ok())
    }

    pub fn family_mut(&mut self, family: Family) -> &mut Holding<Block> {
        if family == Family::Ipv4 { &mut self.ipv4 } else { &mut self.ipv6 }
    }

    /// IPAddrBlocks, if there are addresses.
    pub fn ip_node(&self) -> Option<Node> {
        let families: Vec<Node> = (Family::ALL.into_iter().zip([&self.ipv4, &self.ipv6]))
            .filter_map(|(family, holding)| {
                let blocks = holding.node(Block::node)?;
                Some(sequence([afi(family).named("afi"), blocks]).named(family_name(family)))
            })
            .collect();
        (!families.is_empty()).then(|| sequence(families))
    }

    /// ASIdentifiers, if there are AS numbers.
    pub fn as_node(&self) -> Option<Node> {
        let blocks = self.asns.node(AsBlock::node)?;
        Some(sequence([explicit(0, blocks).wrapper("asnum"), absent().named("rdi")]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_encoded_as_in_the_examples_of_rfc_3779() {
        let ipv4 = |first, last| hex::encode(Block { family: Family::Ipv4, first, last }.node().encode());
        assert_eq!(ipv4(0x0a05_0000, 0x0a05_01ff), "0304010a0500");
        assert_eq!(ipv4(0, 0xffff_ffff), "030100");
        assert_eq!(ipv4(0x8140_0000, 0x8fff_ffff), "3009030306814003020480");
        let ipv6 = Block::from("2001:0:200::/39".parse::<IpNet>().unwrap());
        assert_eq!(hex::encode(ipv6.range_node().encode()), "301003060120010000020306022001000000");
    }
}
