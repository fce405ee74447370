//! HTTP/1.1, as far as it binds the client of an RRDP server.

use super::*;

const BINDS_THE_SERVER: &str =
    "The rule applies to the server, and no RFC requires a client to discard a response that it can still parse.";

/// The rules of how a client reads an answer, which is the job of its HTTP library if it has one.
pub const OF_PARSING: [&Clause; 4] = [HEAD_FORMS, INTERIM, CHUNKS, LENGTH];

clauses! {
    REQUEST = must("http.request", "A request has a path (at least `/`), and exactly one Host header, which has the host and no userinfo.").topic(topics::HTTP_REQUEST).both(RFC9112, "3.2").with(&[(RFC9112, "3.2.1")]).binds_validators();
    HEAD_FORMS = must("http.head-forms", "A client accepts a status line with no reason phrase and header names in any case, however the data is split into packets.").both(RFC9112, "2.2").with(&[(RFC9112, "4"), (RFC9110, "5.1")]).binds_validators();
    INTERIM = must("http.interim", "After an interim (1xx) response, a client goes on to read the final response.").both(RFC9110, "15.2").binds_validators();
    NOT_MODIFIED = must("http.not-modified", "A 304 response to a conditional request tells the client to use its cached copy.").both(RFC9110, "15.4.5").with(&[(RFC8182, "3.4.4")]).binds_validators();
    CODING = must("http.coding", "A client decodes the content codings that it has said it accepts.").both(RFC9110, "12.5.3").with(&[(RFC9110, "8.4")]).binds_validators();
    CHUNKS = must("http.chunks", "A client decodes a chunked body, including any chunk extensions and trailer fields.").both(RFC9112, "7.1").with(&[(RFC9112, "7.1.1"), (RFC9112, "7.1.2")]).binds_validators();
    CLOSE = must("http.close", "A server may close the connection after a response.").both(RFC9112, "9.6").binds_validators();
    DELIMITED = should("http.delimited", "A server sends a Content-Length or a chunked body, instead of ending the body by closing the connection.").both(RFC9112, "6.3");
    LENGTH = must("http.length", "A Content-Length is one number, or a list of identical numbers. A client discards a response with any other Content-Length.").topic(topics::HTTP_LENGTH).both(RFC9112, "6.3");
    ONE_FRAMING = must("http.one-framing", "A chunked response has no Content-Length.").both(RFC9112, "6.2").with(&[(RFC9112, "6.3")])
        .tolerated("The chunked encoding overrides the length. The RFC says that a client ought to treat this as an error, which is not a MUST.");
    COMPLETE = must("http.complete", "A response has exactly the octets that its Content-Length, chunk sizes and content coding announce.").both(RFC9112, "8").with(&[(RFC9112, "6.3")])
        .tolerated("A client must record that a response is incomplete, but no RFC forbids it to use what it received.");
    SYNTAX = must("http.syntax", "The status line, header fields and chunk sizes follow the HTTP grammar.").both(RFC9112, "2.2").with(&[(RFC9110, "2.2")]).tolerated(BINDS_THE_SERVER);
    REDIRECTS = should("http.redirects", "A redirect has a Location header, and a client breaks out of a redirect loop.").both(RFC9110, "15.4").with(&[(RFC9110, "15.4.3")]);
    NO_USERINFO = must("http.no-userinfo", "An https URI has no userinfo.").both(RFC9110, "4.2.4").tolerated("The rule applies to senders of HTTP messages, and treating userinfo as an error is only a SHOULD.");
}
