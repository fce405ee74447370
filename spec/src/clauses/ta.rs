//! Where a trust anchor's certificate differs from that of any other CA.

use super::*;

clauses! {
    KEY = must("ta.key", "The certificate has the public key of the TAL.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.3").with(&[(RFC8630, "3")]).untestable(TAKES_OWN_TAL);
    SELF_SIGNED = must("ta.self-signed", "The certificate's issuer is its subject, and its own key verifies its signature.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.3").with(&[(RFC8630, "3")]).untestable(TAKES_OWN_TAL);
    NO_INHERIT = must("ta.no-inherit", "The certificate lists its resources, and inherits none.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.3").untestable(TAKES_OWN_TAL);
    AUTHORITY_KEY = must("ta.authority-key", "An Authority Key Identifier, which may be left out, is that of the certificate's own key.").topic(topics::ISSUER_KEY).both(RFC6487, "4.8.3").with(&[PROFILE]).untestable(TAKES_OWN_TAL);
    NO_CRLDP = must("ta.no-crldp", "CRL Distribution Points is absent.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.6").with(&[PROFILE]).untestable(TAKES_OWN_TAL);
    NO_AIA = must("ta.no-aia", "Authority Information Access is absent.").topic(topics::FORBIDDEN_EXTENSION).both(RFC6487, "4.8.7").with(&[PROFILE]).untestable(TAKES_OWN_TAL);
}
