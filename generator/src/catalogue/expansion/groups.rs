//! Pointers between groups, and several groups of one name.

use super::notation::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    pointers(list);
    names(list);
}

fn pointers(list: &mut List) {
    list.add("nested", "An ASGroup points to a second group, which points to a third.")
        .objects(&[Group(LEFT, &[Asn(9), To(BOTTOM)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(BOTTOM, &[Asn(10)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::DESCENT);
    let description =
        "The middle one of three nested ASGroups has a wrong signature, so the pointer to it adds no members.";
    list.like("nested")
        .add("through-invalid", description)
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(&[(TOP, &[8]), (BOTTOM, &[10])])
        .violates(cms::SIGNATURE);
    list.add("diamond", "An ASGroup reaches another group by two different paths of pointers.")
        .objects(&[
            Group(TOP, &[To(LEFT), To(RIGHT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(RIGHT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 10]), (RIGHT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::DESCENT);
    list.add("cycle", "Three ASGroups point to each other in a cycle, and a fourth points into the cycle.")
        .objects(&[
            Group(TOP, &[Asn(11), To(LEFT)]),
            Group(LEFT, &[Asn(8), To(RIGHT)]),
            Group(RIGHT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10), To(LEFT)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10, 11]), (LEFT, &[8, 9, 10]), (RIGHT, &[8, 9, 10]), (BOTTOM, &[8, 9, 10])])
        .exercises(asgroup::DESCENT);
    let description = "An ASGroup has two pointers that match no group: one has an existing group's label with the \
        wrong asID, and the other its asID with the wrong label.";
    list.add("pointers-to-nothing", description)
        .objects(&[Group(TOP, &[Asn(8), To((2, "AS-LEFT")), To((1, "AS-RIGHT"))]), Group(LEFT, &[Asn(9)])])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9])])
        .exercises(asgroup::DESCENT);
    let description = "An ASGroup points to a group that is not referenceable, so the pointer is ignored. That group \
        is still expanded on its own, including its pointer to a third group.";
    list.add("not-referenceable", description)
        .objects(&[
            Group(TOP, &[Asn(8), To(LEFT)]),
            NotReferenceable(LEFT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::NOT_REFERENCEABLE);
    list.add("cycle-not-referenceable", "Two ASGroups point to each other, and one of them is not referenceable.")
        .objects(&[NotReferenceable(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(9), To(TOP)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[9])])
        .exercises(asgroup::NOT_REFERENCEABLE);
}

fn names(list: &mut List) {
    list.add("union", "Two CAs each publish an ASGroup with the same name, and another group points to that name.")
        .objects(&[
            Group(LEFT, &[Asn(8), Asn(9)]),
            Group(LEFT, &[Asn(9), To(BOTTOM)]),
            Group(TOP, &[To(LEFT)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::UNION);
    list.like("union")
        .add("union-from-one-ca", "One CA publishes two ASGroups with the same name.")
        .second_from_first_ca()
        .violates(asgroup::ONE_OBJECT)
        .or_to(&[(TOP, &[]), (BOTTOM, &[10])]);
    let description = "Two ASGroups have the same name, and only the first is referenceable. A pointer to that name \
        includes the members of both.";
    list.add("true-wins", description)
        .objects(&[Group(LEFT, &[Asn(8)]), NotReferenceable(LEFT, &[Asn(9)]), Group(TOP, &[Asn(10), To(LEFT)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9])])
        .exercises(asgroup::TRUE_WINS);
    let description = "Two ASGroups have the same name, and only the second is referenceable. A pointer to that name \
        includes the members of both.";
    list.add("true-wins-last", description)
        .objects(&[NotReferenceable(LEFT, &[Asn(8)]), Group(LEFT, &[Asn(9)]), Group(TOP, &[Asn(10), To(LEFT)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9])])
        .exercises(asgroup::TRUE_WINS);
    let description =
        "Two ASGroups have the same name, and the only referenceable one has a wrong signature, so it is ignored.";
    list.like("true-wins")
        .add("true-is-invalid", description)
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(&[(TOP, &[10]), (LEFT, &[9])])
        .violates(cms::SIGNATURE);
}
