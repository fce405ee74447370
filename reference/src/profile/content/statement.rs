//! What an object says.

use std::ops::RangeInclusive;

use spec::{Fact, Family, GroupName, Roa, RouterKey};

use crate::limits;

/// What an object says, less the values that are out of range.
pub enum Statement {
    Roa { asn: Option<u32>, prefixes: Vec<(ipnet::IpNet, Option<u8>)> },
    Aspa { customer: Option<u32>, providers: Vec<(u32, Option<Family>)> },
    Group { asn: Option<u32>, label: String, is_referenceable: bool, members: Vec<Member> },
    Listing { asn: Option<u32>, label: Option<String>, entries: Vec<Member> },
    Router(Router),
}

/// What a router certificate says.
pub struct Router {
    pub asns: Vec<RangeInclusive<u32>>,
    pub ski: Vec<u8>,
    pub spki: Vec<u8>,
}

impl Router {
    pub fn key_count(&self) -> u64 {
        self.asns.iter().map(|range| u64::from(range.end() - range.start()) + 1).sum()
    }

    /// Why its keys are not listed.
    pub fn beyond_limit(&self) -> String {
        format!("it lists {} AS numbers, and the limit is {} router keys in all", self.key_count(), limits::ROUTER_KEYS)
    }

    /// A range may have billions of AS numbers, so look at [`Self::key_count`] first.
    pub fn keys(&self) -> impl Iterator<Item = RouterKey> {
        self.asns.iter().cloned().flatten().map(|asn| RouterKey { asn, ski: self.ski.clone(), spki: self.spki.clone() })
    }
}

impl Statement {
    pub fn signing_asn(&self) -> Option<u32> {
        match *self {
            Self::Roa { .. } | Self::Router(_) => None,
            Self::Aspa { customer: asn, .. } | Self::Group { asn, .. } | Self::Listing { asn, .. } => asn,
        }
    }

    /// The payloads of a ROA, an ASPA or a router certificate. A group's come from its expansion.
    pub fn facts(&self) -> Vec<Fact> {
        match *self {
            Self::Roa { asn: Some(asn), ref prefixes } => (prefixes.iter())
                .map(|&(prefix, max_length)| {
                    Fact::Origin(Roa { asn, prefix, max_length: max_length.unwrap_or(prefix.prefix_len()) })
                })
                .collect(),
            Self::Aspa { customer: Some(customer), ref providers } => {
                providers.iter().flat_map(|&(provider, limit)| Fact::of_provider(customer, provider, limit)).collect()
            }
            Self::Router(ref router) => router.keys().map(Fact::from).collect(),
            Self::Roa { .. } | Self::Aspa { .. } | Self::Group { .. } | Self::Listing { .. } => Vec::new(),
        }
    }

    pub fn group_name(&self) -> Option<GroupName> {
        if let Self::Group { asn: Some(asn), label, .. } = self {
            Some(GroupName { asn: *asn, label: label.clone() })
        } else {
            None
        }
    }
}

/// ASIdOrGroupingPointer.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Member {
    Id(u32),
    Pointer(GroupName),
}
