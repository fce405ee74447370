//! The members and the referenceable flag of a group: section 4.1 of the draft.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "An ASGroup has two AS numbers and a pointer to a group that does not exist.");
    list.add("label-absent", "The group has no label.")
        .edit("content.label", Remove)
        .violates(asgroup::SYNTAX)
        .unobservable();
    members(list);
    referenceable(list);
}

fn members(list: &mut List) {
    let group =
        |m: Marker, members| Content::Group { name: group_name(m.asn(4), "AS-TEST"), referenceable: true, members };
    list.add("members-empty", "The group has no members, and expands to an empty list.")
        .content(move |m| group(m, Vec::new()));
    list.add("members-20000", "The group has 20,000 members. The ASN.1 module sets no limit.")
        .content(move |m| group(m, (100_000..120_000).map(Member::Id).collect()));
    list.add("members-unsorted", "The group's members are in descending order, which the draft does not forbid.")
        .edit("content.members", Reverse);
    list.add("member-repeated", "A member appears twice, which the draft does not forbid.")
        .edit("content.members.1", Repeat);
    list.add("member-is-own-asid", "The group's own AS number is a member.").with_element(|m| Member::Id(m.asn(4)));
    list.add("points-to-itself", "The group has a pointer to itself.")
        .with_element(|m| Member::pointer(m.asn(4), "AS-TEST"))
        .violates(asgroup::NO_SELF_POINTER);
}

fn referenceable(list: &mut List) {
    let flag = "content.referenceable";
    list.add("not-referenceable", "referenceable is FALSE. The group itself must still be expanded.")
        .edit(flag, Replace(boolean(false)));
    list.add("referenceable-true-encoded", "referenceable is encoded as TRUE, although DER omits a default value.")
        .edit(flag, Replace(boolean(true)))
        .is_only_ber(der::DEFAULT_OMITTED);
    list.add("referenceable-true-as-01", "referenceable is encoded as TRUE, with the octet 01 instead of FF.")
        .edit(flag, Replace(primitive(tag::BOOLEAN, vec![1])))
        .violates_all(&[der::DEFAULT_OMITTED, der::BOOLEAN]);
    list.add("referenceable-two-octets", "referenceable is a BOOLEAN of two octets.")
        .edit(flag, Replace(primitive(tag::BOOLEAN, vec![0, 0])))
        .violates(der::WELL_FORMED);
    list.add("referenceable-as-integer", "referenceable is the INTEGER 0.")
        .edit(flag, Replace(integer(0)))
        .violates(asgroup::SYNTAX);
}
