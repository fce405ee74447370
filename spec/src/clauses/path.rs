//! The certification path of a certificate, whether of an EE or a CA.

use super::*;

clauses! {
    SIGNATURE = must("path.signature", "The issuer's key verifies the certificate's signature.").topic(topics::ISSUER_SIGNATURE).both(RFC6487, "7.2");
    NOT_BEFORE = must("path.not-before", "The certificate's notBefore is not in the future.").topic(topics::VALIDITY_PERIOD).both(RFC6487, "7.2");
    NOT_AFTER = must("path.not-after", "The certificate has not expired.").topic(topics::VALIDITY_PERIOD).both(RFC6487, "7.2");
    ISSUER_NAME = must("path.issuer-name", "The certificate's issuer name matches the subject name of the issuing CA's certificate.").topic(topics::ISSUER_NAME).both(RFC6487, "7.2");
    AUTHORITY_KEY = must("path.authority-key", "The Authority Key Identifier is the SHA-1 hash of the issuer's key.").topic(topics::ISSUER_KEY).both(RFC6487, "4.8.3").with(&[PROFILE]);
    NOT_REVOKED = must("path.not-revoked", "The certificate's serial number is not on the issuer's CRL.").topic(topics::REVOCATION).both(RFC6487, "7.2");
    CRL_VALID = must("path.crl-valid", "The issuer's CRL is valid, not stale, and signed with the issuer's key.").topic(topics::CRL_VALIDITY).both(RFC6487, "7.2");
    CRL_LOCATION = must("path.crl-location", "The distribution point's rsync URI refers to the issuer's most recent CRL.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[(RFC6487, "7.2"), PROFILE]);
    ISSUER_LOCATION = must("path.issuer-location", "The caIssuers URI refers to where the issuer's certificate is published.").both(RFC6487, "4.8.7")
        .tolerated("The certificate has the form that RFC 6487 §9 enforces. The fault shows only if the URI is followed, and no validation step follows it.");
    IP_ENCOMPASSED = must("path.ip-encompassed", "Each certificate's IP addresses are encompassed by its issuer's, all the way up to the trust anchor.").topic(topics::RESOURCES_OF_ISSUER).both(RFC6487, "7.1");
    AS_ENCOMPASSED = must("path.as-encompassed", "Each certificate's AS numbers are encompassed by its issuer's, all the way up to the trust anchor.").topic(topics::RESOURCES_OF_ISSUER).both(RFC6487, "7.1");
    INHERIT = must("path.inherit", "A certificate that uses inherit holds the resources of the nearest certificate above it that lists them explicitly.").both(RFC6487, "7.1").with(&[(RFC3779, "2.2.3.5"), (RFC3779, "3.2.3.3")]).binds_validators();
    IP_EXTENSION_THROUGHOUT = must("path.ip-extension-throughout", "If a certificate has an IP extension, every certificate above it on the path has one too.").topic(topics::RESOURCES_OF_ISSUER).both(RFC3779, "2.3")
        .never_alone("An issuer without the extension holds none of the addresses.");
    AS_EXTENSION_THROUGHOUT = must("path.as-extension-throughout", "If a certificate has an AS extension, every certificate above it on the path has one too.").topic(topics::RESOURCES_OF_ISSUER).both(RFC3779, "3.3")
        .never_alone("An issuer without the extension holds none of the AS numbers.");
    ISSUER_IS_CA = must("path.issuer-is-ca", "Each issuer on the path has a CA certificate that points to its publication point and manifest.").topic(topics::ISSUER_NOT_CA).both(RFC6487, "7.2").with(&[(RFC6487, "4.8.1"), (RFC6487, "4.8.8.1"), PROFILE]);
    NO_LOOP = must("path.no-loop", "A CA does not certify its own key, or the key of a CA above it.").both(RFC6487, "7.2").with(&[(RFC6481, "5")])
        .tolerated("The RFCs call a loop malformed, but leave it to the relying party how to terminate.");
    LENGTH = must("path.length", "A certification path is no longer than the relying party allows. The reference validator allows 32 CAs.").both(RFC6487, "7.2").with(&[(RFC6481, "5")])
        .tolerated("A relying party may set a limit, but no RFC gives a number.");
    TIMES_IN_UTC = must("path.times-in-utc", "A validator interprets all times as UTC, whatever its local time zone is.").both(RFC5280, "4.1.2.5").with(&[(RFC6487, "7.2")]).binds_validators();
}
