//! The EE certificate. RFC 6487 section 7.2, steps 3 and 4, and section 9 make its profile a condition of validity.

use super::*;

clauses! {
    SYNTAX = must("ee.syntax", "The certificate has the fields and types of its ASN.1 definition.").topic(topics::ASN1_TYPES).both(RFC5280, "4.1").with(&[(RFC6487, "4"), PROFILE]);
    NO_UNIQUE_IDS = must("ee.no-unique-ids", "The fields issuerUniqueID and subjectUniqueID, which the profile does not list, are absent.").topic(topics::UNIQUE_IDS).both(RFC6487, "4").with(&[PROFILE]);
    VERSION = must("ee.version", "The certificate is a version 3 certificate.").topic(topics::CERTIFICATE_VERSION).both(RFC6487, "4.1").with(&[PROFILE]);
    SERIAL_POSITIVE = must("ee.serial-positive", "The serial number is positive.").both(RFC5280, "4.1.2.2")
        .tolerated("RFC 6487 §4.2 and §9 suggest rejection, but RFC 5280 §4.1.2.2 asks relying parties to handle zero and negative numbers gracefully.");
    SERIAL_LENGTH = must("ee.serial-length", "The serial number is at most 20 octets long.").both(RFC5280, "4.1.2.2")
        .tolerated("In RFC 5280, 20 octets is only the minimum that a relying party must handle, and RFC 6487 sets no limit that its §9 could enforce.");
    SERIAL_UNIQUE = must("ee.serial-unique", "No two certificates of one CA have the same serial number.").both(RFC5280, "4.1.2.2")
        .tolerated("Each certificate conforms on its own. Neither RFC 6487 §9 nor any validation step compares two certificates, or says which one to reject.");
    LONG_SERIALS = must("ee.long-serials", "A validator handles serial numbers of up to 20 octets.").both(RFC5280, "4.1.2.2").binds_validators();
    SIGNATURE_ALGORITHM = must("ee.signature-algorithm", "The certificate is signed with sha256WithRSAEncryption, whose parameters are NULL or absent.").topic(topics::SIGNATURE_ALGORITHM).both(RFC7935, "2").with(&[(RFC4055, "5"), PROFILE]);
    SIGNATURE_ALGORITHMS_MATCH = must("ee.signature-algorithms-match", "The certificate names the same signature algorithm inside and outside its signed part.").topic(topics::SIGNATURE_ALGORITHM).both(RFC5280, "4.1.1.2").with(&[(RFC6487, "4"), PROFILE])
        .never_alone("If the two differ, one of them is not sha256WithRSAEncryption.");
    SIGNATURE_PARAMETERS_MATCH = must("ee.signature-parameters-match", "The two signature algorithm identifiers have the same parameters.").both(RFC5280, "4.1.2.3")
        .tolerated("RFC 4055 requires validators to accept both NULL and absent parameters, so the two can be considered equal.");
    BOTH_SIGNATURE_FORMS = must("ee.both-signature-forms", "A validator accepts sha256WithRSAEncryption both with NULL parameters and with absent parameters.").both(RFC4055, "5").binds_validators();
    ISSUER_NAME = must("ee.issuer-name", "The issuer name has one commonName and at most one serialNumber.").topic(topics::NAME_ATTRIBUTES).both(RFC6487, "4.4").with(&[PROFILE])
        .never_alone("Such a name also differs from the subject of a valid CA certificate.");
    ISSUER_PRINTABLE = must("ee.issuer-printable", "The issuer's commonName is a PrintableString.").topic(topics::NAME_STRING_TYPE).both(RFC6487, "4.4").with(&[PROFILE]);
    SUBJECT_NAME = must("ee.subject-name", "The subject name has one commonName and at most one serialNumber.").topic(topics::NAME_ATTRIBUTES).both(RFC6487, "4.5").with(&[(RFC6487, "4.4"), PROFILE]);
    SUBJECT_PRINTABLE = must("ee.subject-printable", "The subject's commonName is a PrintableString.").topic(topics::NAME_STRING_TYPE).both(RFC6487, "4.5").with(&[(RFC6487, "4.4"), PROFILE]);
    NAME_NO_OTHER_ATTRIBUTES = must("ee.name-no-other-attributes", "A name has no attributes other than commonName and serialNumber.").both(RFC6487, "4.4")
        .tolerated("RFC 6487 §9 mentions an allowed set of name attributes, but nothing forbids attributes other than the two that §4.4 names.");
    NAME_LENGTH = must("ee.name-length", "A commonName or a serialNumber has 1 to 64 characters.").both(RFC5280, "A.1")
        .tolerated("RFC 6487 requires only a valid name, so it is unclear whether its §9 enforces the size limits in the ASN.1 module of RFC 5280.");
    NAME_SERIAL_PRINTABLE = must("ee.name-serial-printable", "A serialNumber in a name is a PrintableString.").both(RFC5280, "A.1")
        .tolerated("RFC 6487 specifies a string type only for the commonName, so it is unclear whether its §9 enforces the type of the serialNumber.");
    NAME_ONE_SET = should("ee.name-one-set", "A commonName and a serialNumber are in the same set (RDN).").both(RFC6487, "4.4");
    SUBJECT_UNIQUE = must("ee.subject-unique", "A CA uses a different subject name for each key that it certifies.").both(RFC6487, "4.5")
        .tolerated("Each certificate conforms on its own. Neither RFC 6487 §9 nor any validation step compares two certificates, or says which one to reject.");
    NOT_SELF_ISSUED = must("ee.not-self-issued", "The subject name differs from the issuer name.").both(RFC6487, "4.5")
        .tolerated("The section requires a CA's subjects to have different names, but does not compare those names with the CA's own.");
    OWN_KEY = must("ee.own-key", "The EE certificate has its own key, not the key of its CA.").both(RFC6487, "3")
        .tolerated("The section only says that an EE certificate's key signs one object, and no validation step compares the two keys.");
    NOT_BACKDATED = should("ee.not-backdated", "notBefore is not earlier than the time when the certificate was generated.").both(RFC6487, "4.6.1");
    TIME_TYPE = must("ee.time-type", "Validity dates up to the end of 2049 are UTCTime.").both(RFC5280, "4.1.2.5")
        .tolerated("The same section requires relying parties to process both types, and RFC 6487 §9 does not override that.");
    BOTH_TIME_TYPES = must("ee.both-time-types", "A validator reads both UTCTime and GeneralizedTime, and interprets the two-digit years 50 to 99 as 1950 to 1999.").both(RFC5280, "4.1.2.5").binds_validators();
    TIME_NO_FRACTION = must("ee.time-no-fraction", "A validity date has no fraction of a second.").topic(topics::NOT_DER).both(RFC5280, "4.1.2.5.2").with(&[(RFC6487, "4"), PROFILE]);
    KEY_ALGORITHM = must("ee.key-algorithm", "The public key's algorithm is rsaEncryption, with no parameters other than NULL.").topic(topics::PUBLIC_KEY).both(RFC7935, "3.1").with(&[(RFC4055, "1.2"), (RFC4055, "5"), PROFILE]);
    KEY_IDENTIFIER_FORM = must("ee.key-identifier-form", "The public key's algorithm is exactly rsaEncryption with NULL parameters, not one of the variants that the wording of RFC 7935 suggests.").both(RFC3370, "3.2")
        .tolerated("RFC 7935 §3.1 mistakenly names sha256WithRSAEncryption, whose parameters may be absent.");
    KEY_SYNTAX = must("ee.key-syntax", "The public key is an RSAPublicKey.").topic(topics::ASN1_TYPES).both(RFC7935, "3.1").with(&[PROFILE]);
    KEY_SIZE = must("ee.key-size", "The modulus has 2048 bits.").topic(topics::PUBLIC_KEY).both(RFC7935, "3").with(&[PROFILE]);
    KEY_EXPONENT = must("ee.key-exponent", "The public exponent is 65537.").topic(topics::PUBLIC_KEY).both(RFC7935, "3").with(&[PROFILE]);
    EXTENSION_ONCE = must("ee.extension-once", "No extension appears twice.").topic(topics::FORBIDDEN_EXTENSION).both(RFC5280, "4.2").with(&[(RFC6487, "4"), PROFILE]);
    EXTENSION_SYNTAX = must("ee.extension-syntax", "An extension's value has the ASN.1 type defined for that extension.").topic(topics::ASN1_TYPES).both(RFC5280, "4.2").with(&[(RFC6487, "4"), PROFILE]);
    NO_UNKNOWN_CRITICAL = must("ee.no-unknown-critical", "The certificate has no critical extensions other than those in the profile.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "1").with(&[(RFC6487, "4.8"), PROFILE]);
    NO_OTHER_EXTENSIONS = must("ee.no-other-extensions", "The certificate has no non-critical extensions other than those in the profile.").both(RFC6487, "1")
        .tolerated("RFC 6487 §9 requires rejection, but §4.8 lets a validator ignore a non-critical extension that it does not recognize. Erratum 3168, which would remove that permission, was rejected.");
    NO_BASIC_CONSTRAINTS = must("ee.no-basic-constraints", "Basic Constraints is absent.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.1").with(&[PROFILE]);
    SKI_PRESENT = must("ee.ski-present", "The Subject Key Identifier is present.").topic(topics::KEY_IDENTIFIERS).both(RFC6487, "4.8.2").with(&[PROFILE]);
    SKI_NOT_CRITICAL = must("ee.ski-not-critical", "The Subject Key Identifier is not critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.2").with(&[PROFILE]);
    SKI_HASH = must("ee.ski-hash", "The Subject Key Identifier is the SHA-1 hash of the public key.").topic(topics::KEY_IDENTIFIERS).both(RFC6487, "4.8.2").with(&[PROFILE]);
    AKI_PRESENT = must("ee.aki-present", "The Authority Key Identifier is present.").topic(topics::KEY_IDENTIFIERS).both(RFC6487, "4.8.3").with(&[PROFILE]);
    AKI_NOT_CRITICAL = must("ee.aki-not-critical", "The Authority Key Identifier is not critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.3").with(&[PROFILE]);
    AKI_KEY_ID = must("ee.aki-key-id", "The Authority Key Identifier holds a key identifier of 160 bits.").topic(topics::KEY_IDENTIFIERS).both(RFC6487, "4.8.3").with(&[PROFILE]);
    AKI_NO_ISSUER = must("ee.aki-no-issuer", "The Authority Key Identifier has neither authorityCertIssuer nor authorityCertSerialNumber.").topic(topics::KEY_IDENTIFIERS).both(RFC6487, "4.8.3").with(&[PROFILE]);
    KEY_USAGE_PRESENT = must("ee.key-usage-present", "Key Usage is present.").topic(topics::KEY_USAGE).both(RFC6487, "4.8.4").with(&[PROFILE]);
    KEY_USAGE_CRITICAL = must("ee.key-usage-critical", "Key Usage is critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.4").with(&[PROFILE]);
    KEY_USAGE_BITS = must("ee.key-usage-bits", "Key Usage sets digitalSignature and no other bit.").topic(topics::KEY_USAGE).both(RFC6487, "4.8.4").with(&[PROFILE]);
    NO_EXTENDED_KEY_USAGE = must("ee.no-extended-key-usage", "Extended Key Usage is absent.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.5").with(&[PROFILE]);
    CRLDP_PRESENT = must("ee.crldp-present", "CRL Distribution Points is present.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_NOT_CRITICAL = must("ee.crldp-not-critical", "CRL Distribution Points is not critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_ONE_POINT = must("ee.crldp-one-point", "There is exactly one distribution point.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_NO_CRL_ISSUER = must("ee.crldp-no-crl-issuer", "The distribution point has no cRLIssuer.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_NO_REASONS = must("ee.crldp-no-reasons", "The distribution point has no reasons field.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_FULL_NAME = must("ee.crldp-full-name", "The distribution point has a name, and that name is a fullName.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_URIS_ONLY = must("ee.crldp-uris-only", "Each name of the distribution point is a URI.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    CRLDP_RSYNC = must("ee.crldp-rsync", "The distribution point has an rsync URI.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[PROFILE]);
    AIA_PRESENT = must("ee.aia-present", "Authority Information Access is present.").topic(topics::AUTHORITY_ACCESS).both(RFC6487, "4.8.7").with(&[PROFILE]);
    AIA_NOT_CRITICAL = must("ee.aia-not-critical", "Authority Information Access is not critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.7").with(&[PROFILE]);
    AIA_RSYNC = must("ee.aia-rsync", "Authority Information Access has an rsync URI under id-ad-caIssuers.").topic(topics::AUTHORITY_ACCESS).both(RFC6487, "4.8.7").with(&[PROFILE]);
    AIA_PERSISTENT = must("ee.aia-persistent", "A CA publishes a reissued CA certificate under the same name as before.").both(RFC6487, "4.8.7")
        .untestable(ISSUERS_DUTY_OVER_TIME);
    SIA_PRESENT = must("ee.sia-present", "Subject Information Access is present.").topic(topics::SUBJECT_ACCESS).both(RFC6487, "4.8.8.2").with(&[PROFILE]);
    SIA_NOT_CRITICAL = must("ee.sia-not-critical", "Subject Information Access is not critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.8.2").with(&[PROFILE]);
    SIA_RSYNC = must("ee.sia-rsync", "Subject Information Access has an rsync URI under id-ad-signedObject.").topic(topics::SUBJECT_ACCESS).both(RFC6487, "4.8.8.2").with(&[PROFILE]);
    SIA_NO_OTHER_METHODS = must("ee.sia-no-other-methods", "Subject Information Access uses no access method other than id-ad-signedObject.").topic(topics::SUBJECT_ACCESS).both(RFC6487, "4.8.8.2").with(&[PROFILE]);
    SIA_NO_NOTIFY = must("ee.sia-no-notify", "An EE certificate's Subject Information Access has no id-ad-rpkiNotify. With its erratum, RFC 8182 asks for that method only in CA certificates.").topic(topics::SUBJECT_ACCESS).both(RFC6487, "4.8.8.2").with(&[PROFILE]).erratum(7239);
    FURTHER_URIS = must("ee.further-uris", "The rsync URI of the CRL, the issuer or the object may be accompanied by URIs with other schemes for the same file.").both(RFC6487, "4.8.6").with(&[(RFC6487, "4.8.7"), (RFC6487, "4.8.8.2")]).binds_validators();
    NO_HTTPS_URI = should("ee.no-https-uri", "The rsync URI of the CRL, the issuer or the object is not accompanied by an https URI.").both(RFC5280, "8");
    URI_SYNTAX = must("ee.uri-syntax", "A URI follows the syntax of RFC 3986, and so has no space or control character.").both(RFC5280, "4.2.1.6")
        .tolerated("The section is about alternative names, and RFC 6487 has no rule about the characters of a URI that its §9 could enforce.");
    POLICIES_PRESENT = must("ee.policies-present", "Certificate Policies is present.").topic(topics::POLICIES).both(RFC6487, "4.8.9").with(&[PROFILE]);
    POLICIES_CRITICAL = must("ee.policies-critical", "Certificate Policies is critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.9").with(&[PROFILE]);
    ONE_POLICY = must("ee.one-policy", "Certificate Policies has exactly one policy.").topic(topics::POLICIES).both(RFC6487, "4.8.9").with(&[PROFILE]);
    POLICY_ID = must("ee.policy-id", "The certificate policy is the RPKI policy, 1.3.6.1.5.5.7.14.2.").topic(topics::POLICIES).both(RFC6487, "4.8.9").with(&[PROFILE]);
    ONE_QUALIFIER = must("ee.one-qualifier", "The policy has at most one qualifier.").topic(topics::POLICIES).both(RFC7318, "2").with(&[PROFILE]);
    QUALIFIER_CPS = must("ee.qualifier-cps", "A policy qualifier is a CPS pointer.").topic(topics::POLICIES).both(RFC7318, "2").with(&[PROFILE]);
    QUALIFIER_KEEPS_POLICY = must("ee.qualifier-keeps-policy", "A qualifier does not change the meaning of the RPKI policy.").both(RFC7318, "2")
        .untestable("The rule concerns the content of the document that the qualifier points to.");
    RESOURCES_PRESENT = must("ee.resources-present", "The IP extension, the AS extension or both are present.").topic(topics::RESOURCE_EXTENSIONS).both(RFC6487, "4.8.10").with(&[PROFILE]);
    IP_CRITICAL = must("ee.ip-critical", "The IP extension is critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.10").with(&[PROFILE]);
    NO_SAFI = must("ee.no-safi", "No address family in the IP extension has a SAFI.").topic(topics::UNKNOWN_FAMILY).both(RFC6487, "4.8.10").with(&[PROFILE]);
    IP_NOT_EMPTY = must("ee.ip-not-empty", "The IP extension holds addresses or inherits them.").topic(topics::RESOURCE_EXTENSIONS).both(RFC6487, "4.8.10").with(&[PROFILE])
        .never_alone("An empty extension covers none of a ROA's prefixes, and the other object types forbid the extension.");
    AS_CRITICAL = must("ee.as-critical", "The AS extension is critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.11").with(&[PROFILE]);
    NO_RDI = must("ee.no-rdi", "The AS extension has no routing domain identifiers.").topic(topics::RESOURCE_EXTENSIONS).both(RFC6487, "4.8.11").with(&[PROFILE]);
    AS_NOT_EMPTY = must("ee.as-not-empty", "The AS extension holds AS numbers or inherits them.").topic(topics::RESOURCE_EXTENSIONS).both(RFC6487, "4.8.11").with(&[PROFILE])
        .never_alone("An empty extension does not hold the object's AS number.");
}
