//! The eContent of an ASGroup and of its Opt-Out Listing: sections 4.1 and 4.2 of the draft.

use super::vocabulary::*;
use crate::tree::Node;

/// The clauses of the type at hand.
struct Rules {
    syntax: &'static Clause,
    range: &'static Clause,
    length: &'static Clause,
    alphabet: &'static Clause,
}

pub fn add(cases: &mut Cases) {
    let is_group = cases.kind == Kind::Group;
    let rules = if is_group {
        Rules {
            syntax: asgroup::SYNTAX,
            range: asgroup::ASID_RANGE,
            length: asgroup::LABEL_LENGTH,
            alphabet: asgroup::LABEL_ALPHABET,
        }
    } else {
        Rules {
            syntax: optout::SYNTAX,
            range: optout::ASID_RANGE,
            length: optout::LABEL_LENGTH,
            alphabet: optout::LABEL_ALPHABET,
        }
    };
    if is_group {
        group(cases);
        set_names(cases);
    } else {
        listing(cases);
    }
    own_label(cases, &rules);
    elements(cases, &rules);
}

fn long_label(length: usize) -> String {
    format!("AS-{}", "L".repeat(length - 3))
}

/// Each lies just outside the alphabet, or is one that a lenient reader lets through.
fn labels_outside_alphabet() -> [(&'static str, &'static str); 9] {
    [
        ("lower-case", "AS-test"),
        ("space", "AS-A B"),
        ("dot", "AS-A.B"),
        ("slash", "AS-A/B"),
        ("semicolon", "AS-A;B"),
        ("at-sign", "AS-A@B"),
        ("bracket", "AS-A[B"),
        ("nul", "AS-A\0B"),
        ("non-ascii", "AS-AÄB"),
    ]
}

impl Recipe {
    fn own_label(&mut self, label: String) -> &mut Self {
        self.with(move |plan| match &mut plan.objects[0].content {
            Content::Group { name, .. } => name.label.clone_from(&label),
            _ => plan.set_listing(plan.marker.asn(4), Some(&label)),
        })
    }

    fn members(&mut self, members: impl Fn(Marker) -> Vec<Member> + Send + Sync + 'static) -> &mut Self {
        self.content(move |m| Content::Group {
            name: group_name(m.asn(4), "AS-TEST"),
            referenceable: true,
            members: members(m),
        })
    }

    /// One more member or entry, beside the valid ones.
    fn with_element(&mut self, element: impl Fn(Marker) -> Member + Send + Sync + 'static) -> &mut Self {
        self.with(move |plan| {
            if let Content::Group { members: list, .. } | Content::Listing { entries: list, .. } =
                &mut plan.objects[0].content
            {
                list.push(element(plan.marker));
            }
        })
    }
}

fn group(cases: &mut Cases) {
    cases.add("valid", "A group with two AS numbers and a pointer to a group that does not exist.");
    cases.add("members-empty", "The group has no members, and expands to an empty list.").members(|_| Vec::new());
    cases
        .add("members-unsorted", "The members are in descending order, which nothing forbids.")
        .edit("content.members", Reverse);
    cases.add("member-repeated", "A member stands twice, which nothing forbids.").edit("content.members.1", Repeat);
    cases.add("member-is-own-asid", "The group's own AS number is a member.").with_element(|m| Member::Id(m.asn(4)));
    cases
        .add("members-20000", "The group has 20,000 members; the module sets no limit.")
        .members(|_| (100_000..120_000).map(Member::Id).collect());
    cases
        .add("points-to-itself", "The group has a pointer to itself.")
        .with_element(|m| Member::pointer(m.asn(4), "AS-TEST"))
        .violates(asgroup::NO_SELF_POINTER);
    let flag = "content.referenceable";
    cases
        .add("not-referenceable", "referenceable is FALSE, and the group still expands by itself.")
        .edit(flag, Replace(boolean(false)));
    let flags: [(&str, &str, Node, &[&Clause]); 4] = [
        ("true-encoded", "encoded as TRUE, though that is the default", boolean(true), &[der::DEFAULT_OMITTED]),
        (
            "true-as-01",
            "encoded as TRUE with the octet 01",
            primitive(tag::BOOLEAN, vec![1]),
            &[der::DEFAULT_OMITTED, der::BOOLEAN],
        ),
        ("two-octets", "a BOOLEAN of two octets", primitive(tag::BOOLEAN, vec![0, 0]), &[der::WELL_FORMED]),
        ("as-integer", "the INTEGER 0", integer(0), &[asgroup::SYNTAX]),
    ];
    for (name, what, node, clauses) in flags {
        cases
            .add(format!("referenceable-{name}"), format!("referenceable is {what}."))
            .edit(flag, Replace(node))
            .violates_all(clauses);
    }
    cases
        .add("label-absent", "The group has no label.")
        .edit("content.label", Remove)
        .violates(asgroup::SYNTAX)
        .unobservable();
}

/// RFC 2622 sections 2 and 5. The asID is the name's first component.
fn set_names(cases: &mut Cases) {
    let valid = [
        ("shortest", "AS-A", "the shortest set name"),
        (
            "whole-alphabet",
            "AS-ABCDEFGHIJKLMNOPQRSTUVWXYZ_-0123456789",
            "with every letter and digit, an underscore and a hyphen",
        ),
        ("two-set-names", "AS-A:AS-B", "two set names"),
        ("set-name-and-asn", "AS-A:AS64496", "a set name and an AS number"),
        ("asn-and-set-name", "AS64496:AS-A", "an AS number and a set name"),
    ];
    for (name, label, what) in valid {
        cases.add(format!("label-{name}"), format!("The label is {label}, {what}.")).own_label(label.into());
    }
    let invalid = [
        ("without-prefix", "CUSTOMERS", "does not start with AS-"),
        ("one-character", "A", "fits the module but is no set name"),
        ("only-asn", "AS64496", "has no component that is a set name"),
        ("only-prefix", "AS-", "ends in a hyphen"),
        ("ends-in-hyphen", "AS-A-", "ends in a hyphen"),
        ("ends-in-underscore", "AS-A_", "ends in an underscore"),
        ("route-set", "RS-A", "names a route-set"),
        ("mixed-set-types", "AS-A:RS-B", "mixes two types of set"),
        ("reserved-word", "AS-ANY", "is a reserved word"),
        ("leading-colon", ":AS-A", "has an empty first component"),
        ("trailing-colon", "AS-A:", "has an empty last component"),
        ("bare-number", "AS-A:64496", "has a component that is neither a set name nor an AS number"),
    ];
    for (name, label, what) in invalid {
        cases
            .add(format!("label-{name}"), format!("The label is {label}, which {what}."))
            .own_label(label.into())
            .violates(asgroup::LABEL_SET_NAME);
    }
}

fn listing(cases: &mut Cases) {
    cases
        .add("valid", "A listing that opts out of one group, and of all groups of an AS that has none.")
        .exercises(optout::REMOVES_AS);
    cases
        .add("with-label", "A listing with a label, which cuts the witness's pointer to the group of that label.")
        .own_label("AS-TEST".into())
        .exercises(optout::CUTS_POINTER);
    cases
        .add("entries-unsorted", "The entries are in the other order, which nothing forbids.")
        .edit("content.opt_out", Reverse);
    cases.add("entry-repeated", "An entry stands twice, which nothing forbids.").edit("content.opt_out.0", Repeat);
    let has_no_effect = |plan: &mut Plan| plan.yields.clone_from(&plan.if_rejected);
    cases
        .add("entries-empty", "The listing has no entries, and so no effect.")
        .edit("content.opt_out", Op::CLEAR)
        .with(has_no_effect)
        .unobservable();
    cases
        .like("with-label", "label-not-a-set-name", "The label is CUSTOMERS, which no valid group can have.")
        .edit("content.label", Replace(string(tag::IA5_STRING, "CUSTOMERS")))
        .with(has_no_effect)
        .violates(asgroup::REFERENCE_SET_NAME)
        .unobservable();
    // A faulty label matches no valid pointer, so it shows only where a validator reads it as something else.
    cases
        .add(
            "label-empty-as-if-absent",
            "The label is empty. Taken for no label, it would remove the AS from the witness.",
        )
        .edit("content.label", Replace(string(tag::IA5_STRING, "")))
        .violates(optout::LABEL_LENGTH);
    cases
        .like(
            "with-label",
            "label-ends-in-nul",
            "A NUL follows the label. Read as a C string, it would cut the witness's pointer.",
        )
        .edit("content.label", Extend(vec![0]))
        .violates(optout::LABEL_ALPHABET);
    cases
        .like("with-label", "with-referenceable", "The listing has the referenceable field of a group.")
        .edit("content", Insert(3, boolean(false)))
        .violates(optout::SYNTAX);
}

fn own_label(cases: &mut Cases, rules: &Rules) {
    // No valid witness can point to a group with a listing's faulty label.
    let is_listing = cases.kind == Kind::Listing;
    let control = if is_listing { "with-label" } else { "valid" };
    let label = |text: &str| Replace(string(tag::IA5_STRING, text));
    cases.add("label-100", "The label has 100 characters, the most allowed.").own_label(long_label(100));
    cases
        .like("label-100", "label-101", "The label has 101 characters.")
        .edit("content.label", label(&long_label(101)))
        .violates(rules.length)
        .unobservable_if(is_listing);
    cases
        .like(control, "label-empty", "The label is empty.")
        .edit("content.label", label(""))
        .violates(rules.length)
        .unobservable_if(is_listing);
    for (name, text) in labels_outside_alphabet() {
        cases
            .like(control, format!("label-{name}"), format!("The label is {text:?}."))
            .edit("content.label", label(text))
            .violates(rules.alphabet)
            .unobservable_if(is_listing);
    }
    let faults = [
        ("label-as-utf8", "The label is a UTF8String.", Retag(tag::UTF8_STRING), rules.syntax),
        ("label-as-printable", "The label is a PrintableString.", Retag(tag::PRINTABLE_STRING), rules.syntax),
        ("label-repeated", "The label stands twice.", Repeat, rules.syntax),
        ("der-segmented-label", "The label is in segments.", Encode(Segmented), der::PRIMITIVE_STRINGS),
    ];
    for (name, description, op, clause) in faults {
        cases.like(control, name, description).edit("content.label", op).violates(clause);
    }
}

/// ASIdOrGroupingPointer, in a group's members and in a listing's entries.
fn elements(cases: &mut Cases, rules: &Rules) {
    let (_, list) = cases.content_paths();
    let (word, a_word) = if cases.kind == Kind::Group { ("member", "A member") } else { ("entry", "An entry") };
    let pointer = |asn: i64, label: Node| sequence([integer(asn), label]);
    let ia5 = |text: &str| string(tag::IA5_STRING, text);
    for (name, asn) in [("1", 1), ("max", u32::MAX)] {
        cases
            .add(format!("{word}-{name}"), format!("{a_word} is the AS number {asn}."))
            .with_element(move |_| Member::Id(asn));
        cases
            .add(format!("pointer-asid-{name}"), format!("A pointer has the asID {asn}."))
            .with_element(move |_| Member::pointer(asn, "AS-ELSEWHERE"));
    }
    for (name, asn) in [("0", 0), ("negative", -1), ("above-max", 1 << 32)] {
        cases
            .add(format!("{word}-{name}"), format!("{a_word} is the number {asn}."))
            .edit(list, Push(integer(asn)))
            .violates(rules.range);
        cases
            .add(format!("pointer-asid-{name}"), format!("A pointer has the asID {asn}."))
            .edit(list, Push(pointer(asn, ia5("AS-ELSEWHERE"))))
            .violates(rules.range);
    }
    cases
        .add("pointer-label-100", "A pointer's label has 100 characters.")
        .with_element(|m| Member::pointer(m.asn(8), &long_label(100)));
    let labels = [
        ("101", "has 101 characters", ia5(&long_label(101)), rules.length),
        ("empty", "is empty", ia5(""), rules.length),
        ("lower-case", "is in lower case", ia5("as-test"), rules.alphabet),
        ("space", "has a space", ia5("AS-A B"), rules.alphabet),
        ("as-utf8", "is a UTF8String", string(tag::UTF8_STRING, "AS-TEST"), rules.syntax),
        ("absent", "is left out", absent(), rules.syntax),
        ("one-character", "is A, which fits the module but is no set name", ia5("A"), asgroup::REFERENCE_SET_NAME),
    ];
    for (name, what, label, clause) in labels {
        cases
            .add(format!("pointer-label-{name}"), format!("A pointer's label {what}."))
            .edit_with(list, move |m| Push(pointer(m.asn(8).into(), label.clone())))
            .violates(clause);
    }
    let shapes = [
        (
            format!("{word}-as-string"),
            format!("{a_word} is a group's name as one string, which is neither alternative."),
            ia5("AS64496:AS-TEST"),
        ),
        (
            format!("{word}-as-range"),
            format!("{a_word} is a range of AS numbers, which is neither alternative."),
            pointer(64496, integer(64497)),
        ),
        (
            "pointer-extra-field".into(),
            "A NULL follows a pointer's label.".into(),
            sequence([integer(64496), ia5("AS-TEST"), null()]),
        ),
        (
            "pointer-fields-swapped".into(),
            "A pointer's label comes before its asID.".into(),
            sequence([ia5("AS-TEST"), integer(64496)]),
        ),
    ];
    for (name, description, node) in shapes {
        cases.add(name, description).edit(list, Push(node)).violates(rules.syntax);
    }
}
