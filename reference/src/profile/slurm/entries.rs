//! The filters and assertions of one SLURM file, and which payloads the filters match.

use std::collections::BTreeSet;

use ipnet::IpNet;
use spec::Fact;

/// In a filter, a value that is `None` matches anything.
#[derive(Default)]
pub struct Entries {
    pub prefix_filters: BTreeSet<(Option<IpNet>, Option<u32>)>,
    /// Each has an SKI and an AS number.
    pub key_filters: BTreeSet<(Option<Vec<u8>>, Option<u32>)>,
    /// Customers.
    pub aspa_filters: BTreeSet<u32>,
    pub assertions: Vec<Fact>,
}

impl Entries {
    /// It looks up the few filters that could match, since there may be many.
    pub fn filters_out(&self, fact: &Fact) -> bool {
        match fact {
            Fact::Origin(roa) => {
                let covering = std::iter::successors(Some(roa.prefix.trunc()), IpNet::supernet);
                let mut prefixes = covering.map(Some).chain([None]);
                prefixes
                    .any(|prefix| [None, Some(roa.asn)].iter().any(|&asn| self.prefix_filters.contains(&(prefix, asn))))
            }
            Fact::RouterKey(key) => {
                let (ski, asn) = (Some(key.ski.clone()), Some(key.asn));
                [(ski.clone(), asn), (ski, None), (None, asn)].iter().any(|filter| self.key_filters.contains(filter))
            }
            Fact::Provider { customer, .. } | Fact::NoProviders { customer } => self.aspa_filters.contains(customer),
            Fact::Member { .. } | Fact::NoMembers { .. } => false,
        }
    }

    /// Those of its prefix filters and prefix assertions.
    pub fn prefixes(&self) -> impl Iterator<Item = IpNet> {
        let of_assertion = |fact: &Fact| if let Fact::Origin(roa) = fact { Some(roa.prefix) } else { None };
        self.prefix_filters
            .iter()
            .filter_map(|&(prefix, _)| prefix)
            .chain(self.assertions.iter().filter_map(of_assertion))
    }

    /// Those of its BGPsec filters and BGPsec assertions.
    pub fn router_asns(&self) -> impl Iterator<Item = u32> {
        let of_assertion = |fact: &Fact| if let Fact::RouterKey(key) = fact { Some(key.asn) } else { None };
        self.key_filters.iter().filter_map(|&(_, asn)| asn).chain(self.assertions.iter().filter_map(of_assertion))
    }
}
