//! The eContent of an ASGroup and of its Opt-Out Listing: sections 4.1 and 4.2 of the draft. What several of them say
//! together is in `expansion/`.

mod elements;
mod group;
mod label;
mod listing;
mod notation;
mod rules;

use self::rules::Rules;
use super::vocabulary::*;

pub fn add(list: &mut List) {
    if list.kind() == Kind::Group {
        let (length, alphabet) = (asgroup::LABEL_LENGTH, asgroup::LABEL_ALPHABET);
        let rules = Rules { syntax: asgroup::SYNTAX, range: asgroup::ASID_RANGE, length, alphabet };
        group::add(list);
        label::set_names(list);
        label::lengths(list, &rules);
        label::syntax(list, &rules);
        elements::add(list, &rules, "member", "A member");
    } else {
        let (length, alphabet) = (optout::LABEL_LENGTH, optout::LABEL_ALPHABET);
        let rules = Rules { syntax: optout::SYNTAX, range: optout::ASID_RANGE, length, alphabet };
        listing::add(list);
        label::lengths(list, &rules);
        label::syntax(&mut list.like("with-label"), &rules);
        elements::add(list, &rules, "entry", "An entry");
    }
}
