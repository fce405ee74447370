//! The providers: section 3.3 of drafts 26 and 10.

use crate::catalogue::vocabulary::*;

const PROVIDERS: &str = "content.providers";

pub fn add(list: &mut List) {
    values(list);
    customer(list);
    order(list);
    if list.kind() == Kind::Aspa {
        counts(&mut list.prefixed("providers"));
        list.add(
            "providers-of-version-0",
            "In a version 1 ASPA, each provider is wrapped in a SEQUENCE as in version 0.",
        )
        .edit_with(PROVIDERS, |m| Replace(sequence([2, 6].map(|index| sequence([integer(m.asn(index))])))))
        .violates(aspa::SYNTAX);
    } else {
        list.add("providers-of-version-1", "In a version 0 ASPA, each provider is a bare INTEGER as in version 1.")
            .edit_with(PROVIDERS, |m| Replace(sequence([2, 6].map(|index| integer(m.asn(index))))))
            .violates(aspa::SYNTAX);
    }
}

fn values(list: &mut List) {
    let is_legacy = list.kind() == Kind::LegacyAspa;
    let provider = move |asn: i128| Replace(if is_legacy { sequence([integer(asn)]) } else { integer(asn) });
    list.add("one-provider", "The ASPA has one provider, the fewest allowed.").providers(|m| vec![m.asn(2)]);
    list.like("one-provider")
        .add("providers-empty", "The ASPA's list of providers is empty.")
        .edit(PROVIDERS, Op::CLEAR)
        .violates(aspa::PROVIDERS_NOT_EMPTY);
    list.add("provider-as0", "The only provider is AS 0, which means that the customer has no providers.")
        .providers(|_| vec![0]);
    list.add("provider-1", "The first provider is AS 1.").providers(|m| vec![1, m.asn(2)]);
    list.like("provider-1")
        .add("provider-as0-beside-another", "The providers include AS 0 together with another AS.")
        .providers(|m| vec![0, m.asn(2)])
        .violates(aspa::AS0_ALONE);
    list.like("provider-1")
        .add("provider-negative", "The first provider is -1.")
        .edit("content.providers.0", provider(-1))
        .violates(aspa::PROVIDER_RANGE);
    list.add("provider-max", "The last provider is 4294967295, the largest value allowed.")
        .providers(|m| vec![m.asn(2), u32::MAX]);
    list.like("provider-max")
        .add("provider-above-max", "The last provider is 4294967296.")
        .edit("content.providers.1", provider(1 << 32))
        .violates(aspa::PROVIDER_RANGE);
    // Beside another provider, one that is cut to 32 bits is still rejected for its order.
    list.add("provider-max-alone", "The only provider is 4294967295, the largest value allowed.")
        .providers(|_| vec![u32::MAX]);
    list.like("provider-max-alone")
        .add("provider-above-max-alone", "The only provider is 4294967296.")
        .edit("content.providers.0", provider(1 << 32))
        .violates(aspa::PROVIDER_RANGE);
    list.like("provider-max-alone")
        .add("provider-negative-alone", "The only provider is -1.")
        .edit("content.providers.0", provider(-1))
        .violates(aspa::PROVIDER_RANGE);
    for bits in [32, 64] {
        list.add(
            format!("provider-wraps-{bits}-bits"),
            format!("The last provider is a valid AS number plus 2^{bits}."),
        )
        .edit_with("content.providers.1", move |m| provider((1 << bits) + i128::from(m.asn(6))))
        .violates(aspa::PROVIDER_RANGE);
    }
}

fn customer(list: &mut List) {
    list.add("providers-next-to-customer", "The providers are the AS numbers one below and one above the customer's.")
        .providers(|m| vec![m.asn(3), m.asn(5)]);
    for (place, indexes) in [("first", &[4, 6][..]), ("middle", &[2, 4, 6]), ("last", &[2, 4]), ("only", &[4])] {
        list.add(format!("customer-is-{place}-provider"), format!("The customer is its own {place} provider."))
            .providers(move |m| indexes.iter().map(|&index| m.asn(index)).collect())
            .violates(aspa::CUSTOMER_NOT_PROVIDER);
    }
}

fn order(list: &mut List) {
    list.add("providers-unsorted", "The two providers are in descending order.")
        .edit(PROVIDERS, Reverse)
        .violates(aspa::PROVIDERS_ASCENDING);
    list.add("provider-repeated", "The last provider appears twice.")
        .edit("content.providers.1", Repeat)
        .violates(aspa::PROVIDERS_UNIQUE);
    list.add("provider-repeated-first", "The first provider appears twice.")
        .edit("content.providers.0", Repeat)
        .violates(aspa::PROVIDERS_UNIQUE);
    list.add("provider-repeated-apart", "The first provider appears again at the end of the list.")
        .providers(|m| vec![m.asn(2), m.asn(6), m.asn(2)])
        .violates_all(&[aspa::PROVIDERS_UNIQUE, aspa::PROVIDERS_ASCENDING]);
    let sizes = |m: Marker| vec![127, 128, 255, 256, 23456, 65535, 65536, (1 << 31) - 1, 1 << 31, m.asn(2), m.asn(6)];
    list.add(
        "providers-of-every-size",
        "The providers are in ascending order, and include every length of INTEGER encoding and values on both \
         sides of 2^31.",
    )
    .providers(sizes);
    let list = &mut list.like("providers-of-every-size");
    list.add("providers-unsorted-at-end", "The last two of eleven providers are swapped.")
        .providers(move |m| [&sizes(m)[..9], &[m.asn(6), m.asn(2)]].concat())
        .violates(aspa::PROVIDERS_ASCENDING);
    list.add(
        "providers-in-signed-order",
        "The providers are in ascending order only if they are read as signed 32-bit numbers.",
    )
    .providers(move |m| [&sizes(m)[8..], &sizes(m)[..8]].concat())
    .violates(aspa::PROVIDERS_ASCENDING);
}

fn counts(list: &mut List) {
    let many = |count: u32| move |_: Marker| (100_000..100_000 + count).collect();
    list.add(3999, "The ASPA has 3,999 providers, just below the lowest limit that the draft suggests.")
        .providers(many(3999));
    let list = &mut list.like(3999);
    list.add(4000, "The ASPA has 4,000 providers, the lowest limit that the draft suggests.")
        .providers(many(4000))
        .exercises(aspa::PROVIDER_LIMIT)
        .undecided();
    for (count, description) in [
        (4001, "The ASPA has 4,001 providers, one above the lowest limit that the draft suggests."),
        (10_000, "The ASPA has 10,000 providers, the highest limit that the draft suggests."),
        (10_001, "The ASPA has 10,001 providers, one above the highest limit that the draft suggests."),
        (16_380, "The ASPA has 16,380 providers, the most that fit in an RTR PDU."),
        (16_381, "The ASPA has 16,381 providers, one more than fit in an RTR PDU."),
    ] {
        list.add(count, description)
            .providers(many(count))
            .violates(aspa::PROVIDER_LIMIT)
            .exercises(aspa::NO_PARTIAL_LIST);
    }
}
