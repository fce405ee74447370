//! The steps by which deltas and snapshots are processed: RFC 8182 sections 3.4.2 and 3.4.3, and RFC 9697.

use super::steps::*;
use crate::case::Server;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    list.add("delta", "A delta replaces the ROA. The snapshot has yet another, which shows what a validator used.")
        .scenario(|scenario| _ = Update::usual(scenario).valid(scenario, "There is one delta."))
        .exercises(rrdp::DELTAS_USED)
        .undecided();
    several(&mut list.controlled_by(USES_DELTAS));
    unusable(list);
    for (part, [hash, session, serial]) in [
        (Part::Delta, [rrdp::DELTA_HASH, rrdp::DELTA_SESSION, rrdp::DELTA_SERIAL]),
        (Part::Snapshot, [rrdp::SNAPSHOT_HASH, rrdp::SNAPSHOT_SESSION, rrdp::SNAPSHOT_SERIAL]),
    ] {
        let what = "has another hash than the notification file gives";
        part.add(list, "hash", what, hash, |document| document.has_wrong_hash = true);
        part.add(list, "session", "has another session_id than the notification file", session, |document| {
            document.rewrite(|text| with_other_digit(text, "session_id"))
        });
        let what = "has a higher serial than the notification file gives";
        part.add(list, "serial", what, serial, replacing("serial=\"", "serial=\"1"));
    }
    let what = "replaces a file, and gives a wrong hash for the old one";
    Part::Delta.add(list, "replaced-hash", what, rrdp::REPLACED_HASH, |document| {
        document.rewrite(|text| with_other_digit(text, "hash"))
    });
    // Only the use of deltas shows that a validator has kept the last serial.
    list.controlled_by(USES_DELTAS)
        .add(
            "serial-goes-back",
            "The serial goes from 5 to 3 in one session, with a snapshot that has a newer manifest.",
        )
        .scenario(|scenario| {
            let mut server = start_with(scenario, |server| server.serial = 5);
            (server.serial, server.state) = (3, scenario.changed());
            let taken = snapshot_of(&server).accepting().against(scenario.violated);
            failing(scenario, "The serial is 3.", &server).forbid(taken);
        })
        .violates(rrdp::SNAPSHOT_NEWER);
}

fn several(list: &mut List) {
    let mut add = |name: &str, description: &str, clause: &'static Clause, publish: fn(&mut Scenario, &mut Server)| {
        let scenario = move |scenario: &mut Scenario| {
            let mut server = start(scenario);
            publish(scenario, &mut server);
            let earlier = server.deltas.iter().filter(|delta| delta.serial < server.serial);
            let earlier: Vec<Possibility> =
                earlier.map(|delta| Possibility::of(&delta.after, "the payloads of an earlier delta")).collect();
            let step = Update::after_deltas(scenario, server).valid(scenario, "The deltas are in order.");
            earlier.into_iter().for_each(|result| _ = step.forbid(result.against(rrdp::DELTA_ORDER)));
        };
        list.add(name, description).scenario(scenario).exercises(clause).undecided();
    };
    add("deltas-unordered", "Three deltas are listed in the order 3, 4, 2.", rrdp::DELTA_ORDER, |scenario, server| {
        (0..3).for_each(|_| _ = server.publish(scenario.changed()));
        server.deltas.rotate_left(1);
    });
    let description = "Three deltas publish a second ROA, withdraw it, and publish another under its name.";
    add("deltas-publish-again", description, rrdp::DELTA_ORDER, |scenario, server| {
        for has_second in [true, false, true] {
            let mut state = scenario.changed();
            if has_second {
                scenario.issue(&mut state, Repository::SECOND);
            }
            server.publish(state);
        }
    });
    list.add("delta-mutated", "A delta that was listed before has another hash in the next notification file.")
        .scenario(|scenario| {
            let mut server = new_server(scenario);
            server.publish(scenario.changed());
            scenario.start_with(server.state.clone()).owes(rrdp::FETCHED).servers.push(server.clone());
            appending(Part::Delta, "<!-- changed -->")(server.delta());
            let Update { server, delta, snapshot } = Update::of(scenario, server);
            let (step, _) = serve(scenario, "Delta 2 has changed, and delta 3 is in order.", &server);
            step.permit(snapshot).permit(delta.against(rrdp::DELTAS_UNCHANGED)).owes(rrdp::FETCHED);
        })
        .violates(rrdp::DELTAS_UNCHANGED);
}

fn unusable(list: &mut List) {
    list.add("deltas-too-few", "The serial goes from 1 to 3, and only delta 3 is listed.")
        .scenario(|scenario| {
            let mut server = start(scenario);
            server.serial += 1;
            let mut update = Update::of(scenario, server);
            update.snapshot.accepts = true;
            update.snapshot_instead(scenario, "The deltas do not reach back far enough.");
        })
        .exercises(rrdp::DELTA_SERIAL)
        .exercises(rrdp::SNAPSHOT_INSTEAD);
    list.controlled_by(USES_DELTAS)
        .add("delta-missing", "The server answers 404 for the delta, and the snapshot is in order.")
        .scenario(|scenario| {
            let mut update = Update::usual(scenario);
            update.server.delta().delivery = Delivery::Missing;
            serve(scenario, "The delta is missing.", &update.server).0.permit(update.snapshot.accepting());
        })
        .exercises(rrdp::SNAPSHOT_INSTEAD);
    for part in [Part::Notification, Part::Snapshot] {
        let what = "comes whole, with the status 404";
        part.add(list, "status-404", what, rrdp::AVAILABLE, |document| document.delivery = Delivery::Status(404));
    }
}
