//! The eContent of each object type.

use ipnet::IpNet;
use spec::{Fact, Family, GroupName, ObjectType};

use super::resources::{afi, family_name, prefix_node};
use crate::tree::Node;
use crate::tree::value::{absent, boolean, explicit, integer, optional, sequence, string, tag};

#[derive(Clone, Debug)]
pub enum Content {
    /// Each run of prefixes of one family becomes one ROAIPAddressFamily.
    Roa {
        asn: u32,
        prefixes: Vec<(IpNet, Option<u8>)>,
    },
    Aspa {
        customer: u32,
        providers: Vec<u32>,
    },
    /// ASPA version 0.
    LegacyAspa {
        customer: u32,
        providers: Vec<(u32, Option<Family>)>,
    },
    Group {
        name: GroupName,
        referenceable: bool,
        members: Vec<Member>,
    },
    Listing {
        asn: u32,
        label: Option<String>,
        entries: Vec<Member>,
    },
    /// A router certificate, which is in no signed object. These two give it its name, and the router's id its key.
    Router {
        asn: u32,
        id: u32,
    },
}

/// ASIdOrGroupingPointer.
#[derive(Clone, Debug)]
pub enum Member {
    Id(u32),
    Pointer(GroupName),
}

impl Content {
    pub fn object_type(&self) -> ObjectType {
        match self {
            Self::Roa { .. } => ObjectType::Roa,
            Self::Aspa { .. } | Self::LegacyAspa { .. } => ObjectType::Aspa,
            Self::Group { .. } => ObjectType::Asgroup,
            Self::Listing { .. } => ObjectType::Optout,
            Self::Router { .. } => ObjectType::Bgpsec,
        }
    }

    /// The AS number that the EE certificate must hold; none for a ROA.
    pub fn signing_asn(&self) -> Option<u32> {
        match *self {
            Self::Roa { .. } => None,
            Self::Aspa { customer, .. } | Self::LegacyAspa { customer, .. } => Some(customer),
            Self::Group { name: GroupName { asn, .. }, .. } | Self::Listing { asn, .. } | Self::Router { asn, .. } => {
                Some(asn)
            }
        }
    }

    /// What the eContent says by itself. Cases state the effect of pointers and listings on their own, so that the
    /// reference's expansion is checked against something else.
    pub fn facts(&self) -> Vec<Fact> {
        match self {
            Self::Roa { asn, prefixes } => (prefixes.iter())
                .map(|&(prefix, max)| spec::Roa { asn: *asn, prefix, max_length: max.unwrap_or(prefix.prefix_len()) })
                .map(Fact::Origin)
                .collect(),
            Self::Aspa { customer, providers } => {
                providers.iter().flat_map(|&provider| Fact::of_provider(*customer, provider, None)).collect()
            }
            Self::LegacyAspa { customer, providers } => {
                providers.iter().flat_map(|&(provider, limit)| Fact::of_provider(*customer, provider, limit)).collect()
            }
            Self::Group { name, members, .. } => expansion(name, members.iter().filter_map(Member::id)),
            Self::Listing { .. } | Self::Router { .. } => Vec::new(),
        }
    }

    pub fn node(&self) -> Node {
        let version = absent().named("version");
        match self {
            Self::Roa { asn, prefixes } => {
                let families = prefixes.chunk_by(|left, right| Family::of(&left.0) == Family::of(&right.0));
                sequence([version, integer(*asn).named("asid"), sequence(families.map(roa_family)).named("families")])
            }
            Self::Aspa { customer, providers } => sequence([
                explicit(0, integer(1)).named("version"),
                integer(*customer).named("customer"),
                sequence(providers.iter().copied().map(integer)).named("providers"),
            ]),
            Self::LegacyAspa { customer, providers } => {
                let providers = providers.iter().map(|&(asn, limit)| {
                    sequence([integer(asn).named("asid"), optional(limit.map(afi)).named("afi_limit")])
                });
                sequence([version, integer(*customer).named("customer"), sequence(providers).named("providers")])
            }
            Self::Group { name, referenceable, members } => sequence([
                version,
                integer(name.asn).named("asid"),
                string(tag::IA5_STRING, &name.label).named("label"),
                optional((!referenceable).then(|| boolean(false))).named("referenceable"),
                sequence(members.iter().map(Member::node)).named("members"),
            ]),
            Self::Listing { asn, label, entries } => sequence([
                version,
                integer(*asn).named("asid"),
                optional(label.as_deref().map(|label| string(tag::IA5_STRING, label))).named("label"),
                sequence(entries.iter().map(Member::node)).named("opt_out"),
            ]),
            Self::Router { .. } => absent(),
        }
    }
}

/// The facts of a group that expands to these AS numbers.
pub fn expansion(group: &GroupName, asns: impl IntoIterator<Item = u32>) -> Vec<Fact> {
    let members: Vec<Fact> = asns.into_iter().map(|asn| Fact::Member { group: group.clone(), asn }).collect();
    if members.is_empty() { vec![Fact::NoMembers { group: group.clone() }] } else { members }
}

pub fn group_name(asn: u32, label: &str) -> GroupName {
    GroupName { asn, label: label.into() }
}

fn roa_family(prefixes: &[(IpNet, Option<u8>)]) -> Node {
    let family = Family::of(&prefixes[0].0);
    let addresses = prefixes.iter().map(|&(prefix, max_length)| {
        sequence([prefix_node(prefix).named("address"), optional(max_length.map(integer)).named("max_length")])
    });
    sequence([afi(family).named("afi"), sequence(addresses).named("addresses")]).named(family_name(family))
}

impl Member {
    pub fn pointer(asn: u32, label: &str) -> Self {
        Self::Pointer(group_name(asn, label))
    }

    pub fn id(&self) -> Option<u32> {
        if let Self::Id(asn) = self { Some(*asn) } else { None }
    }

    pub fn node(&self) -> Node {
        match self {
            Self::Id(asn) => integer(*asn),
            Self::Pointer(name) => {
                sequence([integer(name.asn).named("asid"), string(tag::IA5_STRING, &name.label).named("label")])
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encoded(content: Content) -> String {
        hex::encode(content.node().encode())
    }

    #[test]
    fn the_aspa_drafts_example_comes_out_byte_for_byte() {
        let aspa = Content::Aspa { customer: 65123, providers: vec![64512, 65551, 4200000000] };
        assert_eq!(encoded(aspa), "301da003020101020300fe633011020300fc00020301000f020500fa56ea00");
    }

    #[test]
    fn the_roa_drafts_example_comes_out_byte_for_byte() {
        let prefixes = ["2001:67c:208c::/48", "2a0e:b240::/48"].map(|prefix| (prefix.parse().unwrap(), None)).into();
        assert_eq!(
            encoded(Content::Roa { asn: 15562, prefixes }),
            "302402023cca301e301c04020002301630090307002001067c208c30090307002a0eb2400000"
        );
    }
}
