//! The object's own label. A listing's faulty one is unobservable, since no valid witness can point to such a group.

use super::notation::{ia5, long_label};
use super::rules::Rules;
use crate::catalogue::vocabulary::*;

const LABEL: &str = "content.label";

pub(super) fn lengths(list: &mut List, rules: &Rules) {
    list.add("label-100", "The label has 100 characters, the most allowed.").own_label(long_label(100));
    list.like("label-100")
        .add("label-101", "The label has 101 characters.")
        .edit(LABEL, Replace(ia5(&long_label(101))))
        .violates(rules.length)
        .unobservable_for(Kind::Listing);
}

pub(super) fn syntax(list: &mut List, rules: &Rules) {
    list.add("label-empty", "The label is empty.")
        .edit(LABEL, Replace(ia5("")))
        .violates(rules.length)
        .unobservable_for(Kind::Listing);
    // Each lies just outside the alphabet, or is one that a lenient reader lets through.
    for (name, text) in [
        ("lower-case", "AS-test"),
        ("space", "AS-A B"),
        ("dot", "AS-A.B"),
        ("slash", "AS-A/B"),
        ("semicolon", "AS-A;B"),
        ("at-sign", "AS-A@B"),
        ("bracket", "AS-A[B"),
        ("nul", "AS-A\0B"),
        ("non-ascii", "AS-AÄB"),
    ] {
        list.add(format!("label-{name}"), format!("The label is {text:?}."))
            .edit(LABEL, Replace(ia5(text)))
            .violates(rules.alphabet)
            .unobservable_for(Kind::Listing);
    }
    list.add("label-as-utf8", "The label is a UTF8String.").edit(LABEL, Retag(tag::UTF8_STRING)).violates(rules.syntax);
    list.add("label-as-printable", "The label is a PrintableString.")
        .edit(LABEL, Retag(tag::PRINTABLE_STRING))
        .violates(rules.syntax);
    list.add("label-repeated", "The label appears twice.").edit(LABEL, Repeat).violates(rules.syntax);
    list.add("der-segmented-label", "The label is encoded as a constructed string, in segments.")
        .edit(LABEL, Encode(Segmented))
        .is_only_ber(der::PRIMITIVE_STRINGS);
}

/// RFC 2622 sections 2 and 5. The asID is the name's first component.
pub fn set_names(list: &mut List) {
    let alphabet = "AS-ABCDEFGHIJKLMNOPQRSTUVWXYZ_-0123456789";
    for (name, label, what) in [
        ("shortest", "AS-A", "the shortest valid set name"),
        ("whole-alphabet", alphabet, "which has every letter and digit, an underscore and a hyphen"),
        ("two-set-names", "AS-A:AS-B", "which consists of two set names"),
        ("set-name-and-asn", "AS-A:AS64496", "which consists of a set name and an AS number"),
        ("asn-and-set-name", "AS64496:AS-A", "which consists of an AS number and a set name"),
    ] {
        list.add(format!("label-{name}"), format!("The label is {label}, {what}.")).own_label(label);
    }
    for (name, label, what) in [
        ("without-prefix", "CUSTOMERS", "does not start with AS-"),
        ("one-character", "A", "the ASN.1 module allows but which is not an RPSL set name"),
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
    ] {
        list.add(format!("label-{name}"), format!("The label is {label}, which {what}."))
            .own_label(label)
            .violates(asgroup::LABEL_SET_NAME);
    }
}
