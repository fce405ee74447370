//! The steps by which deltas and snapshots are processed: RFC 8182 sections 3.4.2 and 3.4.3, and RFC 9697.

use super::steps::*;
use crate::case::{Document, Server};
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add(
        "delta",
        "A delta replaces the ROA. The snapshot has a different ROA, so the output shows which file the \
         validator used.",
    )
    .scenario(|scenario| _ = Update::usual(scenario).valid(scenario, "The server publishes a delta."))
    .exercises(rrdp::DELTAS_USED)
    .undecided();
    several(&mut list.controlled_by(USES_DELTAS));
    unusable(list);
    for (part, [hash, session, serial]) in [
        (Part::Delta, [rrdp::DELTA_HASH, rrdp::DELTA_SESSION, rrdp::DELTA_SERIAL]),
        (Part::Snapshot, [rrdp::SNAPSHOT_HASH, rrdp::SNAPSHOT_SESSION, rrdp::SNAPSHOT_SERIAL]),
    ] {
        let what = "does not match its hash in the notification file";
        part.add(list, "hash", what, hash, |document| document.has_wrong_hash = true);
        part.add(list, "session", "has a different session_id from the notification file", session, |document| {
            document.rewrite(|text| with_other_digit(text, "session_id"))
        });
        let what = "has a higher serial than the notification file lists for it";
        part.add(list, "serial", what, serial, replacing("serial=\"", "serial=\"1"));
    }
    let what = "replaces a file, but has the wrong hash for the old file";
    Part::Delta.add(list, "replaced-hash", what, rrdp::REPLACED_HASH, |document| {
        document.rewrite(|text| with_other_digit(text, "hash"))
    });
    snapshot_on_warm_cache(
        list,
        "hash",
        "does not match its hash in the notification file",
        rrdp::SNAPSHOT_HASH,
        |document| document.has_wrong_hash = true,
    );
    snapshot_on_warm_cache(
        list,
        "unclosed",
        "is missing the end tag of its root element",
        rrdp::SNAPSHOT_WELL_FORMED,
        |document| {
            document.rewrite(|text| with_object_again(text, "x", Some(&"AAAA".repeat(2000))).replace("</snapshot>", ""))
        },
    );
    // A validator may overlook a small step back.
    for (name, first) in [("serial-goes-back", 5), ("serial-goes-far-back", 1000)] {
        let description =
            format!("In one RRDP session, the serial drops from {first} to 3. The new snapshot has a newer manifest.");
        // Only the use of deltas shows that a validator has kept the last serial.
        list.controlled_by(USES_DELTAS)
            .add(name, description)
            .scenario(move |scenario| {
                let mut server = start_with(scenario, |server| server.serial = first);
                (server.serial, server.state) = (3, scenario.changed());
                let taken = snapshot_of(&server).accepting().against(scenario.violated);
                failing(scenario, "The serial is 3.", &server).forbid(taken);
            })
            .violates(rrdp::SNAPSHOT_NEWER);
    }
}

/// A validator that writes a snapshot over what it has can lose the old files, or use the new ones.
fn snapshot_on_warm_cache(list: &mut List, name: &str, what: &str, clause: &'static Clause, fault: fn(&mut Document)) {
    list.add(format!("snapshot-{name}-on-warm-cache"), format!("The second snapshot of a session {what}."))
        .scenario(move |scenario| {
            let mut server = start(scenario);
            (server.serial, server.state) = (2, scenario.changed());
            fault(&mut server.snapshot);
            let taken = snapshot_of(&server).accepting().against(scenario.violated);
            failing(scenario, "The server sends the faulty snapshot, and lists no deltas.", &server).forbid(taken);
        })
        .violates(clause);
}

fn several(list: &mut List) {
    let mut add = |name: &str, description: &str, clause: &'static Clause, publish: fn(&mut Scenario, &mut Server)| {
        let scenario = move |scenario: &mut Scenario| {
            let mut server = start(scenario);
            publish(scenario, &mut server);
            let earlier = server.deltas.iter().filter(|delta| delta.serial < server.serial);
            let earlier: Vec<Possibility> =
                earlier.map(|delta| Possibility::of(&delta.after, "the payloads of an earlier delta")).collect();
            let step = Update::after_deltas(scenario, server)
                .valid(scenario, "The server publishes the deltas, which are all valid.");
            earlier.into_iter().for_each(|result| _ = step.forbid(result.against(rrdp::DELTA_ORDER)));
        };
        list.add(name, description).scenario(scenario).exercises(clause).undecided();
    };
    add(
        "deltas-unordered",
        "The notification file lists three deltas in the order 3, 4, 2.",
        rrdp::DELTA_ORDER,
        |scenario, server| {
            (0..3).for_each(|_| _ = server.publish(scenario.changed()));
            server.deltas.rotate_left(1);
        },
    );
    let description =
        "Three deltas in turn publish a second ROA, withdraw it, and publish a new ROA with the same file name.";
    add("deltas-publish-again", description, rrdp::DELTA_ORDER, |scenario, server| {
        for has_second in [true, false, true] {
            let mut state = scenario.changed();
            if has_second {
                scenario.issue(&mut state, Repository::SECOND);
            }
            server.publish(state);
        }
    });
    list.add(
        "deltas-spread-update",
        "An update is split over two runs: the first delta has only the new CRL, and the second has the manifest \
         and the ROA.",
    )
    .scenario(spread_update)
    .violates(repository::HASHES_MATCH)
    .exercises(update::RECOVERY)
    .put_up_with();
    // A validator may leave the oldest delta out of the comparison.
    for (name, which, last) in [
        ("delta-mutated", "A previously listed delta", 2),
        ("later-delta-mutated", "The last of three previously listed deltas", 4),
    ] {
        list.add(name, format!("{which} has a different hash in the next notification file."))
            .scenario(move |scenario| {
                let mut server = new_server(scenario);
                (2..=last).for_each(|_| _ = server.publish(scenario.changed()));
                scenario.start_with(server.state.clone()).owes(rrdp::FETCHED).servers.push(server.clone());
                appending(Part::Delta, "<!-- changed -->")(server.delta());
                let Update { server, delta, snapshot } = Update::of(scenario, server);
                let description = format!("Delta {last} has changed, and the new delta {} is valid.", last + 1);
                let (step, _) = serve(scenario, &description, &server);
                step.permit(snapshot).permit(delta.against(rrdp::DELTAS_UNCHANGED)).owes(rrdp::FETCHED);
            })
            .violates(rrdp::DELTAS_UNCHANGED);
    }
}

/// A validator that discards the files of a failed fetch lacks the CRL when the rest comes.
fn spread_update(scenario: &mut Scenario) {
    let mut server = start(scenario);
    let (old, new) = (scenario.state.clone(), scenario.changed());
    server.publish(new.clone()).document.rewrite(|text| with_elements(text, |element| element.contains(".crl\"")));
    // The snapshot would hide what a validator has made of the deltas.
    server.snapshot.delivery = Delivery::Missing;
    failing_before_recovery(scenario, "The delta has only the new CRL, and the snapshot is missing.", &server);
    server.state = old;
    server.publish(new).document.rewrite(|text| with_elements(text, |element| !element.contains(".crl\"")));
    server.snapshot.delivery = Delivery::Plain;
    let taken = Possibility::of(&server.state, Scenario::NEW).accepting();
    serve(scenario, "The next delta has the manifest and the ROA.", &server).0.permit(taken).owes(update::RECOVERY);
}

/// The text of a delta with only some of the files that it publishes.
fn with_elements(text: &str, is_kept: fn(&str) -> bool) -> String {
    text.split_inclusive('\n').filter(|line| !line.starts_with("<publish") || is_kept(line)).collect()
}

fn unusable(list: &mut List) {
    list.add("deltas-too-few", "The RRDP serial goes from 1 to 3, but the notification file lists only delta 3.")
        .scenario(|scenario| {
            let mut server = start(scenario);
            server.serial += 1;
            let mut update = Update::of(scenario, server);
            update.snapshot.accepts = true;
            update.snapshot_instead(scenario, "Delta 2 is not listed, so the deltas cannot be used.");
        })
        .exercises(rrdp::DELTA_SERIAL)
        .exercises(rrdp::SNAPSHOT_INSTEAD);
    list.controlled_by(USES_DELTAS)
        .add("delta-missing", "The server responds with 404 for the delta. The snapshot is valid.")
        .scenario(|scenario| {
            let mut update = Update::usual(scenario);
            update.server.delta().delivery = Delivery::Missing;
            serve(scenario, "The delta is missing.", &update.server).0.permit(update.snapshot.accepting());
        })
        .exercises(rrdp::SNAPSHOT_INSTEAD);
    let description =
        "The delta and the snapshot are both missing in one run, and the snapshot is available in the next.";
    list.controlled_by("rrdp/delta-missing")
        .add("snapshot-arrives-late", description)
        .scenario(|scenario| {
            let Update { mut server, snapshot, .. } = Update::usual(scenario);
            server.delta().delivery = Delivery::Missing;
            server.snapshot.delivery = Delivery::Missing;
            failing_before_recovery(scenario, "The server responds with 404 for the delta and the snapshot.", &server);
            server.snapshot.delivery = Delivery::Plain;
            serve(scenario, "The serial is unchanged, and the snapshot is available.", &server)
                .0
                .permit(snapshot.accepting());
        })
        .exercises(rrdp::RETRIED);
    for part in Part::ALL {
        let what = "is sent in full, but with HTTP status 404";
        part.add(list, "status-404", what, rrdp::AVAILABLE, |document| document.delivery = Delivery::Status(404));
    }
}
