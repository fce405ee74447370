//! What a validator puts out, in one form for every validator.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

use ipnet::IpNet;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, VariantArray};

use crate::{ObjectType, RouterKey};

/// Validated payloads. They are compared as sets, and an empty list may be left out. A later release may add lists.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Payloads {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub roas: Vec<Roa>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub aspas: Vec<Aspa>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub asgroups: Vec<Group>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub router_keys: Vec<RouterKey>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema)]
pub struct Roa {
    pub asn: u32,
    #[schemars(with = "String")]
    pub prefix: IpNet,
    pub max_length: u8,
}

/// The union of one customer's providers.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Aspa {
    pub customer: u32,
    pub providers: Vec<u32>,
    /// Those of `providers` that an `afiLimit` of ASPA version 0 restricts to IPv4.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ipv4_only: Vec<u32>,
    /// Those that it restricts to IPv6.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub ipv6_only: Vec<u32>,
}

/// An ASGroup, expanded.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Group {
    #[schemars(with = "String")]
    pub name: GroupName,
    pub members: Vec<u32>,
}

/// An AS number and a label, written `AS64496:AS-CUSTOMERS`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct GroupName {
    pub asn: u32,
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, Display, VariantArray)]
#[serde(rename_all = "lowercase")]
pub enum Family {
    #[strum(to_string = "IPv4")]
    Ipv4,
    #[strum(to_string = "IPv6")]
    Ipv6,
}

/// The smallest statement that payloads make. Sets of facts can be merged, split and compared.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Fact {
    Origin(Roa),
    /// An unrestricted provider is two facts, one for each family.
    Provider {
        customer: u32,
        provider: u32,
        family: Family,
    },
    NoProviders {
        customer: u32,
    },
    Member {
        group: GroupName,
        asn: u32,
    },
    NoMembers {
        group: GroupName,
    },
    /// It is boxed, since most facts are VRPs and a run may hold millions.
    RouterKey(Box<RouterKey>),
}

impl Family {
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.as_array().unwrap();

    pub fn of(prefix: &IpNet) -> Self {
        if prefix.addr().is_ipv4() { Self::Ipv4 } else { Self::Ipv6 }
    }

    /// The length of an address in bits.
    pub fn width(self) -> u8 {
        match self {
            Self::Ipv4 => 32,
            Self::Ipv6 => 128,
        }
    }
}

impl Fact {
    /// The type of the objects that state it.
    pub fn object_type(&self) -> ObjectType {
        match self {
            Self::Origin(_) => ObjectType::Roa,
            Self::Provider { .. } | Self::NoProviders { .. } => ObjectType::Aspa,
            Self::Member { .. } | Self::NoMembers { .. } => ObjectType::Asgroup,
            Self::RouterKey(_) => ObjectType::Bgpsec,
        }
    }

    /// A test for AS 0 as the provider of a customer that has another provider among `facts`.
    pub fn as0_beside_others<'a>(facts: impl IntoIterator<Item = &'a Self>) -> Box<dyn Fn(&Self) -> bool> {
        let mut customers: BTreeSet<u32> = BTreeSet::new();
        for fact in facts {
            if let Self::Provider { customer, provider: 1.., .. } = fact {
                customers.insert(*customer);
            }
        }
        Box::new(
            move |fact| matches!(fact, Self::Provider { customer, provider: 0, .. } if customers.contains(customer)),
        )
    }

    /// The facts of one provider, restricted to a family or not.
    pub fn of_provider(customer: u32, provider: u32, limit: Option<Family>) -> impl Iterator<Item = Self> {
        Family::ALL
            .into_iter()
            .filter(move |&family| limit.is_none_or(|limit| limit == family))
            .map(move |family| Self::Provider { customer, provider, family })
    }
}

impl From<RouterKey> for Fact {
    fn from(key: RouterKey) -> Self {
        Self::RouterKey(key.into())
    }
}

impl Payloads {
    pub fn is_empty(&self) -> bool {
        self.roas.is_empty() && self.aspas.is_empty() && self.asgroups.is_empty() && self.router_keys.is_empty()
    }

    pub fn facts(&self) -> BTreeSet<Fact> {
        let mut facts: Vec<Fact> = self.roas.iter().copied().map(Fact::Origin).collect();
        for aspa in &self.aspas {
            let limits: BTreeMap<u32, Family> = (aspa.ipv4_only.iter().map(|&asn| (asn, Family::Ipv4)))
                .chain(aspa.ipv6_only.iter().map(|&asn| (asn, Family::Ipv6)))
                .collect();
            for &provider in &aspa.providers {
                facts.extend(Fact::of_provider(aspa.customer, provider, limits.get(&provider).copied()));
            }
            if aspa.providers.is_empty() {
                facts.push(Fact::NoProviders { customer: aspa.customer });
            }
        }
        for Group { name, members } in &self.asgroups {
            facts.extend(members.iter().map(|&asn| Fact::Member { group: name.clone(), asn }));
            if members.is_empty() {
                facts.push(Fact::NoMembers { group: name.clone() });
            }
        }
        facts.extend(self.router_keys.iter().cloned().map(Fact::from));
        facts.into_iter().collect()
    }
}

impl FromIterator<Fact> for Payloads {
    /// Merges facts into sorted payloads, one entry a customer and a group.
    fn from_iter<I: IntoIterator<Item = Fact>>(facts: I) -> Self {
        let mut facts: Vec<Fact> = facts.into_iter().collect();
        facts.sort_unstable();
        facts.dedup();
        let mut roas: Vec<Roa> = Vec::new();
        let mut customers: BTreeMap<u32, Vec<(u32, Family)>> = BTreeMap::new();
        let mut groups: BTreeMap<GroupName, Vec<u32>> = BTreeMap::new();
        let mut router_keys: Vec<RouterKey> = Vec::new();
        for fact in facts {
            match fact {
                Fact::Origin(roa) => roas.push(roa),
                Fact::Provider { customer, provider, family } => {
                    customers.entry(customer).or_default().push((provider, family));
                }
                Fact::NoProviders { customer } => _ = customers.entry(customer).or_default(),
                Fact::Member { group, asn } => groups.entry(group).or_default().push(asn),
                Fact::NoMembers { group } => _ = groups.entry(group).or_default(),
                Fact::RouterKey(key) => router_keys.push(*key),
            }
        }
        Self {
            roas,
            aspas: customers.into_iter().map(|(customer, providers)| merge_families(customer, &providers)).collect(),
            asgroups: groups.into_iter().map(|(name, members)| Group { name, members }).collect(),
            router_keys,
        }
    }
}

fn merge_families(customer: u32, sorted_providers: &[(u32, Family)]) -> Aspa {
    let mut aspa = Aspa { customer, ..Aspa::default() };
    for families in sorted_providers.chunk_by(|left, right| left.0 == right.0) {
        aspa.providers.push(families[0].0);
        match *families {
            [(provider, Family::Ipv4)] => aspa.ipv4_only.push(provider),
            [(provider, Family::Ipv6)] => aspa.ipv6_only.push(provider),
            _ => {}
        }
    }
    aspa
}

impl fmt::Display for Payloads {
    /// One line for people, with long lists cut short. A precision limits the number of entries.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let roas = self.roas.iter().map(|roa| format!("AS{} {} max {}", roa.asn, roa.prefix, roa.max_length));
        let aspas = self.aspas.iter().map(|aspa| {
            let providers = aspa.providers.iter().map(|asn| match asn {
                _ if aspa.ipv4_only.contains(asn) => format!("{asn} (IPv4)"),
                _ if aspa.ipv6_only.contains(asn) => format!("{asn} (IPv6)"),
                _ => asn.to_string(),
            });
            format!("AS{} providers [{}]", aspa.customer, crate::text::abridge(providers, 8))
        });
        let groups = self.asgroups.iter().map(|group| {
            format!("{} members [{}]", group.name, crate::text::abridge(group.members.iter().map(u32::to_string), 8))
        });
        let keys = self.router_keys.iter().map(RouterKey::to_string);
        let entries: Vec<String> = roas.chain(aspas).chain(groups).chain(keys).collect();
        let most = f.precision().unwrap_or(8);
        f.write_str(&if entries.is_empty() {
            "nothing".into()
        } else {
            crate::text::abridge(entries.into_iter(), most)
        })
    }
}

impl fmt::Display for GroupName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AS{}:{}", self.asn, self.label)
    }
}

impl FromStr for GroupName {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.strip_prefix("AS")
            .and_then(|rest| rest.split_once(':'))
            .and_then(|(asn, label)| Some(Self { asn: asn.parse().ok()?, label: label.to_owned() }))
            .ok_or_else(|| format!("`{text}` is not a group name; write one like AS64496:AS-CUSTOMERS"))
    }
}

impl TryFrom<String> for GroupName {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<GroupName> for String {
    fn from(name: GroupName) -> Self {
        name.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_provider_of_both_families_is_unrestricted() {
        let facts = [(2, Family::Ipv4), (3, Family::Ipv6), (2, Family::Ipv6)]
            .map(|(provider, family)| Fact::Provider { customer: 1, provider, family });
        let payloads: Payloads = facts.iter().cloned().collect();
        assert_eq!(
            serde_json::to_string(&payloads).unwrap(),
            r#"{"aspas":[{"customer":1,"providers":[2,3],"ipv6_only":[3]}]}"#
        );
        assert_eq!(payloads.facts(), facts.into());
    }

    #[test]
    fn router_keys_survive_the_trip_through_facts_and_a_later_list_is_skipped() {
        let json = r#"{"router_keys":[{"asn":1,"ski":"00ff","spki":"+/8="},{"asn":2,"ski":"00ff","spki":"+/8="}]}"#;
        let payloads: Payloads = serde_json::from_str(&json.replacen('{', r#"{"later":[1],"#, 1)).unwrap();
        assert_eq!(payloads.router_keys[0].spki, [0xfb, 0xff]);
        assert_eq!(serde_json::to_string(&payloads.facts().into_iter().collect::<Payloads>()).unwrap(), json);
    }

    #[test]
    fn empty_records_survive_the_trip_through_facts() {
        let json = r#"{"aspas":[{"customer":1,"providers":[]}],"asgroups":[{"name":"AS1:AS-A:AS2","members":[]}]}"#;
        let payloads: Payloads = serde_json::from_str(json).unwrap();
        assert_eq!(payloads.facts().into_iter().collect::<Payloads>(), payloads);
    }
}
