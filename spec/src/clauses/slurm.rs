//! SLURM files, and what a validator does with them. RFC 8416 section 3.1 makes every deviation from the format an error,
//! and section 4.1 forbids applying a part of a file. Version 2, which adds ASPA, is a draft.

use super::*;

const IS_ERROR: Place = (RFC8416, "3.1");
const ATOMICITY: Place = (RFC8416, "4.1");

clauses! {
    SERIAL_QUERY = must("slurm.serial-query", "SLURM applies to the response to a Reset Query, and to both sets of data that are compared for a Serial Query.").topic(topics::SLURM_FILTER).both(RFC8416, "2").with(&[(RFC8416, "3.3.1")]).binds_validators();
    JSON = must("slurm.json", "A SLURM file is a single JSON object.").topic(topics::SLURM_JSON).both(RFC8416, "3.2").with(&[IS_ERROR]);
    ANY_JSON = must("slurm.any-json", "Member order, white space and escapes do not change the meaning of a SLURM file.").topic(topics::SLURM_IN_PART).both(RFC8416, "3.1").binds_validators();
    UTF_8 = must("slurm.utf-8", "A SLURM file is in UTF-8, with no byte-order mark.").both(RFC8416, "3.1")
        .tolerated("The section leaves the encoding to RFC 8259, which this suite was not checked against.");
    NO_OTHER_MEMBERS = must("slurm.no-other-members", "A SLURM file has no member that its version does not define.").topic(topics::SLURM_MEMBERS).both(RFC8416, "3.1");
    LATER_VERSIONS = must("slurm.later-versions", "Any extension of the SLURM format uses a higher slurmVersion.").both(RFC8416, "3.1")
        .untestable("The rule applies to the authors of later specifications.");
    VERSION = must("slurm.version", "slurmVersion is the number 1, or 2 in a version 2 file.").topic(topics::SLURM_VERSION).both(RFC8416, "3.2").with(&[IS_ERROR, (SLURM2, "2")]);
    MEMBERS = must("slurm.members", "A SLURM file has one validationOutputFilters object and one locallyAddedAssertions object. Each has one array of objects for prefixes and one for BGPsec.").topic(topics::SLURM_MEMBERS).both(RFC8416, "3.2").with(&[IS_ERROR]);
    FILTERS_FIRST = must("slurm.filters-first", "Filters do not remove payloads that assertions add.").topic(topics::SLURM_IN_PART).both(RFC8416, "3.2").binds_validators();
    PREFIX_FILTER = must("slurm.prefix-filter", "A prefix filter has one prefix, one asn, or one of each.").topic(topics::SLURM_MEMBERS).both(RFC8416, "3.3.1").with(&[IS_ERROR]);
    PREFIX = must("slurm.prefix", "A prefix member is a string that contains an IPv4 or IPv6 prefix.").topic(topics::SLURM_VALUES).both(RFC8416, "3.3.1").with(&[(RFC8416, "3.4.1"), IS_ERROR]);
    NO_HOST_BITS = must("slurm.no-host-bits", "A prefix has no bits set beyond its prefix length.").both(RFC8416, "3.3.1")
        .tolerated("The section leaves the notation to RFC 4632 and RFC 5952, which this suite was not checked against.");
    ASN = must("slurm.asn", "An asn member is a JSON number that is a valid AS number, from 0 to 4294967295.").topic(topics::SLURM_VALUES).both(RFC8416, "3.3.1").with(&[(RFC8416, "3.4.1"), IS_ERROR]);
    PLAIN_NUMBERS = must("slurm.plain-numbers", "A whole number is written with no fraction and no exponent.").both(RFC8416, "3.3.1")
        .tolerated("The RFC requires only a number, and does not say whether 1.0 counts as AS 1 or as version 1.");
    COMMENT = must("slurm.comment", "A filter or an assertion has at most one comment, which is a string.").topic(topics::SLURM_VALUES).both(RFC8416, "3.3.1").with(&[IS_ERROR]);
    PREFIX_FILTER_MATCHES = must("slurm.prefix-filter-matches", "A validator removes every VRP that a prefix filter matches: the filter's prefix (if any) covers the VRP's prefix, and its asn (if any) equals the VRP's.").topic(topics::SLURM_FILTER).both(RFC8416, "3.3.1").binds_validators();
    ONLY_MATCHES = must("slurm.only-matches", "A validator does not remove a payload that no filter matches, even if the SLURM file has an error.").topic(topics::SLURM_IN_PART).both(RFC8416, "3.3.1").with(&[(RFC8416, "3.3.2"), ATOMICITY]).binds_validators();
    KEY_FILTER = must("slurm.key-filter", "A BGPsec filter has one asn, one SKI, or one of each.").topic(topics::SLURM_MEMBERS).both(RFC8416, "3.3.2").with(&[IS_ERROR]);
    BASE64 = must("slurm.base64", "An SKI and a routerPublicKey are strings in Base64, with no trailing =.").topic(topics::SLURM_VALUES).both(RFC8416, "3.3.2").with(&[(RFC8416, "3.4.2"), IS_ERROR]);
    BASE64_ALPHABET = must("slurm.base64-alphabet", "Base64 values use the URL-safe alphabet, with - and _ instead of + and /.").both(RFC8416, "3.3.2")
        .tolerated("The section leaves the alphabet to RFC 4648 §5, which this suite was not checked against, and the example in the draft of version 2 uses + and /.");
    SKI_LENGTH = must("slurm.ski-length", "An SKI has 20 octets.").both(RFC8416, "3.3.2").with(&[(RFC6487, "4.8.2")])
        .tolerated("The example in RFC 8416 §3.5 has filters with an SKI of three octets.");
    KEY_FILTER_MATCHES = must("slurm.key-filter-matches", "A validator removes every router key that a BGPsec filter matches: the filter's asn (if any) and SKI (if any) equal the key's.").topic(topics::SLURM_FILTER).both(RFC8416, "3.3.2").binds_validators();
    PREFIX_ASSERTION = must("slurm.prefix-assertion", "A prefix assertion has one prefix, one asn, and at most one maxPrefixLength.").topic(topics::SLURM_MEMBERS).both(RFC8416, "3.4.1").with(&[IS_ERROR]);
    MAX_LENGTH = must("slurm.max-length", "A maxPrefixLength is a number that is at least the prefix length, and at most 32 for IPv4 or 128 for IPv6.").topic(topics::SLURM_VALUES).both(RFC8416, "3.4.1").with(&[IS_ERROR, ATOMICITY, (RFC8210, "5.6"), (RFC8210, "5.7")]);
    PREFIX_ADDED = must("slurm.prefix-added", "A validator adds the VRP of each prefix assertion.").topic(topics::SLURM_IN_PART).both(RFC8416, "3.4.1").binds_validators();
    NO_DUPLICATES = must("slurm.no-duplicates", "An assertion may duplicate another assertion or a validated payload. Routers receive the payload only once.").topic(topics::SLURM_IN_PART).both(RFC8416, "3.4.1").with(&[(RFC8416, "3.4.2")]).binds_validators();
    KEY_ASSERTION = must("slurm.key-assertion", "A BGPsec assertion has one asn, one SKI and one routerPublicKey.").topic(topics::SLURM_MEMBERS).both(RFC8416, "3.4.2").with(&[IS_ERROR]);
    PUBLIC_KEY = must("slurm.public-key", "A routerPublicKey is the router's complete SubjectPublicKeyInfo, in DER.").topic(topics::SLURM_VALUES).both(RFC8416, "3.4.2").with(&[IS_ERROR, (RFC8608, "3.1.1")]);
    ASSERTED_SKI_LENGTH = must("slurm.asserted-ski-length", "The SKI of a BGPsec assertion has 20 octets, the size of the field in a Router Key PDU.").topic(topics::SLURM_VALUES).both(RFC8416, "3.4.2").with(&[ATOMICITY, (RFC8210, "5.10")]);
    SKI_OF_KEY = must("slurm.ski-of-key", "The SKI of a BGPsec assertion is the SHA-1 hash of its key.").both(RFC8416, "3.4.2").with(&[(RFC6487, "4.8.2")])
        .tolerated("The section describes each member separately, and does not tell a validator to compare the two.");
    KEY_ADDED = must("slurm.key-added", "A validator adds the router key of each BGPsec assertion.").topic(topics::SLURM_IN_PART).both(RFC8416, "3.4.2").binds_validators();
    ATOMIC = must("slurm.atomic", "A validator applies all of its SLURM configuration, or none of it.").topic(topics::SLURM_IN_PART).both(RFC8416, "4.1").binds_validators();
    UNION = must("slurm.union", "A validator that supports several SLURM files applies the filters and assertions of all of them.").topic(topics::SLURM_IN_PART).both(RFC8416, "4.2").binds_validators();
    NO_PREFIX_OVERLAP = must("slurm.no-prefix-overlap", "Prefixes in different SLURM files do not overlap.").topic(topics::SLURM_OVERLAP).both(RFC8416, "4.2");
    NO_ASN_OVERLAP = must("slurm.no-asn-overlap", "The same AS number does not appear in the BGPsec filters or assertions of two SLURM files.").topic(topics::SLURM_OVERLAP).both(RFC8416, "4.2");
    AUTHENTIC = must("slurm.authentic", "A relying party considers the effect that a SLURM file can have, and ensures the file's authenticity and integrity.").both(RFC8416, "6")
        .untestable("The rule applies to the operator, and the RFC leaves the mechanism out of scope.");

    ASPA_MEMBERS = must("slurm.aspa-members", "A version 2 SLURM file also has one aspaFilters array and one aspaAssertions array.").topic(topics::SLURM_ASPA).current(SLURM2, "2").with(&[IS_ERROR]);
    ASPA_FILTER = must("slurm.aspa-filter", "An ASPA filter has one customerAsn.").topic(topics::SLURM_ASPA).current(SLURM2, "3.1").with(&[IS_ERROR]);
    ASPA_FILTER_MATCHES = must("slurm.aspa-filter-matches", "A validator removes the ASPA of each customer that an ASPA filter names.").topic(topics::SLURM_ASPA_FILTER).current(SLURM2, "3.1").binds_validators();
    ASPA_ASSERTION = must("slurm.aspa-assertion", "An ASPA assertion has one customerAsn, and one array of providerAsns.").topic(topics::SLURM_ASPA).current(SLURM2, "3.2").with(&[IS_ERROR]);
    ASPA_CUSTOMER = must("slurm.aspa-customer", "The customer of an ASPA assertion is not among its providers.").topic(topics::SLURM_ASPA).current(SLURM2, "3.2").with(&[IS_ERROR]);
    ASPA_ORDER = must("slurm.aspa-order", "The providers of an ASPA assertion are in ascending order.").topic(topics::SLURM_ASPA).current(SLURM2, "3.2").with(&[IS_ERROR]);
    ASPA_UNIQUE = must("slurm.aspa-unique", "An ASPA assertion does not list a provider twice.").topic(topics::SLURM_ASPA).current(SLURM2, "3.2").with(&[IS_ERROR]);
    ASPA_PROFILE = must("slurm.aspa-profile", "An ASPA assertion has a customer other than AS 0, at least one provider, and AS 0 only as its sole provider.").current(SLURM2, "3.2")
        .tolerated("The draft refers to the constraints of a formal ASN.1 definition, but neither contains nor cites one.");
    ASPA_ADDED = must("slurm.aspa-added", "A validator adds the providers of each ASPA assertion once, without removing any validated provider.").topic(topics::SLURM_ASPA).current(SLURM2, "3.2").binds_validators();
}
