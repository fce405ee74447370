//! The AS identifier extension. RFC 6487 section 2 makes its canonical form mandatory.

use super::*;

clauses! {
    SYNTAX = must("as.syntax", "The AS extension has the ASN.1 types of ASIdentifiers, with asnum before rdi.").topic(topics::ASN1_TYPES).both(RFC3779, "3.2.3").with(CANONICAL_FORM);
    NO_EMPTY_LIST = must("as.no-empty-list", "An asnum with no AS numbers is omitted.").topic(topics::RESOURCE_FORM).both(RFC3779, "3.2.3.3").with(CANONICAL_FORM)
        .never_alone("An empty asnum makes the whole extension empty, since rdi is forbidden.");
    NO_OVERLAP = must("as.no-overlap", "No two AS numbers or ranges overlap.").topic(topics::RESOURCE_FORM).both(RFC3779, "3.2.3.4").with(CANONICAL_FORM);
    MERGED = must("as.merged", "Consecutive AS numbers are combined into one range.").topic(topics::RESOURCE_FORM).both(RFC3779, "3.2.3.4").with(CANONICAL_FORM);
    ASCENDING = must("as.ascending", "AS numbers and ranges are in ascending order.").topic(topics::RESOURCE_FORM).both(RFC3779, "3.2.3.4").with(CANONICAL_FORM);
    RANGE_ORDER = must("as.range-order", "A range's min is not above its max.").both(RFC3779, "3.2.3.9")
        .tolerated(INVERTED_RANGE);
}
