//! The resources by which a case's payloads are told from all others.

use ipnet::IpNet;
use spec::Family;

use crate::keys::Hash;
use crate::objects::resources::{AsBlock, Block, Resources};

/// 16 private AS numbers, a /26 of 240.0.0.0/4 and a /47 of fd00::/16, all for one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Marker(u32);

impl Marker {
    /// All /26 of the /4 but the last, which boundary cases use.
    pub const COUNT: u32 = (1 << 22) - 1;

    /// Markers come from ids, so that adding a case changes no other.
    pub fn of(id: &str) -> Self {
        let hash = Hash::Sha256.digest(id.as_bytes());
        Self::numbered(u32::from_be_bytes([hash[0], hash[1], hash[2], hash[3]]))
    }

    /// That of the canary: the CA that changes properly in each step of any scenario.
    pub fn of_canary() -> Self {
        Self::of("control")
    }

    pub fn numbered(number: u32) -> Self {
        Self(number % Self::COUNT)
    }

    pub fn next(self) -> Self {
        Self::numbered(self.0 + 1)
    }

    /// One of the AS numbers 0 to 14; number 15 is the sibling's.
    pub fn asn(self, index: u32) -> u32 {
        4_200_000_000 + self.0 * 16 + index
    }

    /// Each family's space is 64 units: single addresses in IPv4, and /54 prefixes in IPv6.
    pub fn units(self, family: Family, first: u8, last: u8) -> Block {
        let (base, shift) = match family {
            Family::Ipv4 => (0xf000_0000 | u128::from(self.0) << 6, 0),
            Family::Ipv6 => (0xfd00 << 112 | u128::from(self.0) << 81, 74),
        };
        Block { family, first: base + (u128::from(first) << shift), last: base + ((u128::from(last) + 1) << shift) - 1 }
    }

    /// The units as a prefix, which they must form.
    pub fn prefix(self, family: Family, first: u8, last: u8) -> IpNet {
        self.units(family, first, last).as_prefix().expect("the units form a prefix")
    }

    /// All units of both families.
    pub fn addresses(self) -> Vec<Block> {
        Family::ALL.map(|family| self.units(family, 0, 63)).into()
    }

    pub fn sibling(self) -> (u32, IpNet) {
        (self.asn(15), self.prefix(Family::Ipv6, 64, 127))
    }

    /// All that the marker stands for, the sibling's share included.
    pub fn resources(self) -> Resources {
        let addresses = [self.units(Family::Ipv4, 0, 63), self.units(Family::Ipv6, 0, 127)];
        Resources::addresses(addresses).with_asns([AsBlock::Range(self.asn(0).into(), self.asn(15).into())])
    }

    pub fn entry(self) -> spec::index::Marker {
        let prefixes = vec![self.prefix(Family::Ipv4, 0, 63), self.prefix(Family::Ipv6, 0, 127)];
        spec::index::Marker { asns: [self.asn(0), self.asn(15)], prefixes }
    }
}
