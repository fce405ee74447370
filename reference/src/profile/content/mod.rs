//! The eContent of each object type, and what the type demands of its EE certificate.

mod asgroup;
mod aspa;
mod frame;
mod roa;
mod statement;

use spec::{SignedType, clauses};

pub use self::aspa::check_provider_count;
pub use self::frame::{MANIFEST, clauses_of, read_version};
pub use self::statement::{Member, Router, Statement};
use crate::encoding::asn1::Element;
use crate::findings::Findings;
use crate::profile::certificate::{Certificate, Holding, as_position, describe_asns};
use crate::profile::path::{Held, held_as_numbers};

pub fn read(object_type: SignedType, root: &Element<'_>, found: &mut Findings) -> Option<Statement> {
    let result = match object_type {
        SignedType::Roa => roa::read(root, found),
        SignedType::Aspa => aspa::read(root, found),
        SignedType::Asgroup => asgroup::read_group(root, found),
        SignedType::Optout => asgroup::read_listing(root, found),
    };
    found.syntax(clauses_of(object_type).syntax, result)
}

pub fn check_certificate(
    object_type: SignedType,
    statement: Option<&Statement>,
    ee: &Certificate,
    held: &Held,
    found: &mut Findings,
) {
    use clauses::{asgroup, aspa, optout};
    let [extension, holds, no_inherit, no_ip_extension] = match object_type {
        SignedType::Roa => return roa::check_certificate(statement, ee, held, found),
        SignedType::Aspa => [aspa::AS_EXTENSION, aspa::CUSTOMER_HELD, aspa::NO_INHERIT, aspa::NO_IP_EXTENSION],
        SignedType::Asgroup => {
            [asgroup::AS_EXTENSION, asgroup::ASID_HELD, asgroup::NO_INHERIT, asgroup::NO_IP_EXTENSION]
        }
        SignedType::Optout => [optout::AS_EXTENSION, optout::ASID_HELD, optout::NO_INHERIT, optout::NO_IP_EXTENSION],
    };
    if !ee.extensions.addresses.is_absent() {
        found.add(no_ip_extension, "the EE certificate has an IP address extension");
    }
    if ee.extensions.as_numbers.is_absent() {
        found.add(extension, "the EE certificate has no AS number extension");
    }
    let Some(numbers) = ee.extensions.as_numbers.get() else { return };
    if matches!(numbers.holding, Holding::Inherit) {
        found.add(no_inherit, "the EE certificate inherits its AS numbers");
    }
    if let Some((asn, held)) = statement.and_then(Statement::signing_asn).zip(held_as_numbers(held))
        && !held.contains((as_position(asn.into()), as_position(asn.into())))
    {
        found.add(holds, format!("it does not hold AS{asn}"));
    }
    if object_type == SignedType::Aspa {
        if numbers.ids > 1 {
            found.add(aspa::ONE_ID, format!("it has {}", numbers.ids));
        }
        if let Some(range) = numbers.first_range {
            found.add(aspa::NO_RANGE, format!("it has the range {}", describe_asns(range)));
        }
    }
}
