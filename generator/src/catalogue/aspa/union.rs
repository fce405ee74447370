//! Several ASPAs for one customer.

use super::notation::limited;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let kind = list.kind();
    let one_object = if kind == Kind::Aspa { aspa::ONE_OBJECT } else { aspa::SINGLE_REGISTRATION };
    let aspa = move |indexes: [u32; 2]| move |m: Marker| kind.aspa(m.asn(4), indexes.map(|index| m.asn(index)).into());
    list.add(
        "union",
        "Two CAs each publish an ASPA for the same customer. The expected output is the union of their providers.",
    )
    .second(aspa([1, 7]))
    .violates(one_object);
    list.add("union-overlapping", "Two ASPAs for the same customer have one provider in common.")
        .second(aspa([6, 7]))
        .violates(one_object);
    list.add("union-from-one-ca", "One CA publishes two ASPAs for the same customer.")
        .with(move |repo| _ = repo.add_object(0, "second", Role::UnderTest, aspa([1, 7])(repo.marker)))
        .violates(one_object);
    let description = "One of two ASPAs for the same customer has a wrong signature. Only the valid ASPA's providers \
        may be output.";
    list.add("invalid-beside-valid", description)
        .second(aspa([1, 7]))
        .edit("signer.signature", Encode(Corrupt))
        .violates(cms::SIGNATURE)
        .others_still_count();
    if kind == Kind::Aspa {
        as0(list);
        many_providers(list);
    } else {
        list.add(
            "union-of-families",
            "Two ASPAs for the same customer limit the same provider to different address families.",
        )
        .content(limited(&[(2, Some(Family::Ipv4))]))
        .second(limited(&[(2, Some(Family::Ipv6))]))
        .violates(one_object);
    }
}

fn as0(list: &mut List) {
    let as0 = |m: Marker| Content::Aspa { customer: m.asn(4), providers: vec![0] };
    list.add("union-with-as0", "One of a customer's two ASPAs has AS 0 as its only provider.")
        .second(as0)
        .with(|repo| repo.if_accepted = Some(repo.object().content.facts()))
        .with(|repo| repo.alternatives = vec![repo.facts(Role::UnderTest).collect()])
        .violates(aspa::ONE_OBJECT)
        .exercises(aspa::UNION_WITHOUT_AS0)
        .because(
            "ASPA profile draft 29 drops AS 0 from the union, but only with a lower-case \"must\", so a validator \
             may keep it.",
        );
    list.add(
        "union-of-only-as0",
        "Both of a customer's ASPAs have AS 0 as their only provider, so AS 0 stays in the union.",
    )
    .content(as0)
    .second(as0)
    .violates(aspa::ONE_OBJECT)
    .exercises(aspa::UNION_WITHOUT_AS0);
}

fn many_providers(list: &mut List) {
    for (total, in_words) in [(6000, "6,000"), (18_000, "18,000")] {
        let description = format!("Two ASPAs for the same customer have {in_words} providers in total, half in each.");
        list.like("providers-3999")
            .add(format!("union-of-{total}-providers"), description)
            .providers(move |_| (100_000..100_000 + total / 2).collect())
            .second(move |m| Content::Aspa { customer: m.asn(4), providers: (200_000..200_000 + total / 2).collect() })
            .violates_all(&[aspa::ONE_OBJECT, aspa::PROVIDER_LIMIT])
            .exercises(aspa::NO_PARTIAL_LIST);
    }
}
