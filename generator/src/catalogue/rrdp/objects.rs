//! Odd objects in a snapshot that keeps the schema: RFC 8182 sections 3.4.3 and 4.1.

use super::steps::*;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    Part::Snapshot.add(list, "uri-twice", "publishes one object twice", rrdp::URI_ONCE, |document| {
        document.rewrite(|text| with_object_again(text, "", None))
    });
    Part::Snapshot.add(list, "uri-dot-segment", "also publishes an object below `./`", rrdp::OBJECT_URI, |document| {
        document.rewrite(|text| with_object_again(text, "./x", None))
    });
    let what = "publishes its CRL, and then other octets at the same URI";
    Part::Snapshot.add(list, "uri-twice-differing", what, rrdp::URI_ONCE, |document| {
        document.rewrite(|text| with_object_again(text, "", Some(&"AAAA".repeat(64))))
    });
    let what = "also publishes an object below the name of its CRL, as if that were a folder";
    Part::Snapshot
        .add_undecided(list, "file-as-folder", what, rrdp::ALL_PUBLISHED, |document| {
            document.rewrite(|text| with_object_again(text, "ca.crl/", None))
        })
        .because("No repository of files can hold both.");
    list.add("snapshot-empty-object", "The snapshot also publishes a file of no octets, which the schema admits.")
        .scenario(|scenario| {
            let mut server = new_server(scenario);
            server.snapshot.rewrite(|text| with_object_again(text, "x", Some("")));
            let (step, by_rsync) = serve(scenario, "The cache is empty.", &server);
            step.permit(snapshot_of(&server).accepting());
            step.permit(Possibility::nothing().against(rrdp::ALL_PUBLISHED))
                .permit(by_rsync.against(rrdp::ALL_PUBLISHED));
        })
        .exercises(rrdp::ALL_PUBLISHED)
        .undecided();
}
