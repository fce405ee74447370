//! The expansion of ASGroups across objects and CAs: sections 4 to 6 and Appendix B of the draft.
//!
//! Every expected expansion is written out, so that the reference validator is checked and not trusted.

use spec::{Fact, GroupName};

use self::Item::{Asn, To};
use super::vocabulary::*;
use crate::objects::content::expansion;

/// One of the marker's AS numbers, and a label.
type Name = (u32, &'static str);

const TOP: Name = (0, "AS-TOP");
const OTHER_TOP: Name = (0, "AS-OTHER");
const LEFT: Name = (1, "AS-LEFT");
const RIGHT: Name = (2, "AS-RIGHT");
const BOTTOM: Name = (3, "AS-BOTTOM");
/// The AS that opts out, and a group of its own.
const SHY: u32 = 7;
const SHY_GROUP: Name = (SHY, "AS-SHY");

#[derive(Clone, Copy)]
enum Item {
    Asn(u32),
    To(Name),
}

#[derive(Clone, Copy)]
enum Object {
    Group(Name, &'static [Item]),
    NotReferenceable(Name, &'static [Item]),
    /// Signed by `SHY`.
    Listing(Option<&'static str>, &'static [Item]),
}

use Object::{Group, Listing, NotReferenceable};

type Expansions = &'static [(Name, &'static [u32])];

pub fn add(cases: &mut Cases) {
    match cases.kind {
        Kind::Group => {
            pointers(cases);
            names(cases);
        }
        Kind::Listing => {
            without_label(cases);
            with_label(cases);
            without_effect(cases);
            appendix_b(cases);
        }
        _ => {}
    }
}

fn name(m: Marker, (index, label): Name) -> GroupName {
    group_name(m.asn(index), label)
}

fn facts(m: Marker, expansions: Expansions) -> Vec<Fact> {
    expansions
        .iter()
        .flat_map(|&(group, members)| expansion(&name(m, group), members.iter().map(|&index| m.asn(index))))
        .collect()
}

fn content(m: Marker, object: Object) -> Content {
    let list = |items: &[Item]| -> Vec<Member> {
        let member = |item: &Item| match *item {
            Asn(index) => Member::Id(m.asn(index)),
            To(group) => Member::Pointer(name(m, group)),
        };
        items.iter().map(member).collect()
    };
    match object {
        Group(group, items) => Content::Group { name: name(m, group), referenceable: true, members: list(items) },
        NotReferenceable(group, items) => {
            Content::Group { name: name(m, group), referenceable: false, members: list(items) }
        }
        Listing(label, items) => {
            Content::Listing { asn: m.asn(SHY), label: label.map(Into::into), entries: list(items) }
        }
    }
}

/// Replaces the plan's objects with these, each from a CA of its own.
fn publish(plan: &mut Plan, contents: impl IntoIterator<Item = Content>) {
    plan.objects.clear();
    plan.authorities.truncate(1);
    plan.if_rejected = None;
    for (index, content) in contents.into_iter().enumerate() {
        let authority = if index == 0 { 0 } else { plan.add_authority(&index.to_string()) };
        plan.add_object("object", content, authority);
    }
}

impl Recipe {
    fn objects(&mut self, objects: &'static [Object]) -> &mut Self {
        self.with(move |plan| {
            let marker = plan.marker;
            publish(plan, objects.iter().map(|&object| content(marker, object)));
        })
    }

    fn expands_to(&mut self, expansions: Expansions) -> &mut Self {
        self.with(move |plan| plan.yields = Some(facts(plan.marker, expansions)))
    }

    /// Another reading that is as good as ours.
    fn or_to(&mut self, expansions: Expansions) -> &mut Self {
        self.with(move |plan| plan.alternatives.push(facts(plan.marker, expansions)))
    }

    /// For a case whose first object is invalid: the others are its companions.
    fn without_first_expands_to(&mut self, expansions: Expansions) -> &mut Self {
        self.exercises(cms::INVALID_IS_ABSENT).with(move |plan| {
            plan.objects[1..].iter_mut().for_each(|object| object.is_under_test = false);
            plan.if_rejected = Some(facts(plan.marker, expansions));
        })
    }

    fn second_from_first_ca(&mut self) -> &mut Self {
        self.with(|plan| {
            let second = &mut plan.objects[1];
            (second.authority, second.file) = (0, second.file.replace("object", "second"));
        })
    }
}

fn pointers(cases: &mut Cases) {
    cases
        .add("expand-nested", "A group points to one that points to a third.")
        .objects(&[Group(LEFT, &[Asn(9), To(BOTTOM)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(BOTTOM, &[Asn(10)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::DESCENT);
    cases
        .like(
            "expand-nested",
            "expand-through-invalid",
            "The middle one of three nested groups has a wrong signature, so the pointer to it leads nowhere.",
        )
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(&[(TOP, &[8]), (BOTTOM, &[10])])
        .violates(cms::SIGNATURE);
    cases
        .add("expand-diamond", "Two paths lead from one group to another.")
        .objects(&[
            Group(TOP, &[To(LEFT), To(RIGHT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(RIGHT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 10]), (RIGHT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::DESCENT);
    cases
        .add("expand-cycle", "Three groups point to each other in a ring, and a fourth points into it.")
        .objects(&[
            Group(TOP, &[Asn(11), To(LEFT)]),
            Group(LEFT, &[Asn(8), To(RIGHT)]),
            Group(RIGHT, &[Asn(9), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(10), To(LEFT)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10, 11]), (LEFT, &[8, 9, 10]), (RIGHT, &[8, 9, 10]), (BOTTOM, &[8, 9, 10])])
        .exercises(asgroup::DESCENT);
    cases
        .add(
            "expand-pointers-to-nothing",
            "One pointer has the label of a group and another asID, and one has its asID and another label.",
        )
        .objects(&[Group(TOP, &[Asn(8), To((2, "AS-LEFT")), To((1, "AS-RIGHT"))]), Group(LEFT, &[Asn(9)])])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9])])
        .exercises(asgroup::DESCENT);
    cases.add("expand-not-referenceable", "A pointer to a group that is not referenceable is ignored. That group still expands, through its own pointer too.")
        .objects(&[Group(TOP, &[Asn(8), To(LEFT)]), NotReferenceable(LEFT, &[Asn(9), To(BOTTOM)]), Group(BOTTOM, &[Asn(10)])])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::NOT_REFERENCEABLE);
    cases
        .add("expand-cycle-not-referenceable", "Two groups point to each other, and one is not referenceable.")
        .objects(&[NotReferenceable(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(9), To(TOP)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[9])])
        .exercises(asgroup::NOT_REFERENCEABLE);
}

fn names(cases: &mut Cases) {
    cases
        .add("expand-union", "Two CAs each publish a group of one name, and another group points to that name.")
        .objects(&[
            Group(LEFT, &[Asn(8), Asn(9)]),
            Group(LEFT, &[Asn(9), To(BOTTOM)]),
            Group(TOP, &[To(LEFT)]),
            Group(BOTTOM, &[Asn(10)]),
        ])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9, 10]), (BOTTOM, &[10])])
        .exercises(asgroup::UNION);
    cases
        .like("expand-union", "expand-union-from-one-ca", "One CA publishes two groups of one name.")
        .second_from_first_ca()
        .violates(asgroup::ONE_OBJECT)
        .or_to(&[(TOP, &[]), (BOTTOM, &[10])]);
    cases
        .add(
            "expand-true-wins",
            "Of two groups of one name, only the first is referenceable. A pointer reaches the members of both.",
        )
        .objects(&[Group(LEFT, &[Asn(8)]), NotReferenceable(LEFT, &[Asn(9)]), Group(TOP, &[Asn(10), To(LEFT)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9])])
        .exercises(asgroup::TRUE_WINS);
    cases
        .add(
            "expand-true-wins-last",
            "Of two groups of one name, only the second is referenceable. A pointer reaches the members of both.",
        )
        .objects(&[NotReferenceable(LEFT, &[Asn(8)]), Group(LEFT, &[Asn(9)]), Group(TOP, &[Asn(10), To(LEFT)])])
        .expands_to(&[(TOP, &[8, 9, 10]), (LEFT, &[8, 9])])
        .exercises(asgroup::TRUE_WINS);
    cases
        .like(
            "expand-true-wins",
            "expand-true-is-invalid",
            "Of two groups of one name, the referenceable one has a wrong signature, and so does not count.",
        )
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(&[(TOP, &[10]), (LEFT, &[9])])
        .violates(cms::SIGNATURE);
}

fn without_label(cases: &mut Cases) {
    const INDIRECT: &str = "Section 4.2.3 may be read to cover direct members only, so the listing may have no effect.";
    cases
        .add("expand-one-group", "An AS opts out of one of two groups of another AS.")
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(SHY), Asn(8)]), Group(OTHER_TOP, &[Asn(SHY), Asn(9)])])
        .expands_to(&[(TOP, &[8]), (OTHER_TOP, &[SHY, 9])])
        .exercises(optout::VALIDATED_FIRST)
        .exercises(optout::REMOVES_AS);
    cases
        .add("expand-whole-as", "An AS opts out of all groups of another AS, and stays in a third's.")
        .objects(&[
            Listing(None, &[Asn(0)]),
            Group(TOP, &[Asn(SHY), Asn(8)]),
            Group(OTHER_TOP, &[Asn(SHY), Asn(9)]),
            Group(LEFT, &[Asn(SHY)]),
        ])
        .expands_to(&[(TOP, &[8]), (OTHER_TOP, &[9]), (LEFT, &[SHY])])
        .exercises(optout::WHOLE_AS);
    cases
        .add(
            "expand-from-nested-group",
            "An AS opts out of the group that lists it, and so also leaves the group that points to that one.",
        )
        .objects(&[Listing(None, &[To(LEFT)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(SHY), Asn(9)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[9])])
        .exercises(optout::REMOVES_AS);
    cases
        .add(
            "expand-through-nested-groups",
            format!("An AS opts out of a group that reaches it only through two pointers. It stays in the groups below. {INDIRECT}"),
        )
        .objects(&[
            Listing(None, &[To(TOP)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[SHY, 8, 9]), (BOTTOM, &[SHY, 9])])
        .or_to(&[(TOP, &[SHY, 8, 9]), (LEFT, &[SHY, 8, 9]), (BOTTOM, &[SHY, 9])])
        .exercises(optout::REMOVES_AS);
    cases
        .add(
            "expand-from-middle-group",
            format!(
                "An AS opts out of the middle one of three nested groups. It stays in the one that lists it. {INDIRECT}"
            ),
        )
        .objects(&[
            Listing(None, &[To(LEFT)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(BOTTOM)]),
            Group(BOTTOM, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[8, 9]), (BOTTOM, &[SHY, 9])])
        .or_to(&[(TOP, &[SHY, 8, 9]), (LEFT, &[SHY, 8, 9]), (BOTTOM, &[SHY, 9])])
        .exercises(optout::REMOVES_AS);
    let sides: [(&str, &[Object], Expansions); 2] = [
        (
            "left",
            &[Listing(None, &[To(LEFT)]), DIAMOND[0], DIAMOND[1], DIAMOND[2], DIAMOND[3]],
            &[(TOP, &[SHY, 8]), (LEFT, &[8]), (RIGHT, &[SHY, 8]), (BOTTOM, &[SHY, 8])],
        ),
        (
            "right",
            &[Listing(None, &[To(RIGHT)]), DIAMOND[0], DIAMOND[1], DIAMOND[2], DIAMOND[3]],
            &[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8]), (RIGHT, &[8]), (BOTTOM, &[SHY, 8])],
        ),
    ];
    for (side, objects, expansions) in sides {
        cases
            .add(
                format!("expand-{side}-of-diamond"),
                format!(
                    "An AS opts out of the {side} side of a diamond, and still reaches the top by the other. {INDIRECT}"
                ),
            )
            .objects(objects)
            .expands_to(expansions)
            .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8]), (RIGHT, &[SHY, 8]), (BOTTOM, &[SHY, 8])])
            .exercises(optout::REMOVES_AS);
    }
    cases
        .add(
            "expand-in-cycle",
            format!("An AS opts out of one of two groups that point to each other, and the other lists it. {INDIRECT}"),
        )
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(8), To(LEFT)]), Group(LEFT, &[Asn(SHY), To(TOP)])])
        .expands_to(&[(TOP, &[8]), (LEFT, &[SHY, 8])])
        .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 8])])
        .exercises(optout::REMOVES_AS);
    cases
        .add("expand-union", "Two CAs each publish a listing for one AS, and both take effect.")
        .objects(&[
            Listing(None, &[To(TOP)]),
            Listing(None, &[To(LEFT)]),
            Group(TOP, &[Asn(SHY), Asn(8)]),
            Group(LEFT, &[Asn(SHY), Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[9])])
        .exercises(optout::UNION);
    cases
        .like("expand-union", "expand-union-from-one-ca", "One CA publishes two listings for one AS.")
        .second_from_first_ca()
        .violates(optout::ONE_OBJECT)
        .or_to(&[(TOP, &[SHY, 8]), (LEFT, &[SHY, 9])]);
    cases.add("expand-pointer-to-own-group", "A group lists an AS and points to one of its groups. The AS opts out without a label, which may be read to cut the pointer too.")
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(SHY), Asn(8), To(SHY_GROUP)]), Group(SHY_GROUP, &[Asn(9)])])
        .expands_to(&[(TOP, &[8, 9]), (SHY_GROUP, &[9])])
        .or_to(&[(TOP, &[8]), (SHY_GROUP, &[9])])
        .exercises(optout::REMOVES_AS);
}

const DIAMOND: [Object; 4] = [
    Group(TOP, &[To(LEFT), To(RIGHT)]),
    Group(LEFT, &[To(BOTTOM)]),
    Group(RIGHT, &[To(BOTTOM)]),
    Group(BOTTOM, &[Asn(SHY), Asn(8)]),
];

fn with_label(cases: &mut Cases) {
    const LABEL: Option<&str> = Some(SHY_GROUP.1);
    cases
        .add(
            "expand-label-cuts-pointer",
            "A listing with a label cuts one group's pointer. Its AS number, and another group's pointer, stay.",
        )
        .objects(&[
            Listing(LABEL, &[To(TOP)]),
            Group(TOP, &[Asn(SHY), To(SHY_GROUP)]),
            Group(OTHER_TOP, &[To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[SHY]), (OTHER_TOP, &[9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    cases.add("expand-label-whole-as", "A listing with a label cuts the pointers of all groups of an AS. Section 4.2.4.1 may be read to remove the AS number as well.")
        .objects(&[Listing(LABEL, &[Asn(0)]), Group(TOP, &[Asn(SHY), Asn(8), To(SHY_GROUP)]), Group(OTHER_TOP, &[Asn(10), To(SHY_GROUP)]), Group(SHY_GROUP, &[Asn(9)])])
        .expands_to(&[(TOP, &[SHY, 8]), (OTHER_TOP, &[10]), (SHY_GROUP, &[9])])
        .or_to(&[(TOP, &[8]), (OTHER_TOP, &[10]), (SHY_GROUP, &[9])])
        .exercises(optout::WHOLE_AS);
    cases
        .add(
            "expand-label-cuts-nested-pointer",
            "A listing with a label cuts a nested group's pointer, which the group above feels too.",
        )
        .objects(&[
            Listing(LABEL, &[To(LEFT)]),
            Group(TOP, &[To(LEFT)]),
            Group(LEFT, &[Asn(8), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[8]), (LEFT, &[8]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    cases.add("expand-label-only-own-pointer", "A listing with a label names a group that reaches the labelled one only through another, whose pointer stays.")
        .objects(&[Listing(LABEL, &[To(TOP)]), Group(TOP, &[To(LEFT)]), Group(LEFT, &[Asn(8), To(SHY_GROUP)]), Group(SHY_GROUP, &[Asn(9)])])
        .expands_to(&[(TOP, &[8, 9]), (LEFT, &[8, 9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
    cases
        .add("expand-label-differs", "A listing's label is not that of the group pointed to, so the pointer stays.")
        .objects(&[
            Listing(Some("AS-UNUSED"), &[To(TOP)]),
            Group(TOP, &[Asn(SHY), To(SHY_GROUP)]),
            Group(SHY_GROUP, &[Asn(9)]),
        ])
        .expands_to(&[(TOP, &[SHY, 9]), (SHY_GROUP, &[9])])
        .exercises(optout::CUTS_POINTER);
}

fn without_effect(cases: &mut Cases) {
    const UNCHANGED: Expansions = &[(TOP, &[SHY, 8]), (OTHER_TOP, &[SHY, 9])];
    cases
        .like("expand-one-group", "expand-listing-invalid", "The listing has a wrong signature, and so no effect.")
        .edit("signer.signature", Encode(Corrupt))
        .without_first_expands_to(UNCHANGED)
        .violates(cms::SIGNATURE);
    cases
        .like(
            "expand-one-group",
            "expand-listing-signed-by-another-as",
            "The listing is signed with a certificate for the group's AS and not its own, and so has no effect.",
        )
        .ee_holds(|m| Resources::default().with_asns([AsBlock::id(m.asn(0))]))
        .without_first_expands_to(UNCHANGED)
        .violates(optout::ASID_HELD);
    cases
        .add(
            "expand-listing-of-non-member",
            "A valid listing comes from an AS that the group does not hold, and takes no other AS out.",
        )
        .objects(&[Listing(None, &[To(TOP)]), Group(TOP, &[Asn(8), Asn(9)])])
        .expands_to(&[(TOP, &[8, 9])])
        .exercises(optout::REMOVES_AS);
}

fn appendix_b_contents() -> [Content; 3] {
    let customers = group_name(16509, "AS-CUSTOMERS");
    [
        Content::Listing { asn: 15562, label: None, entries: vec![Member::Pointer(customers.clone())] },
        Content::Group {
            name: group_name(16509, "AS-AMAZON"),
            referenceable: false,
            members: vec![Member::Id(16509), Member::Pointer(customers.clone())],
        },
        Content::Group {
            name: customers,
            referenceable: true,
            members: [7224, 8987, 14618, 15562, 19047, 62785].map(Member::Id).into(),
        },
    ]
}

fn appendix_b(cases: &mut Cases) {
    cases
        .add("expand-appendix-b", "The three example payloads of the draft's Appendix B, signed and published.")
        .with(|plan| {
            publish(plan, appendix_b_contents());
            plan.authorities.iter_mut().for_each(|authority| authority.resources = Resources::everything());
            plan.claimed_asns = Some([15562, 16509]);
            let amazon = expansion(&group_name(16509, "AS-AMAZON"), [7224, 8987, 14618, 16509, 19047, 62785]);
            let customers = expansion(&group_name(16509, "AS-CUSTOMERS"), [7224, 8987, 14618, 19047, 62785]);
            plan.yields = Some([amazon, customers].concat());
        })
        .exercises(optout::REMOVES_AS);
}

#[test]
fn the_drafts_examples_come_out_byte_for_byte() {
    assert_eq!(
        appendix_b_contents().map(|content| hex::encode(content.node().encode())),
        [
            "301a02023cca301430120202407d160c41532d435553544f4d455253",
            "302c0202407d160941532d414d415a4f4e01010030180202407d30120202407d160c41532d435553544f4d455253",
            "302d0202407d160c41532d435553544f4d455253301902021c380202231b0202391a02023cca02024a67020300f541",
        ]
    );
}
