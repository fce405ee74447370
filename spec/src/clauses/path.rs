//! The certification path of a certificate, whether of an EE or a CA.

use super::*;

clauses! {
    SIGNATURE = must("path.signature", "The issuer's key verifies the certificate's signature.").topic(topics::ISSUER_SIGNATURE).both(RFC6487, "7.2");
    NOT_BEFORE = must("path.not-before", "The certificate's validity has begun.").topic(topics::VALIDITY_PERIOD).both(RFC6487, "7.2");
    NOT_AFTER = must("path.not-after", "The certificate has not expired.").topic(topics::VALIDITY_PERIOD).both(RFC6487, "7.2");
    ISSUER_NAME = must("path.issuer-name", "The certificate's issuer is the subject of the CA certificate.").topic(topics::ISSUER_NAME).both(RFC6487, "7.2");
    AUTHORITY_KEY = must("path.authority-key", "The Authority Key Identifier is the SHA-1 hash of the issuer's key.").topic(topics::ISSUER_KEY).both(RFC6487, "4.8.3").with(&[PROFILE]);
    NOT_REVOKED = must("path.not-revoked", "The certificate's serial number is not on the issuer's CRL.").topic(topics::REVOCATION).both(RFC6487, "7.2");
    CRL_VALID = must("path.crl-valid", "The issuer's CRL is valid, not stale, and signed with the issuer's key.").topic(topics::CRL_VALIDITY).both(RFC6487, "7.2");
    CRL_LOCATION = must("path.crl-location", "The distribution point's rsync URI refers to the issuer's most recent CRL.").topic(topics::DISTRIBUTION_POINT).both(RFC6487, "4.8.6").with(&[(RFC6487, "7.2"), PROFILE]);
    ISSUER_LOCATION = must("path.issuer-location", "The caIssuers URI refers to where the issuer's certificate is published.").both(RFC6487, "4.8.7")
        .tolerated("The certificate has the form that section 9 enforces. Only following the URI shows the fault, and no validation step does.");
    IP_ENCOMPASSED = must("path.ip-encompassed", "Each certificate's addresses lie within its issuer's, up to the trust anchor.").topic(topics::RESOURCES_OF_ISSUER).both(RFC6487, "7.1");
    AS_ENCOMPASSED = must("path.as-encompassed", "Each certificate's AS numbers lie within its issuer's, up to the trust anchor.").topic(topics::RESOURCES_OF_ISSUER).both(RFC6487, "7.1");
    INHERIT = must("path.inherit", "A certificate that inherits holds what the nearest certificate above it lists.").both(RFC6487, "7.1").with(&[(RFC3779, "2.2.3.5"), (RFC3779, "3.2.3.3")]).binds_validators();
    IP_EXTENSION_THROUGHOUT = must("path.ip-extension-throughout", "Every certificate above one with an IP extension has that extension too.").topic(topics::RESOURCES_OF_ISSUER).both(RFC3779, "2.3")
        .never_alone("An issuer without the extension holds none of the addresses.");
    AS_EXTENSION_THROUGHOUT = must("path.as-extension-throughout", "Every certificate above one with an AS extension has that extension too.").topic(topics::RESOURCES_OF_ISSUER).both(RFC3779, "3.3")
        .never_alone("An issuer without the extension holds none of the AS numbers.");
    ISSUER_IS_CA = must("path.issuer-is-ca", "Each issuer on the path has a CA certificate that names its publication point and manifest.").topic(topics::ISSUER_NOT_CA).both(RFC6487, "7.2").with(&[(RFC6487, "4.8.1"), (RFC6487, "4.8.8.1"), PROFILE]);
    NO_LOOP = must("path.no-loop", "No CA certifies its own key, or that of a CA above it.").both(RFC6487, "7.2").with(&[(RFC6481, "5")])
        .tolerated("The texts call a loop malformed, and leave it to the relying party how to come to a halt.");
    LENGTH = must("path.length", "A path is no longer than the relying party allows; the reference allows 32 CAs.").both(RFC6487, "7.2").with(&[(RFC6481, "5")])
        .tolerated("A relying party may set a limit, and no text gives a number.");
    TIMES_IN_UTC = must("path.times-in-utc", "A validator reads each time as UTC, whatever its own time zone is.").both(RFC5280, "4.1.2.5").with(&[(RFC6487, "7.2")]).binds_validators();
}
