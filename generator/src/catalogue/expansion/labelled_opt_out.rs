//! Listings with a label, which cut the pointers to one group.

use super::notation::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    const LABEL: Option<&str> = Some(SHY_GROUP.1);
    let description =
        "A listing with a label cuts one group's pointer. Its AS number, and another group's pointer, stay.";
    list.add("label-cuts-pointer", description)
        .objects(&[
            Listing(LABEL, &[To(TOP)]),
            Group(TOP, &[Asn(SHY), To(SHY_GROUP)]),
            Group(OTHER_TOP, &[To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[SHY]), (OTHER_TOP, &[9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    let description = "A listing with a label cuts the pointers of all groups of an AS. Section 4.2.4.1 may be read to remove the AS number as well.";
    list.add("label-whole-as", description)
        .objects(&[
            Listing(LABEL, &[Asn(0)]),
            Group(TOP, &[Asn(SHY), Asn(8), To(SHY_GROUP)]),
            Group(OTHER_TOP, &[Asn(10), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[SHY, 8]), (OTHER_TOP, &[10]), (SHY_GROUP, &[9])])
        .or_to(&[(TOP, &[8]), (OTHER_TOP, &[10]), (SHY_GROUP, &[9])])
        .exercises(optout::WHOLE_AS);
    let description = "A listing with a label cuts a nested group's pointer, which the group above feels too.";
    list.add("label-cuts-nested-pointer", description)
        .objects(&[
            Listing(LABEL, &[To(LEFT)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[8]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    let description =
        "A listing with a label names a group that reaches the labelled one only through another, whose pointer stays.";
    list.add("label-only-own-pointer", description)
        .objects(&[
            Listing(LABEL, &[To(TOP)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[8, 9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    list.add("label-differs", "A listing's label is not that of the group pointed to, so the pointer stays.")
        .objects(&[
            Listing(Some("AS-UNUSED"), &[To(TOP)]),
            Group(TOP, &[Asn(SHY), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[SHY, 9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
}
