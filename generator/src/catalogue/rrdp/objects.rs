//! Odd objects in a snapshot or a delta that keeps the schema: RFC 8182 sections 3.4.2, 3.4.3 and 4.1.

use spec::scenario::OTHER_HOST;

use super::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    // In a delta, the second element replaces the object, and gives no hash.
    for (part, on_repeats) in [(Part::Snapshot, rrdp::URI_ONCE), (Part::Delta, rrdp::REPLACED_HASH)] {
        part.add(list, "uri-twice", "publishes the same object twice", on_repeats, |document| {
            document.rewrite(|text| with_object_again(text, "", None))
        });
        part.add(
            list,
            "uri-dot-segment",
            "also publishes an object whose URI has a `./` segment",
            rrdp::OBJECT_URI,
            |document| document.rewrite(|text| with_object_again(text, "./x", None)),
        );
        let what = "uses one path both as a file and as a folder, by publishing an object below the URI of the CRL";
        part.add_undecided(list, "file-as-folder", what, rrdp::ALL_PUBLISHED, |document| {
            document.rewrite(|text| with_object_again(text, "ca.crl/", None))
        })
        .because("A file system cannot store both.");
    }
    let what = "publishes its CRL, and then different content at the same URI";
    Part::Snapshot.add(list, "uri-twice-differing", what, rrdp::URI_ONCE, |document| document.rewrite(with_other_crl));
    in_delta(list, "uri-twice-differing", what, with_other_crl).violates(rrdp::REPLACED_HASH);

    let what =
        "publishes the ROA only at a URI that starts with another host and returns to the real path through `..`";
    Part::Snapshot.add(list, "uri-dot-dot", what, rrdp::OBJECT_URI, |document| document.rewrite(with_roa_by_detour));
    in_delta(list, "uri-dot-dot", what, with_roa_by_detour).violates(rrdp::OBJECT_URI);

    list.add("snapshot-empty-object", "The snapshot also publishes an empty file, which the schema allows.")
        .scenario(|scenario| {
            let mut server = new_server(scenario);
            server.snapshot.rewrite(with_empty_object);
            ought_to_be_taken(scenario, &server);
        })
        .exercises(rrdp::ALL_PUBLISHED)
        .undecided();
    let what = "also publishes an empty file, which the schema allows";
    Part::Delta
        .add_undecided(list, "empty-object", what, rrdp::ALL_PUBLISHED, |document| document.rewrite(with_empty_object));
}

/// A delta that a validator may apply, and that then leaves the publication point unusable.
fn in_delta<'a>(list: &'a mut List, name: &str, what: &str, rewrite: fn(&str) -> String) -> &'a mut Recipe {
    let recipe = list.add(format!("delta-{name}"), format!("The delta {what}."));
    recipe.expected.control = Some(USES_DELTAS.into());
    recipe.scenario(move |scenario| {
        let mut update = Update::usual(scenario);
        update.server.delta().rewrite(rewrite);
        let step = failing(scenario, "The server sends the faulty delta. The snapshot is valid.", &update.server);
        step.permit(update.snapshot).permit(update.delta);
    })
}

fn with_other_crl(text: &str) -> String {
    with_object_again(text, "", Some(&"AAAA".repeat(64)))
}

fn with_empty_object(text: &str) -> String {
    with_object_again(text, "x", Some(""))
}

/// As a path in a cache, the URI ends at the ROA's own file. So even a validator that follows it stays within its cache.
fn with_roa_by_detour(text: &str) -> String {
    let detour = format!("rsync://{OTHER_HOST}/../");
    let line = |line: &str| if line.contains(".roa\"") { line.replacen("rsync://", &detour, 1) } else { line.into() };
    text.split_inclusive('\n').map(line).collect()
}
