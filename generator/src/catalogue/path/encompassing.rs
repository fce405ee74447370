//! Each certificate's resources are its issuer's: RFC 6487 section 7.1, RFC 3779 sections 2.3 and 3.3.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.like("two-levels")
        .add("ca-inherits", "The CA inherits all its resources from its parent.")
        .with(|repo| repo.ca().resources = Resources::INHERIT)
        .exercises(path::INHERIT)
        .scope(Scope::Repository)
        .because("RFC 6487 §4.8.10 and §4.8.11 allow any certificate to inherit.");
    let list = &mut list.scoped(Scope::Issuer);
    if list.kind() == Kind::Roa { addresses(list) } else { as_numbers(list) }
}

fn addresses(list: &mut List) {
    let clause = path::IP_ENCOMPASSED;
    lacks(list, "ipv4", "the EE certificate's last IPv4 address, which the ROA does not use", clause, |m, held| {
        held.ipv4 = Holding::Listed(vec![m.units(Family::Ipv4, 0, 62)]);
    });
    lacks(list, "ipv6", "the EE certificate's first IPv6 address, which the ROA does not use", clause, |m, held| {
        let block = m.units(Family::Ipv6, 0, 127);
        held.ipv6 = Holding::Listed(vec![Block { first: block.first + 1, ..block }]);
    });
    list.add(
        "ca-lacks-ipv4-first",
        "The CA does not hold the EE certificate's first IPv4 address, which the ROA does not use.",
    )
    .with(|repo| repo.ca().resources.ipv4 = Holding::Listed(vec![repo.marker.units(Family::Ipv4, 1, 63)]))
    .violates(clause);
    list.add(
        "ca-lacks-ipv6-last",
        "The CA does not hold the EE certificate's last IPv6 address, which the ROA does not use.",
    )
    .with(|repo| {
        let [own, siblings] = [(0, 63), (64, 127)].map(|(first, last)| repo.marker.units(Family::Ipv6, first, last));
        repo.ca().resources.ipv6 = Holding::Listed(vec![Block { last: own.last - 1, ..own }, siblings]);
    })
    .violates(clause);
    lacks(list, "prefix", "one of the ROA's IPv4 prefixes", clause, |m, held| {
        held.ipv4 = Holding::Listed(vec![m.units(Family::Ipv4, 0, 31)]);
    });
    // The manifest's EE certificate then inherits what its CA does not have, which may cost the publication point.
    list.add("ca-without-ip-extension", "The CA's certificate has no IP extension.")
        .edit("ca.extensions.ip", Remove)
        .violates_all(&[clause, path::IP_EXTENSION_THROUGHOUT])
        .sibling(SiblingFate::Lost);
}

fn as_numbers(list: &mut List) {
    lacks(list, "asn", "the object's AS number", path::AS_ENCOMPASSED, |m, held| {
        held.asns = Holding::Listed(vec![AsBlock::range(m.asn(0), m.asn(3)), AsBlock::range(m.asn(5), m.asn(15))]);
    });
    list.add("ca-holds-only-asn", "The CA holds no AS number other than the object's.")
        .with(|repo| repo.ca().resources.asns = Holding::Listed(vec![AsBlock::id(repo.marker.asn(4))]));
    list.add("ca-without-as-extension", "The CA's certificate has no AS extension.")
        .edit("ca.extensions.as", Remove)
        .violates_all(&[path::AS_ENCOMPASSED, path::AS_EXTENSION_THROUGHOUT])
        .sibling(SiblingFate::Either);
}

/// Takes some of what the EE certificate holds from its CA, and from the CA above.
fn lacks(list: &mut List, name: &str, what: &str, clause: &'static Clause, take: fn(Marker, &mut Resources)) {
    list.add(format!("ca-lacks-{name}"), format!("The CA does not hold {what}."))
        .with(move |repo| take(repo.marker, &mut repo.ca().resources))
        .violates(clause);
    let from_parent = move |repo: &mut Repository| {
        let parent = repo.parent();
        take(repo.marker, &mut repo.cas[parent].resources);
    };
    let list = &mut list.scoped(Scope::Repository);
    list.like("ca-inherits")
        .add(
            format!("inherited-lacks-{name}"),
            format!("The CA inherits its resources from a parent that does not hold {what}."),
        )
        .with(from_parent)
        .violates(clause);
    let description = format!("The CA's certificate is invalid, because the CA's parent does not hold {what}.");
    list.like("two-levels")
        .add(format!("two-levels-up-lacks-{name}"), description)
        .with(from_parent)
        .violates(clause)
        .sibling(SiblingFate::Lost);
}
