//! The afiLimit of version 0: section 3.3 of draft 10.

use spec::Family::{Ipv4, Ipv6};

use super::notation::limited;
use crate::catalogue::vocabulary::*;

const LIMIT: &str = "content.providers.1.afi_limit";

pub fn add(list: &mut List) {
    list.add("afi-limit-ipv4", "The second provider is limited to IPv4.")
        .content(limited(&[(2, None), (6, Some(Ipv4))]));
    list.add("afi-limit-ipv6", "The second provider is limited to IPv6.")
        .content(limited(&[(2, None), (6, Some(Ipv6))]));
    list.add("afi-limit-each", "One provider is limited to IPv4 and the other to IPv6.")
        .content(limited(&[(2, Some(Ipv4)), (6, Some(Ipv6))]));
    list.like("afi-limit-each")
        .add("provider-once-for-each-family", "The same provider appears twice, once for each address family.")
        .content(limited(&[(2, Some(Ipv4)), (2, Some(Ipv6))]))
        .violates(aspa::PROVIDERS_UNIQUE);

    let list = &mut list.like("afi-limit-ipv4");
    for (name, value) in
        [("0", &[0, 0][..]), ("3", &[0, 3]), ("one-octet", &[1]), ("with-safi", &[0, 1, 1]), ("high-octet", &[1, 1])]
    {
        list.add(format!("afi-limit-{name}"), format!("An afiLimit is {}.", hex::encode(value)))
            .edit(LIMIT, Replace(octets(value)))
            .violates(aspa::AFI_LIMIT);
    }
    list.add("afi-limit-as-integer", "An afiLimit is an INTEGER instead of an OCTET STRING.")
        .edit(LIMIT, Replace(integer(1)))
        .violates(aspa::SYNTAX);
    list.add("afi-limit-repeated", "A provider has two afiLimits.").edit(LIMIT, Repeat).violates(aspa::SYNTAX);
    list.add("provider-without-asid", "A provider has an afiLimit and no AS number.")
        .edit("content.providers.1.asid", Remove)
        .violates(aspa::SYNTAX);
    list.add("der-segmented-afi-limit", "An afiLimit is encoded as a constructed string, in segments.")
        .edit(LIMIT, Encode(Segmented))
        .is_only_ber(der::PRIMITIVE_STRINGS);
}
