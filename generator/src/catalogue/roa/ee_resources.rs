//! The resource extensions that a ROA's EE certificate has: RFC 9582 section 5, RFC 6482 section 4.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("ee-inherit", "The EE certificate inherits both its IPv4 and its IPv6 addresses.")
        .ee_holds(|_| Resources { asns: Holding::Nothing, ..Resources::INHERIT })
        .violates(roa::NO_INHERIT);
    list.add("ee-ip-extension-absent", "The EE certificate has no IP extension, and so no resources.")
        .ee_holds(|_| Resources::default())
        .violates_all(&[roa::IP_EXTENSION, ee::RESOURCES_PRESENT]);
    list.add("ee-as-extension", "The EE certificate also has an AS extension, which holds the asID.")
        .ee_holds(|m| Resources::addresses(m.addresses()).with_asns([AsBlock::id(m.asn(0))]))
        .violates(roa::NO_AS_EXTENSION);
    list.add("ee-as-extension-inherit", "The EE certificate also has an AS extension, which uses inherit.")
        .with(|repo| repo.object().resources.asns = Holding::Inherit)
        .violates(roa::NO_AS_EXTENSION);
    list.add("ee-as-extension-instead", "The EE certificate has an AS extension instead of an IP extension.")
        .ee_holds(|m| Resources::asns([AsBlock::id(m.asn(0))]))
        .violates_all(&[roa::IP_EXTENSION, roa::NO_AS_EXTENSION]);
    whole_family(&mut list.prefixed("ipv4-ee"), Family::Ipv4, Family::Ipv6);
    whole_family(&mut list.prefixed("ipv6-ee"), Family::Ipv6, Family::Ipv4);
}

fn whole_family(list: &mut List, family: Family, other: Family) {
    list.add(
        "absent",
        format!("The ROA has IPv4 and IPv6 prefixes, but the EE certificate holds no {family} addresses."),
    )
    .ee_holds_in(family, |_| Holding::Nothing)
    .violates(roa::PREFIXES_HELD);
    list.add("inherit", format!("The EE certificate inherits its {family} addresses."))
        .ee_holds_in(family, |_| Holding::Inherit)
        .violates(roa::NO_INHERIT);
    list.add("unused", format!("The EE certificate holds {family} addresses, but the ROA has no {family} prefix."))
        .prefixes(move |m| plain_prefixes(m, other));
    list.like("unused")
        .add(
            "unused-inherit",
            format!("The EE certificate inherits {family} addresses, but the ROA has no {family} prefix."),
        )
        .ee_holds_in(family, |_| Holding::Inherit)
        .violates(roa::NO_INHERIT);
}
