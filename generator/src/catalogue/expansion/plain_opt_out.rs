//! Listings without a label, which take an AS out of groups.

use super::notation::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    direct_members(list);
    through_pointers(list);
    several_listings(list);
    without_effect(list);
}

fn direct_members(list: &mut List) {
    list.add("one-group", "An AS opts out of one of two ASGroups that belong to another AS.")
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(SHY), Asn(8)]), Group(OTHER_TOP, &[Asn(SHY), Asn(9)])])
        .expands_to(&[(TOP, &[8]), (OTHER_TOP, &[SHY, 9])])
        .exercises(optout::VALIDATED_FIRST)
        .exercises(optout::REMOVES_AS);
    list.add("whole-as", "An AS opts out of all ASGroups of another AS, and stays in the group of a third AS.")
        .objects(&[
            Listing(None, &[Asn(0)]),
            Group(TOP, &[Asn(SHY), Asn(8)]),
            Group(OTHER_TOP, &[Asn(SHY), Asn(9)]),
            Group(LEFT, &[Asn(SHY)]),
        ])
        .expands_to(&[(TOP, &[8]), (OTHER_TOP, &[9]), (LEFT, &[SHY])])
        .exercises(optout::WHOLE_AS);
    let description =
        "An AS opts out of the ASGroup that lists it, which also removes it from a group that points to that group.";
    list.add("from-nested-group", description)
        .objects(&[Listing(None, &[To(LEFT)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(SHY), Asn(9)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[9])])
        .exercises(optout::REMOVES_AS);
    let description = "An AS opts out, without a label, of an ASGroup that both lists the AS and points to one of the \
        AS's own groups. The draft can be read as removing the pointer too.";
    list.add("pointer-to-own-group", description)
        .objects(&[
            Listing(None, &[To(TOP)]),
            Group(TOP, &[Asn(SHY), Asn(8), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (SHY_GROUP, &[9])])
        .or_to(&[(TOP, &[8]), (SHY_GROUP, &[9])])
        .exercises(optout::REMOVES_AS);
}

fn through_pointers(list: &mut List) {
    const INDIRECT: &str =
        "The draft's §4.2.3 can be read as covering only direct members, so the listing may have no effect.";
    let description = "An AS opts out of an ASGroup that includes it only through two levels of pointers. The AS \
        stays in the nested groups.";
    list.add("through-nested-groups", description)
        .objects(&[
            Listing(None, &[To(TOP)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[SHY, 8, 9]), (BOTTOM, &[SHY, 9])])
        .or_to(&[(TOP, &[SHY, 8, 9]), (LEFT, &[SHY, 8, 9]), (BOTTOM, &[SHY, 9])])
        .exercises(optout::REMOVES_AS)
        .because(INDIRECT);
    let description = "An AS opts out of the middle one of three nested ASGroups. The AS stays in the innermost \
        group, which lists it directly.";
    list.add("from-middle-group", description)
        .objects(&[
            Listing(None, &[To(LEFT)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[8, 9]), (BOTTOM, &[SHY, 9])])
        .or_to(&[(TOP, &[SHY, 8, 9]), (LEFT, &[SHY, 8, 9]), (BOTTOM, &[SHY, 9])])
        .exercises(optout::REMOVES_AS)
        .because(INDIRECT);
    let sides: [(&str, &[Item], Expansions); 2] = [
        ("left", &[To(LEFT)], &[(TOP, &[SHY, 8]), (LEFT, &[8]), (RIGHT, &[SHY, 8]), (BOTTOM, &[SHY, 8])]),
        ("right", &[To(RIGHT)], &[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8]), (RIGHT, &[8]), (BOTTOM, &[SHY, 8])]),
    ];
    for (side, entries, expansions) in sides {
        list.add(
            format!("{side}-of-diamond"),
            format!(
                "An ASGroup includes an AS through two intermediate groups, and the AS opts out of the {side} one. \
                 The top group still includes the AS through the other."
            ),
        )
        .objects(&[
            Listing(None, entries),
            Group(TOP, &[To(LEFT), To(RIGHT)]),
            Group(LEFT, &[To(BOTTOM)]),
            Group(RIGHT, &[To(BOTTOM)]),
            Group(BOTTOM, &[Asn(SHY), Asn(8)]),
        ])
        .expands_to(expansions)
        .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8]), (RIGHT, &[SHY, 8]), (BOTTOM, &[SHY, 8])])
        .exercises(optout::REMOVES_AS)
        .because(INDIRECT);
    }
    list.add(
        "in-cycle",
        "An AS opts out of one of two ASGroups that point to each other, and is a direct member of the other.",
    )
    .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(SHY), To(TOP)])])
    .expands_to(&[(TOP, &[8]), (LEFT, &[SHY, 8])])
    .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8])])
    .exercises(optout::REMOVES_AS)
    .because(INDIRECT);
}

fn several_listings(list: &mut List) {
    list.add("union", "Two CAs each publish an Opt-Out Listing for the same AS, and both listings take effect.")
        .objects(&[
            Listing(None, &[To(TOP)]),
            Listing(None, &[To(LEFT)]),
            Group(TOP, &[Asn(SHY), Asn(8)]),
            Group(LEFT, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9])])
        .exercises(optout::UNION);
    list.like("union")
        .add("union-from-one-ca", "One CA publishes two Opt-Out Listings for the same AS.")
        .second_from_first_ca()
        .violates(optout::ONE_OBJECT)
        .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 9])]);
}

fn without_effect(list: &mut List) {
    const UNCHANGED: Expansions = &[(TOP, &[SHY, 8]), (OTHER_TOP, &[SHY, 9])];
    list.like("one-group")
        .add("listing-invalid", "The Opt-Out Listing has a wrong signature, so it has no effect.")
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(UNCHANGED)
        .violates(cms::SIGNATURE);
    let description = "The Opt-Out Listing's EE certificate holds the group's AS number instead of the listing's own, \
        so the listing has no effect.";
    list.like("one-group")
        .add("listing-signed-by-another-as", description)
        .holds_asns(&[(0, 0)])
        .without_first_expands_to(UNCHANGED)
        .violates(optout::ASID_HELD);
    let description =
        "A valid Opt-Out Listing comes from an AS that is not in the group. It must not remove any other AS.";
    list.add("listing-of-non-member", description)
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(8), Asn(9)])])
        .expands_to(&[(TOP, &[8, 9])])
        .exercises(optout::REMOVES_AS);
}
