//! The entries and the optional label of an Opt-Out Listing: section 4.2 of the draft.

use super::notation::ia5;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let has_no_effect = |repo: &mut Repository| repo.if_accepted.clone_from(&repo.if_rejected);
    list.add("valid", "A listing that opts out of one group, and of all groups of an AS that has none.")
        .exercises(optout::REMOVES_AS);
    list.add("entries-unsorted", "The entries are in the other order, which nothing forbids.")
        .edit("content.opt_out", Reverse);
    list.add("entry-repeated", "An entry stands twice, which nothing forbids.").edit("content.opt_out.0", Repeat);
    list.add("entries-empty", "The listing has no entries, and so no effect.")
        .edit("content.opt_out", Op::CLEAR)
        .with(has_no_effect)
        .unobservable();
    // A faulty label matches no valid pointer, so it shows only where a validator reads it as something else.
    let description = "The label is empty. Taken for no label, it would remove the AS from the witness.";
    list.add("label-empty-as-if-absent", description)
        .edit("content.label", Replace(ia5("")))
        .violates(optout::LABEL_LENGTH);
    list.add("with-label", "A listing with a label, which cuts the witness's pointer to the group of that label.")
        .own_label("AS-TEST")
        .exercises(optout::CUTS_POINTER);

    let list = &mut list.like("with-label");
    list.add("label-ends-in-nul", "A NUL follows the label. Read as a C string, it would cut the witness's pointer.")
        .edit("content.label", Extend(vec![0]))
        .violates(optout::LABEL_ALPHABET);
    list.add("label-not-a-set-name", "The label is CUSTOMERS, which no valid group can have.")
        .edit("content.label", Replace(ia5("CUSTOMERS")))
        .with(has_no_effect)
        .violates(asgroup::REFERENCE_SET_NAME)
        .unobservable();
    list.add("with-referenceable", "The listing has the referenceable field of a group.")
        .edit("content", Insert(3, boolean(false)))
        .violates(optout::SYNTAX);
}
