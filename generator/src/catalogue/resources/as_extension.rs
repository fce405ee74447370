//! The form of the AS extension: RFC 3779 section 3, RFC 6487 section 4.8.11.

use super::rules::Rules;
use crate::catalogue::certificate::extensions::AS;
use crate::catalogue::vocabulary::*;

pub(super) fn add(list: &mut List, rules: &Rules) {
    syntax(list);
    let value = &AS.value(list);
    list.add("empty", "The AS extension has no asnum.")
        .edit(value, Op::CLEAR)
        .violates_all(&[ee::AS_NOT_EMPTY, rules.held]);
    list.add("list-empty", "The AS extension's asnum is an empty list.")
        .edit(value.at("blocks"), Op::CLEAR)
        .violates_all(&[asid::NO_EMPTY_LIST, ee::AS_NOT_EMPTY, rules.held]);
    list.add("wraps-32-bits", "The AS extension holds the object's AS number plus 2^32.")
        .ee_holds(|m| Resources::asns([AsBlock::Id((1 << 32) + i64::from(m.asn(4)))]))
        .violates_all(&[rules.held, path::AS_ENCOMPASSED])
        .scope(Scope::Issuer);
    if list.kind() == Kind::Aspa {
        list.add("asn-twice", "The AS extension lists the customer's AS number twice.")
            .holds_asns(&[(4, 4), (4, 4)])
            .violates_all(&[asid::NO_OVERLAP, aspa::ONE_ID]);
        list.add("unsorted", "The AS extension lists a lower AS number after the customer's.")
            .holds_asns(&[(4, 4), (0, 0)])
            .violates_all(&[asid::ASCENDING, aspa::ONE_ID]);
    } else {
        canonical_form(list);
    }
}

pub fn syntax(list: &mut List) {
    let value = &AS.value(list);
    list.add("rdi", "The AS extension also has a routing domain identifier.")
        .edit_with(value.at("rdi"), |m| Replace(explicit(1, sequence([integer(m.asn(4))]))))
        .violates(ee::NO_RDI);
    list.add("rdi-inherit", "The AS extension also inherits routing domain identifiers.")
        .edit(value.at("rdi"), Replace(explicit(1, null())))
        .violates(ee::NO_RDI);
    list.add("rdi-first", "The AS extension has an rdi before its asnum.")
        .edit(value, Insert(0, explicit(1, null())))
        .violates_all(&[asid::SYNTAX, ee::NO_RDI]);
    list.add("implicit-tag", "The AS extension's asnum has an implicit tag.")
        .edit_with(value.at("asnum"), |m| Replace(explicit(0, integer(m.asn(4)))))
        .violates(asid::SYNTAX);
    list.add("list-holds-null", "An extra NULL follows the AS number in the AS extension.")
        .edit(value.at("blocks"), Push(null()))
        .violates(asid::SYNTAX);
}

pub fn canonical_form(list: &mut List) {
    let description = "The AS extension holds an AS number, a range and another AS number, in canonical form.";
    let is_router = list.kind() == Kind::Router;
    let valid = list.add("three-blocks", description).holds_asns(&[(0, 0), (2, 5), (9, 9)]);
    if is_router {
        valid.exercises(bgpsec::SEVERAL_ASNS);
    }
    let [first, range, last] = [0, 1, 2].map(|index| AS.value(list).at("blocks").at(index));
    let list = &mut list.like("three-blocks");
    list.add("unsorted", "In the AS extension, the AS numbers and ranges are in descending order.")
        .holds_asns(&[(9, 9), (2, 5), (0, 0)])
        .violates(asid::ASCENDING);
    list.add("asn-twice", "In the AS extension, an AS number appears twice.")
        .holds_asns(&[(0, 0), (2, 5), (9, 9), (9, 9)])
        .violates(asid::NO_OVERLAP);
    list.add("asn-within-range", "In the AS extension, a single AS number is also inside a range.")
        .holds_asns(&[(0, 0), (2, 5), (5, 5)])
        .violates(asid::NO_OVERLAP);
    list.add("ranges-overlap", "In the AS extension, two ranges overlap by one AS number.")
        .holds_asns(&[(0, 0), (2, 5), (5, 9)])
        .violates(asid::NO_OVERLAP);
    list.add("asns-touch", "In the AS extension, two consecutive AS numbers are not merged into a range.")
        .holds_asns(&[(0, 0), (2, 5), (9, 9), (10, 10)])
        .violates(asid::MERGED);
    list.add(
        "asn-touches-range",
        "In the AS extension, an AS number directly follows a range and is not merged into it.",
    )
    .holds_asns(&[(0, 0), (2, 5), (6, 6)])
    .violates(asid::MERGED);
    // A validator may take a router's inverted range for billions of keys, so that case is under limit/, with its caps.
    if !is_router {
        list.add("range-inverted", "In the AS extension, a range's min is above its max.")
            .holds_asns(&[(0, 0), (2, 5), (11, 9)])
            .violates(asid::RANGE_ORDER);
    }
    list.add(
        "range-max-wraps",
        "In the AS extension, the last range's max is 2^32 more than an AS number that the issuer holds.",
    )
    .edit_with(last, |m| Replace(sequence([integer(m.asn(9)), integer((1 << 32) + i64::from(m.asn(11)))])))
    .violates(path::AS_ENCOMPASSED)
    .scope(Scope::Issuer);
    list.add(
        "range-min-wraps",
        "In the AS extension, the first range's min is 2^32 less than an AS number that the issuer holds.",
    )
    .edit_with(first, |m| Replace(sequence([integer(i64::from(m.asn(0)) - (1 << 32)), integer(m.asn(0))])))
    .violates(path::AS_ENCOMPASSED)
    .scope(Scope::Issuer);
    list.add("range-extra-field", "In the AS extension, an extra NULL follows a range's max.")
        .edit(range, Push(null()))
        .violates(asid::SYNTAX);
}
