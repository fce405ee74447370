//! What every eContent has: a content type, a version and AS numbers.

use spec::clauses::{self, der, manifest};
use spec::{Clause, SignedType};

use crate::encoding::asn1::{Element, Fields, is_minimal_integer, only_child, tag};
use crate::findings::Findings;

/// The clauses that every type has, each of its own.
pub struct Clauses {
    pub content_type: &'static Clause,
    pub syntax: &'static Clause,
    version: &'static Clause,
}

pub const MANIFEST: Clauses =
    Clauses { content_type: manifest::CONTENT_TYPE, syntax: manifest::SYNTAX, version: manifest::VERSION };

pub fn clauses_of(object_type: SignedType) -> Clauses {
    use clauses::{asgroup, aspa, optout, roa};
    let [content_type, syntax, version] = match object_type {
        SignedType::Roa => [roa::CONTENT_TYPE, roa::SYNTAX, roa::VERSION],
        SignedType::Aspa => [aspa::CONTENT_TYPE, aspa::SYNTAX, aspa::VERSION],
        SignedType::Asgroup => [asgroup::CONTENT_TYPE, asgroup::SYNTAX, asgroup::VERSION],
        SignedType::Optout => [optout::CONTENT_TYPE, optout::SYNTAX, optout::VERSION],
    };
    Clauses { content_type, syntax, version }
}

/// Reads `version [0] INTEGER DEFAULT 0`, which must be `expected`.
pub fn read_version(
    fields: &mut Fields<'_, '_>,
    Clauses { syntax, version: clause, .. }: Clauses,
    is_implicit: bool,
    expected: i128,
    found: &mut Findings,
) -> Result<(), String> {
    let (integer, has_implicit_tag) = match (fields.optional(tag::constructed(0)), fields.remaining()) {
        (Some(tagged), _) => (
            only_child(tagged, "version")
                .ok()
                .filter(|child| child.tag() == tag::INTEGER)
                .ok_or("the version is no INTEGER")?,
            false,
        ),
        (None, [first, ..]) if first.tag() == tag::primitive(0) && !first.contents.is_empty() => {
            (fields.any("version")?, true)
        }
        // With other fields than these, something else may stand for the version.
        (None, [first, second]) if expected != 0 && (first.tag(), second.tag()) == (tag::INTEGER, tag::SEQUENCE) => {
            found.add(clause, "it is absent, and so 0");
            return Ok(());
        }
        (None, _) => return Ok(()),
    };
    if has_implicit_tag != is_implicit {
        found.add(syntax, format!("the version has an {} tag", if has_implicit_tag { "implicit" } else { "explicit" }));
    } else if integer.integer() == 0 {
        found.add(der::DEFAULT_OMITTED, "the eContent's version 0 is encoded");
    }
    if !is_minimal_integer(integer.contents) {
        found.add(der::MINIMAL_INTEGER, "the eContent's version has a padding octet");
    }
    if integer.integer() != expected {
        found.add(clause, format!("it is {}", integer.integer()));
    }
    Ok(())
}

/// An AS number from `smallest` to 4294967295.
pub fn read_asn(element: &Element<'_>, smallest: u32, clause: &'static Clause, found: &mut Findings) -> Option<u32> {
    let asn = u32::try_from(element.integer()).ok().filter(|&asn| asn >= smallest);
    if asn.is_none() {
        found.add(clause, format!("the value is {}", element.integer()));
    }
    asn
}
