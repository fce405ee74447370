//! The order of the prefixes, and repeated ones: RFC 9582 sections 4.3.2.3 and 4.3.3.

use super::notation::family_path;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List, family: Family) {
    let addresses = &family_path(family).at("addresses");
    list.add("addresses-unsorted", format!("The two {family} prefixes are in descending order."))
        .edit(addresses, Reverse)
        .violates(roa::CANONICAL_ORDER);
    list.add("entry-repeated", "The same prefix appears twice, with the same maxLength.")
        .edit(addresses.at(1), Repeat)
        .violates(roa::PREFIX_ONCE);
    list.add("prefixes-nested", "A prefix is followed by a longer one with the same first address.")
        .prefixes(move |m| vec![(m.prefix(family, 32, 47), None), (m.prefix(family, 32, 35), None)]);

    let list = &mut list.like("prefixes-nested");
    list.add(
        "prefixes-nested-unsorted",
        "Two prefixes have the same first address, and the longer prefix comes first.",
    )
    .edit(addresses, Reverse)
    .violates(roa::CANONICAL_ORDER);
    list.add("prefix-twice", "A prefix appears twice with different maxLengths, the smaller first.")
        .prefix_twice(family)
        .violates(roa::PREFIX_ONCE);
    list.add("prefix-twice-unsorted", "A prefix appears twice with different maxLengths, the larger first.")
        .prefix_twice(family)
        .edit(addresses, Reverse)
        .violates_all(&[roa::PREFIX_ONCE, roa::CANONICAL_ORDER]);
}

impl Recipe {
    /// The entry with the shorter maxLength grants nothing, so a validator may leave it out.
    fn prefix_twice(&mut self, family: Family) -> &mut Self {
        self.prefixes(move |m| [None, Some(family.width())].map(|max| (m.prefix(family, 32, 47), max)).into())
            .with(|repo| repo.alternatives = vec![repo.object().content.facts().split_off(1)])
    }
}
