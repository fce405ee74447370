//! The entries and the optional label of an Opt-Out Listing: section 4.2 of the draft.

use super::notation::ia5;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let has_no_effect = |repo: &mut Repository| repo.if_accepted.clone_from(&repo.if_rejected);
    list.add("valid", "An Opt-Out Listing opts out of one ASGroup, and of all groups of an AS that has none.")
        .exercises(optout::REMOVES_AS);
    list.add("entries-unsorted", "The listing's entries are in reverse order, which the draft does not forbid.")
        .edit("content.opt_out", Reverse);
    list.add("entry-repeated", "An entry appears twice, which the draft does not forbid.")
        .edit("content.opt_out.0", Repeat);
    list.add("entries-empty", "The listing has no entries, so it has no effect.")
        .edit("content.opt_out", Op::CLEAR)
        .with(has_no_effect)
        .unobservable();
    // A faulty label matches no valid pointer, so it shows only where a validator reads it as something else.
    let description = "The listing's label is empty. A validator that treats this as no label removes the AS from the \
        group that the listing names.";
    list.add("label-empty-as-if-absent", description)
        .edit("content.label", Replace(ia5("")))
        .violates(optout::LABEL_LENGTH);
    list.add(
        "with-label",
        "An Opt-Out Listing has a label, which removes another group's pointer to the labelled group.",
    )
    .own_label("AS-TEST")
    .exercises(optout::CUTS_POINTER);

    let list = &mut list.like("with-label");
    list.add(
        "label-ends-in-nul",
        "The listing's label ends in a NUL. A validator that reads it as a C string removes another group's pointer \
         to the labelled group.",
    )
    .edit("content.label", Extend(vec![0]))
    .violates(optout::LABEL_ALPHABET);
    list.add("label-not-a-set-name", "The label is CUSTOMERS, which no valid group can have.")
        .edit("content.label", Replace(ia5("CUSTOMERS")))
        .with(has_no_effect)
        .violates(asgroup::REFERENCE_SET_NAME)
        .unobservable();
    list.add("with-referenceable", "The listing has a referenceable field, which only an ASGroup has.")
        .edit("content", Insert(3, boolean(false)))
        .violates(optout::SYNTAX);
}
