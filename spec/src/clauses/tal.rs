//! The trust anchor locator.

use super::*;

const MEANING_IS_PLAIN: &str =
    "A TAL is the relying party's own configuration, and no text makes it refuse one whose meaning is plain.";

clauses! {
    URI_PRESENT = must("tal.uri-present", "There is at least one rsync or https URI of a file.").both(RFC8630, "2.2").with(&[(RFC8630, "2.3")]).untestable(TAKES_OWN_TAL);
    URIS = must("tal.uris", "Each URI is an rsync or https URI, of a file and not of a folder.").both(RFC8630, "2.2").with(&[(RFC8630, "2.3")])
        .tolerated("Section 3 lets a relying party choose among the URIs.").untestable(TAKES_OWN_TAL);
    KEY = must("tal.key", "The key is a subjectPublicKeyInfo in DER and Base64, and one that a resource certificate may have.").both(RFC8630, "2.2").with(&[(RFC8630, "2.3"), (RFC7935, "3")]).untestable(TAKES_OWN_TAL);
    LAYOUT = must("tal.layout", "The file is UTF-8 lines that end in LF or CRLF: any comments, the URIs, one empty line, and the key.").both(RFC8630, "2.2").tolerated(MEANING_IS_PLAIN).untestable(TAKES_OWN_TAL);
}
