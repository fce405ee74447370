//! What a sound server may do. It does so for each of its files, to an empty cache and then to a warm one.

use spec::http::{Behaviour, Coding, Framing, Pace};

use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let mut add = |name: &str, what: &str, clause: &'static Clause, behaviour: Behaviour| {
        let recipe = list.add(name, format!("The RRDP server {what}.")).exercises(clause);
        recipe.scenario(move |scenario| both_ways(scenario, &behaviour));
    };
    let status_line = |line: &str| Behaviour { status_line: Some(line.into()), ..Behaviour::default() };
    let framed = |framing: Framing| Behaviour { framing, ..Behaviour::default() };
    add(
        "valid",
        "sends a Content-Length with each response, and keeps the connection open",
        http::REQUEST,
        Behaviour::default(),
    );
    add(
        "pieces",
        "sends its responses seven octets at a time",
        http::HEAD_FORMS,
        Behaviour { pace: Pace::Pieces, ..Behaviour::default() },
    );
    add(
        "no-reason-phrase",
        "sends a status line with no reason phrase",
        http::HEAD_FORMS,
        status_line("HTTP/1.1 200 "),
    );
    let lower = Behaviour {
        framing: Framing::Chunks,
        fields: vec!["transfer-encoding:chunked".into()],
        ..Behaviour::default()
    };
    let interim = status_line("HTTP/1.1 103 Early Hints\r\nLink: </>; rel=preconnect\r\n\r\nHTTP/1.1 200 OK");
    add("interim", "sends an interim 103 response before each final response", http::INTERIM, interim);
    add("chunks", "uses chunked transfer encoding", http::CHUNKS, framed(Framing::Chunks));
    add(
        "chunks-with-extras",
        "sends small chunks with chunk extensions, and a trailer field",
        http::CHUNKS,
        framed(Framing::ChunksWithExtras),
    );
    add(
        "field-in-lower-case",
        "writes the Transfer-Encoding header in lower case, with no space after the colon",
        http::HEAD_FORMS,
        lower,
    );
    add(
        "gzip",
        "compresses its responses with gzip, if the validator accepts gzip",
        http::CODING,
        Behaviour { coding: Coding::Gzip, ..Behaviour::default() },
    );
    let both = Behaviour { coding: Coding::Gzip, framing: Framing::Chunks, ..Behaviour::default() };
    add(
        "gzip-in-chunks",
        "sends chunked responses, compressed with gzip if the validator accepts gzip",
        http::CODING,
        both,
    );
    let closing = Behaviour { fields: vec!["Connection: close".into()], ..Behaviour::default() };
    add(
        "connection-close",
        "sends `Connection: close`, and closes the connection after each response",
        http::CLOSE,
        closing,
    );
    left_open(list);
}

fn both_ways(scenario: &mut Scenario, behaviour: &Behaviour) {
    let (mut server, duty) = (new_server(scenario), scenario.duty.expect("it exercises a clause"));
    (server.notification.behaviour, server.snapshot.behaviour) = (behaviour.clone(), behaviour.clone());
    scenario.start_with(server.state.clone()).owes(duty).servers.push(server.clone());
    let mut update = Update::of(scenario, server);
    update.server.delta().behaviour = behaviour.clone();
    update.valid(scenario, "The server publishes a delta.").owes(duty);
}

/// No text makes a validator take these.
fn left_open(list: &mut List) {
    let field = |line: String| Behaviour { fields: vec![line], ..Behaviour::default() };
    let old =
        Behaviour { status_line: Some("HTTP/1.0 200 OK".into()), framing: Framing::Close, ..Behaviour::default() };
    for (name, what, clause, behaviour) in [
        ("version-1-0", "uses HTTP/1.0", http::CLOSE, old),
        (
            "long-field",
            "has a header field of 40,000 octets",
            http::HEAD_FORMS,
            field(format!("Link: {}", "x".repeat(40_000))),
        ),
        (
            "other-content-type",
            "has the Content-Type text/html",
            http::HEAD_FORMS,
            field("Content-Type: text/html".into()),
        ),
        (
            "length-repeated",
            "has the same number twice in its Content-Length header",
            http::LENGTH,
            Behaviour { framing: Framing::LengthRepeated, ..Behaviour::default() },
        ),
    ] {
        list.add(name, format!("The HTTP response for the notification file {what}."))
            .scenario(move |scenario| {
                faulty_at_first(scenario, |server| server.notification.behaviour = behaviour.clone())
            })
            .exercises(clause)
            .undecided();
    }
    list.add(
        "ended-by-close",
        "The HTTP response for the notification file has no Content-Length, and ends when the server closes \
         the connection.",
    )
    .scenario(|scenario| faulty_at_first(scenario, |server| server.notification.behaviour.framing = Framing::Close))
    .violates(http::DELIMITED);
    list.add("redirect-relative", "The notification file is redirected to a relative path, with HTTP status 308.")
        .scenario(|scenario| {
            faulty_at_first(scenario, |server| server.notification.delivery = Delivery::RelativeRedirect)
        })
        .exercises(http::REDIRECTS)
        .undecided();
}
