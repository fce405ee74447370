//! Route Origin Authorizations.

use super::*;

/// Makes the rules of the content a step of validation.
const VALIDATION: &[Place] = &[(RFC9582, "5")];
const LATER_RULE: &str = "This applies to the legacy profile. RFC 6482 has no such rule, but a validator may still \
    apply it, because the checks of RFC 6488 §3 are not sufficient for validity.";

clauses! {
    CONTENT_TYPE = must("roa.content-type", "The eContentType and the content-type attribute are both 1.2.840.113549.1.9.16.1.24.").topic(topics::CONTENT_TYPE).current(RFC9582, "3").with(VALIDATION).legacy(RFC6482, "2");
    SYNTAX = must("roa.syntax", "The eContent has the fields, types and tags of RouteOriginAttestation.").topic(topics::CONTENT_SYNTAX).current(RFC9582, "4").with(VALIDATION).legacy(RFC6482, "3");
    VERSION = must("roa.version", "The version is 0.").topic(topics::CONTENT_VERSION).current(RFC9582, "4.1").with(VALIDATION).legacy(RFC6482, "3.1");
    ASID_RANGE = must("roa.asid-range", "The asID is an AS number, from 0 to 4294967295.").topic(topics::AS_NUMBER_RANGE).current(RFC9582, "4").with(VALIDATION).legacy(RFC6482, "3.2");
    FAMILIES_NOT_EMPTY = must("roa.families-not-empty", "ipAddrBlocks holds at least one family.").topic(topics::EMPTY_LIST).current(RFC9582, "4").with(VALIDATION).legacy(RFC6482, "3");
    AT_MOST_TWO_FAMILIES = must("roa.at-most-two-families", "ipAddrBlocks holds at most two families.").topic(topics::REPEATED_FAMILY).current(RFC9582, "4.3.1").with(VALIDATION)
        .never_alone("A third family repeats an AFI or has an unknown one.");
    AFI = must("roa.afi", "An address family is the two octets 0001 or 0002.").topic(topics::UNKNOWN_FAMILY).current(RFC9582, "4.3.1").with(VALIDATION).legacy(RFC6482, "3.3");
    FAMILY_ONCE = must("roa.family-once", "No address family appears twice.").topic(topics::REPEATED_FAMILY).both(RFC9582, "4.3.1").with(VALIDATION)
        .tolerated_under_legacy(LATER_RULE);
    NO_MAPPED_IPV4 = must("roa.no-mapped-ipv4", "No IPv4 prefix is written as an IPv4-mapped IPv6 prefix.").topic(topics::MAPPED_IPV4).both(RFC9582, "4.3.1").with(VALIDATION)
        .tolerated_under_legacy(LATER_RULE);
    ADDRESSES_NOT_EMPTY = must("roa.addresses-not-empty", "Each family holds at least one prefix.").topic(topics::EMPTY_LIST).current(RFC9582, "4").with(VALIDATION).legacy(RFC6482, "3");
    ADDRESS_LENGTH = must("roa.address-length", "A prefix has at most 32 bits in IPv4 and 128 in IPv6.").topic(topics::ADDRESS_LENGTH).current(RFC9582, "4").with(VALIDATION).legacy(RFC6482, "3.3");
    MAX_LENGTH_LOWER = must("roa.max-length-lower", "A maxLength is at least the length of its prefix.").topic(topics::MAX_LENGTH).current(RFC9582, "4.3.2.2").with(VALIDATION).legacy(RFC6482, "3.3");
    MAX_LENGTH_UPPER = must("roa.max-length-upper", "A maxLength is at most 32 in IPv4 and 128 in IPv6.").topic(topics::MAX_LENGTH).current(RFC9582, "4.3.2.2").with(VALIDATION).legacy(RFC6482, "3.3");
    NO_SUPERFLUOUS_MAX_LENGTH = should("roa.no-superfluous-max-length", "A maxLength equal to the prefix length is omitted.").both(RFC9582, "4.3.2.2");
    PREFIX_ONCE = should("roa.prefix-once", "No prefix appears twice, whether with the same maxLength or a different one.").current(RFC9582, "4.3.2.3").legacy(RFC6482, "3.3");
    CANONICAL_ORDER = should("roa.canonical-order", "Entries are sorted by family, address, prefix length and maxLength.").both(RFC9582, "4.3.3");
    IP_EXTENSION = must("roa.ip-extension", "The EE certificate has an IP extension.").topic(topics::RESOURCES_OF_SIGNER).current(RFC9582, "5").legacy(RFC6482, "4")
        .never_alone("Without an IP extension, the certificate either has no resources or has an AS extension.");
    PREFIXES_HELD = must("roa.prefixes-held", "Every prefix is within the EE certificate's addresses. Otherwise the whole ROA is invalid.").topic(topics::RESOURCES_OF_SIGNER).current(RFC9582, "5").legacy(RFC6482, "4");
    NO_INHERIT = must("roa.no-inherit", "The EE certificate does not inherit addresses.").topic(topics::SIGNER_INHERITS).legacy(RFC6482, "4").erratum(3166).current(RFC9582, "5");
    NO_AS_EXTENSION = must("roa.no-as-extension", "The EE certificate has no AS extension.").topic(topics::SIGNER_OTHER_RESOURCES).both(RFC9582, "5")
        .tolerated_under_legacy(LATER_RULE);
}
