//! HTTP/1.1, as far as it binds the client of an RRDP server.

use super::*;

const BINDS_THE_SERVER: &str = "It binds the server, and no text makes a client discard what it can still read.";

/// The rules of how a client reads an answer, which is the job of its HTTP library if it has one.
pub const OF_PARSING: [&Clause; 4] = [HEAD_FORMS, INTERIM, CHUNKS, LENGTH];

clauses! {
    REQUEST = must("http.request", "A request has a path, which is at least a slash, and one Host field with the host and no userinfo.").topic(topics::HTTP_REQUEST).both(RFC9112, "3.2").with(&[(RFC9112, "3.2.1")]).binds_validators();
    HEAD_FORMS = must("http.head-forms", "A client reads a status line with no reason phrase, and field names in either case, however the octets arrive.").both(RFC9112, "2.2").with(&[(RFC9112, "4"), (RFC9110, "5.1")]).binds_validators();
    INTERIM = must("http.interim", "A client reads on after an answer with a status from 100 to 199.").both(RFC9110, "15.2").binds_validators();
    NOT_MODIFIED = must("http.not-modified", "The status 304 tells a client that made a conditional request to use what it has.").both(RFC9110, "15.4.5").with(&[(RFC8182, "3.4.4")]).binds_validators();
    CODING = must("http.coding", "A client decodes the content codings that it has said it accepts.").both(RFC9110, "12.5.3").with(&[(RFC9110, "8.4")]).binds_validators();
    CHUNKS = must("http.chunks", "A client decodes chunks, with any extensions and trailer fields.").both(RFC9112, "7.1").with(&[(RFC9112, "7.1.1"), (RFC9112, "7.1.2")]).binds_validators();
    CLOSE = must("http.close", "A server may close the connection after an answer.").both(RFC9112, "9.6").binds_validators();
    DELIMITED = should("http.delimited", "A server gives a length or sends chunks, and does not end a body by closing the connection.").both(RFC9112, "6.3");
    LENGTH = must("http.length", "A Content-Length is one number, or a list of the same. A client discards any other answer.").topic(topics::HTTP_LENGTH).both(RFC9112, "6.3");
    ONE_FRAMING = must("http.one-framing", "An answer in chunks has no Content-Length.").both(RFC9112, "6.2").with(&[(RFC9112, "6.3")])
        .tolerated("The chunks override the length. That a client ought to take it as an error is no MUST.");
    COMPLETE = must("http.complete", "An answer has all the octets that its length, its chunks and its coding announce, and no more.").both(RFC9112, "8").with(&[(RFC9112, "6.3")])
        .tolerated("A client must record that an answer is incomplete, and no text says that it may use nothing of it.");
    SYNTAX = must("http.syntax", "A status line, header fields and chunk sizes keep to their grammar.").both(RFC9112, "2.2").with(&[(RFC9110, "2.2")]).tolerated(BINDS_THE_SERVER);
    REDIRECTS = should("http.redirects", "A redirect names a Location, and a client ends a cycle of them.").both(RFC9110, "15.4").with(&[(RFC9110, "15.4.3")]);
    NO_USERINFO = must("http.no-userinfo", "An https URI has no userinfo.").both(RFC9110, "4.2.4").tolerated("It binds senders of HTTP messages, and to treat it as an error is a SHOULD.");
}
