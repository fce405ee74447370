//! What the notification file says: RFC 8182 section 3.5.1.3.

use super::steps::*;
use crate::catalogue::vocabulary::*;

const WHOLE_FILE: &str = "RFC 8182 §3.4.1 then requires the whole notification file to be rejected, so its snapshot \
    cannot be used either.";

pub fn add(list: &mut List) {
    list.add("session-not-random", "The RRDP session_id is a version 1 UUID instead of version 4.")
        .scenario(|scenario| faulty_at_first(scenario, |server| server.session.replace_range(14..15, "1")))
        .violates(rrdp::SESSION_UUID);
    list.add("serial-0", "The RRDP serial is 0.")
        .scenario(|scenario| faulty_at_first(scenario, |server| server.serial = 0))
        .violates(rrdp::SERIAL_POSITIVE);
    list.add(
        "serial-passes-32-bits",
        "The RRDP serial goes from 2^32-1 to 2^32. The notification file lists no deltas.",
    )
    .scenario(|scenario| {
        let mut server = start_with(scenario, |server| server.serial = u32::MAX.into());
        (server.serial, server.state) = (server.serial + 1, scenario.changed());
        serve(scenario, "The serial is 2^32.", &server).0.permit(snapshot_of(&server).accepting());
    })
    .exercises(rrdp::SERIAL_UNBOUNDED);
    list.add("serial-beyond-64-bits", "The RRDP serial is 2^64.")
        .scenario(|scenario| {
            let mut server = new_server(scenario);
            server.serial = 1 << 64;
            let (step, by_rsync) = serve(scenario, "The cache is empty.", &server);
            step.permit(snapshot_of(&server).accepting()).permit(Possibility::nothing()).permit(by_rsync);
        })
        .exercises(rrdp::SERIAL_UNBOUNDED)
        .undecided()
        .because("RFC 8182 calls the serial unbounded, but XML Schema lets a parser support as few as 18 digits.");
    Part::Notification.add(list, "two-snapshots", "has the snapshot element twice", rrdp::ONE_SNAPSHOT, |document| {
        document.rewrite(|text| with_lines(text, "<snapshot", 2))
    });
    Part::Notification.add(list, "empty", "lists neither a snapshot nor a delta", rrdp::ONE_SNAPSHOT, |document| {
        document.rewrite(|text| with_lines(text, "<snapshot", 0))
    });
    for (name, what, attribute) in [
        ("snapshot-without-hash", "has a snapshot element with no hash attribute", " hash="),
        ("without-session", "has no session_id", " session_id="),
    ] {
        Part::Notification.add(list, name, what, rrdp::NOTIFICATION_SCHEMA, move |document| {
            document.rewrite(move |text| without_last(text, attribute))
        });
    }
    of_deltas(list);
}

fn of_deltas(list: &mut List) {
    list.controlled_by(USES_DELTAS)
        .add("notification-no-snapshot", "The notification file lists a delta but no snapshot.")
        .scenario(|scenario| {
            let mut update = Update::usual(scenario);
            update.server.notification.rewrite(|text| with_lines(text, "<snapshot", 0));
            update.failing(scenario, "The server sends the faulty notification file.");
        })
        .violates(rrdp::ONE_SNAPSHOT);
    list.add(
        "deltas-with-gap",
        "The notification file lists deltas 2 and 4, but not 3. Delta 4 would apply cleanly without delta 3.",
    )
    .scenario(with_gap)
    .violates(rrdp::DELTAS_CONTIGUOUS)
    .because(WHOLE_FILE);
    list.add("deltas-end-early", "The notification file has serial 4, but lists only deltas 2 and 3.")
        .scenario(|scenario| listing_delta(scenario, 4, 0))
        .violates(rrdp::DELTAS_CONTIGUOUS)
        .because(WHOLE_FILE);
    list.add("delta-above-serial", "The notification file has serial 2, but lists deltas 2 and 3.")
        .scenario(|scenario| {
            let mut update = Update::usual(scenario);
            let (state, beyond) = (update.server.state.clone(), scenario.changed());
            let ahead = Possibility::of(&beyond, "the payloads of delta 3").accepting().against(scenario.violated);
            update.server.state = update.server.deltas[0].after.clone();
            update.server.publish(beyond);
            (update.server.serial, update.server.state) = (2, state);
            update.failing(scenario, "The server sends the faulty notification file.").forbid(ahead);
        })
        .violates(rrdp::DELTAS_CONTIGUOUS);
    let mut add = |name: &str, what: &str, rewrite: fn(&str) -> String| {
        list.add(format!("notification-{name}"), format!("The notification file {what}."))
            .scenario(move |scenario| {
                let mut update = Update::usual(scenario);
                update.server.notification.rewrite(rewrite);
                update.failing(scenario, "The server sends the faulty notification file.");
            })
            .violates(rrdp::NOTIFICATION_SCHEMA);
    };
    add("delta-without-hash", "has a delta element with no hash attribute", |text| without_last(text, " hash="));
    add("delta-serial-0", "also lists deltas with serials 0 and 1", |text| {
        let line = text.lines().find(|line| line.starts_with("<delta")).expect("a delta is listed");
        let earlier = ["0", "1"].map(|serial| line.replacen('2', serial, 1) + "\n").concat();
        text.replacen("<delta", &(earlier + "<delta"), 1)
    });
    list.add("delta-listed-twice", "The notification file lists delta 3 twice, in the order 2, 3, 3, 4.")
        .scenario(|scenario| listing_delta(scenario, 3, 2))
        .violates(rrdp::DELTA_ONCE);
}

/// Delta 4 starts from what delta 2 leaves, so no hash gives the gap away.
fn with_gap(scenario: &mut Scenario) {
    let mut server = start(scenario);
    server.publish(scenario.changed());
    server.serial += 1;
    server.publish(scenario.changed());
    Update::after_deltas(scenario, server).failing(scenario, "The server sends the faulty notification file.");
}

/// The server has the deltas 2 to 4, and lists one of them as many times.
fn listing_delta(scenario: &mut Scenario, serial: u32, times: usize) {
    let mut server = start(scenario);
    (0..3).for_each(|_| _ = server.publish(scenario.changed()));
    let mut update = Update::after_deltas(scenario, server);
    let start = format!("<delta serial=\"{serial}\"");
    update.server.notification.rewrite(move |text| with_lines(text, &start, times));
    update.failing(scenario, "The server sends the faulty notification file.");
}

/// The text with each line that starts so as many times.
fn with_lines(text: &str, start: &str, times: usize) -> String {
    text.split_inclusive('\n').map(|line| line.repeat(if line.starts_with(start) { times } else { 1 })).collect()
}

/// The text without the last attribute that starts so.
fn without_last(text: &str, start: &str) -> String {
    let (before, rest) = text.rsplit_once(start).expect("the attribute is there");
    [before, rest.splitn(3, '"').last().unwrap_or_default()].concat()
}
