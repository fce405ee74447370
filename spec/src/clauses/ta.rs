//! Where a trust anchor's certificate differs from that of any other CA.

use super::*;

const ONLY_A_DRAFT: &str = "Only a draft requires this, and RFC 8630 says nothing about using a cached certificate.";

/// A certificate that is not self-signed needs extensions that a trust anchor lacks, and so is outside the profile.
const NOT_SELF_SIGNED: &[Place] = &[(RFC6487, "4.8.3"), (RFC6487, "4.8.6"), (RFC6487, "4.8.7"), PROFILE];

clauses! {
    KEY = must("ta.key", "The trust anchor's certificate has the public key that is in the TAL.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.3").with(&[(RFC8630, "3")]);
    SELF_SIGNED = must("ta.self-signed", "The signature on the trust anchor's certificate verifies with the certificate's own key.").topic(topics::TRUST_ANCHOR_SIGNATURE).both(RFC8630, "2.3").with(&[(RFC8630, "3")]);
    SELF_ISSUED = must("ta.self-issued", "The issuer name of the trust anchor's certificate equals its subject name.").topic(topics::TRUST_ANCHOR_ISSUER).both(RFC8630, "2.3").with(NOT_SELF_SIGNED);
    NO_INHERIT = must("ta.no-inherit", "The trust anchor's certificate lists its resources explicitly, and does not use inherit.").topic(topics::TRUST_ANCHOR_INHERITS).both(RFC8630, "2.3");
    AUTHORITY_KEY = must("ta.authority-key", "If the trust anchor's certificate has an Authority Key Identifier, it identifies the certificate's own key.").topic(topics::ISSUER_KEY).both(RFC6487, "4.8.3").with(&[PROFILE]);
    NO_CRLDP = must("ta.no-crldp", "The trust anchor's certificate has no CRL Distribution Points extension.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.6").with(&[PROFILE]);
    NO_AIA = must("ta.no-aia", "The trust anchor's certificate has no Authority Information Access extension.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.7").with(&[PROFILE]);
    AVAILABLE = must("ta.available", "The trust anchor's certificate is available at every URI in the TAL.").both(RFC8630, "2.3")
        .tolerated("The rule applies to the trust anchor, and RFC 8630 §3 tells a relying party to try the next URI.");
    STABLE = must("ta.stable", "A reissued trust anchor certificate has the same key and the same URIs.").both(RFC8630, "2.3").untestable(ISSUERS_DUTY_OVER_TIME);
    TLS = must("ta.tls", "Over HTTPS, the trust anchor's certificate comes from a server whose TLS certificate is valid for its host name.").topic(topics::TRUST_ANCHOR_TLS).both(RFC8630, "4");
    REFETCHED = should("ta.refetched", "A validator fetches the trust anchor's certificate in each run, and confirms that it is current, self-signed and conforms to the profile.").both(RFC8630, "3").binds_validators();
    CACHED = must("ta.cached", "If no valid trust anchor certificate can be fetched, a validator uses the cached one.").both(TIEBREAKER, "2").tolerated(ONLY_A_DRAFT).binds_validators();
    TIEBREAK = must("ta.tiebreak", "A fetched trust anchor certificate replaces the cached one only if its notBefore is later, or if its notBefore is the same and its notAfter is not later.").both(TIEBREAKER, "2").tolerated(ONLY_A_DRAFT);
}
