//! What the eContent of all object types has in common: a content type, a version, an AS number and a list.

mod content_type;
mod fields;
pub mod version;

use super::vocabulary::*;

/// Where a kind has the common fields, and its own clauses on them.
pub struct Shape {
    pub asn: &'static str,
    pub elements: &'static str,
    content_type: &'static Clause,
    version: &'static Clause,
    syntax: &'static Clause,
}

pub fn add(list: &mut List) {
    let shape = Shape::of(list.kind());
    content_type::add(list, shape.content_type);
    version::add(&mut list.prefixed("version"), shape.version, shape.syntax);
    fields::add(&mut list.prefixed("content"), &shape);
}

impl Shape {
    pub fn of(kind: Kind) -> Self {
        let (asn, elements) = match kind {
            Kind::Roa => ("content.asid", "content.families"),
            Kind::Aspa | Kind::LegacyAspa => ("content.customer", "content.providers"),
            Kind::Group => ("content.asid", "content.members"),
            Kind::Listing => ("content.asid", "content.opt_out"),
        };
        let (content_type, version, syntax) = match kind {
            Kind::Roa => (roa::CONTENT_TYPE, roa::VERSION, roa::SYNTAX),
            Kind::Aspa | Kind::LegacyAspa => (aspa::CONTENT_TYPE, aspa::VERSION, aspa::SYNTAX),
            Kind::Group => (asgroup::CONTENT_TYPE, asgroup::VERSION, asgroup::SYNTAX),
            Kind::Listing => (optout::CONTENT_TYPE, optout::VERSION, optout::SYNTAX),
        };
        Self { asn, elements, content_type, version, syntax }
    }
}
