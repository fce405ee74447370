//! Pointers between groups, and several groups of one name.

use super::notation::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    pointers(list);
    names(list);
}

fn pointers(list: &mut List) {
    list.add("nested", "A group points to one that points to a third.")
        .objects(&[Group(LEFT, &[Asn(9), To(BOTTOM)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(BOTTOM, &[Asn(10)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::DESCENT);
    let description =
        "The middle one of three nested groups has a wrong signature, so the pointer to it leads nowhere.";
    list.like("nested")
        .add("through-invalid", description)
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(&[(TOP, &[8]), (BOTTOM, &[10])])
        .violates(cms::SIGNATURE);
    list.add("diamond", "Two paths lead from one group to another.")
        .objects(&[
            Group(TOP, &[To(LEFT), To(RIGHT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(RIGHT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 10]), (RIGHT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::DESCENT);
    list.add("cycle", "Three groups point to each other in a ring, and a fourth points into it.")
        .objects(&[
            Group(TOP, &[Asn(11), To(LEFT)]),
            Group(LEFT, &[Asn(8), To(RIGHT)]),
            Group(RIGHT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10), To(LEFT)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10, 11]), (LEFT, &[8, 9, 10]), (RIGHT, &[8, 9, 10]), (BOTTOM, &[8, 9, 10])])
        .exercises(asgroup::DESCENT);
    let description = "One pointer has the label of a group and another asID, and one has its asID and another label.";
    list.add("pointers-to-nothing", description)
        .objects(&[Group(TOP, &[Asn(8), To((2, "AS-LEFT")), To((1, "AS-RIGHT"))]), Group(LEFT, &[Asn(9)])])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9])])
        .exercises(asgroup::DESCENT);
    let description = "A pointer to a group that is not referenceable is ignored. That group still expands, through its own pointer too.";
    list.add("not-referenceable", description)
        .objects(&[
            Group(TOP, &[Asn(8), To(LEFT)]),
            NotReferenceable(LEFT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::NOT_REFERENCEABLE);
    list.add("cycle-not-referenceable", "Two groups point to each other, and one is not referenceable.")
        .objects(&[NotReferenceable(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(9), To(TOP)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[9])])
        .exercises(asgroup::NOT_REFERENCEABLE);
}

fn names(list: &mut List) {
    list.add("union", "Two CAs each publish a group of one name, and another group points to that name.")
        .objects(&[
            Group(LEFT, &[Asn(8), Asn(9)]),
            Group(LEFT, &[Asn(9), To(BOTTOM)]),
            Group(TOP, &[To(LEFT)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::UNION);
    list.like("union")
        .add("union-from-one-ca", "One CA publishes two groups of one name.")
        .second_from_first_ca()
        .violates(asgroup::ONE_OBJECT)
        .or_to(&[(TOP, &[]), (BOTTOM, &[10])]);
    let description =
        "Of two groups of one name, only the first is referenceable. A pointer reaches the members of both.";
    list.add("true-wins", description)
        .objects(&[Group(LEFT, &[Asn(8)]), NotReferenceable(LEFT, &[Asn(9)]), Group(TOP, &[Asn(10), To(LEFT)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9])])
        .exercises(asgroup::TRUE_WINS);
    let description =
        "Of two groups of one name, only the second is referenceable. A pointer reaches the members of both.";
    list.add("true-wins-last", description)
        .objects(&[NotReferenceable(LEFT, &[Asn(8)]), Group(LEFT, &[Asn(9)]), Group(TOP, &[Asn(10), To(LEFT)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9])])
        .exercises(asgroup::TRUE_WINS);
    let description = "Of two groups of one name, the referenceable one has a wrong signature, and so does not count.";
    list.like("true-wins")
        .add("true-is-invalid", description)
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(&[(TOP, &[10]), (LEFT, &[9])])
        .violates(cms::SIGNATURE);
}
