//! The AS number that signs an ASPA, a group or a listing, and the EE certificate that must hold it. With RFC 3779
//! section 3 and RFC 6487 section 4.8.11.

use super::vocabulary::*;

const VALUE: &str = "ee.extensions.as.value";

/// Ranges of the marker's AS numbers, of which number 4 is the object's. A range of one is an id.
type Ranges = &'static [(u32, u32)];

/// Each type states the same rules in a clause of its own.
struct Rules {
    range: &'static Clause,
    extension: &'static Clause,
    held: &'static Clause,
    no_inherit: &'static Clause,
    no_ip_extension: &'static Clause,
}

pub fn add(cases: &mut Cases) {
    let [range, extension, held, no_inherit, no_ip_extension] = match cases.kind {
        Kind::Group => [
            asgroup::ASID_RANGE,
            asgroup::AS_EXTENSION,
            asgroup::ASID_HELD,
            asgroup::NO_INHERIT,
            asgroup::NO_IP_EXTENSION,
        ],
        Kind::Listing => {
            [optout::ASID_RANGE, optout::AS_EXTENSION, optout::ASID_HELD, optout::NO_INHERIT, optout::NO_IP_EXTENSION]
        }
        _ => [aspa::CUSTOMER_RANGE, aspa::AS_EXTENSION, aspa::CUSTOMER_HELD, aspa::NO_INHERIT, aspa::NO_IP_EXTENSION],
    };
    let rules = Rules { range, extension, held, no_inherit, no_ip_extension };
    bounds(cases, &rules);
    extensions(cases, &rules);
    shapes(cases, &rules);
    syntax(cases, &rules);
    if cases.kind != Kind::Aspa {
        canonical_form(cases);
    }
}

impl Recipe {
    /// Signs for an AS number outside the marker. The providers, the label or the witness then tell the case.
    fn signed_for(&mut self, asn: u32) -> &mut Self {
        self.ca_holds_everything().with(move |plan| {
            let mut content = plan.objects[0].content.clone();
            match &mut content {
                Content::Aspa { customer, .. } | Content::LegacyAspa { customer, .. } => *customer = asn,
                Content::Group { name, .. } => *name = group_name(asn, &format!("AS-{}", plan.marker.asn(0))),
                Content::Listing { .. } | Content::Roa { .. } => return plan.set_listing(asn, None),
            }
            plan.set_content(content);
        })
    }

    fn ee_holds_asns(&mut self, ranges: Ranges) -> &mut Self {
        self.ee_holds(move |m| {
            let block = |&(min, max): &(u32, u32)| {
                if min == max { AsBlock::id(m.asn(min)) } else { AsBlock::range(m.asn(min), m.asn(max)) }
            };
            Resources::default().with_asns(ranges.iter().map(block))
        })
    }
}

fn bounds(cases: &mut Cases, rules: &Rules) {
    let (path, _) = cases.content_paths();
    let (name, field) = if path == "content.customer" { ("customer", "customer") } else { ("asid", "asID") };
    let is_listing = cases.kind == Kind::Listing;
    let as0 = |_: Marker| Resources::default().with_asns([AsBlock::Id(0)]);
    let (smallest, largest) = (format!("{name}-1"), format!("{name}-max"));
    cases.add(&smallest, format!("The {field} is 1.")).signed_for(1);
    cases.add(&largest, format!("The {field} is 4294967295, the largest.")).signed_for(u32::MAX);
    if cases.kind == Kind::LegacyAspa {
        cases
            .like(
                &smallest,
                "customer-0",
                "The customer is 0. The module allows it, but the text asks for the number of an AS, and 0 is none.",
            )
            .signed_for(0)
            .undecided();
    } else {
        cases
            .like(&smallest, format!("{name}-0"), format!("The {field} is 0, and the EE certificate holds AS 0."))
            .edit(path, Replace(integer(0)))
            .ee_holds(as0)
            .violates(rules.range)
            .unobservable_if(is_listing);
    }
    cases
        .like(
            &largest,
            format!("{name}-negative"),
            format!("The {field} is -1, and the EE certificate holds what that wraps to."),
        )
        .edit(path, Replace(integer(-1)))
        .violates(rules.range);
    cases
        .like(
            &largest,
            format!("{name}-above-max"),
            format!("The {field} is 4294967296, and the EE certificate holds what that wraps to."),
        )
        .edit(path, Replace(integer(1i64 << 32)))
        .ee_holds(as0)
        .violates(rules.range)
        .unobservable_if(is_listing);
    for bits in [32, 64] {
        cases
            .add(
                format!("{name}-wraps-{bits}-bits"),
                format!("The {field} is 2^{bits} more than the AS number of the EE certificate."),
            )
            .edit_with(path, move |m| Replace(integer((1 << bits) + i128::from(m.asn(4)))))
            .violates(rules.range);
    }
}

fn extensions(cases: &mut Cases, rules: &Rules) {
    cases
        .add("ee-as-extension-absent", "The EE certificate has no AS extension, and so no resources.")
        .ee_holds(|_| Resources::default())
        .violates_all(&[rules.extension, ee::RESOURCES_PRESENT]);
    cases
        .add("ee-ip-extension-instead", "The EE certificate has an IP extension in place of the AS extension.")
        .ee_holds(|m| Resources::addresses(m.addresses()))
        .violates_all(&[rules.extension, rules.no_ip_extension]);
    cases
        .add("ee-inherit", "The EE certificate inherits its AS numbers.")
        .with(|plan| plan.object().resources.asns = Holding::Inherit)
        .violates(rules.no_inherit);
    for family in Family::ALL {
        cases
            .add(
                format!("ee-ip-extension-{}", family_name(family)),
                format!("The EE certificate also holds {family} addresses."),
            )
            .with(move |plan| {
                *plan.object().resources.family_mut(family) = Holding::Listed(vec![plan.marker.units(family, 0, 63)])
            })
            .violates(rules.no_ip_extension);
    }
    cases
        .add("ee-ip-extension-inherit", "The EE certificate also has an IP extension, which inherits.")
        .with(|plan| plan.object().resources.ipv4 = Holding::Inherit)
        .violates(rules.no_ip_extension);
    cases
        .add("ee-asn-one-below", "The EE certificate holds the AS number below the object's.")
        .ee_holds_asns(&[(3, 3)])
        .violates(rules.held);
    cases
        .add("ee-asn-one-above", "The EE certificate holds the AS number above the object's.")
        .ee_holds_asns(&[(5, 5)])
        .violates(rules.held);
}

/// ASPA version 1 wants a single id. For the others, these shapes are valid.
fn shapes(cases: &mut Cases, rules: &Rules) {
    let wants_one_id = cases.kind == Kind::Aspa;
    let shapes: [(&str, &str, Ranges, &Clause); 6] = [
        ("range", "a range with the object's AS number in its middle", &[(3, 5)], aspa::NO_RANGE),
        ("range-from-asn", "a range that starts at the object's AS number", &[(4, 5)], aspa::NO_RANGE),
        ("range-to-asn", "a range that ends at the object's AS number", &[(3, 4)], aspa::NO_RANGE),
        ("asn-and-range", "the object's AS number and a range", &[(4, 4), (9, 11)], aspa::NO_RANGE),
        ("two-asns", "the object's AS number and a higher one", &[(4, 4), (9, 9)], aspa::ONE_ID),
        ("two-asns-lower-first", "a lower AS number and the object's", &[(0, 0), (4, 4)], aspa::ONE_ID),
    ];
    for (name, what, ranges, clause) in shapes {
        let case = cases.add(format!("ee-{name}"), format!("The EE certificate holds {what}.")).ee_holds_asns(ranges);
        if wants_one_id {
            case.violates(clause);
        }
    }
    let case = cases
        .add("ee-range-of-one", "The EE certificate holds a range whose min and max are both the object's AS number.");
    case.ee_holds(|m| Resources::default().with_asns([AsBlock::range(m.asn(4), m.asn(4))]));
    if wants_one_id {
        case.violates(aspa::NO_RANGE);
        cases
            .add("as-asn-twice", "The AS extension has the customer twice.")
            .ee_holds_asns(&[(4, 4), (4, 4)])
            .violates_all(&[asid::NO_OVERLAP, aspa::ONE_ID]);
        cases
            .add("as-unsorted", "The AS extension has a lower AS number after the customer.")
            .ee_holds_asns(&[(4, 4), (0, 0)])
            .violates_all(&[asid::ASCENDING, aspa::ONE_ID]);
        return;
    }
    case.undecided();
    let misses: [(&str, &str, Ranges); 3] = [
        ("range-just-below", "a range that ends just below", &[(1, 3)]),
        ("range-just-above", "a range that starts just above", &[(5, 7)]),
        ("ranges-around", "two ranges around", &[(1, 3), (5, 7)]),
    ];
    for (name, what, ranges) in misses {
        cases
            .like("ee-range", format!("ee-{name}"), format!("The EE certificate holds {what} the object's AS number."))
            .ee_holds_asns(ranges)
            .violates(rules.held);
    }
}

fn syntax(cases: &mut Cases, rules: &Rules) {
    let rdi = format!("{VALUE}.rdi");
    cases
        .add("as-rdi", "The AS extension also has a routing domain identifier.")
        .edit_with(&rdi, |m| Replace(explicit(1, sequence([integer(m.asn(4))]))))
        .violates(ee::NO_RDI);
    cases
        .add("as-rdi-inherit", "The AS extension also inherits routing domain identifiers.")
        .edit(&rdi, Replace(explicit(1, null())))
        .violates(ee::NO_RDI);
    cases
        .add("as-rdi-first", "The AS extension has an rdi before its asnum.")
        .edit(VALUE, Insert(0, explicit(1, null())))
        .violates_all(&[asid::SYNTAX, ee::NO_RDI]);
    cases
        .add("as-empty", "The AS extension has no asnum.")
        .edit(VALUE, Op::CLEAR)
        .violates_all(&[ee::AS_NOT_EMPTY, rules.held]);
    cases
        .add("as-list-empty", "The AS extension's asnum is an empty list.")
        .edit(format!("{VALUE}.blocks"), Op::CLEAR)
        .violates_all(&[asid::NO_EMPTY_LIST, ee::AS_NOT_EMPTY, rules.held]);
    cases
        .add("as-implicit-tag", "The AS extension's asnum has an implicit tag.")
        .edit_with(format!("{VALUE}.asnum"), |m| Replace(explicit(0, integer(m.asn(4)))))
        .violates(asid::SYNTAX);
    cases
        .add("as-list-holds-null", "A NULL follows the AS number in the AS extension.")
        .edit(format!("{VALUE}.blocks"), Push(null()))
        .violates(asid::SYNTAX);
    cases
        .add("as-wraps-32-bits", "The AS extension holds a number that is 2^32 more than the object's.")
        .ee_holds(|m| Resources::default().with_asns([AsBlock::Id((1 << 32) + i64::from(m.asn(4)))]))
        .violates_all(&[rules.held, path::AS_ENCOMPASSED])
        .scope(Scope::Issuer);
}

fn canonical_form(cases: &mut Cases) {
    let control = "as-three-blocks";
    cases.add(control, "The AS extension holds a number, a range and a number, in canonical form.").ee_holds_asns(&[
        (0, 0),
        (2, 5),
        (9, 9),
    ]);
    let faults: [(&str, &str, Ranges, &Clause); 7] = [
        ("unsorted", "the blocks are in descending order", &[(9, 9), (2, 5), (0, 0)], asid::ASCENDING),
        ("asn-twice", "a number stands twice", &[(0, 0), (2, 5), (9, 9), (9, 9)], asid::NO_OVERLAP),
        ("asn-within-range", "a number lies within the range", &[(0, 0), (2, 5), (5, 5)], asid::NO_OVERLAP),
        ("ranges-overlap", "two ranges share a number", &[(0, 0), (2, 5), (5, 9)], asid::NO_OVERLAP),
        ("asns-touch", "two numbers are consecutive", &[(0, 0), (2, 5), (9, 9), (10, 10)], asid::MERGED),
        ("asn-touches-range", "a number directly follows the range", &[(0, 0), (2, 5), (6, 6)], asid::MERGED),
        ("range-inverted", "a range's min is above its max", &[(0, 0), (2, 5), (11, 9)], asid::RANGE_ORDER),
    ];
    for (name, what, ranges, clause) in faults {
        cases
            .like(control, format!("as-{name}"), format!("In the AS extension, {what}."))
            .ee_holds_asns(ranges)
            .violates(clause);
    }
    cases
        .like(control, "as-range-extra-field", "In the AS extension, a NULL follows a range's max.")
        .edit(format!("{VALUE}.blocks.1"), Push(null()))
        .violates(asid::SYNTAX);
}
