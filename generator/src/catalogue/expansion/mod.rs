//! The expansion of ASGroups across objects and CAs: sections 4 to 6 and Appendix B of the draft.
//!
//! Every expected expansion is written out, so that the reference validator is checked and not trusted.

mod appendix_b;
mod groups;
mod labelled_opt_out;
mod notation;
mod plain_opt_out;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    let list = &mut list.prefixed("expand");
    let list = &mut list.scoped(Scope::Repository);
    if list.kind() == Kind::Group {
        groups::add(list);
    } else if list.kind() == Kind::Listing {
        plain_opt_out::add(list);
        labelled_opt_out::add(list);
        appendix_b::add(list);
    }
}
