//! What differs from type to type in the common fields.

use crate::catalogue::vocabulary::*;

/// Where a kind has the common fields, and its own clauses on them.
pub struct Shape {
    pub asn: &'static str,
    pub elements: &'static str,
    pub content_type: &'static Clause,
    pub version: &'static Clause,
    pub syntax: &'static Clause,
}

impl Shape {
    pub fn of(kind: Kind) -> Self {
        let (asn, elements) = match kind {
            Kind::Roa => ("content.asid", "content.families"),
            Kind::Aspa | Kind::LegacyAspa => ("content.customer", "content.providers"),
            Kind::Group => ("content.asid", "content.members"),
            Kind::Listing => ("content.asid", "content.opt_out"),
            Kind::Router => unreachable!("a router certificate has no eContent"),
        };
        let (content_type, version, syntax) = match kind {
            Kind::Roa => (roa::CONTENT_TYPE, roa::VERSION, roa::SYNTAX),
            Kind::Aspa | Kind::LegacyAspa => (aspa::CONTENT_TYPE, aspa::VERSION, aspa::SYNTAX),
            Kind::Group => (asgroup::CONTENT_TYPE, asgroup::VERSION, asgroup::SYNTAX),
            Kind::Listing => (optout::CONTENT_TYPE, optout::VERSION, optout::SYNTAX),
            Kind::Router => unreachable!("a router certificate has no eContent"),
        };
        Self { asn, elements, content_type, version, syntax }
    }
}
