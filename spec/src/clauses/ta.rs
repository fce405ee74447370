//! Where a trust anchor's certificate differs from that of any other CA.

use super::*;

const ONLY_A_DRAFT: &str = "Only a draft demands it, and RFC 8630 says nothing of a cached certificate's use.";

/// A certificate that is not self-signed needs extensions that a trust anchor lacks, and so is outside the profile.
const NOT_SELF_SIGNED: &[Place] = &[(RFC6487, "4.8.3"), (RFC6487, "4.8.6"), (RFC6487, "4.8.7"), PROFILE];

clauses! {
    KEY = must("ta.key", "The certificate has the public key of the TAL.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.3").with(&[(RFC8630, "3")]);
    SELF_SIGNED = must("ta.self-signed", "The certificate's own key verifies its signature.").topic(topics::TRUST_ANCHOR_SIGNATURE).both(RFC8630, "2.3").with(&[(RFC8630, "3")]);
    SELF_ISSUED = must("ta.self-issued", "The certificate's issuer is its subject.").topic(topics::TRUST_ANCHOR_ISSUER).both(RFC8630, "2.3").with(NOT_SELF_SIGNED);
    NO_INHERIT = must("ta.no-inherit", "The certificate lists its resources, and inherits none.").topic(topics::TRUST_ANCHOR_INHERITS).both(RFC8630, "2.3");
    AUTHORITY_KEY = must("ta.authority-key", "An Authority Key Identifier, which may be left out, is that of the certificate's own key.").topic(topics::ISSUER_KEY).both(RFC6487, "4.8.3").with(&[PROFILE]);
    NO_CRLDP = must("ta.no-crldp", "CRL Distribution Points is absent.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.6").with(&[PROFILE]);
    NO_AIA = must("ta.no-aia", "Authority Information Access is absent.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.7").with(&[PROFILE]);
    AVAILABLE = must("ta.available", "The certificate is found at each URI of the TAL.").both(RFC8630, "2.3")
        .tolerated("It binds the trust anchor, and section 3 has a relying party try the next URI.");
    STABLE = must("ta.stable", "A reissued certificate has the same key, and the same URIs.").both(RFC8630, "2.3").untestable(ISSUERS_DUTY_OVER_TIME);
    TLS = must("ta.tls", "Over HTTPS, the certificate comes from a server whose TLS certificate is valid for its name.").topic(topics::TRUST_ANCHOR_TLS).both(RFC8630, "4");
    REFETCHED = should("ta.refetched", "A validator fetches the certificate in each run, and confirms that it is current, self-signed and within the profile.").both(RFC8630, "3").binds_validators();
    CACHED = must("ta.cached", "Where no valid certificate can be fetched, a validator uses the cached one.").both(TIEBREAKER, "2").tolerated(ONLY_A_DRAFT).binds_validators();
    TIEBREAK = must("ta.tiebreak", "A fetched certificate replaces the cached one only if it begins later, or begins with it and ends no later.").both(TIEBREAKER, "2").tolerated(ONLY_A_DRAFT);
}
