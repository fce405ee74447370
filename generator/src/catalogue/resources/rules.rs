//! The clauses on the AS number that signs an object.

use crate::catalogue::vocabulary::*;

/// Each type that an AS signs states the same rules in clauses of its own.
pub struct Rules {
    pub range: &'static Clause,
    pub extension: &'static Clause,
    pub held: &'static Clause,
    pub no_inherit: &'static Clause,
    pub no_ip_extension: &'static Clause,
}

impl Rules {
    pub fn of(kind: Kind) -> Self {
        let (range, held) = match kind {
            Kind::Group => (asgroup::ASID_RANGE, asgroup::ASID_HELD),
            Kind::Listing => (optout::ASID_RANGE, optout::ASID_HELD),
            Kind::Roa | Kind::Aspa | Kind::LegacyAspa => (aspa::CUSTOMER_RANGE, aspa::CUSTOMER_HELD),
            Kind::Router => unreachable!("a router certificate has no eContent"),
        };
        let (extension, no_inherit, no_ip_extension) = match kind {
            Kind::Group => (asgroup::AS_EXTENSION, asgroup::NO_INHERIT, asgroup::NO_IP_EXTENSION),
            Kind::Listing => (optout::AS_EXTENSION, optout::NO_INHERIT, optout::NO_IP_EXTENSION),
            Kind::Roa | Kind::Aspa | Kind::LegacyAspa => (aspa::AS_EXTENSION, aspa::NO_INHERIT, aspa::NO_IP_EXTENSION),
            Kind::Router => unreachable!("a router certificate has no eContent"),
        };
        Self { range, extension, held, no_inherit, no_ip_extension }
    }
}
