//! The certificate of a CA. RFC 6487 section 7.2, steps 3 and 4, and section 9 make its profile a condition of validity.
//! Most rules are those of an EE certificate. That Basic Constraints is present, with cA, is `path.issuer-is-ca`.

use super::*;

clauses! {
    DER = must("ca.der", "The signed part of the certificate is in DER, including the values of its extensions.").topic(topics::NOT_DER).both(RFC5280, "4.1").with(&[(RFC6487, "4"), PROFILE, (X690, "")]);
    NO_TRAILING_BYTES = must("ca.no-trailing-bytes", "There are no trailing bytes after the value inside an extension or the public key.").topic(topics::TRAILING_BYTES).both(RFC5280, "4.1").with(&[(RFC6487, "4"), PROFILE]);
    FILE_DER = must("ca.file-der", "The file contains one certificate and nothing else, and is also in DER outside the signed part.").both(RFC6481, "2.2").tolerated(OUTSIDE_SIGNED_PART);
    SYNTAX = like("ca.syntax", ee::SYNTAX);
    NO_UNIQUE_IDS = like("ca.no-unique-ids", ee::NO_UNIQUE_IDS);
    VERSION = like("ca.version", ee::VERSION);
    SERIAL_POSITIVE = like("ca.serial-positive", ee::SERIAL_POSITIVE);
    SERIAL_LENGTH = like("ca.serial-length", ee::SERIAL_LENGTH);
    SERIAL_UNIQUE = like("ca.serial-unique", ee::SERIAL_UNIQUE);
    LONG_SERIALS = like("ca.long-serials", ee::LONG_SERIALS).binds_validators();
    SIGNATURE_ALGORITHM = like("ca.signature-algorithm", ee::SIGNATURE_ALGORITHM);
    SIGNATURE_ALGORITHMS_MATCH = like("ca.signature-algorithms-match", ee::SIGNATURE_ALGORITHMS_MATCH)
        .never_alone("If the two differ, one of them is not sha256WithRSAEncryption.");
    SIGNATURE_PARAMETERS_MATCH = like("ca.signature-parameters-match", ee::SIGNATURE_PARAMETERS_MATCH);
    BOTH_SIGNATURE_FORMS = like("ca.both-signature-forms", ee::BOTH_SIGNATURE_FORMS).binds_validators();
    ISSUER_NAME = like("ca.issuer-name", ee::ISSUER_NAME)
        .never_alone("Such a name also differs from the subject of a valid CA certificate.");
    ISSUER_PRINTABLE = like("ca.issuer-printable", ee::ISSUER_PRINTABLE);
    SUBJECT_NAME = like("ca.subject-name", ee::SUBJECT_NAME);
    SUBJECT_PRINTABLE = like("ca.subject-printable", ee::SUBJECT_PRINTABLE);
    NAME_NO_OTHER_ATTRIBUTES = like("ca.name-no-other-attributes", ee::NAME_NO_OTHER_ATTRIBUTES);
    NAME_LENGTH = like("ca.name-length", ee::NAME_LENGTH);
    NAME_SERIAL_PRINTABLE = like("ca.name-serial-printable", ee::NAME_SERIAL_PRINTABLE);
    NAME_ONE_SET = like("ca.name-one-set", ee::NAME_ONE_SET);
    SUBJECT_UNIQUE = like("ca.subject-unique", ee::SUBJECT_UNIQUE);
    NOT_SELF_ISSUED = like("ca.not-self-issued", ee::NOT_SELF_ISSUED);
    NOT_BACKDATED = like("ca.not-backdated", ee::NOT_BACKDATED);
    TIME_TYPE = like("ca.time-type", ee::TIME_TYPE);
    BOTH_TIME_TYPES = like("ca.both-time-types", ee::BOTH_TIME_TYPES).binds_validators();
    TIME_NO_FRACTION = like("ca.time-no-fraction", ee::TIME_NO_FRACTION);
    KEY_ALGORITHM = like("ca.key-algorithm", ee::KEY_ALGORITHM);
    KEY_IDENTIFIER_FORM = like("ca.key-identifier-form", ee::KEY_IDENTIFIER_FORM);
    KEY_SYNTAX = like("ca.key-syntax", ee::KEY_SYNTAX);
    KEY_SIZE = like("ca.key-size", ee::KEY_SIZE);
    KEY_EXPONENT = like("ca.key-exponent", ee::KEY_EXPONENT);
    EXTENSION_ONCE = like("ca.extension-once", ee::EXTENSION_ONCE);
    EXTENSION_SYNTAX = like("ca.extension-syntax", ee::EXTENSION_SYNTAX);
    NO_UNKNOWN_CRITICAL = like("ca.no-unknown-critical", ee::NO_UNKNOWN_CRITICAL);
    NO_OTHER_EXTENSIONS = like("ca.no-other-extensions", ee::NO_OTHER_EXTENSIONS);
    BASIC_CONSTRAINTS_CRITICAL = must("ca.basic-constraints-critical", "Basic Constraints is critical.").topic(topics::CRITICALITY).both(RFC6487, "4.8.1").with(&[PROFILE]);
    NO_PATH_LENGTH = must("ca.no-path-length", "Basic Constraints has no pathLenConstraint.").topic(topics::PATH_LENGTH).both(RFC6487, "4.8.1").with(&[PROFILE]);
    SKI_PRESENT = like("ca.ski-present", ee::SKI_PRESENT);
    SKI_NOT_CRITICAL = like("ca.ski-not-critical", ee::SKI_NOT_CRITICAL);
    SKI_HASH = like("ca.ski-hash", ee::SKI_HASH);
    AKI_PRESENT = like("ca.aki-present", ee::AKI_PRESENT);
    AKI_NOT_CRITICAL = like("ca.aki-not-critical", ee::AKI_NOT_CRITICAL);
    AKI_KEY_ID = like("ca.aki-key-id", ee::AKI_KEY_ID);
    AKI_NO_ISSUER = like("ca.aki-no-issuer", ee::AKI_NO_ISSUER);
    KEY_USAGE_PRESENT = like("ca.key-usage-present", ee::KEY_USAGE_PRESENT);
    KEY_USAGE_CRITICAL = like("ca.key-usage-critical", ee::KEY_USAGE_CRITICAL);
    MAY_SIGN = must("ca.may-sign", "Key Usage sets keyCertSign.").topic(topics::ISSUER_NOT_CA).both(RFC6487, "4.8.4").with(&[PROFILE, (RFC5280, "6.1.4")]);
    MAY_SIGN_CRLS = must("ca.may-sign-crls", "Key Usage sets cRLSign.").topic(topics::KEY_USAGE).both(RFC6487, "4.8.4").with(&[PROFILE, (RFC5280, "6.3.3")]);
    KEY_USAGE_BITS = must("ca.key-usage-bits", "Key Usage sets no bits other than keyCertSign and cRLSign.").topic(topics::KEY_USAGE).both(RFC6487, "4.8.4").with(&[PROFILE]);
    NO_EXTENDED_KEY_USAGE = like("ca.no-extended-key-usage", ee::NO_EXTENDED_KEY_USAGE);
    CRLDP_PRESENT = like("ca.crldp-present", ee::CRLDP_PRESENT);
    CRLDP_NOT_CRITICAL = like("ca.crldp-not-critical", ee::CRLDP_NOT_CRITICAL);
    CRLDP_ONE_POINT = like("ca.crldp-one-point", ee::CRLDP_ONE_POINT);
    CRLDP_NO_CRL_ISSUER = like("ca.crldp-no-crl-issuer", ee::CRLDP_NO_CRL_ISSUER);
    CRLDP_NO_REASONS = like("ca.crldp-no-reasons", ee::CRLDP_NO_REASONS);
    CRLDP_FULL_NAME = like("ca.crldp-full-name", ee::CRLDP_FULL_NAME);
    CRLDP_URIS_ONLY = like("ca.crldp-uris-only", ee::CRLDP_URIS_ONLY);
    CRLDP_RSYNC = like("ca.crldp-rsync", ee::CRLDP_RSYNC);
    AIA_PRESENT = like("ca.aia-present", ee::AIA_PRESENT);
    AIA_NOT_CRITICAL = like("ca.aia-not-critical", ee::AIA_NOT_CRITICAL);
    AIA_RSYNC = like("ca.aia-rsync", ee::AIA_RSYNC);
    SIA_PRESENT = like("ca.sia-present", ee::SIA_PRESENT).both(RFC6487, "4.8.8.1").with(&[PROFILE]);
    SIA_NOT_CRITICAL = like("ca.sia-not-critical", ee::SIA_NOT_CRITICAL).both(RFC6487, "4.8.8.1").with(&[PROFILE]);
    SIA_REPOSITORY = must("ca.sia-repository", "Subject Information Access has an rsync URI under id-ad-caRepository.").topic(topics::SUBJECT_ACCESS).both(RFC6487, "4.8.8.1").with(&[PROFILE]);
    SIA_MANIFEST = must("ca.sia-manifest", "Subject Information Access has an rsync URI under id-ad-rpkiManifest.").topic(topics::SUBJECT_ACCESS).both(RFC6487, "4.8.8.1").with(&[PROFILE]);
    SIA_KNOWN_METHODS = must("ca.sia-known-methods", "Subject Information Access uses no access methods other than id-ad-caRepository, id-ad-rpkiManifest and id-ad-rpkiNotify.").both(RFC6481, "2.2").with(&[(RFC8182, "3.2")])
        .tolerated("RFC 6487 forbids other methods in an EE certificate, but has no such rule for a CA certificate.");
    NOTIFY_HTTPS = must("ca.notify-https", "The location under id-ad-rpkiNotify is an https URI.").both(RFC8182, "3.2")
        .tolerated("The rule applies to a CA that uses RRDP. RFC 8182 does not update the profile of RFC 6487, and the files are still reachable over rsync.");
    PLAIN_URIS = must("ca.plain-uris", "The rsync URIs of the publication point and the manifest have no empty, `.` or `..` segment.").both(RFC6487, "4.8.8.1")
        .tolerated("No RFC forbids such a segment, or says how it is resolved. The reference validator does not follow such a URI.");
    MANIFEST_IN_POINT = must("ca.manifest-in-point", "The manifest is directly inside the publication point that id-ad-caRepository points to.").topic(topics::MANIFEST_ELSEWHERE).both(RFC9286, "6.1").with(&[(RFC9286, "6.4"), (RFC9286, "6.6")]);
    OWN_MANIFEST = must("ca.own-manifest", "The certificate points to this CA's own manifest, not to another CA's.").topic(topics::MANIFEST_VALIDITY).both(RFC6487, "4.8.8.1").with(&[(RFC9286, "6.2")]);
    FURTHER_URIS = must("ca.further-uris", "The rsync URI of the CRL, the issuer, the publication point or the manifest may be accompanied by URIs with other schemes.").both(RFC6487, "4.8.6").with(&[(RFC6487, "4.8.7"), (RFC6487, "4.8.8.1")]).binds_validators();
    NO_HTTPS_URI = should("ca.no-https-uri", "The rsync URI of the CRL, the issuer, the publication point or the manifest is not accompanied by an https URI.").both(RFC5280, "8");
    URI_SYNTAX = like("ca.uri-syntax", ee::URI_SYNTAX);
    POLICIES_PRESENT = like("ca.policies-present", ee::POLICIES_PRESENT);
    POLICIES_CRITICAL = like("ca.policies-critical", ee::POLICIES_CRITICAL);
    ONE_POLICY = like("ca.one-policy", ee::ONE_POLICY);
    POLICY_ID = like("ca.policy-id", ee::POLICY_ID);
    ONE_QUALIFIER = like("ca.one-qualifier", ee::ONE_QUALIFIER);
    QUALIFIER_CPS = like("ca.qualifier-cps", ee::QUALIFIER_CPS);
    RESOURCES_PRESENT = like("ca.resources-present", ee::RESOURCES_PRESENT);
    PARTIAL_RESOURCES = must("ca.partial-resources", "A CA may hold only some kinds of resources, and its manifest's EE certificate does not have to inherit the other kinds.").both(RFC6487, "4.8.10").with(&[(RFC6487, "4.8.11"), (RFC9286, "5.1"), (RFC3779, "2.3"), (RFC3779, "3.3")]).binds_validators();
    IP_CRITICAL = like("ca.ip-critical", ee::IP_CRITICAL);
    NO_SAFI = like("ca.no-safi", ee::NO_SAFI);
    IP_NOT_EMPTY = like("ca.ip-not-empty", ee::IP_NOT_EMPTY);
    AS_CRITICAL = like("ca.as-critical", ee::AS_CRITICAL);
    NO_RDI = like("ca.no-rdi", ee::NO_RDI);
    AS_NOT_EMPTY = like("ca.as-not-empty", ee::AS_NOT_EMPTY);
}
