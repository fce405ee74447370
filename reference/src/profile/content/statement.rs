//! What an object says.

use spec::{Fact, Family, GroupName, Roa};

/// What an object says, less the values that are out of range.
pub enum Statement {
    Roa { asn: Option<u32>, prefixes: Vec<(ipnet::IpNet, Option<u8>)> },
    Aspa { customer: Option<u32>, providers: Vec<(u32, Option<Family>)> },
    Group { asn: Option<u32>, label: String, is_referenceable: bool, members: Vec<Member> },
    Listing { asn: Option<u32>, label: Option<String>, entries: Vec<Member> },
}

impl Statement {
    pub fn signing_asn(&self) -> Option<u32> {
        match *self {
            Self::Roa { .. } => None,
            Self::Aspa { customer: asn, .. } | Self::Group { asn, .. } | Self::Listing { asn, .. } => asn,
        }
    }

    /// The payloads of a ROA or an ASPA. A group's come from its expansion.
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
