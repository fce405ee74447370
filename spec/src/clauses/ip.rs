//! The IP address extension. RFC 6487 section 2 makes its canonical form mandatory.

use super::*;

clauses! {
    SYNTAX = must("ip.syntax", "The IP extension has the ASN.1 types of IPAddrBlocks, and an addressFamily is two or three octets long.").topic(topics::ASN1_TYPES).both(RFC3779, "2.2.3").with(CANONICAL_FORM);
    ADDRESS_LENGTH = must("ip.address-length", "No address has more bits than its address family allows.").topic(topics::ADDRESS_LENGTH).both(RFC3779, "2.1.1").with(CANONICAL_FORM);
    ALL_ADDRESSES = must("ip.all-addresses", "The block of all addresses is a BIT STRING with no bits.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.1.2").with(CANONICAL_FORM)
        .never_alone("Any other form is a range that could be a prefix, or is not DER.");
    NO_EMPTY_FAMILY = must("ip.no-empty-family", "An address family with no addresses is omitted.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.3").with(CANONICAL_FORM);
    FAMILY_ONCE = must("ip.family-once", "No address family appears twice.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.3").with(CANONICAL_FORM);
    FAMILIES_ASCENDING = must("ip.families-ascending", "Address families are in ascending order: IPv4 before IPv6, and a family without a SAFI before the same family with one.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.3").with(CANONICAL_FORM);
    ASCENDING = must("ip.ascending", "Prefixes and ranges are sorted by their lowest address.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.6").with(CANONICAL_FORM);
    NO_OVERLAP = must("ip.no-overlap", "No two prefixes or ranges overlap.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.6").with(CANONICAL_FORM);
    MERGED = must("ip.merged", "Adjacent prefixes and ranges are merged into one.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.6").with(CANONICAL_FORM);
    PREFIX_NOT_RANGE = must("ip.prefix-not-range", "A block that can be written as a prefix is not written as a range.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.7").with(CANONICAL_FORM);
    RANGE_ORDER = must("ip.range-order", "A range's min is not above its max.").both(RFC3779, "2.1.2")
        .tolerated(INVERTED_RANGE);
    RANGE_MIN_TRIMMED = must("ip.range-min-trimmed", "A range's min is written without its trailing zero bits.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.9").with(CANONICAL_FORM);
    RANGE_MAX_TRIMMED = must("ip.range-max-trimmed", "A range's max is written without its trailing one bits.").topic(topics::RESOURCE_FORM).both(RFC3779, "2.2.3.9").with(CANONICAL_FORM);
    RANGE_MAX_HAS_ONE = must("ip.range-max-has-one", "A range's max, as encoded, has at least one bit that is 1. An erratum has deleted this rule.").both(RFC3779, "2.2.3.9").erratum(2537)
        .tolerated("Erratum 2537 deletes the sentence, so such a range is valid.").never_alone("No object can break a deleted rule.");
}
