//! ASIdOrGroupingPointer, in a group's members and in a listing's entries.

use super::notation::{ia5, long_label};
use super::rules::Rules;
use crate::catalogue::content::Shape;
use crate::catalogue::vocabulary::*;

pub(super) fn add(list: &mut List, rules: &Rules, word: &str, title: &str) {
    let all = Shape::of(list.kind()).elements;
    as_numbers(&mut list.prefixed(word), rules, title, all);
    pointers(&mut list.prefixed("pointer"), rules, all);
}

fn as_numbers(list: &mut List, rules: &Rules, title: &str, all: &str) {
    for (name, asn) in [("1", 1), ("max", u32::MAX)] {
        list.add(name, format!("{title} is the AS number {asn}.")).with_element(move |_| Member::Id(asn));
    }
    for (name, asn) in [("0", 0), ("negative", -1), ("above-max", 1i64 << 32)] {
        list.add(name, format!("{title} is the number {asn}.")).edit(all, Push(integer(asn))).violates(rules.range);
    }
    list.add("as-string", format!("{title} is a group name in a single string, instead of an AS number or a pointer."))
        .edit(all, Push(ia5("AS64496:AS-TEST")))
        .violates(rules.syntax);
    list.add("as-range", format!("{title} is a range of AS numbers, instead of a single AS number or a pointer."))
        .edit(all, Push(sequence([integer(64496), integer(64497)])))
        .violates(rules.syntax);
}

fn pointers(list: &mut List, rules: &Rules, all: &str) {
    for (name, asn) in [("asid-1", 1), ("asid-max", u32::MAX)] {
        list.add(name, format!("A pointer has the asID {asn}."))
            .with_element(move |_| Member::pointer(asn, "AS-ELSEWHERE"));
    }
    for (name, asn) in [("asid-0", 0), ("asid-negative", -1), ("asid-above-max", 1i64 << 32)] {
        list.add(name, format!("A pointer has the asID {asn}."))
            .edit(all, Push(sequence([integer(asn), ia5("AS-ELSEWHERE")])))
            .violates(rules.range);
    }
    list.add("extra-field", "An extra NULL follows a pointer's label.")
        .edit(all, Push(sequence([integer(64496), ia5("AS-TEST"), null()])))
        .violates(rules.syntax);
    list.add("fields-swapped", "A pointer's label comes before its asID.")
        .edit(all, Push(sequence([ia5("AS-TEST"), integer(64496)])))
        .violates(rules.syntax);

    let list = &mut list.prefixed("label");
    let to = |label: Node| move |m: Marker| Push(sequence([integer(m.asn(8)), label.clone()]));
    list.add("100", "A pointer's label has 100 characters.")
        .with_element(|m| Member::pointer(m.asn(8), &long_label(100)));
    list.add("101", "A pointer's label has 101 characters.")
        .edit_with(all, to(ia5(&long_label(101))))
        .violates(rules.length);
    list.add("empty", "A pointer's label is empty.").edit_with(all, to(ia5(""))).violates(rules.length);
    list.add("lower-case", "A pointer's label is in lower case.")
        .edit_with(all, to(ia5("as-test")))
        .violates(rules.alphabet);
    list.add("space", "A pointer's label has a space.").edit_with(all, to(ia5("AS-A B"))).violates(rules.alphabet);
    list.add("as-utf8", "A pointer's label is a UTF8String.")
        .edit_with(all, to(string(tag::UTF8_STRING, "AS-TEST")))
        .violates(rules.syntax);
    list.add("absent", "A pointer has no label.").edit_with(all, to(absent())).violates(rules.syntax);
    list.add(
        "one-character",
        "A pointer's label is A, which the ASN.1 module allows but which is not an RPSL set name.",
    )
    .edit_with(all, to(ia5("A")))
    .violates(asgroup::REFERENCE_SET_NAME);
}
