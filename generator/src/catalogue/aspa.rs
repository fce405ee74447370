//! The providers of an ASPA, in both versions: section 3 of drafts 26 and 10.

use super::vocabulary::*;
use crate::tree::Node;

pub fn add(cases: &mut Cases) {
    let is_legacy = cases.kind == Kind::LegacyAspa;
    let (version, other) = if is_legacy { (0, Profile::Current) } else { (1, Profile::Legacy) };
    let valid = cases.add(
        "valid",
        format!(
            "An ASPA of version {version} with two providers. The {other} profile has another format, and rejects it."
        ),
    );
    valid.violates_under(other, aspa::SYNTAX).violates_under(other, aspa::VERSION).profiles = Profile::ALL.into();
    provider_values(cases, is_legacy);
    provider_order(cases);
    if is_legacy {
        family_limits(cases);
    } else {
        provider_counts(cases);
        cases
            .add("providers-of-version-0", "Under version 1, each provider is in a SEQUENCE as in version 0.")
            .edit_with("content.providers", |m| {
                Replace(sequence([2, 6].map(|index| sequence([integer(m.asn(index))]))))
            })
            .violates(aspa::SYNTAX);
    }
}

/// An ASPA in the format of a kind.
pub fn content(kind: Kind, customer: u32, providers: Vec<u32>) -> Content {
    match kind {
        Kind::LegacyAspa => {
            Content::LegacyAspa { customer, providers: providers.into_iter().map(|asn| (asn, None)).collect() }
        }
        _ => Content::Aspa { customer, providers },
    }
}

impl Recipe {
    /// The customer is the marker's AS number 4.
    pub(super) fn providers(&mut self, providers: impl Fn(Marker) -> Vec<u32> + Send + Sync + 'static) -> &mut Self {
        let kind = self.kind;
        self.content(move |m| content(kind, m.asn(4), providers(m)))
    }
}

fn provider_values(cases: &mut Cases, is_legacy: bool) {
    let provider = move |asn: i128| -> Node { if is_legacy { sequence([integer(asn)]) } else { integer(asn) } };
    cases.add("one-provider", "There is one provider, the fewest allowed.").providers(|m| vec![m.asn(2)]);
    cases
        .like("one-provider", "providers-empty", "There is no provider.")
        .edit("content.providers", Op::CLEAR)
        .violates(aspa::PROVIDERS_NOT_EMPTY);
    cases.add("provider-as0", "The only provider is AS 0, which says that there is none.").providers(|_| vec![0]);
    cases.add("provider-1", "The first provider is AS 1.").providers(|m| vec![1, m.asn(2)]);
    cases.add("provider-max", "The last provider is 4294967295, the largest.").providers(|m| vec![m.asn(2), u32::MAX]);
    cases
        .like("provider-1", "provider-as0-beside-another", "AS 0 stands beside another provider.")
        .providers(|m| vec![0, m.asn(2)])
        .violates(aspa::AS0_ALONE);
    cases
        .like("provider-1", "provider-negative", "The first provider is -1.")
        .edit("content.providers.0", Replace(provider(-1)))
        .violates(aspa::PROVIDER_RANGE);
    cases
        .like("provider-max", "provider-above-max", "The last provider is 4294967296.")
        .edit("content.providers.1", Replace(provider(1 << 32)))
        .violates(aspa::PROVIDER_RANGE);
    for bits in [32, 64] {
        cases
            .add(format!("provider-wraps-{bits}-bits"), format!("The last provider is 2^{bits} more than a valid one."))
            .edit_with("content.providers.1", move |m| Replace(provider((1 << bits) + i128::from(m.asn(6)))))
            .violates(aspa::PROVIDER_RANGE);
    }
    cases
        .add("providers-next-to-customer", "The providers are one below and one above the customer.")
        .providers(|m| vec![m.asn(3), m.asn(5)]);
    let places: [(&str, &[u32]); 4] = [("first", &[4, 6]), ("middle", &[2, 4, 6]), ("last", &[2, 4]), ("only", &[4])];
    for (place, indexes) in places {
        cases
            .add(format!("customer-is-{place}-provider"), format!("The customer is its own {place} provider."))
            .providers(move |m| indexes.iter().map(|&index| m.asn(index)).collect())
            .violates(aspa::CUSTOMER_NOT_PROVIDER);
    }
}

fn provider_order(cases: &mut Cases) {
    cases
        .add("providers-unsorted", "The two providers are swapped.")
        .edit("content.providers", Reverse)
        .violates(aspa::PROVIDERS_ASCENDING);
    cases
        .add("provider-repeated", "The last provider stands twice.")
        .edit("content.providers.1", Repeat)
        .violates(aspa::PROVIDERS_UNIQUE);
    let of_every_size =
        |m: Marker| vec![127, 128, 255, 256, 23456, 65535, 65536, (1 << 31) - 1, 1 << 31, m.asn(2), m.asn(6)];
    cases
        .add("providers-of-every-size", "The providers ascend across each length of INTEGER, and across 2^31.")
        .providers(of_every_size);
    cases
        .like("providers-of-every-size", "providers-unsorted-at-end", "Of eleven providers, the last two are swapped.")
        .providers(move |m| [&of_every_size(m)[..9], &[m.asn(6), m.asn(2)]].concat())
        .violates(aspa::PROVIDERS_ASCENDING);
    cases
        .like(
            "providers-of-every-size",
            "providers-in-signed-order",
            "The providers ascend only if read as signed 32-bit numbers.",
        )
        .providers(move |m| [&of_every_size(m)[8..], &of_every_size(m)[..8]].concat())
        .violates(aspa::PROVIDERS_ASCENDING);
    cases
        .add("provider-repeated-apart", "The first provider stands again at the end.")
        .providers(|m| vec![m.asn(2), m.asn(6), m.asn(2)])
        .violates_all(&[aspa::PROVIDERS_UNIQUE, aspa::PROVIDERS_ASCENDING]);
}

fn provider_counts(cases: &mut Cases) {
    let many = |count: u32| move |_: Marker| (100_000..100_000 + count).collect();
    cases.add("providers-3999", "There are 3,999 providers, below every suggested bound.").providers(many(3999));
    cases
        .like("providers-3999", "providers-4000", "There are 4,000 providers, the lowest suggested bound.")
        .providers(many(4000))
        .exercises(aspa::PROVIDER_LIMIT)
        .undecided();
    let counts = [
        (4001, "4,001 providers, one above the lowest suggested bound"),
        (10_000, "10,000 providers, the highest suggested bound"),
        (10_001, "10,001 providers, one above the highest suggested bound"),
        (16_380, "16,380 providers, the most that fit an RTR PDU"),
        (16_381, "16,381 providers, one more than fit an RTR PDU"),
    ];
    for (count, what) in counts {
        cases
            .like("providers-3999", format!("providers-{count}"), format!("There are {what}."))
            .providers(many(count))
            .violates(aspa::PROVIDER_LIMIT);
    }
}

fn family_limits(cases: &mut Cases) {
    let limited = |providers: [(u32, Option<Family>); 2]| {
        move |m: Marker| Content::LegacyAspa {
            customer: m.asn(4),
            providers: providers.map(|(index, limit)| (m.asn(index), limit)).into(),
        }
    };
    for family in Family::ALL {
        cases
            .add(format!("afi-limit-{}", family_name(family)), format!("The second provider is limited to {family}."))
            .content(limited([(2, None), (6, Some(family))]));
    }
    cases
        .add("afi-limit-each", "One provider is limited to IPv4 and the other to IPv6.")
        .content(limited([(2, Some(Family::Ipv4)), (6, Some(Family::Ipv6))]));
    cases
        .like("afi-limit-each", "provider-once-for-each-family", "One provider stands twice, once for each family.")
        .content(limited([(2, Some(Family::Ipv4)), (2, Some(Family::Ipv6))]))
        .violates(aspa::PROVIDERS_UNIQUE);
    let limit = "content.providers.1.afi_limit";
    let values: [(&str, &[u8]); 5] =
        [("0", &[0, 0]), ("3", &[0, 3]), ("one-octet", &[1]), ("with-safi", &[0, 1, 1]), ("high-octet", &[1, 1])];
    for (name, value) in values {
        cases
            .like("afi-limit-ipv4", format!("afi-limit-{name}"), format!("An afiLimit is {}.", hex::encode(value)))
            .edit(limit, Replace(octets(value)))
            .violates(aspa::AFI_LIMIT);
    }
    let faults = [
        ("afi-limit-as-integer", "An afiLimit is an INTEGER.", limit, Replace(integer(1)), aspa::SYNTAX),
        ("afi-limit-repeated", "A provider has two afiLimits.", limit, Repeat, aspa::SYNTAX),
        (
            "provider-without-asid",
            "A provider has an afiLimit and no AS number.",
            "content.providers.1.asid",
            Remove,
            aspa::SYNTAX,
        ),
        ("der-segmented-afi-limit", "An afiLimit is in segments.", limit, Encode(Segmented), der::PRIMITIVE_STRINGS),
    ];
    for (name, description, path, op, clause) in faults {
        cases.like("afi-limit-ipv4", name, description).edit(path, op).violates(clause);
    }
    cases
        .add("providers-of-version-1", "Under version 0, each provider is a bare INTEGER as in version 1.")
        .edit_with("content.providers", |m| Replace(sequence([2, 6].map(|index| integer(m.asn(index))))))
        .violates(aspa::SYNTAX);
}
