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
    list.add("one-group", "An AS opts out of one of two groups of another AS.")
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(SHY), Asn(8)]), Group(OTHER_TOP, &[Asn(SHY), Asn(9)])])
        .expands_to(&[(TOP, &[8]), (OTHER_TOP, &[SHY, 9])])
        .exercises(optout::VALIDATED_FIRST)
        .exercises(optout::REMOVES_AS);
    list.add("whole-as", "An AS opts out of all groups of another AS, and stays in a third's.")
        .objects(&[
            Listing(None, &[Asn(0)]),
            Group(TOP, &[Asn(SHY), Asn(8)]),
            Group(OTHER_TOP, &[Asn(SHY), Asn(9)]),
            Group(LEFT, &[Asn(SHY)]),
        ])
        .expands_to(&[(TOP, &[8]), (OTHER_TOP, &[9]), (LEFT, &[SHY])])
        .exercises(optout::WHOLE_AS);
    let description =
        "An AS opts out of the group that lists it, and so also leaves the group that points to that one.";
    list.add("from-nested-group", description)
        .objects(&[Listing(None, &[To(LEFT)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(SHY), Asn(9)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[9])])
        .exercises(optout::REMOVES_AS);
    let description = "A group lists an AS and points to one of its groups. The AS opts out without a label, which may be read to cut the pointer too.";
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
    const INDIRECT: &str = "Section 4.2.3 may be read to cover direct members only, so the listing may have no effect.";
    let description =
        "An AS opts out of a group that reaches it only through two pointers. It stays in the groups below.";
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
    let description = "An AS opts out of the middle one of three nested groups. It stays in the one that lists it.";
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
            format!("An AS opts out of the {side} side of a diamond, and still reaches the top by the other."),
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
    list.add("in-cycle", "An AS opts out of one of two groups that point to each other, and the other lists it.")
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(SHY), To(TOP)])])
        .expands_to(&[(TOP, &[8]), (LEFT, &[SHY, 8])])
        .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8])])
        .exercises(optout::REMOVES_AS)
        .because(INDIRECT);
}

fn several_listings(list: &mut List) {
    list.add("union", "Two CAs each publish a listing for one AS, and both take effect.")
        .objects(&[
            Listing(None, &[To(TOP)]),
            Listing(None, &[To(LEFT)]),
            Group(TOP, &[Asn(SHY), Asn(8)]),
            Group(LEFT, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9])])
        .exercises(optout::UNION);
    list.like("union")
        .add("union-from-one-ca", "One CA publishes two listings for one AS.")
        .second_from_first_ca()
        .violates(optout::ONE_OBJECT)
        .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 9])]);
}

fn without_effect(list: &mut List) {
    const UNCHANGED: Expansions = &[(TOP, &[SHY, 8]), (OTHER_TOP, &[SHY, 9])];
    list.like("one-group")
        .add("listing-invalid", "The listing has a wrong signature, and so no effect.")
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(UNCHANGED)
        .violates(cms::SIGNATURE);
    let description =
        "The listing is signed with a certificate for the group's AS and not its own, and so has no effect.";
    list.like("one-group")
        .add("listing-signed-by-another-as", description)
        .holds_asns(&[(0, 0)])
        .without_first_expands_to(UNCHANGED)
        .violates(optout::ASID_HELD);
    let description = "A valid listing comes from an AS that the group does not hold, and takes no other AS out.";
    list.add("listing-of-non-member", description)
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(8), Asn(9)])])
        .expands_to(&[(TOP, &[8, 9])])
        .exercises(optout::REMOVES_AS);
}
