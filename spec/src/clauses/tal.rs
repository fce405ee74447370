//! The trust anchor locator.

use super::*;

const MEANING_IS_PLAIN: &str =
    "A TAL is the relying party's own configuration, and no text makes it refuse one whose meaning is plain.";

clauses! {
    URI_PRESENT = must("tal.uri-present", "There is at least one rsync or https URI of a file.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.2").with(&[(RFC8630, "2.3")]);
    URIS = must("tal.uris", "Each URI is an rsync or https URI, of a file and not of a folder.").both(RFC8630, "2.2").with(&[(RFC8630, "2.3")])
        .tolerated("Section 3 lets a relying party choose among the URIs.");
    KEY = must("tal.key", "The key is a subjectPublicKeyInfo in DER and Base64, and one that a resource certificate may have.").topic(topics::TRUST_ANCHOR).both(RFC8630, "2.2").with(&[(RFC8630, "2.3"), (RFC7935, "3")]);
    LAYOUT = must("tal.layout", "The file is UTF-8 lines that end in LF or CRLF: any comments, the URIs, one empty line, and the key.").both(RFC8630, "2.2").tolerated(MEANING_IS_PLAIN);
    FORMS = must("tal.forms", "A validator reads a TAL with comments, several URIs, either scheme, either line end, and a key on one line or several.").both(RFC8630, "2.2").binds_validators();
    NEXT_URI = should("tal.next-uri", "Where a URI cannot be reached or gives another key, a validator tries the next.").both(RFC8630, "3").binds_validators();
}
