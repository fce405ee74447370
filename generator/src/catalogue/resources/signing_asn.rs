//! The AS number that signs an ASPA, a group or a listing, and the EE certificate that must hold it.

use super::rules::Rules;
use crate::catalogue::content::Shape;
use crate::catalogue::vocabulary::*;

pub(super) fn add(list: &mut List, rules: &Rules) {
    match list.kind() {
        Kind::Aspa | Kind::LegacyAspa => bounds(&mut list.prefixed("customer"), "customer", rules.range),
        Kind::Roa | Kind::Group | Kind::Listing => bounds(&mut list.prefixed("asid"), "asID", rules.range),
        Kind::Router => {}
    }
    let list = &mut list.prefixed("ee");
    extensions(list, rules);
    shapes(list);
    misses(list, rules.held);
}

impl Recipe {
    /// Signs for an AS number outside the marker. The providers, the label or the witness then tell the case.
    fn signed_for(&mut self, asn: u32) -> &mut Self {
        self.ca_holds_everything().with(move |repo| {
            let mut content = repo.object().content.clone();
            match &mut content {
                Content::Aspa { customer, .. } | Content::LegacyAspa { customer, .. } => *customer = asn,
                Content::Group { name, .. } => *name = group_name(asn, &format!("AS-{}", repo.marker.asn(0))),
                Content::Listing { .. } | Content::Roa { .. } | Content::Router { .. } => {
                    return repo.set_listing(asn, None);
                }
            }
            repo.set_content(content);
        })
    }

    /// ASPA version 1 wants a single id. For the others, any shape is valid.
    fn violates_as_aspa(&mut self, clause: &'static Clause) -> &mut Self {
        if self.kind == Kind::Aspa { self.violates(clause) } else { self }
    }
}

fn bounds(list: &mut List, field: &str, range: &'static Clause) {
    let path = Shape::of(list.kind()).asn;
    let as0 = |_: Marker| Resources::asns([AsBlock::Id(0)]);
    list.add("1", format!("The {field} is 1.")).signed_for(1);
    if list.kind() == Kind::LegacyAspa {
        list.like("1").add("0", "The customer is 0.").signed_for(0).undecided().because(
            "The ASN.1 module allows this, but the draft's prose asks for the number of an AS, and 0 is not one.",
        );
    } else {
        list.like("1")
            .add("0", format!("The {field} is 0, and the EE certificate holds AS 0."))
            .edit(path, Replace(integer(0)))
            .ee_holds(as0)
            .violates(range)
            .unobservable_for(Kind::Listing);
    }
    for bits in [32, 64] {
        let description = format!("The {field} is 2^{bits} more than the AS number of the EE certificate.");
        list.add(format!("wraps-{bits}-bits"), description)
            .edit_with(path, move |m| Replace(integer((1 << bits) + i128::from(m.asn(4)))))
            .violates(range);
    }
    list.add("max", format!("The {field} is 4294967295, the largest value allowed.")).signed_for(u32::MAX);
    let list = &mut list.like("max");
    list.add(
        "negative",
        format!("The {field} is -1, and the EE certificate holds AS 4294967295, which is the same value in 32 bits."),
    )
    .edit(path, Replace(integer(-1)))
    .violates(range);
    list.add(
        "above-max",
        format!("The {field} is 4294967296, and the EE certificate holds AS 0, which is the same value in 32 bits."),
    )
    .edit(path, Replace(integer(1i64 << 32)))
    .ee_holds(as0)
    .violates(range)
    .unobservable_for(Kind::Listing);
}

fn extensions(list: &mut List, rules: &Rules) {
    list.add("as-extension-absent", "The EE certificate has no AS extension, and so no resources.")
        .ee_holds(|_| Resources::default())
        .violates_all(&[rules.extension, ee::RESOURCES_PRESENT]);
    list.add("ip-extension-instead", "The EE certificate has an IP extension instead of an AS extension.")
        .ee_holds(|m| Resources::addresses(m.addresses()))
        .violates_all(&[rules.extension, rules.no_ip_extension]);
    list.add("inherit", "The EE certificate inherits its AS numbers.")
        .with(|repo| repo.object().resources.asns = Holding::Inherit)
        .violates(rules.no_inherit);
    for family in Family::ALL {
        let description = format!("The EE certificate also holds {family} addresses.");
        list.add(format!("ip-extension-{}", family_name(family)), description)
            .ee_holds_in(family, move |m| Holding::Listed(vec![m.units(family, 0, 63)]))
            .violates(rules.no_ip_extension);
    }
    list.add("ip-extension-inherit", "The EE certificate also has an IP extension, which uses inherit.")
        .ee_holds_in(Family::Ipv4, |_| Holding::Inherit)
        .violates(rules.no_ip_extension);
}

fn shapes(list: &mut List) {
    for (name, what, ranges) in [
        ("range", "a range with the object's AS number in its middle", &[(3, 5)][..]),
        ("range-from-asn", "a range that starts at the object's AS number", &[(4, 5)]),
        ("range-to-asn", "a range that ends at the object's AS number", &[(3, 4)]),
        ("asn-and-range", "the object's AS number and a range", &[(4, 4), (9, 11)]),
    ] {
        list.add(name, format!("The EE certificate holds {what}.")).holds_asns(ranges).violates_as_aspa(aspa::NO_RANGE);
    }
    list.add("two-asns", "The EE certificate holds the object's AS number and a higher one.")
        .holds_asns(&[(4, 4), (9, 9)])
        .violates_as_aspa(aspa::ONE_ID);
    list.add("two-asns-lower-first", "The EE certificate holds the object's AS number and a lower one.")
        .holds_asns(&[(0, 0), (4, 4)])
        .violates_as_aspa(aspa::ONE_ID);
    list.add("range-of-one", "The EE certificate holds a range whose min and max are both the object's AS number.")
        .ee_holds(|m| Resources::asns([AsBlock::range(m.asn(4), m.asn(4))]))
        .violates_as_aspa(aspa::NO_RANGE)
        .undecided();
}

fn misses(list: &mut List, held: &'static Clause) {
    list.add("asn-one-below", "The EE certificate holds only the AS number one below the object's.")
        .holds_asns(&[(3, 3)])
        .violates(held);
    list.add("asn-one-above", "The EE certificate holds only the AS number one above the object's.")
        .holds_asns(&[(5, 5)])
        .violates(held);
    if list.kind() == Kind::Aspa {
        return;
    }
    for (name, what, ranges) in [
        ("range-just-below", "a range that ends just below", &[(1, 3)][..]),
        ("range-just-above", "a range that starts just above", &[(5, 7)]),
        ("ranges-around", "two ranges that surround but do not include", &[(1, 3), (5, 7)]),
    ] {
        list.like("range")
            .add(name, format!("The EE certificate holds {what} the object's AS number."))
            .holds_asns(ranges)
            .violates(held);
    }
}
