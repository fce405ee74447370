//! Objects that speak of the same customer or prefix, or share a key.

use super::aspa::content as aspa_content;
use super::vocabulary::*;
use crate::plan::plain_prefixes;

pub fn add(cases: &mut Cases) {
    match cases.kind {
        Kind::Roa => roas(cases),
        Kind::Aspa | Kind::LegacyAspa => aspas(cases),
        Kind::Group | Kind::Listing => {}
    }
    shared_keys(cases);
}

impl Recipe {
    /// A second object under test, from another CA.
    fn second(&mut self, content: impl Fn(Marker) -> Content + Send + Sync + 'static) -> &mut Self {
        self.with(move |plan| {
            let authority = plan.add_authority("second");
            plan.add_object("second", content(plan.marker), authority);
        })
    }

    /// Breaks the first object, and leaves the second as a valid companion.
    fn first_is_invalid(&mut self) -> &mut Self {
        self.edit("signer.signature", Encode(Corrupt))
            .with(|plan| plan.objects[1].is_under_test = false)
            .violates(cms::SIGNATURE)
            .exercises(cms::INVALID_IS_ABSENT)
    }

    /// Where a text only advises against the pair, a validator may also keep just one of the two.
    fn or_either_alone(&mut self) -> &mut Self {
        self.with(|plan| plan.alternatives.extend(plan.objects.iter().map(|object| object.content.facts())))
    }
}

fn roas(cases: &mut Cases) {
    let roa =
        |index: u32| move |m: Marker| Content::Roa { asn: m.asn(index), prefixes: plain_prefixes(m, Family::Ipv4) };
    cases.add("two-for-one-prefix", "Two ROAs from two CAs give the same prefixes to different ASes.").second(roa(1));
    cases
        .add("two-with-one-payload", "A second ROA, from another CA, repeats some of the first's payloads.")
        .second(roa(0));
    cases
        .like(
            "two-for-one-prefix",
            "invalid-beside-valid",
            "Of two ROAs for the same prefixes, one has a wrong signature. The other must still count.",
        )
        .first_is_invalid();
}

fn aspas(cases: &mut Cases) {
    let kind = cases.kind;
    let one_object = if kind == Kind::Aspa { aspa::ONE_OBJECT } else { aspa::SINGLE_REGISTRATION };
    let aspa = move |indexes: &'static [u32]| {
        move |m: Marker| aspa_content(kind, m.asn(4), indexes.iter().map(|&index| m.asn(index)).collect())
    };
    cases
        .add("union", "Two CAs each publish an ASPA for one customer. What comes out is the union.")
        .second(aspa(&[1, 7]))
        .violates(one_object);
    cases
        .add("union-overlapping", "Two ASPAs for one customer share a provider.")
        .second(aspa(&[6, 7]))
        .violates(one_object);
    cases
        .add("union-from-one-ca", "One CA publishes two ASPAs for one customer.")
        .with(move |plan| {
            plan.add_object("second", aspa(&[1, 7])(plan.marker), 0);
        })
        .violates(one_object);
    cases
        .add(
            "invalid-beside-valid",
            "Of two ASPAs for one customer, one has a wrong signature. Only the other's providers may come out.",
        )
        .second(aspa(&[1, 7]))
        .first_is_invalid();
    if kind == Kind::LegacyAspa {
        let limited = |family: Family| {
            move |m: Marker| Content::LegacyAspa { customer: m.asn(4), providers: vec![(m.asn(2), Some(family))] }
        };
        cases
            .add("union-of-families", "Two ASPAs for one customer limit the same provider to different families.")
            .content(limited(Family::Ipv4))
            .second(limited(Family::Ipv6))
            .violates(one_object);
        return;
    }
    let as0 = |m: Marker| Content::Aspa { customer: m.asn(4), providers: vec![0] };
    cases.add("union-with-as0", "One of a customer's two ASPAs has only AS 0. Draft 29 drops it from the union, by a lower-case must, so it may stay.")
        .second(as0)
        .with(|plan| {
            plan.yields = Some(plan.objects[0].content.facts());
            plan.alternatives = vec![plan.objects.iter().flat_map(|object| object.content.facts()).collect()];
        })
        .violates(one_object)
        .exercises(aspa::UNION_WITHOUT_AS0);
    cases
        .add("union-of-only-as0", "Both of a customer's ASPAs have only AS 0, which stays.")
        .content(as0)
        .second(as0)
        .violates(one_object)
        .exercises(aspa::UNION_WITHOUT_AS0);
    for (name, total, each) in [("6000", "6,000", 3000), ("18000", "18,000", 9000)] {
        cases
            .like(
                "providers-3999",
                format!("union-of-{name}-providers"),
                format!("Two ASPAs for one customer each have half of {total} providers."),
            )
            .providers(move |_| (100_000..100_000 + each).collect())
            .second(move |m| Content::Aspa { customer: m.asn(4), providers: (200_000..200_000 + each).collect() })
            .or_either_alone()
            .violates_all(&[one_object, aspa::PROVIDER_LIMIT]);
    }
}

fn shared_keys(cases: &mut Cases) {
    let (clause, second): (&Clause, fn(Marker) -> Content) = match cases.kind {
        Kind::Aspa => (aspa::ONE_TIME_KEY, |m| Content::Aspa { customer: m.asn(9), providers: vec![m.asn(2)] }),
        Kind::Group => (asgroup::ONE_TIME_KEY, |m| Content::Group {
            name: group_name(m.asn(4), "AS-SECOND"),
            referenceable: true,
            members: vec![Member::Id(m.asn(9))],
        }),
        Kind::Listing => (asgroup::ONE_TIME_KEY, |m| Content::Listing {
            asn: m.asn(9),
            label: None,
            entries: vec![Member::Id(m.asn(8))],
        }),
        Kind::Roa | Kind::LegacyAspa => return,
    };
    let is_listing = cases.kind == Kind::Listing;
    let case = cases.add("ee-key-reused", "Two objects of one CA have EE certificates for the same key.");
    case.with(move |plan| {
        let first = plan.objects[0].file.clone();
        plan.add_object("second", second(plan.marker), 0).key_of = Some(first);
    })
    .violates(clause);
    if !is_listing {
        case.or_either_alone();
    }
}
