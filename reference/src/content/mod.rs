//! The eContent of each object type, and what the type demands of its EE certificate.

mod asgroup;
mod aspa;
mod roa;

use spec::clauses::{self, der};
use spec::{Clause, Fact, Family, GroupName, ObjectType, Roa};

pub use self::aspa::check_provider_count;
use crate::asn1::{Element, Fields, is_minimal_integer, only_child, tag};
use crate::certificate::{Certificate, Holding, as_position, describe_asns};
use crate::expansion::Member;
use crate::findings::Findings;
use crate::path::{Held, held_as_numbers};

/// What an object says, less the values that are out of range.
pub enum Statement {
    Roa { asn: Option<u32>, prefixes: Vec<(ipnet::IpNet, Option<u8>)> },
    Aspa { customer: Option<u32>, providers: Vec<(u32, Option<Family>)> },
    Group { asn: Option<u32>, label: String, is_referenceable: bool, members: Vec<Member> },
    Listing { asn: Option<u32>, label: Option<String>, entries: Vec<Member> },
}

/// The clauses that every type has, each of its own.
pub struct Clauses {
    pub content_type: &'static Clause,
    pub syntax: &'static Clause,
    version: &'static Clause,
}

pub fn clauses_of(object_type: ObjectType) -> Clauses {
    use clauses::{asgroup, aspa, optout, roa};
    let [content_type, syntax, version] = match object_type {
        ObjectType::Roa => [roa::CONTENT_TYPE, roa::SYNTAX, roa::VERSION],
        ObjectType::Aspa => [aspa::CONTENT_TYPE, aspa::SYNTAX, aspa::VERSION],
        ObjectType::Asgroup => [asgroup::CONTENT_TYPE, asgroup::SYNTAX, asgroup::VERSION],
        _ => [optout::CONTENT_TYPE, optout::SYNTAX, optout::VERSION],
    };
    Clauses { content_type, syntax, version }
}

pub fn read(object_type: ObjectType, root: &Element<'_>, found: &mut Findings) -> Option<Statement> {
    let result = match object_type {
        ObjectType::Roa => roa::read(root, found),
        ObjectType::Aspa => aspa::read(root, found),
        ObjectType::Asgroup => asgroup::read_group(root, found),
        _ => asgroup::read_listing(root, found),
    };
    found.syntax(clauses_of(object_type).syntax, result)
}

pub fn check_certificate(
    object_type: ObjectType,
    statement: Option<&Statement>,
    ee: &Certificate,
    held: &Held,
    found: &mut Findings,
) {
    use clauses::{asgroup, aspa, optout};
    let [extension, holds, no_inherit, no_ip_extension] = match object_type {
        ObjectType::Roa => return roa::check_certificate(statement, ee, held, found),
        ObjectType::Aspa => [aspa::AS_EXTENSION, aspa::CUSTOMER_HELD, aspa::NO_INHERIT, aspa::NO_IP_EXTENSION],
        ObjectType::Asgroup => {
            [asgroup::AS_EXTENSION, asgroup::ASID_HELD, asgroup::NO_INHERIT, asgroup::NO_IP_EXTENSION]
        }
        _ => [optout::AS_EXTENSION, optout::ASID_HELD, optout::NO_INHERIT, optout::NO_IP_EXTENSION],
    };
    if !ee.extensions.addresses.is_absent() {
        found.add(no_ip_extension, "it has one");
    }
    if ee.extensions.as_numbers.is_absent() {
        found.add(extension, "it has none");
    }
    let Some(numbers) = ee.extensions.as_numbers.get() else { return };
    if matches!(numbers.holding, Holding::Inherit) {
        found.add(no_inherit, "it does");
    }
    if let Some((asn, held)) = statement.and_then(Statement::signing_asn).zip(held_as_numbers(held))
        && !held.contains((as_position(asn.into()), as_position(asn.into())))
    {
        found.add(holds, format!("it does not hold AS{asn}"));
    }
    if object_type == ObjectType::Aspa {
        if numbers.ids > 1 {
            found.add(aspa::ONE_ID, format!("it has {}", numbers.ids));
        }
        if let Some(range) = numbers.first_range {
            found.add(aspa::NO_RANGE, format!("it has the range {}", describe_asns(range)));
        }
    }
}

impl Statement {
    fn signing_asn(&self) -> Option<u32> {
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
            _ => Vec::new(),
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

/// Reads `version [0] INTEGER DEFAULT 0`, which must be `expected`.
fn read_version(
    fields: &mut Fields<'_, '_>,
    object_type: ObjectType,
    is_implicit: bool,
    expected: i128,
    found: &mut Findings,
) -> Result<(), String> {
    let Clauses { syntax, version: clause, .. } = clauses_of(object_type);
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
fn read_asn(element: &Element<'_>, smallest: u32, clause: &'static Clause, found: &mut Findings) -> Option<u32> {
    let asn = u32::try_from(element.integer()).ok().filter(|&asn| asn >= smallest);
    if asn.is_none() {
        found.add(clause, format!("there is {}", element.integer()));
    }
    asn
}
