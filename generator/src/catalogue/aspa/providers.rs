//! The providers: section 3.3 of drafts 26 and 10.

use crate::catalogue::vocabulary::*;

const PROVIDERS: &str = "content.providers";

pub fn add(list: &mut List) {
    values(list);
    customer(list);
    order(list);
    if list.kind() == Kind::Aspa {
        counts(&mut list.prefixed("providers"));
        list.add("providers-of-version-0", "Under version 1, each provider is in a SEQUENCE as in version 0.")
            .edit_with(PROVIDERS, |m| Replace(sequence([2, 6].map(|index| sequence([integer(m.asn(index))])))))
            .violates(aspa::SYNTAX);
    } else {
        list.add("providers-of-version-1", "Under version 0, each provider is a bare INTEGER as in version 1.")
            .edit_with(PROVIDERS, |m| Replace(sequence([2, 6].map(|index| integer(m.asn(index))))))
            .violates(aspa::SYNTAX);
    }
}

fn values(list: &mut List) {
    let is_legacy = list.kind() == Kind::LegacyAspa;
    let provider = move |asn: i128| Replace(if is_legacy { sequence([integer(asn)]) } else { integer(asn) });
    list.add("one-provider", "There is one provider, the fewest allowed.").providers(|m| vec![m.asn(2)]);
    list.like("one-provider")
        .add("providers-empty", "There is no provider.")
        .edit(PROVIDERS, Op::CLEAR)
        .violates(aspa::PROVIDERS_NOT_EMPTY);
    list.add("provider-as0", "The only provider is AS 0, which says that there is none.").providers(|_| vec![0]);
    list.add("provider-1", "The first provider is AS 1.").providers(|m| vec![1, m.asn(2)]);
    list.like("provider-1")
        .add("provider-as0-beside-another", "AS 0 stands beside another provider.")
        .providers(|m| vec![0, m.asn(2)])
        .violates(aspa::AS0_ALONE);
    list.like("provider-1")
        .add("provider-negative", "The first provider is -1.")
        .edit("content.providers.0", provider(-1))
        .violates(aspa::PROVIDER_RANGE);
    list.add("provider-max", "The last provider is 4294967295, the largest.").providers(|m| vec![m.asn(2), u32::MAX]);
    list.like("provider-max")
        .add("provider-above-max", "The last provider is 4294967296.")
        .edit("content.providers.1", provider(1 << 32))
        .violates(aspa::PROVIDER_RANGE);
    // Beside another provider, one that is cut to 32 bits is still rejected for its order.
    list.add("provider-max-alone", "The only provider is 4294967295, the largest.").providers(|_| vec![u32::MAX]);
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
            format!("The last provider is 2^{bits} more than a valid one."),
        )
        .edit_with("content.providers.1", move |m| provider((1 << bits) + i128::from(m.asn(6))))
        .violates(aspa::PROVIDER_RANGE);
    }
}

fn customer(list: &mut List) {
    list.add("providers-next-to-customer", "The providers are one below and one above the customer.")
        .providers(|m| vec![m.asn(3), m.asn(5)]);
    for (place, indexes) in [("first", &[4, 6][..]), ("middle", &[2, 4, 6]), ("last", &[2, 4]), ("only", &[4])] {
        list.add(format!("customer-is-{place}-provider"), format!("The customer is its own {place} provider."))
            .providers(move |m| indexes.iter().map(|&index| m.asn(index)).collect())
            .violates(aspa::CUSTOMER_NOT_PROVIDER);
    }
}

fn order(list: &mut List) {
    list.add("providers-unsorted", "The two providers are swapped.")
        .edit(PROVIDERS, Reverse)
        .violates(aspa::PROVIDERS_ASCENDING);
    list.add("provider-repeated", "The last provider stands twice.")
        .edit("content.providers.1", Repeat)
        .violates(aspa::PROVIDERS_UNIQUE);
    list.add("provider-repeated-first", "The first provider stands twice.")
        .edit("content.providers.0", Repeat)
        .violates(aspa::PROVIDERS_UNIQUE);
    list.add("provider-repeated-apart", "The first provider stands again at the end.")
        .providers(|m| vec![m.asn(2), m.asn(6), m.asn(2)])
        .violates_all(&[aspa::PROVIDERS_UNIQUE, aspa::PROVIDERS_ASCENDING]);
    let sizes = |m: Marker| vec![127, 128, 255, 256, 23456, 65535, 65536, (1 << 31) - 1, 1 << 31, m.asn(2), m.asn(6)];
    list.add("providers-of-every-size", "The providers ascend across each length of INTEGER, and across 2^31.")
        .providers(sizes);
    let list = &mut list.like("providers-of-every-size");
    list.add("providers-unsorted-at-end", "Of eleven providers, the last two are swapped.")
        .providers(move |m| [&sizes(m)[..9], &[m.asn(6), m.asn(2)]].concat())
        .violates(aspa::PROVIDERS_ASCENDING);
    list.add("providers-in-signed-order", "The providers ascend only if read as signed 32-bit numbers.")
        .providers(move |m| [&sizes(m)[8..], &sizes(m)[..8]].concat())
        .violates(aspa::PROVIDERS_ASCENDING);
}

fn counts(list: &mut List) {
    let many = |count: u32| move |_: Marker| (100_000..100_000 + count).collect();
    list.add(3999, "There are 3,999 providers, below every suggested bound.").providers(many(3999));
    let list = &mut list.like(3999);
    list.add(4000, "There are 4,000 providers, the lowest suggested bound.")
        .providers(many(4000))
        .exercises(aspa::PROVIDER_LIMIT)
        .undecided();
    for (count, description) in [
        (4001, "There are 4,001 providers, one above the lowest suggested bound."),
        (10_000, "There are 10,000 providers, the highest suggested bound."),
        (10_001, "There are 10,001 providers, one above the highest suggested bound."),
        (16_380, "There are 16,380 providers, the most that fit an RTR PDU."),
        (16_381, "There are 16,381 providers, one more than fit an RTR PDU."),
    ] {
        list.add(count, description)
            .providers(many(count))
            .violates(aspa::PROVIDER_LIMIT)
            .exercises(aspa::NO_PARTIAL_LIST);
    }
}
