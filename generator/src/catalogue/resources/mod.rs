//! The resource extensions of a certificate: their own form (RFC 3779), and the AS number that signs an object.
//! A ROA's prefixes against its certificate are in `roa/`.

pub mod as_extension;
pub mod ip_extension;
mod signing_asn;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    if list.kind() == Kind::Roa {
        return ip_extension::add(list);
    }
    let rules = Rules::of(list.kind());
    signing_asn::add(list, &rules);
    as_extension::add(&mut list.prefixed("as"), &rules);
}

/// Each type that an AS signs states the same rules in clauses of its own.
struct Rules {
    range: &'static Clause,
    extension: &'static Clause,
    held: &'static Clause,
    no_inherit: &'static Clause,
    no_ip_extension: &'static Clause,
}

impl Rules {
    fn of(kind: Kind) -> Self {
        let (range, held) = match kind {
            Kind::Group => (asgroup::ASID_RANGE, asgroup::ASID_HELD),
            Kind::Listing => (optout::ASID_RANGE, optout::ASID_HELD),
            _ => (aspa::CUSTOMER_RANGE, aspa::CUSTOMER_HELD),
        };
        let (extension, no_inherit, no_ip_extension) = match kind {
            Kind::Group => (asgroup::AS_EXTENSION, asgroup::NO_INHERIT, asgroup::NO_IP_EXTENSION),
            Kind::Listing => (optout::AS_EXTENSION, optout::NO_INHERIT, optout::NO_IP_EXTENSION),
            _ => (aspa::AS_EXTENSION, aspa::NO_INHERIT, aspa::NO_IP_EXTENSION),
        };
        Self { range, extension, held, no_inherit, no_ip_extension }
    }
}

impl Recipe {
    /// Ranges of the marker's AS numbers, of which number 4 is the object's. A range of one is an id.
    pub(super) fn holds_asns(&mut self, ranges: &'static [(u32, u32)]) -> &mut Self {
        self.with(move |repo| {
            let m = repo.marker;
            let block = |&(min, max): &(u32, u32)| {
                if min == max { AsBlock::id(m.asn(min)) } else { AsBlock::range(m.asn(min), m.asn(max)) }
            };
            repo.resources().asns = Holding::Listed(ranges.iter().map(block).collect());
        })
    }
}
