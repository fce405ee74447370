//! ASGroup Opt-Out Listings.

use super::*;

clauses! {
    CONTENT_TYPE = must("optout.content-type", "The eContentType and the content-type attribute are both the OID of the Opt-Out Listing.").topic(topics::CONTENT_TYPE).both(ASGROUP, "3.2");
    SYNTAX = must("optout.syntax", "The eContent has the fields, types and tags of RpkiSignedGroupingOptOut.").topic(topics::CONTENT_SYNTAX).both(ASGROUP, "4.2").with(&[(ASGROUP, "5")]);
    VERSION = must("optout.version", "The version is 0.").topic(topics::CONTENT_VERSION).both(ASGROUP, "4.2.1").with(&[(ASGROUP, "5")]);
    ASID_RANGE = must("optout.asid-range", "Every AS number in a listing and its entries is from 1 to 4294967295.").topic(topics::AS_NUMBER_RANGE).both(ASGROUP, "4.2").with(&[(ASGROUP, "4.1"), (ASGROUP, "5")]);
    LABEL_LENGTH = must("optout.label-length", "Every label in a listing has 1 to 100 characters.").topic(topics::LABEL).both(ASGROUP, "4.2.3").with(&[(ASGROUP, "4.1"), (ASGROUP, "5")]);
    LABEL_ALPHABET = must("optout.label-alphabet", "Every label in a listing consists of A to Z, digits, colons, underscores and hyphens.").topic(topics::LABEL).both(ASGROUP, "4.2.3").with(&[(ASGROUP, "4.1"), (ASGROUP, "5")]);
    REMOVES_AS = must("optout.removes-as", "A listing without a label removes its AS from the members of each group that it names.").both(ASGROUP, "4.2.3").binds_validators();
    CUTS_POINTER = must("optout.cuts-pointer", "A listing with a label removes, from each group that it names, the pointers to the group with the listing's asID and label.").both(ASGROUP, "4.2.3").binds_validators();
    WHOLE_AS = must("optout.whole-as", "An entry that is an AS number refers to all groups of that AS.").both(ASGROUP, "4.2.4.1").binds_validators();
    AS_EXTENSION = must("optout.as-extension", "A listing's EE certificate has an AS extension.").topic(topics::RESOURCES_OF_SIGNER).both(ASGROUP, "5")
        .never_alone("Without an AS extension, the certificate either has no resources or has an IP extension.");
    ASID_HELD = must("optout.asid-held", "The EE certificate's AS extension holds the listing's asID.").topic(topics::RESOURCES_OF_SIGNER).both(ASGROUP, "5");
    NO_INHERIT = must("optout.no-inherit", "A listing's EE certificate does not inherit AS numbers.").topic(topics::SIGNER_INHERITS).both(ASGROUP, "5");
    NO_IP_EXTENSION = must("optout.no-ip-extension", "A listing's EE certificate has no IP extension.").topic(topics::SIGNER_OTHER_RESOURCES).both(ASGROUP, "5");
    VALIDATED_FIRST = must("optout.validated-first", "All listings are validated before any group is expanded.").both(ASGROUP, "5").binds_validators();
    UNION = must("optout.union", "The entries of all valid listings with the same asID and label take effect together.").both(ASGROUP, "6").binds_validators();
    ONE_OBJECT = should("optout.one-object", "A CA maintains a single listing for each asID and label.").both(ASGROUP, "6");
    CA_REISSUES = should("optout.ca-reissues", "A CA that learns of an opt-out reissues its group without that member.").both(ASGROUP, "6")
        .untestable("The rule concerns a repository that changes over time.");
}
