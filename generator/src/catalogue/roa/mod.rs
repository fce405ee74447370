//! ROAs: RFC 9582 sections 4 and 5, RFC 6482 sections 3 and 4.

mod addresses;
mod as_id;
mod canonical_form;
mod ee_resources;
mod families;
mod max_length;
mod notation;
mod prefixes_held;

use super::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("valid", "A ROA has two IPv4 and two IPv6 prefixes. One prefix in each family has a maxLength.");
    as_id::add(&mut list.prefixed("asid"));
    families::add(list);
    addresses::add(list);
    ee_resources::add(list);
    for family in Family::ALL {
        let list = &mut list.prefixed(family_name(family));
        max_length::add(&mut list.prefixed("max-length"), family);
        canonical_form::add(list, family);
        prefixes_held::add(&mut list.prefixed("ee"), family);
    }
}
