//! Objects that speak of the same prefix, or share a key. One customer's ASPAs are in `aspa/`.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    match list.kind() {
        Kind::Roa => same_prefixes(list),
        Kind::Aspa => _ = key_reused(list).or_either_alone().violates(aspa::ONE_TIME_KEY),
        Kind::LegacyAspa => {}
        Kind::Group => _ = key_reused(list).or_either_alone().violates(asgroup::ONE_TIME_KEY),
        Kind::Listing => _ = key_reused(list).violates(asgroup::ONE_TIME_KEY),
        Kind::Router => {}
    }
}

fn same_prefixes(list: &mut List) {
    let roa = |index| move |m: Marker| Content::Roa { asn: m.asn(index), prefixes: plain_prefixes(m, Family::Ipv4) };
    list.add("two-for-one-prefix", "Two ROAs from different CAs authorize different ASes for the same prefixes.")
        .second(roa(1));
    list.add("two-with-one-payload", "A second ROA, from another CA, duplicates some of the first ROA's VRPs.")
        .second(roa(0));
    let description = "One of two ROAs for the same prefixes has a wrong signature. The other ROA must still be used.";
    list.like("two-for-one-prefix")
        .add("invalid-beside-valid", description)
        .edit("signer.signature", Encode(Corrupt))
        .violates(cms::SIGNATURE)
        .others_still_count();
}

fn key_reused<'a>(list: &'a mut List) -> &'a mut Recipe {
    let kind = list.kind();
    list.add("ee-key-reused", "Two objects of one CA have EE certificates for the same key.").with(move |repo| {
        let first = repo.target_label();
        repo.add_object(0, "second", Role::UnderTest, kind.second_content(repo.marker)).file.key_of = Some(first);
    })
}

impl Recipe {
    /// A second object under test, from another CA.
    pub(in crate::catalogue) fn second(&mut self, content: impl FromMarker<Content>) -> &mut Self {
        self.with(move |repo| {
            let ca = repo.add_ca("second");
            repo.add_object(ca, "second", Role::UnderTest, content(repo.marker));
        })
    }

    /// For a case whose first object is invalid: those of the other CAs are its companions.
    pub(in crate::catalogue) fn others_still_count(&mut self) -> &mut Self {
        self.exercises(cms::INVALID_IS_ABSENT).with(|repo| {
            repo.cas[1..].iter_mut().flat_map(|ca| &mut ca.objects).for_each(|object| object.role = Role::Companion);
        })
    }

    /// Where a text only advises against the pair, a validator may also keep just one of the two.
    pub(in crate::catalogue) fn or_either_alone(&mut self) -> &mut Self {
        self.with(|repo| {
            repo.alternatives = repo.objects(Role::UnderTest).map(|(_, object)| object.content.facts()).collect()
        })
    }
}
