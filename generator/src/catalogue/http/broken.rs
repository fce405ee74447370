//! What a broken server does. Most faults are in the answer with the notification file, which no hash guards.

use spec::http::{Behaviour, Coding, Framing};

use crate::case::{Document, Server};
use crate::catalogue::rrdp::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    // That shows whether a validator asks again at all, so soon after a failure.
    let list = &mut list.controlled_by("rrdp/recovery");
    let mut add = |name: &str, what: &str, clause: &'static Clause, behaviour: Behaviour| {
        let document = Document { behaviour, ..Document::default() };
        list.add(name, format!("The HTTP response for the notification file {what}."))
            .scenario(move |scenario| twice(scenario, &document))
            .violates(clause);
    };
    let framed = |framing: Framing| Behaviour { framing, ..Behaviour::default() };
    let coded = |coding: Coding| Behaviour { coding, ..Behaviour::default() };
    add(
        "length-invalid",
        "has letters after the number in its Content-Length",
        http::LENGTH,
        framed(Framing::LengthInvalid),
    );
    add(
        "lengths-differ",
        "has two different Content-Length values, the first of which is correct",
        http::LENGTH,
        framed(Framing::LengthsDiffer),
    );
    add(
        "length-too-large",
        "is complete, but its Content-Length is too large",
        http::COMPLETE,
        framed(Framing::LengthTooLarge),
    );
    add(
        "length-too-small",
        "has a body twice as long as its Content-Length",
        http::COMPLETE,
        framed(Framing::LengthTooSmall),
    );
    add(
        "no-last-chunk",
        "is chunked, and ends without the final empty chunk",
        http::COMPLETE,
        framed(Framing::NoLastChunk),
    );
    add("chunk-size-invalid", "has a chunk size that is not a number", http::SYNTAX, framed(Framing::ChunkSizeInvalid));
    add(
        "chunk-size-too-small",
        "has a chunk that is longer than its declared size",
        http::SYNTAX,
        framed(Framing::ChunkSizeTooSmall),
    );
    let both =
        Behaviour { framing: Framing::Chunks, fields: vec!["Content-Length: 10".into()], ..Behaviour::default() };
    add("length-and-chunks", "is chunked, and also has a Content-Length", http::ONE_FRAMING, both);
    add(
        "gzip-wrong-checksum",
        "has a wrong gzip checksum, if the validator accepts gzip",
        http::COMPLETE,
        coded(Coding::GzipWrongChecksum),
    );
    // On an open connection, rpki-client waits 30 s for the rest before it comes to the same verdict.
    let cut_short =
        Behaviour { coding: Coding::GzipCut, fields: vec!["Connection: close".into()], ..Behaviour::default() };
    add(
        "gzip-cut",
        "is a gzip stream that is cut off. A validator that does not accept gzip gets a normal response",
        http::COMPLETE,
        cut_short,
    );
    add(
        "gzip-then-zeros",
        "has zeros after the gzip stream, if the validator accepts gzip",
        http::COMPLETE,
        coded(Coding::GzipThenZeros),
    );
    let beyond = Behaviour { coding: Coding::GzipThenZeros, framing: Framing::LengthTooSmall, ..Behaviour::default() };
    add(
        "gzip-length-too-small",
        "has a body twice as long as its Content-Length. If the validator accepts gzip, the gzip stream ends at that \
         length and zeros follow",
        http::COMPLETE,
        beyond,
    );
    add(
        "status-line-one-word",
        "has only the HTTP version in its status line",
        http::SYNTAX,
        with_status_line("HTTP/1.1"),
    );
    add("status-line-invalid", "has no status code in its status line", http::SYNTAX, with_status_line("HTTP/1.1 OK"));
    add(
        "no-answer",
        "is never sent: the server closes the connection instead",
        http::COMPLETE,
        framed(Framing::NoAnswer),
    );
    statuses(list);
    cut(list);
}

fn statuses(list: &mut List) {
    for (name, what, delivery, clause) in [
        ("redirect-loop", "is redirected to itself", Delivery::Loop, http::REDIRECTS),
        (
            "redirect-without-location",
            "is served with HTTP status 302 but no Location header",
            Delivery::Status(302),
            http::REDIRECTS,
        ),
        (
            "not-modified-always",
            "is served with HTTP status 304, whether or not the request was conditional",
            Delivery::Status(304),
            rrdp::AVAILABLE,
        ),
    ] {
        list.add(name, format!("The notification file {what}."))
            .scenario(move |scenario| twice(scenario, &Document { delivery, ..Document::default() }))
            .violates(clause);
    }
    list.add(
        "not-modified-with-body",
        "The response for the notification file has HTTP status 304 but also has the file as its body. This happens in one run only.",
    )
    .scenario(|scenario| {
        let behaviour = with_status_line("HTTP/1.1 304 Not Modified");
        once(scenario, &Document { behaviour, ..Document::default() });
    })
    .violates(http::COMPLETE);
    // A validator may wait before it tries again, so these hold up no others, and fail only once.
    for status in [429, 503] {
        let behaviour = Behaviour { fields: vec!["Retry-After: 0".into()], ..Behaviour::default() };
        let document = Document { behaviour, delivery: Delivery::Status(status), ..Document::default() };
        list.alone()
            .add(
                format!("status-{status}"),
                format!(
                    "In one run, the notification file is served with HTTP status {status} and a Retry-After header."
                ),
            )
            .scenario(move |scenario| once(scenario, &document))
            .violates(rrdp::AVAILABLE);
    }
}

fn with_status_line(line: &str) -> Behaviour {
    Behaviour { status_line: Some(line.into()), framing: Framing::Close, ..Behaviour::default() }
}

fn once(scenario: &mut Scenario, faulty: &Document) {
    let mut server = start(scenario);
    server.serial += 1;
    fail_and_recover(
        scenario,
        &mut server,
        faulty,
        "The server sends the faulty response. The validator has data cached.",
    );
}

fn twice(scenario: &mut Scenario, faulty: &Document) {
    let mut server = new_server(scenario);
    fail_and_recover(
        scenario,
        &mut server,
        faulty,
        "The server sends the faulty response. The validator's cache is empty.",
    );
    server.serial += 1;
    fail_and_recover(
        scenario,
        &mut server,
        faulty,
        "The server sends the faulty response again, and this time the validator has data cached.",
    );
}

fn fail_and_recover(scenario: &mut Scenario, server: &mut Server, faulty: &Document, description: &str) {
    (server.notification, server.state) = (faulty.clone(), scenario.changed());
    let taken = snapshot_of(server).accepting().against(scenario.violated);
    failing_before_recovery(scenario, description, server).taken_if_allowed(taken);
    (server.notification, server.serial, server.state) = (Document::default(), server.serial + 1, scenario.changed());
    let step = scenario.valid("The server works again, and has the next serial.", server.state.clone());
    step.needs_servers = false;
    step.owes(update::RECOVERY).servers.push(server.clone());
}

fn cut(list: &mut List) {
    list.add(
        "snapshot-cut",
        "The server closes the connection in the middle of the snapshot. In the next run it serves a valid snapshot \
         with the next serial.",
    )
    .scenario(|scenario| {
        let mut server = start(scenario);
        (server.serial, server.state, server.snapshot.behaviour.framing) = (2, scenario.changed(), Framing::BodyCut);
        failing_before_recovery(scenario, "The snapshot is truncated.", &server);
        (server.serial, server.state, server.snapshot) = (3, scenario.changed(), Document::default());
        let (step, _) = serve(scenario, "The server works again, and has the next serial.", &server);
        step.permit(snapshot_of(&server).accepting()).owes(update::RECOVERY);
    })
    .violates(http::COMPLETE);
    list.add("delta-cut", "The server closes the connection in the middle of the delta. The snapshot is valid.")
        .scenario(|scenario| {
            let mut update = Update::usual(scenario);
            update.server.delta().behaviour.framing = Framing::BodyCut;
            update.snapshot_instead(scenario, "The delta is truncated.");
        })
        .violates(http::COMPLETE);
}
