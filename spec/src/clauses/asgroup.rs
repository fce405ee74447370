//! ASGroups.

use super::*;

clauses! {
    ONE_TIME_KEY = must("asgroup.one-time-key", "Each ASGroup and each Opt-Out Listing is signed with its own key.").both(ASGROUP, "2.1").tolerated(ISSUERS_DUTY);
    CONTENT_TYPE = must("asgroup.content-type", "The eContentType and the content-type attribute are both the OID of ASGroup.").topic(topics::CONTENT_TYPE).both(ASGROUP, "3.1");
    SYNTAX = must("asgroup.syntax", "The eContent has the fields, types and tags of RpkiSignedGrouping.").topic(topics::CONTENT_SYNTAX).both(ASGROUP, "4.1").with(&[(ASGROUP, "5")]);
    VERSION = must("asgroup.version", "The version is 0.").topic(topics::CONTENT_VERSION).both(ASGROUP, "4.1.1").with(&[(ASGROUP, "5")]);
    ASID_RANGE = must("asgroup.asid-range", "Every AS number in a group, its members and its pointers is from 1 to 4294967295.").topic(topics::AS_NUMBER_RANGE).both(ASGROUP, "4.1").with(&[(ASGROUP, "5")]);
    LABEL_LENGTH = must("asgroup.label-length", "Every label in a group has 1 to 100 characters.").topic(topics::LABEL).both(ASGROUP, "4.1.3").with(&[(ASGROUP, "4.1"), (ASGROUP, "5")]);
    LABEL_ALPHABET = must("asgroup.label-alphabet", "Every label in a group consists of A to Z, digits, colons, underscores and hyphens.").topic(topics::LABEL).both(ASGROUP, "4.1.3").with(&[(ASGROUP, "4.1"), (ASGROUP, "5")]);
    LABEL_SET_NAME = must("asgroup.label-set-name", "A group's asID followed by its own label forms a hierarchical as-set name, as RFC 2622 defines it.").topic(topics::LABEL).both(ASGROUP, "4.1.3").with(&[(ASGROUP, "5"), (RFC2622, "2"), (RFC2622, "5")]);
    REFERENCE_SET_NAME = must("asgroup.reference-set-name", "A label in a pointer or an Opt-Out Listing would be valid as a group's own label.").both(ASGROUP, "4.1.3")
        .tolerated("The draft applies the rules of RFC 2622 to a group's own label only.");
    NOT_REFERENCEABLE = must("asgroup.not-referenceable", "A pointer to a group that is not referenceable is ignored.").both(ASGROUP, "4.1.4").binds_validators();
    TRUE_WINS = must("asgroup.true-wins", "A group is referenceable if any object with its name is referenceable.").both(ASGROUP, "4.1.4").binds_validators();
    NO_SELF_POINTER = should("asgroup.no-self-pointer", "A group does not point to itself.").both(ASGROUP, "4.1.5.3");
    AS_EXTENSION = must("asgroup.as-extension", "A group's EE certificate has an AS extension.").topic(topics::RESOURCES_OF_SIGNER).both(ASGROUP, "5")
        .never_alone("Without an AS extension, the certificate either has no resources or has an IP extension.");
    ASID_HELD = must("asgroup.asid-held", "The EE certificate's AS extension holds the group's asID.").topic(topics::RESOURCES_OF_SIGNER).both(ASGROUP, "5");
    NO_INHERIT = must("asgroup.no-inherit", "A group's EE certificate does not inherit AS numbers.").topic(topics::SIGNER_INHERITS).both(ASGROUP, "5");
    NO_IP_EXTENSION = must("asgroup.no-ip-extension", "A group's EE certificate has no IP extension.").topic(topics::SIGNER_OTHER_RESOURCES).both(ASGROUP, "5");
    DESCENT = must("asgroup.descent", "A group expands to the AS numbers found by following its pointers to valid groups, to any depth.").both(ASGROUP, "5").binds_validators();
    UNION = must("asgroup.union", "A group's members are the union of the members of all valid objects with its name.").both(ASGROUP, "6").binds_validators();
    ONE_OBJECT = should("asgroup.one-object", "A CA maintains a single object for each group name.").both(ASGROUP, "6");
    NO_ASSUMPTIONS = must("asgroup.no-assumptions", "A relying party assumes nothing about the signer except that it controls the CA.").both(ASGROUP, "7")
        .untestable("The rule concerns how people interpret the data.");
}
