//! What a sound server may do. It does so for each of its files, to an empty cache and then to a warm one.

use spec::http::{Behaviour, Coding, Framing, Pace};

use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let mut add = |name: &str, what: &str, clause: &'static Clause, behaviour: Behaviour| {
        let recipe = list.add(name, format!("The server {what}.")).exercises(clause);
        recipe.scenario(move |scenario| both_ways(scenario, &behaviour));
    };
    let status_line = |line: &str| Behaviour { status_line: Some(line.into()), ..Behaviour::default() };
    let framed = |framing: Framing| Behaviour { framing, ..Behaviour::default() };
    add("valid", "gives the length of each answer, and keeps the connection open", http::REQUEST, Behaviour::default());
    add(
        "pieces",
        "sends seven octets at a time",
        http::HEAD_FORMS,
        Behaviour { pace: Pace::Pieces, ..Behaviour::default() },
    );
    add("no-reason-phrase", "has no reason phrase in its status line", http::HEAD_FORMS, status_line("HTTP/1.1 200 "));
    let lower = Behaviour {
        framing: Framing::Chunks,
        fields: vec!["transfer-encoding:chunked".into()],
        ..Behaviour::default()
    };
    let interim = status_line("HTTP/1.1 103 Early Hints\r\nLink: </>; rel=preconnect\r\n\r\nHTTP/1.1 200 OK");
    add("interim", "sends an interim answer with the status 103 first", http::INTERIM, interim);
    add("chunks", "sends chunks", http::CHUNKS, framed(Framing::Chunks));
    add(
        "chunks-with-extras",
        "sends small chunks with extensions, and a trailer field",
        http::CHUNKS,
        framed(Framing::ChunksWithExtras),
    );
    add(
        "field-in-lower-case",
        "announces chunks in lower case, with no space after the colon",
        http::HEAD_FORMS,
        lower,
    );
    add(
        "gzip",
        "compresses, if the request allows that",
        http::CODING,
        Behaviour { coding: Coding::Gzip, ..Behaviour::default() },
    );
    let both = Behaviour { coding: Coding::Gzip, framing: Framing::Chunks, ..Behaviour::default() };
    add("gzip-in-chunks", "compresses, if the request allows that, and sends chunks", http::CODING, both);
    let closing = Behaviour { fields: vec!["Connection: close".into()], ..Behaviour::default() };
    add("connection-close", "closes the connection after each answer, and says so", http::CLOSE, closing);
    left_open(list);
}

fn both_ways(scenario: &mut Scenario, behaviour: &Behaviour) {
    let (mut server, duty) = (new_server(scenario), scenario.duty.expect("it exercises a clause"));
    (server.notification.behaviour, server.snapshot.behaviour) = (behaviour.clone(), behaviour.clone());
    scenario.start_with(server.state.clone()).owes(duty).servers.push(server.clone());
    let mut update = Update::of(scenario, server);
    update.server.delta().behaviour = behaviour.clone();
    update.valid(scenario, "There is a delta.").owes(duty);
}

/// No text makes a validator take these.
fn left_open(list: &mut List) {
    let field = |line: String| Behaviour { fields: vec![line], ..Behaviour::default() };
    let old =
        Behaviour { status_line: Some("HTTP/1.0 200 OK".into()), framing: Framing::Close, ..Behaviour::default() };
    for (name, what, clause, behaviour) in [
        ("version-1-0", "comes in HTTP/1.0", http::CLOSE, old),
        (
            "long-field",
            "has a header field of 40,000 octets",
            http::HEAD_FORMS,
            field(format!("Link: {}", "x".repeat(40_000))),
        ),
        ("other-content-type", "has the type text/html", http::HEAD_FORMS, field("Content-Type: text/html".into())),
        (
            "length-repeated",
            "has its length twice in one field",
            http::LENGTH,
            Behaviour { framing: Framing::LengthRepeated, ..Behaviour::default() },
        ),
    ] {
        list.add(name, format!("The answer with the notification file {what}."))
            .scenario(move |scenario| {
                faulty_at_first(scenario, |server| server.notification.behaviour = behaviour.clone())
            })
            .exercises(clause)
            .undecided();
    }
    list.add("ended-by-close", "The answer with the notification file has no length, and ends with the connection.")
        .scenario(|scenario| faulty_at_first(scenario, |server| server.notification.behaviour.framing = Framing::Close))
        .violates(http::DELIMITED);
    list.add("redirect-relative", "The notification file is redirected with the status 308, to a relative path.")
        .scenario(|scenario| {
            faulty_at_first(scenario, |server| server.notification.delivery = Delivery::RelativeRedirect)
        })
        .exercises(http::REDIRECTS)
        .undecided();
}
