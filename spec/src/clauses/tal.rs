//! The trust anchor locator.

use super::*;

const MEANING_IS_PLAIN: &str =
    "A TAL is the relying party's own configuration, and no RFC requires it to reject a TAL whose meaning is clear.";

clauses! {
    URI_PRESENT = must("tal.uri-present", "A TAL has at least one rsync or https URI that points to a file.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.2").with(&[(RFC8630, "2.3")]);
    URIS = must("tal.uris", "Each URI in a TAL is an rsync or https URI that points to a file, not a folder.").both(RFC8630, "2.2").with(&[(RFC8630, "2.3")])
        .tolerated("RFC 8630 §3 lets a relying party choose among the URIs.");
    KEY = must("tal.key", "The key in a TAL is a Base64-encoded DER subjectPublicKeyInfo, of a kind that a resource certificate may have.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.2").with(&[(RFC8630, "2.3"), (RFC7935, "3")]);
    LAYOUT = must("tal.layout", "A TAL consists of UTF-8 lines that end in LF or CRLF: optional comments, the URIs, one empty line, and the key.").both(RFC8630, "2.2").tolerated(MEANING_IS_PLAIN);
    FORMS = must("tal.forms", "A validator reads a TAL with comments, several URIs, rsync or https URIs, LF or CRLF line endings, and a key on one line or several.").both(RFC8630, "2.2").binds_validators();
    NEXT_URI = should("tal.next-uri", "If a URI in the TAL is unreachable or has a certificate with a different key, a validator tries the next URI.").both(RFC8630, "3").binds_validators();
}
