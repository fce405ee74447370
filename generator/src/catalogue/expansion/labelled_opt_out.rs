//! Listings with a label, which cut the pointers to one group.

use super::notation::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    const LABEL: Option<&str> = Some(SHY_GROUP.1);
    let description = "An Opt-Out Listing with a label removes one group's pointer to the labelled group. The \
        listing's AS stays a member, and another group's pointer still works.";
    list.add("label-cuts-pointer", description)
        .objects(&[
            Listing(LABEL, &[To(TOP)]),
            Group(TOP, &[Asn(SHY), To(SHY_GROUP)]),
            Group(OTHER_TOP, &[To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[SHY]), (OTHER_TOP, &[9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    let description = "An Opt-Out Listing with a label removes the pointers to the labelled group from all groups of \
        one AS. The draft's §4.2.4.1 can be read as removing the listing's AS number too.";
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
    let description = "An Opt-Out Listing with a label removes a nested group's pointer, which also affects the group \
        that points to the nested group.";
    list.add("label-cuts-nested-pointer", description)
        .objects(&[
            Listing(LABEL, &[To(LEFT)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[8]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    let description = "An Opt-Out Listing with a label names a group that reaches the labelled group only through an \
        intermediate group. The intermediate group's pointer still works.";
    list.add("label-only-own-pointer", description)
        .objects(&[
            Listing(LABEL, &[To(TOP)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[8, 9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    list.add(
        "label-differs",
        "An Opt-Out Listing's label differs from the label in the group's pointer, so the pointer still works.",
    )
    .objects(&[
        Listing(Some("AS-UNUSED"), &[To(TOP)]),
        Group(TOP, &[Asn(SHY), To(SHY_GROUP)]),
        Group(SHY_GROUP, &[Asn(9)]),
    ])
    .expands_to(&[(TOP, &[SHY, 9]), (SHY_GROUP, &[9])])
    .exercises(optout::CUTS_POINTER);
}
