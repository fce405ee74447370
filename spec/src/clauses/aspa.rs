//! Autonomous System Provider Authorizations: version 1 under `current`, version 0 under `legacy`.

use super::*;

/// Draft 26 has the same rules of the content, but only draft 29 makes them a step of validation.
const VALIDATION: &[Place] = &[(ASPA29, "4")];

clauses! {
    CONTENT_TYPE = must("aspa.content-type", "The eContentType and the content-type attribute are both 1.2.840.113549.1.9.16.1.49.").topic(topics::CONTENT_TYPE).current(ASPA26, "2").legacy(ASPA10, "2");
    SYNTAX = must("aspa.syntax", "The eContent has the fields, types and tags of the profile's ASProviderAttestation.").topic(topics::CONTENT_SYNTAX).current(ASPA29, "3").with(VALIDATION).legacy(ASPA10, "3");
    VERSION = must("aspa.version", "The version is 1 and is encoded explicitly. In draft 10, the version is 0.").topic(topics::CONTENT_VERSION).current(ASPA29, "3.1").with(VALIDATION).legacy(ASPA10, "3.1");
    CUSTOMER_RANGE = must("aspa.customer-range", "The customer AS number is from 1 to 4294967295. Draft 10 also allows 0.").topic(topics::AS_NUMBER_RANGE).current(ASPA29, "3").with(VALIDATION).legacy(ASPA10, "3");
    PROVIDERS_NOT_EMPTY = must("aspa.providers-not-empty", "There is at least one provider.").topic(topics::EMPTY_LIST).current(ASPA29, "3").with(VALIDATION).legacy(ASPA10, "3");
    PROVIDER_RANGE = must("aspa.provider-range", "A provider AS number is from 0 to 4294967295.").topic(topics::AS_NUMBER_RANGE).current(ASPA29, "3").with(VALIDATION).legacy(ASPA10, "3");
    CUSTOMER_NOT_PROVIDER = must("aspa.customer-not-provider", "The customer is not among its providers.").topic(topics::CUSTOMER_AS_PROVIDER).current(ASPA29, "3.3").with(VALIDATION).legacy(ASPA10, "3.3");
    PROVIDERS_ASCENDING = must("aspa.providers-ascending", "Providers are listed in ascending order.").topic(topics::PROVIDER_ORDER).current(ASPA29, "3.3").with(VALIDATION).legacy(ASPA10, "3.3");
    PROVIDERS_UNIQUE = must("aspa.providers-unique", "No provider is listed twice.").topic(topics::PROVIDER_ORDER).current(ASPA29, "3.3").with(VALIDATION).legacy(ASPA10, "3.3");
    AS0_ALONE = must("aspa.as0-alone", "AS 0 may be listed only as the sole provider.").topic(topics::PROVIDER_AS0).current(ASPA29, "3.3").with(VALIDATION);
    AFI_LIMIT = must("aspa.afi-limit", "An afiLimit is the two octets 0001 or 0002.").topic(topics::UNKNOWN_FAMILY).legacy(ASPA10, "3.3.1.2");
    ALL_PROVIDERS_LISTED = must("aspa.all-providers-listed", "A customer lists all its upstreams and non-transparent route servers.").legacy(ASPA10, "3")
        .untestable("The rule depends on the customer's real connections.");
    AS_EXTENSION = must("aspa.as-extension", "The EE certificate has an AS extension.").topic(topics::RESOURCES_OF_SIGNER).current(ASPA26, "4").legacy(ASPA10, "4")
        .never_alone("Without an AS extension, the certificate either has no resources or has an IP extension.");
    CUSTOMER_HELD = must("aspa.customer-held", "The EE certificate's AS extension holds the customer.").topic(topics::RESOURCES_OF_SIGNER).current(ASPA26, "4").legacy(ASPA10, "4");
    ONE_ID = must("aspa.one-id", "The EE certificate's AS extension has no second id element.").topic(topics::SIGNER_SEVERAL_ASNS).current(ASPA26, "4");
    NO_INHERIT = must("aspa.no-inherit", "The EE certificate does not inherit AS numbers.").topic(topics::SIGNER_INHERITS).current(ASPA26, "4").legacy(ASPA10, "4");
    NO_RANGE = must("aspa.no-range", "The EE certificate's AS extension has no range.").topic(topics::SIGNER_SEVERAL_ASNS).current(ASPA26, "4");
    NO_IP_EXTENSION = must("aspa.no-ip-extension", "The EE certificate has no IP extension.").topic(topics::SIGNER_OTHER_RESOURCES).current(ASPA26, "4").legacy(ASPA10, "4");
    ONE_OBJECT = should("aspa.one-object", "A customer keeps all its providers in one object.").current(ASPA26, "5.1");
    SINGLE_REGISTRATION = must("aspa.single-registration", "A customer registers all its providers in one object.").legacy(ASPA10, "3").tolerated(ISSUERS_DUTY);
    UNION_WITHOUT_AS0 = should("aspa.union-without-as0", "When a customer's ASPAs are merged, AS 0 is dropped if there are other providers.").current(ASPA29, "5.2").binds_validators();
    ONE_TIME_KEY = should("aspa.one-time-key", "Each ASPA is signed with its own key.").current(ASPA26, "5.2");
    FILE_NAME = should("aspa.file-name", "The file is named after the hash of the EE certificate's key.").current(ASPA26, "5.3")
        .untestable("The rule is a recommendation to the publisher, to help propagation, and no validation step looks at the base name of a file.");
    PROVIDER_LIMIT = should("aspa.provider-limit", "A validator drops a customer whose ASPAs together have more providers than the validator's own limit. The suggested limit is 4,000 to 10,000.").current(ASPA29, "5.5");
    NO_PARTIAL_LIST = must("aspa.no-partial-list", "If a validator's limit on providers is exceeded, it drops all of the customer's ASPAs and outputs no partial list.").current(ASPA31, "5.5").binds_validators();
}
